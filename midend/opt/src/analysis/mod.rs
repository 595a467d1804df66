//! What can be known about a program. Nothing here changes it.

pub mod classes;
pub mod construction;
pub mod fact;
pub mod flow;
pub mod fold;
pub mod infer;
pub mod shape;
pub mod usage;
pub mod world;
