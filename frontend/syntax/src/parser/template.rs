//! Classes, traits and objects (SLS 5), and instance creation (SLS 6.10).

use super::Parser;
use super::definition::{Owner, ensure_explicit_list};
use crate::ast::*;
use crate::lexer::Kind;
use crate::{Span, keep, keep_all, names};

impl Parser {
    pub(super) fn template_definition(&mut self, mut mods: Modifiers, start: u32) -> Stat {
        if mods.flags.contains(Mods::LAZY) {
            self.error(self.here(), "only a `val` can be lazy");
        }
        mods.flags.set(Mods::CASE, self.eat(Kind::CaseModifier));
        if !self.kind().starts_template() {
            self.expected(if self.regions.is_empty() { "a class, a trait or an object" } else { "a definition" });
        }
        Stat::Class(keep(self.class_definition(mods, start)))
    }

    pub(super) fn class_definition(&mut self, mods: Modifiers, start: u32) -> ClassDef {
        let kind = match self.bump().kind {
            Kind::Class => ClassKind::Class,
            Kind::Trait => ClassKind::Trait,
            _ => ClassKind::Object,
        };
        let span = self.here();
        let mut class = ClassDef::empty(mods, kind, self.name(), span);
        let evidence = if kind == ClassKind::Object { &[] } else { self.class_signature(&mut class) };
        if kind != ClassKind::Class && self.at(Kind::OpenParen) {
            self.error(self.here(), "a trait or an object cannot have parameters");
            self.halt();
        }
        let outer_evidence = std::mem::replace(&mut self.class_evidence, evidence);
        if self.eat(Kind::Extends) || kind == ClassKind::Trait && self.eat(Kind::UpperBound) {
            self.template(&mut class);
        } else {
            self.optional_body(&mut class);
        }
        self.class_evidence = outer_evidence;
        ClassDef { span: self.around(start, span.point), ..class }
    }

    /// Reads the type parameters and the constructor, and returns the types of the evidence for the bounds.
    fn class_signature(&mut self, class: &mut ClassDef) -> List<Type> {
        let evidence;
        (class.type_params, evidence) = self.type_params(Owner::Class);
        if class.kind == ClassKind::Trait {
            if let Some(first) = evidence.first() {
                self.error(first.span, "a type parameter of a trait cannot have a view or context bound");
            }
            return &[];
        }
        // An annotation here takes one argument list, so that the next is the constructor's.
        let annotation = |p: &mut Self| p.annotation(|p| keep_all(p.at(Kind::OpenParen).then(|| p.arguments())));
        class.constructor_mods.annotations =
            keep_all(std::iter::from_fn(|| self.at(Kind::At).then(|| annotation(self))));
        if matches!(self.kind(), Kind::Private | Kind::Protected) {
            self.modifier(&mut class.constructor_mods);
        }
        let is_case = class.mods.flags.contains(Mods::CASE);
        let mut params = self.param_lists(if is_case { Owner::CaseClass } else { Owner::Class }, &evidence);
        if is_case {
            ensure_explicit_list(&mut params);
        }
        class.params = keep_all(params);
        keep_all(evidence)
    }

    /// What follows `extends` or `new`. Tells whether it has a body.
    fn template(&mut self, class: &mut ClassDef) -> bool {
        if self.continues_with(Kind::OpenBrace) {
            self.optional_body(class);
            if class.self_def.is_some() || !self.eat(Kind::With) {
                return true;
            }
            class.early = std::mem::take(&mut class.body);
            class.early.iter().for_each(|stat| self.check_early(stat, class.span));
        }
        class.parents = keep_all(self.separated(Kind::With, |p| {
            let start = p.start();
            let ty = keep(p.annotated_type());
            Parent { ty, args: p.argument_lists(), span: p.around(start, ty.span.point) }
        }));
        let without_arguments = class.parents.iter().skip(usize::from(class.kind != ClassKind::Trait));
        for parent in without_arguments.filter(|parent| !parent.args.is_empty()) {
            self.error(parent.span, "only the first parent of a class or an object can take arguments");
        }
        self.optional_body(class)
    }

    // SLS 5.1.6
    fn check_early(&mut self, stat: &Stat, class: Span) {
        let span = match stat {
            Stat::Val(ValDef { rhs: Some(_), .. }) | Stat::Type(_) => return,
            Stat::Val(ValDef { span, .. }) | Stat::Def(DefDef { span, .. }) | Stat::Class(ClassDef { span, .. }) => {
                *span
            }
            Stat::Expr(Expr { span, .. }) | Stat::Import(Import { span, .. }) => *span,
            Stat::Package(_) => class,
        };
        self.error(span, "early definitions can only be types and concrete fields");
    }

    fn optional_body(&mut self, class: &mut ClassDef) -> bool {
        let has_body = self.continues_with(Kind::OpenBrace);
        if has_body {
            (class.self_def, class.body) = self.template_body();
        }
        has_body
    }

    pub(super) fn instance_creation(&mut self) -> Expr {
        let mods = Modifiers { flags: Mods::FINAL, ..Modifiers::default() };
        let mut class = ClassDef::empty(mods, ClassKind::Class, names::ANON_CLASS, self.here());
        let start = self.bump().start;
        let has_body = self.template(&mut class);
        let span = self.since(start);
        if let ([only], [], false) = (class.parents, class.early, has_body) {
            return Expr { kind: ExprKind::New(only), span };
        }
        let instance = Expr::construct(Type::ident(names::ANON_CLASS, span), [], span);
        Expr::block([Stat::Class(keep(ClassDef { span, ..class }))], instance, span)
    }
}
