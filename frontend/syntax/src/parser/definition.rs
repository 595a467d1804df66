//! Values, variables, methods and types (SLS 4), with their modifiers and parameters.

use super::Parser;
use crate::ast::*;
use crate::lexer::Kind;
use crate::{Constant, Name, keep, keep_all, names};

/// What a list of parameters belongs to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Owner {
    Method,
    Class,
    CaseClass,
    Type,
}

impl Parser {
    /// Annotations and modifiers. Those of a definition may stand on lines of their own.
    pub(super) fn modifiers(&mut self, of_definition: bool) -> Modifiers {
        let mut mods = Modifiers { annotations: self.annotations(of_definition), ..Modifiers::default() };
        while self.kind().is_modifier() {
            self.modifier(&mut mods);
            self.skip_newline_before(|_| true);
        }
        mods
    }

    pub(super) fn modifier(&mut self, mods: &mut Modifiers) {
        let (span, kind) = (self.here(), self.bump().kind);
        let flag = match kind {
            Kind::Private => Mods::PRIVATE,
            Kind::Protected => Mods::PROTECTED,
            Kind::Override => Mods::OVERRIDE,
            Kind::Abstract => Mods::ABSTRACT,
            Kind::Final => Mods::FINAL,
            Kind::Sealed => Mods::SEALED,
            Kind::Implicit => Mods::IMPLICIT,
            _ => Mods::LAZY,
        };
        if mods.flags.contains(flag) {
            self.error(span, format!("the modifier {} is repeated", kind.describe()));
        }
        mods.flags |= flag;
        if matches!(kind, Kind::Private | Kind::Protected) && self.at(Kind::OpenBracket) {
            self.in_brackets(
                |p| if p.eat(Kind::This) { mods.flags |= Mods::LOCAL } else { mods.within = Some(p.name()) },
            );
        }
    }

    /// Adds the definition after the modifiers. `hidden` holds the modifiers of a temporary in this place.
    pub(super) fn definition(&mut self, mods: Modifiers, hidden: Mods, start: u32, stats: &mut Vec<Stat>) {
        if mods.flags.contains(Mods::LAZY) && matches!(self.kind(), Kind::Var | Kind::Def | Kind::Type) {
            self.error(self.here(), "only a `val` can be lazy");
        }
        match self.kind() {
            Kind::Val | Kind::Var => self.values(mods, hidden, stats),
            Kind::Def => stats.push(Stat::Def(keep(self.method(mods, start)))),
            Kind::Type => stats.push(Stat::Type(keep(self.type_definition(mods, start)))),
            _ => match self.template_definition(mods, start) {
                Stat::Class(class) if mods.flags.contains(Mods::IMPLICIT) && class.kind != ClassKind::Object => {
                    stats.extend(self.implicit_class(class))
                }
                plain => stats.push(plain),
            },
        }
    }

    fn values(&mut self, mut mods: Modifiers, hidden: Mods, stats: &mut Vec<Stat>) {
        let is_variable = self.bump().kind == Kind::Var;
        mods.flags.set(Mods::MUTABLE, is_variable);
        let patterns = self.separated(Kind::Comma, |p| p.whole_pattern(Self::binder_pattern));
        let ty = self.type_after(Kind::Colon);
        let are_names = ty.is_some() && patterns.iter().all(|pattern| pattern.as_variable().is_some());
        let mut rhs = None;
        if self.at(Kind::Equals) || !are_names {
            self.expect(Kind::Equals);
            let (outer, is_underscore) = (self.placeholders.len(), self.at(Kind::Underscore));
            let expr = self.expr();
            if is_variable && are_names && is_underscore && matches!(expr.kind, ExprKind::Ident(_)) {
                self.placeholders.truncate(outer);
                mods.flags |= Mods::DEFAULT_INIT;
            } else {
                rhs = Some(keep(expr));
            }
        } else if mods.flags.contains(Mods::LAZY) && !is_variable {
            self.error(patterns[0].span, "a lazy value cannot be abstract: expected `=` and its value");
        }
        for pattern in patterns {
            let span = self.around(pattern.span.start, pattern.span.point);
            match (pattern.as_variable(), rhs) {
                (Some((names::WILDCARD, own)), Some(_)) => {
                    let unnamed = ValDef::plain(hidden | mods.flags & Mods::LAZY, self.fresh_name(), None, span);
                    let kept = if mods.flags.contains(Mods::IMPLICIT) { mods } else { unnamed.mods };
                    stats.push(ValDef { mods: kept, ty: ty.or(own), rhs, ..unnamed }.stat());
                }
                (Some((name, own)), _) => stats.push(ValDef { mods, name, ty: ty.or(own), rhs, span }.stat()),
                (None, Some(rhs)) => {
                    let typed = ty.map_or(*rhs, |ty| Expr { kind: ExprKind::Typed(rhs, ty), span: rhs.span });
                    self.define_pattern((mods, hidden), pattern, typed, stats);
                }
                (None, None) => {}
            }
        }
    }

