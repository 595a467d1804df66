//! The symbols of a compiled library, as bytes that are read on demand. `docs/jvm.md` describes the layout.
//!
//! Library jars contain these archives, so the tags below and the bits of `Flags` keep their meanings, and any other
//! change raises `VERSION` and keeps reading the earlier versions.

mod read;
mod write;

pub use read::{Parts, check, install};
pub use write::write;

const MAGIC: &[u8; 4] = b"SDSG";
const VERSION: u32 = 1;

/// The magic, the version, the size of the whole, and the numbers of names, symbols, types and index entries.
const HEADER_WORDS: usize = 7;

/// Symbol 0 is no symbol, and symbol 1 the root package. Type 0 is no type.
const ROOT: u32 = 1;

macro_rules! tags {
    ($($(#[$doc:meta])* $name:ident { $($(#[$each:meta])* $tag:ident),* })*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, PartialEq, Eq)]
        enum $name { $($(#[$each])* $tag),* }

        impl $name {
            fn from_number(number: u64) -> Option<$name> {
                [$($name::$tag),*].get(number as usize).copied()
            }
        }
    )*};
}

tags! {
    /// A symbol's record starts with its tag, owner and name.
    SymbolTag {
        None,
        Package,
        ExternalType,
        ExternalTerm,
        /// A parameter of the external class that is its owner.
        ExternalParam,
        /// The class of the object that stands in the place of its owner.
        ModuleClass,
        Class,
        Module,
        AbstractType,
        Alias,
        Value,
        Method
    }

    TypeTag {
        None, Error, This, Single, Constant, Ref, Refined, Existential, Annotated, ByName, Repeated, Bounds, ClassInfo,
        Method, Nullary, Poly
    }

    ConstantTag { Unit, Null, Boolean, Byte, Short, Char, Int, Long, Float, Double, String }

    ArgumentTag { Constant, Class, Enum, Array, Nested, Computed }
}
