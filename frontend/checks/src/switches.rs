//! A match on an expression marked `@switch` must be one that becomes a jump table.

use crate::Report;
use crate::reachability::{alternatives, literal};
use scalade_syntax::{Constant, Span};
use scalade_types::tree::{Case, PatternKind, Tree};
use scalade_types::{Primitive, Ty, TyKind};

pub fn is_marked(ty: Ty, annotation: &str) -> bool {
    matches!(ty.kind(), TyKind::Annotated(inner, class) if class.has_full_name(annotation) || is_marked(inner, annotation))
}

pub fn check(scrutinee: &Tree, cases: &[Case], span: Span, report: &mut Report) {
    if !is_marked(scrutinee.ty, "scala.annotation.switch") {
        return;
    }
    let is_integer =
        |value| matches!(value, Constant::Int(_) | Constant::Char(_) | Constant::Short(_) | Constant::Byte(_));
    let is_table_entry = |case: &Case| {
        alternatives(&case.pattern).into_iter().all(|choice| match choice.kind {
            PatternKind::Wildcard => case.guard.is_none(),
            _ => literal(choice).is_some_and(is_integer),
        })
    };
    if !scrutinee.ty.numeric().is_some_and(|number| number <= Primitive::Int) {
        report.error(span, "a `@switch` match needs an `Int`, `Char`, `Short` or `Byte`");
    } else if let Some(case) = cases.iter().find(|case| !is_table_entry(case)) {
        let error = scalade_syntax::Diagnostic::error(span, "this `@switch` match cannot become a jump table");
        report.add(error.with_related(case.pattern.span, "neither a constant nor a default without a guard"));
    }
}
