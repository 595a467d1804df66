//! Variance (SLS 4.5).

use crate::{Flags, Sym, Ty, TyKind};

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Variance {
    /// Of a symbol that does not occur.
    Bivariant,
    Covariant,
    Contravariant,
    Invariant,
}

impl Variance {
    pub fn flip(self) -> Variance {
        self.compose(Variance::Contravariant)
    }

    /// The variance of a position `inner` that lies within one of this variance.
    pub fn compose(self, inner: Variance) -> Variance {
        match (self, inner) {
            (Variance::Bivariant, _) | (_, Variance::Bivariant) => Variance::Bivariant,
            (Variance::Invariant, _) | (_, Variance::Invariant) => Variance::Invariant,
            _ if self == inner => Variance::Covariant,
            _ => Variance::Contravariant,
        }
    }

    /// The variance of a symbol that occurs in both ways.
    pub fn meet(self, other: Variance) -> Variance {
        match (self, other) {
            (Variance::Bivariant, only) | (only, Variance::Bivariant) => only,
            _ if self == other => self,
            _ => Variance::Invariant,
        }
    }
}

impl Sym {
    pub fn variance(self) -> Variance {
        match () {
            _ if self.is(Flags::COVARIANT) => Variance::Covariant,
            _ if self.is(Flags::CONTRAVARIANT) => Variance::Contravariant,
            _ => Variance::Invariant,
        }
    }

    /// How this type parameter occurs in all of these types.
    pub fn variance_in_all(self, tys: &[Ty]) -> Variance {
        tys.iter().fold(Variance::Bivariant, |variance, &ty| variance.meet(self.variance_in(ty)))
    }

    pub fn variance_in(self, ty: Ty) -> Variance {
        if ty.is_closed() {
            return Variance::Bivariant;
        }
        let in_infos = |syms: &[Sym]| {
            let each = syms.iter().map(|sym| match self.variance_in(sym.info()) {
                variance if sym.is_alias() => variance.compose(Variance::Invariant),
                variance => variance,
            });
            each.fold(Variance::Bivariant, Variance::meet)
        };
        match ty.kind() {
            TyKind::Ref(_, sym, _) if sym == self => Variance::Covariant,
            TyKind::Ref(_, sym, [_, ..]) if sym.is_alias() => self.variance_in(ty.dealias()),
            TyKind::Ref(prefix, sym, args) => {
                let each = args
                    .iter()
                    .zip(sym.type_params())
                    .map(|(&arg, param)| param.variance().compose(self.variance_in(arg)));
                each.fold(self.variance_in(prefix), Variance::meet)
            }
            TyKind::Single(prefix, _) => self.variance_in(prefix),
            TyKind::Bounds(lower, upper) => self.variance_in(lower).flip().meet(self.variance_in(upper)),
            TyKind::Refined(parents, Sym::NONE) => self.variance_in_all(parents),
            TyKind::Refined(parents, class) => self.variance_in_all(parents).meet(in_infos(&class.decls().all())),
            TyKind::Method(_, types, result) => self.variance_in_all(types).flip().meet(self.variance_in(result)),
            TyKind::Poly(params, result) => in_infos(params).flip().meet(self.variance_in(result)),
            TyKind::Existential(bound, inner) => in_infos(bound).meet(self.variance_in(inner)),
            TyKind::Annotated(inner, _) | TyKind::ByName(inner) | TyKind::Repeated(inner) | TyKind::Nullary(inner) => {
                self.variance_in(inner)
            }
            _ => Variance::Bivariant,
        }
    }
}
