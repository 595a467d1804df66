//! Which of two alternatives is the more specific (SLS 6.26.3).

use super::Argument;
use crate::context::Cx;
use scalade_types::{Sym, Ty, TyKind};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Rival {
    pub sym: Sym,
    pub ty: Ty,
}

/// The type parameters, and what is left without them and without an implicit list.
fn parts(ty: Ty) -> (&'static [Sym], Ty) {
    match ty.kind() {
        TyKind::Poly(params, inner) => (params, parts(inner).1),
        TyKind::Nullary(result) => (&[], result),
        TyKind::Method(_, _, result) if ty.is_implicit_method() => (&[], result),
        _ => (&[], ty),
    }
}

fn is_derived(sym: Sym, other: Sym) -> bool {
    let (own, theirs) = (sym.owner(), other.owner());
    let extends = |a: Sym, b: Sym| a != b && a.exists() && b.exists() && a.is_subclass_of(b);
    let companion = |class: Sym| if class.is_module_class() { class.companion_class() } else { Sym::NONE };
    !sym.is_local()
        && !other.is_local()
        && own != theirs
        && (extends(own, theirs)
            || extends(companion(own), theirs)
            || extends(own, companion(theirs))
            || extends(companion(own), companion(theirs)))
}

impl Cx {
    fn is_as_specific(self, a: Ty, b: Ty) -> bool {
        let ((own_params, own), (other_params, other)) = (parts(a), parts(b));
        match (own.kind(), other.kind()) {
            (TyKind::Method(_, types @ [_, ..], _), _) => {
                // A value is more specific than the same type by name.
                let is_lazier = |(own, other): (&Ty, &Ty)| own.is_by_name() && own.as_value() == *other;
                if types.iter().zip(other.param_types()).any(is_lazier) {
                    return false;
                }
                let both_repeated = other.param_types().last().is_some_and(|last| last.is_repeated());
                let argument = |ty: &Ty| match ty.kind() {
                    TyKind::Repeated(element) if both_repeated => Argument::plain(element),
                    TyKind::Repeated(_) => Argument::plain(*ty),
                    _ => Argument::plain(ty.as_value()),
                };
                let args: Vec<Argument> = types.iter().map(argument).collect();
                self.applicability(Sym::NONE, Ty::poly(other_params, other), &[], &args, Ty::WILDCARD)
                    .is_some_and(|fit| fit.is_direct())
            }
            (_, TyKind::Method(_, [_, ..], _)) | (TyKind::Method(..), TyKind::Method(..)) => true,
            (TyKind::Method(..), _) => false,
            (_, TyKind::Method(..)) => true,
            _ => Ty::existential(own_params, own).conforms(Ty::existential(other_params, other)),
        }
    }

    /// Whether `a` has the greater relative weight.
    pub fn outweighs(self, a: Rival, b: Rival) -> bool {
        let weight =
            |a: Rival, b: Rival| u8::from(self.is_as_specific(a.ty, b.ty)) + u8::from(is_derived(a.sym, b.sym));
        weight(a, b) > weight(b, a)
    }

    /// The one that outweighs all others, or else two that are level.
    pub fn most_specific(self, rivals: &[Rival]) -> Result<Rival, (Rival, Rival)> {
        let best =
            rivals[1..].iter().fold(rivals[0], |best, &next| if self.outweighs(next, best) { next } else { best });
        rivals
            .iter()
            .find(|&&other| other != best && !self.outweighs(best, other))
            .map_or(Ok(best), |&other| Err((best, other)))
    }
}
