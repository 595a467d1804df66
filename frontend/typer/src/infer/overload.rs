//! Overloading resolution (SLS 6.26.3).

use super::{Rival, as_value_type, fits, with_wildcards};
use crate::build;
use crate::context::Cx;
use crate::errors::{plural, type_list};
use crate::expr::{Mode, Open, formals, path_type, place_arguments, prefix_for};
use scalade_syntax::ast::{Expr, ExprKind};
use scalade_syntax::{Name, Span, names};
use scalade_types::tree::{Kind, Tree};
use scalade_types::{Namespace, Sym, Syms, Ty, TyKind, Tys, clone_symbols, defs};

#[derive(Clone, Copy)]
pub struct Argument {
    pub ty: Ty,
    /// `ty`, or the constant type of a literal.
    literal: Ty,
    /// The undetermined type parameters in `ty`.
    pub params: Syms,
    pub name: Option<Name>,
    is_spread: bool,
    /// Its singleton type, if it is a path.
    path: Option<Ty>,
}

impl Argument {
    pub fn plain(ty: Ty) -> Argument {
        Argument { ty, literal: ty, params: &[], name: None, is_spread: false, path: None }
    }

    pub fn of(open: &Open, name: Option<Name>) -> Argument {
        let is_spread = matches!(open.tree.kind, Kind::Spread(_));
        Argument {
            ty: open.tree.ty.without_constant(),
            literal: open.tree.ty,
            params: open.params,
            name,
            is_spread,
            path: path_type(&open.tree),
        }
    }
}

/// How a method takes its arguments, from the most wanted to the least.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    Direct,
    WithDefaults,
    AsTuple,
}

impl Fit {
    pub fn is_direct(self) -> bool {
        self == Fit::Direct
    }
}

fn shape(expr: &Expr) -> Ty {
    match expr.kind {
        ExprKind::Function(params, body) if params.len() <= 22 => {
            defs().function(&vec![defs().any; params.len()], shape(body))
        }
        _ => defs().nothing,
    }
}

fn strip_poly(ty: Ty) -> Ty {
    if let TyKind::Poly(_, inner) = ty.kind() { inner } else { ty }
}

fn is_variadic(ty: Ty) -> bool {
    ty.param_types().last().is_some_and(|last| last.is_repeated())
}

fn ends_in_implicits(ty: Ty) -> bool {
    matches!(strip_poly(ty).kind(), TyKind::Method(_, _, rest) if rest.is_implicit_method())
}

fn overload_parts(tree: &Tree) -> (Option<&Tree>, Syms, Tys) {
    match &tree.kind {
        Kind::TypeApply(inner, args) => (overload_parts(inner).0, overload_parts(inner).1, args),
        Kind::Overloaded(qualifier, syms) => (qualifier.as_ref(), syms, &[]),
        _ => (None, &[], &[]),
    }
}

/// The methods that applying a value of this type would call, or the type itself if it is a method's.
fn through_apply(ty: Ty) -> Vec<Ty> {
    match ty.kind() {
        TyKind::Method(..) | TyKind::Error => vec![ty],
        TyKind::Poly(_, inner) if matches!(inner.kind(), TyKind::Method(..)) => vec![ty],
        TyKind::Poly(params, inner) => through_apply(inner).into_iter().map(|apply| Ty::poly(params, apply)).collect(),
        _ => ty
            .as_value()
            .member(names::APPLY, Namespace::Term)
            .into_iter()
            .map(|apply| ty.as_value().member_info(apply))
            .collect(),
    }
}

