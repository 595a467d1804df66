//! A recursive-descent parser for Scala 2.8, one file for each part of the grammar.
//!
//! After a syntax error the current token reads as [`Kind::Halt`], which no rule accepts or consumes. Every rule thus
//! returns at once, up to the innermost sequence of statements, which skips to the next statement (`recovery`).

mod braces;
mod comprehension;
mod definition;
mod expr;
mod interpolation;
mod later;
mod operator;
mod pattern;
mod recovery;
pub mod script;
mod statement;
mod template;
mod tuple;
mod types;
mod xml;

use crate::ast::{CompilationUnit, List, Stat, Type, ValDef};
use crate::lexer::{Gap, Kind, Lexer, Token};
use crate::{Diagnostic, FileId, MAX_NESTING, Name, Span, keep_all, names};
use braces::Brace;

pub fn parse(file: FileId) -> (CompilationUnit, Vec<Diagnostic>) {
    parse_by(file, Parser::compilation_unit)
}

fn parse_by(file: FileId, rule: fn(&mut Parser) -> List<Stat>) -> (CompilationUnit, Vec<Diagnostic>) {
    let mut parser = Parser::new(file, vec![]);
    let mut stats = rule(&mut parser);
    if !parser.lexer.diagnostics.is_empty()
        && let Some(repairs) = braces::repairs(file.text(), &parser.braces)
    {
        let mut repaired = Parser::new(file, repairs);
        let repaired_stats = rule(&mut repaired);
        if repaired.lexer.diagnostics.len() <= parser.lexer.diagnostics.len() {
            (parser, stats) = (repaired, repaired_stats);
        }
    }
    let mut diagnostics = parser.lexer.diagnostics;
    diagnostics.sort_by_key(|diagnostic| diagnostic.span.point);
    diagnostics.dedup_by_key(|diagnostic| diagnostic.span.point);
    if let Some(only) = crate::scala3::recognise(file, &diagnostics) {
        diagnostics = vec![only];
    }
    (CompilationUnit { file, stats, is_java: false }, diagnostics)
}

struct Parser {
    lexer: Lexer,
    token: Token,
    /// The token after the current one, when that is a line break.
    after_newline: Option<Token>,
    previous_end: u32,
    /// The open brackets and `case`s, innermost last. Line breaks count only directly inside braces (SLS 1.2).
    regions: Vec<Token>,
    /// The true kind of the current token while it reads as `Halt`.
    halted: Option<Kind>,
    /// The rest of the file has been skipped, so what is missing at its end is no news.
    gave_up: bool,
    depth: u32,
    /// The braces so far, and the repairs yet to be made to them, last first.
    braces: Vec<Brace>,
    repairs: Vec<braces::Repair>,
    /// The parameters for the `_`s that no expression has bound yet.
    placeholders: Vec<ValDef>,
    /// The types of the evidence for the bounds of the enclosing class, which its auxiliary constructors take too.
    class_evidence: List<Type>,
    fresh_names: u32,
    evidence_names: u32,
}

impl Parser {
    fn new(file: FileId, repairs: Vec<braces::Repair>) -> Parser {
        let mut lexer = Lexer::new(file);
        let token = lexer.next_token();
        let mut parser = Parser {
            lexer,
            token,
            after_newline: None,
            previous_end: 0,
            regions: vec![],
            halted: None,
            gave_up: false,
            depth: 0,
            braces: vec![],
            repairs,
            placeholders: vec![],
            class_evidence: &[],
            fresh_names: 0,
            evidence_names: 0,
        };
        parser.token = parser.classify(token);
        parser
    }

    fn kind(&self) -> Kind {
        self.token.kind
    }

    fn at(&self, kind: Kind) -> bool {
        self.token.kind == kind
    }

    /// Is the token this name, without back quotes?
    fn at_operator(&self, text: &str) -> bool {
        self.at(Kind::Ident) && self.token.name.as_str() == text
    }

    /// The kind of the next token, passing over line breaks.
    fn peek(&mut self) -> Kind {
        self.after_newline.unwrap_or_else(|| self.lexer.peek()).kind
    }

    /// Consumes the token.
    fn bump(&mut self) -> Token {
        let token = self.token;
        if let Some(next) = self.after_newline.take_if(|_| token.kind != Kind::Halt) {
            self.token = next;
        } else if token.kind != Kind::Halt {
            self.track_region(token);
            self.previous_end = token.end;
            self.read_token_after(token.kind);
        }
        token
    }

    fn track_region(&mut self, token: Token) {
        let innermost = self.regions.last().map(|open| open.kind);
        let in_brackets = matches!(innermost, Some(Kind::OpenParen | Kind::OpenBracket));
        match (token.kind, innermost) {
            (Kind::OpenBrace, _) => {
                self.braces.push(Brace { offset: token.start, opens: true, in_brackets });
                self.regions.push(token);
            }
            (Kind::CloseBrace, _) => {
                self.braces.push(Brace { offset: token.start, opens: false, in_brackets });
                while self.regions.pop().is_some_and(|open| open.kind != Kind::OpenBrace) {}
            }
            (Kind::OpenParen | Kind::OpenBracket | Kind::Case, _) => self.regions.push(token),
            (Kind::CloseParen, Some(Kind::OpenParen))
            | (Kind::CloseBracket, Some(Kind::OpenBracket))
            | (Kind::Arrow, Some(Kind::Case)) => drop(self.regions.pop()),
            _ => {}
        }
    }

