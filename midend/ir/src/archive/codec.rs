//! The binary form of numbers, names and sequences.

use super::{ArchiveError::Damaged, Result};
use crate::Name;
use crate::text::Keyword;
use rustc_hash::FxHashMap;
use std::sync::Arc;

#[derive(Default)]
pub(super) struct Writer {
    pub bytes: Vec<u8>,
    pub names: Vec<Name>,
    numbers: FxHashMap<Name, u32>,
}

impl Writer {
    pub fn name_number(&mut self, name: Name) -> u32 {
        *self.numbers.entry(name).or_insert_with(|| {
            self.names.push(name);
            self.names.len() as u32 - 1
        })
    }

    fn sequence<T: Codec>(&mut self, items: &[T]) {
        items.len().write(self);
        items.iter().for_each(|item| item.write(self));
    }
}

pub(super) struct Reader<'a> {
    pub bytes: &'a [u8],
    pub names: &'a dyn Fn(usize) -> Result<Name>,
}

pub(super) trait Codec: Sized {
    fn write(&self, writer: &mut Writer);
    fn read(reader: &mut Reader) -> Result<Self>;
}

/// LEB128.
impl Codec for u64 {
    fn write(&self, writer: &mut Writer) {
        let mut rest = *self;
        while rest >= 0x80 {
            writer.bytes.push(rest as u8 | 0x80);
            rest >>= 7;
        }
        writer.bytes.push(rest as u8);
    }

    #[inline]
    fn read(reader: &mut Reader) -> Result<u64> {
        let (mut number, mut shift) = (0, 0);
        while shift < u64::BITS {
            let byte = *reader.bytes.split_off_first().ok_or(Damaged)?;
            number |= u64::from(byte & 0x7f) << shift;
            if byte < 0x80 {
                return Ok(number);
            }
            shift += 7;
        }
        Err(Damaged)
    }
}

/// Zigzag, so that small negative numbers are short.
impl Codec for i64 {
    fn write(&self, writer: &mut Writer) {
        (((self << 1) ^ (self >> 63)) as u64).write(writer);
    }

    fn read(reader: &mut Reader) -> Result<i64> {
        u64::read(reader).map(|number| (number >> 1) as i64 ^ -(number as i64 & 1))
    }
}

macro_rules! narrow_integers {
    ($($narrow:ty as $wide:ty),*) => {$(
        impl Codec for $narrow {
            fn write(&self, writer: &mut Writer) {
                (*self as $wide).write(writer);
            }

            #[inline]
            fn read(reader: &mut Reader) -> Result<Self> {
                <$wide>::read(reader)?.try_into().map_err(|_| Damaged)
            }
        }
    )*};
}

narrow_integers!(u8 as u64, u16 as u64, u32 as u64, usize as u64, i32 as i64);

impl<K: Keyword> Codec for K {
    fn write(&self, writer: &mut Writer) {
        self.position().write(writer);
    }

    fn read(reader: &mut Reader) -> Result<K> {
        K::WORDS.get(usize::read(reader)?).map(|&(item, _)| item).ok_or(Damaged)
    }
}

impl Codec for Name {
    fn write(&self, writer: &mut Writer) {
        writer.name_number(*self).write(writer);
    }

    fn read(reader: &mut Reader) -> Result<Name> {
        (reader.names)(usize::read(reader)?)
    }
}

impl<T: Codec> Codec for Vec<T> {
    fn write(&self, writer: &mut Writer) {
        writer.sequence(self);
    }

    fn read(reader: &mut Reader) -> Result<Self> {
        let count = usize::read(reader)?;
        let mut items = Vec::with_capacity(count.min(reader.bytes.len()));
        for _ in 0..count {
            items.push(T::read(reader)?);
        }
        Ok(items)
    }
}

impl<T: Codec> Codec for Arc<[T]> {
    fn write(&self, writer: &mut Writer) {
        writer.sequence(self);
    }

    fn read(reader: &mut Reader) -> Result<Self> {
        Vec::read(reader).map(Arc::from)
    }
}

impl<T: Codec> Codec for Option<T> {
    fn write(&self, writer: &mut Writer) {
        writer.sequence(self.as_slice());
    }

    fn read(reader: &mut Reader) -> Result<Self> {
        match u64::read(reader)? {
            0 => Ok(None),
            1 => T::read(reader).map(Some),
            _ => Err(Damaged),
        }
    }
}

impl<A: Codec, B: Codec> Codec for (A, B) {
    fn write(&self, writer: &mut Writer) {
        self.0.write(writer);
        self.1.write(writer);
    }

    fn read(reader: &mut Reader) -> Result<Self> {
        Ok((A::read(reader)?, B::read(reader)?))
    }
}
