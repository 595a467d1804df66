//! The manifest of a jar.

use crate::support;
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};

pub const FILE: &str = "META-INF/MANIFEST.MF";
const LINE_WIDTH: usize = 72;

#[derive(Default)]
pub struct Manifest<'a> {
    pub is_program: bool,
    pub is_multi_release: bool,
    /// Absolute, or relative to the jar. Those of folders end with a slash.
    pub class_path: &'a [PathBuf],
}

impl Manifest<'_> {
    pub fn text(&self) -> String {
        let mut headers = vec!["Manifest-Version: 1.0".to_owned(), "Created-By: Scalade".to_owned()];
        if self.is_program {
            headers.push(format!("Main-Class: {}", support::LAUNCHER.replace('/', ".")));
        }
        if self.is_multi_release {
            headers.push("Multi-Release: true".to_owned());
        }
        if !self.class_path.is_empty() {
            let urls: Vec<String> = self.class_path.iter().map(|path| url(path)).collect();
            headers.push(format!("Class-Path: {}", urls.join(" ")));
        }
        headers.iter().map(|header| folded(header)).collect::<String>() + "\r\n"
    }
}

/// Escapes all that could end the path or the header, or start a scheme.
fn url(path: &Path) -> String {
    let escape = |&byte: &u8| match byte {
        _ if byte.is_ascii_alphanumeric() || b"/.-_".contains(&byte) => char::from(byte).to_string(),
        _ => format!("%{byte:02X}"),
    };
    path.as_os_str().as_bytes().iter().map(escape).collect()
}

/// The header is ASCII.
fn folded(header: &str) -> String {
    let lines: Vec<_> = header.as_bytes().chunks(LINE_WIDTH - 1).map(String::from_utf8_lossy).collect();
    lines.join("\r\n ") + "\r\n"
}
