//! Threads for compiling, and turning a crash of the compiler into a short message and exit status 70.

use crate::failure::{Failure, Result};
use std::sync::OnceLock;
use std::{panic, thread};

/// Every phase recurses over trees that may be `MAX_NESTING` deep. Only the pages that are touched cost memory.
const STACK_BYTES: usize = 1 << 30;
const WORKER_STACK_BYTES: usize = 1 << 27;

static FIRST_PANIC: OnceLock<String> = OnceLock::new();

pub fn install_handlers() {
    let with_backtrace = panic::take_hook();
    panic::set_hook(Box::new(move |panic| {
        let place = panic.location().map(|place| format!(" at {}:{}", place.file(), place.line())).unwrap_or_default();
        FIRST_PANIC.get_or_init(|| format!("the compiler failed{place}: {}", panic.payload_as_str().unwrap_or("")));
        if std::env::var_os("SCALADE_BACKTRACE").is_some() {
            with_backtrace(panic);
        }
    }));
    // A stack overflow, exhausted memory and a fatal error in LLVM all end in `abort`.
    // SAFETY: the handler calls only functions that are safe in a signal handler.
    unsafe { libc::signal(libc::SIGABRT, on_abort as *const () as libc::sighandler_t) };
}

extern "C" fn on_abort(_: libc::c_int) {
    let message =
        "error: the compiler had to stop. Unless memory ran out, this is a bug in Scalade: please report it.\n";
    // SAFETY: the pointer and the length are those of a string.
    unsafe {
        libc::write(libc::STDERR_FILENO, message.as_ptr().cast(), message.len());
        libc::_exit(70);
    }
}

/// Gives the back ends' workers deep stacks. It starts them, so a command that needs none does not call it.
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

    #[test]
    fn a_panic_becomes_a_bug_report() {
        let failure = on_own_thread::<()>(|| panic!("broken")).unwrap_err();
        assert_eq!(failure.status(), 70);
        assert!(failure.message().unwrap().contains("This is a bug in Scalade"));
    }
}
