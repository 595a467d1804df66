//! Makes programs that end, and that are rich in what the optimiser rewrites. A method calls only lower levels.

use scalade_ir::{
    BinaryOp, BlockId, Builder, Class, CompareOp, Const, Dispatch, FieldRef, Flags, Method, MethodRef, Op, Prim,
    Signature, Slot, Terminator, Ty, Value,
};

const LEVELS: usize = 3;
const CLASSES: [&str; 3] = ["Plain", "Fixed", "Derived"];
const MODULES: [&str; 2] = ["Single$", "Loud$"];

fn apply(level: usize) -> Signature {
    Signature::new(format!("apply{level}"), &[Ty::INT, Ty::object()], Ty::object())
}

pub fn program(seed: u64) -> Vec<Class> {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut classes = scalade_ir::parse_classes(include_str!("skeleton.ir")).unwrap();
    for class in &mut classes {
        let mut add = |signature: Signature, level, write: fn(&mut Writer)| {
            let mut writer = Writer::new(random.fork(), Ty::Class(class.name), &signature, level);
            write(&mut writer);
            let result = signature.result.is_reference().then(|| writer.object());
            writer.code.terminate(Terminator::Return(result));
            class.methods.push(Method { signature, flags: Flags::empty(), body: Some(writer.code.finish()) });
        };
        if class.name == "Main$" {
            add(Signature::new("<init>", &[], Ty::Void), 0, |_| {});
            let main = Signature::new("main", &[Ty::class("java/lang/String").array_of()], Ty::Void);
            add(main, LEVELS, |writer| (0..12).for_each(|_| writer.attempt(|writer| writer.statements(2), |_| {})));
        } else if CLASSES.contains(&class.name.as_str()) || class.name == MODULES[0] {
            (0..LEVELS).for_each(|level| add(apply(level), level, |writer| writer.statements(2)));
        }
    }
    classes
}

struct Writer {
    random: fastrand::Rng,
    code: Builder,
    level: usize,
    numbers: Vec<Slot>,
    objects: Vec<Slot>,
    array: Slot,
}

impl Writer {
    fn new(random: fastrand::Rng, class: Ty, signature: &Signature, level: usize) -> Writer {
        let mut code = Builder::new(&[&[class], &*signature.params].concat());
        let numbers: Vec<Slot> = (0..2).map(|_| code.body.new_slot(Ty::INT)).collect();
        let objects: Vec<Slot> = (0..3).map(|_| code.body.new_slot(Ty::object())).collect();
        let array = code.body.new_slot(Ty::INT.array_of());
        for (param, slot) in code.body.params().to_vec().into_iter().zip([objects[0], numbers[0], objects[1]]) {
            if code.body.ty(param).element().is_none() {
                code.emit(Op::Store(slot, param));
            }
        }
        Writer { random, code, level, numbers, objects, array }
    }

    fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.random.usize(..items.len())]
    }

    fn number(&mut self) -> Value {
        match self.random.u8(..8) {
            0 | 1 => self.code.int(self.random.i32(-1..5)),
            2 => {
                let op = self.pick(&[BinaryOp::Add, BinaryOp::Sub, BinaryOp::Mul, BinaryOp::Xor, BinaryOp::Div]);
                let op = Op::Binary(op, self.number(), self.number());
                self.code.value(op)
            }
            _ => self.code.value(Op::Load(*self.random.choice(&self.numbers).unwrap())),
        }
    }

    fn new_object(&mut self, class: &str) -> Value {
        let args = vec![self.number(), self.object()];
        self.code.value(Op::New(MethodRef::new(class, "<init>", &[Ty::INT, Ty::object()], Ty::Void), args))
    }

    fn object(&mut self) -> Value {
        let class = self.pick(&CLASSES);
        let op = match self.random.u8(..12) {
            0..3 => return self.new_object(class),
            3 | 4 => Op::Box(self.number()),
            5 => Op::Module(self.pick(&MODULES).into()),
            _ => Op::Load(*self.random.choice(&self.objects).unwrap()),
        };
        self.code.value(op)
    }

    fn print(&mut self, number: Value) -> Value {
        let probe = self.code.value(Op::Module("scalade/runtime/Probe$".into()));
        let print = MethodRef::new("scalade/runtime/Probe$", "print", &[Ty::INT], Ty::INT);
        self.code.value(Op::Call(Dispatch::Virtual, print, vec![probe, number]))
    }

    fn assign(&mut self, value: Value) {
        let is_number = self.code.body.ty(value) == Ty::INT;
        let slot = *self.random.choice(if is_number { &self.numbers } else { &self.objects }).unwrap();
        self.code.emit(Op::Store(slot, value));
        if is_number && self.random.bool() {
            self.print(value);
        }
    }

    fn continue_in(&mut self, block: BlockId) {
        self.code.jump(block, Vec::new());
        self.code.current = block;
    }

    fn either(&mut self, condition: Op, yes: impl FnOnce(&mut Self), no: impl FnOnce(&mut Self)) {
        let condition = self.code.value(condition);
        let [first, second, join] = [(); 3].map(|()| self.code.new_block(&[]));
        self.code.branch(condition, first, second);
        self.code.current = first;
        yes(self);
        self.code.jump(join, Vec::new());
        self.code.current = second;
        no(self);
        self.continue_in(join);
    }

    fn attempt(&mut self, protected: impl FnOnce(&mut Self), recover: impl FnOnce(&mut Self)) {
        let (handler, join) = (self.code.new_block(&[Ty::class("java/lang/Throwable")]), self.code.new_block(&[]));
        let outer = self.code.handler.replace(handler);
        let start = self.code.new_block(&[]);
        self.continue_in(start);
        protected(self);
        self.code.jump(join, Vec::new());
        (self.code.handler, self.code.current) = (outer, handler);
        let exception = self.code.param(handler, 0);
        let code = self.code.value(Op::GetField(FieldRef::new("java/lang/Throwable", "code", Ty::INT), exception));
        self.print(code);
        self.with_instance(exception, "Signal", |writer, signal| writer.read("Signal", "value", Ty::object(), signal));
        recover(self);
        self.continue_in(join);
    }

    /// Mostly tests before it casts.
    fn with_instance(&mut self, object: Value, class: &str, then: impl FnOnce(&mut Self, Value)) {
        let cast = |writer: &mut Self| {
            let cast = writer.code.value(Op::Cast(Ty::class(class), object));
            then(writer, cast);
        };
        if class != "Signal" && self.random.u8(..12) == 0 {
            cast(self)
        } else {
            self.either(Op::IsInstance(Ty::class(class), object), cast, |_| {})
        }
    }

    fn read(&mut self, class: &str, name: &str, ty: Ty, object: Value) {
        let value = self.code.value(Op::GetField(FieldRef::new(class, name, ty), object));
        self.assign(value);
    }

    /// Counts up or down, and tests first or last.
    fn repeat(&mut self, rounds: i32, inside: impl FnOnce(&mut Self, Value)) {
        let (step, low) = (self.pick(&[1, 1, 2, -1]), self.random.i32(0..2));
        let (from, to) = if step > 0 { (low, low + rounds) } else { (low + rounds, low) };
        let op = self.pick(if step > 0 { &[CompareOp::Lt, CompareOp::Le] } else { &[CompareOp::Gt, CompareOp::Ge] });
        let [from, to, step] = [from, to, step].map(|number| self.code.int(number));
        let (to, tests_first) = (self.print(to), self.random.bool());
        let [head, body, exit] = [&[Ty::INT][..], &[], &[]].map(|params| self.code.new_block(params));
        let counter = self.code.param(head, 0);
        self.code.jump(head, vec![from]);
        self.code.current = head;
        let test = |writer: &mut Self, value| {
            let goes_on = writer.code.value(Op::Compare(op, value, to));
            writer.code.branch(goes_on, body, exit);
            writer.code.current = body;
        };
        let next = self.code.value(Op::Binary(BinaryOp::Add, counter, step));
        if tests_first {
            test(self, counter);
            inside(self, counter);
        } else {
            inside(self, counter);
            let tested = self.pick(&[counter, next]);
            test(self, tested);
        }
        self.code.jump(head, vec![next]);
        self.code.current = exit;
    }

    fn array_loop(&mut self) {
        if self.random.u8(..4) > 0 {
            let length = self.code.int(self.random.i32(3..8));
            let array = self.code.value(Op::NewArray(Ty::INT, length));
            self.code.emit(Op::Store(self.array, array));
        }
        self.repeat(3, |writer, counter| {
            let (op, offset) = (writer.pick(&[BinaryOp::Add, BinaryOp::Sub]), writer.number());
            let op = writer.pick(&[(op, counter, offset), (op, offset, counter)]);
            let index = writer.code.value(Op::Binary(op.0, op.1, op.2));
            let array = writer.code.value(Op::Load(writer.array));
            writer.code.emit(Op::ArraySet(array, index, counter));
            let element = writer.code.value(Op::ArrayGet(array, counter));
            writer.code.emit(Op::Store(writer.numbers[1], element));
        });
    }

    fn leave(&mut self) {
        let terminator = match self.random.bool() && self.level < LEVELS {
            true => Terminator::Return(Some(self.object())),
            false => Terminator::Throw(self.new_object("Signal"), 0),
        };
        self.code.terminate(terminator);
        self.code.current = self.code.new_block(&[]);
    }

    fn condition(&mut self) -> Op {
        match self.random.u8(..4) {
            0 => Op::Compare(CompareOp::Eq, self.object(), self.object()),
            1 => Op::Compare(CompareOp::Ne, self.object(), self.code.value(Op::Const(Const::Null))),
            _ => Op::Compare(CompareOp::Lt, self.number(), self.number()),
        }
    }

    fn statements(&mut self, depth: u8) {
        (0..self.random.u8(1..5)).for_each(|_| self.statement(depth));
    }

    fn statement(&mut self, depth: u8) {
        let object = self.object();
        let inner = |writer: &mut Self| writer.statements(depth - 1);
        match self.random.u8(..if depth == 0 { 12 } else { 18 }) {
            0..3 => self.assign(object),
            3 => self.with_instance(object, "java/lang/Integer", |writer, boxed| {
                let number = writer.code.value(Op::Unbox(Prim::Int, boxed));
                writer.assign(number);
            }),
            4..7 => {
                let (class, name, ty) = self.pick(&[
                    ("Base", "number", Ty::INT),
                    ("Base", "other", Ty::object()),
                    ("Fixed", "size", Ty::INT),
                    ("Fixed", "held", Ty::object()),
                    ("Single$", "size", Ty::INT),
                ]);
                self.with_instance(object, class, |writer, object| writer.read(class, name, ty, object));
            }
            7 => self.with_instance(object, "Base", |writer, base| {
                let (name, ty, value) = match writer.random.bool() {
                    true => ("number", Ty::INT, writer.number()),
                    false => ("other", Ty::object(), writer.object()),
                };
                writer.code.emit(Op::SetField(FieldRef::new("Base", name, ty), base, value));
            }),
            8..11 if self.level > 0 => self.with_instance(object, "Base", |writer, receiver| {
                let method = MethodRef { class: "Base".into(), signature: apply(writer.random.usize(..writer.level)) };
                let args = vec![receiver, writer.number(), writer.object()];
                let result = writer.code.value(Op::Call(Dispatch::Virtual, method, args));
                writer.assign(result);
            }),
            8..11 => {
                let number = self.number();
                self.assign(number);
            }
            11 => {
                let condition = self.condition();
                self.either(condition, Self::leave, |_| {});
            }
            12 | 13 => {
                let condition = self.condition();
                self.either(condition, inner, inner);
            }
            14 | 15 => self.repeat(2, |writer, _| inner(writer)),
            16 => self.attempt(inner, inner),
            _ => self.array_loop(),
        }
    }
}
