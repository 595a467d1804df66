//! Optimises each `cases/NAME.ir`, which holds the members of a class `Test` and may go on with further classes.
//!
//! The program calls `Test.run(int): int` with an unknown number. Lines `; has TEXT` and `; lacks TEXT` say what the
//! optimised body of that method contains.

use libtest_mimic::{Arguments, Failed, Trial};
use scalade_ir::{MethodRef, Ty, parse_classes};
use scalade_opt::{Options, optimise};
use std::path::Path;

const CORE: &str = include_str!("../../link/tests/core.ir");
const LIBRARY: &str = include_str!("library.ir");

fn check(path: &Path) -> Result<(), Failed> {
    let case = std::fs::read_to_string(path)?;
    let mut classes = parse_classes(&format!("class Test extends java/lang/Object {{ {case}"))?;
    classes.extend(parse_classes(CORE)?.into_iter().chain(parse_classes(LIBRARY)?));
    let mut program = scalade_link::link(&classes, "Main$".into()).map_err(|errors| errors[0].to_string())?;
    optimise(&mut program, &Options { verify: true, ..Options::default() });
    let run = program.function_id(&MethodRef::new("Test", "run", &[Ty::INT], Ty::INT));
    let body = program[run].body.as_ref().ok_or("run has no body")?.to_string();
    let expectations = case.lines().filter_map(|line| {
        line.strip_prefix("; has ").map(|text| (text, true)).or(line.strip_prefix("; lacks ").map(|text| (text, false)))
    });
    match expectations.clone().find(|&(text, is_wanted)| body.contains(text) != is_wanted) {
        Some((text, is_wanted)) => {
            Err(format!("{} `{text}` in\n{body}", if is_wanted { "no" } else { "found" }).into())
        }
        None if expectations.count() == 0 => Err("the case expects nothing".into()),
        None => Ok(()),
    }
}

fn main() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases");
    let trials = std::fs::read_dir(folder).unwrap().map(|entry| {
        let path = entry.unwrap().path();
        Trial::test(path.file_stem().unwrap().to_string_lossy().into_owned(), move || check(&path))
    });
    libtest_mimic::run(&Arguments::from_args(), trials.collect()).exit();
}
