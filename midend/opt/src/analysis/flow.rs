//! Type flow through the whole program: the classes, nulls and constants that reach each parameter, result and field,
//! and the classes that arrays hold.
//!
//! It starts from the roots with nothing known to happen, and infers each function again when what it reads has grown.

use super::fact::Fact;
use super::infer::{Walk, infer};
use super::world::{Selector, World};
use rustc_hash::{FxHashMap, FxHashSet};
use scalade_ir::{Checks, Dispatch, FieldRef, Inst, Op, Ty};
use scalade_link::{FunctionId, Hook, Program, string_field};
use std::collections::VecDeque;

/// The native functions that at most copy what arrays already hold.
const ADD_NO_ELEMENTS: [&str; 7] =
    ["classOf", "identityHash", "cloneObject", "arrayLength", "copyArray", "holdsMonitor", "loadReference"];

pub fn analyse(program: &mut Program) -> World<'_> {
    let count = program.functions.len();
    let mut flow = Flow {
        is_native: program.functions.iter().map(|function| function.body.is_none()).collect(),
        world: World::empty(program),
        queue: VecDeque::new(),
        is_queued: vec![false; count],
        walks: std::iter::repeat_with(|| None).take(count).collect(),
        readers: FxHashMap::default(),
        reads: FxHashSet::default(),
        selected: FxHashMap::default(),
    };
    let characters = flow.world.instance(string_field().ty);
    flow.world.stored.insert(string_field(), characters);
    // The back end makes the array of string constants.
    let string = flow.world.instance(Ty::Class(string_field().class));
    flow.store_element(string);
    for hook in Hook::ALL {
        let root = flow.world.program.hook(hook);
        let types = flow.world.program[root].method.signature.params.clone();
        let args: Vec<Fact> = types.iter().map(|&ty| flow.world.any_of(ty)).collect();
        flow.call(root, &args);
    }
    while let Some(function) = flow.queue.pop_front() {
        flow.is_queued[function.index()] = false;
        flow.visit(function);
    }
    flow.world
}

/// Something whose fact can grow.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Cell {
    Field(FieldRef),
    Elements,
    Result(FunctionId),
    Selector(Selector),
}

struct Flow<'p> {
    world: World<'p>,
    is_native: Vec<bool>,
    queue: VecDeque<FunctionId>,
    is_queued: Vec<bool>,
    /// Present for the functions that have been visited.
    walks: Vec<Option<Walk>>,
    /// A function's body, which its result stands for, or a selector, by each cell that it depends on.
    readers: FxHashMap<Cell, Vec<Cell>>,
    reads: FxHashSet<(Cell, Cell)>,
    /// The arguments that each selector has passed on so far.
    selected: FxHashMap<Selector, Vec<Fact>>,
}

