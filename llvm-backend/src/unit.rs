//! Writes one unit of code: its functions, and the declarations and metadata that they need.

use crate::call_graph::Group;
use crate::plan::{Plan, llvm_type};
use crate::prelude::{self, node};
use crate::usage::Set;
use crate::{dwarf, foreign, function, statics};
use rustc_hash::FxHashMap;
use scalade_abi::WORD;
use scalade_ir::{FieldRef, Prim};
use scalade_link::{FunctionId, Hook};
use std::fmt::Write;

/// Holds all of a unit's functions that can be in a stack trace.
pub const CODE_SECTION: &str = ".text.scalade";

pub struct Source {
    pub optimise: bool,
    pub text: String,
    /// What the lines of its debug locations stand for, counting from 1: a function, and a `line` in its body.
    pub positions: Set<(FunctionId, u32)>,
}

/// Memory that no access of another region touches.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Region {
    Field(FieldRef),
    /// None for references.
    Elements(Option<Prim>),
    ModuleStates,
}

pub struct Unit<'a> {
    pub plan: &'a Plan<'a>,
    pub optimise: bool,
    pub text: String,
    pub positions: Set<(FunctionId, u32)>,
    pub callees: Set<FunctionId>,
    pub dwarf: dwarf::Nodes,
    items: Set<&'static str>,
    metadata: String,
    next_node: usize,
    regions: FxHashMap<Region, usize>,
}

pub fn start_symbol(index: usize) -> String {
    format!("scalade_unit_{index}")
}

pub fn write(plan: &Plan, index: usize) -> Source {
    let Group { functions: own, borrowed, optimise } = &plan.graph.units[index];
    let mut unit = Unit {
        plan,
        optimise: *optimise,
        text: String::new(),
        positions: Set::default(),
        callees: Hook::ALL.into_iter().map(|hook| plan.program.hook(hook)).collect(),
        dwarf: dwarf::Nodes::default(),
        items: Set::default(),
        metadata: String::new(),
        next_node: node::FIRST_FREE,
        regions: FxHashMap::default(),
    };
    let (start, trap) = (start_symbol(index), plan.options.machine.trap());
    _ = writeln!(
        unit.text,
        r#"module asm ".section {CODE_SECTION},\22ax\22,@progbits\0A.globl {start}\0A{start}: {trap}"
@scalade_classes = external hidden global [{} x i8], align {WORD}
@scalade_statics = external hidden global [{} x i8], align {WORD}
attributes #0 = {{ uwtable(sync) "disable-tail-calls"="true" }}"#,
        plan.classes.table_words as usize * WORD,
        plan.statics.blob.size(),
    );
    for &id in own {
        function::write(&mut unit, id, if plan.graph.exported[id.index()] { "hidden" } else { "internal" });
    }
    borrowed.iter().for_each(|&id| function::write(&mut unit, id, "available_externally hidden"));

    let own: Set<FunctionId> = own.iter().chain(borrowed).copied().collect();
    let mut text = unit.text;
    let declared = unit.callees.difference(&own).filter(|&&callee| plan.program.c_function(callee).is_none());
    declared.for_each(|&callee| declare(plan, callee, &mut text));
    foreign::define_calls(plan, &unit.callees, &mut text);
    let thread_storage = if plan.program.foreign.is_shared_library() { "initialexec" } else { "localexec" };
    for item in unit.items.iter().filter_map(|name| prelude::item(name)) {
        let item = item.1.text.replace("$LITERALS", &statics::address(plan.statics.literal_array));
        let item = item.replace("$THREAD_STORAGE", thread_storage);
        let item = item.replace("$STACK_POINTER", plan.options.machine.stack_pointer());
        _ = writeln!(
            text,
            "{}",
            item.replacen(" alwaysinline", " #0 alwaysinline", 1).replacen(" noinline", " #0 noinline", 1)
        );
    }
    let detail = if plan.options.debug.is_some() { "FullDebug" } else { "LineTablesOnly" };
    text.extend([&prelude::METADATA.replace("$DETAIL", detail), &unit.metadata].map(String::as_str));
    Source { optimise: *optimise, text, positions: unit.positions }
}

/// Natives follow the C convention, which widens small arguments.
pub fn declare(plan: &Plan, id: FunctionId, out: &mut String) {
    let is_native = plan.program[id].body.is_none();
    let extension = |ty| if is_native { foreign::extension(ty) } else { "" };
    let (result, params) = plan.prototype(id);
    let params: Vec<String> = params.map(|ty| format!("{}{}", llvm_type(ty), extension(ty))).collect();
    let symbol = &plan.symbols[id.index()];
    _ = writeln!(
        out,
        "declare dso_local{} {} @{symbol}({})",
        extension(result),
        plan.result_type(result),
        params.join(", ")
    );
}

impl Unit<'_> {
    /// Adds an item of the prelude, if there is one with this name.
    pub fn require(&mut self, name: &str) -> bool {
        let Some((name, item)) = prelude::item(name) else { return false };
        if self.items.insert(name) {
            item.needs.iter().for_each(|need| _ = self.require(need));
        }
        true
    }

    pub fn add_node(&mut self, content: std::fmt::Arguments) -> usize {
        let node = self.reserve_node();
        self.define_node(node, content);
        node
    }

    pub fn reserve_node(&mut self) -> usize {
        self.next_node += 1;
        self.next_node - 1
    }

    pub fn define_node(&mut self, node: usize, content: std::fmt::Arguments) {
        _ = writeln!(self.metadata, "!{node} = {content}");
    }

    /// The line of a debug location.
    pub fn position(&mut self, function: FunctionId, line: u32) -> usize {
        self.positions.insert_full((function, line)).0 + 1
    }

    /// The node that tags accesses to a region.
    pub fn alias_tag(&mut self, region: Region) -> usize {
        if let Some(&tag) = self.regions.get(&region) {
            return tag;
        }
        let number = self.regions.len();
        let ty = self.add_node(format_args!("!{{!\"region{number}\", !{}, i64 0}}", node::MEMORY));
        let tag = self.add_node(format_args!("!{{!{ty}, !{ty}, i64 0}}"));
        self.regions.insert(region, tag);
        tag
    }
}
