//! IR to class files and jars. `docs/jvm.md` describes what they look like.
//!
//! A class is first rewritten as IR (`inline`, `module`, `forwarders`), then each body is compiled (`code`), and `class` writes
//! the file. `batches` does that on all cores, and `jar` adds the library classes that the program reaches.

mod attributes;
mod batches;
mod bundle;
mod class;
mod code;
mod forwarders;
mod hierarchy;
mod inline;
mod jar;
mod manifest;
mod module;
mod pool;
mod support;

pub use bundle::resources;
pub use hierarchy::Lookup;
pub use jar::{Jar, build_bridge_jar, build_jar, compile_library};

#[derive(Clone, PartialEq, Eq, Debug)]
pub enum Error {
    /// The program exceeds a limit of the class file format.
    Limit { source: scalade_ir::Name, line: u32, message: String },
    /// The compiled library is damaged, or the jar cannot be put together.
    Archive(String),
    /// One sentence about a file of the class path.
    ClassPath(String),
}

impl std::fmt::Display for Error {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self {
            Error::Limit { source, line: 0, message } => write!(f, "{source}: {message}"),
            Error::Limit { source, line, message } => write!(f, "{source}:{line}: {message}"),
            Error::ClassPath(problem) => f.write_str(problem),
            Error::Archive(reason) => write!(f, "cannot make the jar: {reason}"),
        }
    }
}

impl std::error::Error for Error {}
