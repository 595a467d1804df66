//! The members of a type, and which of them override which (SLS 5.1.3).

use crate::table::table;
use crate::{Flags, Found, Namespace, Sym, Syms, Ty, TyKind, defs};
use rustc_hash::FxHashSet;
use scalade_syntax::{Name, names};

impl Ty {
    /// The members of this name that nothing overrides. Private ones count only in the type's own class.
    pub fn member(self, name: Name, namespace: Namespace) -> Found {
        if let TyKind::This(class) = self.kind() {
            if class.is_package() {
                return package_member(class, name, namespace);
            }
            if class.self_value().exists() {
                let private = class.decl(name, namespace);
                if private.iter().any(|sym| sym.is(Flags::PRIVATE)) {
                    let mut classes = class.linearization().to_vec();
                    classes.extend(self.base_classes().iter().filter(|base| !class.is_subclass_of(**base)));
                    return search(self, &classes, &|other| other == class, name, namespace);
                }
            }
        }
        let ty = self.upper();
        match ty.kind() {
            TyKind::Ref(_, class, _) if class.is_class() => Found::from_slice(class_member(class, name, namespace)),
            TyKind::Existential(_, inner) => inner.member(name, namespace),
            TyKind::This(_) => ty.member(name, namespace),
            TyKind::Refined(parents, _) => {
                let is_own = |class: Sym| parents.iter().any(|parent| parent.upper().type_symbol() == class);
                let prefix = if self.is_singleton() { self } else { ty };
                search(prefix, ty.base_classes(), &is_own, name, namespace)
            }
            _ => Found::new(),
        }
    }

    /// The members of this name if the private ones are left out.
    pub fn inherited_member(self, name: Name, namespace: Namespace) -> Found {
        let own = self.member(name, namespace);
        if own.iter().any(|sym| sym.is(Flags::PRIVATE)) {
            search(self, self.base_classes(), &|_| false, name, namespace)
        } else {
            own
        }
    }

    /// The first term member of this name, or `Sym::NONE`.
    pub fn term_member(self, name: Name) -> Sym {
        self.member(name, Namespace::Term).first().copied().unwrap_or(Sym::NONE)
    }

    /// All members, class by class along the linearization.
    pub fn members(self) -> Vec<Sym> {
        let mut seen = FxHashSet::default();
        let declared = self.base_classes().iter().flat_map(|class| class.decls().all());
        let named = declared.filter(|sym| seen.insert((sym.name(), sym.namespace())));
        named.flat_map(|sym| self.member(sym.name(), sym.namespace())).collect()
    }

    pub fn implicit_members(self) -> Syms {
        let find = |ty: Ty| {
            let mut found = Vec::new();
            for sym in ty.base_classes().iter().flat_map(|class| class.decls().all()) {
                if sym.is(Flags::IMPLICIT) && sym.is_term() && ty.member(sym.name(), Namespace::Term).contains(&sym) {
                    found.push(sym);
                }
            }
            Sym::list(&found)
        };
        match self.upper().kind() {
            TyKind::This(package) => {
                package.package_object().existing().map_or(&[], |own| own.info().implicit_members())
            }
            TyKind::Ref(_, class, _) if class.is_class() => class.template().implicits.get().unwrap_or_else(|| {
                let doubts = table().doubts.get();
                let found = find(class.own_type());
                class.template().implicits.set((doubts == table().doubts.get()).then_some(found));
                found
            }),
            _ => find(self),
        }
    }

    /// The info of `member` as seen from this prefix.
    pub fn member_info(self, member: Sym) -> Ty {
        let info = member.info();
        if info.is_closed() || !self.exists() || member.is_local() || self.kind() == TyKind::This(member.owner()) {
            return info;
        }
        let compute = || info.as_seen_from(self, member.owner());
        // Narrowing changes the infos of abstract types, and so what is seen through them.
        if self.has_variable() || table().narrowed.get() > 0 {
            return compute();
        }
        table().memo(&table().member_infos, (self, member), compute)
    }

    /// Whether two members have the same parameters as seen from this prefix, so that one would override the other.
    pub fn members_match(self, first: Sym, second: Sym) -> bool {
        if first.is_type() || second.is_type() {
            return first.is_type() && second.is_type();
        }
        let seen = |sym: Sym| match sym.outline() {
            _ if sym.is_complete() => self.member_info(sym),
            outline => outline.as_seen_from(self, sym.owner()),
        };
        // The factory of a case class with a repeated parameter is also the `apply` of a function that takes a `Seq`.
        let implements = |factory: Sym, apply: Sym| {
            factory.is(Flags::CASE_METHOD) && apply.is(Flags::DEFERRED) && factory.name() == names::APPLY && {
                let values: Vec<Ty> = seen(factory).param_types().iter().map(|ty| ty.as_value()).collect();
                same_parameter_types(&values, seen(apply).param_types(), false)
            }
        };
        parameters_match(seen(first), seen(second), first.is(Flags::JAVA) || second.is(Flags::JAVA))
            || implements(first, second)
            || implements(second, first)
    }
}

