//! Symbols for what is not being compiled: Java classes, and the signatures of compiled Scalade libraries.
//!
//! Both are read on demand, class by class and member by member. Both find the classes that they mention through the
//! symbol table, since a source may hide them.

mod java;
pub mod signatures;

pub use java::install;
pub use scalade_classfile::{ClassPath, Error, Jdk, expand};

use scalade_syntax::{Name, Span};
use scalade_types::{Flags, Sym, SymKind, Ty, defs};
use std::cell::RefCell;

thread_local! {
    static ABSENT: RefCell<rustc_hash::FxHashMap<(Sym, Name), Sym>> = RefCell::default();
}

/// The full names, sorted, of the classes that the signatures read so far mention and the class path lacks.
pub fn absent_classes() -> Vec<String> {
    let mut names: Vec<String> = ABSENT.with_borrow(|absent| absent.values().map(|class| class.full_name()).collect());
    names.sort();
    names
}

/// Stands for a class that a signature mentions and the class path lacks. Programs cannot name it, and it has no members.
fn absent_class(owner: Sym, name: Name) -> Sym {
    let create = || {
        let class = Sym::new(SymKind::Class, owner, name, Flags::JAVA | Flags::ABSTRACT, Span::NONE);
        class.set_type_params(&[]);
        class.with_info(Ty::class_info(&[defs().any_ref]))
    };
    ABSENT.with_borrow_mut(|absent| *absent.entry((owner, name)).or_insert_with(create))
}
