//! The rules that a program must keep beyond having types, checked on typed trees.
//!
//! They run in stages, and a stage with errors is the last: the later ones take for granted what it checks.

mod abstracts;
mod bodies;
mod deprecations;
mod differences;
mod duplicates;
mod escapes;
mod exhaustivity;
mod forward;
mod inheritance;
mod members;
mod modifiers;
mod overrides;
mod reachability;
mod supers;
mod unchecked;
mod value_classes;
mod variance;

use bodies::Bodies;
use members::Members;
use scalade_syntax::{Diagnostic, Span};
use scalade_types::tree::Unit;

#[derive(Default)]
struct Report(Vec<Diagnostic>);

impl Report {
    fn add(&mut self, diagnostic: Diagnostic) {
        self.0.push(diagnostic);
    }

    fn error(&mut self, span: Span, message: impl Into<String>) {
        self.add(Diagnostic::error(span, message));
    }

    /// Adds what a stage found, unless an earlier one has failed.
    fn stage(&mut self, run: impl FnOnce(&mut Report)) {
        if !self.0.iter().any(Diagnostic::is_error) {
            run(self);
        }
    }
}

/// If typing has failed, only the form of definitions is checked, since nothing else can be trusted.
pub fn check(units: &[Unit], well_typed: bool) -> Vec<Diagnostic> {
    let mut report = Report::default();
    let Bodies { classes, locals, escaped, mut super_uses, mut references, mut matches, is_later, .. } =
        Bodies::walk(units, well_typed);
    locals.iter().for_each(|&local| modifiers::check(local, &mut report));
    for class in &classes {
        modifiers::check_class(class.sym, is_later, &mut report);
        inheritance::check_parents(class, well_typed, &mut report);
        duplicates::check_companion_file(class.sym, &mut report);
        duplicates::check_definitions(class.sym, &mut report);
        escapes::check(class, &mut report);
        supers::check_arguments(class, &mut report);
    }
    if !well_typed {
        return report.0;
    }
    report.stage(|report| {
        report.0.append(&mut super_uses.0);
        classes.iter().for_each(|class| duplicates::check_companions(class.sym, report));
    });
    let mut clashes = Report::default();
    report.stage(|report| {
        for class in &classes {
            let members = Members::of(class.sym);
            inheritance::check_base_types(class.sym, report);
            deprecations::check_parents(class, report);
            overrides::check(&members, report);
            abstracts::check(&members, report);
            variance::check(class.sym, &escaped, report);
            duplicates::check_defaults(&members, report);
            duplicates::check_erasures(&members, &mut clashes);
        }
        report.0.append(&mut references.0);
    });
    report.stage(|report| report.0.append(&mut matches.0));
    report.stage(|report| report.0.append(&mut clashes.0));
    report.0
}
