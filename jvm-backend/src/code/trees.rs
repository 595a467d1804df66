//! Finds the expression trees in a block: a value with one use, right after it is computed, needs no local variable.
//!
//! ```text
//! %2 = mul %0, %0
//! %3 = add %2, %1    =>    iload_0; iload_0; imul; iload_1; iadd; ireturn
//! return %3
//! ```
//! No instruction changes its place in the order of evaluation.

use scalade_ir::{Block, Body, Const, Inst, Op, Terminator, Value};

/// Bounds the recursion of everything that walks a tree.
const MAX_DEPTH: usize = 100;

#[derive(Clone, Copy)]
pub enum Place<'a> {
    Local,
    /// Pushed anew by each use.
    Constant(&'a Const),
    /// Computed by its only use.
    Stack(&'a Inst),
    Unused,
}

pub struct Trees<'a> {
    places: Vec<Place<'a>>,
    uses: Vec<u32>,
}

impl<'a> Trees<'a> {
    pub fn new(body: &'a Body) -> Trees<'a> {
        let uses = body.use_counts();
        let mut places: Vec<Place> =
            uses.iter().map(|&count| if count == 0 { Place::Unused } else { Place::Local }).collect();
        for inst in body.insts() {
            match (inst.result, &inst.op) {
                (Some(result), Op::Const(constant)) => places[result.index()] = Place::Constant(constant),
                // HotSpot compiles a method only if it sees each monitor released through the variable that took it.
                (_, Op::MonitorEnter(object)) => places[object.index()] = Place::Local,
                _ => {}
            }
        }
        let mut trees = Trees { places, uses };
        for block in &body.blocks {
            let mut earlier = &block.insts[..];
            match &block.terminator {
                Terminator::Jump(edge) => trees.absorb(&edge.args, &mut earlier, 0),
                other => trees.absorb(other.subject().as_slice(), &mut earlier, 0),
            }
            while let Some(root) = earlier.split_off_last() {
                trees.absorb(&operands(root), &mut earlier, 0);
            }
        }
        trees
    }

    /// Takes from the end of `earlier` the instructions that compute these operands.
    fn absorb(&mut self, wanted: &[Value], earlier: &mut &'a [Inst], depth: usize) {
        for &value in wanted.iter().rev() {
            while earlier.last().and_then(|inst| self.constant(inst.result?)).is_some() {
                earlier.split_off_last();
            }
            if let Some((inst, rest)) = earlier.split_last()
                && inst.result == Some(value)
                && self.uses[value.index()] == 1
                && depth < MAX_DEPTH
            {
                self.places[value.index()] = Place::Stack(inst);
                *earlier = rest;
                self.absorb(&operands(inst), earlier, depth + 1);
            }
        }
    }

    pub fn place(&self, value: Value) -> Place<'a> {
        self.places[value.index()]
    }

    pub fn is_local(&self, value: Value) -> bool {
        matches!(self.place(value), Place::Local)
    }

    pub fn constant(&self, value: Value) -> Option<&'a Const> {
        if let Place::Constant(constant) = self.place(value) { Some(constant) } else { None }
    }

    pub fn tree(&self, value: Value) -> Option<&'a Inst> {
        if let Place::Stack(inst) = self.place(value) { Some(inst) } else { None }
    }

    /// The instructions that are not part of a later one's tree.
    pub fn roots<'b>(&self, block: &'b Block) -> impl DoubleEndedIterator<Item = &'b Inst> {
        let is_root = |value| matches!(self.place(value), Place::Local | Place::Unused);
        block.insts.iter().filter(move |inst| inst.result.is_none_or(is_root))
    }

    /// Visits the values in local variables that pushing this one reads.
    pub fn for_each_read(&self, value: Value, visit: &mut impl FnMut(Value)) {
        match self.place(value) {
            Place::Local => visit(value),
            Place::Stack(inst) => inst.op.for_each_operand(|operand| self.for_each_read(operand, visit)),
            Place::Constant(_) | Place::Unused => {}
        }
    }
}

fn operands(inst: &Inst) -> Vec<Value> {
    let mut operands = Vec::new();
    inst.op.for_each_operand(|value| operands.push(value));
    operands
}
