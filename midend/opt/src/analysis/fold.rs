//! Java's arithmetic on constants, which are held as `Fact::Number` holds them.

use scalade_ir::{BinaryOp, CompareOp, Const, Prim};

pub fn number(constant: &Const) -> Option<i64> {
    match *constant {
        Const::Int(number) => Some(number.into()),
        Const::Long(number) => Some(number),
        Const::Float(bits) => Some(bits.into()),
        Const::Double(bits) => Some(bits as i64),
        Const::Null | Const::String(_) | Const::Class(_) => None,
    }
}

pub fn constant(prim: Prim, number: i64) -> Const {
    match prim {
        Prim::Long => Const::Long(number),
        Prim::Float => Const::Float(number as u32),
        Prim::Double => Const::Double(number as u64),
        _ => Const::Int(number as i32),
    }
}

pub fn is_floating(prim: Prim) -> bool {
    matches!(prim, Prim::Float | Prim::Double)
}

fn decode(prim: Prim, bits: i64) -> f64 {
    if prim == Prim::Float { f32::from_bits(bits as u32).into() } else { f64::from_bits(bits as u64) }
}

/// A double has so many more digits than a float that rounding a basic operation twice does no harm.
fn encode(prim: Prim, number: f64) -> i64 {
    if prim == Prim::Float { (number as f32).to_bits().into() } else { number.to_bits() as i64 }
}

fn wrap(prim: Prim, number: i64) -> i64 {
    match prim {
        Prim::Byte => (number as i8).into(),
        Prim::Short => (number as i16).into(),
        Prim::Char => (number as u16).into(),
        Prim::Int => (number as i32).into(),
        _ => number,
    }
}

pub fn negate(prim: Prim, a: i64) -> i64 {
    if is_floating(prim) { encode(prim, -decode(prim, a)) } else { wrap(prim, a.wrapping_neg()) }
}

/// Gives nothing for an integer division by zero.
pub fn binary(op: BinaryOp, prim: Prim, a: i64, b: i64) -> Option<i64> {
    if is_floating(prim) {
        let (a, b) = (decode(prim, a), decode(prim, b));
        let result = match op {
            BinaryOp::Add => a + b,
            BinaryOp::Sub => a - b,
            BinaryOp::Mul => a * b,
            BinaryOp::Div => a / b,
            BinaryOp::Rem => a % b,
            _ => return None,
        };
        return Some(encode(prim, result));
    }
    let distance = b & if prim == Prim::Long { 63 } else { 31 };
    let result = match op {
        BinaryOp::Add => a.wrapping_add(b),
        BinaryOp::Sub => a.wrapping_sub(b),
        BinaryOp::Mul => a.wrapping_mul(b),
        BinaryOp::Div | BinaryOp::Rem if b == 0 => return None,
        BinaryOp::Div => a.wrapping_div(b),
        BinaryOp::Rem => a.wrapping_rem(b),
        BinaryOp::And => a & b,
        BinaryOp::Or => a | b,
        BinaryOp::Xor => a ^ b,
        BinaryOp::Shl => a << distance,
        BinaryOp::Shr => a >> distance,
        BinaryOp::UShr if prim == Prim::Long => (a as u64 >> distance) as i64,
        BinaryOp::UShr => (a as u32 >> distance).into(),
    };
    Some(wrap(prim, result))
}

pub fn compare(op: CompareOp, prim: Prim, a: i64, b: i64) -> bool {
    let order = if is_floating(prim) { decode(prim, a).partial_cmp(&decode(prim, b)) } else { Some(a.cmp(&b)) };
    order.map_or(op == CompareOp::Ne, |order| op.holds(order))
}

pub fn convert(from: Prim, to: Prim, a: i64) -> i64 {
    match (is_floating(from), to) {
        (true, Prim::Float | Prim::Double) => encode(to, decode(from, a)),
        (true, Prim::Long) => decode(from, a) as i64,
        (true, _) => wrap(to, (decode(from, a) as i32).into()),
        (false, Prim::Float) => (a as f32).to_bits().into(),
        (false, Prim::Double) => encode(to, a as f64),
        (false, _) => wrap(to, a),
    }
}
