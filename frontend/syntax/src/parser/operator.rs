//! Infix and postfix operations (SLS 6.12). Patterns and types group their operators in the same way.

use super::Parser;
use super::expr::Operand;
use crate::ast::*;
use crate::lexer::Kind;
use crate::lexer::chars::{is_letter, is_operator_part};
use crate::{Name, Span};

#[derive(Clone, Copy)]
pub struct Operator {
    pub name: Name,
    pub span: Span,
    pub precedence: u8,
    groups_right: bool,
}

fn precedence(name: &str) -> u8 {
    let first = name.chars().next().unwrap_or('_');
    let is_assignment = name.ends_with('=') && first != '=' && !matches!(name, "<=" | ">=" | "!=");
    match first {
        _ if is_assignment && is_operator_part(first.into()) => 0,
        _ if is_letter(first.into()) => 1,
        '|' => 2,
        '^' => 3,
        '&' => 4,
        '=' | '!' => 5,
        '<' | '>' => 6,
        ':' => 7,
        '+' | '-' => 8,
        '*' | '/' | '%' => 9,
        _ => 10,
    }
}

/// The left operands and operators that still wait for a right operand.
pub struct Chain<T> {
    waiting: Vec<(T, Operator)>,
    combine: fn(&mut Parser, T, Operator, T) -> T,
}

impl<T> Chain<T> {
    pub fn new(combine: fn(&mut Parser, T, Operator, T) -> T) -> Chain<T> {
        Chain { waiting: vec![], combine }
    }

    pub fn push(&mut self, parser: &mut Parser, mut operand: T, next: Operator) {
        parser.deepen();
        while let Some(&(_, last)) = self.waiting.last() {
            let is_tie = last.precedence == next.precedence;
            if is_tie && last.groups_right != next.groups_right {
                let (last, name) = (last.name, next.name);
                parser.error(next.span, format!("`{last}` and `{name}` group in opposite directions: add parentheses"));
            }
            let binds_first = last.precedence > next.precedence || is_tie && !next.groups_right;
            let Some((left, _)) = self.waiting.pop_if(|_| binds_first) else { break };
            operand = (self.combine)(parser, left, last, operand);
        }
        self.waiting.push((operand, next));
    }

    pub fn finish(self, parser: &mut Parser, last: T) -> T {
        let combine = self.combine;
        self.waiting.into_iter().rfold(last, |right, (left, operator)| combine(parser, left, operator, right))
    }
}

impl Operator {
    pub fn between(self, left: Span, right: Span) -> Span {
        Span { start: left.start, end: right.end, ..self.span }
    }
}

impl Parser {
    pub(super) fn operator(&mut self) -> Operator {
        let span = self.here();
        let name = self.bump().name;
        let text = name.as_str();
        Operator { name, span, precedence: precedence(text), groups_right: text.ends_with(':') }
    }

    pub(super) fn postfix_expr(&mut self) -> Operand {
        let (start, depth) = (self.start(), self.depth);
        let mut chain = Chain::new(Self::operation);
        let mut operand = self.prefix_expr();
        let mut postfix = None;
        while postfix.is_none() && self.kind().is_name() {
            let operator = self.operator();
            self.skip_newline_before(Kind::starts_expr);
            if self.kind().starts_expr() {
                chain.push(self, operand, operator);
                operand = self.prefix_expr();
            } else {
                postfix = Some(operator);
            }
        }
        self.depth = depth;
        let operand = chain.finish(self, operand);
        let Some(Operator { name, span, .. }) = postfix else { return operand };
        Operand::Plain(self.value_of(operand).select(name, Span { start, ..span }))
    }

    fn operation(&mut self, left: Operand, operator: Operator, right: Operand) -> Operand {
        let span = operator.between(left.span(), right.span());
        let left = self.value_of(left);
        if !operator.groups_right {
            let method = left.select(operator.name, Span { end: operator.span.end, ..span });
            return Operand::Plain(Expr { kind: ExprKind::Apply(crate::keep(method), right.into_list()), span });
        }
        // The left operand is evaluated first, although it is the argument.
        let name = self.fresh_name();
        let call = self.value_of(right).select(operator.name, span).apply([Expr::ident(name, left.span)], span);
        Operand::Plain(Expr::block([ValDef::plain(Mods::SYNTHETIC, name, Some(left), left.span).stat()], call, span))
    }
}
