//! `for` loops and comprehensions, translated to method calls (SLS 6.19).

use super::Parser;
use super::tuple::MAX_ARITY;
use crate::ast::*;
use crate::lexer::Kind;
use crate::{Name, Span, keep, keep_all, names};

/// `pattern <- source` or `pattern = source`, with the place of that sign.
#[derive(Clone, Copy)]
struct Binding {
    pattern: Pattern,
    source: Expr,
    span: Span,
}

#[derive(Clone, Copy)]
enum Enumerator {
    Generator(Binding),
    Value(Binding),
    Guard(Expr),
}

impl Parser {
    pub(super) fn comprehension(&mut self) -> Expr {
        self.bump();
        let (first, rest) = if self.at(Kind::OpenBrace) {
            self.in_braces(Self::enumerators)
        } else {
            self.in_parens(Self::enumerators)
        };
        self.skip_newlines();
        let methods =
            if self.eat(Kind::Yield) { (names::FLAT_MAP, names::MAP) } else { (names::FOREACH, names::FOREACH) };
        let body = self.expr();
        if self.halted.is_some() {
            return body;
        }
        self.translate(first, &rest, methods, body)
    }

    fn enumerator_pattern(&mut self) -> Pattern {
        if self.eat(Kind::Case) {
            // No `=>` will end it.
            self.regions.retain(|open| open.start + 4 != self.previous_end);
            self.later_syntax(self.since(self.previous_end - 4), "`case` before a generator");
        }
        self.whole_pattern(Self::typed_pattern)
    }

    fn enumerators(&mut self) -> (Binding, Vec<Enumerator>) {
        // In the older form every binding starts with `val`, and a guard needs no `if`.
        let is_old_form = self.eat(Kind::Val);
        let pattern = self.enumerator_pattern();
        let first = self.binding(pattern, Kind::LeftArrow);
        let mut rest = vec![];
        loop {
            self.deepen();
            if let Some(condition) = self.guard() {
                rest.push(Enumerator::Guard(condition));
                continue;
            }
            if self.kind().is_separator() {
                self.bump();
            } else if !self.at(Kind::Case) {
                return (first, rest);
            }
            if matches!(self.kind(), Kind::If | Kind::CloseBrace) {
                continue;
            }
            if !self.eat(Kind::Val) && is_old_form {
                rest.push(Enumerator::Guard(self.expr()));
                continue;
            }
            let pattern = self.enumerator_pattern();
            rest.push(match self.kind() {
                Kind::Equals => Enumerator::Value(self.binding(pattern, Kind::Equals)),
                _ => Enumerator::Generator(self.binding(pattern, Kind::LeftArrow)),
            });
        }
    }

    fn binding(&mut self, mut pattern: Pattern, sign: Kind) -> Binding {
        let point = self.start();
        self.expect(sign);
        let mut source = self.expr();
        let span = self.around(pattern.span.start, point);
        match (pattern.as_variable(), pattern.kind) {
            (Some((name, _)), PatternKind::Value(_)) => pattern = Pattern::wildcard(span).bind(name, pattern.span),
            (None, _) if sign == Kind::LeftArrow => {
                source = Expr { kind: ExprKind::Refutable(keep(source), keep(pattern)), span };
            }
            _ => {}
        }
        Binding { pattern, source, span }
    }

    /// `methods` names the method for an outer generator, and that for the last.
    fn translate(
        &mut self,
        mut generator: Binding,
        mut rest: &[Enumerator],
        methods: (Name, Name),
        body: Expr,
    ) -> Expr {
        loop {
            match *rest {
                [] => return self.call(generator, methods.1, body),
                [Enumerator::Generator(inner), ..] => {
                    let inner = self.translate(inner, &rest[1..], methods, body);
                    return self.call(generator, methods.0, inner);
                }
                [Enumerator::Guard(condition), ..] => {
                    generator.source = self.call(generator, names::WITH_FILTER, condition);
                    rest = &rest[1..];
                }
                [Enumerator::Value(_), ..] => {
                    let as_value =
                        |next: &Enumerator| if let Enumerator::Value(value) = *next { Some(value) } else { None };
                    let values: Vec<_> = rest.iter().map_while(as_value).take(MAX_ARITY - 1).collect();
                    rest = &rest[values.len()..];
                    generator = self.with_values(generator, &values);
                }
            }
        }
    }

    /// A generator of tuples, each of an element and the values that are defined from it.
    fn with_values(&mut self, generator: Binding, values: &[Binding]) -> Binding {
        let span = generator.span;
        let (element, pattern) = self.named(generator.pattern);
        let (mut results, mut stats) = (vec![Expr::ident(element, span)], vec![]);
        for value in values {
            let (name, pattern) = self.named(value.pattern);
            results.push(Expr::ident(name, value.span));
            match pattern.as_variable() {
                Some((_, ty)) => {
                    stats.push(
                        ValDef { ty, ..ValDef::plain(Mods::empty(), name, Some(value.source), pattern.span) }.stat(),
                    );
                }
                None => self.define_pattern((Modifiers::default(), Mods::SYNTHETIC), pattern, value.source, &mut stats),
            }
        }
        let body = Expr::block(stats, self.tuple(&results, span), span);
        let source = self.call(Binding { pattern, ..generator }, names::MAP, body);
        let patterns = keep_all([&generator].into_iter().chain(values).map(|binding| untested(binding.pattern)));
        Binding { pattern: self.tuple_pattern(patterns, span), source, span }
    }

    /// The pattern with a name for its whole value.
    fn named(&mut self, pattern: Pattern) -> (Name, Pattern) {
        if let PatternKind::Bind(name, _) = pattern.kind {
            return (name, pattern);
        }
        let name = self.fresh_name();
        (name, pattern.bind(name, pattern.span))
    }

    /// `source.method { case pattern => body }`.
    fn call(&mut self, Binding { pattern, source, span }: Binding, method: Name, body: Expr) -> Expr {
        let (name, ty) = pattern.as_variable().unwrap_or((names::WILDCARD, None));
        let mut param = ValDef { ty, ..ValDef::plain(Mods::empty(), name, None, pattern.span) };
        if name == names::WILDCARD {
            (param.name, param.mods.flags) = (self.fresh_name(), Mods::SYNTHETIC);
        }
        let body = match pattern.as_variable() {
            Some(_) => body,
            None => Expr::ident(param.name, pattern.span).destructure(pattern, body),
        };
        source.select(method, span).apply([Expr::function([param], body, span)], span)
    }
}

/// The type of a plain variable is a declaration, which `null` satisfies too, and not a test.
fn untested(pattern: Pattern) -> Pattern {
    match pattern.as_variable() {
        Some((names::WILDCARD, _)) => Pattern::wildcard(pattern.span),
        Some((name, _)) => Pattern::wildcard(pattern.span).bind(name, pattern.span),
        None => pattern,
    }
}
