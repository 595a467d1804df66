//! Recognises innermost loops with a counter, and the array accesses whose indices follow it.

use crate::analysis::construction::Construction;
use crate::analysis::shape::{Definitions, cold_blocks};
use rustc_hash::FxHashMap;
use scalade_ir::cfg::{self, Dominators, Point};
use scalade_ir::{BinaryOp, BlockId, Body, Checks, CompareOp, Const, Edge, Flags, Inst, Op, Terminator, Ty, Value};
use scalade_link::Program;

/// In a longer loop the checks matter little, and the copy costs much.
const MAX_INSTS: usize = 120;

/// `counter * scale + constant`, plus or minus values that the loop does not change. It wraps as `Int`s do.
#[derive(Clone, PartialEq, Default)]
pub struct Affine {
    pub scale: i64,
    pub constant: i64,
    /// Each with whether it is subtracted.
    pub terms: Vec<(Value, bool)>,
}

impl Affine {
    fn plus(mut self, other: Affine, negated: bool) -> Option<Affine> {
        let sign = if negated { -1 } else { 1 };
        self.scale += sign * other.scale;
        self.constant += sign * other.constant;
        self.terms.extend(other.terms.into_iter().map(|(value, minus)| (value, minus != negated)));
        (self.scale.abs() <= 8 && self.terms.len() <= 4).then_some(self)
    }

    fn offset_from_counter(&self) -> Option<i64> {
        (self.scale == 1 && self.terms.is_empty()).then_some(self.constant)
    }
}

#[derive(PartialEq)]
pub struct Access {
    pub array: Value,
    pub index: Affine,
    /// Whether the loop's test has passed in this round.
    pub follows_test: bool,
}

/// The loop goes on only while `counter + offset` has not passed `bound + slack`, in the direction of `step`.
pub struct Counter {
    /// Its place among the header's parameters.
    pub position: usize,
    pub step: i64,
    pub offset: i64,
    pub bound: Value,
    pub slack: i64,
}

pub struct CountedLoop {
    /// In order, so the header is first.
    pub blocks: Vec<BlockId>,
    pub counter: Counter,
    /// The instructions in the loop that give the same in each round.
    pub invariants: FxHashMap<Value, Inst>,
    pub accesses: Vec<Access>,
    /// For each array access of each block, whether `accesses` covers it.
    pub safe_accesses: FxHashMap<BlockId, Vec<bool>>,
}

impl CountedLoop {
    pub fn header(&self) -> BlockId {
        self.blocks[0]
    }
}

/// The array and the index.
pub fn access(inst: &Inst) -> Option<(Value, Value)> {
    if let Op::ArrayGet(array, index) | Op::ArraySet(array, index, _) = inst.op { Some((array, index)) } else { None }
}

pub fn find(program: &Program, construction: &Construction, body: &Body) -> Vec<CountedLoop> {
    let has_latch = |id: BlockId| body[id].terminator.edges().any(|edge| edge.target <= id);
    if !body.block_ids().any(has_latch) || !body.insts().any(|inst| access(inst).is_some()) {
        return Vec::new();
    }
    let (dominators, predecessors) = (Dominators::new(body), cfg::predecessors(body));
    let (definitions, cold) = (Definitions::new(body), cold_blocks(body));
    let counted = body.block_ids().filter(|header| !cold[header.index()]).filter_map(|header| {
        let blocks = innermost_loop(body, &dominators, &predecessors, header)?;
        let mut survey = Survey {
            body,
            dominators: &dominators,
            predecessors: &predecessors,
            definitions: &definitions,
            cold: &cold,
            varies: blocks.iter().flat_map(|&id| body[id].definitions()).collect(),
            invariants: FxHashMap::default(),
            blocks,
        };
        survey.find_invariants(program, construction)?;
        (0..body[header].params.len()).find_map(|position| survey.counted_by(position))
    });
    counted.collect()
}

