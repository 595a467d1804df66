//! Returns a new option, tuple or other small immutable object as its parts, in registers, to the callers that only
//! look into it. The function gets a variant that returns a record, and those callers make the object themselves.
//! `tidy` then removes it on both sides.
//!
//! ```text
//! f: return Some(box n)          f;parts: s = Some(box n); return record(true, unbox s.x)
//! g: o = call f; ...        =>   g: r = call f;parts; o = if (r.0) Some(box r.1) else None; ...
//! ```

use crate::analysis::construction::Construction;
use crate::analysis::shape::{Definitions, cold_blocks, size};
use rustc_hash::{FxHashMap, FxHashSet};
use scalade_ir::splice::open_call;
use scalade_ir::{
    Block, BlockId, Body, Checks, Const, Dispatch, Edge, Field, FieldRef, Flags, Inst, MethodRef, Name, Op, Prim,
    Terminator, Ty, Value, clean_up,
};
use scalade_link::{Function, FunctionId, Program};

const MAX_FIELDS: usize = 4;
/// The original may stay beside its variant.
const LARGEST_COPIED: usize = 600;

/// What a function returns.
struct Shape {
    class: Name,
    /// Each with the primitive whose box it always holds.
    fields: Vec<(FieldRef, Option<Prim>)>,
    /// The constant that it may return instead, such as `None`.
    other: Option<Op>,
}

impl Shape {
    /// The types of the fields, and then of a flag that says whether there is an object.
    fn parts(&self) -> impl Iterator<Item = Ty> {
        let fields = self.fields.iter().map(|&(field, boxed)| boxed.map_or(field.ty, Ty::Prim));
        fields.chain(self.other.as_ref().map(|_| Ty::BOOL))
    }
}

struct Variant {
    method: MethodRef,
    record: Vec<FieldRef>,
}

pub fn run(program: &mut Program) {
    let construction = Construction::new(program);
    let shape = |id: FunctionId| Some((program[id].method.clone(), shape_of(program, &construction, id)?));
    let shapes: FxHashMap<MethodRef, Shape> = program.function_ids().filter_map(shape).collect();
    let mut variants: FxHashMap<MethodRef, Variant> = FxHashMap::default();
    // Variants are added at the end, and have their turn too.
    let mut id = FunctionId(0);
    while id.index() < program.functions.len() {
        let sites = program[id].body.as_ref().map_or_else(Vec::new, |body| inspected_calls(body, &shapes));
        for (_, method) in &sites {
            if !variants.contains_key(method) {
                variants.insert(method.clone(), add_variant(program, method, &shapes[method]));
            }
        }
        if let Some(body) = program[id].body.as_mut().filter(|_| !sites.is_empty()) {
            sites.iter().rev().for_each(|(site, to)| call_variant(body, *site, &shapes[to], &variants[to]));
            clean_up(body);
        }
        id.0 += 1;
    }
}

/// Each argument of an edge, with its parameter.
fn joins(body: &Body) -> impl Iterator<Item = (Value, Value)> {
    let edges = body.blocks.iter().flat_map(|block| block.terminator.edges());
    edges.flat_map(|edge| edge.args.iter().copied().zip(body[edge.target].params.iter().copied()))
}

/// The values that may be returned, seen through joins.
fn returned_values(body: &Body) -> Vec<Value> {
    let mut inputs: FxHashMap<Value, Vec<Value>> = FxHashMap::default();
    joins(body).for_each(|(arg, param)| inputs.entry(param).or_default().push(arg));
    let returned = |block: &Block| if let Terminator::Return(value) = block.terminator { value } else { None };
    let mut work: Vec<Value> = body.blocks.iter().filter_map(returned).collect();
    let (mut seen, mut found) = (FxHashSet::default(), Vec::new());
    while let Some(value) = work.pop() {
        match inputs.get(&value) {
            _ if !seen.insert(value) => {}
            Some(args) => work.extend(args),
            None => found.push(value),
        }
    }
    found
}

