//! Rewrites a body for a program with a JVM, and notes the types that it names.
//!
//! ```text
//! new Stock(a), Stock.total(a), getfield Stock.label   =>   a static call of a stub
//! isinstance I x, for an interface of Java             =>   Types.test(isinstance I x, x, classOf[I])
//! cast I x                                             =>   Types.check(x, classOf[I]); cast I x
//! System.gc()                                          =>   Instead.System_gc()
//! arrayset (getfield Stock.counts), i, a               =>   also HeldArray.store(i)
//! ```

use super::catalog::Side;
use super::stubs::{Stub, Use};
use super::{Round, class_of, is_bridge_class};
use crate::error::Missing;
use crate::linker::is_runtime_class;
use rustc_hash::FxHashMap;
use scalade_ir::{Body, Const, Dispatch, FieldRef, Inst, MethodRef, Name, Op, Signature, Ty, Value};

const INSTEAD: &str = "scalade/jvm/Instead$";
const HELD_ARRAY: &str = "scalade/jvm/HeldArray";
const TYPES: &str = "scalade/jvm/Types$";

/// The methods of `Class` that need more than the class table holds for a class of the JVM.
fn is_reflective(method: &MethodRef) -> bool {
    let name = method.signature.name.as_str();
    let is_about = |topic: &&str| name.starts_with("get") && name.contains(topic);
    method.class == "java/lang/Class"
        && (name == "newInstance"
            || ["Method", "Field", "Constructor", "Interfaces", "EnumConstants"].iter().any(is_about))
}

struct Adapter<'a> {
    round: &'a Round<'a>,
    body: &'a mut Body,
    out: Vec<Inst>,
    caller: Name,
    is_javalib: bool,
    /// The `HeldArray` of each array that comes from a field of Java's, and that the body writes to.
    held: FxHashMap<Value, Value>,
}

impl Round<'_> {
    pub(super) fn adapt_body(&self, caller: Name, body: &mut Body) {
        if self.catalog.is_own(caller) {
            let is_shared = |ty: &&Ty| class_of(**ty).is_some_and(|name| self.catalog.side(name) == Side::Shared);
            body.values.iter().filter(is_shared).for_each(|&ty| self.expose(ty));
        }
        let is_javalib =
            (caller.starts_with("java/") || is_runtime_class(caller)) && self.catalog.side(caller) != Side::Foreign;
        let mut adapter =
            Adapter { round: self, body, out: Vec::new(), caller, is_javalib, held: FxHashMap::default() };
        adapter.find_held_arrays();
        for block in adapter.body.block_ids() {
            for inst in std::mem::take(&mut adapter.body[block].insts) {
                adapter.note_types(&inst.op);
                adapter.adapt(inst);
            }
            adapter.body[block].insts = std::mem::take(&mut adapter.out);
        }
    }
}

