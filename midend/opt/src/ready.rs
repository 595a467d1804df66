//! Drops the test of a module that every chain of calls to the access has already passed.
//!
//! ```text
//! main: module Tables; call f        main: module Tables; call f
//! f:    module Tables           =>   f:    module Tables !(initialised)
//! ```
//! Such a module is finished, or this very thread is making it. Either way the access would do nothing.

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;
use scalade_ir::cfg::Dominators;
use scalade_ir::{BlockId, Checks, Dispatch, MethodRef, Name, Op};
use scalade_link::{FunctionId, Hook, Program};

pub fn run(program: &mut Program) {
    let mut graph = Graph::new(program);
    program.function_ids().for_each(|id| graph.add_function(id));
    let at_entry = graph.solve();
    for (function, block, at, module) in graph.accesses {
        if at_entry[function.index()].contains(module)
            && let Some(body) = &mut program[function].body
        {
            body[block].insts[at].proven |= Checks::INITIALISED;
        }
    }
}

/// The nodes are the functions, and then the virtual calls.
struct Graph<'p> {
    program: &'p Program,
    modules: FxHashMap<Name, usize>,
    virtual_calls: FxHashMap<&'p MethodRef, usize>,
    /// By node: each callee, with the modules that the node itself has passed before it calls.
    edges: Vec<Vec<(usize, FixedBitSet)>>,
    accesses: Vec<(FunctionId, BlockId, usize, usize)>,
}

impl<'p> Graph<'p> {
    fn new(program: &'p Program) -> Graph<'p> {
        let tested = program.classes.iter().filter(|class| class.initialiser.is_some());
        Graph {
            program,
            modules: tested.map(|class| class.name).zip(0..).collect(),
            virtual_calls: FxHashMap::default(),
            edges: vec![Vec::new(); program.functions.len()],
            accesses: Vec::new(),
        }
    }

    fn no_modules(&self) -> FixedBitSet {
        FixedBitSet::with_capacity(self.modules.len())
    }

    fn add_function(&mut self, id: FunctionId) {
        let program = self.program;
        let Some(body) = &program[id].body else { return };
        // What has been passed at the end of each ancestor of the point.
        let mut ancestors: Vec<FixedBitSet> = Vec::new();
        for (point, depth) in Dominators::new(body).preorder() {
            ancestors.truncate(depth);
            let mut passed = ancestors.last().cloned().unwrap_or_else(|| self.no_modules());
            for (at, inst) in body[point.block()].insts.iter().enumerate().filter(|_| !point.is_head()) {
                let callee = match &inst.op {
                    Op::Module(name) if !inst.proven.contains(Checks::INITIALISED) => {
                        let Some(initialiser) = program[program.class_id(*name)].initialiser else { continue };
                        passed.insert(self.modules[name]);
                        self.accesses.push((id, point.block(), at, self.modules[name]));
                        initialiser.index()
                    }
                    Op::Call(Dispatch::Virtual, method, _) => self.virtual_call(method),
                    Op::Call(_, method, _) => program.function_id(method).index(),
                    _ => continue,
                };
                self.edges[id.index()].push((callee, passed.clone()));
            }
            ancestors.push(passed);
        }
    }

    fn virtual_call(&mut self, method: &'p MethodRef) -> usize {
        let none = self.no_modules();
        *self.virtual_calls.entry(method).or_insert_with(|| {
            self.edges.push(self.program.receivers(method).map(|(_, to)| (to.index(), none.clone())).collect());
            self.edges.len() - 1
        })
    }

    /// By node, the modules that are passed on every way to it.
    fn solve(&self) -> Vec<FixedBitSet> {
        let mut known: Vec<Option<FixedBitSet>> = vec![None; self.edges.len()];
        let mut work = Hook::ALL.map(|hook| self.program.hook(hook).index()).to_vec();
        work.iter().for_each(|&root| known[root] = Some(self.no_modules()));
        while let Some(node) = work.pop() {
            for (callee, passed) in &self.edges[node] {
                let mut at_call = passed.clone();
                known[node].iter().for_each(|at_entry| at_call.union_with(at_entry));
                known[*callee].iter().for_each(|before| at_call.intersect_with(before));
                if known[*callee].as_ref() != Some(&at_call) {
                    known[*callee] = Some(at_call);
                    work.push(*callee);
                }
            }
        }
        known.into_iter().map(Option::unwrap_or_default).collect()
    }
}
