//! Arithmetic with Java's results where LLVM's would be undefined.

use super::{Operand, Writer};
use crate::plan::{llvm_type, size_of_type};
use scalade_ir::{BinaryOp, Checks, CompareOp, Prim, Ty, Value};
use scalade_link::Hook;
use std::cmp::Ordering;
use std::fmt::Write;

fn is_floating(ty: Ty) -> bool {
    matches!(ty, Ty::Prim(Prim::Float | Prim::Double))
}

fn is_unsigned(ty: Ty) -> bool {
    matches!(ty, Ty::Prim(Prim::Bool | Prim::Char))
}

impl Writer<'_, '_> {
    pub(super) fn negate(&mut self, value: Value) -> Operand {
        let (ty, operand) = (self.body.ty(value), self.operand(value));
        if is_floating(ty) {
            compute!(self, "fneg {} {operand}", llvm_type(ty))
        } else {
            compute!(self, "sub {} 0, {operand}", llvm_type(ty))
        }
    }

    pub(super) fn binary(&mut self, op: BinaryOp, left: Value, right: Value, checks: Checks) -> Operand {
        let ty = self.body.ty(left);
        let (name, a, mut b) = (llvm_type(ty), self.operand(left), self.operand(right));
        let opcode = match (op, is_floating(ty)) {
            (BinaryOp::Add, true) => "fadd",
            (BinaryOp::Sub, true) => "fsub",
            (BinaryOp::Mul, true) => "fmul",
            (BinaryOp::Div, true) => "fdiv",
            (BinaryOp::Rem, true) => "frem",
            (BinaryOp::Div | BinaryOp::Rem, false) => return self.divide(op, name, &a, &b, checks),
            (BinaryOp::Add, false) => "add",
            (BinaryOp::Sub, false) => "sub",
            (BinaryOp::Mul, false) => "mul",
            (BinaryOp::And, _) => "and",
            (BinaryOp::Or, _) => "or",
            (BinaryOp::Xor, _) => "xor",
            (BinaryOp::Shl, _) => "shl",
            (BinaryOp::Shr, _) => "ashr",
            (BinaryOp::UShr, _) => "lshr",
        };
        if matches!(op, BinaryOp::Shl | BinaryOp::Shr | BinaryOp::UShr) {
            let mask = size_of_type(ty) * 8 - 1;
            b = match b {
                Operand::Int(distance) => Operand::Int(distance & i64::from(mask)),
                _ if ty == Ty::INT => compute!(self, "and i32 {b}, {mask}"),
                _ => {
                    let masked = compute!(self, "and i32 {b}, {mask}");
                    compute!(self, "zext i32 {masked} to {name}")
                }
            };
        }
        compute!(self, "{opcode} {name} {a}, {b}")
    }

    /// The least integer divided by -1 traps in the processor and wraps in Java.
    fn divide(&mut self, op: BinaryOp, ty: &str, a: &Operand, b: &Operand, checks: Checks) -> Operand {
        let opcode = if op == BinaryOp::Div { "sdiv" } else { "srem" };
        if matches!(b, Operand::Int(divisor) if !matches!(divisor, 0 | -1)) {
            return compute!(self, "{opcode} {ty} {a}, {b}");
        }
        if checks.contains(Checks::DIVISOR) {
            let nonzero = compute!(self, "icmp ne {ty} {b}, 0");
            self.check(&nonzero, Hook::DivisionByZero, "");
        }
        let negates = compute!(self, "icmp eq {ty} {b}, -1");
        let divisor = compute!(self, "select i1 {negates}, {ty} 1, {ty} {b}");
        let result = compute!(self, "{opcode} {ty} {a}, {divisor}");
        if op == BinaryOp::Rem {
            return result;
        }
        let negated = compute!(self, "sub {ty} 0, {a}");
        compute!(self, "select i1 {negates}, {ty} {negated}, {ty} {result}")
    }

    pub(super) fn compare(&mut self, op: CompareOp, left: Value, right: Value) -> Operand {
        let ty = self.body.ty(left);
        let relation = match op {
            CompareOp::Eq => "eq",
            CompareOp::Ne => "ne",
            CompareOp::Lt => "lt",
            CompareOp::Le => "le",
            CompareOp::Gt => "gt",
            CompareOp::Ge => "ge",
        };
        let opcode = match op {
            CompareOp::Ne if is_floating(ty) => "fcmp u",
            _ if is_floating(ty) => "fcmp o",
            CompareOp::Eq | CompareOp::Ne => "icmp ",
            _ if is_unsigned(ty) => "icmp u",
            _ => "icmp s",
        };
        let (a, b) = (self.typed(left), self.operand(right));
        compute!(self, "{opcode}{relation} {a}, {b}")
    }

    pub(super) fn convert(&mut self, target: Prim, value: Value) -> Operand {
        self.convert_operand(self.body.ty(value), Ty::Prim(target), self.operand(value))
    }

    pub(super) fn convert_operand(&mut self, from: Ty, to: Ty, operand: Operand) -> Operand {
        let (from_name, to_name) = (llvm_type(from), llvm_type(to));
        let opcode = match (is_floating(from), is_floating(to), size_of_type(from).cmp(&size_of_type(to))) {
            _ if from_name == to_name => return operand,
            (true, true, Ordering::Less) => "fpext",
            (true, true, _) => "fptrunc",
            (true, false, _) => {
                let wide = if to == Ty::LONG { to } else { Ty::INT };
                let (name, bits) = (llvm_type(wide), size_of_type(from) * 8);
                let saturated = compute!(self, "call {name} @llvm.fptosi.sat.{name}.f{bits}({from_name} {operand})");
                return self.convert_operand(wide, to, saturated);
            }
            (false, true, _) if is_unsigned(from) => "uitofp",
            (false, true, _) => "sitofp",
            (false, false, Ordering::Greater) => "trunc",
            (false, false, _) if is_unsigned(from) => "zext",
            (false, false, _) => "sext",
        };
        compute!(self, "{opcode} {from_name} {operand} to {to_name}")
    }
}
