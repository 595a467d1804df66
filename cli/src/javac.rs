//! Compiling the Java sources with the JDK's `javac`.

use crate::failure::{AboutFile, Failure, Result};
use crate::session::Session;
use crate::sources;
use scalade_syntax::{Diagnostic, FileId, Span};
use std::collections::HashMap;
use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use tempfile::TempDir;

/// Class files in a scratch folder.
pub struct Classes(TempDir);

impl Classes {
    pub fn folder(&self) -> PathBuf {
        self.0.path().join("classes")
    }
}

/// The sources see these jars, and then the user's class path.
pub fn compile(session: &Session, jars: &[&[u8]]) -> Result<Classes> {
    let classes = Classes(tempfile::tempdir().writing(&std::env::temp_dir())?);
    let write = |path: PathBuf, bytes: &[u8]| {
        path.parent().map_or(Ok(()), fs::create_dir_all).and_then(|()| fs::write(&path, bytes)).writing(&path)?;
        Ok(path)
    };
    let mut class_path = vec![];
    for (number, jar) in jars.iter().enumerate() {
        class_path.push(write(classes.0.path().join(format!("{number}.jar")), jar)?.into_os_string());
    }
    class_path.extend(session.options.classpath().into_iter().map(OsString::from));
    // Copies are in a known encoding, and have paths that `javac` cannot take for options.
    let mut copies = vec![];
    for (number, (path, &file)) in session.paths.iter().zip(&session.files).enumerate() {
        if let Some(name) = path.file_name().filter(|_| sources::is_java(path)) {
            copies.push((write(classes.0.path().join(number.to_string()).join(name), file.text().as_bytes())?, file));
        }
    }
    fs::create_dir(classes.folder()).writing(&classes.folder())?;

    let mut javac = Command::new(session.jdk.tool("javac"));
    javac.args(["-J-Duser.language=en", "-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC", "-encoding", "UTF-8"]);
    javac.args(["-g", "-nowarn", "-proc:none", "-sourcepath", "", "-d"]).arg(classes.folder());
    javac.arg("-classpath").arg(class_path.join(":".as_ref())).args(copies.iter().map(|(path, _)| path));
    let home = session.jdk.home().display();
    let missing = |_| Failure::Usage(format!("Java sources need `javac`, which `{home}` lacks: install a full JDK"));
    let output = javac.output().map_err(missing)?;
    if output.status.success() {
        return Ok(classes);
    }
    let complaint = String::from_utf8_lossy(&output.stderr);
    Err(match errors(&complaint, &copies.iter().map(|(path, file)| (path.as_path(), *file)).collect()) {
        errors if errors.is_empty() => Failure::Program(format!("`javac` failed: {}", complaint.trim())),
        errors => session.reporter.fail(errors),
    })
}

/// Each error is `path:line: error: text`, the source line, a caret under the place, and indented details.
fn errors(complaint: &str, files: &HashMap<&Path, FileId>) -> Vec<Diagnostic> {
    let lines: Vec<_> = complaint.lines().collect();
    let error_at = |index: usize| {
        let (place, message) = lines[index].split_once(": error: ")?;
        let (path, line) = place.rsplit_once(':')?;
        let column = lines.get(index + 2).and_then(|caret| caret.find('^')).unwrap_or(0) as u32 + 1;
        let error = Diagnostic::error(Span::at(*files.get(Path::new(path))?, line.parse().ok()?, column), message);
        let details = lines.iter().skip(index + 3).take_while(|detail| detail.starts_with(' '));
        Some(details.map(|detail| detail.trim()).fold(error, Diagnostic::with_note))
    };
    (0..lines.len()).filter_map(error_at).collect()
}
