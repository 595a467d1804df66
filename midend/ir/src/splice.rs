//! Replaces a call by a copy of the callee's body.

use crate::{BlockId, Body, Checks, Edge, Inst, Op, Slot, Terminator, Value};

/// Takes a call out of its block, leaving its null check. What followed it moves to a new block, whose parameter is the
/// result. Returns the call and that block.
pub fn open_call(body: &mut Body, (block, at): (BlockId, usize)) -> (Inst, BlockId) {
    let rest = body.split_block(block, at + 1);
    let call = body[block].insts.pop().expect("the call is last");
    body[rest].params.extend(call.result);
    if let Op::Call(_, _, args) = &call.op
        && call.checks(&body.values).contains(Checks::NULL)
    {
        body[block].insts.push(Inst::new(None, Op::NullCheck(args[0]), call.line));
    }
    (call, rest)
}

/// `position` gives the line of what may throw in the copy, from its own line and that of the call.
pub fn inline(body: &mut Body, site: (BlockId, usize), code: &Body, mut position: impl FnMut(u32, u32) -> u32) {
    let (Inst { op: Op::Call(_, _, args), line: call_line, result, .. }, rest) = open_call(body, site) else {
        unreachable!("only calls are inlined")
    };
    let (first_block, first_value, first_slot) = (body.blocks.len(), body.values.len(), body.slots.len());
    let (caller, outer_handler) = (site.0, body[site.0].handler);
    body.values.extend(&code.values);
    body[caller].terminator = Terminator::Jump(Edge::new(BlockId(first_block as u32), args));
    // The call may be in a loop, and slots start as zero.
    for &ty in &code.slots {
        let (slot, (zero, inst)) = (body.new_slot(ty), body.new_zero(ty));
        body[caller].insts.extend([inst, Inst::new(None, Op::Store(slot, zero), 0)]);
    }

    let shift = |value: &mut Value| value.0 += first_value as u32;
    for block in &code.blocks {
        let mut block = block.clone();
        for inst in &mut block.insts {
            inst.line = if inst.may_throw(&code.values) { position(inst.line, call_line) } else { call_line };
            if let Op::Load(Slot(slot)) | Op::Store(Slot(slot), _) = &mut inst.op {
                *slot += first_slot as u32;
            }
        }
        block.definitions_mut().for_each(shift);
        block.for_each_operand_mut(shift);
        block.for_each_successor_mut(|successor| successor.0 += first_block as u32);
        block.handler = block.handler.or(outer_handler);
        match &mut block.terminator {
            Terminator::Return(value) => {
                block.terminator = Terminator::Jump(Edge::new(rest, result.and(*value).into_iter().collect()));
            }
            Terminator::Throw(_, line) => *line = position(*line, call_line),
            _ => {}
        }
        body.add_block(block);
    }
}
