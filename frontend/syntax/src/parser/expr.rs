//! Expressions (SLS 6).

use super::Parser;
use crate::ast::*;
use crate::lexer::Kind;
use crate::{Constant, Name, Span, keep, keep_all, names};

/// Where an expression stands, which decides what a `=>` or a `:` in it takes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Place {
    Inner,
    Block,
    Template,
}

/// An expression whose parentheses may still turn out to hold parameters or the arguments of an operator.
#[derive(Clone, Copy)]
pub enum Operand {
    Plain(Expr),
    Parens(List<Expr>, Span),
}

impl Operand {
    pub fn span(self) -> Span {
        let (Operand::Plain(Expr { span, .. }) | Operand::Parens(_, span)) = self;
        span
    }

    pub fn into_list(self) -> List<Expr> {
        match self {
            Operand::Plain(expr) => keep_all([expr]),
            Operand::Parens(items, _) => items,
        }
    }
}

impl Parser {
    pub(super) fn expr(&mut self) -> Expr {
        self.expr_in(Place::Inner)
    }

    /// An expression binds the placeholders that it properly contains (SLS 6.23).
    pub(super) fn expr_in(&mut self, place: Place) -> Expr {
        let (start, outer) = (self.start(), self.placeholders.len());
        let expr = self.nested(|p| p.open_expr(place));
        if self.placeholders.len() <= outer || self.is_placeholder(&expr) {
            return expr;
        }
        Expr::function(self.placeholders.split_off(outer), expr, self.since(start))
    }

    /// An expression that no other encloses.
    pub(super) fn closed_expr(&mut self, place: Place) -> Expr {
        let outer = self.placeholders.len();
        let expr = self.expr_in(place);
        self.refuse_placeholders(outer);
        expr
    }

    pub(super) fn refuse_placeholders(&mut self, outer: usize) {
        if let Some(unbound) = self.placeholders.get(outer) {
            self.error(unbound.span, "unbound placeholder: this `_` is not part of a larger expression");
            self.placeholders.truncate(outer);
        }
    }

    fn is_placeholder(&self, expr: &Expr) -> bool {
        match expr.kind {
            ExprKind::Ident(name) => self.placeholders.last().is_some_and(|last| last.name == name),
            ExprKind::Typed(inner, _) | ExprKind::Annotated(inner, _) | ExprKind::Spread(inner) => {
                self.is_placeholder(inner)
            }
            _ => false,
        }
    }

    fn open_expr(&mut self, place: Place) -> Expr {
        let start = self.start();
        let kind = match self.kind() {
            Kind::If => self.conditional(),
            Kind::Try => self.try_expr(),
            Kind::While => {
                let condition = self.condition();
                self.skip_newlines();
                ExprKind::While(condition, keep(self.expr()))
            }
            Kind::Do => {
                self.bump();
                let body = keep(self.expr());
                if self.kind().is_separator() {
                    self.bump();
                }
                if !self.at(Kind::While) {
                    self.expected("`while`");
                }
                ExprKind::DoWhile(body, self.condition())
            }
            Kind::Return => {
                self.bump();
                ExprKind::Return(self.kind().starts_expr().then(|| keep(self.expr())))
            }
            Kind::Throw => {
                self.bump();
                ExprKind::Throw(keep(self.expr()))
            }
            Kind::For => return self.comprehension(),
            Kind::Implicit => return self.implicit_function(place),
            _ => return self.operation_or_function(place),
        };
        Expr { kind, span: self.since(start) }
    }

    /// A keyword and the condition after it.
    fn condition(&mut self) -> Ref<Expr> {
        self.bump();
        keep(self.in_parens(Self::expr))
    }

    fn conditional(&mut self) -> ExprKind {
        let condition = self.condition();
        self.skip_newlines();
        let then = keep(self.expr());
        if self.at(Kind::Semicolon) && self.peek() == Kind::Else {
            self.bump();
        }
        ExprKind::If(condition, then, self.eat(Kind::Else).then(|| keep(self.expr())))
    }

