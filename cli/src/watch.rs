//! `--watch`: runs the same command in a child, and starts it again whenever a source or a jar changes.

use crate::args::Options;
use crate::cache::Key;
use crate::failure::{Failure, Result};
use crate::interrupt::{self, Leftover};
use crate::report::Reporter;
use crate::{sources, words};
use std::ffi::OsString;
use std::process::{Child, Command};
use std::thread::sleep;
use std::time::{Duration, Instant};

const POLL: Duration = Duration::from_millis(100);
/// How long a program may take to end before it is killed.
const GRACE: Duration = Duration::from_secs(2);

pub fn run(options: &Options, words: &[OsString]) -> Result<()> {
    let (reporter, compiler) = (Reporter::of(options), std::env::current_exe().map_err(Failure::usage)?);
    // A wrong path is refused at once. Later, a file may be absent while an editor saves it.
    sources::find(&options.sources, options.script)?;
    let words = words::without(words, &["--watch", "-w"]);
    loop {
        let mut seen = stamps(options);
        let mut child =
            Command::new(&compiler).args(&words).spawn().map_err(|it| Failure::io("run", &compiler, &it))?;
        let mut running = Some(interrupt::guard(Leftover::Process(child.id() as libc::pid_t)));
        while stamps(options) == seen {
            if let Some(status) = running.as_ref().and_then(|_| child.try_wait().ok()?) {
                running = None;
                let outcome = if status.success() { "Done".to_owned() } else { format!("Failed ({status})") };
                reporter.inform(&format!("[{outcome}. Waiting for a change; Ctrl-C stops.]"));
            }
            sleep(POLL);
        }
        if running.is_some() {
            stop(&mut child);
        }
        // A save, or a checkout, may be several writes.
        while std::mem::replace(&mut seen, stamps(options)) != seen {
            sleep(POLL);
        }
        reporter.inform("[Changed. Starting again.]");
    }
}

fn stamps(options: &Options) -> Key {
    let sources = sources::find(&options.sources, options.script).unwrap_or_default();
    let stamp = |path: &std::path::PathBuf| (path.clone(), Key::of_stamps(path));
    // A folder on the class path may hold the output, whose change would start the next round for ever.
    let jars = options.classpath().into_iter().filter(|entry| entry.is_file()).collect();
    Key::of([sources, jars].concat().iter().map(stamp).collect::<Vec<_>>())
}

fn stop(child: &mut Child) {
    interrupt::kill(child.id() as libc::pid_t, libc::SIGTERM);
    let asked = Instant::now();
    while child.try_wait().is_ok_and(|status| status.is_none()) && asked.elapsed() < GRACE {
        sleep(POLL / 10);
    }
    let _ = child.kill();
    let _ = child.wait();
}
