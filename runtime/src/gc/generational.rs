//! The default collector: threads bump a pointer through free lines, and objects grow old by keeping their
//! marks (sticky Immix). A minor collection traces only from the stacks and from old objects that were written to.

use super::evacuate::{self, Evacuator};
use super::mark::{self, Marker, Slot, Traced};
use super::remembered::Remembered;
use super::space::{BLOCK, Holes, LARGE, LINE, Room, Space, State, Tables, Wish};
use super::{Collector, RESERVE, Usage, bump, pages, stress};
use crate::class::ClassRef;
use crate::machine::Registers;
use crate::object::{Array, Object};
use crate::process;
use crate::sync::Mutex;
use crate::thread::{self, StoppedWorld, Thread};
use alloc::vec::Vec;
use core::ops::Range;
use core::sync::atomic::{AtomicUsize, Ordering};
use scalade_abi::{Kind, flag};

/// The nursery starts small enough for the processor's cache, and grows while much of it survives.
const MIN_NURSERY: usize = 256 << 10;
const MAX_NURSERY: usize = 64 << 20;
const MIN_OLD_LIMIT: usize = 16 << 20;
/// Old objects that die while no others grow old are found after this many times their size has been allocated.
const PATIENCE: usize = 32;
/// Stopping another thread and waking it takes about as long as tracing this many bytes.
const STOP_COST: usize = 16 << 10;

/// The table of cards, less the index of the heap's first.
#[unsafe(export_name = "scalade_cards")]
static CARDS: AtomicUsize = AtomicUsize::new(0);

static HEAP: Mutex<Heap> = Mutex::new(Heap::EMPTY);

#[unsafe(export_name = "scalade_generational")]
static GENERATIONAL: Collector = Collector {
    start,
    allocate,
    collect: || HEAP.lock().collect(true),
    collect_young: || {
        let mut heap = HEAP.lock();
        let full = heap.needs_full_collection();
        heap.collect(full);
    },
    usage: || {
        let heap = HEAP.lock();
        let total = heap.space.states.iter().filter(|&&state| state != State::Untouched).count() * BLOCK;
        Usage { total, used: heap.marked_bytes + heap.young_bytes, collections: heap.collections }
    },
    register_weak: |cell, _| HEAP.lock().weak_cells.push(cell),
    read_weak: |cell| unsafe { *cell.pointer(0) },
    create_thread: libc::pthread_create,
    adopt_thread: |_| {},
    release_thread: || {},
    detach: || HEAP.lock().retire(thread::current()),
};

/// A thread's own part of the heap.
#[derive(Default)]
pub struct Allocator {
    /// Those of its block that it has not yet come to.
    holes: Holes,
    /// If it fills gaps instead, the part of the block that it has not yet come to.
    gaps: Range<usize>,
    is_zeroed: bool,
    /// The old objects in which it has stored references.
    remembered: Vec<Object>,
    pub may_use_reserve: bool,
}

struct Heap {
    space: Space,
    max_size: usize,
    /// The part of the reserve that handlers of an `OutOfMemoryError` may use, in case they have freed nothing.
    grace: usize,
    /// The blocks that were taken since the last collection; of a large object, the first.
    young_blocks: Vec<usize>,
    young_bytes: usize,
    nursery: usize,
    /// Of the lines that old objects take, and of those objects themselves.
    old_bytes: usize,
    marked_bytes: usize,
    /// A full collection is due when either exceeds its limit.
    old_limit: usize,
    marked_limit: usize,
    /// Since the last full collection. One is also due when this exceeds `marked_bytes * patience`.
    allocated_bytes: usize,
    patience: usize,
    evacuation: evacuate::Plan,
    /// `old_bytes` after the last collection.
    settled_bytes: usize,
    old: Remembered,
    weak_cells: Vec<Array<Option<Object>>>,
    /// The cells before this index, and their referents, are old.
    old_weak_cells: usize,
    pending: Vec<Object>,
    slots: Vec<Slot>,
    collections: usize,
    /// Whether to collect at every block, and to check the heap each time. A large heap takes so long to check that
    /// collections are then spaced by a share of `verified_bytes`.
    stress: bool,
    verified_bytes: usize,
}

