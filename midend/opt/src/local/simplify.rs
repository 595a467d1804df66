//! Puts facts to use: folds constants, branches and type tests, makes calls direct, proves checks, cancels `box`
//! against `unbox`, and reads an immutable field only once, or not at all where its store is in sight.
//!
//! ```text
//! c = alloc Closure; setfield c.n, n       c = alloc Closure; setfield c.n, n
//! b = box i                                b = box i
//! call virtual Function1.apply(c, b)   =>  call direct Closure.apply(c, b) !(null)
//! add (getfield c.n), (unbox b)            add n, i
//! ```
//! All constants move to the start of the entry.

use crate::analysis::classes::{Member, conforms};
use crate::analysis::fact::Fact;
use crate::analysis::fold;
use crate::analysis::infer::{Facts, Walk, infer};
use crate::analysis::shape::is_constant;
use crate::analysis::world::World;
use rustc_hash::FxHashMap;
use scalade_ir::cfg::{Dominators, Point};
use scalade_ir::{
    BinaryOp, BlockId, Body, Checks, ClassKind, CompareOp, Const, Dispatch, Inst, Op, Substitution, Terminator, Ty,
    Value, clean_up,
};
use scalade_link::box_field;

/// Simplifies until nothing changes, and returns the facts of the body as it then is.
pub fn simplify(world: &mut World, body: &mut Body, params: &[Fact]) -> Facts {
    /// Each round only shrinks the body, so this is no more than a guard.
    const MAX_ROUNDS: usize = 16;
    for round in 0.. {
        let walk = Walk::new(body);
        let facts = infer(world, body, &walk, params);
        if round == MAX_ROUNDS || !Simplifier::run(world, body, &walk.dominators, &facts) {
            return facts;
        }
        clean_up(body);
    }
    unreachable!("the last round returns")
}

struct Simplifier<'a, 'p> {
    world: &'a mut World<'p>,
    body: &'a mut Body,
    dominators: &'a Dominators,
    uses: Vec<u32>,
    replaced: Substitution,
    /// The constants that the entry lacks.
    new_constants: Vec<Inst>,
    constants: FxHashMap<(Op, Ty), Value>,
    /// The values that these operations would give, each with the point from which that is so.
    available: FxHashMap<Op, Vec<(Point, Value)>>,
    /// Whether an instruction was added, removed, or left without a use.
    changed: bool,
}

/// What becomes of an instruction.
enum Outcome {
    Keep,
    Remove,
    /// It goes, and this stands for its result.
    Same(Value),
}

impl<'a, 'p> Simplifier<'a, 'p> {
    fn run(world: &'a mut World<'p>, body: &'a mut Body, dominators: &'a Dominators, facts: &Facts) -> bool {
        let mut simplifier = Simplifier {
            world,
            uses: body.use_counts(),
            body,
            dominators,
            replaced: Substitution::default(),
            new_constants: Vec::new(),
            constants: FxHashMap::default(),
            available: FxHashMap::default(),
            changed: false,
        };
        simplifier.adopt_constants();
        for &block in &dominators.order {
            simplifier.block(block, facts);
        }
        let Simplifier { body, replaced, new_constants, changed, .. } = simplifier;
        replaced.apply(body);
        if new_constants.is_empty() {
            return changed;
        }
        body.unprotect_entry();
        body.blocks[0].insts.splice(0..0, new_constants);
        true
    }

    fn adopt_constants(&mut self) {
        let entry = &self.body.blocks[0];
        for inst in entry.insts.iter().take_while(|inst| entry.handler.is_none() && is_constant(inst)) {
            let value = inst.result.expect("a constant has a value");
            self.constants.entry((inst.op.clone(), self.body.ty(value))).or_insert(value);
        }
    }

    fn constant(&mut self, op: Op, ty: Ty) -> Value {
        let ty = if ty.is_reference() { op.result_ty(self.body) } else { ty };
        *self.constants.entry((op, ty)).or_insert_with_key(|(op, _)| {
            let result = self.body.new_value(ty);
            let proven = if matches!(op, Op::Module(_)) { Checks::INITIALISED } else { Checks::empty() };
            self.new_constants.push(Inst { result: Some(result), op: op.clone(), proven, line: 0 });
            result
        })
    }

    /// Leads the uses of a value to the constant that it must be.
    fn replace_by_constant(&mut self, value: Value, fact: Fact) {
        let ty = self.body.ty(value);
        let op = match (fact, ty) {
            _ if self.uses[value.index()] == 0 => return,
            (Fact::Number(number), Ty::Prim(prim)) => Op::Const(fold::constant(prim, number)),
            (Fact::NULL, _) => Op::Const(Const::Null),
            _ => match self.world.module(fact) {
                Some(module) => Op::Module(module),
                None => return,
            },
        };
        let constant = self.constant(op, ty);
        self.replace(value, constant);
    }

