//! Sequences of statements: compilation units (SLS 9), blocks, template bodies and refinements; and imports.

use super::Parser;
use super::expr::Place;
use crate::ast::*;
use crate::lexer::Kind;
use crate::{Constant, Span, keep, keep_all, names};

impl Parser {
    /// Statements up to a closing brace, the end of the file or `end`.
    pub(super) fn statements(&mut self, end: Kind, mut statement: impl FnMut(&mut Self, &mut Vec<Stat>)) -> Vec<Stat> {
        let (mut stats, regions, depth) = (vec![], self.regions.len(), self.depth);
        self.deepen();
        let at_end = |p: &Self| match p.kind() {
            Kind::End | Kind::Halt => true,
            Kind::CloseBrace => regions > 0,
            other => other == end,
        };
        while !at_end(self) {
            if self.kind().is_separator() {
                self.bump();
                continue;
            }
            let (start, placeholders) = (self.start(), self.placeholders.len());
            statement(self, &mut stats);
            self.refuse_placeholders(placeholders);
            if !at_end(self) && !self.kind().is_separator() {
                self.expected("`;` or a new line");
            }
            self.recover(start, regions);
            self.depth = depth + 1;
        }
        self.depth = depth;
        stats
    }

    pub(super) fn compilation_unit(&mut self) -> List<Stat> {
        self.top_statements(true)
    }

    /// A package clause without braces can only come first, and holds the rest of the file.
    fn top_statements(&mut self, mut takes_clause: bool) -> List<Stat> {
        keep_all(self.statements(Kind::End, |p, stats| {
            match p.kind() {
                Kind::Package => stats.push(Stat::Package(keep(p.packaging(takes_clause)))),
                Kind::Import => p.imports(stats),
                kind if kind.starts_definition() && !kind.starts_declaration() => {
                    let start = p.start();
                    let mods = p.modifiers(true);
                    stats.push(p.template_definition(mods, start));
                }
                _ => p.expected("a class, a trait or an object"),
            }
            takes_clause = false;
        }))
    }

    fn packaging(&mut self, takes_clause: bool) -> Packaging {
        let start = self.bump().start;
        if self.at(Kind::Object) {
            let object = self.class_definition(Modifiers::default(), start);
            let stats = keep_all([Stat::Class(keep(ClassDef { name: names::PACKAGE, ..object }))]);
            return Packaging { path: keep_all([object.name]), stats, span: object.span };
        }
        let point = self.start();
        let path = keep_all(self.separated(Kind::Dot, |p| {
            p.deepen();
            p.name()
        }));
        let span = self.around(start, point);
        let stats = if self.continues_with(Kind::OpenBrace) || !takes_clause {
            self.in_braces(|p| p.top_statements(false))
        } else {
            if !self.kind().is_separator() && !self.at(Kind::End) {
                self.expected("`;` or a new line");
            }
            self.top_statements(true)
        };
        Packaging { path, stats, span }
    }

    fn imports(&mut self, stats: &mut Vec<Stat>) {
        self.bump();
        stats.extend(self.separated(Kind::Comma, |p| Stat::Import(keep(p.import()))));
    }

    fn import(&mut self) -> Import {
        let start = self.start();
        let mut qualifier = keep(self.path());
        let selectors = match qualifier.kind {
            ExprKind::Select(prefix, name) if !self.at(Kind::Dot) => {
                let span = Span { start: qualifier.span.point, ..qualifier.span };
                qualifier = prefix;
                vec![Selector { name, rename: name, span }]
            }
            _ => {
                self.expect(Kind::Dot);
                match self.kind() {
                    Kind::OpenBrace => self.in_braces(|p| p.separated(Kind::Comma, Self::selector)),
                    _ => vec![self.selector()],
                }
            }
        };
        if let Some(early) = selectors.iter().rev().skip(1).find(|selector| selector.name == names::WILDCARD) {
            self.error(early.span, "a wildcard must be the last selector of an import");
        }
        Import { qualifier, span: self.around(start, selectors[0].span.point), selectors: keep_all(selectors) }
    }

    fn selector(&mut self) -> Selector {
        let span = self.here();
        let name = self.name_or_wildcard();
        let rename = if name != names::WILDCARD && self.eat(Kind::Arrow) { self.name_or_wildcard() } else { name };
        Selector { name, rename, span }
    }

