//! Removes the stores to fields that nothing reads.

use crate::analysis::shape::Definitions;
use rustc_hash::FxHashSet;
use scalade_ir::{ClassKind, FieldRef, Flags, Op, Prim, clean_up};
use scalade_link::{Program, box_field, string_field};

pub fn run(program: &mut Program) {
    let insts = program.functions.iter().filter_map(|function| function.body.as_ref()).flat_map(|body| body.insts());
    let read = insts.filter_map(|inst| if let Op::GetField(field, _) = inst.op { Some(field) } else { None });
    let read: FxHashSet<FieldRef> = read.chain(Prim::ALL.map(box_field)).chain([string_field()]).collect();
    let sees_collection =
        program.find_class("java/lang/ref/Reference".into()).is_some_and(|class| !program[class].instances.is_empty());
    for id in program.function_ids() {
        let Some(mut body) = program[id].body.take() else { continue };
        // A reference keeps its target alive. Only running out of memory or a weak reference can show that, and the
        // first takes a structure that can grow.
        let may_let_go = |field: FieldRef| {
            let class = &program[program.class_id(field.class)];
            !sees_collection && (class.kind == ClassKind::Module || class.flags.contains(Flags::CLOSURE))
        };
        let definitions = Definitions::new(&body);
        let is_dead = |op: &Op| {
            matches!(*op, Op::SetField(field, _, value) if !read.contains(&field)
                && (!field.ty.is_reference()
                    || matches!(definitions.op(value), Some(Op::Const(_) | Op::Module(_)))
                    || may_let_go(field)))
        };
        let dead: Vec<bool> = body.insts().map(|inst| is_dead(&inst.op)).collect();
        if dead.contains(&true) {
            for (inst, _) in body.blocks.iter_mut().flat_map(|b| &mut b.insts).zip(dead).filter(|&(_, dead)| dead) {
                if let Op::SetField(_, object, _) = inst.op {
                    inst.op = Op::NullCheck(object);
                }
            }
            clean_up(&mut body);
        }
        program[id].body = Some(body);
    }
}