fn start(max_size: usize) {
    let mut heap = HEAP.lock();
    heap.space = Space::new(max_size + RESERVE);
    heap.max_size = max_size.min(heap.space.tables.size - RESERVE);
    heap.stress = process::environment_variable(c"SCALADE_GC_STRESS").is_some_and(|value| value == b"1");
    CARDS.store(heap.space.tables.cards, Ordering::Relaxed);
    unsafe { TABLES = heap.space.tables };
}

fn allocate(class: ClassRef, length: u32) -> Option<Object> {
    let size = class.size_with_length(length as usize);
    bump(class, length, size).or_else(|| {
        if size > LARGE {
            return HEAP.lock().allocate_large(class, length, size);
        }
        refill(size)?;
        bump(class, length, size)
    })
}

/// For threads to read the marks without the lock: those change only while all are stopped.
static mut TABLES: Tables = Tables::NONE;

/// Finds the thread a run of at least `size` zeroed bytes.
#[inline(never)]
fn refill(size: usize) -> Option<()> {
    let thread = thread::current();
    let mut blocks_tried = 0;
    loop {
        if let Some(hole) = thread.allocator.next_hole(size) {
            if !thread.allocator.is_zeroed {
                unsafe { (hole.start as *mut u8).write_bytes(0, hole.len()) };
            }
            (thread.head.cursor, thread.head.limit) = (hole.start, hole.end);
            return Some(());
        }
        // An object that is too long for the holes of a few blocks should not use up the others.
        HEAP.lock().give_block(blocks_tried >= 2)?;
        blocks_tried += 1;
    }
}

impl Allocator {
    /// Moves on to the next hole of at least `size` bytes in the block, and marks those that it skips as empty.
    fn next_hole(&mut self, size: usize) -> Option<Range<usize>> {
        let gaps = unsafe { TABLES }.gaps(&mut self.gaps).filter(|gap| !gap.is_empty());
        for hole in self.holes.by_ref().chain(gaps) {
            if hole.len() >= size {
                return Some(hole);
            }
            unsafe { *(hole.start as *mut u32) = 0 };
        }
        None
    }
}

impl Heap {
    const EMPTY: Heap = Heap {
        space: Space::NONE,
        max_size: 0,
        grace: 0,
        young_blocks: Vec::new(),
        young_bytes: 0,
        nursery: MIN_NURSERY,
        old_bytes: 0,
        marked_bytes: 0,
        old_limit: MIN_OLD_LIMIT,
        marked_limit: MIN_OLD_LIMIT,
        allocated_bytes: 0,
        patience: PATIENCE,
        evacuation: evacuate::Plan::IN_PLACE,
        settled_bytes: 0,
        old: Remembered::NONE,
        weak_cells: Vec::new(),
        old_weak_cells: 0,
        pending: Vec::new(),
        slots: Vec::new(),
        collections: 0,
        stress: false,
        verified_bytes: 0,
    };

    /// Takes memory below a limit, after a collection if one is due or memory is short.
    fn obtain<T>(&mut self, take: impl Fn(&mut Space, usize) -> Option<T>) -> Option<T> {
        let in_emergency = thread::current().allocator.may_use_reserve;
        if in_emergency {
            self.grace += (RESERVE / 4 * 3 - self.grace) / 3;
        }
        let limit = self.max_size + if in_emergency { RESERVE } else { self.grace };
        if self.stress {
            if self.young_bytes >= self.verified_bytes / 16 {
                self.collect(self.collections % 16 == 15);
            }
        } else if self.young_bytes >= self.nursery {
            self.collect(self.needs_full_collection());
        }
        take(&mut self.space, limit).or_else(|| {
            self.collect(true);
            take(&mut self.space, limit)
        })
    }

    fn needs_full_collection(&self) -> bool {
        self.old_bytes > self.old_limit || self.marked_bytes > self.marked_limit || self.is_stale()
    }

    fn is_stale(&self) -> bool {
        self.marked_bytes > MIN_OLD_LIMIT && self.allocated_bytes / self.patience > self.marked_bytes
    }

