//! What generated code and the library see of a collector.

mod boehm;
mod evacuate;
mod generational;
mod mark;
mod pages;
mod remembered;
mod space;
mod stress;

pub use generational::{Allocator, pin, remember_elements};

use crate::class::ClassRef;
use crate::object::{Array, Object};
use crate::{process, thread};
use core::ffi::{c_int, c_void};
use core::sync::atomic::{AtomicPtr, AtomicUsize, Ordering};

type ThreadStart = extern "C" fn(*mut c_void) -> *mut c_void;

/// A program names one of these, and the linker drops the other.
pub struct Collector {
    /// Takes the greatest size of the heap.
    start: fn(usize),
    /// Takes the length, which is 0 unless the class is an array's. Gives none when memory has run out.
    allocate: fn(ClassRef, u32) -> Option<Object>,
    collect: fn(),
    /// Collects the newest objects, if the collector can do that in less time than all.
    collect_young: fn(),
    usage: fn() -> Usage,
    /// Makes the array's only element refer weakly to the object.
    register_weak: fn(Array<Option<Object>>, Object),
    read_weak: fn(Array<Option<Object>>) -> Option<Object>,
    pub create_thread:
        unsafe extern "C" fn(*mut libc::pthread_t, *const libc::pthread_attr_t, ThreadStart, *mut c_void) -> c_int,
    /// Called by a thread that is about to end.
    pub detach: fn(),
    /// Called, with the top of its stack, by a thread that `create_thread` did not make.
    pub adopt_thread: fn(usize),
    /// Called by such a thread at its end.
    pub release_thread: fn(),
}

struct Usage {
    total: usize,
    used: usize,
    collections: usize,
}

/// What a thread may allocate beyond the heap's limit, to make its `OutOfMemoryError`.
const RESERVE: usize = 1 << 20;

/// That of the longest array that HotSpot makes.
const MAX_LENGTH: u32 = i32::MAX as u32 - 2;

static MAX_HEAP: AtomicUsize = AtomicUsize::new(0);

/// The word through which soft references hold their referents, or null.
static SOFT_ROOT: AtomicPtr<AtomicUsize> = AtomicPtr::new(core::ptr::null_mut());

pub fn collector() -> &'static Collector {
    unsafe extern "Rust" {
        safe static scalade_collector: &'static Collector;
    }
    scalade_collector
}

/// A number of bytes, with an optional `k`, `m` or `g`.
fn parse_size(text: &[u8]) -> Option<usize> {
    let unit = b"kmg".iter().position(|unit| text.last().map(u8::to_ascii_lowercase) == Some(*unit));
    let digits = &text[..text.len() - usize::from(unit.is_some())];
    let number: usize = core::str::from_utf8(digits).ok()?.parse().ok()?;
    number.checked_mul(unit.map_or(1, |unit| 1024 << (10 * unit)))
}

pub fn start() {
    let max_heap = match process::environment_variable(c"SCALADE_MAX_HEAP") {
        Some(text) => parse_size(text)
            .filter(|size| (1 << 20..=1 << 44).contains(size))
            .unwrap_or_else(|| process::fail("SCALADE_MAX_HEAP must be a size of at least 1m, such as 512m or 4g")),
        None => unsafe {
            libc::sysconf(libc::_SC_PHYS_PAGES) as usize * libc::sysconf(libc::_SC_PAGESIZE) as usize / 4
        },
    };
    MAX_HEAP.store(max_heap, Ordering::Relaxed);
    (collector().start)(max_heap);
}

#[unsafe(export_name = "scalade_allocate")]
pub extern "C" fn allocate(class: ClassRef, length: u32) -> Object {
    let attempt = || (collector().allocate)(class, length);
    (length <= MAX_LENGTH).then(|| attempt().or_else(|| drop_soft_root().then(attempt)?)).flatten().unwrap_or_else(
        || {
            if core::mem::replace(&mut thread::current().allocator.may_use_reserve, true) {
                process::fail("out of memory");
            }
            crate::scalade_hook_out_of_memory()
        },
    )
}

/// Returns whether that may have freed memory.
fn drop_soft_root() -> bool {
    let root = unsafe { SOFT_ROOT.load(Ordering::SeqCst).as_ref() };
    let held_something = root.is_some_and(|root| root.swap(0, Ordering::SeqCst) != 0);
    if held_something {
        (collector().collect)();
    }
    held_something
}

#[unsafe(no_mangle)]
extern "C" fn scalade_register_soft_root(root: Array<AtomicUsize>) {
    pin(root.object());
    SOFT_ROOT.store(root.pointer(0), Ordering::SeqCst);
}

/// With the fast path that generated code has inline.
#[inline(always)]
pub fn allocate_quickly(class: ClassRef, length: u32, size: usize) -> Object {
    bump(class, length, size).unwrap_or_else(|| allocate(class, length))
}

#[inline(always)]
fn bump(class: ClassRef, length: u32, size: usize) -> Option<Object> {
    let head = &mut thread::current().head;
    (size <= head.limit - head.cursor).then(|| {
        head.cursor += size;
        unsafe { Object::initialise(head.cursor - size, class, length) }
    })
}

#[unsafe(no_mangle)]
extern "C" fn scalade_pin(object: Object) {
    pin(object);
}

#[unsafe(no_mangle)]
extern "C" fn scalade_collect() {
    (collector().collect)();
}

#[unsafe(no_mangle)]
extern "C" fn scalade_collect_young() {
    (collector().collect_young)();
}

#[unsafe(no_mangle)]
extern "C" fn scalade_collections() -> usize {
    (collector().usage)().collections
}

#[unsafe(no_mangle)]
extern "C" fn scalade_total_memory() -> usize {
    (collector().usage)().total
}

#[unsafe(no_mangle)]
extern "C" fn scalade_free_memory() -> usize {
    let usage = (collector().usage)();
    usage.total.saturating_sub(usage.used)
}

#[unsafe(no_mangle)]
extern "C" fn scalade_max_memory() -> usize {
    MAX_HEAP.load(Ordering::Relaxed)
}

#[unsafe(no_mangle)]
extern "C" fn scalade_register_weak(cell: Array<Option<Object>>, referent: Object) {
    pin(cell.object());
    unsafe { *cell.pointer(0) = Some(referent) };
    (collector().register_weak)(cell, referent);
}

#[unsafe(no_mangle)]
extern "C" fn scalade_read_weak(cell: Array<Option<Object>>) -> Option<Object> {
    (collector().read_weak)(cell)
}
