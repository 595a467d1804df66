//! Typed trees to erased trees, with a file for each construct.
//!
//! An expression is translated to the type that erasure naturally gives it, or straight to the one that its context
//! wants, so a generic value that is only passed on is neither unboxed nor cast.

mod array;
mod call;
mod case_class;
mod class;
mod closure;
mod constructor;
mod control;
mod equality;
mod expr;
mod lazy;
mod local;
mod member;
mod outer;
mod pattern;
mod primitive;
mod structural;
mod value_class;

pub use class::field_flags;
pub use expr::literal;

use crate::code::{Expr, Node, Var};
use crate::erasure::{Erasure, storable};
use crate::program::{ClassId, Method, Program, VarKind};
use crate::{known, names};
use rustc_hash::{FxHashMap, FxHashSet};
use scalade_ir as ir;
use scalade_syntax::{Diagnostic, Span};
use scalade_types::{Flags, Sym};

pub fn run(program: &mut Program, erasure: &Erasure) {
    for class in program.sources.clone() {
        Translator::new(program, erasure).class(&class);
    }
    scalade_syntax::focus::set(Span::NONE);
}

pub struct Translator<'a> {
    pub program: &'a mut Program,
    pub erasure: &'a Erasure,
    /// The classes of the source around the current code, innermost last.
    enclosing: Vec<Enclosing>,
    frames: Vec<Frame>,
    /// The constructor's own copies of members.
    parameters: FxHashMap<Sym, Var>,
    /// The bare fields that some code reads or writes.
    used_fields: FxHashSet<Sym>,
    /// The local definitions that have been translated. The guards of a partial function are met twice.
    defined: FxHashSet<Sym>,
    /// In the static form of a method of a value class: the class, and the value that `this` wraps.
    underlying: Option<(Sym, Var)>,
    /// Where errors that have no tree are reported.
    span: Span,
}

struct Enclosing {
    class: Sym,
    id: ClassId,
    phase: Phase,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    /// The early definitions and the super call.
    Prelude,
    Constructor,
    Members,
}

/// A method whose body is being translated.
struct Frame {
    /// The class in which the code will be.
    class: ClassId,
    /// What a `Return` calls it, or `Sym::NONE`.
    method: Sym,
    result: ir::Ty,
    /// The object that identifies one call to non-local returns.
    key: Option<Var>,
}

impl<'a> Translator<'a> {
    fn new(program: &'a mut Program, erasure: &'a Erasure) -> Self {
        Translator {
            program,
            erasure,
            enclosing: Vec::new(),
            frames: Vec::new(),
            parameters: FxHashMap::default(),
            used_fields: FxHashSet::default(),
            defined: FxHashSet::default(),
            underlying: None,
            span: Span::NONE,
        }
    }

    /// For a later pass that adds members to a class.
    pub fn within(program: &'a mut Program, erasure: &'a Erasure, id: ClassId) -> Self {
        let class = program.classes[id].sym;
        let enclosing = vec![Enclosing { class, id, phase: Phase::Members }];
        Translator { enclosing, span: class.span(), ..Translator::new(program, erasure) }
    }

    /// The innermost class of the source.
    fn host(&self) -> &Enclosing {
        self.enclosing.last().expect("all code is in a class")
    }

    pub fn receiver(&self, id: ClassId) -> Expr {
        self.get(self.program.classes[id].this)
    }

    fn get(&self, var: Var) -> Expr {
        self.program.vars.get(var)
    }

    /// The variable of a local value or parameter.
    fn variable(&mut self, sym: Sym) -> Var {
        if let Some(&var) = self.program.var_of.get(&sym) {
            return var;
        }
        let (ty, kind) = match () {
            _ if sym.is(Flags::LAZY) || sym.is_module() => (known::lazy_ref(), VarKind::Fixed),
            _ if !sym.is(Flags::MUTABLE) || sym.is(Flags::PARAM) => (self.erasure.value(sym.info()), VarKind::Fixed),
            _ if sym.annotation("scala.volatile").is_some() => (self.erasure.value(sym.info()), VarKind::Volatile),
            _ => (self.erasure.value(sym.info()), VarKind::Mutable),
        };
        let var = self.program.vars.add(names::encode(sym.name()).into(), ty, kind);
        self.program.var_of.insert(sym, var);
        var
    }

    /// Evaluates `value` once, into `steps` if need be, and gives a tree that may be copied.
    fn share(&mut self, value: Expr, steps: &mut Vec<Expr>) -> Expr {
        let is_mutable = matches!(value.node, Node::Get(var) if self.program.vars[var].is_mutable());
        if value.is_pure() && !is_mutable {
            return value;
        }
        let var = self.program.vars.temporary(storable(value.ty));
        steps.push(Expr::bind(var, self.erasure.adapt(value, self.program.vars[var].ty)));
        self.get(var)
    }

    /// What `body` makes of `value`, which is evaluated once and first.
    fn with_shared(&mut self, value: Expr, body: impl FnOnce(&mut Self, Expr) -> Expr) -> Expr {
        let mut steps = Vec::new();
        let shared = self.share(value, &mut steps);
        let result = body(self, shared);
        sequence(steps, result)
    }

    /// Translates the body of a method of class `id`.
    fn in_frame(&mut self, id: ClassId, method: Sym, result: ir::Ty, body: impl FnOnce(&mut Self) -> Expr) -> Expr {
        self.frames.push(Frame { class: id, method, result, key: None });
        let body = body(self);
        let body = self.erasure.adapt(body, result);
        match self.frames.pop().and_then(|frame| frame.key) {
            Some(key) => self.catch_returns(key, body, result),
            None => body,
        }
    }

    /// Adds a method that has no source. `body` gets its receiver, which is its first parameter if it is static, and
    /// the other parameters.
    pub fn define(
        &mut self,
        id: ClassId,
        signature: ir::Signature,
        flags: ir::Flags,
        body: impl FnOnce(&mut Self, Expr, Vec<Expr>) -> Expr,
    ) {
        let types = &signature.params[usize::from(flags.contains(ir::Flags::STATIC))..];
        let mut params = vec![self.program.classes[id].this];
        params.extend(types.iter().map(|&ty| self.program.vars.temporary(ty)));
        let (this, args) = (self.receiver(id), params[1..].iter().map(|&param| self.get(param)).collect());
        let body = self.in_frame(id, Sym::NONE, signature.result, |translator| body(translator, this, args));
        let line = self.program.classes[id].sym.span().line();
        self.program.classes[id].methods.push(Method::new(signature, flags, params, body.at(line)));
    }

    /// Reports an error, and gives a tree that fits anywhere.
    fn refuse(&mut self, span: Span, message: String) -> Expr {
        self.report(Diagnostic::error(span, message));
        Expr::leave(Node::Throw, Expr::zero(known::throwable()))
    }

    fn report(&mut self, diagnostic: Diagnostic) {
        if !self.program.diagnostics.contains(&diagnostic) {
            self.program.diagnostics.push(diagnostic);
        }
    }
}

fn sequence(mut steps: Vec<Expr>, result: Expr) -> Expr {
    if steps.is_empty() {
        return result;
    }
    steps.push(result);
    Expr::block(steps)
}
