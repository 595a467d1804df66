//! The intermediate representation: erased classes whose methods are typed SSA in basic blocks.
//!
//! It has Java's semantics and knows nothing of Scala's types or trees.

mod body;
mod class;
mod ty;

pub use body::*;
pub use class::*;
pub use ty::*;
