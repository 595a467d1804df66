//! Warns a program that is written for later versions of Scala of the calls that mean something else here.

use crate::Report;
use scalade_syntax::{Diagnostic, Span, names};
use scalade_types::tree::{Case, Kind, PatternKind, Tree};
use scalade_types::{Primitive, Sym, Ty, defs};

const LAZY_LIST: &str = "scala.collection.immutable.LazyList";
const STACK: &str = "scala.collection.mutable.Stack";

fn warn(span: Span, difference: &str, advice: &str, report: &mut Report) {
    let warning = Diagnostic::warning(span, format!("{difference}, as in Scala 2.8 and unlike in 2.13"));
    report.add(warning.with_note(advice));
}

fn called(tree: &Tree) -> Sym {
    match &tree.kind {
        Kind::Apply(inner, _) | Kind::TypeApply(inner, _) => called(inner),
        _ => tree.symbol(),
    }
}

pub fn check(tree: &Tree, report: &mut Report) {
    match &tree.kind {
        Kind::Select(receiver, method) if method.name().as_str() == "scanRight" => {
            let is_later = receiver.ty.derives_from(defs().class(LAZY_LIST));
            if method.is_inside(defs().module("scala.collection")) && !is_later {
                let advice = "`reverse.scanLeft(..).reverse` ends with it in both";
                warn(tree.span, "`scanRight` starts with the initial value", advice, report);
            }
        }
        Kind::Apply(function, args) if called(function).name() == names::APPLY => {
            let is_several = |arg: &Tree| match &arg.kind {
                Kind::Varargs(_, elements) => elements.len() > 1,
                kind => matches!(kind, Kind::Spread(_)),
            };
            if args.iter().any(is_several) && called(function).owner().module() == defs().module(STACK) {
                let advice = "`Stack.from` puts the first on top in both";
                warn(tree.span, "`Stack` puts its last argument on top", advice, report);
            }
        }
        _ => {}
    }
}

pub fn check_cases(scrutinee: Ty, cases: &[Case], report: &mut Report) {
    for case in cases.iter().filter(|_| scrutinee.primitive() == Some(Primitive::Char)) {
        if let PatternKind::Extractor { call, .. } = &case.pattern.kind
            && called(call).owner() == defs().class("scala.util.matching.Regex")
        {
            let advice = "match on its `toString`";
            warn(case.pattern.span, "a `Regex` never matches a `Char`", advice, report);
        }
    }
}
