//! Gives values their local variables. In SSA a value's definition dominates its uses, so one walk in reverse postorder
//! will do. A block's parameter and its arguments share a variable where they can, which makes the edge free.

use super::trees::Trees;
use scalade_ir::liveness::Liveness;
use scalade_ir::{BlockId, Body, Ty, Value};

pub struct Locals {
    of_values: Vec<usize>,
    /// Each slot has a variable to itself.
    pub of_slots: Vec<usize>,
    pub values: Liveness,
    pub slots: Liveness,
    pub count: usize,
}

/// Values that edges connect, as a union-find forest.
struct Families {
    parent: Vec<usize>,
    /// For a root: the last block that passes or takes a member, and the variable that the members should get.
    last_block: Vec<Option<BlockId>>,
    local: Vec<Option<usize>>,
}

impl Families {
    fn new(body: &Body, trees: &Trees) -> Families {
        let count = body.values.len();
        let mut families =
            Families { parent: (0..count).collect(), last_block: vec![None; count], local: vec![None; count] };
        for id in body.block_ids() {
            for edge in body[id].terminator.edges() {
                for (&param, &arg) in body[edge.target].params.iter().zip(&edge.args) {
                    let root = families.root(param);
                    let other = if trees.is_local(arg) { families.root(arg) } else { root };
                    families.parent[other] = root;
                    let last = families.last_block[root].max(families.last_block[other]);
                    families.last_block[root] = last.max(Some(id.max(edge.target)));
                }
            }
        }
        families
    }

    fn root(&mut self, value: Value) -> usize {
        let mut at = value.index();
        while self.parent[at] != at {
            self.parent[at] = self.parent[self.parent[at]];
            at = self.parent[at];
        }
        at
    }
}

struct Allocator<'a> {
    body: &'a Body,
    families: Families,
    of_values: Vec<usize>,
    taken: Vec<bool>,
    /// The last block in which a family wants each variable.
    wanted_until: Vec<Option<BlockId>>,
}

impl Allocator<'_> {
    fn range(&self, value: Value, local: usize) -> std::ops::Range<usize> {
        local..local + self.body.ty(value).width()
    }

    fn mark(&mut self, value: Value, taken: bool) {
        let range = self.range(value, self.of_values[value.index()]);
        self.taken[range].fill(taken);
    }

    fn assign(&mut self, value: Value, local: usize) {
        let (range, root) = (self.range(value, local), self.families.root(value));
        if self.taken.len() < range.end {
            self.taken.resize(range.end, false);
            self.wanted_until.resize(range.end, None);
        }
        self.families.local[root] = Some(local);
        self.wanted_until[range].iter_mut().for_each(|until| *until = self.families.last_block[root].max(*until));
        self.of_values[value.index()] = local;
        self.mark(value, true);
    }

    fn allocate(&mut self, value: Value, block: BlockId) {
        let root = self.families.root(value);
        let is_free = |at: usize| self.taken.get(at) != Some(&true);
        let is_spare = |at: usize| is_free(at) && self.wanted_until.get(at).is_none_or(|&until| until < Some(block));
        let shared = self.families.local[root].filter(|&local| self.range(value, local).all(is_free));
        let local = shared.or_else(|| (0..self.taken.len()).find(|&local| self.range(value, local).all(is_spare)));
        self.assign(value, local.unwrap_or(self.taken.len()));
    }
}

impl Locals {
    pub fn new(body: &Body, trees: &Trees, has_receiver: bool) -> Locals {
        let values = Liveness::of_values(body);
        let mut allocator = Allocator {
            body,
            families: Families::new(body, trees),
            of_values: vec![0; body.values.len()],
            taken: Vec::new(),
            wanted_until: Vec::new(),
        };
        body.params().iter().for_each(|&param| allocator.assign(param, allocator.taken.len()));
        let receiver = body.params().first().copied().filter(|_| has_receiver);
        for id in body.block_ids() {
            let block = &body[id];
            let new_params = if id == BlockId::ENTRY { &[] } else { &block.params[..] };
            let live_in = values.live_in[id.index()].ones().map(|index| Value(index as u32));
            allocator.taken.fill(false);
            for value in live_in.filter(|value| trees.is_local(*value) && !new_params.contains(value)).chain(receiver) {
                allocator.mark(value, true);
            }
            new_params.iter().filter(|&&param| trees.is_local(param)).for_each(|&param| allocator.allocate(param, id));

            // Going backwards, the first read of a value that is not live afterwards is its last.
            let mut live = values.live_out[id.index()].clone();
            live.extend(receiver.map(Value::index));
            block
                .terminator
                .for_each_operand(|value| trees.for_each_read(value, &mut |read| live.insert(read.index())));
            let mut events = Vec::new();
            for root in trees.roots(block).rev() {
                events.extend(root.result.filter(|&result| trees.is_local(result)).map(|result| (result, true)));
                let mut read = |value: Value| events.extend((!live.put(value.index())).then_some((value, false)));
                root.op.for_each_operand(|value| trees.for_each_read(value, &mut read));
            }
            for (value, is_definition) in events.into_iter().rev() {
                if is_definition { allocator.allocate(value, id) } else { allocator.mark(value, false) }
            }
        }
        let mut count = allocator.taken.len();
        let next = |&ty: &Ty| {
            count += ty.width();
            count - ty.width()
        };
        let of_slots = body.slots.iter().map(next).collect();
        Locals { of_values: allocator.of_values, of_slots, values, slots: Liveness::of_slots(body), count }
    }

    pub fn of(&self, value: Value) -> usize {
        self.of_values[value.index()]
    }
}
