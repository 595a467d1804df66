//! What is worth cloning, inlining and guarding, and the budgets that end the work. Sizes are those of `shape::size`.
//!
//! LLVM inlines for the sake of the call itself. Here the aim is to bring an allocation and its uses together.

use super::{Host, Inliner};
use crate::analysis::classes::ClassSet;
use crate::analysis::shape::{Definitions, loop_depths};
use crate::analysis::usage::{Exposure, Usage, Usages};
use rustc_hash::FxHashMap;
use scalade_ir::{BlockId, Dispatch, Flags, Inst, Op, Value};
use scalade_link::{FunctionId, Program};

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
const SMALL: usize = 12;
const CONSTRUCTOR: usize = 40;
/// To save a box.
const FOR_BOX: usize = 80;
/// To save an object, or to learn what it holds.
const FOR_OBJECT: usize = 200;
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
    3000 + size * 4
}

/// The sizes are those of the argument's and of the parameter's set of classes.
pub fn is_worth_a_clone((argument, parameter): (usize, usize), is_receiver: bool) -> bool {
    argument > 0 && (argument == 1 || argument * 2 <= parameter && argument <= if is_receiver { 12 } else { 3 })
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
    params.zip(marks).map(|(params, marked)| params.iter().map(|param| marked[param.index()]).collect()).collect()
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
        let mut fuel = self.fuel;
        calls.retain(|&(block, at, callee)| {
            let Some(prepared) = self.prepared(callee) else { return false };
            let function = self.source(callee);
            let limit = match (&usages, &prepared.exposure) {
                _ if cold[block.index()] => TINY,
                _ if function.flags.contains(Flags::INLINE) && self.effort == Effort::Full => FOR_OBJECT,
                (Some(usages), Some(exposure)) => {
                    self.gain(&body[block].insts[at], exposure, usages, &definitions, counts[&callee])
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
        calls
    }

    /// The largest callee that is worth inlining at one of `sites` calls of it.
    fn gain(&self, call: &Inst, callee: &Exposure, usages: &Usages, definitions: &Definitions, sites: usize) -> usize {
        let Op::Call(_, _, args) = &call.op else { return 0 };
        let stays_here = |value: Value| !usages.of(value).intersects(Usage::ESCAPES);
        let for_argument = |(&arg, &usage): (&Value, &Usage)| {
            let reveals_target = usage.contains(Usage::HOLDS_DISPATCHED);
            match definitions.op(arg) {
                Some(&Op::Alloc(class)) if stays_here(arg) || reveals_target => {
                    let flags = self.world.program[self.world.program.class_id(class)].flags;
                    if flags.contains(Flags::CLOSURE) { FOR_OBJECT.max(LARGEST_INLINED / sites) } else { FOR_OBJECT }
                }
                Some(Op::Box(_)) if !usage.contains(Usage::LEAKS) => FOR_BOX,
                None if usages.is_new[arg.index()] && stays_here(arg) => FOR_BOX,
                _ => SMALL,
            }
        };
        let saves_result = callee.returns_new && call.result.is_some_and(stays_here);
        args.iter()
            .zip(&callee.params)
            .map(for_argument)
            .fold(if saves_result { FOR_OBJECT } else { SMALL }, usize::max)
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