impl Cx {
    /// Each alternative, by its type as a function if `is_applied`.
    fn alternatives(self, tree: &Tree, is_applied: bool) -> Vec<Rival> {
        let (qualifier, syms, type_args) = overload_parts(tree);
        let mut rivals = Vec::with_capacity(syms.len());
        for &sym in syms {
            let prefix = qualifier.map_or(Ty::NONE, |qualifier| prefix_for(qualifier, sym));
            let is_pending =
                sym.is_method() && !sym.is(scalade_types::Flags::JAVA) && !sym.is_complete() && !sym.is_completing();
            let own = if is_pending && is_applied {
                sym.outline().as_seen_from(prefix, sym.owner())
            } else {
                self.term_type(prefix, sym)
            };
            let is_generic = !type_args.is_empty() && own.type_params().len() == type_args.len();
            let own = if is_generic { own.apply(type_args) } else { own };
            for ty in if is_applied { through_apply(own) } else { vec![own] } {
                rivals.push(Rival { sym, ty: if is_generic { ty } else { ty.apply(type_args) } });
            }
        }
        rivals
    }

    fn choose(self, overloaded: &Open, sym: Sym) -> Open {
        let (qualifier, _, type_args) = overload_parts(&overloaded.tree);
        let span =
            if let Kind::TypeApply(inner, _) = &overloaded.tree.kind { inner.span } else { overloaded.tree.span };
        let chosen = overloaded.with(self.reference(qualifier.cloned(), sym, span));
        if type_args.is_empty() {
            return chosen;
        }
        self.apply_to_types(
            self.adapt(chosen, Mode::CALLEE | Mode::TYPE_ARGUMENTS, Ty::WILDCARD),
            type_args,
            overloaded.tree.span,
        )
    }

    pub fn narrow_by_type_arguments(self, overloaded: Open, args: Tys, span: Span) -> Open {
        let takes = |ty: Ty| {
            ty.type_params().len() == args.len()
                && crate::well_formed::violation(ty.type_params(), args, &Sym::info).is_none()
        };
        // A method without type parameters need not have its result inferred to be ruled out.
        let (qualifier, all, _) = overload_parts(&overloaded.tree);
        let is_plain =
            |sym: &Sym| sym.is_method() && !sym.is_complete() && matches!(sym.outline().kind(), TyKind::Method(..));
        let generic: Vec<Sym> = all.iter().copied().filter(|sym| !is_plain(sym)).collect();
        let among = |syms: &[Sym]| {
            Tree::new(Kind::Overloaded(qualifier.cloned(), Sym::list(syms)), Ty::NONE, overloaded.tree.span)
        };
        let rivals = self.alternatives(&among(if generic.is_empty() { all } else { &generic }), false);
        let suits = |rival: &&Rival| {
            takes(rival.ty) || !rival.sym.is_method() && through_apply(rival.ty).into_iter().any(takes)
        };
        let syms: Vec<Sym> = rivals.iter().filter(suits).map(|rival| rival.sym).collect();

        let applied = overloaded.with(Tree::new(Kind::TypeApply(among(&syms), args), Ty::NONE, span));
        match syms[..] {
            [] => {
                self.no_alternative(rivals, None, &format!("takes these {}", plural(args.len(), "type argument")), span)
            }
            [only] => self.choose(&applied, only),
            _ => applied,
        }
    }

