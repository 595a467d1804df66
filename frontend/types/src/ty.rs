//! Types, and the constructors that keep them in normal form. Equal types have equal ids.

use crate::table::table;
use crate::{Flags, Namespace, Sym, SymKind, Syms, TypeVar, defs};
use scalade_syntax::{Constant, Span, keep_all, names};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Ty(u32);

pub type Tys = &'static [Ty];

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum TyKind {
    /// No type; also the prefix of every local or static symbol.
    None,
    /// Stands for a reported error, and conforms both ways to everything.
    Error,
    /// The unknown part of an expected type.
    Wildcard,
    /// `C.this.type`, or a package. That of a static object is a `Single`.
    This(Sym),
    /// `prefix.x.type`.
    Single(Ty, Sym),
    Constant(Constant),
    /// `prefix#T[args]`. A type with parameters but no arguments is a type constructor.
    Ref(Ty, Sym, Tys),
    /// `A with B`, and the class that holds the members of the refinement, or `Sym::NONE`.
    Refined(Tys, Sym),
    Existential(Syms, Ty),
    /// Only `@uncheckedVariance` and `@unchecked`, which matter to checks, stay in types.
    Annotated(Ty, Sym),
    /// `=> T`, the type of a parameter.
    ByName(Ty),
    /// `T*`: an array for a Java method, and otherwise a `Seq`.
    Repeated(Ty),
    /// An unknown that inference is solving for, with its arguments if it is a constructor.
    Var(TypeVar, Tys),
    /// The lower and upper bound of an abstract type.
    Bounds(Ty, Ty),
    /// The parents of a class.
    ClassInfo(Tys),
    /// The parameters, their types and the result. The symbols give only names and flags: the types here count.
    Method(Syms, Tys, Ty),
    /// A method without a parameter list.
    Nullary(Ty),
    /// A polymorphic method, or a function from types to types.
    Poly(Syms, Ty),
}

bitflags::bitflags! {
    /// What a type may mention, so that a map can skip the types that it cannot change.
    #[derive(Clone, Copy)]
    pub(crate) struct Traits: u8 {
        const VAR = 1;
        const WILDCARD = 1 << 1;
        const ERROR = 1 << 2;
        const THIS = 1 << 3;
        /// A symbol that is not static.
        const LOCAL = 1 << 4;
        const SKOLEM = 1 << 5;
    }
}

impl Ty {
    pub const NONE: Ty = Ty(0);
    pub const ERROR: Ty = Ty(1);
    pub const WILDCARD: Ty = Ty(2);

    pub(crate) fn create_fixed() {
        for kind in [TyKind::None, TyKind::Error, TyKind::Wildcard] {
            Ty::intern(kind);
        }
    }

    /// The type of exactly this form. The named constructors normalise first.
    pub fn intern(kind: TyKind) -> Ty {
        let table = table();
        if let Some(&ty) = table.type_ids.borrow().get(&kind) {
            return ty;
        }
        let traits = traits_of(kind);
        let mut types = table.types.borrow_mut();
        let ty = Ty(types.len() as u32);
        types.push((kind, traits));
        table.type_ids.borrow_mut().insert(kind, ty);
        ty
    }

    pub fn list(tys: &[Ty]) -> Tys {
        if tys.is_empty() {
            return &[];
        }
        let mut lists = table().type_lists.borrow_mut();
        lists.get(tys).copied().unwrap_or_else(|| {
            let kept = keep_all(tys.iter().copied());
            lists.insert(kept);
            kept
        })
    }

    #[inline]
    pub fn kind(self) -> TyKind {
        table().types.borrow()[self.0 as usize].0
    }

    #[inline]
    pub(crate) fn traits(self) -> Traits {
        table().types.borrow()[self.0 as usize].1
    }

    pub(crate) fn has(self, traits: Traits) -> bool {
        self.traits().intersects(traits)
    }

    pub fn number(self) -> u32 {
        self.0
    }

    pub fn from_number(number: u32) -> Ty {
        Ty(number)
    }

    pub fn this(class: Sym) -> Ty {
        if class.is_module_class() && class.is_static() {
            return Ty::intern(TyKind::Single(Ty::NONE, class.module()));
        }
        Ty::intern(TyKind::This(class))
    }

    pub fn single(prefix: Ty, sym: Sym) -> Ty {
        if sym.is_package() {
            return Ty::this(sym);
        }
        if prefix == Ty::ERROR {
            return prefix;
        }
        Ty::intern(TyKind::Single(normal_prefix(prefix, sym), sym))
    }

    pub fn constant(value: Constant) -> Ty {
        Ty::intern(TyKind::Constant(value))
    }

