//! Joins the program's objects and the runtime through the system's C compiler.

use crate::{Collector, Error, foreign};
use scalade_link::Program;
use std::io::ErrorKind;
use std::path::Path;
use std::process::Command;

const RUNTIME: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/runtime.o"));

/// The quickest linker that is installed, if it beats the default.
fn quick_linker() -> Option<&'static str> {
    let path = std::env::var_os("PATH")?;
    let is_installed =
        |name: &&str| std::env::split_paths(&path).any(|folder| folder.join(format!("ld.{name}")).exists());
    ["gold", "lld", "mold"].into_iter().find(is_installed)
}

pub fn link(program: &Program, objects: &[Vec<u8>], collector: Collector, output: &Path) -> Result<(), Error> {
    let folder = tempfile::tempdir()?;
    let mut cc = Command::new("cc");
    // An absolute path cannot be taken for an option.
    cc.arg("-o").arg(std::path::absolute(output)?);
    for (index, object) in objects.iter().map(Vec::as_slice).chain([RUNTIME]).enumerate() {
        let path = folder.path().join(format!("{index}.o"));
        std::fs::write(&path, object)?;
        cc.arg(path);
    }
    if program.foreign.is_shared_library() {
        let script = folder.path().join("exports");
        std::fs::write(&script, foreign::version_script(program))?;
        // Its threads and its heap outlive a `dlclose`.
        cc.args(["-shared", "-Wl,-z,defs,-z,nodelete,--version-script", "-Xlinker"]).arg(script);
    } else {
        cc.arg("-no-pie");
    }
    cc.args(foreign::library_arguments(program));
    cc.args(["-fno-use-linker-plugin", "-pthread", "-Wl,--gc-sections,--strip-debug,--eh-frame-hdr,--as-needed"]);
    cc.args(quick_linker().map(|name| format!("-fuse-ld={name}")));
    cc.args((collector == Collector::Boehm).then_some("-l:libgc.a")).arg("-lm");
    let outcome = cc.env("LC_ALL", "C").output().map_err(|error| match error.kind() {
        ErrorKind::NotFound => {
            Error::MissingTool("there is no `cc` to link with: install a C compiler, such as gcc".into())
        }
        _ => Error::Io(error),
    })?;
    let complaint = String::from_utf8_lossy(&outcome.stderr);
    match outcome.status.success() {
        true => Ok(()),
        false if let Some(problem) = foreign::explain(program, &complaint) => Err(Error::Unresolved(problem)),
        false if complaint.contains("libgc.a") && !complaint.contains("libgc.a(") => {
            Err(Error::MissingTool("the Boehm collector is not installed: install libgc-dev".into()))
        }
        false if complaint.contains("crt1.o") && !complaint.contains("undefined") => {
            Err(Error::MissingTool("`cc` cannot find the C library: install libc6-dev".into()))
        }
        false => Err(Error::Internal(format!("`cc` could not link the program:\n{complaint}"))),
    }
}
