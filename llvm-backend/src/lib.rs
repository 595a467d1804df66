//! Compiles a linked program to a native executable. `docs/native.md` describes the code that it makes.
//!
//! The program is written as LLVM's text, in several units of code and one of data, which are compiled in parallel.

mod blob;
mod call_graph;
mod classes;
mod code_map;
mod compile;
mod data;
mod dwarf;
mod executable;
mod foreign;
mod function;
mod image;
mod llvm;
mod machine;
mod plan;
mod prelude;
mod statics;
mod unit;
mod usage;

pub use dwarf::SourcePaths;
pub use llvm::{LLVM_VERSION, load_llvm};
pub use machine::Machine;
use plan::Plan;
use rayon::prelude::*;
use scalade_link::Program;
use std::path::Path;
use std::{fmt, io};

#[derive(Clone, Copy, PartialEq, Eq, Debug, Default)]
pub enum Collector {
    #[default]
    Generational,
    Boehm,
}

#[derive(Clone, Debug, Default)]
pub struct Options {
    /// Whether to make the fastest program, and not the quickest build.
    pub optimise: bool,
    /// Whether to use all the instructions of this machine's processor.
    pub native_cpu: bool,
    pub collector: Collector,
    pub machine: Machine,
    /// Whether to link the C library in.
    pub is_static: bool,
    /// Present if the executable is to have debug information.
    pub debug: Option<SourcePaths>,
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Emit {
    Executable,
    Llvm,
    Assembly,
    /// The program's code and data, without the runtime.
    Object,
}

#[derive(Debug)]
pub enum Error {
    /// One sentence that says what the machine lacks.
    MissingTool(String),
    /// One sentence about a C function or library that the program names.
    Unresolved(String),
    Io(io::Error),
    /// A bug in the compiler.
    Internal(String),
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Error::MissingTool(message) | Error::Unresolved(message) | Error::Internal(message) => {
                out.write_str(message)
            }
            Error::Io(error) => error.fmt(out),
        }
    }
}

impl std::error::Error for Error {}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Error {
        Error::Io(error)
    }
}

pub fn build(program: &Program, options: &Options, emit: Emit, output: &Path) -> Result<(), Error> {
    load_llvm()?;
    let plan = Plan::new(program, options, emit == Emit::Executable)?;
    if emit != Emit::Executable {
        let (code, data) = (unit::write(&plan, 0), data::write(&plan));
        return Ok(std::fs::write(output, compile::whole_program(&plan, &code, &data, emit)?)?);
    }
    options.machine.runtime()?;
    let compile_unit = |index| compile::code(&plan, &unit::write(&plan, index));
    let (units, data) = rayon::join(
        || (0..plan.graph.units.len()).into_par_iter().with_max_len(1).map(compile_unit).collect::<Result<Vec<_>, _>>(),
        || compile::data(&plan, &data::write(&plan)),
    );
    let (mut objects, maps): (Vec<_>, Vec<_>) = units?.into_iter().unzip();
    objects.extend([data?, compile::data(&plan, &code_map::write(program, &maps))?]);
    objects.extend(foreign::write(program).map(|text| compile::data(&plan, &text)).transpose()?);
    executable::link(program, &objects, options, output)
}
