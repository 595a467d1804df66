//! Interpolated strings and patterns. They are known only where an operand starts, since in Scala 2.8 `a op"text"` is
//! an infix operation.
//!
//! ```text
//! s"a$x"      =>  "a" + x
//! f"a$x%3d"   =>  new StringOps("a%3d").format(x), where the typer checks that `x` suits `d`
//! own"a$x"    =>  StringContext("a", "").own(x)
//! ```

use super::Parser;
use crate::ast::*;
use crate::lexer::chars::{is_letter, is_name_part};
use crate::lexer::{Kind, Reader};
use crate::{Constant, Name, Span, keep, keep_all, names};

const DOLLAR: u32 = '$' as u32;

/// How the text between the arguments is read.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Escapes {
    Decoded,
    Kept,
}

struct Interpolation<T> {
    name: Name,
    /// One more than there are arguments.
    parts: Vec<Vec<u16>>,
    args: Vec<T>,
    span: Span,
}

impl<T> Interpolation<T> {
    fn interpolator(&self) -> Expr {
        let parts = self.parts.iter().map(|part| text(part, self.span));
        Expr::library(&["StringContext"], self.span).apply(parts, self.span).select(self.name, self.span)
    }
}

fn text(units: &[u16], span: Span) -> Expr {
    Expr::literal(Constant::String(keep_all(units.iter().copied())), span)
}

/// The length of the format specifier at the start of `text`, and its conversion.
fn specifier(text: &[u16]) -> Option<(usize, char)> {
    let mut chars = text.iter().map(|&unit| char::from_u32(unit.into()).unwrap_or('?')).enumerate();
    chars.next().filter(|&(_, first)| first == '%')?;
    let (index, conversion) = chars.find(|&(_, c)| !c.is_ascii_digit() && !"-#+ ,(.".contains(c))?;
    "%nbBhHsScCdoxXeEfgGaAtT".contains(conversion).then_some((index + 1, conversion))
}

impl Parser {
    pub(super) fn at_interpolation(&self) -> bool {
        self.at(Kind::Ident)
            && self.lexer.text[self.token.end as usize..].starts_with('"')
            && self.token.name.as_str().starts_with(|first: char| is_letter(first.into()))
    }

    pub(super) fn interpolated_string(&mut self) -> Expr {
        let (name, start) = (self.token.name.as_str(), self.here());
        let escapes = if matches!(name, "s" | "f") { Escapes::Decoded } else { Escapes::Kept };
        let named = |name, span| match name {
            names::THIS => Expr { kind: ExprKind::This(None), span },
            _ => Expr::ident(name, span),
        };
        let Some(read) = self.interpolation(escapes, named, Self::block_body) else {
            return Expr { kind: ExprKind::Error, span: start };
        };
        let span = read.span;
        match name {
            "s" | "raw" => {
                let append = |left: Expr, right| left.select(names::PLUS, span).apply([right], span);
                read.args.iter().zip(&read.parts[1..]).fold(text(&read.parts[0], span), |joined, (&arg, part)| {
                    let joined = append(joined, arg);
                    if part.is_empty() { joined } else { append(joined, text(part, span)) }
                })
            }
            "f" => self.formatted(&read),
            _ => read.interpolator().apply(read.args, span),
        }
    }

    pub(super) fn interpolated_pattern(&mut self) -> Pattern {
        let start = self.here();
        let named = |name, span| match name {
            names::WILDCARD => Pattern::wildcard(span),
            _ => Pattern::wildcard(span).bind(name, span),
        };
        match self.interpolation(Escapes::Kept, named, Self::pattern) {
            Some(read) => self.apply_pattern(read.interpolator(), keep_all(read.args), read.span),
            None => Pattern::wildcard(start),
        }
    }

    fn formatted(&mut self, read: &Interpolation<Expr>) -> Expr {
        let (mut format, mut args, span) = (Vec::new(), Vec::new(), read.span);
        for (part, arg) in read.parts.iter().zip([None].into_iter().chain(read.args.iter().map(Some))) {
            let own = specifier(part).filter(|&(_, conversion)| arg.is_some() && !matches!(conversion, '%' | 'n'));
            if let Some(&arg) = arg {
                let conversion = own.map_or('s', |(_, conversion)| conversion);
                args.push(Expr { kind: ExprKind::Formatted(keep(arg), conversion), span: arg.span });
                format.extend(if own.is_none() { "%s" } else { "" }.encode_utf16());
            }
            let mut rest = &part[own.map_or(0, |(length, _)| length)..];
            while let Some(percent) = rest.iter().position(|&unit| unit == '%' as u16) {
                let Some((length, '%' | 'n')) = specifier(&rest[percent..]) else {
                    self.error(
                        span,
                        "a `%` must start a valid format directly after a `$` value: write `%%` for itself",
                    );
                    break;
                };
                rest = &rest[percent + length..];
            }
            format.extend(part);
        }
        let wrapper = Type::library(&["collection", "immutable"], "StringOps", span);
        Expr::construct(wrapper, [text(&format, span)], span).select("format".into(), span).apply(args, span)
    }

    /// Reads from the interpolator's name to the closing quote. `named` makes the argument for `$name`.
    fn interpolation<T>(
        &mut self,
        escapes: Escapes,
        named: fn(Name, Span) -> T,
        embedded: fn(&mut Self) -> T,
    ) -> Option<Interpolation<T>> {
        let (name, head) = (self.token.name, self.here());
        self.later_syntax(head, "string interpolation");
        self.lexer.reader = Reader::new(self.lexer.text, head.end);
        let is_long = self.lexer.reader.eat_text("\"\"\"");
        if !is_long {
            self.lexer.reader.bump();
        }
        let (mut parts, mut args, mut part) = (Vec::new(), Vec::new(), Vec::new());
        loop {
            let reader = &mut self.lexer.reader;
            if if is_long { !reader.sees("\"\"\"\"") && reader.eat_text("\"\"\"") } else { reader.eat('"') } {
                break;
            }
            match (reader.char(), reader.following().char()) {
                _ if reader.at_end() || !is_long && reader.at_line_end() => {
                    self.give_up(head, "unclosed interpolated string: expected `\"`");
                    return None;
                }
                ('$', '$' | '"') => {
                    reader.bump();
                    reader.take(&mut part);
                }
                ('$', next) => {
                    parts.push(std::mem::take(&mut part));
                    reader.bump();
                    args.push(if next == '{' { self.scala_in_text(embedded)? } else { self.spliced_name(named)? });
                }
                ('\\', _) if escapes == Escapes::Decoded => self.lexer.character(&mut part),
                ('\\', '"' | '\\') if !is_long => (0..2).for_each(|_| reader.take(&mut part)),
                _ => reader.take(&mut part),
            }
        }
        parts.push(part);
        self.previous_end = self.lexer.reader.offset();
        self.read_token_after(Kind::Literal);
        Some(Interpolation { name, parts, args, span: self.since(head.start) })
    }

    fn spliced_name<T>(&mut self, named: fn(Name, Span) -> T) -> Option<T> {
        let start = self.lexer.reader;
        self.lexer.reader.skip_while(|code| is_name_part(code) && code != DOLLAR);
        let (text, point) = (self.lexer.reader.text_since(start), start.offset());
        let span = Span { file: self.lexer.file, point, start: point, end: self.lexer.reader.offset() };
        if text.is_empty() || !is_letter(start.code) {
            self.give_up(span, "expected a name or `{` after `$`: write `$$` for the sign itself");
            return None;
        }
        Some(named(Name::new(&text), span))
    }
}
