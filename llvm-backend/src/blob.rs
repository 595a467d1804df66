//! Static data as bytes with a few addresses among them, which LLVM takes far more quickly than typed constants.

use rustc_hash::FxHashMap;
use scalade_abi::WORD;
use std::collections::BTreeMap;
use std::fmt::Write;

#[derive(Default)]
pub struct Blob {
    bytes: Vec<u8>,
    /// The constant that replaces the word at each offset.
    addresses: BTreeMap<usize, String>,
}

impl Blob {
    pub fn size(&self) -> usize {
        self.bytes.len()
    }

    pub fn bytes(&mut self, bytes: impl IntoIterator<Item = u8>) {
        self.bytes.extend(bytes);
    }

    pub fn numbers(&mut self, numbers: impl IntoIterator<Item = u32>) {
        self.bytes(numbers.into_iter().flat_map(u32::to_le_bytes));
    }

    pub fn word(&mut self, word: u64) {
        self.bytes(word.to_le_bytes());
    }

    pub fn address(&mut self, constant: String) {
        self.set_address(self.size(), constant);
        self.word(0);
    }

    pub fn set_address(&mut self, offset: usize, constant: String) {
        self.addresses.insert(offset, constant);
    }

    pub fn set_bytes(&mut self, offset: usize, bytes: &[u8]) {
        self.bytes[offset..][..bytes.len()].copy_from_slice(bytes);
    }

    pub fn pad_to(&mut self, size: usize) {
        debug_assert!(size >= self.size());
        self.bytes.resize(size, 0);
    }

    pub fn align(&mut self) {
        self.pad_to(self.size().next_multiple_of(WORD));
    }

    /// Appends the definition of a global. `kind` is its linkage and then `global` or `constant`.
    pub fn define(&self, out: &mut String, name: &str, kind: &str) {
        let (mut types, mut values, mut done) = (String::new(), String::new(), 0);
        let end = (self.size(), None);
        for (offset, address) in self.addresses.iter().map(|(offset, address)| (*offset, Some(address))).chain([end]) {
            if offset > done {
                _ = write!(types, "[{} x i8], ", offset - done);
                _ = write!(values, "[{} x i8] c\"", offset - done);
                escape(&mut values, &self.bytes[done..offset]);
                values.push_str("\", ");
            }
            if let Some(address) = address {
                types.push_str("ptr, ");
                _ = write!(values, "ptr {address}, ");
            }
            done = offset + WORD;
        }
        let (types, values) = (types.trim_end_matches(", "), values.trim_end_matches(", "));
        _ = writeln!(out, "@{name} = {kind} <{{{types}}}> <{{{values}}}>, align {WORD}");
    }
}

fn escape(out: &mut String, bytes: &[u8]) {
    for &byte in bytes {
        if byte.is_ascii_alphanumeric() {
            out.push(byte.into());
        } else {
            out.push('\\');
            out.extend([byte >> 4, byte & 15].map(|digit| char::from(b"0123456789ABCDEF"[digit as usize])));
        }
    }
}

/// Texts that end in a zero byte, each stored once.
#[derive(Default)]
pub struct Texts {
    pub blob: Blob,
    offsets: FxHashMap<String, u32>,
}

impl Texts {
    pub fn add(&mut self, text: String) -> u32 {
        *self.offsets.entry(text).or_insert_with_key(|text| {
            let offset = self.blob.size() as u32;
            self.blob.bytes(text.bytes().chain([0]));
            offset
        })
    }
}
