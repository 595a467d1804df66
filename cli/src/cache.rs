//! The user's cache of compiled libraries and programs.
//!
//! An entry is a file named by a hash of all that went into it. It counts only while a second file, its seal, holds the
//! hash of its name and contents, so no crash or damage can make it a wrong program.

use crate::failure::{AboutFile, Failure, Result};
use crate::output::{self, Scratch};
use crate::progress;
use memmap2::MmapOptions;
use std::fs::{self, DirBuilder, File, Permissions};
use std::hash::{Hash, Hasher};
use std::os::unix::fs::{DirBuilderExt, MetadataExt, PermissionsExt};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};
use walkdir::WalkDir;
use xxhash_rust::xxh3::{Xxh3, xxh3_128};

pub const MAX_BYTES: u64 = 1 << 30;
/// What was used this recently may be about to be opened by another process, and is never evicted.
const IN_USE: Duration = Duration::from_secs(60);
/// These set our files apart from whatever else a folder given by the user holds.
const ENTRY: &str = "scalade";
const SEAL: &str = "scalade-seal";

#[derive(Clone, Copy, PartialEq, Hash)]
pub struct Key(u128);

impl Key {
    pub fn of(value: impl Hash) -> Key {
        let mut hasher = Xxh3::new();
        value.hash(&mut hasher);
        Key(hasher.digest128())
    }

    /// Changes when a file, or any file in a folder, is changed or replaced, even if its date is set back.
    pub fn of_stamps(path: &Path) -> Key {
        let mut hasher = Xxh3::new();
        for entry in WalkDir::new(path).follow_links(true).sort_by_file_name().into_iter().flatten() {
            if let Some(file) = fs::metadata(entry.path()).ok().filter(|metadata| metadata.is_file()) {
                (entry.path().strip_prefix(path).ok(), file.modified().ok()).hash(&mut hasher);
                (file.ino(), file.ctime(), file.ctime_nsec()).hash(&mut hasher);
                hasher.write_u64(file.len());
            }
        }
        Key(hasher.digest128())
    }

    /// The file that is running, even if an upgrade has replaced it since.
    pub fn of_compiler() -> Result<Key> {
        let file = fs::metadata("/proc/self/exe").or_else(|_| fs::metadata(std::env::current_exe()?));
        file.map(|file| Key::of((file.ino(), file.len(), file.modified().ok()))).map_err(Failure::usage)
    }
}

pub struct Cache {
    /// Where the user wants it, and then a place to fall back on.
    places: [Option<PathBuf>; 2],
}

fn user() -> u32 {
    // SAFETY: the call touches no memory.
    unsafe { libc::geteuid() }
}

/// Whether no other user can have put a program there.
fn is_trusted(folder: &Path) -> bool {
    fs::metadata(folder).is_ok_and(|it| it.is_dir() && [0, user()].contains(&it.uid()) && it.mode() & 0o022 == 0)
}

/// The folder, or one of the user's own inside it if others can write there.
fn private_part(folder: PathBuf) -> PathBuf {
    if !folder.is_dir() || is_trusted(&folder) { folder } else { folder.join(format!("scalade-{}", user())) }
}

impl Cache {
    pub fn open() -> Result<Cache> {
        let chosen = std::env::var_os("SCALADE_CACHE").filter(|path| !path.is_empty()).map(PathBuf::from);
        let wanted = chosen.or_else(|| Some(dirs::cache_dir()?.join("scalade"))).map(private_part);
        // Another user could make this name a link, and turn it elsewhere between our check and our use.
        let spare = Some(std::env::temp_dir().join(format!("scalade-{}", user()))).filter(|path| !path.is_symlink());
        Ok(Cache { places: [wanted, spare].map(|place| std::path::absolute(place?).ok()) })
    }

    pub fn wanted_folder(&self) -> Option<&Path> {
        self.places[0].as_deref()
    }

    fn folders(&self) -> impl Iterator<Item = &Path> {
        self.places.iter().flatten().map(PathBuf::as_path)
    }

    /// The first folder that takes new files.
    pub fn writable_folder(&self) -> Result<&Path> {
        let is_writable = |folder: &&Path| {
            DirBuilder::new().recursive(true).mode(0o700).create(folder).is_ok()
                && is_trusted(folder)
                && Scratch::inside(folder).is_ok_and(|scratch| fs::write(scratch.path().join("probe"), "x").is_ok())
        };
        self.folders().find(is_writable).ok_or_else(|| self.unusable())
    }

