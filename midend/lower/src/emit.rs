//! Erased trees to SSA.
//!
//! ```text
//! f(if (a && b) x else y)   =>   b0: branch a, b1, b3   b1: branch b, b2, b3   b2: jump b4(x)   b3: jump b4(y)   b4(v): f(v)
//! ```
//! Mutable variables start as slots. A finalizer is copied to each way out of its body.

use crate::code::{Expr, Label, Node, Var};
use crate::known;
use crate::locals::Locals;
use crate::program::{Class, Method, Vars};
use rustc_hash::FxHashMap;
use scalade_ir::{self as ir, BinaryOp, BlockId, Builder, Checks, Const, Edge, Op, Slot, Terminator, Ty, Value};

pub fn class(class: Class, vars: &Vars, for_debugger: bool) -> ir::Class {
    let methods = class.methods.into_iter().map(|method| {
        let body = method.body.as_ref().map(|body| self::body(&method, body, vars, for_debugger));
        ir::Method { signature: method.signature, flags: method.flags, body }
    });
    ir::Class { methods: methods.collect(), ..class.header }
}

fn body(method: &Method, tree: &Expr, vars: &Vars, for_debugger: bool) -> ir::Body {
    let types: Vec<Ty> = method.params.iter().map(|&param| vars[param].ty).collect();
    let mut emitter = Emitter {
        builder: Builder::new(&types),
        vars,
        values: FxHashMap::default(),
        slots: FxHashMap::default(),
        labels: Vec::new(),
        finalizers: Vec::new(),
        start: BlockId::ENTRY,
        locals: for_debugger.then(Locals::default),
    };
    let mut restarts = false;
    tree.visit(&mut |expr| restarts |= matches!(expr.node, Node::Restart));
    if restarts {
        emitter.start = emitter.builder.new_block(&types);
        emitter.builder.jump(emitter.start, emitter.builder.body.params().to_vec());
        emitter.builder.current = emitter.start;
    }
    for (index, &param) in method.params.iter().enumerate() {
        let is_receiver = index == 0 && !method.flags.contains(ir::Flags::STATIC);
        emitter.show(param, if is_receiver { "this".into() } else { vars[param].name }, Some(index));
        emitter.bind(param, emitter.builder.param(emitter.start, index));
    }
    let result = emitter.expr(tree);
    emitter.builder.terminate(Terminator::Return(result));
    let mut body = emitter.builder.finish();
    match emitter.locals {
        Some(locals) => body.locals = locals.all,
        None => _ = ir::promote_slots(&mut body),
    }
    ir::clean_up(&mut body);
    body
}

struct Emitter<'a> {
    builder: Builder,
    vars: &'a Vars,
    values: FxHashMap<Var, Value>,
    slots: FxHashMap<Var, Slot>,
    /// Each enclosing label, its block, and how many finalizers are outside it.
    labels: Vec<(Label, BlockId, usize)>,
    /// Each enclosing finalizer, and the handler outside it.
    finalizers: Vec<(&'a Expr, Option<BlockId>)>,
    /// Where `Restart` goes.
    start: BlockId,
    locals: Option<Locals>,
}

impl<'a> Emitter<'a> {
    fn expr(&mut self, expr: &'a Expr) -> Option<Value> {
        // A block is no scope, since it may bind variables for the code after it, as that of a pattern does.
        let is_scope = !matches!(expr.node, Node::Let(_) | Node::Block);
        let depth = self.locals.as_ref().map(Locals::depth).filter(|_| is_scope);
        let value = self.at_line(expr, |emitter| emitter.node(expr));
        self.locals.iter_mut().zip(depth).for_each(|(locals, depth)| locals.close(depth));
        value
    }

    fn at_line<T>(&mut self, expr: &Expr, emit: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.builder.line;
        if expr.line != 0 {
            self.builder.line = expr.line;
            self.locals.iter_mut().for_each(|locals| locals.reach(expr.line));
        }
        let result = emit(self);
        self.builder.line = outer;
        result
    }

    fn value(&mut self, expr: &'a Expr) -> Value {
        self.expr(expr).unwrap_or_else(|| panic!("an operand has no value: {expr:?}"))
    }

    fn values(&mut self, exprs: &'a [Expr]) -> Vec<Value> {
        exprs.iter().map(|expr| self.value(expr)).collect()
    }

