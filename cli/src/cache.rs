//! The user's cache of compiled libraries and programs. An entry is one file, named by a hash of all that went into it.

use crate::failure::{AboutFile, Failure, Result};
use crate::output;
use std::fs::{self, File};
use std::hash::{Hash, Hasher};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};
use walkdir::WalkDir;
use xxhash_rust::xxh3::Xxh3;

const MAX_BYTES: u64 = 1 << 30;
/// What was used this recently may be about to be opened by another process, and is never evicted.
const IN_USE: Duration = Duration::from_secs(600);
/// Sets our files apart from whatever else a folder given by the user holds.
const SUFFIX: &str = ".scalade";

#[derive(Clone, Copy, Hash)]
pub struct Key(u128);

impl Key {
    pub fn of(value: impl Hash) -> Key {
        let mut hasher = Xxh3::new();
        value.hash(&mut hasher);
        Key(hasher.digest128())
    }

    /// Changes when a file, or any file in a folder, is changed.
    pub fn of_stamps(path: &Path) -> Key {
        let mut hasher = Xxh3::new();
        for entry in WalkDir::new(path).follow_links(true).sort_by_file_name().into_iter().flatten() {
            if let Some(metadata) = entry.metadata().ok().filter(|metadata| metadata.is_file()) {
                (entry.path().strip_prefix(path).ok(), metadata.modified().ok()).hash(&mut hasher);
                hasher.write_u64(metadata.len());
            }
        }
        Key(hasher.digest128())
    }

    pub fn of_compiler() -> Result<Key> {
        std::env::current_exe().map(|path| Key::of_stamps(&path)).map_err(Failure::bug)
    }
}

pub struct Cache {
    folder: PathBuf,
}

impl Cache {
    pub fn open() -> Result<Cache> {
        let chosen = std::env::var_os("SCALADE_CACHE").filter(|path| !path.is_empty()).map(PathBuf::from);
        let folder =
            chosen.or_else(|| Some(dirs::cache_dir()?.join("scalade"))).and_then(|path| std::path::absolute(path).ok());
        match folder {
            Some(folder) if fs::create_dir_all(&folder).is_ok() => Ok(Cache { folder }),
            _ => Err(Cache::unusable(folder.as_deref().unwrap_or("~/.cache".as_ref()))),
        }
    }

    fn unusable(folder: &Path) -> Failure {
        let folder = folder.display();
        Failure::Usage(format!("cannot write to the cache `{folder}`: set SCALADE_CACHE to a writable folder"))
    }

    /// Opens an entry. If that fails, `make` writes it first, while other processes that want it wait.
    pub fn entry<T>(
        &self,
        kind: &str,
        Key(key): Key,
        open: impl Fn(&Path) -> Option<T>,
        make: impl FnOnce(&Path) -> Result<()>,
    ) -> Result<T> {
        let path = self.folder.join(format!("{kind}-{key:032x}{SUFFIX}"));
        if let Some(entry) = open(&path) {
            // Eviction goes by this time. A cache that is only readable still serves.
            let _ = File::open(&path).and_then(|file| file.set_modified(SystemTime::now()));
            return Ok(entry);
        }
        // Lock files are never removed, so keys share a few.
        let lock_path = self.folder.join(format!(".{kind}-{:x}.lock", key % 16));
        let lock = File::create(&lock_path).map_err(|_| Cache::unusable(&self.folder))?;
        lock.lock().writing(&lock_path)?;
        if let Some(entry) = open(&path) {
            return Ok(entry);
        }
        output::replace(&path, make)?;
        self.evict(MAX_BYTES);
        open(&path).ok_or_else(|| Cache::unusable(&self.folder))
    }

    /// Removes the entries that were used longest ago, and the scratch folders of builds that were killed.
    fn evict(&self, max_bytes: u64) {
        let mut entries = vec![];
        for entry in fs::read_dir(&self.folder).into_iter().flatten().flatten() {
            let Ok(metadata) = entry.metadata() else { continue };
            let age = metadata.modified().ok().and_then(|time| time.elapsed().ok()).unwrap_or_default();
            let name = entry.file_name().to_string_lossy().into_owned();
            if name.ends_with(SUFFIX) {
                entries.push((age, metadata.len(), entry.path()));
            } else if name.starts_with(output::SCRATCH_PREFIX) && age > Duration::from_hours(24) {
                let _ = fs::remove_dir_all(entry.path());
            }
        }
        entries.sort();
        let mut total = 0;
        for (age, bytes, path) in entries {
            total += bytes;
            if total > max_bytes && age > IN_USE {
                let _ = fs::remove_file(path);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn eviction_takes_the_oldest_entries_and_nothing_else() {
        let folder = tempfile::tempdir().unwrap();
        for (name, hours) in [("fresh.scalade", 0), ("recent.scalade", 1), ("old.scalade", 2), ("notes.txt", 3)] {
            let file = File::create(folder.path().join(name)).unwrap();
            file.set_len(100).unwrap();
            file.set_modified(SystemTime::now() - Duration::from_hours(hours)).unwrap();
        }
        let left_by = |max_bytes| {
            Cache { folder: folder.path().into() }.evict(max_bytes);
            let mut names: Vec<_> = fs::read_dir(&folder).unwrap().map(|entry| entry.unwrap().file_name()).collect();
            names.sort();
            names
        };
        assert_eq!(left_by(250), ["fresh.scalade", "notes.txt", "recent.scalade"]);
        assert_eq!(left_by(0), ["fresh.scalade", "notes.txt"]);
    }
}