    fn unusable(&self) -> Failure {
        let folder = self.wanted_folder().unwrap_or("~/.cache".as_ref()).display();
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
        let name = format!("{kind}-{key:032x}.{ENTRY}");
        let open_in = |folder: &Path| {
            let path = folder.join(&name);
            let is_sealed =
                is_trusted(folder) && fs::read_to_string(path.with_extension(SEAL)).ok()? == seal(&path, key)?;
            let entry = is_sealed.then(|| open(&path))??;
            // Eviction goes by this time. A cache that is only readable still serves.
            let _ = File::open(&path).and_then(|file| file.set_modified(SystemTime::now()));
            Some(entry)
        };
        if let Some(entry) = self.folders().find_map(open_in) {
            return Ok(entry);
        }
        let folder = self.writable_folder()?;
        // Lock files are never removed, so keys share a few.
        let lock_path = folder.join(format!(".{kind}-{:x}.lock", key % 64));
        let lock = File::create(&lock_path).map_err(|_| self.unusable())?;
        let outer = progress::enter("waiting for another build of the same");
        lock.lock().writing(&lock_path)?;
        progress::enter(outer);
        if let Some(entry) = open_in(folder) {
            return Ok(entry);
        }
        let path = folder.join(&name);
        output::replace(&path, |made| {
            make(made)?;
            fs::set_permissions(made, Permissions::from_mode(0o700)).writing(&path)?;
            fs::write(path.with_extension(SEAL), seal(made, key).unwrap_or_default()).writing(&path)
        })?;
        evict(folder, MAX_BYTES);
        open_in(folder).ok_or_else(|| self.unusable())
    }

    /// How many entries there are, and their bytes.
    pub fn contents(&self) -> (usize, u64) {
        let all: Vec<_> = self.folders().filter(|folder| is_trusted(folder)).flat_map(entries).collect();
        (all.len(), all.iter().map(|(_, bytes, _)| bytes).sum())
    }

    /// Gives what [`Cache::contents`] were.
    pub fn empty(&self) -> Result<(usize, u64)> {
        let contents = self.contents();
        for folder in self.folders().filter(|folder| is_trusted(folder)) {
            for (_, _, path) in entries(folder) {
                remove(&path).map_err(|error| Failure::io("remove", &path, &error))?;
            }
            remove_strays(folder, Duration::from_hours(1));
        }
        Ok(contents)
    }
}

fn seal(path: &Path, key: u128) -> Option<String> {
    let file = File::open(path).ok()?;
    // SAFETY: entries are replaced by renaming, and never changed in place.
    let contents = unsafe { MmapOptions::new().populate().map(&file) }.ok()?;
    let mode = file.metadata().ok()?.mode();
    Some(format!("{:032x} {mode:o}\n", xxh3_128(&contents) ^ key))
}

fn age(file: &fs::DirEntry) -> Duration {
    file.metadata().ok().and_then(|metadata| metadata.modified().ok()?.elapsed().ok()).unwrap_or_default()
}

fn listing(folder: &Path) -> impl Iterator<Item = fs::DirEntry> {
    fs::read_dir(folder).into_iter().flatten().flatten()
}

/// The age, size and path of each, the youngest first.
fn entries(folder: &Path) -> Vec<(Duration, u64, PathBuf)> {
    let ours = listing(folder).filter(|file| file.path().extension().is_some_and(|extension| extension == ENTRY));
    let mut entries: Vec<_> = ours.filter_map(|it| Some((age(&it), it.metadata().ok()?.len(), it.path()))).collect();
    entries.sort();
    entries
}

fn remove(entry: &Path) -> std::io::Result<()> {
    let _ = fs::remove_file(entry.with_extension(SEAL));
    fs::remove_file(entry).or_else(|error| if entry.exists() { Err(error) } else { Ok(()) })
}

/// Removes what builds that were killed have left.
fn remove_strays(folder: &Path, older_than: Duration) {
    for file in listing(folder) {
        let path = file.path();
        if file.file_name().to_string_lossy().starts_with(output::SCRATCH_PREFIX) && age(&file) > older_than {
            let _ = fs::remove_dir_all(path);
        } else if path.extension().is_some_and(|extension| extension == SEAL)
            && age(&file) > older_than
            && !path.with_extension(ENTRY).exists()
        {
            let _ = fs::remove_file(path);
        }
    }
}

/// Removes the entries that were used longest ago.
fn evict(folder: &Path, max_bytes: u64) {
    remove_strays(folder, Duration::from_hours(24));
    let mut total = 0;
    for (age, bytes, path) in entries(folder) {
        total += bytes;
        if total > max_bytes && age > IN_USE {
            let _ = remove(&path);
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
            evict(folder.path(), max_bytes);
            let mut names: Vec<_> = fs::read_dir(&folder).unwrap().map(|entry| entry.unwrap().file_name()).collect();
            names.sort();
            names
        };
        assert_eq!(left_by(250), ["fresh.scalade", "notes.txt", "recent.scalade"]);
        assert_eq!(left_by(0), ["fresh.scalade", "notes.txt"]);
    }
}
