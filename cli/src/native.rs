//! The native target: linking, optimising and generating code.

use crate::args::{Collector, Cpu, Emit, Level};
use crate::commands::Program;
use crate::crash;
use crate::failure::{AboutFile, Failure, Result};
use crate::library::{self, Library};
use crate::report::say;
use crate::session::Session;
use scalade_ir::archive::BodyOffset;
use scalade_ir::{Body, Class, Name};
use scalade_link::ClassSource;
use scalade_syntax::{Diagnostic, Span};
use std::cell::{OnceCell, RefCell};
use std::collections::HashMap;
use std::fs;
use std::path::Path;

/// The program's classes, then those of its libraries, whose methods are decoded as the linker reaches them.
struct Classes<'a> {
    own: HashMap<Name, &'a Class>,
    libraries: &'a [Library],
    reflected: &'a [String],
    bodies: RefCell<HashMap<Name, Bodies<'a>>>,
    /// The first fault in a library.
    damage: OnceCell<Failure>,
}

type Bodies<'a> = (&'a Library, Vec<Option<BodyOffset>>);

impl ClassSource for Classes<'_> {
    fn class(&self, name: Name) -> Option<Class> {
        if let Some(&class) = self.own.get(&name) {
            return Some(class.clone());
        }
        let (library, header) =
            library::header(self.libraries, name).map_err(|fault| self.damage.set(fault)).ok()??;
        self.bodies.borrow_mut().insert(name, (library, header.bodies));
        Some(header.class)
    }

    fn body(&self, class: Name, method: usize) -> Body {
        let (library, offsets) = &self.bodies.borrow()[&class];
        let offset = offsets[method].expect("the linker asks only for bodies that exist");
        library.ir.body(offset).expect("a library whose headers are sound has sound bodies")
    }

    fn own_classes(&self) -> Vec<Name> {
        let mut names: Vec<Name> = self.own.keys().copied().collect();
        names.sort_by_key(|name| name.as_str());
        names
    }

    fn reflected_classes(&self) -> Vec<Name> {
        self.reflected.iter().map(|name| name.replace('.', "/").into()).collect()
    }
}

pub fn build(session: &Session, main: Name, program: Program, emit: Option<Emit>, path: &Path) -> Result<()> {
    let options = session.options;
    crash::start_workers();
    let mut linked = link(session, main, program)?;
    if options.level == Level::Optimised {
        if let Some(folder) = &options.dump_passes {
            fs::create_dir_all(folder).writing(folder)?;
        }
        let passes = scalade_opt::Options { verify: options.verify, dump: options.dump_passes.clone() };
        let report = session.timed("optimise", || scalade_opt::optimise(&mut linked, &passes));
        if options.timings {
            report.to_string().lines().for_each(|line| say(&format!("{:16}{line}", "")));
        }
    }
    let form = match emit {
        Some(Emit::Ir) => return fs::write(path, scalade_opt::text(&linked)).writing(path),
        Some(Emit::Llvm) => scalade_llvm::Emit::Llvm,
        Some(Emit::Asm) => scalade_llvm::Emit::Assembly,
        Some(Emit::Obj) => scalade_llvm::Emit::Object,
        None => scalade_llvm::Emit::Executable,
    };
    let code = scalade_llvm::Options {
        optimise: options.level == Level::Optimised,
        native_cpu: options.cpu == Cpu::Native,
        collector: match options.gc {
            Collector::Generational => scalade_llvm::Collector::Generational,
            Collector::Boehm => scalade_llvm::Collector::Boehm,
        },
    };
    let linked = Box::leak(Box::new(linked));
    session.timed("generate code", || scalade_llvm::build(linked, &code, form, path)).map_err(|error| match error {
        scalade_llvm::Error::MissingTool(advice) => Failure::Usage(advice),
        scalade_llvm::Error::Io(error) => Failure::io("write in", &std::env::temp_dir(), &error),
        scalade_llvm::Error::Internal(fault) => Failure::Bug(fault),
    })
}

fn link(session: &Session, main: Name, mut program: Program) -> Result<scalade_link::Program> {
    if let Some(scala) = &program.stdlib {
        let javalib = scala.javalib(session)?.library(session, &program.libraries[..1])?;
        program.libraries.push(javalib);
    }
    let own = program.compiled.classes.iter().map(|class| (class.name, class)).collect();
    let (libraries, reflected) = (&program.libraries, &session.options.reflect);
    let classes = Classes { own, libraries, reflected, bodies: RefCell::default(), damage: OnceCell::new() };
    if let Some(name) = reflected.iter().find(|name| classes.class(name.replace('.', "/").into()).is_none()) {
        let unknown = Diagnostic::error(Span::NONE, format!("`--reflect` names `{name}`, but there is no such class"));
        let unknown =
            unknown.with_note("give the name that `Class.forName` takes, such as `a.Outer$Inner` or `a.Module$`");
        return Err(session.reporter.fail(vec![unknown]));
    }
    let linked = session.timed("link", || scalade_link::link(&classes, main));
    if let Some(damage) = classes.damage.into_inner() {
        return Err(damage);
    }
    linked.map_err(|errors| {
        let diagnostic = |error: &scalade_link::LinkError| {
            let text = error.to_string();
            let mut lines = text.lines().map(str::trim);
            let first = Diagnostic::error(Span::NONE, lines.next().unwrap_or_default());
            lines.fold(first, Diagnostic::with_note).with_note("with `--target jvm` a program has the whole JDK")
        };
        session.reporter.fail(errors.iter().map(diagnostic).collect())
    })
}
