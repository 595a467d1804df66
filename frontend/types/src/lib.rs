//! Symbols, types, the relations between them, and typed trees.
//!
//! Symbols and types are ids into a table that belongs to the current thread, so one thread is one compilation.

mod base;
mod builtins;
mod conform;
mod definitions;
mod deprecation;
mod display;
mod erasure;
mod flags;
mod lub;
mod map;
mod member;
pub mod raw;
mod scope;
mod symbol;
mod table;
pub mod tree;
mod ty;
mod variable;
mod variance;
mod view;

pub use conform::with_partial_unification;
pub use definitions::{Definitions, Primitive, defs};
pub use flags::Flags;
pub use lub::{glb, lub, weak_lub};
pub use map::clone_symbols;
pub use scope::{Found, Namespace, Scope};
pub use symbol::{Annotation, AnnotationArg, Sym, SymKind, Syms};
pub use table::{Loader, add_loader, on_cycle};
pub use ty::{Ty, TyKind, Tys};
pub use variable::{TypeVar, solve, tentatively};
pub use variance::Variance;
