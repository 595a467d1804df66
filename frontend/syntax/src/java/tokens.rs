//! Java text as words and signs. Literals need no value, since only signatures are read.

use crate::lexer::Reader;
use crate::lexer::chars::is_name_part;
use crate::{Diagnostic, FileId, Span};
use std::borrow::Cow;

pub struct Token {
    /// A word, a number, one sign, `"` for a string or character, or nothing at the end.
    pub text: Cow<'static, str>,
    pub span: Span,
}

impl Token {
    pub fn is_word(&self) -> bool {
        self.text.starts_with(|c: char| is_name_part(c.into()))
    }
}

pub fn tokens(file: FileId) -> Result<Vec<Token>, Diagnostic> {
    let (mut reader, mut tokens) = (Reader::new(file.text(), 0), vec![]);
    while !reader.at_end() {
        let start = reader;
        let span = |end: Reader| Span { file, point: start.offset(), start: start.offset(), end: end.offset() };
        let unclosed = |what| Diagnostic::error(span(start.following()), format!("unclosed {what}"));
        if reader.char().is_whitespace() {
            reader.bump();
        } else if reader.eat_text("//") {
            reader.skip_while(|c| c != '\n' as u32 && c != '\r' as u32);
        } else if reader.eat_text("/*") {
            skip_past(&mut reader, "*/", false).ok_or_else(|| unclosed("comment"))?;
        } else if let Some(quote) = ["\"\"\"", "\"", "'"].into_iter().find(|quote| reader.eat_text(quote)) {
            skip_past(&mut reader, quote, true).ok_or_else(|| unclosed("literal"))?;
            tokens.push(Token { text: "\"".into(), span: span(reader) });
        } else {
            reader.bump();
            reader.skip_while(|c| is_name_part(start.code) && is_name_part(c));
            tokens.push(Token { text: reader.text_since(start), span: span(reader) });
        }
    }
    let end = file.text().trim_end().len() as u32;
    tokens.push(Token { text: "".into(), span: Span { file, point: end, start: end, end } });
    Ok(tokens)
}

fn skip_past(reader: &mut Reader, end: &str, has_escapes: bool) -> Option<()> {
    while !reader.eat_text(end) {
        if reader.at_end() || end.len() == 1 && reader.at_line_end() {
            return None;
        }
        if has_escapes {
            reader.eat('\\');
        }
        reader.bump();
    }
    Some(())
}