    /// Whether a method of type `ty`, in which `open` are undetermined, takes these arguments. `sym` supplies defaults.
    pub fn applicability(self, sym: Sym, ty: Ty, open: &[Sym], args: &[Argument], expected: Ty) -> Option<Fit> {
        let (params, types, result) = match ty.kind() {
            TyKind::Error => return Some(Fit::Direct),
            TyKind::Method(params, types, result) => (params, types, result),
            TyKind::Poly(own, inner) => {
                let fresh = clone_symbols(own, |info| info);
                return self.applicability(sym, inner.rename(own, &fresh), &[open, &fresh].concat(), args, expected);
            }
            _ => return None,
        };
        let repeated = types.last().is_some_and(|last| last.is_repeated());
        let names: Vec<Option<Name>> = args.iter().map(|arg| arg.name).collect();
        let Ok(placement) = place_arguments(&names, params, repeated, &|index| self.has_default(sym, index)) else {
            let may_tuple = types.len() == 1 && names.iter().all(Option::is_none) && args.len() <= 22;
            let types: Vec<Ty> = args.iter().map(|arg| with_wildcards(arg.ty, arg.params)).collect();
            let tuple = may_tuple
                .then(|| if args.is_empty() { defs().unit } else { defs().tuple_class(args.len()).of(&types) })?;
            return self.applicability(Sym::NONE, ty, open, &[Argument::plain(tuple)], expected).map(|_| Fit::AsTuple);
        };
        if args.iter().any(|arg| arg.is_spread) && (!repeated || args.len() + placement.defaults.len() != types.len()) {
            return None;
        }
        let all = formals(types, types.len());
        let wanted: Vec<Ty> = placement.targets.iter().map(|&target| all[target]).collect();
        let given = |(arg, formal): (&Argument, &Ty)| match arg.path {
            Some(path) if formal.is_singleton() => path,
            _ if open.contains(&formal.type_symbol()) => arg.literal,
            _ => arg.ty,
        };
        let given: Vec<Ty> = args.iter().zip(&wanted).map(given).collect();
        let open: Vec<Sym> = open.iter().chain(args.iter().flat_map(|arg| arg.params)).copied().collect();
        let suits = |result: Ty| fits(result, expected) || self.views && self.is_compatible(result, expected);
        let applies = if open.is_empty() {
            given.iter().zip(&wanted).all(|(&arg, &formal)| self.is_compatible(arg, formal)) && suits(result)
        } else {
            self.solve_call(&open, &wanted, &given, result, expected).is_some_and(|solution| {
                solution.violation().is_none()
                    && suits(with_wildcards(solution.apply(result), solution.left))
                    && given.iter().zip(&wanted).all(|(&arg, &formal)| {
                        let settle = |ty: Ty| with_wildcards(solution.apply(ty), solution.left);
                        self.is_compatible(settle(arg), settle(formal))
                    })
            })
        };
        applies.then_some(if placement.defaults.is_empty() { Fit::Direct } else { Fit::WithDefaults })
    }

    /// Whether `prefix.sym` can be applied to these arguments.
    pub fn member_applies(self, prefix: Ty, sym: Sym, args: &[Argument], expected: Ty) -> bool {
        through_apply(prefix.member_info(sym))
            .into_iter()
            .any(|ty| self.applicability(sym, ty, &[], args, expected).is_some())
    }

    fn applicable(self, rivals: &[Rival], open: &[Sym], args: &[Argument], expected: Ty) -> Vec<Rival> {
        let fit = |&rival: &Rival| Some((rival, self.applicability(rival.sym, rival.ty, open, args, expected)?));
        let found: Vec<(Rival, Fit)> = rivals.iter().filter_map(fit).collect();
        let best = found.iter().map(|&(_, fit)| fit).min();
        found.into_iter().filter(|&(_, fit)| Some(fit) == best).map(|(rival, _)| rival).collect()
    }

