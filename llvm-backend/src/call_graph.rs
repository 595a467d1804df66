//! Finds the functions that must watch the depth of the stack, and divides the functions into units.

use crate::statics::Statics;
use crate::usage::{Set, Usage};
use scalade_ir::{Dispatch, Flags, Op};
use scalade_link::{FunctionId, Hook, Program};
use std::collections::VecDeque;

/// The instructions in a unit. Their number does not depend on the machine, so neither does the executable.
const QUICK_UNIT: usize = 3_000;
const OPTIMISED_UNIT: usize = 4_000;
const MAX_UNITS: usize = 32;
/// The instructions in a function that other units get a copy of.
const LARGEST_BORROWED: usize = 60;
/// How many calls deep those copies go. Without a limit, each unit would copy a long chain of small functions whole.
const DEEPEST_BORROWED: usize = 6;
/// LLVM inlines a function with one caller whatever its size, so a chain of them is cut after this many instructions.
const LARGEST_MERGED: usize = 1_000;

/// LLVM's optimisations take quadratic time, so generated code beyond these sizes gets none.
const LARGEST_OPTIMISED: usize = 20_000;
const LONGEST_OPTIMISED_BLOCK: usize = 2_500;

/// The functions of a unit.
pub struct Group {
    pub functions: Vec<FunctionId>,
    /// The small functions of other units that it calls, for LLVM to inline.
    pub borrowed: Vec<FunctionId>,
    pub optimise: bool,
}

pub struct CallGraph {
    pub units: Vec<Group>,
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
    /// Without `split` there is one unit.
    pub fn new(program: &Program, usage: &Usage, statics: &Statics, optimise: bool, split: bool) -> CallGraph {
        let count = program.functions.len();
        let successors = successors(program, usage);
        let (mut order, checks_stack) = search(&successors, count);
        order.retain(|&id| program[id].body.is_some());
        let mut units: Vec<Group> = if split {
            let (hot, cold) = order.iter().partition(|&&id| optimise && is_worth_optimising(program, id));
            divide(program, hot, true).into_iter().chain(divide(program, cold, false)).collect()
        } else {
            vec![Group { functions: order, borrowed: Vec::new(), optimise }]
        };
        let mut unit_of = vec![usize::MAX; successors.len()];
        for (index, unit) in units.iter().enumerate() {
            unit.functions.iter().for_each(|id| unit_of[id.index()] = index);
        }

        let mut exported = chain_ends(program, &successors, &units);
        let is_worth_a_copy = |id: FunctionId| {
            let function = &program[id];
            (1..=LARGEST_BORROWED).contains(&size(program, id))
                && !checks_stack[id.index()]
                && !function.flags.contains(Flags::NOINLINE)
                && !program.cold.contains(&function.method)
        };
        let direct_callees = |id: FunctionId| successors[id.index()].iter().copied().filter(|&callee| callee < count);
        for (index, unit) in units.iter_mut().enumerate().filter(|(_, unit)| unit.optimise) {
            let mut work: VecDeque<_> = unit.functions.iter().map(|&id| (id, 0)).collect();
            let mut borrowed = Set::default();
            while let Some((caller, depth)) = work.pop_front() {
                for callee in direct_callees(caller).filter(|&callee| unit_of[callee] != index) {
                    exported[callee] = true;
                    let callee = FunctionId(callee as u32);
                    let is_new = depth < DEEPEST_BORROWED && is_worth_a_copy(callee) && borrowed.insert(callee);
                    work.extend(is_new.then_some((callee, depth + 1)));
                }
            }
            unit.borrowed.extend(borrowed);
        }
        for (caller, callees) in
            successors.iter().enumerate().filter(|(node, callees)| *node < count || callees.len() > 1)
        {
            for &callee in callees.iter().filter(|&&callee| callee < count) {
                exported[callee] |= unit_of[callee] != unit_of[caller];
            }
        }
        let unbuilt = program.classes.iter().filter(|class| !statics.built.contains(&class.name));
        let initialisers = unbuilt.filter_map(|class| class.initialiser);
        for root in Hook::ALL.map(|hook| program.hook(hook)).into_iter().chain(initialisers) {
            exported[root.index()] = true;
        }
        CallGraph { units, checks_stack, exported }
    }
}

fn size(program: &Program, id: FunctionId) -> usize {
    program[id].body.as_ref().map_or(0, |body| body.blocks.len() + body.insts().count())
}

/// By function: whether it would grow too large by taking in the functions that only it calls.
fn chain_ends(program: &Program, successors: &[Vec<usize>], units: &[Group]) -> Vec<bool> {
    let mut calls = vec![0; successors.len()];
    successors.iter().flatten().for_each(|&callee| calls[callee] += 1);
    let (mut merged, mut ends) = (vec![0; successors.len()], vec![false; program.functions.len()]);
    for &id in units.iter().filter(|unit| unit.optimise).flat_map(|unit| &unit.functions) {
        let own = successors[id.index()].iter().filter(|&&callee| calls[callee] == 1);
        let total = size(program, id) + own.map(|&callee| merged[callee]).sum::<usize>();
        if total > LARGEST_MERGED { ends[id.index()] = true } else { merged[id.index()] = total }
    }
    ends
}

fn is_worth_optimising(program: &Program, id: FunctionId) -> bool {
    let mut blocks = program[id].body.iter().flat_map(|body| &body.blocks);
    !program.cold.contains(&program[id].method)
        && size(program, id) <= LARGEST_OPTIMISED
        && blocks.all(|block| block.insts.len() <= LONGEST_OPTIMISED_BLOCK)
}

/// Cuts a list of functions into units of about equal size.
fn divide(program: &Program, functions: Vec<FunctionId>, optimise: bool) -> Vec<Group> {
    let size = |id| size(program, id);
    let total: usize = functions.iter().copied().map(size).sum();
    let count = total.div_ceil(if optimise { OPTIMISED_UNIT } else { QUICK_UNIT }).clamp(1, MAX_UNITS);
    let (mut units, mut filled) = (Vec::<Group>::new(), 0);
    for id in functions {
        match units.len() {
            started if filled * count < started * total => units[started - 1].functions.push(id),
            _ => units.push(Group { functions: vec![id], borrowed: Vec::new(), optimise }),
        }
        filled += size(id);
    }
    units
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
