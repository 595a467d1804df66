//! A folder of class files, which several compilations may fill in turn, as a makefile has scalac do.
//!
//! Each compilation adds its signatures and IR as a numbered file, and the latest that defines a name counts.

use crate::failure::{AboutFile, Failure, Result};
use crate::library::{self, IR_ENTRY, Library, SIGNATURES_ENTRY};
use crate::output::Scratch;
use std::collections::HashSet;
use std::fs::{self, File};
use std::io::Read;
use std::path::{Component, Path, PathBuf};
use zip::ZipArchive;

const COMPILATIONS: &str = "META-INF/scalade/compilations";

/// The number and the file of each, the latest first.
fn compilations(folder: &Path) -> Vec<(u64, PathBuf)> {
    let files = fs::read_dir(folder.join(COMPILATIONS)).into_iter().flatten().flatten();
    let mut found: Vec<_> = files.filter_map(|it| Some((it.file_name().to_str()?.parse().ok()?, it.path()))).collect();
    found.sort_by(|a, b| b.cmp(a));
    found
}

/// What has been compiled into the folders of a class path.
pub fn libraries(class_path: &[PathBuf]) -> Result<Vec<Library>> {
    let open = |(_, path): (_, PathBuf)| match Library::map(&path) {
        // A compilation that runs beside this one has superseded it.
        None if !path.exists() => None,
        library => Some(library.ok_or_else(|| library::damaged(path.display()))),
    };
    class_path.iter().flat_map(|entry| compilations(entry)).filter_map(open).collect()
}

/// Adds the contents of a library jar to a folder.
pub fn unpack(jar: &Path, folder: &Path) -> Result<()> {
    let records = folder.join(COMPILATIONS);
    fs::create_dir_all(&records).writing(folder)?;
    // `make -j` runs several compilers on one folder.
    let lock = File::open(&records).writing(folder)?;
    lock.lock().writing(folder)?;
    let scratch = Scratch::inside(&records).writing(folder)?;
    let draft = scratch.path().join("draft");
    let mut archive = ZipArchive::new(File::open(jar).reading(jar)?).map_err(Failure::bug)?;
    let names: Vec<_> = archive.file_names().filter(|name| name.ends_with(".class")).map(str::to_owned).collect();
    let mut read = |name: &str| {
        let mut bytes = vec![];
        archive.by_name(name).map_err(Failure::bug)?.read_to_end(&mut bytes).reading(jar).map(|_| bytes)
    };
    for name in names {
        if !Path::new(&name).components().all(|part| matches!(part, Component::Normal(_))) {
            return Err(Failure::Program(format!("the class file `{name}` would lie outside the folder: rename it")));
        }
        let (path, bytes) = (folder.join(&name), read(&name)?);
        // The user's own classes are always written, since `make` goes by their dates.
        if !name.starts_with("scala/") || fs::read(&path).ok().as_ref() != Some(&bytes) {
            let parent = path.parent().unwrap_or(folder);
            fs::create_dir_all(parent).and_then(|()| fs::write(&draft, bytes)).writing(&path)?;
            fs::rename(&draft, &path).writing(&path)?;
        }
    }
    library::write_parts(&draft, &[&read(SIGNATURES_ENTRY)?, &read(IR_ENTRY)?])?;
    let number = compilations(folder).first().map_or(0, |(latest, _)| latest + 1);
    fs::rename(&draft, records.join(number.to_string())).writing(folder)?;
    remove_superseded(folder);
    Ok(())
}

fn remove_superseded(folder: &Path) {
    let mut defined = HashSet::new();
    for (_, path) in compilations(folder) {
        let names = Library::map(&path).and_then(|library| library.ir.names().ok()).unwrap_or_default();
        // The classes inside a top-level one come and go with it.
        let top_level = names.iter().map(|name| name.split('$').next().unwrap_or_default().to_owned());
        let before = defined.len();
        defined.extend(top_level);
        if defined.len() == before {
            let _ = fs::remove_file(path);
        }
    }
}
