//! Types (SLS 3.2), type patterns (SLS 8.2) and annotations (SLS 11).

use super::Parser;
use super::operator::{Chain, Operator};
use super::pattern::is_variable_name;
use crate::ast::*;
use crate::lexer::Kind;
use crate::{Span, keep, keep_all};

impl Parser {
    pub(super) fn ty(&mut self) -> Type {
        let ty = self.type_or_wildcard();
        self.proper(ty)
    }

    /// The type after a `:`, or whatever else introduces it, if that is next.
    pub(super) fn type_after(&mut self, sign: Kind) -> Option<Ref<Type>> {
        self.eat(sign).then(|| keep(self.ty()))
    }

    /// Refuses the forms that only a type argument or a parameter can have.
    fn proper(&mut self, ty: Type) -> Type {
        if let TypeKind::Wildcard(..) = ty.kind {
            self.error(ty.span, "unbound wildcard type: `_` can only be an argument of a type");
        }
        self.not_for_parameter(ty)
    }

    fn not_for_parameter(&mut self, ty: Type) -> Type {
        match ty.kind {
            TypeKind::ByName(_) => self.error(ty.span, "only a parameter can have a by-name type"),
            TypeKind::Repeated(_) => self.error(ty.span, "only a parameter can have a repeated type"),
            _ => {}
        }
        ty
    }

    fn type_or_wildcard(&mut self) -> Type {
        self.nested(|p| {
            let start = p.start();
            let head = if p.at(Kind::OpenParen) {
                let items = p.list_in_parens(|p| p.param_type(Self::type_or_wildcard));
                if items.is_empty() || p.at(Kind::Arrow) {
                    return p.function_type_after(items, start);
                }
                let tuple = p.tuple_type(items, p.since(start));
                p.type_suffixes(tuple, start)
            } else if p.at(Kind::OpenBrace) {
                p.compound_type()
            } else {
                p.simple_type()
            };
            let head = p.compound_type_after(head, start);
            let ty = p.infix_type_after(head);
            let point = p.start();
            match p.kind() {
                Kind::Arrow => p.function_type_after(&[ty], start),
                Kind::ForSome => {
                    p.bump();
                    let kind = TypeKind::Existential(keep(p.proper(ty)), p.existential_clause());
                    Type { kind, span: p.around(start, point) }
                }
                _ => ty,
            }
        })
    }

    fn function_type_after(&mut self, params: &[Type], start: u32) -> Type {
        let arrow = self.start();
        self.expect(Kind::Arrow);
        let result = self.type_or_wildcard();
        self.function_type(params, result, self.around(start, arrow))
    }

    fn tuple_type(&mut self, items: List<Type>, span: Span) -> Type {
        let items: Vec<_> = items.iter().map(|&item| self.not_for_parameter(item)).collect();
        match items[..] {
            [only] => only,
            _ => Type::library(&[], &self.tuple_name(items.len(), span), span).apply(items, span),
        }
    }

    /// `T`, `=> T` or `T*`.
    pub(super) fn param_type(&mut self, element: fn(&mut Self) -> Type) -> Type {
        let start = self.start();
        let is_by_name = self.eat(Kind::Arrow);
        let ty = element(self);
        let kind = if is_by_name {
            TypeKind::ByName(keep(self.proper(ty)))
        } else if self.at_operator("*") {
            self.bump();
            TypeKind::Repeated(keep(self.proper(ty)))
        } else {
            return ty;
        };
        Type { kind, span: self.since(start) }
    }

    pub(super) fn infix_type(&mut self) -> Type {
        let head = self.compound_type();
        let ty = self.infix_type_after(head);
        self.proper(ty)
    }

    /// All type operators have the same precedence (SLS 3.2.8).
    fn infix_type_after(&mut self, mut operand: Type) -> Type {
        let mut chain = Chain::new(|_, left: Type, operator: Operator, right: Type| {
            Type::ident(operator.name, operator.span).apply([left, right], operator.between(left.span, right.span))
        });
        while self.kind().is_name() && !self.at_operator("*") {
            let mut operator = self.operator();
            operator.precedence = 0;
            self.skip_newline_before(Kind::starts_simple_type);
            chain.push(self, operand, operator);
            operand = self.compound_type();
        }
        chain.finish(self, operand)
    }

    fn compound_type(&mut self) -> Type {
        let start = self.start();
        if self.at(Kind::OpenBrace) {
            let kind = TypeKind::Compound(keep_all([Type::library(&[], "AnyRef", self.here())]), self.refinement());
            return Type { kind, span: self.since(start) };
        }
        let head = self.simple_type();
        self.compound_type_after(head, start)
    }

    fn compound_type_after(&mut self, head: Type, start: u32) -> Type {
        let first = self.annotated(head, start);
        if !self.at(Kind::With) && !self.continues_with(Kind::OpenBrace) {
            return first;
        }
        let mut parts = vec![self.proper(first)];
        while self.eat(Kind::With) {
            parts.push(self.annotated_type());
        }
        let members = if self.continues_with(Kind::OpenBrace) { self.refinement() } else { &[] };
        Type { kind: TypeKind::Compound(keep_all(parts), members), span: self.since(start) }
    }

