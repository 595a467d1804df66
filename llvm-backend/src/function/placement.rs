//! Where a function checks the depth of the stack, and where it polls for the collector.

use super::Writer;
use scalade_ir::{BlockId, Op, cfg};

impl Writer<'_, '_> {
    /// A block that all calls come after, and that runs at most once. The base case of a recursion then needs no frame.
    pub(super) fn stack_check_block(&self) -> BlockId {
        let body = self.body;
        let predecessors = cfg::predecessors(body);
        let calls = |id: BlockId| body[id].insts.iter().any(|inst| matches!(inst.op, Op::Call(..)));
        let mut leads_to_call = vec![false; body.blocks.len()];
        let mut pending: Vec<BlockId> = body.block_ids().filter(|&id| calls(id)).collect();
        while let Some(id) = pending.pop() {
            if !std::mem::replace(&mut leads_to_call[id.index()], true) {
                pending.extend(&predecessors[id.index()]);
            }
        }
        let onward = |&id: &BlockId| {
            let mut next = body[id].terminator.edges().map(|edge| edge.target).filter(|to| leads_to_call[to.index()]);
            let only = next.next().filter(|only| next.next().is_none() && predecessors[only.index()].len() == 1);
            only.filter(|&only| !calls(id) && body[id].handler.is_none() && body[only].handler.is_none())
        };
        std::iter::successors(Some(BlockId::ENTRY), onward).last().unwrap_or(BlockId::ENTRY)
    }

    /// The heads of the loops in which the thread must offer to stop. An innermost loop that only works through
    /// arrays will end by itself, and a poll would keep it from being vectorised.
    pub(super) fn polling_blocks(&self, order: &[BlockId]) -> Vec<BlockId> {
        let mut rank = vec![usize::MAX; self.body.blocks.len()];
        order.iter().enumerate().for_each(|(at, id)| rank[id.index()] = at);
        let back_edges = order.iter().enumerate().flat_map(|(at, &id)| {
            self.body[id]
                .successors()
                .map(|head| rank[head.index()])
                .filter(move |&head| head <= at)
                .map(move |head| head..=at)
        });
        let loops: Vec<_> = back_edges.collect();
        let ends_soon = |span: &std::ops::RangeInclusive<usize>| {
            let ops = || order[span.clone()].iter().flat_map(|&id| &self.body[id].insts).map(|inst| &inst.op);
            let waits = |op: &Op| match op {
                Op::Call(..) | Op::MonitorEnter(_) => true,
                Op::GetField(field, _) => self.plan.classes.fields[field].volatile,
                _ => false,
            };
            loops.iter().all(|other| other.start() == span.start() || !span.contains(other.start()))
                && ops().any(|op| matches!(op, Op::ArrayGet(..) | Op::ArraySet(..)))
                && ops().any(|op| matches!(op, Op::Compare(..)))
                && !ops().any(waits)
        };
        loops.iter().filter(|span| !ends_soon(span)).map(|span| order[*span.start()]).collect()
    }
}
