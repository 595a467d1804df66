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
mod share;
mod statements;
mod type_trees;
mod well_formed;

pub use later::Typing;
pub use share::Share;

use context::Typer;
use rustc_hash::FxHashSet;
use scalade_syntax::ast::CompilationUnit;
use scalade_syntax::{Diagnostic, keep};
use scalade_types::tree::{ClassDef, Unit};
use std::rc::Rc;

/// The trees can be lowered only if there is no error.
pub struct Typed {
    pub units: Vec<Unit>,
    /// The classes of other shares with the traits that `units` mix in.
    pub borrowed: Vec<Rc<ClassDef>>,
    pub diagnostics: Vec<Diagnostic>,
    typer: &'static Typer,
}

impl Typed {
    /// Whether a later phase has asked for the type of something in another share, and that was in error.
    pub fn has_late_errors(&self) -> bool {
        self.typer.has_errors()
    }

    /// Whether [`Typing::Later`] could give another outcome.
    pub fn could_differ(&self) -> bool {
        self.typer.could_differ()
    }
}

/// Types one share of the sources.
pub fn check(sources: &[CompilationUnit], share: Share, typing: Typing) -> Typed {
    let typer = keep(Typer::new(typing));
    scalade_types::on_cycle(|sym| typer.report_cycle(sym));
    let entered: Vec<_> = sources.iter().map(|source| typer.root().enter_unit(source)).collect();
    scalade_types::defs().finish_builtins();
    let (scala, is_own) = (sources.iter().zip(&entered).filter(|(source, _)| !source.is_java), share.test(sources));
    let units: Vec<Unit> = scala
        .map(|(source, stats)| Unit { file: source.file, classes: statements::top_level(typer.root(), stats, &is_own) })
        .collect();
    let mut borrowed = Vec::new();
    if !share.is_whole() {
        let mut typed: FxHashSet<_> = units.iter().flat_map(|unit| &unit.classes).map(|class| class.sym).collect();
        borrowed = typer.borrow_traits(&typed);
        typed.extend(borrowed.iter().map(|class| class.sym));
        typer.describe_others(&typed);
    }
    let mut diagnostics = typer.finish();
    if !sources.iter().any(|source| source.file.uses_later_feature()) {
        diagnostics.append(&mut typer.errors_unless_later.take());
    }
    Diagnostic::keep_out_of_scope(&mut diagnostics);
    let mut seen = FxHashSet::default();
    diagnostics.retain(|found| seen.insert((found.is_error(), found.span.file, found.span.point)));
    diagnostics.sort_by_key(|found| (found.span.file, found.span.point));
    Typed { units, borrowed, diagnostics, typer }
}
