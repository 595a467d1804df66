//! The native target: linking, optimising and generating code.

use crate::args::{Collector, Cpu, Emit, Product, Target};
use crate::commands::Program;
use crate::failure::{AboutFile, Failure, Result};
use crate::front_end::Compiled;
use crate::report::say;
use crate::session::Session;
use crate::{crash, linking, output};
use scalade_ir::{Class, Name};
use scalade_link::Export;
use scalade_llvm::Machine;
use std::collections::HashMap;
use std::ffi::OsStr;
use std::fs;
use std::path::Path;

/// Writes a shared library, and its header beside the file that `path` will become.
pub fn build_shared(session: &Session, program: Program, product: &Product, path: &Path) -> Result<()> {
    let exports = scalade_link::exports_of(program.compiled.classes).map_err(Failure::Program)?;
    let is_file = |output: &&Path| *output != "-" && (output.is_file() || !output.exists());
    let place = product.output.as_deref().filter(is_file).map(|output| output.with_extension("h"));
    let header = scalade_link::c_header(&exports);
    if let Some(place) = &place {
        let is_anothers = fs::read(place).is_ok_and(|old| !old.starts_with(scalade_link::HEADER_START.as_bytes()));
        if is_anothers || product.output.as_ref() == Some(place) {
            let problem = format!("the header would replace `{}`: choose another name for the output", place.display());
            return Err(Failure::Usage(problem));
        }
    }
    build(session, Name::default(), &exports, program, product.emit, path)?;
    place.map_or(Ok(()), |place| output::replace(&place, |path| fs::write(path, &header).writing(path)))
}

pub fn build(
    session: &Session,
    main: Name,
    exports: &[Export],
    program: Program,
    emit: Option<Emit>,
    path: &Path,
) -> Result<()> {
    let options = session.options;
    crash::start_workers();
    let debug = options.debug.then(|| source_paths(&program.compiled));
    let mut linked = linking::link(session, main, exports, program)?;
    if options.optimises() {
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
        optimise: options.optimises(),
        debug,
        is_static: options.is_static,
        machine: if options.target == Target::Aarch64 { Machine::Aarch64 } else { Machine::X86_64 },
        native_cpu: options.cpu == Cpu::Native,
        collector: match options.gc {
            Collector::Generational => scalade_llvm::Collector::Generational,
            Collector::Boehm => scalade_llvm::Collector::Boehm,
        },
    };
    let linked = Box::leak(Box::new(linked));
    session.timed("generate code", || scalade_llvm::build(linked, &code, form, path)).map_err(|error| match error {
        scalade_llvm::Error::MissingTool(advice) => Failure::Usage(advice),
        scalade_llvm::Error::Unresolved(problem) => Failure::Program(problem),
        scalade_llvm::Error::Io(error) => Failure::io("write in", &std::env::temp_dir(), &error),
        scalade_llvm::Error::Internal(fault) => Failure::Bug(fault),
    })
}

/// A class knows only the name of its file. Among files of one name, its own is the one with its top-level class.
fn source_paths(compiled: &Compiled) -> scalade_llvm::SourcePaths {
    let mut files: HashMap<&OsStr, Vec<(String, &str)>> = HashMap::new();
    for (name, file) in &compiled.top_level {
        let path = file.path();
        files.entry(Path::new(path).file_name().unwrap_or_default()).or_default().push((name.replace('.', "/"), path));
    }
    let path_of = |class: &Class| {
        let shared = |name: &str| name.bytes().zip(class.name.bytes()).take_while(|(a, b)| a == b).count();
        let (_, path) = files.get(OsStr::new(&*class.source))?.iter().max_by_key(|(name, _)| shared(name))?;
        Some((class.name, path.to_string()))
    };
    compiled.classes.iter().filter_map(path_of).collect()
}
