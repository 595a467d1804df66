//! A case cannot be reached if an earlier one without a guard matches all that it does.

use crate::Report;
use rustc_hash::FxHashMap;
use scalade_syntax::{Constant, Diagnostic, Severity, names};
use scalade_types::tree::{Case, Kind, Pattern, PatternKind, Tree};
use scalade_types::{Sym, defs};

pub fn check(cases: &[Case], severity: Severity, report: &mut Report) {
    // Literals are looked up, so that a long switch takes linear time.
    let mut literals: FxHashMap<Constant, &Pattern> = FxHashMap::default();
    let mut others: Vec<&Pattern> = Vec::new();
    for case in cases {
        let choices = alternatives(&case.pattern);
        let cover = |choice: &&Pattern| {
            let same_literal = literal(choice).and_then(|value| literals.get(&value));
            same_literal.or_else(|| others.iter().find(|earlier| covers(earlier, choice))).copied()
        };
        if let Some(earlier) = choices.iter().map(cover).collect::<Option<Vec<_>>>() {
            let error = Diagnostic { severity, ..Diagnostic::error(case.body.span, "this case is unreachable") };
            report.add(error.with_related(earlier[0].span, "this one matches first"));
        }
        for choice in choices.into_iter().filter(|_| case.guard.is_none()) {
            match literal(choice) {
                Some(value) => drop(literals.insert(value, choice)),
                None => others.push(choice),
            }
        }
    }
}

/// The choices that a pattern offers, without the names bound to them.
pub fn alternatives(pattern: &Pattern) -> Vec<&Pattern> {
    match &pattern.kind {
        PatternKind::Bind(_, inner) => alternatives(inner),
        PatternKind::Alternatives(choices) => choices.iter().flat_map(alternatives).collect(),
        _ => vec![pattern],
    }
}

pub fn literal(pattern: &Pattern) -> Option<Constant> {
    match &pattern.kind {
        PatternKind::Value(tree) if let Kind::Literal(value) = tree.kind => Some(value),
        _ => None,
    }
}

fn covers(earlier: &Pattern, later: &Pattern) -> bool {
    let all = |firsts: &[Pattern], seconds: &[Pattern]| firsts.iter().zip(seconds).all(|(a, b)| covers(a, b));
    match (&earlier.kind, &later.kind) {
        (PatternKind::Wildcard, _) => true,
        (PatternKind::Bind(_, inner), _) => covers(inner, later),
        (_, PatternKind::Bind(_, inner)) => covers(earlier, inner),
        (_, PatternKind::Alternatives(choices)) => choices.iter().all(|choice| covers(earlier, choice)),
        (PatternKind::Alternatives(choices), _) => choices.iter().any(|choice| covers(choice, later)),
        (PatternKind::Value(_), PatternKind::Value(_)) => {
            literal(earlier).is_some_and(|value| literal(later) == Some(value))
        }
        (PatternKind::Typed(wide), PatternKind::Typed(narrow)) => narrow.conforms(*wide),
        (PatternKind::Typed(wide), PatternKind::Case(_)) => later.ty.conforms(*wide),
        (PatternKind::Case(firsts), PatternKind::Case(seconds)) => later.ty.same(earlier.ty) && all(firsts, seconds),
        (
            PatternKind::Extractor { call, parts: firsts, .. },
            PatternKind::Extractor { call: other, parts: seconds, .. },
        ) => {
            sequence_factory(call).is_some_and(|factory| sequence_factory(other) == Some(factory))
                && all(firsts, seconds)
        }
        (PatternKind::Sequence(firsts, rest), PatternKind::Sequence(seconds, other_rest)) => {
            let fits = if rest.is_some() {
                firsts.len() <= seconds.len()
            } else {
                other_rest.is_none() && firsts.len() == seconds.len()
            };
            fits && all(firsts, seconds)
        }
        _ => false,
    }
}

/// The companion in `List(a, b)` or `Seq(a, _*)`. Any other extractor may answer differently each time.
fn sequence_factory(call: &Tree) -> Option<Sym> {
    match &call.kind {
        Kind::Apply(function, _) | Kind::TypeApply(function, _) => sequence_factory(function),
        Kind::Select(factory, method) if method.name() == names::UNAPPLY_SEQ => {
            method.is_inside(defs().module("scala.collection")).then(|| factory.ty.type_symbol())
        }
        _ => None,
    }
}
