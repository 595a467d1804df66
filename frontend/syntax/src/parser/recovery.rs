//! Reporting syntax errors, and finding the place to go on after one.

use super::Parser;
use super::braces::indentation;
use crate::lexer::{Gap, Kind, Reader};
use crate::{Diagnostic, Span};

impl Parser {
    /// Reports an error after which parsing simply goes on.
    pub(super) fn error(&mut self, span: Span, message: impl Into<String>) {
        self.report(Diagnostic::error(span, message));
    }

    pub(super) fn report(&mut self, diagnostic: Diagnostic) {
        if self.halted.is_none() && !self.gave_up {
            self.lexer.diagnostics.push(diagnostic);
        }
    }

    /// Reports that the current token cannot stand here, and abandons the statement.
    pub(super) fn expected(&mut self, what: &str) {
        if self.halted.is_some() {
            return;
        }
        if !self.at(Kind::Invalid) {
            let found = match self.kind() {
                Kind::Ident | Kind::QuotedIdent => format!("`{}`", self.token.name),
                other => other.describe().to_owned(),
            };
            let mut diagnostic = Diagnostic::error(self.here(), format!("expected {what}, found {found}"));
            if let Some(open) = self.regions.last().filter(|_| matches!(what, "`)`" | "`]`" | "`}`")) {
                let span = Span { point: open.start, start: open.start, end: open.end, ..self.here() };
                diagnostic = diagnostic.with_related(span, format!("this {} is still open", open.kind.describe()));
            }
            self.report(diagnostic);
        }
        self.halt();
    }

    pub(super) fn halt(&mut self) {
        self.halted.get_or_insert(self.token.kind);
        self.token.kind = Kind::Halt;
    }

    /// Reports an error after which the rest of the file means nothing.
    pub(super) fn give_up(&mut self, span: Span, message: impl Into<String>) {
        self.error(span, message);
        self.gave_up = true;
        self.lexer.reader = Reader::new(self.lexer.text, self.lexer.text.len() as u32);
        (self.halted, self.after_newline) = (Some(Kind::End), None);
        self.halt();
    }

    /// Skips the rest of an abandoned statement, which began at `start` inside `regions` open brackets.
    pub(super) fn recover(&mut self, start: u32, regions: usize) {
        let Some(kind) = self.halted.take() else { return };
        self.token.kind = kind;
        let text = self.lexer.text;
        loop {
            let open = self.regions.get(regions..).unwrap_or_default();
            let (in_braces, is_level) = (open.iter().any(|open| open.kind == Kind::OpenBrace), open.is_empty());
            let token = self.after_newline.unwrap_or(self.token);
            let is_boundary = match token.kind {
                Kind::End => true,
                _ if in_braces || token.start <= start => false,
                Kind::CloseBrace => regions > 0,
                Kind::Semicolon => is_level,
                // Brackets may have been left open, so the layout decides.
                kind if token.gap != Gap::SameLine && (kind == Kind::Case || kind.can_start_statement()) => {
                    kind != Kind::OpenBrace && indentation(text, token.start) <= indentation(text, start)
                }
                _ => false,
            };
            if is_boundary {
                break;
            }
            if self.at(Kind::Xml) {
                self.skip_xml();
            } else {
                self.bump();
            }
        }
        self.gave_up |= self.at(Kind::End);
        self.regions.truncate(regions);
    }

    fn skip_xml(&mut self) {
        let reported = self.lexer.diagnostics.len();
        self.xml_literal();
        self.lexer.diagnostics.truncate(reported);
        self.token.kind = self.halted.take().unwrap_or(self.token.kind);
    }
}