    fn method(&mut self, mods: Modifiers, start: u32) -> DefDef {
        self.bump();
        let point = self.start();
        if self.eat(Kind::This) {
            return self.auxiliary_constructor(mods, start, point);
        }
        let name = self.name();
        let unit = Type::library(&[], "Unit", self.since(point));
        let (type_params, evidence) = self.type_params(Owner::Method);
        let params = keep_all(self.param_lists(Owner::Method, &evidence));
        let mut result = self.type_after(Kind::Colon);
        let rhs = if self.eat(Kind::Equals) {
            Some(self.expr())
        } else if result.is_none() {
            result = Some(keep(unit));
            self.continues_with(Kind::OpenBrace).then(|| self.block_expr())
        } else {
            None
        };
        if rhs.is_none() && !self.kind().is_separator() && !matches!(self.kind(), Kind::CloseBrace | Kind::End) {
            self.expected("`=`");
        }
        DefDef { mods, name, type_params, params, result, rhs: rhs.map(keep), span: self.around(start, point) }
    }

    fn auxiliary_constructor(&mut self, mods: Modifiers, start: u32, point: u32) -> DefDef {
        if !self.continues_with(Kind::OpenParen) {
            self.expected("the parameters of the constructor");
        }
        let mut params = self.param_lists(Owner::Method, self.class_evidence);
        let evidence = params.last().filter(|_| !self.class_evidence.is_empty()).copied();
        ensure_explicit_list(&mut params);
        if !self.continues_with(Kind::OpenBrace) {
            self.expect(Kind::Equals);
        }
        let body_start = self.start();
        let has_block = self.eat(Kind::OpenBrace);
        let mut stats = vec![Stat::Expr(keep(self.self_invocation(evidence)))];
        if has_block {
            if self.kind().is_separator() {
                stats.extend(self.block_statements());
            }
            self.expect(Kind::CloseBrace);
        }
        let body_span = self.since(body_start);
        let rhs = Some(keep(Expr::block(stats, Expr::literal(Constant::Unit, body_span), body_span)));
        let (params, span) = (keep_all(params), self.around(start, point));
        DefDef { mods, name: names::CONSTRUCTOR, type_params: &[], params, result: None, rhs, span }
    }

    fn self_invocation(&mut self, evidence: Option<List<ValDef>>) -> Expr {
        let start = self.start();
        let mut call = Expr { kind: ExprKind::SelfInit, span: self.here() };
        if !self.eat(Kind::This) {
            self.expected("`this(...)`, the call that starts an auxiliary constructor");
        }
        loop {
            self.continues_with(Kind::OpenBrace);
            call = Expr { kind: ExprKind::Apply(keep(call), self.arguments()), span: self.since(start) };
            self.deepen();
            if !self.at(Kind::OpenParen) && !self.at(Kind::OpenBrace) {
                let span = call.span;
                return evidence.map_or(call, |list| call.apply(list.iter().map(|e| Expr::ident(e.name, span)), span));
            }
        }
    }

    /// The lists as written, and an implicit one for the evidence that bounds ask for (SLS 7.4).
    pub(super) fn param_lists(&mut self, mut owner: Owner, evidence: &[Type]) -> Vec<List<ValDef>> {
        let mut lists = vec![];
        let mut implicit = None;
        while implicit.is_none() && self.continues_with(Kind::OpenParen) {
            lists.push(keep_all(self.in_parens(|p| {
                let here = p.here();
                implicit = p.eat(Kind::Implicit).then_some(here);
                if implicit.is_none() && p.at(Kind::CloseParen) {
                    return vec![];
                }
                p.separated(Kind::Comma, |p| p.param(owner, implicit.is_some()))
            })));
            if owner == Owner::CaseClass {
                owner = Owner::Class;
            }
        }
        if implicit.is_some() && self.at(Kind::OpenParen) {
            self.expected("no more parameters after the implicit ones");
        }
        if evidence.is_empty() {
            return lists;
        }
        let written = implicit.and_then(|span| {
            self.later_syntax(span, "an implicit parameter list beside view or context bounds");
            lists.pop()
        });
        let access = if owner == Owner::Method { Mods::empty() } else { Mods::PRIVATE | Mods::LOCAL };
        let evidence = evidence.iter().map(|&ty| {
            self.evidence_names += 1;
            let name = Name::new(&format!("evidence${}", self.evidence_names));
            ValDef { ty: Some(keep(ty)), ..ValDef::plain(Mods::IMPLICIT | access, name, None, ty.span) }
        });
        lists.push(keep_all(evidence.chain(written.unwrap_or_default().iter().copied())));
        lists
    }

