//! Any bytes are the signatures of a library, or are refused. The names are those of `tests/formats/library.scala`.

#![no_main]

mod symbols;

use scalade_types::Sym;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut bytes = bytes.to_vec();
    // The header holds the length, which the fuzzer would hardly ever get right.
    let length = (bytes.len() as u32).to_le_bytes();
    bytes.get_mut(8..12).into_iter().for_each(|word| word.copy_from_slice(&length));
    symbols::with_new_table(|| {
        if scalade_classpath::signatures::install(bytes.leak()).is_ok() {
            for name in ["Counter", "Dot", "Loud", "Shape", "Square", "Tools"] {
                symbols::load(["stored", name].into_iter().fold(vec![Sym::ROOT], symbols::members));
            }
        }
    });
});
