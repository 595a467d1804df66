//! Finds and parses Java class files: in the JDK's image, in jars and in folders. It starts no JVM.

mod class_file;
mod class_path;
mod entry;
mod image;
mod jdk;

pub use class_file::{Access, ClassFile, Literal, Member, Nested, References};
pub use class_path::{ClassPath, Origin};
pub use entry::{Entry, expand, versioned};
pub use jdk::Jdk;

/// One sentence for the user.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct Error(pub String);

impl std::fmt::Display for Error {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Error {}

/// Maps a file for the rest of the process.
fn map_file(path: &std::path::Path) -> std::io::Result<&'static [u8]> {
    let file = std::fs::File::open(path)?;
    // SAFETY: JDKs and jars are replaced by renaming, which leaves a mapping intact, and every read is bounds-checked.
    Ok(Box::leak(Box::new(unsafe { memmap2::Mmap::map(&file) }?)))
}
