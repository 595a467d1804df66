//! Calls, each with the debug location from which stack traces are made, and the first use of a module.

use super::{Label, Operand, Writer};
use crate::plan::size_of_type;
use crate::prelude::{self, node};
use crate::statics;
use crate::unit::Region;
use scalade_abi::{WORD, module};
use scalade_ir::{Checks, Dispatch, MethodRef, Name, Value};
use scalade_link::FunctionId;
use std::fmt::{Arguments, Write};

impl Writer<'_, '_> {
    /// `callee` includes the arguments.
    pub(super) fn call(&mut self, result: &str, callee: Arguments, may_throw: bool) -> Option<Operand> {
        self.fresh = None;
        let value = (result != "void").then(|| self.temporary());
        if let Some(value) = &value {
            _ = write!(self.code, "{value} = ");
        }
        let location = self.location();
        // Calls that LLVM merged would lose their positions.
        let apart = if may_throw { " nomerge" } else { "" };
        let callee = format_args!("{callee}{apart}");
        match self.handler.filter(|_| may_throw) {
            Some(handler) => {
                let next = self.new_label();
                emit!(self, "invoke {result} {callee} to label %{next} unwind label %{}, {location}", Label(handler.0));
                self.start(next);
            }
            None => emit!(self, "call {result} {callee}, {location}"),
        }
        value
    }

    pub(super) fn call_prelude(&mut self, result: &str, name: &str, arguments: &str) -> Option<Operand> {
        self.unit.require(name);
        self.call(result, format_args!("@{name}({arguments})"), true)
    }

    /// Calls an item of the prelude that does not throw.
    pub(super) fn call_infallible(&mut self, result: &str, name: &str, arguments: &str) -> Option<Operand> {
        self.unit.require(name);
        self.call(result, format_args!("@{name}({arguments})"), false)
    }

    pub(super) fn call_method(
        &mut self,
        dispatch: Dispatch,
        method: &MethodRef,
        arguments: &[Value],
    ) -> Option<Operand> {
        let plan = self.plan;
        let result = &*plan.result_type(method.signature.result);
        let list = arguments.iter().map(|&argument| self.typed(argument)).collect::<Vec<_>>().join(", ");
        if dispatch != Dispatch::Virtual {
            let id = plan.program.function_id(method);
            return self.copy_inline(id, arguments, &list).or_else(|| self.call_function(id, result, &list));
        }
        match plan.usage.virtual_calls[method].as_slice() {
            // No object has the class, so the null check has failed.
            [] => {
                emit!(self, "call void @llvm.trap()");
                Some(String::from("poison").into())
            }
            [only] => self.call_function(*only, result, &list),
            _ => {
                let offset = (plan.classes.entry_head + plan.classes.slots[&method.signature]) as usize * WORD;
                let slot = self.class_part(&self.operand(arguments[0]), offset);
                let target = compute!(self, "load ptr, ptr {slot}, !invariant.load !{}", node::EMPTY);
                self.call(result, format_args!("{target}({list})"), true)
            }
        }
    }

    /// Copying between arrays of one type needs so few checks that they are made at the call.
    fn copy_inline(&mut self, callee: FunctionId, arguments: &[Value], list: &str) -> Option<Operand> {
        let &[source, _, target, _, _] = arguments else { return None };
        let is_copy = self.unit.optimise && self.plan.symbols[callee.index()] == "scalade_copy_array";
        let ty = Some(self.body.ty(source)).filter(|&ty| is_copy && ty == self.body.ty(target))?.element()?;
        self.call_infallible(
            "i1",
            "copy_elements",
            &format!("{list}, i64 {}, i1 {}", size_of_type(ty), ty.is_reference()),
        )
    }

    fn call_function(&mut self, id: FunctionId, result: &str, arguments: &str) -> Option<Operand> {
        let symbol = &self.plan.symbols[id.index()];
        if let Some(name) = prelude::renamed(symbol) {
            return self.call_infallible(result, name, arguments);
        }
        if !self.unit.require(symbol) {
            self.unit.callees.insert(id);
        }
        self.call(result, format_args!("@{symbol}({arguments})"), true)
    }

    pub(super) fn module(&mut self, name: Name, checks: Checks) -> Operand {
        let plan = self.plan;
        let instance = statics::address(plan.statics.modules[&name]);
        let initialiser = plan.program[plan.program.class_id(name)].initialiser;
        let is_tested = checks.contains(Checks::INITIALISED) && !plan.statics.built.contains(&name);
        if let Some(initialiser) = initialiser.filter(|_| is_tested) {
            let state = statics::address(plan.statics.module_state(name));
            let found = if plan.threaded {
                compute!(self, "load atomic i32, ptr {state} acquire, align 4")
            } else {
                let tag = self.alias_tag(Region::ModuleStates);
                compute!(self, "load i32, ptr {state}{tag}")
            };
            let ready = compute!(self, "icmp eq i32 {found}, {}", module::READY);
            let (first, done) = (self.new_label(), self.new_label());
            emit!(self, "br i1 {ready}, label %{done}, label %{first}, !prof !{}", node::MOSTLY);
            self.start(first);
            self.unit.callees.insert(initialiser);
            let arguments = format!("ptr {state}, ptr {instance}, ptr @{}", plan.symbols[initialiser.index()]);
            self.call_prelude("void", "initialise_module", &arguments);
            emit!(self, "br label %{done}");
            self.start(done);
        }
        instance.into()
    }
}