fn innermost_loop(
    body: &Body,
    tree: &Dominators,
    predecessors: &[Vec<BlockId>],
    header: BlockId,
) -> Option<Vec<BlockId>> {
    let mut work: Vec<BlockId> = predecessors[header.index()].iter().copied().filter(|&id| id >= header).collect();
    let mut blocks = vec![header];
    let has_latch = !work.is_empty();
    while let Some(id) = work.pop() {
        if !tree.dominates(Point::tail(header), Point::tail(id)) || blocks.len() > MAX_INSTS {
            return None;
        }
        if !blocks.contains(&id) {
            blocks.push(id);
            work.extend(&predecessors[id.index()]);
        }
    }
    blocks.sort();
    let is_plain = |&id: &BlockId| {
        body[id]
            .terminator
            .edges()
            .all(|edge| edge.target > id || edge.target == header || !blocks.contains(&edge.target))
            && body[id].handler.is_none_or(|handler| !blocks.contains(&handler))
    };
    let size: usize = blocks.iter().map(|&id| body[id].insts.len()).sum();
    (has_latch && size <= MAX_INSTS && blocks.iter().all(is_plain)).then_some(blocks)
}

struct Survey<'a> {
    body: &'a Body,
    dominators: &'a Dominators,
    predecessors: &'a [Vec<BlockId>],
    definitions: &'a Definitions<'a>,
    cold: &'a [bool],
    blocks: Vec<BlockId>,
    varies: rustc_hash::FxHashSet<Value>,
    invariants: FxHashMap<Value, Inst>,
}

