//! Local type inference (SLS 6.26.4).

mod misfits;
mod overload;
mod solution;
mod specificity;

pub use overload::Argument;
pub use solution::Solution;
pub use specificity::Rival;

use crate::context::Cx;
use crate::errors::type_list;
use crate::expr::{Mode, Open, called, convert_implicitly, path_type};
use crate::later::{Interface, has_constructor_parameter};
use scalade_syntax::Span;
use scalade_syntax::ast::{Expr, ExprKind};
use scalade_types::tree::Tree;
use scalade_types::{
    Primitive, Sym, Ty, TyKind, TypeVar, Variance, defs, glb, lub, solve, tentatively, with_partial_unification,
};

/// The type of the value that a method gives when it is used as one.
pub fn as_value_type(ty: Ty) -> Ty {
    match ty.kind() {
        TyKind::Method(_, _, result) if ty.is_implicit_method() => as_value_type(result),
        TyKind::Method(_, params, result) => {
            let params: Vec<Ty> =
                params.iter().map(|&param| if param.is_repeated() { param.as_value() } else { param }).collect();
            defs().function(&params, as_value_type(result))
        }
        TyKind::Nullary(result) | TyKind::ByName(result) => result,
        _ => ty,
    }
}

pub fn with_wildcards(ty: Ty, params: &[Sym]) -> Ty {
    ty.substitute(params, &vec![Ty::WILDCARD; params.len()])
}

/// Whether a result of this type does for `expected` without a view.
fn fits(ty: Ty, expected: Ty) -> bool {
    match ty.kind() {
        _ if expected == Ty::WILDCARD || expected.primitive() == Some(Primitive::Unit) => true,
        TyKind::Method([], _, result) if expected.as_function().is_none() => fits(result, expected),
        _ => as_value_type(ty).weakly_conforms(expected),
    }
}

fn variances(params: &[Sym], tys: &[Ty]) -> Vec<Variance> {
    params.iter().map(|param| param.variance_in_all(tys)).collect()
}

fn without_variables(ty: Ty) -> Ty {
    match ty.kind() {
        _ if !ty.has_variable() => ty,
        TyKind::Var(var, _) if var.instance().is_none() => Ty::WILDCARD,
        _ => ty.map_parts(&mut without_variables),
    }
}

/// An argument of type `T#A` tells nothing of `T`. It is checked once the other arguments have settled that.
fn without_projections(ty: Ty, params: &[Sym]) -> Ty {
    match ty.kind() {
        _ if !ty.mentions_any(params) => ty,
        TyKind::Ref(prefix, sym, _) if !sym.is_class() && params.contains(&prefix.type_symbol()) => Ty::WILDCARD,
        _ => ty.map_parts(&mut |part| without_projections(part, params)),
    }
}

/// What is known of each type parameter before the arguments are typed.
struct Hints {
    /// What the expected result demands, or a wildcard.
    firm: Vec<Ty>,
    /// The same with a bound in place of each wildcard: good enough for the parameters of a function argument.
    likely: Vec<Ty>,
}

impl Hints {
    fn new(params: &[Sym], formals: &[Ty], result: Ty, expected: Ty) -> Hints {
        let (vars, tys) = TypeVar::fresh_for(params);
        fits(result.substitute(params, &tys), expected);
        let hint = |(var, variance): (TypeVar, Variance)| {
            let (mut lower, mut upper) = (var.lower_bounds(), var.upper_bounds());
            let (declared_lower, declared_upper) = var.origin().info().declared_bounds();
            let (has_lower, has_upper) = (!lower.is_empty(), !upper.is_empty());
            lower.extend(Some(declared_lower).filter(|bound| !bound.mentions_any(params) && !bound.is_nothing()));
            upper.extend(Some(declared_upper).filter(|bound| !bound.mentions_any(params) && *bound != defs().any));
            let firm = match variance {
                Variance::Covariant | Variance::Bivariant if has_upper => glb(&upper),
                Variance::Contravariant | Variance::Bivariant if has_lower => lub(&lower),
                _ if has_lower && has_upper && glb(&upper).conforms(lub(&lower)) => glb(&upper),
                _ => Ty::WILDCARD,
            };
            let likely = match firm {
                Ty::WILDCARD if !lower.is_empty() => lub(&lower),
                Ty::WILDCARD if has_upper => glb(&upper),
                _ => firm,
            };
            (without_variables(firm), without_variables(likely))
        };
        let (firm, likely) = vars.into_iter().zip(variances(params, formals)).map(hint).unzip();
        Hints { firm, likely }
    }

