//! Typed trees to IR.

use scalade_ir as ir;
use scalade_syntax::{Diagnostic, Span};
use scalade_types::tree::Unit;

/// Lowers units that have no errors. It adds to the symbols of traits, so signatures are written after it.
pub fn lower(_units: &[Unit]) -> (Vec<ir::Class>, Vec<Diagnostic>) {
    (Vec::new(), vec![Diagnostic::error(Span::NONE, "lowering is not implemented yet")])
}

/// The top-level objects with a `main` method, own or inherited: each one's full name, and the name of its class.
pub fn mains(_units: &[Unit]) -> Vec<(String, ir::Name)> {
    Vec::new()
}
