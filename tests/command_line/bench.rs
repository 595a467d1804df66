//! `scalade bench`. No test depends on how long anything takes.

use crate::project::*;
use serde_json::Value;

const ON_JVM: &str = r#"val onJvm = System.getProperty("given") != null"#;

#[test]
fn both_targets_are_measured_and_exported() {
    let project = Project::with(&[("<a&b>.scala", "println(args(0) + readLine().toInt * 2)"), ("input", "21\n")]);
    let outcome =
        project.scalade("bench -O0 <a&b>.scala --runs 2 --warm --stdin input --json out/a.json --svg a.svg -- x");
    assert_eq!((outcome.status, &*outcome.err), (Some(0), ""));
    for part in ["the same output on both targets, 2 runs each", "±", "█", "\nwarm JVM"] {
        assert!(outcome.out.contains(part) && !outcome.out.contains('\x1b'), "{}", outcome.out);
    }
    let json: Value = fs::read_to_string(project.path("out/a.json")).unwrap().parse().unwrap();
    let rows = json["results"].as_array().unwrap();
    assert_eq!(rows.iter().map(|row| &row["name"]).collect::<Vec<_>>(), ["native", "jvm", "warm-jvm"]);
    assert!(rows.iter().all(|row| row["seconds"].as_array().unwrap().len() == 2));
    assert!(rows[0]["peak_memory_bytes"].as_u64().unwrap() * 2 < rows[1]["peak_memory_bytes"].as_u64().unwrap());
    assert!(fs::read_to_string(project.path("a.svg")).unwrap().contains("<title>&lt;a&amp;b&gt;.scala x</title>"));
}

#[test]
fn the_first_line_that_differs_is_shown() {
    let project = Project::with(&[("a.scala", &format!("{ON_JVM}\nprintln(1)\nprintln(onJvm)"))]);
    let outcome = project.scalade("bench -O0 a.scala -J-Dgiven=1 --json a.json");
    outcome.fails(1, &["print differently, first on line 2", "native: \"false\"", "JVM:    \"true\""]);
    assert!(!project.path("a.json").exists());
}

#[test]
fn a_program_that_fails_or_hangs_is_not_timed() {
    let project = Project::with(&[("a.scala", "if (args.isEmpty) error(\"gone\") else Thread.sleep(100000)")]);
    project.scalade("bench -O0 a.scala").fails(1, &["the native program failed", "RuntimeException: gone"]);
    project.scalade("bench -O0 a.scala --timeout 0.2 -- wait").fails(1, &["did not end within 0.2 s", "--timeout"]);
}

#[test]
fn a_program_that_keeps_state_gets_no_warm_time() {
    let counter = "object A { var calls = 0; def main(args: Array[String]) { calls += 1; println(calls) } }";
    let outcome = Project::with(&[("a.scala", counter)]).scalade("bench -O0 a.scala --runs 1 --warm");
    outcome.fails(0, &["keeps state"]);
    assert!(outcome.out.contains("one run cannot tell") && !outcome.out.contains("warm"), "{}", outcome.out);
}

#[test]
fn mistakes_are_reported_before_anything_runs() {
    let project = Project::with(&[("bad.scala", MISMATCH)]);
    project.scalade("bench bad.scala --message-format short").fails_in_one_sentence(1, &["bad.scala:2:20"]);
    project.scalade("bench bad.scala --json bad.scala").fails_in_one_sentence(2, &["one of the sources"]);
    project.scalade("bench bad.scala --stdin gone").fails_in_one_sentence(2, &["`gone`"]);
    project.scalade("bench bad.scala --runs 0").fails(2, &["--runs"]);
}
