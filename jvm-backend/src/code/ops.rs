//! Instructions other than calls.

use super::Emitter;
use super::frames::Item;
use super::opcode::*;
use super::trees::Place;
use crate::pool::LIMIT;
use crate::{module, support};
use scalade_ir::{BinaryOp, Const, FieldRef, Inst, MethodRef, Op, Prim, Signature, Ty, Value};

const STRING: &str = "java/lang/String";
const BUILDER: &str = "java/lang/StringBuilder";

impl Emitter<'_, '_> {
    pub(super) fn push(&mut self, value: Value) {
        match self.trees.place(value) {
            Place::Constant(constant) => self.constant(constant),
            Place::Stack(inst) => self.inst(inst),
            Place::Local | Place::Unused => self.asm.load(self.locals.of(value), self.body.ty(value)),
        }
    }

    pub(super) fn push_as(&mut self, value: Value, expected: Ty) {
        self.push(value);
        // The verifier loads both classes to compare them, even for code that never runs, but takes a cast on trust.
        if let (Item::Value(Ty::Class(found)), Ty::Class(wanted)) = (self.asm.top(), expected)
            && matches!(self.trees.tree(value), Some(Inst { op: Op::New(..) | Op::Module(_), .. }))
            && ![found, self.context.hierarchy.object].contains(&wanted)
            && !self.context.hierarchy.get(wanted).is_interface()
        {
            self.cast(expected);
        }
        self.coerce(expected);
    }

    /// Casts the top of the stack where the verifier knows less than the IR, as for a trait that extends a class.
    pub(super) fn coerce(&mut self, expected: Ty) {
        if matches!(self.asm.top(), Item::Value(found) if !self.context.hierarchy.is_assignable(found, expected)) {
            self.cast(expected);
        }
    }

    fn cast(&mut self, ty: Ty) {
        if ty == Ty::Null {
            self.asm.pop();
            return self.constant(&Const::Null);
        }
        self.asm.op_with(CHECKCAST, self.context.pool.class(ty), 1, ty);
    }

    /// Pushes an instruction's operands, and makes the code that follows belong to its line.
    pub(super) fn operands(&mut self, inst: &Inst, operands: impl IntoIterator<Item = (Value, Ty)>) {
        operands.into_iter().for_each(|(value, ty)| self.push_as(value, ty));
        self.asm.line(inst.line);
    }

    /// An instruction whose operands need no cast.
    fn simple(&mut self, inst: &Inst, opcode: u8, operands: &[Value], result: Ty) {
        let body = self.body;
        self.operands(inst, operands.iter().map(|&value| (value, body.ty(value))));
        self.asm.op(&[opcode], operands.len(), result);
    }

