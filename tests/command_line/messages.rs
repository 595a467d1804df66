//! Errors and warnings, as people and tools read them.

use crate::project::*;
use serde_json::json;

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

/// A file of `tests/messages` is a source, followed by what `check` prints for it in comments.
#[test]
fn snapshots_show_each_source_with_its_messages() {
    const MARK: &str = "//>";
    let (project, mut changed) = (Project::with(&[]), String::new());
    for entry in fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/messages")).unwrap() {
        let (path, name) = entry.map(|entry| (entry.path(), entry.file_name().into_string().unwrap())).unwrap();
        let stored = fs::read_to_string(&path).unwrap();
        let source = stored.split(&format!("\n{MARK}")).next().unwrap().trim_end();
        project.write(&name, format!("{source}\n"));
        let messages = project.scalade(&format!("check {name}")).err;
        assert!(!messages.is_empty(), "{name} has no message");
        let comment = |line| format!("{MARK} {line}").trim_end().to_owned() + "\n";
        let snapshot = format!("{source}\n\n{}", messages.trim_end().lines().map(comment).collect::<String>());
        if std::env::var_os("SCALADE_BLESS").is_some() {
            fs::write(path, snapshot).unwrap();
        } else if snapshot != stored {
            changed += &format!("\n{name} is now:\n{snapshot}");
        }
    }
    assert!(changed.is_empty(), "{changed}\nIf that is right, run this test with SCALADE_BLESS=1.");
}

#[test]
fn json_has_the_documented_shape() {
    let project = Project::with(&[("a.scala", "object A { val x = (1 + 2 }")]);
    let message: serde_json::Value = project.scalade("check a.scala --message-format json").err.parse().unwrap();
    let range = |from, to| json!({"start": {"line": 1, "column": from}, "end": {"line": 1, "column": to}});
    let open = json!({"message": "this `(` is still open", "file": "a.scala", "line": 1, "column": 20, "range": range(20, 21)});
    let expected = json!({
        "severity": "error", "message": "expected `)`, found `}`", "file": "a.scala", "line": 1, "column": 27,
        "range": range(27, 28), "notes": [], "related": [open],
    });
    assert_eq!(message, expected);
    let failure: serde_json::Value = project.scalade("check gone.scala --message-format json").err.parse().unwrap();
    assert!(failure["severity"] == "error" && failure["file"].is_null() && failure["range"].is_null());
}
