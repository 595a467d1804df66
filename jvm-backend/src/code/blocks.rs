//! Blocks, their edges and conditions.

use super::Emitter;
use super::assembler::Label;
use super::frames::{Frame, Item};
use super::opcode::*;
use crate::module::initialises_this;
use scalade_ir::{BinaryOp, BlockId, CompareOp, Const, Edge, Inst, Op, Prim, Terminator, Ty, Value};

const THROWABLE: &str = "java/lang/Throwable";

impl Emitter<'_, '_> {
    pub(super) fn method(&mut self, is_static: bool) {
        let body = self.body;
        let this = (!is_static).then_some(Ty::Class(self.context.class));
        let before_super_call = self.blocks_before_super_call();
        let receiver = |id: BlockId| {
            this.map(|ty| if before_super_call[id.index()] { Item::UninitialisedThis } else { Item::of(ty) })
        };
        self.enter(receiver(BlockId::ENTRY));
        let mut is_handler = vec![false; body.blocks.len()];
        body.blocks.iter().filter_map(|block| block.handler).for_each(|handler| is_handler[handler.index()] = true);
        for id in body.block_ids() {
            if id != BlockId::ENTRY {
                let exception = is_handler[id.index()].then(|| body[id].params[0]);
                let frame = self.frame_at(id, receiver(id), exception);
                self.asm.bind(id.into(), frame);
                exception.into_iter().for_each(|exception| self.define(exception));
            }
            let start = self.asm.offset();
            self.trees.roots(&body[id]).for_each(|root| self.statement(root));
            self.terminator(id, start);
        }
    }

    fn enter(&mut self, receiver: Option<Item>) {
        let mut local = 0;
        for item in receiver.into_iter().chain(self.signature.params.iter().map(|&ty| Item::of(ty))) {
            self.asm.frame.set_local(local, item);
            local += item.width();
        }
        self.asm.initial = self.asm.frame.clone();
        for (&param, &declared) in self.body.params().iter().rev().zip(self.signature.params.iter().rev()) {
            if self.trees.is_local(param) && !self.context.hierarchy.is_assignable(declared, self.body.ty(param)) {
                self.asm.load(self.locals.of(param), declared);
                self.define(param);
            }
        }
        for slot in self.locals.slots.live_in[0].ones() {
            self.constant(&Const::zero(self.body.slots[slot]));
            self.asm.store(self.locals.of_slots[slot], self.body.slots[slot]);
        }
    }

    /// The blocks of a constructor that start with `this` uninitialised.
    fn blocks_before_super_call(&self) -> Vec<bool> {
        let mut before = vec![false; self.body.blocks.len()];
        before[0] = self.signature.is_constructor();
        for id in self.body.block_ids() {
            if before[id.index()] && !self.body[id].insts.iter().any(|inst| initialises_this(&inst.op)) {
                self.body[id].successors().for_each(|next| before[next.index()] = true);
            }
        }
        before
    }

    fn frame_at(&self, id: BlockId, receiver: Option<Item>, exception: Option<Value>) -> Frame {
        let mut frame = Frame::default();
        let live = self.locals.values.live_in[id.index()].ones().map(|index| Value(index as u32));
        for value in live.filter(|&value| self.trees.is_local(value) && Some(value) != exception) {
            frame.set_local(self.locals.of(value), Item::of(self.body.ty(value)));
        }
        for slot in self.locals.slots.live_in[id.index()].ones() {
            frame.set_local(self.locals.of_slots[slot], Item::of(self.body.slots[slot]));
        }
        receiver.into_iter().for_each(|receiver| frame.set_local(0, receiver));
        frame.stack.extend(exception.map(|_| Item::of(Ty::class(THROWABLE))));
        frame
    }

    fn statement(&mut self, inst: &Inst) {
        let local = inst.result.filter(|&result| self.trees.is_local(result)).map(|result| self.locals.of(result));
        if let Some((local, step)) = local.and_then(|local| Some((local, self.step(inst, local)?))) {
            return self.asm.increment(local, step);
        }
        self.inst(inst);
        inst.result.into_iter().for_each(|result| self.define(result));
    }

