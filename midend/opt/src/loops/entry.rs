//! Emits the tests that choose a loop's unchecked version. They compute in `Long`s, so that they cannot overflow.

use super::counted::{Access, CountedLoop, Counter};
use scalade_ir::{BinaryOp, Block, BlockId, Body, CompareOp, Const, Edge, Inst, Op, Prim, Terminator, Ty, Value};

pub struct Tests {
    /// Enters the loop when all the tests have passed.
    pub passed: BlockId,
    /// Values of the loop, each with its equal that the tests computed. The unchecked loop must use those, since
    /// another thread could change what they were read from.
    pub hoisted: Vec<(Value, Value)>,
}

pub struct TestWriter<'a> {
    body: &'a mut Body,
    counted: &'a CountedLoop,
    tests: Tests,
    checked_loop: Edge,
}

impl TestWriter<'_> {
    pub fn emit(body: &mut Body, counted: &CountedLoop, start: BlockId, enter: Edge) -> Tests {
        let Counter { position, step, offset, bound, slack } = counted.counter;
        let first = enter.args[position];
        let fallback = body.add_block(Block { terminator: Terminator::Jump(enter), ..Block::default() });
        let tests = Tests { passed: start, hoisted: Vec::new() };
        let mut code = TestWriter { body, counted, tests, checked_loop: Edge::to(fallback) };

        let (first, bound) = (code.long(first), code.long(bound));
        let last_passing = code.add(bound, slack - offset);
        let last = code.add(last_passing, step);
        // Neither the counter nor what is tested may wrap. The usual loops stop at the bound, which is an `Int`.
        let risks = [
            (first, offset, offset != 0),
            (last, offset, slack + step != 0),
            (last, 0, (slack + step - offset) * step > 0),
        ];
        for (value, offset, _) in risks.into_iter().filter(|&(.., is_real)| is_real) {
            let wide = code.add(value, offset);
            let narrow = code.push(Op::Convert(Prim::Int, wide));
            let back = code.long(narrow);
            code.require(CompareOp::Eq, wide, back);
        }
        for access in &counted.accesses {
            code.access(access, first);
            if access.index.scale != 0 {
                code.access(access, if access.follows_test { last_passing } else { last });
            }
        }
        code.tests
    }

    fn push(&mut self, op: Op) -> Value {
        let result = self.body.new_value(op.result_ty(self.body));
        let mut inst = Inst::new(Some(result), op, 0);
        inst.proven = inst.checks(&self.body.values);
        self.body[self.tests.passed].insts.push(inst);
        result
    }

    fn add(&mut self, value: Value, constant: i64) -> Value {
        let constant = self.push(Op::Const(Const::Long(constant)));
        self.push(Op::Binary(BinaryOp::Add, value, constant))
    }

    fn long(&mut self, value: Value) -> Value {
        let value = self.hoist(value);
        self.push(Op::Convert(Prim::Long, value))
    }

    fn require(&mut self, op: CompareOp, a: Value, b: Value) {
        self.require_that(Op::Compare(op, a, b));
    }

    fn require_that(&mut self, test: Op) {
        let (holds, block) = (self.push(test), self.tests.passed);
        self.tests.passed = self.body.split_block(block, self.body[block].insts.len());
        self.body[block].terminator = Terminator::Branch(holds, Edge::to(self.tests.passed), self.checked_loop.clone());
    }

    fn require_object(&mut self, value: Value) {
        let null = self.push(Op::Const(Const::Null));
        self.require(CompareOp::Ne, value, null);
    }

    fn require_element(&mut self, array: Value, index: Value) {
        self.require_object(array);
        let (zero, length) = (self.push(Op::Const(Const::Long(0))), self.push(Op::ArrayLength(array)));
        let length = self.long(length);
        self.require(CompareOp::Ge, index, zero);
        self.require(CompareOp::Lt, index, length);
    }

    fn access(&mut self, Access { array, index, .. }: &Access, counter: Value) {
        let scale = self.push(Op::Const(Const::Long(index.scale)));
        let scaled = self.push(Op::Binary(BinaryOp::Mul, counter, scale));
        let mut sum = self.add(scaled, index.constant);
        for &(term, is_subtracted) in &index.terms {
            let term = self.long(term);
            sum = self.push(Op::Binary(if is_subtracted { BinaryOp::Sub } else { BinaryOp::Add }, sum, term));
        }
        let array = self.hoist(*array);
        self.require_element(array, sum);
    }

    /// Computes before the loop a value that it does not change.
    fn hoist(&mut self, value: Value) -> Value {
        let Some(inst) = self.counted.invariants.get(&value) else { return value };
        if let Some(&(_, early)) = self.tests.hoisted.iter().find(|&&(original, _)| original == value) {
            return early;
        }
        let mut op = inst.op.clone();
        op.for_each_operand_mut(|operand| *operand = self.hoist(*operand));
        // What was proven in the loop may rest on a test there.
        match op {
            Op::ArrayLength(object) => self.require_object(object),
            Op::GetField(field, object) => self.require_that(Op::IsInstance(Ty::Class(field.class), object)),
            Op::ArrayGet(array, index) => {
                let index = self.long(index);
                self.require_element(array, index);
            }
            _ => {}
        }
        let early = self.push(op);
        self.body.values[early.index()] = self.body.ty(value);
        self.tests.hoisted.push((value, early));
        early
    }
}
