//! What an interrupted command must not leave behind: scratch folders, child processes and the line of progress.

use crate::progress;
use signal_hook::iterator::Signals;
use std::path::PathBuf;
use std::sync::{Mutex, Once};

#[derive(Clone, PartialEq)]
pub enum Leftover {
    Folder(PathBuf),
    /// It gets the signal too. As for `kill`, a negative number is a group.
    Process(libc::pid_t),
}

static LEFTOVERS: Mutex<Vec<Leftover>> = Mutex::new(Vec::new());

/// While it lives, an interrupt clears the leftover away.
pub struct Guard(Leftover);

pub fn guard(leftover: Leftover) -> Guard {
    listen();
    LEFTOVERS.lock().unwrap().push(leftover.clone());
    Guard(leftover)
}

impl Drop for Guard {
    fn drop(&mut self) {
        LEFTOVERS.lock().unwrap().retain(|leftover| *leftover != self.0);
    }
}

pub fn kill(process: libc::pid_t, signal: libc::c_int) {
    // SAFETY: the call touches no memory.
    unsafe { libc::kill(process, signal) };
}

/// Under `nohup` a signal is ignored, and the program that `run` becomes must inherit that.
fn is_ignored(signal: libc::c_int) -> bool {
    // SAFETY: with no new action the call only fills in the old one, which is plain numbers.
    unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        libc::sigaction(signal, std::ptr::null(), &mut action);
        action.sa_sigaction == libc::SIG_IGN
    }
}

pub fn listen() {
    static LISTENER: Once = Once::new();
    LISTENER.call_once(|| {
        let heeded = [libc::SIGINT, libc::SIGTERM, libc::SIGHUP].into_iter().filter(|&signal| !is_ignored(signal));
        if let Ok(mut signals) = Signals::new(heeded) {
            std::thread::spawn(move || signals.forever().next().map(end_by));
        }
    });
}

fn end_by(signal: libc::c_int) {
    // The lock is held to the end, so that the command cannot go on to report what has been taken from it.
    let leftovers = LEFTOVERS.lock().unwrap();
    progress::stop();
    for leftover in leftovers.iter().rev() {
        match leftover {
            Leftover::Folder(folder) => _ = std::fs::remove_dir_all(folder),
            Leftover::Process(process) => kill(*process, signal),
        }
    }
    let _ = signal_hook::low_level::emulate_default_handler(signal);
}
