//! Optimises each function that the roots reach, together with its calls.
//!
//! A call whose arguments have known classes goes to a clone of the callee that is optimised for them. The callee is
//! optimised first, so the decision to inline it sees its true size and what it does with its arguments.

mod guards;
mod policy;
mod recursion;
mod splice;

use crate::analysis::fact::Fact;
use crate::analysis::flow;
use crate::analysis::infer::Facts;
use crate::analysis::shape::{size, unlikely_blocks};
use crate::analysis::usage::{Exposure, Usages};
use crate::analysis::world::{Contract, World};
use crate::local::{self, joins, scalars, simplify::simplify, threading, throws};
pub use policy::Effort;
use rustc_hash::{FxHashMap, FxHashSet};
use scalade_ir::{Block, Body, Checks, Dispatch, Flags, MethodRef, Op, clean_up, promote_slots};
use scalade_link::{Function, FunctionId, Hook, Program};

pub fn run(program: &mut Program, effort: Effort) {
    let world = flow::analyse(program);
    let program_size: usize = world.program.functions.iter().filter_map(|f| f.body.as_ref()).map(size).sum();
    let mut inliner = Inliner {
        instances: world.program.function_ids().map(Instance::of).collect(),
        clones: FxHashMap::default(),
        polymorphic: policy::polymorphic_params(world.program),
        depth: 0,
        fuel: policy::fuel(program_size),
        effort,
        world,
    };
    let mut work = Work::default();
    for hook in Hook::ALL {
        work.add(inliner.world.program.hook(hook), !matches!(hook, Hook::Main | Hook::RunThread));
    }
    let mut finished: FxHashMap<FunctionId, Body> = FxHashMap::default();
    let mut cold = FxHashSet::default();
    while let Some((function, is_cold)) = work.next() {
        if !finished.contains_key(&function) && !inliner.is_native(function) {
            inliner.effort = if is_cold { Effort::First } else { effort };
            let Function { method, origin, .. } = &inliner.world.program[function];
            // Some programs throw often.
            if is_cold && origin.name != "<init>" && origin.name != "fillInStackTrace" {
                cold.insert(method.clone());
            }
            finished.insert(function, inliner.finish(function, is_cold, &mut work));
        }
    }
    let program = inliner.world.program;
    program.cold = cold;
    for (id, instance) in program.function_ids().zip(&inliner.instances) {
        if let Some(source) = &program[instance.source].body {
            program[id].body = Some(finished.remove(&id).unwrap_or_else(|| never_called(source)));
        }
    }
}

/// The functions that are needed. A cold one is needed only when something has gone wrong.
#[derive(Default)]
struct Work {
    hot: Vec<FunctionId>,
    cold: Vec<FunctionId>,
}

impl Work {
    fn add(&mut self, function: FunctionId, is_cold: bool) {
        if is_cold { self.cold.push(function) } else { self.hot.push(function) }
    }

    fn next(&mut self) -> Option<(FunctionId, bool)> {
        self.hot.pop().map(|hot| (hot, false)).or_else(|| self.cold.pop().map(|cold| (cold, true)))
    }
}

/// The linker may keep a function that no call can reach, because it knows less about receivers.
fn never_called(source: &Body) -> Body {
    let mut body = Body::default();
    let params = source.params().iter().map(|&param| body.new_value(source.ty(param))).collect();
    body.add_block(Block { params, ..Block::default() });
    body
}

/// A function, or a clone of one.
struct Instance {
    source: FunctionId,
    clone_count: usize,
    /// Whether something called it while it was being prepared, or it called something that was.
    is_in_cycle: bool,
    state: State,
}

impl Instance {
    fn of(source: FunctionId) -> Instance {
        Instance { source, clone_count: 0, is_in_cycle: false, state: State::Waiting }
    }
}

enum State {
    Waiting,
    Active,
    Prepared(Box<Prepared>),
}

/// An optimised body as callers inline it. Guesses that better knowledge would undo are not yet made.
struct Prepared {
    body: Body,
    size: usize,
    duration: usize,
    /// Absent if the function is not to be inlined.
    exposure: Option<Exposure>,
}

struct Inliner<'p> {
    world: World<'p>,
    effort: Effort,
    /// By function. The program keeps the source bodies until the end.
    instances: Vec<Instance>,
    clones: FxHashMap<(FunctionId, Vec<Fact>), FunctionId>,
    /// For each source function, the parameters whose classes matter to it.
    polymorphic: Vec<Vec<bool>>,
    /// The number of active instances.
    depth: usize,
    /// The size of the code that may still be cloned or inlined.
    fuel: usize,
}

