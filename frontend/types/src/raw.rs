//! Java's raw types, for class files and Java sources alike.

use crate::{Flags, Sym, SymKind, Ty, TyKind, clone_symbols, defs};
use scalade_syntax::{Span, names};

/// A generic class without arguments.
pub fn raw_type(class: Sym) -> Ty {
    let mut bound = Vec::new();
    let ty = raw(class, &mut bound);
    Ty::existential(&bound, ty)
}

/// A parent must be a class type, so the arguments of a raw one are their bounds.
pub fn as_parent(ty: Ty) -> Ty {
    let TyKind::Existential(bound, inner) = ty.kind() else { return ty };
    let upper = |sym: &Sym| Some(sym.info().declared_bounds().1).filter(|upper| !upper.mentions_any(bound));
    inner.substitute(bound, &bound.iter().map(|sym| upper(sym).unwrap_or(defs().any)).collect::<Vec<_>>())
}

/// The class with a new unknown type, added to `bound`, for each parameter of it and of its outer classes.
fn raw(class: Sym, bound: &mut Vec<Sym>) -> Ty {
    Ty::reference(raw_prefix(class, bound), class, &raw_args(class, bound))
}

pub fn raw_prefix(class: Sym, bound: &mut Vec<Sym>) -> Ty {
    match class.owner() {
        _ if class.is_static() => Ty::NONE,
        owner if owner.is_module_class() => Ty::single(raw_prefix(owner, bound), owner.module()),
        owner => raw(owner, bound),
    }
}

pub fn raw_args(class: Sym, bound: &mut Vec<Sym>) -> Vec<Ty> {
    let params = class.type_params();
    let unknowns = if params.iter().any(|param| param.is_completing()) {
        params.iter().map(|_| unknown(class, Ty::no_bounds())).collect()
    } else {
        clone_symbols(params, |info| info)
    };
    for sym in &unknowns {
        sym.remove_flags(Flags::all());
        sym.add_flags(Flags::EXISTENTIAL);
    }
    bound.extend(&unknowns);
    Sym::constructor_types(&unknowns)
}

pub fn unknown(owner: Sym, bounds: Ty) -> Sym {
    Sym::new(SymKind::AbstractType, owner, names::WILDCARD, Flags::EXISTENTIAL, Span::NONE).with_info(bounds)
}
