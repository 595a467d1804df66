//! Least upper and greatest lower bounds (SLS 3.5.2). Recursive types have none, so the depth is bounded.

use crate::variable::numeric_lub;
use crate::{Flags, Namespace, Sym, SymKind, Ty, TyKind, Variance, defs};
use scalade_syntax::{Span, names};

pub fn lub(tys: &[Ty]) -> Ty {
    match tys {
        [only] => *only,
        _ => lub_to(tys, depth_for(tys)),
    }
}

pub fn glb(tys: &[Ty]) -> Ty {
    match tys {
        [only] => *only,
        _ => glb_to(tys, depth_for(tys)),
    }
}

/// SLS 3.5.3.
pub fn weak_lub(tys: &[Ty]) -> Ty {
    let numbers: Option<Vec<_>> = tys.iter().map(|ty| ty.numeric()).collect();
    numbers.and_then(|numbers| numbers.into_iter().reduce(numeric_lub)).map_or_else(|| lub(tys), |number| number.ty())
}

fn depth_for(tys: &[Ty]) -> u32 {
    fn depth(ty: Ty) -> u32 {
        match ty.widen_dealias().kind() {
            TyKind::Ref(_, _, args) => 1 + args.iter().map(|&arg| depth(arg)).max().unwrap_or(0),
            TyKind::Refined(parents, _) => parents.iter().map(|&parent| depth(parent)).max().unwrap_or(0),
            TyKind::Existential(_, inner) => depth(inner),
            _ => 1,
        }
    }
    tys.iter().map(|&ty| depth(ty)).max().unwrap_or(0).clamp(2, 6)
}

/// Drops each type that `redundant` says another one makes needless. Variables are only compared for identity.
fn essential(tys: &[Ty], redundant: impl Fn(Ty, Ty) -> bool) -> Vec<Ty> {
    let redundant = |a: Ty, b: Ty| a == b || !a.has_variable() && !b.has_variable() && redundant(a, b);
    let mut kept: Vec<Ty> = Vec::new();
    for &ty in tys {
        if !kept.iter().any(|&other| redundant(ty, other)) {
            kept.retain(|&other| !redundant(other, ty));
            kept.push(ty);
        }
    }
    kept
}

fn lub_to(tys: &[Ty], depth: u32) -> Ty {
    let mut tys = essential(tys, Ty::conforms);
    tys.retain(|ty| !ty.is_nothing());
    match tys[..] {
        [] => return defs().nothing,
        [only] => return only,
        _ if tys.iter().any(|ty| ty.is_erroneous()) => return Ty::ERROR,
        _ => {}
    }
    if tys.iter().any(|ty| ty.is_singleton()) {
        return lub_to(&tys.iter().map(|ty| ty.underlying()).collect::<Vec<_>>(), depth);
    }
    if tys[0].is_higher_kinded() {
        return pointwise(&tys, |applied| lub_to(applied, depth));
    }
    if let Some(shared) = shared_abstract_bound(&tys, depth) {
        return shared;
    }
    let mut bound = Vec::new();
    let open = |ty: &Ty| match ty.dealias().kind() {
        TyKind::Existential(syms, inner) => {
            bound.extend_from_slice(syms);
            inner
        }
        _ => *ty,
    };
    let opened: Vec<Ty> = tys.iter().filter(|ty| ty.dealias() != defs().null).map(open).collect();
    let has_null = opened.len() < tys.len();
    let shared = |class: &Sym| {
        !class.is_refinement()
            && opened.iter().all(|ty| ty.derives_from(*class))
            && (!has_null || class.is_subclass_of(defs().object_class))
    };
    let mut parents: Vec<Ty> = Vec::new();
    let Some(first) = opened.first() else { return defs().null };
    for class in first.base_classes().iter().copied().filter(shared) {
        let instances: Vec<Ty> = opened.iter().map(|ty| ty.base_type(class)).collect();
        // A subclass that is there already says all that this class could, unless it lost an argument in merging.
        let covering = parents.iter().find(|parent| parent.derives_from(class));
        if covering
            .is_some_and(|parent| class.type_params().is_empty() || !matches!(parent.kind(), TyKind::Existential(..)))
        {
            continue;
        }
        if let Some(merged) = merge_instances(&instances, Variance::Covariant, depth)
            && !covering.is_some_and(|parent| parent.conforms(merged))
        {
            parents.push(merged);
        }
    }
    // The class comes before the traits, as in a template.
    parents.sort_by_key(|parent| parent.type_symbol().is_trait());
    with_shared_type_members(Ty::intersection(&parents), &opened, depth).abstract_over(&bound)
}

/// An abstract type that bounds all of `tys`.
fn shared_abstract_bound(tys: &[Ty], depth: u32) -> Option<Ty> {
    let chain = |ty: Ty| {
        let all = std::iter::successors(Some(ty.dealias()), |ty| Some(ty.lower_and_upper().1.dealias()));
        all.take(32).take_while(|ty| matches!(ty.kind(), TyKind::Ref(_, sym, _) if sym.is_abstract_type()))
    };
    chain(tys[0]).find_map(|candidate| {
        let instance = |&ty: &Ty| chain(ty).find(|other| other.type_symbol() == candidate.type_symbol());
        let merged =
            merge_instances(&tys.iter().map(instance).collect::<Option<Vec<_>>>()?, Variance::Covariant, depth)?;
        tys.iter().all(|ty| ty.conforms(merged)).then_some(merged)
    })
}

