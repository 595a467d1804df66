//! Sources in every encoding, size and shape.

use crate::project::*;

#[test]
fn what_editors_do_to_a_file_changes_nothing() {
    let clean = "object A {\n  def main(args: Array[String]) { print(\"\"\"é\n日本\"\"\") }\n}\n";
    let marked = format!("\u{feff}{}", clean.trim_end().replace('\n', "\r\n").replace("  ", "\t"));
    let utf16 = |bytes: fn(u16) -> [u8; 2]| marked.encode_utf16().flat_map(bytes).collect::<Vec<_>>();
    let (project, unmarked) = (Project::with(&[]), utf16(u16::to_le_bytes)[2..].to_vec());
    for bytes in [clean.into(), marked.clone().into(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes), unmarked] {
        project.write("a b/ü $x\".scala", bytes);
        project.scalade("run -O0 .").prints("é\n日本");
    }
}

#[test]
fn other_encodings_must_be_named() {
    let project = Project::with(&[]);
    project.write("a.scala", b"\nprint(\"\x93\xfa\x96\x7b\")");
    project.scalade("-O0 a.scala").fails(1, &["a.scala:2:8", "0x93", "--encoding"]);
    for (name, text) in [("Shift_JIS", "日本"), ("Cp1252", "“ú–{"), ("ISO8859_1", "\u{93}ú\u{96}{")] {
        project.scalade(&format!("-O0 --encoding {name} a.scala")).prints(text);
    }
    project.scalade("check --encoding klingon a.scala").fails(2, &["ISO-8859-1"]);
}

#[test]
fn deep_nesting_compiles_or_is_refused() {
    let nested = |depth| format!("object A {{ def f(x: Int): Int = {}x{} }}", "f(".repeat(depth), ")".repeat(depth));
    let project = Project::with(&[("deep.scala", &nested(3000)), ("absurd.scala", &nested(100_000))]);
    project.scalade("check deep.scala").prints("");
    project.scalade("check absurd.scala").fails(1, &["levels deep"]);
}

#[test]
fn generated_code_compiles_on_each_target() {
    let joined = |count, between, part: fn(u32) -> String| (0..count).map(part).collect::<Vec<_>>().join(between);
    let source = format!(
        "def text(x: Int) = {}\ndef pairs = List({})\ndef name(x: Int) = {} else \"none\"\n\
         println(List(text(args.length).length, pairs.map(_._2).sum, name(args.length + 499)))",
        joined(3000, " + ", |n| if n % 10 == 0 { "\"a\" + x".into() } else { "\"b\"".into() }),
        joined(2000, ",\n", |n| format!("(\"k{n}\", {n})")),
        joined(500, "\nelse ", |n| format!("if (x == {n}) \"v{n}\"")),
    );
    let project = Project::with(&[("a.scala", &source)]);
    for flags in ["-O0", "-O2", "--target jvm"] {
        project.scalade(&format!("{flags} a.scala")).prints("List(3300, 1999000, v499)\n");
    }
}

#[test]
fn a_method_too_long_for_a_class_file_is_refused_with_the_limit() {
    let project =
        Project::with(&[("a.scala", &format!("\ndef long() {{\n{}}}", "println(args.length)\n".repeat(20_000)))]);
    project.scalade("--target jvm a.scala").fails(1, &["a.scala:", "long", "64 KB"]);
}
