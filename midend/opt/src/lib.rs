//! The whole-program optimiser of native builds. `docs/optimiser.md` describes it.

mod analysis;
mod fields;
mod inlining;
mod local;
mod loops;
mod modules;
mod ready;
mod results;
mod tidy;

use inlining::Effort;
use scalade_ir::{Flags, Ty};
use scalade_link::Program;
use std::fmt::{self, Display, Write};
use std::path::PathBuf;
use std::time::{Duration, Instant};

type Pass = (&'static str, fn(&mut Program));

/// The linker prunes the program after each pass.
const PASSES: &[Pass] = &[
    ("accessors", |program| inlining::run(program, Effort::First)),
    ("unread-fields", fields::run),
    ("simple-modules", modules::run),
    ("specialise", |program| inlining::run(program, Effort::Full)),
    ("unread-fields", fields::run),
    ("simple-modules", modules::run),
    ("ready-modules", ready::run),
    ("version-loops", loops::run),
    ("polish", |program| inlining::run(program, Effort::Last)),
    ("results", results::run),
    ("tidy", tidy::run),
];

#[derive(Clone, Debug, Default)]
pub struct Options {
    /// Verifies the program after each pass, and panics at a fault.
    pub verify: bool,
    /// A folder that receives the program's text after each pass.
    pub dump: Option<PathBuf>,
}

/// What each pass took, and what it left.
#[derive(Debug, Default)]
pub struct Report {
    rows: Vec<Row>,
}

#[derive(Debug)]
struct Row {
    pass: &'static str,
    time: Duration,
    functions: usize,
    size: usize,
    dump_error: Option<std::io::Error>,
}

impl Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        for Row { pass, time, functions, size, dump_error } in &self.rows {
            writeln!(f, "{pass:<16} {time:>8.1?} {functions:>6} functions of size {size}")?;
            dump_error.iter().try_for_each(|error| writeln!(f, "  could not be dumped: {error}"))?;
        }
        Ok(())
    }
}

pub fn optimise(program: &mut Program, options: &Options) -> Report {
    let mut report = Report::default();
    for (number, &(pass, run)) in PASSES.iter().enumerate() {
        let start = Instant::now();
        run(program);
        program.prune();
        let time = start.elapsed();
        let dump = options.dump.as_ref().map(|folder| folder.join(format!("{number}-{pass}.ir")));
        let dump_error = dump.and_then(|path| std::fs::write(path, text(program)).err());
        if options.verify {
            verify(program, pass);
        }
        let size = program.functions.iter().filter_map(|f| f.body.as_ref()).map(analysis::shape::size).sum();
        report.rows.push(Row { pass, time, functions: program.functions.len(), size, dump_error });
    }
    report
}

/// The bodies of all functions, in the text form of the IR.
pub fn text(program: &Program) -> String {
    let mut text = String::new();
    for function in &program.functions {
        if let Some(body) = &function.body {
            writeln!(text, "def {} {{\n{body}}}", function.method).expect("a string takes any text");
        }
    }
    text
}

fn verify(program: &Program, pass: &str) {
    for function in &program.functions {
        let (Some(body), method) = (&function.body, &function.method) else { continue };
        let receiver = (!function.flags.contains(Flags::STATIC)).then_some(Ty::Class(method.class));
        let params: Vec<Ty> = receiver.into_iter().chain(method.signature.params.iter().copied()).collect();
        if let Err(error) = scalade_ir::verify_body(body, &params, method.signature.result, None) {
            panic!("after the pass {pass}, in {method}: {error}");
        }
    }
}
