//! The members that a `Dynamic` value lacks.
//!
//! ```text
//! d.f  =>  d.selectDynamic("f")        d.f = v     =>  d.updateDynamic("f")(v)
//! d.f(a)  =>  d.applyDynamic("f")(a)   d.f(n = a)  =>  d.applyDynamicNamed("f")(("n", a))
//! ```

use crate::build;
use crate::context::Cx;
use scalade_syntax::ast::{Expr, ExprKind};
use scalade_syntax::{Constant, Name, Span, names};
use scalade_types::defs;
use scalade_types::tree::Tree;

fn text(name: Name, span: Span) -> Expr {
    Expr { kind: ExprKind::Literal(Constant::string(name.as_str())), span }
}

impl Cx {
    /// `receiver.method("name")`, if the receiver is `Dynamic`.
    pub fn dynamic(self, receiver: &Tree, method: &str, name: Name, span: Span) -> Option<&'static Expr> {
        let is_own = name.as_str().contains("Dynamic") && name.as_str().starts_with(&method[..5]);
        let applies = self.later && !is_own && receiver.ty.derives_from(defs().class("scala.Dynamic"));
        applies
            .then(|| build::apply(build::select(self.splice(receiver.clone()), method, span), [text(name, span)], span))
    }

    pub fn dynamic_call(self, receiver: &Tree, name: Name, args: &'static [Expr], span: Span) -> Option<&'static Expr> {
        let split = |arg: &'static Expr| match arg.kind {
            ExprKind::Assign(Expr { kind: ExprKind::Ident(name), .. }, value) => (*name, value),
            _ => (names::EMPTY, arg),
        };
        if args.iter().all(|arg| split(arg).0 == names::EMPTY) {
            return Some(build::apply(self.dynamic(receiver, "applyDynamic", name, span)?, args.iter().copied(), span));
        }
        let pair = self.splice(build::static_module(defs().tuple_class(2).companion_module(), span));
        let pairs = args.iter().map(split).map(|(name, value)| *build::apply(pair, [text(name, span), *value], span));
        Some(build::apply(self.dynamic(receiver, "applyDynamicNamed", name, span)?, pairs, span))
    }
}
