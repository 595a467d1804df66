//! Makes what the back end embeds.

mod runtime;
mod stubs;

use std::env;
use std::path::PathBuf;

fn main() {
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    stubs::write(&out);
    runtime::build(&out);
}
