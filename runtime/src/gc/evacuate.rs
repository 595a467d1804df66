//! A minor collection that moves the survivors together, each behind the object that refers to it. They then share
//! cache lines, and the nursery is left in one piece.

use super::mark::{LOOKAHEAD, Slot, Traced, Tracer};
use super::space::{Holes, LARGE, Tables};
use crate::class::ClassRef;
use crate::machine;
use crate::object::Object;
use alloc::vec::Vec;
use core::ops::Range;
use core::sync::atomic::Ordering;
use scalade_abi::{CLASS_SHIFT, Kind, MOVING_ELEMENT, WORD, flag};

/// Generated code may walk an array of numbers with a pointer that lies outside it, and so does not hold it in place.
pub fn may_move(class: ClassRef) -> bool {
    class.kind != Kind::PrimitiveArray || class.size == MOVING_ELEMENT
}

/// Where an object that is not marked has gone in this collection.
pub fn moved(object: Object) -> Option<Object> {
    let word = unsafe { *(object.address() as *const usize) };
    (word as u8 & flag::MOVED != 0).then(|| unsafe { Object::at(word >> CLASS_SHIFT) })
}

/// Whether to move. Survivors that fill their lines gain nothing by it, but only a collection that leaves them in place
/// can tell. Such a probe comes the more seldom, the more often it has found them scattered.
pub struct Plan {
    /// How many costly collections move before the next probe, and how many of those are left.
    streak: usize,
    left: usize,
}

impl Plan {
    pub const IN_PLACE: Plan = Plan { streak: 0, left: 0 };
    const LONGEST_STREAK: usize = 32;

    pub fn moves(&self) -> bool {
        self.left > 0
    }

    /// Takes the bytes of a minor collection: of the survivors, of the nursery, and of the lines that became old.
    pub fn learn(&mut self, survivors: usize, nursery: usize, lines: usize) {
        let is_costly = survivors > nursery / 32;
        if self.moves() {
            self.left -= usize::from(is_costly);
        } else {
            let are_scattered = survivors * 5 / 3 <= lines;
            let longer = if is_costly { (self.streak * 4).clamp(4, Plan::LONGEST_STREAK) } else { self.streak.max(1) };
            self.streak = if are_scattered { longer } else { 0 };
            self.left = self.streak;
        }
    }
}

pub struct Evacuator<'a, F> {
    tables: Tables,
    /// Those whose objects were young when they were found.
    slots: &'a mut Vec<Slot>,
    /// The roots, which are marked and have not been scanned.
    roots: Vec<Object>,
    room: Range<usize>,
    holes: Holes,
    /// Gives the address of a block with free lines, unless the heap is at its limit.
    take_block: F,
}

impl<'a, F: FnMut() -> Option<usize>> Evacuator<'a, F> {
    pub fn new(tables: Tables, slots: &'a mut Vec<Slot>, take_block: F) -> Self {
        Evacuator { tables, slots, roots: Vec::new(), room: 0..0, holes: Holes::default(), take_block }
    }

    #[inline(always)]
    fn allocate(&mut self, size: usize) -> Option<usize> {
        if size > self.room.end - self.room.start {
            self.find_room(size)?;
        }
        self.room.start += size;
        Some(self.room.start - size)
    }

    /// An object that the next hole cannot take stays where it is, so that it does not use up the holes of others.
    #[inline(never)]
    fn find_room(&mut self, size: usize) -> Option<()> {
        if self.room.len() >= LARGE / 16 {
            return None;
        }
        self.room = self.holes.next().or_else(|| {
            self.holes = self.tables.holes((self.take_block)()?);
            self.holes.next()
        })?;
        (size <= self.room.len()).then_some(())
    }

    #[inline(always)]
    fn evacuate(&mut self, object: Object, traced: &mut Traced) -> Object {
        let (class, size) = (object.class(), object.size());
        let is_free = object.flags().load(Ordering::Relaxed) & flag::PINNED == 0 && may_move(class) && size <= LARGE;
        let place = if is_free { self.allocate(size) } else { None };
        let survivor = place.map_or(object, |place| unsafe {
            let (from, to) = (object.address() as *mut usize, place as *mut usize);
            // Volatile, or the few words would be left to a call of `memcpy`.
            (0..size / WORD).for_each(|index| to.add(index).write_volatile(*from.add(index)));
            *from = place << CLASS_SHIFT | usize::from(flag::MOVED);
            Object::at(place)
        });
        self.tables.mark(survivor.address());
        self.keep(survivor, class, size, traced);
        survivor
    }

    #[inline(always)]
    fn keep(&mut self, object: Object, class: ClassRef, size: usize, traced: &mut Traced) {
        self.tables.mark_lines(object.address(), size);
        traced.count(class, size);
        let before = self.slots.len();
        self.scan(object);
        // The first field is next: an element of a list then lies beside its cell.
        if !class.is_array() {
            self.slots[before..].reverse();
        }
    }
}

impl<F: FnMut() -> Option<usize>> Tracer for Evacuator<'_, F> {
    fn root(&mut self, object: Object) {
        if self.tables.mark(object.address()) {
            self.roots.push(object);
        }
    }

    #[inline(always)]
    fn reach(&mut self, slot: Slot) {
        let address = unsafe { *slot };
        if self.tables.contains(address) && !self.tables.is_marked(address) {
            machine::prefetch(address);
            self.slots.push(slot);
        }
    }

    #[inline(never)]
    fn drain(mut self) -> Traced {
        let mut traced = Traced::default();
        while let Some(root) = self.roots.pop() {
            self.keep(root, root.class(), root.size(), &mut traced);
        }
        while let Some(slot) = self.slots.pop() {
            if let Some(&later) = self.slots.get(self.slots.len().wrapping_sub(LOOKAHEAD)) {
                machine::prefetch(unsafe { *later });
            }
            let object = unsafe { Object::at(*slot) };
            if let Some(survivor) = moved(object) {
                unsafe { *slot = survivor.address() };
            } else if !self.tables.is_marked(object.address()) {
                unsafe { *slot = self.evacuate(object, &mut traced).address() };
            }
        }
        traced
    }
}
