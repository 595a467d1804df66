//! Sources to IR: parsing, type checking and lowering.

use crate::failure::{Failure, Result};
use crate::library::{self, Library};
use crate::session::Session;
use scalade_classpath::{ClassPath, signatures};
use scalade_ir::{Class, Name};
use scalade_syntax::ast::CompilationUnit;
use scalade_syntax::{Diagnostic, FileId};
use scalade_types::tree::Unit;

/// Both lists live until the process ends, since freeing them would only take time.
pub struct Compiled {
    pub units: &'static [Unit],
    pub classes: &'static [Class],
}

pub fn parse(session: &Session, files: &[FileId]) -> Result<Vec<CompilationUnit>> {
    let parse_all = || files.iter().map(|&file| scalade_syntax::parse(file)).unzip();
    let (units, errors): (_, Vec<_>) = session.timed("parse", parse_all);
    session.reporter.report(errors.concat())?;
    Ok(units)
}

/// It fills the symbol table of the thread, so a thread can call it only once.
pub fn compile(
    session: &Session,
    sources: &[CompilationUnit],
    libraries: &[Library],
    class_path: &'static ClassPath,
    shows: fn(&Diagnostic) -> bool,
) -> Result<Compiled> {
    for library in libraries {
        signatures::install(library.signatures).map_err(library::damaged)?;
    }
    scalade_classpath::install(class_path);
    let (units, mut diagnostics) = session.timed("type check", || scalade_typer::check(sources));
    let well_typed = !diagnostics.iter().any(Diagnostic::is_error);
    diagnostics.extend(session.timed("check rules", || scalade_checks::check(&units, well_typed)));
    if let Some(problem) = class_path.problems().first() {
        return Err(Failure::usage(problem));
    }
    let (units, mut classes) = (units.leak(), vec![]);
    if !diagnostics.iter().any(Diagnostic::is_error) {
        let of_lowering;
        (classes, of_lowering) = session.timed("lower", || scalade_lower::lower(units));
        diagnostics.extend(of_lowering);
    }
    diagnostics.retain(shows);
    session.reporter.report(diagnostics)?;
    if session.options.verify {
        classes.iter().try_for_each(|class| scalade_ir::verify_class(class, None)).map_err(Failure::bug)?;
    }
    Ok(Compiled { units, classes: classes.leak() })
}

impl Compiled {
    /// The signatures and the IR, as a [`Library`] reads them.
    pub fn as_library(&self) -> [Vec<u8>; 2] {
        [signatures::write(self.units), scalade_ir::archive::write(self.classes)]
    }

    /// The class of the object to run. `wanted` is its full name, or its simple name if that is clear.
    pub fn main(&self, wanted: Option<&str>) -> Result<Name> {
        let all = scalade_lower::mains(self.units);
        let named = |test: &dyn Fn(&str) -> bool| all.iter().filter(|(name, _)| test(name)).collect::<Vec<_>>();
        let mut chosen = named(&|name| wanted.is_none_or(|wanted| name == wanted));
        if chosen.is_empty() {
            chosen = named(&|name| name.rsplit('.').next() == wanted);
        }
        let list = all.iter().map(|(name, _)| format!("`{name}`")).collect::<Vec<_>>().join(", ");
        Err(Failure::Program(match (&chosen[..], wanted) {
            ([(_, class)], _) => return Ok(*class),
            _ if all.is_empty() => {
                "there is nothing to run: give a top-level object the method `def main(args: Array[String])`".into()
            }
            ([], Some(wanted)) => format!("there is no object `{wanted}` with a `main` method: `--main` can be {list}"),
            _ => format!("several objects have a `main` method ({list}): choose one with `--main NAME`"),
        }))
    }
}
