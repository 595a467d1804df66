//! The text form, which `Display` writes and `parse_classes` reads.

mod lex;
mod parse;
mod print;

pub use parse::{ParseError, parse_classes};

use crate::{BinaryOp, ClassKind, CompareOp, Dispatch, Prim};

/// An enumeration without data, whose text form is a keyword and whose binary form is its place in `WORDS`.
pub(crate) trait Keyword: Copy + PartialEq + 'static {
    const WORDS: &'static [(Self, &'static str)];

    fn position(self) -> usize {
        Self::WORDS.iter().position(|&(item, _)| item == self).expect("every variant has a keyword")
    }

    fn word(self) -> &'static str {
        Self::WORDS[self.position()].1
    }

    fn from_word(word: &str) -> Option<Self> {
        Self::WORDS.iter().find(|&&(_, known)| known == word).map(|&(item, _)| item)
    }
}

macro_rules! keywords {
    ($($ty:ident { $($variant:ident $word:literal),* })*) => {$(
        impl Keyword for $ty {
            const WORDS: &'static [(Self, &'static str)] = &[$(($ty::$variant, $word)),*];
        }
    )*};
}

// Archives store the positions: add variants at the end.
keywords! {
    Prim { Bool "bool", Byte "byte", Short "short", Char "char", Int "int", Long "long", Float "float", Double "double" }
    BinaryOp {
        Add "add", Sub "sub", Mul "mul", Div "div", Rem "rem", And "and", Or "or", Xor "xor",
        Shl "shl", Shr "shr", UShr "ushr"
    }
    CompareOp { Eq "eq", Ne "ne", Lt "lt", Le "le", Gt "gt", Ge "ge" }
    Dispatch { Static "static", Virtual "virtual", Direct "direct" }
    ClassKind { Class "class", Interface "interface", Module "module" }
}
