//! `run`, scripts, and how a program meets its shell.

use crate::project::*;
use std::io::{BufRead, BufReader, Read};
use std::os::unix::process::ExitStatusExt;
use std::process::Stdio;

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
fn a_script_runs_by_its_name_its_first_line_or_as_text() {
    let script = "import scala.math.max\nprintln(show(Box(max(1, args.length))))\n\
        case class Box(n: Int)\ndef show[T](value: T) = value + args.mkString(\"|\")";
    let project = Project::with(&[
        ("plain.scala", script),
        ("tool", &format!("#!/usr/bin/env -S scalade -O0\n{script}")),
        ("old", &format!("#!/bin/sh\nexec scalade -O0 \"$0\" \"$@\"\n!#\n{script}")),
        ("whole", &format!("#!/usr/bin/env scalade\n{HELLO}")),
    ]);
    for command in ["scalade -O0 plain.scala", "./tool", "./old", "scalade --target jvm -e \"$(cat plain.scala)\""] {
        project.shell(&format!("chmod +x tool old; {command} -d --help")).prints("Box(2)-d|--help\n");
    }
    project.shell("chmod +x whole; ./whole").prints("héllo\n");
    project.shell("scalade build -O0 tool -o made && ./made").prints("Box(1)\n");
    project.scalade("build tool").fails_in_one_sentence(2, &["`tool` is one of the sources"]);
    project.scalade("check plain.scala").fails(1, &["--script"]);
    project.scalade("check --script plain.scala").prints("");
}

#[test]
fn a_header_does_not_shift_the_lines_of_messages() {
    let project = Project::with(&[("tool", "#!/bin/sh\nexec scalade \"$0\"\n!#\nval n: Int = true\n")]);
    project.scalade("check tool --message-format short").fails_in_one_sentence(1, &["tool:4:14: error"]);
}

#[test]
fn a_closed_pipe_and_signals_end_a_program_as_they_end_any() {
    let project = Project::with(&[("yes.scala", "while (true) { println(\"y\"); Console.flush(); Thread.sleep(1) }")]);
    for flags in ["-O0", "--target jvm"] {
        let outcome = project.shell(&format!("{{ timeout 120 scalade {flags} yes.scala; echo $? >&2; }} | head -n 2"));
        assert_eq!((&*outcome.out, &*outcome.err), ("y\ny\n", "141\n"));
    }
    let mut program = project.process("-O0 yes.scala").stdout(Stdio::piped()).spawn().unwrap();
    program.stdout.as_mut().unwrap().read_exact(&mut [0]).unwrap();
    project.shell(&format!("kill -TERM {}", program.id())).prints("");
    let status = program.wait().unwrap();
    assert!(status.signal() == Some(libc::SIGTERM) || status.code() == Some(128 + libc::SIGTERM), "{status}");
}

#[test]
fn watching_starts_the_program_again_after_each_change() {
    let project = Project::with(&[("a.scala", "println(1); Console.flush(); Thread.sleep(60000)")]);
    let (reader, writer) = std::io::pipe().unwrap();
    let mut watcher =
        project.process("--watch -O0 a.scala").stdout(writer.try_clone().unwrap()).stderr(writer).spawn().unwrap();
    let mut lines = BufReader::new(reader).lines().map(Result::unwrap);
    assert_eq!(lines.next().unwrap(), "1");
    project.write("a.scala", "println(missing)");
    assert!(lines.any(|line| line.starts_with("[Failed")));
    project.write("a.scala", "println(2); Console.flush(); Thread.sleep(60000)");
    assert!(lines.any(|line| line == "2"));
    project.shell(&format!("kill -TERM {}", watcher.id())).prints("");
    watcher.wait().unwrap();
    // The pipe closes only when the program has gone too.
    assert_eq!(lines.next(), None);
}

#[test]
fn soft_references_give_way_before_memory_runs_out() {
    let source = "import java.lang.ref.SoftReference
        object M { def main(a: Array[String]) {
          val kept = new SoftReference(new Array[Byte](9))
          System.gc()
          println(kept.get.length)
          val cache = List.fill(200)(new SoftReference(new Array[Byte](1 << 20)))
          println(cache.count(_.get eq null) > 150)
        } }";
    let project = Project::with(&[("m.scala", source)]);
    Outcome::of(project.command("run m.scala").env("SCALADE_MAX_HEAP", "32m")).prints("9\ntrue\n");
}
