//! Wrong usage, a machine that lacks something, and the commands that help with both.

use crate::project::*;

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
    project.scalade("build hello.scala --thin").fails_in_one_sentence(2, &["--target jvm"]);
    project.scalade("build hello.scala --target jvm --emit asm").fails_in_one_sentence(2, &["native"]);
}

#[test]
fn a_missing_jdk_gets_one_sentence() {
    let project = Project::with(&[("hello.scala", HELLO)]);
    Outcome::of(project.command("check hello.scala").env("JAVA_HOME", project.path("none")))
        .fails_in_one_sentence(2, &["JDK"]);
}

#[test]
fn the_doctor_gives_the_command_that_mends() {
    let project = Project::with(&[]);
    assert_eq!(project.scalade("doctor").status, Some(0));
    let bare = Outcome::of(project.command("doctor").env("PATH", "").env_remove("JAVA_HOME"));
    bare.fails(2, &["not ready"]);
    assert!(
        ["install default-jdk-headless", "install build-essential"].iter().all(|it| bare.out.contains(it)),
        "{bare:#?}"
    );
}

#[test]
fn the_command_describes_itself() {
    let project = Project::with(&[]);
    assert!(project.scalade("--version").out.contains("LLVM 19."));
    assert!([".TH scalade 1", "timeout", "SCALADE_CACHE"].iter().all(|it| project.scalade("manual").out.contains(it)));
    assert!(project.scalade("completions bash").out.contains("--watch"));
    project.scalade("biuld a.scala").fails(2, &["similar", "build"]);
}

#[test]
fn source_2_8_refuses_later_syntax_even_if_the_program_is_cached() {
    let project = Project::with(&[("a.scala", "println(s\"${1 + 1}\")")]);
    project.scalade("-O0 a.scala").prints("2\n");
    project.scalade("-O0 --source 2.8 a.scala").fails(1, &["not part of Scala 2.8"]);
}

#[test]
fn sources_with_their_own_library_check_without_our_helpers() {
    let library = "package scala\ntrait ScalaObject\nobject Predef\nclass A { def same(a: Any, b: Any) = a == b }";
    let project = Project::with(&[("a.scala", library)]);
    project.scalade("check --no-stdlib a.scala").prints("");
    project.scalade("build --no-stdlib --lib --target jvm a.scala").fails(1, &["the library lacks"]);
}
