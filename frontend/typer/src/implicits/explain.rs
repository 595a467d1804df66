//! Why no candidate gave an implicit value.

use super::candidates::Candidate;
use super::search::{Failure, Goal};
use crate::context::{Cx, EnvKind};
use crate::infer::{as_value_type, with_wildcards};
use scalade_syntax::Span;
use scalade_types::{Flags, Sym, Ty, TyKind, TypeVar, Variance, solve};

const CANDIDATES_SHOWN: usize = 6;

/// How far the needs of candidates are followed.
const DEPTH: u32 = 4;

/// The type parameters of a definition, and the rest of its type.
fn opened(ty: Ty) -> (&'static [Sym], Ty) {
    if let TyKind::Poly(params, inner) = ty.kind() { (params, inner) } else { (&[], ty) }
}

fn gives(ty: Ty) -> Ty {
    let (params, inner) = opened(ty);
    with_wildcards(as_value_type(inner), params)
}

impl Cx {
    pub(super) fn explain_missing(self, wanted: Ty, span: Span) -> Vec<String> {
        let mut notes = self.rejections(wanted, span, 0);
        let is_specific = wanted.class_symbol().exists() && wanted.primitive().is_none();
        let locals = self.envs().flat_map(|env| match env.kind {
            EnvKind::Local(scope) => scope.all(),
            EnvKind::Class(class) => class.raw_decls().all(),
            _ => Vec::new(),
        });
        let would_do = |sym: &Sym| {
            let is_plain = (sym.is_value() || sym.is_module()) && !sym.is(Flags::IMPLICIT | Flags::SYNTHETIC);
            is_specific
                && is_plain
                && !self.owner.is_inside(*sym)
                && sym.info().derives_from(wanted.class_symbol())
                && sym.info().conforms(wanted)
        };
        notes.extend(locals.filter(would_do).take(1).map(|sym| format!("{sym} has this type, but is not `implicit`")));
        if notes.is_empty() {
            notes = self.suggest_implicit(&|ty| {
                is_specific && gives(ty).derives_from(wanted.class_symbol()) && gives(ty).conforms(wanted)
            });
        }
        notes
    }

    fn rejections(self, wanted: Ty, span: Span, depth: u32) -> Vec<String> {
        let mut seen = rustc_hash::FxHashSet::default();
        let all = self.visible_implicits().chain(self.associated_implicits(wanted).iter().copied());
        let mut all: Vec<&Candidate> = all.filter(|candidate| seen.insert(candidate.sym)).collect();
        // Those of other types are of interest only if there is no other.
        let is_close = |it: &&Candidate| {
            gives(it.outline().ty).derives_from(wanted.class_symbol()) && gives(it.outline().ty).conforms(wanted)
        };
        if all.iter().any(is_close) {
            all.retain(is_close);
        }
        let reasons = all.into_iter().map(|it| self.rejection(it, wanted, span, depth));
        reasons
            .filter(|notes| !notes.is_empty())
            .take(if depth == 0 { CANDIDATES_SHOWN } else { 1 })
            .flatten()
            .collect()
    }

    /// Nothing, for a candidate that no one would have expected to do.
    fn rejection(self, candidate: &Candidate, wanted: Ty, span: Span, depth: u32) -> Vec<String> {
        let (sym, ty) = (candidate.sym, candidate.outline().ty);
        let (name, value) = (sym.name(), gives(ty));
        if ty.is_erroneous() || !value.derives_from(wanted.class_symbol()) {
            return Vec::new();
        }
        let reason = match () {
            // The library has too many instances to list those of other types.
            _ if !value.conforms(wanted) && (depth > 0 || !sym.span().exists() || wanted.as_function().is_some()) => {
                return Vec::new();
            }
            _ if !value.conforms(wanted) => format!("`{name}` has another type, `{}`", as_value_type(opened(ty).1)),
            _ if self.is_premature(sym, span) => {
                format!("`{name}` comes later and states no type, so it does not count here")
            }
            _ if !self.is_accessible(sym, candidate.prefix(), false) => format!("`{name}` cannot be accessed here"),
            _ if self.reference_to(candidate, span).is_none() => {
                format!("`{name}` is hidden by another definition of that name")
            }
            _ => return self.unmet_need(sym, ty, wanted, span, depth),
        };
        vec![reason]
    }

    fn unmet_need(self, sym: Sym, ty: Ty, wanted: Ty, span: Span, depth: u32) -> Vec<String> {
        let (params, inner) = opened(ty);
        let (vars, unknowns) = TypeVar::fresh_for(params);
        as_value_type(inner).substitute(params, &unknowns).conforms(wanted);
        solve(&vars, &vec![Variance::Invariant; vars.len()], false);
        let known = |ty: &Ty| Some(ty.instantiated()).filter(|ty| !ty.is_nothing()).unwrap_or(Ty::WILDCARD);
        let args: Vec<Ty> = unknowns.iter().map(known).collect();
        if let Some(problem) = crate::well_formed::violation(params, &args, &Sym::info) {
            return vec![format!("`{}` does not apply: {problem}", sym.name())];
        }
        let mut lists = std::iter::successors(Some(inner), |list| match list.kind() {
            TyKind::Method(_, _, result) => Some(result),
            _ => None,
        });
        let needs = lists.find(|list| list.is_implicit_method()).map_or(&[][..], Ty::param_types);
        for need in needs.iter().map(|need| need.as_value().substitute(params, &args)) {
            let stem = format!("`{}` needs an implicit `{need}`", sym.name());
            match self.search(Goal::Value(need, &[]), span) {
                Ok(_) => {}
                Err(Failure::Ambiguous(a, b)) => {
                    return vec![format!("{stem}, and both `{}` and `{}` fit", a.name(), b.name())];
                }
                Err(_) => {
                    let deeper = if depth < DEPTH { self.rejections(need, span, depth + 1) } else { Vec::new() };
                    return [vec![format!("{stem}, which is not found")], deeper].concat();
                }
            }
        }
        Vec::new()
    }
}
