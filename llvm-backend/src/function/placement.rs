//! Where a function checks the depth of the stack, polls for the collector, and fetches memory ahead.

use super::Writer;
use rustc_hash::FxHashMap;
use scalade_ir::{BlockId, Op, Value, cfg};

/// Bounds the search for walks over trees.
const MAX_VISITS: usize = 64;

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

    /// Where the function goes on to call itself with one field of an object and then with another: the first of
    /// these. A tree that was built from its leaves up lies in the order of such a walk, except that each node follows
    /// its children. The jumps that this causes defeat the processor's own prefetching.
    pub(super) fn find_walked_children(&self) -> Vec<Value> {
        let (body, own) = (self.body, &self.plan.program[self.id].method);
        let order = cfg::reverse_postorder(body);
        let mut parents: FxHashMap<Value, Value> = FxHashMap::default();
        let mut visits: Vec<(BlockId, Value, Value)> = Vec::new();
        for (id, inst) in order.iter().flat_map(|&id| body[id].insts.iter().map(move |inst| (id, inst))) {
            match (&inst.op, inst.result) {
                (&Op::GetField(field, parent), Some(child)) if field.ty.is_reference() => {
                    _ = parents.insert(child, parent)
                }
                (Op::Call(_, method, args), _) if method.signature == own.signature => {
                    visits.extend(args.iter().filter_map(|child| Some((id, *parents.get(child)?, *child))));
                }
                _ => {}
            }
        }
        if !(2..=MAX_VISITS).contains(&visits.len()) {
            return Vec::new();
        }
        let is_followed = |&(at, &(block, parent, child)): &(usize, &(BlockId, Value, Value))| {
            let mut follows = vec![false; body.blocks.len()];
            follows[block.index()] = true;
            for &id in &order {
                let is_reached = follows[id.index()];
                body[id].terminator.edges().for_each(|edge| follows[edge.target.index()] |= is_reached);
            }
            visits[at + 1..].iter().any(|&(later, of, other)| of == parent && other != child && follows[later.index()])
        };
        visits.iter().enumerate().filter(is_followed).map(|(_, &(.., child))| child).collect()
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
