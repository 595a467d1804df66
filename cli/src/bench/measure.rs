//! Running a contender once, and comparing what it printed.

use crate::failure::{AboutFile, Failure, Result};
use crate::interrupt::{self, Leftover};
use crate::units;
use std::ffi::OsString;
use std::fs::{self, File};
use std::io::{BufRead, BufReader, Read, Seek, SeekFrom};
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitStatus};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, Instant};

/// A program that prints in an endless loop must not fill the disk.
const MAX_OUTPUT: u64 = 1 << 30;
const WATCHDOG_TICK: Duration = Duration::from_millis(50);
/// How many characters of a line that differs are shown.
const EXCERPT: usize = 100;

/// What all runs share.
pub struct Track<'a> {
    pub input: PathBuf,
    pub folder: &'a Path,
    pub timeout: Duration,
}

pub struct Measurement {
    pub seconds: f64,
    pub processor: f64,
    pub peak_bytes: u64,
}

impl Track<'_> {
    /// What the last run printed.
    pub fn output(&self) -> PathBuf {
        self.folder.join("output")
    }

    /// What the first run printed.
    pub fn expected(&self) -> PathBuf {
        self.folder.join("expected")
    }

    fn errors(&self) -> PathBuf {
        self.folder.join("errors")
    }

    pub fn run(&self, name: &str, words: &[OsString]) -> Result<Measurement> {
        let create = |path: PathBuf| File::create(&path).writing(&path);
        let mut command = Command::new(&words[0]);
        command.args(&words[1..]).stdin(File::open(&self.input).reading(&self.input)?).process_group(0);
        command.stdout(create(self.output())?).stderr(create(self.errors())?);
        // This also makes Rust fork. With `posix_spawn`, all the pages of the compiler would count as the child's.
        // SAFETY: the call touches no memory.
        unsafe { command.pre_exec(|| Ok(_ = libc::prctl(libc::PR_SET_PDEATHSIG, libc::SIGKILL))) };
        let (status, measurement, verdict) = std::thread::scope(|scope| {
            let (sender, events) = mpsc::channel();
            let watchdog = scope.spawn(move || self.watch(&events));
            let start = Instant::now();
            let process = command.spawn().map_err(|it| Failure::io("run", words[0].as_ref(), &it))?.id() as libc::pid_t;
            let _ = sender.send(process);
            let _guard = interrupt::guard(Leftover::Process(-process));
            let (status, (processor, peak_bytes)) = wait(process);
            let (seconds, processor) = (start.elapsed().as_secs_f64(), processor.as_secs_f64());
            drop(sender);
            Ok((status, Measurement { seconds, processor, peak_bytes }, watchdog.join().ok().flatten()))
        })?;
        let problem = match verdict {
            Some(problem) => problem,
            None if status.success() => return Ok(measurement),
            None => format!("failed ({status}){}", self.complaint()),
        };
        Err(Failure::Program(format!("the {name} program {problem}")))
    }

    /// Takes the number of a process, and ends it with its children if it goes too far. Says why.
    fn watch(&self, events: &mpsc::Receiver<libc::pid_t>) -> Option<String> {
        let (process, start) = (events.recv().ok()?, Instant::now());
        while events.recv_timeout(WATCHDOG_TICK.min(self.timeout)) == Err(RecvTimeoutError::Timeout) {
            let is_huge = |path: PathBuf| fs::metadata(path).is_ok_and(|file| file.len() > MAX_OUTPUT);
            let problem = if start.elapsed() > self.timeout {
                format!("did not end within {} s: raise `--timeout` if it needs longer", self.timeout.as_secs_f64())
            } else if is_huge(self.output()) || is_huge(self.errors()) {
                "printed more than 1 GiB".to_owned()
            } else {
                continue;
            };
            interrupt::kill(-process, libc::SIGKILL);
            return Some(problem);
        }
        None
    }

    /// The start of what the last run wrote on standard error.
    fn complaint(&self) -> String {
        let mut bytes = vec![];
        let _ = File::open(self.errors()).and_then(|file| file.take(4000).read_to_end(&mut bytes));
        String::from_utf8_lossy(&bytes).lines().take(10).flat_map(|line| ["\n", line]).collect()
    }

    /// Checks the output of the last run against that of the first, which was native.
    pub fn compare(&self, name: &str, round: u32) -> Result<()> {
        let (expected, output) = (self.expected(), self.output());
        if !expected.exists() {
            return fs::rename(&output, &expected).writing(&expected);
        }
        let open = |path: &Path| File::open(path).reading(path);
        let Some((line, [first, last])) = first_difference(open(&expected)?, open(&output)?).reading(&output)? else {
            return Ok(());
        };
        Err(Failure::Program(match round {
            0 => format!("the targets print differently, first on line {line}:\nnative: {first}\nJVM:    {last}"),
            _ => format!("the {name} program prints differently in each run, first on line {line}:\n{first}\n{last}"),
        }))
    }

    /// Whether the last run printed what the first did, this many times over.
    pub fn repeats(&self, times: u64) -> std::io::Result<bool> {
        let (mut expected, mut output) = (File::open(self.expected())?, File::open(self.output())?);
        let length = expected.metadata()?.len();
        for _ in 0..times {
            expected.seek(SeekFrom::Start(0))?;
            if first_difference(&expected, output.by_ref().take(length))?.is_some() {
                return Ok(false);
            }
        }
        Ok(output.metadata()?.len() == length * times)
    }
}

