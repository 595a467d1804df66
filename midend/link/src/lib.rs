//! Closed-world linking: finds all that `main` can reach, and resolves it into a [`Program`].

mod bridge;
mod c;
mod error;
mod foreign;
mod hook;
mod linker;
mod position;
mod program;
mod prune;
mod reach;
mod reflect;
mod rewrite;
mod synthetic;

pub use bridge::{JavaSide, link_with_jvm};
pub use c::{Export, HEADER_START, WithC, c_header, exports_of};
pub use error::LinkError;
pub use foreign::{CFunction, Foreign};
pub use hook::Hook;
pub use linker::{ClassSource, link};
pub use position::Positions;
pub use program::*;
