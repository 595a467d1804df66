//! Copies a small join block that looks into an object, for an edge that brings a new one. What `joins` cannot do
//! because another edge brings an unknown object, such as a caught exception, this does one block at a time.
//!
//! ```text
//! b1: e = alloc Return; jump b3(e)       b1: e = alloc Return; branch (isinstance Return e), b4, b5
//! b2: jump b3(caught)                =>  b2: branch (isinstance Return caught), b4, b5
//! b3(x): branch (isinstance Return x), b4, b5
//! ```

use crate::analysis::shape::{Definitions, cold_blocks, is_constant};
use rustc_hash::FxHashMap;
use scalade_ir::{BlockId, Body, Inst, Op, Slot, Value, cfg};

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
    keep_in_slots(body, &is_touched);
    for (id, sources) in plans {
        sources.into_iter().for_each(|source| copy_block(body, id, source));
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

/// Lets other blocks read what the marked blocks define only through slots.
fn keep_in_slots(body: &mut Body, marked: &[bool]) {
    let mut homes = vec![None; body.values.len()];
    for id in body.block_ids().filter(|id| marked[id.index()]) {
        body[id].definitions().for_each(|value| homes[value.index()] = Some(id));
    }
    let mut slots: Vec<Option<Slot>> = vec![None; homes.len()];
    for id in body.block_ids() {
        let mut block = std::mem::take(&mut body[id]);
        let mut loads: Vec<Inst> = Vec::new();
        block.for_each_operand_mut(|value| {
            if homes[value.index()].is_some_and(|home| home != id) {
                let ty = body.ty(*value);
                let slot = *slots[value.index()].get_or_insert_with(|| body.new_slot(ty));
                let loaded = body.new_value(ty);
                loads.push(Inst::new(Some(loaded), Op::Load(slot), 0));
                *value = loaded;
            }
        });
        block.insts.splice(0..0, loads);
        body[id] = block;
    }
    for id in body.block_ids().filter(|id| marked[id.index()]) {
        let store = |value: Value| Some(Inst::new(None, Op::Store((*slots.get(value.index())?)?, value), 0));
        let block = &mut body[id];
        let results: Vec<Inst> = block.insts.iter().filter_map(|inst| store(inst.result?)).collect();
        block.insts.extend(results);
        block.insts.splice(0..0, block.params.iter().filter_map(|&param| store(param)));
    }
}

fn copy_block(body: &mut Body, id: BlockId, source: BlockId) {
    let mut copy = body[id].clone();
    let mut renamed = FxHashMap::default();
    for value in copy.definitions_mut() {
        let new = body.new_value(body.ty(*value));
        renamed.insert(std::mem::replace(value, new), new);
    }
    copy.for_each_operand_mut(|value| *value = renamed.get(value).copied().unwrap_or(*value));
    let copy = body.add_block(copy);
    body[source].terminator.edges_mut().filter(|edge| edge.target == id).for_each(|edge| edge.target = copy);
}
