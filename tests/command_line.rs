//! The `scalade` command as a user meets it, mostly with bad input.

mod support;

use assert_cmd::Command;
use std::fs;
use std::path::PathBuf;
use support::{scalade, text};
use tempfile::TempDir;

const HELLO: &str = "object Hello {\n  def main(args: Array[String]) { println(\"héllo\") }\n}\n";
const MISMATCH: &str = "object Bad {\n  val count: Int = \"one\"\n}\n";
const JVM: [&str; 2] = ["--target", "jvm"];

/// A folder of files, in which commands run.
struct Project(TempDir);

#[derive(Debug)]
struct Outcome {
    status: Option<i32>,
    out: String,
    err: String,
}

impl Project {
    fn with(files: &[(&str, &str)]) -> Project {
        let project = Project(tempfile::tempdir().unwrap());
        files.iter().for_each(|(name, text)| project.write(name, text));
        project
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), bytes).unwrap();
    }

    fn command(&self, words: &str) -> Command {
        let mut command = scalade();
        command.current_dir(&self.0).args(words.split(' '));
        command
    }

    fn scalade(&self, words: &str) -> Outcome {
        Outcome::of(&mut self.command(words))
    }

    fn java(&self, jar: &str) -> Outcome {
        Outcome::of(Command::new("java").env("LC_ALL", "C.UTF-8").arg("-jar").arg(self.path(jar)))
    }
}

impl Outcome {
    fn of(command: &mut Command) -> Outcome {
        let output = command.output().unwrap();
        Outcome { status: output.status.code(), out: text(&output.stdout), err: text(&output.stderr) }
    }

    #[track_caller]
    fn prints(&self, expected: &str) {
        assert_eq!((self.status, &*self.out), (Some(0), expected), "{}", self.err);
    }

    #[track_caller]
    fn fails(&self, status: i32, parts: &[&str]) {
        assert!(self.status == Some(status) && parts.iter().all(|part| self.err.contains(part)), "{self:#?}");
    }

    #[track_caller]
    fn fails_in_one_sentence(&self, status: i32, parts: &[&str]) {
        self.fails(status, parts);
        assert_eq!(self.err.lines().count(), 1, "{}", self.err);
    }
}

#[test]
fn an_executable_needs_only_the_c_libraries() {
    let project = Project::with(&[("hello.scala", HELLO)]);
    project.scalade("build hello.scala").prints("");
    Outcome::of(Command::new(project.path("hello")).env_clear()).prints("héllo\n");
    let libraries = Outcome::of(Command::new("ldd").arg(project.path("hello"))).out;
    let is_system =
        |line: &str| ["vdso", "ld-linux", "libc.", "libm.", "libgcc_s."].iter().any(|name| line.contains(name));
    assert!(libraries.lines().all(is_system), "{libraries}");
}

#[test]
fn a_jar_runs_unaided() {
    let project = Project::with(&[("src/deep/hello.scala", HELLO), ("src/.hidden/bad.scala", MISMATCH)]);
    project.scalade("build --target jvm src src/deep/hello.scala -o out/hello.jar").prints("");
    project.java("out/hello.jar").prints("héllo\n");
}

#[test]
fn run_passes_on_arguments_input_and_the_exit_status() {
    let echo = "object Echo { def main(args: Array[String]) { println(args.mkString(\"|\") + readLine()); exit(7) } }";
    let project = Project::with(&[("echo.scala", echo)]);
    for flags in [&["-O0"][..], &JVM] {
        let arguments = ["--", "-cp", "a b", "$HOME"];
        let outcome = Outcome::of(project.command("run echo.scala").args(flags).args(arguments).write_stdin("!\n"));
        assert_eq!((outcome.status, &*outcome.out), (Some(7), "-cp|a b|$HOME!\n"), "{}", outcome.err);
    }
}

#[test]
fn an_uncaught_exception_is_printed_and_exits_1() {
    let project = Project::with(&[("a.scala", "object A { def main(args: Array[String]) { error(\"gone\") } }")]);
    for flags in [&["-O0"][..], &JVM] {
        Outcome::of(project.command("run a.scala").args(flags)).fails(1, &["java.lang.RuntimeException: gone"]);
    }
}

#[test]
fn run_compiles_again_only_after_a_change() {
    // The path of the folder makes the program new to the cache.
    let project = Project::with(&[]);
    let hello = format!("{HELLO}// {}", project.0.path().display());
    let compiles = |expected| {
        let outcome = project.scalade("run -O0 --timings a.scala");
        outcome.prints(expected);
        outcome.err.contains("type check")
    };
    project.write("a.scala", &hello);
    assert!(compiles("héllo\n"));
    assert!(!compiles("héllo\n"));
    project.write("a.scala", hello.replace("héllo", "hállo"));
    assert!(compiles("hállo\n"));
}

#[test]
fn errors_are_shown_in_each_format() {
    let project = Project::with(&[("bad.scala", MISMATCH)]);
    project.scalade("check bad.scala").fails(1, &["bad.scala:2:20", "val count: Int = \"one\"", "^^^^^", "String"]);
    project.scalade("check bad.scala --message-format short").fails_in_one_sentence(1, &["bad.scala:2:20: error: "]);
    let message: serde_json::Value = project.scalade("check bad.scala --message-format json").err.parse().unwrap();
    assert_eq!((&message["severity"], &message["line"], &message["column"]), (&"error".into(), &2.into(), &20.into()));
}

