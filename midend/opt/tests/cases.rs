//! Optimises each `cases/NAME.ir`, which holds the members of a class `Test` and may go on with further classes.
//!
//! The program calls `Test.run(int): int` with an unknown number. Lines `; has TEXT`, `; has N times TEXT` and
//! `; lacks TEXT` say what the optimised body of that method contains, or of the one that a line `; in NAME` names.

use libtest_mimic::{Arguments, Failed, Trial};
use scalade_ir::{MethodRef, Ty, parse_classes};
use scalade_opt::{Options, optimise};
use std::ops::RangeInclusive;
use std::path::Path;

const CORE: &str = include_str!("../../link/tests/core.ir");
const LIBRARY: &str = include_str!("library.ir");

fn check(path: &Path) -> Result<(), Failed> {
    let case = std::fs::read_to_string(path)?;
    let mut classes = parse_classes(&format!("class Test extends java/lang/Object {{ {case}"))?;
    classes.extend(parse_classes(CORE)?.into_iter().chain(parse_classes(LIBRARY)?));
    let mut program = scalade_link::link(&classes, "Main$".into()).map_err(|errors| errors[0].to_string())?;
    optimise(&mut program, &Options { verify: true, ..Options::default() });
    let name = case.lines().find_map(|line| line.strip_prefix("; in ")).unwrap_or("run");
    let method = program.function_id(&MethodRef::new("Test", name, &[Ty::INT], Ty::INT));
    let body = program[method].body.as_ref().ok_or("the method has no body")?.to_string();
    let expectations: Vec<_> = case.lines().filter_map(expectation).collect();
    match expectations.iter().find(|(text, counts)| !counts.contains(&body.matches(text).count())) {
        Some((text, _)) => Err(format!("found `{text}` {} times in\n{body}", body.matches(text).count()).into()),
        None if expectations.is_empty() => Err("the case expects nothing".into()),
        None => Ok(()),
    }
}

/// A text, and how often it may occur.
fn expectation(line: &str) -> Option<(&str, RangeInclusive<usize>)> {
    let Some(text) = line.strip_prefix("; has ") else { return Some((line.strip_prefix("; lacks ")?, 0..=0)) };
    let counted = text.split_once(" times ").and_then(|(count, text)| Some((count.parse().ok()?, text)));
    Some(counted.map_or((text, 1..=usize::MAX), |(count, text)| (text, count..=count)))
}

fn main() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases");
    let trials = std::fs::read_dir(folder).unwrap().map(|entry| {
        let path = entry.unwrap().path();
        Trial::test(path.file_stem().unwrap().to_string_lossy().into_owned(), move || check(&path))
    });
    libtest_mimic::run(&Arguments::from_args(), trials.collect()).exit();
}
