//! Rewrites within one body. Each pass takes a body that `clean_up` has seen, and returns whether it changed anything.

pub mod joins;
pub mod regions;
pub mod scalars;
pub mod simplify;
pub mod threading;
pub mod throws;