    fn try_expr(&mut self) -> ExprKind {
        self.bump();
        let body = keep(self.expr());
        let cases = match self.eat(Kind::Catch) {
            true if self.at(Kind::OpenBrace) && self.peek() == Kind::Case => self.in_braces(Self::cases),
            true => self.catch_handler(),
            false => &[],
        };
        ExprKind::Try(body, cases, self.eat(Kind::Finally).then(|| keep(self.expr())))
    }

    pub(super) fn implicit_function(&mut self, place: Place) -> Expr {
        let start = self.bump().start;
        let span = self.here();
        let name = self.name();
        let ty = (place == Place::Block && self.eat(Kind::Colon)).then(|| keep(self.infix_type()));
        self.function_after([ValDef { ty, ..ValDef::plain(Mods::IMPLICIT, name, None, span) }].into(), start, place)
    }

    fn function_after(&mut self, params: Vec<ValDef>, start: u32, place: Place) -> Expr {
        let arrow = self.start();
        self.expect(Kind::Arrow);
        let body = if place == Place::Block { self.block_body() } else { self.expr() };
        Expr::function(params, body, self.around(start, arrow))
    }

    fn operation_or_function(&mut self, place: Place) -> Expr {
        let start = self.start();
        let mut operand = self.postfix_expr();
        let point = self.start();
        match (self.kind(), operand) {
            (Kind::Equals, Operand::Plain(target)) => {
                if !matches!(target.kind, ExprKind::Ident(_) | ExprKind::Select(..) | ExprKind::Apply(..)) {
                    self.error(target.span, "cannot assign to this: expected a variable, a member or an application");
                }
                self.bump();
                let kind = ExprKind::Assign(keep(target), keep(self.expr()));
                return Expr { kind, span: self.around(start, point) };
            }
            (Kind::Match, _) => {
                let scrutinee = keep(self.value_of(operand));
                self.bump();
                let kind = ExprKind::Match(scrutinee, self.in_braces(Self::cases));
                return Expr { kind, span: self.around(start, scrutinee.span.point) };
            }
            (Kind::Colon, _) => {
                let expr = self.value_of(operand);
                operand = Operand::Plain(self.ascription(expr, start, place));
            }
            _ => {}
        }
        // In a template, `x =>` and `x: T =>` declare the self.
        if self.at(Kind::Arrow) && (place != Place::Template || matches!(operand, Operand::Parens(..))) {
            let mut params: Vec<_> = operand.into_list().iter().rev().map(|expr| self.param_from(expr)).collect();
            params.reverse();
            return self.function_after(params, start, place);
        }
        self.value_of(operand)
    }

    /// Reads again, as a parameter, what stood before a `=>`.
    pub(super) fn param_from(&mut self, expr: &Expr) -> ValDef {
        match expr.kind {
            ExprKind::Ident(_) if self.is_placeholder(expr) => self.placeholders.remove(self.placeholders.len() - 1),
            ExprKind::Ident(name) => ValDef::plain(Mods::empty(), name, None, expr.span),
            ExprKind::Typed(inner @ Expr { kind: ExprKind::Ident(_), .. }, ty) => {
                ValDef { ty: Some(ty), ..self.param_from(inner) }
            }
            _ => {
                self.error(expr.span, "expected a parameter before `=>`: a name, perhaps with a type");
                ValDef::plain(Mods::empty(), names::ERROR, None, expr.span)
            }
        }
    }

    fn ascription(&mut self, mut expr: Expr, start: u32, place: Place) -> Expr {
        let colon = self.bump().start;
        if self.at(Kind::At) {
            for annotation in self.annotations(false) {
                expr = Expr { kind: ExprKind::Annotated(keep(expr), annotation), span: self.around(start, colon) };
            }
            return expr;
        }
        if self.at(Kind::Underscore) && self.lexer.peek().name.as_str() == "*" {
            self.bump();
            self.bump();
            return Expr { kind: ExprKind::Spread(keep(expr)), span: self.around(start, colon) };
        }
        let ty = keep(if place == Place::Inner { self.ty() } else { self.infix_type() });
        if self.is_placeholder(&expr)
            && let Some(param) = self.placeholders.last_mut()
        {
            param.ty = Some(ty);
        }
        Expr { kind: ExprKind::Typed(keep(expr), ty), span: self.around(start, colon) }
    }