    fn existential_clause(&mut self) -> List<Stat> {
        let start = self.start();
        let stats = self.refinement();
        let is_abstract = |stat: &Stat| match stat {
            Stat::Type(def) => def.alias.is_none(),
            Stat::Val(def) => def.rhs.is_none() && !def.mods.flags.contains(Mods::MUTABLE),
            _ => false,
        };
        if !stats.iter().all(is_abstract) {
            self.error(self.since(start), "`forSome` can only declare abstract types and values");
        }
        stats
    }

    pub(super) fn annotated_type(&mut self) -> Type {
        let start = self.start();
        let ty = self.simple_type();
        let ty = self.proper(ty);
        self.annotated(ty, start)
    }

    fn annotated(&mut self, mut ty: Type, start: u32) -> Type {
        for annotation in self.annotations(false) {
            ty = Type { kind: TypeKind::Annotated(keep(self.proper(ty)), annotation), span: self.since(start) };
        }
        ty
    }

    /// The annotations of a definition may each end their line.
    pub(super) fn annotations(&mut self, of_definition: bool) -> List<Parent> {
        let mut annotations = vec![];
        while self.at(Kind::At) {
            annotations.push(self.annotation(Self::argument_lists));
            self.skip_newline_before(|_| of_definition);
        }
        keep_all(annotations)
    }

    pub(super) fn annotation(&mut self, arguments: fn(&mut Self) -> List<List<Expr>>) -> Parent {
        let start = self.bump().start;
        let ty = self.simple_type();
        Parent { ty: keep(self.proper(ty)), args: arguments(self), span: self.around(start, ty.span.point) }
    }

    fn simple_type(&mut self) -> Type {
        let start = self.start();
        let kind = match self.kind() {
            Kind::OpenParen => {
                let items = keep_all(self.in_parens(|p| p.separated(Kind::Comma, Self::type_or_wildcard)));
                let tuple = self.tuple_type(items, self.since(start));
                return self.type_suffixes(tuple, start);
            }
            Kind::Underscore => {
                self.bump();
                TypeKind::Wildcard(self.type_after(Kind::LowerBound), self.type_after(Kind::UpperBound))
            }
            kind if kind.is_number_or_text()
                || matches!(kind, Kind::True | Kind::False)
                || self.at_negative_number() =>
            {
                let literal = self.literal();
                self.later_syntax(literal.span, "a literal as a type");
                if let ExprKind::Literal(value) = literal.kind { TypeKind::Literal(value) } else { TypeKind::Error }
            }
            kind if kind.starts_simple_type() => {
                let ty = self.named_type();
                return self.type_suffixes(ty, start);
            }
            _ => {
                self.expected("a type");
                TypeKind::Error
            }
        };
        Type { kind, span: self.since(start) }
    }

    fn named_type(&mut self) -> Type {
        let path = self.path();
        let kind = match path.kind {
            ExprKind::Ident(name) if !self.at(Kind::Dot) => TypeKind::Ident(name),
            ExprKind::Select(prefix, name) if !self.at(Kind::Dot) => TypeKind::Select(prefix, name),
            _ => {
                self.expect(Kind::Dot);
                self.expect(Kind::Type);
                TypeKind::Singleton(keep(path))
            }
        };
        Type { kind, span: self.around(path.span.start, path.span.point) }
    }

    fn type_suffixes(&mut self, mut ty: Type, start: u32) -> Type {
        self.nested(|p| {
            while matches!(p.kind(), Kind::Hash | Kind::OpenBracket) {
                let prefix = keep(p.proper(ty));
                ty = if p.eat(Kind::Hash) {
                    let point = p.start();
                    Type { kind: TypeKind::Project(prefix, p.name()), span: p.around(start, point) }
                } else {
                    let kind = TypeKind::Apply(prefix, p.type_args(Self::type_or_wildcard));
                    Type { kind, span: p.around(start, ty.span.point) }
                };
                p.deepen();
            }
            ty
        })
    }

    pub(super) fn type_args(&mut self, argument: fn(&mut Self) -> Type) -> List<Type> {
        keep_all(self.in_brackets(|p| p.separated(Kind::Comma, argument)))
    }

    pub(super) fn pattern_type(&mut self) -> Type {
        let ty = self.compound_type();
        let ty = self.proper(ty);
        self.with_type_variables(ty)
    }

    fn with_type_variables(&self, ty: Type) -> Type {
        let kind = match ty.kind {
            TypeKind::Apply(constructor, args) => {
                let variable = |&arg: &Type| match arg.kind {
                    TypeKind::Ident(name) if is_variable_name(name) && !self.is_quoted(arg.span) => {
                        Type { kind: TypeKind::Variable(name), ..arg }
                    }
                    _ => self.with_type_variables(arg),
                };
                TypeKind::Apply(constructor, keep_all(args.iter().map(variable)))
            }
            TypeKind::Compound(parts, members) => {
                TypeKind::Compound(keep_all(parts.iter().map(|&part| self.with_type_variables(part))), members)
            }
            TypeKind::Annotated(inner, annotation) => {
                TypeKind::Annotated(keep(self.with_type_variables(*inner)), annotation)
            }
            other => other,
        };
        Type { kind, ..ty }
    }

    fn is_quoted(&self, span: Span) -> bool {
        self.lexer.text[span.start as usize..].starts_with('`')
    }
}
