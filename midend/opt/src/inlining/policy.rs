//! What is worth cloning, inlining and guarding, and the budgets that end the work. Sizes are those of `shape::size`.
//!
//! LLVM inlines for the sake of the call itself. Here the aim is to bring an allocation and its uses together.

use super::{Host, Inliner};
use crate::analysis::classes::ClassSet;
use crate::analysis::shape::{Definitions, loop_depths, size};
use crate::analysis::usage::{Exposure, Usage, Usages};
use rustc_hash::{FxHashMap, FxHashSet};
use scalade_ir::{BlockId, Body, Dispatch, Flags, Inst, Op, Value};
use scalade_link::{Function, FunctionId, Program};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Effort {
    /// Inlines accessors, forwarders and constructors, which lets the analyses see how objects are made.
    First,
    /// Also clones, guards and follows new objects.
    Full,
    /// As `First`, and also unrolls recursion.
    Last,
}

/// No larger than the call.
const TINY: usize = 4;
pub const SMALL: usize = 12;
const CONSTRUCTOR: usize = 40;
/// To save an allocation, however long the callee runs.
const FOR_ALLOCATION: usize = 30;
/// To save an allocation, counting all that the callee calls. Beside a loop, one allocation does not matter.
const QUICK: usize = 120;
/// To learn which methods an object's contents have.
const FOR_CONTENTS: usize = 250;
/// To save a closure, whose body is often the body of a loop.
pub const LARGEST_INLINED: usize = 1500;

/// A recursive function together with the copies of itself.
pub const LARGEST_UNROLLED: usize = 200;
pub const MAX_UNROLLINGS: usize = 2;

pub const MAX_GUARDED_TARGETS: usize = 4;
pub const GUARD_SIZE: usize = 5;
/// The length of a chain of callees that are optimised before their callers.
pub const MAX_DEPTH: usize = 100;
pub const MAX_ROUNDS: usize = 60;

/// How much code may be cloned and inlined in all.
pub fn fuel(program_size: usize) -> usize {
    200_000 + program_size * 8
}

/// How much code may be inlined into one function.
pub fn room(size: usize) -> usize {
    2500 + size * 3
}

/// The sizes are those of the argument's and of the parameter's set of classes.
pub fn is_worth_a_clone((argument, parameter): (usize, usize), is_receiver: bool) -> bool {
    argument > 0 && (argument == 1 || argument * 2 <= parameter && argument <= if is_receiver { 12 } else { 2 })
}

pub fn may_clone_again(clones: usize, size: usize) -> bool {
    clones * size < 20_000 && (clones < 4 || size < 400)
}

/// For each parameter of each function, whether knowing its class could decide a call or a test.
pub fn polymorphic_params(program: &Program) -> Vec<Vec<bool>> {
    let mut marks: Vec<Vec<bool>> = Vec::new();
    // The first value matters if the second does.
    let mut links: Vec<((usize, Value), (usize, Value))> = Vec::new();
    for (index, function) in program.functions.iter().enumerate() {
        let mut marked = vec![false; function.body.as_ref().map_or(0, |body| body.values.len())];
        for (body, block) in function.body.iter().flat_map(|body| body.blocks.iter().map(move |block| (body, block))) {
            for inst in &block.insts {
                match inst.op {
                    Op::Call(Dispatch::Virtual, _, ref args) => args.iter().for_each(|arg| marked[arg.index()] = true),
                    Op::IsInstance(_, value) => marked[value.index()] = true,
                    // A closure that wraps another is called further down.
                    Op::SetField(field, _, value) => {
                        marked[value.index()] |= program[program.class_id(field.class)].flags.contains(Flags::CLOSURE);
                    }
                    Op::Call(_, ref method, ref args) => {
                        let callee = program.function_id(method);
                        let params = program[callee].body.iter().flat_map(|callee| callee.params());
                        links.extend(args.iter().zip(params).map(|(&a, &p)| ((index, a), (callee.index(), p))));
                    }
                    _ => {}
                }
            }
            for edge in block.terminator.edges() {
                links.extend(edge.args.iter().zip(&body[edge.target].params).map(|(&a, &p)| ((index, a), (index, p))));
            }
        }
        marks.push(marked);
    }
    let mut count = usize::MAX;
    while std::mem::replace(&mut count, links.len()) != links.len() {
        links.retain(|&((function, value), (other, param))| {
            marks[function][value.index()] |= marks[other][param.index()];
            !marks[function][value.index()]
        });
    }
    let params = program.functions.iter().map(|function| function.body.as_ref().map_or(&[][..], |body| body.params()));
    let of_function = |((function, params), marked): ((_, &[Value]), Vec<bool>)| {
        let matters = |(position, param): (usize, &Value)| marked[param.index()] && !is_recursed_on(function, position);
        params.iter().enumerate().map(matters).collect()
    };
    program.functions.iter().zip(params).zip(marks).map(of_function).collect()
}

