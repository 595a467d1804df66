//! The values of literals and constant expressions.

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum Constant {
    Unit,
    Null,
    Boolean(bool),
    Byte(i8),
    Short(i16),
    Char(u16),
    Int(i32),
    Long(i64),
    /// The bits of the number.
    Float(u32),
    Double(u64),
    /// UTF-16, since a literal may hold a lone surrogate.
    String(&'static [u16]),
}

impl Constant {
    pub fn string(text: &str) -> Constant {
        Constant::String(crate::keep_all(text.encode_utf16()))
    }
}
