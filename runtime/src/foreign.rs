//! Calls into C and the JVM, and their calls back. `scalade.runtime.Foreign` builds the rest on these.

use crate::machine::{self, CallFrame, THUNK_SIZE};
use crate::object::{Array, Object};
use crate::sync::Mutex;
use crate::{process, thread};
use core::ffi::{c_char, c_void};

#[unsafe(no_mangle)]
extern "C" fn scalade_call_function(
    function: extern "C" fn(usize, usize, usize) -> usize,
    a: usize,
    b: usize,
    c: usize,
) -> usize {
    thread::blocking(|| function(a, b, c))
}

#[unsafe(no_mangle)]
extern "C" fn scalade_call_table(
    object: usize,
    index: i32,
    a: usize,
    b: usize,
    c: usize,
    d: usize,
    floating: bool,
) -> usize {
    type Function<Result> = extern "C" fn(usize, usize, usize, usize, usize, f64) -> Result;
    let slot = unsafe { (*(object as *const *const usize)).add(index as usize) };
    let number = f64::from_bits(c as u64);
    thread::blocking(|| match floating {
        true => unsafe { (*slot.cast::<Function<f64>>())(object, a, b, c, d, number).to_bits() as usize },
        false => unsafe { (*slot.cast::<Function<usize>>())(object, a, b, c, d, number) },
    })
}

#[unsafe(no_mangle)]
extern "C" fn scalade_open_library(path: Array<c_char>) -> *mut c_void {
    thread::blocking(|| unsafe { libc::dlopen(path.pointer(0), libc::RTLD_NOW | libc::RTLD_GLOBAL) })
}

#[unsafe(no_mangle)]
extern "C" fn scalade_library_error() -> *const c_char {
    unsafe { libc::dlerror() }
}

#[unsafe(no_mangle)]
extern "C" fn scalade_find_symbol(library: *mut c_void, name: Array<c_char>) -> *mut c_void {
    unsafe { libc::dlsym(library, name.pointer(0)) }
}

#[unsafe(no_mangle)]
extern "C" fn scalade_call_frame() -> *mut CallFrame {
    thread::current().call_frame
}

#[unsafe(no_mangle)]
extern "C" fn scalade_thread_word() -> usize {
    thread::current().word
}

#[unsafe(no_mangle)]
extern "C" fn scalade_set_thread_word(word: usize) {
    thread::current().word = word;
}

#[unsafe(no_mangle)]
extern "C" fn scalade_set_current_thread(body: Option<Object>) {
    thread::current().object = body;
}

/// The next unused thunk. A page of thunks is never writable again: each reads its task from the page after it.
static NEXT_THUNK: Mutex<usize> = Mutex::new(0);

#[unsafe(no_mangle)]
extern "C" fn scalade_make_entry(task: Object) -> usize {
    crate::gc::pin(task);
    let mut next = NEXT_THUNK.lock();
    if next.is_multiple_of(machine::PAGE) {
        *next = new_thunks();
    }
    let thunk = *next;
    *next += THUNK_SIZE;
    unsafe { *((thunk + machine::PAGE) as *mut [usize; 2]) = [task.address(), machine::entry as *const () as usize] };
    thunk
}

fn new_thunks() -> usize {
    let (access, kind) = (libc::PROT_READ | libc::PROT_WRITE, libc::MAP_PRIVATE | libc::MAP_ANONYMOUS);
    unsafe {
        let page = libc::mmap(core::ptr::null_mut(), 2 * machine::PAGE, access, kind, -1, 0);
        if page == libc::MAP_FAILED {
            process::fail("out of memory");
        }
        core::slice::from_raw_parts_mut(page.cast(), machine::PAGE / THUNK_SIZE).fill(machine::THUNK);
        if libc::mprotect(page, machine::PAGE, libc::PROT_READ | libc::PROT_EXEC) != 0 {
            process::fail("the system forbids executable memory, which callbacks need");
        }
        page as usize
    }
}

/// Runs the task of a thunk, on any thread.
pub extern "C" fn enter(frame: &mut CallFrame, task: Object) {
    frame.is_first_on_thread = usize::from(thread::adopt());
    thread::current().call_frame = frame;
    thread::unblocked(|| crate::scalade_hook_run_thread(task));
}

#[unsafe(no_mangle)]
extern "C" fn scalade_standard_output() -> *const *mut libc::FILE {
    unsafe extern "C" {
        static stdout: *mut libc::FILE;
    }
    &raw const stdout
}
