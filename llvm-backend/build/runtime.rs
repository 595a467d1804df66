//! Builds the runtime as one optimised object file for each processor, which the compiler embeds whatever its own
//! profile.

use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;

const PROFILE: [&str; 6] =
    ["opt-level=3", "lto='fat'", "codegen-units=1", "panic='abort'", "debug=false", "incremental=false"];
const CROSS: &str = "aarch64-unknown-linux-gnu";

pub fn build(out: &Path) {
    let rustc = PathBuf::from(env::var_os("RUSTC").expect("cargo sets RUSTC"));
    build_for("x86_64-unknown-linux-gnu", "x86-64-v2", &rustc, out);
    match [rustc].into_iter().chain(spare_rustc()).find(|rustc| has_cross_target(rustc)) {
        Some(rustc) => build_for(CROSS, "generic", &rustc, out),
        None => std::fs::write(out.join(format!("{CROSS}.o")), "").expect("OUT_DIR is writable"),
    }
    println!("cargo::rerun-if-changed=../runtime");
}

/// Where `scripts/install-cross` puts one.
fn spare_rustc() -> Option<PathBuf> {
    let data = env::var_os("XDG_DATA_HOME").map(PathBuf::from).or_else(|| Some(env::home_dir()?.join(".local/share")));
    Some(data?.join("scalade/cross-rust/bin/rustc"))
}

fn has_cross_target(rustc: &Path) -> bool {
    let folder = Command::new(rustc).args(["--print", "target-libdir", "--target", CROSS]).output();
    folder.is_ok_and(|folder| Path::new(String::from_utf8_lossy(&folder.stdout).trim_end()).is_dir())
}

fn build_for(triple: &str, cpu: &str, rustc: &Path, out: &Path) {
    let mut cargo = Command::new(env::var_os("CARGO").expect("cargo sets CARGO"));
    cargo.args(["rustc", "--quiet", "--release", "--crate-type=staticlib", "--manifest-path=../runtime/Cargo.toml"]);
    cargo.args(["--target", triple]).arg("--target-dir").arg(out.join("target")).env("RUSTC", rustc);
    cargo.args(PROFILE.map(|setting| format!("--config=profile.release.{setting}")));
    cargo.arg("--").arg(format!("--emit=obj={}", out.join(format!("{triple}.o")).display()));
    // Exceptions pass through the runtime's frames.
    let flags = ["-Cforce-unwind-tables=yes", "-Crelocation-model=pie", &format!("-Ctarget-cpu={cpu}")];
    cargo.env("CARGO_ENCODED_RUSTFLAGS", flags.join("\x1f")).env_remove("RUSTC_WORKSPACE_WRAPPER");
    assert!(cargo.status().expect("cargo runs").success(), "the runtime for {triple} did not build");
}
