//! Later collections have no `CanBuildFrom`, so calls are written as if that parameter and its type were not there.
//!
//! ```text
//! xs.map(f)(0)         =>   xs.map(f)(builder).apply(0)
//! xs.map[Long](f)      =>   xs.map[Long, That](f), with `That` inferred
//! ```

use crate::context::Cx;
use crate::expr::{Mode, Open};
use scalade_syntax::Span;
use scalade_syntax::ast::Expr;
use scalade_types::tree::{Kind, Tree};
use scalade_types::{Sym, Ty, TyKind, Tys, clone_symbols, defs};

/// The builder that a method takes as its only implicit parameter.
fn builder_of(ty: Ty) -> Option<Ty> {
    match ty.kind() {
        TyKind::Method(_, &[only], _) if ty.is_implicit_method() => {
            (only.type_symbol() == defs().class("scala.collection.generic.CanBuildFrom")).then_some(only)
        }
        TyKind::Method(_, _, result) | TyKind::Poly(_, result) => builder_of(result),
        _ => None,
    }
}

impl Cx {
    /// Applies the result of a call that still lacks its builder.
    pub fn apply_after_builder(self, callee: &Open, args: &'static [Expr], expected: Ty, span: Span) -> Option<Open> {
        if !self.later || !callee.tree.ty.is_implicit_method() {
            return None;
        }
        builder_of(callee.tree.ty)?;
        self.attempt(|cx| cx.strict().apply(callee.clone(), args, expected, span)).ok().or_else(|| {
            let result = self.finish(callee.clone(), Ty::WILDCARD);
            Some(self.apply(self.adapt(result.into(), Mode::CALLEE, Ty::WILDCARD), args, expected, span))
        })
    }

    /// Applies a method to all its type arguments but the last, which its builder decides.
    pub fn apply_to_element_types(self, callee: &Open, args: Tys, span: Span) -> Option<Open> {
        let TyKind::Poly(params @ [given @ .., built], _) = callee.tree.ty.kind() else { return None };
        let is_built = builder_of(callee.tree.ty)?.type_args().last() == Some(&built.constructor_type());
        if !self.later || !is_built || given.len() != args.len() {
            return None;
        }
        self.check_bounds(given, args, span, false);
        let open = clone_symbols(&params[args.len()..], |info| info.substitute(given, args));
        let all = Ty::list(&[args, &Sym::constructor_types(&open)].concat());
        let tree = Tree::new(Kind::TypeApply(callee.tree.clone(), all), callee.tree.ty.apply(all), span);
        Some(Open { tree, params: Sym::list(&[callee.params, &open].concat()) })
    }
}
