//! Syntax trees to typed trees: naming, typing, inference, implicit search and patterns.

mod access;
mod annotations;
mod avoid;
mod build;
mod context;
mod errors;
mod explain;
mod expr;
mod implicits;
mod infer;
mod later;
mod lookup;
mod namer;
mod pattern;
mod report;
mod statements;
mod type_trees;
mod well_formed;

use context::Typer;
use scalade_syntax::ast::CompilationUnit;
use scalade_syntax::{Diagnostic, keep};
use scalade_types::tree::Unit;

/// Types the sources. The trees can be lowered only if there is no error.
pub fn check(sources: &[CompilationUnit]) -> (Vec<Unit>, Vec<Diagnostic>) {
    let typer = keep(Typer::new());
    scalade_types::on_cycle(|sym| typer.report_cycle(sym));
    let entered: Vec<_> = sources.iter().map(|source| typer.root().enter_unit(source)).collect();
    scalade_types::defs().finish_builtins();
    let scala = sources.iter().zip(&entered).filter(|(source, _)| !source.is_java);
    let units: Vec<Unit> = scala
        .map(|(source, stats)| Unit { file: source.file, classes: statements::top_level(typer.root(), stats) })
        .collect();
    let mut diagnostics = typer.finish();
    Diagnostic::keep_out_of_scope(&mut diagnostics);
    let mut seen = rustc_hash::FxHashSet::default();
    diagnostics.retain(|found| seen.insert((found.is_error(), found.span.file, found.span.point)));
    diagnostics.sort_by_key(|found| (found.span.file, found.span.point));
    (units, diagnostics)
}
