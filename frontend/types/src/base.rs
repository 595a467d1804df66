//! Linearization (SLS 5.1.2) and base types (SLS 3.4).

use crate::lub::merge_instances;
use crate::table::table;
use crate::{Sym, Syms, Ty, TyKind, Variance};

impl Sym {
    /// The class itself and then its ancestors, nearest first.
    pub fn linearization(self) -> Syms {
        let template = self.template();
        if let Some(known) = template.linearization.get() {
            return known;
        }
        let doubts = table().doubts.get();
        let classes = Sym::list(&linearize(Some(self), self.parents()));
        if doubts == table().doubts.get() {
            template.linearization.set(Some(classes));
        }
        classes
    }

    pub fn is_subclass_of(self, other: Sym) -> bool {
        self == other || self.is_class() && self.linearization().contains(&other)
    }
}

fn linearize(class: Option<Sym>, parents: &[Ty]) -> Vec<Sym> {
    let mut reversed: Vec<Sym> = Vec::new();
    for parent in parents {
        for &base in parent.base_classes().iter().rev() {
            if !reversed.contains(&base) {
                reversed.push(base);
            }
        }
    }
    reversed.extend(class);
    reversed.reverse();
    reversed
}

impl Ty {
    pub fn base_classes(self) -> Syms {
        match self.upper().kind() {
            TyKind::Ref(_, class, _) if class.is_class() => class.linearization(),
            TyKind::Refined(parents, Sym::NONE) | TyKind::ClassInfo(parents) => Sym::list(&linearize(None, parents)),
            TyKind::Refined(_, class) => class.linearization(),
            TyKind::Existential(_, ty) | TyKind::Poly(_, ty) => ty.base_classes(),
            _ => &[],
        }
    }

    pub fn derives_from(self, class: Sym) -> bool {
        self.base_classes().contains(&class)
    }

    /// The instance of `class` that this type extends, or `Ty::NONE`.
    pub fn base_type(self, class: Sym) -> Ty {
        let ty = self.upper();
        match ty.kind() {
            TyKind::Ref(_, sym, _) | TyKind::Refined(_, sym) if sym == class => ty,
            TyKind::Ref(_, sym, _) if !sym.is_subclass_of(class) => Ty::NONE,
            TyKind::Ref(..) if class.is_static() && class.type_params().is_empty() => class.own_type(),
            TyKind::Ref(prefix, sym, args) => {
                let compute = || {
                    let own = sym.own_type();
                    if ty == own {
                        return base_of_parents(sym.parents(), class);
                    }
                    let base = own.base_type(class);
                    if prefix == own.prefix() {
                        return base.substitute(sym.type_params(), args);
                    }
                    // The arguments must not be seen from the prefix, nor the prefix have its parameters replaced.
                    base.as_seen_from(ty, sym)
                };
                if ty.has_variable() { compute() } else { table().memo(&table().base_types, (ty, class), compute) }
            }
            TyKind::Refined(parents, _) | TyKind::ClassInfo(parents) => base_of_parents(parents, class),
            TyKind::Existential(bound, inner) => match inner.base_type(class) {
                base if base.mentions_any(bound) => Ty::existential(bound, base),
                base => base,
            },
            TyKind::Error => ty,
            _ => Ty::NONE,
        }
    }
}

fn base_of_parents(parents: &[Ty], class: Sym) -> Ty {
    let mut instances: Vec<Ty> = Vec::new();
    for parent in parents.iter().rev() {
        let base = parent.base_type(class);
        if base.exists() && !instances.contains(&base) {
            instances.push(base);
        }
    }
    match instances[..] {
        [] => Ty::NONE,
        [only] => only,
        [first, ..] => {
            let least = |ty: &&Ty| !ty.has_variable() && instances.iter().all(|&other| ty.conforms(other));
            let merged = || merge_instances(&instances, Variance::Contravariant, 2);
            instances.iter().find(least).copied().or_else(merged).unwrap_or(first)
        }
    }
}
