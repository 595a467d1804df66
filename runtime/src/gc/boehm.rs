//! The Boehm collector. It finds threads, stacks and static objects by itself, and needs no write barrier.

use super::{Collector, MAX_HEAP, RESERVE, ThreadStart, Usage};
use crate::class::ClassRef;
use crate::object::{Array, Object};
use crate::thread;
use core::ffi::{c_int, c_void};
use core::sync::atomic::Ordering;
use scalade_abi::Kind;

const FIRST_HEAP: usize = 32 << 20;

type Cell = *mut Option<Object>;

unsafe extern "C" {
    safe fn GC_init();
    safe fn GC_allow_register_threads();
    safe fn GC_register_my_thread(stack_top: &usize) -> c_int;
    safe fn GC_unregister_my_thread() -> c_int;
    safe fn GC_set_max_heap_size(bytes: usize);
    safe fn GC_expand_hp(bytes: usize) -> c_int;
    safe fn GC_set_warn_proc(warn: unsafe extern "C" fn(*mut u8, usize));
    fn GC_ignore_warn_proc(message: *mut u8, argument: usize);
    safe fn GC_malloc(bytes: usize) -> usize;
    safe fn GC_malloc_atomic(bytes: usize) -> usize;
    safe fn GC_base(address: usize) -> usize;
    safe fn GC_gcollect();
    safe fn GC_get_heap_size() -> usize;
    safe fn GC_get_free_bytes() -> usize;
    safe fn GC_get_gc_no() -> usize;
    fn GC_general_register_disappearing_link(link: Cell, object: Object) -> c_int;
    fn GC_call_with_alloc_lock(call: unsafe extern "C" fn(Cell) -> Option<Object>, argument: Cell) -> Option<Object>;
    fn GC_pthread_create(
        thread: *mut libc::pthread_t,
        attributes: *const libc::pthread_attr_t,
        start: ThreadStart,
        argument: *mut c_void,
    ) -> c_int;
}

#[unsafe(export_name = "scalade_boehm")]
static BOEHM: Collector = Collector {
    start: |max_heap| {
        GC_init();
        if crate::program().threaded != 0 {
            GC_allow_register_threads();
        }
        GC_set_warn_proc(GC_ignore_warn_proc);
        GC_set_max_heap_size(max_heap);
        GC_expand_hp(FIRST_HEAP.min(max_heap / 2));
    },
    allocate,
    collect: || GC_gcollect(),
    collect_young: || {},
    usage: || {
        let total = GC_get_heap_size();
        Usage { total, used: total.saturating_sub(GC_get_free_bytes()), collections: GC_get_gc_no() }
    },
    register_weak: |cell, referent| {
        // A static object never dies.
        if GC_base(referent.address()) != 0 {
            unsafe { GC_general_register_disappearing_link(cell.pointer(0), referent) };
        }
    },
    read_weak,
    create_thread: GC_pthread_create,
    detach: || {},
    adopt_thread: |stack_top| _ = GC_register_my_thread(&stack_top),
    release_thread: || _ = GC_unregister_my_thread(),
};

fn allocate(class: ClassRef, length: u32) -> Option<Object> {
    let size = class.size_with_length(length as usize);
    let has_references = class.kind == Kind::ReferenceArray || class.references != 0;
    if thread::current().allocator.may_use_reserve {
        GC_set_max_heap_size(MAX_HEAP.load(Ordering::Relaxed) + RESERVE);
    }
    let address = if has_references { GC_malloc(size) } else { GC_malloc_atomic(size) };
    (address != 0).then(|| unsafe {
        if !has_references {
            (address as *mut u8).write_bytes(0, size);
        }
        Object::initialise(address, class, length)
    })
}

/// The lock keeps a thread from reviving a referent between marking and clearing.
fn read_weak(cell: Array<Option<Object>>) -> Option<Object> {
    unsafe extern "C" fn read(cell: Cell) -> Option<Object> {
        unsafe { *cell }
    }
    unsafe { GC_call_with_alloc_lock(read, cell.pointer(0)) }
}
