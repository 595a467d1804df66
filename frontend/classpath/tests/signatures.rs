//! Symbols written on one thread and read on another, which has another symbol table. JDK classes serve as the library.

mod common;

use scalade_classpath::signatures;
use scalade_types::tree::{ClassDef, Unit};
use scalade_types::{Flags, Sym, defs};
use std::rc::Rc;

const CLASSES: [&str; 5] = [
    "java.util.Map",
    "java.util.Collections",
    "java.util.EnumSet",
    "java.lang.Character",
    "java.util.concurrent.locks.AbstractQueuedSynchronizer",
];

fn library() -> Vec<Sym> {
    CLASSES.into_iter().flat_map(|name| [defs().class(name), defs().module(name).module_class()]).collect()
}

fn describe(sym: Sym) -> String {
    let class = if sym.is_module() { sym.module_class() } else { sym };
    let members: String =
        if class.is_class() { class.decls().all().into_iter().map(describe).collect() } else { String::new() };
    let params: String = sym.type_params().iter().map(|param| format!("{:?}", param.info())).collect();
    format!("{} {:?} {} {params} {:?}\n{members}", sym.full_name(), sym.flags(), sym.within().name(), sym.info())
}

fn written() -> (&'static [u8], String) {
    let write = || {
        common::install(&[]);
        let define =
            |sym| ClassDef { sym, params: vec![], early: vec![], super_call: None, body: vec![], parent_spans: vec![] };
        let unit = Unit {
            file: scalade_syntax::Span::NONE.file,
            classes: library().into_iter().map(define).map(Rc::new).collect(),
        };
        (&*signatures::write(&[unit]).leak(), library().into_iter().map(describe).collect())
    };
    std::thread::spawn(write).join().unwrap()
}

#[test]
fn symbols_read_back_as_they_were_written() {
    let (bytes, expected) = written();
    signatures::install(bytes).unwrap();
    assert!(defs().class("java.util.Map").exists(), "the JDK is not installed yet");
    common::install(&[]);
    assert_eq!(library().into_iter().map(describe).collect::<String>(), expected);
    assert!(defs().class("java.util.HashMap").is_subclass_of(defs().class("java.util.Map")));
}

#[test]
fn a_cut_or_newer_archive_is_refused() {
    let (bytes, _) = written();
    for length in [0, 3, 27, bytes.len() / 2, bytes.len() - 1] {
        assert!(signatures::install(&bytes[..length]).unwrap_err().0.contains("damaged"));
    }
    let newer = bytes.to_vec().leak();
    newer[4] += 1;
    assert!(signatures::install(newer).unwrap_err().0.contains("later Scalade"));
}

/// Stored libraries hold these bits.
#[test]
fn flags_keep_their_bits() {
    let stored = "PRIVATE PROTECTED LOCAL OVERRIDE ABSTRACT FINAL SEALED IMPLICIT LAZY CASE MUTABLE COVARIANT CONTRAVARIANT \
                  SYNTHETIC DEFAULT_INIT JAVA ANNOTATED DEFERRED TRAIT MODULE PARAM PARAM_ACCESSOR CASE_ACCESSOR HAS_DEFAULT SETTER \
                  CASE_METHOD PRIMITIVE NATIVE EXISTENTIAL SKOLEM EARLY ENUM SELF";
    for (bit, name) in stored.split(' ').enumerate() {
        assert_eq!(Flags::from_name(name).map(|flag| flag.bits()), Some(1 << bit), "{name}");
    }
    assert_eq!(Flags::MIXIN.bits(), 1 << 48);
}
