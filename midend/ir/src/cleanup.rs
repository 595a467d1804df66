//! Tidies the control flow of a body, and drops what is computed in vain. It needs no knowledge of classes.

use crate::{Block, BlockId, Body, Const, Edge, Inst, Op, Substitution, Terminator, Ty, Value, cfg};

/// Afterwards all blocks are reachable and in reverse postorder, and the values are numbered densely.
///
/// An unused read of a field goes only if its null check is proven, and a read of a volatile field is no exception.
pub fn clean_up(body: &mut Body) {
    loop {
        fold_terminators(body);
        skip_empty_blocks(body);
        remove_unreachable_blocks(body);
        let mut changed = remove_constant_params(body);
        changed |= merge_blocks(body);
        changed |= remove_dead_code(body);
        if !changed {
            break;
        }
    }
    body.renumber_values();
}

/// Also puts the blocks in reverse postorder.
pub fn remove_unreachable_blocks(body: &mut Body) {
    body.reorder_blocks(&cfg::reverse_postorder(body));
}

fn int_constants(body: &Body) -> Vec<Option<i32>> {
    let mut constants = vec![None; body.values.len()];
    for inst in body.insts() {
        if let (Some(result), Op::Const(Const::Int(number))) = (inst.result, &inst.op) {
            constants[result.index()] = Some(*number);
        }
    }
    constants
}

impl Terminator {
    /// The edge that a branch or switch takes when its subject is this number.
    pub fn edge_for(&self, subject: i32) -> Option<&Edge> {
        match self {
            Terminator::Branch(_, yes, no) => Some(if subject != 0 { yes } else { no }),
            Terminator::Switch(_, cases, default) => {
                Some(cases.iter().find(|(key, _)| *key == subject).map_or(default, |(_, edge)| edge))
            }
            _ => None,
        }
    }
}

fn fold_terminators(body: &mut Body) {
    let constants = int_constants(body);
    for block in &mut body.blocks {
        // Without this, the back ends would meet array operations that have no element type.
        let on_null = block.insts.iter().enumerate().find_map(|(at, inst)| match inst.op {
            Op::ArrayLength(array) | Op::ArrayGet(array, _) | Op::ArraySet(array, ..) | Op::ArrayClone(array) => {
                (body.values[array.index()] == Ty::Null).then_some((at, Terminator::Throw(array, inst.line)))
            }
            _ => None,
        });
        if let Some((at, throw)) = on_null {
            block.insts.truncate(at);
            block.terminator = throw;
        }
        let terminator = &block.terminator;
        if let Terminator::Branch(subject, _, last) | Terminator::Switch(subject, _, last) = terminator {
            let taken = constants[subject.index()].and_then(|number| terminator.edge_for(number));
            if let Some(edge) = taken.or_else(|| terminator.edges().all(|edge| edge == last).then_some(last)) {
                block.terminator = Terminator::Jump(edge.clone());
            }
        }
        if block.handler.is_some() && !block.may_throw(&body.values) {
            block.handler = None;
        }
    }
}

/// Leads edges past blocks that only jump on, or only branch on a parameter that the edge gives as a constant.
fn skip_empty_blocks(body: &mut Body) {
    /// Empty blocks may form a loop.
    const MAX_HOPS: usize = 8;
    let constants = int_constants(body);
    let mut other_uses = body.use_counts();
    for block in &body.blocks {
        block
            .terminator
            .for_each_operand(|value| other_uses[value.index()] -= u32::from(block.params.contains(&value)));
    }
    let is_skippable =
        |block: &Block| block.insts.is_empty() && block.params.iter().all(|param| other_uses[param.index()] == 0);
    let skippable: Vec<bool> = body.blocks.iter().map(is_skippable).collect();
    for id in body.block_ids() {
        let mut terminator = std::mem::replace(&mut body[id].terminator, Terminator::Unreachable);
        for edge in terminator.edges_mut() {
            for _ in 0..MAX_HOPS {
                if !skippable[edge.target.index()] {
                    break;
                }
                let target = &body[edge.target];
                let bind =
                    |value: Value| target.params.iter().position(|&p| p == value).map_or(value, |i| edge.args[i]);
                let next = match &target.terminator {
                    Terminator::Jump(next) => Some(next),
                    other => other.subject().and_then(|subject| other.edge_for(constants[bind(subject).index()]?)),
                };
                let Some(next) = next else { break };
                *edge = Edge::new(next.target, next.args.iter().map(|&arg| bind(arg)).collect());
            }
        }
        body[id].terminator = terminator;
    }
}

