//! The memory of the generational collector: one reserved range of blocks, and tables beside it.
//!
//! Small objects share blocks, which are reclaimed by the line, or by the gap between two objects when survivors are
//! scattered over all lines. A large object has blocks of its own.

use super::pages::{self, HUGE_PAGE};
use crate::object::Object;
use crate::process;
use alloc::vec::Vec;
use core::ops::Range;
use scalade_abi::{CARD_SHIFT, WORD};

pub use scalade_abi::BLOCK;

pub const LINE: usize = 256;
/// Objects above this size have blocks of their own.
pub const LARGE: usize = BLOCK / 2;
const LINES: usize = BLOCK / LINE;
/// A block with fewer free lines than this is not worth visiting.
const USABLE_LINES: usize = 12;
/// Nor is one with fewer bytes than this in gaps of at least `USABLE_GAP`.
const USABLE_GAP_BYTES: usize = BLOCK / 4;
const USABLE_GAP: usize = 32;
/// The bytes whose marks share a word.
const SPAN: usize = 64 * WORD;

#[derive(Clone, Copy, PartialEq)]
pub enum State {
    /// Free, and zeroed by the system.
    Untouched,
    Free,
    /// Has old objects and enough free lines.
    Partial,
    /// Has too few free lines.
    Full,
    /// Has too few gaps as well.
    Packed,
    /// Given to a thread since the last collection. Each run of its unmarked lines is a row of objects from its
    /// start, ended by a zero header if it does not fill the run.
    Young,
    /// The same, but each gap between its marked objects is such a row.
    YoungInGaps,
    LargeStart,
    LargeRest,
}

impl State {
    fn is_free(self) -> bool {
        matches!(self, State::Untouched | State::Free)
    }
}

/// The tables, indexed by addresses in the heap. Marks stay set between collections: a marked object is an old one.
#[derive(Clone, Copy)]
pub struct Tables {
    pub start: usize,
    pub size: usize,
    /// Of a byte for each line, nonzero if a marked object overlaps it.
    lines: usize,
    /// Of a bit for each word, set at the start of a marked object.
    marks: usize,
    /// Of a byte for each card.
    pub cards: usize,
}

impl Tables {
    pub const NONE: Tables = Tables { start: 0, size: 0, lines: 0, marks: 0, cards: 0 };

    /// Settles for less than `size` if the address space is limited.
    fn new(mut size: usize) -> Tables {
        let memory = loop {
            size = size.next_multiple_of(HUGE_PAGE);
            match pages::reserve(HUGE_PAGE + size + size / LINE + size / 64 + (size >> CARD_SHIFT)) {
                Some(memory) => break memory,
                None if size > HUGE_PAGE => size /= 2,
                None => process::fail("cannot reserve memory for the heap"),
            }
        };
        let start = memory.next_multiple_of(HUGE_PAGE);
        // Small pages at first, so that a short run does not wait for a huge one to be zeroed.
        unsafe { libc::madvise((start + HUGE_PAGE) as *mut _, size - HUGE_PAGE, libc::MADV_HUGEPAGE) };
        let (lines, marks) = (start + size, start + size + size / LINE);
        let cards = marks + size / 64;
        Tables {
            start,
            size,
            lines: lines.wrapping_sub(start / LINE),
            marks: marks.wrapping_sub(start / 64),
            cards: cards.wrapping_sub(start >> CARD_SHIFT),
        }
    }

    #[inline(always)]
    pub fn contains(&self, address: usize) -> bool {
        address.wrapping_sub(self.start) < self.size
    }

    #[inline(always)]
    fn line(&self, address: usize) -> *mut u8 {
        self.lines.wrapping_add(address / LINE) as *mut u8
    }

    /// The marks of the 64 words around an address.
    #[inline(always)]
    fn mark_word(&self, address: usize) -> *mut u64 {
        self.marks.wrapping_add(address / SPAN * 8) as *mut u64
    }

    pub fn is_line_marked(&self, address: usize) -> bool {
        unsafe { *self.line(address) != 0 }
    }

