//! The types of generated expressions.

use fastrand::Rng;
use std::fmt;
use std::rc::Rc;

#[derive(Clone, PartialEq)]
pub enum Type {
    /// Without type arguments.
    Named(&'static str),
    /// `List`, `Vector`, `Option` or `Cell`, whose values all print by their contents.
    Of(&'static str, Rc<Type>),
    Pair(Rc<Type>, Rc<Type>),
    /// Only variables have the types from here on.
    Array(Rc<Type>),
    Function(Rc<Type>, Rc<Type>),
}

pub const INT: Type = Type::Named("Int");
pub const NUMBERS: [&str; 7] = ["Byte", "Short", "Char", "Int", "Long", "Float", "Double"];
const OTHERS: [&str; 9] = ["Int", "Int", "Int", "Long", "Boolean", "String", "String", "Shape", "Any"];

impl Type {
    pub fn random(random: &mut Rng, depth: u32) -> Type {
        let mut part = {
            let mut random = random.fork();
            move || Rc::new(Type::random(&mut random, depth - 1))
        };
        match random.u32(if depth == 0 { 0..6 } else { 0..9 }) {
            0 | 1 => Type::Named(NUMBERS[random.usize(..NUMBERS.len())]),
            2..6 => Type::Named(OTHERS[random.usize(..OTHERS.len())]),
            6 | 7 => Type::Of(["List", "List", "Vector", "Option", "Option", "Cell"][random.usize(..6)], part()),
            _ => Type::Pair(part(), part()),
        }
    }
}

impl fmt::Display for Type {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Type::Named(name) => out.write_str(name),
            Type::Of(name, element) => write!(out, "{name}[{element}]"),
            Type::Pair(first, second) => write!(out, "({first}, {second})"),
            Type::Array(element) => write!(out, "Array[{element}]"),
            Type::Function(from, to) => write!(out, "Function1[{from}, {to}]"),
        }
    }
}