    /// The constant that an instruction adds to the `int` in this variable.
    fn step(&self, inst: &Inst, local: usize) -> Option<i16> {
        let Op::Binary(op @ (BinaryOp::Add | BinaryOp::Sub), counter, step) = inst.op else { return None };
        let &Const::Int(step) = self.trees.constant(step)? else { return None };
        let step = if op == BinaryOp::Add { step } else { step.wrapping_neg() };
        step.try_into().ok().filter(|_| self.trees.is_local(counter) && self.locals.of(counter) == local)
    }

    /// Takes a value off the stack, into its variable if it has one.
    fn define(&mut self, value: Value) {
        if self.trees.is_local(value) {
            self.coerce(self.body.ty(value));
            self.asm.store(self.locals.of(value), self.body.ty(value));
        } else {
            self.asm.pop();
        }
    }

    /// The block's handler protects the code from `start`, but not the stores for an edge: those may overwrite
    /// variables that only the handler needs.
    fn terminator(&mut self, id: BlockId, start: usize) {
        let block = &self.body[id];
        let next = Some(BlockId(id.0 + 1));
        let protect =
            |emitter: &mut Self| block.handler.into_iter().for_each(|it| emitter.asm.protect(start, it.into()));
        match &block.terminator {
            Terminator::Jump(edge) => {
                self.push_arguments(edge);
                protect(self);
                self.finish_edge(edge, next);
            }
            Terminator::Branch(condition, yes, no) => {
                let jump_to_yes = self.is_free(yes) && (Some(yes.target) != next || !self.is_free(no));
                let (taken, other) = if jump_to_yes { (yes, no) } else { (no, yes) };
                let label = self.label_for(taken);
                self.jump_if(*condition, jump_to_yes, label);
                protect(self);
                let frame = self.asm.frame.clone();
                self.push_arguments(other);
                self.finish_edge(other, next.filter(|_| self.is_free(taken)));
                self.detour(taken, label, frame, next);
            }
            Terminator::Switch(subject, cases, default) => {
                self.push(*subject);
                protect(self);
                let mut edges: Vec<(&Edge, Label)> = Vec::new();
                let mut label_for = |edge| {
                    let known = edges.iter().find(|(other, _)| *other == edge).map(|&(_, label)| label);
                    known.unwrap_or_else(|| edges.push_mut((edge, self.label_for(edge))).1)
                };
                let labels: Vec<(i32, Label)> = cases.iter().map(|(key, edge)| (*key, label_for(edge))).collect();
                let default = label_for(default);
                self.asm.switch(&labels, default);
                let frame = self.asm.frame.clone();
                edges.into_iter().for_each(|(edge, label)| self.detour(edge, label, frame.clone(), None));
            }
            Terminator::Return(result) => {
                result.iter().for_each(|&result| self.push_as(result, self.signature.result));
                protect(self);
                let opcode = if result.is_some() { IRETURN + variant(self.signature.result) } else { RETURN };
                self.asm.op(&[opcode], result.iter().len(), Ty::Void);
            }
            &Terminator::Throw(exception, line) => {
                self.push_as(exception, Ty::class(THROWABLE));
                self.asm.line(line);
                self.asm.op(&[ATHROW], 1, Ty::Void);
                protect(self);
            }
            Terminator::Unreachable => {
                self.constant(&Const::Null);
                self.asm.op(&[ATHROW], 1, Ty::Void);
                protect(self);
            }
        }
    }

    /// The parameters of an edge's target that do not already hold their arguments.
    fn moves(&self, edge: &Edge) -> Vec<(Value, Value)> {
        let is_in_place = |param: Value, arg: Value| {
            self.trees.is_local(arg)
                && self.locals.of(arg) == self.locals.of(param)
                && self.context.hierarchy.is_assignable(self.body.ty(arg), self.body.ty(param))
        };
        let pairs = self.body[edge.target].params.iter().copied().zip(edge.args.iter().copied());
        pairs.filter(|&(param, arg)| !is_in_place(param, arg)).collect()
    }