impl Sym {
    /// The member of `class` itself that this one overrides or is overridden by, as seen from `prefix`.
    pub fn matching_decl(self, class: Sym, prefix: Ty) -> Sym {
        let mut candidates = class.decl(self.name(), self.namespace()).into_iter();
        candidates.find(|&other| other == self || prefix.members_match(self, other)).unwrap_or(Sym::NONE)
    }

    /// The members of the owner's ancestors that this one overrides, nearest first.
    pub fn overridden(self) -> impl Iterator<Item = Sym> {
        let inherits = !self.is_local() && self.owner().is_class() && !self.is_constructor();
        let ancestors = if inherits { &self.owner().linearization()[1..] } else { &[] };
        let matching = ancestors.iter().map(move |&class| self.matching_decl(class, Ty::this(self.owner())));
        matching.filter(|other| other.exists() && !other.is(Flags::PRIVATE))
    }
}

fn package_member(package: Sym, name: Name, namespace: Namespace) -> Found {
    let own = package.decl(name, namespace);
    match package.package_object().existing() {
        Some(object) if own.is_empty() => {
            let mut found = object.info().member(name, namespace);
            found.retain(|sym| ![defs().object_class, defs().any_class].contains(&sym.owner()));
            found
        }
        _ => own,
    }
}

fn class_member(class: Sym, name: Name, namespace: Namespace) -> Syms {
    let cache = &class.template().members;
    if let Some(&found) = cache.borrow().get(&(name, namespace)) {
        return found;
    }
    let doubts = table().doubts.get();
    let found = Sym::list(&search(Ty::this(class), class.linearization(), &|other| other == class, name, namespace));
    if doubts == table().doubts.get() {
        cache.borrow_mut().insert((name, namespace), found);
    }
    found
}

fn search(prefix: Ty, classes: &[Sym], is_own: &dyn Fn(Sym) -> bool, name: Name, namespace: Namespace) -> Found {
    let mut found = Found::new();
    if name == names::CONSTRUCTOR {
        return classes.first().map_or(found, |class| class.constructors());
    }
    // A concrete member overrides an abstract one wherever they stand. That of a refinement only describes it better.
    for deferred in [false, true] {
        for &class in classes {
            for sym in class.decls().lookup(name, namespace) {
                let is_deferred = sym.is(Flags::DEFERRED) && !(class.is_refinement() && sym.is_term());
                if is_deferred != deferred || sym.is(Flags::PRIVATE) && !is_own(class) {
                    continue;
                }
                if !found.iter().any(|&other| other.owner() != class && prefix.members_match(other, sym)) {
                    found.push(sym);
                }
            }
        }
    }
    found
}

fn parameters_match(first: Ty, second: Ty, java: bool) -> bool {
    match (first.kind(), second.kind()) {
        (TyKind::Error, _) | (_, TyKind::Error) => true,
        (TyKind::Method(params, firsts, first), TyKind::Method(others, seconds, second)) => {
            // A later list may depend on this one's parameters.
            let second = if second.param_types().is_empty() { second } else { second.rename(others, params) };
            same_parameter_types(firsts, seconds, java) && parameters_match(first, second, java)
        }
        (TyKind::Poly(firsts, first), TyKind::Poly(seconds, second)) => {
            firsts.len() == seconds.len() && parameters_match(first, second.rename(seconds, firsts), java)
        }
        (TyKind::Poly(..), _) | (_, TyKind::Poly(..)) => false,
        (TyKind::Method(_, types, result), _) => types.is_empty() && parameters_match(result, second, java),
        (_, TyKind::Method(_, types, result)) => types.is_empty() && parameters_match(first, result, java),
        _ => true,
    }
}

/// Java's `Object` parameters are read as `Any`, so with Java either may stand for the other.
pub(crate) fn same_parameter_types(firsts: &[Ty], seconds: &[Ty], java: bool) -> bool {
    let is_top = |ty: Ty| {
        let ty = if let TyKind::Repeated(element) = ty.kind() { element } else { ty }.dealias();
        ty == defs().any || ty == defs().any_ref
    };
    let same = |(&a, &b): (&Ty, &Ty)| a.same(b) || java && is_top(a) && is_top(b) && a.is_repeated() == b.is_repeated();
    firsts.len() == seconds.len() && firsts.iter().zip(seconds).all(same)
}
