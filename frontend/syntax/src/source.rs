//! Source files and places in them.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{OnceLock, RwLock};

/// A file in the process-wide table of sources.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord, Debug)]
pub struct FileId(u32);

struct Source {
    path: String,
    text: String,
    line_starts: OnceLock<Vec<u32>>,
    is_strict: AtomicBool,
    is_later: AtomicBool,
}

static SOURCES: RwLock<Vec<&'static Source>> = RwLock::new(Vec::new());

impl FileId {
    pub fn add(path: &str, text: String) -> FileId {
        let mut sources = SOURCES.write().unwrap();
        let (line_starts, is_strict, is_later) = Default::default();
        sources.push(crate::keep(Source { path: path.to_owned(), text, line_starts, is_strict, is_later }));
        FileId(sources.len() as u32 - 1)
    }

    /// The path as the user gave it, and empty for the file of [`Span::NONE`].
    pub fn path(self) -> &'static str {
        self.source().map_or("", |source| &source.path)
    }

    pub fn text(self) -> &'static str {
        self.source().map_or("", |source| &source.text)
    }

    /// Holds the source to Scala 2.8, without the later additions.
    pub fn make_strict(self) {
        self.source().inspect(|source| source.is_strict.store(true, Ordering::Relaxed));
    }

    pub fn is_strict(self) -> bool {
        self.source().is_some_and(|source| source.is_strict.load(Ordering::Relaxed))
    }

    pub fn note_later_feature(self) {
        self.source().inspect(|source| source.is_later.store(true, Ordering::Relaxed));
    }

    /// Whether the source has been found to use an addition of later versions of Scala. In a program that does, some
    /// mistakes of Scala 2.8 are none.
    pub fn uses_later_feature(self) -> bool {
        !self.is_strict() && self.source().is_some_and(|source| source.is_later.load(Ordering::Relaxed))
    }

    /// The line of a byte, counted from 1.
    pub fn line_of(self, offset: u32) -> u32 {
        self.line_starts().partition_point(|&start| start <= offset) as u32
    }

    /// The first byte of the line that holds a byte.
    pub fn line_start(self, offset: u32) -> u32 {
        self.line_starts()[..self.line_of(offset) as usize].last().copied().unwrap_or(0)
    }

    fn source(self) -> Option<&'static Source> {
        SOURCES.read().unwrap().get(self.0 as usize).copied()
    }

    fn line_starts(self) -> &'static [u32] {
        self.source().map_or(&[], |source| source.line_starts.get_or_init(|| find_line_starts(source.text.as_bytes())))
    }
}

fn find_line_starts(text: &[u8]) -> Vec<u32> {
    let ends_line = |at: usize| text[at] == b'\n' || text[at] == b'\r' && text.get(at + 1) != Some(&b'\n');
    std::iter::once(0).chain((0..text.len()).filter(|&at| ends_line(at)).map(|at| at as u32 + 1)).collect()
}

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

    /// The place with this line and column, or the nearest that exists.
    pub fn at(file: FileId, line: u32, column: u32) -> Span {
        let start = file.line_starts().iter().take(line as usize).next_back().copied().unwrap_or(0);
        let before = file.text()[start as usize..].chars().take_while(|c| !matches!(c, '\n' | '\r'));
        let point = start + before.take(column.saturating_sub(1) as usize).map(char::len_utf8).sum::<usize>() as u32;
        Span { file, point, start: point, end: point }
    }

    pub fn exists(self) -> bool {
        self.file != Span::NONE.file
    }

    /// The line of the point, counted from 1, and 0 for [`Span::NONE`].
    pub fn line(self) -> u32 {
        self.file.line_of(self.point)
    }

    /// The column of the point in characters, counted from 1.
    pub fn column(self) -> u32 {
        let before = self.file.text().get(self.file.line_start(self.point) as usize..self.point as usize);
        before.map_or(0, |text| text.chars().count() as u32) + 1
    }
}
