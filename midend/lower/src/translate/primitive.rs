//! The methods of `Any`, `AnyRef`, the value classes and `String` that no class has (SLS 12.1 to 12.3.1).
//!
//! ```text
//! (b: Byte) + (l: Long)   =>   add (convert long b), l
//! "a" + x + y             =>   concat("a", x, y)
//! ```

use super::Translator;
use super::call::Call;
use crate::code::{Expr, HOLE, Node};
use crate::erasure::{self, storable};
use crate::known;
use scalade_ir::{BinaryOp, CompareOp, Const, Dispatch, Op, Ty};
use scalade_types::tree::Tree;
use scalade_types::{Primitive, defs};

impl Translator<'_> {
    pub(super) fn primitive(&mut self, left: &Tree, call: &Call) -> Expr {
        let (name, right) = (call.sym.name().as_str(), call.args.first().map(|arg| arg.0));
        let result = self.erasure.result(call.sym.info().final_result());
        match (name, right, call.sym.owner().primitive()) {
            ("+", Some(right), _) if result == known::string() => self.concatenate(left, right),
            ("&&", Some(right), _) => self.expr(left, Ty::BOOL).and(self.expr(right, Ty::BOOL)),
            ("||", Some(right), _) => self.expr(left, Ty::BOOL).or(self.expr(right, Ty::BOOL)),
            (_, Some(right), Some(own)) => {
                let other = call.sym.info().param_types()[0].primitive().unwrap_or(own);
                self.arithmetic(name, (left, own), (right, other))
            }
            (_, None, Some(own)) => self.unary(name, left, erasure::primitive(own), result),
            ("==" | "!=", Some(right), _) => {
                let operands = [left, right].map(|side| (self.natural(side), side.ty));
                let equal = self.equality(operands);
                if name == "==" { equal } else { equal.negated() }
            }
            ("eq" | "ne", Some(right), _) => {
                let op = if name == "eq" { CompareOp::Eq } else { CompareOp::Ne };
                self.expr(left, known::object()).compare(op, self.expr(right, known::object()))
            }
            ("synchronized", Some(body), _) => {
                let lock = self.expr(left, known::object());
                self.with_shared(lock, |translator, lock| lock.synchronized(translator.value(body)))
            }
            ("##", ..) => {
                let value = self.natural(left);
                self.hash(value, left.ty)
            }
            ("isInstanceOf", ..) => {
                let value = self.value(left);
                self.instance_test(value, left.ty, call.type_args[0])
            }
            ("asInstanceOf", ..) => self.conversion(left, self.erasure.result(call.type_args[0])),
            _ => match self.natural(left) {
                value if name == "toString" && matches!(value.ty, Ty::Prim(_)) => Expr::concat(vec![value]),
                value if name == "hashCode" && value.ty == Ty::INT => value,
                value => {
                    let args = self.arguments(call);
                    self.invoke(value, call.sym, args)
                }
            },
        }
    }

    /// The value unboxed if its static type allows, and otherwise as the reference that comes.
    pub(super) fn natural(&mut self, tree: &Tree) -> Expr {
        match self.erasure.result(tree.ty) {
            ty @ Ty::Prim(_) => self.expr(tree, ty),
            _ => {
                let value = self.value(tree);
                if value.ty.is_reference() { value } else { self.erasure.boxed(value) }
            }
        }
    }

    fn conversion(&mut self, operand: &Tree, target: Ty) -> Expr {
        let value = if matches!(target, Ty::Prim(_)) { self.natural(operand) } else { self.value(operand) };
        match target {
            Ty::Void if value.ty == Ty::Void => value,
            // As with any generic result, the check is left to where the type is needed.
            _ if target == known::nothing() => self.erasure.boxed(value),
            _ => self.erasure.adapt(value, storable(target)),
        }
    }

    fn unary(&mut self, name: &str, operand: &Tree, own: Ty, result: Ty) -> Expr {
        let value = self.expr(operand, own);
        let value = self.erasure.adapt(value, result);
        match name {
            "unary_!" => value.negated(),
            "unary_-" => Expr::op(Op::Neg(HOLE), vec![value], result),
            "unary_~" if result == Ty::LONG => value.binary(BinaryOp::Xor, Expr::constant(Const::Long(-1))),
            "unary_~" => value.binary(BinaryOp::Xor, Expr::int(-1)),
            _ => value,
        }
    }

    fn arithmetic(&mut self, name: &str, left: (&Tree, Primitive), right: (&Tree, Primitive)) -> Expr {
        let (left_type, right_type) = match name {
            _ if left.1 == Primitive::Boolean => (left.1, left.1),
            "<<" | ">>" | ">>>" => (left.1.operation_type(left.1), Primitive::Int),
            _ => (left.1.operation_type(right.1), left.1.operation_type(right.1)),
        };
        let [left, right] = [(left, left_type), (right, right_type)].map(|((tree, own), wanted)| {
            let value = self.expr(tree, erasure::primitive(own));
            self.erasure.adapt(value, erasure::primitive(wanted))
        });
        match name {
            "==" => left.compare(CompareOp::Eq, right),
            "!=" => left.compare(CompareOp::Ne, right),
            "<" => left.compare(CompareOp::Lt, right),
            "<=" => left.compare(CompareOp::Le, right),
            ">" => left.compare(CompareOp::Gt, right),
            ">=" => left.compare(CompareOp::Ge, right),
            "+" => left.binary(BinaryOp::Add, right),
            "-" => left.binary(BinaryOp::Sub, right),
            "*" => left.binary(BinaryOp::Mul, right),
            "/" => left.binary(BinaryOp::Div, right),
            "%" => left.binary(BinaryOp::Rem, right),
            "&" => left.binary(BinaryOp::And, right),
            "|" => left.binary(BinaryOp::Or, right),
            "^" => left.binary(BinaryOp::Xor, right),
            "<<" => left.binary(BinaryOp::Shl, right),
            ">>" => left.binary(BinaryOp::Shr, right),
            ">>>" => left.binary(BinaryOp::UShr, right),
            _ => unreachable!("{name} is not an operator of a value class"),
        }
    }

    fn concatenate(&mut self, left: &Tree, right: &Tree) -> Expr {
        let [mut left, right] = [left, right].map(|side| {
            if side.ty.widen_dealias() == defs().string() {
                self.expr(side, known::string())
            } else {
                self.natural(side)
            }
        });
        let mut parts = if matches!(left.node, Node::Op(Op::Concat(_))) { left.parts } else { vec![left.take()] };
        if !right.is_pure() {
            // An object must give its text before a later operand can change it.
            for part in parts.iter_mut().filter(|part| part.ty.is_reference() && part.ty != known::string()) {
                let text_of = known::method(known::string(), "valueOf", &[known::object()], known::string());
                *part = Expr::call(Dispatch::Static, text_of, vec![part.take()]);
            }
        }
        parts.push(right);
        Expr::concat(parts)
    }
}
