//! Trying the candidates for one implicit value or view, and picking the best (SLS 7.2, 7.3).

use super::Wanted;
use super::candidates::{Candidate, Outline, Source};
use crate::build;
use crate::context::Cx;
use crate::expr::{Mode, Open};
use crate::infer::{Rival, Solution, as_value_type, with_wildcards};
use crate::later::{has_constructor_parameter, later_predef};
use crate::lookup::{Lookup, Via};
use scalade_syntax::{Name, Span, keep, keep_all};
use scalade_types::tree::{Kind, Tree};
use scalade_types::{Flags, Namespace, Sym, Syms, Ty, TyKind, TypeVar, defs, solve, with_partial_unification};
use std::cell::Cell;

const DEPTH_LIMIT: u32 = 100;

#[derive(Clone, Copy)]
pub enum Goal<'a> {
    /// A value of this type, in which these parameters are undetermined.
    Value(Ty, Syms),
    View(&'a Tree, Wanted<'a>),
}

pub struct Found {
    pub value: Open,
    pub solution: Option<Solution>,
}

pub enum Failure {
    Missing,
    Ambiguous(Sym, Sym),
    Diverged(Sym),
}

/// A candidate that is being tried for a type.
pub struct Search {
    outer: Option<&'static Search>,
    depth: u32,
    sym: Sym,
    ty: Ty,
    diverged: Cell<bool>,
}

impl Search {
    /// Notes why a search nested in this one failed.
    pub fn note(&self, failure: &Failure) {
        self.diverged.set(self.diverged.get() || matches!(failure, Failure::Diverged(_)));
    }
}

fn complexity(ty: Ty) -> usize {
    match ty.dealias().kind() {
        TyKind::None | TyKind::This(_) => 0,
        TyKind::Ref(prefix, _, args) => 1 + complexity(prefix) + args.iter().map(|&arg| complexity(arg)).sum::<usize>(),
        TyKind::Refined(parents, _) => parents.iter().map(|&parent| complexity(parent)).sum(),
        TyKind::Existential(_, inner) => complexity(inner),
        _ => 1,
    }
}

fn dominates(new: Ty, old: Ty) -> bool {
    new.type_symbol() == old.type_symbol()
        && (new == old
            || complexity(new) > complexity(old)
            || !new.has_wildcard() && !old.has_wildcard() && new.same(old))
}

/// Whether a value of type `ty` could be of the class. Unknown classes could be anything.
fn may_be(ty: Ty, class: Sym) -> bool {
    let is_any =
        !class.exists() || class == defs().any_class || class.is_refinement() || class == defs().singleton_class;
    if !ty.exists() || is_any || ty.derives_from(class) {
        return true;
    }
    let own = ty.upper();
    own == Ty::WILDCARD
        || own == defs().nothing
        || own == defs().null
        || own.numeric().is_some() && class.primitive().is_some()
}

/// Whether a view with this outline could convert `from`. A value might be a function.
fn may_convert(outline: Outline, from: Ty, gives: impl FnOnce(Ty) -> bool) -> bool {
    match outline.takes {
        Some(class) => may_be(from, class) && (!outline.gives.exists() || gives(outline.gives)),
        None => may_be(outline.gives, defs().function_class(1)),
    }
}

fn takes_implicits(ty: Ty) -> bool {
    match ty.kind() {
        TyKind::Poly(_, inner) | TyKind::Method(_, _, inner) => ty.is_implicit_method() || takes_implicits(inner),
        _ => false,
    }
}

/// Those of `candidates` that Scala 2.8 knows. `later` gets the others, and those that its additions may help.
fn of_2_8<'a>(candidates: impl Iterator<Item = &'a Candidate>, later: &mut Vec<&'a Candidate>) -> Vec<&'a Candidate> {
    let sort = |candidate: &&'a Candidate| {
        let is_later = candidate.sym.is(Flags::LATER);
        let ty = candidate.outline().ty;
        if is_later || has_constructor_parameter(ty.type_params()) || takes_implicits(ty) {
            later.push(candidate);
        }
        !is_later
    };
    candidates.filter(sort).collect()
}