    fn node(&mut self, expr: &'a Expr) -> Option<Value> {
        let (parts, ty) = (&expr.parts[..], expr.ty);
        match &expr.node {
            Node::Op(op) => self.operation(op.clone(), parts, ty),
            Node::Module(class) => {
                let (module, current) = (self.builder.value(Op::Module(*class)), self.builder.current);
                self.builder.body[current].insts.last_mut()?.proven = Checks::INITIALISED;
                Some(module)
            }
            Node::Get(var) if self.is_in_slot(*var) => {
                let slot = self.slot(*var);
                self.builder.emit(Op::Load(slot))
            }
            // A local class may be created before the definition of a value that it uses.
            Node::Get(var) => self.values.get(var).copied().or_else(|| self.zero(ty)),
            Node::Let(var) | Node::Set(var) => {
                let value = self.value(&parts[0]);
                self.show(*var, self.vars[*var].name, None);
                self.bind(*var, value);
                None
            }
            Node::Block => parts.iter().fold(None, |_, part| self.expr(part)),
            Node::If => self.joined(ty, |emitter, join| {
                let (yes, no) = emitter.fork(&parts[0]);
                emitter.arm(yes, &parts[1], join);
                emitter.arm(no, &parts[2], join);
            }),
            Node::Not => {
                let (value, one) = (self.value(&parts[0]), self.builder.bool(true));
                self.builder.emit(Op::Binary(BinaryOp::Xor, value, one))
            }
            Node::Switch(keys) => self.joined(ty, |emitter, join| emitter.switch(keys, parts, join)),
            Node::Loop => {
                let header = self.enter_new_block();
                self.expr(&parts[0]);
                let (again, exit) = self.fork(&parts[1]);
                self.arm(again, &parts[2], header);
                self.builder.current = exit;
                None
            }
            Node::Labeled(label) => self.joined(ty, |emitter, join| {
                emitter.labels.push((*label, join, emitter.finalizers.len()));
                emitter.arm(emitter.builder.current, &parts[0], join);
                emitter.labels.pop();
            }),
            Node::Catch(var) => self.joined(ty, |emitter, join| {
                let handler = emitter.protected(|emitter| emitter.arm(emitter.builder.current, &parts[0], join));
                emitter.bind(*var, emitter.builder.param(handler, 0));
                emitter.arm(handler, &parts[1], join);
            }),
            Node::Finally => self.joined(ty, |emitter, join| emitter.finally(&parts[0], &parts[1], join)),
            Node::Break(_) | Node::Return | Node::Throw | Node::Restart => {
                self.leave(expr);
                self.builder.current = self.builder.new_block(&[]);
                self.zero(ty)
            }
        }
    }

    fn operation(&mut self, mut op: Op, parts: &'a [Expr], ty: Ty) -> Option<Value> {
        let operands = self.values(parts);
        if let Op::New(_, args) | Op::Call(_, _, args) | Op::Concat(args) = &mut op {
            *args = operands;
        } else {
            let mut operands = operands.into_iter();
            op.for_each_operand_mut(|hole| *hole = operands.next().expect("each hole has an operand"));
        }
        if ty == Ty::Void { self.builder.emit(op) } else { Some(self.builder.typed(ty, op)) }
    }

    fn zero(&mut self, ty: Ty) -> Option<Value> {
        let recorded = if ty.is_reference() { Ty::Null } else { ty };
        (ty != Ty::Void).then(|| self.builder.typed(recorded, Op::Const(Const::zero(ty))))
    }

    fn slot(&mut self, var: Var) -> Slot {
        *self.slots.entry(var).or_insert_with(|| self.builder.body.new_slot(self.vars[var].ty))
    }

    /// Gives a variable a slot in which a debugger finds it.
    fn show(&mut self, var: Var, name: ir::Name, parameter: Option<usize>) {
        if self.locals.is_some() && Locals::is_shown(name) && !self.slots.contains_key(&var) {
            let (slot, line) = (self.slot(var), self.builder.line);
            self.locals.iter_mut().for_each(|locals| locals.add(name, slot, parameter, line));
        }
    }

    fn is_in_slot(&self, var: Var) -> bool {
        self.vars[var].is_mutable() || self.locals.is_some() && self.slots.contains_key(&var)
    }

    fn bind(&mut self, var: Var, value: Value) {
        if self.is_in_slot(var) {
            let slot = self.slot(var);
            self.builder.emit(Op::Store(slot, value));
        } else {
            self.values.insert(var, value);
        }
    }

    fn enter_new_block(&mut self) -> BlockId {
        let block = self.builder.new_block(&[]);
        self.builder.jump(block, Vec::new());
        self.builder.current = block;
        block
    }

    /// Continues in a block that takes a value of `ty` from the jumps that `emit` makes to it.
    fn joined(&mut self, ty: Ty, emit: impl FnOnce(&mut Self, BlockId)) -> Option<Value> {
        let join = self.builder.new_block(Some(ty).filter(|&ty| ty != Ty::Void).as_slice());
        emit(self, join);
        self.builder.current = join;
        self.builder.body[join].params.first().copied()
    }