impl Flow<'_> {
    fn enqueue(&mut self, function: FunctionId) {
        if !std::mem::replace(&mut self.is_queued[function.index()], true) {
            self.queue.push_back(function);
        }
    }

    fn depend(&mut self, reader: Cell, cell: Cell) {
        if self.reads.insert((reader, cell)) {
            self.readers.entry(cell).or_default().push(reader);
        }
    }

    fn has_grown(&mut self, cell: Cell) {
        for reader in self.readers.get(&cell).cloned().unwrap_or_default() {
            match reader {
                Cell::Result(function) => self.enqueue(function),
                _ => self.has_grown(reader),
            }
        }
    }

    fn call(&mut self, function: FunctionId, args: &[Fact]) {
        let mut changed = self.walks[function.index()].is_none();
        for (param, &arg) in self.world.contracts[function.index()].params.iter_mut().zip(args) {
            changed |= param.widen(arg, &mut self.world.sets);
        }
        if changed {
            self.enqueue(function);
        }
    }

    fn visit(&mut self, function: FunctionId) {
        let Some(body) = self.world.program[function].body.take() else { return };
        let params = self.world.contracts[function.index()].params.clone();
        let walk = self.walks[function.index()].get_or_insert_with(|| Walk::new(&body));
        let facts = infer(&mut self.world, &body, walk, &params);
        // The body may read a field before it makes the field's fact grow.
        for (_, _, inst, _) in facts.insts(&body) {
            match inst.op {
                Op::GetField(field, _) => self.depend(Cell::Result(function), Cell::Field(field)),
                Op::ArrayGet(..) if inst.op.result_ty(&body).is_reference() => {
                    self.depend(Cell::Result(function), Cell::Elements);
                }
                _ => {}
            }
        }
        for (_, _, inst, operands) in facts.insts(&body).filter(|(.., operands)| !operands.contains(&Fact::Never)) {
            self.effect(Cell::Result(function), inst, operands);
        }
        let result = self.world.restrict(facts.result, self.world.program[function].method.signature.result);
        if self.world.contracts[function.index()].result.widen(result, &mut self.world.sets) {
            self.has_grown(Cell::Result(function));
        }
        self.world.program[function].body = Some(body);
    }

    fn effect(&mut self, reader: Cell, inst: &Inst, operands: &[Fact]) {
        match inst.op {
            Op::SetField(field, ..) => {
                let fact = self.world.restrict(operands[1], field.ty);
                if self.world.stored.entry(field).or_insert(Fact::Never).widen(fact, &mut self.world.sets) {
                    self.has_grown(Cell::Field(field));
                }
            }
            Op::ArraySet(..) => self.store_element(operands[2]),
            Op::Module(name) if !inst.proven.contains(Checks::INITIALISED) => {
                if let Some(initialiser) = self.world.program[self.world.program.class_id(name)].initialiser {
                    let this = self.world.instance(Ty::Class(name));
                    self.call(initialiser, &[this]);
                }
            }
            Op::Call(Dispatch::Virtual, ref method, _) => {
                let selector = self.world.selector(method, operands[0]);
                self.depend(reader, Cell::Selector(selector));
                self.select(selector, &operands[1..]);
            }
            Op::Call(dispatch, ref method, _) => {
                let callee = self.world.program.function_id(method);
                if self.is_native[callee.index()] && !ADD_NO_ELEMENTS.contains(&method.signature.name.as_str()) {
                    self.pass_to_native(operands);
                }
                let mut args = operands.to_vec();
                if dispatch == Dispatch::Direct {
                    args[0] = self.world.restrict(args[0].non_null(), Ty::Class(method.class));
                }
                self.depend(reader, Cell::Result(callee));
                self.call(callee, &args);
            }
            _ => {}
        }
    }

    fn store_element(&mut self, fact: Fact) {
        if matches!(fact, Fact::Object { .. }) && self.world.elements.widen(fact, &mut self.world.sets) {
            self.has_grown(Cell::Elements);
        }
    }

    /// A native function may store anything in an array that it is given.
    fn pass_to_native(&mut self, args: &[Fact]) {
        if args.iter().any(|&arg| self.world.may_be_instance(arg, Ty::object().array_of())) {
            let anything = self.world.any_of(Ty::object());
            self.store_element(anything);
        }
    }

    fn select(&mut self, selector: Selector, args: &[Fact]) {
        let is_new = !self.selected.contains_key(&selector);
        let passed = self.selected.entry(selector).or_insert_with(|| vec![Fact::Never; args.len()]);
        let mut changed = is_new;
        for (known, &arg) in passed.iter_mut().zip(args) {
            changed |= known.widen(arg, &mut self.world.sets);
        }
        if changed {
            let mut args = [&[Fact::Never], args].concat();
            for (target, receivers) in self.world.targets(selector).to_vec() {
                args[0] = Fact::object(receivers, false);
                self.call(target, &args);
                if is_new {
                    self.depend(Cell::Selector(selector), Cell::Result(target));
                }
            }
        }
    }
}