fn wait(process: libc::pid_t) -> (ExitStatus, (Duration, u64)) {
    // SAFETY: the structure is plain numbers, which the call fills in.
    unsafe {
        let (mut status, mut usage) = (0, std::mem::zeroed());
        while libc::wait4(process, &mut status, 0, &mut usage) < 0
            && std::io::Error::last_os_error().kind() == std::io::ErrorKind::Interrupted
        {}
        (ExitStatus::from_raw(status), units::of_usage(&usage))
    }
}

/// The number of the first line that differs, and an excerpt of it from each side.
fn first_difference(left: impl Read, right: impl Read) -> std::io::Result<Option<(u64, [String; 2])>> {
    let (mut left, mut right, mut lines) = (BufReader::new(left), BufReader::new(right), [vec![], vec![]]);
    for number in 1.. {
        lines.iter_mut().for_each(Vec::clear);
        if left.read_until(b'\n', &mut lines[0])? + right.read_until(b'\n', &mut lines[1])? == 0 {
            break;
        }
        if lines[0] != lines[1] {
            let texts = lines.each_ref().map(|line| String::from_utf8_lossy(line));
            let same = texts[0].chars().zip(texts[1].chars()).take_while(|(left, right)| left == right).count();
            return Ok(Some((number, texts.map(|text| excerpt(&text, same.saturating_sub(EXCERPT / 2))))));
        }
    }
    Ok(None)
}

fn excerpt(line: &str, from: usize) -> String {
    let text = line.strip_suffix('\n').unwrap_or(line);
    let part: String = text.chars().skip(from).take(EXCERPT).collect();
    let dots = |is_cut| if is_cut { "..." } else { "" };
    let ending = if text == line { " with no line break" } else { "" };
    match line {
        "" => "(nothing more)".to_owned(),
        _ => format!("{}{part:?}{}{ending}", dots(from > 0), dots(text.chars().count() > from + EXCERPT)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_first_difference_is_shown_even_if_it_is_invisible_or_far_along() {
        let of = |left: &str, right: &str| first_difference(left.as_bytes(), right.as_bytes()).unwrap();
        assert_eq!(of("a\nb\n", "a\nb\n"), None);
        assert_eq!(of("a\nb\r\n", "a\nb"), Some((2, [r#""b\r""#.into(), r#""b" with no line break"#.into()])));
        assert_eq!(of("a\n", "a\nb\n"), Some((2, ["(nothing more)".into(), r#""b""#.into()])));
        let (_, [left, _]) = of(&format!("{}1\n", "x".repeat(900)), &format!("{}2\n", "x".repeat(900))).unwrap();
        assert_eq!(left, format!("...\"{}1\"", "x".repeat(50)));
    }
}
