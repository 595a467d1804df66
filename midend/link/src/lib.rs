//! Closed-world linking: finds all that `main` can reach, and resolves it into a [`Program`].

mod hook;
mod position;
mod program;

pub use hook::Hook;
pub use position::Positions;
pub use program::*;
