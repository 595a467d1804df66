//! Making instances (SLS 6.10), and calling constructors.

use super::{Mode, Open};
use crate::build;
use crate::context::Cx;
use scalade_syntax::Span;
use scalade_syntax::ast::{self, Expr};
use scalade_types::tree::{Kind, Tree};
use scalade_types::{Flags, Sym, Ty, TyKind, clone_symbols, defs};

impl Cx {
    pub(super) fn typed_new(self, parent: &'static ast::Parent, expected: Ty, span: Span) -> Open {
        let ty = self.typed_constructor(parent.ty);
        let class = ty.type_symbol();

        let problem = match ty.dealias().kind() {
            _ if ty.is_erroneous() => return build::error_tree(span).into(),
            _ if class == defs().array_class() => return self.new_array(ty, parent, expected, span),
            TyKind::Ref(..) | TyKind::Poly(..) if class.is_class() && class.is(Flags::ABSTRACT) => {
                format!("{class} is abstract, so it cannot be instantiated")
            }
            TyKind::Ref(prefix, ..) if class.is_class() && !prefix.is_stable() => {
                format!("`{ty}` cannot be instantiated, since `{prefix}` is not a path")
            }
            TyKind::Ref(..)
                if class.is_class() && !ty.is_higher_kinded() && !self.meets_self_type(ty.dealias(), class) =>
            {
                format!(
                    "{class} cannot be instantiated, since it does not conform to its self type `{}`",
                    class.self_type()
                )
            }
            TyKind::Ref(..) | TyKind::Poly(..) if class.is_class() => {
                return self.construct(ty, Kind::New, parent.args, expected, span);
            }
            _ => format!("a class is required, but `{ty}` is not one"),
        };
        self.fail(span, problem).into()
    }

    fn meets_self_type(self, ty: Ty, class: Sym) -> bool {
        !class.self_value().exists() || ty.conforms(class.self_type().as_seen_from(ty, class))
    }

    /// The constructors of the class type `ty`, with its type arguments undetermined if it lacks them.
    pub(super) fn constructor_of(self, ty: Ty, instance: Kind, span: Span) -> Open {
        let own = ty.type_params();
        let fresh: Vec<Sym> = clone_symbols(own, |info| info.as_seen_from(ty.prefix(), own[0].owner().owner()));
        let ty = ty.apply(&Sym::constructor_types(&fresh)).dealias();
        let is_super = matches!(instance, Kind::Super(..));
        let instance = Tree::new(instance, ty, span);
        let found = ty.type_symbol().constructors();
        if found.is_empty() {
            self.error(span, format!("{} has no constructor that can be called", ty.type_symbol()));
        }
        let callee = match self.accessible(found, ty, is_super, span)[..] {
            [] => build::error_tree(span),
            [only] => self.reference(Some(instance), only, span),
            ref several => Tree::new(Kind::Overloaded(Some(instance), Sym::list(several)), Ty::NONE, span),
        };
        Open { tree: callee, params: Sym::list(&fresh) }
    }

    pub fn construct(
        self,
        ty: Ty,
        instance: Kind,
        lists: &'static [&'static [Expr]],
        expected: Ty,
        span: Span,
    ) -> Open {
        let lists = if lists.is_empty() { &[&[][..]] } else { lists };
        lists.iter().enumerate().fold(self.constructor_of(ty, instance, span), |callee, (index, args)| {
            let callee = self.adapt(callee, Mode::CALLEE, Ty::WILDCARD);
            let is_last = index + 1 == lists.len();
            // `new C(x)` may pass the implicit list of a class that has no other.
            let callee = match callee.tree.ty.kind() {
                TyKind::Method([], _, rest) if index == 0 && !args.is_empty() && rest.is_implicit_method() => {
                    callee.with(build::call(&callee.tree, Vec::new(), rest, span))
                }
                _ => callee,
            };
            self.apply(callee, args, if is_last { expected } else { Ty::WILDCARD }, span)
        })
    }

    pub(super) fn typed_self_init(self, span: Span) -> Open {
        let class = self.owner.enclosing_class();
        self.select_among(build::this(class, span), class.constructors(), span).into()
    }

    /// Only a manifest can make an array whose element type is abstract.
    fn new_array(self, ty: Ty, parent: &'static ast::Parent, expected: Ty, span: Span) -> Open {
        if let ([dimensions @ [_, _, ..]], Some(mut element)) = (parent.args, ty.as_array()) {
            for _ in 1..dimensions.len() {
                let Some(inner) = element.as_array() else {
                    return self.fail(span, format!("`{ty}` has fewer dimensions than are given")).into();
                };
                element = inner;
            }
            let factory =
                build::select(self.splice(build::static_module(defs().module("scala.Array"), span)), "ofDim", span);
            return self
                .typed(
                    build::apply(build::type_apply(factory, &[element], span), dimensions.iter().copied(), span),
                    expected,
                )
                .into();
        }
        let made = self.construct(ty, Kind::New, parent.args, expected, span);
        let made = if made.params.is_empty() { made.tree } else { self.instantiate(made, expected) };
        let (Kind::Apply(_, length), Some(element)) = (&made.kind, made.ty.as_array()) else { return made.into() };
        let core = std::iter::successors(Some(element), |ty| ty.as_array()).last().unwrap_or(element);
        if !core.type_symbol().is_abstract_type() {
            return made.into();
        }
        let Some(manifest) = self.find_value(defs().class("scala.reflect.ClassManifest").of(&[element]), span) else {
            return self
                .fail(
                    span,
                    format!("an array of `{element}` needs a `ClassManifest[{core}]`, and there is none in scope"),
                )
                .into();
        };
        let call = build::apply(
            build::select(self.splice(manifest), "newArray", span),
            [*self.splice(length[0].clone())],
            span,
        );
        self.typed(call, Ty::WILDCARD).into()
    }
}
