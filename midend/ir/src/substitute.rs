//! Replacing and renumbering values and blocks.

use crate::{BlockId, Body, Value};

/// Replacements of values by others, which may be replaced in their turn.
#[derive(Default)]
pub struct Substitution {
    targets: Vec<Value>,
}

impl Substitution {
    pub fn insert(&mut self, old: Value, new: Value) {
        let known = self.targets.len() as u32;
        self.targets.extend((known..=old.0).map(Value));
        self.targets[old.index()] = self.get(new);
    }

    pub fn get(&self, mut value: Value) -> Value {
        while let Some(&next) = self.targets.get(value.index()).filter(|&&next| next != value) {
            value = next;
        }
        value
    }

    pub fn is_empty(&self) -> bool {
        self.targets.is_empty()
    }

    /// Rewrites every operand.
    pub fn apply(&self, body: &mut Body) {
        if !self.is_empty() {
            for block in &mut body.blocks {
                block.for_each_operand_mut(|value| *value = self.get(*value));
            }
        }
    }
}

impl Body {
    /// Keeps just these blocks, in this order. They include all their successors.
    pub fn reorder_blocks(&mut self, order: &[BlockId]) {
        if order.iter().copied().eq(self.block_ids()) {
            return;
        }
        let mut positions = vec![BlockId(u32::MAX); self.blocks.len()];
        for (position, block) in order.iter().enumerate() {
            positions[block.index()] = BlockId(position as u32);
        }
        self.blocks = order.iter().map(|block| std::mem::take(&mut self.blocks[block.index()])).collect();
        for block in &mut self.blocks {
            block.for_each_successor_mut(|successor| *successor = positions[successor.index()]);
        }
    }

    /// Numbers the values in the order of their definitions, and forgets those that have none.
    pub fn renumber_values(&mut self) {
        let mut numbers = vec![Value(u32::MAX); self.values.len()];
        let mut types = Vec::with_capacity(self.values.len());
        for value in self.blocks.iter_mut().flat_map(|block| block.definitions_mut()) {
            numbers[value.index()] = Value(types.len() as u32);
            types.push(self.values[value.index()]);
            *value = numbers[value.index()];
        }
        self.values = types;
        for block in &mut self.blocks {
            block.for_each_operand_mut(|value| *value = numbers[value.index()]);
        }
    }
}
