//! Threads for compiling, and turning a crash of the compiler into a short message and exit status 70.

use crate::failure::{Failure, Result};
use crate::progress;
use scalade_syntax::focus;
use std::fmt::{self, Display};
use std::io::{Cursor, Write};
use std::sync::OnceLock;
use std::{panic, thread};

/// Every phase recurses over trees that may be `MAX_NESTING` deep. Only the pages that are touched cost memory.
const STACK_BYTES: usize = 1 << 30;
const WORKER_STACK_BYTES: usize = 1 << 27;

static FIRST_PANIC: OnceLock<String> = OnceLock::new();

/// The phase, and the place in the sources that this thread was working on.
struct Whereabouts;

impl Display for Whereabouts {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let (phase, span) = (progress::phase(), focus::get());
        if !phase.is_empty() {
            write!(out, " in the phase \"{phase}\"")?;
        }
        if span.exists() {
            write!(out, " near {}:{}:{}", span.file.path(), span.line(), span.column())?;
        }
        Ok(())
    }
}

pub fn install_handlers() {
    record_panics();
    // Exhausted memory and a fatal error in LLVM end in `abort`; a stack overflow is a segmentation fault.
    for signal in [libc::SIGABRT, libc::SIGSEGV, libc::SIGBUS, libc::SIGILL, libc::SIGFPE] {
        // SAFETY: the structure is plain numbers. Rust gives each thread the spare stack on which the handler runs.
        unsafe {
            let mut action: libc::sigaction = std::mem::zeroed();
            action.sa_sigaction = on_fatal_signal as *const () as libc::sighandler_t;
            action.sa_flags = libc::SA_ONSTACK | libc::SA_RESETHAND;
            libc::sigaction(signal, &action, std::ptr::null_mut());
        }
    }
}

fn record_panics() {
    let with_backtrace = panic::take_hook();
    panic::set_hook(Box::new(move |panic| {
        let place = panic.location().map(|place| format!(" ({}:{})", place.file(), place.line())).unwrap_or_default();
        let reason = panic.payload_as_str().unwrap_or_default();
        FIRST_PANIC.get_or_init(|| format!("the compiler failed{Whereabouts}: {reason}{place}"));
        if std::env::var_os("SCALADE_BACKTRACE").is_some() {
            with_backtrace(panic);
        }
    }));
}

extern "C" fn on_fatal_signal(_: libc::c_int) {
    let mut message = Cursor::new([0; 1024]);
    let advice = "Unless memory ran out, this is a bug in Scalade: please report it, with the program that caused it.";
    let _ = writeln!(message, "error: the compiler had to stop{Whereabouts}\n{advice}");
    // SAFETY: the pointer and the length are those of the part that was written.
    unsafe {
        libc::write(libc::STDERR_FILENO, message.get_ref().as_ptr().cast(), message.position() as usize);
        libc::_exit(70);
    }
}

/// Gives the workers deep stacks. It starts them, so a command that needs none does not call it.
pub fn start_workers() {
    // It fails if they are running already.
    let _ = rayon::ThreadPoolBuilder::new().stack_size(WORKER_STACK_BYTES).build_global();
}

/// Runs a compilation on a deep stack. The symbol table belongs to the thread, so each gets a fresh one.
pub fn on_own_thread<T: Send>(work: impl FnOnce() -> Result<T> + Send) -> Result<T> {
    thread::scope(|scope| {
        let no_thread = |error| Failure::Usage(format!("cannot reserve 1 GiB of stack ({error}): raise `ulimit -v`"));
        let thread = thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, work).map_err(no_thread)?;
        thread.join().unwrap_or_else(|_| Err(Failure::Bug(FIRST_PANIC.get().cloned().unwrap_or_default())))
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use scalade_syntax::{FileId, Span};

    #[test]
    fn a_panic_becomes_a_bug_report_with_the_phase_and_the_place() {
        record_panics();
        let crash = || {
            progress::enter("lower");
            focus::set(Span::at(FileId::add("a.scala", "object A {\n  val x = 1\n}".into()), 2, 7));
            panic!("broken")
        };
        let failure = on_own_thread::<()>(crash).unwrap_err();
        drop(panic::take_hook());
        let message = failure.message().unwrap();
        assert!(
            message.starts_with("the compiler failed in the phase \"lower\" near a.scala:2:7: broken"),
            "{message}"
        );
        assert!(message.contains("This is a bug in Scalade") && failure.status() == 70);
    }
}