impl Adapter<'_> {
    fn find_held_arrays(&mut self) {
        let is_written =
            |array: &Value| self.body.insts().any(|it| matches!(it.op, Op::ArraySet(own, ..) if own == *array));
        let is_of_java = |inst: &&Inst| match inst.op {
            Op::GetField(field, _) | Op::GetStatic(field) => {
                field.ty.element().is_some() && self.stub_for(&inst.op).is_some()
            }
            _ => false,
        };
        let arrays: Vec<Value> =
            self.body.insts().filter(is_of_java).filter_map(|inst| inst.result).filter(is_written).collect();
        self.held = arrays.into_iter().map(|array| (array, self.body.new_value(Ty::class(HELD_ARRAY)))).collect();
    }

    /// Reads the field into a `HeldArray`, and gives the operation that takes its copy.
    fn hold_array(&mut self, held: Value, stub: &Stub, receiver: Option<Value>, line: u32) -> Op {
        let (text, ty) = (Ty::class("java/lang/String"), stub.member.signature.result);
        self.round.import(ty);
        self.round.found.borrow_mut().needed.insert(stub.member.class);
        let member = self.emit(Op::Const(Const::string(&stub.text())), text, line);
        let receiver = receiver.unwrap_or_else(|| self.emit(Op::Const(Const::Null), Ty::Null, line));
        let constructor = MethodRef::new(HELD_ARRAY, "<init>", &[text, Ty::object()], Ty::Void);
        self.out.push(Inst::new(Some(held), Op::New(constructor, vec![member, receiver]), line));
        let copy = Op::Call(Dispatch::Direct, MethodRef::new(HELD_ARRAY, "copy", &[], Ty::object()), vec![held]);
        Op::Cast(ty, self.emit(copy, Ty::object(), line))
    }

    fn note_types(&self, op: &Op) {
        let (Op::Cast(ty, _) | Op::IsInstance(ty, _) | Op::NewArray(ty, _) | Op::Const(Const::Class(ty))) = *op else {
            return;
        };
        let Some(class) =
            class_of(ty).filter(|_| self.caller != super::generated::GENERATED || matches!(op, Op::Cast(..)))
        else {
            return;
        };
        let catalog = self.round.catalog;
        // Javalib tests for many classes that few programs use, and each would bring in its code.
        if !self.is_javalib || catalog.is_interface(class) || catalog.is_throwable(class) {
            self.round.import(ty);
        }
        if catalog.is_own(self.caller) && matches!(op, Op::Const(_)) {
            self.round.expose(ty);
        }
    }

    fn adapt(&mut self, mut inst: Inst) {
        let line = inst.line;
        match &inst.op {
            &Op::IsInstance(ty, value) if self.needs_check(ty) => {
                let by_table = self.emit(inst.op, Ty::BOOL, line);
                let class = self.emit(Op::Const(Const::Class(ty)), Ty::class("java/lang/Class"), line);
                let signature = Signature::new("test", &[Ty::BOOL, Ty::object(), self.body.ty(class)], Ty::BOOL);
                inst.op = self.module_call(TYPES, signature, &[by_table, value, class], line);
            }
            &Op::Cast(ty, value) if self.needs_check(ty) && !is_bridge_class(self.caller) => {
                let class = self.emit(Op::Const(Const::Class(ty)), Ty::class("java/lang/Class"), line);
                let signature = Signature::new("check", &[Ty::object(), self.body.ty(class)], Ty::Void);
                let check = self.module_call(TYPES, signature, &[value, class], line);
                self.out.push(Inst::new(None, check, line));
            }
            Op::Call(dispatch, method, arguments) if let Some(signature) = self.replacement(method) => {
                let arguments = arguments[usize::from(*dispatch != Dispatch::Static)..].to_vec();
                inst.op = self.module_call(INSTEAD, signature, &arguments, line);
            }
            &Op::ArraySet(array, index, _) if let Some(&held) = self.held.get(&array) => {
                let store = MethodRef::new(HELD_ARRAY, "store", &[Ty::INT], Ty::Void);
                let set = std::mem::replace(
                    &mut inst,
                    Inst::new(None, Op::Call(Dispatch::Direct, store, vec![held, index]), line),
                );
                self.out.push(set);
            }
            op => {
                if let Some((stub, arguments)) = self.stub_for(op) {
                    if stub.receiver.is_some() {
                        self.out.push(Inst::new(None, Op::NullCheck(arguments[0]), line));
                    }
                    inst.op = match inst.result.and_then(|result| self.held.get(&result)) {
                        Some(&held) => self.hold_array(held, &stub, arguments.first().copied(), line),
                        None => Op::Call(Dispatch::Static, self.round.hold(stub), arguments),
                    };
                }
            }
        }
        self.out.push(inst);
    }

    fn emit(&mut self, op: Op, ty: Ty, line: u32) -> Value {
        let result = self.body.new_value(ty);
        self.out.push(Inst::new(Some(result), op, line));
        result
    }

    fn module_call(&mut self, module: &str, signature: Signature, arguments: &[Value], line: u32) -> Op {
        let receiver = self.emit(Op::Module(module.into()), Ty::class(module), line);
        Op::Call(Dispatch::Direct, MethodRef { class: module.into(), signature }, [&[receiver], arguments].concat())
    }

    fn needs_check(&self, ty: Ty) -> bool {
        matches!(ty, Ty::Class(name) if self.round.is_importable(name) && self.round.catalog.is_interface(name))
    }

    fn replacement(&self, MethodRef { class, signature }: &MethodRef) -> Option<Signature> {
        let simple = class.strip_prefix("java/lang/").or_else(|| class.strip_prefix("scalade/runtime/"))?;
        let instead = self.round.catalog.native(INSTEAD.into()).filter(|_| !is_bridge_class(self.caller))?;
        let replaces = |own: &&Signature| {
            own.name.split_once('_') == Some((simple.trim_end_matches('$'), &signature.name))
                && own.params == signature.params
        };
        instead.methods.iter().map(|method| &method.signature).find(replaces).cloned()
    }

    fn stub_for(&self, op: &Op) -> Option<(Stub, Vec<Value>)> {
        let Round { catalog, plan, .. } = self.round;
        let is_borrowed = |method: &MethodRef| plan.borrowed.contains(&Missing::Method(method.clone()));
        let of_field = |kind: Use, field: FieldRef, arguments: &[Value]| {
            let is_static = matches!(kind, Use::GetStatic | Use::SetStatic);
            let is_foreign =
                if is_static { catalog.is_only_java(field.class) } else { catalog.side(field.class) == Side::Foreign };
            let is_bridged = is_foreign && field.name != "$link" || plan.borrowed.contains(&Missing::Field(field));
            is_bridged.then(|| (Stub::of_field(kind, field), arguments.to_vec()))
        };
        let of_method = |kind, method: &MethodRef, receiver, arguments: &[Value]| {
            Some((Stub { kind, member: method.clone(), receiver }, arguments.to_vec()))
        };
        match *op {
            Op::New(ref method, ref arguments)
                if catalog.side(method.class) == Side::Foreign || is_borrowed(method) =>
            {
                of_method(Use::New, method, None, arguments)
            }
            Op::Call(Dispatch::Static, ref method, ref arguments)
                if catalog.is_only_java(method.class) || is_borrowed(method) =>
            {
                of_method(Use::Static, method, None, arguments)
            }
            Op::Call(Dispatch::Virtual, ref method, ref arguments)
                if is_reflective(method)
                    && (!self.is_javalib || method.signature.name == "getEnumConstants")
                    && !is_bridge_class(self.caller) =>
            {
                of_method(Use::Reflect, method, Some(method.class), arguments)
            }
            Op::GetField(field, object) => of_field(Use::Get, field, &[object]),
            Op::SetField(field, object, value) => of_field(Use::Set, field, &[object, value]),
            Op::GetStatic(field) => of_field(Use::GetStatic, field, &[]),
            Op::SetStatic(field, value) => of_field(Use::SetStatic, field, &[value]),
            _ => None,
        }
    }
}
