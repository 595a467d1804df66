//! Loading symbols as the type checker does.

use scalade_types::{Namespace, Sym};
use std::collections::HashSet;

/// The symbol table belongs to the thread, whose stack is as deep as that of the compiler's workers.
pub fn with_new_table(work: impl FnOnce() + Send) {
    let thread = std::thread::Builder::new().stack_size(1 << 27);
    std::thread::scope(|scope| drop(thread.spawn_scoped(scope, work).expect("a thread starts")));
}

pub fn members(owners: Vec<Sym>, name: &str) -> Vec<Sym> {
    let of = |owner: Sym| [Namespace::Term, Namespace::Type].map(|namespace| owner.first_decl(name.into(), namespace));
    owners.into_iter().flat_map(of).filter(|sym| sym.exists()).collect()
}

/// Reads the types of these symbols and of all that they declare.
pub fn load(mut pending: Vec<Sym>) {
    let mut seen = HashSet::new();
    while let Some(sym) = pending.pop() {
        if seen.insert(sym) && !sym.is_package() {
            sym.info();
            pending.extend(sym.is_module().then(|| sym.module_class()));
            pending.extend(sym.is_class().then(|| sym.decls().all()).into_iter().flatten());
        }
    }
}
