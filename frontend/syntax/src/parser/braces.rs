//! Finds a missing or a surplus `}` from the indentation, since the grammar notices only at the end of the file.

use super::Parser;
use crate::lexer::{Kind, Reader, Token};
use crate::{Diagnostic, Span};

#[derive(Clone, Copy)]
pub struct Brace {
    pub offset: u32,
    pub opens: bool,
    /// Whether the innermost open bracket is round or square.
    pub in_brackets: bool,
}

#[derive(Clone, Copy)]
pub enum Repair {
    /// Close the brace at `open` before the first token from `before` on.
    Insert {
        before: u32,
        open: u32,
    },
    Delete(u32),
}

impl Repair {
    fn offset(self) -> u32 {
        let (Repair::Insert { before: offset, .. } | Repair::Delete(offset)) = self;
        offset
    }
}

fn line_before(text: &str, offset: u32) -> &str {
    text[..offset as usize].rsplit(['\n', '\r']).next().unwrap_or_default()
}

/// The width of the white space that starts the line of a byte.
pub fn indentation(text: &str, offset: u32) -> usize {
    width_of_indent(line_before(text, offset))
}

fn width_of_indent(line: &str) -> usize {
    let space = line.bytes().take_while(|byte| matches!(byte, b' ' | b'\t'));
    space.fold(0, |width, byte| if byte == b'\t' { width / 8 * 8 + 8 } else { width + 1 })
}

/// The start of the first line of code after a brace that is not indented further than the brace's line.
fn end_of_indented_block(text: &str, open: u32) -> u32 {
    let (indent, mut offset) = (indentation(text, open), open as usize);
    for line in text[offset..].split_inclusive('\n') {
        let code = line.trim();
        let is_inside = code.is_empty() || ["//", "/*", "*", "case "].iter().any(|start| code.starts_with(start));
        if offset > open as usize && !is_inside && width_of_indent(line) <= indent {
            break;
        }
        offset += line.len();
    }
    offset as u32
}

/// The repairs that balance the braces, last first, if they are out of balance and the layout shows where.
pub fn repairs(text: &str, braces: &[Brace]) -> Option<Vec<Repair>> {
    const MOST_REPAIRS: isize = 8;
    let mut unclosed: isize = braces.iter().map(|brace| if brace.opens { 1 } else { -1 }).sum();
    if unclosed == 0 || unclosed.abs() > MOST_REPAIRS {
        return None;
    }
    let insert = |open| Repair::Insert { before: end_of_indented_block(text, open), open };
    let (mut open, mut repairs) = (Vec::<u32>::new(), vec![]);
    for &Brace { offset, opens, in_brackets } in braces {
        if opens {
            open.push(offset);
            continue;
        }
        let starts_line = text[..offset as usize].trim_end_matches([' ', '\t']).ends_with(['\n', '\r']);
        let indent_of = |at: Option<&u32>| at.filter(|_| starts_line).map(|&at| indentation(text, at));
        let indent = indent_of(Some(&offset));
        if unclosed < 0 && (in_brackets || open.is_empty() || indent > indent_of(open.last())) {
            repairs.push(Repair::Delete(offset));
            unclosed += 1;
            continue;
        }
        while unclosed > 0 && indent < indent_of(open.last()) && indent <= indent_of(open.iter().nth_back(1)) {
            repairs.extend(open.pop().map(insert));
            unclosed -= 1;
        }
        open.pop();
    }
    repairs.extend(open.into_iter().map(insert));
    repairs.sort_by_key(|repair| std::cmp::Reverse(repair.offset()));
    Some(repairs)
}

impl Parser {
    /// Makes and reports the repair that is due at a token, and returns the token to use.
    pub(super) fn repair(&mut self, token: Token) -> Token {
        let Some(repair) = self.repairs.pop_if(|repair| repair.offset() <= token.start) else { return token };
        self.token = token;
        let here = self.here();
        match repair {
            Repair::Insert { open, .. } => {
                let open = Span { point: open, start: open, end: open + 1, ..here };
                let missing = Diagnostic::error(here, "a closing brace is missing: expected `}` here");
                self.lexer.diagnostics.push(missing.with_related(open, "this `{` is never closed"));
                self.lexer.reader = Reader::new(self.lexer.text, self.previous_end);
                Token { kind: Kind::CloseBrace, start: self.previous_end, end: self.previous_end, ..token }
            }
            Repair::Delete(_) => {
                self.lexer.diagnostics.push(Diagnostic::error(here, "this `}` closes nothing"));
                let next = self.lexer.next_token();
                self.repair(Token { gap: next.gap.max(token.gap), ..next })
            }
        }
    }
}
