//! Scala types in Java's generics (JVMS 4.7.9.1).
//!
//! A signature must erase to its descriptor, so whatever Java cannot say, or would erase otherwise, is written erased.

use crate::erasure::{Erasure, has_outer};
use crate::{known, names};
use scalade_ir::{self as ir, Detail};
use scalade_types::{Flags, Sym, Ty, TyKind, defs};

pub struct GenericSignature<'a> {
    erasure: &'a Erasure,
    /// The type parameters that Java sees here.
    scope: Vec<Sym>,
    text: String,
    /// Whether the text says more than a descriptor.
    is_generic: bool,
}

impl<'a> GenericSignature<'a> {
    fn inside(class: Sym, erasure: &'a Erasure) -> Self {
        let classes = std::iter::successors(Some(class), |&class| {
            (has_outer(class) && !class.is_module_class() && !class.is_trait()).then(|| class.owner())
        });
        let mut signature = GenericSignature { erasure, scope: Vec::new(), text: String::new(), is_generic: false };
        classes.collect::<Vec<_>>().into_iter().rev().for_each(|class| signature.bring_into_scope(class.type_params()));
        signature
    }

    fn bring_into_scope(&mut self, params: &[Sym]) {
        self.scope.retain(|outer| params.iter().all(|param| param.name() != outer.name()));
        self.scope.extend(params);
    }

    fn finish(self) -> Option<Detail> {
        self.is_generic.then(|| Detail::GenericSignature(self.text.into()))
    }

    pub fn of_class(class: Sym, header: &ir::Class, erasure: &'a Erasure) -> Option<Detail> {
        let mut signature = GenericSignature::inside(class, erasure);
        signature.type_params(class.type_params());
        let superclass = header.superclass.filter(|_| !class.is_trait()).map_or_else(known::object, ir::Ty::Class);
        for parent in std::iter::once(superclass).chain(header.interfaces.iter().copied().map(ir::Ty::Class)) {
            let base = erasure.symbol(parent).map_or(Ty::NONE, |parent| class.own_type().base_type(parent));
            signature.ty(if matches!(base.kind(), TyKind::Existential(..)) { Ty::NONE } else { base }, parent);
        }
        signature.finish()
    }

    pub fn of_field(member: Sym, erasure: &'a Erasure) -> Option<Detail> {
        let mut signature = GenericSignature::inside(member.owner(), erasure);
        signature.ty(member.info(), erasure.field(member).ty);
        signature.finish()
    }

    /// Also of the getter of a value.
    pub fn of_method(member: Sym, erasure: &'a Erasure) -> Option<Detail> {
        let (mut signature, erased) = (GenericSignature::inside(member.owner(), erasure), erasure.signature(member));
        let (mut ty, mut params) = (member.info(), Vec::new());
        if let TyKind::Poly(type_params, result) = ty.kind() {
            signature.bring_into_scope(type_params);
            signature.type_params(type_params);
            ty = result;
        }
        while let TyKind::Method(_, types, result) = ty.kind() {
            params.extend_from_slice(types);
            ty = result;
        }
        signature.text.push('(');
        // Only the descriptor lists a constructor's outer instance.
        for (&param, &erased) in params.iter().zip(erased.params.get(erased.params.len().checked_sub(params.len())?..)?)
        {
            signature.ty(param, erased);
        }
        signature.text.push(')');
        signature.ty(ty.final_result(), erased.result);
        signature.finish()
    }

    fn type_params(&mut self, params: &[Sym]) {
        if params.is_empty() {
            return;
        }
        self.is_generic = true;
        self.text.push('<');
        for param in params {
            let (erased, mut upper) = (self.bound(*param), param.info().declared_bounds().1);
            if !param.type_params().is_empty() {
                upper = Ty::NONE;
            }
            let is_interface =
                !upper.type_symbol().is_abstract_type() && self.erasure.symbol(erased).is_some_and(Sym::is_trait);
            self.text.extend([names::encode(param.name()).as_str(), if is_interface { "::" } else { ":" }]);
            self.ty(upper, erased);
        }
        self.text.push('>');
    }

