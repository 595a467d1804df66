//! Scala from Java, libraries from Maven Central, and C in both directions.

use crate::project::*;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

fn fixture(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../tests/interop").join(name)
}

/// A project with a copy of a folder of `tests/interop`.
fn project_of(folder: &str) -> Project {
    let project = Project::with(&[]);
    for file in fs::read_dir(fixture(folder)).unwrap().map(Result::unwrap) {
        fs::copy(file.path(), project.0.path().join(file.file_name())).unwrap();
    }
    project
}

/// The jars of `pom.xml`, which Maven fetches once for each version of it.
static JARS: LazyLock<PathBuf> = LazyLock::new(|| {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("maven");
    let pom = fs::read(fixture("libraries/pom.xml")).unwrap();
    if fs::read(folder.join("fetched")).ok().as_ref() != Some(&pom) {
        _ = fs::remove_dir_all(&folder);
        fs::create_dir_all(&folder).unwrap();
        fs::write(folder.join("pom.xml"), &pom).unwrap();
        let arguments = ["-q", "-B", "dependency:copy-dependencies", "-DoutputDirectory=jars"];
        let fetched = Outcome::of(Command::new("mvn").current_dir(&folder).args(arguments));
        assert_eq!(fetched.status, Some(0), "{fetched:#?}");
        fs::write(folder.join("fetched"), pom).unwrap();
    }
    folder.join("jars/*")
});

fn prints_the_same_on_both_targets(program: &str) {
    let project = project_of("libraries");
    let expected = fs::read_to_string(project.path(&format!("{program}.check"))).unwrap();
    for flags in [&["-O0"][..], &JVM] {
        let mut run = project.command(&format!("run --verify {program}.scala -cp"));
        Outcome::of(run.arg(&*JARS).args(flags)).prints(&expected);
    }
}

#[test]
fn gson_reads_and_writes_scala_objects() {
    prints_the_same_on_both_targets("gson");
}

#[test]
fn commons_lang_takes_and_gives_values() {
    prints_the_same_on_both_targets("commons-lang");
}

#[test]
fn h2_is_found_and_used_through_jdbc() {
    prints_the_same_on_both_targets("h2");
}

#[test]
fn a_library_jar_serves_java_and_both_targets() {
    let project = project_of("library");
    project.scalade("build --lib shapes.scala").prints("");
    project.shell("javac -cp shapes.jar UsesShapes.java && java -cp shapes.jar:. UsesShapes").prints(
        "2 area 1.0 5.0\nList(Square(2), Square(2)) 7\nshapes.scala:32\nmine true null\n\
         private volatile, public native, true\nshapes.Holder<shapes.Box$Lid>\n",
    );
    for flags in ["-O2", "--target jvm"] {
        project.scalade(&format!("run --no-jvm app.scala -cp shapes.jar {flags}")).prints("Square(3) area 16.0 10.0\n");
    }
}

#[test]
fn a_c_program_calls_a_shared_library() {
    let project = project_of("shared");
    project.scalade("build --shared words.scala").prints("");
    project
        .shell("cc -Wall -Werror main.c -L. -lwords -pthread -o main && LD_LIBRARY_PATH=. ./main")
        .prints("2.5, apple fig pear épi, 9, 1 0\ncalls: 3\n239999400000\n");
    project.shell("nm -Dg --defined-only libwords.so | grep -v ' words_' | wc -l").prints("0\n");

    project.write("libwords.h", "/* Mine. */");
    project.scalade("build --shared words.scala").fails_in_one_sentence(2, &["would replace `libwords.h`"]);
    project.write("hello.scala", HELLO);
    project.scalade("build --shared hello.scala").fails_in_one_sentence(1, &["nothing to export"]);
}

#[test]
fn a_shared_library_can_use_the_jvm() {
    let library = "object Z { @scalade.c.export def checksum(): Int = new java.util.zip.Deflater().getAdler }";
    let program = "#include \"libz2.h\"\nint main(void) { return checksum() + 6; }";
    let project = Project::with(&[("z2.scala", library), ("main.c", program)]);
    project.scalade("build -O0 --shared z2.scala").prints("");
    project.shell("cc main.c -L. -lz2 -o main && LD_LIBRARY_PATH=. ./main; echo $?").prints("7\n");
}

#[test]
fn an_unresolved_c_function_or_library_is_named() {
    let program = |link: &str| {
        format!(
            "import scalade.c._\n@extern {link} object lib {{ @native def no_such(): Int }}\n\
             object A {{ def main(args: Array[String]) {{ lib.no_such() }} }}"
        )
    };
    let project = Project::with(&[("a.scala", &program("")), ("b.scala", &program("@link(\"no such\")"))]);
    project.scalade("build -O0 a.scala").fails_in_one_sentence(1, &["`no_such`", "`lib.no_such`", "`@link`"]);
    project.scalade("build -O0 b.scala").fails_in_one_sentence(1, &["`no such`", "LIBRARY_PATH"]);
    project.scalade("build --target jvm a.scala").fails_in_one_sentence(1, &["`lib`", "native"]);
}

#[test]
fn a_program_says_that_it_needs_a_jvm_and_starts_it_on_first_use() {
    let program = r#"object A {
      def quiet() = new java.util.zip.Deflater().finished
      def main(args: Array[String]) { println(if (args.length > 0) quiet() else "alone") } }"#;
    let project = Project::with(&[("a.scala", program)]);
    let chain = ["java.util.zip.Deflater", "reached from A$.quiet(a.scala:2)", "reached from A$.main(a.scala:3)"];
    project.scalade("build -O0 --no-jvm a.scala").fails(1, &chain);
    project.scalade("build -O0 a.scala").fails_in_one_sentence(0, &["starts a JVM for java.util.zip.Deflater"]);
    project.shell("strip a && ./a java").prints("false\n");
    let run = || Command::new(project.path("a"));
    Outcome::of(run().env_clear()).prints("alone\n");
    Outcome::of(run().env_clear().arg("java")).fails_in_one_sentence(1, &["libjvm.so", "JAVA_HOME"]);
    Outcome::of(run().env("JAVA_HOME", "/no/jdk").arg("java")).fails_in_one_sentence(1, &["/no/jdk", "install"]);
}

/// Either heap would overflow several times if one side kept the other's garbage.
#[test]
fn garbage_is_released_across_the_bridge() {
    let java = "public class Heavy { byte[] load = new byte[2000]; Object held;\n\
                public Heavy(Object held) { this.held = held; } public int size() { return load.length; } }";
    let scala = r#"class Load { val bytes = new Array[Byte](2000) }
      object A { def main(args: Array[String]) {
        var (total, last) = (0L, null: Load)
        for (_ <- 1 to 300000) { last = new Load; total += new Heavy(last).size }
        println(total + last.bytes.length) } }"#;
    let project = Project::with(&[("Heavy.java", java), ("a.scala", scala)]);
    project.scalade("build -O0 . -o a").prints("");
    project.shell("JAVA_TOOL_OPTIONS=-Xmx128m SCALADE_MAX_HEAP=128m ./a").prints("600002000\n");
}
