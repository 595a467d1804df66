//! Checks the structure, dominance and types of bodies.

use crate::cfg::{Dominators, Point};
use crate::{
    BinaryOp, BlockId, Body, Class, CompareOp, Const, Dispatch, Flags, Inst, Method, MethodRef, Name, Op, Prim,
    Terminator, Ty, Value,
};
use rustc_hash::FxHashSet;

/// Whether the first reference type conforms to the second. Without one, all reference types conform.
pub type Subtyping<'a> = Option<&'a dyn Fn(Ty, Ty) -> bool>;

/// Names the method and the fault, and shows the body.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct VerifyError(pub String);

impl std::fmt::Display for VerifyError {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for VerifyError {}

pub fn verify_class(class: &Class, subtyping: Subtyping) -> Result<(), VerifyError> {
    let (mut fields, mut signatures) = (FxHashSet::default(), FxHashSet::default());
    if let Some(field) = class.fields.iter().find(|field| !fields.insert((field.name, field.ty))) {
        return Err(VerifyError(format!("{} has two fields {}", class.name, field.name)));
    }
    if let Some(method) = class.methods.iter().find(|method| !signatures.insert(&method.signature)) {
        return Err(VerifyError(format!("{} has two methods {}", class.name, method.signature)));
    }
    class.methods.iter().try_for_each(|method| verify_method(class.name, method, subtyping))
}

pub fn verify_method(class: Name, method: &Method, subtyping: Subtyping) -> Result<(), VerifyError> {
    let signature = &method.signature;
    let receiver = (!method.flags.contains(Flags::STATIC)).then_some(Ty::Class(class));
    let params: Vec<Ty> = receiver.into_iter().chain(signature.params.iter().copied()).collect();
    match (&method.body, method.flags.intersects(Flags::ABSTRACT | Flags::NATIVE)) {
        (Some(body), false) => verify_body(body, &params, signature.result, subtyping),
        (None, true) => Ok(()),
        _ => Err(VerifyError("just the abstract and native methods have no body".into())),
    }
    .map_err(|error| VerifyError(format!("in {class}.{signature}: {error}")))
}

/// `params` includes the receiver. Of unreachable blocks only the structure is checked.
pub fn verify_body(body: &Body, params: &[Ty], result: Ty, subtyping: Subtyping) -> Result<(), VerifyError> {
    Verifier { body, result, subtyping }.all(params).map_err(|fault| VerifyError(format!("{fault}\n{body}")))
}

type Check<T = ()> = Result<T, String>;

macro_rules! require {
    ($condition:expr, $($message:tt)*) => {
        if !$condition {
            return Err(format!($($message)*));
        }
    };
}

struct Verifier<'a> {
    body: &'a Body,
    result: Ty,
    subtyping: Subtyping<'a>,
}

/// Where a value is defined: the point, and in a tail the instruction.
type Definition = Option<(Point, usize)>;

