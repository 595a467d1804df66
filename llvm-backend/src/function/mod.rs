//! Writes one function: its blocks, edges, calls and checks.

/// Appends an instruction.
macro_rules! emit {
    ($writer:expr, $($text:tt)*) => {{ _ = writeln!($writer.code, $($text)*); }};
}

/// Appends an instruction that gives a value, and yields that.
macro_rules! compute {
    ($writer:expr, $($text:tt)*) => {{
        let name = $writer.temporary();
        _ = write!($writer.code, "{name} = ");
        emit!($writer, $($text)*);
        name
    }};
}

mod arithmetic;
mod calls;
mod debug;
mod memory;
mod moving;
mod placement;
mod records;
mod types;

use crate::dwarf::Scopes;
use crate::plan::llvm_type;
use crate::prelude::node;
use crate::statics;
use crate::unit::{CODE_SECTION, Unit};
use rustc_hash::FxHashMap;
use scalade_ir::{BlockId, Body, Checks, ClassKind, Const, Edge, Flags, Inst, Op, Terminator, Ty, Value, cfg};
use scalade_link::{FunctionId, Hook};
use std::fmt::{self, Write};
use std::rc::Rc;

/// A register or a constant.
#[derive(Clone)]
enum Operand {
    Register(u32),
    Int(i64),
    Text(Rc<str>),
}

impl From<String> for Operand {
    fn from(text: String) -> Operand {
        Operand::Text(text.into())
    }
}

impl fmt::Display for Operand {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Operand::Register(number) => write!(out, "%v{number}"),
            Operand::Int(number) => write!(out, "{number}"),
            Operand::Text(text) => out.write_str(text),
        }
    }
}

/// The first labels are the body's blocks.
#[derive(Clone, Copy)]
struct Label(u32);

impl fmt::Display for Label {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "b{}", self.0)
    }
}

struct Writer<'a, 'plan> {
    unit: &'a mut Unit<'plan>,
    plan: &'plan crate::plan::Plan<'plan>,
    id: FunctionId,
    body: &'plan Body,
    /// The nodes for debug locations.
    scopes: Scopes,
    /// Those of the variables that a debugger shows.
    declarations: String,
    /// By value.
    operands: Vec<Operand>,
    never_null: Vec<bool>,
    /// The values that this block has checked for null.
    checked: Vec<Value>,
    /// The object that was just allocated, until something happens that could make it old.
    fresh: Option<Value>,
    /// The reads at which a walk over a tree asks for the memory ahead.
    walked_children: Vec<Value>,
    /// By block: the head of the loop in which no collection can start, if it is in one.
    quiet_loops: Vec<Option<BlockId>>,
    block: BlockId,
    /// The text of the current block of the body.
    code: String,
    /// The blocks that throw, which come last.
    failures: String,
    shared_failures: FxHashMap<(Hook, Option<BlockId>, u32), Label>,
    /// By block: the label from which each edge comes, and its arguments.
    incoming: Vec<Vec<(Label, &'plan [Value])>>,
    label: Label,
    handler: Option<BlockId>,
    line: u32,
    labels: u32,
    registers: u32,
}

pub fn write(unit: &mut Unit, id: FunctionId, linkage: &str) {
    let plan = unit.plan;
    let function = &plan.program[id];
    let Some(body) = &function.body else { return };
    let position = unit.position(id, 0);
    let (scopes, declarations) = match &plan.options.debug {
        Some(paths) => unit.describe_function(paths, id),
        None => {
            let scope = unit.add_node(format_args!(
                "distinct !DISubprogram(name: \"\", file: !{}, type: !{}, scopeLine: {position}, spFlags: DISPFlagDefinition, unit: !{})",
                node::FILE,
                node::PROTOTYPE,
                node::UNIT,
            ));
            (Scopes::new(scope), String::new())
        }
    };
    let mut writer = Writer {
        unit,
        plan,
        id,
        body,
        scopes,
        declarations,
        operands: (0..body.values.len() as u32).map(Operand::Register).collect(),
        never_null: vec![false; body.values.len()],
        checked: Vec::new(),
        fresh: None,
        walked_children: Vec::new(),
        quiet_loops: Vec::new(),
        block: BlockId::ENTRY,
        code: String::new(),
        failures: String::new(),
        shared_failures: FxHashMap::default(),
        incoming: vec![Vec::new(); body.blocks.len()],
        label: Label(0),
        handler: None,
        line: 0,
        labels: body.blocks.len() as u32,
        registers: body.values.len() as u32,
    };
    writer.heading(linkage);
    writer.blocks();
}

impl<'plan> Writer<'_, 'plan> {
    fn heading(&mut self, linkage: &str) {
        let (program, body) = (self.plan.program, self.body);
        let function = &program[self.id];
        let mut params: Vec<String> = body.params().iter().map(|&param| self.typed(param)).collect();
        if !function.flags.contains(Flags::STATIC) {
            let (receiver, class) = (body.params()[0], function.origin.class);
            let size = if program[class].kind == ClassKind::Interface {
                8
            } else {
                self.plan.classes.shapes[class.index()].size()
            };
            params[0] = format!("ptr nonnull align 8 dereferenceable({size}) {}", self.operand(receiver));
            self.never_null[receiver.index()] = true;
        }
        let catches =
            body.blocks.iter().any(|block| block.handler.is_some()) && self.unit.require("scalade_personality");
        _ = writeln!(
            self.unit.text,
            "define {linkage} {} @{}({}) #0{} section \"{CODE_SECTION}\"{} !dbg !{} {{",
            self.plan.result_type(function.method.signature.result),
            self.plan.symbols[self.id.index()],
            params.join(", "),
            if function.flags.contains(Flags::NOINLINE) { " noinline" } else { "" },
            if catches { " personality ptr @scalade_personality" } else { "" },
            self.scopes.function,
        );
    }

