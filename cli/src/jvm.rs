//! The JVM target.

use crate::commands::Program;
use crate::failure::{Failure, Result};
use crate::session::Session;
use scalade_ir::Name;
use std::path::Path;
use std::process::Command;

pub fn build(_: &Session, _: &Program, _: Option<Name>, _: &Path) -> Result<()> {
    Err(Failure::usage("the JVM target is not implemented yet"))
}

/// Output is UTF-8 in any locale, as that of a native program is.
pub fn launcher(session: &Session, jar: &Path) -> Command {
    let mut java = Command::new(session.jdk.tool("java"));
    java.args(["file", "stdout", "stderr"].map(|stream| format!("-D{stream}.encoding=UTF-8"))).arg("-jar").arg(jar);
    java
}
