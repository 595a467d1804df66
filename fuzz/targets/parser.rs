//! Any text parses, as Scala, as a script and as Java, or gets errors that point into it.

#![no_main]

use scalade_syntax::{FileId, parse, parse_script};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = String::from_utf8_lossy(bytes);
    let [scala, java] = ["a.scala", "A.java"].map(|path| FileId::add(path, text.to_string()));
    let parsed = [Some(parse(scala)), parse_script(scala), Some(parse(java))];
    for error in parsed.into_iter().flatten().flat_map(|(_, errors)| errors) {
        for span in error.related.iter().map(|(span, _)| *span).chain([error.span]) {
            assert!(text.is_char_boundary(span.point as usize) && span.line() > 0 && span.column() > 0, "{error:?}");
        }
    }
});
