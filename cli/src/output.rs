//! Writing a file so that it is either complete or untouched.

use crate::failure::{AboutFile, Failure, Result};
use std::fs::{self, File};
use std::io;
use std::path::Path;

pub const SCRATCH_PREFIX: &str = ".scalade-";

/// Lets `make` write a file in a scratch folder, and moves it to `path` if that succeeds. `-` is standard output.
pub fn replace(path: &Path, make: impl FnOnce(&Path) -> Result<()>) -> Result<()> {
    if path.is_dir() {
        return Err(Failure::Usage(format!("`{}` is a folder: name a file with `-o`", path.display())));
    }
    // A device or a pipe is written to and a link is followed, where renaming would replace them.
    let is_stdout = path == "-";
    let is_stream = is_stdout || fs::metadata(path).is_ok_and(|metadata| !metadata.is_file());
    let target = path.canonicalize().or_else(|_| std::path::absolute(path)).writing(path)?;
    let folder = target.parent().filter(|_| !is_stream).map_or_else(std::env::temp_dir, Path::to_owned);
    fs::create_dir_all(&folder).writing(path)?;
    let scratch = tempfile::Builder::new().prefix(SCRATCH_PREFIX).tempdir_in(folder).writing(path)?;
    let made = scratch.path().join("out");
    make(&made)?;
    if !is_stream {
        return fs::rename(&made, target).writing(path);
    }
    let mut made = File::open(&made).reading(&made)?;
    let copied = match is_stdout {
        true => io::copy(&mut made, &mut io::stdout()),
        false => File::create(path).and_then(|mut stream| io::copy(&mut made, &mut stream)),
    };
    match copied {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error).writing(path),
        _ => Ok(()),
    }
}
