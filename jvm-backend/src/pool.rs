//! The constant pool of one class file (JVMS 4.4).

use rustc_hash::{FxHashMap, FxHashSet};
use scalade_ir::{ArrayBase, FieldRef, Name, Signature, Ty};

/// The most bytes in a text, and the most entries in a pool.
pub const LIMIT: usize = 0xffff;

const UTF8: u8 = 1;
const INTEGER: u8 = 3;
const FLOAT: u8 = 4;
const LONG: u8 = 5;
const DOUBLE: u8 = 6;
const CLASS: u8 = 7;
const STRING: u8 = 8;
const FIELD: u8 = 9;
const METHOD: u8 = 10;
const INTERFACE_METHOD: u8 = 11;
const NAME_AND_TYPE: u8 = 12;

/// Big-endian output.
pub trait Put {
    fn u16(&mut self, number: u16);
    fn u32(&mut self, number: u32);
}

impl Put for Vec<u8> {
    fn u16(&mut self, number: u16) {
        self.extend(number.to_be_bytes());
    }

    fn u32(&mut self, number: u32) {
        self.extend(number.to_be_bytes());
    }
}

#[derive(Default)]
pub struct Pool {
    bytes: Vec<u8>,
    /// The highest index in use.
    last: usize,
    /// The index of each entry, by its bytes.
    indices: FxHashMap<Box<[u8]>, u16>,
    classes: FxHashMap<Ty, u16>,
    has_long_text: bool,
    /// Every class that an entry names, also in a descriptor.
    pub mentioned: FxHashSet<Name>,
}

impl Pool {
    /// Ends the entry that begins at `start` in `bytes`, or drops it for an equal one.
    fn finish_entry(&mut self, start: usize) -> u16 {
        let entry = &self.bytes[start..];
        if let Some(&index) = self.indices.get(entry) {
            self.bytes.truncate(start);
            return index;
        }
        let index = (self.last + 1) as u16;
        self.last += if matches!(entry[0], LONG | DOUBLE) { 2 } else { 1 };
        self.indices.insert(entry.into(), index);
        index
    }

    fn entry(&mut self, tag: u8, content: &[u8]) -> u16 {
        let start = self.bytes.len();
        self.bytes.push(tag);
        self.bytes.extend(content);
        self.finish_entry(start)
    }

    fn pair(&mut self, tag: u8, first: u16, second: u16) -> u16 {
        self.entry(tag, [first.to_be_bytes(), second.to_be_bytes()].as_flattened())
    }

    /// Modified UTF-8: each UTF-16 unit on its own, and two bytes for zero.
    pub fn units(&mut self, units: impl Iterator<Item = u16>) -> u16 {
        let start = self.bytes.len();
        self.bytes.extend([UTF8, 0, 0]);
        for unit in units {
            let low = |shift: u16| 0x80 | (unit >> shift) as u8 & 0x3f;
            match unit {
                1..0x80 => self.bytes.push(unit as u8),
                ..0x800 => self.bytes.extend([0xc0 | (unit >> 6) as u8, low(0)]),
                _ => self.bytes.extend([0xe0 | (unit >> 12) as u8, low(6), low(0)]),
            }
        }
        let length = self.bytes.len() - start - 3;
        self.has_long_text |= length > LIMIT;
        self.bytes[start + 1..start + 3].copy_from_slice(&(length as u16).to_be_bytes());
        self.finish_entry(start)
    }

    pub fn text(&mut self, text: &str) -> u16 {
        self.units(text.encode_utf16())
    }

    pub fn string(&mut self, units: &[u16]) -> u16 {
        let text = self.units(units.iter().copied());
        self.entry(STRING, &text.to_be_bytes())
    }

    pub fn int(&mut self, number: i32) -> u16 {
        self.entry(INTEGER, &number.to_be_bytes())
    }

    pub fn long(&mut self, number: i64) -> u16 {
        self.entry(LONG, &number.to_be_bytes())
    }

    pub fn float(&mut self, bits: u32) -> u16 {
        self.entry(FLOAT, &bits.to_be_bytes())
    }

    pub fn double(&mut self, bits: u64) -> u16 {
        self.entry(DOUBLE, &bits.to_be_bytes())
    }

    fn describe(&mut self, ty: Ty, text: &mut String) {
        if let Ty::Class(name) | Ty::Array(ArrayBase::Class(name), _) = ty {
            self.mentioned.insert(name);
        }
        ty.write_descriptor(text);
    }

    pub fn field_descriptor(&mut self, ty: Ty) -> u16 {
        let mut text = String::new();
        self.describe(ty, &mut text);
        self.text(&text)
    }

    pub fn method_descriptor(&mut self, signature: &Signature) -> u16 {
        let mut text = String::with_capacity(128);
        text.push('(');
        signature.params.iter().for_each(|&param| self.describe(param, &mut text));
        text.push(')');
        self.describe(signature.result, &mut text);
        self.text(&text)
    }

    /// A class or an array type.
    pub fn class(&mut self, ty: Ty) -> u16 {
        if let Some(&index) = self.classes.get(&ty) {
            return index;
        }
        let name = match ty {
            Ty::Class(name) => {
                self.mentioned.insert(name);
                self.text(&name)
            }
            _ => self.field_descriptor(ty),
        };
        let index = self.entry(CLASS, &name.to_be_bytes());
        self.classes.insert(ty, index);
        index
    }

    fn member(&mut self, tag: u8, class: Ty, name: Name, descriptor: u16) -> u16 {
        let (class, name) = (self.class(class), self.text(&name));
        let name_and_type = self.pair(NAME_AND_TYPE, name, descriptor);
        self.pair(tag, class, name_and_type)
    }

    pub fn field(&mut self, field: FieldRef) -> u16 {
        let descriptor = self.field_descriptor(field.ty);
        self.member(FIELD, Ty::Class(field.class), field.name, descriptor)
    }

    pub fn method(&mut self, class: Ty, is_interface: bool, signature: &Signature) -> u16 {
        let descriptor = self.method_descriptor(signature);
        self.member(if is_interface { INTERFACE_METHOD } else { METHOD }, class, signature.name, descriptor)
    }

    pub fn generic_signature(&mut self, text: &str) -> u16 {
        // A class type starts with `L` after a delimiter, or after the letters of primitive types.
        for piece in text.split([';', '<', '>', ':', '(', ')', '.']) {
            let class = piece.trim_start_matches(|letter| "[+-*^ZBSCIJFD".contains(letter)).strip_prefix('L');
            self.mentioned.extend(class.map(Name::from));
        }
        self.text(text)
    }

    /// Fails with the limit that the pool exceeds.
    pub fn write(&self, out: &mut Vec<u8>) -> Result<(), &'static str> {
        if self.has_long_text {
            return Err("has a name or signature of more than 65535 bytes, which the JVM cannot load: shorten it");
        }
        if self.last >= LIMIT {
            return Err("has more than the 65535 constants that the JVM allows: split it");
        }
        out.u16(self.last as u16 + 1);
        out.extend(&self.bytes);
        Ok(())
    }
}
