//! Walking the operands of instructions and the edges of blocks.

use crate::{Block, BlockId, Body, Edge, Op, Terminator, Value};

/// One `match` serves shared and mutable references alike.
macro_rules! each_operand {
    ($op:expr, $visit:ident) => {
        match $op {
            Op::Const(_) | Op::Alloc(_) | Op::Module(_) | Op::GetStatic(_) | Op::Load(_) => {}
            Op::Neg(a)
            | Op::Convert(_, a)
            | Op::Box(a)
            | Op::Unbox(_, a)
            | Op::IsInstance(_, a)
            | Op::Cast(_, a)
            | Op::GetField(_, a)
            | Op::SetStatic(_, a)
            | Op::NewArray(_, a)
            | Op::ArrayLength(a)
            | Op::ArrayClone(a)
            | Op::NullCheck(a)
            | Op::MonitorEnter(a)
            | Op::MonitorExit(a)
            | Op::Store(_, a) => $visit(a),
            Op::Binary(_, a, b) | Op::Compare(_, a, b) | Op::SetField(_, a, b) | Op::ArrayGet(a, b) => {
                $visit(a);
                $visit(b);
            }
            Op::ArraySet(a, b, c) => {
                $visit(a);
                $visit(b);
                $visit(c);
            }
            Op::New(_, args) | Op::Call(_, _, args) | Op::Concat(args) => {
                for arg in args {
                    $visit(arg);
                }
            }
        }
    };
}

impl Op {
    /// Visits the operands in the order in which the JVM would push them.
    pub fn for_each_operand(&self, mut visit: impl FnMut(Value)) {
        let mut visit = |value: &Value| visit(*value);
        each_operand!(self, visit)
    }

    pub fn for_each_operand_mut(&mut self, mut visit: impl FnMut(&mut Value)) {
        each_operand!(self, visit)
    }
}

impl Edge {
    pub fn new(target: BlockId, args: Vec<Value>) -> Edge {
        Edge { target, args }
    }

    /// An edge without arguments.
    pub fn to(target: BlockId) -> Edge {
        Edge::new(target, Vec::new())
    }
}

impl Terminator {
    pub fn edges(&self) -> impl DoubleEndedIterator<Item = &Edge> {
        let (first, cases, last): (_, &[(i32, Edge)], _) = match self {
            Terminator::Jump(edge) => (Some(edge), &[], None),
            Terminator::Branch(_, yes, no) => (Some(yes), &[], Some(no)),
            Terminator::Switch(_, cases, default) => (None, cases, Some(default)),
            _ => (None, &[], None),
        };
        first.into_iter().chain(cases.iter().map(|(_, edge)| edge)).chain(last)
    }

    pub fn edges_mut(&mut self) -> impl Iterator<Item = &mut Edge> {
        let (first, cases, last): (_, &mut [(i32, Edge)], _) = match self {
            Terminator::Jump(edge) => (Some(edge), &mut [], None),
            Terminator::Branch(_, yes, no) => (Some(yes), &mut [], Some(no)),
            Terminator::Switch(_, cases, default) => (None, cases, Some(default)),
            _ => (None, &mut [], None),
        };
        first.into_iter().chain(cases.iter_mut().map(|(_, edge)| edge)).chain(last)
    }

    /// What is tested, returned or thrown.
    pub fn subject(&self) -> Option<Value> {
        match *self {
            Terminator::Branch(value, ..) | Terminator::Switch(value, ..) | Terminator::Throw(value, _) => Some(value),
            Terminator::Return(value) => value,
            Terminator::Jump(_) | Terminator::Unreachable => None,
        }
    }

    pub fn subject_mut(&mut self) -> Option<&mut Value> {
        match self {
            Terminator::Branch(value, ..) | Terminator::Switch(value, ..) | Terminator::Throw(value, _) => Some(value),
            Terminator::Return(value) => value.as_mut(),
            Terminator::Jump(_) | Terminator::Unreachable => None,
        }
    }

    /// Visits the subject, then the arguments of the edges.
    pub fn for_each_operand(&self, visit: impl FnMut(Value)) {
        self.subject().into_iter().chain(self.edges().flat_map(|edge| edge.args.iter().copied())).for_each(visit);
    }

    pub fn for_each_operand_mut(&mut self, mut visit: impl FnMut(&mut Value)) {
        if let Some(subject) = self.subject_mut() {
            visit(subject);
        }
        self.edges_mut().flat_map(|edge| &mut edge.args).for_each(visit);
    }
}

impl Block {
    /// The targets of the terminator, with repetitions, and then the handler.
    pub fn successors(&self) -> impl DoubleEndedIterator<Item = BlockId> {
        self.terminator.edges().map(|edge| edge.target).chain(self.handler)
    }

    pub fn for_each_successor_mut(&mut self, visit: impl FnMut(&mut BlockId)) {
        self.terminator.edges_mut().map(|edge| &mut edge.target).chain(&mut self.handler).for_each(visit);
    }

    /// The parameters, then the results of the instructions.
    pub fn definitions(&self) -> impl Iterator<Item = Value> {
        self.params.iter().copied().chain(self.insts.iter().filter_map(|inst| inst.result))
    }

    pub fn definitions_mut(&mut self) -> impl Iterator<Item = &mut Value> {
        self.params.iter_mut().chain(self.insts.iter_mut().filter_map(|inst| inst.result.as_mut()))
    }

    pub fn for_each_operand(&self, mut visit: impl FnMut(Value)) {
        for inst in &self.insts {
            inst.op.for_each_operand(&mut visit);
        }
        self.terminator.for_each_operand(visit);
    }

    pub fn for_each_operand_mut(&mut self, mut visit: impl FnMut(&mut Value)) {
        for inst in &mut self.insts {
            inst.op.for_each_operand_mut(&mut visit);
        }
        self.terminator.for_each_operand_mut(visit);
    }
}

impl Body {
    pub fn block_ids(&self) -> impl DoubleEndedIterator<Item = BlockId> + use<> {
        (0..self.blocks.len() as u32).map(BlockId)
    }

    pub fn insts(&self) -> impl Iterator<Item = &crate::Inst> {
        self.blocks.iter().flat_map(|block| &block.insts)
    }

    /// How often each value is an operand.
    pub fn use_counts(&self) -> Vec<u32> {
        let mut counts = vec![0; self.values.len()];
        for block in &self.blocks {
            block.for_each_operand(|value| counts[value.index()] += 1);
        }
        counts
    }
}