    pub fn apply_overloaded(self, callee: Open, args: &'static [Expr], expected: Ty, span: Span) -> Open {
        let all = self.alternatives(&callee.tree, true);
        let proceed = |sym: Sym, args| {
            self.apply(self.adapt(self.choose(&callee, sym), Mode::CALLEE, Ty::WILDCARD), args, expected, span)
        };
        // With its implicit arguments, if the expected type is what speaks for it.
        let complete = |cx: Cx, rival: Rival, args| {
            let applied =
                cx.apply(cx.adapt(cx.choose(&callee, rival.sym), Mode::CALLEE, Ty::WILDCARD), args, expected, span);
            if ends_in_implicits(rival.ty) && !expected.has_wildcard() {
                cx.adapt(applied, Mode::OPEN, expected)
            } else {
                applied
            }
        };
        let shape = |arg: &Expr| match arg.kind {
            ExprKind::Assign(Expr { kind: ExprKind::Ident(name), .. }, value) if !self.is_variable(*name, arg.span) => {
                Argument { name: Some(*name), ..Argument::plain(shape(value)) }
            }
            _ => Argument { is_spread: matches!(arg.kind, ExprKind::Spread(_)), ..Argument::plain(shape(arg)) },
        };
        let shapes: Vec<Argument> = args.iter().map(shape).collect();
        let by_shape = |cx: Cx, rival: &Rival| {
            let is_plain = shapes.iter().all(|arg| arg.ty == defs().nothing && arg.name.is_none() && !arg.is_spread);
            if is_plain && rival.ty.param_types().len() == args.len() {
                return Some((*rival, Fit::Direct));
            }
            Some((*rival, cx.applicability(rival.sym, rival.ty, callee.params, &shapes, Ty::WILDCARD)?))
        };
        let shaped_for = |cx: Cx| all.iter().filter_map(|rival| by_shape(cx, rival)).collect::<Vec<_>>();
        let mut shaped =
            Some(shaped_for(self.strict())).filter(|found| !found.is_empty()).unwrap_or_else(|| shaped_for(self));
        if let [(only, _)] = shaped[..] {
            return proceed(only.sym, args);
        }
        // One that stands out types the arguments against its parameters. The others get their turn if that fails.
        let mut likely: Vec<Rival> =
            shaped.iter().filter(|(_, fit)| *fit != Fit::AsTuple).map(|&(rival, _)| rival).collect();
        if likely.len() > 1 && expected != Ty::WILDCARD && !likely[0].sym.is(scalade_types::Flags::PRIMITIVE) {
            likely.retain(|rival| {
                self.without_views().applicability(rival.sym, rival.ty, callee.params, &shapes, expected).is_some()
            });
        }
        if let [only] = likely[..] {
            match self.attempt(|cx| complete(cx, only, args)) {
                Ok(applied) => return applied,
                Err(failed) if !failed.is_about_arguments(args, &[span, callee.tree.span]) => {
                    return failed.accept(self);
                }
                Err(_) => {}
            }
        }
        if shaped.is_empty() {
            shaped = all.iter().map(|&rival| (rival, Fit::Direct)).collect();
        }
        let rivals: Vec<Rival> = shaped.into_iter().map(|(rival, _)| rival).collect();
        let (typed, described) = self.typed_without_expectation(self.with_shared_parameters(args, &rivals));
        if described.iter().any(|arg| arg.ty.is_erroneous()) {
            return build::error_tree(span).into();
        }
        if let Some(exact) = exact_match(&rivals, &described)
            .filter(|exact| fits(exact.ty.final_result(), expected) || exact.sym.is(scalade_types::Flags::PRIMITIVE))
        {
            return proceed(exact.sym, typed);
        }
        let choice = |expected: Ty| {
            let hints = [expected].into_iter().chain((expected != Ty::WILDCARD).then_some(Ty::WILDCARD));
            let strict = hints.clone().flat_map(|hint| [(self.strict().without_views(), hint), (self.strict(), hint)]);
            let rounds = strict.chain(hints.map(|hint| (self, hint)));
            let mut found = rounds.map(|(cx, hint)| (cx, cx.applicable(&rivals, callee.params, &described, hint)));
            let (cx, found) = found.find(|(_, found)| !found.is_empty())?;
            // Views that made alternatives applicable may also rank them.
            Some(cx.without_views().most_specific(&found).or_else(|_| cx.strict().most_specific(&found)))
        };
        let given = || format!("`({})`", type_list(described.iter().map(|arg| arg.ty.widen())));
        match choice(expected) {
            // One that only the expected type speaks for gives way if its implicit arguments are not found.
            Some(Ok(best))
                if expected != Ty::WILDCARD
                    && ends_in_implicits(best.ty)
                    && let Some(Ok(other)) = choice(Ty::WILDCARD)
                    && other != best =>
            {
                self.attempt(|cx| complete(cx, best, typed)).unwrap_or_else(|_| proceed(other.sym, typed))
            }
            Some(Ok(best)) => proceed(best.sym, typed),
            Some(Err((a, b))) if a.sym == b.sym => proceed(a.sym, typed),
            // A method goes before a value that only has an `apply`.
            Some(Err((a, b))) if a.sym.is_method() != b.sym.is_method() => {
                proceed(if a.sym.is_method() { a.sym } else { b.sym }, typed)
            }
            // In later versions of Scala, `of(E)` goes before `of(E*)`.
            Some(Err((a, b)))
                if self.later && is_variadic(a.ty) != is_variadic(b.ty) && !a.ty.type_params().is_empty() =>
            {
                proceed(if is_variadic(a.ty) { b.sym } else { a.sym }, typed)
            }
            Some(Err(level)) => self.ambiguous(level, &format!("take {}", given()), callee.tree.span),
            None => self.no_alternative(
                self.alternatives(&callee.tree, false),
                Some(described.clone()),
                &format!("takes {}", given()),
                callee.tree.span,
            ),
        }
    }

