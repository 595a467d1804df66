//! What later versions of Scala add to typing. Each rule applies only where those of Scala 2.8 have failed.

mod adapters;
mod builders;
mod case_classes;
mod dynamic;
mod extensions;
mod extractors;
mod interfaces;
pub mod out_of_scope;
mod packages;
mod typing;

pub use adapters::adapters;
pub use case_classes::is_replaced;
pub use extensions::{boxing_varargs, selection};
pub use interfaces::Interface;
pub use typing::Typing;

use crate::context::Cx;
use scalade_syntax::ast::Expr;
use scalade_syntax::{Diagnostic, Span};
use scalade_types::tree::Tree;
use scalade_types::{Flags, Primitive, Sym, Ty, defs};

/// A package is a later addition if its package object is.
pub fn is_later(sym: Sym) -> bool {
    sym.is(Flags::LATER) || sym.is_package() && sym.package_object().is(Flags::LATER)
}

/// The object with the later names of `Predef`, and the views that add the later methods to the library's classes.
pub fn later_predef() -> Sym {
    defs().module("scala.LaterPredef")
}

/// Whether partial unification could make a difference to inferring these.
pub fn has_constructor_parameter(params: &[Sym]) -> bool {
    params.iter().any(|param| !param.type_params().is_empty())
}

impl Cx {
    /// For finding out what Scala 2.8 makes of something.
    pub fn strict(self) -> Cx {
        Cx { later: false, ..self }
    }

    /// Refuses what Scala 2.8 lacks, if the source is held to that. Says whether it is allowed.
    pub fn allows_later(self, span: Span, feature: &str) -> bool {
        let is_strict = span.file.is_strict();
        if is_strict {
            self.report(Diagnostic::later_feature(span, feature));
        }
        self.note_later_feature(span);
        !is_strict
    }

    /// It counts only if the attempt around it succeeds.
    pub fn note_later_feature(self, span: Span) {
        if !span.file.uses_later_feature() {
            self.defer(move || span.file.note_later_feature());
        }
    }

    /// Reports a mistake of Scala 2.8 that is none in later versions, unless the program turns out to be written for those.
    pub fn error_unless_later(self, span: Span, message: String) {
        self.defer(move || self.typer.errors_unless_later.borrow_mut().push(Diagnostic::error(span, message)));
    }

    /// The `SeqView` of later versions has one type parameter, and that of Scala 2.8 has two.
    pub fn for_arity(self, constructor: Ty, arity: usize) -> Ty {
        let is_short = self.later && arity == 1 && constructor.type_params().len() == 2;
        if is_short && constructor.type_symbol() == defs().class("scala.collection.SeqView") {
            return defs()
                .class("scala.later.LaterTypes.SeqView")
                .existing()
                .map_or(constructor, Sym::constructor_type);
        }
        constructor
    }

    /// An argument of the `f` interpolator.
    pub fn typed_formatted(self, value: &'static Expr, conversion: char) -> Tree {
        let tree = self.typed(value, Ty::WILDCARD);
        let is_one_of =
            |classes: &[&'static str]| classes.iter().any(|class| tree.ty.derives_from(defs().class(class)));
        let number = tree.ty.numeric();
        let wanted = match conversion.to_ascii_lowercase() {
            'd' | 'o' | 'x' if number.is_some_and(|own| own <= Primitive::Long && own != Primitive::Char) => None,
            'd' | 'o' | 'x' if is_one_of(&["scala.math.BigInt", "java.math.BigInteger", "java.lang.Long"]) => None,
            'd' | 'o' | 'x' => Some(defs().int),
            'e' | 'f' | 'g' | 'a' if number == Some(Primitive::Float) => None,
            'e' | 'f' | 'g' | 'a' if is_one_of(&["scala.math.BigDecimal", "java.math.BigDecimal"]) => None,
            'e' | 'f' | 'g' | 'a' => Some(Primitive::Double.ty()),
            'c' if number.is_none_or(|own| own > Primitive::Int) => Some(Primitive::Char.ty()),
            'b' => Some(defs().boolean),
            't' if !is_one_of(&["java.util.Date", "java.util.Calendar", "java.time.temporal.TemporalAccessor"]) => {
                Some(Primitive::Long.ty())
            }
            _ => None,
        };
        let Some(wanted) = wanted else { return tree };
        self.attempt(|cx| cx.finish(tree.clone().into(), wanted)).unwrap_or_else(|_| {
            self.fail(value.span, format!("`%{conversion}` cannot format a value of type `{}`", tree.ty.widen()))
        })
    }
}
