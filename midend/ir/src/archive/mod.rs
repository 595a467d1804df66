//! A binary archive of classes, read on demand. `docs/ir.md` gives the layout.

mod codec;
mod items;

use crate::{Body, Class, Name};
use codec::{Codec, Reader, Writer};
use std::sync::OnceLock;

const MAGIC: &[u8; 4] = b"SDIR";
/// Libraries are stored in this format: a release that raises this goes on reading the earlier versions.
const VERSION: u32 = 1;
/// The magic, the version, and the numbers of names and of classes.
const PREAMBLE_WORDS: usize = 4;

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum ArchiveError {
    Damaged,
    /// Written by a later release, in this version of the format.
    TooNew(u32),
}

impl std::fmt::Display for ArchiveError {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self {
            ArchiveError::Damaged => f.write_str("the compiled code is damaged"),
            ArchiveError::TooNew(version) => {
                write!(f, "the compiled code is in format {version}, which needs a later release of Scalade")
            }
        }
    }
}

impl std::error::Error for ArchiveError {}

type Result<T> = std::result::Result<T, ArchiveError>;

/// The same classes give the same bytes, in whatever order they come.
pub fn write<'a>(classes: impl IntoIterator<Item = &'a Class>) -> Vec<u8> {
    let mut classes: Vec<&Class> = classes.into_iter().collect();
    classes.sort_by_key(|class| class.name);
    let mut writer = Writer::default();
    // Bodies lie apart from headers, so that reading many headers touches few pages.
    let mut write_body = |body: &Body| {
        let offset = writer.bytes.len() as u32;
        body.write(&mut writer);
        offset
    };
    let mut write_bodies =
        |class: &Class| class.methods.iter().map(|method| method.body.as_ref().map(&mut write_body)).collect();
    let bodies: Vec<Vec<Option<u32>>> = classes.iter().map(|class| write_bodies(class)).collect();
    let mut index = Vec::new();
    for (class, bodies) in classes.iter().zip(bodies) {
        index.extend([writer.name_number(class.name), writer.bytes.len() as u32]);
        class.write(&mut writer);
        bodies.write(&mut writer);
        class.metadata.write(&mut writer);
    }
    let mut words = vec![u32::from_le_bytes(*MAGIC), VERSION, writer.names.len() as u32, classes.len() as u32];
    words.push(writer.bytes.len() as u32);
    for name in &writer.names {
        writer.bytes.extend_from_slice(name.as_bytes());
        words.push(writer.bytes.len() as u32);
    }
    words.into_iter().chain(index).flat_map(u32::to_le_bytes).chain(writer.bytes).collect()
}

/// A class whose methods all lack their bodies, and where to find those.
pub struct ClassHeader {
    pub class: Class,
    pub bodies: Vec<Option<BodyOffset>>,
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct BodyOffset(u32);

pub struct Archive<Bytes> {
    bytes: Bytes,
    /// The names that have been interned so far.
    names: Vec<OnceLock<Name>>,
    class_count: usize,
}

fn word(bytes: &[u8], index: usize) -> Result<usize> {
    let word = bytes.get(index * 4..).and_then(|rest| rest.first_chunk()).ok_or(ArchiveError::Damaged)?;
    Ok(u32::from_le_bytes(*word) as usize)
}

impl<Bytes: AsRef<[u8]>> Archive<Bytes> {
    /// Reads only the preamble.
    pub fn new(bytes: Bytes) -> Result<Self> {
        let all = bytes.as_ref();
        if !all.starts_with(MAGIC) {
            return Err(ArchiveError::Damaged);
        }
        let version = word(all, 1)? as u32;
        if version > VERSION {
            return Err(ArchiveError::TooNew(version));
        }
        let (name_count, class_count) = (word(all, 2)?, word(all, 3)?);
        let data_size = word(all, PREAMBLE_WORDS + name_count)?;
        let archive = Archive { names: vec![OnceLock::new(); name_count], class_count, bytes };
        let is_whole = archive.data_start() + data_size == archive.bytes.as_ref().len();
        if is_whole { Ok(archive) } else { Err(ArchiveError::Damaged) }
    }

    fn index_word(&self, class: usize) -> usize {
        PREAMBLE_WORDS + self.names.len() + 1 + class * 2
    }

    fn data_start(&self) -> usize {
        self.index_word(self.class_count) * 4
    }

    fn text(&self, number: usize) -> Result<&[u8]> {
        let bytes = self.bytes.as_ref();
        let range = word(bytes, PREAMBLE_WORDS + number)?..word(bytes, PREAMBLE_WORDS + number + 1)?;
        bytes[self.data_start()..].get(range).ok_or(ArchiveError::Damaged)
    }

    fn name(&self, number: usize) -> Result<Name> {
        let cell = self.names.get(number).ok_or(ArchiveError::Damaged)?;
        if let Some(&name) = cell.get() {
            return Ok(name);
        }
        let text = std::str::from_utf8(self.text(number)?).map_err(|_| ArchiveError::Damaged)?;
        Ok(*cell.get_or_init(|| Name::from(text)))
    }

    fn read<T: Codec>(&self, offset: usize) -> Result<T> {
        let bytes = self.bytes.as_ref().get(self.data_start() + offset..).ok_or(ArchiveError::Damaged)?;
        T::read(&mut Reader { bytes, names: &|number| self.name(number) })
    }

    /// The names of the classes, sorted.
    pub fn names(&self) -> Result<Vec<Name>> {
        (0..self.class_count).map(|class| self.name(word(self.bytes.as_ref(), self.index_word(class))?)).collect()
    }

    /// The offset of the header.
    fn find(&self, name: Name) -> Result<Option<usize>> {
        let bytes = self.bytes.as_ref();
        let (mut low, mut high) = (0, self.class_count);
        while low < high {
            let middle = low.midpoint(high);
            match self.text(word(bytes, self.index_word(middle))?)?.cmp(name.as_bytes()) {
                std::cmp::Ordering::Less => low = middle + 1,
                std::cmp::Ordering::Greater => high = middle,
                std::cmp::Ordering::Equal => return word(bytes, self.index_word(middle) + 1).map(Some),
            }
        }
        Ok(None)
    }

    pub fn contains(&self, name: Name) -> bool {
        matches!(self.find(name), Ok(Some(_)))
    }

    pub fn header(&self, name: Name) -> Result<Option<ClassHeader>> {
        let Some(offset) = self.find(name)? else { return Ok(None) };
        let (class, bodies): (Class, Vec<Option<u32>>) = self.read(offset)?;
        if bodies.len() != class.methods.len() {
            return Err(ArchiveError::Damaged);
        }
        Ok(Some(ClassHeader { class, bodies: bodies.into_iter().map(|offset| offset.map(BodyOffset)).collect() }))
    }

    pub fn body(&self, offset: BodyOffset) -> Result<Body> {
        self.read(offset.0 as usize)
    }

    /// A class with all its bodies.
    pub fn class(&self, name: Name) -> Result<Option<Class>> {
        let Some(offset) = self.find(name)? else { return Ok(None) };
        let ((mut class, bodies), metadata): ((Class, Vec<Option<u32>>), _) = self.read(offset)?;
        class.metadata = metadata;
        for (method, offset) in class.methods.iter_mut().zip(bodies) {
            method.body = offset.map(|offset| self.body(BodyOffset(offset))).transpose()?;
        }
        Ok(Some(class))
    }
}
