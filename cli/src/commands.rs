//! `check`, `build` and `run`.

use crate::args::{Collector, Cpu, Emit, Options, Product, Target};
use crate::cache::{Cache, Key};
use crate::failure::{AboutFile, Failure, Result};
use crate::front_end::{self, Compiled};
use crate::library::Library;
use crate::session::Session;
use crate::stdlib::Part;
use crate::{class_folder, interop, jvm, output};
use scalade_classpath::ClassPath;
use scalade_syntax::Diagnostic;
use std::ffi::OsString;
use std::fs;
use std::io::{BufRead, BufReader};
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

fn compile(session: &Session, shows: fn(&Diagnostic) -> bool) -> Result<Program> {
    let class_path = session.class_path(&session.options.classpath())?;
    let sources = front_end::parse(session, &session.files)?;
    let stdlib = (!session.options.no_stdlib).then(|| Part::scala(session)).transpose()?;
    let mut libraries = stdlib.iter().map(|part| part.library(session, &[])).collect::<Result<Vec<_>>>()?;
    libraries.extend(Library::all_on(class_path)?);
    libraries.extend(class_folder::libraries(&session.options.classpath())?);
    let compiled = front_end::compile(session, &sources, &libraries, class_path, shows)?;
    Ok(Program { compiled, class_path, libraries, stdlib })
}

pub fn check(session: &Session) -> Result<()> {
    // Sources that bring their own library are valid without the helpers of ours.
    compile(session, if session.options.no_stdlib { |it| !scalade_lower::is_about_a_helper(it) } else { |_| true })?;
    session.finish();
    Ok(())
}

pub fn build(session: &Session, product: &Product) -> Result<()> {
    if let Some(destination) = &product.classes {
        return build_classes(session, destination);
    }
    if product.lib && session.options.target != Target::Jvm {
        // The one jar serves both targets.
        return build(&session.with(&Options { target: Target::Jvm, ..session.options.clone() }), product);
    }
    let output = match &product.output {
        Some(path) => path.clone(),
        None => default_output(session, product)?,
    };
    session.refuse_to_overwrite(&output)?;
    let product = &Product { output: Some(output.clone()), ..product.clone() };
    output::replace(&output, |path| make(session, product, path))?;
    session.finish();
    Ok(())
}

/// As for scalac, the destination is a folder or a jar.
fn build_classes(session: &Session, destination: &Path) -> Result<()> {
    // A makefile names the destination on the class path before it exists.
    let classpath = session.options.classpath().into_iter().filter(|entry| entry.exists()).map(OsString::from);
    let options = Options { target: Target::Jvm, classpath: classpath.collect(), ..session.options.clone() };
    let session = session.with(&options);
    let library = |output: &Path| Product { lib: true, output: Some(output.to_owned()), ..Product::default() };
    if destination.extension().is_some_and(|extension| extension == "jar") {
        return build(&session, &library(destination));
    }
    let scratch = output::Scratch::new()?;
    let jar = scratch.path().join("classes.jar");
    make(&session, &library(&jar), &jar)?;
    session.timed("write the classes", || class_folder::unpack(&jar, destination))?;
    session.finish();
    Ok(())
}

fn default_output(session: &Session, product: &Product) -> Result<PathBuf> {
    let first = session.options.sources.first().cloned().unwrap_or_default();
    let first = if first.is_dir() { first.canonicalize().reading(&first)? } else { first };
    let mut name = OsString::from(if product.shared { "lib" } else { "" });
    name.push(first.file_stem().unwrap_or("out".as_ref()));
    name.push(match (product.emit, session.options.target) {
        (Some(Emit::Ir), _) => ".ir",
        (Some(Emit::Llvm), _) => ".ll",
        (Some(Emit::Asm), _) => ".s",
        (Some(Emit::Obj), _) => ".o",
        (None, Target::Jvm) => ".jar",
        (None, _) if product.shared => ".so",
        (None, _) => "",
    });
    Ok(name.into())
}

