//! The manifests that the compiler makes where none is in scope (SLS 7.5).

use super::search::Found;
use crate::build;
use crate::context::Cx;
use crate::infer::Solution;
use scalade_syntax::Span;
use scalade_types::tree::{Kind, Tree};
use scalade_types::{Flags, Syms, Ty, TyKind, TypeVar, defs};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Sort {
    Full,
    Class,
    Optional,
}

impl Sort {
    fn class_name(self) -> &'static str {
        match self {
            Sort::Full => "scala.reflect.Manifest",
            Sort::Class => "scala.reflect.ClassManifest",
            Sort::Optional => "scala.reflect.OptManifest",
        }
    }
}

impl Cx {
    pub(super) fn manifest(self, wanted: Ty, open: Syms, span: Span) -> Option<Found> {
        let TyKind::Ref(_, class, &[of]) = wanted.dealias().kind() else { return None };
        if class == defs().class("scala.ValueOf") && of.is_singleton() {
            let value = if let TyKind::Constant(value) = of.kind() {
                build::literal(value, span)
            } else {
                build::path(of, span)?
            };
            let args = scalade_syntax::keep_all([self.splice_all([value])]);
            let made = self.construct(wanted.dealias(), Kind::New, args, Ty::WILDCARD, span);
            return Some(Found { value: made, solution: None });
        }
        let sort = [Sort::Full, Sort::Class, Sort::Optional]
            .into_iter()
            .find(|sort| defs().class(sort.class_name()) == class)?;
        let (vars, _) = TypeVar::fresh_for(open);
        vars.iter().for_each(|var| var.set_instance(Some(defs().nothing)));
        let solution = Solution::new(&vars, |param| of.mentions(param));
        let made = self.attempt(|cx| cx.make_manifest(solution.apply(of), sort, span)).ok().flatten();
        let nothing =
            || (sort == Sort::Optional).then(|| build::static_module(defs().module("scala.reflect.NoManifest"), span));
        let tree = made.or_else(nothing)?.with_type(solution.apply(wanted));
        Some(Found { value: tree.into(), solution: Some(solution) })
    }

    fn make_manifest(self, of: Ty, sort: Sort, span: Span) -> Option<Tree> {
        let (d, ty) = (defs(), of.without_constant().dealias());
        let factory = if sort == Sort::Full { Sort::Full } else { Sort::Class };
        let member = |name: &str| {
            build::select(self.splice(build::static_module(d.module(factory.class_name()), span)), name, span)
        };
        let call = |name: &str, arg: Ty, args: Vec<Tree>| {
            Some(self.typed(
                build::apply(
                    build::type_apply(member(name), &[arg], span),
                    self.splice_all(args).iter().copied(),
                    span,
                ),
                Ty::WILDCARD,
            ))
        };
        let nested = |ty: Ty, sort: Sort| self.find_value(d.class(sort.class_name()).of(&[ty]), span);
        let argument = |ty: &Ty| nested(*ty, if sort == Sort::Full { Sort::Full } else { Sort::Optional });
        match ty.kind() {
            TyKind::This(_) | TyKind::Single(..) if sort == Sort::Full => {
                call("singleType", ty, vec![build::path(ty, span)?])
            }
            TyKind::This(_) | TyKind::Single(..) => nested(ty.widen(), factory),
            TyKind::Ref(_, class, _)
                if class.primitive().is_some() || [d.any, d.any_val, d.any_ref, d.nothing, d.null].contains(&ty) =>
            {
                Some(self.typed(member(class.name().as_str()), Ty::WILDCARD))
            }
            TyKind::Ref(_, class, &[element]) if class == d.array_class() => {
                call("arrayType", element, vec![nested(element, factory)?])
            }
            TyKind::Ref(prefix, class, args) if class.is_class() => {
                let applied = ty.apply(&vec![d.any; ty.type_params().len()]);
                let literal = Tree::new(Kind::ClassOf(applied), d.class("java.lang.Class").of(&[applied]), span);
                let outer = prefix.exists().then(|| argument(&prefix));
                let parts = outer.into_iter().chain([Some(literal)]).chain(args.iter().map(argument));
                call("classType", applied, parts.collect::<Option<_>>()?)
            }
            TyKind::Ref(_, sym, []) if sym.is(Flags::EXISTENTIAL | Flags::SKOLEM) && sort == Sort::Full => {
                let (lower, upper) = ty.lower_and_upper();
                let closed = |bound: Ty| if bound.mentions(sym) { d.any } else { bound };
                call("wildcardType", ty, vec![nested(closed(lower), sort)?, nested(closed(upper), sort)?])
            }
            TyKind::Existential(_, inner) => nested(inner, factory),
            TyKind::Refined([only], _) => nested(*only, factory),
            TyKind::Refined(parents, _) if sort == Sort::Full => {
                call("intersectionType", ty, parents.iter().map(argument).collect::<Option<_>>()?)
            }
            TyKind::Refined(..) => nested(ty.erased().class_symbol().existing()?.constructor_type(), factory),
            _ => None,
        }
    }
}
