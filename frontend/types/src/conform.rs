//! Equivalence and conformance (SLS 3.5). Both add constraints to the type variables that they meet.

use crate::member::same_parameter_types;
use crate::table::table;
use crate::{Flags, Sym, Syms, Ty, TyKind, TypeVar, Tys, Variance, clone_symbols, defs, solve, tentatively};

/// Questions nested deeper than this are taken to expand for ever, and fail.
const DEPTH_LIMIT: usize = 200;
/// Beyond this depth a question is looked for among those being answered.
const SEARCH_DEPTH: usize = 24;

impl Ty {
    /// `self <: other`. On failure no constraint is left behind.
    pub fn conforms(self, other: Ty) -> bool {
        if self.has_variable() || other.has_variable() { tentatively(|| sub(self, other)) } else { sub(self, other) }
    }

    pub fn same(self, other: Ty) -> bool {
        self == other || tentatively(|| same(self, other))
    }

    pub fn weakly_conforms(self, other: Ty) -> bool {
        match (self.dealias().kind(), other.dealias().kind()) {
            (TyKind::Var(..), TyKind::Var(..)) => return self.conforms(other),
            (_, TyKind::Var(var, [])) if let Some(number) = self.numeric() => var.add_numeric_lower(number),
            (TyKind::Var(var, []), _) if let Some(number) = other.numeric() => var.add_numeric_upper(number),
            _ => {
                return match (self.numeric(), other.numeric()) {
                    (Some(own), Some(wanted)) if !other.is_singleton() => own.widens_to(wanted),
                    _ => self.conforms(other),
                };
            }
        }
        true
    }

    /// Whether `member` of this type can stand for `wanted`, which has the info `wanted_info`.
    pub fn member_specializes(self, member: Sym, wanted: Sym, wanted_info: Ty) -> bool {
        let info = if member.is_class() { Ty::reference(self, member, &[]) } else { self.member_info(member) };
        if wanted.is_term() {
            return (member.is_stable() || !wanted.is_stable()) && info.conforms(wanted_info);
        }
        let own = if member.is_alias() { info } else { Ty::reference(self, member, &[]) };
        let (lower, upper) = wanted_info.declared_bounds();
        member.type_params().len() == wanted.type_params().len()
            && (member.is_class() || kind_conforms(info.type_params(), wanted_info.type_params()))
            && if wanted.is_alias() { own.same(wanted_info) } else { lower.conforms(own) && own.conforms(upper) }
    }
}

/// Whether a constructor with the parameters `own` takes every argument that one with `wanted` does, and varies as it does.
fn kind_conforms(own: Syms, wanted: Syms) -> bool {
    own.iter().zip(wanted).all(|(param, old)| {
        (old.variance() == Variance::Invariant || old.variance() == param.variance())
            && (!old.type_params().is_empty() || old.info().conforms(param.info().rename(own, wanted)))
    })
}

fn guarded(a: Ty, b: Ty, answer: impl FnOnce() -> bool) -> bool {
    {
        let mut pending = table().pending.borrow_mut();
        if pending.len() > DEPTH_LIMIT || pending.len() > SEARCH_DEPTH && pending[SEARCH_DEPTH..].contains(&(a, b)) {
            return false;
        }
        pending.push((a, b));
    }
    let result = answer();
    table().pending.borrow_mut().pop();
    result
}

