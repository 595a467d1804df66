//! The implicit conversions that make an expression fit its position (SLS 6.26).

use super::{Mode, Open, fold, is_pure, path_type};
use crate::build;
use crate::context::Cx;
use crate::implicits::Wanted;
use crate::later::Interface;
use scalade_syntax::{Constant, names};
use scalade_types::tree::{Kind, Stat, Tree};
use scalade_types::{Flags, Primitive, Sym, Ty, TyKind, clone_symbols, defs};

impl Cx {
    pub fn adapt(self, open: Open, mode: Mode, expected: Ty) -> Open {
        let (tree, ty) = (&open.tree, open.tree.ty);
        let is_callee = mode.contains(Mode::FUNCTION);
        match ty.kind() {
            TyKind::Error => open.tree.into(),
            TyKind::None if is_callee => open,
            TyKind::None => self.adapt(self.resolve_as_value(&open, mode, expected), mode, expected),
            _ if mode.contains(Mode::TARGET) => open,
            TyKind::Nullary(result) | TyKind::ByName(result) => {
                self.adapt(open.with(fold::fold(tree.with_type(result))), mode, expected)
            }
            TyKind::Poly(..) if mode.contains(Mode::TYPE_ARGUMENTS) => open,
            TyKind::Poly(params, result) => {
                let fresh = clone_symbols(params, |info| info);
                let args = Ty::list(&Sym::constructor_types(&fresh));
                let applied =
                    Tree::new(Kind::TypeApply(tree.clone(), args), result.substitute(params, args), tree.span);
                self.adapt(Open { tree: applied, params: Sym::list(&[open.params, &fresh].concat()) }, mode, expected)
            }
            TyKind::Method(..) if is_callee => open,
            TyKind::Method(..) if ty.is_implicit_method() => self.supply_implicits(open, mode, expected),
            TyKind::Method(params, _, result) => {
                let is_constructor = called(tree).is_constructor();
                if !is_constructor && (expected.as_function().is_some() || expected == Ty::ERROR) {
                    self.adapt(self.eta_expand(open, expected), mode, expected)
                } else if let Some(interface) = Interface::of(expected).filter(|_| self.later && !params.is_empty()) {
                    self.adapt(self.eta_expand(open, interface.function_type()), mode, expected)
                } else if params.is_empty() {
                    self.adapt(open.with(build::call(tree, Vec::new(), result, tree.span)), mode, expected)
                } else if called(tree).is(Flags::IMPLICIT) && !is_constructor {
                    self.adapt(self.eta_expand(open, expected), mode, expected)
                } else {
                    let hint = if is_constructor { "" } else { "; write `_` after it to use it as a function" };
                    self.fail(tree.span, format!("missing arguments for {}{hint}", called(tree))).into()
                }
            }
            _ if is_callee => self.insert_apply(open, mode),
            _ => self.adapt_value(open, mode, expected),
        }
    }

    fn insert_apply(self, open: Open, mode: Mode) -> Open {
        let span = open.tree.span;
        let receiver = self.adapt_value(open, Mode::RECEIVER, Ty::WILDCARD);
        match self.try_select(receiver, names::APPLY, span) {
            Ok(apply)
                if apply.tree.ty.exists()
                    && apply.tree.ty.as_value().widen() == apply_receiver(&apply.tree).widen()
                    && !apply.is_error() =>
            {
                self.fail(span, "`apply` gives a value that would need `apply` again, without end").into()
            }
            Ok(apply) => self.adapt(apply, mode, Ty::WILDCARD),
            Err(tree) if let Some(call) = self.dynamic(&tree, "applyDynamic", names::APPLY, span) => {
                self.typed_in(call, mode, Ty::WILDCARD)
            }
            Err(tree) if tree.ty.is_erroneous() => build::error_tree(span).into(),
            Err(tree) => {
                let what = if mode.contains(Mode::TYPE_ARGUMENTS) { "type arguments" } else { "arguments" };
                let subject = tree.symbol().existing().map_or("an expression".into(), |sym| sym.to_string());
                self.fail(span, format!("{subject} of type `{}` takes no {what}", tree.ty.widen())).into()
            }
        }
    }

