//! The decisions about the whole program that its units share.

use crate::call_graph::CallGraph;
use crate::classes::Classes;
use crate::statics::Statics;
use crate::usage::Usage;
use crate::{Error, Options};
use scalade_ir::{Field, Flags, Prim, Ty};
use scalade_link::{FunctionId, Hook, Program};
use std::borrow::Cow;

pub struct Plan<'a> {
    pub program: &'a Program,
    pub options: &'a Options,
    pub usage: Usage,
    pub classes: Classes,
    pub statics: Statics,
    pub graph: CallGraph,
    /// By function.
    pub symbols: Vec<String>,
    pub threaded: bool,
    /// Whether anything could tell that a monitor was not entered.
    pub needs_monitors: bool,
}

impl<'a> Plan<'a> {
    pub fn new(program: &'a Program, options: &'a Options, split: bool) -> Result<Plan<'a>, Error> {
        let usage = Usage::of(program);
        let classes = Classes::new(program, &usage)?;
        let threaded = program.is_threaded();
        let statics = Statics::new(program, &usage, &classes);
        Ok(Plan {
            graph: CallGraph::new(program, &usage, &statics, options.optimise, split),
            symbols: program.function_ids().map(|id| symbol(program, id)).collect(),
            needs_monitors: threaded || program.uses_native("holdsMonitor"),
            program,
            options,
            usage,
            classes,
            statics,
            threaded,
        })
    }

    /// The fields of a class whose values travel in registers.
    pub fn record(&self, ty: Ty) -> Option<&'a [Field]> {
        let Ty::Class(name) = ty else { return None };
        let class = &self.program[self.program.find_class(name)?];
        class.flags.contains(Flags::RECORD).then_some(&class.fields)
    }

    /// The LLVM type of a result, which may be a record.
    pub fn result_type(&self, ty: Ty) -> Cow<'static, str> {
        let Some(fields) = self.record(ty) else { return llvm_type(ty).into() };
        format!("{{{}}}", fields.iter().map(|field| llvm_type(field.ty)).collect::<Vec<_>>().join(", ")).into()
    }

    /// The result type and the parameter types of a function, with its receiver.
    pub fn prototype(&self, id: FunctionId) -> (Ty, impl Iterator<Item = Ty>) {
        let function = &self.program[id];
        let receiver = (!function.flags.contains(Flags::STATIC)).then_some(Ty::Class(function.method.class));
        (function.method.signature.result, receiver.into_iter().chain(function.method.signature.params.iter().copied()))
    }
}

fn snake_case(name: &str) -> String {
    name.chars()
        .flat_map(|c| c.is_ascii_uppercase().then_some('_').into_iter().chain([c.to_ascii_lowercase()]))
        .collect()
}

pub fn hook_symbol(program: &Program, hook: Hook) -> String {
    format!("scalade_hook_{}", snake_case(&program[program.hook(hook)].method.signature.name))
}

/// Made only of characters that need no quoting, and unique by its number.
fn symbol(program: &Program, id: FunctionId) -> String {
    let function = &program[id];
    let text = match Hook::ALL.into_iter().find(|&hook| program.hook(hook) == id) {
        Some(hook) => hook_symbol(program, hook),
        None if function.body.is_none() => format!("scalade_{}", snake_case(&function.method.signature.name)),
        None => format!("_S.{}.{}", program.describe(function.origin), id.0),
    };
    text.replace(|c: char| !c.is_ascii_alphanumeric() && c != '.' && c != '$', "_")
}

/// The LLVM type of a value.
pub fn llvm_type(ty: Ty) -> &'static str {
    match ty {
        Ty::Void => "void",
        Ty::Prim(Prim::Bool) => "i1",
        Ty::Prim(Prim::Byte) => "i8",
        Ty::Prim(Prim::Short | Prim::Char) => "i16",
        Ty::Prim(Prim::Int) => "i32",
        Ty::Prim(Prim::Long) => "i64",
        Ty::Prim(Prim::Float) => "float",
        Ty::Prim(Prim::Double) => "double",
        Ty::Null | Ty::Class(_) | Ty::Array(..) => "ptr",
    }
}

/// The bytes that a field or an element takes.
pub fn size_of_type(ty: Ty) -> u32 {
    match ty {
        Ty::Void | Ty::Prim(Prim::Bool | Prim::Byte) => 1,
        Ty::Prim(Prim::Short | Prim::Char) => 2,
        Ty::Prim(Prim::Int | Prim::Float) => 4,
        _ => 8,
    }
}