fn shape_of(program: &Program, construction: &Construction, id: FunctionId) -> Option<Shape> {
    let own = &program[id].method;
    let body = program[id].body.as_ref().filter(|body| {
        own.signature.result.is_reference() && !program.cold.contains(own) && size(body) <= LARGEST_COPIED
    })?;
    let definitions = Definitions::new(body);
    let (mut class, mut other, mut objects) = (None, None, Vec::new());
    for value in returned_values(body) {
        match definitions.op(value)? {
            &Op::Alloc(name) if *class.get_or_insert(name) == name => objects.push(value),
            op @ (Op::Const(Const::Null) | Op::Module(_)) if *other.get_or_insert(op) == op => {}
            Op::Call(Dispatch::Direct | Dispatch::Static, to, _) if to == own => {}
            _ => return None,
        }
    }
    let class = class?;
    // A test of the class must tell the object from the constant.
    if matches!(other, Some(&Op::Module(name)) if program.is_subclass(program.class_id(name), program.class_id(class)))
    {
        return None;
    }
    let owners = program[program.class_id(class)].ancestors.iter().map(|&owner| &program[owner]);
    let fields: Vec<FieldRef> = owners
        .flat_map(|owner| owner.fields.iter().map(|field| FieldRef::new(owner.name, field.name, field.ty)))
        .collect();
    if !(1..=MAX_FIELDS).contains(&fields.len()) || !fields.iter().all(|&field| construction.is_immutable(field)) {
        return None;
    }
    let boxed = |field: FieldRef| {
        let stored = body.insts().filter_map(|inst| match inst.op {
            Op::SetField(set, object, value) if set == field && objects.contains(&object) => Some(value),
            _ => None,
        });
        let contents =
            |value| if let Some(&Op::Box(number)) = definitions.op(value) { body.ty(number) } else { Ty::Null };
        let types: Vec<Ty> = stored.map(contents).collect();
        let Ty::Prim(prim) = *types.first()? else { return None };
        (types.len() == objects.len() && types.iter().all(|&ty| ty == Ty::Prim(prim))).then_some(prim)
    };
    Some(Shape {
        class,
        fields: fields.into_iter().map(|field| (field, boxed(field))).collect(),
        other: other.cloned(),
    })
}

/// The calls of these functions where nothing could tell the result from a copy.
fn inspected_calls(body: &Body, shapes: &FxHashMap<MethodRef, Shape>) -> Vec<((BlockId, usize), MethodRef)> {
    let callee = |inst: &Inst| match &inst.op {
        Op::Call(Dispatch::Direct | Dispatch::Static, to, _) if shapes.contains_key(to) => {
            Some((to.clone(), inst.result?))
        }
        _ => None,
    };
    if !body.insts().any(|inst| callee(inst).is_some()) {
        return Vec::new();
    }
    let (definitions, cold) = (Definitions::new(body), cold_blocks(body));
    let mut escapes = vec![false; body.values.len()];
    let mut aliases: Vec<(Value, Value)> = joins(body).collect();
    for id in body.block_ids() {
        for inst in &body[id].insts {
            match inst.op {
                Op::IsInstance(..) | Op::GetField(..) | Op::NullCheck(_) => {}
                Op::Compare(_, _, null) if definitions.op(null) == Some(&Op::Const(Const::Null)) => {}
                Op::Cast(_, object) => aliases.extend(inst.result.map(|result| (object, result))),
                _ => inst.op.for_each_operand(|value| escapes[value.index()] = true),
            }
        }
        body[id].terminator.subject().into_iter().for_each(|value| escapes[value.index()] = true);
    }
    let mut count = usize::MAX;
    while std::mem::replace(&mut count, aliases.len()) != aliases.len() {
        aliases.retain(|&(value, alias)| {
            escapes[value.index()] |= escapes[alias.index()];
            !escapes[value.index()]
        });
    }
    let hot = body.block_ids().filter(|id| !cold[id.index()]);
    let calls = hot.flat_map(|id| body[id].insts.iter().enumerate().map(move |(at, inst)| ((id, at), inst)));
    let calls = calls.filter_map(|(site, inst)| Some((site, callee(inst)?)));
    calls.filter(|(_, (_, result))| !escapes[result.index()]).map(|(site, (to, _))| (site, to)).collect()
}

/// Appends an instruction whose checks are known to pass.
fn push(body: &mut Body, block: BlockId, op: Op) -> Value {
    let result = body.new_value(op.result_ty(body));
    let proven = if matches!(op, Op::Unbox(..)) { Checks::NULL } else { Checks::empty() };
    let mut inst = Inst::new(Some(result), op, 0);
    inst.proven = inst.checks(&body.values) | proven;
    body[block].insts.push(inst);
    result
}

