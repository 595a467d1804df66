//! Builds the runtime as one optimised object file, which the compiler embeds whatever its own profile.

use std::env;
use std::path::Path;
use std::process::Command;

const PROFILE: [&str; 6] =
    ["opt-level=3", "lto='fat'", "codegen-units=1", "panic='abort'", "debug=false", "incremental=false"];

pub fn build(out: &Path) {
    let mut cargo = Command::new(env::var_os("CARGO").expect("cargo sets CARGO"));
    cargo.args(["rustc", "--quiet", "--release", "--crate-type=staticlib", "--manifest-path=../runtime/Cargo.toml"]);
    cargo.arg("--target").arg(env::var_os("TARGET").expect("cargo sets TARGET"));
    cargo.arg("--target-dir").arg(out.join("target"));
    cargo.args(PROFILE.map(|setting| format!("--config=profile.release.{setting}")));
    cargo.arg("--").arg(format!("--emit=obj={}", out.join("runtime.o").display()));
    // Exceptions pass through the runtime's frames.
    cargo.env(
        "CARGO_ENCODED_RUSTFLAGS",
        "-Cforce-unwind-tables=yes\x1f-Crelocation-model=pie\x1f-Ctarget-cpu=x86-64-v2",
    );
    cargo.env_remove("RUSTC_WORKSPACE_WRAPPER");
    assert!(cargo.status().expect("cargo runs").success(), "the runtime did not build");
    println!("cargo::rerun-if-changed=../runtime");
}
