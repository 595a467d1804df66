//! Copies a small join block that looks into an object, for an edge that brings a new one. What `joins` cannot do
//! because another edge brings an unknown object, such as a caught exception, this does one block at a time.
//!
//! ```text
//! b1: e = alloc Return; jump b3(e)       b1: e = alloc Return; branch (isinstance Return e), b4, b5
//! b2: jump b3(caught)                =>  b2: branch (isinstance Return caught), b4, b5
//! b3(x): branch (isinstance Return x), b4, b5
//! ```

use super::regions;
use crate::analysis::shape::{Definitions, cold_blocks, is_constant};
use scalade_ir::{BlockId, Body, Op, cfg};

const MAX_INSTS: usize = 8;
const MAX_COPIES: usize = 4;

/// Leaves slots for `promote_slots`.
pub fn thread_new_objects(body: &mut Body) -> bool {
    let (definitions, cold) = (Definitions::new(body), cold_blocks(body));
    let predecessors = cfg::predecessors(body);
    let mut is_touched = vec![false; body.blocks.len()];
    let mut plans = Vec::new();
    for id in body.block_ids().filter(|id| !cold[id.index()]) {
        let sources = &predecessors[id.index()];
        let positions = inspected_params(body, id);
        if positions.is_empty() || sources.iter().any(|&source| source >= id || is_touched[source.index()]) {
            continue;
        }
        let brings_new = |source: &BlockId| {
            let mut edges = body[*source].terminator.edges().filter(|edge| edge.target == id);
            edges.any(|edge| positions.iter().any(|&position| definitions.is_allocation(edge.args[position])))
        };
        let mut chosen: Vec<BlockId> = sources.iter().copied().filter(brings_new).collect();
        chosen.dedup();
        if (1..=MAX_COPIES).contains(&chosen.len()) {
            is_touched[id.index()] = true;
            plans.push((id, chosen));
        }
    }
    if plans.is_empty() {
        return false;
    }
    regions::keep_in_slots(body, &plans.iter().map(|&(id, _)| vec![id]).collect::<Vec<_>>());
    for (id, sources) in plans {
        for source in sources {
            let copy = regions::copy(body, &[id]).blocks[&id];
            body[source].terminator.edges_mut().filter(|edge| edge.target == id).for_each(|edge| edge.target = copy);
        }
    }
    true
}

/// The positions of the parameters that a small block looks into, and does nothing else with but pass on.
fn inspected_params(body: &Body, id: BlockId) -> Vec<usize> {
    let block = &body[id];
    if block.params.is_empty() || block.insts.iter().filter(|inst| !is_constant(inst)).count() > MAX_INSTS {
        return Vec::new();
    }
    let is_inspected = |&position: &usize| {
        let (mut looks, mut escapes) = (false, block.terminator.subject() == Some(block.params[position]));
        for inst in &block.insts {
            let is_look = matches!(
                inst.op,
                Op::IsInstance(..) | Op::GetField(..) | Op::Unbox(..) | Op::Cast(..) | Op::NullCheck(_)
            );
            let found = if is_look { &mut looks } else { &mut escapes };
            inst.op.for_each_operand(|value| *found |= value == block.params[position]);
        }
        looks && !escapes
    };
    (0..block.params.len()).filter(is_inspected).collect()
}