fn sub(a: Ty, b: Ty) -> bool {
    if a == b {
        return true;
    }
    // A variable's bound keeps its aliases, for the sake of messages and of matching type constructors.
    let (x, y) = (a.dealias(), b.dealias());
    let d = defs();
    match (x.kind(), y.kind()) {
        _ if x == y => true,
        (TyKind::Error | TyKind::Wildcard, _) | (_, TyKind::Error | TyKind::Wildcard) => true,
        (TyKind::None, _) | (_, TyKind::None) => false,
        (TyKind::Var(var, args), _) => bound_variable(var, args, b, false),
        (_, TyKind::Var(var, args)) => bound_variable(var, args, a, true),
        (TyKind::Method(..) | TyKind::Nullary(_) | TyKind::ByName(_) | TyKind::Repeated(_) | TyKind::Bounds(..), _)
        | (_, TyKind::Method(..) | TyKind::Nullary(_) | TyKind::ByName(_) | TyKind::Repeated(_) | TyKind::Bounds(..)) => {
            sub_non_value(x, y)
        }
        _ if x == d.nothing || y == d.any => true,
        _ if x.is_higher_kinded() || y.is_higher_kinded() => guarded(x, y, || sub_constructor(x, y)),
        _ => guarded(x, y, || sub_value(x, y)),
    }
}

fn attempt(a: Ty, b: Ty) -> bool {
    a.conforms(b)
}

fn sub_non_value(a: Ty, b: Ty) -> bool {
    match (a.kind(), b.kind()) {
        (TyKind::Method(firsts, params, result), TyKind::Method(seconds, other_params, other)) => {
            let java = firsts.iter().chain(seconds).any(|param| param.owner().is(Flags::JAVA));
            a.is_implicit_method() == b.is_implicit_method()
                && same_parameter_types(params, other_params, java)
                && sub(result, other.rename(seconds, firsts))
        }
        (TyKind::ByName(a), TyKind::ByName(b)) | (TyKind::Repeated(a), TyKind::Repeated(b)) => sub(a, b),
        (TyKind::Repeated(_), _) => sub(a.as_value(), b),
        (TyKind::Nullary(a), _) => sub(a, b),
        (_, TyKind::Nullary(b)) => sub(a, b),
        (TyKind::Bounds(lower, upper), TyKind::Bounds(other_lower, other_upper)) => {
            sub(other_lower, lower) && sub(upper, other_upper)
        }
        (_, TyKind::Bounds(lower, upper)) => sub(lower, a) && sub(a, upper),
        (TyKind::ByName(_), _) => b == defs().any,
        (_, TyKind::ByName(_) | TyKind::Repeated(_)) => a == defs().nothing,
        _ => false,
    }
}

/// Type constructors, and polymorphic methods.
fn sub_constructor(a: Ty, b: Ty) -> bool {
    let (firsts, seconds) = (a.type_params(), b.type_params());
    if firsts.len() != seconds.len() {
        return false;
    }
    // The bounds of a class's parameters are the business of kind checking.
    let is_method =
        matches!(b.kind(), TyKind::Poly(_, result) if matches!(result.kind(), TyKind::Method(..) | TyKind::Nullary(_)));
    let params = clone_symbols(seconds, |info| info);
    let args = Sym::constructor_types(&params);
    let accepts = |(own, param): (&Sym, &Sym)| sub(param.info(), own.info().substitute(firsts, &args));
    (!is_method || firsts.iter().zip(&params).all(accepts)) && sub(a.apply(&args), b.apply(&args))
}

