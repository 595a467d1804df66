//! Tells whether the syntax errors of a source come from its being Scala 3.

use crate::lexer::{Gap, Kind, Lexer, Token};
use crate::{Diagnostic, Feature, FileId, Span};

/// The one error to report in place of `errors`, if one of them is on or just after a line that only Scala 3 has.
pub fn recognise(file: FileId, errors: &[Diagnostic]) -> Option<Diagnostic> {
    let lines: std::collections::HashSet<u32> = errors.iter().map(|error| error.span.line()).collect();
    if lines.is_empty() {
        return None;
    }
    let mut lexer = Lexer::new(file);
    let next = || Some(lexer.next_token()).filter(|token| !matches!(token.kind, Kind::End) && token.end > token.start);
    let tokens: Vec<Token> = std::iter::from_fn(next).collect();
    let all: Vec<&[Token]> = tokens.chunk_by(|_, next| next.gap == Gap::SameLine).collect();
    all.iter().enumerate().find_map(|(index, line)| {
        let following = all.get(index + 1).map(|line| line[0]);
        let is_wrong = [line[0]].into_iter().chain(following).any(|token| lines.contains(&file.line_of(token.start)));
        let Token { start, end, .. } = marker(line, following.map(|token| token.kind)).filter(|_| is_wrong)?;
        Some(Diagnostic::out_of_scope(Span { file, point: start, start, end }, Feature::Scala3))
    })
}

fn marker(line: &[Token], following: Option<Kind>) -> Option<Token> {
    let word = |token: &Token| if token.kind == Kind::Ident { token.name.as_str() } else { "" };
    let has = |test: &dyn Fn(Kind) -> bool| line.iter().any(|token| test(token.kind));
    let is_marker = |&(index, token): &(usize, &Token)| {
        let next = line.get(index + 1).map(|next| next.kind);
        match (token.kind, word(token), next.or(following).unwrap_or(Kind::End)) {
            (_, "enum" | "given" | "export", Kind::Ident) => index == 0,
            (_, "extension" | "given", Kind::OpenParen | Kind::OpenBracket) => index == 0,
            (_, "inline" | "opaque" | "transparent" | "open" | "infix", after) => {
                index == 0 && after.starts_definition()
            }
            (_, "using", Kind::Ident) => index > 0 && line[index - 1].kind == Kind::OpenParen,
            (_, "main", Kind::Def) => index == 1 && line[0].kind == Kind::At,
            (_, "then", _) => has(&|kind| kind == Kind::If),
            (_, "derives", Kind::Ident) => has(&Kind::starts_template),
            (Kind::Colon, ..) => next.is_none() && has(&Kind::starts_template),
            (Kind::Match | Kind::Catch, _, Kind::Case) => next.is_none(),
            (Kind::For, _, after) => after.is_name(),
            (Kind::Do, ..) => line[..index].iter().any(|earlier| matches!(earlier.kind, Kind::For | Kind::While)),
            _ => false,
        }
    };
    line.iter().enumerate().find(is_marker).map(|(_, token)| *token)
}
