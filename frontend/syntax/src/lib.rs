//! Source text to syntax trees: sources, diagnostics, the lexer and the parsers.

pub mod ast;
mod build;
mod constant;
mod diagnostic;
pub mod focus;
mod java;
mod lexer;
mod name;
mod parser;
mod scala3;
mod source;

pub use constant::Constant;
pub use diagnostic::{Diagnostic, Feature, Severity};
pub use name::{Name, OPERATOR_CODES, names};
pub use parser::script::{SCRIPT_OBJECT, parse_script};
pub use source::{FileId, Span};

/// How deep a tree may be. Every later phase recurses over it.
pub const MAX_NESTING: u32 = 10_000;

/// Parses a Scala source, or the signatures in a `.java` one. The tree is of no use if there are errors.
pub fn parse(file: FileId) -> (ast::CompilationUnit, Vec<Diagnostic>) {
    if file.path().ends_with(".java") { java::parse(file) } else { parser::parse(file) }
}

/// Gives a value the lifetime of the process. Trees, symbols and types all live until the compiler exits.
pub fn keep<T>(value: T) -> &'static T {
    Box::leak(Box::new(value))
}

/// [`keep`] for a list.
pub fn keep_all<T>(items: impl IntoIterator<Item = T>) -> &'static [T] {
    Box::leak(items.into_iter().collect())
}
