//! Patterns (SLS 8.1), and the definitions that use them (SLS 4.1).

use super::Parser;
use super::operator::{Chain, Operator};
use crate::ast::*;
use crate::lexer::Kind;
use crate::{Name, Span, keep, keep_all, names};

pub fn is_variable_name(name: Name) -> bool {
    name.as_str().starts_with(|c: char| c.is_lowercase() || c == '_')
}

impl Pattern {
    /// The name and the type, if a definition or a generator takes this pattern for a plain variable.
    pub(super) fn as_variable(&self) -> Option<(Name, Option<Ref<Type>>)> {
        match self.kind {
            PatternKind::Wildcard => Some((names::WILDCARD, None)),
            PatternKind::Typed(ty) => Some((names::WILDCARD, Some(ty))),
            PatternKind::Value(&Expr { kind: ExprKind::Ident(name), .. }) => Some((name, None)),
            PatternKind::Bind(name, inner) if matches!(inner.kind, PatternKind::Wildcard | PatternKind::Typed(_)) => {
                inner.as_variable().map(|(_, ty)| (name, ty))
            }
            _ => None,
        }
    }

    fn collect_variables(&self, found: &mut Vec<(Name, Option<Ref<Type>>, Span)>) {
        match self.kind {
            PatternKind::Bind(name, inner) => {
                if found.iter().all(|&(known, ..)| known != name) {
                    // A type with variables or wildcards in it means nothing outside the pattern.
                    let ty = self.as_variable().and_then(|(_, ty)| ty);
                    found.push((name, ty.filter(|ty| !ty.has_type_arguments()), self.span));
                }
                inner.collect_variables(found);
            }
            PatternKind::Apply(_, parts) | PatternKind::Alternatives(parts) => {
                parts.iter().for_each(|part| part.collect_variables(found));
            }
            PatternKind::Wildcard | PatternKind::Typed(_) | PatternKind::Value(_) | PatternKind::Rest => {}
        }
    }
}

impl Type {
    fn has_type_arguments(&self) -> bool {
        !matches!(self.kind, TypeKind::Ident(_) | TypeKind::Select(..))
    }
}

impl Parser {
    /// A pattern that is not an argument of another.
    pub(super) fn whole_pattern(&mut self, rule: fn(&mut Self) -> Pattern) -> Pattern {
        let pattern = rule(self);
        self.refuse_rest(&[pattern]);
        pattern
    }

    fn refuse_rest(&mut self, patterns: &[Pattern]) {
        for pattern in patterns {
            match pattern.kind {
                PatternKind::Rest => {
                    self.error(pattern.span, "`_*` may only come last among the arguments of a pattern")
                }
                PatternKind::Bind(_, inner) => self.refuse_rest(&[*inner]),
                _ => {}
            }
        }
    }

    pub(super) fn apply_pattern(&mut self, extractor: Expr, args: List<Pattern>, span: Span) -> Pattern {
        self.refuse_rest(&args[..args.len().saturating_sub(1)]);
        Pattern { kind: PatternKind::Apply(keep(extractor), args), span }
    }

    pub(super) fn pattern(&mut self) -> Pattern {
        let start = self.start();
        let first = self.typed_pattern();
        if !self.at_operator("|") {
            return first;
        }
        let mut alternatives = vec![first];
        while self.at_operator("|") {
            self.bump();
            alternatives.push(self.typed_pattern());
        }
        self.refuse_rest(&alternatives);
        Pattern { kind: PatternKind::Alternatives(keep_all(alternatives)), span: self.since(start) }
    }

    pub(super) fn typed_pattern(&mut self) -> Pattern {
        let start = self.start();
        let pattern = self.binder_pattern();
        let name = match pattern.kind {
            PatternKind::Wildcard => None,
            PatternKind::Bind(name, Pattern { kind: PatternKind::Wildcard, .. }) => Some(name),
            _ => return pattern,
        };
        if !self.eat(Kind::Colon) {
            return pattern;
        }
        let ty = keep(self.pattern_type());
        let typed = Pattern { kind: PatternKind::Typed(ty), span: self.around(start, ty.span.point) };
        name.map_or(typed, |name| typed.bind(name, self.since(start)))
    }