    /// It completes nothing, so loaders may call it at any time.
    pub fn reference(prefix: Ty, sym: Sym, args: &[Ty]) -> Ty {
        if prefix == Ty::ERROR || !sym.exists() {
            return Ty::ERROR;
        }
        Ty::intern(TyKind::Ref(normal_prefix(prefix, sym), sym, Ty::list(args)))
    }

    pub fn bounds(lower: Ty, upper: Ty) -> Ty {
        Ty::intern(TyKind::Bounds(lower, upper))
    }

    pub fn no_bounds() -> Ty {
        Ty::bounds(defs().nothing, defs().any)
    }

    pub fn class_info(parents: &[Ty]) -> Ty {
        Ty::intern(TyKind::ClassInfo(Ty::list(parents)))
    }

    pub fn method(params: &[Sym], types: &[Ty], result: Ty) -> Ty {
        Ty::intern(TyKind::Method(Sym::list(params), Ty::list(types), result))
    }

    /// A method type whose parameters are called `x$1`, `x$2` and so on.
    pub fn anonymous_method(owner: Sym, types: &[Ty], result: Ty) -> Ty {
        let param = |(index, &ty): (usize, &Ty)| {
            let name = format!("x${}", index + 1).as_str().into();
            Sym::new(SymKind::Value, owner, name, Flags::PARAM | Flags::SYNTHETIC, Span::NONE).with_info(ty)
        };
        Ty::method(&types.iter().enumerate().map(param).collect::<Vec<_>>(), types, result)
    }

    pub fn nullary(result: Ty) -> Ty {
        Ty::intern(TyKind::Nullary(result))
    }

    /// Just `result` if there are no parameters.
    pub fn poly(params: &[Sym], result: Ty) -> Ty {
        if params.is_empty() { result } else { Ty::intern(TyKind::Poly(Sym::list(params), result)) }
    }

    pub fn by_name(ty: Ty) -> Ty {
        Ty::intern(TyKind::ByName(ty))
    }

    pub fn repeated(ty: Ty) -> Ty {
        Ty::intern(TyKind::Repeated(ty))
    }

    /// Just `ty` if nothing is bound. [`Ty::abstract_over`] simplifies more.
    pub fn existential(bound: &[Sym], ty: Ty) -> Ty {
        match ty.kind() {
            _ if bound.is_empty() => ty,
            TyKind::Existential(inner, ty) => Ty::existential(&[bound, inner].concat(), ty),
            _ => Ty::intern(TyKind::Existential(Sym::list(bound), ty)),
        }
    }

    /// `A with B`, flattened and without repeats.
    pub fn intersection(parts: &[Ty]) -> Ty {
        let mut flat = Vec::with_capacity(parts.len());
        for part in parts {
            let nested = match part.kind() {
                TyKind::Refined(nested, Sym::NONE) => nested,
                _ => std::slice::from_ref(part),
            };
            for &ty in nested {
                if !flat.contains(&ty) {
                    flat.push(ty);
                }
            }
        }
        match flat[..] {
            [] => defs().any,
            [only] => only,
            _ => Ty::intern(TyKind::Refined(Ty::list(&flat), Sym::NONE)),
        }
    }

    /// `parents { }` and the class into which the caller enters the refinement's members.
    pub fn refined(parents: &[Ty], owner: Sym) -> (Ty, Sym) {
        let class = Sym::new(SymKind::Class, owner, names::REFINEMENT, Flags::empty(), Span::NONE);
        class.set_type_params(&[]);
        class.set_info(Ty::class_info(parents));
        (Ty::intern(TyKind::Refined(Ty::list(parents), class)), class)
    }

    /// The application of a type constructor.
    pub fn apply(self, args: &[Ty]) -> Ty {
        match self.kind() {
            // `Any` and `Nothing` have every kind.
            _ if args.is_empty() || self == defs().any || self == defs().nothing => self,
            // A type lambda, `({ type F[X] = ... })#F`, has no name worth keeping.
            TyKind::Ref(prefix, sym, [])
                if sym.is_alias() && matches!(prefix.kind(), TyKind::Refined(..)) && !sym.is_completing() =>
            {
                prefix.member_info(sym).apply(args)
            }
            TyKind::Ref(prefix, sym, []) => Ty::reference(prefix, sym, args),
            TyKind::Poly(params, result) if params.len() == args.len() => result.substitute(params, args),
            TyKind::Var(var, []) => Ty::intern(TyKind::Var(var, Ty::list(args))),
            TyKind::Bounds(lower, upper) => Ty::bounds(lower.apply(args), upper.apply(args)),
            TyKind::Existential(bound, ty) => Ty::existential(bound, ty.apply(args)),
            TyKind::Refined(parents, Sym::NONE) => {
                Ty::intersection(&parents.iter().map(|parent| parent.apply(args)).collect::<Vec<_>>())
            }
            _ => self,
        }
    }

