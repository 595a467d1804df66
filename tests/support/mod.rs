//! Running the compiler from a test.

use assert_cmd::Command;
use std::time::Duration;

/// The compiler, or the one that `SCALADE` names, with a cache under `target`.
pub fn scalade() -> Command {
    let mut command = Command::new(std::env::var_os("SCALADE").unwrap_or(env!("CARGO_BIN_EXE_scalade").into()));
    command.env("SCALADE_CACHE", concat!(env!("CARGO_TARGET_TMPDIR"), "/cache")).env("LC_ALL", "C.UTF-8");
    command.timeout(Duration::from_mins(5));
    command
}

pub fn text(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).into_owned()
}
