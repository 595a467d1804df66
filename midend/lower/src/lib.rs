//! Typed trees to IR.
//!
//! `translate` turns typed trees into the erased trees of [`code`], in which every operation is explicit but methods
//! still use each other's variables. The passes after it complete the classes and close the methods; `emit` makes SSA.

mod adapt;
mod bridges;
mod c_interface;
mod captures;
mod cells;
mod code;
mod emit;
mod erasure;
mod generic_signature;
mod known;
mod lift;
mod locals;
mod metadata;
mod mixins;
mod names;
mod privates;
mod program;
mod release;
mod tail_calls;
mod traits;
mod translate;

use erasure::Erasure;
use program::Program;
use scalade_ir as ir;
use scalade_syntax::{Diagnostic, names::MAIN};
use scalade_types::tree::{ClassDef, Unit};
use scalade_types::{Flags, Namespace, Sym, defs};
use std::rc::Rc;

type Pass = fn(&mut Program, &Erasure);

const PASSES: &[Pass] = &[
    traits::run,      // marks the traits that have statements to run
    translate::run,   // erases; expands patterns, closures, lazy values, constructors and case methods
    mixins::run,      // implements the fields, super accessors and outer pointers of traits
    bridges::run,     // forwards the erased signatures of overridden methods
    captures::run,    // finds the variables that local methods and classes use from outside
    cells::run,       // moves shared mutable variables to the heap
    lift::run,        // passes captured variables as parameters and fields
    tail_calls::run,  // turns self tail calls into loops
    privates::run,    // opens the private members that other classes use
    release::run,     // drops the thunks that only a lazy value needed
    metadata::run,    // records what Java sees: nesting, generic signatures, annotations
    c_interface::run, // checks and records the functions that cross to and from C
];

const LIBRARY_LACKS: &str = "the library lacks";

/// Whether an error only says that the library does not have a helper that generated code calls.
pub fn is_about_a_helper(diagnostic: &Diagnostic) -> bool {
    diagnostic.message.starts_with(LIBRARY_LACKS)
}

/// Records in the traits of classes that are lowered elsewhere what the classes that mix them in must do.
pub fn prepare_traits(classes: &[Rc<ClassDef>]) {
    let (mut program, erasure) = (Program::default(), Erasure::default());
    program.sources = classes.to_vec();
    traits::run(&mut program, &erasure);
    translate::run(&mut program, &erasure);
}

/// Lowers units that have no errors. It adds to the symbols of traits, so signatures are written after it.
/// With `for_debugger`, the variables of the source stay in slots.
pub fn lower(units: &[Unit], for_debugger: bool) -> (Vec<ir::Class>, Vec<Diagnostic>) {
    let (mut program, erasure) = (Program::new(units), Erasure::default());
    for pass in PASSES {
        pass(&mut program, &erasure);
    }
    let classes = program.classes.into_iter().map(|class| emit::class(class, &program.vars, for_debugger)).collect();
    (classes, program.diagnostics)
}

/// The top-level objects with a `main` method, own or inherited: each one's full name, and the name of its class.
pub fn mains(units: &[Unit]) -> Vec<(String, ir::Name)> {
    let erasure = Erasure::default();
    let is_entry = |method: &Sym| {
        let info = method.erased_info();
        !method.is(Flags::PRIVATE)
            && info.param_types() == [defs().array_class().of(&[defs().string()])]
            && info.final_result() == defs().unit
    };
    let objects = units.iter().flat_map(|unit| &unit.classes).map(|def| def.sym).filter(|sym| sym.is_module_class());
    objects
        .filter(|object| object.own_type().member(MAIN, Namespace::Term).iter().any(is_entry))
        .map(|object| (object.full_name(), erasure.class_name(object)))
        .collect()
}