    /// `prefix#sym[args]`, where an abstract `sym` gives way to what overrides it in `prefix`.
    pub fn rebound(prefix: Ty, sym: Sym, args: &[Ty]) -> Ty {
        Ty::reference(prefix, rebind(prefix, sym), args)
    }

    pub fn rebound_single(prefix: Ty, sym: Sym) -> Ty {
        Ty::single(prefix, rebind(prefix, sym))
    }
}

fn normal_prefix(prefix: Ty, sym: Sym) -> Ty {
    if prefix == Ty::NONE || sym.is_local() || sym.is_static() { Ty::NONE } else { prefix }
}

fn rebind(prefix: Ty, sym: Sym) -> Sym {
    if prefix == Ty::NONE || sym.is_class() || sym.is_local() || sym.is(Flags::PRIVATE) {
        return sym;
    }
    if sym.is(Flags::FINAL) && !sym.owner().is_refinement() {
        return sym;
    }
    let usable = |found: &Sym| !found.is(Flags::PRIVATE) && (sym.namespace() == Namespace::Type || found.is_stable());
    prefix.member(sym.name(), sym.namespace()).into_iter().find(usable).unwrap_or(sym)
}

fn traits_of(kind: TyKind) -> Traits {
    let all = |tys: &[Ty]| tys.iter().fold(Traits::empty(), |traits, ty| traits | ty.traits());
    let of_symbol = |sym: Sym| match () {
        _ if sym.is(Flags::SKOLEM) => Traits::LOCAL | Traits::SKOLEM,
        _ if sym.is_static() => Traits::empty(),
        _ => Traits::LOCAL,
    };
    // The infos of bound symbols may be unknown yet; those then come from source, and hold no unknowns.
    let of_bound = |syms: &[Sym]| {
        let known = syms.iter().filter(|sym| sym.is_complete());
        known.fold(Traits::THIS | Traits::LOCAL, |traits, sym| traits | sym.info().traits())
    };
    match kind {
        TyKind::None | TyKind::Constant(_) => Traits::empty(),
        TyKind::Error => Traits::ERROR,
        TyKind::Wildcard => Traits::WILDCARD,
        TyKind::This(sym) if sym.is_package() => Traits::empty(),
        TyKind::This(_) => Traits::THIS | Traits::LOCAL,
        TyKind::Single(prefix, sym) => prefix.traits() | of_symbol(sym),
        TyKind::Ref(prefix, sym, args) => prefix.traits() | of_symbol(sym) | all(args),
        TyKind::Refined(parents, Sym::NONE) | TyKind::ClassInfo(parents) => all(parents),
        TyKind::Refined(parents, class) => all(parents) | of_bound(&class.raw_decls().all()),
        TyKind::Existential(bound, ty) | TyKind::Poly(bound, ty) => of_bound(bound) | ty.traits(),
        TyKind::Annotated(ty, _) | TyKind::ByName(ty) | TyKind::Repeated(ty) | TyKind::Nullary(ty) => ty.traits(),
        TyKind::Var(_, args) => Traits::VAR | all(args),
        TyKind::Bounds(lower, upper) => lower.traits() | upper.traits(),
        TyKind::Method(_, params, result) => all(params) | result.traits(),
    }
}

impl Sym {
    /// The prefix under which the symbol's owner sees it.
    pub fn own_prefix(self) -> Ty {
        if self.is_local() || self.is_static() { Ty::NONE } else { Ty::this(self.owner()) }
    }

    /// A reference to this type, without arguments.
    pub fn constructor_type(self) -> Ty {
        Ty::reference(self.own_prefix(), self, &[])
    }

    /// A reference to this type, applied to its own parameters.
    pub fn own_type(self) -> Ty {
        if self.is_refinement() {
            return Ty::intern(TyKind::Refined(self.parents(), self));
        }
        Ty::reference(self.own_prefix(), self, &Sym::constructor_types(self.type_params()))
    }

    pub fn constructor_types(syms: &[Sym]) -> Vec<Ty> {
        syms.iter().map(|sym| sym.constructor_type()).collect()
    }

    /// A reference to this type with these arguments.
    pub fn of(self, args: &[Ty]) -> Ty {
        Ty::reference(self.own_prefix(), self, args)
    }

    /// The type of `this` inside the class.
    pub fn self_type(self) -> Ty {
        match self.self_value().existing() {
            Some(value) if !value.is_completing() => value.info(),
            Some(_) => {
                table().doubt();
                self.own_type()
            }
            None => self.own_type(),
        }
    }
}
