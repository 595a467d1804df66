//! What every phase of one command shares.

use crate::args::Options;
use crate::failure::{Failure, Result};
use crate::report::{Reporter, say};
use crate::sources;
use scalade_classpath::{ClassPath, Jdk};
use scalade_syntax::{FileId, keep};
use std::path::PathBuf;
use std::time::Instant;

pub struct Session<'a> {
    pub options: &'a Options,
    pub reporter: Reporter,
    pub paths: Vec<PathBuf>,
    pub files: Vec<FileId>,
    pub jdk: Jdk,
}

impl Session<'_> {
    pub fn new(options: &Options, reporter: Reporter) -> Result<Session<'_>> {
        let paths = sources::find(&options.sources)?;
        let files = sources::load(&paths, &reporter)?;
        Ok(Session { options, reporter, paths, files, jdk: Jdk::find().map_err(Failure::usage)? })
    }

    /// The JDK's classes, and then those of these jars and folders.
    pub fn class_path(&self, entries: &[PathBuf]) -> Result<&'static ClassPath> {
        ClassPath::new(&self.jdk, entries).map(keep).map_err(Failure::usage)
    }

    pub fn timed<T>(&self, phase: &str, work: impl FnOnce() -> T) -> T {
        let start = Instant::now();
        let result = work();
        if self.options.timings {
            say(&format!("{:>9.1} ms  {phase}", start.elapsed().as_secs_f64() * 1e3));
        }
        result
    }
}
