//! Short ways to make the trees that sugar stands for.

use super::Parser;
use crate::ast::*;
use crate::{Constant, Name, Span, keep, keep_all, names};

/// The most elements of a tuple, and parameters of a function.
pub const MAX_ARITY: usize = 22;

impl Expr {
    pub(super) fn literal(value: Constant, span: Span) -> Expr {
        Expr { kind: ExprKind::Literal(value), span }
    }

    pub(super) fn ident(name: Name, span: Span) -> Expr {
        Expr { kind: ExprKind::Ident(name), span }
    }

    /// `_root_.scala.a.b`.
    pub(super) fn library(path: &[&str], span: Span) -> Expr {
        let scala = Expr::ident(names::ROOT, span).select(names::SCALA, span);
        path.iter().fold(scala, |prefix, &name| prefix.select(Name::new(name), span))
    }

    pub(super) fn select(self, name: Name, span: Span) -> Expr {
        Expr { kind: ExprKind::Select(keep(self), name), span }
    }

    pub(super) fn apply(self, args: impl IntoIterator<Item = Expr>, span: Span) -> Expr {
        Expr { kind: ExprKind::Apply(keep(self), keep_all(args)), span }
    }

    pub(super) fn construct(ty: Type, args: impl IntoIterator<Item = Expr>, span: Span) -> Expr {
        Expr { kind: ExprKind::New(keep(Parent { ty: keep(ty), args: keep_all([keep_all(args)]), span })), span }
    }

    pub(super) fn block(stats: impl IntoIterator<Item = Stat>, result: Expr, span: Span) -> Expr {
        Expr { kind: ExprKind::Block(keep_all(stats), keep(result)), span }
    }

    pub(super) fn function(params: impl IntoIterator<Item = ValDef>, body: Expr, span: Span) -> Expr {
        Expr { kind: ExprKind::Function(keep_all(params), keep(body)), span }
    }

    /// Keeps an assignment from being taken for a named argument.
    pub(super) fn sealed(self) -> Expr {
        if matches!(self.kind, ExprKind::Assign(..)) { Expr::block([], self, self.span) } else { self }
    }

    /// `(self: @unchecked) match { case pattern => body }`.
    pub(super) fn destructure(self, pattern: Pattern, body: Expr) -> Expr {
        let span = pattern.span;
        let unchecked = Parent { ty: keep(Type::library(&[], "unchecked", span)), args: &[], span };
        let scrutinee = Expr { kind: ExprKind::Annotated(keep(self), keep(unchecked)), span: self.span };
        let case = Case { pattern, guard: None, body: keep(body), span };
        Expr { kind: ExprKind::Match(keep(scrutinee), keep_all([case])), span }
    }
}

impl Type {
    pub(super) fn ident(name: Name, span: Span) -> Type {
        Type { kind: TypeKind::Ident(name), span }
    }

    pub(super) fn library(package: &[&str], name: &str, span: Span) -> Type {
        Type { kind: TypeKind::Select(keep(Expr::library(package, span)), Name::new(name)), span }
    }

    pub(super) fn apply(self, args: impl IntoIterator<Item = Type>, span: Span) -> Type {
        Type { kind: TypeKind::Apply(keep(self), keep_all(args)), span }
    }
}

impl Pattern {
    pub(super) fn wildcard(span: Span) -> Pattern {
        Pattern { kind: PatternKind::Wildcard, span }
    }

    pub(super) fn bind(self, name: Name, span: Span) -> Pattern {
        Pattern { kind: PatternKind::Bind(name, keep(self)), span }
    }

    pub(super) fn value(expr: Expr) -> Pattern {
        Pattern { kind: PatternKind::Value(keep(expr)), span: expr.span }
    }
}

impl ValDef {
    pub(super) fn plain(flags: Mods, name: Name, rhs: Option<Expr>, span: Span) -> ValDef {
        ValDef { mods: Modifiers { flags, ..Modifiers::default() }, name, ty: None, rhs: rhs.map(keep), span }
    }

    pub(super) fn stat(self) -> Stat {
        Stat::Val(keep(self))
    }
}

impl Parser {
    pub(super) fn tuple_name(&mut self, length: usize, span: Span) -> String {
        if length > MAX_ARITY {
            self.error(span, format!("a tuple has at most {MAX_ARITY} elements, but this one has {length}"));
        }
        format!("Tuple{length}")
    }

    /// `()`, the only item, or a tuple.
    pub(super) fn tuple(&mut self, items: &[Expr], span: Span) -> Expr {
        match items {
            [] => Expr::literal(Constant::Unit, span),
            [only] => only.sealed(),
            _ => Expr::library(&[&self.tuple_name(items.len(), span)], span)
                .apply(items.iter().map(|e| e.sealed()), span),
        }
    }

    pub(super) fn tuple_pattern(&mut self, items: List<Pattern>, span: Span) -> Pattern {
        match items {
            [] => Pattern::value(Expr::literal(Constant::Unit, span)),
            [only] => *only,
            _ => {
                let companion = Expr::library(&[&self.tuple_name(items.len(), span)], span);
                self.apply_pattern(companion, items, span)
            }
        }
    }

    pub(super) fn function_type(&mut self, params: &[Type], result: Type, span: Span) -> Type {
        if params.len() > MAX_ARITY {
            self.error(span, format!("a function has at most {MAX_ARITY} parameters"));
        }
        Type::library(&[], &format!("Function{}", params.len()), span)
            .apply(params.iter().copied().chain([result]), span)
    }
}
