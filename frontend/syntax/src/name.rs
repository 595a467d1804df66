//! Interned names.

use rustc_hash::FxHashMap;
use std::cell::RefCell;
use std::fmt;
use std::sync::{LazyLock, Mutex};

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

/// Reading takes no lock, so that threads which parse do not wait for each other.
static TEXTS: LazyLock<boxcar::Vec<&'static str>> = LazyLock::new(|| names::TEXTS.iter().copied().collect());

static NUMBERS: LazyLock<Mutex<FxHashMap<&'static str, Name>>> =
    LazyLock::new(|| Mutex::new(names::TEXTS.iter().zip(0..).map(|(&text, number)| (text, Name(number))).collect()));

thread_local! {
    /// The part of `NUMBERS` that this thread has met.
    static KNOWN: RefCell<FxHashMap<&'static str, Name>> = RefCell::default();
}

impl Name {
    pub fn new(text: &str) -> Name {
        KNOWN.with_borrow_mut(|known| {
            known.get(text).copied().unwrap_or_else(|| {
                let name = Name::shared(text);
                known.insert(name.as_str(), name);
                name
            })
        })
    }

    fn shared(text: &str) -> Name {
        let mut numbers = NUMBERS.lock().unwrap();
        numbers.get(text).copied().unwrap_or_else(|| {
            let text = &*String::leak(text.to_owned());
            let name = Name(TEXTS.push(text) as u32);
            numbers.insert(text, name);
            name
        })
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
        TEXTS[self.0 as usize]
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
