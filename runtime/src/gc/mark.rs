//! Tracing: conservative in stacks and registers, exact in the heap.

use super::space::{Space, Tables};
use crate::class::{self, ClassRef};
use crate::machine;
use crate::object::Object;
use crate::thread::Thread;
use alloc::vec::Vec;
use core::ops::Range;
use core::sync::atomic::Ordering;
use scalade_abi::{CARD_SHIFT, Kind, WORD, flag};

/// The words that a thread that is not running may hold references in.
pub fn thread_words(thread: &Thread) -> impl Iterator<Item = usize> {
    let stack = (thread.registers.stack..thread.stack_top).step_by(WORD).map(|at| unsafe { *(at as *const usize) });
    let held = thread.object.iter().chain(&thread.monitors).map(|object| object.address());
    stack.chain(thread.registers.preserved).chain(held)
}

/// The objects that some of the words point into. This needs the marks of the last collection.
pub fn find_roots(space: &Space, words: impl Iterator<Item = usize>) -> Vec<Object> {
    let mut addresses: Vec<usize> =
        words.filter(|&word| word.wrapping_sub(space.tables.start) <= space.tables.size).collect();
    addresses.sort_unstable();
    addresses.dedup();
    let (mut roots, mut known) = (Vec::new(), None);
    for address in addresses {
        // An optimised loop may keep only the end of its array.
        for (inside, only_arrays) in [(address - 1, true), (address, false)] {
            if space.tables.contains(inside)
                && let Some(object) = space.find_object(inside, known)
            {
                known = Some(object);
                if !only_arrays || object.class().is_array() {
                    roots.push(object);
                }
            }
        }
    }
    roots
}

#[inline(always)]
pub fn holds_references(class: ClassRef) -> bool {
    class.references != 0 || class.kind == Kind::ReferenceArray
}

/// A field or an element that holds a reference, which may be null or static.
pub type Slot = *mut usize;

#[inline(always)]
pub fn for_each_slot(object: Object, class: ClassRef, mut visit: impl FnMut(Slot)) {
    let mut word = |index: usize| visit((object.address() as Slot).wrapping_add(index));
    if class.kind == Kind::ReferenceArray {
        (0..object.length()).rev().for_each(|index| word(index + 1));
    } else if class.references & 1 == 0 {
        let mut bits = class.references;
        while bits != 0 {
            word(bits.trailing_zeros() as usize);
            bits &= bits - 1;
        }
    } else {
        class::list((class.references >> 1) as u32).for_each(|index| word(index as usize));
    }
}

/// How many objects are fetched into the cache ahead of being scanned.
pub const LOOKAHEAD: usize = 16;

#[derive(Default)]
pub struct Traced {
    /// Of the objects that were marked.
    pub bytes: usize,
    /// The same with half of each primitive array, which is not read but brings a full collection nearer.
    pub work: usize,
}

impl Traced {
    #[inline(always)]
    pub fn count(&mut self, class: ClassRef, size: usize) {
        self.bytes += size;
        self.work += if class.kind == Kind::PrimitiveArray { size / 2 } else { size };
    }
}

/// A way to keep alive all that some objects reach.
pub trait Tracer {
    /// Takes an object that a stack refers to. These come first.
    fn root(&mut self, object: Object);

    fn reach(&mut self, slot: Slot);

    /// Goes on from all that was reached.
    fn drain(self) -> Traced;

    /// Reaches what an object refers to, and watches it for the next store.
    #[inline(always)]
    fn scan(&mut self, object: Object) {
        // Read first: the header could not be read quickly after a store to a part of it.
        let (class, flags) = (object.class(), object.flags());
        if holds_references(class) {
            for_each_slot(object, class, |slot| self.reach(slot));
            flags.store(flags.load(Ordering::Relaxed) | flag::WATCHED, Ordering::Relaxed);
        }
    }

    /// Reaches the elements of a large array that were stored since the last collection.
    fn scan_cards(&mut self, table: usize, array: Object) {
        let end = array.element(array.length());
        for group in cards(table, array.address()..end).chunks_mut(64) {
            if group.iter().fold(0, |any, &card| any | card) == 0 {
                continue;
            }
            for card in group.iter_mut().filter(|card| **card != 0) {
                *card = 0;
                let start = (card as *mut u8 as usize).wrapping_sub(table) << CARD_SHIFT;
                for element in (start.max(array.element(0))..end.min(start + (1 << CARD_SHIFT))).step_by(WORD) {
                    self.reach(element as Slot);
                }
            }
        }
    }
}

/// Leaves every object where it is.
pub struct Marker<'a> {
    pub tables: Tables,
    /// Marked objects that have not been scanned.
    pub pending: &'a mut Vec<Object>,
}

impl Marker<'_> {
    #[inline(always)]
    fn mark(&mut self, address: usize) {
        if self.tables.contains(address) && self.tables.mark(address) {
            self.pending.push(unsafe { Object::at(address) });
        }
    }
}

impl Tracer for Marker<'_> {
    fn root(&mut self, object: Object) {
        self.mark(object.address());
    }

    #[inline(always)]
    fn reach(&mut self, slot: Slot) {
        self.mark(unsafe { *slot });
    }

    #[inline(never)]
    fn drain(self) -> Traced {
        let mut pending = core::mem::take(self.pending);
        let mut marker = Marker { tables: self.tables, pending: &mut pending };
        let mut ahead = [None; LOOKAHEAD];
        let (mut fetched, mut scanned, mut traced) = (0, 0, Traced::default());
        loop {
            while fetched - scanned < LOOKAHEAD
                && let Some(next) = marker.pending.pop()
            {
                machine::prefetch(next.address());
                ahead[fetched % LOOKAHEAD] = Some(next);
                fetched += 1;
            }
            let Some(object) = ahead[scanned % LOOKAHEAD].take() else { break };
            scanned += 1;
            let (size, class) = (object.size(), object.class());
            traced.count(class, size);
            // After a store, the class would be read again.
            marker.scan(object);
            marker.tables.mark_lines(object.address(), size);
        }
        *self.pending = pending;
        traced
    }
}

/// The cards of a range of addresses, which is not empty.
pub fn cards(table: usize, range: Range<usize>) -> &'static mut [u8] {
    let (first, last) = (range.start >> CARD_SHIFT, (range.end - 1) >> CARD_SHIFT);
    unsafe { core::slice::from_raw_parts_mut(table.wrapping_add(first) as *mut u8, last - first + 1) }
}
