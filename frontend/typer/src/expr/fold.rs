//! Constant expressions (SLS 6.24).

use crate::build::literal;
use scalade_syntax::{Constant, keep_all};
use scalade_types::tree::{Kind, Tree};
use scalade_types::{Flags, Primitive, TyKind, defs};
use std::cmp::Ordering;

/// The literal for a reference to a constant.
pub fn inline(tree: &Tree) -> Tree {
    match (tree.ty.kind(), &tree.kind) {
        (TyKind::Constant(value), Kind::Ident(_) | Kind::Select(..)) if super::is_pure(tree) => {
            literal(value, tree.span)
        }
        _ => tree.clone(),
    }
}

#[derive(Clone, Copy)]
enum Number {
    Integer(i64),
    Real(f64),
}

fn number(value: Constant) -> Option<(Number, Primitive)> {
    let number = match value {
        Constant::Byte(value) => Number::Integer(value.into()),
        Constant::Short(value) => Number::Integer(value.into()),
        Constant::Char(value) => Number::Integer(value.into()),
        Constant::Int(value) => Number::Integer(value.into()),
        Constant::Long(value) => Number::Integer(value),
        Constant::Float(bits) => Number::Real(f32::from_bits(bits).into()),
        Constant::Double(bits) => Number::Real(f64::from_bits(bits)),
        _ => return None,
    };
    Some((number, defs().constant_type(value).primitive()?))
}

/// An integer wraps around; a real is never made an integer.
fn constant(number: Number, ty: Primitive) -> Option<Constant> {
    Some(match (number, ty) {
        (Number::Integer(value), Primitive::Byte) => Constant::Byte(value as i8),
        (Number::Integer(value), Primitive::Short) => Constant::Short(value as i16),
        (Number::Integer(value), Primitive::Char) => Constant::Char(value as u16),
        (Number::Integer(value), Primitive::Int) => Constant::Int(value as i32),
        (Number::Integer(value), Primitive::Long) => Constant::Long(value),
        (Number::Integer(value), Primitive::Float) => Constant::Float((value as f32).to_bits()),
        (Number::Integer(value), Primitive::Double) => Constant::Double((value as f64).to_bits()),
        (Number::Real(value), Primitive::Float) => Constant::Float((value as f32).to_bits()),
        (Number::Real(value), Primitive::Double) => Constant::Double(value.to_bits()),
        _ => return None,
    })
}

/// Numeric widening, and the narrowing of an integer literal that fits (SLS 6.26.1).
pub fn convert_implicitly(value: Constant, wanted: Primitive) -> Option<Constant> {
    let (own, ty) = number(value)?;
    let converted = constant(own, wanted)?;
    let fits = ty <= Primitive::Int
        && matches!((own, number(converted)?.0), (Number::Integer(a), Number::Integer(b)) if a == b);
    (ty.widens_to(wanted) || fits).then_some(converted)
}

/// The literal for a primitive operation on literals, or else the tree itself.
pub fn fold(tree: Tree) -> Tree {
    let folded = match &tree.kind {
        Kind::Select(operand, op) if op.is(Flags::PRIMITIVE) => match operand.kind {
            Kind::Literal(operand) => unary(op.name().as_str(), operand),
            _ => None,
        },
        Kind::Apply(function, args) => match (&function.kind, &args[..]) {
            (Kind::Select(left, op), [right]) if op.is(Flags::PRIMITIVE) => match (&left.kind, &right.kind) {
                (&Kind::Literal(left), &Kind::Literal(right)) => binary(op.name().as_str(), left, right),
                _ => None,
            },
            _ => None,
        },
        _ => None,
    };
    match folded {
        Some(value) => literal(value, tree.span),
        None => tree,
    }
}

fn unary(op: &str, operand: Constant) -> Option<Constant> {
    if let ("unary_!", Constant::Boolean(value)) = (op, operand) {
        return Some(Constant::Boolean(!value));
    }
    let (value, ty) = number(operand)?;
    let result = match (op, value) {
        ("unary_+", _) => value,
        ("unary_-", Number::Integer(value)) => Number::Integer(value.wrapping_neg()),
        ("unary_-", Number::Real(value)) => Number::Real(-value),
        ("unary_~", Number::Integer(value)) => Number::Integer(!value),
        _ => return None,
    };
    constant(result, ty.operation_type(ty))
}

fn binary(op: &str, left: Constant, right: Constant) -> Option<Constant> {
    match (left, right) {
        (Constant::String(a), Constant::String(b)) if op == "+" => {
            return Some(Constant::String(keep_all([a, b].concat())));
        }
        (Constant::Boolean(a), Constant::Boolean(b)) => {
            return Some(Constant::Boolean(match op {
                "&&" | "&" => a && b,
                "||" | "|" => a || b,
                "^" | "!=" => a != b,
                "==" => a == b,
                _ => return None,
            }));
        }
        _ => {}
    }
    let ((a, left_type), (b, right_type)) = (number(left)?, number(right)?);
    if let ("<<" | ">>" | ">>>", Number::Integer(a), Number::Integer(b)) = (op, a, b) {
        let ty = left_type.operation_type(left_type);
        let (distance, unsigned) =
            if ty == Primitive::Int { (b & 31, u64::from(a as u32)) } else { (b & 63, a as u64) };
        let shifted = match op {
            "<<" => a << distance,
            ">>" => a >> distance,
            _ => (unsigned >> distance) as i64,
        };
        return constant(Number::Integer(shifted), ty);
    }
    let ty = left_type.operation_type(right_type);
    let (result, order) = match (number(constant(a, ty)?)?.0, number(constant(b, ty)?)?.0) {
        (Number::Integer(a), Number::Integer(b)) => (integer_operation(op, a, b).map(Number::Integer), Some(a.cmp(&b))),
        // Rounding the double result gives the float result, for these operations.
        (Number::Real(a), Number::Real(b)) => (real_operation(op, a, b).map(Number::Real), a.partial_cmp(&b)),
        _ => return None,
    };
    Some(Constant::Boolean(match op {
        "==" => order == Some(Ordering::Equal),
        "!=" => order != Some(Ordering::Equal),
        "<" => order.is_some_and(Ordering::is_lt),
        "<=" => order.is_some_and(Ordering::is_le),
        ">" => order.is_some_and(Ordering::is_gt),
        ">=" => order.is_some_and(Ordering::is_ge),
        _ => return constant(result?, ty),
    }))
}

fn integer_operation(op: &str, a: i64, b: i64) -> Option<i64> {
    Some(match op {
        "+" => a.wrapping_add(b),
        "-" => a.wrapping_sub(b),
        "*" => a.wrapping_mul(b),
        "/" if b != 0 => a.wrapping_div(b),
        "%" if b != 0 => a.wrapping_rem(b),
        "&" => a & b,
        "|" => a | b,
        "^" => a ^ b,
        _ => return None,
    })
}

fn real_operation(op: &str, a: f64, b: f64) -> Option<f64> {
    let result = match op {
        "+" => a + b,
        "-" => a - b,
        "*" => a * b,
        "/" => a / b,
        "%" => a % b,
        _ => return None,
    };
    Some(if result.is_nan() { f64::NAN } else { result })
}