    fn read_token_after(&mut self, previous: Kind) {
        let next = self.lexer.next_token();
        let next = self.classify(next);
        self.token = next;
        if next.gap != Gap::SameLine
            && previous.can_end_statement()
            && next.kind.can_start_statement()
            && self.regions.last().is_none_or(|open| open.kind == Kind::OpenBrace)
        {
            let kind = if next.gap == Gap::Newline { Kind::Newline } else { Kind::BlankLine };
            self.token = Token { kind, start: self.previous_end, end: self.previous_end, ..next };
            self.after_newline = Some(next);
        }
    }

    fn classify(&mut self, token: Token) -> Token {
        let mut token = if self.repairs.is_empty() { token } else { self.repair(token) };
        if token.kind == Kind::Case && matches!(self.lexer.peek().kind, Kind::Class | Kind::Object) {
            token.kind = Kind::CaseModifier;
        }
        token
    }

    fn eat(&mut self, kind: Kind) -> bool {
        let found = self.at(kind);
        if found {
            self.bump();
        }
        found
    }

    fn expect(&mut self, kind: Kind) {
        if !self.eat(kind) {
            self.expected(kind.describe());
        }
    }

    fn name(&mut self) -> Name {
        if self.kind().is_name() {
            return self.bump().name;
        }
        self.expected("a name");
        names::ERROR
    }

    /// Passes over a single line break if the token after it passes the test.
    fn skip_newline_before(&mut self, test: impl Fn(Kind) -> bool) {
        if self.at(Kind::Newline) && test(self.peek()) {
            self.bump();
        }
    }

    /// Is this token next, perhaps after a single line break?
    fn continues_with(&mut self, kind: Kind) -> bool {
        self.skip_newline_before(|next| next == kind);
        self.at(kind)
    }

    fn skip_newlines(&mut self) {
        if matches!(self.kind(), Kind::Newline | Kind::BlankLine) {
            self.bump();
        }
    }

    fn enclosed<T>(&mut self, open: Kind, close: Kind, inside: impl FnOnce(&mut Self) -> T) -> T {
        self.expect(open);
        let result = inside(self);
        self.expect(close);
        result
    }

    fn in_parens<T>(&mut self, inside: impl FnOnce(&mut Self) -> T) -> T {
        self.enclosed(Kind::OpenParen, Kind::CloseParen, inside)
    }

    fn in_brackets<T>(&mut self, inside: impl FnOnce(&mut Self) -> T) -> T {
        self.enclosed(Kind::OpenBracket, Kind::CloseBracket, inside)
    }

    fn in_braces<T>(&mut self, inside: impl FnOnce(&mut Self) -> T) -> T {
        self.enclosed(Kind::OpenBrace, Kind::CloseBrace, inside)
    }

    /// Scala in braces inside XML or a string. The closing brace is not consumed as a token, since text follows it.
    fn scala_in_text<T>(&mut self, inside: impl FnOnce(&mut Self) -> T) -> Option<T> {
        self.token = self.lexer.next_token();
        self.bump();
        let result = inside(self);
        if !self.at(Kind::CloseBrace) {
            self.expected("`}`");
            self.give_up(self.here(), "expected `}`");
            return None;
        }
        self.track_region(self.token);
        Some(result)
    }

    /// One item or more.
    fn separated<T>(&mut self, separator: Kind, mut item: impl FnMut(&mut Self) -> T) -> Vec<T> {
        let mut items = vec![item(self)];
        while self.eat(separator) && !(separator == Kind::Comma && self.ends_list()) {
            items.push(item(self));
        }
        items
    }

    /// `(a, b, ...)` or `()`.
    fn list_in_parens<T>(&mut self, item: impl FnMut(&mut Self) -> T) -> List<T> {
        keep_all(self.in_parens(|p| if p.at(Kind::CloseParen) { vec![] } else { p.separated(Kind::Comma, item) }))
    }

    /// Runs a rule whose result lies one level deeper in the tree.
    fn nested<T>(&mut self, rule: impl FnOnce(&mut Self) -> T) -> T {
        let depth = self.depth;
        self.deepen();
        let result = rule(self);
        self.depth = depth;
        result
    }

    /// Counts a level that a loop adds to the tree, until the enclosing [`Parser::nested`] ends.
    fn deepen(&mut self) {
        self.depth += 1;
        if self.depth > MAX_NESTING {
            self.give_up(self.here(), format!("this code is nested more than {MAX_NESTING} levels deep: split it up"));
        }
    }

    fn start(&self) -> u32 {
        self.token.start
    }

    /// The current token. The end of the file counts as part of its last line.
    fn here(&self) -> Span {
        if self.token.start as usize == self.lexer.text.len() {
            let last =
                self.lexer.text.strip_suffix('\n').unwrap_or(self.lexer.text).trim_end_matches('\r').len() as u32;
            return Span { file: self.lexer.file, point: last, start: last, end: last };
        }
        Span { file: self.lexer.file, point: self.token.start, start: self.token.start, end: self.token.end }
    }

    /// From `start` to the last token consumed.
    fn since(&self, start: u32) -> Span {
        self.around(start, start)
    }

    fn around(&self, start: u32, point: u32) -> Span {
        Span { file: self.lexer.file, point, start, end: self.previous_end.max(point) }
    }

    fn fresh_name(&mut self) -> Name {
        self.fresh_names += 1;
        Name::new(&format!("x${}", self.fresh_names))
    }
}
