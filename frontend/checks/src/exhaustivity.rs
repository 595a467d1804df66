//! Warns of a value of a sealed type that no case matches (SLS 8.4), and gives an example.
//!
//! Guards, extractors and tests on types that are not sealed are taken to succeed, so a warning is never wrong.

use crate::Report;
use crate::reachability::{alternatives, literal};
use scalade_syntax::{Constant, Diagnostic};
use scalade_types::tree::{Case, Pattern, PatternKind, Tree};
use scalade_types::{Flags, Sym, Ty, TyKind, defs};

/// How many rows the search may look at. The problem is exponential, so beyond this it gives up in silence.
const BUDGET: usize = 100_000;

/// One case's patterns for the values still to be examined, the next one last. `None` matches anything.
type Row<'a> = Vec<Option<&'a Pattern>>;

/// One of the forms that a value can have.
#[derive(Clone, Copy)]
enum Form {
    Instance(Sym),
    Truth(bool),
}

pub fn check(scrutinee: &Tree, cases: &[Case], report: &mut Report) {
    if is_unchecked(scrutinee.ty) {
        return;
    }
    let rows = cases.iter().map(|case| vec![Some(&case.pattern)]).collect();
    if let Some(example) = (Search { budget: BUDGET }).unmatched(rows, &[scrutinee.ty]) {
        let warning = Diagnostic::warning(scrutinee.span, "this match is not exhaustive");
        report.add(warning.with_note(format!("it fails on `{}`", example.concat())));
    }
}

fn is_unchecked(ty: Ty) -> bool {
    matches!(ty.kind(), TyKind::Annotated(inner, class) if class.has_full_name("scala.unchecked") || is_unchecked(inner))
}

struct Search {
    budget: usize,
}

impl Search {
    /// Values of these types, in the same order, that no row matches.
    fn unmatched(&mut self, rows: Vec<Row>, types: &[Ty]) -> Option<Vec<String>> {
        if rows.is_empty() {
            return Some(vec!["_".to_owned(); types.len()]);
        }
        self.budget = self.budget.checked_sub(rows.len())?;
        let (&ty, others) = types.split_last()?;
        let mut split: Vec<(Option<&Pattern>, Row)> = Vec::new();
        for mut row in rows {
            match row.pop().flatten() {
                Some(pattern) => {
                    split.extend(alternatives(pattern).into_iter().map(|choice| (Some(choice), row.clone())))
                }
                None => split.push((None, row)),
            }
        }
        let is_examined =
            split.iter().any(|(head, _)| head.is_some_and(|head| !matches!(head.kind, PatternKind::Wildcard)));
        match forms(ty).filter(|_| is_examined) {
            Some(forms) => forms.into_iter().find_map(|form| self.unmatched_of_form(form, &split, others)),
            None => {
                let mut example = self.unmatched(split.into_iter().map(|(_, row)| row).collect(), others)?;
                example.push("_".to_owned());
                Some(example)
            }
        }
    }

    fn unmatched_of_form(
        &mut self,
        form: Form,
        split: &[(Option<&Pattern>, Row)],
        others: &[Ty],
    ) -> Option<Vec<String>> {
        let class = if let Form::Instance(class) = form { class } else { Sym::NONE };
        let parts_of = |head: &Pattern| matches!(head.kind, PatternKind::Case(_)) && head.ty.type_symbol() == class;
        let fields: Vec<Ty> = match split.iter().filter_map(|(head, _)| *head).find(|head| parts_of(head)) {
            Some(head) => class.case_fields().iter().rev().map(|&field| head.ty.member_info(field)).collect(),
            None => Vec::new(),
        };
        let mut rows = Vec::new();
        for (head, row) in split.iter().filter(|(head, _)| head.is_none_or(|head| may_match(head, form))) {
            let mut row = row.clone();
            match head.filter(|head| parts_of(head)).map(|head| &head.kind) {
                Some(PatternKind::Case(parts)) => row.extend(parts.iter().rev().map(Some)),
                _ => row.extend(fields.iter().map(|_| None)),
            }
            rows.push(row);
        }
        let mut example = self.unmatched(rows, &[others, &fields].concat())?;
        let parts = example.drain(others.len()..).rev().collect();
        example.push(show(form, parts));
        Some(example)
    }
}

fn forms(ty: Ty) -> Option<Vec<Form>> {
    let ty = ty.upper();
    let class = ty.class_symbol().existing()?;
    if ty == defs().boolean {
        return Some(vec![Form::Truth(true), Form::Truth(false)]);
    }
    if class.primitive().is_some() || class == defs().any_val_class || !class.is(Flags::SEALED | Flags::CASE) {
        return None;
    }
    let mut leaves = Vec::new();
    collect_leaves(class, &mut leaves);
    // `Lit extends Expr[Int]` is no `Expr[Boolean]`.
    let is_possible = |leaf: &Sym| {
        let base = leaf.own_type().base_type(class);
        let differs = |(own, wanted): (&Ty, &Ty)| {
            own.is_closed() && wanted.is_closed() && !own.conforms(*wanted) && !wanted.conforms(*own)
        };
        !base.type_args().iter().zip(ty.type_args()).any(differs)
    };
    Some(leaves.into_iter().filter(is_possible).map(Form::Instance).collect())
}

fn collect_leaves(class: Sym, leaves: &mut Vec<Sym>) {
    if !class.flags().contains(Flags::SEALED | Flags::ABSTRACT) && !leaves.contains(&class) {
        leaves.push(class);
    }
    if class.is(Flags::SEALED) {
        class.children().into_iter().for_each(|child| collect_leaves(child, leaves));
    }
}

fn may_match(pattern: &Pattern, form: Form) -> bool {
    let class = match form {
        Form::Truth(truth) => return literal(pattern) != Some(Constant::Boolean(!truth)),
        Form::Instance(class) => class,
    };
    let tested = match &pattern.kind {
        PatternKind::Typed(ty) => *ty,
        PatternKind::Case(_) => pattern.ty,
        PatternKind::Value(_) if literal(pattern).is_some() => return false,
        PatternKind::Value(tree) if tree.ty.type_symbol().is_module_class() => tree.ty,
        _ => return true,
    };
    // The subclasses of an open class are unknown, so a test for one of them is given the benefit of the doubt.
    let is_open = !class.is(Flags::SEALED | Flags::FINAL | Flags::CASE);
    let tested = tested.erased().class_symbol();
    class.is_subclass_of(tested) || is_open && tested.is_subclass_of(class)
}

fn show(form: Form, mut parts: Vec<String>) -> String {
    let class = match form {
        Form::Truth(truth) => return truth.to_string(),
        Form::Instance(class) => class,
    };
    let name = class.name();
    parts.resize(class.case_fields().len(), "_".to_owned());
    match &parts[..] {
        _ if class.is_module_class() => name.to_string(),
        _ if !class.is(Flags::CASE) => format!("_: {name}"),
        _ if class == defs().tuple_class(parts.len()) => format!("({})", parts.join(", ")),
        [head, tail] if name.as_str().ends_with(':') => format!("{head} {name} {tail}"),
        _ => format!("{name}({})", parts.join(", ")),
    }
}
