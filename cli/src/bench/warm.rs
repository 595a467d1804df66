//! Timing `main` in a JVM that has compiled it already. `Warm.scala` makes the calls.

use super::measure::Track;
use super::statistics::Sample;
use crate::failure::{AboutFile, Failure, Result};
use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

/// The JVM warms up for at least this many calls, and this long.
const LEAST_CALLS: u32 = 3;
const LEAST_TIME: Duration = Duration::from_secs(2);

/// Without `is_wanted` the jar is an empty program, which still brings the library's class files into the cache.
pub fn build_harness(is_wanted: bool, folder: &Path) -> Result<PathBuf> {
    let (source, jar) = (if is_wanted { include_str!("Warm.scala") } else { "()" }, folder.join("warm.jar"));
    let words = ["build", "--target", "jvm", "--no-warnings", "-e", source, "-o"].map(OsString::from);
    super::compile(&[&words[..], &[jar.clone().into()]].concat()).map(|()| jar)
}

/// The times and the peak memory, or else why the program cannot be called repeatedly.
pub fn measure(
    track: &Track,
    java: &[OsString],
    [harness, jar]: [&Path; 2],
    args: &[OsString],
    runs: u32,
) -> Result<std::result::Result<(Sample, u64), String>> {
    let record = track.folder.join("times");
    let files = ["-jar".as_ref(), harness, jar, &track.input, &record].map(OsString::from);
    let counts = [LEAST_CALLS.into(), LEAST_TIME.as_millis(), runs.into()].map(|count| count.to_string().into());
    let timeout = track.timeout.saturating_mul(LEAST_CALLS.saturating_add(runs)) + LEAST_TIME;
    let patient = Track { timeout, input: track.input.clone(), ..*track };
    let measurement = match patient.run("warm JVM", &[java, &files, &counts, args].concat()) {
        Err(Failure::Program(problem)) => return Ok(Err(format!("when `main` is called again, {problem}"))),
        other => other?,
    };
    let Ok(record) = fs::read_to_string(record) else { return Ok(Err("the program ends with `exit`".into())) };
    let calls: Vec<f64> = record.lines().filter_map(|nanoseconds| nanoseconds.parse().ok()).collect();
    if !track.repeats(calls.len() as u64).reading(&track.output())? {
        return Ok(Err("`main` prints something else when it is called again, so the program keeps state".into()));
    }
    let timed = &calls[calls.len().saturating_sub(runs as usize)..];
    Ok(Ok((timed.iter().map(|nanoseconds| nanoseconds / 1e9).collect(), measurement.peak_bytes)))
}
