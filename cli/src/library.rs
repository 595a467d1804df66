//! Compiled libraries: signatures for the type checker and IR for the back ends, in the cache or in a jar.

use crate::failure::{AboutFile, Failure, Result};
use memmap2::Mmap;
use scalade_classpath::{ClassPath, signatures};
use scalade_ir::archive::{Archive, ClassHeader};
use scalade_ir::{Class, Name};
use std::fs::{self, File};
use std::path::Path;

/// The entries of a library jar.
pub const SIGNATURES_ENTRY: &str = "META-INF/scalade/signatures";
pub const IR_ENTRY: &str = "META-INF/scalade/ir";

pub struct Library {
    pub signatures: &'static [u8],
    pub ir: Archive<&'static [u8]>,
}

impl Library {
    pub fn new(signatures: &'static [u8], ir: &'static [u8]) -> Result<Library> {
        Ok(Library { signatures, ir: Archive::new(ir).map_err(damaged)? })
    }

    /// A file of [`write_parts`] with the signatures and the IR.
    pub fn map(path: &Path) -> Option<Library> {
        map_parts(path).and_then(|[signatures, ir]| Library::new(signatures, ir).ok())
    }

    pub fn classes(&self) -> Result<Vec<Class>> {
        let names = self.ir.names().map_err(damaged)?;
        names.into_iter().filter_map(|name| self.ir.class(name).map_err(damaged).transpose()).collect()
    }

    pub fn all_on(class_path: &ClassPath) -> Result<Vec<Library>> {
        let open = |((jar, stored), ir): ((&Path, Vec<u8>), Vec<u8>)| {
            let unreadable = |error: &dyn std::fmt::Display| {
                Failure::Usage(format!("the library `{}` cannot be read ({error}): build it again", jar.display()))
            };
            let signatures = &*stored.leak();
            signatures::check(signatures).map_err(|error| unreadable(&error))?;
            Ok(Library { signatures, ir: Archive::new(&*ir.leak()).map_err(|error| unreadable(&error))? })
        };
        class_path.copies(SIGNATURES_ENTRY).zip(class_path.resources(IR_ENTRY)).map(open).collect()
    }
}

pub fn damaged(error: impl std::fmt::Display) -> Failure {
    Failure::Usage(format!("a compiled library cannot be read ({error}): build it again"))
}

/// A class of the first library that has it, without the bodies of its methods.
pub fn header(libraries: &[Library], name: Name) -> Result<Option<(&Library, ClassHeader)>> {
    for library in libraries {
        if let Some(header) = library.ir.header(name).map_err(damaged)? {
            return Ok(Some((library, header)));
        }
    }
    Ok(None)
}

/// Writes a cache entry of several parts, each after its length.
pub fn write_parts(path: &Path, parts: &[&[u8]]) -> Result<()> {
    let with_length = |part: &&[u8]| [&(part.len() as u64).to_le_bytes(), *part].concat();
    fs::write(path, parts.iter().map(with_length).collect::<Vec<_>>().concat()).writing(path)
}

/// Maps a file of [`write_parts`] for the life of the process, unless it is absent or cut short.
pub fn map_parts<const COUNT: usize>(path: &Path) -> Option<[&'static [u8]; COUNT]> {
    // SAFETY: cache entries are replaced by renaming, and never changed in place.
    let mut rest: &[u8] = scalade_syntax::keep(unsafe { Mmap::map(&File::open(path).ok()?) }.ok()?);
    let mut parts: [&[u8]; COUNT] = [&[]; COUNT];
    for part in &mut parts {
        let (length, after) = rest.split_first_chunk()?;
        (*part, rest) = after.split_at_checked(usize::try_from(u64::from_le_bytes(*length)).ok()?)?;
    }
    Some(parts)
}
