//! `scalade bench`: builds both targets, checks that they print the same, and times their runs in turn.

mod export;
mod measure;
mod statistics;
mod table;
mod warm;

use crate::args::{Options, Product, Race, Target};
use crate::failure::{AboutFile, Failure, Result};
use crate::output::{self, Scratch};
use crate::session::Session;
use crate::{commands, progress};
use measure::{Measurement, Track};
use statistics::Sample;
use std::ffi::OsString;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;

/// The results of one contender.
struct Row {
    name: &'static str,
    /// In seconds.
    times: Sample,
    /// The mean processor time in seconds, which only a whole process has.
    processor: Option<f64>,
    peak_bytes: u64,
    size_bytes: u64,
    build_seconds: f64,
}

struct Results {
    /// The sources and the arguments.
    title: String,
    /// The native executable is first.
    rows: Vec<Row>,
}

/// A program that has been built.
struct Contender {
    name: &'static str,
    file: PathBuf,
    /// What comes before the file on its command line.
    launcher: Vec<OsString>,
    build_seconds: f64,
}

pub fn run(options: &Options, race: &Race, args: &[OsString], words: &[OsString]) -> Result<()> {
    if let Some(file) = &race.build_into {
        return build_contender(options, file);
    }
    let session = Session::to_run(options)?;
    refuse_misuse(&session, race)?;
    let scratch = Scratch::new()?;
    let track = Track { input: input(race, scratch.path())?, folder: scratch.path(), timeout: race.timeout };
    let java: Vec<_> = [session.jdk.tool("java").into()].into_iter().chain(race.jvm_flags.clone()).collect();

    // The standard library is compiled now if need be, so that it is not in the build times.
    compile(&["build", "-O0", "-e", "()", "-o", "/dev/null"].map(OsString::from))?;
    let harness = warm::build_harness(race.warm, scratch.path())?;
    let contender = |name, file: &str, launcher| {
        let (file, start) = (scratch.path().join(file), Instant::now());
        compile(&[&[words[0].clone(), "--build-into".into(), file.clone().into()], &words[1..]].concat())?;
        Ok(Contender { name, file, launcher, build_seconds: start.elapsed().as_secs_f64() })
    };
    let native = contender("native", "program", vec![])?;
    let jar = contender("JVM", "program.jar", [&java[..], &["-jar".into()]].concat())?;
    progress::start();

    let mut rows = take_turns(&track, [&native, &jar], args, race.runs)?;
    if race.warm {
        let _subject = progress::subject("warming up a JVM");
        match warm::measure(&track, &java, [&harness, &jar.file], args, race.runs)? {
            Ok((times, peak_bytes)) => {
                rows.push(Row { name: "warm JVM", times, processor: None, peak_bytes, ..rows[1] })
            }
            Err(reason) => session.reporter.inform(&format!("warning: a warm JVM cannot be timed: {reason}")),
        }
    }
    progress::stop();
    publish(&Results { title: title(options, args), rows }, race)
}

fn refuse_misuse(session: &Session, race: &Race) -> Result<()> {
    let exports = [&race.json, &race.svg].into_iter().flatten();
    for path in exports {
        session.refuse_to_overwrite(path)?;
        if path.is_dir() {
            return Err(Failure::Usage(format!("`{}` is a folder: name a file for the results", path.display())));
        }
    }
    Err(Failure::usage(match () {
        _ if session.options.watch => "`bench` cannot `--watch`",
        _ if session.options.target != Target::Native => "`bench` builds both targets: leave out `--target`",
        _ if race.json.is_some() && race.json == race.svg => "`--json` and `--svg` need a file each",
        _ => return Ok(()),
    }))
}

/// Every run reads the same copy, also if the original is a pipe.
fn input(race: &Race, folder: &Path) -> Result<PathBuf> {
    let path = folder.join("input");
    let mut copy = File::create(&path).writing(&path)?;
    match race.stdin.as_deref() {
        Some(given) if given == "-" => std::io::copy(&mut std::io::stdin(), &mut copy).reading(given)?,
        Some(given) => File::open(given).and_then(|mut file| std::io::copy(&mut file, &mut copy)).reading(given)?,
        None => 0,
    };
    Ok(path)
}

/// Builds in another process. The peak memory of a child is never below the size of its parent, so this one stays small.
fn compile(words: &[OsString]) -> Result<()> {
    progress::stop();
    let compiler = std::env::current_exe().map_err(Failure::usage)?;
    let status = Command::new(&compiler).args(words).stdin(Stdio::null()).status();
    match status.map_err(|error| Failure::io("run", &compiler, &error))?.code() {
        Some(0) => Ok(()),
        code => Err(Failure::Child(code.map_or(70, |code| code as u8))),
    }
}

fn build_contender(options: &Options, file: &Path) -> Result<()> {
    let mut options = options.clone();
    if file.extension().is_some() {
        // The native build has shown the warnings.
        (options.target, options.no_warnings, options.is_static) = (Target::Jvm, true, false);
    }
    commands::build(&Session::to_run(&options)?, &Product { output: Some(file.to_owned()), ..Product::default() })
}

/// The first round is not timed: it fills the system's caches, and sets the output that every run must print.
fn take_turns(track: &Track, contenders: [&Contender; 2], args: &[OsString], runs: u32) -> Result<Vec<Row>> {
    let mut measurements: [Vec<Measurement>; 2] = Default::default();
    for round in 0..=runs {
        // Going first in turn cancels a steady drift of the machine's speed.
        for index in if round % 2 == 0 { [0, 1] } else { [1, 0] } {
            let Contender { name, file, launcher, .. } = contenders[index];
            let done = (round * 20 / (runs + 1)) as usize;
            let step = if round == 0 { "first run".into() } else { format!("run {round} of {runs}") };
            let _subject = progress::subject(format!("[{:.<20}] {name}, {step}", "#".repeat(done)));
            let measurement = track.run(name, &[launcher, &[file.into()][..], args].concat())?;
            track.compare(name, round)?;
            measurements[index].extend((round > 0).then_some(measurement));
        }
    }
    let row = |(contender, runs): (&Contender, Vec<Measurement>)| {
        Ok(Row {
            name: contender.name,
            times: runs.iter().map(|run| run.seconds).collect(),
            processor: Some(runs.iter().map(|run| run.processor).collect::<Sample>().mean()),
            peak_bytes: runs.iter().map(|run| run.peak_bytes).max().unwrap_or(0),
            size_bytes: fs::metadata(&contender.file).reading(&contender.file)?.len(),
            build_seconds: contender.build_seconds,
        })
    };
    contenders.into_iter().zip(measurements).map(row).collect()
}

fn title(options: &Options, args: &[OsString]) -> String {
    let sources = options.eval.iter().cloned().chain(options.sources.iter().map(|path| path.display().to_string()));
    let words: Vec<_> = sources.chain(args.iter().map(|arg| arg.display().to_string())).collect();
    words.join(" ").replace(char::is_control, " ")
}

fn publish(results: &Results, race: &Race) -> Result<()> {
    let exports = [(&race.json, export::json(results)), (&race.svg, export::svg(results))];
    match exports.iter().any(|(path, _)| path.as_deref() == Some("-".as_ref())) {
        true => crate::report::say(table::text(results).trim_end()),
        false => output::print_styled(&table::text(results))?,
    }
    for (path, text) in exports {
        path.as_deref().map_or(Ok(()), |path| output::replace(path, |made| fs::write(made, text).writing(path)))?;
    }
    Ok(())
}
