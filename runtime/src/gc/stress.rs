//! The checks of the stress mode, which follow each marking.

use super::mark;
use super::space::{BLOCK, LINE, Space, State};
use crate::object::Object;
use crate::process;
use core::sync::atomic::Ordering;
use scalade_abi::{Kind, flag};

/// As a header it names no class, and as a reference it is no address.
const POISON: u8 = 0xdb;

fn require(holds: bool, complaint: &str) {
    if !holds {
        process::fail(complaint);
    }
}

/// Checks the marked objects and the static ones. Returns the bytes that it went through.
pub fn verify(space: &Space, statics: &[Object]) -> usize {
    let tables = space.tables;
    let (mut free_from, mut bytes) = (0, 0);
    for object in tables.marked_objects(space.states.len()) {
        let start = object.address();
        let header = unsafe { *(start as *const u32) };
        let has_header = header != 0 && header != u32::from_ne_bytes([POISON; 4]);
        require(
            has_header && !matches!(object.class().kind, Kind::Interface | Kind::Primitive),
            "the heap is corrupt: a live object has no class",
        );
        require(start >= free_from, "the heap is corrupt: live objects overlap");
        free_from = start + object.size();
        require(
            tables.is_line_marked(start) && tables.is_line_marked(free_from - 1),
            "the heap is corrupt: a live object lies in free memory",
        );
        bytes += if object.class().kind == Kind::PrimitiveArray { 0 } else { object.size() };
    }
    for object in tables.marked_objects(space.states.len()).chain(statics.iter().copied()) {
        require(
            object.flags().load(Ordering::Relaxed) & flag::WATCHED != 0 || !mark::holds_references(object.class()),
            "the heap is corrupt: stores in an old object would go unnoticed",
        );
        // A missed write barrier shows here.
        mark::for_each_slot(object, object.class(), |slot| {
            let address = unsafe { *slot };
            require(
                !tables.contains(address) || tables.is_marked(address),
                "the heap is corrupt: a live object refers to a dead one",
            );
        });
    }
    bytes
}

/// Overwrites the lines that are about to be freed, so that a program that still uses one fails at once.
pub fn poison(space: &Space, block: usize) {
    if matches!(space.states[block], State::Young | State::YoungInGaps | State::Partial | State::Full | State::Packed) {
        let start = space.address(block);
        for line in (start..start + BLOCK).step_by(LINE).filter(|&line| !space.tables.is_line_marked(line)) {
            unsafe { (line as *mut u8).write_bytes(POISON, LINE) };
        }
    }
}
