//! Threads, their stacks, and stopping them for the collector.
//!
//! A thread is either running, and then stops at its next poll, or blocked, and then touches no reference.

use crate::gc;
use crate::machine::{self, Registers};
use crate::object::{Array, Object};
use crate::sync::{self, Guard, Mutex};
use crate::unwind::StepCache;
use alloc::vec::Vec;
use core::ffi::c_void;
use core::sync::atomic::{AtomicBool, AtomicU32, Ordering};
use scalade_abi::{ThreadHead, module};

/// Room below the limit for the frames that do not check it: the runtime's, the C library's, and those of code
/// that is not recursive.
const STACK_RESERVE: usize = 512 << 10;
const DEFAULT_STACK: usize = 16 << 20;

#[repr(C)]
pub struct Thread {
    pub head: ThreadHead,
    /// Distinct from every state of a module.
    pub id: u32,
    blocked: AtomicBool,
    /// Valid while the thread is blocked.
    pub registers: Registers,
    pub stack_top: usize,
    usual_stack_limit: usize,
    /// The `java.lang.Thread`; none for the main thread.
    pub object: Option<Object>,
    pub allocator: gc::Allocator,
    /// The objects whose monitors it has entered, once for each time.
    pub monitors: Vec<Object>,
    /// Whether it sleeps until a monitor is free.
    pub awaits_monitor: AtomicBool,
    pub steps: StepCache,
    /// The return addresses of the latest stack trace.
    pub trace: Vec<usize>,
    /// The arguments of the latest call from C.
    pub call_frame: *mut machine::CallFrame,
    /// Kept for `Foreign.threadWord`.
    pub word: usize,
}

/// No caller keeps the reference across a call that uses the same fields.
pub fn current() -> &'static mut Thread {
    unsafe { &mut *machine::thread_storage() }
}

static THREADS: Mutex<Vec<*mut Thread>> = Mutex::new(Vec::new());

/// Set while the collector wants the world to itself. The loops of programs with several threads poll it.
#[unsafe(export_name = "scalade_stop_requested")]
static STOP_REQUESTED: AtomicU32 = AtomicU32::new(0);

const MAIN_ID: u32 = module::FAILED + 1;
static NEXT_ID: AtomicU32 = AtomicU32::new(MAIN_ID);

/// Sets up the calling thread, and runs `body` on it.
#[inline(never)]
pub fn run(object: Option<Object>, stack_size: usize, body: fn(Option<Object>)) {
    attach(object, Registers::capture().stack, stack_size);
    core::hint::black_box(body)(object);
    detach();
}

fn attach(object: Option<Object>, stack_top: usize, stack_size: usize) {
    let registers = Registers { stack: stack_top, ..Registers::default() };
    let stack_limit = registers.stack - stack_size + STACK_RESERVE.min(stack_size / 2);
    let thread = Thread {
        head: ThreadHead { cursor: 0, limit: 0, stack_limit },
        id: NEXT_ID.fetch_add(1, Ordering::SeqCst),
        blocked: AtomicBool::new(false),
        registers,
        stack_top: registers.stack,
        usual_stack_limit: stack_limit,
        object,
        allocator: gc::Allocator::default(),
        monitors: Vec::new(),
        awaits_monitor: AtomicBool::new(false),
        steps: StepCache::default(),
        trace: Vec::new(),
        call_frame: core::ptr::null_mut(),
        word: 0,
    };
    let storage = machine::thread_storage();
    unsafe { storage.write(thread) };
    THREADS.lock().push(storage);
}

fn detach() {
    let storage = machine::thread_storage();
    (gc::collector().detach)();
    THREADS.lock().retain(|&other| other != storage);
    unsafe { storage.drop_in_place() };
    current().id = 0;
}

#[unsafe(no_mangle)]
extern "C" fn scalade_awaits_monitor(object: Option<Object>) -> bool {
    let is_sought = |thread: &Thread| thread.object == object && (object.is_some() || thread.id == MAIN_ID);
    // The collector holds this lock while it waits for the running threads.
    blocking(|| {
        let threads = THREADS.lock();
        threads
            .iter()
            .map(|&thread| unsafe { &*thread })
            .any(|it| is_sought(it) && it.awaits_monitor.load(Ordering::SeqCst))
    })
}

/// Sets up a thread that C or Java started, blocked, for the rest of its life. Returns false if it is known already.
pub fn adopt() -> bool {
    static EXIT_KEY: Mutex<Option<libc::pthread_key_t>> = Mutex::new(None);
    extern "C" fn leave(_: *mut c_void) {
        current().resume();
        detach();
        (gc::collector().release_thread)();
    }
    if current().id != 0 {
        return false;
    }
    let (mut bottom, mut size) = (core::ptr::null_mut(), 0);
    unsafe {
        let mut attributes = core::mem::zeroed();
        libc::pthread_getattr_np(libc::pthread_self(), &mut attributes);
        libc::pthread_attr_getstack(&attributes, &mut bottom, &mut size);
        libc::pthread_attr_destroy(&mut attributes);
    }
    (gc::collector().adopt_thread)(bottom as usize + size);
    attach(None, bottom as usize + size, size);
    let key = *EXIT_KEY.lock().get_or_insert_with(|| {
        let mut key = 0;
        unsafe { libc::pthread_key_create(&mut key, Some(leave)) };
        key
    });
    unsafe { libc::pthread_setspecific(key, bottom) };
    current().registers = Registers { stack: current().stack_top, ..Registers::default() };
    current().blocked.store(true, Ordering::Release);
    true
}

