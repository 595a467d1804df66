//! Each `programs/NAME.ir` has a static `Test.run()`, and a first line `; prints ...`.

use scalade_llvm::{Collector, Emit, Options, build};
use std::process::Command;

const MAIN: &str = "module Main$ extends java/lang/Object {
  def <init>(): void {
  b0(%this: Main$):
    return
  }
  def main(java/lang/String[]): void {
  b0(%this: Main$, %arguments: java/lang/String[]):
    call static Test.run(): void ()
    return
  }
}";

fn program(text: &str) -> scalade_link::Program {
    let classes = [include_str!("../../midend/link/tests/core.ir"), text, MAIN].join("\n");
    scalade_link::link(&scalade_ir::parse_classes(&classes).unwrap(), "Main$".into()).unwrap()
}

fn check(text: &str, environment: &[(&str, &str)]) {
    let expected = text.lines().next().and_then(|line| line.strip_prefix("; prints ")).unwrap();
    let (program, folder) = (program(text), tempfile::tempdir().unwrap());
    let executable = folder.path().join("test");
    for (optimise, collector) in
        [(false, Collector::Generational), (true, Collector::Generational), (true, Collector::Boehm)]
    {
        let options = Options { optimise, collector, ..Options::default() };
        build(&program, &options, Emit::Executable, &executable).unwrap_or_else(|error| panic!("{error}"));
        let output = Command::new(&executable).envs(environment.iter().copied()).output().unwrap();
        assert!(output.status.success(), "{options:?}: {output:?}");
        assert_eq!(String::from_utf8_lossy(&output.stdout).trim_end(), expected, "{options:?}");
    }
}

#[test]
fn failed_checks_throw_and_are_caught() {
    check(include_str!("programs/checks.ir"), &[("SCALADE_MAX_HEAP", "64m")]);
}

#[test]
fn calls_and_type_tests_follow_the_class() {
    check(include_str!("programs/dispatch.ir"), &[]);
}

#[test]
fn the_collector_keeps_what_old_objects_refer_to() {
    check(include_str!("programs/collector.ir"), &[("SCALADE_MAX_HEAP", "48m")]);
    check(include_str!("programs/collector.ir"), &[("SCALADE_GC_STRESS", "1")]);
}

#[test]
fn other_outputs_hold_both_code_and_data() {
    let (program, folder) = (program(include_str!("programs/dispatch.ir")), tempfile::tempdir().unwrap());
    let path = folder.path().join("output");
    for emit in [Emit::Llvm, Emit::Assembly, Emit::Object] {
        build(&program, &Options::default(), emit, &path).unwrap();
        let output = String::from_utf8_lossy(&std::fs::read(&path).unwrap()).into_owned();
        assert!(output.contains("_S.Test.run") && output.contains("scalade_program"), "{emit:?}");
    }
}