    pub(super) fn value_of(&mut self, operand: Operand) -> Expr {
        match operand {
            Operand::Plain(expr) => expr,
            Operand::Parens(items, span) => self.tuple(items, span),
        }
    }

    pub(super) fn prefix_expr(&mut self) -> Operand {
        let (start, name) = (self.start(), self.token.name);
        let is_prefix = self.at(Kind::Ident) && matches!(name.as_str(), "-" | "+" | "!" | "~");
        if !is_prefix || self.at_negative_number() || !self.peek().starts_simple_expr() {
            return self.simple_expr();
        }
        self.bump();
        self.skip_newlines();
        let operand = self.simple_expr();
        Operand::Plain(self.value_of(operand).select(Name::new(&format!("unary_{name}")), self.since(start)))
    }

    fn simple_expr(&mut self) -> Operand {
        let (start, first) = (self.start(), self.kind());
        let head = Operand::Plain(match first {
            _ if first.is_literal() || self.at_negative_number() => self.literal(),
            _ if self.at_interpolation() => self.interpolated_string(),
            Kind::Ident | Kind::QuotedIdent | Kind::This | Kind::Super => self.path_start(),
            Kind::Underscore => {
                let (span, name) = (self.here(), self.fresh_name());
                self.bump();
                self.placeholders.push(ValDef::plain(Mods::SYNTHETIC, name, None, span));
                Expr::ident(name, span)
            }
            Kind::OpenParen => {
                let items = self.list_in_parens(Self::expr);
                return self.suffixes(Operand::Parens(items, self.since(start)), start, true);
            }
            Kind::OpenBrace => self.block_expr(),
            Kind::New => self.instance_creation(),
            Kind::Xml => self.xml_literal(),
            _ => {
                self.expected("an expression");
                Expr { kind: ExprKind::Error, span: self.here() }
            }
        });
        self.suffixes(head, start, !matches!(first, Kind::OpenBrace | Kind::New))
    }

    fn suffixes(&mut self, mut operand: Operand, start: u32, mut can_apply: bool) -> Operand {
        let depth = self.depth;
        loop {
            if can_apply {
                self.continues_with(Kind::OpenBrace);
            }
            let point = self.start();
            operand = Operand::Plain(match self.kind() {
                Kind::Dot => {
                    let prefix = self.value_of(operand);
                    self.bump();
                    self.selection(prefix, start)
                }
                Kind::OpenBracket => {
                    let kind = ExprKind::TypeApply(keep(self.value_of(operand)), self.type_args(Self::ty));
                    Expr { kind, span: self.around(start, point) }
                }
                Kind::OpenParen | Kind::OpenBrace if can_apply => {
                    let kind = ExprKind::Apply(keep(self.value_of(operand)), self.arguments());
                    Expr { kind, span: self.around(start, point) }
                }
                Kind::Underscore => {
                    let method = self.value_of(operand);
                    self.bump();
                    let span = self.around(start, method.span.point);
                    operand = Operand::Plain(Expr { kind: ExprKind::MethodValue(keep(method)), span });
                    break;
                }
                _ => break,
            });
            can_apply = true;
            self.deepen();
        }
        self.depth = depth;
        operand
    }

    /// The name after a dot.
    pub(super) fn selection(&mut self, prefix: Expr, start: u32) -> Expr {
        let point = self.start();
        let name = self.name();
        prefix.select(name, self.around(start, point))
    }

    /// `x`, `[C.]this` or `[C.]super[T].x`.
    pub(super) fn path_start(&mut self) -> Expr {
        let start = self.start();
        let mut class = None;
        if !matches!(self.kind(), Kind::This | Kind::Super) {
            let name = self.name();

            if !(self.at(Kind::Dot) && matches!(self.peek(), Kind::This | Kind::Super)) {
                return Expr::ident(name, self.since(start));
            }
            self.bump();
            class = Some(name);
        }
        if self.bump().kind == Kind::This {
            return Expr { kind: ExprKind::This(class), span: self.since(start) };
        }
        let parent = self.at(Kind::OpenBracket).then(|| self.in_brackets(Self::name));
        let prefix = Expr { kind: ExprKind::Super(class, parent), span: self.since(start) };
        self.expect(Kind::Dot);
        self.selection(prefix, start)
    }