    /// The type to expect of an argument.
    fn lenient(&self, params: &[Sym], formal: Ty) -> Ty {
        match formal.as_function() {
            Some((takes, gives)) if self.firm != self.likely => {
                let takes: Vec<Ty> = takes.iter().map(|ty| ty.substitute(params, &self.likely)).collect();
                defs().function(&takes, gives.substitute(params, &self.firm))
            }
            _ => formal.substitute(params, &self.firm),
        }
    }
}

impl Cx {
    /// SLS 6.26: conformance, weak conformance, or a view.
    pub fn is_compatible(self, ty: Ty, expected: Ty) -> bool {
        let ty = as_value_type(ty);
        let narrows = || matches!((ty.kind(), expected.numeric()), (TyKind::Constant(value), Some(to)) if convert_implicitly(value, to).is_some());
        ty.weakly_conforms(expected)
            || narrows()
            || self.views
                && self
                    .view_result(without_variables(ty), without_variables(expected))
                    .is_some_and(|converted| converted.conforms(expected))
            || self.later
                && ty.as_function().is_some()
                && Interface::of(expected).is_some_and(|it| ty.conforms(it.function_type()))
    }

    /// The type arguments that let a method take arguments of these types, which may mention `params` too.
    pub fn solve_call(self, params: &[Sym], formals: &[Ty], args: &[Ty], result: Ty, expected: Ty) -> Option<Solution> {
        let (vars, tys) = TypeVar::fresh_for(params);
        let open = |ty: Ty| ty.substitute(params, &tys);
        fits(open(result), expected);
        // What the expected type fixes, numbers may be widened or narrowed to.
        for var in &vars {
            if let [only] = var.lower_bounds()[..]
                && only.numeric().is_some()
                && var.upper_bounds() == [only]
            {
                var.set_instance(Some(only));
            }
        }
        if !args.iter().zip(formals).all(|(&arg, &formal)| self.is_compatible(open(arg), open(formal))) {
            return None;
        }
        solve(&vars, &variances(params, formals), false);
        // `Nothing` is no answer where a later use could still tell more.
        Some(Solution::new(&vars, |param| {
            matches!(param.variance_in(result), Variance::Covariant | Variance::Bivariant)
        }))
    }

    /// Types the arguments of a polymorphic method, and infers its type arguments.
    pub fn infer_call(
        self,
        callee: &Open,
        args: &'static [Expr],
        formals: &[Ty],
        expected: Ty,
        span: Span,
    ) -> Option<(Open, Vec<Tree>)> {
        let (params, TyKind::Method(_, _, result)) = (callee.params, callee.tree.ty.kind()) else { return None };
        let hints = Hints::new(params, formals, result, expected);
        let known: Vec<Ty> = hints
            .firm
            .iter()
            .zip(params)
            .map(|(&hint, param)| if hint == Ty::WILDCARD { param.constructor_type() } else { hint })
            .collect();
        let typed = |(arg, formal): (&'static Expr, &Ty)| {
            let (firm, mut lenient) = (formal.substitute(params, &hints.firm), hints.lenient(params, *formal));
            let open = match arg.kind {
                _ if lenient == firm => self.typed_argument(arg, firm, Mode::OPEN),
                ExprKind::Function(..) | ExprKind::Cases(_) | ExprKind::Block(..) => {
                    self.typed_argument(arg, lenient, Mode::OPEN)
                }
                // A function that has its type already needs no guess.
                _ => self.attempt(|cx| cx.typed_argument(arg, lenient, Mode::OPEN)).unwrap_or_else(|_| {
                    lenient = firm;
                    self.typed_argument(arg, firm, Mode::OPEN)
                }),
            };
            if open.params.is_empty() {
                let needs_path = params.contains(&formal.type_symbol()) && formal.is_stable();
                return path_type(&open.tree)
                    .filter(|_| needs_path)
                    .map_or(open.tree.clone(), |path| open.tree.with_type(path));
            }
            let strict = formal.substitute(params, &known);
            match self.solve_value(open.params, open.tree.ty, strict, &|_| true) {
                Some(solution) if solution.apply(open.tree.ty).conforms(strict) && solution.violation().is_none() => {
                    solution.apply_to(&open.tree)
                }
                _ => self.finish(open, lenient),
            }
        };
        let typed: Vec<Tree> = args.iter().zip(formals).map(typed).collect();
        let types: Vec<Ty> = typed.iter().map(|arg| arg.ty.without_constant()).collect();
        if types.iter().any(|ty| ty.is_erroneous()) {
            return None;
        }
        let attempt = || self.solve_call(params, formals, &types, result, expected);
        let partially = || (self.later && has_constructor_parameter(params)).then(|| with_partial_unification(attempt));
        let blurred = || {
            let blurred: Vec<Ty> = formals.iter().map(|&formal| without_projections(formal, params)).collect();
            (blurred != formals).then(|| self.solve_call(params, &blurred, &types, result, expected))
        };
        let Some(solution) = attempt().or_else(|| blurred().flatten()).or_else(|| partially().flatten()) else {
            let (method, given) = (called(&callee.tree), type_list(types.iter().map(|ty| ty.widen())));
            self.error(
                callee.tree.span,
                format!("no type arguments let {method}, of type `{}`, take `({given})`", callee.tree.ty),
            );
            return None;
        };
        if !self.check_solution(&solution, if callee.tree.span.exists() { callee.tree.span } else { span }) {
            return None;
        }
        let adapted = |(arg, formal): (&Tree, &Ty)| {
            let arg = solution.apply_to(arg);
            if matches!(arg.kind, scalade_types::tree::Kind::Spread(_)) {
                arg
            } else {
                self.finish(arg.into(), solution.apply(*formal))
            }
        };
        let args = typed.iter().zip(formals).map(adapted).collect();
        Some((solution.open(&callee.tree), args))
    }

