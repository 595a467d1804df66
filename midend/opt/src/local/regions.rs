//! Copies blocks whose values are used beyond them.

use rustc_hash::FxHashMap;
use scalade_ir::{BlockId, Body, Inst, Op, Slot, Value};

/// Lets blocks outside a region read what it defines only through slots, so that the region can be copied.
pub fn keep_in_slots(body: &mut Body, regions: &[Vec<BlockId>]) {
    let (mut region_of, mut homes) = (vec![None; body.blocks.len()], vec![None; body.values.len()]);
    for (region, blocks) in regions.iter().enumerate() {
        for &id in blocks {
            region_of[id.index()] = Some(region);
            body[id].definitions().for_each(|value| homes[value.index()] = Some(region));
        }
    }
    let mut slots: Vec<Option<Slot>> = vec![None; homes.len()];
    for id in body.block_ids() {
        let mut block = std::mem::take(&mut body[id]);
        let mut loads = Vec::new();
        block.for_each_operand_mut(|value| {
            if homes[value.index()].is_some_and(|home| Some(home) != region_of[id.index()]) {
                let ty = body.ty(*value);
                let slot = *slots[value.index()].get_or_insert_with(|| body.new_slot(ty));
                *value = body.new_value(ty);
                loads.push(Inst::new(Some(*value), Op::Load(slot), 0));
            }
        });
        block.insts.splice(0..0, loads);
        body[id] = block;
    }
    for &id in regions.iter().flatten() {
        let store = |value: Value| Some(Inst::new(None, Op::Store((*slots.get(value.index())?)?, value), 0));
        let block = &mut body[id];
        let results: Vec<Inst> = block.insts.iter().filter_map(|inst| store(inst.result?)).collect();
        block.insts.extend(results);
        block.insts.splice(0..0, block.params.iter().filter_map(|&param| store(param)));
    }
}

pub struct Copy {
    pub blocks: FxHashMap<BlockId, BlockId>,
    pub values: FxHashMap<Value, Value>,
}

/// Nothing leads to the copy yet.
pub fn copy(body: &mut Body, region: &[BlockId]) -> Copy {
    let blocks: FxHashMap<_, _> = region.iter().copied().zip((body.blocks.len() as u32..).map(BlockId)).collect();
    let defined: Vec<Value> = region.iter().flat_map(|&id| body[id].definitions()).collect();
    let values: FxHashMap<_, _> = defined.into_iter().map(|value| (value, body.new_value(body.ty(value)))).collect();
    let rename = |value: &mut Value| *value = values.get(value).copied().unwrap_or(*value);
    for &id in region {
        let mut block = body[id].clone();
        block.definitions_mut().for_each(rename);
        block.for_each_operand_mut(rename);
        block.for_each_successor_mut(|target| *target = blocks.get(target).copied().unwrap_or(*target));
        body.add_block(block);
    }
    Copy { blocks, values }
}
