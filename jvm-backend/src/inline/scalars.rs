//! Removes the objects that inlining has left without a purpose: function literals, the cells of the variables that
//! they shared, and the boxes of their arguments.

use super::targets::Targets;
use super::{Site, definitions, sites};
use rustc_hash::FxHashMap;
use scalade_ir::{
    BinaryOp, Body, Checks, Const, FieldRef, Inst, Op, Slot, Substitution, Ty, Value, clean_up, promote_slots,
};

/// Puts in slots the fields of each new object of which only the fields are used.
pub fn replace_objects(body: &mut Body, targets: &Targets) {
    let mut escapes = body.use_counts();
    for (_, op) in sites(body) {
        if let Op::GetField(_, object) | Op::SetField(_, object, _) | Op::NullCheck(object) = op {
            escapes[object.index()] -= 1;
        }
    }
    let stored = |inst: &Inst| match (inst.result.filter(|object| escapes[object.index()] == 0)?, &inst.op) {
        (object, Op::New(constructor, _)) => Some((object, targets.stored_parameters(constructor.class)?)),
        (object, Op::Alloc(_)) => Some((object, Vec::new())),
        _ => None,
    };
    // The fields that the constructor's arguments go to come first.
    let mut objects: FxHashMap<Value, Vec<FieldRef>> = body.insts().filter_map(stored).collect();
    let mut order = Vec::new();
    for inst in body.insts() {
        order.extend(inst.result.filter(|result| objects.contains_key(result)));
        if let Op::GetField(field, object) | Op::SetField(field, object, _) = inst.op {
            objects
                .get_mut(&object)
                .filter(|fields| !fields.contains(&field))
                .into_iter()
                .for_each(|it| it.push(field));
        }
    }
    let mut slots: FxHashMap<Value, Vec<(FieldRef, Slot)>> = FxHashMap::default();
    for object in order {
        slots.insert(object, objects[&object].iter().map(|&field| (field, body.new_slot(field.ty))).collect());
    }
    let slot = |object: &Value, field: &FieldRef| Some(slots.get(object)?.iter().find(|entry| entry.0 == *field)?.1);
    for id in body.block_ids() {
        let mut insts = Vec::new();
        for inst in std::mem::take(&mut body[id].insts) {
            let store = |slot: Slot, value: Value| Inst::new(None, Op::Store(slot, value), inst.line);
            match (&inst.op, inst.result.and_then(|object| slots.get(&object))) {
                (Op::New(_, args), Some(fields)) => {
                    insts.extend(fields.iter().zip(args).map(|(it, &arg)| store(it.1, arg)))
                }
                (Op::Alloc(_), Some(fields)) => {
                    for &(field, slot) in fields {
                        let (zero, constant) = body.new_zero(field.ty);
                        insts.extend([constant, store(slot, zero)]);
                    }
                }
                (Op::SetField(field, object, value), _) if let Some(slot) = slot(object, field) => {
                    insts.push(store(slot, *value))
                }
                (Op::GetField(field, object), _) if let Some(slot) = slot(object, field) => {
                    insts.push(Inst { op: Op::Load(slot), ..inst })
                }
                (Op::NullCheck(object), _) if slots.contains_key(object) => {}
                _ => insts.push(inst),
            }
        }
        body[id].insts = insts;
    }
    if !slots.is_empty() {
        // The values that a function literal captured may be such objects in turn.
        promote_slots(body);
        clean_up(body);
        replace_objects(body, targets);
    }
}

/// `unbox(box(x))` is `x`, and a new object or a module is not null. It leaves the checks for `clean_up` to remove.
pub fn prove_checks(body: &mut Body) {
    let (defined, mut replaced, mut proven) = (definitions(body), Substitution::default(), Vec::new());
    for (site @ (block, at), op) in sites(body) {
        match (op, body[block].insts[at].result) {
            (&Op::Unbox(prim, boxed), Some(result))
                if let Some(&Op::Box(value)) = defined[boxed.index()]
                    && body.ty(value) == Ty::Prim(prim) =>
            {
                replaced.insert(result, value);
                proven.push(site);
            }
            (Op::NullCheck(object), _) if matches!(defined[object.index()], Some(Op::New(..) | Op::Module(_))) => {
                proven.push(site)
            }
            _ => {}
        }
    }
    proven.into_iter().for_each(|(block, at)| body[block].insts[at].proven = Checks::TYPE | Checks::NULL);
    replaced.apply(body);
}

/// Decides the comparisons and negations of constant `int`s, and so drops the branches that they rule out.
pub fn fold_conditions(body: &mut Body) {
    let defined = definitions(body);
    let int = |value: Value| {
        if let Some(&Op::Const(Const::Int(number))) = defined[value.index()] { Some(number) } else { None }
    };
    let decide = |(site, op): (Site, &Op)| match *op {
        Op::Compare(op, a, b) => Some((site, op.holds(int(a)?.cmp(&int(b)?)).into())),
        Op::Binary(BinaryOp::Xor, a, b) => Some((site, int(a)? ^ int(b)?)),
        _ => None,
    };
    let decided: Vec<(Site, i32)> = sites(body).filter_map(decide).collect();
    for &((block, at), number) in &decided {
        body[block].insts[at].op = Op::Const(Const::Int(number));
    }
    if !decided.is_empty() {
        clean_up(body);
        fold_conditions(body);
    }
}
