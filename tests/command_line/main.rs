//! The `scalade` command as a user meets it, with good input and bad.

mod bench;
mod building;
mod cache;
mod class_path;
mod deployment;
mod documents;
mod input;
mod interop;
mod jars;
mod messages;
mod project;
mod running;
mod scalac;
mod shares;
#[path = "../support/mod.rs"]
mod support;
mod usage;
