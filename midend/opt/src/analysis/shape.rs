//! Cheap measures of a body whose blocks are in reverse postorder.

use scalade_ir::{BlockId, Body, Checks, Inst, Op, Terminator, Value};

/// The operation that defines each value.
pub struct Definitions<'a>(Vec<Option<&'a Op>>);

impl<'a> Definitions<'a> {
    pub fn new(body: &'a Body) -> Self {
        let mut ops = vec![None; body.values.len()];
        for inst in body.insts() {
            if let Some(result) = inst.result {
                ops[result.index()] = Some(&inst.op);
            }
        }
        Definitions(ops)
    }

    /// Nothing for a parameter.
    pub fn op(&self, value: Value) -> Option<&'a Op> {
        self.0.get(value.index()).copied().flatten()
    }

    pub fn is_allocation(&self, value: Value) -> bool {
        matches!(self.op(value), Some(Op::Alloc(_) | Op::Box(_)))
    }
}

/// A constant or the address of a module: neither takes any code.
pub fn is_constant(inst: &Inst) -> bool {
    matches!(inst.op, Op::Const(_)) || matches!(inst.op, Op::Module(_)) && inst.proven.contains(Checks::INITIALISED)
}

/// Roughly proportional to the machine code.
pub fn size(body: &Body) -> usize {
    let cost = |inst: &Inst| match inst.op {
        _ if is_constant(inst) => 0,
        Op::Call(..) | Op::Box(_) => 3,
        Op::Alloc(_) | Op::NewArray(..) => 4,
        _ => 1,
    };
    let branches = body.blocks.iter().map(|block| block.terminator.edges().count().saturating_sub(1));
    body.insts().map(cost).chain(branches).sum()
}

/// For each block, whether it runs only on the way to an exception that leaves the function.
pub fn cold_blocks(body: &Body) -> Vec<bool> {
    unlikely_blocks(body, false)
}

/// The cold blocks and, if catching is rare, those that only handlers lead to.
pub fn unlikely_blocks(body: &Body, catching_is_rare: bool) -> Vec<bool> {
    let is_return = |inst: &Inst| matches!(inst.op, Op::Alloc(class) if class == "scala/runtime/NonLocalReturnControl");
    let mut must_throw = vec![false; body.blocks.len()];
    for id in body.block_ids().rev() {
        let block = &body[id];
        must_throw[id.index()] = block.handler.is_none()
            && !matches!(block.terminator, Terminator::Return(_))
            && block.terminator.edges().all(|edge| must_throw[edge.target.index()])
            && !block.insts.iter().any(is_return);
    }
    let mut cold = vec![true; body.blocks.len()];
    cold[0] = false;
    for id in body.block_ids() {
        for next in body[id].successors().filter(|&next| !catching_is_rare || Some(next) != body[id].handler) {
            // A function that always throws may still do its main work first.
            cold[next.index()] &= cold[id.index()] || must_throw[next.index()] && !must_throw[0];
        }
    }
    cold
}

/// For each block, an estimate of the number of loops around it.
pub fn loop_depths(body: &Body) -> Vec<u32> {
    let mut last_latch = vec![None; body.blocks.len()];
    for id in body.block_ids() {
        for header in body[id].successors().filter(|&target| target <= id) {
            last_latch[header.index()] = Some(id);
        }
    }
    let mut open: Vec<BlockId> = Vec::new();
    let depth = |id: BlockId| {
        open.retain(|&latch| latch >= id);
        open.extend(last_latch[id.index()]);
        open.len() as u32
    };
    body.block_ids().map(depth).collect()
}
