//! `check`, `build` and `run`.

use crate::args::{Emit, Product, Target};
use crate::cache::{Cache, Key};
use crate::failure::{AboutFile, Failure, Result};
use crate::front_end::{self, Compiled};
use crate::library::Library;
use crate::session::Session;
use crate::stdlib::Part;
use crate::{jvm, output, sources};
use scalade_classpath::ClassPath;
use std::ffi::OsString;
use std::fs;
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::Command;

/// The user's sources as IR, with what they were compiled against.
pub struct Program {
    pub compiled: Compiled,
    pub class_path: &'static ClassPath,
    /// Package `scala`, if it is used, and then the libraries on the class path.
    pub libraries: Vec<Library>,
    pub stdlib: Option<Part>,
}

fn compile(session: &Session) -> Result<Program> {
    let class_path = session.class_path(&session.options.classpath())?;
    let sources = front_end::parse(session, &session.files)?;
    let stdlib = (!session.options.no_stdlib).then(|| Part::scala(session)).transpose()?;
    let mut libraries = stdlib.iter().map(|part| part.library(session, &[])).collect::<Result<Vec<_>>>()?;
    libraries.extend(Library::all_on(class_path)?);
    let compiled = front_end::compile(session, &sources, &libraries, class_path, |_| true)?;
    Ok(Program { compiled, class_path, libraries, stdlib })
}

pub fn check(session: &Session) -> Result<()> {
    compile(session).map(drop)
}

pub fn build(session: &Session, product: &Product) -> Result<()> {
    let output = match &product.output {
        Some(path) => path.clone(),
        None => default_output(session, product)?,
    };
    if sources::is_source(&output) {
        let message = format!("`{}` is the name of a source: choose another with `-o`", output.display());
        return Err(Failure::Usage(message));
    }
    output::replace(&output, |path| make(session, product, path))
}

fn default_output(session: &Session, product: &Product) -> Result<PathBuf> {
    let first = &session.options.sources[0];
    let first = if first.is_dir() { first.canonicalize().reading(first)? } else { first.clone() };
    let mut name = first.file_stem().unwrap_or("out".as_ref()).to_owned();
    name.push(match (product.emit, session.options.target) {
        (Some(Emit::Ir), _) => ".ir",
        (Some(Emit::Llvm), _) => ".ll",
        (Some(Emit::Asm), _) => ".s",
        (Some(Emit::Obj), _) => ".o",
        (None, Target::Jvm) => ".jar",
        (None, Target::Native) => "",
    });
    Ok(name.into())
}

fn make(session: &Session, product: &Product, path: &Path) -> Result<()> {
    let options = session.options;
    let refusal = match (options.target, product.emit) {
        (Target::Native, _) if product.lib => Some("a library is a jar, which serves both targets: add `--target jvm`"),
        (Target::Native, _) if session.paths.iter().any(|path| sources::is_java(path)) => {
            Some("Java sources cannot be compiled to native code: add `--target jvm`")
        }
        (Target::Jvm, Some(Emit::Llvm | Emit::Asm | Emit::Obj)) => Some("only the native target can emit that form"),
        _ => None,
    };
    refusal.map_or(Ok(()), |message| Err(Failure::usage(message)))?;
    let program = compile(session)?;
    let main = || program.compiled.main(options.main.as_deref());
    match (options.target, product.emit) {
        (Target::Jvm, Some(_)) => {
            let classes: Vec<_> = program.compiled.classes.iter().map(ToString::to_string).collect();
            fs::write(path, classes.join("\n")).writing(path)
        }
        (Target::Jvm, None) => jvm::build(session, &program, (!product.lib).then(main).transpose()?, path),
        #[cfg(feature = "native")]
        (Target::Native, emit) => crate::native::build(session, main()?, program, emit, path),
        #[cfg(not(feature = "native"))]
        (Target::Native, _) => Err(Failure::usage("this compiler was built without LLVM: add `--target jvm`")),
    }
}

/// Becomes the program, which thus has the command's input, signals and exit status.
pub fn run(session: &Session, args: &[OsString]) -> Result<()> {
    let open = |path: &Path| fs::metadata(path).is_ok_and(|file| file.len() > 0).then(|| path.to_owned());
    let make = |path: &Path| make(session, &Product::default(), path);
    let path = Cache::open()?.entry("program", program_key(session)?, open, make)?;
    let mut command = match session.options.target {
        Target::Jvm => jvm::launcher(session, &path),
        Target::Native => Command::new(&path),
    };
    let error = command.args(args).exec();
    Err(Failure::io("run", command.get_program().as_ref(), &error))
}

fn program_key(session: &Session) -> Result<Key> {
    let options = session.options;
    let scala = Part::scala(session)?;
    let library = if options.target == Target::Native { scala.javalib(session)? } else { scala };
    let sources: Vec<_> = session.files.iter().map(|file| (file.path(), file.text())).collect();
    let stamps = |entry: &PathBuf| (entry.canonicalize().ok(), Key::of_stamps(entry));
    let class_path: Vec<_> = options.classpath().iter().map(stamps).collect();
    let code = (options.target, options.level, options.cpu, options.gc, &options.main);
    let checks = (options.deny_warnings, options.no_stdlib, options.verify, &options.dump_passes);
    Ok(Key::of((library.key, sources, class_path, code, checks)))
}
