//! Closed-world linking: finds all that `main` can reach, and resolves it into a [`Program`].

mod error;
mod hook;
mod linker;
mod position;
mod program;
mod prune;
mod reach;
mod reflect;
mod rewrite;
mod synthetic;

pub use error::LinkError;
pub use hook::Hook;
pub use linker::{ClassSource, link};
pub use position::Positions;
pub use program::*;
