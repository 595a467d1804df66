//! Writes a stub for each function of LLVM's C interface, which jumps through a table that `src/llvm.rs` fills.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

const PREFIX: &str = "LLVM_SYS_191_PREFIX";

fn output_of(command: &mut Command) -> Option<String> {
    let output = command.output().ok().filter(|output| output.status.success())?;
    Some(String::from_utf8(output.stdout).ok()?.trim().to_owned())
}

pub fn write(out: &Path) {
    println!("cargo::rerun-if-env-changed={PREFIX}");
    let chosen = env::var_os(PREFIX).map(|prefix| Path::new(&prefix).join("bin/llvm-config"));
    let mut candidates =
        chosen.into_iter().chain(["llvm-config-19", "llvm-config19", "llvm-config"].map(PathBuf::from));
    let with_version = |config| Some((output_of(Command::new(&config).arg("--version"))?, config));
    let found = candidates.find_map(|config| with_version(config).filter(|(version, _)| version.starts_with("19.")));
    let (version, config) = found.expect("LLVM 19 is needed: install llvm-19-dev, or set LLVM_SYS_191_PREFIX");
    let library = output_of(Command::new(config).args(["--link-shared", "--libfiles"]));
    let library = library.and_then(|path| fs::canonicalize(path).ok()).expect("LLVM has a shared library");
    let symbols = output_of(Command::new("nm").args(["--dynamic", "--defined-only"]).arg(&library)).expect("nm runs");
    let functions = symbols.lines().filter_map(|line| line.split_once(" T ")?.1.split('@').next());
    let names: Vec<_> = functions.filter(|name| name.starts_with("LLVM")).collect();

    let mut stubs = String::new();
    for (index, name) in names.iter().enumerate() {
        _ = writeln!(stubs, ".pushsection .text.{name}, \"ax\", @progbits\n.globl {name}\n.hidden {name}");
        _ = writeln!(stubs, "{name}: jmp qword ptr [rip + {{table}} + {}]\n.popsection", index * 8);
    }
    fs::write(out.join("stubs.s"), stubs).expect("OUT_DIR is writable");
    fs::write(out.join("names"), names.join("\0") + "\0").expect("OUT_DIR is writable");
    println!("cargo::rustc-env=LLVM_FUNCTIONS={}", names.len());
    println!("cargo::rustc-env=LLVM_LIBRARY={}", library.display());
    println!("cargo::rustc-env=LLVM_VERSION={version}");
}
