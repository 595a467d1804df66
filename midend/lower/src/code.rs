//! Erased trees: structured control flow around IR operations. Every operand has the type that its user needs.

use crate::known;
use scalade_ir::{BinaryOp, CompareOp, Const, Dispatch, FieldRef, MethodRef, Name, Op, Ty, Value};

/// A variable, parameter or receiver. Several methods may bind the same one, each to its own copy.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub struct Var(pub u32);

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Label(pub u32);

/// Stands in an [`Op`] for an operand, which is among the parts of the tree.
pub const HOLE: Value = Value(0);

#[derive(Clone, Debug)]
pub struct Expr {
    pub node: Node,
    pub parts: Vec<Expr>,
    pub ty: Ty,
    /// The source line, or 0 for that of the enclosing tree.
    pub line: u32,
}

#[derive(Clone, PartialEq, Debug)]
pub enum Node {
    Op(Op),
    /// A module that is known to be initialised, or being initialised.
    Module(Name),
    Get(Var),
    /// Binds the variable for the rest of the enclosing block.
    Let(Var),
    Set(Var),
    /// The last part gives the value.
    Block,
    If,
    Not,
    /// The subject, an arm for each set of keys, and the default.
    Switch(Vec<Vec<i32>>),
    /// What runs before the condition, the condition, and what runs after it while it holds.
    Loop,
    Labeled(Label),
    /// Gives the enclosing `Labeled` its value.
    Break(Label),
    /// The body, and the handler of every exception.
    Catch(Var),
    /// The body and the finalizer.
    Finally,
    Throw,
    Return,
    /// Runs the method again with these arguments.
    Restart,
}

impl Expr {
    pub fn new(node: Node, parts: Vec<Expr>, ty: Ty) -> Expr {
        Expr { node, parts, ty, line: 0 }
    }

    pub fn at(mut self, line: u32) -> Expr {
        if self.line == 0 {
            self.line = line;
        }
        self
    }

    pub fn op(op: Op, operands: Vec<Expr>, ty: Ty) -> Expr {
        Expr::new(Node::Op(op), operands, ty)
    }

    pub fn unit() -> Expr {
        Expr::block(Vec::new())
    }

    pub fn block(parts: Vec<Expr>) -> Expr {
        let ty = parts.last().map_or(Ty::Void, |last| last.ty);
        Expr::new(Node::Block, parts, ty)
    }

    /// Evaluates this for its effects, and then gives `next`.
    pub fn then(self, next: Expr) -> Expr {
        if self.is_pure() { next } else { Expr::block(vec![self, next]) }
    }

    pub fn constant(value: Const) -> Expr {
        let ty = value.ty();
        Expr::op(Op::Const(value), Vec::new(), ty)
    }

    pub fn zero(ty: Ty) -> Expr {
        match ty {
            Ty::Void => Expr::unit(),
            Ty::Prim(_) => Expr { ty, ..Expr::constant(Const::zero(ty)) },
            _ => Expr::constant(Const::Null),
        }
    }

    pub fn int(number: i32) -> Expr {
        Expr::constant(Const::Int(number))
    }

    pub fn bool(truth: bool) -> Expr {
        Expr { ty: Ty::BOOL, ..Expr::int(truth.into()) }
    }

    pub fn string(text: &str) -> Expr {
        Expr::constant(Const::string(text))
    }

    pub fn module(class: Name) -> Expr {
        Expr::new(Node::Module(class), Vec::new(), Ty::Class(class))
    }

    pub fn bind(var: Var, value: Expr) -> Expr {
        Expr::new(Node::Let(var), vec![value], Ty::Void)
    }

    pub fn choose(condition: Expr, then: Expr, otherwise: Expr, ty: Ty) -> Expr {
        Expr::new(Node::If, vec![condition, then, otherwise], ty)
    }

