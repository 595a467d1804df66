//! Type parameter inference in patterns (SLS 8.3), which may narrow the bounds of enclosing methods' type parameters.

use crate::context::{Cx, EnvKind};
use crate::infer::with_wildcards;
use scalade_syntax::ast::{self, TypeKind};
use scalade_syntax::{Name, Span};
use scalade_types::{
    Flags, Sym, SymKind, Ty, TyKind, TypeVar, Variance, clone_symbols, defs, glb, lub, solve, tentatively,
};

/// The abstract types in `ty` that a match may learn more about: those of methods, and unknowns.
fn narrowable(ty: Ty) -> Vec<Sym> {
    let mut found = Vec::new();
    ty.widen_dealias().any_part(&mut |part| {
        if let TyKind::Ref(Ty::NONE, sym, _) = part.kind()
            && sym.is_abstract_type()
            && (sym.is(Flags::SKOLEM) || sym.is(Flags::PARAM) && sym.owner().is_term())
            && !found.contains(&sym)
        {
            found.push(sym);
        }
        false
    });
    found
}

/// Replaces each unknown that an enclosing pattern has found to equal another type.
fn without_known(ty: Ty) -> Ty {
    match ty.kind() {
        _ if !ty.has_skolem() => ty,
        TyKind::Ref(_, sym, []) if sym.is(Flags::SKOLEM) => match ty.lower_and_upper() {
            (lower, upper) if lower == upper && !upper.mentions(sym) => without_known(upper),
            _ => ty,
        },
        _ => ty.map_parts(&mut without_known),
    }
}

/// The same type with a wildcard for each abstract type, which could be anything within its bounds.
fn approximate(ty: Ty) -> Ty {
    match ty.dealias().kind() {
        _ if ty.is_closed() => ty,
        TyKind::Ref(_, sym, _) if sym.is_abstract_type() => Ty::WILDCARD,
        TyKind::Existential(_, inner) => approximate(inner),
        TyKind::Ref(prefix, sym, args) => Ty::reference(
            if prefix.exists() { Ty::WILDCARD } else { prefix },
            sym,
            &args.iter().map(|&arg| approximate(arg)).collect::<Vec<_>>(),
        ),
        _ => ty,
    }
}

/// Whether some value could have both types. Constrains the variables in them accordingly.
fn may_overlap(a: Ty, b: Ty) -> bool {
    let (own, other) = (a.upper().class_symbol(), b.upper().class_symbol());
    let is_plain = |class: Sym| {
        class.exists()
            && !class.is_refinement()
            && ![defs().any_val_class, defs().singleton_class, defs().null_class, defs().nothing_class].contains(&class)
    };
    if is_plain(own)
        && is_plain(other)
        && other.is(Flags::FINAL)
        && (other.type_params().iter().all(|param| param.variance() == Variance::Invariant) || !own.is_trait())
        && !own.is_subclass_of(other)
        && !other.is_subclass_of(own)
    {
        return false;
    }
    let is_consistent = |&class: &Sym| {
        let (own, other) = (a.base_type(class).skolemize(), b.base_type(class).skolemize());
        own.type_args().iter().zip(other.type_args()).zip(class.type_params()).all(|((&x, &y), param)| {
            match param.variance() {
                Variance::Invariant => x.same(y) || tentatively(|| approximate(x).same(approximate(y))),
                variance => {
                    // What the pattern's class says of the argument is within what the scrutinee's type says.
                    // A subclass could refine the argument, so only a final class tells of the scrutinee's.
                    if x.has_variable() || y.has_variable() && a.upper().class_symbol().is(Flags::FINAL) {
                        if variance == Variance::Covariant {
                            x.conforms(y)
                        } else {
                            y.conforms(x)
                        };
                    }
                    true
                }
            }
        })
    };
    a.base_classes()
        .iter()
        .filter(|class| !class.type_params().is_empty() && b.derives_from(**class))
        .all(is_consistent)
}

fn type_variables(tree: &ast::Type, found: &mut Vec<(Name, Span)>) {
    match tree.kind {
        TypeKind::Variable(name) => found.push((name, tree.span)),
        TypeKind::Apply(_, parts) | TypeKind::Compound(parts, _) => {
            parts.iter().for_each(|part| type_variables(part, found))
        }
        TypeKind::Annotated(inner, _) => type_variables(inner, found),
        _ => {}
    }
}

