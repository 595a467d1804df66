//! The process: its start and end, its arguments and environment, and the clocks.

use crate::object::Array;
use crate::{gc, thread};
use core::alloc::{GlobalAlloc, Layout};
use core::ffi::{CStr, c_char, c_int};
use core::sync::atomic::{AtomicPtr, Ordering};

/// Linux leaves at least 128 MB free below the main stack, so it can still grow this far.
const MAIN_STACK: u64 = 64 << 20;

static ARGUMENTS: AtomicPtr<*const c_char> = AtomicPtr::new(core::ptr::null_mut());

#[unsafe(no_mangle)]
extern "C" fn main(_count: c_int, arguments: *mut *const c_char) -> c_int {
    ARGUMENTS.store(arguments, Ordering::Relaxed);
    let mut stack = libc::rlimit { rlim_cur: 0, rlim_max: 0 };
    unsafe {
        libc::signal(libc::SIGPIPE, libc::SIG_IGN);
        libc::getrlimit(libc::RLIMIT_STACK, &mut stack);
        stack.rlim_cur = stack.rlim_cur.max(MAIN_STACK).min(stack.rlim_max);
        libc::setrlimit(libc::RLIMIT_STACK, &stack);
        // An emulator may only pretend to have raised it.
        libc::getrlimit(libc::RLIMIT_STACK, &mut stack);
    }
    gc::start();
    // The arguments and the environment may take up to 2 MB of it.
    let usable = stack.rlim_cur.min(MAIN_STACK) as usize / 8 * 7;
    thread::run(None, usable, |_| crate::scalade_hook_main());
    0
}

/// Runs when a shared library is loaded, and leaves the process's signals and limits alone.
#[unsafe(no_mangle)]
extern "C" fn scalade_start_library() {
    gc::start();
    thread::adopt();
    thread::unblocked(|| crate::scalade_hook_main());
}

fn report(message: &str) {
    for part in ["fatal: ", message, "\n"] {
        unsafe { libc::write(2, part.as_ptr().cast(), part.len()) };
    }
}

/// Ends the process over something that the program cannot catch.
pub fn fail(message: &str) -> ! {
    report(message);
    scalade_exit(1)
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    report("an internal error in the Scalade runtime");
    unsafe { libc::abort() }
}

struct Malloc;

#[global_allocator]
static MALLOC: Malloc = Malloc;

// No type of the runtime needs more alignment than `malloc` gives.
unsafe impl GlobalAlloc for Malloc {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        unsafe { libc::malloc(layout.size()).cast() }
    }

    unsafe fn dealloc(&self, memory: *mut u8, _: Layout) {
        unsafe { libc::free(memory.cast()) }
    }

    unsafe fn realloc(&self, memory: *mut u8, _: Layout, size: usize) -> *mut u8 {
        unsafe { libc::realloc(memory.cast(), size).cast() }
    }
}

pub fn environment_variable(name: &CStr) -> Option<&'static [u8]> {
    let value = unsafe { libc::getenv(name.as_ptr()) };
    (!value.is_null()).then(|| unsafe { CStr::from_ptr(value) }.to_bytes())
}

#[unsafe(no_mangle)]
extern "C" fn scalade_exit(status: i32) -> ! {
    unsafe { libc::exit(status) }
}

#[unsafe(no_mangle)]
extern "C" fn scalade_argument(index: i32) -> *const c_char {
    unsafe { *ARGUMENTS.load(Ordering::Relaxed).add(index as usize + 1) }
}

#[unsafe(no_mangle)]
extern "C" fn scalade_environment(index: i32) -> *const c_char {
    unsafe extern "C" {
        static environ: *const *const c_char;
    }
    unsafe { *environ.add(index as usize) }
}

#[unsafe(no_mangle)]
extern "C" fn scalade_copy_text(text: *const c_char, mut bytes: Array<u8>) -> i32 {
    bytes.fill_from(unsafe { CStr::from_ptr(text) }.to_bytes())
}

pub fn nanoseconds(clock: libc::clockid_t) -> i64 {
    let mut time = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    unsafe { libc::clock_gettime(clock, &mut time) };
    time.tv_sec * 1_000_000_000 + time.tv_nsec
}

#[unsafe(no_mangle)]
extern "C" fn scalade_nano_time() -> i64 {
    nanoseconds(libc::CLOCK_MONOTONIC)
}

#[unsafe(no_mangle)]
extern "C" fn scalade_current_time_millis() -> i64 {
    nanoseconds(libc::CLOCK_REALTIME) / 1_000_000
}

#[unsafe(no_mangle)]
extern "C" fn scalade_current_time_nanos() -> i64 {
    nanoseconds(libc::CLOCK_REALTIME)
}

#[unsafe(no_mangle)]
pub extern "C" fn scalade_processors() -> i32 {
    unsafe {
        let mut set = core::mem::zeroed();
        libc::sched_getaffinity(0, size_of::<libc::cpu_set_t>(), &mut set);
        libc::CPU_COUNT(&set).max(1)
    }
}
