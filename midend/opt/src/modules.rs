//! Makes simple modules at the start of the program, so that no access has to test whether they exist.
//!
//! An initialiser is simple if it only fills its module with new objects, constants and other simple modules: nothing
//! can then tell when it runs. One that does nothing never runs.

use crate::analysis::construction::Construction;
use rustc_hash::FxHashSet;
use scalade_ir::{Body, Checks, Const, Inst, Name, Op, Terminator, Ty};
use scalade_link::{ClassId, Hook, Program};

/// Every program pays for these at its start.
const MAX_ARRAY_LENGTH: i32 = 256;

pub fn run(program: &mut Program) {
    let construction = Construction::new(program);
    let initialiser = |class: ClassId| program[program[class].initialiser?].body.as_ref();
    let mut pending: Vec<(Name, &Body)> =
        program.class_ids().filter_map(|class| Some((program[class].name, initialiser(class)?))).collect();
    let mut simple = FxHashSet::default();
    // Each module comes after those that it needs.
    let mut order = Vec::new();
    let mut count = usize::MAX;
    while std::mem::replace(&mut count, pending.len()) != pending.len() {
        pending.retain(|&(name, body)| {
            let is_simple = is_simple(&construction, &simple, name, body);
            if is_simple {
                simple.insert(name);
                order.extend(body.insts().any(|inst| matches!(inst.op, Op::SetField(..))).then_some(name));
            }
            !is_simple
        });
    }

    let bodies = program.functions.iter_mut().filter_map(|function| function.body.as_mut());
    for inst in bodies.flat_map(|body| &mut body.blocks).flat_map(|block| &mut block.insts) {
        if matches!(inst.op, Op::Module(name) if simple.contains(&name)) {
            inst.proven |= Checks::INITIALISED;
        }
    }
    let main = program.hook(Hook::Main);
    let main = program[main].body.as_mut().expect("a hook has a body");
    let made = order.into_iter().map(|name| Inst::new(Some(main.new_value(Ty::Class(name))), Op::Module(name), 0));
    let made: Vec<Inst> = made.collect();
    main.blocks[0].insts.splice(0..0, made);
}

fn is_simple(construction: &Construction, simple: &FxHashSet<Name>, module: Name, body: &Body) -> bool {
    let [block] = &body.blocks[..] else { return false };
    let definitions = crate::analysis::shape::Definitions::new(body);
    let is_own = |value| match definitions.op(value) {
        Some(&Op::Module(name)) => name == module,
        Some(op) => matches!(op, Op::Alloc(_) | Op::NewArray(..)),
        None => true,
    };
    let is_simple = |inst: &Inst| match inst.op {
        Op::Module(name) => name == module || simple.contains(&name) || inst.proven.contains(Checks::INITIALISED),
        _ if !inst.checks(&body.values).is_empty() => false,
        Op::SetField(_, object, _) | Op::ArraySet(object, ..) => is_own(object),
        Op::GetField(field, object) => match definitions.op(object) {
            _ if is_own(object) => true,
            Some(Op::Module(name)) => simple.contains(name) && construction.is_immutable(field),
            _ => construction.is_immutable(field) && field.class == scalade_link::string_field().class,
        },
        Op::NewArray(_, length) => matches!(definitions.op(length), Some(Op::Const(Const::Int(..=MAX_ARRAY_LENGTH)))),
        Op::ArrayGet(..) | Op::ArrayClone(_) => false,
        _ => inst.is_removable(&body.values),
    };
    block.terminator == Terminator::Return(None) && block.insts.iter().all(is_simple)
}