/// Refines `base` with what all of `tys` say of its abstract types: their definition, or bounds if they differ.
fn with_shared_type_members(base: Ty, tys: &[Ty], depth: u32) -> Ty {
    let declared = base.base_classes().iter().flat_map(|class| class.decls().all());
    let mut shared: Vec<(Sym, Ty)> = Vec::new();
    for open in declared.filter(|sym| sym.is_abstract_type() && sym.type_params().is_empty()) {
        let definition = |&ty: &Ty| {
            let alias = ty.member(open.name(), Namespace::Type).first().copied().filter(|sym| sym.is_alias())?;
            Some((alias, ty.member_info(alias)))
        };
        if base.member(open.name(), Namespace::Type).contains(&open)
            && let Some(all) = tys.iter().map(definition).collect::<Option<Vec<_>>>()
            && all.iter().all(|(_, info)| !info.has_variable())
        {
            let infos: Vec<Ty> = all.iter().map(|&(_, info)| info).collect();
            if infos.iter().all(|info| info.same(infos[0])) {
                shared.push(all[0]);
            } else if depth > 0 && !open.is(Flags::PROTECTED) && infos.iter().all(|info| info.is_closed()) {
                shared.push((open, Ty::bounds(glb_to(&infos, 0), lub_to(&infos, 0))));
            }
        }
    }
    match shared.first() {
        Some(&(first, _)) => Ty::refinement(&[base], first.owner(), shared.into_iter()),
        None => base,
    }
}

fn pointwise(constructors: &[Ty], combine: impl FnOnce(&[Ty]) -> Ty) -> Ty {
    let params = crate::clone_symbols(constructors[0].type_params(), |info| info);
    let args = Sym::constructor_types(&params);
    Ty::poly(&params, combine(&constructors.iter().map(|ty| ty.apply(&args)).collect::<Vec<_>>()))
}

fn glb_to(tys: &[Ty], depth: u32) -> Ty {
    let tys = essential(tys, |a, b| b.conforms(a));
    match tys[..] {
        [] => defs().any,
        [only] => only,
        _ if tys[0].is_higher_kinded() => pointwise(&tys, |applied| glb_to(applied, depth)),
        _ => {
            // Two instances of one class meet in a third, if its variance allows.
            let same_class =
                tys[0].class_symbol().exists() && tys.iter().all(|ty| ty.class_symbol() == tys[0].class_symbol());
            let plain = tys.iter().all(|ty| matches!(ty.dealias().kind(), TyKind::Ref(..)));
            let merged = (same_class && plain).then(|| merge_instances(&tys, Variance::Contravariant, depth));
            merged.flatten().unwrap_or_else(|| Ty::intersection(&tys))
        }
    }
}

/// One instance of a class that is above all of `instances` if `direction` is covariant, and otherwise below them.
pub(crate) fn merge_instances(instances: &[Ty], direction: Variance, depth: u32) -> Option<Ty> {
    if instances.iter().all(|&ty| ty == instances[0]) {
        return Some(instances[0]);
    }
    let mut bound = Vec::new();
    let mut parts = Vec::new();
    for instance in instances {
        let mut ty = instance.dealias();
        if let TyKind::Existential(syms, inner) = ty.kind() {
            bound.extend_from_slice(syms);
            ty = inner.dealias();
        }
        let TyKind::Ref(prefix, sym, args) = ty.kind() else { return None };
        parts.push((prefix, sym, args));
    }
    let class = parts[0].1;
    let combine = |tys: &[Ty], variance: Variance| match essential(tys, Ty::same)[..] {
        [only] => only,
        _ if variance == Variance::Covariant => {
            if depth == 0 {
                defs().any
            } else {
                lub_to(tys, depth - 1)
            }
        }
        _ => {
            if depth == 0 {
                defs().nothing
            } else {
                glb_to(tys, depth - 1)
            }
        }
    };
    let prefixes: Vec<Ty> = parts.iter().map(|part| part.0).collect();
    let prefix = if prefixes.contains(&Ty::NONE) { Ty::NONE } else { combine(&prefixes, direction) };
    let mut args = Vec::new();
    for (index, param) in class.type_params().iter().enumerate() {
        let column: Vec<Ty> = parts.iter().map(|part| part.2.get(index).copied()).collect::<Option<_>>()?;
        args.push(match direction.compose(param.variance()) {
            Variance::Invariant if essential(&column, Ty::same).len() == 1 => column[0],
            Variance::Invariant if direction == Variance::Contravariant => return None,
            Variance::Invariant => {
                let unknown = Sym::new(SymKind::AbstractType, class, names::WILDCARD, Flags::EXISTENTIAL, Span::NONE);
                let params = param.type_params();
                let bounds = match params {
                    [] => Ty::bounds(combine(&column, Variance::Contravariant), combine(&column, Variance::Covariant)),
                    _ => Ty::poly(params, Ty::no_bounds()),
                };
                bound.push(unknown.with_info(bounds));
                unknown.constructor_type()
            }
            variance => combine(&column, variance),
        });
    }
    Some(Ty::reference(prefix, class, &args).abstract_over(&bound))
}
