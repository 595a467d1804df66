//! Searches in text, and Unicode's tables.

use crate::object::Array;
use alloc::string::String;
use alloc::vec::Vec;
use unicode_normalization::UnicodeNormalization;
use unicode_script::UnicodeScript;

#[unsafe(no_mangle)]
extern "C" fn scalade_chars_equal(a: Array<u16>, a_at: i32, b: Array<u16>, b_at: i32, count: i32) -> bool {
    let run = |array: Array<u16>, at| unsafe { core::slice::from_raw_parts(array.pointer(at), count as usize) };
    run(a, a_at) == run(b, b_at)
}

#[unsafe(no_mangle)]
extern "C" fn scalade_find_char(chars: Array<u16>, from: i32, until: i32, unit: u32) -> i32 {
    let run = unsafe { core::slice::from_raw_parts(chars.pointer(from), (until - from) as usize) };
    // A whole group is compared at once, since its test has no early exit.
    let lacks = |group: &&[u16; 16]| !group.iter().fold(false, |found, &each| found | (each == unit as u16));
    let skipped = run.as_chunks().0.iter().take_while(lacks).count() * 16;
    run[skipped..].iter().position(|&each| each == unit as u16).map_or(-1, |at| from + (skipped + at) as i32)
}

#[unsafe(no_mangle)]
extern "C" fn scalade_general_category(code_point: u32) -> i32 {
    /// In the order of `Character.getType`, which leaves 17 out.
    const CATEGORIES: &[u8; 62] = b"CnLuLlLtLmLoMnMeMcNdNlNoZsZlZpCcCf--CoCsPdPsPePcPoSmScSkSoPiPf";
    let category = |character| unicode_general_category::get_general_category(character).abbreviation();
    let category = char::from_u32(code_point).map_or("Cs", category);
    CATEGORIES.chunks(2).position(|known| known == category.as_bytes()).unwrap_or(0) as i32
}

#[unsafe(no_mangle)]
extern "C" fn scalade_is_alphabetic(code_point: u32) -> bool {
    char::from_u32(code_point).is_some_and(char::is_alphabetic)
}

#[unsafe(no_mangle)]
extern "C" fn scalade_is_lowercase(code_point: u32) -> bool {
    char::from_u32(code_point).is_some_and(char::is_lowercase)
}

#[unsafe(no_mangle)]
extern "C" fn scalade_is_uppercase(code_point: u32) -> bool {
    char::from_u32(code_point).is_some_and(char::is_uppercase)
}

fn pack(characters: impl DoubleEndedIterator<Item = char>) -> u64 {
    characters.rev().fold(0, |packed, character| packed << 21 | u64::from(character))
}

#[unsafe(no_mangle)]
extern "C" fn scalade_upper_case(code_point: u32) -> u64 {
    char::from_u32(code_point).map_or(code_point.into(), |character| pack(character.to_uppercase()))
}

#[unsafe(no_mangle)]
extern "C" fn scalade_lower_case(code_point: u32) -> u64 {
    char::from_u32(code_point).map_or(code_point.into(), |character| pack(character.to_lowercase()))
}

#[unsafe(no_mangle)]
extern "C" fn scalade_script_name(code_point: u32, mut name: Array<u8>) -> i32 {
    name.fill_from(char::from_u32(code_point).map_or("Unknown", |character| character.script().full_name()).as_bytes())
}

#[unsafe(no_mangle)]
extern "C" fn scalade_block_name(code_point: u32, mut name: Array<u8>) -> i32 {
    let block = match code_point {
        0xd800..0xdb80 => Some(unicode_blocks::HIGH_SURROGATES),
        0xdb80..0xdc00 => Some(unicode_blocks::HIGH_PRIVATE_USE_SURROGATES),
        0xdc00..0xe000 => Some(unicode_blocks::LOW_SURROGATES),
        _ => char::from_u32(code_point).and_then(unicode_blocks::find_unicode_block),
    };
    block.map_or(0, |block| name.fill_from(block.name().as_bytes()))
}

#[unsafe(no_mangle)]
extern "C" fn scalade_directionality(code_point: u32) -> i32 {
    use unicode_bidi::BidiClass::*;
    let classes = [L, R, AL, EN, ES, ET, AN, CS, NSM, BN, B, S, WS, ON, LRE, LRO, RLE, RLO, PDF, LRI, RLI, FSI, PDI];
    let class = char::from_u32(code_point).map_or(L, unicode_bidi::bidi_class);
    classes.iter().position(|&known| known == class).map_or(-1, |position| position as i32)
}

#[unsafe(no_mangle)]
extern "C" fn scalade_normalise(mut text: Array<u16>, form: i32, mut result: Array<u16>) -> i32 {
    let text = String::from_utf16_lossy(text.elements());
    let normal: String = match form {
        0 => text.nfd().collect(),
        1 => text.nfc().collect(),
        2 => text.nfkd().collect(),
        _ => text.nfkc().collect(),
    };
    result.fill_from(&normal.encode_utf16().collect::<Vec<_>>())
}
