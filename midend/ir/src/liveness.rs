//! Which values and slots may still be read.

use crate::{BlockId, Body, Op, cfg};
pub use fixedbitset::FixedBitSet;

/// Sets of the indices of values or of slots, for each block.
pub struct Liveness {
    /// Live just after the block's parameters were bound. Those that are used are among them, and so is all that the
    /// handler needs.
    pub live_in: Vec<FixedBitSet>,
    /// Live in a successor or in the handler, without the arguments of the edges.
    pub live_out: Vec<FixedBitSet>,
}

impl Liveness {
    pub fn of_values(body: &Body) -> Liveness {
        let params = |block: BlockId| body[block].params.iter().map(|param| param.index());
        Liveness::solve(body, body.values.len(), params, |block, live| {
            body[block].terminator.for_each_operand(|value| live.insert(value.index()));
            for inst in body[block].insts.iter().rev() {
                if let Some(result) = inst.result {
                    live.remove(result.index());
                }
                inst.op.for_each_operand(|value| live.insert(value.index()));
            }
        })
    }

    pub fn of_slots(body: &Body) -> Liveness {
        let transfer = |block: BlockId, live: &mut FixedBitSet| {
            for inst in body[block].insts.iter().rev() {
                match inst.op {
                    Op::Load(slot) => live.insert(slot.index()),
                    Op::Store(slot, _) => live.remove(slot.index()),
                    _ => {}
                }
            }
        };
        Liveness::solve(body, body.slots.len(), |_| std::iter::empty(), transfer)
    }

    fn solve<Bound: Iterator<Item = usize>>(
        body: &Body,
        size: usize,
        bound_on_entry: impl Fn(BlockId) -> Bound,
        transfer: impl Fn(BlockId, &mut FixedBitSet),
    ) -> Liveness {
        let empty = FixedBitSet::with_capacity(size);
        let mut live_in = vec![empty.clone(); body.blocks.len()];
        let mut live_out = live_in.clone();
        // What each block needs from its predecessors.
        let mut needs = live_in.clone();
        let mut live = empty;
        let order = cfg::reverse_postorder(body);
        let mut changed = true;
        while std::mem::take(&mut changed) {
            for &block in order.iter().rev() {
                for successor in body[block].successors() {
                    live_out[block.index()].union_with(&needs[successor.index()]);
                }
                live.clone_from(&live_out[block.index()]);
                transfer(block, &mut live);
                if let Some(handler) = body[block].handler {
                    live.union_with(&needs[handler.index()]);
                }
                if live != live_in[block.index()] {
                    changed = true;
                    live_in[block.index()].clone_from(&live);
                    bound_on_entry(block).for_each(|index| live.remove(index));
                    needs[block.index()].clone_from(&live);
                }
            }
        }
        Liveness { live_in, live_out }
    }
}