impl Verifier<'_> {
    fn all(&self, params: &[Ty]) -> Check {
        let body = self.body;
        self.structure()?;
        require!(params.len() == body.params().len(), "the entry should have {} parameters", params.len());
        for (&ty, &param) in params.iter().zip(body.params()) {
            require!(self.is_related(body.ty(param), ty), "{param} should be {ty}");
        }
        let definitions = self.definitions()?;
        let dominators = Dominators::new(body);
        for &id in &dominators.order {
            let is_available = |value: Value, at: usize| match definitions.get(value.index()) {
                Some(&Some((point, defined))) if point == Point::tail(id) => defined < at,
                Some(&Some((point, _))) => dominators.dominates(point, Point::tail(id)),
                _ => false,
            };
            let mut missing = None;
            for (at, inst) in body[id].insts.iter().enumerate() {
                inst.op.for_each_operand(|value| missing = missing.or((!is_available(value, at)).then_some(value)));
            }
            let terminator = &body[id].terminator;
            terminator.for_each_operand(|v| missing = missing.or((!is_available(v, usize::MAX)).then_some(v)));
            if let Some(value) = missing {
                return Err(format!("{id} uses {value}, whose definition does not dominate it"));
            }
            for inst in &body[id].insts {
                self.inst(inst).map_err(|fault| format!("{id}, `{}`: {fault}", inst.op))?;
            }
            self.terminator(terminator).map_err(|fault| format!("{id}, `{terminator}`: {fault}"))?;
        }
        Ok(())
    }

    fn structure(&self) -> Check {
        let body = self.body;
        require!(!body.blocks.is_empty(), "there is no entry");
        for successor in body.blocks.iter().flat_map(|block| block.successors()) {
            require!(successor != BlockId::ENTRY, "an edge leads to the entry");
            require!(successor.index() < body.blocks.len(), "there is no block {successor}");
        }
        for value in body.blocks.iter().flat_map(|block| block.definitions()) {
            require!(body.values.get(value.index()).is_some_and(|&ty| ty != Ty::Void), "{value} has no type");
        }
        let handlers: FxHashSet<BlockId> = body.blocks.iter().filter_map(|block| block.handler).collect();
        for &handler in &handlers {
            let takes_exception = matches!(body[handler].params[..], [param] if body.ty(param).is_reference());
            require!(takes_exception, "the handler {handler} should take just the exception");
        }
        for edge in body.blocks.iter().flat_map(|block| block.terminator.edges()) {
            require!(!handlers.contains(&edge.target), "a jump leads to the handler {}", edge.target);
        }
        Ok(())
    }

    fn definitions(&self) -> Check<Vec<Definition>> {
        let mut definitions = vec![None; self.body.values.len()];
        for (id, block) in self.body.block_ids().zip(&self.body.blocks) {
            let params = block.params.iter().map(|&param| (param, Point::head(id), 0));
            let results = block.insts.iter().enumerate().filter_map(|(at, i)| Some((i.result?, Point::tail(id), at)));
            for (value, point, at) in params.chain(results) {
                require!(definitions[value.index()].replace((point, at)).is_none(), "{value} is defined twice");
            }
        }
        Ok(definitions)
    }

    fn conforms(&self, found: Ty, expected: Ty) -> bool {
        let references = found.is_reference() && expected.is_reference();
        found == expected
            || references && (found == Ty::Null || self.subtyping.is_none_or(|test| test(found, expected)))
    }

    fn is_related(&self, a: Ty, b: Ty) -> bool {
        self.conforms(a, b) || self.conforms(b, a)
    }

    fn expect(&self, value: Value, expected: Ty) -> Check {
        let found = self.body.ty(value);
        require!(self.conforms(found, expected), "{value} is {found}, not {expected}");
        Ok(())
    }

    fn prim(&self, value: Value, allowed: &[Prim]) -> Check<Ty> {
        let found = self.body.ty(value);
        require!(matches!(found, Ty::Prim(prim) if allowed.contains(&prim)), "{value} may not be {found}");
        Ok(found)
    }

    /// The element type, unless the array is the constant null.
    fn array(&self, value: Value) -> Check<Option<Ty>> {
        let found = self.body.ty(value);
        require!(found == Ty::Null || found.element().is_some(), "{value} is {found}, not an array");
        Ok(found.element())
    }

    fn arguments(&self, receiver: bool, method: &MethodRef, args: &[Value]) -> Check {
        let params = &method.signature.params;
        let count = params.len() + usize::from(receiver);
        require!(args.len() == count, "there should be {count} arguments");
        let types = receiver.then_some(Ty::Class(method.class)).into_iter().chain(params.iter().copied());
        args.iter().zip(types).try_for_each(|(&arg, ty)| self.expect(arg, ty))
    }

    fn inst(&self, inst: &Inst) -> Check {
        self.operands(&inst.op)?;
        let found = inst.result.map_or(Ty::Void, |result| self.body.ty(result));
        let expected = inst.op.result_ty(self.body);
        let fits = match (&inst.op, found) {
            (&Op::Const(Const::Int(number)), Ty::Prim(prim)) => match prim {
                Prim::Bool => number == 0 || number == 1,
                Prim::Byte => i8::try_from(number).is_ok(),
                Prim::Short => i16::try_from(number).is_ok(),
                Prim::Char => u16::try_from(number).is_ok(),
                other => other == Prim::Int,
            },
            (Op::ArrayGet(..), _) if expected == Ty::Null => found != Ty::Void,
            _ => self.is_related(found, expected),
        };
        require!(fits, "the result cannot be {found}");
        Ok(())
    }

    fn operands(&self, op: &Op) -> Check {
        const NUMERIC: &[Prim] = Prim::ALL.split_at(1).1;
        const ARITHMETIC: &[Prim] = &[Prim::Int, Prim::Long, Prim::Float, Prim::Double];
        let slot = |slot: crate::Slot| self.body.slots.get(slot.index()).copied().ok_or(format!("there is no {slot}"));
        match *op {
            Op::Const(_) | Op::Alloc(_) | Op::Module(_) | Op::GetStatic(_) | Op::Concat(_) => Ok(()),
            Op::Neg(a) => self.prim(a, ARITHMETIC).map(drop),
            Op::Binary(BinaryOp::Shl | BinaryOp::Shr | BinaryOp::UShr, a, b) => {
                self.prim(a, &[Prim::Int, Prim::Long]).and(self.expect(b, Ty::INT))
            }
            Op::Binary(BinaryOp::And | BinaryOp::Or | BinaryOp::Xor, a, b) => {
                self.expect(b, self.prim(a, &[Prim::Bool, Prim::Int, Prim::Long])?)
            }
            Op::Binary(_, a, b) => self.expect(b, self.prim(a, ARITHMETIC)?),
            Op::Compare(CompareOp::Eq | CompareOp::Ne, a, b) if self.body.ty(a).is_reference() => {
                self.expect(b, Ty::object())
            }
            Op::Compare(_, a, b) => self.expect(b, self.prim(a, &Prim::ALL)?),
            Op::Convert(to, a) => {
                require!(to != Prim::Bool, "bool is not numeric");
                self.prim(a, NUMERIC).map(drop)
            }
            Op::Box(a) => self.prim(a, &Prim::ALL).map(drop),
            Op::IsInstance(ty, a) | Op::Cast(ty, a) => {
                require!(ty.is_reference(), "{ty} is not a reference type");
                self.expect(a, Ty::object())
            }
            Op::Unbox(_, a) | Op::NullCheck(a) | Op::MonitorEnter(a) | Op::MonitorExit(a) => {
                self.expect(a, Ty::object())
            }
            Op::New(ref constructor, ref args) => {
                require!(constructor.signature.is_constructor(), "this is not a constructor");
                self.arguments(false, constructor, args)
            }
            Op::Call(dispatch, ref method, ref args) => self.arguments(dispatch != Dispatch::Static, method, args),
            Op::GetField(field, object) => self.expect(object, Ty::Class(field.class)),
            Op::SetField(field, object, a) => self.expect(object, Ty::Class(field.class)).and(self.expect(a, field.ty)),
            Op::SetStatic(field, a) => self.expect(a, field.ty),
            Op::NewArray(element, length) => {
                require!(!matches!(element, Ty::Void | Ty::Null), "there is no array of {element}");
                self.expect(length, Ty::INT)
            }
            Op::ArrayLength(array) | Op::ArrayClone(array) => self.array(array).map(drop),
            Op::ArrayGet(array, index) => self.array(array).and(self.expect(index, Ty::INT)),
            Op::ArraySet(array, index, a) => {
                if let Some(element) = self.array(array)? {
                    self.expect(a, if element.is_reference() { Ty::object() } else { element })?;
                }
                self.expect(index, Ty::INT)
            }
            Op::Load(id) => slot(id).map(drop),
            Op::Store(id, a) => self.expect(a, slot(id)?),
        }
    }

    fn terminator(&self, terminator: &Terminator) -> Check {
        for edge in terminator.edges() {
            let params = &self.body[edge.target].params;
            require!(edge.args.len() == params.len(), "{} takes {} arguments", edge.target, params.len());
            edge.args.iter().zip(params).try_for_each(|(&arg, &param)| self.expect(arg, self.body.ty(param)))?;
        }
        match *terminator {
            Terminator::Branch(condition, ..) => self.expect(condition, Ty::BOOL)?,
            Terminator::Switch(subject, ref cases, _) => {
                require!(cases.is_sorted_by(|a, b| a.0 < b.0), "the keys should rise");
                self.expect(subject, Ty::INT)?;
            }
            Terminator::Return(Some(value)) => self.expect(value, self.result)?,
            Terminator::Return(None) => require!(self.result == Ty::Void, "the method returns {}", self.result),
            Terminator::Throw(exception, _) => self.expect(exception, Ty::class("java/lang/Throwable"))?,
            Terminator::Jump(_) | Terminator::Unreachable => {}
        }
        Ok(())
    }
}
