//! Short ways to make the trees that sugar stands for.

use crate::ast::*;
use crate::{Constant, Name, Span, keep, keep_all, names};

impl Expr {
    pub(crate) fn literal(value: Constant, span: Span) -> Expr {
        Expr { kind: ExprKind::Literal(value), span }
    }

    pub(crate) fn ident(name: Name, span: Span) -> Expr {
        Expr { kind: ExprKind::Ident(name), span }
    }

    /// `_root_.scala.a.b`.
    pub(crate) fn library(path: &[&str], span: Span) -> Expr {
        let scala = Expr::ident(names::ROOT, span).select(names::SCALA, span);
        path.iter().fold(scala, |prefix, &name| prefix.select(Name::new(name), span))
    }

    pub(crate) fn select(self, name: Name, span: Span) -> Expr {
        Expr { kind: ExprKind::Select(keep(self), name), span }
    }

    pub(crate) fn apply(self, args: impl IntoIterator<Item = Expr>, span: Span) -> Expr {
        Expr { kind: ExprKind::Apply(keep(self), keep_all(args)), span }
    }

    pub(crate) fn construct(ty: Type, args: impl IntoIterator<Item = Expr>, span: Span) -> Expr {
        Expr { kind: ExprKind::New(keep(Parent { ty: keep(ty), args: keep_all([keep_all(args)]), span })), span }
    }

    pub(crate) fn block(stats: impl IntoIterator<Item = Stat>, result: Expr, span: Span) -> Expr {
        Expr { kind: ExprKind::Block(keep_all(stats), keep(result)), span }
    }

    pub(crate) fn function(params: impl IntoIterator<Item = ValDef>, body: Expr, span: Span) -> Expr {
        Expr { kind: ExprKind::Function(keep_all(params), keep(body)), span }
    }

    /// Keeps an assignment from being taken for a named argument.
    pub(crate) fn sealed(self) -> Expr {
        if matches!(self.kind, ExprKind::Assign(..)) { Expr::block([], self, self.span) } else { self }
    }

    /// `(self: @unchecked) match { case pattern => body }`.
    pub(crate) fn destructure(self, pattern: Pattern, body: Expr) -> Expr {
        let span = pattern.span;
        let unchecked = Parent { ty: keep(Type::library(&[], "unchecked", span)), args: &[], span };
        let scrutinee = Expr { kind: ExprKind::Annotated(keep(self), keep(unchecked)), span: self.span };
        let case = Case { pattern, guard: None, body: keep(body), span };
        Expr { kind: ExprKind::Match(keep(scrutinee), keep_all([case])), span }
    }
}

impl Type {
    pub(crate) fn ident(name: Name, span: Span) -> Type {
        Type { kind: TypeKind::Ident(name), span }
    }

    pub(crate) fn library(package: &[&str], name: &str, span: Span) -> Type {
        Type { kind: TypeKind::Select(keep(Expr::library(package, span)), Name::new(name)), span }
    }

    pub(crate) fn apply(self, args: impl IntoIterator<Item = Type>, span: Span) -> Type {
        Type { kind: TypeKind::Apply(keep(self), keep_all(args)), span }
    }
}

impl Pattern {
    pub(crate) fn wildcard(span: Span) -> Pattern {
        Pattern { kind: PatternKind::Wildcard, span }
    }

    pub(crate) fn bind(self, name: Name, span: Span) -> Pattern {
        Pattern { kind: PatternKind::Bind(name, keep(self)), span }
    }

    pub(crate) fn value(expr: Expr) -> Pattern {
        Pattern { kind: PatternKind::Value(keep(expr)), span: expr.span }
    }
}

impl ValDef {
    pub(crate) fn plain(flags: Mods, name: Name, rhs: Option<Expr>, span: Span) -> ValDef {
        ValDef { mods: Modifiers { flags, ..Modifiers::default() }, name, ty: None, rhs: rhs.map(keep), span }
    }

    pub(crate) fn stat(self) -> Stat {
        Stat::Val(keep(self))
    }
}

impl ClassDef {
    pub fn empty(mods: Modifiers, kind: ClassKind, name: Name, span: Span) -> ClassDef {
        let (type_params, params, early, parents, body) = Default::default();
        let constructor_mods = Modifiers::default();
        ClassDef { mods, kind, name, type_params, constructor_mods, params, early, parents, self_def: None, body, span }
    }
}
