//! The JDK, then the user's jars and folders, as one tree of class files.

use crate::image::Image;
use crate::{ClassFile, Error, Jdk, map_file};
use rustc_hash::{FxHashMap, FxHashSet};
use std::io::{Cursor, Read};
use std::path::{Path, PathBuf};
use std::sync::Mutex;
use zip::ZipArchive;

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Origin {
    Jdk,
    User,
}

type Parsed = Option<(&'static ClassFile<'static>, Origin)>;

pub struct ClassPath {
    image: Image,
    entries: Vec<Entry>,
    parsed: Mutex<FxHashMap<String, Parsed>>,
    problems: Mutex<Vec<Error>>,
}

struct Entry {
    path: PathBuf,
    /// Absent for a folder.
    jar: Option<Jar>,
}

struct Jar {
    archive: ZipArchive<Cursor<&'static [u8]>>,
    folders: FxHashSet<String>,
}

impl Entry {
    fn open(path: &Path) -> Result<Entry, Error> {
        if path.is_dir() {
            return Ok(Entry { path: path.to_owned(), jar: None });
        }
        let name = path.display();
        let bytes = map_file(path).map_err(|error| Error(format!("cannot read {name} on the class path: {error}")))?;
        let archive = ZipArchive::new(Cursor::new(bytes))
            .map_err(|error| Error(format!("{name} on the class path is neither a jar nor a folder: {error}")))?;
        let mut folders = FxHashSet::default();
        for mut file in archive.file_names() {
            while let Some((folder, _)) = file.rsplit_once('/')
                && !folders.contains(folder)
            {
                folders.insert(folder.to_owned());
                file = folder;
            }
        }
        Ok(Entry { path: path.to_owned(), jar: Some(Jar { archive, folders }) })
    }

    fn read(&self, file: &str) -> Option<std::io::Result<Vec<u8>>> {
        let Some(jar) = &self.jar else {
            return Some(self.path.join(file)).filter(|path| path.is_file()).map(std::fs::read);
        };
        let index = jar.archive.index_for_name(file)?;
        let mut bytes = Vec::new();
        let read =
            jar.archive.clone().by_index(index).map_err(Into::into).and_then(|mut it| it.read_to_end(&mut bytes));
        Some(read.map(|_| bytes))
    }

    fn has_folder(&self, folder: &str) -> bool {
        self.jar.as_ref().map_or_else(|| self.path.join(folder).is_dir(), |jar| jar.folders.contains(folder))
    }

    fn files(&self) -> Vec<String> {
        let mut files = Vec::new();
        match &self.jar {
            Some(jar) => files.extend(jar.archive.file_names().filter(|name| !name.ends_with('/')).map(str::to_owned)),
            None => list_folder(&self.path, "", &mut files),
        }
        files.sort();
        files
    }
}

fn list_folder(folder: &Path, prefix: &str, files: &mut Vec<String>) {
    for entry in folder.read_dir().into_iter().flatten().flatten() {
        let name = format!("{prefix}{}", entry.file_name().to_string_lossy());
        if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
            list_folder(&entry.path(), &format!("{name}/"), files);
        } else {
            files.push(name);
        }
    }
}

impl ClassPath {
    pub fn new(jdk: &Jdk, entries: &[PathBuf]) -> Result<ClassPath, Error> {
        let path = jdk.image();
        let unreadable =
            |reason: &str| Error(format!("cannot read {}: {reason}; set JAVA_HOME to a whole JDK", path.display()));
        let bytes = map_file(&path).map_err(|error| unreadable(&error.to_string()))?;
        let image = Image::new(bytes).ok_or_else(|| unreadable("it is compressed or in an unknown format"))?;
        let entries = entries.iter().map(|path| Entry::open(path)).collect::<Result<_, _>>()?;
        Ok(ClassPath { image, entries, parsed: Mutex::default(), problems: Mutex::default() })
    }

    /// The class with this internal name, such as `java/util/Map$Entry`.
    pub fn class(&self, name: &str) -> Parsed {
        if let Some(&known) = self.parsed.lock().unwrap().get(name) {
            return known;
        }
        let (bytes, origin) = match self.image.class_file(name) {
            Some(bytes) => (bytes, Origin::Jdk),
            None if self.entries.is_empty() => return None,
            None => (&*self.resources(&format!("{name}.class")).next()?.leak(), Origin::User),
        };
        let file = ClassFile::parse(bytes);
        if file.is_none() {
            self.report(format!("{name}.class on the class path is damaged"));
        }
        // A file in the wrong folder, or found by a file system that ignores case, is not this class.
        let parsed = file.filter(|file| file.name == name).map(|file| (&*Box::leak(Box::new(file)), origin));
        self.parsed.lock().unwrap().insert(name.to_owned(), parsed);
        parsed
    }

    /// Whether there is a package with this internal name, such as `java/util`.
    pub fn has_package(&self, name: &str) -> bool {
        self.image.has_package(name) || self.entries.iter().any(|entry| entry.has_folder(name))
    }

    /// The contents of this file in each jar and folder that has it.
    pub fn resources<'a>(&'a self, file: &'a str) -> impl Iterator<Item = Vec<u8>> + 'a {
        self.entries.iter().filter_map(move |entry| {
            let report = |error| self.report(format!("cannot read {file} in {}: {error}", entry.path.display()));
            entry.read(file)?.map_err(report).ok()
        })
    }

    /// The names of the files in the jars, and of the class files in the folders. A name may occur several times.
    pub fn user_files(&self) -> Vec<String> {
        let of_entry = |entry: &Entry| {
            let mut files = entry.files();
            files.retain(|file| entry.jar.is_some() || file.ends_with(".class"));
            files
        };
        self.entries.iter().flat_map(of_entry).collect()
    }

    /// What could not be read so far, and was treated as absent.
    pub fn problems(&self) -> Vec<Error> {
        self.problems.lock().unwrap().clone()
    }

    fn report(&self, problem: String) {
        let (mut problems, problem) = (self.problems.lock().unwrap(), Error(problem));
        if !problems.contains(&problem) {
            problems.push(problem);
        }
    }
}
