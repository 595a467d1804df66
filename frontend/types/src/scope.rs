//! Sets of symbols, by name and in order of definition.

use crate::Sym;
use rustc_hash::FxHashMap;
use scalade_syntax::Name;
use smallvec::SmallVec;
use std::cell::{Cell, RefCell};

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum Namespace {
    Term,
    Type,
}

/// The symbols that one name stands for: several only when it is overloaded.
pub type Found = SmallVec<[Sym; 4]>;

#[derive(Default)]
pub struct Scope {
    order: RefCell<Vec<Sym>>,
    implicits: Cell<usize>,
    by_name: RefCell<FxHashMap<(Name, Namespace), Found>>,
}

impl Scope {
    pub fn enter(&self, sym: Sym) {
        self.order.borrow_mut().push(sym);
        self.implicits.set(self.implicits.get() + usize::from(sym.is(crate::Flags::IMPLICIT)));
        self.by_name.borrow_mut().entry((sym.name(), sym.namespace())).or_default().push(sym);
    }

    pub fn remove(&self, sym: Sym) {
        self.order.borrow_mut().retain(|&other| other != sym);
        if let Some(found) = self.by_name.borrow_mut().get_mut(&(sym.name(), sym.namespace())) {
            found.retain(|other| *other != sym);
        }
    }

    pub fn lookup(&self, name: Name, namespace: Namespace) -> Found {
        self.by_name.borrow().get(&(name, namespace)).map_or_else(Found::new, |found| Found::from_slice(found))
    }

    /// The first symbol of this name, or `Sym::NONE`.
    pub fn first(&self, name: Name, namespace: Namespace) -> Sym {
        self.by_name.borrow().get(&(name, namespace)).and_then(|found| found.first().copied()).unwrap_or(Sym::NONE)
    }

    pub fn all(&self) -> Vec<Sym> {
        self.order.borrow().clone()
    }

    pub fn implicit_count(&self) -> usize {
        self.implicits.get()
    }

    pub fn len(&self) -> usize {
        self.order.borrow().len()
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }
}