fn make(session: &Session, product: &Product, path: &Path) -> Result<()> {
    let options = session.options;
    let refusal = match (options.target, product.emit) {
        (Target::Native | Target::Aarch64, _) if product.thin => Some("only a jar can be thin: add `--target jvm`"),
        (Target::Jvm, _) if product.shared => Some("a shared library is native code: leave out `--target jvm`"),
        (Target::Jvm, _) if options.is_static => Some("only an executable can be static: leave out `--target jvm`"),
        (Target::Aarch64, _) if options.cpu == Cpu::Native => {
            Some("`--cpu native` means this machine, which is no ARM")
        }
        _ if product.shared && options.is_static => Some("a shared library cannot be `--static`"),
        _ if product.shared && options.gc == Collector::Boehm => Some("a shared library cannot use `--gc boehm`"),
        (Target::Jvm, Some(Emit::Llvm | Emit::Asm | Emit::Obj)) => Some("only the native target can emit that form"),
        _ => None,
    };
    refusal.map_or(Ok(()), |message| Err(Failure::usage(message)))?;
    #[cfg(feature = "native")]
    if options.target != Target::Jvm {
        // Loading takes as long as checking a small program does, so they overlap.
        std::thread::spawn(scalade_llvm::load_llvm);
    }
    let program = compile(session, |_| true)?;
    let main = || program.compiled.main(options.main.as_deref());
    match (options.target, product.emit) {
        (Target::Jvm, Some(_)) => {
            let classes: Vec<_> = program.compiled.classes.iter().map(ToString::to_string).collect();
            fs::write(path, classes.join("\n")).writing(path)
        }
        (Target::Jvm, None) => jvm::build(session, &program, (!product.lib).then(main).transpose()?, product, path),
        #[cfg(feature = "native")]
        _ if product.shared => crate::native::build_shared(session, program, product, path),
        #[cfg(feature = "native")]
        (_, emit) => crate::native::build(session, main()?, &[], program, emit, path),
        #[cfg(not(feature = "native"))]
        _ => Err(Failure::usage("this compiler was built without LLVM: add `--target jvm`")),
    }
}

/// Becomes the program, which thus has the command's input, signals and exit status.
pub fn run(session: &Session, args: &[OsString]) -> Result<()> {
    let make = |path: &Path| make(session, &Product::default(), path);
    let path = Cache::open()?.entry("program", program_key(session)?, |path| Some(path.to_owned()), make)?;
    session.finish();
    let mut command = match session.options.target {
        Target::Jvm => jvm::launcher(session, &path),
        Target::Native => Command::new(&path),
        Target::Aarch64 => emulator(&path),
    };
    let error = command.args(args).exec();
    if session.options.target == Target::Aarch64 && error.kind() == std::io::ErrorKind::NotFound {
        return Err(Failure::usage("there is no `qemu-aarch64` to run the program: install qemu-user"));
    }
    Err(Failure::io("run", command.get_program().as_ref(), &error))
}

fn emulator(program: &Path) -> Command {
    let mut qemu = Command::new("qemu-aarch64");
    // Where Debian's cross compiler has its C library.
    qemu.args(["-L", "/usr/aarch64-linux-gnu"]).arg(program);
    qemu
}

fn program_key(session: &Session) -> Result<Key> {
    let options = session.options;
    let scala = Part::scala(session)?;
    let library = if options.target != Target::Jvm { scala.javalib(session)? } else { scala };
    let sources: Vec<_> = session.files.iter().map(|file| (file.path(), file.text())).collect();
    let stamps = |entry: &PathBuf| (entry.canonicalize().ok(), Key::of_stamps(entry));
    let class_path: Vec<_> =
        options.classpath().iter().chain(&interop::resource_folders(session)).map(stamps).collect();
    let processor = (options.cpu == Cpu::Native).then(processor_features);
    let machine = (session.jdk.home(), processor);
    Ok(Key::of((library.key, sources, class_path, options.of_the_program(), machine)))
}

/// Machines of several kinds may share a home folder, and so a cache.
fn processor_features() -> Option<String> {
    let lines = BufReader::new(fs::File::open("/proc/cpuinfo").ok()?).lines();
    lines.map_while(std::io::Result::ok).find(|line| line.starts_with("flags") || line.starts_with("Features"))
}