/// Gives each unknown that is directly an argument the bounds of its parameter.
fn inherit_bounds(ty: Ty, unknowns: &[Sym]) {
    ty.any_part(&mut |part| {
        if let TyKind::Ref(prefix, sym, args) = part.kind() {
            for (arg, param) in args.iter().zip(sym.type_params()) {
                let is_free = |own: &Sym| unknowns.contains(own) && own.info() == Ty::no_bounds();
                if let TyKind::Ref(_, own, []) = arg.kind()
                    && is_free(&own)
                {
                    own.set_info(param.info().as_seen_from(prefix, sym.owner()).substitute(sym.type_params(), args));
                }
            }
        }
        false
    });
}

/// The bounds that a variable's constraints give its parameter, if they are tighter and can be met.
fn learnt_bounds(var: TypeVar) -> Option<Ty> {
    fn restore(ty: Ty) -> Ty {
        match ty.kind() {
            _ if !ty.has_variable() => ty,
            TyKind::Var(var, args) => {
                var.origin().constructor_type().apply(&args.iter().map(|&arg| restore(arg)).collect::<Vec<_>>())
            }
            _ => ty.map_parts(&mut restore),
        }
    }
    let param = var.origin();
    // Two unknowns must not be bounded by each other.
    let is_usable = |bound: &Ty| {
        let leads_back = |towards: fn(Ty) -> Ty| {
            std::iter::successors(Some(*bound), |&ty| Some(towards(ty)).filter(|&next| next != ty))
                .take(20)
                .any(|ty| ty.mentions(param))
        };
        !bound.has_wildcard() && !leads_back(|ty| ty.lower_and_upper().1) && !leads_back(|ty| ty.lower_and_upper().0)
    };
    let collect = |bounds: Vec<Ty>| bounds.into_iter().map(restore).filter(is_usable).collect::<Vec<_>>();
    let (mut lower, mut upper) = (collect(var.lower_bounds()), collect(var.upper_bounds()));
    if lower.is_empty() && upper.is_empty() || !param.type_params().is_empty() {
        return None;
    }
    let (old_lower, old_upper) = param.info().declared_bounds();
    lower.push(old_lower);
    upper.push(old_upper);
    let (lower, upper) = (lub(&lower), glb(&upper));
    lower.conforms(upper).then(|| Ty::bounds(lower, upper))
}

impl Cx {
    /// Undoes the narrowings after the first `count`, and says whether there were any.
    pub fn restore_bounds(self, count: usize) -> bool {
        let undone = self.typer.narrowed.borrow_mut().split_off(count);
        undone.iter().rev().for_each(|&(sym, bounds)| sym.restore_bounds(bounds));
        !undone.is_empty()
    }

    fn narrow(self, vars: &[TypeVar]) {
        for &var in vars {
            if let Some(bounds) = learnt_bounds(var) {
                self.typer.narrowed.borrow_mut().push((var.origin(), var.origin().info()));
                var.origin().narrow_bounds(bounds);
            }
        }
    }

    /// Learns from the scrutinee having the type `pattern`, whose `unknowns` get bounds. Says whether that can be.
    fn learn(self, pattern: Ty, unknowns: &[Sym], scrutinee: Ty) -> bool {
        let (vars, tys) = TypeVar::fresh_for(unknowns);
        let (open, scrutinee) = (pattern.substitute(unknowns, &tys), without_known(scrutinee));
        let mut outer = Vec::new();
        // That the pattern's type could lie below a lower bound says nothing of its unknowns.
        if !open.conforms(if unknowns.is_empty() { scrutinee } else { scrutinee.upper() }) {
            let params = narrowable(scrutinee.upper());
            let tys;
            (outer, tys) = TypeVar::fresh_for(&params);
            // That one value of type `T` has the pattern's type says nothing of `T`.
            let scrutinee = scrutinee.upper();
            if !may_overlap(open, scrutinee.substitute(&params, &tys)) {
                return false;
            }
        }
        for &var in &vars {
            learnt_bounds(var).inspect(|&bounds| var.origin().set_info(bounds));
        }
        self.narrow(&outer);
        true
    }

    /// Whether a value of type `own` may equal the scrutinee. If `is_exact`, a match shows that the scrutinee is one.
    pub fn narrow_to(self, own: Ty, scrutinee: Ty, is_exact: bool) -> bool {
        let upper = scrutinee.upper();
        if is_exact {
            return own.conforms(approximate(upper)) && self.learn(own, &[], scrutinee);
        }
        own.conforms(approximate(upper))
            || scrutinee.conforms(approximate(own.upper()))
            || upper.type_symbol().is_trait() && may_overlap(upper, own)
    }

