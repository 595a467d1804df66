//! Runs the language tests, which are data. A case is `NAME.scala`, or a folder `NAME` of sources.
//!
//! - `pos`: it compiles to a library.
//! - `neg`: it has errors on exactly the lines that end in `// error`.
//! - `run`, and the benchmarks and examples: it prints `NAME.check`, given `NAME.stdin`, on each target.
//!
//! If any line of a `pos` or `neg` case ends in `// warning`, its warnings must match too.

mod support;

use libtest_mimic::{Arguments, Failed, Trial};
use serde_json::Value;
use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use support::{scalade, text};
use walkdir::WalkDir;

type Mode = (&'static str, &'static [&'static str]);

const JVM: Mode = ("jvm", &["--target", "jvm"]);
const NATIVE: Mode = ("native", &[]);
const QUICK: Mode = ("native-O0", &["-O0"]);

fn main() {
    let mut trials = vec![];
    for (name, case) in cases("tests/pos") {
        trials
            .push(Trial::test(name, move || reports(&case, &["build", "--lib", "--target", "jvm", "-o", "/dev/null"])));
    }
    for (name, case) in cases("tests/neg") {
        trials.push(Trial::test(name, move || reports(&case, &["check"])));
    }
    let programs: [(_, &[Mode]); _] =
        [("tests/run", &[JVM, QUICK, NATIVE]), ("examples", &[JVM, NATIVE]), ("bench/programs", &[JVM, NATIVE])];
    for (folder, modes) in programs {
        for (name, case) in cases(folder) {
            // `NAME.jvm-only` or `NAME.native-only` says why a case needs that target.
            let obstacle = |mode: &Mode| case.with_extension(if *mode == JVM { "native-only" } else { "jvm-only" });
            let is_possible = |mode: &&Mode| !obstacle(mode).exists();
            for &(mode, flags) in modes.iter().filter(is_possible) {
                let case = case.clone();
                trials.push(Trial::test(format!("{name}:{mode}"), move || prints_check(&case, flags)));
            }
        }
    }
    libtest_mimic::run(&Arguments::from_args(), trials).exit();
}

fn cases(folder: &str) -> Vec<(String, PathBuf)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name(folder);
    let paths = WalkDir::new(root).min_depth(1).max_depth(1).sort_by_file_name().into_iter();
    let is_case = |path: &PathBuf| path.is_dir() || path.extension().is_some_and(|extension| extension == "scala");
    let name = |path: &Path| format!("{}/{}", folder.trim_start_matches("tests/"), path.file_stem().unwrap().display());
    paths.map(|entry| entry.unwrap().into_path()).filter(is_case).map(|path| (name(&path), path)).collect()
}

/// A severity, a file and a line.
type Mark = (String, String, u64);

fn marks(case: &Path) -> BTreeSet<Mark> {
    let mut marks = BTreeSet::new();
    for file in WalkDir::new(case).into_iter().flatten().filter(|entry| entry.file_type().is_file()) {
        for (number, line) in (1..).zip(fs::read_to_string(file.path()).unwrap().lines()) {
            if let Some((_, severity @ ("error" | "warning"))) = line.trim_end().rsplit_once("// ") {
                marks.insert((severity.into(), file.path().display().to_string(), number));
            }
        }
    }
    marks
}

fn reports(case: &Path, command: &[&str]) -> Result<(), Failed> {
    let output = scalade().args(command).args(["--verify", "--message-format", "json"]).arg(case).output()?;
    let (expected, messages) = (marks(case), text(&output.stderr));
    let marked = |severity| expected.iter().any(|mark| mark.0 == severity);
    let mark = |message: Value| -> Option<Mark> {
        Some((message["severity"].as_str()?.into(), message["file"].as_str()?.into(), message["line"].as_u64()?))
    };
    let found = messages.lines().filter_map(|line| mark(serde_json::from_str(line).ok()?));
    let found: BTreeSet<_> = found.filter(|mark| mark.0 == "error" || marked("warning")).collect();
    if found != expected || output.status.code() != Some((command == ["check"]).into()) {
        let (missing, extra) = (&expected - &found, &found - &expected);
        return Err(format!("{}\nmissing: {missing:?}\nunexpected: {extra:?}\n{messages}", output.status).into());
    }
    Ok(())
}

fn prints_check(case: &Path, flags: &[&str]) -> Result<(), Failed> {
    let input = fs::read(case.with_extension("stdin")).unwrap_or_default();
    let output = scalade().args(["run", "--verify"]).args(flags).arg(case).write_stdin(input).output()?;
    let (expected, found) = (fs::read_to_string(case.with_extension("check"))?, text(&output.stdout));
    if !output.status.success() {
        return Err(format!("{}\n{}", output.status, text(&output.stderr)).into());
    }
    if expected != found {
        let same = expected.lines().zip(found.lines()).take_while(|(expected, found)| expected == found).count();
        let (expected, found) = (expected.lines().nth(same), found.lines().nth(same));
        return Err(format!("line {}: expected {expected:?}, found {found:?}", same + 1).into());
    }
    Ok(())
}
