//! Finds the functions that must watch the depth of the stack, and divides the functions into units.

use crate::usage::Usage;
use scalade_ir::{Dispatch, Op};
use scalade_link::{FunctionId, Hook, Program};

/// The instructions in a unit. Their number does not depend on the machine, so neither does the executable.
const QUICK_UNIT: usize = 3_000;
const OPTIMISED_UNIT: usize = 6_000;
const MAX_UNITS: usize = 32;

pub struct CallGraph {
    pub units: Vec<Vec<FunctionId>>,
    /// By function. Each cycle of calls passes through one that does.
    pub checks_stack: Vec<bool>,
    /// By function: whether something outside its unit refers to it.
    pub exported: Vec<bool>,
}

/// The nodes are the functions, and then the virtual calls.
fn successors(program: &Program, usage: &Usage) -> Vec<Vec<usize>> {
    let callees = program.functions.iter().map(|function| {
        let insts = function.body.iter().flat_map(|body| body.insts());
        let callees = insts.filter_map(|inst| match &inst.op {
            Op::Call(Dispatch::Virtual, method, _) => match usage.virtual_calls.get_full(method)? {
                (_, _, targets) if targets.len() == 1 => Some(targets[0].index()),
                (index, ..) => Some(program.functions.len() + index),
            },
            Op::Call(_, method, _) => Some(program.function_id(method).index()),
            _ => None,
        });
        callees.collect()
    });
    callees.chain(usage.virtual_calls.values().map(|targets| targets.iter().map(|id| id.index()).collect())).collect()
}

impl CallGraph {
    /// `split` says whether the code will be optimised; without it there is one unit.
    pub fn new(program: &Program, usage: &Usage, split: Option<bool>) -> CallGraph {
        let count = program.functions.len();
        let successors = successors(program, usage);
        let (order, checks_stack) = search(&successors, count);

        let size =
            |id: FunctionId| program[id].body.as_ref().map_or(0, |body| body.blocks.len() + body.insts().count());
        let total: usize = program.function_ids().map(size).sum();
        let unit_size = split.map_or(usize::MAX, |optimise| if optimise { OPTIMISED_UNIT } else { QUICK_UNIT });
        let share = total / total.div_ceil(unit_size).clamp(1, MAX_UNITS) + 1;
        let (mut units, mut unit_of, mut filled) = (Vec::<Vec<_>>::new(), vec![usize::MAX; successors.len()], 0);
        for id in order.into_iter().filter(|&id| program[id].body.is_some()) {
            if filled >= units.len() * share {
                units.push(Vec::new());
            }
            unit_of[id.index()] = units.len() - 1;
            units[unit_of[id.index()]].push(id);
            filled += size(id);
        }

        let mut exported = vec![false; count];
        for (caller, callees) in
            successors.iter().enumerate().filter(|(node, callees)| *node < count || callees.len() > 1)
        {
            for &callee in callees.iter().filter(|&&callee| callee < count) {
                exported[callee] |= unit_of[callee] != unit_of[caller];
            }
        }
        let initialisers = program.classes.iter().filter_map(|class| class.initialiser);
        for root in Hook::ALL.map(|hook| program.hook(hook)).into_iter().chain(initialisers) {
            exported[root.index()] = true;
        }
        CallGraph { units, checks_stack, exported }
    }
}

/// Depth first. Gives the functions in postorder, which keeps callees near their callers, and marks a function at an
/// end of each edge that closes a cycle.
fn search(successors: &[Vec<usize>], functions: usize) -> (Vec<FunctionId>, Vec<bool>) {
    let (mut seen, mut open) = (vec![false; successors.len()], vec![false; successors.len()]);
    let (mut order, mut closes_cycle) = (Vec::new(), vec![false; functions]);
    let roots: Vec<usize> = (0..functions).collect();
    let mut stack = vec![(None, roots.iter())];
    while let Some((node, rest)) = stack.last_mut() {
        match (*node, rest.next()) {
            (Some(node), Some(&next)) if open[next] => closes_cycle[if node < functions { node } else { next }] = true,
            (_, Some(&next)) if !seen[next] => {
                (seen[next], open[next]) = (true, true);
                stack.push((Some(next), successors[next].iter()));
            }
            (_, Some(_)) => {}
            (node, None) => {
                stack.pop();
                if let Some(node) = node {
                    open[node] = false;
                    order.extend((node < functions).then_some(FunctionId(node as u32)));
                }
            }
        }
    }
    (order, closes_cycle)
}