/// Replaces each parameter that only ever receives one value, or itself, by that value.
fn remove_constant_params(body: &mut Body) -> bool {
    #[derive(Clone, Copy, PartialEq)]
    enum Incoming {
        Nothing,
        One(Value),
        Several,
    }
    let mut replaced = Substitution::default();
    loop {
        let mut incoming = vec![Incoming::Nothing; body.values.len()];
        for edge in body.blocks.iter().flat_map(|block| block.terminator.edges()) {
            for (&param, &arg) in body[edge.target].params.iter().zip(&edge.args) {
                let (state, arg) = (&mut incoming[param.index()], replaced.get(arg));
                if arg != param && *state != Incoming::One(arg) {
                    *state = if *state == Incoming::Nothing { Incoming::One(arg) } else { Incoming::Several };
                }
            }
        }
        let mut changed = false;
        for &param in body.blocks.iter().flat_map(|block| &block.params) {
            if let Incoming::One(value) = incoming[param.index()]
                && replaced.get(param) == param
                && replaced.get(value) != param
            {
                replaced.insert(param, value);
                changed = true;
            }
        }
        if !changed {
            break;
        }
    }
    if !replaced.is_empty() {
        retain_params(body, |param| replaced.get(param) == param);
        replaced.apply(body);
    }
    !replaced.is_empty()
}

fn retain_params(body: &mut Body, keep: impl Fn(Value) -> bool) {
    for id in body.block_ids() {
        let mut terminator = std::mem::replace(&mut body[id].terminator, Terminator::Unreachable);
        for edge in terminator.edges_mut() {
            let mut params = body[edge.target].params.iter();
            edge.args.retain(|_| params.next().is_some_and(|&param| keep(param)));
        }
        body[id].terminator = terminator;
    }
    for block in &mut body.blocks {
        block.params.retain(|&param| keep(param));
    }
}

/// Appends a block to its only predecessor.
fn merge_blocks(body: &mut Body) -> bool {
    let predecessors = cfg::predecessor_counts(body);
    let mut changed = false;
    for id in body.block_ids() {
        while let Terminator::Jump(Edge { target, .. }) = body[id].terminator {
            let (first, second) = (&body[id], &body[target]);
            if target == id || predecessors[target.index()] != 1 || !second.params.is_empty() {
                break;
            }
            let handler = if first.handler == second.handler {
                // A handler that only these two blocks reach still sees nothing that the first one defines.
                first.handler
            } else if first.insts.is_empty() {
                second.handler
            } else if second.handler.is_none() && !second.may_throw(&body.values) && !second.insts.iter().any(is_store)
            {
                first.handler
            } else {
                break;
            };
            let mut second = std::mem::take(&mut body[target]);
            let first = &mut body[id];
            first.insts.append(&mut second.insts);
            first.terminator = second.terminator;
            first.handler = handler;
            changed = true;
        }
    }
    changed
}

/// Moving a store into a protected block could keep its slot from being promoted.
fn is_store(inst: &Inst) -> bool {
    matches!(inst.op, Op::Store(..))
}

/// Removes the instructions and parameters on which no effect depends.
fn remove_dead_code(body: &mut Body) -> bool {
    let mut live = vec![false; body.values.len()];
    let handlers = body.blocks.iter().filter_map(|block| block.handler);
    for block in handlers.chain([BlockId::ENTRY]) {
        body[block].params.iter().for_each(|param| live[param.index()] = true);
    }
    let is_needed = |inst: &Inst, live: &[bool]| {
        inst.result.is_some_and(|result| live[result.index()]) || !inst.is_removable(&body.values)
    };
    // Going backwards, only a loop can make live a parameter whose edges were already seen.
    let mut again = true;
    while std::mem::take(&mut again) {
        for block in body.blocks.iter().rev() {
            if let Some(subject) = block.terminator.subject() {
                live[subject.index()] = true;
            }
            for edge in block.terminator.edges() {
                for (param, arg) in body[edge.target].params.iter().zip(&edge.args) {
                    if live[param.index()] {
                        live[arg.index()] = true;
                    }
                }
            }
            for inst in block.insts.iter().rev() {
                if is_needed(inst, &live) {
                    inst.op.for_each_operand(|value| live[value.index()] = true);
                }
            }
        }
        again = body.blocks.iter().flat_map(|block| block.terminator.edges()).any(|edge| {
            body[edge.target]
                .params
                .iter()
                .zip(&edge.args)
                .any(|(param, arg)| live[param.index()] && !live[arg.index()])
        });
    }
    let mut changed = false;
    for block in &mut body.blocks {
        let before = block.insts.len();
        block.insts.retain(|inst| is_needed(inst, &live));
        changed |= block.insts.len() != before;
    }
    if body.blocks.iter().flat_map(|block| &block.params).any(|param| !live[param.index()]) {
        retain_params(body, |param| live[param.index()]);
        changed = true;
    }
    changed
}
