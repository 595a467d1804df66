//! What later versions of Scala add to typing. Each rule applies only where those of Scala 2.8 have failed.

mod builders;
mod case_classes;
mod dynamic;
mod extensions;
mod extractors;
mod interfaces;
pub mod out_of_scope;
mod packages;

pub use case_classes::is_replaced;
pub use extensions::{boxing_varargs, selection};
pub use interfaces::Interface;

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
        !is_strict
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