    pub fn is_marked(&self, address: usize) -> bool {
        unsafe { *self.mark_word(address) >> (address / WORD % 64) & 1 != 0 }
    }

    /// Returns whether the object was unmarked.
    #[inline(always)]
    pub fn mark(&self, address: usize) -> bool {
        let (word, bit) = (unsafe { &mut *self.mark_word(address) }, 1 << (address / WORD % 64));
        let unmarked = *word & bit == 0;
        if unmarked {
            *word |= bit;
        }
        unmarked
    }

    #[inline(always)]
    pub fn mark_lines(&self, address: usize, size: usize) {
        let (first, last) = (self.line(address), self.line(address + size - 1));
        unsafe {
            (*first, *last) = (1, 1);
            if size > LINE {
                first.write_bytes(1, last as usize - first as usize);
            }
        }
    }

    /// Those of the block at an address.
    pub fn holes(&self, block: usize) -> Holes {
        // The product gathers the lowest bits of eight bytes in its highest byte.
        let gather = |lines: u64| (u64::from_le(lines).wrapping_mul(0x0102_0408_1020_4080) >> 56) as u8;
        let marked = u128::from_le_bytes(unsafe { *self.line(block).cast::<[u64; LINES / 8]>() }.map(gather));
        Holes { block, free_lines: !marked }
    }

    /// The marked objects in the first so many blocks.
    pub fn marked_objects(self, blocks: usize) -> impl Iterator<Item = Object> {
        (self.start..self.start + blocks * BLOCK).step_by(SPAN).flat_map(move |span| {
            let marks = core::iter::successors(Some(unsafe { *self.mark_word(span) }), |m| Some(m & m.wrapping_sub(1)));
            let bits = marks.take_while(|&marks| marks != 0).map(u64::trailing_zeros);
            bits.map(move |bit| unsafe { Object::at(span + bit as usize * WORD) })
        })
    }

    /// The gaps between the marked objects, from a place where one starts or ends to the end of that block. Some are
    /// empty.
    pub fn gaps(self, rest: &mut Range<usize>) -> impl Iterator<Item = Range<usize>> {
        core::iter::from_fn(move || {
            let start = Some(rest.start).filter(|&start| start < rest.end)?;
            let mut mask = u64::MAX << (start / WORD % 64);
            let next = (start / SPAN * SPAN..rest.end).step_by(SPAN).find_map(|span| {
                let marks = unsafe { *self.mark_word(span) } & core::mem::replace(&mut mask, u64::MAX);
                (marks != 0).then(|| unsafe { Object::at(span + marks.trailing_zeros() as usize * WORD) })
            });
            rest.start = next.map_or(rest.end, |next| next.address() + next.size());
            Some(start..next.map_or(rest.end, Object::address))
        })
    }

    /// The last marked object that starts in the same block, at or before an address.
    fn marked_before(&self, address: usize) -> Option<Object> {
        let mut mask = u64::MAX >> (63 - address / WORD % 64);
        for span in (address / BLOCK * BLOCK..address + 1).step_by(SPAN).rev() {
            let marks = unsafe { *self.mark_word(span) } & core::mem::replace(&mut mask, u64::MAX);
            if marks != 0 {
                return Some(unsafe { Object::at(span + marks.ilog2() as usize * WORD) });
            }
        }
        None
    }
}

/// The runs of free lines in a block.
#[derive(Default)]
pub struct Holes {
    block: usize,
    /// A bit for each that is still to come.
    free_lines: u128,
}

impl Iterator for Holes {
    type Item = Range<usize>;

    fn next(&mut self) -> Option<Range<usize>> {
        let first = core::num::NonZero::new(self.free_lines)?.trailing_zeros();
        let count = (self.free_lines >> first).trailing_ones();
        self.free_lines &= self.free_lines.wrapping_add(1 << first);
        Some(self.block + first as usize * LINE..self.block + (first + count) as usize * LINE)
    }
}

