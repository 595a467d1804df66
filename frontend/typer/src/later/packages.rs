//! In Scala 2.8 `util`, `io` and `math` always name the packages in `scala`. Later versions prefer a top-level package
//! of the program, so that one supplies the members which the library's lacks. So does `collection.concurrent`, where
//! it is imported, for `concurrent`.

use crate::build;
use crate::context::Cx;
use crate::lookup::{Binding, Lookup};
use scalade_syntax::ast::{self, ExprKind};
use scalade_syntax::{Name, keep, names};
use scalade_types::tree::Tree;
use scalade_types::{Namespace, Sym, Ty, defs};

impl Cx {
    /// The hidden package that has this member, if the simple name of `qualifier` could stand for it.
    pub fn hidden_package(self, qualifier: &Tree, member: Name, namespace: Namespace) -> Option<Tree> {
        let (package, span) = (qualifier.symbol(), qualifier.span);
        if !self.later || !package.is_package() || package.owner() != defs().scala || span.point != span.start {
            return None;
        }
        let has = |owner: Ty| !owner.member(member, namespace).is_empty();
        if has(qualifier.ty) {
            return None;
        }
        let imported = match self.lookup_among(package.name(), Namespace::Term, span, &Sym::is_package, true) {
            Lookup::Found(binding) => binding.syms[0],
            _ => Sym::NONE,
        };
        let others = [imported, Sym::ROOT.first_decl(package.name(), Namespace::Term)];
        let other = others.into_iter().find(|other| other.exists() && has(Ty::this(*other)))?;
        Some(build::static_module(other, span))
    }

    /// `StringBuilder` names the static members of Java's class in Scala 2.8, and the library's object later.
    pub fn hidden_companion(self, qualifier: &Tree, member: Name) -> Option<Tree> {
        let (statics, span) = (qualifier.symbol(), qualifier.span);
        let is_lacking = || statics.owner() == defs().java_lang && !qualifier.ty.term_member(member).exists();
        if !self.later || !statics.is_module() || span.point != span.start || !is_lacking() {
            return None;
        }
        match self.lookup_among(statics.name(), Namespace::Term, span, &|_| true, true) {
            Lookup::Found(Binding { syms, via }) if syms[0] != statics => {
                Some(self.finish(self.reference(via.qualifier(span), syms[0], span).into(), Ty::WILDCARD))
            }
            _ => None,
        }
    }

    /// The same import from the top-level package, if there may be one that the library's hides.
    pub fn hidden_import(self, import: &ast::Import) -> Option<&'static ast::Import> {
        let ExprKind::Ident(name) = import.qualifier.kind else { return None };
        let span = import.qualifier.span;
        let qualifier = build::select(build::expr(ExprKind::Ident(names::ROOT), span), name, span);
        let is_hidden = self.later && defs().scala.first_decl(name, Namespace::Term).is_package();
        is_hidden.then(|| keep(ast::Import { qualifier, ..*import }))
    }
}
