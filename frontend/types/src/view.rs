//! Ways of looking at a type: widened, without aliases, by its bounds, by its parts.

use crate::table::table;
use crate::ty::Traits;
use crate::{Flags, Sym, Syms, Ty, TyKind, Tys, defs};

/// No chain of aliases or bounds is this long unless it is a cycle, which the typer reports.
const CHAIN_LIMIT: usize = 1000;

impl Ty {
    pub fn exists(self) -> bool {
        self != Ty::NONE
    }

    pub fn is_erroneous(self) -> bool {
        self.has(Traits::ERROR)
    }

    pub fn has_wildcard(self) -> bool {
        self.has(Traits::WILDCARD)
    }

    pub fn has_variable(self) -> bool {
        self.has(Traits::VAR)
    }

    pub fn has_this(self) -> bool {
        self.has(Traits::THIS)
    }

    pub fn has_skolem(self) -> bool {
        self.has(Traits::SKOLEM)
    }

    /// Whether it mentions only static symbols, so that it means the same everywhere.
    pub fn is_closed(self) -> bool {
        self.traits().is_empty()
    }

    pub fn is_singleton(self) -> bool {
        matches!(self.kind(), TyKind::This(_) | TyKind::Single(..) | TyKind::Constant(_))
    }

    /// What a singleton type is declared as.
    pub fn underlying(self) -> Ty {
        match self.kind() {
            TyKind::This(sym) if !sym.is_package() => sym.self_type(),
            TyKind::Single(prefix, sym) => prefix.member_info(sym).as_value(),
            TyKind::Constant(value) => defs().constant_type(value),
            _ => self,
        }
    }

    /// What using a parameter or parameterless method of this type gives.
    pub fn as_value(self) -> Ty {
        match self.kind() {
            TyKind::ByName(ty) | TyKind::Nullary(ty) => ty,
            TyKind::Repeated(element) => defs().seq_class().of(&[element]),
            _ => self,
        }
    }

    /// The nearest type that is not a singleton.
    pub fn widen(self) -> Ty {
        self.follow(Ty::underlying)
    }

    pub fn without_constant(self) -> Ty {
        if matches!(self.kind(), TyKind::Constant(_)) { self.underlying() } else { self }
    }

    /// Expands the aliases, annotations and solved variables at the top.
    pub fn dealias(self) -> Ty {
        self.follow(Ty::expand)
    }

    pub fn widen_dealias(self) -> Ty {
        self.follow(|ty| ty.expand().underlying())
    }

    fn follow(self, step: impl Fn(Ty) -> Ty) -> Ty {
        let mut current = self;
        for _ in 0..CHAIN_LIMIT {
            let next = step(current);
            if next == current {
                return current;
            }
            current = next;
        }
        Ty::ERROR
    }

    fn expand(self) -> Ty {
        match self.kind() {
            TyKind::Ref(prefix, sym, args) if sym.is_alias() => {
                let expand = || match prefix.member_info(sym).apply(args) {
                    expansion if args.is_empty() => expansion.eta_reduced(),
                    expansion
                        if let TyKind::Existential(bound, inner) = expansion.kind()
                            && prefix.exists() =>
                    {
                        inner.without_aliases_on(bound).abstract_over(bound)
                    }
                    expansion => expansion,
                };
                if self.has_variable() { expand() } else { table().memo(&table().expansions, self, expand) }
            }
            TyKind::Annotated(ty, _) => ty,
            TyKind::Var(var, args) => var.instance().map_or(self, |instance| instance.apply(args)),
            _ => self,
        }
    }

    /// Expands the aliases that are selected from these unknown types, and so may not depend on them after all.
    fn without_aliases_on(self, unknowns: &[Sym]) -> Ty {
        match self.kind() {
            _ if !self.mentions_any(unknowns) => self,
            TyKind::Ref(prefix, sym, _)
                if sym.is_alias() && prefix.mentions_any(unknowns) && !self.is_higher_kinded() =>
            {
                self.dealias().map_parts(&mut |part| part.without_aliases_on(unknowns))
            }
            _ => self.map_parts(&mut |part| part.without_aliases_on(unknowns)),
        }
    }

    /// `F` for `[X] F[X]`.
    fn eta_reduced(self) -> Ty {
        let TyKind::Poly(params, result) = self.kind() else { return self };
        match result.kind() {
            TyKind::Ref(prefix, sym, args)
                if *args == *Sym::constructor_types(params) && !prefix.mentions_any(params) =>
            {
                Ty::reference(prefix, sym, &[])
            }
            _ => self,
        }
    }

    /// The parameters of a type constructor or polymorphic method.
    pub fn type_params(self) -> Syms {
        match self.kind() {
            TyKind::Ref(_, sym, []) => sym.type_params(),
            TyKind::Poly(params, _) => params,
            TyKind::Var(var, []) => var.origin().type_params(),
            TyKind::Annotated(ty, _) => ty.type_params(),
            _ => &[],
        }
    }

    pub fn is_higher_kinded(self) -> bool {
        !self.type_params().is_empty()
    }

