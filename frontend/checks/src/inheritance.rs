//! What a class may extend (SLS 5.1).

use crate::Report;
use rustc_hash::{FxHashMap, FxHashSet};
use scalade_syntax::Diagnostic;
use scalade_types::tree::ClassDef;
use scalade_types::{Flags, Sym, Ty, defs};

pub fn check_parents(def: &ClassDef, well_typed: bool, report: &mut Report) {
    crate::value_classes::check(def, report);
    let parents = def.sym.parents();
    for (index, (&parent, &span)) in parents.iter().zip(&def.parent_spans).enumerate() {
        // The typer puts `AnyRef` in the place of a parent that it has rejected.
        if parent == defs().any_ref && !well_typed {
            continue;
        }
        if let Some(problem) = problem(def.sym, parent, &parents[..index]) {
            report.error(span, problem);
        }
    }
}

fn problem(class: Sym, parent: Ty, earlier: &[Ty]) -> Option<String> {
    let (base, superclass) = (parent.class_symbol().existing()?, class.superclass());
    let is_mixin = !earlier.is_empty();
    Some(match () {
        _ if is_mixin && !base.is_trait() => format!("{base} is not a trait, so it cannot be mixed in"),
        _ if earlier.iter().any(|other| other.class_symbol() == base) => format!("{base} is inherited twice"),
        _ if base.is(Flags::FINAL) || base.is_value_class() => format!("{base} is final, so it cannot be extended"),
        // A trait's superclass comes with the trait, which has been checked against it.
        _ if base.is(Flags::SEALED) && base.span().file != class.span().file && !is_implied(class, base) => {
            format!("{base} is sealed, so only its own source file can extend it")
        }
        _ if is_mixin
            && base.superclass().is_subclass_of(defs().object_class)
            && base.superclass() != defs().object_class
            && !superclass.is_subclass_of(base.superclass()) =>
        {
            format!("{base} needs a superclass that extends {}, but {superclass} does not", base.superclass())
        }
        _ => return self_type_problem(class, parent, base).filter(|_| !is_implied(class, base)),
    })
}

fn is_implied(class: Sym, base: Sym) -> bool {
    base == class.superclass() && class.parents().get(1).is_some_and(|first| first.class_symbol().superclass() == base)
}

fn self_type_problem(class: Sym, parent: Ty, base: Sym) -> Option<String> {
    let declared = base.self_value().existing()?.info();
    if declared == base.own_type() {
        return None;
    }
    let (own, needed) = (class.self_type(), declared.as_seen_from(parent, base));
    let fits = own.conforms(needed) || Ty::this(class).conforms(declared.as_seen_from(Ty::this(class), base));
    (!fits).then(|| format!("the self type `{own}` does not conform to `{needed}`, the self type of {base}"))
}

/// Of the instances of one class that are inherited along different paths, one must conform to all the others.
pub fn check_base_types(class: Sym, report: &mut Report) {
    let is_generic = |parent: &Ty| parent.base_classes().iter().any(|base| !base.type_params().is_empty());
    if !class.parents().iter().any(is_generic) {
        return;
    }
    let mut least: FxHashMap<Sym, Vec<Ty>> = FxHashMap::default();
    let mut seen = FxHashSet::default();
    let mut pending = class.parents().to_vec();
    while let Some(ty) = pending.pop() {
        let base = ty.class_symbol();
        if !base.exists() || !seen.insert(ty) {
            continue;
        }
        // Java's raw types would look like conflicts, and javac has checked what its classes inherit.
        match base.is(Flags::JAVA) {
            true => pending.extend(base.parents().iter().map(|parent| ty.base_type(parent.class_symbol()))),
            false => pending.extend(base.parents().iter().map(|parent| parent.as_seen_from(ty, base))),
        }
        let known = least.entry(base).or_default();
        if !base.type_params().is_empty() && !known.iter().any(|other| other.conforms(ty)) {
            known.retain(|&other| !ty.conforms(other));
            known.push(ty);
        }
    }
    let conflict =
        class.linearization().iter().find_map(|base| Some((base, least.get(base).filter(|all| all.len() > 1)?)));
    if let Some((base, instances)) = conflict {
        let error = Diagnostic::error(class.span(), format!("{class} inherits different instances of {base}"));
        report.add(error.with_note(format!("they are `{}` and `{}`", instances[0], instances[1])));
    }
}