    pub fn when(condition: Expr, then: Expr) -> Expr {
        Expr::choose(condition, then, Expr::unit(), Ty::Void)
    }

    pub fn and(self, other: Expr) -> Expr {
        Expr::choose(self, other, Expr::bool(false), Ty::BOOL)
    }

    pub fn or(self, other: Expr) -> Expr {
        Expr::choose(self, Expr::bool(true), other, Ty::BOOL)
    }

    pub fn negated(self) -> Expr {
        Expr::new(Node::Not, vec![self], Ty::BOOL)
    }

    pub fn binary(self, op: BinaryOp, right: Expr) -> Expr {
        let ty = self.ty;
        Expr::op(Op::Binary(op, HOLE, HOLE), vec![self, right], ty)
    }

    pub fn compare(self, op: CompareOp, right: Expr) -> Expr {
        Expr::op(Op::Compare(op, HOLE, HOLE), vec![self, right], Ty::BOOL)
    }

    pub fn equals_null(self) -> Expr {
        self.compare(CompareOp::Eq, Expr::constant(Const::Null))
    }

    pub fn instance_of(self, ty: Ty) -> Expr {
        Expr::op(Op::IsInstance(ty, HOLE), vec![self], Ty::BOOL)
    }

    pub fn cast(self, ty: Ty) -> Expr {
        Expr::op(Op::Cast(ty, HOLE), vec![self], ty)
    }

    pub fn concat(parts: Vec<Expr>) -> Expr {
        Expr::op(Op::Concat(Vec::new()), parts, known::string())
    }

    pub fn call(dispatch: Dispatch, method: MethodRef, args: Vec<Expr>) -> Expr {
        let ty = method.signature.result;
        Expr::op(Op::Call(dispatch, method, Vec::new()), args, ty)
    }

    pub fn create(constructor: MethodRef, args: Vec<Expr>) -> Expr {
        let ty = Ty::Class(constructor.class);
        Expr::op(Op::New(constructor, Vec::new()), args, ty)
    }

    pub fn field(self, field: FieldRef) -> Expr {
        Expr::op(Op::GetField(field, HOLE), vec![self], field.ty)
    }

    pub fn set_field(self, field: FieldRef, value: Expr) -> Expr {
        Expr::op(Op::SetField(field, HOLE, HOLE), vec![self, value], Ty::Void)
    }

    pub fn null_check(self) -> Expr {
        Expr::op(Op::NullCheck(HOLE), vec![self], Ty::Void)
    }

    /// A tree that does not complete, and so may stand for any type.
    pub fn leave(node: Node, value: Expr) -> Expr {
        Expr::new(node, vec![value], known::nothing())
    }

    /// Runs `body` under the monitor of `self`, which must be free to evaluate twice.
    pub fn synchronized(self, body: Expr) -> Expr {
        let enter = Expr::op(Op::MonitorEnter(HOLE), vec![self.clone()], Ty::Void);
        let (exit, ty) = (Expr::op(Op::MonitorExit(HOLE), vec![self], Ty::Void), body.ty);
        Expr::block(vec![enter, Expr::new(Node::Finally, vec![body, exit], ty)])
    }

    /// Whether evaluating it has no effect.
    pub fn is_pure(&self) -> bool {
        match self.node {
            Node::Op(Op::Const(_)) | Node::Module(_) | Node::Get(_) => true,
            Node::Block => self.parts.is_empty(),
            _ => false,
        }
    }

    pub fn take(&mut self) -> Expr {
        std::mem::replace(self, Expr::unit())
    }

    pub fn visit(&self, visitor: &mut impl FnMut(&Expr)) {
        visitor(self);
        self.parts.iter().for_each(|part| part.visit(visitor));
    }

    /// Applies `change` from the leaves up.
    pub fn rewrite(&mut self, change: &mut impl FnMut(&mut Expr)) {
        self.parts.iter_mut().for_each(|part| part.rewrite(change));
        change(self);
    }
}