    fn blocks(&mut self) {
        let body = self.body;
        let order = cfg::reverse_postorder(body);
        let polls = if self.plan.threaded { self.polling_blocks(&order) } else { Vec::new() };
        let stack_check = self.plan.graph.checks_stack[self.id.index()].then(|| self.stack_check_block());
        self.walked_children = if self.unit.optimise { self.find_walked_children() } else { Vec::new() };
        let mut is_handler = vec![false; body.blocks.len()];
        order.iter().filter_map(|&id| body[id].handler).for_each(|handler| is_handler[handler.index()] = true);

        let stops = |id: BlockId| is_handler[id.index()] || polls.contains(&id) || stack_check == Some(id);
        self.quiet_loops = self.find_quiet_loops(&order, stops);

        let mut texts = Vec::with_capacity(order.len());
        for &id in &order {
            (self.block, self.label, self.handler, self.fresh) = (id, Label(id.0), None, None);
            self.checked.clear();
            if id == BlockId::ENTRY {
                self.prologue();
            } else if is_handler[id.index()] {
                let (pad, exception) = (compute!(self, "landingpad {{ptr, i32}} catch ptr null"), body[id].params[0]);
                self.operands[exception.index()] = compute!(self, "extractvalue {{ptr, i32}} {pad}, 0");
                self.never_null[exception.index()] = true;
            }
            if stack_check == Some(id) {
                self.line = body[id].insts.iter().map(|inst| inst.line).find(|&line| line != 0).unwrap_or(0);
                self.call_prelude("void", "check_stack", "");
            }
            if polls.contains(&id) {
                self.call_infallible("void", "poll", "");
            }
            self.handler = body[id].handler;
            for inst in &body[id].insts {
                self.line = inst.line;
                let start = self.code.len();
                if let (Some(operand), Some(result)) = (self.instruction(inst), inst.result) {
                    self.operands[result.index()] = operand;
                }
                self.locate_from(start);
            }
            let start = self.code.len();
            self.terminator(&body[id].terminator);
            if !body[id].insts.is_empty() {
                self.locate_from(start);
            }
            texts.push(std::mem::take(&mut self.code));
        }

        let out = &mut self.unit.text;
        for (id, text) in order.into_iter().zip(texts) {
            _ = writeln!(out, "{}:", Label(id.0));
            let incoming = &self.incoming[id.index()];
            for (index, &param) in body[id].params.iter().enumerate().filter(|_| !incoming.is_empty()) {
                _ = write!(out, "{} = phi {} ", self.operands[param.index()], llvm_type(body.ty(param)));
                for (at, (label, arguments)) in incoming.iter().enumerate() {
                    let separator = if at + 1 == incoming.len() { "\n" } else { ", " };
                    _ = write!(out, "[{}, %{label}]{separator}", self.operands[arguments[index].index()]);
                }
            }
            out.push_str(&text);
        }
        out.extend([&self.failures, "}\n"]);
    }

    fn prologue(&mut self) {
        for (index, &ty) in self.body.slots.iter().enumerate() {
            emit!(self, "%s{index} = alloca {0}\nstore {0} zeroinitializer, ptr %s{index}", llvm_type(ty));
        }
        self.declare_loop_mask();
        self.code.push_str(&self.declarations);
        self.store_parameters();
    }