    /// The longest path, short of a dot that no name follows.
    pub(super) fn path(&mut self) -> Expr {
        self.nested(|p| {
            let start = p.start();
            let mut path = p.path_start();
            while p.at(Kind::Dot) && !matches!(p.peek(), Kind::Type | Kind::Underscore | Kind::OpenBrace) {
                p.bump();
                path = p.selection(path, start);
                p.deepen();
            }
            path
        })
    }

    pub(super) fn arguments(&mut self) -> List<Expr> {
        if self.at(Kind::OpenBrace) { keep_all([self.block_expr()]) } else { self.list_in_parens(Self::expr) }
    }

    /// Any number of lists in parentheses.
    pub(super) fn argument_lists(&mut self) -> List<List<Expr>> {
        keep_all(std::iter::from_fn(|| self.at(Kind::OpenParen).then(|| self.arguments())))
    }

    pub(super) fn at_negative_number(&mut self) -> bool {
        self.at(Kind::Ident) && self.token.name == names::MINUS && negated(self.lexer.peek().value).is_some()
    }

    pub(super) fn literal(&mut self) -> Expr {
        let start = self.start();
        let is_negative = self.eat(Kind::Ident);
        self.skip_newlines();
        let token = self.bump();
        let span = self.since(start);
        let value = match token.kind {
            Kind::True | Kind::False => Constant::Boolean(token.kind == Kind::True),
            Kind::Null => Constant::Null,
            Kind::Symbol => {
                let text = Expr::literal(Constant::string(token.name.as_str()), span);
                return Expr::library(&["Symbol"], span).apply([text], span);
            }
            _ if is_negative => negated(token.value).unwrap_or(token.value),
            Kind::LeastInteger => {
                self.error(span, "this number is too large: only its negative fits the type");
                token.value
            }
            _ => token.value,
        };
        Expr::literal(value, span)
    }

    pub(super) fn block_expr(&mut self) -> Expr {
        let start = self.start();
        let mut expr = self.in_braces(Self::cases_or_block);
        if matches!(expr.kind, ExprKind::Block(..) | ExprKind::Cases(_)) && expr.span.start > start {
            expr.span = self.since(start);
        }
        expr
    }

    pub(super) fn cases_or_block(&mut self) -> Expr {
        let start = self.start();
        if !self.at(Kind::Case) {
            return self.block_body();
        }
        Expr { kind: ExprKind::Cases(self.cases()), span: self.since(start) }
    }

    fn cases(&mut self) -> List<Case> {
        let mut cases = vec![self.case()];
        while self.at(Kind::Case) {
            cases.push(self.case());
        }
        keep_all(cases)
    }

    fn case(&mut self) -> Case {
        let start = self.start();
        self.expect(Kind::Case);
        let pattern = self.whole_pattern(Self::pattern);
        let guard = self.guard().map(keep);
        self.expect(Kind::Arrow);
        Case { pattern, guard, body: keep(self.block_body()), span: self.around(start, pattern.span.point) }
    }

    pub(super) fn guard(&mut self) -> Option<Expr> {
        self.eat(Kind::If).then(|| {
            let condition = self.postfix_expr();
            self.value_of(condition)
        })
    }
}

fn negated(value: Constant) -> Option<Constant> {
    match value {
        Constant::Int(value) => Some(Constant::Int(value.wrapping_neg())),
        Constant::Long(value) => Some(Constant::Long(value.wrapping_neg())),
        Constant::Float(bits) => Some(Constant::Float((-f32::from_bits(bits)).to_bits())),
        Constant::Double(bits) => Some(Constant::Double((-f64::from_bits(bits)).to_bits())),
        _ => None,
    }
}
