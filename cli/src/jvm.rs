//! The JVM target.

use crate::cache::Cache;
use crate::commands::Program;
use crate::failure::{AboutFile, Failure, Result};
use crate::library::{self, IR_ENTRY, Library, SIGNATURES_ENTRY};
use crate::session::Session;
use crate::{crash, javac, sources};
use scalade_classpath::ClassPath;
use scalade_ir::Name;
use scalade_jvm::{Error, Jar};
use scalade_syntax::{Diagnostic, Span};
use std::fs;
use std::path::Path;
use std::process::Command;

/// A jar without a `main` is a library.
pub fn build(session: &Session, program: &Program, main: Option<Name>, path: &Path) -> Result<()> {
    crash::start_workers();
    let library = standard_classes(session, program)?;
    let headers = |name| library::header(&program.libraries, name).ok().flatten().map(|(_, header)| header.class);
    let code = |name| program.libraries.iter().find_map(|library| library.ir.class(name).ok().flatten());
    let jar = |main, class_path: &ClassPath, extra: &[(String, Vec<u8>)]| {
        let extra: Vec<_> = extra.iter().map(|(name, bytes)| (&name[..], &bytes[..])).collect();
        let jar = Jar {
            classes: program.compiled.classes,
            main,
            library,
            headers: &headers,
            code: &code,
            class_path,
            extra: &extra,
        };
        session.timed("write the jar", || scalade_jvm::build_jar(&jar)).map_err(|error| failure(session, error))
    };
    let mut extra = vec![];
    if main.is_none() {
        extra.extend([SIGNATURES_ENTRY, IR_ENTRY].map(String::from).into_iter().zip(program.compiled.as_library()));
    }
    let bytes = if session.paths.iter().any(|path| sources::is_java(path)) {
        // Each language needs the other's classes. A draft made without Java's has the right signatures.
        let draft = jar(None, program.class_path, &[])?;
        let java = session.timed("javac", || javac::compile(session, &[&draft, library]))?;
        extra.extend(java.files()?);
        jar(main, session.class_path(&[vec![java.folder()], session.options.classpath()].concat())?, &extra)?
    } else {
        jar(main, program.class_path, &extra)?
    };
    fs::write(path, bytes).writing(path)
}

/// The class files of the standard library, as an archive.
fn standard_classes(session: &Session, program: &Program) -> Result<&'static [u8]> {
    let compile = |library: Option<&Library>| {
        let classes = library.map_or(Ok(vec![]), Library::classes)?;
        scalade_jvm::compile_library(&classes, &|_| None, session.class_path(&[])?).map_err(Failure::bug)
    };
    let Some(scala) = &program.stdlib else { return Ok(compile(None)?.leak()) };
    let [archive] = Cache::open()?.entry("classes", scala.key, library::map_parts, |path| {
        let archive = session.timed("the library (class files)", || compile(program.libraries.first()))?;
        library::write_parts(path, &[&archive])
    })?;
    Ok(archive)
}

fn failure(session: &Session, error: Error) -> Failure {
    let Error::Limit { source, line, message } = &error else { return library::damaged(error) };
    let mut named = session.files.iter().filter(|file| Path::new(file.path()).ends_with(source));
    match (named.next(), named.next()) {
        (Some(&file), None) if *line > 0 => {
            session.reporter.fail(vec![Diagnostic::error(Span::at(file, *line, 1), message)])
        }
        _ => Failure::Program(error.to_string()),
    }
}

pub fn launcher(session: &Session, jar: &Path) -> Command {
    let mut java = Command::new(session.jdk.tool("java"));
    java.arg("-jar").arg(jar);
    java
}
