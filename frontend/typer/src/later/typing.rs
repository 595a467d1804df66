//! Some expressions have a more precise type in later versions: the `flatten` of an `Option` is an `Option`. A program
//! that is in error with the types of Scala 2.8, and has such an expression, is typed once more with the later types.

use crate::context::{Cx, Typer};
use crate::expr::{Mode, Open};
use scalade_syntax::Name;
use scalade_types::{Sym, Ty, defs};

/// Whose types hold where the versions differ.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Typing {
    Original,
    Later,
}

/// The object with the views whose methods take the place of the library's own.
fn later_types() -> Sym {
    defs().module("scala.later.LaterTypes")
}

impl Cx {
    /// Whether the later type holds here, at a place where the versions differ.
    pub fn takes_later_type(self) -> bool {
        self.typer.versions_differ.update(|differ| differ || self.later);
        self.later && self.typer.typing == Typing::Later
    }

    /// The receiver under the view that gives its method `name` the later type, if there is one and that type holds.
    pub(super) fn with_later_method(self, receiver: &Open, name: Name) -> Option<Open> {
        if self.typer.typing == Typing::Original {
            self.typer.selections.borrow_mut().push((receiver.tree.ty, name));
            return None;
        }
        let converted = |cx: Cx| {
            let value = cx.adapt(receiver.clone(), Mode::QUALIFIER, Ty::WILDCARD).tree;
            cx.view_from(later_types(), &value, name)
        };
        self.has_later_type(receiver.tree.ty, name).then(|| self.attempt(converted).ok())??
    }

    fn has_later_type(self, receiver: Ty, name: Name) -> bool {
        let is_own = |member: Sym| member.exists() && !member.is_inside(defs().scala);
        self.views_from(later_types(), receiver, name).next().is_some() && !is_own(receiver.term_member(name))
    }
}

impl Typer {
    /// Whether the later types could give another outcome.
    pub fn could_differ(&'static self) -> bool {
        let differs = |cx: Cx| self.selections.take().into_iter().any(|(ty, name)| cx.has_later_type(ty, name));
        self.typing == Typing::Original && (self.versions_differ.get() || self.root().quietly(differs))
    }
}
