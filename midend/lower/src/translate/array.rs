//! Arrays (SLS 12.3.4), and the arrays behind repeated parameters (SLS 4.6.2).
//!
//! ```text
//! (a: Array[Int])(i)   =>   arrayget a, i
//! (a: Array[T])(i)     =>   ScalaRunTime.array_apply(a, i)
//! ```

use super::call::Call;
use super::{Translator, sequence};
use crate::code::{Expr, HOLE};
use crate::known;
use scalade_ir::{Op, Prim, Ty};
use scalade_types::tree::{Kind, Tree};
use scalade_types::{Sym, defs};

pub const RUNTIME: &str = "scala.runtime.ScalaRunTime";

fn new_array(element: Ty, length: Expr) -> Expr {
    Expr::op(Op::NewArray(element, HOLE), vec![length], element.array_of())
}

impl Translator<'_> {
    pub(super) fn array_operation(&mut self, qualifier: &Tree, call: &Call) -> Expr {
        let (ty, name) = (self.erasure.value(qualifier.ty), call.sym.name().as_str());
        let element = ty.element().unwrap_or(known::object());
        if call.sym.is_constructor() {
            return match call.args[..] {
                [(length, _)] if ty.element().is_some() => new_array(element, self.expr(length, Ty::INT)),
                _ => self.refuse(call.span, "an array of this type can only be made by its manifest".into()),
            };
        }
        let mut operands = vec![self.expr(qualifier, ty)];
        operands.extend(call.args.iter().zip([Ty::INT, element]).map(|(arg, wanted)| self.expr(arg.0, wanted)));
        let (op, result) = match (name, call.args.len()) {
            ("length", 0) => (Op::ArrayLength(HOLE), Ty::INT),
            ("clone", 0) => (Op::ArrayClone(HOLE), ty),
            ("apply", 1) => (Op::ArrayGet(HOLE, HOLE), element),
            ("update", 2) => (Op::ArraySet(HOLE, HOLE, HOLE), Ty::Void),
            _ => return self.refuse(call.span, format!("the method {name} of arrays is not implemented")),
        };
        if ty.element().is_some() {
            Expr::op(op, operands, result)
        } else {
            self.runtime(RUNTIME, &format!("array_{name}"), operands)
        }
    }

    pub(super) fn array_of(&mut self, element: Ty, values: Vec<Expr>) -> Expr {
        let mut steps = Vec::new();
        let array = self.share(new_array(element, Expr::int(values.len() as i32)), &mut steps);
        for (value, index) in values.into_iter().zip(0..) {
            let operands = vec![array.clone(), Expr::int(index), self.erasure.adapt(value, element)];
            steps.push(Expr::op(Op::ArraySet(HOLE, HOLE, HOLE), operands, Ty::Void));
        }
        sequence(steps, array)
    }

    fn literal_array(&mut self, element: Ty, args: &[Tree]) -> Expr {
        let values = args.iter().map(|arg| self.expr(arg, element)).collect();
        self.array_of(element, values)
    }

    /// The `Seq` for a repeated parameter of a Scala method.
    pub(super) fn sequence_argument(&mut self, tree: &Tree) -> Expr {
        let array = match &tree.kind {
            Kind::Varargs(element, args) => self.literal_array(self.array_element(*element), args),
            Kind::Spread(inner) if inner.ty.derives_from(defs().array_class()) => self.operand(inner),
            Kind::Spread(inner) => return self.value(inner),
            _ => return self.value(tree),
        };
        self.wrap_array(array)
    }

    fn array_element(&self, ty: scalade_types::Ty) -> Ty {
        self.erasure.value(defs().array_class().of(&[ty])).element().unwrap_or(known::object())
    }

    fn wrap_array(&mut self, array: Expr) -> Expr {
        let name = match array.ty.element() {
            None => "genericWrapArray".into(),
            Some(Ty::Prim(Prim::Bool)) => "wrapBooleanArray".into(),
            Some(Ty::Prim(prim)) => format!("wrap{prim:?}Array"),
            Some(_) => "wrapRefArray".into(),
        };
        let predef = defs().module("scala.Predef");
        self.invoke_named(self.static_module(predef), predef.module_class(), &name, vec![array])
    }

    /// The array for a repeated parameter of a Java method. A generic one sees the most precise class there is.
    pub(super) fn java_array_argument(&mut self, tree: &Tree, wanted: Ty) -> Expr {
        let declared = wanted.element().expect("it is an array");
        let precise = |translator: &Self, element| {
            Some(translator.array_element(element))
                .filter(|&ty| translator.erasure.conforms(ty, declared))
                .unwrap_or(declared)
        };
        match &tree.kind {
            Kind::Varargs(element, args) => self.literal_array(precise(self, *element), args),
            Kind::Spread(inner) if inner.ty.derives_from(defs().array_class()) => {
                let array = self.operand(inner);
                let is_ready = self.erasure.conforms(array.ty, wanted) || !declared.is_reference();
                if is_ready { array } else { self.runtime(RUNTIME, "toObjectArray", vec![array]) }
            }
            Kind::Spread(inner) => {
                let element = inner.ty.base_type(defs().seq_class()).type_args().first().copied();
                let elements = self.value(inner);
                self.sequence_to_array(elements, element.map_or(declared, |element| precise(self, element)))
            }
            _ => self.value(tree),
        }
    }

    fn sequence_to_array(&mut self, elements: Expr, element: Ty) -> Expr {
        let mut steps = Vec::new();
        let elements = self.share(elements, &mut steps);
        let length = self.invoke_named(elements.clone(), defs().seq_class(), "length", Vec::new());
        let array = self.share(new_array(element, length), &mut steps);
        steps.push(self.runtime(RUNTIME, "fillArray", vec![array.clone(), elements]));
        sequence(steps, array)
    }

    /// The arguments of `from`, for a call of the matching `to`. Java and Scala pass repeated parameters differently.
    pub fn forwarded(&mut self, from: Sym, to: Sym, mut args: Vec<Expr>) -> Vec<Expr> {
        if from.info().param_types().last().is_some_and(|last| last.is_repeated())
            && let Some((last, wanted)) = args.last_mut().zip(self.erasure.signature(to).params.last())
        {
            match (last.ty.element(), wanted.element()) {
                (Some(_), None) => *last = self.wrap_array(last.take()),
                (None, Some(element)) => *last = self.sequence_to_array(last.take(), element),
                _ => {}
            }
        }
        args
    }
}
