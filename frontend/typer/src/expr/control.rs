//! Blocks, conditionals, loops, matches and jumps.

use super::{Mode, Open};
use crate::avoid::{self, Mark};
use crate::build;
use crate::context::Cx;
use scalade_syntax::ast::{self, Expr, ExprKind};
use scalade_syntax::{Constant, Span};
use scalade_types::tree::{Case, Kind, Tree};
use scalade_types::{Sym, Ty, defs, lub, weak_lub};

impl Cx {
    pub(super) fn typed_block(
        self,
        stats: &'static [ast::Stat],
        result: &'static Expr,
        mode: Mode,
        expected: Ty,
        span: Span,
    ) -> Open {
        let (inside, scope) = self.nested();
        let (entered, last) = inside.enter_stats(stats, scope);
        let stats = self.typed_stats(&entered);
        let result = last.typed_in(result, mode & Mode::OPEN, expected);
        let mut ty = result.tree.ty.without_constant();
        if !scope.is_empty() && !ty.is_closed() {
            let is_local = |sym: Sym| {
                let named = if sym.is_module_class() { sym.module() } else { sym };
                named.is_local() && scope.lookup(named.name(), named.namespace()).contains(&named)
            };
            let hidden = if self.is_orphan(ty) { Ty::ERROR } else { avoid::hide(ty, &is_local) };
            if hidden != ty {
                ty = if expected.has_wildcard() || hidden.conforms(expected) { hidden } else { expected };
                self.check_structural_type(ty, expected);
            }
        }
        result.with(Tree::new(Kind::Block(stats, result.tree.clone()), ty, span))
    }

    fn check_structural_type(self, ty: Ty, expected: Ty) {
        if ty.type_symbol().is_refinement() && expected.has_wildcard() {
            ty.type_symbol()
                .decls()
                .all()
                .into_iter()
                .for_each(|member| self.check_structural_member(member, member.span()));
        }
    }

    /// The type of a choice among `branches`, to which numbers among them are widened.
    fn join(self, branches: &mut [&mut Tree], expected: Ty) -> Ty {
        if !expected.has_wildcard() {
            return expected;
        }
        let types: Vec<Ty> = branches.iter().map(|branch| branch.ty.without_constant()).collect();
        let returning: Vec<Ty> = types.iter().copied().filter(|ty| !ty.is_nothing()).collect();
        let joined = if returning.len() == types.len() { weak_lub(&types) } else { lub(&types) };
        if joined.numeric().is_some() {
            branches.iter_mut().for_each(|branch| **branch = self.finish((**branch).clone().into(), joined));
        }
        joined
    }

    /// A branch, with the types that were opened in it closed again so that it can be joined with the others.
    fn typed_branch(self, expr: &'static Expr, expected: Ty) -> Tree {
        let mark = Mark::now();
        let tree = self.typed(expr, expected);
        tree.with_type(mark.pack(tree.ty))
    }

    pub(super) fn typed_if(
        self,
        condition: &'static Expr,
        then: &'static Expr,
        otherwise: Option<&'static Expr>,
        expected: Ty,
        span: Span,
    ) -> Tree {
        let condition = self.typed(condition, defs().boolean);
        let Some(otherwise) = otherwise else {
            return Tree::new(
                Kind::If(condition, self.typed(then, defs().unit), build::literal(Constant::Unit, span)),
                defs().unit,
                span,
            );
        };
        let (mut then, mut otherwise) = (self.typed_branch(then, expected), self.typed_branch(otherwise, expected));
        let ty = self.join(&mut [&mut then, &mut otherwise], expected);
        Tree::new(Kind::If(condition, then, otherwise), ty, span)
    }

    pub(super) fn typed_loop(
        self,
        condition: &'static Expr,
        body: &'static Expr,
        make: fn(Tree, Tree) -> Kind,
        span: Span,
    ) -> Tree {
        Tree::new(make(self.typed(condition, defs().boolean), self.typed(body, defs().unit)), defs().unit, span)
    }

    pub(super) fn typed_try(
        self,
        body: &'static Expr,
        cases: &'static [ast::Case],
        finalizer: Option<&'static Expr>,
        expected: Ty,
        span: Span,
    ) -> Tree {
        let mut body = self.typed_branch(body, expected);
        let mut cases = self.typed_cases(cases, defs().throwable(), expected);
        let mut branches: Vec<&mut Tree> =
            std::iter::once(&mut body).chain(cases.iter_mut().map(|case| &mut case.body)).collect();
        let ty = self.join(&mut branches, expected);
        Tree::new(Kind::Try(body, cases, finalizer.map(|finalizer| self.typed(finalizer, defs().unit))), ty, span)
    }

    pub(super) fn typed_throw(self, exception: &'static Expr, span: Span) -> Tree {
        Tree::new(Kind::Throw(self.typed(exception, defs().throwable())), defs().nothing, span)
    }

    pub(super) fn typed_return(self, value: Option<&'static Expr>, span: Span) -> Tree {
        let Some(scope) = self.typer.methods.borrow().get(&self.method).copied() else {
            return self.fail(span, "`return` is only allowed inside a method");
        };
        let Some(result) = scope.result else {
            return self.fail(span, format!("{} uses `return`, so it needs a result type", self.method));
        };
        let result = if self.method.is_constructor() { defs().unit } else { result };
        let value = self.typed(value.unwrap_or_else(|| build::expr(ExprKind::Literal(Constant::Unit), span)), result);
        Tree::new(Kind::Return(self.method, value), defs().nothing, span)
    }

    pub(super) fn typed_match(self, scrutinee: Tree, cases: &'static [ast::Case], expected: Ty, span: Span) -> Tree {
        let (cases, ty) = self.typed_alternatives(cases, scrutinee.ty.widen(), expected);
        Tree::new(Kind::Match(scrutinee, cases), ty, span)
    }

    pub(super) fn typed_alternatives(
        self,
        cases: &'static [ast::Case],
        scrutinee: Ty,
        expected: Ty,
    ) -> (Vec<Case>, Ty) {
        let mut cases = self.typed_cases(cases, scrutinee, expected);
        let ty = self.join(&mut cases.iter_mut().map(|case| &mut case.body).collect::<Vec<_>>(), expected);
        (cases, ty)
    }

    fn typed_cases(self, cases: &'static [ast::Case], scrutinee: Ty, expected: Ty) -> Vec<Case> {
        let typed = |case: &'static ast::Case| {
            let (mark, narrowed) = (Mark::now(), self.typer.narrowed.borrow().len());
            let (cx, scope) = self.nested();
            let pattern = cx.typed_pattern(&case.pattern, scrutinee, scope);
            let guard = case.guard.map(|guard| cx.typed(guard, defs().boolean));
            let body = cx.typed(case.body, expected);
            let is_bound = |sym: Sym| sym.is_term() && scope.lookup(sym.name(), sym.namespace()).contains(&sym);
            let mut ty = if expected.has_wildcard() { mark.pack(avoid::hide(body.ty, &is_bound)) } else { body.ty };
            if self.restore_bounds(narrowed) && !expected.has_wildcard() {
                ty = expected;
            }
            let body = if ty == body.ty { body } else { Tree::new(Kind::Typed(body.clone()), ty, body.span) };
            Case { pattern, guard, body }
        };
        cases.iter().map(typed).collect()
    }
}
