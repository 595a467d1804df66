//! The current thread's arenas and caches.

use crate::symbol::Symbol;
use crate::ty::{Traits, TyKind};
use crate::variable::Constraints;
use crate::{Definitions, Sym, Syms, Ty, Tys};
use rustc_hash::{FxHashMap, FxHashSet};
use scalade_syntax::{Name, keep};
use std::cell::{Cell, OnceCell, RefCell};
use std::rc::Rc;

/// A source of the top-level symbols that are not being compiled.
pub trait Loader {
    /// Enters the class, object and package of this name into `package.raw_decls()`, and says whether it found a class or
    /// object. It is asked at most once for a name, and must not complete any symbol.
    fn load(&self, package: Sym, name: Name) -> bool;
}

type CycleHandler = Rc<dyn Fn(Sym)>;

#[derive(Default)]
pub(crate) struct Table {
    pub symbols: RefCell<Vec<&'static Symbol>>,
    pub types: RefCell<Vec<(TyKind, Traits)>>,
    pub type_ids: RefCell<FxHashMap<TyKind, Ty>>,
    pub type_lists: RefCell<FxHashSet<Tys>>,
    pub symbol_lists: RefCell<FxHashSet<Syms>>,
    pub base_types: RefCell<FxHashMap<(Ty, Sym), Ty>>,
    pub member_infos: RefCell<FxHashMap<(Ty, Sym), Ty>>,
    pub expansions: RefCell<FxHashMap<Ty, Ty>>,
    pub constraints: RefCell<Constraints>,
    /// The conformance questions that are being answered, to cut off those that lead back to themselves.
    pub pending: RefCell<Vec<(Ty, Ty)>>,
    /// Counts the answers that must not be cached, because they rest on a symbol that is incomplete or narrowed.
    pub doubts: Cell<u32>,
    /// How many abstract types have their bounds narrowed by an enclosing pattern.
    pub narrowed: Cell<u32>,
    /// Whether `F[X]` may match a type with more arguments, by fixing the first ones.
    pub unifies_partially: Cell<bool>,
    pub loaders: RefCell<Vec<Rc<dyn Loader>>>,
    pub cycle_handler: RefCell<Option<CycleHandler>>,
    pub definitions: OnceCell<Definitions>,
}

thread_local! {
    static TABLE: Cell<Option<&'static Table>> = const { Cell::new(None) };
}

#[inline]
pub(crate) fn table() -> &'static Table {
    TABLE.get().unwrap_or_else(create)
}

#[cold]
fn create() -> &'static Table {
    let table = keep(Table::default());
    TABLE.set(Some(table));
    Sym::create_fixed();
    Ty::create_fixed();
    crate::builtins::create();
    table
}

impl Table {
    pub fn doubt(&self) {
        self.doubts.set(self.doubts.get().wrapping_add(1));
    }

    /// Looks `key` up in `cache`, and remembers what `compute` gives unless that is in doubt.
    pub fn memo<K: std::hash::Hash + Eq, V: Copy>(
        &self,
        cache: &RefCell<FxHashMap<K, V>>,
        key: K,
        compute: impl FnOnce() -> V,
    ) -> V {
        if let Some(&found) = cache.borrow().get(&key) {
            return found;
        }
        let doubts = self.doubts.get();
        let value = compute();
        if doubts == self.doubts.get() && self.narrowed.get() == 0 {
            cache.borrow_mut().insert(key, value);
        }
        value
    }
}

/// Adds a loader, which is asked after those added before it.
pub fn add_loader(loader: Rc<dyn Loader>) {
    table().loaders.borrow_mut().push(loader);
}

/// Sets what is told when a symbol's type depends on itself. The inner request for the type then gives the error type.
pub fn on_cycle(handler: impl Fn(Sym) + 'static) {
    *table().cycle_handler.borrow_mut() = Some(Rc::new(handler));
}
