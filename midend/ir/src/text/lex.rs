//! Splits IR text into tokens.

use super::ParseError;

#[derive(Clone, PartialEq, Debug)]
pub(super) enum Token<'a> {
    /// A keyword, a name or an integer.
    Word(&'a str),
    /// What follows a `%`.
    Value(&'a str),
    Quoted(Vec<u16>),
    Mark(char),
    /// One or more ends of lines, or the end of the text.
    Break,
}

pub(super) fn is_word_char(c: char) -> bool {
    c.is_ascii_alphanumeric() || "_$/<>-".contains(c)
}

/// The tokens with their line numbers.
pub(super) fn tokens(text: &str) -> Result<Vec<(Token<'_>, usize)>, ParseError> {
    let mut tokens = Vec::new();
    for (line, mut rest) in (1..).zip(text.lines()) {
        loop {
            rest = rest.trim_start();
            let Some(first) = rest.chars().next().filter(|&c| c != ';') else { break };
            let (token, after) = match first {
                '"' => quoted(&rest[1..]).ok_or_else(|| ParseError { line, message: "bad string".into() })?,
                '%' => {
                    let (name, after) = split_word(&rest[1..], false);
                    (Token::Value(name), after)
                }
                _ if is_word_char(first) => {
                    let (word, after) = split_word(rest, first.is_ascii_digit() || first == '-');
                    (Token::Word(word), after)
                }
                _ => (Token::Mark(first), &rest[first.len_utf8()..]),
            };
            tokens.push((token, line));
            rest = after;
        }
        if tokens.last().is_some_and(|(token, _)| *token != Token::Break) {
            tokens.push((Token::Break, line));
        }
    }
    Ok(tokens)
}

fn split_word(text: &str, is_number: bool) -> (&str, &str) {
    text.split_at(text.find(|c| !(is_word_char(c) || is_number && c == '.')).unwrap_or(text.len()))
}

fn quoted(text: &str) -> Option<(Token<'_>, &str)> {
    let mut units = Vec::new();
    let mut chars = text.chars();
    loop {
        match chars.next()? {
            '"' => return Some((Token::Quoted(units), chars.as_str())),
            '\\' => match chars.next()? {
                'u' => units.push(u16::from_str_radix(&chars.by_ref().take(4).collect::<String>(), 16).ok()?),
                'n' => units.push(b'\n'.into()),
                c @ ('"' | '\\') => units.push(c as u16),
                _ => return None,
            },
            c => units.extend_from_slice(c.encode_utf16(&mut [0; 2])),
        }
    }
}
