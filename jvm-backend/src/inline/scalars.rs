//! Removes the objects that inlining has left without a purpose: function literals, the cells of the variables that
//! they shared, and the boxes of their arguments.

use super::targets::Targets;
use super::{definitions, sites};
use rustc_hash::FxHashMap;
use scalade_ir::{Body, Checks, FieldRef, Inst, Op, Slot, Substitution, Ty, Value};

/// Puts in slots the fields of each new object of which only the fields are used.
pub fn replace_objects(body: &mut Body, targets: &Targets) {
    let mut escapes = body.use_counts();
    for (_, op) in sites(body) {
        if let Op::GetField(_, object) | Op::SetField(_, object, _) | Op::NullCheck(object) = op {
            escapes[object.index()] -= 1;
        }
    }
    let fields_of = |inst: &Inst| match (inst.result, &inst.op) {
        (Some(object), Op::New(constructor, _)) if escapes[object.index()] == 0 => {
            Some((object, targets.stored_parameters(constructor.class)?))
        }
        _ => None,
    };
    let objects: Vec<(Value, Vec<FieldRef>)> = body.insts().filter_map(fields_of).collect();
    let mut slots: FxHashMap<Value, Vec<(FieldRef, Slot)>> = FxHashMap::default();
    for (object, fields) in objects {
        slots.insert(object, fields.into_iter().map(|field| (field, body.new_slot(field.ty))).collect());
    }
    let slot = |object: &Value, field: &FieldRef| Some(slots.get(object)?.iter().find(|entry| entry.0 == *field)?.1);
    for block in &mut body.blocks {
        for inst in std::mem::take(&mut block.insts) {
            let store = |slot: Slot, value: Value| Inst::new(None, Op::Store(slot, value), inst.line);
            match &inst.op {
                Op::New(_, args) if let Some(fields) = inst.result.and_then(|object| slots.get(&object)) => {
                    block.insts.extend(fields.iter().zip(args).map(|(&(_, slot), &arg)| store(slot, arg)))
                }
                Op::SetField(field, object, value) if let Some(slot) = slot(object, field) => {
                    block.insts.push(store(slot, *value))
                }
                Op::GetField(field, object) if let Some(slot) = slot(object, field) => {
                    block.insts.push(Inst { op: Op::Load(slot), ..inst })
                }
                Op::NullCheck(object) if slots.contains_key(object) => {}
                _ => block.insts.push(inst),
            }
        }
    }
    if !slots.is_empty() {
        // The values that a function literal captured may be such objects in turn.
        scalade_ir::promote_slots(body);
        scalade_ir::clean_up(body);
        replace_objects(body, targets);
    }
}

/// `unbox(box(x))` is `x`.
pub fn cancel_boxes(body: &mut Body) {
    let (defined, mut replaced) = (definitions(body), Substitution::default());
    for inst in body.insts() {
        if let (Some(result), &Op::Unbox(prim, boxed)) = (inst.result, &inst.op)
            && let Some(&Op::Box(value)) = defined[boxed.index()]
            && body.ty(value) == Ty::Prim(prim)
        {
            replaced.insert(result, value);
        }
    }
    for inst in body.blocks.iter_mut().flat_map(|block| &mut block.insts) {
        if inst.result.is_some_and(|result| replaced.get(result) != result) {
            inst.proven |= Checks::TYPE;
        }
    }
    replaced.apply(body);
}
