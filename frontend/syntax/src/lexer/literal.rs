//! Numbers, characters, strings and symbols (SLS 1.3).

use super::chars::{is_letter, is_name_part};
use super::{Kind, Lexer, Reader, Token};
use crate::{Constant, Diagnostic, Name, Span, keep_all};

fn is_digit(code: u32, radix: u32) -> bool {
    char::from_u32(code).is_some_and(|c| c.is_digit(radix))
}

/// The place after the exponent that starts here.
fn after_exponent(mut reader: Reader) -> Option<Reader> {
    if !(reader.eat('e') || reader.eat('E')) {
        return None;
    }
    if matches!(reader.char(), '+' | '-') {
        reader.bump();
    }
    is_digit(reader.code, 10).then(|| {
        reader.skip_while(|c| is_digit(c, 10));
        reader
    })
}

fn at_float_suffix(reader: Reader) -> bool {
    matches!(reader.char(), 'f' | 'F' | 'd' | 'D') && !is_name_part(reader.following().code)
}

impl Lexer {
    pub(super) fn number(&mut self, token: &mut Token) -> Kind {
        let kind = if self.reader.eat_text("0x") || self.reader.eat_text("0X") {
            let digits = self.reader;
            self.skip_digits(16);
            self.integer(digits, 16, token)
        } else if !self.file.is_strict() && (self.reader.eat_text("0b") || self.reader.eat_text("0B")) {
            let digits = self.reader;
            self.skip_digits(2);
            self.integer(digits, 2, token)
        } else {
            self.decimal_or_octal(token)
        };
        if is_name_part(self.reader.code) {
            self.reader.skip_while(is_name_part);
            self.error(token.start, "invalid number: a name cannot follow its digits directly");
        }
        kind
    }

    /// Underscores may stand between digits.
    fn skip_digits(&mut self, radix: u32) {
        while is_digit(self.reader.code, radix) {
            self.reader.bump();
            let (point, mut ahead) = (self.reader.offset(), self.reader);
            ahead.skip_while(|c| c == '_' as u32);
            if ahead.offset() > point && is_digit(ahead.code, radix) {
                self.reader = ahead;
                if self.file.is_strict() {
                    let span = Span { file: self.file, point, start: point, end: ahead.offset() };
                    self.diagnostics.push(Diagnostic::later_feature(span, "an underscore in a number"));
                }
            }
        }
    }

    fn decimal_or_octal(&mut self, token: &mut Token) -> Kind {
        let start = self.reader;
        self.skip_digits(10);
        let whole_end = self.reader.offset();
        // `1.` is a Double, but `1.toString` selects from an Int.
        let next = self.reader.following();
        let starts_name = is_letter(next.code) || next.is('`');
        if self.reader.is('.') && (!starts_name || at_float_suffix(next) || after_exponent(next).is_some()) {
            self.reader.bump();
            self.skip_digits(10);
        }
        self.reader = after_exponent(self.reader).unwrap_or(self.reader);
        if self.reader.offset() == whole_end && !at_float_suffix(self.reader) {
            return self.integer(start, if start.is('0') { 8 } else { 10 }, token);
        }
        let text = self.reader.text_since(start).replace('_', "");
        let is_finite = if self.reader.eat('f') || self.reader.eat('F') {
            let value = text.parse().unwrap_or(f32::INFINITY);
            token.value = Constant::Float(value.to_bits());
            value.is_finite()
        } else {
            if at_float_suffix(self.reader) {
                self.reader.bump();
            }
            let value = text.parse().unwrap_or(f64::INFINITY);
            token.value = Constant::Double(value.to_bits());
            value.is_finite()
        };
        if !is_finite {
            self.error(token.start, "this floating-point number is too large");
        }
        Kind::Literal
    }

