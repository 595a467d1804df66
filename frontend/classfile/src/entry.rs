//! One jar or folder of the class path.

use crate::{Error, map_file};
use rustc_hash::FxHashSet;
use std::collections::BTreeSet;
use std::io::{Cursor, Read};
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use zip::ZipArchive;

pub type Archive = ZipArchive<Cursor<&'static [u8]>>;

const VERSIONS: &str = "META-INF/versions/";

pub struct Entry {
    pub path: PathBuf,
    /// Absent for a folder.
    jar: Option<Jar>,
    /// Whether it is a folder of which every file is a resource.
    is_whole: bool,
}

struct Jar {
    archive: Archive,
    folders: FxHashSet<String>,
    /// The Java releases for which a multi-release jar has files of their own, in rising order.
    releases: BTreeSet<u32>,
}

/// The jars of a folder for `folder/*`, by name; any other entry stands for itself.
pub fn expand(entry: PathBuf) -> Vec<PathBuf> {
    let Some(folder) = entry.parent().filter(|_| entry.ends_with("*") && !entry.exists()) else { return vec![entry] };
    let Ok(files) = Path::new(".").join(folder).read_dir() else { return vec![entry] };
    let mut jars: Vec<PathBuf> = files.flatten().map(|file| folder.join(file.file_name())).collect();
    jars.retain(|path| path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("jar")));
    jars.sort();
    jars
}

/// The release and the plain name of a file that a multi-release jar has for some Java releases only.
pub fn versioned(file: &str) -> Option<(u32, &str)> {
    let (release, name) = file.strip_prefix(VERSIONS)?.split_once('/')?;
    Some((release.parse().ok()?, name))
}

impl Entry {
    pub(crate) fn open(path: &Path) -> Result<Entry, Error> {
        if path.is_dir() {
            return Ok(Entry { path: path.to_owned(), jar: None, is_whole: false });
        }
        let name = path.display();
        let bytes = map_file(path).map_err(|error| Error(format!("cannot read {name} on the class path: {error}")))?;
        let archive = ZipArchive::new(Cursor::new(bytes)).map_err(|error| {
            Error(format!("{name} on the class path is neither a jar nor a folder ({error}): fetch or build it again"))
        })?;
        let is_multi_release = says_multi_release(&archive);
        let (mut folders, mut releases) = (FxHashSet::default(), BTreeSet::new());
        for mut file in archive.file_names() {
            if let Some((release, name)) = versioned(file).filter(|_| is_multi_release) {
                releases.insert(release);
                file = name;
            }
            while let Some((folder, _)) = file.rsplit_once('/')
                && !folders.contains(folder)
            {
                folders.insert(folder.to_owned());
                file = folder;
            }
        }
        Ok(Entry { path: path.to_owned(), jar: Some(Jar { archive, folders, releases }), is_whole: false })
    }

    pub(crate) fn of_resources(folder: &Path) -> Result<Entry, Error> {
        let unreadable = |error| Error(format!("cannot read the folder of resources {}: {error}", folder.display()));
        folder.read_dir().map_err(unreadable)?;
        Ok(Entry { path: folder.to_owned(), jar: None, is_whole: true })
    }

    /// Absent for a folder.
    pub fn archive(&self) -> Option<&Archive> {
        self.jar.as_ref().map(|jar| &jar.archive)
    }

    pub fn is_multi_release(&self) -> bool {
        self.jar.as_ref().is_some_and(|jar| !jar.releases.is_empty())
    }

    pub fn read(&self, file: &str) -> Option<Result<Vec<u8>, Error>> {
        let bytes = match &self.jar {
            Some(jar) => read_zipped(&jar.archive, file)?,
            None => std::fs::read(Some(self.path.join(file)).filter(|path| path.is_file())?),
        };
        let path = self.path.display();
        Some(bytes.map_err(|error| Error(format!("cannot read {file} in {path} ({error}): fetch or build it again"))))
    }

    /// The file as a JVM of this release finds it.
    pub(crate) fn read_for(&self, release: u32, file: &str) -> Option<Result<Vec<u8>, Error>> {
        let mut releases = self.jar.iter().flat_map(|jar| jar.releases.range(..=release).rev());
        releases.find_map(|release| self.read(&format!("{VERSIONS}{release}/{file}"))).or_else(|| self.read(file))
    }

    pub(crate) fn has_folder(&self, folder: &str) -> bool {
        self.jar.as_ref().map_or_else(|| self.path.join(folder).is_dir(), |jar| jar.folders.contains(folder))
    }

    /// Its classes and resources, sorted. A folder's hidden files, jars and programs are neither, and a folder around the
    /// current one is a whole project, of which only the classes count.
    pub fn files(&self) -> Vec<String> {
        let mut files = Vec::new();
        if let Some(jar) = &self.jar {
            let counts = |name: &&str| !name.ends_with('/') && (self.is_multi_release() || versioned(name).is_none());
            files.extend(jar.archive.file_names().filter(counts).map(str::to_owned));
        } else if self.is_whole {
            list_folder(&self.path, "", true, &mut files);
        } else {
            list_folder(&self.path, "", false, &mut files);
            let places = std::env::current_dir().ok().zip(self.path.canonicalize().ok());
            let is_project = places.is_none_or(|(current, own)| current.starts_with(own));
            files.retain(|file| file.ends_with(".class") || !is_project && !self.is_product(file));
        }
        files.sort();
        files
    }

    /// A build whose output is on its class path must not take in the previous one.
    fn is_product(&self, file: &str) -> bool {
        let is_executable = |it: std::fs::Metadata| it.permissions().mode() & 0o100 != 0;
        let path = self.path.join(file);
        path.extension().map_or_else(|| path.metadata().is_ok_and(is_executable), |extension| extension == "jar")
    }
}

fn read_zipped(archive: &Archive, file: &str) -> Option<std::io::Result<Vec<u8>>> {
    let (index, mut bytes) = (archive.index_for_name(file)?, Vec::new());
    let read = archive.clone().by_index(index).map_err(Into::into).and_then(|mut it| it.read_to_end(&mut bytes));
    Some(read.map(|_| bytes))
}

fn says_multi_release(archive: &Archive) -> bool {
    let manifest = read_zipped(archive, "META-INF/MANIFEST.MF").and_then(Result::ok).unwrap_or_default();
    String::from_utf8_lossy(&manifest).lines().any(|line| line.trim_end().eq_ignore_ascii_case("Multi-Release: true"))
}

fn list_folder(folder: &Path, prefix: &str, with_hidden: bool, files: &mut Vec<String>) {
    for entry in folder.read_dir().into_iter().flatten().flatten() {
        let Some(name) = entry.file_name().into_string().ok().filter(|name| with_hidden || !name.starts_with('.'))
        else {
            continue;
        };
        if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
            list_folder(&entry.path(), &format!("{prefix}{name}/"), with_hidden, files);
        } else if entry.path().is_file() {
            files.push(format!("{prefix}{name}"));
        }
    }
}
