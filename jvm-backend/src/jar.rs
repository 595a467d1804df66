//! Jars: the program's classes, the library classes that they reach, and the contents of the class path.

use crate::batches::compile_all;
use crate::bundle::{Bundled, bundle};
use crate::class::Compiled;
use crate::hierarchy::{Lookup, Origins};
use crate::manifest::{self, Manifest};
use crate::{Error, support};
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};
use scalade_classfile::{ClassPath, versioned};
use scalade_ir::{Class, Name};
use std::io::{Cursor, Read, Write};
use std::path::PathBuf;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, DateTime, ZipArchive, ZipWriter};

/// The last entry of a compiled library: for each class before it, a count and the numbers of the classes that it mentions.
const MENTIONS: &str = "mentions";

pub struct Jar<'a> {
    pub classes: &'a [Class],
    /// The module class or Java class whose `main` runs. A jar without one is a library.
    pub main: Option<Name>,
    /// The standard library, from [`compile_library`].
    pub library: &'a [u8],
    /// The classes of the standard library and of the Scalade libraries on the class path, without their bodies.
    pub headers: Lookup<'a>,
    /// The same with their bodies, which is asked for just a few.
    pub code: Lookup<'a>,
    pub class_path: &'a ClassPath,
    /// The jars and folders whose contents it takes along.
    pub bundled: &'a ClassPath,
    /// Further files, by name.
    pub extra: &'a [(&'a str, &'a [u8])],
    /// The jars and folders that a thin jar refers to and leaves out: absolute, or relative to its own folder.
    pub referred: &'a [PathBuf],
}

impl From<zip::result::ZipError> for Error {
    fn from(error: zip::result::ZipError) -> Error {
        Error::Archive(error.to_string())
    }
}

impl From<std::io::Error> for Error {
    fn from(error: std::io::Error) -> Error {
        Error::Archive(error.to_string())
    }
}

/// Writes each name once, and no times, so that equal input gives equal bytes.
struct Output {
    zip: ZipWriter<Cursor<Vec<u8>>>,
    /// Smaller files are stored as they are.
    least_compressed: usize,
    names: FxHashSet<String>,
}

impl Output {
    fn new(capacity: usize) -> Output {
        let zip = ZipWriter::new(Cursor::new(Vec::with_capacity(capacity)));
        // Deflate saves little on less, and setting it up takes longer than compiling such a class.
        Output { zip, least_compressed: 1024, names: FxHashSet::default() }
    }

    fn add(&mut self, name: &str, bytes: &[u8]) -> Result<(), Error> {
        if self.names.insert(name.to_owned()) {
            let method = if bytes.len() < self.least_compressed {
                CompressionMethod::Stored
            } else {
                CompressionMethod::Deflated
            };
            let options =
                SimpleFileOptions::default().compression_method(method).last_modified_time(DateTime::default());
            self.zip.start_file(name, options)?;
            self.zip.write_all(bytes)?;
        }
        Ok(())
    }

    fn add_classes(&mut self, classes: &[Compiled]) -> Result<(), Error> {
        let least_compressed = self.least_compressed;
        let compress = |classes: &[Compiled]| {
            let mut part = Output { least_compressed, ..Output::new(0) };
            classes.iter().try_for_each(|class| part.add(&file_name(class.name), &class.bytes))?;
            part.finish()
        };
        for part in classes.par_chunks(100).map(compress).collect::<Result<Vec<_>, _>>()? {
            let mut part = ZipArchive::new(Cursor::new(&part[..]))?;
            self.copy(0..part.len(), &mut part)?;
        }
        Ok(())
    }

    /// Takes these entries of an archive, compressed as they are.
    fn copy(
        &mut self,
        entries: impl IntoIterator<Item = usize>,
        from: &mut ZipArchive<Cursor<&[u8]>>,
    ) -> Result<(), Error> {
        for index in entries {
            let file = from.by_index_raw(index)?;
            if self.names.insert(file.name().to_owned()) {
                self.zip.raw_copy_file(file)?;
            }
        }
        Ok(())
    }

    /// Leaves the files of jars compressed as they are.
    fn add_bundled(&mut self, files: &[Bundled]) -> Result<(), Error> {
        for file in files {
            let bytes = file.bytes()?;
            match file.sources[..] {
                [only] if let Some(archive) = only.archive() => {
                    if self.names.insert(file.name.clone()) {
                        self.zip.raw_copy_file(archive.clone().by_name(&file.name)?)?;
                    }
                }
                _ => self.add(&file.name, &bytes)?,
            }
        }
        Ok(())
    }

