//! Partial escape analysis: keeps the fields of a new object in slots, and allocates it only where it escapes.
//!
//! ```text
//! b0: p = alloc Pair; setfield p.a, x       b0: store a, x
//!     branch c, b1, b2                          branch c, b1, b2
//! b1: return (getfield p.a)            =>   b1: return (load a)
//! b2: call fail(p)                          b2: q = alloc Pair; setfield q.a, (load a); call fail(q)
//! ```
//! Every use that can follow an escape must be dominated by it. So an object is allocated at most once, and keeps its
//! identity.

use crate::analysis::shape::Definitions;
use scalade_ir::cfg::{Dominators, Point};
use scalade_ir::{Block, BlockId, Body, Checks, CompareOp, Const, Edge, FieldRef, Inst, Op, Slot, Terminator, Value};

/// Each escape repeats the code of the allocation.
const MAX_ESCAPES: usize = 6;
/// Bounds the blocks visited for the sake of objects that escape.
const SEARCH_BUDGET: usize = 1 << 20;

/// An instruction, or the terminator after the last one.
type Site = (BlockId, usize);

#[derive(Clone, Copy, PartialEq)]
enum Role {
    /// Needs only the fields.
    Access,
    /// Needs no object, provided that there never is one.
    Private,
    Escape,
}

struct Object {
    value: Value,
    site: Site,
    uses: Vec<(Site, Role)>,
}

/// Leaves slots for `promote_slots`.
pub fn replace_by_scalars(body: &mut Body) -> bool {
    if !body.insts().any(|inst| matches!(inst.op, Op::Alloc(_) | Op::Box(_))) {
        return false;
    }
    let original = split_edges(body);
    let dominators = Dominators::new(body);
    let mut budget = SEARCH_BUDGET;
    let mut insertions = Vec::new();
    let mut changed = false;
    for object in objects(body) {
        if let Some(plan) = plan(body, &dominators, &object, &mut budget) {
            Rewrite { body, fields: Vec::new(), insertions: &mut insertions }.run(&object, &plan);
            changed = true;
        }
    }
    insertions.sort_by_key(|&(site, _)| std::cmp::Reverse(site));
    for ((block, at), insts) in insertions {
        body[block].insts.splice(at..at, insts);
    }
    if !changed {
        join_edges(body, original);
    }
    changed
}

/// Gives a block of its own to each conditional edge that passes a new object. Returns the former number of blocks.
fn split_edges(body: &mut Body) -> usize {
    let definitions = Definitions::new(body);
    let is_new: Vec<bool> =
        (0..body.values.len() as u32).map(|value| definitions.is_allocation(Value(value))).collect();
    let count = body.blocks.len();
    let mut added = Vec::new();
    for block in body.blocks.iter_mut().filter(|block| !matches!(block.terminator, Terminator::Jump(_))) {
        for edge in block.terminator.edges_mut().filter(|edge| edge.args.iter().any(|arg| is_new[arg.index()])) {
            let edge = std::mem::replace(edge, Edge::to(BlockId((count + added.len()) as u32)));
            added.push(Block { terminator: Terminator::Jump(edge), handler: block.handler, ..Block::default() });
        }
    }
    body.blocks.append(&mut added);
    count
}

fn join_edges(body: &mut Body, count: usize) {
    let added = body.blocks.split_off(count);
    for edge in body.blocks.iter_mut().flat_map(|block| block.terminator.edges_mut()) {
        if let Some(Terminator::Jump(original)) = edge.target.index().checked_sub(count).map(|i| &added[i].terminator) {
            *edge = original.clone();
        }
    }
}

fn objects(body: &Body) -> Vec<Object> {
    let mut objects = Vec::new();
    let mut numbers = vec![None; body.values.len()];
    for id in body.block_ids() {
        for (at, inst) in body[id].insts.iter().enumerate() {
            if let (Op::Alloc(_) | Op::Box(_), Some(value)) = (&inst.op, inst.result) {
                numbers[value.index()] = Some(objects.len());
                objects.push(Object { value, site: (id, at), uses: Vec::new() });
            }
        }
    }
    for id in body.block_ids() {
        let mut note = |value: Value, at: usize, op: Option<&Op>| {
            let Some(object) = numbers[value.index()].map(|number| &mut objects[number]) else { return };
            // Small boxes are shared, so another value may be this box although it has not escaped.
            let is_box = matches!(body[object.site.0].insts[object.site.1].op, Op::Box(_));
            let role = match op {
                _ if is_box => Role::Escape,
                Some(&Op::SetField(_, holder, held)) if held == value => {
                    if holder == held {
                        Role::Private
                    } else {
                        Role::Escape
                    }
                }
                Some(Op::GetField(..) | Op::SetField(..) | Op::Compare(..)) => Role::Access,
                Some(Op::MonitorEnter(_) | Op::MonitorExit(_)) => Role::Private,
                _ => Role::Escape,
            };
            object.uses.push(((id, at), role));
        };
        for (at, inst) in body[id].insts.iter().enumerate() {
            inst.op.for_each_operand(|value| note(value, at, Some(&inst.op)));
        }
        body[id].terminator.for_each_operand(|value| note(value, body[id].insts.len(), None));
    }
    objects
}

#[derive(Default)]
struct Plan {
    /// Where the object is allocated instead.
    escapes: Vec<Site>,
    /// For each use, the escape that comes before it.
    follows: Vec<Option<usize>>,
}

