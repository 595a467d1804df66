//! Source files and places in them.

/// A file in the process-wide table of sources.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord, Debug)]
pub struct FileId(u32);

/// A range of bytes in a file.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord, Debug)]
pub struct Span {
    pub file: FileId,
    /// The byte that gives a message its line and column: the name of a definition or selection, the operator of an
    /// infix operation, the opening bracket of an argument list, and otherwise the start.
    pub point: u32,
    pub start: u32,
    pub end: u32,
}

impl Span {
    /// The place of what has no source.
    pub const NONE: Span = Span { file: FileId(u32::MAX), point: 0, start: 0, end: 0 };

    pub fn exists(self) -> bool {
        self.file != Span::NONE.file
    }
}