    fn supply_implicits(self, open: Open, mode: Mode, expected: Ty) -> Open {
        let supply = |cx: Cx, hint: Ty| {
            let applied = cx.apply_implicit_arguments(cx.infer_before_implicits(open.clone(), hint));
            cx.adapt(applied, mode, expected)
        };
        if expected == Ty::WILDCARD || open.params.is_empty() || self.searches.is_some() {
            return supply(self, expected);
        }
        // The result may only be meant to reach the expected type through a conversion.
        self.attempt(|cx| supply(cx, expected))
            .unwrap_or_else(|first| self.attempt(|cx| supply(cx, Ty::WILDCARD)).unwrap_or_else(|_| first.accept(self)))
    }

    fn adapt_value(self, open: Open, mode: Mode, expected: Ty) -> Open {
        if !open.params.is_empty() && !mode.contains(Mode::OPEN) {
            return self.adapt_value(self.instantiate(open, expected).into(), mode, expected);
        }
        let tree = self.as_value(&open.tree, mode);
        if expected == Ty::WILDCARD || tree.ty.conforms(expected) {
            return open.with(tree);
        }
        if !open.params.is_empty() {
            return self.adapt_value(open, mode - Mode::OPEN, expected);
        }
        if let Some(path) = path_type(&tree).filter(|path| path.conforms(expected)) {
            return tree.with_type(path).into();
        }
        self.convert(tree, expected).into()
    }

    /// Gives a path its singleton type where that matters, puts in constants, and opens existential types.
    fn as_value(self, tree: &Tree, mode: Mode) -> Tree {
        let sym = tree.symbol();
        if mode.contains(Mode::QUALIFIER)
            && let Some(path) = path_type(tree)
        {
            return if matches!(tree.kind, Kind::Super(..)) || matches!(tree.ty.kind(), TyKind::Constant(_)) {
                fold::inline(tree)
            } else {
                tree.with_type(path)
            };
        }
        match tree.ty.kind() {
            _ if sym.is_package() || sym.is_module() && sym.is(Flags::JAVA) => self.fail(
                tree.span,
                format!(
                    "{} `{}` is not a value",
                    if sym.is_package() { "package" } else { "the Java class" },
                    sym.name()
                ),
            ),
            TyKind::Constant(_) if is_pure(tree) => fold::inline(tree),
            TyKind::This(class) if matches!(tree.kind, Kind::This(_)) && !class.is_module_class() => {
                tree.with_type(class.self_type())
            }
            _ => tree.with_type(tree.ty.skolemize()),
        }
    }

    /// SLS 6.26.1 and 7.3.
    fn convert(self, tree: Tree, expected: Ty) -> Tree {
        let span = tree.span;
        let wanted = expected.primitive().filter(|_| !expected.is_singleton());
        if wanted == Some(Primitive::Unit) {
            return Tree::new(
                Kind::Block(vec![Stat::Expr(tree)], build::literal(Constant::Unit, span)),
                defs().unit,
                span,
            );
        }
        if let (Some(own), Some(wanted)) = (tree.ty.numeric(), wanted) {
            if let Kind::Literal(value) = tree.kind
                && let Some(converted) = fold::convert_implicitly(value, wanted)
            {
                return build::literal(converted, span);
            }
            if own.widens_to(wanted) {
                let conversion = own
                    .class()
                    .first_decl(format!("to{}", wanted.name()).as_str().into(), scalade_types::Namespace::Term);
                return Tree::new(Kind::Select(tree, conversion), wanted.ty(), span);
            }
        }
        if !tree.ty.is_erroneous()
            && !expected.is_erroneous()
            && let Some(converted) = self.view(&tree, Wanted::Type(expected))
        {
            return converted.tree;
        }
        self.implement(&tree, expected)
            .or_else(|| self.as_serializable(&tree, expected))
            .unwrap_or_else(|| self.mismatch(span, tree.ty, expected))
    }
}

fn apply_receiver(tree: &Tree) -> Ty {
    if let Kind::Select(qualifier, _) = &tree.kind { qualifier.ty } else { Ty::NONE }
}

/// The method that a partial call calls.
pub fn called(tree: &Tree) -> Sym {
    match &tree.kind {
        Kind::Block(_, inner) | Kind::Apply(inner, _) | Kind::TypeApply(inner, _) => called(inner),
        _ => tree.symbol(),
    }
}
