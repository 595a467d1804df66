//! Runs the part of the IR that generated programs use.

use rustc_hash::FxHashMap;
use scalade_ir::{BinaryOp, BlockId, Body, Checks, CompareOp, Const, Dispatch, FieldRef, Inst, Op, Terminator, Ty};
use scalade_link::{ClassId, FunctionId, Hook, Program};

#[derive(Clone, Copy, PartialEq, Debug)]
enum Data {
    Number(i64),
    Null,
    /// Equal boxes count as identical, since their identity is left open.
    Boxed(i64),
    Object(usize),
    Array(usize),
}

impl Data {
    fn zero(ty: Ty) -> Data {
        if ty.is_reference() { Data::Null } else { Data::Number(0) }
    }

    fn number(self) -> i64 {
        let (Data::Number(number) | Data::Boxed(number)) = self else { panic!("{self:?} is not a number") };
        number
    }
}

/// The error is an exception.
type Outcome = Result<Data, Data>;

struct Machine<'a> {
    program: &'a Program,
    objects: Vec<(ClassId, FxHashMap<FieldRef, Data>)>,
    arrays: Vec<Vec<Data>>,
    /// Each module's object, and whether its initialiser has started.
    modules: FxHashMap<ClassId, (Data, bool)>,
    output: Vec<i64>,
}

pub fn run(program: &Program) -> Vec<i64> {
    let mut machine = Machine { program, objects: vec![], arrays: vec![], modules: Default::default(), output: vec![] };
    machine.call(program.hook(Hook::Main), Vec::new()).unwrap();
    machine.output
}