    fn param(&mut self, owner: Owner, is_implicit: bool) -> ValDef {
        let start = self.start();
        let mut mods = match owner {
            Owner::Method => Modifiers { annotations: self.annotations(false), ..Modifiers::default() },
            _ => self.class_param_modifiers(owner),
        };
        let point = self.start();
        let name = self.name();
        self.expect(Kind::Colon);
        let ty = self.param_type(Self::ty);
        if let TypeKind::ByName(_) = ty.kind {
            if owner != Owner::Method && (!mods.flags.contains(Mods::LOCAL) || mods.flags.contains(Mods::MUTABLE)) {
                self.error(ty.span, "a parameter that is a `val` or a `var` cannot be by-name");
            } else if is_implicit {
                self.later_syntax(ty.span, "an implicit by-name parameter");
            }
        }
        if is_implicit {
            mods.flags |= Mods::IMPLICIT;
        }
        let rhs = self.eat(Kind::Equals).then(|| keep(self.expr()));
        ValDef { mods, name, ty: Some(keep(ty)), rhs, span: self.around(start, point) }
    }

    fn class_param_modifiers(&mut self, owner: Owner) -> Modifiers {
        let start = self.start();
        let mut mods = self.modifiers(false);
        if mods.flags.contains(Mods::LAZY) {
            self.error(self.since(start), "a parameter cannot be lazy: make it by-name");
        }
        match self.kind() {
            Kind::Val | Kind::Var => mods.flags.set(Mods::MUTABLE, self.bump().kind == Kind::Var),
            _ if !mods.flags.is_empty() => self.expected("`val` or `var` after the modifiers"),
            _ if owner == Owner::Class => mods.flags = Mods::PRIVATE | Mods::LOCAL,
            _ => {}
        }
        mods
    }

    /// The type parameters, if any, and the types of the evidence for their view and context bounds.
    pub(super) fn type_params(&mut self, owner: Owner) -> (List<TypeDef>, Vec<Type>) {
        let mut evidence = vec![];
        if !self.at(Kind::OpenBracket) {
            return (&[], evidence);
        }
        let param = |p: &mut Self| p.nested(|p| p.type_param(owner, &mut evidence));
        (keep_all(self.in_brackets(|p| p.separated(Kind::Comma, param))), evidence)
    }

    fn type_param(&mut self, owner: Owner, evidence: &mut Vec<Type>) -> TypeDef {
        let start = self.start();
        let mut mods = Modifiers { annotations: self.annotations(true), ..Modifiers::default() };
        let is_covariant = self.at_operator("+");
        // A method's type parameter has no variance, so there `+` alone is its name.
        let is_name = owner == Owner::Method && !matches!(self.peek(), Kind::Ident | Kind::Underscore);
        if (is_covariant || self.at_operator("-")) && !is_name {
            if owner == Owner::Method {
                self.error(self.here(), "a type parameter of a method cannot have a variance");
            }
            mods.flags = if is_covariant { Mods::COVARIANT } else { Mods::CONTRAVARIANT };
            self.bump();
        }
        let span = self.here();
        let name = self.name_or_wildcard();
        let param = self.type_after_name(mods, name, start, span.point);
        while owner != Owner::Type && matches!(self.kind(), Kind::ViewBound | Kind::Colon) {
            let sign = self.bump();
            let (bound, subject) = (self.ty(), Type::ident(name, span));
            let span = self.since(sign.start);
            evidence.push(match sign.kind {
                Kind::ViewBound => self.function_type(&[subject], bound, span),
                _ => bound.apply([subject], span),
            });
        }
        param
    }

    fn type_after_name(&mut self, mods: Modifiers, name: Name, start: u32, point: u32) -> TypeDef {
        let (type_params, _) = self.type_params(Owner::Type);
        let (lower, upper) = (self.type_after(Kind::LowerBound), self.type_after(Kind::UpperBound));
        TypeDef { mods, name, type_params, lower, upper, alias: None, span: self.around(start, point) }
    }

    fn type_definition(&mut self, mods: Modifiers, start: u32) -> TypeDef {
        self.bump();
        self.skip_newlines();
        let point = self.start();
        let name = self.name();
        let def = self.type_after_name(mods, name, start, point);
        let alias = if def.lower.or(def.upper).is_none() { self.type_after(Kind::Equals) } else { None };
        TypeDef { alias, span: self.around(start, point), ..def }
    }
}

/// Puts `()` first if there is no list, or only an implicit one.
pub fn ensure_explicit_list(lists: &mut Vec<List<ValDef>>) {
    let is_implicit = |list: &List<ValDef>| list.first().is_some_and(|param| param.mods.flags.contains(Mods::IMPLICIT));
    if lists.first().is_none_or(is_implicit) {
        lists.insert(0, &[]);
    }
}