    fn is_free(&self, edge: &Edge) -> bool {
        self.moves(edge).is_empty()
    }

    /// Where to jump to take an edge: its target, or else a [`Self::detour`] that passes the arguments.
    fn label_for(&mut self, edge: &Edge) -> Label {
        if self.is_free(edge) { edge.target.into() } else { self.asm.new_label() }
    }

    fn detour(&mut self, edge: &Edge, label: Label, frame: Frame, next: Option<BlockId>) {
        if label != edge.target.into() {
            self.asm.bind(label, frame);
            self.push_arguments(edge);
            self.finish_edge(edge, next);
        }
    }

    fn step_of(&self, param: Value, arg: Value) -> Option<i16> {
        self.step(self.trees.tree(arg)?, self.locals.of(param))
    }

    /// All arguments are on the stack before the first is stored, since they may swap variables.
    fn push_arguments(&mut self, edge: &Edge) {
        for (param, arg) in self.moves(edge) {
            if self.step_of(param, arg).is_none() {
                self.push_as(arg, self.body.ty(param));
            }
        }
    }

    fn finish_edge(&mut self, edge: &Edge, next: Option<BlockId>) {
        for (param, arg) in self.moves(edge).into_iter().rev() {
            match self.step_of(param, arg) {
                Some(step) => self.asm.increment(self.locals.of(param), step),
                None => self.define(param),
            }
        }
        if next != Some(edge.target) {
            self.asm.goto(edge.target.into());
        }
    }

    fn jump_if(&mut self, condition: Value, sense: bool, label: Label) {
        match self.trees.tree(condition).map(|inst| &inst.op) {
            Some(&Op::Compare(op, a, b)) => self.compare_and_jump(op, a, b, sense, label),
            Some(&Op::Binary(BinaryOp::Xor, a, b)) if self.trees.constant(b) == Some(&Const::Int(1)) => {
                self.jump_if(a, !sense, label)
            }
            _ => {
                self.push(condition);
                self.asm.jump_if(IFEQ + u8::from(sense), 1, label);
            }
        }
    }

    pub(super) fn compare_and_jump(&mut self, op: CompareOp, a: Value, b: Value, sense: bool, label: Label) {
        let condition = match op {
            CompareOp::Eq => 0,
            CompareOp::Ne => 1,
            CompareOp::Lt => 2,
            CompareOp::Ge => 3,
            CompareOp::Gt => 4,
            CompareOp::Le => 5,
        };
        let ty = self.body.ty(a);
        let is_zero = |value| matches!(self.trees.constant(value), Some(Const::Null | Const::Int(0)));
        let operands: &[Value] = match () {
            _ if is_zero(b) => &[a],
            _ if is_zero(a) && ty.is_reference() => &[b],
            _ => &[a, b],
        };
        operands.iter().for_each(|&operand| self.push(operand));
        // The `g` variants give 1 for a NaN, which makes `<` and `<=` false.
        let nan_is_greater = u8::from(matches!(op, CompareOp::Lt | CompareOp::Le));
        let three_way = match ty {
            Ty::Prim(Prim::Long) => Some(LCMP),
            Ty::Prim(Prim::Float) => Some(FCMPL + nan_is_greater),
            Ty::Prim(Prim::Double) => Some(DCMPL + nan_is_greater),
            _ => None,
        };
        three_way.into_iter().for_each(|opcode| self.asm.op(&[opcode], 2, Ty::INT));
        let inputs = if three_way.is_some() { 1 } else { operands.len() };
        let first = [[IFEQ, IF_ICMPEQ], [IFNULL, IF_ACMPEQ]][usize::from(ty.is_reference())][inputs - 1];
        self.asm.jump_if(if sense { first + condition } else { negated(first + condition) }, inputs, label);
    }
}
