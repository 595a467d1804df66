//! Finding and reading source files.

use crate::encoding::{self, Encoding};
use crate::failure::{AboutFile, Failure, Result};
use crate::report::Reporter;
use scalade_syntax::{Diagnostic, FileId, Span};
use std::collections::HashSet;
use std::fs::{self, File};
use std::io::Read;
use std::os::unix::fs::MetadataExt;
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
pub fn find(arguments: &[PathBuf], first_is_script: bool) -> Result<Vec<PathBuf>> {
    let (mut found, mut seen) = (vec![], HashSet::new());
    for argument in arguments {
        let paths = match fs::metadata(argument).reading(argument)? {
            metadata if metadata.is_dir() => in_folder(argument)?,
            _ if is_source(argument) || is_script(argument) || first_is_script && found.is_empty() => {
                vec![argument.clone()]
            }
            _ => {
                let advice = "name `.scala` or `.java` files or folders, and put a program's arguments after `--`";
                return Err(Failure::Usage(format!("`{}` is not a source file: {advice}", argument.display())));
            }
        };
        for path in paths {
            if seen.insert(identity(&path).reading(&path)?) {
                found.push(path);
            }
        }
    }
    Ok(found)
}

/// The same for all the names of a file.
pub fn identity(path: &Path) -> std::io::Result<(u64, u64)> {
    fs::metadata(path).map(|metadata| (metadata.dev(), metadata.ino()))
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

pub fn load(paths: &[PathBuf], encoding: Option<Encoding>, reporter: &Reporter) -> Result<Vec<FileId>> {
    let (mut files, mut errors) = (vec![], vec![]);
    for path in paths {
        let mut bytes = vec![];
        File::open(path).and_then(|file| file.take(MAX_BYTES + 1).read_to_end(&mut bytes)).reading(path)?;
        if bytes.len() as u64 > MAX_BYTES {
            return Err(Failure::Usage(format!("`{}` is larger than 1 GiB: split it up", path.display())));
        }
        let (text, fault) = encoding::decode(bytes, encoding);
        let file = FileId::add(&path.to_string_lossy(), if fault.is_none() { clean(text) } else { text });
        files.push(file);
        errors.extend(fault.map(|(at, problem)| {
            let span = Span { file, point: at as u32, start: at as u32, end: at as u32 };
            let advice = "save the file as UTF-8, or name its encoding with `--encoding`";
            Diagnostic::error(span, format!("{problem}: {advice}"))
        }));
    }
    reporter.report(errors)?;
    Ok(files)
}

/// Takes out what editors and shells put into a source. Lines and columns stay as they are.
fn clean(mut text: String) -> String {
    if text.contains('\r') {
        text = text.replace("\r\n", "\n").replace('\r', "\n");
    }
    // The end-of-file mark of DOS editors.
    text.truncate(text.strip_suffix('\x1a').unwrap_or(&text).len());
    let header = ..header_length(&text);
    text.replace_range(header, &"\n".repeat(text[header].matches('\n').count()));
    text
}

/// A `#!` line, or the lines from `#!` to `!#`, in which a shell starts the compiler.
fn header_length(text: &str) -> usize {
    let Some(first) = text.split_inclusive('\n').next().filter(|line| is_header(line.as_bytes())) else { return 0 };
    let most_lines = if first.contains("scalade") { 2 } else { usize::MAX };
    let mut length = 0;
    for line in text.split_inclusive('\n').take(most_lines) {
        length += line.len();
        if matches!(line.trim_end(), "!#" | "::!#") {
            return length;
        }
    }
    first.len()
}

fn is_header(start: &[u8]) -> bool {
    let start = start.strip_prefix("\u{feff}".as_bytes()).unwrap_or(start);
    start.starts_with(b"#!") || start.starts_with(b"::#!")
}

/// Whether a file says that it is a script, by its name or by its first line.
pub fn is_script(path: &Path) -> bool {
    let start = || {
        let mut start = vec![];
        File::open(path).and_then(|file| file.take(8).read_to_end(&mut start)).map(|_| start)
    };
    // Looking into a pipe would take its first bytes away.
    path.is_file()
        && (path.extension().is_some_and(|extension| extension == "sc") || start().is_ok_and(|start| is_header(&start)))
}