/// Whether a function calls itself with something else in this position, so that a clone would serve only one call.
fn is_recursed_on(function: &Function, position: usize) -> bool {
    function.body.iter().any(|body| {
        let differs = |args: &[Value]| args[position] != body.params()[position];
        body.insts().any(|inst| matches!(&inst.op, Op::Call(_, to, args) if *to == function.method && differs(args)))
    })
}

impl Inliner<'_> {
    /// The calls to inline next. Those in the deepest loops have first claim on the budgets.
    pub(super) fn choose_inlined(&mut self, host: &mut Host, cold: &[bool]) -> Vec<(BlockId, usize, FunctionId)> {
        let body = &host.body;
        let mut calls = Vec::new();
        let mut counts: FxHashMap<FunctionId, usize> = FxHashMap::default();
        for block in body.block_ids() {
            for (at, inst) in body[block].insts.iter().enumerate() {
                if let Op::Call(Dispatch::Direct | Dispatch::Static, method, _) = &inst.op
                    && let callee = self.world.program.function_id(method)
                    && callee != host.id
                    && host.inlined.get(&callee).is_none_or(|&rounds| rounds < self.max_rounds_inlined(callee))
                    && self.prepared(callee).is_some_and(|callee| callee.exposure.is_some())
                {
                    calls.push((block, at, callee));
                    *counts.entry(callee).or_default() += 1;
                }
            }
        }
        if calls.is_empty() {
            return calls;
        }
        let (definitions, depths) = (Definitions::new(body), loop_depths(body));
        let usages = (self.effort == Effort::Full).then(|| self.usages(body, cold));
        calls.sort_by_key(|&(block, ..)| std::cmp::Reverse(depths[block.index()]));
        let made_at: FxHashMap<Value, u32> = (body.blocks.iter().zip(&depths))
            .flat_map(|(block, &depth)| block.definitions().map(move |value| (value, depth)))
            .filter(|&(value, _)| definitions.is_allocation(value))
            .collect();
        let mut fuel = self.fuel;
        calls.retain(|&(block, at, callee)| {
            let Some(prepared) = self.prepared(callee) else { return false };
            let function = self.source(callee);
            let limit = match (&usages, &prepared.exposure) {
                _ if cold[block.index()] => TINY,
                _ if function.flags.contains(Flags::INLINE) && self.effort == Effort::Full => QUICK,
                (Some(usages), Some(exposure)) => {
                    // A builder or an iterator is worth having in registers throughout a loop.
                    let is_state = matches!(&body[block].insts[at].op, Op::Call(Dispatch::Direct, _, args)
                        if made_at.get(&args[0]).is_some_and(|&depth| depth < depths[block.index()]));
                    let for_allocation = if prepared.duration <= QUICK || is_state { QUICK } else { FOR_ALLOCATION };
                    let for_closure = FOR_CONTENTS.max(LARGEST_INLINED / counts[&callee]);
                    self.gain(&body[block].insts[at], exposure, usages, &definitions, (for_allocation, for_closure))
                }
                _ if function.flags.contains(Flags::BRIDGE) => SMALL,
                _ => TINY + 2,
            };
            let is_constructor = function.origin.name == "<init>" && !cold[block.index()];
            if prepared.size > limit.max(if is_constructor { CONSTRUCTOR } else { 0 }) {
                return false;
            }
            let cost = prepared.size.saturating_sub(TINY);
            let fits = cost <= host.room.min(fuel);
            if fits {
                host.room -= cost;
                fuel -= cost;
            }
            fits
        });
        self.fuel = fuel;
        for callee in calls.iter().map(|&(.., callee)| callee).collect::<FxHashSet<_>>() {
            *host.inlined.entry(callee).or_default() += 1;
        }
        calls
    }

    /// Inlining a function in a cycle of calls brings in further calls of it.
    fn max_rounds_inlined(&self, callee: FunctionId) -> usize {
        if self.instances[callee.index()].is_in_cycle { 1 } else { usize::MAX }
    }

    /// The size of all that a call may run, or more than any limit if that is unbounded or unknown.
    pub(super) fn duration(&self, body: &Body, cold: &[bool]) -> usize {
        const LONG: usize = QUICK + 1;
        let of_inst = |inst: &Inst| match &inst.op {
            Op::Call(Dispatch::Virtual, ..) | Op::NewArray(..) | Op::ArrayClone(_) => LONG,
            Op::Call(_, method, _) => match self.world.program.function_id(method) {
                callee if self.is_native(callee) => 0,
                callee => self.prepared(callee).map_or(LONG, |callee| callee.duration),
            },
            _ => 0,
        };
        let of_block = |id: BlockId| {
            let loops = body[id].terminator.edges().any(|edge| edge.target <= id);
            if loops { LONG } else { body[id].insts.iter().map(of_inst).sum() }
        };
        LONG.min(size(body) + body.block_ids().filter(|id| !cold[id.index()]).map(of_block).sum::<usize>())
    }

    /// The largest callee that is worth inlining at a call.
    fn gain(
        &self,
        call: &Inst,
        callee: &Exposure,
        usages: &Usages,
        definitions: &Definitions,
        (for_allocation, for_closure): (usize, usize),
    ) -> usize {
        let Op::Call(_, _, args) = &call.op else { return 0 };
        let stays_here = |value: Value| !usages.of(value).intersects(Usage::ESCAPES);
        let is_closure = |class| self.world.program[self.world.program.class_id(class)].flags.contains(Flags::CLOSURE);
        let for_argument = |(&arg, &usage): (&Value, &Usage)| {
            let reveals_target = usage.contains(Usage::HOLDS_DISPATCHED);
            match definitions.op(arg) {
                Some(&Op::Alloc(class)) if is_closure(class) && (stays_here(arg) || reveals_target) => {
                    // A closure that captures nothing has given all that it can to the clone.
                    if self.world.program[self.world.program.class_id(class)].fields.is_empty() {
                        for_allocation
                    } else {
                        for_closure
                    }
                }
                Some(Op::Alloc(_)) if reveals_target => FOR_CONTENTS,
                Some(Op::Box(_)) if !usage.contains(Usage::LEAKS) => for_allocation,
                Some(Op::Alloc(_)) | None if usages.is_new[arg.index()] && stays_here(arg) => {
                    if usages.holds_known[arg.index()] { FOR_CONTENTS } else { for_allocation }
                }
                _ => SMALL,
            }
        };
        let for_result = if callee.returns_new && call.result.is_some_and(stays_here) { for_allocation } else { SMALL };
        args.iter().zip(&callee.params).map(for_argument).fold(for_result, usize::max)
    }

    /// Before the final stage, a caller may yet learn the receiver's class, so only accessors are guarded.
    pub(super) fn is_worth_guards(
        &mut self,
        host: &Host,
        targets: &[(FunctionId, ClassSet)],
        passes_new: bool,
    ) -> bool {
        if !host.is_final && targets.len() > 2 {
            return false;
        }
        let mut size_of = |function: FunctionId| {
            self.prepare(function);
            self.prepared(function).map_or(usize::MAX, |prepared| prepared.size)
        };
        let largest = targets.iter().map(|&(target, _)| size_of(target)).max().unwrap_or(0);
        if host.is_final { targets.len() == 2 || passes_new || largest <= SMALL } else { largest <= SMALL }
    }
}
