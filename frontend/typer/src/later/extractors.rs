//! Partial functions as extractors, extractors whose result is no `Option`, and type patterns that a `ClassTag` checks.

use crate::build;
use crate::context::Cx;
use scalade_syntax::ast::{Expr, ExprKind};
use scalade_syntax::{Name, Span, names};
use scalade_types::tree::Tree;
use scalade_types::{Sym, Ty, defs};

fn selectors(ty: Ty) -> Vec<Name> {
    (1..=22).map(|number| Name::new(&format!("_{number}"))).take_while(|&name| ty.term_member(name).exists()).collect()
}

impl Cx {
    /// The object of a pattern, under the view that gives it an `unapply` if it needs that.
    pub fn as_extractor(self, object: Tree) -> Tree {
        let has = |name: Name| object.ty.term_member(name).exists();
        if !self.later || has(names::UNAPPLY) || has(names::UNAPPLY_SEQ) {
            return object;
        }
        self.later_view(&object, names::UNAPPLY).map_or(object, |converted| self.finish(converted, Ty::WILDCARD))
    }

    /// The `Option` that stands for a result with `isEmpty` and `get`, for a pattern of `count` parts:
    /// `{ val r = call; if (r.isEmpty) None else { val v = r.get; Some((v._1, v._2)) } }`. An array may stand for a sequence.
    pub fn as_option(self, call: &Tree, count: usize, is_sequence: bool, span: Span) -> Option<Tree> {
        let has = |name: &str| call.ty.term_member(name.into()).exists();
        if !self.later || !has("isEmpty") || !has("get") {
            return None;
        }
        let module = |module: Sym| self.splice(build::static_module(module, span));
        let (mut stats, mut inner) = (Vec::new(), Vec::new());
        let result = self.splice(self.hoist(call, &mut stats));
        let value = self.hoist(&self.typed(build::select(result, "get", span), Ty::WILDCARD), &mut inner);
        let is_elements = is_sequence && value.ty.widen().as_array().is_some();
        let (fields, value) = (selectors(value.ty), self.splice(value));
        let content = if count > 1 && fields.len() > 1 {
            let parts = fields.iter().map(|&field| *build::select(value, field, span));
            build::apply(module(defs().tuple_class(fields.len()).companion_module()), parts, span)
        } else if is_elements {
            build::select(value, "toSeq", span)
        } else {
            value
        };
        let some = self.typed(build::apply(module(defs().module("scala.Some")), [*content], span), Ty::WILDCARD);
        let option = some.ty.base_type(defs().class("scala.Option"));
        let (test, none) = (build::select(result, "isEmpty", span), module(defs().module("scala.None")));
        let choice: &Expr = build::expr(ExprKind::If(test, none, Some(self.splice(build::block(inner, some)))), span);
        Some(build::block(stats, self.typed(choice, option)))
    }

    /// The tag in scope for an abstract type, with which a pattern can test for it.
    pub fn class_tag_for(self, ty: Ty, span: Span) -> Option<Tree> {
        let tag = defs().class("scala.reflect.ClassTag").existing()?;
        let is_abstract = self.later && ty.type_symbol().is_abstract_type();
        let found = is_abstract.then(|| self.quietly(|cx| cx.find_value(tag.of(&[ty]), span)))?;
        // One that is made from a manifest does not count, since Scala 2.8 leaves that pattern unchecked.
        found.filter(|found| found.symbol().owner() != tag.linked_class())
    }
}