fn make(body: &mut Body, block: BlockId, class: Name, fields: Vec<(FieldRef, Value)>, line: u32) -> Value {
    let object = body.new_value(Ty::Class(class));
    body[block].insts.push(Inst::new(Some(object), Op::Alloc(class), line));
    for (field, value) in fields {
        body[block]
            .insts
            .push(Inst { proven: Checks::NULL, ..Inst::new(None, Op::SetField(field, object, value), line) });
    }
    object
}

fn add_variant(program: &mut Program, original: &MethodRef, shape: &Shape) -> Variant {
    // No source name can hold a semicolon.
    let name: Name = format!("record;{}", program.classes.len()).into();
    let record: Vec<_> = shape.parts().zip(0..).map(|(ty, at)| FieldRef::new(name, format!("_{at}"), ty)).collect();
    program.add_record(name, record.iter().map(|f| Field { name: f.name, ty: f.ty, flags: Flags::FINAL }).collect());
    let mut function: Function = program[program.function_id(original)].clone();
    function.method.signature.name = format!("{};{name}", original.signature.name).into();
    function.method.signature.result = Ty::Class(name);
    let body = function.body.as_mut().expect("a function with a shape has a body");
    for id in body.block_ids() {
        if let Terminator::Return(Some(object)) = body[id].terminator {
            return_parts(body, id, object, shape, &record);
        }
    }
    clean_up(body);
    let method = function.method.clone();
    program.add_function(function);
    Variant { method, record }
}

fn return_parts(body: &mut Body, block: BlockId, object: Value, shape: &Shape, record: &[FieldRef]) {
    let finish = |body: &mut Body, block: BlockId, parts: Vec<Value>| {
        let result = make(body, block, record[0].class, record.iter().copied().zip(parts).collect(), 0);
        body[block].terminator = Terminator::Return(Some(result));
    };
    let present = body.add_block(Block::default());
    let part = |&(field, boxed): &(FieldRef, Option<Prim>)| {
        let value = push(body, present, Op::GetField(field, object));
        boxed.map_or(value, |prim| push(body, present, Op::Unbox(prim, value)))
    };
    let mut parts: Vec<Value> = shape.fields.iter().map(part).collect();
    body[block].terminator = if shape.other.is_some() {
        let is_present = push(body, block, Op::IsInstance(Ty::Class(shape.class), object));
        parts.push(is_present);
        let (zeros, insts): (Vec<_>, Vec<_>) = shape.parts().map(|ty| body.new_zero(ty)).unzip();
        let absent = body.add_block(Block { insts, ..Block::default() });
        finish(body, absent, zeros);
        Terminator::Branch(is_present, Edge::to(present), Edge::to(absent))
    } else {
        Terminator::Jump(Edge::to(present))
    };
    finish(body, present, parts);
}

fn call_variant(body: &mut Body, site @ (block, _): (BlockId, usize), shape: &Shape, variant: &Variant) {
    let (Inst { op: Op::Call(dispatch, _, args), line, .. }, rest) = open_call(body, site) else {
        unreachable!("the site is a call")
    };
    let record = body.new_value(variant.method.signature.result);
    let op = Op::Call(dispatch, variant.method.clone(), args);
    body[block].insts.push(Inst { result: Some(record), op, proven: Checks::NULL, line });
    let parts: Vec<Value> = variant.record.iter().map(|&part| push(body, block, Op::GetField(part, record))).collect();

    let present = body.add_block(Block { handler: body[block].handler, ..Block::default() });
    let field = |(&(field, boxed), &part): (&(FieldRef, Option<Prim>), &Value)| {
        (field, boxed.map_or(part, |_| push(body, present, Op::Box(part))))
    };
    let fields = shape.fields.iter().zip(&parts).map(field).collect();
    let object = make(body, present, shape.class, fields, line);
    body[present].terminator = Terminator::Jump(Edge::new(rest, vec![object]));
    body[block].terminator = match (&shape.other, parts.last()) {
        (Some(other), Some(&is_present)) => {
            let other = push(body, block, other.clone());
            Terminator::Branch(is_present, Edge::to(present), Edge::new(rest, vec![other]))
        }
        _ => Terminator::Jump(Edge::to(present)),
    };
}