impl Machine<'_> {
    fn call(&mut self, function: FunctionId, mut args: Vec<Data>) -> Outcome {
        let function = &self.program[function];
        let Some(body) = &function.body else {
            self.output.push(args[0].number());
            return Ok(args[0]);
        };
        let mut values = vec![Data::Null; body.values.len()];
        let mut slots: Vec<Data> = body.slots.iter().map(|&ty| Data::zero(ty)).collect();
        let mut id = BlockId::ENTRY;
        loop {
            let block = &body[id];
            block.params.iter().zip(&args).for_each(|(param, &arg)| values[param.index()] = arg);
            let finished = block.insts.iter().try_for_each(|inst| {
                let result = self.inst(body, inst, &values, &mut slots)?;
                inst.result.into_iter().for_each(|value| values[value.index()] = result);
                Ok(())
            });
            let subject = block.terminator.subject().map_or(Data::Null, |value| values[value.index()]);
            let edge = finished.and_then(|()| match &block.terminator {
                Terminator::Jump(edge) => Ok(Some(edge)),
                Terminator::Return(_) => Ok(None),
                Terminator::Throw(..) if subject == Data::Null => self.fail(Hook::NullPointer).map(|_| None),
                Terminator::Throw(..) => Err(subject),
                Terminator::Unreachable => panic!("{id} of {} was thought unreachable:\n{body}", function.method),
                other => Ok(other.edge_for(subject.number() as i32)),
            });
            (id, args) = match edge {
                Ok(None) => return Ok(subject),
                Ok(Some(edge)) => (edge.target, edge.args.iter().map(|arg| values[arg.index()]).collect()),
                Err(exception) => (block.handler.ok_or(exception)?, vec![exception]),
            };
        }
    }

    fn fail(&mut self, hook: Hook) -> Outcome {
        self.call(self.program.hook(hook), vec![Data::Null; 2])
    }

    fn check(&mut self, inst: &Inst, check: Checks, holds: bool, hook: Hook) -> Outcome {
        assert!(holds || !inst.proven.contains(check), "{check:?} fails in {}", inst.op);
        if holds { Ok(Data::Null) } else { self.fail(hook) }
    }

    fn class(&self, data: Data) -> ClassId {
        match data {
            Data::Object(object) => self.objects[object].0,
            Data::Boxed(_) => self.program.class_id("java/lang/Integer".into()),
            _ => ClassId::OBJECT,
        }
    }

    fn is_instance(&self, data: Data, ty: Ty) -> bool {
        match ty {
            Ty::Class(name) => {
                data != Data::Null && self.program.is_subclass(self.class(data), self.program.class_id(name))
            }
            _ => matches!(data, Data::Array(_)),
        }
    }

    fn allocate(&mut self, class: ClassId) -> Data {
        self.objects.push((class, FxHashMap::default()));
        Data::Object(self.objects.len() - 1)
    }

    fn module(&mut self, class: ClassId, is_proven: bool) -> Outcome {
        let (object, started) = self.modules.get(&class).copied().unwrap_or_else(|| (self.allocate(class), false));
        self.modules.insert(class, (object, started || !is_proven));
        if !started && !is_proven {
            self.call(self.program[class].initialiser.unwrap(), vec![object])?;
        }
        Ok(object)
    }

    fn inst(&mut self, body: &Body, inst: &Inst, values: &[Data], slots: &mut [Data]) -> Outcome {
        let mut operands = Vec::new();
        inst.op.for_each_operand(|value| operands.push(values[value.index()]));
        let first = operands.first().copied().unwrap_or(Data::Null);
        if (Inst { proven: Checks::empty(), ..inst.clone() }).checks(&body.values).contains(Checks::NULL) {
            self.check(inst, Checks::NULL, first != Data::Null, Hook::NullPointer)?;
        }
        let ty = inst.result.map_or(Ty::Void, |result| body.ty(result));
        let wrap = |number: i64| Data::Number(if ty == Ty::INT { (number as i32).into() } else { number });
        Ok(match (&inst.op, first) {
            (&Op::Const(Const::Int(number)), _) => Data::Number(number.into()),
            (&Op::Const(Const::Long(number)), _) => Data::Number(number),
            (Op::Const(Const::Null) | Op::NullCheck(_), _) => Data::Null,
            (&Op::Binary(op, ..), Data::Number(a)) => wrap(self.binary(inst, op, a, operands[1].number())?),
            (&Op::Compare(op, ..), _) => Data::Number(compare(op, first, operands[1]).into()),
            (Op::Convert(..), _) => wrap(first.number()),
            (Op::Box(_), _) => Data::Boxed(first.number()),
            (Op::Unbox(..), Data::Null) => {
                assert!(!inst.proven.contains(Checks::NULL));
                Data::Number(0)
            }
            (Op::Unbox(..), _) => {
                self.check(inst, Checks::TYPE, matches!(first, Data::Boxed(_)), Hook::ClassCast)?;
                Data::Number(first.number())
            }
            (Op::IsInstance(..) | Op::Cast(..), Data::Null) if inst.proven.contains(Checks::NULL) => {
                panic!("{} meets null", inst.op)
            }
            (&Op::IsInstance(ty, _), _) => Data::Number(self.is_instance(first, ty).into()),
            (&Op::Cast(ty, _), _) => {
                self.check(inst, Checks::TYPE, first == Data::Null || self.is_instance(first, ty), Hook::ClassCast)?;
                first
            }
            (&Op::Alloc(class), _) => self.allocate(self.program.class_id(class)),
            (&Op::Module(class), _) => {
                self.module(self.program.class_id(class), inst.proven.contains(Checks::INITIALISED))?
            }
            (Op::Call(Dispatch::Virtual, method, _), _) => {
                self.call(self.program[self.class(first)].dispatch[&method.signature], operands)?
            }
            (Op::Call(_, method, _), _) => self.call(self.program.function_id(method), operands)?,
            (&Op::GetField(field, _) | &Op::SetField(field, ..), Data::Object(object)) => {
                assert!(self.is_instance(first, Ty::Class(field.class)), "the object has no {field}");
                update(self.objects[object].1.entry(field).or_insert(Data::zero(field.ty)), operands.get(1))
            }
            (&Op::NewArray(element, _), Data::Number(length)) => {
                self.arrays.push(vec![Data::zero(element); length as usize]);
                Data::Array(self.arrays.len() - 1)
            }
            (Op::ArrayLength(_), Data::Array(array)) => Data::Number(self.arrays[array].len() as i64),
            (Op::ArrayGet(..) | Op::ArraySet(..), Data::Array(array)) => {
                let index = operands[1].number() as usize;
                self.check(inst, Checks::BOUNDS, index < self.arrays[array].len(), Hook::IndexOutOfBounds)?;
                update(&mut self.arrays[array][index], operands.get(2))
            }
            (Op::Load(slot) | Op::Store(slot, _), _) => update(&mut slots[slot.index()], operands.first()),
            (op, _) => panic!("cannot run {op} on {operands:?}"),
        })
    }

    fn binary(&mut self, inst: &Inst, op: BinaryOp, a: i64, b: i64) -> Result<i64, Data> {
        Ok(match op {
            BinaryOp::Add => a + b,
            BinaryOp::Sub => a - b,
            BinaryOp::Mul => a * b,
            BinaryOp::Div => self.check(inst, Checks::DIVISOR, b != 0, Hook::DivisionByZero).map(|_| a / b)?,
            BinaryOp::Xor => a ^ b,
            other => panic!("cannot run {other:?}"),
        })
    }
}

fn update(cell: &mut Data, new: Option<&Data>) -> Data {
    *cell = *new.unwrap_or(cell);
    *cell
}

fn compare(op: CompareOp, a: Data, b: Data) -> bool {
    match op {
        CompareOp::Eq => a == b,
        CompareOp::Ne => a != b,
        CompareOp::Lt => a.number() < b.number(),
        CompareOp::Le => a.number() <= b.number(),
        CompareOp::Gt => a.number() > b.number(),
        CompareOp::Ge => a.number() >= b.number(),
    }
}
