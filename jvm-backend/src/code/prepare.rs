//! Rewrites a body so that its bytecode is short.

use scalade_ir::{Body, Terminator, clean_up, promote_slots};

/// Afterwards the blocks are all reachable and in reverse postorder.
pub fn prepare(body: &mut Body) {
    promote_slots(body);
    return_early(body);
    clean_up(body);
}

/// Turns a jump to a block that only returns into a return, which saves a local variable.
fn return_early(body: &mut Body) {
    for id in body.block_ids().rev() {
        if let Terminator::Jump(edge) = &body[id].terminator
            && let target = &body[edge.target]
            && let (Terminator::Return(result), []) = (&target.terminator, &target.insts[..])
        {
            let bind = |value| target.params.iter().position(|&param| param == value).map_or(value, |at| edge.args[at]);
            body[id].terminator = Terminator::Return(result.map(bind));
        }
    }
}
