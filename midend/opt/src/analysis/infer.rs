//! Works out facts for every operand in a body: optimistic propagation along the edges that can be taken, which also
//! learns from the tests and checks that dominate each use.

use super::fact::Fact;
use super::fold;
use super::shape::Definitions;
use super::world::World;
use scalade_ir::cfg::{self, Dominators, Point};
use scalade_ir::{BinaryOp, BlockId, Body, CompareOp, Const, Dispatch, Edge, Inst, Op, Terminator, Ty, Value};
use std::ops::Range;

/// The order of inference, which depends only on the edges.
pub struct Walk {
    pub dominators: Dominators,
    /// The dominator tree in preorder, with the depth of each point.
    steps: Vec<(Point, usize)>,
    predecessors: Vec<u32>,
}

impl Walk {
    pub fn new(body: &Body) -> Walk {
        let dominators = Dominators::new(body);
        Walk { steps: dominators.preorder(), dominators, predecessors: cfg::predecessor_counts(body) }
    }
}

#[derive(Clone, Default)]
struct BlockFacts {
    is_reached: bool,
    /// The instructions that are reached, as a range of `Facts::starts`. The terminator follows if it is reached.
    insts: Range<usize>,
    finishes: bool,
}

pub struct Facts {
    /// What holds for each value where it is defined.
    pub values: Vec<Fact>,
    pub result: Fact,
    blocks: Vec<BlockFacts>,
    /// For each reached instruction or terminator, where its operands start.
    starts: Vec<usize>,
    operands: Vec<Fact>,
}

impl Facts {
    pub fn is_reached(&self, block: BlockId) -> bool {
        self.blocks[block.index()].is_reached
    }

    /// How many instructions of the block can start.
    pub fn reached_insts(&self, block: BlockId) -> usize {
        self.blocks[block.index()].insts.len()
    }

    /// Whether the terminator is reached.
    pub fn finishes(&self, block: BlockId) -> bool {
        self.blocks[block.index()].finishes
    }

    /// The operands of a reached instruction, or of the terminator that follows the last one.
    pub fn operands(&self, block: BlockId, at: usize) -> &[Fact] {
        let index = self.blocks[block.index()].insts.start + at;
        &self.operands[self.starts[index]..self.starts.get(index + 1).copied().unwrap_or(self.operands.len())]
    }

    /// Each reached instruction, with its place and the facts of its operands.
    pub fn insts<'a>(&'a self, body: &'a Body) -> impl Iterator<Item = (BlockId, usize, &'a Inst, &'a [Fact])> {
        body.block_ids().flat_map(move |block| {
            let reached = body[block].insts[..self.reached_insts(block)].iter().enumerate();
            reached.map(move |(at, inst)| (block, at, inst, self.operands(block, at)))
        })
    }
}

pub fn infer(world: &mut World, body: &Body, walk: &Walk, params: &[Fact]) -> Facts {
    let facts = Facts {
        values: vec![Fact::Never; body.values.len()],
        result: Fact::Never,
        blocks: vec![BlockFacts::default(); body.blocks.len()],
        starts: Vec::with_capacity(body.values.len()),
        operands: Vec::with_capacity(body.values.len() * 2),
    };
    let mut inference = Inference {
        world,
        body,
        definitions: Definitions::new(body),
        current: facts.values.clone(),
        facts,
        undo: Vec::new(),
        visited: Vec::new(),
        is_stale: true,
    };
    inference.arrive(BlockId::ENTRY, params);
    while std::mem::take(&mut inference.is_stale) {
        inference.pass(walk);
    }
    inference.facts
}

struct Inference<'a, 'p> {
    world: &'a mut World<'p>,
    body: &'a Body,
    definitions: Definitions<'a>,
    facts: Facts,
    /// What holds at the point being visited.
    current: Vec<Fact>,
    undo: Vec<(Value, Fact)>,
    visited: Vec<bool>,
    /// Whether an edge has brought news to a block that this pass has left behind.
    is_stale: bool,
}

impl Inference<'_, '_> {
    fn pass(&mut self, walk: &Walk) {
        let body = self.body;
        self.visited = vec![false; body.blocks.len()];
        self.facts.starts.clear();
        self.facts.operands.clear();
        self.undo.clear();
        // The length of the undo log after each ancestor of the point.
        let mut marks: Vec<usize> = Vec::new();
        for &(point, depth) in &walk.steps {
            marks.truncate(depth);
            self.unwind(marks.last().copied().unwrap_or(0));
            let id = point.block();
            self.visited[id.index()] = true;
            if self.facts.is_reached(id) && point.is_head() {
                let parent = walk.dominators.parent(point).filter(|parent| !parent.is_head());
                self.head(id, parent.filter(|_| walk.predecessors[id.index()] == 1).map(Point::block));
            } else if self.facts.is_reached(id) {
                self.tail(id);
            }
            marks.push(self.undo.len());
        }
    }