    /// What a type parameter erases to in Java, where a bound is always a class.
    fn bound(&self, param: Sym) -> ir::Ty {
        let erased = param.type_params().is_empty().then(|| self.erasure.value(param.constructor_type()));
        erased.filter(|erased| matches!(erased, ir::Ty::Class(_))).unwrap_or_else(known::object)
    }

    fn ty(&mut self, ty: Ty, erased: ir::Ty) {
        let ty = match ty.kind() {
            TyKind::ByName(result) => defs().function(&[], result),
            _ => ty.as_value().widen_dealias(),
        };
        let (bound, ty): (&[Sym], Ty) = match ty.kind() {
            TyKind::Existential(bound, inner) => (bound, inner.widen_dealias()),
            _ => (&[], ty),
        };
        match (ty.kind(), erased) {
            (TyKind::Ref(_, param, []), _) if self.scope.contains(&param) && self.bound(param) == erased => {
                self.is_generic = true;
                self.text.extend(["T", &names::encode(param.name()), ";"]);
            }
            (TyKind::Ref(_, class, _), ir::Ty::Class(_)) if class.is_class() && self.erasure.class(class) == erased => {
                self.class(ty, bound);
                self.text.push(';');
            }
            _ if let Some(element) = erased.element() => {
                self.text.push('[');
                self.ty(ty.as_array().unwrap_or(Ty::NONE), element);
            }
            _ => erased.write_descriptor(&mut self.text),
        }
    }

    /// A class type without its closing semicolon. `bound` holds the types that become wildcards.
    fn class(&mut self, ty: Ty, bound: &[Sym]) {
        let TyKind::Ref(prefix, class, args) = ty.kind() else { return };
        let (name, owner) = (self.erasure.class_name(class), class.owner());
        // A type constructor is written raw, and a raw class has no type arguments on its outer class either.
        let is_raw = args.len() != class.type_params().len();
        let is_inner = has_outer(class) && !class.is(Flags::MODULE | Flags::TRAIT) && !owner.type_params().is_empty();
        let outer = if is_inner && !is_raw { prefix.base_type(owner) } else { Ty::NONE };
        match outer.kind() {
            TyKind::Ref(..)
                if let Some(own) = name.strip_prefix(self.erasure.stem(owner)).and_then(|own| own.get(1..)) =>
            {
                self.class(outer, bound);
                self.text.extend([".", own]);
            }
            _ => self.text.extend(["L", &name]),
        }
        if !args.is_empty() {
            self.is_generic = true;
            self.text.push('<');
            args.iter().for_each(|&arg| self.argument(arg, bound));
            self.text.push('>');
        }
    }

    fn argument(&mut self, mut ty: Ty, bound: &[Sym]) {
        if let TyKind::Ref(_, unknown, []) = ty.kind()
            && bound.contains(&unknown)
        {
            let (lower, upper) = unknown.info().declared_bounds();
            let (mark, limit) =
                if upper == defs().any || upper == defs().any_ref { ('-', lower) } else { ('+', upper) };
            if limit.is_nothing() || limit == defs().null || limit.mentions_any(bound) || limit.is_higher_kinded() {
                return self.text.push('*');
            }
            self.text.push(mark);
            ty = limit;
        }
        let erased = match ty.dealias().kind() {
            TyKind::Ref(_, param, []) if self.scope.contains(&param) => self.bound(param),
            TyKind::Ref(_, class, []) if class.is_class() && ty.is_higher_kinded() => self.erasure.class(class),
            _ if ty.is_higher_kinded() => known::object(),
            _ => Some(self.erasure.value(ty)).filter(|erased| erased.is_reference()).unwrap_or_else(known::object),
        };
        self.ty(ty, erased);
    }
}
