//! A companion may define the `apply` or `unapply` that would be generated, and a case class is a `Serializable`.

use crate::context::Cx;
use scalade_types::tree::Tree;
use scalade_types::{Flags, Namespace, Sym, Ty, defs};

/// Whether this is a generated method of a companion that defines it itself.
pub fn is_replaced(method: Sym) -> bool {
    let (companion, file) = (method.owner(), method.span().file);
    let replaces =
        |own: Sym| own.is_method() && !own.is(Flags::CASE_METHOD) && Ty::this(companion).members_match(own, method);
    method.is(Flags::CASE_METHOD)
        && companion.is_module_class()
        && !file.is_strict()
        && companion.decl(method.name(), Namespace::Term).into_iter().any(replaces)
}

impl Cx {
    /// An instance of a case class where a `Serializable` is expected.
    pub fn as_serializable(self, tree: &Tree, expected: Ty) -> Option<Tree> {
        let is_case = self.later && tree.ty.base_classes().iter().any(|class| class.is(Flags::CASE));
        let known = Ty::intersection(&[tree.ty, defs().class("java.io.Serializable").own_type()]);
        (is_case && known.conforms(expected)).then(|| tree.with_type(known))
    }
}
