//! Sources to IR: parsing, type checking and lowering.

use crate::args::Target;
use crate::crash;
use crate::failure::{Failure, Result};
use crate::interop;
use crate::library::{self, Library};
use crate::session::Session;
use rayon::prelude::*;
use scalade_classpath::{ClassPath, signatures};
use scalade_ir::{Class, Name};
use scalade_syntax::ast::{ClassKind, CompilationUnit, DefDef, Stat};
use scalade_syntax::{Diagnostic, FileId, SCRIPT_OBJECT, Span, focus, keep, names};
use scalade_typer::{Share, Typing};
use scalade_types::tree::Unit;

/// The classes live until the process ends, since freeing them would only take time.
pub struct Compiled {
    pub classes: &'static [Class],
    /// The full name and the file of each top-level class.
    #[cfg_attr(not(feature = "native"), expect(dead_code))]
    pub top_level: Vec<(String, FileId)>,
    signatures: Signatures,
    /// The full name and the class of each object that can be run.
    mains: Vec<(String, Name)>,
}

enum Signatures {
    Units(&'static [Unit]),
    Parts(signatures::Parts),
    Written(Vec<u8>),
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
    let input = Input { session, sources, libraries, class_path, shows, typing: Typing::Original };
    let (signatures, output) = match input.in_shares() {
        Some((parts, output)) => {
            let parts = signatures::Parts::install(parts).map_err(library::damaged)?;
            input.install()?;
            (Signatures::Parts(parts), output)
        }
        None => input.whole()?,
    };
    let Output { classes, top_level, mut mains, diagnostics, .. } = output;
    session.reporter.report(diagnostics)?;
    if session.options.verify {
        classes.iter().try_for_each(|class| scalade_ir::verify_class(class, None)).map_err(Failure::bug)?;
    }
    let java = sources.iter().filter(|source| source.is_java).flat_map(|source| java_mains(source.stats));
    mains.extend(java.map(|name| (name.clone(), name.replace('.', "/").into())));
    Ok(Compiled { signatures, classes: classes.leak(), top_level, mains })
}

struct Input<'a> {
    session: &'a Session<'a>,
    sources: &'a [CompilationUnit],
    libraries: &'a [Library],
    class_path: &'static ClassPath,
    shows: fn(&Diagnostic) -> bool,
    typing: Typing,
}

#[derive(Default)]
struct Output {
    classes: Vec<Class>,
    top_level: Vec<(String, FileId)>,
    mains: Vec<(String, Name)>,
    diagnostics: Vec<Diagnostic>,
    /// Whether there are errors that the types of later versions of Scala might mend.
    may_mend: bool,
}

impl Input<'_> {
    fn install(&self) -> Result<()> {
        for library in self.libraries {
            signatures::install(library.signatures).map_err(library::damaged)?;
        }
        scalade_classpath::install(self.class_path);
        Ok(())
    }

    /// Compiles a large program on several threads, and gives the signatures of each share. After any error the program
    /// is compiled whole, since which cycles are found depends on the order in which definitions are typed.
    fn in_shares(&self) -> Option<(Vec<&'static [u8]>, Output)> {
        let shares = Some(Share::all_of(self.sources)).filter(|shares| !shares[0].is_whole())?;
        let compile = |&share: &Share| {
            let work = || match self.share(share)? {
                (_, output) if output.diagnostics.iter().any(Diagnostic::is_error) => Err(Failure::Reported),
                (units, output) => Ok((&*signatures::write(units).leak(), output)),
            };
            crash::on_own_thread(work).ok()
        };
        crash::start_workers();
        let all = || shares.par_iter().map(compile).collect::<Option<Vec<_>>>();
        let (mut parts, mut whole) = (vec![], Output::default());
        for (part, output) in self.session.timed(&format!("type check and lower, in {} shares", shares.len()), all)? {
            parts.push(part);
            whole.classes.extend(output.classes);
            whole.top_level.extend(output.top_level);
            whole.mains.extend(output.mains);
            whole.diagnostics.extend(output.diagnostics);
        }
        whole.diagnostics.sort_by_key(|warning| warning.span);
        whole.diagnostics.dedup();
        Some((parts, whole))
    }

    /// Compiles on this thread. If that fails, the types of later versions of Scala hold where they give fewer errors.
    fn whole(&self) -> Result<(Signatures, Output)> {
        let errors = |output: &Output| output.diagnostics.iter().filter(|found| found.is_error()).count();
        let (units, output) = self.share(Share::WHOLE)?;
        if output.may_mend {
            let (signatures, later) = crash::on_own_thread(|| {
                let (units, output) = Input { typing: Typing::Later, ..*self }.share(Share::WHOLE)?;
                Ok((if errors(&output) == 0 { signatures::write(units) } else { Vec::new() }, output))
            })?;
            if errors(&later) < errors(&output) {
                return Ok((Signatures::Written(signatures), later));
            }
        }
        Ok((Signatures::Units(units), output))
    }

    fn timed<T>(&self, share: Share, phase: &str, work: impl FnOnce() -> T) -> T {
        if share.is_whole() { self.session.timed(phase, work) } else { work() }
    }

    fn share(&self, share: Share) -> Result<(&'static [Unit], Output)> {
        self.install()?;
        let typed = keep(self.timed(share, "type check", || scalade_typer::check(self.sources, share, self.typing)));
        let mut output = Output { diagnostics: typed.diagnostics.clone(), ..Output::default() };
        let is_sound = |output: &Output| !output.diagnostics.iter().any(Diagnostic::is_error);
        let well_typed = is_sound(&output);
        let of_checks = self.timed(share, "check rules", || scalade_checks::check(&typed.units, well_typed));
        output.diagnostics.extend(of_checks);
        if let Some(problem) = self.class_path.problems().first() {
            return Err(Failure::usage(problem));
        }
        output.diagnostics.extend(interop::class_path_warnings(self.class_path, well_typed));
        output.may_mend = share.is_whole() && !is_sound(&output) && typed.could_differ();
        if is_sound(&output) {
            scalade_lower::prepare_traits(&typed.borrowed);
            let options = self.session.options;
            let for_debugger = options.debug && !options.optimises() && options.target != Target::Jvm;
            let (classes, of_lowering) =
                self.timed(share, "lower", || scalade_lower::lower(&typed.units, for_debugger));
            let top_level = typed.units.iter().flat_map(|unit| &unit.classes);
            output.top_level = top_level.map(|class| (class.sym.full_name(), class.sym.span().file)).collect();
            (output.classes, output.mains) = (classes, scalade_lower::mains(&typed.units));
            output.diagnostics.extend(of_lowering);
        }
        if !share.is_whole() && typed.has_late_errors() {
            return Err(Failure::Reported);
        }
        output.diagnostics.retain(self.shows);
        Ok((&typed.units, output))
    }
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
        let signatures = match &self.signatures {
            Signatures::Units(units) => signatures::write(units),
            Signatures::Parts(parts) => parts.joined(),
            Signatures::Written(bytes) => bytes.clone(),
        };
        [signatures, scalade_ir::archive::write(self.classes)]
    }

    /// The class of the object to run. `wanted` is its full name, or its simple name if that is clear.
    pub fn main(&self, wanted: Option<&str>) -> Result<Name> {
        let all = &self.mains;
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
