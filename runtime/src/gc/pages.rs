//! Takes the heap's pages from the system, and gives them back.
//!
//! The first touch of a page can cost more than all else that is done with it, above all in a virtual machine. While
//! the heap grows, a short-lived thread therefore touches the pages just ahead of it. It also times that, since
//! a host that takes back its guest's free huge pages makes those several times dearer than small ones.

use crate::{machine, process};
use core::ffi::c_void;
use core::ops::Range;
use core::ptr::null_mut;
use core::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

pub const HUGE_PAGE: usize = 2 << 20;
/// A smaller heap is not worth a thread.
const SMALL_HEAP: usize = 8 << 20;
const FURTHEST_AHEAD: usize = 16 << 20;

/// The addresses that are still to be touched.
static NEXT: AtomicUsize = AtomicUsize::new(0);
static END: AtomicUsize = AtomicUsize::new(0);
/// The end of the heap's addresses.
static LIMIT: AtomicUsize = AtomicUsize::new(0);
static IS_PREPARING: AtomicBool = AtomicBool::new(false);

/// Reserves address space, which takes memory only once it is used.
pub fn reserve(size: usize) -> Option<usize> {
    let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS | libc::MAP_NORESERVE;
    let memory = unsafe { libc::mmap(null_mut(), size, libc::PROT_READ | libc::PROT_WRITE, flags, -1, 0) };
    (memory != libc::MAP_FAILED).then_some(memory as usize)
}

/// The pages read as zeros afterwards.
pub fn release(pages: Range<usize>) {
    // The system's pages may be larger than the heap's blocks.
    let start = pages.start.next_multiple_of(machine::PAGE).min(pages.end);
    let end = (pages.end / machine::PAGE * machine::PAGE).max(start);
    unsafe {
        libc::madvise(start as *mut _, end - start, libc::MADV_DONTNEED);
        for edge in [pages.start..start, end..pages.end] {
            (edge.start as *mut u8).write_bytes(0, edge.len());
        }
    }
}

/// Says that the heap at `start` has grown to `size` bytes, of at most `limit`. This is only a hint, so races between
/// the two threads are harmless.
pub fn prepare(start: usize, size: usize, limit: usize) {
    if size < SMALL_HEAP || !size.is_multiple_of(HUGE_PAGE) || process::scalade_processors() == 1 {
        return;
    }
    LIMIT.store(start + limit, Relaxed);
    NEXT.fetch_max(start + size + HUGE_PAGE, Relaxed);
    END.store(start + limit.min(size + HUGE_PAGE + FURTHEST_AHEAD.min(size / 4)), Relaxed);
    if !IS_PREPARING.swap(true, Relaxed) {
        start_thread();
    }
}

pub fn stop_preparing() {
    END.store(0, Relaxed);
    NEXT.store(0, Relaxed);
}

/// Takes a huge page, or as many small ones if those have lately been much quicker. Returns whether it could.
fn populate(page: usize) -> bool {
    /// In nanoseconds.
    static HUGE_COST: AtomicUsize = AtomicUsize::new(0);
    static SMALL_COST: AtomicUsize = AtomicUsize::new(1_000_000);
    let is_huge = HUGE_COST.load(Relaxed) <= SMALL_COST.load(Relaxed) * 3 / 2;
    let advice = if is_huge { libc::MADV_HUGEPAGE } else { libc::MADV_NOHUGEPAGE };
    let now = || process::nanoseconds(libc::CLOCK_THREAD_CPUTIME_ID) as usize;
    let start = now();
    let outcome = unsafe {
        libc::madvise(page as *mut _, LIMIT.load(Relaxed) - page, advice);
        libc::madvise(page as *mut _, HUGE_PAGE, libc::MADV_POPULATE_WRITE)
    };
    if is_huge {
        HUGE_COST.store(now() - start, Relaxed);
    } else {
        SMALL_COST.store(now() - start, Relaxed);
        // Huge pages get another try in time.
        HUGE_COST.store(HUGE_COST.load(Relaxed) / 32 * 31, Relaxed);
    }
    outcome == 0
}

/// If the thread cannot start, or the kernel lacks the advice, `IS_PREPARING` stays set and ends all further attempts.
fn start_thread() {
    extern "C" fn touch(_: *mut c_void) -> *mut c_void {
        let advance = |page| (page != 0 && page + HUGE_PAGE <= END.load(Relaxed)).then_some(page + HUGE_PAGE);
        while let Ok(page) = NEXT.fetch_update(Relaxed, Relaxed, advance) {
            if !populate(page) {
                return null_mut();
            }
        }
        IS_PREPARING.store(false, Relaxed);
        null_mut()
    }
    unsafe {
        // The thread must take none of the program's signals.
        let (mut all, mut former, mut thread) = (core::mem::zeroed(), core::mem::zeroed(), 0);
        libc::sigfillset(&mut all);
        libc::pthread_sigmask(libc::SIG_SETMASK, &all, &mut former);
        if libc::pthread_create(&mut thread, null_mut(), touch, null_mut()) == 0 {
            libc::pthread_detach(thread);
        }
        libc::pthread_sigmask(libc::SIG_SETMASK, &former, null_mut());
    }
}