    /// Resolves an overloaded name that is not applied.
    pub fn resolve_as_value(self, overloaded: &Open, mode: Mode, expected: Ty) -> Open {
        let mut rivals = self.alternatives(&overloaded.tree, false);
        if mode.contains(Mode::PATTERN) && rivals.iter().any(|rival| !rival.sym.is_method()) {
            rivals.retain(|rival| !rival.sym.is_method());
        }
        let needs_arguments =
            |rival: &Rival| !rival.ty.param_types().is_empty() && !strip_poly(rival.ty).is_implicit_method();
        if expected.as_function().is_none() && !rivals.iter().all(needs_arguments) {
            rivals.retain(|rival| !needs_arguments(rival));
        }
        self.resolve_among(overloaded, rivals, expected)
    }

    /// Resolves `f _`.
    pub fn resolve_as_method(self, overloaded: &Open, expected: Ty) -> Open {
        self.resolve_among(overloaded, self.alternatives(&overloaded.tree, false), expected)
    }

    fn resolve_among(self, overloaded: &Open, rivals: Vec<Rival>, expected: Ty) -> Open {
        let value = |rival: &Rival| match rival.ty.kind() {
            TyKind::Poly(params, inner) => with_wildcards(inner, params),
            _ => rival.ty,
        };
        let direct: Vec<Rival> = rivals.iter().copied().filter(|rival| fits(value(rival), expected)).collect();
        let converted = || {
            rivals.iter().copied().filter(|rival| self.is_compatible(as_value_type(value(rival)), expected)).collect()
        };
        let suitable: Vec<Rival> = if direct.is_empty() { converted() } else { direct };
        match self.without_views().most_specific(if suitable.is_empty() { &rivals } else { &suitable }) {
            Ok(best) => self.choose(overloaded, best.sym),
            Err(_) if expected.is_erroneous() => build::error_tree(overloaded.tree.span).into(),
            Err(_) if suitable.is_empty() => {
                self.no_alternative(rivals, None, &format!("has the type `{expected}`"), overloaded.tree.span)
            }
            Err(level) => self.ambiguous(level, "fit here", overloaded.tree.span),
        }
    }
}

/// Among the methods of one class, none is more specific than one whose parameters have just the arguments' types.
fn exact_match(rivals: &[Rival], args: &[Argument]) -> Option<Rival> {
    let is_exact = |rival: &&Rival| match rival.ty.kind() {
        TyKind::Method(_, types, _) => {
            types.len() == args.len()
                && types.iter().zip(args).all(|(&ty, arg)| ty == arg.ty && arg.name.is_none() && !arg.is_spread)
        }
        _ => false,
    };
    let mut exact = rivals.iter().filter(is_exact);
    let first = *exact.next()?;
    let is_nearest = rivals.iter().all(|other| first.sym.owner().is_subclass_of(other.sym.owner()));
    (is_nearest && exact.next().is_none()).then_some(first)
}