    fn check_solution(self, solution: &Solution, span: Span) -> bool {
        let Some(problem) = solution.violation() else { return true };
        self.report(scalade_syntax::Diagnostic::error(span, problem).with_note("the type arguments were inferred"));
        false
    }

    /// The type arguments that let a value of type `ty` do for `expected`.
    fn solve_value(
        self,
        params: &[Sym],
        ty: Ty,
        expected: Ty,
        keeps_nothing: &dyn Fn(Sym) -> bool,
    ) -> Option<Solution> {
        let (vars, tys) = TypeVar::fresh_for(params);
        if !fits(ty.substitute(params, &tys), expected) {
            return None;
        }
        // With the result settled, what matters is that the implicit arguments can be found.
        let guide = match ty.kind() {
            TyKind::Method(syms, types, _) if ty.is_implicit_method() && !expected.has_wildcard() => {
                Ty::method(syms, types, defs().any)
            }
            _ => ty,
        };
        solve(&vars, &variances(params, &[guide]), false);
        Some(Solution::new(&vars, keeps_nothing))
    }

    /// Settles all type parameters. If none suit `expected`, the caller finds the mismatch or a view.
    pub fn instantiate(self, open: Open, expected: Ty) -> Tree {
        let solve = |expected: Ty| self.solve_value(open.params, open.tree.ty, expected, &|_| true);
        let Some(solution) = solve(expected).or_else(|| solve(Ty::WILDCARD)) else { return open.tree };
        if self.check_solution(&solution, open.tree.span) {
            solution.apply_to(&open.tree)
        } else {
            crate::build::error_tree(open.tree.span)
        }
    }

    /// Settles the type parameters that are known before the implicit arguments are sought.
    pub fn infer_before_implicits(self, open: Open, expected: Ty) -> Open {
        if open.params.is_empty() {
            return open;
        }
        let is_manifest = |ty: &Ty| ty.type_symbol().is_subclass_of(defs().class("scala.reflect.OptManifest"));
        let manifests: Vec<Ty> = open.tree.ty.param_types().iter().copied().filter(is_manifest).collect();
        let only_manifests = manifests.len() == open.tree.ty.param_types().len();
        let keeps_nothing = |param: Sym| only_manifests && manifests.iter().any(|manifest| manifest.mentions(param));
        let solve = |expected: Ty| self.solve_value(open.params, open.tree.ty, expected, &keeps_nothing);
        match solve(expected).or_else(|| solve(Ty::WILDCARD)) {
            Some(solution) if self.check_solution(&solution, open.tree.span) => solution.open(&open.tree),
            _ => crate::build::error_tree(open.tree.span).into(),
        }
    }

    /// Settles the type parameters of a method that the expected function type decides.
    pub fn infer_for_expansion(self, method: Open, expected: Ty) -> Open {
        let (params, ty) = (method.params, as_value_type(method.tree.ty));
        let (formals, _) = ty.as_function().unwrap_or((&[], ty));
        if params.is_empty() {
            return method;
        }
        let (vars, tys) = TypeVar::fresh_for(params);
        let is_guided = tentatively(|| ty.substitute(params, &tys).conforms(expected));
        let takes_known =
            expected.as_function().is_some_and(|(hints, _)| !hints.iter().any(|hint| hint.has_wildcard()));
        if takes_known && !is_guided {
            return method;
        }
        let variances =
            if takes_known { vec![Variance::Invariant; params.len()] } else { variances(params, &[method.tree.ty]) };
        solve(&vars, &variances, false);
        let solution = Solution::new(&vars, |param| formals.iter().any(|formal| formal.mentions(param)));
        self.check_solution(&solution, method.tree.span);
        solution.open(&method.tree)
    }
}
