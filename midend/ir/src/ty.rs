//! Names, erased types and references to members.

use std::sync::Arc;

/// Interned text. Classes have JVM internal names (`scala/Option$`), members their encoded names (`$plus`, `<init>`).
pub type Name = ustr::Ustr;

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord, Debug)]
pub enum Prim {
    Bool,
    Byte,
    Short,
    Char,
    Int,
    Long,
    Float,
    Double,
}

/// The innermost element of an array type.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord, Debug)]
pub enum ArrayBase {
    Prim(Prim),
    Class(Name),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord, Debug)]
pub enum Ty {
    /// The result of a method or instruction that gives no value.
    Void,
    Prim(Prim),
    /// The type of the `null` constant. It never occurs in a signature or field.
    Null,
    Class(Name),
    /// An array with this many dimensions, at least one.
    Array(ArrayBase, u8),
}

impl Ty {
    pub const BOOL: Ty = Ty::Prim(Prim::Bool);
    pub const INT: Ty = Ty::Prim(Prim::Int);
    pub const LONG: Ty = Ty::Prim(Prim::Long);

    pub fn class(name: &str) -> Ty {
        Ty::Class(name.into())
    }

    pub fn object() -> Ty {
        Ty::class("java/lang/Object")
    }

    pub fn is_reference(self) -> bool {
        matches!(self, Ty::Null | Ty::Class(_) | Ty::Array(..))
    }

    /// The array whose elements have this type, which is neither `Void` nor `Null`.
    pub fn array_of(self) -> Ty {
        match self {
            Ty::Prim(prim) => Ty::Array(ArrayBase::Prim(prim), 1),
            Ty::Class(name) => Ty::Array(ArrayBase::Class(name), 1),
            Ty::Array(base, dimensions) => Ty::Array(base, dimensions + 1),
            Ty::Void | Ty::Null => panic!("there is no array of {self:?}"),
        }
    }

    pub fn element(self) -> Option<Ty> {
        match self {
            Ty::Array(ArrayBase::Prim(prim), 1) => Some(Ty::Prim(prim)),
            Ty::Array(ArrayBase::Class(name), 1) => Some(Ty::Class(name)),
            Ty::Array(base, dimensions) => Some(Ty::Array(base, dimensions - 1)),
            _ => None,
        }
    }
}

/// What identifies a method within a class. The receiver is not among the parameters.
#[derive(Clone, PartialEq, Eq, Hash, PartialOrd, Ord, Debug)]
pub struct Signature {
    pub name: Name,
    pub params: Arc<[Ty]>,
    pub result: Ty,
}

/// A method that `class` declares or inherits.
#[derive(Clone, PartialEq, Eq, Hash, PartialOrd, Ord, Debug)]
pub struct MethodRef {
    pub class: Name,
    pub signature: Signature,
}

/// A field that `class` declares.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord, Debug)]
pub struct FieldRef {
    pub class: Name,
    pub name: Name,
    pub ty: Ty,
}
