//! Text to tokens, on demand (SLS 1). The parser decides which line breaks count, and reads XML itself.

pub mod chars;
mod literal;
mod reader;
mod token;

pub use reader::Reader;
pub use token::{Gap, Kind, Token};

use crate::{Constant, Diagnostic, FileId, Name, Span, names};
use chars::{is_letter, is_name_part, is_operator_part, starts_xml_name};

pub struct Lexer {
    pub file: FileId,
    pub text: &'static str,
    pub reader: Reader,
    pub diagnostics: Vec<Diagnostic>,
}

impl Lexer {
    pub fn new(file: FileId) -> Lexer {
        let text = file.text();
        Lexer { file, text, reader: Reader::new(text, 0), diagnostics: vec![] }
    }

    pub fn next_token(&mut self) -> Token {
        let (gap, comments_are_closed) = self.skip_space();
        let start = self.reader.offset();
        let mut token =
            Token { kind: Kind::Invalid, gap, start, end: start, name: names::EMPTY, value: Constant::Unit };
        if comments_are_closed {
            token.kind = self.scan(&mut token);
            token.end = self.reader.offset();
        }
        token
    }

    pub fn peek(&mut self) -> Token {
        let (reader, reported) = (self.reader, self.diagnostics.len());
        let token = self.next_token();
        self.reader = reader;
        self.diagnostics.truncate(reported);
        token
    }

    /// Reports the text from `start` up to the reader.
    pub fn error(&mut self, start: u32, message: impl Into<String>) -> Kind {
        let span = Span { file: self.file, point: start, start, end: self.reader.offset().max(start) };
        self.diagnostics.push(Diagnostic::error(span, message));
        Kind::Invalid
    }

    fn skip_space(&mut self) -> (Gap, bool) {
        let (mut gap, mut line_is_blank) = (Gap::SameLine, false);
        loop {
            match self.reader.char() {
                ' ' | '\t' | '\x0c' => self.reader.bump(),
                '\r' if self.reader.following().is('\n') => self.reader.bump(),
                '\n' | '\r' => {
                    gap = gap.max(if line_is_blank { Gap::BlankLine } else { Gap::Newline });
                    line_is_blank = true;
                    self.reader.bump();
                }
                '/' if self.reader.sees("//") => {
                    line_is_blank = false;
                    self.reader.skip_while(|c| c != '\n' as u32 && c != '\r' as u32);
                }
                '/' if self.reader.sees("/*") => {
                    line_is_blank = false;
                    match self.skip_block_comment() {
                        Some(inside) => gap = gap.max(inside),
                        None => return (gap, false),
                    }
                }
                _ => return (gap, true),
            }
        }
    }

    fn skip_block_comment(&mut self) -> Option<Gap> {
        let (start, mut depth, mut gap) = (self.reader.offset(), 0, Gap::SameLine);
        while !self.reader.at_end() {
            match self.reader.char() {
                '/' if self.reader.eat_text("/*") => depth += 1,
                '*' if self.reader.eat_text("*/") => depth -= 1,
                '\n' | '\r' => {
                    gap = Gap::Newline;
                    self.reader.bump();
                }
                _ => self.reader.bump(),
            }
            if depth == 0 {
                return Some(gap);
            }
        }
        let span = Span { file: self.file, point: start, start, end: start + 2 };
        self.diagnostics.push(Diagnostic::error(span, "unclosed comment: expected `*/`"));
        None
    }

    fn scan(&mut self, token: &mut Token) -> Kind {
        let start = self.reader;
        let punctuation = match start.char() {
            '(' => Kind::OpenParen,
            ')' => Kind::CloseParen,
            '[' => Kind::OpenBracket,
            ']' => Kind::CloseBracket,
            '{' => Kind::OpenBrace,
            '}' => Kind::CloseBrace,
            ',' => Kind::Comma,
            ';' => Kind::Semicolon,
            '.' if !start.following().char().is_ascii_digit() => Kind::Dot,
            '<' if self.at_xml() => Kind::Xml,
            '.' | '0'..='9' => return self.number(token),
            '"' => return self.string(token),
            '\'' => return self.character_or_symbol(token),
            '`' => return self.quoted_name(token),
            _ if start.at_end() => return Kind::End,
            _ if self.skip_name() => return self.name_or_reserved(start, token),
            other => {
                self.reader.bump();
                return self.error(token.start, format!("illegal character `{}`", other.escape_debug()));
            }
        };
        self.reader.bump();
        punctuation
    }

    // SLS 1.5
    fn at_xml(&self) -> bool {
        let before = self.text.as_bytes()[..self.reader.offset() as usize].last();
        let next = self.reader.following();
        matches!(before, None | Some(b' ' | b'\t' | b'\n' | b'\r' | b'(' | b'{' | b'>'))
            && (starts_xml_name(next.code) || next.is('!') || next.is('?'))
    }

    /// Passes over a plain name or an operator, if one starts here.
    fn skip_name(&mut self) -> bool {
        if !is_letter(self.reader.code) {
            return self.skip_operator();
        }
        self.reader.bump();
        let mut ends_in_underscore = false;
        while is_name_part(self.reader.code) {
            ends_in_underscore = self.reader.is('_');
            self.reader.bump();
        }
        if ends_in_underscore {
            self.skip_operator();
        }
        true
    }

    fn skip_operator(&mut self) -> bool {
        let start = self.reader.offset();
        while is_operator_part(self.reader.code) && !self.reader.sees("//") && !self.reader.sees("/*") {
            self.reader.bump();
        }
        self.reader.offset() > start
    }

    fn name_or_reserved(&mut self, start: Reader, token: &mut Token) -> Kind {
        let text = self.reader.text_since(start);
        Kind::reserved(&text).unwrap_or_else(|| {
            token.name = Name::from_source(&text);
            Kind::Ident
        })
    }

    fn quoted_name(&mut self, token: &mut Token) -> Kind {
        self.reader.bump();
        match self.quoted_text('`') {
            None => self.error(token.start, "unclosed quoted name: expected a back quote before the end of the line"),
            Some(units) if units.is_empty() => self.error(token.start, "a quoted name cannot be empty"),
            Some(units) => {
                token.name = Name::new(&String::from_utf16_lossy(&units));
                Kind::QuotedIdent
            }
        }
    }
}
