//! The bytes of a source as text.

use encoding_rs::{DecoderResult, UTF_8, UTF_16BE, UTF_16LE};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Encoding {
    /// The web's standard, which `encoding_rs` follows, takes this for Windows-1252.
    Latin1,
    Web(&'static encoding_rs::Encoding),
}

impl Encoding {
    /// Takes the names of the IANA, and Java's own.
    pub fn parse(name: &str) -> Result<Encoding, &'static str> {
        let name = name.to_lowercase();
        let label = match &name.replace(['-', '_'], "")[..] {
            "iso88591" | "88591" | "latin1" | "l1" => return Ok(Encoding::Latin1),
            "utf16" => "utf-16be".into(),
            "macroman" => "macintosh".into(),
            "cp932" => "shift_jis".into(),
            "cp936" | "ms936" => "gbk".into(),
            "cp949" | "ms949" => "euc-kr".into(),
            "cp950" | "ms950" => "big5".into(),
            _ => name,
        };
        let find = |label: &str| encoding_rs::Encoding::for_label_no_replacement(label.as_bytes());
        let found = find(&label).or_else(|| find(&label.replace('_', "-")));
        found.map(Encoding::Web).ok_or("expected an encoding such as UTF-8, ISO-8859-1, windows-1252, Shift_JIS or GBK")
    }
}

/// The text, and the place and description of the first bytes that are not text.
pub fn decode(bytes: Vec<u8>, given: Option<Encoding>) -> (String, Option<(usize, String)>) {
    let (encoding, mark) = match (&bytes[..], given) {
        ([0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..], _) => {
            return (String::new(), Some((0, "UTF-32 cannot be read".into())));
        }
        _ if let Some(marked) = encoding_rs::Encoding::for_bom(&bytes) => marked,
        // No program has a NUL among its first characters, so this is UTF-16 without a mark.
        ([1..=127, 0, 1..=127, 0, ..], _) => (UTF_16LE, 0),
        ([0, 1..=127, 0, 1..=127, ..], _) => (UTF_16BE, 0),
        (_, Some(Encoding::Latin1)) => return (encoding_rs::mem::decode_latin1(&bytes).into(), None),
        (_, Some(Encoding::Web(encoding))) => (encoding, 0),
        (_, None) => (UTF_8, 0),
    };
    let bytes = &bytes[mark..];
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let mut text = String::with_capacity(decoder.max_utf8_buffer_length_without_replacement(bytes.len()).unwrap_or(0));
    match decoder.decode_to_string_without_replacement(bytes, &mut text, true) {
        (DecoderResult::Malformed(length, after), read) => {
            let byte = bytes[read - usize::from(length + after)];
            let problem = format!("the byte 0x{byte:02X} is not {}", encoding.name());
            (encoding.decode_without_bom_handling(bytes).0.into(), Some((text.len(), problem)))
        }
        _ => (text, None),
    }
}
