//! Any bytes are a class file whose members can be loaded, or are refused.

#![no_main]

mod symbols;

use scalade_classfile::{ClassFile, ClassPath, Jdk};
use scalade_syntax::keep;
use scalade_types::Sym;
use std::fs;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some(class) = ClassFile::parse(bytes) else { return };
    if class.name.len() > 99 || !class.name.split('/').all(|part| part.starts_with(char::is_alphabetic)) {
        return;
    }
    let folder = std::env::temp_dir().join(format!("scalade-fuzz-{}", std::process::id()));
    let path = folder.join(format!("{}.class", class.name));
    if path.parent().is_some_and(|parent| fs::create_dir_all(parent).is_ok()) && fs::write(&path, bytes).is_ok() {
        symbols::with_new_table(|| {
            let jdk = Jdk::find().expect("there is a JDK");
            scalade_classpath::install(keep(ClassPath::new(&jdk, std::slice::from_ref(&folder)).expect("it opens")));
            symbols::load(class.name.split('/').fold(vec![Sym::ROOT], symbols::members));
        });
    }
    let _ = fs::remove_dir_all(folder);
});
