//! Embeds the sources of the standard library, as a list of paths and texts.

use std::path::{Path, PathBuf};
use std::{env, fs};
use walkdir::WalkDir;

fn main() {
    let root = Path::new(&env::var_os("CARGO_MANIFEST_DIR").unwrap()).with_file_name("stdlib");
    println!("cargo::rerun-if-changed={}", root.display());
    let mut list = String::from("&[\n");
    for entry in WalkDir::new(&root).sort_by_file_name() {
        let path = entry.unwrap().into_path();
        if path.extension().is_some_and(|extension| extension == "scala") {
            list += &format!("({:?}, include_str!({path:?})),\n", path.strip_prefix(&root).unwrap());
        }
    }
    fs::write(PathBuf::from(env::var_os("OUT_DIR").unwrap()).join("stdlib.rs"), list + "]").unwrap();
}