    fn give_block(&mut self, whole: bool) -> Option<()> {
        let wish = if whole {
            Wish::WholeBlock
        } else if self.stress && self.collections % 4 == 3 {
            Wish::Gaps
        } else if self.is_scattered() {
            Wish::NoGrowth
        } else {
            Wish::Lines
        };
        let Room { block, former, free } = self.obtain(|space, limit| space.take_block(wish, limit))?;
        self.young_blocks.push(block);
        self.young_bytes += free;
        self.old_bytes -= BLOCK - self.space.free_lines(block) * LINE;
        let (allocator, start) = (&mut thread::current().allocator, self.space.address(block));
        allocator.is_zeroed = former == State::Untouched;
        if allocator.is_zeroed {
            pages::prepare(self.space.tables.start, block * BLOCK, self.max_size);
        }
        if former == State::Full {
            allocator.gaps = start..start + BLOCK;
        } else {
            allocator.holes = self.space.tables.holes(start);
        }
        Some(())
    }

    fn allocate_large(&mut self, class: ClassRef, length: u32, size: usize) -> Option<Object> {
        let block = self.obtain(|space, limit| space.take_large(size, limit))?;
        self.young_blocks.push(block);
        self.young_bytes += size.next_multiple_of(BLOCK);
        let object = unsafe { Object::initialise(self.space.address(block), class, length) };
        if class.kind == Kind::ReferenceArray {
            object.flags().store(flag::CARDED, Ordering::Relaxed);
            self.old.carded_arrays.push(object);
        }
        Some(object)
    }

    /// Takes back all that a thread holds.
    fn retire(&mut self, thread: &mut Thread) {
        thread.allocator.next_hole(usize::MAX);
        (thread.head.cursor, thread.head.limit) = (0, 0);
        self.old.written.append(&mut thread.allocator.remembered);
    }

    #[inline(never)]
    fn collect(&mut self, full: bool) {
        let world = StoppedWorld::new();
        thread::current().registers = Registers::capture();
        world.threads().for_each(|thread| self.retire(thread));
        let stack_bytes: usize = world.threads().map(|thread| thread.stack_top - thread.registers.stack).sum();
        let stop_cost = world.threads().skip(1).count() * STOP_COST;
        let roots = mark::find_roots(&self.space, world.threads().flat_map(|thread| mark::thread_words(thread)));
        let traced = self.trace(&roots, full);
        self.forget_dead(full);
        if self.stress {
            self.verified_bytes = stress::verify(&self.space, &self.old.statics) + stack_bytes + 64 * stop_cost;
            let blocks = if full { (0..self.space.states.len()).collect() } else { self.young_blocks.clone() };
            blocks.into_iter().for_each(|block| stress::poison(&self.space, block));
        }

        if full {
            self.old_bytes = (0..self.space.states.len()).map(|block| self.space.sweep(block)).sum();
            if traced.bytes < self.marked_bytes / 2 {
                self.patience = PATIENCE;
            } else if self.is_stale() {
                self.patience *= 4;
            }
            (self.marked_bytes, self.allocated_bytes) = (traced.bytes, 0);
            self.nursery = self.nursery.min(self.largest_nursery());
            self.marked_limit = MIN_OLD_LIMIT.max(traced.bytes * 2);
            self.old_limit = self.old_bytes + self.marked_limit - traced.bytes;
            self.space.release(self.old_limit - self.old_bytes + self.nursery);
        } else {
            self.old_bytes += self.young_blocks.iter().map(|&block| self.space.sweep(block)).sum::<usize>();
            self.marked_bytes += traced.bytes;
            self.evacuation.learn(traced.bytes, self.young_bytes, self.old_bytes.saturating_sub(self.settled_bytes));
            self.allocated_bytes += self.young_bytes;
            self.resize_nursery(traced.work + stack_bytes + stop_cost);
        }
        self.settled_bytes = self.old_bytes;
        self.young_blocks.clear();
        self.young_bytes = 0;
        self.collections += 1;
    }