    fn replace(&mut self, old: Value, new: Value) {
        if self.uses[old.index()] > 0 && self.replaced.get(old) == old && old != new {
            self.replaced.insert(old, new);
            self.changed = true;
        }
    }

    fn block(&mut self, id: BlockId, facts: &Facts) {
        let mut block = std::mem::take(&mut self.body[id]);
        let count = block.insts.len();
        for &param in &block.params {
            self.replace_by_constant(param, facts.values[param.index()]);
        }
        block.insts.truncate(facts.reached_insts(id));
        let mut positions = 0..;
        block.insts.retain_mut(|inst| {
            let operands = facts.operands(id, positions.next().expect("the range has no end"));
            self.inst(inst, operands, facts, Point::tail(id))
        });
        self.changed |= block.insts.len() != count;
        if !facts.finishes(id) {
            self.changed |=
                std::mem::replace(&mut block.terminator, Terminator::Unreachable) != Terminator::Unreachable;
        } else if let [Fact::Number(subject), ..] = *facts.operands(id, count)
            && let Some(edge) = block.terminator.edge_for(subject as i32)
        {
            block.terminator = Terminator::Jump(edge.clone());
            self.changed = true;
        }
        self.changed |= block.handler.is_some() && !block.may_throw(&self.body.values);
        self.body[id] = block;
    }

    /// Returns whether the instruction stays.
    fn inst(&mut self, inst: &mut Inst, operands: &[Fact], facts: &Facts, point: Point) -> bool {
        inst.op.for_each_operand_mut(|value| *value = self.replaced.get(*value));
        if let Some(result) = inst.result.filter(|_| is_constant(inst)) {
            let shared = self.constant(inst.op.clone(), self.body.ty(result));
            self.replace(result, shared);
            return shared == result;
        }
        if let Some(result) = inst.result {
            self.replace_by_constant(result, facts.values[result.index()]);
        }
        if operands.contains(&Fact::Never) {
            return false;
        }
        self.prove_checks(inst, operands);
        let is_unused = inst.result.is_none_or(|result| self.uses[result.index()] == 0);
        let outcome = match self.rewrite(inst, operands) {
            Outcome::Keep if is_unused && inst.is_removable(&self.body.values) => Outcome::Remove,
            Outcome::Keep => self.reuse(inst, point),
            outcome => outcome,
        };
        match (outcome, inst.result) {
            (Outcome::Keep, _) => true,
            (Outcome::Same(value), Some(result)) => {
                self.replace(result, value);
                false
            }
            _ => false,
        }
    }

    fn prove_checks(&mut self, inst: &mut Inst, operands: &[Fact]) {
        let pending = inst.checks(&self.body.values);
        let proven = pending.iter().filter(|&check| match (check, &inst.op) {
            (Checks::NULL, _) => !operands[0].is_nullable(),
            (Checks::DIVISOR, _) => matches!(operands[1], Fact::Number(divisor) if divisor != 0),
            (Checks::BOUNDS, Op::NewArray(..)) => matches!(operands[0], Fact::Number(0..)),
            (Checks::BOUNDS, &Op::ArrayGet(array, _) | &Op::ArraySet(array, ..)) => {
                matches!((operands[1], self.constant_length(array)), (Fact::Number(i), Some(n)) if (0..n).contains(&i))
            }
            (Checks::TYPE, &Op::Cast(ty, value)) => {
                self.world.conforms(operands[0], ty) || conforms(self.world.program, self.body.ty(value), ty)
            }
            (Checks::TYPE, &Op::Unbox(prim, _)) => self.world.conforms(operands[0], Ty::Class(prim.box_class())),
            (Checks::TYPE, &Op::ArraySet(_, _, element)) => self.fits(operands[0], operands[2], self.body.ty(element)),
            _ => false,
        });
        inst.proven |= proven.collect();
    }

    fn constant_length(&self, array: Value) -> Option<i64> {
        let &(_, length) = self.available.get(&Op::ArrayLength(array))?.first()?;
        let mut constants = self.constants.iter();
        constants.find_map(|((op, _), &value)| match op {
            Op::Const(constant) if value == length => fold::number(constant),
            _ => None,
        })
    }

    /// Whether every array that the first fact allows can hold the element.
    fn fits(&mut self, array: Fact, element: Fact, element_ty: Ty) -> bool {
        let arrays: Vec<Member> = self.world.sets.members(array.classes()).collect();
        element == Fact::NULL
            || arrays.into_iter().all(|array| match array {
                Member::Array(ty) => {
                    ty.element().is_some_and(|ty| ty == element_ty || self.world.conforms(element, ty))
                }
                _ => false,
            })
    }

