//! The JVM target.

use crate::args::Product;
use crate::cache::Cache;
use crate::commands::Program;
use crate::failure::{AboutFile, Failure, Result};
use crate::library::{self, IR_ENTRY, Library, SIGNATURES_ENTRY};
use crate::session::Session;
use crate::{crash, interop, javac, sources};
use scalade_classpath::ClassPath;
use scalade_ir::Name;
use scalade_jvm::{Error, Jar};
use scalade_syntax::{Diagnostic, Span};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

/// A jar without a `main` is a library.
pub fn build(session: &Session, program: &Program, main: Option<Name>, product: &Product, path: &Path) -> Result<()> {
    if main.is_some() {
        interop::refuse_c_functions(program.compiled.classes)?;
    }
    let java = compile_java(session, program)?;
    let whole = interop::whole_class_path(session, java.as_ref(), true)?;
    let is_whole = main.is_some() && !product.thin;
    let bundled = if is_whole { whole } else { interop::whole_class_path(session, java.as_ref(), false)? };
    let referred = product.output.as_deref().filter(|_| product.thin).map(|jar| interop::referred(session, jar));
    let parts = main.is_none().then(|| program.compiled.as_library());
    let extra: Vec<_> =
        [SIGNATURES_ENTRY, IR_ENTRY].into_iter().zip(parts.iter().flatten().map(Vec::as_slice)).collect();
    let contents = Contents { main, bundled, extra: &extra, referred: &referred.transpose()?.unwrap_or_default() };
    fs::write(path, jar(session, program, whole, contents)?).writing(path)
}

/// What sets one jar of a program apart from another.
struct Contents<'a> {
    main: Option<Name>,
    bundled: &'a ClassPath,
    extra: &'a [(&'a str, &'a [u8])],
    referred: &'a [PathBuf],
}

fn jar(session: &Session, program: &Program, class_path: &ClassPath, contents: Contents) -> Result<Vec<u8>> {
    crash::start_workers();
    let Contents { main, bundled, extra, referred } = contents;
    let (classes, library) = (program.compiled.classes, standard_classes(session, program)?);
    let libraries = &program.libraries[..];
    let headers = &|name| library::header(libraries, name).ok().flatten().map(|(_, header)| header.class);
    let code = &|name| libraries.iter().find_map(|library| library.ir.class(name).ok().flatten());
    let jar = Jar { classes, main, library, headers, code, class_path, bundled, extra, referred };
    session.timed("write the jar", || scalade_jvm::build_jar(&jar)).map_err(|error| failure(session, error))
}

/// The classes of the Java sources, if there are any.
pub fn compile_java(session: &Session, program: &Program) -> Result<Option<javac::Classes>> {
    if !session.paths.iter().any(|path| sources::is_java(path)) {
        return Ok(None);
    }
    // Each language needs the other's classes. A draft made without Java's has the right signatures.
    let contents = Contents { main: None, bundled: session.class_path(&[])?, extra: &[], referred: &[] };
    let (draft, library) = (jar(session, program, program.class_path, contents)?, standard_classes(session, program)?);
    session.timed("javac", || javac::compile(session, &[&draft, library])).map(Some)
}

/// The class files of the standard library, as an archive.
fn standard_classes(session: &Session, program: &Program) -> Result<&'static [u8]> {
    crash::start_workers();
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

pub fn failure(session: &Session, error: Error) -> Failure {
    if let Error::ClassPath(problem) = error {
        return Failure::Usage(problem);
    }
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
