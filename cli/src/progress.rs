//! The phase that the compiler is in, and the line that shows it on a terminal once a command has taken a second.

use std::io::{IsTerminal, Write, stderr};
use std::sync::{Mutex, MutexGuard, Once, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

const QUIET: Duration = Duration::from_secs(1);
const TICK: Duration = Duration::from_millis(100);
const ERASE: &str = "\r\x1b[K";

struct State {
    phase: &'static str,
    subject: Option<String>,
    is_wanted: bool,
    is_shown: bool,
}

static STATE: Mutex<State> = Mutex::new(State { phase: "", subject: None, is_wanted: false, is_shown: false });

fn state() -> MutexGuard<'static, State> {
    STATE.lock().unwrap_or_else(PoisonError::into_inner)
}

impl State {
    fn erase(&mut self) {
        if std::mem::take(&mut self.is_shown) {
            let _ = stderr().write_all(ERASE.as_bytes());
        }
    }

    fn draw(&mut self, elapsed: Duration) {
        let spinner = b"|/-\\"[(elapsed.as_millis() / TICK.as_millis() % 4) as usize] as char;
        let what: Vec<_> =
            self.subject.as_deref().into_iter().chain([self.phase]).filter(|it| !it.is_empty()).collect();
        // Wrapping is off meanwhile, since only one row can be erased.
        let line = format!("{ERASE}\x1b[?7l{spinner} {:.1} s  {}\x1b[?7h", elapsed.as_secs_f64(), what.join(": "));
        self.is_shown = stderr().write_all(line.as_bytes()).is_ok();
    }
}

/// A job in the background must not write over the shell's prompt.
fn is_in_foreground() -> bool {
    // SAFETY: neither call touches memory.
    unsafe { libc::tcgetpgrp(libc::STDERR_FILENO) == libc::getpgrp() }
}

pub fn start() {
    static TICKER: Once = Once::new();
    if !stderr().is_terminal() || std::env::var_os("TERM").is_some_and(|terminal| terminal == "dumb") {
        return;
    }
    state().is_wanted = true;
    let tick = || {
        let start = Instant::now();
        thread::sleep(QUIET);
        // Ctrl-C must not leave the line behind.
        crate::interrupt::listen();
        loop {
            if let mut state = state()
                && state.is_wanted
                && is_in_foreground()
            {
                state.draw(start.elapsed());
            }
            thread::sleep(TICK);
        }
    };
    TICKER.call_once(|| drop(thread::Builder::new().spawn(tick)));
}

pub fn stop() {
    let mut state = state();
    state.is_wanted = false;
    state.erase();
}

/// Runs code that prints, with the line out of its way.
pub fn aside<T>(print: impl FnOnce() -> T) -> T {
    let mut state = state();
    state.erase();
    print()
}

/// Gives the phase that it replaces.
pub fn enter(phase: &str) -> &'static str {
    std::mem::replace(&mut state().phase, phase.to_owned().leak())
}

/// It does not wait, since a crash may have come while the state was locked.
pub fn phase() -> &'static str {
    STATE.try_lock().map_or("", |state| state.phase)
}

/// Names what the phases are working on, until it is dropped.
pub struct Subject(Option<String>);

pub fn subject(text: impl Into<String>) -> Subject {
    Subject(state().subject.replace(text.into()))
}

impl Drop for Subject {
    fn drop(&mut self) {
        state().subject = self.0.take();
    }
}
