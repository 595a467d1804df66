//! The addresses of elements of the arrays that the collector may move.
//!
//! A pointer into an array holds it in place, but LLVM likes to compute `a - 8 * k` ahead of a loop that reads
//! `a(i - k)`, and to forget `a`. So it is not shown how an index came about, except in a *quiet* loop: an innermost one
//! in which no collection can start. There it may do as it likes, and vectorise, but from an array that it cannot know
//! before the loop is entered.

use super::{Operand, Writer};
use crate::Collector;
use crate::plan::size_of_type;
use scalade_abi::MOVING_ELEMENT;
use scalade_ir::{BlockId, Checks, Inst, Op, Ty, Value, cfg};
use std::fmt::Write;

/// Bounds the search.
const MAX_LOOP_BLOCKS: usize = 64;

impl Writer<'_, '_> {
    /// Whether LLVM's optimisations and the collector both have a say in the address of an element.
    fn may_move(&self, array: Value) -> bool {
        let element = self.body.ty(array).element().unwrap_or(Ty::Null);
        let moves = element.is_reference() || size_of_type(element) == MOVING_ELEMENT;
        moves && self.unit.optimise && self.plan.options.collector == Collector::Generational
    }

    /// A check that fails may also collect, but then it leaves the loop.
    fn may_collect(&self, inst: &Inst) -> bool {
        match inst.op {
            Op::Module(_) => inst.checks(&self.body.values).contains(Checks::INITIALISED),
            Op::Box(_) | Op::Alloc(_) | Op::NewArray(..) | Op::ArrayClone(_) | Op::Call(..) => true,
            Op::MonitorEnter(_) | Op::MonitorExit(_) => true,
            _ => false,
        }
    }

    /// By block: the head of its quiet loop, if that uses such an array. `stops` are the blocks that start with a poll,
    /// a check of the stack or a landing pad.
    pub(super) fn find_quiet_loops(&self, order: &[BlockId], stops: impl Fn(BlockId) -> bool) -> Vec<Option<BlockId>> {
        let body = self.body;
        let mut heads = vec![None; body.blocks.len()];
        let is_access =
            |inst: &Inst| matches!(inst.op, Op::ArrayGet(it, _) | Op::ArraySet(it, ..) if self.may_move(it));
        if !body.insts().any(is_access) {
            return heads;
        }
        let (predecessors, mut rank) = (cfg::predecessors(body), vec![0; body.blocks.len()]);
        order.iter().enumerate().for_each(|(at, id)| rank[id.index()] = at);
        let latches = |id: BlockId| {
            predecessors[id.index()]
                .iter()
                .filter(|it| rank[it.index()] >= rank[id.index()])
                .copied()
                .collect::<Vec<_>>()
        };
        let quiet_loop = |head: BlockId| {
            let (mut blocks, mut pending) = (vec![head], latches(head));
            pending.first()?;
            while let Some(id) = pending.pop() {
                if !blocks.contains(&id) {
                    let is_inner = rank[id.index()] > rank[head.index()] && latches(id).is_empty();
                    blocks.push(Some(id).filter(|_| is_inner && blocks.len() < MAX_LOOP_BLOCKS)?);
                    pending.extend(&predecessors[id.index()]);
                }
            }
            let insts = || blocks.iter().flat_map(|&id| &body[id].insts);
            let is_quiet = !blocks.iter().any(|&id| stops(id)) && !insts().any(|inst| self.may_collect(inst));
            (is_quiet && insts().any(is_access)).then_some(blocks)
        };
        // Only an edge with arguments has a place for `enter_loop`.
        for &head in order.iter().skip(1).filter(|&&head| !body[head].params.is_empty()) {
            quiet_loop(head).into_iter().flatten().for_each(|id| heads[id.index()] = Some(head));
        }
        heads
    }

    pub(super) fn declare_loop_mask(&mut self) {
        if self.quiet_loops.iter().any(Option::is_some) {
            emit!(self, "%mask = alloca i64");
        }
    }

    /// Comes before each jump.
    pub(super) fn enter_loop(&mut self, target: BlockId) {
        if self.quiet_loops[target.index()] == Some(target) && self.quiet_loops[self.block.index()] != Some(target) {
            self.unit.require("unknown_mask");
            let mask = compute!(self, "call i64 @unknown_mask()");
            emit!(self, "store i64 {mask}, ptr %mask");
        }
    }

    /// The array and the 64-bit index to compute an element's address from.
    pub(super) fn guard_element(&mut self, array: Value, index: Operand) -> (Operand, Operand) {
        let base = self.operand(array);
        let wide = compute!(self, "zext nneg i32 {index} to i64");
        if !matches!(index, Operand::Register(_)) || !self.may_move(array) {
            (base, wide)
        } else if self.quiet_loops[self.block.index()].is_some() {
            let mask = compute!(self, "load i64, ptr %mask");
            (compute!(self, "call ptr @llvm.ptrmask.p0.i64(ptr {base}, i64 {mask})"), wide)
        } else {
            self.unit.require("conceal");
            (base, compute!(self, "call i64 @conceal(i64 {wide})"))
        }
    }
}