    fn unwind(&mut self, mark: usize) {
        for (value, fact) in self.undo.drain(mark..).rev() {
            self.current[value.index()] = fact;
        }
    }

    fn head(&mut self, id: BlockId, only_source: Option<BlockId>) {
        let block = &self.body[id];
        if let Some(Terminator::Branch(condition, yes, _)) = only_source.map(|source| &self.body[source].terminator) {
            self.assume(*condition, yes.target == id);
        }
        for param in &block.params {
            self.current[param.index()] = self.facts.values[param.index()];
        }
        if let Some(handler) = block.handler {
            let exception = self.world.any_of(Ty::class("java/lang/Throwable")).non_null();
            self.arrive(handler, &[exception]);
        }
    }

    fn tail(&mut self, id: BlockId) {
        let block = &self.body[id];
        let first = self.facts.starts.len();
        let finishes = block.insts.iter().all(|inst| self.inst(inst));
        self.facts.blocks[id.index()] =
            BlockFacts { is_reached: true, insts: first..self.facts.starts.len(), finishes };
        if finishes {
            self.terminator(&block.terminator);
        }
    }

    fn arrive(&mut self, target: BlockId, args: &[Fact]) {
        if args.contains(&Fact::Never) {
            return;
        }
        let mut changed = !std::mem::replace(&mut self.facts.blocks[target.index()].is_reached, true);
        for (&param, &arg) in self.body[target].params.iter().zip(args) {
            let arg = self.world.restrict(arg, self.body.ty(param));
            changed |= self.facts.values[param.index()].widen(arg, &mut self.world.sets);
        }
        self.is_stale |= changed && self.visited.get(target.index()) == Some(&true);
    }

    fn terminator(&mut self, terminator: &Terminator) {
        self.facts.starts.push(self.facts.operands.len());
        let subject = terminator.subject().map(|subject| self.fact(subject));
        self.facts.operands.extend(subject);
        if let Terminator::Return(_) = terminator {
            self.facts.result.widen(subject.unwrap_or(Fact::Any), &mut self.world.sets);
        }
        let only = if let Some(Fact::Number(number)) = subject { terminator.edge_for(number as i32) } else { None };
        for (index, edge) in terminator.edges().enumerate() {
            let mark = self.undo.len();
            if let Terminator::Branch(condition, ..) = terminator
                && !edge.args.is_empty()
            {
                self.assume(*condition, index == 0);
            }
            self.edge(edge, only.is_none_or(|only| std::ptr::eq(only, edge)));
            self.unwind(mark);
        }
    }

    fn edge(&mut self, edge: &Edge, is_taken: bool) {
        let mut operands = std::mem::take(&mut self.facts.operands);
        let start = operands.len();
        operands.extend(edge.args.iter().map(|&arg| self.fact(arg)));
        if is_taken {
            self.arrive(edge.target, &operands[start..]);
        }
        self.facts.operands = operands;
    }

    fn fact(&self, value: Value) -> Fact {
        self.current[value.index()]
    }

    /// Returns whether any value is left.
    fn narrow(&mut self, value: Value, fact: Fact) -> bool {
        let (old, new) = (self.fact(value), self.fact(value).meet(fact, &mut self.world.sets));
        if new != old {
            self.undo.push((value, old));
            self.current[value.index()] = new;
        }
        new != Fact::Never
    }

    fn exclude(&mut self, value: Value, classes: super::classes::ClassSet) {
        let fact = self.fact(value);
        let rest = self.world.sets.difference(fact.classes(), classes);
        self.narrow(value, Fact::object(rest, fact.is_nullable()));
    }

    fn assume(&mut self, condition: Value, holds: bool) {
        self.narrow(condition, Fact::truth(holds));
        match self.definitions.op(condition) {
            Some(&Op::IsInstance(ty, object)) if holds => {
                let instance = self.world.any_of(ty).non_null();
                self.narrow(object, instance);
            }
            Some(&Op::IsInstance(ty, object)) => {
                let certain = self.world.extent(ty).certain;
                self.exclude(object, certain);
            }
            Some(&Op::Compare(op @ (CompareOp::Eq | CompareOp::Ne), a, b)) => {
                self.assume_equality(a, b, holds == (op == CompareOp::Eq));
                self.assume_equality(b, a, holds == (op == CompareOp::Eq));
            }
            Some(&Op::Binary(BinaryOp::Xor, a, b)) => self.assume_equality(a, b, !holds),
            _ => {}
        }
    }

    fn assume_equality(&mut self, value: Value, other: Value, equal: bool) {
        match self.fact(other) {
            Fact::Number(truth) if self.body.ty(value) == Ty::BOOL => self.assume(value, equal == (truth != 0)),
            other @ Fact::Object { .. } if equal => drop(self.narrow(value, other)),
            Fact::NULL => drop(self.narrow(value, self.fact(value).non_null())),
            _ => {}
        }
    }

