//! The notes under an error, which say why it came about and what would mend it.

mod difference;
mod names;

pub use difference::difference;
