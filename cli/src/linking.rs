//! Linking a native program: with its libraries, with C, and with the JVM for what javalib lacks.

use crate::commands::Program;
use crate::failure::{Failure, Result};
use crate::library::{self, Library};
use crate::session::Session;
use crate::{interop, jvm};
use scalade_classpath::ClassPath;
use scalade_ir::archive::BodyOffset;
use scalade_ir::{Body, Class, Flags, Name};
use scalade_link::{ClassSource, Export, JavaSide, LinkError, WithC};
use scalade_syntax::{Diagnostic, Span};
use std::cell::{OnceCell, RefCell};
use std::collections::HashMap;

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
        // Headers lack the metadata, which describes C functions, and which Java may read of the user's classes.
        let is_standard = ["scala/", "java/", "scalade/"].iter().any(|package| name.starts_with(package));
        let has_natives = header.class.methods.iter().any(|method| method.flags.contains(Flags::NATIVE));
        let mut class = header.class;
        if !is_standard || has_natives {
            let whole = library.ir.class(name).map_err(|fault| self.damage.set(library::damaged(fault)));
            class.metadata = whole.ok()??.metadata;
        }
        Some(class)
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

/// A shared library has `exports`, and never runs `main`.
pub fn link(session: &Session, main: Name, exports: &[Export], mut program: Program) -> Result<scalade_link::Program> {
    let java = jvm::compile_java(session, &program)?;
    let class_path = interop::whole_class_path(session, java.as_ref(), true)?;
    if let Some(scala) = &program.stdlib {
        let javalib = scala.javalib(session)?.library(session, &program.libraries[..1])?;
        program.libraries.push(javalib);
    }
    let own = program.compiled.classes.iter().map(|class| (class.name, class)).collect();
    let (libraries, reflected) = (&program.libraries, &session.options.reflect);
    let classes = Classes { own, libraries, reflected, bodies: RefCell::default(), damage: OnceCell::new() };
    let exists = |name: &str| classes.class(name.into()).is_some() || class_path.class(name).is_some();
    if let Some(name) = reflected.iter().find(|name| !exists(&name.replace('.', "/"))) {
        let unknown = Diagnostic::error(Span::NONE, format!("`--reflect` names `{name}`, but there is no such class"));
        let unknown =
            unknown.with_note("give the name that `Class.forName` takes, such as `a.Outer$Inner` or `a.Module$`");
        return Err(session.reporter.fail(vec![unknown]));
    }
    let source = WithC::new(&classes, exports);
    let linked = session.timed("link", || match session.options.no_jvm || session.options.is_static {
        true => scalade_link::link(&source, main).map(|program| (program, None)),
        false => scalade_link::link_with_jvm(&source, class_path, main),
    });
    let linked = linked.map(|(mut program, java_side)| {
        source.complete(&mut program);
        (program, java_side)
    });
    if let Some(damage) = classes.damage.into_inner().or(class_path.problems().first().map(Failure::usage)) {
        return Err(damage);
    }
    let explain = |errors: Vec<LinkError>| errors.iter().map(|error| diagnostic(session, class_path, error)).collect();
    let (mut linked, java_side) = linked.map_err(|errors| session.reporter.fail(explain(errors)))?;
    if let Some(java_side) = java_side {
        linked.foreign.java_classes = add_jvm(session, class_path, &java_side)?;
    }
    if linked.uses_native("embeddedResources") {
        linked.foreign.resources = scalade_jvm::resources(class_path).map_err(|error| jvm::failure(session, error))?;
    }
    Ok(linked)
}

fn diagnostic(session: &Session, class_path: &ClassPath, error: &LinkError) -> Diagnostic {
    let text = error.to_string();
    let mut lines = text.lines().map(str::trim);
    let first = Diagnostic::error(Span::NONE, lines.next().unwrap_or_default());
    lines.fold(first, Diagnostic::with_note).with_note(match class_path.class(&error.class()) {
        _ if error.is_about_a_native_method() => "mark its object `@scalade.c.extern` if it is a C function",
        None if !error.class().starts_with("java/") => "add the jar that has it to `-cp`",
        _ if session.options.is_static => "only Java has this, and a `--static` program cannot start a JVM",
        _ if session.options.no_jvm => "without `--no-jvm`, the program starts a JVM for what only Java has",
        _ => "with `--target jvm` a program has the whole JDK",
    })
}

/// Says that the program needs a JVM, and gives that JVM's jar.
fn add_jvm(session: &Session, class_path: &ClassPath, java: &JavaSide) -> Result<Vec<u8>> {
    const MOST_NAMED: usize = 8;
    if let Some(jar) = class_path.of_scalac().first() {
        return Err(Failure::Program(interop::about_scalac(jar)));
    }
    let mut names: Vec<String> = java.needed.iter().map(|name| name.replace('/', ".")).collect();
    names.sort();
    let more = names.split_off(names.len().min(MOST_NAMED)).len();
    let list = match (names.len(), more) {
        (0, _) => "the classes that it looks up by name".to_owned(),
        (_, 0) => names.join(", "),
        _ => format!("{} and {more} more", names.join(", ")),
    };
    session.reporter.note(&format!("this program starts a JVM for {list}"));
    crate::crash::start_workers();
    let jar = || scalade_jvm::build_bridge_jar(&java.mirrors, class_path, &|file| java.replaced.contains(file));
    session.timed("write the JVM's jar", jar).map_err(|error| jvm::failure(session, error))
}