    /// The bounds of an abstract type or of `Bounds`; any other type is its own bounds.
    pub fn lower_and_upper(self) -> (Ty, Ty) {
        match self.kind() {
            TyKind::Bounds(lower, upper) => (lower, upper),
            TyKind::Ref(prefix, sym, args) if sym.is_abstract_type() => {
                prefix.member_info(sym).apply(args).declared_bounds()
            }
            _ => (self, self),
        }
    }

    /// The bounds that a type symbol with this info has. Those of a constructor are constructors, or `Nothing` and `Any`.
    pub fn declared_bounds(self) -> (Ty, Ty) {
        match self.kind() {
            TyKind::Bounds(lower, upper) => (lower, upper),
            TyKind::Poly(params, result) => {
                let (lower, upper) = result.declared_bounds();
                let wrap = |ty: Ty, trivial: Ty| if ty == trivial { ty } else { Ty::poly(params, ty).eta_reduced() };
                (wrap(lower, defs().nothing), wrap(upper, defs().any))
            }
            _ => (self, self),
        }
    }

    /// Widens, expands and follows upper bounds until a class, compound or existential type is reached.
    pub fn upper(self) -> Ty {
        self.follow(|ty| ty.expand().underlying().lower_and_upper().1)
    }

    /// The class, abstract type or refinement that heads the type, or `Sym::NONE`.
    pub fn type_symbol(self) -> Sym {
        match self.widen_dealias().kind() {
            TyKind::Ref(_, sym, _) | TyKind::This(sym) | TyKind::Refined(_, sym) => sym,
            TyKind::Existential(_, ty) | TyKind::Poly(_, ty) => ty.type_symbol(),
            _ => Sym::NONE,
        }
    }

    /// [`Ty::type_symbol`], if that is a class.
    pub fn class_symbol(self) -> Sym {
        Some(self.type_symbol()).filter(|sym| sym.is_class()).unwrap_or(Sym::NONE)
    }

    pub fn type_args(self) -> Tys {
        match self.widen_dealias().kind() {
            TyKind::Ref(_, _, args) | TyKind::Var(_, args) => args,
            _ => &[],
        }
    }

    pub fn prefix(self) -> Ty {
        match self.kind() {
            TyKind::Ref(prefix, ..) | TyKind::Single(prefix, _) => prefix,
            _ => Ty::NONE,
        }
    }

    pub fn is_nothing(self) -> bool {
        self.dealias() == defs().nothing
    }

    /// Whether it has one value only (SLS 3.2.1).
    pub fn is_stable(self) -> bool {
        match self.dealias().kind() {
            TyKind::None | TyKind::This(_) | TyKind::Single(..) | TyKind::Error => true,
            TyKind::Ref(_, sym, _) if sym.is_class() => {
                sym == defs().singleton_class || sym.is_module_class() && self.dealias().prefix().is_stable()
            }
            TyKind::Ref(..) => self.dealias().derives_from(defs().singleton_class),
            TyKind::Refined(parents, _) => parents.iter().any(|parent| parent.is_stable()),
            _ => false,
        }
    }

    /// SLS 3.6.
    pub fn is_volatile(self) -> bool {
        match self.dealias().kind() {
            TyKind::Ref(_, sym, _) if sym.is_abstract_type() => self.upper().is_volatile(),
            TyKind::Single(_, sym) => self.underlying().is_volatile() && !sym.is_stable(),
            TyKind::Existential(_, ty) => ty.is_volatile(),
            TyKind::Refined(parents, class) => {
                let is_abstract = |ty: &Ty| ty.type_symbol().is_abstract_type();
                let contributes = |class: Sym| {
                    let visible = |member: Sym| self.member(member.name(), member.namespace()).contains(&member);
                    class.decls().all().into_iter().any(|member| member.is(Flags::DEFERRED) && visible(member))
                };
                let mut later = parents[1..].iter().flat_map(|ty| ty.base_classes().iter().copied());
                parents[1..].iter().any(is_abstract)
                    || is_abstract(&parents[0]) && (later.any(contributes) || class.exists() && contributes(class))
            }
            _ => false,
        }
    }

    /// The types in a method's first parameter list.
    pub fn param_types(self) -> Tys {
        match self.kind() {
            TyKind::Method(_, types, _) => types,
            TyKind::Poly(_, result) => result.param_types(),
            _ => &[],
        }
    }

    /// What is left of a method's type after all its parameter lists.
    pub fn final_result(self) -> Ty {
        match self.kind() {
            TyKind::Method(_, _, result) | TyKind::Nullary(result) | TyKind::Poly(_, result) => result.final_result(),
            _ => self,
        }
    }

    /// The same method type with another final result.
    pub fn with_final_result(self, new: Ty) -> Ty {
        match self.kind() {
            TyKind::Method(params, types, result) => Ty::method(params, types, result.with_final_result(new)),
            TyKind::Nullary(_) => Ty::nullary(new),
            TyKind::Poly(params, result) => Ty::poly(params, result.with_final_result(new)),
            _ => new,
        }
    }

    pub fn is_implicit_method(self) -> bool {
        matches!(self.kind(), TyKind::Method([first, ..], ..) if first.is(Flags::IMPLICIT))
    }

    pub fn is_repeated(self) -> bool {
        matches!(self.kind(), TyKind::Repeated(_))
    }

    pub fn is_by_name(self) -> bool {
        matches!(self.kind(), TyKind::ByName(_))
    }
}