fn sub_value(a: Ty, b: Ty) -> bool {
    let d = defs();
    match (a.kind(), b.kind()) {
        (TyKind::Ref(prefix, sym, args), TyKind::Ref(other_prefix, other, other_args)) => {
            let related = same_symbol(prefix, sym, other_prefix, other);
            if related
                && tentatively(|| {
                    sub_prefix(prefix, other_prefix, sym) && sub_args(args, other_args, sym.type_params())
                })
            {
                return true;
            }
            if related && sym.is_class() {
                return false;
            }
        }
        (TyKind::This(_) | TyKind::Single(..), TyKind::This(_) | TyKind::Single(..)) if a.same(b) => return true,
        (TyKind::Existential(bound, body), _) => return sub_opened(bound, body, b),
        _ => {}
    }
    let by_right = match b.kind() {
        TyKind::Ref(_, class, _) if class == d.singleton_class => {
            return a.is_stable() || a.is_singleton() || a == d.null;
        }
        TyKind::Ref(_, sym, _) if sym.is_abstract_type() => {
            let lower = b.lower_and_upper().0;
            lower != d.nothing && attempt(a, lower)
        }
        TyKind::Refined(parents, class) => {
            return parents.iter().all(|&parent| sub(a, parent)) && (!class.exists() || has_members(a, class));
        }
        TyKind::Existential(bound, body) => tentatively(|| has_witnesses(a, bound, body)),
        TyKind::Single(..) => {
            let module = b.underlying();
            module.type_symbol().is_module_class() && a.dealias() == module
        }
        _ => false,
    };
    by_right
        || match a.kind() {
            TyKind::This(class) if class.is_package() => false,
            TyKind::This(_) | TyKind::Single(..) | TyKind::Constant(_) => sub(a.underlying(), b),
            TyKind::Refined(parents, _) => parents.iter().any(|&parent| attempt(parent, b)) || sub_base(a, b),
            TyKind::Ref(_, sym, _) if sym.is_abstract_type() => sub(a.lower_and_upper().1, b),
            TyKind::Ref(..) if a == d.null => admits_null(b),
            TyKind::Ref(..) => sub_base(a, b),
            _ => false,
        }
}

/// The unknown types are known only here, so they are bound again in what the variables of `b` have learnt.
fn sub_opened(bound: Syms, body: Ty, b: Ty) -> bool {
    let skolems = crate::map::skolems_for(bound);
    if !sub(body.rename(bound, &skolems), b) {
        return false;
    }
    if b.has_variable() {
        b.any_part(&mut |part| {
            if let TyKind::Var(var, _) = part.kind()
                && !var.upper_bounds().iter().any(|upper| upper.mentions_any(&skolems))
            {
                var.map_lower(|lower| lower.rename(&skolems, bound).abstract_over(bound));
            }
            false
        });
    }
    true
}

fn sub_base(a: Ty, b: Ty) -> bool {
    let TyKind::Ref(_, class, _) = b.kind() else { return false };
    class.is_class() && Some(a.base_type(class)).is_some_and(|base| base.exists() && base != a && sub(base, b))
}

fn admits_null(ty: Ty) -> bool {
    match ty.kind() {
        TyKind::Ref(_, class, _) => {
            class.is_class()
                && class.is_subclass_of(defs().object_class)
                && !class.is_subclass_of(defs().class("scala.NotNull"))
        }
        TyKind::Single(..) | TyKind::This(_) => sub(defs().null, ty.widen()),
        _ => false,
    }
}

/// Members of one name are the same member, whichever class declared the symbol that a type was built from.
fn same_symbol(prefix: Ty, sym: Sym, other_prefix: Ty, other: Sym) -> bool {
    sym == other
        || sym.name() == other.name()
            && prefix.exists()
            && other_prefix.exists()
            && !(sym.is_class() && other.is_class())
            && !sym.is(Flags::PRIVATE)
            && !other.is(Flags::PRIVATE)
}

fn sub_prefix(a: Ty, b: Ty, sym: Sym) -> bool {
    // Java's inner classes do not depend on a path.
    a == b || sym.is(Flags::JAVA) || sub(a, b)
}

fn sub_args(firsts: Tys, seconds: Tys, params: Syms) -> bool {
    let related = |((&a, &b), param): ((&Ty, &Ty), &Sym)| match param.variance() {
        Variance::Covariant => sub(a, b),
        Variance::Contravariant => sub(b, a),
        _ => a == b || sub(b, a) && sub(a, b),
    };
    firsts.len() == seconds.len() && firsts.iter().zip(seconds).zip(params).all(related)
}