    pub(super) fn inst(&mut self, inst: &Inst) {
        let body = self.body;
        let element = |array: Value| body.ty(array).element().expect("an array operand has an array type");
        let object = Ty::Class(self.context.hierarchy.object);
        self.asm.line(inst.line);
        match inst.op {
            Op::Const(ref constant) => self.constant(constant),
            Op::Neg(a) => self.simple(inst, INEG + variant(body.ty(a)), &[a], body.ty(a)),
            Op::Binary(op, a, b) => self.simple(inst, binary_opcode(op) + variant(body.ty(a)), &[a, b], body.ty(a)),
            Op::Compare(op, a, b) => {
                let (no, end, before) = (self.asm.new_label(), self.asm.new_label(), self.asm.frame.clone());
                self.compare_and_jump(op, a, b, false, no);
                self.constant(&Const::Int(1));
                self.asm.goto(end);
                self.asm.bind(no, before);
                self.constant(&Const::Int(0));
                self.asm.bind(end, self.asm.frame.clone());
            }
            Op::Convert(to, a) => {
                self.push(a);
                self.convert(body.ty(a), to);
            }
            Op::Box(a) => {
                let Ty::Prim(prim) = body.ty(a) else { unreachable!("only primitives are boxed") };
                let class = prim.box_class();
                self.push(a);
                self.invoke(INVOKESTATIC, &MethodRef::new(class, "valueOf", &[body.ty(a)], Ty::Class(class)));
            }
            Op::Unbox(prim, a) => {
                self.operands(inst, [(a, object)]);
                self.invoke(INVOKESTATIC, &support::unbox_method(prim));
            }
            Op::IsInstance(Ty::Null, a) => {
                self.push(a);
                self.asm.pop();
                self.constant(&Const::Int(0));
            }
            Op::IsInstance(ty, a) => {
                self.push(a);
                self.asm.op_with(INSTANCEOF, self.context.pool.class(ty), 1, Ty::BOOL);
            }
            Op::Cast(ty, a) => {
                self.operands(inst, [(a, object)]);
                if !matches!(self.asm.top(), Item::Value(found) if self.context.hierarchy.is_subclass(found, ty)) {
                    self.cast(ty);
                }
            }
            Op::New(ref constructor, ref args) => self.construct(inst, constructor, args),
            Op::Alloc(_) => unreachable!("only the native pipeline allocates without a constructor"),
            Op::Module(class) => self.field(GETSTATIC, module::instance_field(class), 0),
            Op::Call(dispatch, ref method, ref args) => self.call(inst, dispatch, method, args),
            Op::GetField(field, owner) => {
                self.operands(inst, [(owner, Ty::Class(field.class))]);
                self.field(GETFIELD, field, 1);
            }
            Op::SetField(field, owner, value) => {
                self.operands(inst, [(owner, Ty::Class(field.class)), (value, field.ty)]);
                self.field(PUTFIELD, field, 2);
            }
            Op::GetStatic(field) => self.field(GETSTATIC, field, 0),
            Op::SetStatic(field, value) => {
                self.operands(inst, [(value, field.ty)]);
                self.field(PUTSTATIC, field, 1);
            }
            Op::NewArray(element, length) => {
                self.operands(inst, [(length, Ty::INT)]);
                match element {
                    Ty::Prim(prim) => self.asm.op(&[NEWARRAY, array_code(prim)], 1, element.array_of()),
                    _ => self.asm.op_with(ANEWARRAY, self.context.pool.class(element), 1, element.array_of()),
                }
            }
            Op::ArrayLength(array) => self.simple(inst, ARRAYLENGTH, &[array], Ty::INT),
            Op::ArrayGet(array, index) => {
                self.simple(inst, IALOAD + element_variant(element(array)), &[array, index], element(array))
            }
            Op::ArraySet(array, index, value) => {
                self.simple(inst, IASTORE + element_variant(element(array)), &[array, index, value], Ty::Void)
            }
            Op::ArrayClone(array) => {
                self.operands(inst, [(array, body.ty(array))]);
                let clone = self.context.pool.method(body.ty(array), false, &Signature::new("clone", &[], object));
                self.asm.op_with(INVOKEVIRTUAL, clone, 1, object);
                self.cast(body.ty(array));
            }
            Op::Concat(ref parts) => self.concat(inst, parts),
            Op::NullCheck(a) => {
                self.operands(inst, [(a, object)]);
                self.invoke(INVOKESTATIC, &MethodRef::new("java/util/Objects", "requireNonNull", &[object], object));
                self.asm.pop();
            }
            Op::MonitorEnter(a) => self.simple(inst, MONITORENTER, &[a], Ty::Void),
            Op::MonitorExit(a) => self.simple(inst, MONITOREXIT, &[a], Ty::Void),
            Op::Load(slot) => self.asm.load(self.locals.of_slots[slot.index()], body.slots[slot.index()]),
            Op::Store(slot, value) => {
                self.push_as(value, body.slots[slot.index()]);
                self.asm.store(self.locals.of_slots[slot.index()], body.slots[slot.index()]);
            }
        }
    }

    fn field(&mut self, opcode: u8, field: FieldRef, inputs: usize) {
        let result = if matches!(opcode, GETFIELD | GETSTATIC) { field.ty } else { Ty::Void };
        self.asm.op_with(opcode, self.context.pool.field(field), inputs, result);
    }

    fn convert(&mut self, from: Ty, to: Prim) {
        let (source, target) = (variant(from), variant(Ty::Prim(to)));
        if source != target {
            // Each source has one conversion to each of the three other types.
            self.asm.op(&[I2L + source * 3 + target - u8::from(target > source)], 1, Ty::Prim(to));
        }
        match to {
            _ if from == Ty::Prim(to) => {}
            Prim::Byte => self.asm.op(&[I2B], 1, Ty::INT),
            Prim::Char => self.asm.op(&[I2C], 1, Ty::INT),
            Prim::Short => self.asm.op(&[I2S], 1, Ty::INT),
            _ => {}
        }
    }

