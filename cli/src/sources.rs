//! Finding, reading and decoding source files.

use crate::failure::{AboutFile, Failure, Result};
use crate::report::Reporter;
use scalade_syntax::{Diagnostic, FileId, Span};
use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};
use walkdir::{DirEntry, WalkDir};

/// Spans hold 32-bit offsets, and decoding may lengthen a text.
const MAX_BYTES: u64 = 1 << 30;

pub fn is_source(path: &Path) -> bool {
    is_java(path) || path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("scala"))
}

pub fn is_java(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension == "java")
}

/// The named files and the sources in the named folders, each once, in a fixed order.
pub fn find(arguments: &[PathBuf]) -> Result<Vec<PathBuf>> {
    let (mut found, mut seen) = (vec![], HashSet::new());
    for argument in arguments {
        let paths = match fs::metadata(argument).reading(argument)? {
            metadata if metadata.is_dir() => in_folder(argument)?,
            _ if is_source(argument) => vec![argument.clone()],
            _ => {
                let advice = "name `.scala` or `.java` files or folders, and put a program's arguments after `--`";
                return Err(Failure::Usage(format!("`{}` is not a source file: {advice}", argument.display())));
            }
        };
        for path in paths {
            if seen.insert(path.canonicalize().reading(&path)?) {
                found.push(path);
            }
        }
    }
    Ok(found)
}

fn in_folder(folder: &Path) -> Result<Vec<PathBuf>> {
    let is_visible = |entry: &DirEntry| entry.depth() == 0 || !entry.file_name().as_encoded_bytes().starts_with(b".");
    let mut found = vec![];
    for entry in WalkDir::new(folder).follow_links(true).sort_by_file_name().into_iter().filter_entry(is_visible) {
        match entry {
            Ok(entry) if entry.file_type().is_file() && is_source(entry.path()) => found.push(entry.into_path()),
            // A dangling link matters only if it stands for a source.
            Err(ref error)
                if let (Some(path), Some(cause)) = (error.path(), error.io_error())
                    && (is_source(path) || path.exists()) =>
            {
                return Err(Failure::io("read", path, cause));
            }
            _ => {}
        }
    }
    if found.is_empty() {
        let folder = folder.display();
        return Err(Failure::Usage(format!(
            "there is no `.scala` or `.java` file in `{folder}`: name a folder that has one"
        )));
    }
    Ok(found)
}

pub fn load(paths: &[PathBuf], reporter: &Reporter) -> Result<Vec<FileId>> {
    let (mut files, mut errors) = (vec![], vec![]);
    for path in paths {
        if fs::metadata(path).reading(path)?.len() > MAX_BYTES {
            return Err(Failure::Usage(format!("`{}` is larger than 1 GiB: split it up", path.display())));
        }
        let (text, fault) = decode(fs::read(path).reading(path)?);
        let file = FileId::add(&path.to_string_lossy(), text);
        files.push(file);
        errors.extend(fault.map(|(at, problem)| {
            let span = Span { file, point: at as u32, start: at as u32, end: at as u32 };
            Diagnostic::error(span, format!("{problem}: save the file as UTF-8"))
        }));
    }
    reporter.report(errors)?;
    Ok(files)
}

/// The text, and the place and description of the first bytes that are not text.
fn decode(mut bytes: Vec<u8>) -> (String, Option<(usize, String)>) {
    match bytes[..] {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => return (String::new(), Some((0, "this is UTF-32".into()))),
        [0xff, 0xfe, ..] => return decode_utf16(&bytes[2..], u16::from_le_bytes),
        [0xfe, 0xff, ..] => return decode_utf16(&bytes[2..], u16::from_be_bytes),
        // No program starts with a NUL among its first characters, so this is UTF-16 without a mark.
        [1..=127, 0, 1..=127, 0, ..] => return decode_utf16(&bytes, u16::from_le_bytes),
        [0, 1..=127, 0, 1..=127, ..] => return decode_utf16(&bytes, u16::from_be_bytes),
        [0xef, 0xbb, 0xbf, ..] => drop(bytes.drain(..3)),
        _ => {}
    }
    // The end-of-file mark of DOS editors.
    bytes.pop_if(|last| *last == 0x1a);
    match String::from_utf8(bytes) {
        Ok(text) => (text, None),
        Err(error) => {
            let (at, bytes) = (error.utf8_error().valid_up_to(), error.as_bytes());
            (String::from_utf8_lossy(bytes).into(), Some((at, format!("the byte 0x{:02X} is not UTF-8", bytes[at]))))
        }
    }
}

fn decode_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> (String, Option<(usize, String)>) {
    let (pairs, odd_byte) = bytes.as_chunks();
    let mut text = String::new();
    let is_whole = char::decode_utf16(pairs.iter().copied().map(unit)).all(|c| c.map(|c| text.push(c)).is_ok());
    let fault = (!is_whole || !odd_byte.is_empty()).then(|| (text.len(), "the UTF-16 text is damaged here".into()));
    (text, fault)
}