fn has_members(ty: Ty, refinement: Sym) -> bool {
    if ty == defs().null {
        return true;
    }
    let this = if ty.is_stable() {
        ty
    } else {
        let flags = Flags::SKOLEM;
        let unknown = Sym::new(crate::SymKind::AbstractType, refinement, "_.type".into(), flags, refinement.span());
        unknown.with_info(ty.singleton_bounds()).own_type()
    };
    refinement.decls().all().into_iter().all(|wanted| {
        let info = wanted.info().replace_this(refinement, this);
        let public = |sym: Sym| !sym.is(Flags::PRIVATE | Flags::PROTECTED);
        let mut candidates = ty.member(wanted.name(), wanted.namespace()).into_iter();
        candidates.any(|member| public(member) && this.member_specializes(member, wanted, info))
    })
}

/// Whether some types within the bounds of `bound` make `ty` conform to `body`.
fn has_witnesses(ty: Ty, bound: Syms, body: Ty) -> bool {
    // Witnesses chosen now would pin down variables of `ty` that are still to be solved.
    if ty.instantiated().has_variable() {
        return sub(ty, body.substitute(bound, &vec![Ty::WILDCARD; bound.len()]));
    }
    let (vars, unknowns) = TypeVar::fresh_for(bound);
    if !sub(ty, body.substitute(bound, &unknowns)) {
        return false;
    }
    // An invariant position leaves no choice, and joining it with the declared bounds could go on for ever.
    for var in &vars {
        var.set_instance(
            var.lower_bounds().into_iter().find(|ty| !ty.has_variable() && var.upper_bounds().contains(ty)),
        );
    }
    // One that only has an upper bound takes that: nothing says that `Nothing` is within its declared bounds.
    let variance = |var: &TypeVar| match var.lower_bounds().is_empty() && !var.upper_bounds().is_empty() {
        true => Variance::Contravariant,
        false => Variance::Invariant,
    };
    solve(&vars, &vars.iter().map(variance).collect::<Vec<_>>(), false)
        && bound.iter().zip(&unknowns).all(|(sym, &witness)| {
            let (lower, upper) = sym.info().substitute(bound, &unknowns).declared_bounds();
            sub(lower, witness) && sub(witness, upper)
        })
}

/// Runs `action` with `F[X]` matching `Either[E, A]` as `F = Either[E, _]`, as it does in later versions of Scala.
pub fn with_partial_unification<T>(action: impl FnOnce() -> T) -> T {
    let before = table().unifies_partially.replace(true);
    let result = action();
    table().unifies_partially.set(before);
    result
}

/// Records `var[args] <: other`, or `other <: var[args]` if `is_lower`.
fn bound_variable(var: TypeVar, args: Tys, other: Ty, is_lower: bool) -> bool {
    let add = |bound: Ty| {
        if is_lower {
            var.add_lower(bound)
        } else {
            var.add_upper(bound)
        }
        true
    };
    let other = other.without_constant();
    if args.is_empty() {
        return add(other);
    }
    if other.dealias() == if is_lower { defs().nothing } else { defs().any } {
        return true;
    }
    let unify = |ty: Ty| {
        let (constructor, other_args) = match ty.kind() {
            TyKind::Ref(prefix, sym, other_args) => (Ty::reference(prefix, sym, &[]), other_args),
            TyKind::Var(other, other_args) => (other.ty(), other_args),
            _ => return false,
        };
        let (firsts, seconds) = if is_lower { (other_args, args) } else { (args, other_args) };
        args.len() == other_args.len()
            && tentatively(|| add(constructor) && sub_args(firsts, seconds, var.origin().type_params()))
    };
    let widened = if is_lower { other.widen() } else { other };
    let unify_partially = |ty: Ty| {
        let TyKind::Ref(prefix, sym, all) = ty.kind() else { return false };
        let Some((fixed, free)) = all.len().checked_sub(args.len()).map(|count| all.split_at(count)) else {
            return false;
        };
        let params = clone_symbols(&sym.type_params()[fixed.len()..], |_| Ty::no_bounds());
        let constructor = Ty::reference(prefix, sym, &[fixed, &Sym::constructor_types(&params)].concat());
        let (firsts, seconds) = if is_lower { (free, args) } else { (args, free) };
        tentatively(|| add(Ty::poly(&params, constructor)) && sub_args(firsts, seconds, var.origin().type_params()))
    };
    unify(widened)
        || unify(widened.dealias())
        || table().unifies_partially.get() && unify_partially(widened.dealias())
        || is_lower
            && other
                .skolemize()
                .base_classes()
                .iter()
                .any(|&class| class.type_params().len() == args.len() && unify(other.skolemize().base_type(class)))
}