#[test]
fn warnings_can_be_denied() {
    let project = Project::with(&[("a.scala", "object A { @deprecated(\"old\") def f = 1 }\nobject B { A.f }")]);
    project.scalade("check a.scala --message-format short").fails(0, &["a.scala:2:14: warning"]);
    project.scalade("check a.scala --message-format short --deny-warnings").fails(1, &["a.scala:2:14: error"]);
}

#[test]
fn a_failed_build_leaves_the_previous_output() {
    let project = Project::with(&[("bad.scala", MISMATCH), ("hello.scala", HELLO), ("app", "previous")]);
    project.scalade("build bad.scala -o app").fails(1, &["bad.scala:2"]);
    let jdk = scalade_classpath::Jdk::find().unwrap();
    let without_cc =
        Outcome::of(project.command("build -O0 hello.scala -o app").env("JAVA_HOME", jdk.home()).env("PATH", ""));
    without_cc.fails_in_one_sentence(2, &["cc", "install"]);
    assert_eq!(fs::read_to_string(project.path("app")).unwrap(), "previous");
    assert_eq!(fs::read_dir(&project.0).unwrap().count(), 3);
}

#[test]
fn wrong_paths_get_one_sentence() {
    let project = Project::with(&[("hello.scala", HELLO), ("docs/notes.txt", "")]);
    project.scalade("check gone.scala").fails_in_one_sentence(2, &["`gone.scala`", "no such file"]);
    project.scalade("check docs").fails_in_one_sentence(2, &["no `.scala` or `.java` file in `docs`"]);
    project.scalade("run hello.scala docs/notes.txt").fails_in_one_sentence(2, &["not a source file", "after `--`"]);
    project.scalade("check hello.scala -cp gone.jar").fails_in_one_sentence(2, &["gone.jar"]);
    project.scalade("check hello.scala -cp docs/notes.txt").fails_in_one_sentence(2, &["notes.txt"]);
    project.scalade("build hello.scala -o docs").fails_in_one_sentence(2, &["`docs` is a folder"]);
    project.scalade("build hello.scala -o hello.scala").fails_in_one_sentence(2, &["source"]);
    assert_eq!(fs::read_to_string(project.path("hello.scala")).unwrap(), HELLO);
}

#[test]
fn wrong_options_exit_2() {
    let project = Project::with(&[("hello.scala", HELLO)]);
    project.scalade("build hello.scala --target wasm").fails(2, &["`native`, `jvm`"]);
    project.scalade("build hello.scala --lib").fails_in_one_sentence(2, &["--target jvm"]);
    project.scalade("build hello.scala --target jvm --emit asm").fails_in_one_sentence(2, &["native"]);
}

#[test]
fn a_missing_jdk_gets_one_sentence() {
    let project = Project::with(&[("hello.scala", HELLO)]);
    Outcome::of(project.command("check hello.scala").env("JAVA_HOME", project.path("none")))
        .fails_in_one_sentence(2, &["JDK"]);
}

#[test]
fn the_main_object_must_be_clear() {
    let other = "package p\ntrait T { def main(args: Array[String]) { println(2) } }\nobject Other extends T";
    let project = Project::with(&[("hello.scala", HELLO), ("other.scala", other), ("none.scala", "class C")]);
    project.scalade("run none.scala").fails_in_one_sentence(1, &["def main(args: Array[String])"]);
    project.scalade("run .").fails_in_one_sentence(1, &["`Hello`", "`p.Other`", "--main"]);
    project.scalade("run . --main Third").fails_in_one_sentence(1, &["`Third`", "`Hello`"]);
    project.scalade("run -O0 . --main p.Other").prints("2\n");
}

#[test]
fn marked_encodings_are_read_and_others_refused() {
    let project = Project::with(&[]);
    let marked = format!("\u{feff}{}", HELLO.replace('\n', "\r\n"));
    let utf16 = |bytes: fn(u16) -> [u8; 2]| marked.encode_utf16().flat_map(bytes).collect::<Vec<_>>();
    for bytes in [marked.as_bytes().to_vec(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)] {
        project.write("a.scala", bytes);
        project.scalade("run -O0 a.scala").prints("héllo\n");
    }
    project.write("a.scala", HELLO.chars().map(|c| c as u8).collect::<Vec<_>>());
    project.scalade("check a.scala").fails(1, &["a.scala:2:45", "0xE9", "save the file as UTF-8"]);
}

#[test]
fn deep_nesting_compiles_or_is_refused() {
    let nested = |depth| format!("object A {{ def f(x: Int): Int = {}x{} }}", "f(".repeat(depth), ")".repeat(depth));
    let project = Project::with(&[("deep.scala", &nested(3000)), ("absurd.scala", &nested(100_000))]);
    project.scalade("check deep.scala").prints("");
    project.scalade("check absurd.scala").fails(1, &["levels deep"]);
}

#[test]
fn intermediate_forms_can_be_emitted() {
    let project = Project::with(&[("hello.scala", HELLO)]);
    for (flags, part) in [("ir --target jvm", "Hello$"), ("ir", "Hello$"), ("llvm", "define "), ("asm", ".text")] {
        let outcome = project.scalade(&format!("build hello.scala -O0 -o - --emit {flags}"));
        assert!(outcome.out.contains(part), "{flags}: {}", outcome.err);
    }
}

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
    let project = Project::with(&[("user.scala", include_str!("formats/user.scala"))]);
    fs::write(project.path("stored.jar"), include_bytes!("formats/library-1.jar")).unwrap();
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
