//! Any bytes are the code of a library, which then survives being stored again, or are refused.

#![no_main]

use scalade_ir::archive::{self, Archive};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(library) = Archive::new(bytes) else { return };
    for name in library.names().unwrap_or_default() {
        let _ = library.header(name);
        if let Ok(Some(class)) = library.class(name) {
            let again = Archive::new(archive::write([&class])).and_then(|archive| archive.class(class.name));
            assert!(again.is_ok_and(|again| again.is_some_and(|again| again.methods == class.methods)));
            let _ = scalade_ir::verify_class(&class, None);
        }
    }
});
