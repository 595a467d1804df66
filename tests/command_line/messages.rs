//! Errors and warnings, as people and tools read them.

use crate::project::*;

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
