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
