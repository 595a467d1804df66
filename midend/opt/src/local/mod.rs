//! Rewrites within one body. Each takes a body that `clean_up` has seen, and returns whether it changed anything.

pub mod joins;
pub mod scalars;
pub mod simplify;
pub mod threading;
pub mod throws;
