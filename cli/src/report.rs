//! Diagnostics on standard error, in the format that the user chose.

use crate::args::MessageFormat;
use crate::failure::{Failure, Result};
use annotate_snippets::{Annotation, AnnotationKind, Level, Renderer, Snippet};
use scalade_syntax::{Diagnostic, Severity, Span};
use serde_json::{Value, json};
use std::collections::HashSet;
use std::io::{IsTerminal, Write};

/// A reader gains nothing from more. The formats for tools have no limit.
const MOST_SHOWN: usize = 100;

#[derive(Clone, Copy)]
pub struct Reporter {
    pub format: MessageFormat,
    pub deny_warnings: bool,
}

/// Prints a line on standard error, in colour if that is a terminal. A closed pipe is no reason to fail.
pub fn say(text: &str) {
    let _ = writeln!(anstream::stderr(), "{text}");
}

impl Reporter {
    /// Shows diagnostics in the order of their places, and fails if there is an error among them.
    pub fn report(&self, mut diagnostics: Vec<Diagnostic>) -> Result<()> {
        let mut seen = HashSet::new();
        diagnostics.retain(|each| seen.insert((each.span.file, each.span.point, each.message.clone())));
        diagnostics.sort_by_key(|each| (each.span.file, each.span.point));
        if self.deny_warnings {
            diagnostics.iter_mut().for_each(|each| each.severity = Severity::Error);
        }
        let errors = diagnostics.iter().filter(|each| each.is_error()).count();
        let is_human = self.format == MessageFormat::Human;
        if is_human && errors > 0 && diagnostics.len() > MOST_SHOWN {
            diagnostics.retain(Diagnostic::is_error);
        }
        let shown = if is_human { diagnostics.len().min(MOST_SHOWN) } else { diagnostics.len() };
        diagnostics[..shown].iter().for_each(|each| self.show(each));
        if shown < diagnostics.len() {
            say(&format!("... and {} more; `--message-format short` lists them all", diagnostics.len() - shown));
        }
        if is_human && errors > 1 {
            say(&format!("{errors} errors"));
        }
        if errors == 0 { Ok(()) } else { Err(Failure::Reported) }
    }

    /// Shows errors, of which there is at least one.
    pub fn fail(&self, errors: Vec<Diagnostic>) -> Failure {
        self.report(errors).err().unwrap_or(Failure::Reported)
    }

    pub fn failure(&self, failure: &Failure) {
        if let Some(message) = failure.message() {
            self.show(&Diagnostic::error(Span::NONE, message));
        }
    }

    /// Explains a wait to a person who is watching.
    pub fn progress(&self, activity: &str) {
        if self.format == MessageFormat::Human && std::io::stderr().is_terminal() {
            say(activity);
        }
    }

    fn show(&self, diagnostic: &Diagnostic) {
        say(&match self.format {
            MessageFormat::Human => human(diagnostic),
            MessageFormat::Short => short(diagnostic),
            MessageFormat::Json => json(diagnostic).to_string(),
        });
    }
}

fn severity(diagnostic: &Diagnostic) -> &'static str {
    if diagnostic.is_error() { "error" } else { "warning" }
}

fn short(diagnostic: &Diagnostic) -> String {
    let Diagnostic { span, message, .. } = diagnostic;
    if !span.exists() {
        // With no line to look at, the notes are all that locates it.
        let lines = std::iter::once(message).chain(&diagnostic.notes).map(String::as_str);
        return format!("{}: {}", severity(diagnostic), lines.collect::<Vec<_>>().join("; "));
    }
    let line = format!("{}:{}:{}: {}: {message}", span.file.path(), span.line(), span.column(), severity(diagnostic));
    line.replace(char::is_control, " ")
}

fn json(diagnostic: &Diagnostic) -> Value {
    let place = |span: Span, message: &str| {
        let (file, line, column) = span
            .exists()
            .then(|| (span.file.path(), span.line(), span.column()))
            .map_or((Value::Null, Value::Null, Value::Null), |(file, line, column)| {
                (file.into(), line.into(), column.into())
            });
        json!({"file": file, "line": line, "column": column, "message": message})
    };
    let mut value = place(diagnostic.span, &diagnostic.message);
    value["severity"] = severity(diagnostic).into();
    value["notes"] = diagnostic.notes.clone().into();
    value["related"] = diagnostic.related.iter().map(|(span, label)| place(*span, label)).collect();
    value
}

fn human(diagnostic: &Diagnostic) -> String {
    let level = if diagnostic.is_error() { Level::ERROR } else { Level::WARNING };
    let primary = diagnostic.span.exists().then(|| snippet(diagnostic.span, None));
    let related = diagnostic.related.iter().map(|(span, label)| snippet(*span, Some(label)));
    let group = level.primary_title(&diagnostic.message).elements(primary.into_iter().chain(related));
    let notes = diagnostic.notes.iter().map(|note| Level::NOTE.message(note));
    Renderer::styled().render(&[group.elements(notes)]) + if diagnostic.span.exists() { "\n" } else { "" }
}

/// The line of the point, with as much of the span as lies on it.
fn snippet(span: Span, label: Option<&str>) -> Snippet<'_, Annotation<'_>> {
    let line_start = span.file.line_start(span.point);
    let line = span.file.text()[line_start as usize..].split(['\n', '\r']).next().unwrap_or_default();
    let within = |offset: u32| line.floor_char_boundary(offset.saturating_sub(line_start) as usize);
    let (start, point, end) = (within(span.start), within(span.point), within(span.end.max(span.point)));
    let snippet = Snippet::source(line).line_start(span.line() as usize).path(span.file.path());
    if label.is_some() {
        return snippet.annotation(AnnotationKind::Context.span(point..end).label(label));
    }
    let lead = (span.start >= line_start && start < point).then(|| AnnotationKind::Context.span(start..point));
    snippet.annotation(AnnotationKind::Primary.span(point..end)).annotations(lead)
}