    pub(super) fn binder_pattern(&mut self) -> Pattern {
        let (start, first) = (self.start(), self.token);
        let binds = first.kind == Kind::Underscore || first.kind == Kind::Ident && is_variable_name(first.name);
        if !binds || self.peek() != Kind::At {
            return self.nested(Self::infix_pattern);
        }
        self.bump();
        self.bump();
        let inner = self.nested(Self::infix_pattern);
        if first.kind == Kind::Underscore { inner } else { inner.bind(first.name, self.since(start)) }
    }

    fn infix_pattern(&mut self) -> Pattern {
        let mut chain = Chain::new(Self::pattern_operation);
        let mut operand = self.simple_pattern();
        while self.kind().is_name() && !self.at_operator("|") {
            let operator = self.operator();
            self.skip_newline_before(|_| true);
            chain.push(self, operand, operator);
            operand = self.simple_pattern();
        }
        let (items, span) = chain.finish(self, operand);
        self.tuple_pattern(items, span)
    }

    /// `p op (q, r)` is `op(p, q, r)` (SLS 8.1.10).
    fn pattern_operation(&mut self, left: Patterns, operator: Operator, right: Patterns) -> Patterns {
        let span = operator.between(left.1, right.1);
        let args = keep_all([self.tuple_pattern(left.0, left.1)].into_iter().chain(right.0.iter().copied()));
        (keep_all([self.apply_pattern(Expr::ident(operator.name, operator.span), args, span)]), span)
    }

    fn simple_pattern(&mut self) -> Patterns {
        let (start, first) = (self.start(), self.kind());
        let pattern = match first {
            _ if first.is_literal() || self.at_negative_number() => {
                let value = self.literal();
                match value.kind {
                    ExprKind::Apply(symbol, [text]) => {
                        self.apply_pattern(*symbol, keep_all([Pattern::value(*text)]), value.span)
                    }
                    _ => Pattern::value(value),
                }
            }
            Kind::Underscore => {
                self.bump();
                let is_rest = self.at_operator("*") && !self.peek().starts_simple_expr() && self.eat(Kind::Ident);
                Pattern {
                    kind: if is_rest { PatternKind::Rest } else { PatternKind::Wildcard },
                    span: self.since(start),
                }
            }
            _ if self.at_interpolation() => self.interpolated_pattern(),
            Kind::Ident | Kind::QuotedIdent | Kind::This | Kind::Super => {
                let path = self.path();
                match path.kind {
                    _ if self.at(Kind::OpenParen) => {
                        let args = self.list_in_parens(Self::pattern);
                        self.apply_pattern(path, args, self.around(start, path.span.point))
                    }
                    ExprKind::Ident(name) if first == Kind::Ident && is_variable_name(name) => {
                        Pattern::wildcard(path.span).bind(name, path.span)
                    }
                    _ => Pattern::value(path),
                }
            }
            Kind::OpenParen => return (self.list_in_parens(Self::pattern), self.since(start)),
            Kind::Xml => self.xml_pattern(),
            _ => {
                self.expected("a pattern");
                Pattern::wildcard(self.here())
            }
        };
        (keep_all([pattern]), pattern.span)
    }

    /// Adds what `val pattern = rhs` stands for. `hidden` holds the modifiers of a temporary.
    pub(super) fn define_pattern(
        &mut self,
        (mods, hidden): (Modifiers, Mods),
        pattern: Pattern,
        rhs: Expr,
        stats: &mut Vec<Stat>,
    ) {
        let mut variables = vec![];
        pattern.collect_variables(&mut variables);
        let span = pattern.span;
        let results: Vec<_> = variables.iter().map(|&(name, _, span)| Expr::ident(name, span)).collect();
        let matched = rhs.destructure(pattern, self.tuple(&results, span));
        if let [(name, ty, span)] = variables[..] {
            return stats.push(ValDef { mods, name, ty, rhs: Some(keep(matched)), span }.stat());
        }
        let temporary = self.fresh_name();
        stats.push(ValDef::plain(hidden | mods.flags & Mods::LAZY, temporary, Some(matched), span).stat());
        for (number, (name, ty, span)) in (1..).zip(variables) {
            let element = Expr::ident(temporary, span).select(Name::new(&format!("_{number}")), span);
            stats.push(ValDef { mods, name, ty, rhs: Some(keep(element)), span }.stat());
        }
    }
}

/// An operand of an infix pattern: one pattern, or those in a pair of parentheses.
type Patterns = (List<Pattern>, Span);
