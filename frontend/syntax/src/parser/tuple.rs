//! Tuples and function types, whose classes depend on their arity.

use super::Parser;
use crate::ast::*;
use crate::{Constant, Span};

/// The most elements of a tuple, and parameters of a function.
pub const MAX_ARITY: usize = 22;

impl Parser {
    pub(super) fn tuple_name(&mut self, length: usize, span: Span) -> String {
        if length > MAX_ARITY {
            self.error(span, format!("a tuple has at most {MAX_ARITY} elements, but this one has {length}"));
        }
        format!("Tuple{length}")
    }

    /// `()`, the only item, or a tuple.
    pub(super) fn tuple(&mut self, items: &[Expr], span: Span) -> Expr {
        match items {
            [] => Expr::literal(Constant::Unit, span),
            [only] => only.sealed(),
            _ => Expr::library(&[&self.tuple_name(items.len(), span)], span)
                .apply(items.iter().map(|e| e.sealed()), span),
        }
    }

    pub(super) fn tuple_pattern(&mut self, items: List<Pattern>, span: Span) -> Pattern {
        match items {
            [] => Pattern::value(Expr::literal(Constant::Unit, span)),
            [only] => *only,
            _ => {
                let companion = Expr::library(&[&self.tuple_name(items.len(), span)], span);
                self.apply_pattern(companion, items, span)
            }
        }
    }

    pub(super) fn function_type(&mut self, params: &[Type], result: Type, span: Span) -> Type {
        if params.len() > MAX_ARITY {
            self.error(span, format!("a function has at most {MAX_ARITY} parameters"));
        }
        Type::library(&[], &format!("Function{}", params.len()), span)
            .apply(params.iter().copied().chain([result]), span)
    }
}