impl Cx {
    pub(super) fn search(self, goal: Goal, span: Span) -> Result<Found, Failure> {
        let ty = match goal {
            Goal::Value(ty, open) => with_wildcards(ty, open),
            Goal::View(tree, Wanted::Type(to)) => defs().function(&[tree.ty.widen()], to),
            Goal::View(tree, Wanted::Member(..)) => defs().function(&[tree.ty.widen()], Ty::WILDCARD),
        };
        self.search_for(goal, ty, span)
    }

    /// The tree under the view of `LaterPredef` that adds this member.
    pub fn later_view(self, tree: &Tree, name: Name) -> Option<Open> {
        self.view_from(later_predef(), tree, name)
    }

    /// The tree under the view of an object of the library that adds this member.
    pub fn view_from(self, holder: Sym, tree: &Tree, name: Name) -> Option<Open> {
        let (goal, ty) =
            (Goal::View(tree, Wanted::Member(name, None)), defs().function(&[tree.ty.widen()], Ty::WILDCARD));
        let is_usable =
            |view: &&Candidate| !matches!(tree.kind, Kind::Super(..)) && self.is_usable(view.sym, tree.span);
        let views = self.views_from(holder, tree.ty, name).filter(is_usable).collect();
        self.best_of(views, goal, ty, tree.span).ok().map(|found| found.value)
    }