    fn integer(&mut self, start: Reader, radix: u32, token: &mut Token) -> Kind {
        let digits = self.reader.text_since(start).replace('_', "");
        let is_long = self.reader.eat('l') || self.reader.eat('L');
        let (all_bits, type_name) = if is_long { (u64::MAX, "a Long") } else { (u32::MAX.into(), "an Int") };
        let limit = if radix == 10 { all_bits / 2 + 1 } else { all_bits };
        let value = u64::from_str_radix(&digits, radix).ok().filter(|&value| value <= limit);
        if value.is_none() {
            let message = match radix {
                2 if digits.is_empty() => "expected binary digits after `0b`".to_owned(),
                16 if digits.is_empty() => "expected hexadecimal digits after `0x`".to_owned(),
                8 if digits.contains(['8', '9']) => {
                    "a number that starts with 0 is octal, and has no 8 or 9".to_owned()
                }
                _ => format!("this number is too large for {type_name}"),
            };
            self.error(token.start, message);
        }
        let value = value.unwrap_or(0);
        token.value = if is_long { Constant::Long(value as i64) } else { Constant::Int(value as i32) };
        if radix == 10 && value == limit { Kind::LeastInteger } else { Kind::Literal }
    }

    pub(super) fn string(&mut self, token: &mut Token) -> Kind {
        let units = if self.reader.eat_text("\"\"\"") {
            self.raw_text().ok_or("unclosed multi-line string: expected `\"\"\"`")
        } else {
            self.reader.bump();
            self.quoted_text('"').ok_or("unclosed string: expected `\"` before the end of the line")
        };
        match units {
            Ok(units) => token.value = Constant::String(keep_all(units)),
            Err(message) => return self.error(token.start, message),
        }
        Kind::Literal
    }

    fn raw_text(&mut self) -> Option<Vec<u16>> {
        let mut units = vec![];
        while !self.reader.at_end() {
            if !self.reader.sees("\"\"\"\"") && self.reader.eat_text("\"\"\"") {
                return Some(units);
            }
            self.reader.take(&mut units);
        }
        None
    }

    /// The characters up to a closing quote on this line.
    pub(super) fn quoted_text(&mut self, quote: char) -> Option<Vec<u16>> {
        let mut units = vec![];
        while !self.reader.eat(quote) {
            if self.reader.at_line_end() {
                return None;
            }
            self.character(&mut units);
        }
        Some(units)
    }

    // SLS 1.3.6
    pub fn character(&mut self, units: &mut Vec<u16>) {
        let start = self.reader.offset();
        if !self.reader.eat('\\') {
            return self.reader.take(units);
        }
        let meaning = match self.reader.char() {
            'b' => '\x08',
            't' => '\t',
            'n' => '\n',
            'f' => '\x0c',
            'r' => '\r',
            same @ ('"' | '\'' | '\\') => same,
            '0'..='7' => return units.push(self.octal_escape()),
            _ if self.reader.at_line_end() => return,
            _ => {
                self.reader.take(units);
                self.error(start, r#"invalid escape: expected one of \b \t \n \f \r \" \' \\ \uXXXX, or octal digits"#);
                return;
            }
        };
        units.push(meaning as u16);
        self.reader.bump();
    }

    fn octal_escape(&mut self) -> u16 {
        let mut value = 0;
        for _ in 0..3 {
            let Some(digit) = self.reader.char().to_digit(8).filter(|_| value < 0o40) else { break };
            value = value * 8 + digit as u16;
            self.reader.bump();
        }
        value
    }

    pub(super) fn character_or_symbol(&mut self, token: &mut Token) -> Kind {
        self.reader.bump();
        let start = self.reader;
        if !start.is('\\') && !start.following().is('\'') && self.skip_name() {
            token.name = Name::new(&self.reader.text_since(start));
            if self.reader.eat('\'') {
                return self.error(token.start, "a character literal holds one character: write a string in `\"`");
            }
            return Kind::Symbol;
        }
        let mut units = vec![];
        if !self.reader.at_line_end() {
            self.character(&mut units);
        }
        match (self.reader.eat('\''), &units[..]) {
            (true, &[unit]) => token.value = Constant::Char(unit),
            (true, _) => return self.error(token.start, "this character does not fit in a Char: write a string"),
            (false, _) => return self.error(token.start, "unclosed character literal: expected `'`"),
        }
        Kind::Literal
    }
}
