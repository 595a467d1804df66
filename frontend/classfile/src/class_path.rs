//! The JDK, then the user's jars and folders, as one tree of class files.

use crate::image::Image;
use crate::{ClassFile, Entry, Error, Jdk, map_file};
use rustc_hash::FxHashMap;
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::Mutex;

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Origin {
    Jdk,
    User,
}

type Parsed = Option<(&'static ClassFile<'static>, Origin)>;

pub struct ClassPath {
    image: Image,
    /// The JDK's Java release, such as 17.
    release: u32,
    entries: Vec<Entry>,
    parsed: Mutex<FxHashMap<String, Parsed>>,
    problems: Mutex<Vec<Error>>,
    of_scalac: Mutex<BTreeSet<PathBuf>>,
}

/// The version of the class files of a Java release is this much higher.
const VERSION_OFFSET: u16 = 44;

impl ClassPath {
    pub fn new(jdk: &Jdk, entries: &[PathBuf]) -> Result<ClassPath, Error> {
        let path = jdk.image();
        let unreadable =
            |reason: &str| Error(format!("cannot read {}: {reason}; set JAVA_HOME to a whole JDK", path.display()));
        let bytes = map_file(&path).map_err(|error| unreadable(&error.to_string()))?;
        let image = Image::new(bytes).ok_or_else(|| unreadable("it is compressed or in an unknown format"))?;
        let entries = entries.iter().map(|path| Entry::open(path)).collect::<Result<_, _>>()?;
        let object = image.class_file("java/lang/Object").and_then(ClassFile::parse);
        let version = object.ok_or_else(|| unreadable("it lacks java.lang.Object"))?.version;
        let (release, (parsed, problems, of_scalac)) =
            (version.saturating_sub(VERSION_OFFSET).into(), Default::default());
        Ok(ClassPath { image, release, entries, parsed, problems, of_scalac })
    }

    /// Puts folders of resources before the other entries.
    pub fn with_resources(mut self, folders: &[PathBuf]) -> Result<ClassPath, Error> {
        let entries: Vec<Entry> = folders.iter().map(|folder| Entry::of_resources(folder)).collect::<Result<_, _>>()?;
        self.entries.splice(..0, entries);
        Ok(self)
    }

    /// The user's jars and folders.
    pub fn entries(&self) -> &[Entry] {
        &self.entries
    }

    /// The class with this internal name, such as `java/util/Map$Entry`.
    pub fn class(&self, name: &str) -> Parsed {
        if let Some(&known) = self.parsed.lock().unwrap().get(name) {
            return known;
        }
        let (file, origin) = match self.image.class_file(name) {
            Some(bytes) => (ClassFile::parse(bytes), Origin::Jdk),
            None if self.entries.is_empty() => return None,
            None => (self.user_class(&format!("{name}.class")), Origin::User),
        };
        // A file in the wrong folder, or found by a file system that ignores case, is not this class.
        let parsed = file.filter(|file| file.name == name).map(|file| (&*Box::leak(Box::new(file)), origin));
        self.parsed.lock().unwrap().insert(name.to_owned(), parsed);
        parsed
    }

    fn user_class(&self, name: &str) -> Option<ClassFile<'static>> {
        let (path, bytes) = self.copies(name).next()?;
        let file = ClassFile::parse(bytes.leak());
        match &file {
            None => self.report(Error(format!("{name} in {} is damaged: fetch or build it again", path.display()))),
            Some(file) if file.is_of_scalac => _ = self.of_scalac.lock().unwrap().insert(path.to_owned()),
            Some(_) => {}
        }
        file
    }

    /// Whether there is a package with this internal name, such as `java/util`.
    pub fn has_package(&self, name: &str) -> bool {
        self.image.has_package(name) || self.entries.iter().any(|entry| entry.has_folder(name))
    }

    /// The contents of this file in each jar and folder that has it.
    pub fn resources<'a>(&'a self, file: &'a str) -> impl Iterator<Item = Vec<u8>> + 'a {
        self.copies(file).map(|(_, bytes)| bytes)
    }

    /// The same, each with its jar or folder.
    pub fn copies<'a>(&'a self, file: &str) -> impl Iterator<Item = (&'a Path, Vec<u8>)> {
        self.entries.iter().filter_map(move |entry| {
            Some((entry.path.as_path(), entry.read_for(self.release, file)?.map_err(|error| self.report(error)).ok()?))
        })
    }

    /// The names of the files in the jars and folders. A name may occur several times.
    pub fn user_files(&self) -> Vec<String> {
        self.entries.iter().flat_map(Entry::files).collect()
    }

    /// The jars and folders from which a class that scalac compiled has been read.
    pub fn of_scalac(&self) -> BTreeSet<PathBuf> {
        self.of_scalac.lock().unwrap().clone()
    }

    /// What could not be read so far, and was treated as absent.
    pub fn problems(&self) -> Vec<Error> {
        self.problems.lock().unwrap().clone()
    }

    fn report(&self, problem: Error) {
        let mut problems = self.problems.lock().unwrap();
        if !problems.contains(&problem) {
            problems.push(problem);
        }
    }
}