/// Runs Scala code from within C code, which may have been called with the thread blocked.
#[inline(never)]
pub fn unblocked(body: impl FnOnce()) {
    if !current().blocked.load(Ordering::Relaxed) {
        return body();
    }
    // The collector finds the references of the frames below the C code in this copy.
    let outer = current().registers;
    core::hint::black_box(&outer);
    current().resume();
    body();
    current().registers = *core::hint::black_box(&outer);
    current().blocked.store(true, Ordering::Release);
}

/// Lets the collector run until `scalade_leave_c`. The caller has put all registers on the stack.
#[unsafe(no_mangle)]
extern "C" fn scalade_enter_c() {
    current().registers = Registers::capture();
    current().blocked.store(true, Ordering::Release);
}

#[unsafe(no_mangle)]
extern "C" fn scalade_leave_c() {
    current().resume();
}

impl Thread {
    /// Ends the blocked state, once no collection is under way.
    #[inline(always)]
    fn resume(&self) {
        loop {
            self.blocked.store(false, Ordering::SeqCst);
            if STOP_REQUESTED.load(Ordering::SeqCst) == 0 {
                return;
            }
            self.blocked.store(true, Ordering::SeqCst);
            // The caller has yet to read what its call left there.
            let errno = unsafe { *libc::__errno_location() };
            sync::sleep(&STOP_REQUESTED, 1, None);
            unsafe { *libc::__errno_location() = errno };
        }
    }

    /// Ends the allowances that let the thread make a `StackOverflowError` or an `OutOfMemoryError`.
    pub fn end_emergency(&mut self) {
        self.head.stack_limit = self.usual_stack_limit;
        self.allocator.may_use_reserve = false;
    }
}

/// Runs a call that may take long, during which the collector may run. The call may use the elements of a primitive
/// array that it has a pointer to.
#[inline(never)]
pub fn blocking<T>(call: impl Fn() -> T) -> T {
    let thread = current();
    core::hint::black_box(&call);
    thread.registers = Registers::capture();
    thread.blocked.store(true, Ordering::Release);
    let result = call();
    thread.resume();
    result
}

#[unsafe(no_mangle)]
extern "C" fn scalade_safepoint() {
    blocking(|| ());
}

/// While this exists, all other threads are blocked.
pub struct StoppedWorld(Guard<'static, Vec<*mut Thread>>);

impl StoppedWorld {
    pub fn new() -> StoppedWorld {
        let threads = THREADS.lock();
        STOP_REQUESTED.store(1, Ordering::SeqCst);
        for &thread in threads.iter().filter(|&&thread| thread != machine::thread_storage()) {
            while !unsafe { &(*thread).blocked }.load(Ordering::SeqCst) {
                scalade_yield_thread();
            }
        }
        StoppedWorld(threads)
    }

    pub fn threads(&self) -> impl Iterator<Item = &'static mut Thread> {
        self.0.iter().map(|&thread| unsafe { &mut *thread })
    }
}

impl Drop for StoppedWorld {
    fn drop(&mut self) {
        STOP_REQUESTED.store(0, Ordering::SeqCst);
        // A thread that is starting may be asleep on the request before it is in the list.
        if NEXT_ID.load(Ordering::SeqCst) > MAIN_ID + 1 {
            sync::wake(&STOP_REQUESTED, i32::MAX);
        }
    }
}

#[unsafe(no_mangle)]
extern "C" fn scalade_stack_overflow() -> ! {
    current().head.stack_limit = 0;
    crate::scalade_hook_stack_overflow()
}

#[unsafe(no_mangle)]
extern "C" fn scalade_start_thread(thread: Object, stack_size: i64) -> bool {
    extern "C" fn start(argument: *mut c_void) -> *mut c_void {
        let (thread, stack_size) = *unsafe { alloc::boxed::Box::from_raw(argument.cast::<(Object, usize)>()) };
        run(Some(thread), stack_size, |thread| thread.into_iter().for_each(|it| crate::scalade_hook_run_thread(it)));
        core::ptr::null_mut()
    }
    let stack_size = (stack_size.max(0) as usize).max(DEFAULT_STACK).next_multiple_of(1 << 16);
    gc::pin(thread);
    let argument = alloc::boxed::Box::into_raw(alloc::boxed::Box::new((thread, stack_size)));
    unsafe {
        let mut attributes = core::mem::zeroed();
        libc::pthread_attr_init(&mut attributes);
        libc::pthread_attr_setstacksize(&mut attributes, stack_size);
        libc::pthread_attr_setdetachstate(&mut attributes, libc::PTHREAD_CREATE_DETACHED);
        let started = (gc::collector().create_thread)(&mut 0, &attributes, start, argument.cast()) == 0;
        libc::pthread_attr_destroy(&mut attributes);
        if !started {
            drop(alloc::boxed::Box::from_raw(argument));
        }
        started
    }
}

#[unsafe(no_mangle)]
extern "C" fn scalade_current_thread() -> Option<Object> {
    current().object
}

#[unsafe(no_mangle)]
extern "C" fn scalade_yield_thread() {
    unsafe { libc::sched_yield() };
}

#[unsafe(no_mangle)]
extern "C" fn scalade_park(permit: Array<u32>, nanoseconds: i64) {
    let word = unsafe { AtomicU32::from_ptr(permit.pointer(0)) };
    let limit = libc::timespec { tv_sec: nanoseconds / 1_000_000_000, tv_nsec: nanoseconds % 1_000_000_000 };
    if word.swap(0, Ordering::SeqCst) == 0 {
        blocking(|| sync::sleep(word, 0, (nanoseconds > 0).then_some(&limit)));
        word.swap(0, Ordering::SeqCst);
    }
}

#[unsafe(no_mangle)]
extern "C" fn scalade_unpark(permit: Array<u32>) {
    let word = unsafe { AtomicU32::from_ptr(permit.pointer(0)) };
    if word.swap(1, Ordering::SeqCst) == 0 {
        sync::wake(word, 1);
    }
}
