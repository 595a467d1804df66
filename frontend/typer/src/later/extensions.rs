//! A call that fails with the member of Scala 2.8 is tried again with the later method of that name, which may take
//! more: `iterator.flatMap(x => List(x))`.

use crate::build;
use crate::context::Cx;
use crate::expr::{Mode, Open};
use crate::implicits::Wanted;
use scalade_syntax::Name;
use scalade_syntax::ast::{Expr, ExprKind};
use scalade_types::{Flags, Ty};

/// The `e` and `m` of `e.m[types](args)...`.
pub fn selection(call: &Expr) -> Option<(&'static Expr, Name)> {
    match call.kind {
        ExprKind::Apply(inner, _) | ExprKind::TypeApply(inner, _) => selection(inner),
        ExprKind::Select(receiver, name) => Some((receiver, name)),
        _ => None,
    }
}

fn has_type_arguments(call: &Expr) -> bool {
    match call.kind {
        ExprKind::Apply(inner, _) => has_type_arguments(inner),
        kind => matches!(kind, ExprKind::TypeApply(..)),
    }
}

fn with_receiver(call: &Expr, receiver: &'static Expr) -> &'static Expr {
    let kind = match call.kind {
        ExprKind::Apply(inner, args) => ExprKind::Apply(with_receiver(inner, receiver), args),
        ExprKind::TypeApply(inner, args) => ExprKind::TypeApply(with_receiver(inner, receiver), args),
        ExprKind::Select(_, name) => ExprKind::Select(receiver, name),
        other => other,
    };
    build::expr(kind, call.span)
}

impl Cx {
    pub fn typed_or_extended(self, call: &Expr, written: &'static Expr, name: Name, mode: Mode, expected: Ty) -> Open {
        let typed = |cx: Cx, receiver: Open| cx.typed_plainly(with_receiver(call, cx.splice(receiver)), mode, expected);
        let receiver = self.typed_in(written, Mode::RECEIVER, Ty::WILDCARD);
        self.attempt(|cx| typed(cx, receiver.clone())).unwrap_or_else(|failed| {
            // The later method that gives the receiver may say more of its type: `range.tail.start`.
            let is_missing = !receiver.tree.ty.term_member(name).exists();
            let sharpened = |cx: Cx| {
                let (inner, method) = selection(written).filter(|_| is_missing)?;
                let converted = cx.later_view(&cx.typed_in(inner, Mode::QUALIFIER, Ty::WILDCARD).tree, method)?;
                Some(typed(
                    cx,
                    cx.typed_plainly(with_receiver(written, cx.splice(converted)), Mode::RECEIVER, Ty::WILDCARD),
                ))
            };
            let extended = |cx: Cx| {
                let value = cx.adapt(receiver, Mode::QUALIFIER, Ty::WILDCARD).tree;
                // The JDK has gained methods since, which may hide those of a program's own views.
                let is_java = value.ty.term_member(name).is(Flags::JAVA) && has_type_arguments(call);
                let own = || is_java.then(|| cx.view(&value, Wanted::Member(name, None))).flatten();
                own().or_else(|| cx.later_view(&value, name)).map(|converted| typed(cx, converted))
            };
            let retried = self.attempt(extended).ok().flatten().or_else(|| self.attempt(sharpened).ok().flatten());
            retried.unwrap_or_else(|| failed.accept(self))
        })
    }
}
