//! Joins the program's objects and the runtime through the system's C compiler.

use crate::{Collector, Error, Machine, Options, foreign};
use scalade_link::Program;
use std::io::ErrorKind;
use std::path::Path;
use std::process::Command;

/// The quickest linker that is installed, if it beats the default.
fn quick_linker() -> Option<&'static str> {
    let path = std::env::var_os("PATH")?;
    let is_installed =
        |name: &&str| std::env::split_paths(&path).any(|folder| folder.join(format!("ld.{name}")).exists());
    ["gold", "lld", "mold"].into_iter().find(is_installed)
}

pub fn link(program: &Program, objects: &[Vec<u8>], options: &Options, output: &Path) -> Result<(), Error> {
    let folder = tempfile::tempdir()?;
    let [linker, linker_package, libc_package] = options.machine.toolchain();
    let mut cc = Command::new(linker);
    // An absolute path cannot be taken for an option.
    cc.arg("-o").arg(std::path::absolute(output)?);
    for (index, object) in objects.iter().map(Vec::as_slice).chain([options.machine.runtime()?]).enumerate() {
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
        cc.arg("-no-pie").args(options.is_static.then_some("-static"));
    }
    cc.args(foreign::library_arguments(program));
    cc.args(["-fno-use-linker-plugin", "-pthread", "-Wl,--gc-sections,--eh-frame-hdr,--as-needed"]);
    cc.args(options.debug.is_none().then_some("-Wl,--strip-debug"));
    cc.args(quick_linker().filter(|_| options.machine == Machine::X86_64).map(|name| format!("-fuse-ld={name}")));
    cc.args((options.collector == Collector::Boehm).then_some("-l:libgc.a")).arg("-lm");
    let outcome = cc.env("LC_ALL", "C").output().map_err(|error| match error.kind() {
        ErrorKind::NotFound => {
            Error::MissingTool(format!("there is no `{linker}` to link with: install {linker_package}"))
        }
        _ => Error::Io(error),
    })?;
    let complaint = String::from_utf8_lossy(&outcome.stderr);
    match outcome.status.success() {
        true => Ok(()),
        false if ["No space left on device", "Disk quota exceeded"].iter().any(|it| complaint.contains(it)) => {
            Err(Error::MissingTool(format!("`{linker}` cannot write the program: no space is left on the disk")))
        }
        false if let Some(problem) = foreign::explain(program, &complaint) => Err(Error::Unresolved(problem)),
        false if complaint.contains("libgc.a") && !complaint.contains("libgc.a(") => {
            let suffix = if options.machine == Machine::Aarch64 { ":arm64" } else { "" };
            Err(Error::MissingTool(format!("the Boehm collector is not installed: install libgc-dev{suffix}")))
        }
        false
            if ["crt1.o", "find -lc", "find -lm"].iter().any(|it| complaint.contains(it))
                && !complaint.contains("undefined") =>
        {
            Err(Error::MissingTool(format!("`{linker}` cannot find the C library: install {libc_package}")))
        }
        false => Err(Error::Internal(format!("`{linker}` could not link the program:\n{complaint}"))),
    }
}