    /// Returns whether the instruction can finish.
    fn inst(&mut self, inst: &Inst) -> bool {
        let start = self.facts.operands.len();
        self.facts.starts.push(start);
        inst.op.for_each_operand(|value| self.facts.operands.push(self.current[value.index()]));
        let passes = !self.facts.operands[start..].contains(&Fact::Never) && self.pass_checks(&inst.op);
        let mut fact = if passes { self.evaluate(&inst.op) } else { Fact::Never };
        if let Some(result) = inst.result {
            fact = self.world.restrict(fact, self.body.ty(result));
            self.facts.values[result.index()] = fact;
            self.current[result.index()] = fact;
        }
        fact != Fact::Never
    }

    /// Learns from the checks that the operation makes, and returns whether they can succeed.
    fn pass_checks(&mut self, op: &Op) -> bool {
        let (object, ty, nullable) = match *op {
            Op::Cast(ty, object) => (object, ty, true),
            Op::Unbox(prim, object) => (object, Ty::Class(prim.box_class()), true),
            Op::GetField(field, object) | Op::SetField(field, object, _) => (object, Ty::Class(field.class), false),
            Op::Call(Dispatch::Virtual | Dispatch::Direct, ref method, ref args) => {
                (args[0], Ty::Class(method.class), false)
            }
            Op::ArrayLength(object)
            | Op::ArrayGet(object, _)
            | Op::ArraySet(object, ..)
            | Op::ArrayClone(object)
            | Op::NullCheck(object)
            | Op::MonitorEnter(object)
            | Op::MonitorExit(object) => return self.narrow(object, self.fact(object).non_null()),
            _ => return true,
        };
        let possible = self.world.extent(ty).possible;
        self.narrow(object, Fact::object(possible, nullable))
    }

    fn evaluate(&mut self, op: &Op) -> Fact {
        let number = |value: Value| match (self.body.ty(value), self.fact(value)) {
            (Ty::Prim(prim), Fact::Number(number)) => Some((prim, number)),
            _ => None,
        };
        let known = |number: Option<i64>| number.map_or(Fact::Any, Fact::Number);
        match *op {
            Op::Const(Const::Null) => Fact::NULL,
            Op::Const(ref constant) => {
                fold::number(constant).map_or_else(|| self.world.instance(constant.ty()), Fact::Number)
            }
            Op::Neg(a) => known(number(a).map(|(prim, a)| fold::negate(prim, a))),
            Op::Convert(to, a) => known(number(a).map(|(from, a)| fold::convert(from, to, a))),
            Op::Binary(op, a, b) => {
                known(number(a).zip(number(b)).and_then(|((prim, a), (_, b))| fold::binary(op, prim, a, b)))
            }
            Op::Compare(op, a, b) if self.body.ty(a).is_reference() => {
                self.are_identical(a, b).map_or(Fact::Any, |same| Fact::truth(same == (op == CompareOp::Eq)))
            }
            Op::Compare(op, a, b) => {
                known(number(a).zip(number(b)).map(|((prim, a), (_, b))| fold::compare(op, prim, a, b).into()))
            }
            Op::Unbox(_, a) if self.fact(a) == Fact::NULL => Fact::Number(0),
            Op::IsInstance(ty, a) => match self.fact(a) {
                fact if !self.world.may_be_instance(fact, ty) => Fact::truth(false),
                fact if !fact.is_nullable() && self.world.conforms(fact, ty) => Fact::truth(true),
                _ => Fact::Any,
            },
            Op::Cast(_, a) | Op::ArrayClone(a) => self.fact(a),
            Op::Box(_) | Op::Alloc(_) | Op::Module(_) | Op::NewArray(..) => {
                self.world.instance(op.result_ty(self.body))
            }
            Op::Call(Dispatch::Virtual, ref method, ref args) => {
                let selector = self.world.selector(method, self.fact(args[0]));
                self.world.result(selector)
            }
            Op::Call(_, ref method, _) => self.world.contracts[self.world.program.function_id(method).index()].result,
            Op::GetField(field, _) => self.world.field(field),
            Op::ArrayGet(array, _) if op.result_ty(self.body).is_reference() => self.world.element(self.fact(array)),
            _ => self.world.any_of(op.result_ty(self.body)),
        }
    }

    fn are_identical(&mut self, a: Value, b: Value) -> Option<bool> {
        let (first, second) = (self.fact(a), self.fact(b));
        if a == b || first == second && (first == Fact::NULL || self.world.module(first).is_some()) {
            return Some(true);
        }
        match (self.definitions.op(a), self.definitions.op(b)) {
            (Some(Op::Const(a)), Some(Op::Const(b))) => Some(a == b),
            (Some(Op::Alloc(_)), Some(Op::Alloc(_))) => Some(false),
            _ => (first.meet(second, &mut self.world.sets) == Fact::Never).then_some(false),
        }
    }
}
