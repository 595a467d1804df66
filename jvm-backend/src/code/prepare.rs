//! Rewrites a body so that its bytecode is short, and so that HotSpot will compile it.

use rustc_hash::FxHashMap;
use scalade_ir::{Block, BlockId, Body, Inst, Op, Terminator, Ty, Value};
use scalade_ir::{cfg, clean_up, promote_slots, remove_unreachable_blocks};

/// Afterwards the blocks are all reachable and in reverse postorder.
pub fn prepare(body: &mut Body) {
    promote_slots(body);
    copy_terminators(body);
    clean_up(body);
    guard_monitors(body);
}

/// Replaces a jump to a block that only returns or branches with that return or branch, which saves a local variable.
fn copy_terminators(body: &mut Body) {
    let uses = body.use_counts();
    for id in body.block_ids().rev() {
        let Terminator::Jump(edge) = &body[id].terminator else { continue };
        let target = &body[edge.target];
        let is_worth_copying = match (&target.terminator, &target.params[..]) {
            (Terminator::Return(_), _) => true,
            (Terminator::Branch(condition, ..), [param]) => {
                condition == param && uses[param.index()] == 1 && edge.target > id
            }
            _ => false,
        };
        if is_worth_copying && target.insts.is_empty() {
            let mut terminator = target.terminator.clone();
            let bind = |value| target.params.iter().position(|&param| param == value).map_or(value, |at| edge.args[at]);
            terminator.subject_mut().into_iter().for_each(|subject| *subject = bind(*subject));
            body[id].terminator = terminator;
        }
    }
}

/// HotSpot leaves a method interpreted unless a handler covers all that it thinks may throw while a monitor is held.
/// That includes `ldc` and `instanceof`, for which the IR keeps no handler.
fn guard_monitors(body: &mut Body) {
    if !body.insts().any(|inst| matches!(inst.op, Op::MonitorEnter(_))) {
        return;
    }
    // Each release will name the very value that was locked, where the IR may fetch a constant or a module again.
    let mut other_uses = body.use_counts();
    for inst in body.insts().filter(|inst| is_exit(inst)) {
        inst.op.for_each_operand(|object| other_uses[object.index()] -= 1);
    }
    let uses = body.use_counts();
    let is_only_released = |value: Value| uses[value.index()] > 0 && other_uses[value.index()] == 0;
    for block in &mut body.blocks {
        block.insts.retain(|inst| {
            !(matches!(inst.op, Op::Const(_) | Op::Module(_)) && inst.result.is_some_and(is_only_released))
        });
    }
    // Afterwards a monitor is taken only at the end of a block, and released only at the start.
    for id in body.block_ids() {
        for at in (1..=body[id].insts.len()).rev() {
            let (before, after) = body[id].insts.split_at(at);
            if matches!(before[at - 1].op, Op::MonitorEnter(_)) || after.first().is_some_and(is_exit) {
                body.split_block(id, at);
            }
        }
    }
    let mut held: FxHashMap<BlockId, Vec<Value>> = FxHashMap::default();
    let mut releasers: FxHashMap<Vec<Value>, BlockId> = FxHashMap::default();
    for id in cfg::reverse_postorder(body) {
        let mut monitors = held.get(&id).cloned().unwrap_or_default();
        if let Some(Inst { op: Op::MonitorExit(object), .. }) = body[id].insts.first_mut() {
            *object = monitors.pop().expect("monitors are released in the reverse order of taking them");
        }
        held.extend(
            body[id].handler.map(|handler| (handler, monitors.clone())).filter(|_| body[id].may_throw(&body.values)),
        );
        if !body[id].may_throw(&body.values) {
            let releaser = |monitors: &Vec<Value>| releaser(body, monitors);
            let handler =
                (!monitors.is_empty()).then(|| *releasers.entry(monitors.clone()).or_insert_with_key(releaser));
            body[id].handler = handler;
        }
        if let Some(&Inst { op: Op::MonitorEnter(object), .. }) = body[id].insts.last() {
            monitors.push(object);
        }
        held.extend(body[id].terminator.edges().map(|edge| (edge.target, monitors.clone())));
    }
    remove_unreachable_blocks(body);
}

fn is_exit(inst: &Inst) -> bool {
    matches!(inst.op, Op::MonitorExit(_))
}

/// A handler that releases these monitors and throws again.
fn releaser(body: &mut Body, monitors: &[Value]) -> BlockId {
    let exception = body.new_value(Ty::class("java/lang/Throwable"));
    let insts = monitors.iter().rev().map(|&object| Inst::new(None, Op::MonitorExit(object), 0)).collect();
    body.add_block(Block { params: vec![exception], insts, terminator: Terminator::Throw(exception, 0), handler: None })
}