fn plan(body: &Body, dominators: &Dominators, object: &Object, budget: &mut usize) -> Option<Plan> {
    let op = |(block, at): Site| body[block].insts.get(at).map(|inst| &inst.op);
    let with_role = |role| object.uses.iter().filter(move |&&(_, has)| has == role).map(|&(site, _)| site);
    let mut escapes: Vec<Site> = with_role(Role::Escape).collect();
    if escapes.is_empty() {
        // An object that holds itself, as exceptions do, must not be read back.
        let is_read = |field| with_role(Role::Access).any(|site| op(site) == Some(&Op::GetField(field, object.value)));
        let finds_itself =
            with_role(Role::Private).any(|at| matches!(op(at), Some(&Op::SetField(f, ..)) if is_read(f)));
        return (!finds_itself).then(|| Plan { escapes, follows: vec![None; object.uses.len()] });
    }
    let home = object.site.0;
    if with_role(Role::Private).next().is_some() || escapes.iter().any(|&(block, _)| block == home) {
        return None;
    }
    *budget = budget.checked_sub(body.blocks.len())?;
    let after_escape = reachable(body, escapes.iter().map(|&(block, _)| block), |block| block != home);
    escapes.retain(|&(block, _)| !after_escape[block.index()]);
    escapes.dedup_by_key(|&mut (block, _)| block);
    if escapes.len() > MAX_ESCAPES || !can_avoid(body, home, &escapes) {
        return None;
    }
    let follows = object.uses.iter().map(|&((block, at), _)| {
        if block != home && after_escape[block.index()] {
            escapes.iter().position(|&(from, _)| dominators.dominates(Point::tail(from), Point::tail(block))).map(Some)
        } else {
            Some(escapes.iter().position(|&(from, start)| from == block && start <= at))
        }
    });
    Some(Plan { follows: follows.collect::<Option<_>>()?, escapes })
}

/// The blocks at the end of a non-empty path from a start that passes only through accepted blocks.
fn reachable(body: &Body, starts: impl Iterator<Item = BlockId>, accept: impl Fn(BlockId) -> bool) -> Vec<bool> {
    let mut seen = vec![false; body.blocks.len()];
    let mut work: Vec<BlockId> = starts.collect();
    while let Some(block) = work.pop() {
        work.extend(
            body[block].successors().filter(|&next| !std::mem::replace(&mut seen[next.index()], true) && accept(next)),
        );
    }
    seen
}

/// Whether the function can return, or come round again, without an escape.
fn can_avoid(body: &Body, home: BlockId, escapes: &[Site]) -> bool {
    let is_safe = |block| escapes.iter().all(|&(escape, _)| escape != block);
    let seen = reachable(body, std::iter::once(home), is_safe);
    let is_exit = |block: BlockId| block == home || matches!(body[block].terminator, Terminator::Return(_));
    body.block_ids().any(|block| seen[block.index()] && is_exit(block) && is_safe(block))
}

/// Edits instructions in place and defers insertions, so that the sites of other objects stay valid.
struct Rewrite<'a> {
    body: &'a mut Body,
    fields: Vec<(FieldRef, Slot, bool)>,
    insertions: &'a mut Vec<(Site, Vec<Inst>)>,
}

impl Rewrite<'_> {
    fn run(&mut self, object: &Object, plan: &Plan) {
        let ty = self.body.ty(object.value);
        let copies: Vec<Value> = plan.escapes.iter().map(|_| self.body.new_value(ty)).collect();
        for (&(site, _), &follows) in object.uses.iter().zip(&plan.follows) {
            let Some(escape) = follows else {
                self.access(site, object.value);
                continue;
            };
            let rename = |value: &mut Value| *value = if *value == object.value { copies[escape] } else { *value };
            let block = &mut self.body[site.0];
            match block.insts.get_mut(site.1) {
                Some(inst) => inst.op.for_each_operand_mut(rename),
                None => block.terminator.for_each_operand_mut(rename),
            }
        }
        let allocation = self.erase(object.site);
        let mut zeros = Vec::new();
        for &(field, slot, _) in &self.fields {
            let (zero, inst) = self.body.new_zero(field.ty);
            zeros.extend([inst, Inst::new(None, Op::Store(slot, zero), 0)]);
        }
        self.insertions.push((object.site, zeros));
        for (&site, copy) in plan.escapes.iter().zip(copies) {
            let mut insts = vec![Inst { result: Some(copy), ..allocation.clone() }];
            for &(field, slot, _) in self.fields.iter().filter(|&&(.., is_written)| is_written) {
                let value = self.body.new_value(field.ty);
                insts.push(Inst::new(Some(value), Op::Load(slot), 0));
                insts.push(Inst { proven: Checks::NULL, ..Inst::new(None, Op::SetField(field, copy, value), 0) });
            }
            self.insertions.push((site, insts));
        }
    }

    /// Leaves dead code in place of an instruction.
    fn erase(&mut self, (block, at): Site) -> Inst {
        let (_, dead) = self.body.new_zero(scalade_ir::Ty::INT);
        std::mem::replace(&mut self.body[block].insts[at], dead)
    }

    fn access(&mut self, site @ (block, at): Site, object: Value) {
        self.body[block].insts[at].op = match self.body[block].insts[at].op {
            Op::GetField(field, _) => Op::Load(self.slot(field, false)),
            Op::SetField(field, _, value) if value != object => Op::Store(self.slot(field, true), value),
            Op::Compare(op, a, b) => Op::Const(Const::Int(((a == b) == (op == CompareOp::Eq)).into())),
            Op::SetField(..) | Op::MonitorEnter(_) | Op::MonitorExit(_) => return drop(self.erase(site)),
            // The other operand has already rewritten it.
            _ => return,
        };
    }

    fn slot(&mut self, field: FieldRef, writes: bool) -> Slot {
        let position = self.fields.iter().position(|&(known, ..)| known == field).unwrap_or_else(|| {
            self.fields.push((field, self.body.new_slot(field.ty), false));
            self.fields.len() - 1
        });
        self.fields[position].2 |= writes;
        self.fields[position].1
    }
}