fn same(a: Ty, b: Ty) -> bool {
    let (a, b) = (a.dealias(), b.dealias());
    a == b || guarded(b, a, || same_form(a, b))
}

fn all_same(firsts: &[Ty], seconds: &[Ty]) -> bool {
    firsts.len() == seconds.len() && firsts.iter().zip(seconds).all(|(&a, &b)| same(a, b))
}

fn same_form(a: Ty, b: Ty) -> bool {
    match (a.kind(), b.kind()) {
        (TyKind::Error | TyKind::Wildcard, _) | (_, TyKind::Error | TyKind::Wildcard) => true,
        (TyKind::Var(..), _) | (_, TyKind::Var(..)) => sub(a, b) && sub(b, a),
        (TyKind::Ref(prefix, sym, args), TyKind::Ref(other_prefix, other, other_args)) => {
            same_symbol(prefix, sym, other_prefix, other)
                && (sym.is(Flags::JAVA) || same(prefix, other_prefix))
                && all_same(args, other_args)
        }
        (TyKind::This(_) | TyKind::Single(..), TyKind::This(_) | TyKind::Single(..)) => {
            let (a, b) = (origin_of_path(a), origin_of_path(b));
            match (a.kind(), b.kind()) {
                (TyKind::Single(prefix, sym), TyKind::Single(other_prefix, other)) => {
                    same_symbol(prefix, sym, other_prefix, other) && same(prefix, other_prefix)
                }
                _ => a == b,
            }
        }
        (TyKind::This(_) | TyKind::Single(..), TyKind::Ref(_, class, _)) => {
            class.is_module_class() && same(a.widen(), b)
        }
        (TyKind::Ref(..), TyKind::This(_) | TyKind::Single(..)) => same_form(b, a),
        (TyKind::Method(_, params, result), TyKind::Method(_, other_params, other)) => {
            all_same(params, other_params) && same(result, other)
        }
        (TyKind::ByName(a), TyKind::ByName(b))
        | (TyKind::Repeated(a), TyKind::Repeated(b))
        | (TyKind::Nullary(a), TyKind::Nullary(b)) => same(a, b),
        (TyKind::Bounds(lower, upper), TyKind::Bounds(other_lower, other_upper)) => {
            same(lower, other_lower) && same(upper, other_upper)
        }
        (TyKind::Refined(..), TyKind::Refined(..))
        | (TyKind::Existential(..) | TyKind::Poly(..), _)
        | (_, TyKind::Existential(..) | TyKind::Poly(..)) => sub(a, b) && sub(b, a),
        _ => false,
    }
}

/// Follows values that are declared with singleton types, and gives an object's `this` the object's own path.
fn origin_of_path(path: Ty) -> Ty {
    let mut current = path;
    for _ in 0..DEPTH_LIMIT {
        current = match current.kind() {
            TyKind::This(class) if class.is_module_class() => return Ty::single(class.own_prefix(), class.module()),
            TyKind::This(class) if class.is_class() && class.self_type().is_singleton() => class.self_type(),
            TyKind::Single(..) => match current.underlying().dealias() {
                next if matches!(next.kind(), TyKind::This(_) | TyKind::Single(..)) => next,
                next => match next.kind() {
                    TyKind::Ref(prefix, class, _) if class.is_module_class() && prefix.is_stable() => {
                        return Ty::single(prefix, class.module());
                    }
                    _ => return current,
                },
            },
            _ => return current,
        };
    }
    current
}
