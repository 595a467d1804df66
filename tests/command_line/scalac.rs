//! Standing in for scalac in a makefile.

use crate::project::*;

#[test]
fn scalacs_flags_give_class_files_that_run_unaided() {
    let project = Project::with(&[("flags", "-deprecation -unchecked\n-optimise -d \"my classes\"\n")]);
    project.write("hello.scala", HELLO.chars().map(|c| c as u8).collect::<Vec<_>>());
    project.shell("scalade @flags -encoding ISO-8859-1 hello.scala && java -cp 'my classes' Hello").prints("héllo\n");
}

#[test]
fn sources_can_be_compiled_into_a_folder_one_by_one() {
    let user = "object B { def main(args: Array[String]) { println(p.A.twice() + C.name) } }";
    let first = "package p\nobject A { def twice(n: Int = 1) = 2 * n }";
    let project = Project::with(&[("a.scala", first), ("b.scala", user), ("c.scala", "object C { val name = \"c\" }")]);
    let make = |files| {
        project.shell(&format!("for f in {files}; do scalade -classpath out -d out $f || exit; done; java -cp out B"))
    };
    make("a.scala c.scala b.scala").prints("2c\n");
    project.write("a.scala", "package p\nobject A { def twice(s: String = \"x\") = s * 2 }");
    make("a.scala b.scala").prints("xxc\n");
    assert_eq!(fs::read_dir(project.path("out/META-INF/scalade/compilations")).unwrap().count(), 3);
    project.shell("scalade -O0 -cp out -e 'B.main(args)'").prints("xxc\n");
}

#[test]
fn warnings_can_be_silenced() {
    let project = Project::with(&[("a.scala", "object A { @deprecated(\"old\") def f = 1 }\nobject B { A.f }")]);
    project.scalade("-deprecation -d a.jar a.scala").fails(0, &["deprecated"]);
    assert_eq!(project.scalade("-nowarn -d a.jar a.scala").err, "");
}