    fn instruction(&mut self, inst: &'plan Inst) -> Option<Operand> {
        if self.record_instruction(inst) {
            return None;
        }
        let checks = inst.checks(&self.body.values);
        if let Some(result) = inst.result {
            self.never_null[result.index()] = match inst.op {
                Op::Const(Const::Null) => false,
                Op::Const(_) | Op::Box(_) | Op::Alloc(_) | Op::Module(_) | Op::NewArray(..) | Op::ArrayClone(_) => true,
                Op::Cast(_, value) => self.is_not_null(value),
                _ => false,
            };
        }
        if checks.contains(Checks::NULL) {
            let mut subject = None;
            inst.op.for_each_operand(|operand| subject = subject.or(Some(operand)));
            subject.into_iter().for_each(|subject| self.check_null(subject));
        }
        Some(match &inst.op {
            Op::Const(constant) => self.constant(constant),
            Op::Neg(value) => self.negate(*value),
            Op::Binary(op, a, b) => self.binary(*op, *a, *b, checks),
            Op::Compare(op, a, b) => self.compare(*op, *a, *b),
            Op::Convert(prim, value) => self.convert(*prim, *value),
            Op::Box(value) => self.box_value(*value),
            Op::Unbox(prim, value) => self.unbox(*prim, *value, inst.proven),
            Op::IsInstance(ty, value) => self.is_instance(*ty, *value, inst.proven),
            Op::Cast(ty, value) => self.cast(*ty, *value, inst.proven),
            Op::Alloc(class) => {
                let object = self.allocate(*class);
                self.fresh = inst.result;
                object
            }
            Op::Module(module) => self.module(*module, checks),
            Op::Call(dispatch, method, arguments) => return self.call_method(*dispatch, method, arguments),
            Op::GetField(field, object) => {
                if inst.result.is_some_and(|child| self.walked_children.contains(&child)) {
                    self.call_infallible("void", "fetch_ahead", &self.typed(*object));
                }
                self.get_field(*field, &self.operand(*object))
            }
            Op::SetField(field, object, value) => return self.set_field(*field, *object, *value),
            Op::NewArray(element, length) => self.new_array(*element, *length, checks),
            Op::ArrayLength(array) => self.array_length(*array),
            Op::ArrayGet(array, index) => self.array_get(*array, *index, checks),
            Op::ArraySet(array, index, value) => return self.array_set(*array, *index, *value, checks),
            Op::ArrayClone(array) => self.call_prelude("ptr", "scalade_clone_object", &self.typed(*array))?,
            Op::MonitorEnter(object) | Op::MonitorExit(object) if self.plan.needs_monitors => {
                let name = if matches!(inst.op, Op::MonitorEnter(_)) {
                    "scalade_monitor_enter"
                } else {
                    "scalade_monitor_exit"
                };
                return self.call_infallible("void", name, &self.typed(*object));
            }
            Op::NullCheck(_) | Op::MonitorEnter(_) | Op::MonitorExit(_) => return None,
            Op::Load(slot) => compute!(self, "load {}, ptr %s{}", llvm_type(self.body.slots[slot.index()]), slot.0),
            Op::Store(slot, value) => {
                let value = self.typed(*value);
                emit!(self, "store {value}, ptr %s{}", slot.0);
                return None;
            }
            Op::New(..) | Op::Concat(_) | Op::GetStatic(_) | Op::SetStatic(..) => {
                unreachable!("the linker expands {inst:?}")
            }
        })
    }

    fn constant(&self, constant: &Const) -> Operand {
        match constant {
            Const::Null => String::from("null").into(),
            Const::Int(number) => Operand::Int((*number).into()),
            Const::Long(number) => Operand::Int(*number),
            Const::Float(bits) => format!("bitcast (i32 {bits} to float)").into(),
            Const::Double(bits) => format!("0x{bits:016X}").into(),
            Const::String(text) => {
                let index = self.plan.usage.literals.get_index_of(text).expect("all literals were collected");
                statics::address(self.plan.statics.literals[index]).into()
            }
            Const::Class(ty) => self.plan.classes.object(*ty).into(),
        }
    }