/// One body while it is being optimised.
struct Host {
    id: FunctionId,
    body: Body,
    /// Whether this is the code that will run, and not a pattern for callers.
    is_final: bool,
    /// How much inlining may still add.
    room: usize,
    /// In how many rounds each function has been inlined.
    inlined: FxHashMap<FunctionId, usize>,
}

impl Inliner<'_> {
    fn source(&self, function: FunctionId) -> &Function {
        &self.world.program[self.instances[function.index()].source]
    }

    fn is_native(&self, function: FunctionId) -> bool {
        self.source(function).body.is_none()
    }

    fn prepared(&self, function: FunctionId) -> Option<&Prepared> {
        if let State::Prepared(prepared) = &self.instances[function.index()].state { Some(prepared) } else { None }
    }

    /// The run-time core catches only what a program has failed to.
    fn cold_blocks(&self, function: FunctionId, body: &Body) -> Vec<bool> {
        unlikely_blocks(body, self.source(function).origin.hidden)
    }

    fn usages(&self, body: &Body, cold: &[bool]) -> Usages {
        Usages::new(body, cold, |method| self.prepared(self.world.program.function_id(method))?.exposure.as_ref())
    }

    fn prepare(&mut self, id: FunctionId) {
        let is_due = matches!(self.instances[id.index()].state, State::Waiting) && self.depth < policy::MAX_DEPTH;
        let Some(mut body) = self.source(id).body.as_ref().filter(|_| is_due).cloned() else { return };
        self.instances[id.index()].state = State::Active;
        self.depth += 1;
        promote_slots(&mut body);
        clean_up(&mut body);
        let (body, facts) = self.optimise(id, body, false);
        self.depth -= 1;

        let contract = &mut self.world.contracts[id.index()];
        contract.result = contract.result.meet(facts.result, &mut self.world.sets);
        let is_recursive = !recursion::recursive_calls(&self.world.program[id].method, &body).is_empty();
        let size = size(&body);
        let is_inlinable =
            !is_recursive && size <= policy::LARGEST_INLINED && !self.source(id).flags.contains(Flags::NOINLINE);
        let cold = self.cold_blocks(id, &body);
        let duration = self.duration(&body, &cold);
        let exposure = is_inlinable.then(|| self.usages(&body, &cold).exposure(&body));
        self.instances[id.index()].state = State::Prepared(Box::new(Prepared { body, size, duration, exposure }));
    }

    /// Gives the final body, and adds the functions that it needs to `work`.
    fn finish(&mut self, id: FunctionId, is_cold: bool, work: &mut Work) -> Body {
        self.prepare(id);
        let mut body = self.prepared(id).expect("no instance is active").body.clone();
        if self.effort == Effort::Last && !self.source(id).flags.contains(Flags::NOINLINE) {
            recursion::unroll(self.world.program, id, &mut body);
        }
        let (body, facts) = self.optimise(id, body, true);
        let cold = self.cold_blocks(id, &body);
        for (block, _, inst, operands) in facts.insts(&body) {
            let is_seldom =
                matches!(&inst.op, Op::Call(Dispatch::Static, method, _) if self.world.program.is_seldom_run(method));
            let mut need = |function| work.add(function, is_cold || cold[block.index()] || is_seldom);
            match &inst.op {
                Op::Call(Dispatch::Virtual, method, _) => {
                    let selector = self.world.selector(method, operands[0]);
                    self.world.targets(selector).iter().for_each(|&(target, _)| need(target));
                }
                Op::Call(_, method, _) => need(self.world.program.function_id(method)),
                Op::Module(name) if !inst.proven.contains(Checks::INITIALISED) => {
                    self.world.program[self.world.program.class_id(*name)].initialiser.into_iter().for_each(need);
                }
                _ => {}
            }
        }
        body
    }

    fn optimise(&mut self, id: FunctionId, body: Body, is_final: bool) -> (Body, Facts) {
        let params = self.world.contracts[id.index()].params.clone();
        let room = policy::room(self.source(id).body.as_ref().map_or(0, size));
        let mut host = Host { id, room, body, is_final, inlined: FxHashMap::default() };
        let mut rounds = 0..policy::MAX_ROUNDS;
        loop {
            let facts = simplify(&mut self.world, &mut host.body, &params);
            if rounds.next().is_none() || !self.improve(&mut host, &facts) {
                return (host.body, facts);
            }
            local::settle(&mut host.body);
        }
    }

    /// Takes the first of these steps that changes anything.
    fn improve(&mut self, host: &mut Host, facts: &Facts) -> bool {
        let cold = self.cold_blocks(host.id, &host.body);
        let knows_more = self.direct_calls_to_clones(host, facts, &cold);
        let is_full = self.effort == Effort::Full;
        self.inline_calls(host, &cold)
            || knows_more
            || throws::throws_to_jumps(&mut host.body)
            || scalars::replace_by_scalars(&mut host.body)
            || is_full && self.guard_calls(host, facts, &cold)
            || joins::split_joins(&mut self.world, &mut host.body, facts)
            || is_full && threading::thread_new_objects(&mut host.body)
    }

    /// Prepares every callee. Returns whether that tells more about a result.
    fn direct_calls_to_clones(&mut self, host: &mut Host, facts: &Facts, cold: &[bool]) -> bool {
        let mut knows_more = false;
        for block in host.body.block_ids() {
            for (at, inst) in host.body[block].insts.iter_mut().enumerate().take(facts.reached_insts(block)) {
                let Op::Call(dispatch @ (Dispatch::Direct | Dispatch::Static), method, _) = &mut inst.op else {
                    continue;
                };
                let mut callee = self.world.program.function_id(method);
                if self.effort == Effort::Full
                    && !cold[block.index()]
                    && !self.is_native(callee)
                    && !self.world.program.is_bridge(callee)
                {
                    callee = self.clone_for(callee, *dispatch, facts.operands(block, at));
                    method.clone_from(&self.world.program[callee].method);
                }
                // A function that only cold code calls is left for later, when less effort is spent.
                if !cold[block.index()]
                    || self.source(callee).body.as_ref().is_some_and(|body| size(body) <= policy::SMALL)
                {
                    self.prepare(callee);
                }
                if !host.is_final && matches!(self.instances[callee.index()].state, State::Active) {
                    self.instances[callee.index()].is_in_cycle = true;
                    self.instances[host.id.index()].is_in_cycle = true;
                }
                if let Some(known) = inst.result.map(|result| facts.values[result.index()]) {
                    knows_more |=
                        known.meet(self.world.contracts[callee.index()].result, &mut self.world.sets) != known;
                }
            }
        }
        knows_more
    }

    /// The instance that suits these arguments best. It is at least as specific as `callee`.
    fn clone_for(&mut self, callee: FunctionId, dispatch: Dispatch, args: &[Fact]) -> FunctionId {
        let source = self.instances[callee.index()].source;
        let mut params = self.world.contracts[callee.index()].params.clone();
        for (position, (param, &arg)) in params.iter_mut().zip(args).enumerate() {
            let classes = self.world.sets.intersection(param.classes(), arg.classes());
            let is_receiver = position == 0 && dispatch == Dispatch::Direct;
            let sizes = (self.world.sets.len(classes), self.world.sets.len(param.classes()));
            if self.polymorphic[source.index()][position] && policy::is_worth_a_clone(sizes, is_receiver) {
                *param = Fact::object(classes, param.is_nullable());
            }
        }
        if params == self.world.contracts[callee.index()].params {
            return callee;
        }
        let key = (source, params);
        if let Some(&clone) = self.clones.get(&key) {
            return clone;
        }
        let cost = self.source(source).body.as_ref().map_or(0, size);
        let count = &mut self.instances[source.index()].clone_count;
        if cost > self.fuel || !policy::may_clone_again(*count, cost) {
            return callee;
        }
        *count += 1;
        self.fuel -= cost;
        let Function { method, origin, flags, .. } = &self.world.program[source];
        let mut method: MethodRef = method.clone();
        // No source name can hold a semicolon.
        method.signature.name = format!("{};{count}", method.signature.name).into();
        let clone = self.world.program.add_function(Function { method, origin: *origin, flags: *flags, body: None });
        self.world
            .contracts
            .push(Contract { params: key.1.clone(), result: self.world.contracts[callee.index()].result });
        self.instances.push(Instance::of(source));
        self.clones.insert(key, clone);
        clone
    }

    fn inline_calls(&mut self, host: &mut Host, cold: &[bool]) -> bool {
        let mut sites = self.choose_inlined(host, cold);
        // Later calls go first, so that splitting a block leaves the other sites where they are.
        sites.sort_by_key(|&(block, at, _)| std::cmp::Reverse((block, at)));
        for &(block, at, callee) in &sites {
            let body = &self.prepared(callee).expect("only prepared functions are chosen").body;
            splice::inline(self.world.program, &mut host.body, (block, at), callee, body);
        }
        !sites.is_empty()
    }
}