    /// Uses a `StringBuilder`, since linking `invokedynamic` takes tens of milliseconds at start-up.
    fn concat(&mut self, inst: &Inst, parts: &[Value]) {
        let string = Ty::class(STRING);
        self.construct(inst, &MethodRef::new(BUILDER, "<init>", &[], Ty::Void), &[]);
        for &part in parts {
            let ty = match self.body.ty(part) {
                Ty::Prim(Prim::Byte | Prim::Short) => Ty::INT,
                ty if ty == string || !ty.is_reference() => ty,
                _ => Ty::object(),
            };
            self.operands(inst, [(part, ty)]);
            self.invoke(INVOKEVIRTUAL, &MethodRef::new(BUILDER, "append", &[ty], Ty::class(BUILDER)));
        }
        self.invoke(INVOKEVIRTUAL, &MethodRef::new(BUILDER, "toString", &[], string));
    }

    pub(super) fn constant(&mut self, constant: &Const) {
        let (ty, pool) = (constant.ty(), &mut self.context.pool);
        let index = match *constant {
            Const::Null => return self.asm.op(&[ACONST_NULL], 0, ty),
            Const::Int(number @ -1..=5) => return self.asm.op(&[ICONST_0.wrapping_add(number as u8)], 0, ty),
            Const::Int(number @ -0x80..0x80) => return self.asm.op(&[BIPUSH, number as u8], 0, ty),
            Const::Int(number @ -0x8000..0x8000) => return self.asm.op_with(SIPUSH, number as u16, 0, ty),
            Const::Int(number) => pool.int(number),
            Const::Long(number @ 0..=1) => return self.asm.op(&[LCONST_0 + number as u8], 0, ty),
            Const::Long(number) => return self.asm.op_with(LDC2_W, pool.long(number), 0, ty),
            Const::Float(bits) => match [0f32, 1.0, 2.0].iter().position(|small| small.to_bits() == bits) {
                Some(small) => return self.asm.op(&[FCONST_0 + small as u8], 0, ty),
                None => pool.float(bits),
            },
            Const::Double(bits) => match [0f64, 1.0].iter().position(|small| small.to_bits() == bits) {
                Some(small) => return self.asm.op(&[DCONST_0 + small as u8], 0, ty),
                None => return self.asm.op_with(LDC2_W, pool.double(bits), 0, ty),
            },
            Const::String(ref units) if units.len() > SAFE_TEXT_LENGTH => return self.long_string(units),
            Const::String(ref units) => pool.string(units),
            Const::Class(Ty::Void) => return self.field(GETSTATIC, FieldRef::new("java/lang/Void", "TYPE", ty), 0),
            Const::Class(Ty::Prim(prim)) => {
                return self.field(GETSTATIC, FieldRef::new(prim.box_class(), "TYPE", ty), 0);
            }
            Const::Class(Ty::Null) => pool.class(Ty::object()),
            Const::Class(class) => pool.class(class),
        };
        match u8::try_from(index) {
            Ok(index) => self.asm.op(&[LDC, index], 0, ty),
            Err(_) => self.asm.op_with(LDC_W, index, 0, ty),
        }
    }

    fn long_string(&mut self, units: &[u16]) {
        let string = Ty::class(STRING);
        for (index, piece) in units.chunks(SAFE_TEXT_LENGTH).enumerate() {
            self.constant(&Const::String(piece.into()));
            if index > 0 {
                self.invoke(INVOKEVIRTUAL, &MethodRef::new(STRING, "concat", &[string], string));
            }
        }
        self.invoke(INVOKEVIRTUAL, &MethodRef::new(STRING, "intern", &[], string));
    }
}

/// A UTF-16 unit takes up to three bytes in the constant pool.
const SAFE_TEXT_LENGTH: usize = LIMIT / 3;

fn binary_opcode(op: BinaryOp) -> u8 {
    match op {
        BinaryOp::Add => IADD,
        BinaryOp::Sub => ISUB,
        BinaryOp::Mul => IMUL,
        BinaryOp::Div => IDIV,
        BinaryOp::Rem => IREM,
        BinaryOp::And => IAND,
        BinaryOp::Or => IOR,
        BinaryOp::Xor => IXOR,
        BinaryOp::Shl => ISHL,
        BinaryOp::Shr => ISHR,
        BinaryOp::UShr => IUSHR,
    }
}

fn array_code(element: Prim) -> u8 {
    match element {
        Prim::Bool => 4,
        Prim::Char => 5,
        Prim::Float => 6,
        Prim::Double => 7,
        Prim::Byte => 8,
        Prim::Short => 9,
        Prim::Int => 10,
        Prim::Long => 11,
    }
}
