//! The intermediate representation: erased classes whose methods are typed SSA in basic blocks.
//!
//! It has Java's semantics and knows nothing of Scala's types or trees. `docs/ir.md` describes it.

pub mod archive;
mod body;
mod build;
pub mod cfg;
mod class;
mod cleanup;
mod descriptor;
mod effects;
pub mod liveness;
mod metadata;
mod promote;
pub mod splice;
mod substitute;
mod text;
mod ty;
mod verify;
mod visit;

pub use body::*;
pub use build::Builder;
pub use class::*;
pub use cleanup::{clean_up, remove_unreachable_blocks};
pub use metadata::*;
pub use promote::promote_slots;
pub use substitute::Substitution;
pub use text::{ParseError, parse_classes};
pub use ty::*;
pub use verify::{Subtyping, VerifyError, verify_body, verify_class, verify_method};
