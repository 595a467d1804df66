//! Sources to IR: parsing, type checking and lowering.

use crate::crash;
use crate::failure::{Failure, Result};
use crate::interop;
use crate::library::{self, Library};
use crate::session::Session;
use rayon::prelude::*;
use scalade_classpath::{ClassPath, signatures};
use scalade_ir::{Class, Name};
use scalade_syntax::ast::{ClassKind, CompilationUnit, DefDef, Stat};
use scalade_syntax::{Diagnostic, FileId, SCRIPT_OBJECT, Span, focus, names};
use scalade_types::tree::Unit;

/// Both lists live until the process ends, since freeing them would only take time.
pub struct Compiled {
    pub units: &'static [Unit],
    pub classes: &'static [Class],
    java_mains: Vec<String>,
}

pub fn parse(session: &Session, files: &[FileId]) -> Result<Vec<CompilationUnit>> {
    let parse_one = |&file: &FileId| parse_file(file, session.scripts.contains(&file));
    let (units, errors): (_, Vec<_>) = session.timed("parse", || match files {
        [_] => files.iter().map(parse_one).unzip(),
        _ => {
            crash::start_workers();
            files.par_iter().map(parse_one).unzip()
        }
    });
    session.reporter.report(errors.concat())?;
    Ok(units)
}

fn parse_file(file: FileId, may_be_script: bool) -> (CompilationUnit, Vec<Diagnostic>) {
    focus::set(Span::at(file, 1, 1));
    let (unit, mut errors) = scalade_syntax::parse(file);
    if let Some(first) = errors.first_mut().filter(|_| !unit.is_java) {
        match scalade_syntax::parse_script(file) {
            Some(script) if may_be_script => return script,
            Some((_, errors)) if errors.is_empty() => {
                first.notes.push("only a script has statements at the top level: add `--script` if this is one".into());
            }
            _ => {}
        }
    }
    (unit, errors)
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
    diagnostics.extend(interop::class_path_warnings(class_path, well_typed));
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
    let java_mains =
        sources.iter().filter(|source| source.is_java).flat_map(|source| java_mains(source.stats)).collect();
    Ok(Compiled { units, classes: classes.leak(), java_mains })
}

/// The full names of the top-level classes with a static `main` of one parameter, which the parser puts in an object.
fn java_mains(stats: &[Stat]) -> Vec<String> {
    let is_main = |stat: &Stat| matches!(stat, Stat::Def(DefDef { name: names::MAIN, params: [[_]], .. }));
    let of_stat = |stat: &Stat| match stat {
        Stat::Package(package) => {
            let prefix: String = package.path.iter().map(|name| format!("{name}.")).collect();
            java_mains(package.stats).iter().map(|name| format!("{prefix}{name}")).collect()
        }
        Stat::Class(class) if class.kind == ClassKind::Object && class.body.iter().any(is_main) => {
            vec![class.name.to_string()]
        }
        _ => vec![],
    };
    stats.iter().flat_map(of_stat).collect()
}

impl Compiled {
    /// The signatures and the IR, as a [`Library`] reads them.
    pub fn as_library(&self) -> [Vec<u8>; 2] {
        [signatures::write(self.units), scalade_ir::archive::write(self.classes)]
    }

    /// The class of the object to run. `wanted` is its full name, or its simple name if that is clear.
    pub fn main(&self, wanted: Option<&str>) -> Result<Name> {
        let mut all = scalade_lower::mains(self.units);
        all.extend(self.java_mains.iter().map(|name| (name.clone(), name.replace('.', "/").into())));
        let wanted = wanted.or(all.iter().any(|(name, _)| name == SCRIPT_OBJECT).then_some(SCRIPT_OBJECT));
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