    fn arm(&mut self, block: BlockId, expr: &'a Expr, join: BlockId) {
        self.builder.current = block;
        let depth = self.locals.as_ref().map(Locals::depth);
        let value = self.expr(expr);
        self.locals.iter_mut().zip(depth).for_each(|(locals, depth)| locals.close(depth));
        self.jump(join, value);
    }

    /// The value is dropped if the target takes none.
    fn jump(&mut self, target: BlockId, value: Option<Value>) {
        let args = value.into_iter().take(self.builder.body[target].params.len()).collect();
        self.builder.jump(target, args);
    }

    fn fork(&mut self, condition: &'a Expr) -> (BlockId, BlockId) {
        let (yes, no) = (self.builder.new_block(&[]), self.builder.new_block(&[]));
        self.branch(condition, yes, no);
        (yes, no)
    }

    fn branch(&mut self, condition: &'a Expr, yes: BlockId, no: BlockId) {
        self.at_line(condition, |emitter| match (&condition.node, &condition.parts[..]) {
            (Node::Op(Op::Const(Const::Int(truth))), _) => emitter.jump(if *truth == 0 { no } else { yes }, None),
            (Node::Not, [inner]) => emitter.branch(inner, no, yes),
            (Node::If, [first, then, otherwise]) => {
                let (left, right) = emitter.fork(first);
                for (block, part) in [(left, then), (right, otherwise)] {
                    emitter.builder.current = block;
                    emitter.branch(part, yes, no);
                }
            }
            (Node::Block, [before @ .., last]) => {
                for part in before {
                    emitter.expr(part);
                }
                emitter.branch(last, yes, no);
            }
            _ => {
                let truth = emitter.value(condition);
                emitter.builder.branch(truth, yes, no);
            }
        });
    }

    fn switch(&mut self, keys: &[Vec<i32>], parts: &'a [Expr], join: BlockId) {
        let subject = self.value(&parts[0]);
        let blocks: Vec<BlockId> = parts[1..].iter().map(|_| self.builder.new_block(&[])).collect();
        let edges =
            keys.iter().zip(&blocks).flat_map(|(keys, &block)| keys.iter().map(move |&key| (key, Edge::to(block))));
        let mut cases: Vec<(i32, Edge)> = edges.collect();
        cases.sort_by_key(|case| case.0);
        self.builder.terminate(Terminator::Switch(subject, cases, Edge::to(blocks[keys.len()])));
        for (&block, part) in blocks.iter().zip(&parts[1..]) {
            self.arm(block, part, join);
        }
    }

    /// Returns the handler, still empty, of the blocks that `emit` fills.
    fn protected(&mut self, emit: impl FnOnce(&mut Self)) -> BlockId {
        let handler = self.builder.new_block(&[known::throwable()]);
        let outer = self.builder.handler.replace(handler);
        self.enter_new_block();
        emit(self);
        self.builder.handler = outer;
        handler
    }

    fn finally(&mut self, body: &'a Expr, finalizer: &'a Expr, join: BlockId) {
        let depth = self.finalizers.len();
        self.finalizers.push((finalizer, self.builder.handler));
        let handler = self.protected(|emitter| {
            let value = emitter.expr(body);
            emitter.finalize(depth);
            emitter.jump(join, value);
        });
        self.finalizers.pop();
        self.builder.current = handler;
        self.expr(finalizer);
        self.builder.terminate(Terminator::Throw(self.builder.param(handler, 0), self.builder.line));
    }

    /// Runs the finalizers beyond the first `depth`, each outside its own protection.
    fn finalize(&mut self, depth: usize) {
        if self.finalizers.len() > depth
            && let Some((finalizer, outer)) = self.finalizers.pop()
        {
            let inner = std::mem::replace(&mut self.builder.handler, outer);
            self.enter_new_block();
            self.expr(finalizer);
            self.finalize(depth);
            self.builder.handler = inner;
            self.finalizers.push((finalizer, outer));
        }
    }

    fn leave(&mut self, expr: &'a Expr) {
        match expr.node {
            Node::Break(label) => {
                let value = self.expr(&expr.parts[0]);
                let &(_, target, depth) =
                    self.labels.iter().rfind(|known| known.0 == label).expect("it is inside its label");
                self.finalize(depth);
                self.jump(target, value);
            }
            Node::Return => {
                let value = self.expr(&expr.parts[0]);
                self.finalize(0);
                self.builder.terminate(Terminator::Return(value));
            }
            Node::Throw => {
                let exception = self.value(&expr.parts[0]);
                self.builder.terminate(Terminator::Throw(exception, self.builder.line));
            }
            _ => {
                let args = self.values(&expr.parts);
                self.builder.jump(self.start, args);
            }
        }
    }
}
