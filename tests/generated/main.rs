//! Random well-typed programs must print the same with `-O0`, optimised, and on the JVM.
//!
//! `SCALADE_SEEDS=100..200` chooses the programs. One that fails stays under `target/tmp`.

mod expressions;
mod program;
#[path = "../support/mod.rs"]
mod support;
mod types;

use libtest_mimic::{Arguments, Failed, Trial};
use std::fs;
use std::path::Path;
use support::{scalade, text};

const QUICK_SEEDS: &str = "0..3";

fn output(source: &Path, flags: &str) -> Result<String, Failed> {
    let outcome = scalade().args(["run", "--verify", "--no-warnings"]).args(flags.split(' ')).arg(source).output()?;
    let out = text(&outcome.stdout);
    if !outcome.status.success() || !out.ends_with("done\n") {
        return Err(format!("{} with {flags}: {}\n{}", source.display(), outcome.status, text(&outcome.stderr)).into());
    }
    Ok(out)
}

fn compare(seed: u64) -> Result<(), Failed> {
    let source = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("generated-{seed}.scala"));
    fs::write(&source, program::generate(seed))?;
    let expected = output(&source, "--target jvm")?;
    for flags in ["-O0", "-O2"] {
        let found = output(&source, flags)?;
        if let Some((jvm, native)) = expected.lines().zip(found.lines()).find(|(jvm, native)| jvm != native) {
            return Err(format!("{}\nJVM: {jvm}\n{flags}: {native}", source.display()).into());
        }
    }
    Ok(fs::remove_file(source)?)
}

fn main() {
    let seeds = std::env::var("SCALADE_SEEDS").unwrap_or(QUICK_SEEDS.into());
    let range = seeds.split_once("..").and_then(|(from, to)| Some(from.parse::<u64>().ok()?..to.parse().ok()?));
    let range = range.expect("SCALADE_SEEDS is a range, such as 100..200");
    let trials = range.map(|seed| Trial::test(format!("seed {seed}"), move || compare(seed)));
    libtest_mimic::run(&Arguments::from_args(), trials.collect()).exit()
}
