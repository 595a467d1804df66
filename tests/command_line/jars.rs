//! Library jars, Java sources, and what the JVM makes of our class files.

use crate::project::*;

#[test]
fn a_library_jar_serves_both_targets() {
    let library = "package shapes\ncase class Square(side: Int = 3) { def area: Int = side * side }";
    let app = "object App { def main(args: Array[String]) { println(List(shapes.Square()).map(_.area)) } }";
    let project = Project::with(&[("shapes.scala", library), ("app.scala", app)]);
    project.scalade("build --lib --target jvm shapes.scala").prints("");
    project.scalade("run app.scala -cp shapes.jar").prints("List(9)\n");
    project.scalade("build --target jvm app.scala -cp shapes.jar").prints("");
    fs::remove_file(project.path("shapes.jar")).unwrap();
    project.java("app.jar").prints("List(9)\n");
}

#[test]
fn a_library_jar_of_format_1_still_opens() {
    let project = Project::with(&[("user.scala", include_str!("../formats/user.scala"))]);
    fs::write(project.path("stored.jar"), include_bytes!("../formats/library-1.jar")).unwrap();
    for flags in ["-O0", "--target jvm"] {
        let outcome = project.scalade(&format!("run user.scala -cp stored.jar {flags}"));
        outcome.prints("List(List(9, 0), 4, 10, 20, counter, Square(1,x))\n");
    }
}

#[test]
fn java_sources_are_compiled_into_the_jar() {
    let java = "public class Twice { public static int of(Box box) { return 2 * box.value(); } }";
    let scala =
        "class Box(val value: Int)\nobject A { def main(args: Array[String]) { println(Twice.of(new Box(21))) } }";
    let project = Project::with(&[("a b/Twice.java", java), ("a.scala", scala)]);
    project.scalade("run --target jvm .").prints("42\n");
    project.write("a b/Twice.java", java.replace("2 *", "\n missing *"));
    project.scalade("run --target jvm . --message-format short").fails_in_one_sentence(1, &["Twice.java:2:2: error"]);
}

#[test]
fn every_class_of_the_library_passes_the_verifier() {
    let verify = r#"object Verify { def main(args: Array[String]) {
      val entries = new java.util.jar.JarFile("verify.jar").entries
      var count = 0
      while (entries.hasMoreElements) {
        val name = entries.nextElement.getName
        if (name.endsWith(".class")) {
          val loaded = Class.forName(name.dropRight(6).replace('/', '.'), false, getClass.getClassLoader)
          loaded.getDeclaredMethods.foreach(_.getGenericParameterTypes)
          count += 1
        }
      }
      println(count > 2000 && Class.forName("scala.xml.pull.EvComment") != null)
    } }"#;
    let project = Project::with(&[("verify.scala", verify), ("other.scala", "class Other")]);
    project.scalade("build --lib --target jvm other.scala").prints("");
    // With a jar on the class path, the whole library is bundled.
    project.scalade("build --target jvm verify.scala -cp other.jar").prints("");
    Outcome::of(Command::new("java").current_dir(&project.0).args(["-jar", "verify.jar"])).prints("true\n");
}

#[test]
fn a_jar_prints_utf_8_in_any_locale_and_loses_nothing_of_a_burst() {
    let burst = r#"object Burst { def main(args: Array[String]) {
      for (i <- 1 to 5000) println("é".getBytes.length + "é")
      exit(0)
    } }"#;
    let project = Project::with(&[("burst.scala", burst)]);
    project.scalade("build --target jvm burst.scala").prints("");
    let mut java = Command::new("java");
    Outcome::of(java.env("LC_ALL", "C").arg("-jar").arg(project.path("burst.jar"))).prints(&"2é\n".repeat(5000));
}

#[test]
fn hotspot_can_compile_methods_that_hold_monitors() {
    let locks = r#"object Locks { def main(args: Array[String]) { println(new Locks().nested(1)) } }
    class Locks {
      def nested(x: Any): Any = synchronized {
        if (x.isInstanceOf[String]) return "early"
        classOf[Locks].synchronized { Locks.synchronized { x.toString } }
      }
    }"#;
    let project = Project::with(&[("locks.scala", locks)]);
    project.scalade("build --target jvm locks.scala").prints("");
    let options = "-Xcomp -XX:CompileCommand=quiet -XX:CompileCommand=compileonly,Locks::* -Xlog:monitormismatch -jar";
    Outcome::of(Command::new("java").args(options.split(' ')).arg(project.path("locks.jar"))).prints("1\n");
}