    fn trace(&mut self, roots: &[Object], full: bool) -> Traced {
        let tables = self.space.tables;
        if full {
            self.space.clear_marks();
        }
        if full || !self.evacuates() {
            return self.old.trace(Marker { tables, pending: &mut self.pending }, tables, roots, full);
        }
        let take_block = || {
            let Room { block, former, free } = self.space.take_block(Wish::OnlyLines, self.max_size)?;
            self.young_blocks.push(block);
            self.old_bytes -= BLOCK - free;
            if former == State::Untouched {
                pages::prepare(tables.start, block * BLOCK, self.max_size);
            }
            Some(self.space.address(block))
        };
        self.old.trace(Evacuator::new(tables, &mut self.slots, take_block), tables, roots, full)
    }

    fn evacuates(&self) -> bool {
        if self.stress { self.collections % 8 != 7 } else { self.evacuation.moves() && !self.is_scattered() }
    }

    /// Whether old objects hold lines of much more than their own size.
    fn is_scattered(&self) -> bool {
        self.old_bytes > self.marked_bytes * 2 + MIN_OLD_LIMIT
    }

    fn forget_dead(&mut self, full: bool) {
        let tables = self.space.tables;
        let is_live = |object: Object| !tables.contains(object.address()) || tables.is_marked(object.address());
        self.old.carded_arrays.retain(|&array| is_live(array));
        let first = if full { 0 } else { self.old_weak_cells };
        let mut kept = first;
        for index in first..self.weak_cells.len() {
            let cell = self.weak_cells[index];
            let referent = unsafe { &mut *cell.pointer(0) };
            *referent =
                referent.and_then(|object| if is_live(object) { Some(object) } else { evacuate::moved(object) });
            if referent.is_some() && is_live(cell.object()) {
                self.weak_cells[kept] = cell;
                kept += 1;
            }
        }
        self.weak_cells.truncate(kept);
        self.old_weak_cells = kept;
    }

    /// Aims at a minor collection that traces one or two hundredths of the nursery.
    fn resize_nursery(&mut self, traced_bytes: usize) {
        if traced_bytes > self.nursery / 48 {
            self.nursery *= 2;
        } else if traced_bytes < self.nursery / 2048 {
            self.nursery /= 2;
        } else if traced_bytes < self.nursery / 512 {
            self.nursery -= self.nursery / 8;
        }
        // The tables that each collection scans grow with the heap.
        let least = MIN_NURSERY.max(self.old_bytes / 128);
        self.nursery = self.nursery.min(self.largest_nursery()).max(least);
    }

    fn largest_nursery(&self) -> usize {
        (self.marked_bytes * 2).clamp(MAX_NURSERY / 4, MAX_NURSERY).max(self.marked_bytes / 2)
    }
}

/// Keeps an object from moving for the rest of its life.
#[inline]
pub fn pin(object: Object) {
    let flags = object.flags().load(Ordering::Relaxed);
    if flags & flag::PINNED == 0 && unsafe { TABLES }.contains(object.address()) && evacuate::may_move(object.class()) {
        if crate::program().threaded == 0 {
            object.flags().store(flags | flag::PINNED, Ordering::Relaxed);
        } else {
            object.flags().fetch_or(flag::PINNED, Ordering::Relaxed);
        }
    }
}

/// The slow path of the write barrier.
#[unsafe(no_mangle)]
extern "C" fn scalade_remember(object: Object) {
    if crate::program().threaded == 0 {
        object.flags().store(object.flags().load(Ordering::Relaxed) & !flag::WATCHED, Ordering::Relaxed);
    } else {
        object.flags().fetch_and(!flag::WATCHED, Ordering::Relaxed);
    }
    thread::current().allocator.remembered.push(object);
}

/// The write barrier for references that the runtime has stored at these addresses of an array.
pub fn remember_elements(array: Object, elements: Range<usize>) {
    let flags = array.flags().load(Ordering::Relaxed);
    if flags & flag::CARDED != 0 {
        mark::cards(CARDS.load(Ordering::Relaxed), elements).fill(1);
    } else if flags & flag::WATCHED != 0 {
        scalade_remember(array);
    }
}
