//! Type flow through the whole program: the classes, nulls and constants that reach each parameter, result and field,
//! and the classes that each type of array holds.
//!
//! It starts from the roots with nothing known to happen, and infers each function again when what it reads has grown.
//! Functions that can get further come before those that only learn of more classes, so that the latter learn of many
//! at once.

use super::fact::Fact;
use super::infer::{Walk, infer};
use super::world::{Selector, World};
use rustc_hash::{FxHashMap, FxHashSet};
use scalade_ir::{Checks, Dispatch, FieldRef, Inst, Op, Ty};
use scalade_link::{FunctionId, Hook, Program, string_field};
use std::collections::VecDeque;

/// The native functions that store in no array, or only in a copy of the same type.
const ADD_NO_ELEMENTS: [&str; 6] =
    ["classOf", "identityHash", "cloneObject", "arrayLength", "holdsMonitor", "loadReference"];

pub fn analyse(program: &mut Program) -> World<'_> {
    let count = program.functions.len();
    let mut flow = Flow {
        is_native: program.functions.iter().map(|function| function.body.is_none()).collect(),
        world: World::empty(program),
        queues: Default::default(),
        is_queued: vec![[false; 2]; count],
        walks: std::iter::repeat_with(|| None).take(count).collect(),
        readers: FxHashMap::default(),
        reads: FxHashSet::default(),
        selected: FxHashMap::default(),
        answered: FxHashSet::default(),
    };
    let characters = flow.world.instance(string_field().ty);
    flow.world.stored.insert(string_field(), characters);
    // The back end makes the array of string constants.
    let string = flow.world.instance(Ty::Class(string_field().class));
    let any_array = flow.world.any_of(Ty::Class(string_field().class).array_of());
    flow.store_element(any_array, string);
    for hook in Hook::ALL {
        let root = flow.world.program.hook(hook);
        let types = flow.world.program[root].method.signature.params.clone();
        let args: Vec<Fact> = types.iter().map(|&ty| flow.world.any_of(ty)).collect();
        flow.call(root, &args);
    }
    while let Some(function) = flow.queues.iter_mut().find_map(VecDeque::pop_front) {
        if std::mem::take(&mut flow.is_queued[function.index()]).contains(&true) {
            flow.visit(function);
        }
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
    /// The urgent functions, and then the others.
    queues: [VecDeque<FunctionId>; 2],
    is_queued: Vec<[bool; 2]>,
    /// Present for the functions that have been visited.
    walks: Vec<Option<Walk>>,
    /// A function's body, which its result stands for, or a selector, by each cell that it depends on.
    readers: FxHashMap<Cell, Vec<Cell>>,
    reads: FxHashSet<(Cell, Cell)>,
    /// The arguments that each selector has passed on so far.
    selected: FxHashMap<Selector, Vec<Fact>>,
    /// The selectors of which a target has come to return.
    answered: FxHashSet<Cell>,
}

impl Flow<'_> {
    fn enqueue(&mut self, function: FunctionId, is_urgent: bool) {
        let queue = usize::from(!is_urgent);
        if !std::mem::replace(&mut self.is_queued[function.index()][queue], true) {
            self.queues[queue].push_back(function);
        }
    }

    fn depend(&mut self, reader: Cell, cell: Cell) {
        if self.reads.insert((reader, cell)) {
            self.readers.entry(cell).or_default().push(reader);
        }
    }

    /// Gives the cell's new fact.
    fn grow(&mut self, cell: Cell, known: Fact, more: Fact, ty: Ty) -> Fact {
        let grown = self.world.join(known, more, ty);
        if grown != known {
            self.has_grown(cell, known == Fact::Never);
        }
        grown
    }

    fn has_grown(&mut self, cell: Cell, is_first: bool) {
        for reader in self.readers.get(&cell).cloned().unwrap_or_default() {
            match reader {
                Cell::Result(function) => self.enqueue(function, is_first),
                _ => {
                    let is_first = is_first && self.answered.insert(reader);
                    self.has_grown(reader, is_first);
                }
            }
        }
    }

    fn call(&mut self, function: FunctionId, args: &[Fact]) {
        let is_new = self.walks[function.index()].is_none();
        let mut params = std::mem::take(&mut self.world.contracts[function.index()].params);
        if self.pass(function, &mut params, args) || is_new {
            self.enqueue(function, is_new);
        }
        self.world.contracts[function.index()].params = params;
    }

    /// Widens the last so many parameters of a function, and returns whether any changed.
    fn pass(&mut self, function: FunctionId, params: &mut [Fact], args: &[Fact]) -> bool {
        let mut changed = false;
        for (from_end, (param, &arg)) in params.iter_mut().zip(args).rev().enumerate() {
            let method = &self.world.program[function].method;
            let ty = method.signature.params.iter().rev().nth(from_end).copied().unwrap_or(Ty::Class(method.class));
            let grown = self.world.join(*param, arg, ty);
            changed |= std::mem::replace(param, grown) != grown;
        }
        changed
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
        let ty = self.world.program[function].method.signature.result;
        let (known, result) = (self.world.contracts[function.index()].result, self.world.restrict(facts.result, ty));
        self.world.contracts[function.index()].result = self.grow(Cell::Result(function), known, result, ty);
        self.world.program[function].body = Some(body);
    }

    fn effect(&mut self, reader: Cell, inst: &Inst, operands: &[Fact]) {
        match inst.op {
            Op::SetField(field, ..) => {
                let fact = self.world.restrict(operands[1], field.ty);
                let known = self.world.stored.get(&field).copied().unwrap_or(Fact::Never);
                let grown = self.grow(Cell::Field(field), known, fact, field.ty);
                self.world.stored.insert(field, grown);
            }
            Op::ArraySet(..) => self.store_element(operands[0], operands[2]),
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
                if self.is_native[callee.index()] {
                    self.pass_to_native(reader, &method.signature.name, operands);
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

    fn store_element(&mut self, array: Fact, fact: Fact) {
        for array in self.world.sets.reference_arrays(array.classes()) {
            let ty = array.element().expect("it holds references");
            let (known, more) = (self.world.elements.get(&array).copied(), self.world.restrict(fact, ty));
            let grown = self.grow(Cell::Elements, known.unwrap_or(Fact::NULL), more, ty);
            self.world.elements.insert(array, grown);
        }
    }

    /// Most native functions may store anything in an array that they are given.
    fn pass_to_native(&mut self, reader: Cell, name: &str, args: &[Fact]) {
        if let ("copyArray", &[source, _, target, ..]) = (name, args) {
            self.depend(reader, Cell::Elements);
            let copied = self.world.element(source);
            self.store_element(target, copied);
        } else if !ADD_NO_ELEMENTS.contains(&name) {
            let anything = self.world.any_of(Ty::object());
            args.iter().for_each(|&arg| self.store_element(arg, anything));
        }
    }

    fn select(&mut self, selector: Selector, args: &[Fact]) {
        let Some(&(any_target, _)) = self.world.targets(selector).first() else { return };
        let is_new = !self.selected.contains_key(&selector);
        let mut passed = self.selected.remove(&selector).unwrap_or_else(|| vec![Fact::Never; args.len()]);
        if self.pass(any_target, &mut passed, args) || is_new {
            let mut args = [&[Fact::Never], &passed[..]].concat();
            for (target, receivers) in self.world.targets(selector).to_vec() {
                args[0] = Fact::object(receivers, false);
                self.call(target, &args);
                if is_new && !self.world.is_megamorphic(selector) {
                    self.depend(Cell::Selector(selector), Cell::Result(target));
                }
            }
        }
        self.selected.insert(selector, passed);
    }
}