impl Survey<'_> {
    /// Fails for a loop that calls or allocates, since that costs more than its checks.
    fn find_invariants(&mut self, program: &Program, construction: &Construction) -> Option<()> {
        let body = self.body;
        let insts: Vec<&Inst> = self.blocks.iter().flat_map(|&id| &body[id].insts).collect();
        let any = |test: &dyn Fn(&Op) -> bool| insts.iter().any(|inst| test(&inst.op));
        let is_heavy = |inst: &&Inst| match &inst.op {
            Op::Call(_, method, args) => {
                args.iter().any(|&arg| body.ty(arg).is_reference())
                    || program
                        .find_function(method)
                        .is_none_or(|callee| program[callee].body.is_some() || program.may_call_back(callee))
            }
            Op::Alloc(_) | Op::NewArray(..) | Op::ArrayClone(_) | Op::MonitorEnter(_) | Op::MonitorExit(_) => true,
            Op::Module(_) => !inst.proven.contains(Checks::INITIALISED),
            &Op::GetField(field, _) | &Op::SetField(field, ..) => {
                let fields = &program[program.class_id(field.class)].fields;
                fields.iter().any(|known| known.name == field.name && known.flags.contains(Flags::VOLATILE))
            }
            _ => false,
        };
        if insts.iter().any(is_heavy) {
            return None;
        }
        let stores_references = any(&|op| matches!(*op, Op::ArraySet(_, _, value) if body.ty(value).is_reference()));
        for &inst in &insts {
            let Some(result) = inst.result else { continue };
            let mut is_invariant = match inst.op {
                Op::Const(_) | Op::Module(_) | Op::Convert(..) | Op::Neg(_) | Op::ArrayLength(_) => true,
                Op::Binary(op, ..) => !matches!(op, BinaryOp::Div | BinaryOp::Rem),
                Op::ArrayGet(..) => body.ty(result).is_reference() && !stores_references,
                Op::GetField(field, _) => {
                    construction.is_immutable(field) || !any(&|op| matches!(*op, Op::SetField(f, ..) if f == field))
                }
                _ => false,
            };
            inst.op.for_each_operand(|value| is_invariant &= !self.varies.contains(&value));
            if is_invariant {
                self.varies.remove(&result);
                self.invariants.insert(result, inst.clone());
            }
        }
        Some(())
    }

    fn affine(&self, value: Value, counter: Value, depth: usize) -> Option<Affine> {
        match self.definitions.op(value) {
            _ if value == counter => Some(Affine { scale: 1, ..Affine::default() }),
            Some(&Op::Const(Const::Int(constant))) => Some(Affine { constant: constant.into(), ..Affine::default() }),
            _ if !self.varies.contains(&value) => Some(Affine { terms: vec![(value, false)], ..Affine::default() }),
            Some(&Op::Binary(op @ (BinaryOp::Add | BinaryOp::Sub), a, b)) if depth < 4 => {
                self.affine(a, counter, depth + 1)?.plus(self.affine(b, counter, depth + 1)?, op == BinaryOp::Sub)
            }
            _ => None,
        }
    }

    fn counted_by(&self, position: usize) -> Option<CountedLoop> {
        let (body, header) = (self.body, self.blocks[0]);
        let value = Some(body[header].params[position]).filter(|&value| body.ty(value) == Ty::INT)?;
        let edges = || self.blocks.iter().flat_map(|&id| body[id].terminator.edges().map(move |edge| (id, edge)));
        let latches = || edges().filter(|(_, edge)| edge.target == header);
        let mut steps = latches().map(|(_, edge)| self.affine(edge.args[position], value, 0)?.offset_from_counter());
        let step = steps.next()?.filter(|&step| step != 0 && steps.all(|other| other == Some(step)))?;

        let (counter, test) = edges().find_map(|(id, edge)| {
            let guards = |(latch, back): (BlockId, &Edge)| std::ptr::eq(back, edge) || self.follows(edge, latch);
            Some((self.counter(id, edge, position, step).filter(|_| latches().all(guards))?, edge))
        })?;
        let (mut accesses, mut safe_accesses) = (Vec::new(), FxHashMap::default());
        for &id in &self.blocks {
            let mut cover = |inst: &Inst, (array, index)| {
                let index = self.affine(index, value, 0).filter(|_| !self.varies.contains(&array))?;
                let found = Access { array, index, follows_test: self.follows(test, id) };
                if !accesses.contains(&found) && !inst.proven.contains(Checks::NULL | Checks::BOUNDS) {
                    accesses.push(found);
                }
                Some(())
            };
            let safe = body[id].insts.iter().filter_map(|inst| Some(cover(inst, access(inst)?).is_some()));
            safe_accesses.insert(id, safe.collect());
        }
        let (blocks, invariants) = (self.blocks.clone(), self.invariants.clone());
        // The gain is in vector instructions, which take primitives and a loop with one exit.
        let is_primitive = |access: &Access| body.ty(access.array).element().is_some_and(|ty| !ty.is_reference());
        let exits = edges().filter(|(_, edge)| !self.blocks.contains(&edge.target) && !self.cold[edge.target.index()]);
        let is_useful =
            accesses.iter().any(|access| access.index.scale != 0 && is_primitive(access)) && exits.count() <= 1;
        is_useful.then_some(CountedLoop { blocks, counter, invariants, accesses, safe_accesses })
    }

    /// Whether this round must have taken the edge to come to the block.
    fn follows(&self, edge: &Edge, block: BlockId) -> bool {
        self.predecessors[edge.target.index()].len() == 1
            && self.dominators.dominates(Point::head(edge.target), Point::tail(block))
    }

    /// What taking an edge of a branch says about a counter.
    fn counter(&self, source: BlockId, edge: &Edge, position: usize, step: i64) -> Option<Counter> {
        let Terminator::Branch(condition, yes, _) = &self.body[source].terminator else { return None };
        let Op::Compare(op, a, b) = *self.definitions.op(*condition)? else { return None };
        let (mut is_below, mut is_strict) = match op {
            _ if self.body.ty(a) != Ty::INT => return None,
            CompareOp::Lt => (true, true),
            CompareOp::Le => (true, false),
            CompareOp::Gt => (false, true),
            CompareOp::Ge => (false, false),
            CompareOp::Eq | CompareOp::Ne => return None,
        };
        if !std::ptr::eq(edge, yes) {
            (is_below, is_strict) = (!is_below, !is_strict);
        }
        let (moving, bound, is_below) = if self.varies.contains(&b) { (b, a, !is_below) } else { (a, b, is_below) };
        let offset = self.affine(moving, self.body[self.blocks[0]].params[position], 0)?.offset_from_counter()?;
        let slack = if is_strict { -step.signum() } else { 0 };
        (is_below == (step > 0) && !self.varies.contains(&bound)).then_some(Counter {
            position,
            step,
            offset,
            bound,
            slack,
        })
    }
}
