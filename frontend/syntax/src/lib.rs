//! Source text to syntax trees: sources, diagnostics, the lexer and the parsers.

pub mod ast;
mod constant;
mod diagnostic;
mod lexer;
mod name;
mod parser;
mod source;

pub use constant::Constant;
pub use diagnostic::{Diagnostic, Severity};
pub use name::{Name, names};
pub use parser::{MAX_NESTING, parse};
pub use source::{FileId, Span};

/// Gives a value the lifetime of the process. Trees, symbols and types all live until the compiler exits.
pub fn keep<T>(value: T) -> &'static T {
    Box::leak(Box::new(value))
}

/// [`keep`] for a list.
pub fn keep_all<T>(items: impl IntoIterator<Item = T>) -> &'static [T] {
    Box::leak(items.into_iter().collect())
}