    /// A type variable, which its type pattern has entered.
    pub fn pattern_variable(self, name: Name, span: Span) -> Ty {
        self.resolve(name, scalade_types::Namespace::Type, span, &|_| true)
            .map_or(Ty::ERROR, |binding| binding.syms[0].constructor_type())
    }

    /// The type to test for, and the type that the value is then known to have.
    pub fn infer_type_pattern(self, tree: &'static ast::Type, scrutinee: Ty) -> (Ty, Ty) {
        let mut written = Vec::new();
        type_variables(tree, &mut written);
        let declare = |(name, span): (Name, Span)| {
            let variable =
                Sym::new(SymKind::AbstractType, self.owner, name, Flags::SKOLEM, span).with_info(Ty::no_bounds());
            if let EnvKind::Local(scope) = self.env.kind {
                self.declare(variable, scope);
            }
            variable
        };
        let mut unknowns: Vec<Sym> = written.into_iter().map(declare).collect();
        let tested = self.typed_type(tree);
        let newest = Sym::newest();
        let opened = tested.skolemize();
        unknowns.extend(narrowable(opened).into_iter().filter(|&sym| sym > newest));
        inherit_bounds(opened, &unknowns);
        if opened.is_erroneous() || scrutinee.is_erroneous() {
            return (tested, opened);
        }
        if !self.learn(opened, &unknowns, scrutinee) {
            self.error(tree.span, format!("a value of type `{scrutinee}` can never be a `{tested}`"));
        }
        (tested, meet(opened, scrutinee))
    }

    /// The type that an extractor's argument is tested for.
    pub fn infer_extractor_type(self, params: &[Sym], formal: Ty, scrutinee: Ty, span: Span) -> Option<Ty> {
        if scrutinee.conforms(with_wildcards(formal, params)) {
            return Some(scrutinee);
        }
        let unknowns = clone_symbols(params, |info| info);
        unknowns.iter().for_each(|unknown| unknown.add_flags(Flags::SKOLEM));
        let tested = formal.rename(params, &unknowns);
        if !self.learn(tested, &unknowns, scrutinee) {
            self.error(
                span,
                format!("a value of type `{scrutinee}` can never be a `{formal}`, which this extractor takes"),
            );
            return None;
        }
        let settled = |unknown: &Sym| match unknown.info().declared_bounds() {
            (lower, upper)
                if !upper.mentions_any(&unknowns)
                    && (lower == upper || unknown.variance_in(tested) == Variance::Covariant) =>
            {
                upper
            }
            _ => unknown.constructor_type(),
        };
        Some(tested.substitute(&unknowns, &unknowns.iter().map(settled).collect::<Vec<_>>()))
    }

    /// The greatest instance of a case class that the scrutinee could be.
    pub fn infer_case_type(self, prefix: Ty, class: Sym, scrutinee: Ty, span: Span) -> Option<Ty> {
        let params = clone_symbols(class.type_params(), |info| info.as_seen_from(prefix, class.owner()));
        let own = Ty::reference(prefix, class, &Sym::constructor_types(&params));
        let greatest = |bound: Ty| {
            let (vars, tys) = TypeVar::fresh_for(&params);
            let open = own.substitute(&params, &tys);
            open.conforms(bound).then(|| {
                solve(&vars, &params.iter().map(|param| param.variance()).collect::<Vec<_>>(), true);
                open.instantiated()
            })
        };
        let scrutinee = scrutinee.skolemize();
        if let Some(ty) = greatest(scrutinee) {
            return Some(ty);
        }
        let upper = scrutinee.upper().skolemize();
        let is_subclass = scrutinee.derives_from(class);
        let found = greatest(upper)
            .or_else(|| greatest(with_wildcards(upper, &narrowable(upper))))
            .or_else(|| greatest(approximate(upper)));
        let found = if is_subclass { Some(upper.base_type(class)) } else { found };
        let found = found.filter(|&ty| self.learn(ty, &[], scrutinee));
        if found.is_none() && !scrutinee.is_erroneous() {
            self.error(span, format!("a value of type `{scrutinee}` can never be a `{own}`"));
        }
        found
    }
}

fn meet(pattern: Ty, scrutinee: Ty) -> Ty {
    match () {
        _ if pattern.conforms(scrutinee) => pattern,
        _ if scrutinee.conforms(pattern) => scrutinee,
        // The members of the pattern's class come first, and are the only ones of a primitive type.
        _ if pattern.primitive().is_some() || pattern.derives_from(scrutinee.class_symbol()) => pattern,
        _ => Ty::intersection(&[scrutinee, pattern]),
    }
}