    fn terminator(&mut self, terminator: &'plan Terminator) {
        let mut detours = Vec::new();
        match terminator {
            Terminator::Jump(edge) => self.jump(edge),
            Terminator::Branch(condition, yes, no) => {
                let (yes, no) = (self.edge_label(yes, &mut detours), self.edge_label(no, &mut detours));
                self.branch(&self.operand(*condition), yes, no);
            }
            Terminator::Switch(subject, cases, default) => {
                let (subject, default) = (self.typed(*subject), self.edge_label(default, &mut detours));
                emit!(self, "switch {subject}, label %{default} [");
                for (key, edge) in cases {
                    let label = self.edge_label(edge, &mut detours);
                    emit!(self, "i32 {key}, label %{label}");
                }
                emit!(self, "]");
            }
            Terminator::Return(value) => {
                let result = self.plan.result_type(self.plan.program[self.id].method.signature.result);
                let value = value.map_or("void".into(), |value| format!("{result} {}", self.operand(value)));
                emit!(self, "ret {value}");
            }
            Terminator::Throw(exception, line) => {
                self.line = *line;
                self.check_null(*exception);
                self.call_prelude("void", "scalade_throw", &self.typed(*exception));
                emit!(self, "unreachable");
            }
            Terminator::Unreachable => emit!(self, "unreachable"),
        }
        for (label, edge) in detours {
            self.start(label);
            self.jump(edge);
        }
    }

    fn jump(&mut self, edge: &'plan Edge) {
        self.enter_loop(edge.target);
        self.incoming[edge.target.index()].push((self.label, &edge.args));
        emit!(self, "br label %{}", Label(edge.target.0));
    }

    /// A phi tells edges apart only by their blocks, so one of several edges passes its arguments in a block of its own.
    fn edge_label(&mut self, edge: &'plan Edge, detours: &mut Vec<(Label, &'plan Edge)>) -> Label {
        if edge.args.is_empty() {
            return Label(edge.target.0);
        }
        let label = self.new_label();
        detours.push((label, edge));
        label
    }

    fn branch(&mut self, condition: &Operand, yes: Label, no: Label) {
        emit!(self, "br i1 {condition}, label %{yes}, label %{no}");
    }

    /// Writes `if condition { yes } else { no }`, whose arms give values of one type.
    fn choose(
        &mut self,
        condition: &Operand,
        ty: Ty,
        yes: impl FnOnce(&mut Self) -> Operand,
        no: impl FnOnce(&mut Self) -> Operand,
    ) -> Operand {
        let [yes_label, no_label, join] = [(); 3].map(|()| self.new_label());
        self.branch(condition, yes_label, no_label);
        self.start(yes_label);
        let yes = (yes(self), self.label);
        emit!(self, "br label %{join}");
        self.start(no_label);
        let no = (no(self), self.label);
        emit!(self, "br label %{join}");
        self.start(join);
        compute!(self, "phi {} [{}, %{}], [{}, %{}]", llvm_type(ty), yes.0, yes.1, no.0, no.1)
    }

    fn new_label(&mut self) -> Label {
        self.labels += 1;
        Label(self.labels - 1)
    }

    fn start(&mut self, label: Label) {
        emit!(self, "{label}:");
        self.label = label;
    }

    fn temporary(&mut self) -> Operand {
        self.registers += 1;
        Operand::Register(self.registers - 1)
    }

    fn operand(&self, value: Value) -> Operand {
        self.operands[value.index()].clone()
    }

    /// A value after its type.
    fn typed(&self, value: Value) -> String {
        format!("{} {}", llvm_type(self.body.ty(value)), self.operands[value.index()])
    }

    fn is_not_null(&self, value: Value) -> bool {
        self.never_null[value.index()] || self.checked.contains(&value)
    }

    fn check_null(&mut self, value: Value) {
        if !self.is_not_null(value) {
            let operand = self.operand(value);
            let present = compute!(self, "icmp ne ptr {operand}, null");
            self.check(&present, Hook::NullPointer, "");
            self.checked.push(value);
        }
    }

    /// Goes on if the condition holds, and else calls a hook that throws.
    fn check(&mut self, condition: &Operand, hook: Hook, arguments: &str) {
        let key = (hook, self.handler, self.line);
        let failure = self.shared_failures.get(&key).copied().unwrap_or_else(|| {
            let (label, failure, fresh) = (self.label, self.new_label(), self.fresh);
            std::mem::swap(&mut self.code, &mut self.failures);
            self.start(failure);
            let symbol = &self.plan.symbols[self.plan.program.hook(hook).index()];
            self.call("void", format_args!("@{symbol}({arguments}) noreturn cold"), true);
            emit!(self, "unreachable");
            std::mem::swap(&mut self.code, &mut self.failures);
            (self.label, self.fresh) = (label, fresh);
            if arguments.is_empty() {
                self.shared_failures.insert(key, failure);
            }
            failure
        });
        let next = self.new_label();
        self.branch(condition, next, failure);
        self.start(next);
    }
}