    pub(super) fn name_or_wildcard(&mut self) -> crate::Name {
        if self.eat(Kind::Underscore) { names::WILDCARD } else { self.name() }
    }

    pub(super) fn block_statements(&mut self) -> Vec<Stat> {
        self.statements(Kind::Case, |p, stats| {
            let (start, kind) = (p.start(), p.kind());
            if kind == Kind::Import {
                p.imports(stats);
            } else if kind.starts_expr() || kind == Kind::Implicit && p.peek().is_name() {
                stats.push(Stat::Expr(keep(p.closed_expr(Place::Block))));
            } else if kind.starts_definition() {
                let mods = p.modifiers(true);
                let is_class = p.kind().starts_template();
                let for_classes = if is_class { Mods::ABSTRACT | Mods::FINAL | Mods::SEALED } else { Mods::empty() };
                if let Some((word, _)) = (mods.flags - for_classes - Mods::IMPLICIT - Mods::LAZY).iter_names().next() {
                    let word = if mods.flags.contains(Mods::PRIVATE) { "private".into() } else { word.to_lowercase() };
                    p.error(p.since(start), format!("this local definition cannot be `{word}`"));
                }
                p.definition(mods, Mods::SYNTHETIC, start, stats);
            } else {
                p.expected("a statement");
            }
        })
    }

    pub(super) fn block_body(&mut self) -> Expr {
        let start = self.start();
        let stats = self.block_statements();
        let span = if stats.is_empty() { self.since(self.previous_end) } else { self.since(start) };
        block_of(stats, span)
    }

    /// `{ self => members }`.
    pub(super) fn template_body(&mut self) -> (Option<Ref<ValDef>>, List<Stat>) {
        let mut self_def = None;
        let mut is_first = true;
        let member = |p: &mut Self, stats: &mut Vec<Stat>| {
            if std::mem::take(&mut is_first) && p.kind().starts_expr() {
                let first = p.expr_in(Place::Template);
                if !p.at(Kind::Arrow) {
                    return stats.push(Stat::Expr(keep(first)));
                }
                self_def = Some(keep(p.self_from(&first)));
                // The members may follow the arrow on its line.
                p.token.kind = Kind::Semicolon;
            } else {
                p.member(stats);
            }
        };
        let stats = self.in_braces(|p| p.statements(Kind::End, member));
        (self_def, keep_all(stats))
    }

    fn self_from(&mut self, expr: &Expr) -> ValDef {
        let unnamed = ValDef::plain(Mods::empty(), names::WILDCARD, None, expr.span);
        match expr.kind {
            ExprKind::Typed(Expr { kind: ExprKind::This(None), .. }, ty) => ValDef { ty: Some(ty), ..unnamed },
            _ => match self.param_from(expr) {
                ValDef { mods, ty, .. } if mods.flags.contains(Mods::SYNTHETIC) => ValDef { ty, ..unnamed },
                named => named,
            },
        }
    }

    pub(super) fn member(&mut self, stats: &mut Vec<Stat>) {
        let (start, kind) = (self.start(), self.kind());
        if kind == Kind::Import {
            self.imports(stats);
        } else if kind.starts_expr() {
            stats.push(Stat::Expr(keep(self.expr_in(Place::Template))));
        } else if kind.starts_definition() {
            let mods = self.modifiers(true);
            self.definition(mods, Mods::SYNTHETIC | Mods::PRIVATE | Mods::LOCAL, start, stats);
        } else {
            self.expected("a definition or an expression");
        }
    }

    pub(super) fn refinement(&mut self) -> List<Stat> {
        let declaration = |p: &mut Self, stats: &mut Vec<Stat>| {
            if p.kind().starts_declaration() {
                p.definition(Modifiers::default(), Mods::SYNTHETIC, p.start(), stats);
            } else {
                p.expected("a declaration (`val`, `var`, `def` or `type`), or an `=` before this block");
            }
        };
        keep_all(self.in_braces(|p| p.statements(Kind::End, declaration)))
    }
}

fn block_of(mut stats: Vec<Stat>, span: Span) -> Expr {
    let result = match stats.pop_if(|last| matches!(last, Stat::Expr(_))) {
        Some(Stat::Expr(last)) => *last,
        _ => Expr::literal(Constant::Unit, span),
    };
    if stats.is_empty() { result.sealed() } else { Expr::block(stats, result, span) }
}
