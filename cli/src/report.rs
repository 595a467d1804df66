//! Diagnostics on standard error, in the format that the user chose.

use crate::args::{MessageFormat, Options};
use crate::failure::{Failure, Result};
use crate::{excerpt, progress};
use scalade_syntax::{Diagnostic, Severity, Span};
use serde_json::{Value, json};
use std::collections::HashSet;
use std::io::Write;

/// A reader gains nothing from more. The formats for tools have no limit.
const MOST_SHOWN: usize = 100;

#[derive(Clone, Copy, Default)]
pub struct Reporter {
    format: MessageFormat,
    deny_warnings: bool,
    no_warnings: bool,
}

/// Prints a line on standard error, in colour if that is a terminal. A closed pipe is no reason to fail.
pub fn say(text: &str) {
    progress::aside(|| _ = writeln!(anstream::stderr(), "{text}"));
}

impl Reporter {
    pub fn of(options: &Options) -> Reporter {
        let Options { message_format, deny_warnings, no_warnings, .. } = *options;
        Reporter { format: message_format, deny_warnings, no_warnings }
    }

    /// Shows diagnostics in the order of their places, and fails if there is an error among them.
    pub fn report(&self, mut diagnostics: Vec<Diagnostic>) -> Result<()> {
        let mut seen = HashSet::new();
        diagnostics.retain(|each| seen.insert((each.span.file, each.span.point, each.message.clone())));
        diagnostics.retain(|each| each.is_error() || !self.no_warnings);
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

    /// Says something that is no diagnostic, unless a tool is reading.
    pub fn inform(&self, news: &str) {
        if self.format != MessageFormat::Json {
            say(news);
        }
    }

    /// Says something of the program that is neither an error nor a warning.
    pub fn note(&self, text: &str) {
        if !self.no_warnings {
            self.inform(&format!("note: {text}"));
        }
    }

    fn show(&self, diagnostic: &Diagnostic) {
        say(&match self.format {
            MessageFormat::Human => excerpt::render(diagnostic),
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
        if !span.exists() {
            return json!({"file": null, "line": null, "column": null, "range": null, "message": message});
        }
        let position = |point| {
            let at = Span { point, ..span };
            json!({"line": at.line(), "column": at.column()})
        };
        let mut place = position(span.point);
        place["file"] = span.file.path().into();
        place["range"] =
            json!({"start": position(span.start.min(span.point)), "end": position(span.end.max(span.point))});
        place["message"] = message.into();
        place
    };
    let mut value = place(diagnostic.span, &diagnostic.message);
    value["severity"] = severity(diagnostic).into();
    value["notes"] = diagnostic.notes.clone().into();
    value["related"] = diagnostic.related.iter().map(|(span, label)| place(*span, label)).collect();
    value
}
