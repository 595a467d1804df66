//! The standard library, which the compiler carries as source and compiles once into the cache.

use crate::args::Options;
use crate::cache::{Cache, Key};
use crate::failure::{Failure, Result};
use crate::library::{self, Library};
use crate::session::Session;
use crate::{crash, front_end, progress, sources};
use scalade_syntax::{Diagnostic, FileId};
use std::path::PathBuf;

const EMBEDDED: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/stdlib.rs"));

/// Package `scala`, or the `java.*` classes of native programs.
pub struct Part {
    folder: &'static str,
    /// The sources that `SCALADE_STDLIB` puts in place of the embedded ones.
    replacement: Option<Vec<FileId>>,
    pub key: Key,
}

impl Part {
    pub fn scala(session: &Session) -> Result<Part> {
        Part::new(session, "scala", Key::of((Key::of_compiler()?, session.jdk.release())))
    }

    pub fn javalib(&self, session: &Session) -> Result<Part> {
        Part::new(session, "javalib", self.key)
    }

    fn new(session: &Session, folder: &'static str, base: Key) -> Result<Part> {
        let load =
            |root| sources::load(&sources::find(&[PathBuf::from(root).join(folder)], false)?, None, &session.reporter);
        let replacement = std::env::var_os("SCALADE_STDLIB").filter(|root| !root.is_empty()).map(load).transpose()?;
        let texts: Vec<_> = replacement.iter().flatten().map(|file| file.text()).collect();
        Ok(Part { folder, key: Key::of((base, folder, texts)), replacement })
    }

    /// `needs` holds the parts that this one is compiled against.
    pub fn library(&self, session: &Session, needs: &[Library]) -> Result<Library> {
        Cache::open()?.entry(self.folder, self.key, Library::map, |path| {
            let _subject = progress::subject("the standard library, once");
            let compile = || crash::on_own_thread(|| self.compile(session, needs));
            let [signatures, ir] = session.timed(&format!("the library ({}), in all", self.folder), compile)?;
            library::write_parts(path, &[&signatures, &ir])
        })
    }

    fn compile(&self, session: &Session, needs: &[Library]) -> Result<[Vec<u8>; 2]> {
        let embedded = EMBEDDED.iter().filter(|(path, _)| path.split('/').next() == Some(self.folder));
        let add = |(path, text): &(&str, &str)| FileId::add(&format!("stdlib/{path}"), (*text).to_owned());
        let files = self.replacement.clone().unwrap_or_else(|| embedded.map(add).collect());
        // Every program shares the result, whatever its options.
        let options = Options { debug: false, ..session.options.clone() };
        let session = &session.with(&options);
        let compiled = front_end::parse(session, &files).and_then(|sources| {
            front_end::compile(session, &sources, needs, session.class_path(&[])?, Diagnostic::is_error)
        });
        match compiled {
            Err(Failure::Reported) if self.replacement.is_none() => {
                Err(Failure::bug("the standard library does not compile"))
            }
            other => Ok(other?.as_library()),
        }
    }
}