/// What kind of block a thread asks for.
#[derive(Clone, Copy, PartialEq)]
pub enum Wish {
    WholeBlock,
    /// One with free lines, and never gaps.
    OnlyLines,
    /// One with free lines, which are the quickest to fill. Gaps serve only once the heap is at its limit.
    Lines,
    /// The same, but gaps also serve before the heap takes more memory.
    NoGrowth,
    Gaps,
}

/// A block that a thread was given.
pub struct Room {
    pub block: usize,
    pub former: State,
    /// In bytes.
    pub free: usize,
}

pub struct Space {
    pub tables: Tables,
    /// Of the blocks that were ever used.
    pub states: Vec<State>,
    /// No block before these is free or partial; or free; or suits a large object; or is full, as far as is known.
    next_usable: usize,
    next_free: usize,
    next_large: usize,
    next_full: usize,
}

impl Space {
    pub const NONE: Space =
        Space { tables: Tables::NONE, states: Vec::new(), next_usable: 0, next_free: 0, next_large: 0, next_full: 0 };

    pub fn new(size: usize) -> Space {
        Space { tables: Tables::new(size), ..Space::NONE }
    }

    pub fn address(&self, block: usize) -> usize {
        self.tables.start + block * BLOCK
    }

    fn block(&self, address: usize) -> usize {
        (address - self.tables.start) / BLOCK
    }

    fn state(&self, block: usize) -> State {
        self.states.get(block).copied().unwrap_or(State::Untouched)
    }

    fn claim(&mut self, block: usize, state: State) -> State {
        if block == self.states.len() {
            self.states.push(State::Untouched);
        }
        core::mem::replace(&mut self.states[block], state)
    }

    pub fn free_lines(&self, block: usize) -> usize {
        let lines = unsafe { &*self.tables.line(self.address(block)).cast::<[u8; LINES]>() };
        LINES - usize::from(lines.iter().fold(0u8, |marked, &line| marked.wrapping_add(line)))
    }

    /// The lowest block that has free lines, or that is wholly free.
    fn find_block(&mut self, whole: bool) -> usize {
        let next = if whole { &mut self.next_free } else { &mut self.next_usable };
        let suits = |state: &State| state.is_free() || !whole && *state == State::Partial;
        *next += self.states[*next..].iter().take_while(|state| !suits(state)).count();
        *next
    }

    /// Gives a thread a block below the limit.
    pub fn take_block(&mut self, wish: Wish, limit: usize) -> Option<Room> {
        let block = self.find_block(wish == Wish::WholeBlock);
        let is_allowed = (block + 1) * BLOCK <= limit.min(self.tables.size);
        let tries_gaps = match wish {
            Wish::WholeBlock | Wish::OnlyLines => false,
            Wish::Lines => !is_allowed,
            Wish::NoGrowth => !is_allowed || self.state(block) == State::Untouched,
            Wish::Gaps => true,
        };
        tries_gaps.then(|| self.take_gaps()).flatten().or_else(|| {
            let former = is_allowed.then(|| self.claim(block, State::Young))?;
            Some(Room { block, former, free: self.free_lines(block) * LINE })
        })
    }

    fn take_gaps(&mut self) -> Option<Room> {
        loop {
            self.next_full += self.states[self.next_full..].iter().position(|&state| state == State::Full)?;
            let block = self.next_full;
            let mut rest = self.address(block)..self.address(block + 1);
            let free = self.tables.gaps(&mut rest).map(|gap| gap.len()).filter(|&bytes| bytes >= USABLE_GAP).sum();
            if free >= USABLE_GAP_BYTES {
                return Some(Room { block, former: self.claim(block, State::YoungInGaps), free });
            }
            self.states[block] = State::Packed;
        }
    }

    /// Finds blocks for a large object, and zeroes its bytes.
    pub fn take_large(&mut self, size: usize, limit: usize) -> Option<usize> {
        let count = size.div_ceil(BLOCK);
        // Searching from the start is cheap beside zeroing this much.
        let from_start = count >= 8;
        let mut first = if from_start { 0 } else { self.next_large };
        while let Some(taken) = (first..(first + count).min(self.states.len())).rfind(|&at| !self.states[at].is_free())
        {
            first = taken + 1;
        }
        if (first + count) * BLOCK > limit.min(self.tables.size) {
            return None;
        }
        if !from_start {
            self.next_large = first + count;
        }
        for block in first..first + count {
            if self.claim(block, if block == first { State::LargeStart } else { State::LargeRest }) == State::Free {
                unsafe { (self.address(block) as *mut u8).write_bytes(0, BLOCK.min(size - (block - first) * BLOCK)) };
            }
        }
        Some(first)
    }