    fn finish(self) -> Result<Vec<u8>, Error> {
        Ok(self.zip.finish()?.into_inner())
    }
}

fn file_name(class: Name) -> String {
    format!("{class}.class")
}

/// The class files of the standard library, compressed and ready to be copied into jars.
pub fn compile_library(classes: &[Class], headers: Lookup, class_path: &ClassPath) -> Result<Vec<u8>, Error> {
    let compiled = compile_all(
        classes.iter().chain([&support::unboxing_class()]),
        &Origins::new(classes, headers, class_path),
        None,
    )?;
    let numbers: FxHashMap<Name, u32> = compiled.iter().map(|class| class.name).zip(0..).collect();
    let mut mentions = Vec::new();
    for class in &compiled {
        let mut mentioned: Vec<u32> = class.mentioned.iter().filter_map(|name| numbers.get(name).copied()).collect();
        mentioned.sort_unstable();
        mentions.extend([mentioned.len() as u32].into_iter().chain(mentioned).flat_map(u32::to_le_bytes));
    }
    // This is done once, for every jar that follows.
    let mut output = Output { least_compressed: 0, ..Output::new(0) };
    output.add_classes(&compiled)?;
    output.add(MENTIONS, &mentions)?;
    output.finish()
}

pub fn build_jar(jar: &Jar) -> Result<Vec<u8>, Error> {
    let launcher = jar.main.map(support::launcher_class);
    let origins = Origins::new(jar.classes, jar.headers, jar.class_path);
    // A library's code must not depend on the insides of the standard library, since it will meet later ones.
    let compiled = compile_all(jar.classes.iter().chain(&launcher), &origins, jar.main.map(|_| jar.code))?;
    let mut output = Output::new(jar.library.len());
    let bundled = bundle(jar.bundled);
    let is_multi_release = is_multi_release(&bundled);
    let manifest = Manifest { is_program: jar.main.is_some(), is_multi_release, class_path: jar.referred };
    output.add(manifest::FILE, manifest.text().as_bytes())?;
    jar.extra.iter().try_for_each(|(name, bytes)| output.add(name, bytes))?;
    output.add_classes(&compiled)?;

    let mut library = ZipArchive::new(Cursor::new(jar.library))?;
    // Classes that were compiled elsewhere may use any of the library's.
    let has_classes = bundled.iter().any(|file| file.name.ends_with(".class")) || !jar.referred.is_empty();
    let roots: Vec<usize> = if !has_classes {
        let mentioned = compiled.iter().flat_map(|class| &class.mentioned);
        mentioned.filter_map(|&name| library.index_for_name(&file_name(name))).collect()
    } else {
        (0..library.len() - 1).collect()
    };
    let mut mentions = Vec::new();
    library.by_name(MENTIONS)?.read_to_end(&mut mentions)?;
    let reached =
        reach(roots, &mentions).ok_or_else(|| Error::Archive("the compiled library is damaged".to_owned()))?;
    output.copy(reached, &mut library)?;
    output.add_bundled(&bundled)?;
    output.finish()
}

/// The class path of the JVM inside a native program: the mirrors of its classes, and what they do not replace.
pub fn build_bridge_jar(
    mirrors: &[Class],
    class_path: &ClassPath,
    replaced: &dyn Fn(&str) -> bool,
) -> Result<Vec<u8>, Error> {
    let mut bundled = bundle(class_path);
    bundled.retain(|file| !replaced(&file.name));
    let manifest = Manifest { is_multi_release: is_multi_release(&bundled), ..Manifest::default() };
    let mut output = Output::new(0);
    output.add(manifest::FILE, manifest.text().as_bytes())?;
    output.add_classes(&compile_all(mirrors.iter(), &Origins::new(mirrors, &|_| None, class_path), None)?)?;
    output.add_bundled(&bundled)?;
    output.finish()
}

fn is_multi_release(files: &[Bundled]) -> bool {
    files.iter().any(|file| versioned(&file.name).is_some())
}

/// The numbers of the classes that the roots lead to, in rising order.
fn reach(mut work: Vec<usize>, mentions: &[u8]) -> Option<Vec<usize>> {
    let number = |word: &[u8; 4]| u32::from_le_bytes(*word) as usize;
    let (mut words, mut lists) = (mentions.as_chunks().0, Vec::new());
    while let Some(count) = words.split_off_first() {
        lists.push(Some(words.split_off(..number(count))?));
    }
    while let Some(class) = work.pop() {
        work.extend(lists.get_mut(class)?.take().into_iter().flatten().map(number));
    }
    Some((0..lists.len()).filter(|&class| lists[class].is_none()).collect())
}
