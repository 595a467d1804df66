//! Type variables: the unknowns of local type inference (SLS 6.26.4), their constraints, and their solution.

use crate::table::table;
use crate::{Primitive, Sym, Ty, TyKind, Variance, defs, glb, lub};

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub struct TypeVar(u32);

#[derive(Clone, Default)]
struct Constraint {
    origin: Sym,
    lower: Vec<Ty>,
    upper: Vec<Ty>,
    /// Bounds under weak conformance.
    numeric_lower: Option<Primitive>,
    numeric_upper: Option<Primitive>,
    instance: Option<Ty>,
}

#[derive(Default)]
pub(crate) struct Constraints {
    all: Vec<Constraint>,
    /// What to restore if the enclosing attempts fail.
    trail: Vec<(TypeVar, Constraint)>,
    attempts: u32,
}

/// Runs `attempt`, and takes back the constraints that it added if it fails.
pub fn tentatively(attempt: impl FnOnce() -> bool) -> bool {
    let mark = {
        let mut constraints = table().constraints.borrow_mut();
        constraints.attempts += 1;
        constraints.trail.len()
    };
    let succeeded = attempt();
    let Constraints { all, trail, attempts } = &mut *table().constraints.borrow_mut();
    *attempts -= 1;
    if !succeeded {
        for (var, old) in trail.drain(mark..).rev() {
            all[var.0 as usize] = old;
        }
    } else if *attempts == 0 {
        trail.clear();
    }
    succeeded
}

impl TypeVar {
    /// An unknown for this type parameter.
    pub fn fresh(origin: Sym) -> TypeVar {
        let all = &mut table().constraints.borrow_mut().all;
        all.push(Constraint { origin, ..Constraint::default() });
        TypeVar(all.len() as u32 - 1)
    }

    pub fn fresh_for(params: &[Sym]) -> (Vec<TypeVar>, Vec<Ty>) {
        params.iter().map(|&param| TypeVar::fresh(param)).map(|var| (var, var.ty())).unzip()
    }

    pub fn ty(self) -> Ty {
        Ty::intern(TyKind::Var(self, &[]))
    }

    fn read<T>(self, read: impl FnOnce(&Constraint) -> T) -> T {
        read(&table().constraints.borrow().all[self.0 as usize])
    }

    fn update(self, change: impl FnOnce(&mut Constraint)) {
        let Constraints { all, trail, attempts } = &mut *table().constraints.borrow_mut();
        if *attempts > 0 {
            trail.push((self, all[self.0 as usize].clone()));
        }
        change(&mut all[self.0 as usize]);
    }

    pub fn origin(self) -> Sym {
        self.read(|constraint| constraint.origin)
    }

    pub fn instance(self) -> Option<Ty> {
        self.read(|constraint| constraint.instance)
    }

    pub fn set_instance(self, instance: Option<Ty>) {
        self.update(|constraint| constraint.instance = instance);
    }

    pub fn lower_bounds(self) -> Vec<Ty> {
        self.read(|own| own.numeric_lower.map(Primitive::ty).into_iter().chain(own.lower.iter().copied()).collect())
    }

    pub fn upper_bounds(self) -> Vec<Ty> {
        self.read(|own| own.numeric_upper.map(Primitive::ty).into_iter().chain(own.upper.iter().copied()).collect())
    }

    pub fn add_lower(self, bound: Ty) {
        if self.read(|constraint| !constraint.lower.contains(&bound)) {
            self.update(|constraint| constraint.lower.push(bound));
        }
    }

    pub(crate) fn map_lower(self, change: impl Fn(Ty) -> Ty) {
        let old = self.read(|constraint| constraint.lower.clone());
        let new: Vec<Ty> = old.iter().map(|&bound| change(bound)).collect();
        if new != old {
            self.update(|constraint| constraint.lower = new);
        }
    }

    pub fn add_upper(self, bound: Ty) {
        if self.read(|constraint| !constraint.upper.contains(&bound)) {
            self.update(|constraint| constraint.upper.push(bound));
        }
    }

    pub(crate) fn add_numeric_lower(self, bound: Primitive) {
        self.update(|own| own.numeric_lower = Some(own.numeric_lower.map_or(bound, |old| numeric_lub(old, bound))));
    }

    pub(crate) fn add_numeric_upper(self, bound: Primitive) {
        self.update(|own| {
            own.numeric_upper = Some(own.numeric_upper.filter(|old| old.widens_to(bound)).unwrap_or(bound))
        });
    }

