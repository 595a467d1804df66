//! What every phase of one command shares.

use crate::args::{MessageFormat, Options};
use crate::failure::{Failure, Result};
use crate::report::{Reporter, say};
use crate::{progress, sources, units};
use scalade_classpath::{ClassPath, Jdk};
use scalade_syntax::{FileId, Span, focus, keep};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

/// The name of the source that `-e` gives.
const EVAL: &str = "<eval>";

#[derive(Clone)]
pub struct Session<'a> {
    pub options: &'a Options,
    pub reporter: Reporter,
    pub paths: Vec<PathBuf>,
    pub files: Vec<FileId>,
    /// The files that may hold top-level statements.
    pub scripts: Vec<FileId>,
    pub jdk: Jdk,
    start: Instant,
}

impl Session<'_> {
    pub fn new(options: &Options) -> Result<Session<'_>> {
        let (start, reporter) = (Instant::now(), Reporter::of(options));
        if options.message_format != MessageFormat::Json {
            progress::start();
        }
        let mut paths = sources::find(&options.sources, options.script)?;
        let mut files = sources::load(&paths, options.encoding, &reporter)?;
        let is_marked = |(path, _): &(&PathBuf, _)| options.sources.contains(path) && sources::is_script(path);
        let mut scripts: Vec<_> = paths.iter().zip(&files).filter(is_marked).map(|(_, &file)| file).collect();
        if let Some(code) = &options.eval {
            paths.insert(0, EVAL.into());
            files.insert(0, FileId::add(EVAL, code.clone()));
        }
        if options.source.as_deref() == Some("2.8") {
            files.iter().for_each(|file| file.make_strict());
        }
        scripts.extend(files.first().filter(|_| options.script || options.eval.is_some()));
        Ok(Session { options, reporter, paths, files, scripts, jdk: Jdk::find().map_err(Failure::usage)?, start })
    }

    /// Sources that are to be run can start with a script, which needs no mark.
    pub fn to_run(options: &Options) -> Result<Session<'_>> {
        let mut session = Session::new(options)?;
        session.scripts.extend(session.files.first().filter(|_| options.sources.first() == session.paths.first()));
        Ok(session)
    }

    /// The same sources, for other options.
    pub fn with<'a>(&self, options: &'a Options) -> Session<'a> {
        Session { options, ..self.clone() }
    }

    /// The JDK's classes, and then those of these jars and folders.
    pub fn class_path(&self, entries: &[PathBuf]) -> Result<&'static ClassPath> {
        ClassPath::new(&self.jdk, entries).map(keep).map_err(Failure::usage)
    }

    pub fn refuse_to_overwrite(&self, output: &Path) -> Result<()> {
        let identity = sources::identity(output).ok();
        let is_output = |input: &PathBuf| identity.is_some() && sources::identity(input).ok() == identity;
        let problem = match () {
            _ if self.paths.iter().any(is_output) => "is one of the sources",
            _ if sources::is_source(output) => "is the name of a source",
            _ => return Ok(()),
        };
        Err(Failure::Usage(format!("`{}` {problem}: choose another name for the output", output.display())))
    }

    /// Runs a phase. Its name is shown as progress, by `--timings`, and in the report of a crash.
    pub fn timed<T>(&self, phase: &str, work: impl FnOnce() -> T) -> T {
        let (start, outer) = (Instant::now(), progress::enter(phase));
        let result = work();
        progress::enter(outer);
        focus::set(Span::NONE);
        if self.options.timings {
            say_time(start.elapsed(), phase);
        }
        result
    }

    /// Ends the work of the compiler.
    pub fn finish(&self) {
        progress::stop();
        if self.options.timings {
            let (time, (processor, memory)) = (self.start.elapsed(), units::own_usage());
            let lines: usize = self.files.iter().map(|file| file.text().lines().count()).sum();
            let rate = (lines as f64 / time.as_secs_f64()) as u64;
            let (processor, memory) = (units::time(processor.as_secs_f64()), units::size(memory));
            say_time(time, &format!("in all: {lines} lines, {rate} lines/s, {processor} of CPU, {memory} at the peak"));
        }
    }
}

fn say_time(time: Duration, what: &str) {
    say(&format!("{:>9.1} ms  {what}", time.as_secs_f64() * 1e3));
}
