//! The sugar of later versions of Scala, and the refusal of what is out of reach.

use super::Parser;
use crate::ast::*;
use crate::lexer::Kind;
use crate::{Span, keep, keep_all};

impl Parser {
    /// Refuses syntax that Scala 2.8 lacks, if the source is held to that.
    pub(super) fn later_syntax(&mut self, span: Span, feature: &str) {
        self.lexer.file.note_later_feature();
        if self.lexer.file.is_strict() {
            self.report(crate::Diagnostic::later_feature(span, feature));
        }
    }

    /// `implicit class C[T](x: X)` is the class and `implicit def C[T](x: X): C[T] = new C[T](x)`.
    pub(super) fn implicit_class(&mut self, class: &ClassDef) -> [Stat; 2] {
        let span = class.span;
        self.later_syntax(span, "an implicit class");
        if class.kind != ClassKind::Class || class.mods.flags.contains(Mods::CASE) {
            self.error(span, "a trait or a case class cannot be `implicit`");
        } else if !matches!(class.params, [[first], ..] if !first.mods.flags.contains(Mods::IMPLICIT)) {
            self.error(span, "an implicit class must take exactly one argument in its first parameter list");
        }
        let plain = |flags: Mods| Modifiers { flags, ..Modifiers::default() };
        let param = |param: &ValDef| ValDef { mods: plain(param.mods.flags & Mods::IMPLICIT), ..*param };
        let type_params = keep_all(class.type_params.iter().map(|def| TypeDef { mods: plain(Mods::empty()), ..*def }));
        let own = Type::ident(class.name, span);
        let args = type_params.iter().map(|def| Type::ident(def.name, span));
        let ty = keep(if type_params.is_empty() { own } else { own.apply(args, span) });
        let passed = |list: &List<ValDef>| keep_all(list.iter().map(|param| Expr::ident(param.name, span)));
        let instance = Parent { ty, args: keep_all(class.params.iter().map(passed)), span };
        let kept = Mods::IMPLICIT | Mods::PRIVATE | Mods::PROTECTED | Mods::LOCAL;
        let view = DefDef {
            mods: Modifiers { flags: class.mods.flags & kept | Mods::SYNTHETIC, ..class.mods },
            name: class.name,
            type_params,
            params: keep_all(class.params.iter().map(|list| keep_all(list.iter().map(param)))),
            result: Some(ty),
            rhs: Some(keep(Expr { kind: ExprKind::New(keep(instance)), span })),
            span,
        };
        let mods = Modifiers { flags: class.mods.flags - Mods::IMPLICIT, ..class.mods };
        [Stat::Class(keep(ClassDef { mods, ..*class })), Stat::Def(keep(view))]
    }

    /// `catch h` is `catch { case x => val f: PartialFunction[Throwable, _] = h; if (f isDefinedAt x) f(x) else throw x }`.
    pub(super) fn catch_handler(&mut self) -> List<Case> {
        let handler = self.expr();
        let span = handler.span;

        self.later_syntax(span, "a handler that is not a block of cases");
        let (name, function) = (self.fresh_name(), self.fresh_name());
        let (thrown, callee) = (Expr::ident(name, span), Expr::ident(function, span));
        let partial = Expr::library(&["runtime", "Handlers", "of"], span).apply([handler], span);
        let test = callee.select("isDefinedAt".into(), span).apply([thrown], span);
        let rethrow = Expr { kind: ExprKind::Throw(keep(thrown)), span };
        let choice = ExprKind::If(keep(test), keep(callee.apply([thrown], span)), Some(keep(rethrow)));
        let definition = ValDef::plain(Mods::SYNTHETIC, function, Some(partial), span).stat();
        let body = keep(Expr::block([definition], Expr { kind: choice, span }, span));
        keep_all([Case { pattern: Pattern::wildcard(span).bind(name, span), guard: None, body, span }])
    }

    /// Whether the `,` that has been read ends its line before a closing bracket.
    pub(super) fn ends_list(&mut self) -> bool {
        let is_last = matches!(self.kind(), Kind::CloseParen | Kind::CloseBracket | Kind::CloseBrace)
            && self.token.gap != crate::lexer::Gap::SameLine;
        if is_last {
            self.later_syntax(self.since(self.previous_end - 1), "a trailing comma");
        }
        is_last
    }
}
