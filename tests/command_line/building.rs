//! What `build` writes.

use crate::project::*;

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
fn a_jar_defaults_to_utf8_without_a_locale() {
    let source = "object Main { def main(args: Array[String]) { println(\"é\".getBytes.length) } }";
    let project = Project::with(&[("main.scala", source)]);
    project.scalade("build --target jvm main.scala").prints("");
    Outcome::of(Command::new("java").arg("-jar").arg(project.path("main.jar")).env("LC_ALL", "C")).prints("2\n");
}

#[test]
fn hello_world_stays_small() {
    let project = Project::with(&[("hello.scala", HELLO)]);
    for (target, limit) in [("native", 160_000), ("jvm", 1_340_000)] {
        project.scalade(&format!("build --target {target} hello.scala -o hello")).prints("");
        let size = std::fs::metadata(project.path("hello")).unwrap().len();
        assert!(size <= limit, "{size} bytes for {target}");
    }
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
fn the_main_object_must_be_clear() {
    let other = "package p\ntrait T { def main(args: Array[String]) { println(2) } }\nobject Other extends T";
    let project = Project::with(&[("hello.scala", HELLO), ("other.scala", other), ("none.scala", "class C")]);
    project.scalade("run none.scala").fails_in_one_sentence(1, &["def main(args: Array[String])"]);
    project.scalade("run .").fails_in_one_sentence(1, &["`Hello`", "`p.Other`", "--main"]);
    project.scalade("run . --main Third").fails_in_one_sentence(1, &["`Third`", "`Hello`"]);
    project.scalade("run -O0 . --main p.Other").prints("2\n");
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
fn the_bytes_depend_on_neither_the_folder_nor_the_cores() {
    let project = Project::with(&[]);
    for folder in ["one", "other place/é"] {
        project.write(
            &format!("{folder}/main.scala"),
            "object Main { def main(args: Array[String]) { println(new C0().f(1)) } }",
        );
        for n in 0..8 {
            let next = if n < 7 { format!("new C{}().f(x{n})", n + 1) } else { "x7".into() };
            project.write(
                &format!("{folder}/c{n}.scala"),
                format!("class C{n} {{ def f(x{n}: Int): Any = Some({n}) map (y{n} => {next}) }}"),
            );
        }
    }
    for flags in ["", "--target jvm", "--target jvm --lib"] {
        let here = format!("(cd one; RAYON_NUM_THREADS=1 scalade build {flags} . -o ../first)");
        let there = format!("RAYON_NUM_THREADS=5 scalade build {flags} \"$PWD/other place\" -o second");
        project.shell(&format!("{here} && {there} && cmp first second")).prints("");
    }
}

#[test]
fn an_interrupted_build_leaves_nothing_behind() {
    let project = Project::with(&[("hello.scala", HELLO), ("bin/cc", "#!/bin/sh\nkill -TERM $PPID\nsleep 2 >&- 2>&-")]);
    let line = "chmod +x bin/cc; PATH=$PWD/bin:$PATH scalade build -O0 hello.scala -o out/app; echo $?; ls -A out";
    project.shell(line).prints("143\n");
}

#[test]
fn listed_library_classes_are_found_by_computed_names() {
    let main = r#"object M { def main(a: Array[String]) { println(Class.forName("Plug" + "in" * (a.length + 1)).newInstance) } }"#;
    let project =
        Project::with(&[("m.scala", main), ("p.scala", "class Plugin { override def toString = \"found\" }")]);
    project.scalade("build --lib --target jvm p.scala -o p.jar").prints("");
    project.scalade("run -O0 --no-warnings -cp p.jar m.scala").fails(1, &["ClassNotFoundException: Plugin"]);
    project.scalade("run -O0 --no-warnings -cp p.jar --reflect Plugin m.scala").prints("found\n");
    project.scalade("run -O0 --no-warnings --reflect Plugin m.scala").fails(1, &["`Plugin`", "no such class"]);
}

#[test]
fn a_full_disk_is_not_taken_for_a_bug() {
    let linker = "#!/bin/sh\necho 'ld: final link failed: No space left on device' >&2\nexit 1";
    let project = Project::with(&[("hello.scala", HELLO), ("bin/cc", linker)]);
    let outcome = project.shell("chmod +x bin/cc; PATH=$PWD/bin:$PATH scalade build -O0 hello.scala");
    outcome.fails_in_one_sentence(2, &["no space"]);
}

/// LLVM is loaded beside the type checker, and may be half loaded when that fails.
#[test]
fn an_early_error_of_a_native_build_always_exits_1() {
    let project = Project::with(&[("bad.scala", MISMATCH)]);
    (0..25).for_each(|_| project.scalade("build bad.scala").fails(1, &["type mismatch"]));
}