    /// The views of an object of the library that may add this member to a value. What all objects have is no addition.
    pub fn views_from(self, holder: Sym, from: Ty, name: Name) -> impl Iterator<Item = &'static Candidate> {
        let is_value = !from.is_erroneous() && !from.type_symbol().is_package();
        let adds = move |to: Ty| {
            to.term_member(name).existing().is_some_and(|member| !defs().object_class.is_subclass_of(member.owner()))
        };
        let all = self.implicits_of(holder).iter();
        all.filter(move |view| is_value && !view.sym.is_completing() && may_convert(view.outline(), from, adds))
    }

    fn implicits_of(self, holder: Sym) -> &'static [Candidate] {
        holder.existing().map_or(&[], |own| self.companion_implicits(Ty::single(Ty::NONE, own)))
    }

    fn added_implicits(self, span: Span) -> impl Iterator<Item = &'static Candidate> {
        self.implicits_of(later_predef()).iter().filter(move |candidate| self.is_usable(candidate.sym, span))
    }

    fn search_for(self, goal: Goal, ty: Ty, span: Span) -> Result<Found, Failure> {
        let (class, function) = (ty.class_symbol(), ty.as_function());
        let target = function.map_or(Sym::NONE, |(_, result)| result.class_symbol());
        let is_plausible = |candidate: &&'static Candidate| {
            if !self.is_usable(candidate.sym, span) {
                return false;
            }
            let outline = candidate.outline();
            match (goal, function) {
                _ if outline.ty.is_erroneous() => false,
                (Goal::View(tree, Wanted::Member(name, _)), _) => {
                    may_convert(outline, tree.ty, |to| to.term_member(name).exists())
                }
                (_, Some((&[from], _))) => may_convert(outline, from.as_value(), |to| {
                    may_be(to, target) || target.primitive() == Some(scalade_types::Primitive::Unit)
                }),
                (_, Some(_)) => true,
                (_, None) => outline.takes.is_none() && may_be(outline.gives, class),
            }
        };
        // The candidates that only a later version of Scala has or could use.
        let mut later: [Vec<&Candidate>; 2] = Default::default();
        let mut failure = Failure::Missing;
        let mut round = |cx: Cx, candidates: Vec<&'static Candidate>| match cx.best_of(candidates, goal, ty, span) {
            Err(Failure::Missing) => None,
            Err(diverged @ Failure::Diverged(_)) => {
                failure = diverged;
                None
            }
            settled => Some(settled),
        };
        let visible = of_2_8(self.visible_implicits().filter(is_plausible), &mut later[0]);
        if let Some(settled) = round(self.strict(), visible) {
            return settled;
        }
        if let Goal::Value(wanted, open) = goal
            && let Some(found) = self.manifest(wanted, open, span)
        {
            return Ok(found);
        }
        let scope = if let Goal::Value(wanted, _) = goal { wanted } else { ty };
        let associated = self.associated_implicits(if scope.has_variable() { ty } else { scope });
        if let Some(settled) =
            round(self.strict(), of_2_8(associated.iter().copied().filter(is_plausible), &mut later[1]))
        {
            return settled;
        }
        let last = self.later.then(|| {
            let args = if let Goal::View(_, Wanted::Member(_, Some(args))) = goal { args } else { &[] };
            // The companions of a call's arguments may convert its receiver: `2 * BigInt(3)`.
            let of_args = args.iter().flat_map(|arg| self.associated_implicits(arg.ty)).copied().filter(is_plausible);
            let added = self.added_implicits(span).filter(is_plausible);
            with_partial_unification(|| {
                later
                    .into_iter()
                    .chain([of_args.collect(), added.collect()])
                    .find_map(|candidates| round(self, candidates))
            })
        });
        last.flatten().unwrap_or(Err(failure))
    }

    /// A definition whose type has to be inferred counts only after its end, so that no cycle arises, unless it overrides one.
    fn is_usable(self, sym: Sym, span: Span) -> bool {
        sym.is_complete() || !sym.is_completing() && !self.is_premature(sym, span)
    }

    pub(super) fn is_premature(self, sym: Sym, span: Span) -> bool {
        let is_later = sym.span().file == span.file && sym.span().point >= span.point || self.owner.is_inside(sym);
        is_later
            && self.typer.untyped.borrow().contains(&sym)
            && !(sym.is_method() && sym.overridden().next().is_some())
    }

    fn beats(self, a: &Candidate, b: &Candidate) -> bool {
        let rival = |candidate: &Candidate| Rival { sym: candidate.sym, ty: candidate.outline().ty };
        let (key, weights) = ((rival(a), rival(b)), &self.typer.implicits.weights);
        let known = weights.borrow().get(&key).copied();
        known.unwrap_or_else(|| {
            let result = self.without_views().outweighs(key.0, key.1);
            weights.borrow_mut().insert(key, result);
            result
        })
    }

    fn best_of(self, candidates: Vec<&'static Candidate>, goal: Goal, ty: Ty, span: Span) -> Result<Found, Failure> {
        let mut failure = Failure::Missing;
        let mut found: Vec<(&Candidate, Found)> = Vec::new();
        for candidate in candidates {
            // Of two ways to name one member, the inner hides the outer.
            let is_same = |other: &Candidate| {
                other.sym == candidate.sym
                    && (other.prefix().same(candidate.prefix())
                        || matches!((other.source, candidate.source), (Source::Scope(first, _), Source::Scope(second, _)) if first == second))
            };
            if found.iter().any(|(other, _)| is_same(other) || self.beats(other, candidate)) {
                continue;
            }
            match self.try_candidate(candidate, goal, ty, span) {
                Ok(result) => found.push((candidate, result)),
                Err(Failure::Diverged(sym)) => failure = Failure::Diverged(sym),
                Err(_) => {}
            }
        }
        // SLS 7.3: a view that takes its argument by name is only a last resort.
        let is_by_name = |candidate: &Candidate| {
            candidate.outline().ty.param_types().first().is_some_and(|param| param.is_by_name())
        };
        if matches!(goal, Goal::View(..)) && !found.iter().all(|(candidate, _)| is_by_name(candidate)) {
            found.retain(|(candidate, _)| !is_by_name(candidate));
        }
        // In later versions of Scala, a view whose member takes the arguments as they are goes before one that converts them.
        // Among the library's own views, that of `LaterPredef` decides instead.
        if let Goal::View(_, Wanted::Member(name, Some(args))) = goal
            && found.len() > 1
            && !span.file.is_strict()
            && found.iter().any(|(view, _)| !view.sym.is_inside(defs().scala))
            && !found
                .iter()
                .any(|(best, _)| found.iter().all(|(other, _)| std::ptr::eq(*best, *other) || self.beats(best, other)))
        {
            let is_direct = |own: &Found| {
                let ty = own.value.tree.ty;
                ty.member(name, Namespace::Term)
                    .into_iter()
                    .any(|sym| self.without_views().member_applies(ty, sym, args, Ty::WILDCARD))
            };
            if found.iter().any(|(_, own)| is_direct(own)) {
                found.retain(|(_, own)| is_direct(own));
            }
        }
        if found.is_empty() {
            return Err(failure);
        }
        let best =
            (1..found.len()).fold(0, |best, next| if self.beats(found[next].0, found[best].0) { next } else { best });
        let (winner, result) = found.remove(best);
        // Two names for one object are one value.
        let object =
            Some(result.value.tree.ty.type_symbol()).filter(|class| class.is_module_class() && class.is_static());
        match found
            .iter()
            .find(|(other, own)| !self.beats(winner, other) && object != Some(own.value.tree.ty.type_symbol()))
        {
            Some((other, _)) => Err(Failure::Ambiguous(winner.sym, other.sym)),
            None => Ok(result),
        }
    }

    /// Whether the candidate's type could fit, before anything is typed.
    fn matches(self, outline: Outline, goal: Goal, ty: Ty) -> bool {
        let own = match outline.ty.kind() {
            TyKind::Poly(params, inner) => with_wildcards(inner, params),
            _ => outline.ty,
        };
        match (goal, own.kind()) {
            (Goal::View(..), TyKind::Method(_, [param], _)) if !own.is_implicit_method() => {
                let Some((&[from], to)) = ty.as_function() else { return false };
                let from = if let Goal::View(tree, _) = goal { tree.ty } else { from };
                from.weakly_conforms(param.as_value())
                    && as_value_type(own).as_function().is_some_and(|(_, result)| result.conforms(to))
            }
            (_, TyKind::Method([], _, result)) => as_value_type(result).conforms(ty),
            _ => as_value_type(own).conforms(ty),
        }
    }

    pub(super) fn reference_to(self, candidate: &Candidate, span: Span) -> Option<Tree> {
        let qualifier = match candidate.source {
            Source::Companion(path) => Some(build::path(path, span)?),
            Source::Scope(name, via) => {
                let is_hidden = match self.lookup(name, Namespace::Term, span, &|_| true) {
                    // As in scalac, an implicit member is hidden only by another, or by a local of the innermost class.
                    Lookup::Found(binding) if !binding.syms.iter().any(|sym| sym.is(Flags::IMPLICIT)) => {
                        let is_near = binding.syms[0].enclosing_class() == self.owner.enclosing_class();
                        matches!(via, Via::Local) || matches!(binding.via, Via::Local) && is_near
                    }
                    Lookup::Found(binding) => {
                        !binding.syms.contains(&candidate.sym) || !binding.via.prefix().same(via.prefix())
                    }
                    Lookup::Ambiguous(a, b) => !a.syms.contains(&candidate.sym) && !b.syms.contains(&candidate.sym),
                    _ => true,
                };
                if is_hidden {
                    return None;
                }
                via.qualifier(span)
            }
        };
        self.is_accessible(candidate.sym, candidate.prefix(), false)
            .then(|| self.reference(qualifier, candidate.sym, span))
    }

    fn try_candidate(self, candidate: &Candidate, goal: Goal, ty: Ty, span: Span) -> Result<Found, Failure> {
        let sym = candidate.sym;
        // The evidence that a type conforms to another is a function, but it converts nothing; and `null` is no box.
        let is_void = match goal {
            Goal::View(..) if sym.name().as_str() == "conforms" => {
                sym.owner().module() == defs().module("scala.Predef")
            }
            Goal::View(tree, _) if tree.ty == defs().null => {
                sym.is_inside(defs().scala) && candidate.outline().gives.primitive().is_some()
            }
            _ => false,
        };
        if is_void || !self.matches(candidate.outline(), goal, ty) {
            return Err(Failure::Missing);
        }
        let depth = self.searches.map_or(0, |outer| outer.depth + 1);
        let mut open = std::iter::successors(self.searches, |search| search.outer);
        if depth > DEPTH_LIMIT || open.any(|search| ty == search.ty || search.sym == sym && dominates(ty, search.ty)) {
            return Err(Failure::Diverged(sym));
        }
        let search = keep(Search { outer: self.searches, depth, sym, ty, diverged: Cell::new(false) });
        let attempt = |cx: Cx| {
            let found = cx.reference_to(candidate, span).and_then(|reference| match goal {
                Goal::Value(wanted, open) => cx.use_as_value(reference, wanted, open, ty),
                Goal::View(tree, wanted) => cx.use_as_view(reference, tree, wanted),
            });
            if found.is_none() {
                cx.error(span, "");
            }
            found
        };
        let found = Cx { searches: Some(search), views: false, ..self }.attempt(attempt).ok().flatten();
        found.ok_or(if search.diverged.get() { Failure::Diverged(sym) } else { Failure::Missing })
    }

    fn use_as_value(self, reference: Tree, wanted: Ty, open: Syms, lenient: Ty) -> Option<Found> {
        let tree = self.finish(reference.into(), lenient);
        if tree.ty.is_erroneous() || open.is_empty() {
            return (!tree.ty.is_erroneous()).then_some(Found { value: tree.into(), solution: None });
        }
        let (vars, tys) = TypeVar::fresh_for(open);
        let variances: Vec<_> = open.iter().map(|param| param.variance_in(wanted)).collect();
        if !tree.ty.conforms(wanted.substitute(open, &tys)) || !solve(&vars, &variances, false) {
            return None;
        }
        let solution = Solution::new(&vars, |_| false);
        solution.violation().is_none().then_some(Found { value: tree.into(), solution: Some(solution) })
    }

    fn use_as_view(self, reference: Tree, tree: &Tree, wanted: Wanted) -> Option<Found> {
        let expected = if let Wanted::Type(ty) = wanted { ty } else { Ty::WILDCARD };
        let mut callee: Open = self.adapt(reference.into(), Mode::CALLEE, Ty::WILDCARD);
        if callee.tree.ty.is_implicit_method() {
            let function = self.finish(callee, defs().function(&[tree.ty.widen()], expected));
            callee = self.adapt(function.into(), Mode::CALLEE, Ty::WILDCARD);
        }
        // The member's own arguments may still tell what the view's type arguments are.
        let mode = if matches!(wanted, Wanted::Member(_, None)) { Mode::OPEN } else { Mode::VALUE };
        let value =
            self.adapt(self.apply(callee, keep_all([*self.splice(tree.clone())]), expected, tree.span), mode, expected);
        let converted = &value.tree;
        if let Wanted::Member(name, call) = wanted {
            let outside = Cx { views: true, ..self };
            let suits = |member: Sym| {
                !member.is(Flags::PRIVATE)
                    && (!member.is(Flags::PROTECTED) || self.is_accessible(member, converted.ty, false))
                    && call.is_none_or(|args| outside.member_applies(converted.ty, member, args, Ty::WILDCARD))
            };
            converted.ty.member(name, Namespace::Term).into_iter().find(|&member| suits(member))?;
        }
        (!converted.ty.is_erroneous()).then_some(Found { value, solution: None })
    }
}
