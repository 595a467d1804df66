//! Interned names.

use rustc_hash::FxHashMap;
use std::fmt;
use std::sync::{LazyLock, RwLock};

/// A name as the user writes it (`+`, not `$plus`). Its number depends on the order of parsing, so it has no order.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Name(u32);

/// How operator characters are spelled in class files.
#[rustfmt::skip]
pub const OPERATOR_CODES: [(char, &str); 18] = [
    ('~', "$tilde"), ('=', "$eq"), ('<', "$less"), ('>', "$greater"), ('!', "$bang"), ('#', "$hash"),
    ('%', "$percent"), ('^', "$up"), ('&', "$amp"), ('|', "$bar"), ('*', "$times"), ('/', "$div"),
    ('+', "$plus"), ('-', "$minus"), (':', "$colon"), ('\\', "$bslash"), ('?', "$qmark"), ('@', "$at"),
];

struct Interner {
    texts: Vec<&'static str>,
    numbers: FxHashMap<&'static str, Name>,
}

static INTERNER: LazyLock<RwLock<Interner>> = LazyLock::new(|| {
    let numbers = names::TEXTS.iter().zip(0..).map(|(&text, number)| (text, Name(number))).collect();
    RwLock::new(Interner { texts: names::TEXTS.to_vec(), numbers })
});

impl Name {
    pub fn new(text: &str) -> Name {
        let mut interner = INTERNER.write().unwrap();
        if let Some(&name) = interner.numbers.get(text) {
            return name;
        }
        let (text, name) = (&*String::leak(text.to_owned()), Name(interner.texts.len() as u32));
        interner.texts.push(text);
        interner.numbers.insert(text, name);
        name
    }

    /// In a source, `$plus` is another spelling of `+`, and `x_$eq` of `x_=`.
    pub(crate) fn from_source(text: &str) -> Name {
        let decode = || {
            let (head, mut codes) = text.split_at(text.find('$')?);
            let mut decoded = Some(head).filter(|head| head.is_empty() || head.ends_with('_'))?.to_owned();
            while !codes.is_empty() {
                let (operator, code) = OPERATOR_CODES.iter().find(|(_, code)| codes.starts_with(code))?;
                decoded.push(*operator);
                codes = &codes[code.len()..];
            }
            Some(decoded)
        };
        Name::new(decode().as_deref().unwrap_or(text))
    }

    pub fn as_str(self) -> &'static str {
        INTERNER.read().unwrap().texts[self.0 as usize]
    }

    /// The name of the method that assigns to this one.
    pub fn setter(self) -> Name {
        Name::new(&format!("{self}_="))
    }
}

impl From<&str> for Name {
    fn from(text: &str) -> Name {
        Name::new(text)
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl fmt::Debug for Name {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

macro_rules! well_known {
    ($($id:ident $text:literal)*) => {
        /// The names that the compiler tests for often.
        pub mod names {
            use super::Name;

            #[expect(non_camel_case_types, clippy::upper_case_acronyms)]
            enum Number { $($id),* }

            pub(super) const TEXTS: &[&str] = &[$($text),*];
            $(pub const $id: Name = Name(Number::$id as u32);)*
        }
    };
}

well_known! {
    EMPTY "" WILDCARD "_" ERROR "<error>" CONSTRUCTOR "<init>" ROOT "_root_" PACKAGE "package" THIS "this"
    ANON_CLASS "$anon" ANON_FUNCTION "$anonfun" REFINEMENT "<refinement>" EMPTY_PACKAGE "<empty>"
    APPLY "apply" UPDATE "update" UNAPPLY "unapply" UNAPPLY_SEQ "unapplySeq" COPY "copy" MAIN "main"
    MAP "map" FLAT_MAP "flatMap" FOREACH "foreach" FILTER "filter" WITH_FILTER "withFilter"
    EQ_EQ "==" NOT_EQ "!=" PLUS "+" MINUS "-" EQUALS "equals" HASH_CODE "hashCode" TO_STRING "toString"
    IS_INSTANCE_OF "isInstanceOf" AS_INSTANCE_OF "asInstanceOf" CLASS_OF "classOf" VALUE "value"
    SCALA "scala" JAVA "java" LANG "lang" PREDEF "Predef"
}
