//! A call that fails with the member of Scala 2.8 is tried again with the later method of that name, which may take
//! more: `iterator.flatMap(x => List(x))`.

use crate::build;
use crate::context::Cx;
use crate::expr::{Mode, Open};
use crate::implicits::Wanted;
use crate::report::Failed;
use scalade_syntax::ast::{Expr, ExprKind};
use scalade_syntax::{Name, Span};
use scalade_types::tree::{Kind, Stat, Tree};
use scalade_types::{Flags, Sym, Ty, TyKind, defs};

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

const COLLECTIONS: [&str; 2] = ["scala.collection.Iterable", "scala.collection.Iterator"];

/// How many calls back a receiver is followed.
const CHAIN: usize = 3;

/// How many enclosing calls are tried again for one error. Each doubles the work.
const RETRIES: u8 = 4;

impl Cx {
    pub fn typed_or_extended(self, call: &Expr, written: &'static Expr, name: Name, mode: Mode, expected: Ty) -> Open {
        let typed = |cx: Cx, receiver: Open| cx.typed_plainly(with_receiver(call, cx.splice(receiver)), mode, expected);
        let receiver = self.typed_in(written, Mode::RECEIVER, Ty::WILDCARD);
        let replaced = self.with_later_method(&receiver, name);
        let first = replaced.clone().unwrap_or_else(|| receiver.clone());
        self.attempt(|cx| typed(cx, first)).unwrap_or_else(|failed| {
            let original = || replaced.and_then(|_| self.attempt(|cx| typed(cx, receiver.clone())).ok());
            let extended = |cx: Cx| {
                let value = cx.adapt(receiver.clone(), Mode::QUALIFIER, Ty::WILDCARD).tree;
                if name.as_str() == "getClass" && !value.ty.derives_from(defs().object_class) {
                    return Some(class_of_value(typed(cx, cx.boxed(&value).into()), value.ty));
                }
                // The JDK has gained methods since, which may hide those of a program's own views.
                let is_java = value.ty.term_member(name).is(Flags::JAVA) && has_type_arguments(call);
                let own = || is_java.then(|| cx.view(&value, Wanted::Member(name, None))).flatten();
                let later = || cx.later_view(&value, name).or_else(|| cx.later_view_of_converted(&value, name));
                own().or_else(later).map(|converted| typed(cx, converted))
            };
            self.retry(failed, || {
                original()
                    .or_else(|| self.attempt(extended).ok().flatten())
                    .or_else(|| self.with_later_type(written, &typed))
            })
        })
    }

    /// A later method is a member there, so a value that a view makes a collection has it too.
    fn later_view_of_converted(self, value: &Tree, name: Name) -> Option<Open> {
        let has_view = || self.quietly(|cx| cx.view(value, Wanted::Member(name, None))).is_some();
        if value.ty.is_erroneous() || value.symbol().is_package() || value.ty.term_member(name).exists() || has_view() {
            return None;
        }
        COLLECTIONS.iter().filter_map(|&class| defs().class(class).existing()).find_map(|class| {
            let wanted = Wanted::Type(class.of(&vec![Ty::WILDCARD; class.type_params().len()]));
            let converted = self.attempt(|cx| cx.view(value, wanted)).ok()??;
            self.later_view(&self.finish(converted, Ty::WILDCARD), name)
        })
    }

    fn boxed(self, value: &Tree) -> Tree {
        let cast = build::select(self.splice(value.clone()), "asInstanceOf", value.span);
        self.typed(build::type_apply(cast, &[defs().any_ref], value.span), Ty::WILDCARD)
    }

    /// A later method of an enclosing class, named without `this`.
    pub fn later_method_of_this(self, name: Name, span: Span) -> Option<Open> {
        let of = |class: Sym| self.attempt(|cx| cx.later_view(&build::this(class, span), name)).ok().flatten();
        let converted = self.enclosing_classes().filter(|_| self.later).find_map(of)?;
        Some(self.select(converted, name, span))
    }

    /// Types what `user` makes of the value of `written`, with the later type of that value if that is needed.
    pub fn using_value(self, written: &'static Expr, user: &dyn Fn(Cx, Tree) -> Tree) -> Tree {
        let value = self.typed(written, Ty::WILDCARD);
        if !self.later || selection(written).is_none() {
            return user(self, value);
        }
        self.attempt(|cx| user(cx, value)).unwrap_or_else(|failed| {
            self.retry(failed, || self.with_later_type(written, &|cx, value| user(cx, cx.finish(value, Ty::WILDCARD))))
        })
    }

    fn retry<T>(self, failed: Failed<T>, again: impl FnOnce() -> Option<T>) -> T {
        let place = failed.sink.first_error().map_or(Span::NONE, |error| error.span);
        let count = self.typer.retries.borrow().get(&place).copied().unwrap_or(0);
        let mended = (count < RETRIES).then(again).flatten();
        // What one call could mend, it has to mend again if an attempt around it is repeated.
        self.typer.retries.borrow_mut().insert(place, if mended.is_some() { 0 } else { count.saturating_add(1) });
        mended.unwrap_or_else(|| failed.accept(self))
    }

    /// A later method in the chain of calls that gives a value may say more of its type: `range.tail.start`.
    fn with_later_type<T>(self, written: &'static Expr, user: &dyn Fn(Cx, Open) -> T) -> Option<T> {
        let sharpened = |cx: Cx, depth| cx.sharpened(written, depth).map(|value| user(cx, value));
        (0..CHAIN).find_map(|depth| self.attempt(|cx| sharpened(cx, depth)).ok().flatten())
    }

    /// `call`, with the later method in the place of the one that is `depth` calls before its last.
    fn sharpened(self, call: &'static Expr, depth: usize) -> Option<Open> {
        let (written, name) = selection(call)?;
        let receiver = match depth {
            0 => self.later_view(&self.typed_in(written, Mode::QUALIFIER, Ty::WILDCARD).tree, name)?,
            _ => self.sharpened(written, depth - 1)?,
        };
        Some(self.typed_plainly(with_receiver(call, self.splice(receiver)), Mode::RECEIVER, Ty::WILDCARD))
    }
}

/// Any value has a `getClass`. That of a primitive is not the class of its box.
fn class_of_value(of_box: Open, ty: Ty) -> Open {
    let Some(primitive) = ty.primitive().filter(|_| of_box.tree.ty.derives_from(defs().class("java.lang.Class")))
    else {
        return of_box;
    };
    let class = Tree::new(Kind::ClassOf(primitive.ty()), of_box.tree.ty, of_box.tree.span);
    build::block(vec![Stat::Expr(of_box.tree)], class).into()
}

/// A Java method that takes any number of objects takes numbers too, which are boxed.
pub fn boxing_varargs(method: Ty) -> Ty {
    match method.kind() {
        TyKind::Method(params, [fixed @ .., last], result) if *last == Ty::repeated(defs().any_ref) => {
            Ty::method(params, &[fixed, &[Ty::repeated(defs().any)]].concat(), result)
        }
        _ => method,
    }
}
