//! Turns slots into SSA values.
//!
//! ```text
//! b1: store s0, %1; jump b3        b1: jump b3(%1)
//! b2: store s0, %2; jump b3   =>   b2: jump b3(%2)
//! b3: %3 = load s0                 b3(%3):
//! ```
//! A handler takes no arguments but the exception, so a slot stays if a handler could see several of its values.

use crate::cfg::{Dominators, Point};
use crate::liveness::Liveness;
use crate::{BlockId, Body, Op, Slot, Substitution, Value, cleanup};

/// Returns whether any slot went.
pub fn promote_slots(body: &mut Body) -> bool {
    if body.slots.is_empty() {
        return false;
    }
    body.unprotect_entry();
    cleanup::remove_unreachable_blocks(body);
    let dominators = Dominators::new(body);
    let liveness = Liveness::of_slots(body);
    let joins = find_joins(body, &dominators, &liveness);
    if joins.iter().all(Option::is_none) {
        return false;
    }

    let old_slots = std::mem::take(&mut body.slots);
    let mut kept = vec![None; old_slots.len()];
    let mut added: Vec<Vec<(usize, Value)>> = vec![Vec::new(); body.blocks.len()];
    let mut zeros = Vec::new();
    for (slot, blocks) in joins.iter().enumerate() {
        let Some(blocks) = blocks else {
            kept[slot] = Some(body.new_slot(old_slots[slot]));
            continue;
        };
        for &block in blocks {
            let param = body.new_value(old_slots[slot]);
            body[block].params.push(param);
            added[block.index()].push((slot, param));
        }
        if liveness.live_in[0].contains(slot) {
            let (zero, inst) = body.new_zero(old_slots[slot]);
            added[0].push((slot, zero));
            zeros.push(inst);
        }
    }
    body.blocks[0].insts.splice(0..0, zeros);
    rename(body, &dominators, &kept, &added);
    true
}

/// For each slot, the blocks that need a parameter for it, or nothing if it has to stay.
fn find_joins(body: &Body, dominators: &Dominators, liveness: &Liveness) -> Vec<Option<Vec<BlockId>>> {
    let is_live = |slot: usize, block: BlockId| liveness.live_in[block.index()].contains(slot);
    let mut is_handler = vec![false; body.blocks.len()];
    let mut writers = vec![Vec::new(); body.slots.len()];
    for id in body.block_ids() {
        if let Some(handler) = body[id].handler {
            is_handler[handler.index()] = true;
        }
        for inst in &body[id].insts {
            if let Op::Store(slot, _) = inst.op {
                writers[slot.index()].push(Point::tail(id));
            }
        }
    }
    let frontiers = dominators.frontiers(body);
    let mut visited_for = vec![usize::MAX; body.blocks.len()];
    let joins_of = |(slot, mut work): (usize, Vec<Point>)| {
        if work.iter().filter_map(|point| body[point.block()].handler).any(|handler| is_live(slot, handler)) {
            return None;
        }
        let mut joins = Vec::new();
        while let Some(point) = work.pop() {
            for &block in &frontiers[point.index()] {
                if std::mem::replace(&mut visited_for[block.index()], slot) != slot && is_live(slot, block) {
                    if is_handler[block.index()] {
                        return None;
                    }
                    joins.push(block);
                    work.push(Point::head(block));
                }
            }
        }
        Some(joins)
    };
    writers.into_iter().enumerate().map(joins_of).collect()
}

/// Walks the dominator tree with the current value of each slot.
fn rename(body: &mut Body, dominators: &Dominators, kept: &[Option<Slot>], added: &[Vec<(usize, Value)>]) {
    let mut current: Vec<Option<Value>> = vec![None; kept.len()];
    let mut undo = Vec::new();
    let mut loads = Substitution::default();
    // The length of the undo log after each ancestor of the point.
    let mut marks = Vec::new();
    for (point, depth) in dominators.preorder() {
        marks.truncate(depth);
        for (slot, old) in undo.drain(marks.last().copied().unwrap_or(0)..).rev() {
            current[slot] = old;
        }
        let block = &mut body[point.block()];
        if point.is_head() {
            for &(slot, value) in &added[point.block().index()] {
                undo.push((slot, current[slot].replace(value)));
            }
        } else {
            block.insts.retain_mut(|inst| {
                let (Op::Load(slot) | Op::Store(slot, _)) = &mut inst.op else { return true };
                let index = slot.index();
                if let Some(new) = kept[index] {
                    *slot = new;
                    return true;
                }
                match (&inst.op, inst.result) {
                    (Op::Store(_, value), _) => undo.push((index, current[index].replace(*value))),
                    (_, Some(result)) => loads.insert(result, current[index].expect("a live slot has a value")),
                    _ => {}
                }
                false
            });
            for edge in block.terminator.edges_mut() {
                let slots = added[edge.target.index()].iter();
                edge.args.extend(slots.map(|&(slot, _)| current[slot].expect("a live slot has a value")));
            }
        }
        marks.push(undo.len());
    }
    loads.apply(body);
}
