//! Writing a file so that it is either complete or untouched.

use crate::failure::{AboutFile, Failure, Result};
use crate::interrupt::{self, Guard, Leftover};
use crate::progress;
use std::fs::{self, File, Permissions};
use std::io::{self, Write};
use std::os::unix::fs::PermissionsExt;
use std::path::Path;
use tempfile::TempDir;

pub const SCRATCH_PREFIX: &str = ".scalade-";

/// A private folder that is removed when it is dropped, or when the command is interrupted.
pub struct Scratch {
    folder: TempDir,
    _guard: Guard,
}

impl Scratch {
    pub fn new() -> Result<Scratch> {
        let parent = std::env::temp_dir();
        Scratch::inside(&parent).map_err(|error| Failure::io("write in", &parent, &error))
    }

    pub fn inside(parent: &Path) -> io::Result<Scratch> {
        interrupt::listen();
        let private = Permissions::from_mode(0o700);
        let folder = tempfile::Builder::new().prefix(SCRATCH_PREFIX).permissions(private).tempdir_in(parent);
        // The error's own text would name the scratch folder.
        let folder = folder.map_err(|error| io::Error::from(error.kind()))?;
        Ok(Scratch { _guard: interrupt::guard(Leftover::Folder(folder.path().to_owned())), folder })
    }

    pub fn path(&self) -> &Path {
        self.folder.path()
    }
}

/// Lets `make` write a file in a scratch folder, and moves it to `path` if that succeeds. `-` is standard output.
pub fn replace(path: &Path, make: impl FnOnce(&Path) -> Result<()>) -> Result<()> {
    if path.is_dir() {
        return Err(Failure::Usage(format!("`{}` is a folder: name a file for the output", path.display())));
    }
    // A device or a pipe is written to and a link is followed, where renaming would replace them.
    let is_stdout = path == "-";
    let is_stream = is_stdout || fs::metadata(path).is_ok_and(|metadata| !metadata.is_file());
    let target = path.canonicalize().or_else(|_| std::path::absolute(path)).writing(path)?;
    let scratch = match target.parent().filter(|_| !is_stream) {
        Some(folder) => fs::create_dir_all(folder).and_then(|()| Scratch::inside(folder)).writing(path)?,
        None => Scratch::new()?,
    };
    let made = scratch.path().join("out");
    make(&made).map_err(|failure| match failure {
        Failure::Usage(text) => Failure::Usage(text.replace(&*made.to_string_lossy(), &path.to_string_lossy())),
        other => other,
    })?;
    if !is_stream {
        return fs::rename(&made, target).writing(path);
    }
    let bytes = fs::read(&made).reading(&made)?;
    match is_stdout {
        true => print(&bytes),
        false => File::create(path).and_then(|stream| pour(stream, &bytes)).writing(path),
    }
}

pub fn print(bytes: &[u8]) -> Result<()> {
    progress::aside(|| pour(io::stdout(), bytes)).map_err(|error| Failure::io("write", "-".as_ref(), &error))
}

/// Text with colours, which only a terminal gets.
pub fn print_styled(text: &str) -> Result<()> {
    match anstream::AutoStream::choice(&io::stdout()) {
        anstream::ColorChoice::Never => print(anstream::adapter::strip_str(text).to_string().as_bytes()),
        _ => print(text.as_bytes()),
    }
}

/// A reader that has gone away is no failure.
fn pour(mut stream: impl Write, bytes: &[u8]) -> io::Result<()> {
    match stream.write_all(bytes).and_then(|()| stream.flush()) {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        other => other,
    }
}