    /// Whether `ty` satisfies the bounds found so far.
    pub fn admits(self, ty: Ty) -> bool {
        let own = self.read(Constraint::clone);
        own.lower.iter().all(|lower| lower.conforms(ty))
            && own.upper.iter().all(|&upper| ty.conforms(upper))
            && own.numeric_lower.is_none_or(|lower| lower.ty().weakly_conforms(ty))
            && own.numeric_upper.is_none_or(|upper| ty.weakly_conforms(upper.ty()))
    }
}

pub(crate) fn numeric_lub(a: Primitive, b: Primitive) -> Primitive {
    match () {
        _ if a.widens_to(b) => b,
        _ if b.widens_to(a) => a,
        _ => Primitive::Int,
    }
}

/// Gives each variable the least type that its constraints and its parameter's bounds allow, or the greatest if
/// `upper` is set; the other way round where its variance is contravariant. Says whether all constraints then hold.
pub fn solve(vars: &[TypeVar], variances: &[Variance], upper: bool) -> bool {
    let params: Vec<Sym> = vars.iter().map(|var| var.origin()).collect();
    let tys: Vec<Ty> = vars.iter().map(|var| var.ty()).collect();
    let mut solver = Solver { vars, params, tys, variances, upper, started: vec![false; vars.len()] };
    (0..vars.len()).for_each(|index| solver.solve(index));
    vars.iter().all(|var| var.instance().is_some_and(|instance| var.admits(instance)))
}

struct Solver<'a> {
    vars: &'a [TypeVar],
    params: Vec<Sym>,
    tys: Vec<Ty>,
    variances: &'a [Variance],
    upper: bool,
    started: Vec<bool>,
}

impl Solver<'_> {
    fn solve(&mut self, index: usize) {
        let (var, param) = (self.vars[index], self.params[index]);
        if var.instance().is_some() || std::mem::replace(&mut self.started[index], true) {
            return;
        }
        let up = self.upper != (self.variances[index] == Variance::Contravariant);
        let towards =
            |sym: Sym, up: bool| if up { sym.info().declared_bounds().1 } else { sym.info().declared_bounds().0 };
        let bound = towards(param, up);
        let mut declared = vec![bound];
        let mut cyclic = bound.mentions(param);
        for other in (0..self.vars.len()).filter(|&other| other != index) {
            let bounded_by_this = towards(self.params[other], !up) == param.constructor_type();
            if bounded_by_this {
                declared.push(self.params[other].constructor_type());
            }
            if bounded_by_this || bound.mentions(self.params[other]) {
                cyclic |= self.started[other] && self.vars[other].instance().is_none();
                self.solve(other);
            }
        }
        let trivial = if up { defs().any } else { defs().nothing };
        for bound in declared.into_iter().filter(|&bound| !cyclic && bound != trivial && !bound.has_variable()) {
            let bound = bound.substitute(&self.params, &self.tys);
            if up { var.add_upper(bound) } else { var.add_lower(bound) }
        }
        let bounds = if up { var.upper_bounds() } else { var.lower_bounds() };
        let mentions_itself =
            |ty: &Ty| ty.any_part(&mut |part| matches!(part.kind(), TyKind::Var(other, _) if other == var));
        let bounds: Vec<Ty> = bounds.into_iter().map(Ty::instantiated).filter(|ty| !mentions_itself(ty)).collect();
        // A bound from a partly known expected type decides only if there is no other.
        let known: Vec<Ty> = bounds.iter().copied().filter(|ty| !ty.has_wildcard()).collect();
        let bounds =
            if known.is_empty() { bounds.into_iter().map(|ty| fill_wildcards(ty, trivial)).collect() } else { known };
        var.set_instance(Some(if up { glb(&bounds) } else { lub(&bounds) }));
    }
}

fn fill_wildcards(ty: Ty, filler: Ty) -> Ty {
    match ty {
        Ty::WILDCARD => filler,
        _ if ty.has_wildcard() => ty.map_parts(&mut |part| fill_wildcards(part, filler)),
        _ => ty,
    }
}

impl Ty {
    /// With each solved variable replaced by its solution.
    pub fn instantiated(self) -> Ty {
        if self.has_variable() { self.map_parts(&mut Ty::instantiated) } else { self }
    }
}