    /// Forgets which objects are old.
    pub fn clear_marks(&mut self) {
        let (start, size) = (self.tables.start, self.states.len() * BLOCK);
        unsafe {
            self.tables.line(start).write_bytes(0, size / LINE);
            self.tables.mark_word(start).cast::<u8>().write_bytes(0, size / 64);
        }
    }

    /// Gives a block, or the large object that starts there, the state that its marks call for. Returns the bytes
    /// that stay taken.
    pub fn sweep(&mut self, block: usize) -> usize {
        (self.next_usable, self.next_free, self.next_large, self.next_full) = (0, 0, 0, 0);
        match self.states[block] {
            State::Untouched | State::Free | State::LargeRest => 0,
            State::LargeStart => {
                let count = 1 + self.states[block + 1..].iter().take_while(|&&state| state == State::LargeRest).count();
                if self.tables.is_marked(self.address(block)) {
                    return count * BLOCK;
                }
                self.states[block..block + count].fill(State::Free);
                0
            }
            State::Partial | State::Full | State::Packed | State::Young | State::YoungInGaps => {
                let free = self.free_lines(block);
                self.states[block] = match free {
                    LINES => State::Free,
                    USABLE_LINES.. => State::Partial,
                    _ => State::Full,
                };
                BLOCK - free * LINE
            }
        }
    }

    /// Gives back to the system all free blocks but the lowest, which amount to `kept` bytes.
    pub fn release(&mut self, kept: usize) {
        let mut free = self.states.iter().enumerate().filter(|(_, state)| state.is_free());
        let Some((first, _)) = free.nth(kept / BLOCK) else { return };
        pages::stop_preparing();
        let mut address = self.address(first);
        for run in self.states[first..].chunk_by_mut(|a, b| a == b) {
            if run[0].is_free() {
                pages::release(address..address + run.len() * BLOCK);
                run.fill(State::Untouched);
            }
            address += run.len() * BLOCK;
        }
        pages::release(address..self.tables.start + self.tables.size);
    }

    /// The object that holds an address in the heap, if any. `known` is an object at or before the address.
    pub fn find_object(&self, address: usize, known: Option<Object>) -> Option<Object> {
        let block = self.block(address);
        let candidate = match self.state(block) {
            State::Untouched | State::Free => return None,
            State::LargeStart | State::LargeRest => {
                let first = self.states[..=block].iter().rposition(|&state| state == State::LargeStart)?;
                unsafe { Object::at(self.address(first)) }
            }
            State::YoungInGaps => match self.tables.marked_before(address) {
                Some(old) if address < old.address() + old.size() => old,
                old => return find_in_row(old.map_or(self.address(block), |old| old.address() + old.size()), address),
            },
            _ if self.tables.is_line_marked(address) => self.tables.marked_before(address)?,
            State::Partial | State::Full | State::Packed => return None,
            State::Young => return self.find_young(address, known),
        };
        (address < candidate.address() + candidate.size()).then_some(candidate)
    }

    fn find_young(&self, address: usize, known: Option<Object>) -> Option<Object> {
        let known = known.map_or(0, Object::address);
        let mut at = address / LINE * LINE;
        while at > known && !at.is_multiple_of(BLOCK) && !self.tables.is_line_marked(at - LINE) {
            at -= LINE;
        }
        find_in_row(at.max(known), address)
    }
}

/// The object that holds an address, in a row of young ones that starts at or before it.
fn find_in_row(mut at: usize, address: usize) -> Option<Object> {
    while unsafe { *(at as *const u32) } != 0 {
        let object = unsafe { Object::at(at) };
        at += object.size();
        if address < at {
            return Some(object);
        }
    }
    None
}