    fn rewrite(&mut self, inst: &mut Inst, operands: &[Fact]) -> Outcome {
        let is_proven = inst.checks(&self.body.values).is_empty();
        match inst.op {
            Op::Convert(prim, value) if self.body.ty(value) == Ty::Prim(prim) => return Outcome::Same(value),
            Op::Binary(op, a, b) if matches!(self.body.ty(a), Ty::INT | Ty::LONG) => match (op, operands) {
                (BinaryOp::Add | BinaryOp::Sub, [_, Fact::Number(0)]) => return Outcome::Same(a),
                (BinaryOp::Mul | BinaryOp::Div, [_, Fact::Number(1)]) => return Outcome::Same(a),
                (BinaryOp::Add, [Fact::Number(0), _]) => return Outcome::Same(b),
                _ => {}
            },
            // Later inference learns the type from the check, and the back end needs it only for arrays.
            Op::Cast(ty, value) if !matches!(ty, Ty::Array(..)) || self.body.ty(value) == ty => {
                if let Some(result) = inst.result {
                    self.replace(result, value);
                }
                return if is_proven { Outcome::Remove } else { Outcome::Keep };
            }
            Op::GetField(field, object) if is_proven => {
                if let Ty::Prim(prim) = field.ty
                    && field.class == prim.box_class()
                    && field == box_field(prim)
                {
                    (inst.op, inst.proven) = (Op::Unbox(prim, object), Checks::TYPE | Checks::NULL);
                }
            }
            Op::MonitorEnter(object) | Op::MonitorExit(object) if !self.world.needs_monitors => {
                inst.op = Op::NullCheck(object);
            }
            Op::Unbox(..) if !operands[0].is_nullable() => inst.proven |= Checks::NULL,
            Op::Compare(CompareOp::Eq, a, b) => {
                let module = |fact| self.world.module(fact).map(Ty::Class);
                if let Some((ty, other)) = module(operands[1]).zip(Some(a)).or(module(operands[0]).zip(Some(b))) {
                    inst.op = Op::IsInstance(ty, other);
                    self.changed = true;
                }
            }
            Op::IsInstance(ty, value) => self.cheapen_type_test(inst, ty, value, operands[0]),
            Op::Call(Dispatch::Virtual, ref method, ref mut args) => {
                let selector = self.world.selector(method, operands[0]);
                match *self.world.targets(selector) {
                    [] => (inst.result, inst.op, self.changed) = (None, Op::NullCheck(args[0]), true),
                    [(target, _)] => {
                        let method = self.world.program[target].method.clone();
                        inst.op = Op::Call(Dispatch::Direct, method, std::mem::take(args));
                    }
                    _ => {}
                }
            }
            _ => {}
        }
        Outcome::Keep
    }

    fn cheapen_type_test(&mut self, inst: &mut Inst, ty: Ty, value: Value, fact: Fact) {
        if self.world.conforms(fact, ty) {
            inst.op = Op::Compare(CompareOp::Ne, value, self.constant(Op::Const(Const::Null), Ty::Null));
            self.changed = true;
        } else if let Ty::Class(name) = ty
            && self.world.program[self.world.program.class_id(name)].kind == ClassKind::Interface
            && let passing = self.world.restrict(fact, ty)
            && let Some(Member::Class(class)) = self.world.sets.sole_member(passing.classes())
            && self.world.conforms(passing, ty)
        {
            inst.op = Op::IsInstance(Ty::Class(self.world.program[class].name), value);
        }
    }

    /// Finds the result among those known, or makes known what the instruction establishes.
    fn reuse(&mut self, inst: &Inst, point: Point) -> Outcome {
        let is_repeatable = match inst.op {
            Op::GetField(field, _) => self.world.construction.is_immutable(field),
            Op::Module(_) | Op::Unbox(..) | Op::ArrayLength(_) | Op::Cast(Ty::Array(..), _) => true,
            _ => false,
        };
        if is_repeatable && let Some(known) = self.lookup(&inst.op, point) {
            return Outcome::Same(known);
        }
        let established = match (&inst.op, inst.result) {
            (&Op::SetField(field, object, value), _) if self.world.construction.is_immutable(field) => {
                (Op::GetField(field, object), value)
            }
            (&Op::Box(value), Some(result)) => match self.body.ty(value) {
                Ty::Prim(prim) => (Op::Unbox(prim, result), value),
                _ => return Outcome::Keep,
            },
            (&Op::NewArray(_, length), Some(result)) => (Op::ArrayLength(result), length),
            (op, Some(result)) if is_repeatable => (op.clone(), result),
            _ => return Outcome::Keep,
        };
        self.available.entry(established.0).or_default().push((point, established.1));
        Outcome::Keep
    }

    fn lookup(&self, op: &Op, point: Point) -> Option<Value> {
        /// Keeps the search linear in a method with very many branches.
        const MAX_CANDIDATES: usize = 16;
        let mut candidates = self.available.get(op)?.iter().rev().take(MAX_CANDIDATES);
        candidates.find(|&&(from, _)| self.dominators.dominates(from, point)).map(|&(_, value)| value)
    }
}
