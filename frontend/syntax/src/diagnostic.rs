//! Errors and warnings as data.

use crate::Span;

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Severity {
    Error,
    Warning,
}

#[derive(Clone, PartialEq, Eq, Debug)]
pub struct Diagnostic {
    pub severity: Severity,
    pub span: Span,
    /// One line.
    pub message: String,
    /// Other places that explain it.
    pub related: Vec<(Span, String)>,
    pub notes: Vec<String>,
}

/// What later versions of Scala have, and Scalade does not.
#[derive(Clone, Copy)]
pub enum Feature {
    Macros,
    TypeTags,
    ParallelCollections,
    Scala3,
}

const OUT_OF_SCOPE: &str = "Scalade does not support ";

impl Diagnostic {
    pub fn out_of_scope(span: Span, feature: Feature) -> Diagnostic {
        let (name, remedy) = match feature {
            Feature::Macros => ("macros", "write the code that the macro would make"),
            Feature::TypeTags => {
                ("run-time reflection with `TypeTag`", "a `ClassTag` or a `Manifest` tells a type at run time")
            }
            Feature::ParallelCollections => ("parallel collections", "drop `.par`, or divide the work among `Future`s"),
            Feature::Scala3 => ("the syntax of Scala 3", "it compiles Scala 2.8 and the everyday part of Scala 2.13"),
        };
        Diagnostic::error(span, format!("{OUT_OF_SCOPE}{name}")).with_note(remedy)
    }

    /// If a missing feature is among the errors, keeps one for each such feature: the others follow from them.
    pub fn keep_out_of_scope(all: &mut Vec<Diagnostic>) {
        if all.iter().any(|found| found.message.starts_with(OUT_OF_SCOPE)) {
            let mut seen = std::collections::HashSet::new();
            all.sort_by_key(|found| (found.span.file, found.span.point));
            all.retain(|found| found.message.starts_with(OUT_OF_SCOPE) && seen.insert(found.message.clone()));
        }
    }

    pub fn error(span: Span, message: impl Into<String>) -> Diagnostic {
        Diagnostic { severity: Severity::Error, span, message: message.into(), related: vec![], notes: vec![] }
    }

    pub fn warning(span: Span, message: impl Into<String>) -> Diagnostic {
        Diagnostic { severity: Severity::Warning, ..Diagnostic::error(span, message) }
    }

    pub fn later_feature(span: Span, feature: &str) -> Diagnostic {
        Diagnostic::error(span, format!("{feature} is not part of Scala 2.8")).with_note("`--source 2.8` refuses it")
    }

    pub fn with_note(mut self, note: impl Into<String>) -> Diagnostic {
        self.notes.push(note.into());
        self
    }

    pub fn with_related(mut self, span: Span, label: impl Into<String>) -> Diagnostic {
        if span.exists() {
            self.related.push((span, label.into()));
        }
        self
    }

    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }
}
