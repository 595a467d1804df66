//! The wording of the errors that several parts of the typer report.

use crate::build::error_tree;
use crate::context::Cx;
use crate::later::out_of_scope;
use scalade_syntax::{Diagnostic, Name, Span};
use scalade_types::tree::Tree;
use scalade_types::{Namespace, Ty};

/// The two types in words that tell them apart.
pub fn distinguish(first: Ty, second: Ty) -> (String, String) {
    let short = (first.to_string(), second.to_string());
    if short.0 == short.1 { (first.qualified(), second.qualified()) } else { short }
}

pub fn type_list(tys: impl IntoIterator<Item = Ty>) -> String {
    tys.into_iter().map(|ty| ty.to_string()).collect::<Vec<_>>().join(", ")
}

pub fn plural(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

impl Cx {
    pub fn fail(self, span: Span, message: impl Into<String>) -> Tree {
        self.error(span, message);
        error_tree(span)
    }

    pub fn mismatch(self, span: Span, found: Ty, expected: Ty) -> Tree {
        if found.is_erroneous() || found.upper() == Ty::ERROR || expected.is_erroneous() || self.is_orphan(found) {
            return error_tree(span);
        }
        let found = if expected.is_singleton() { found } else { found.widen() };
        let words = distinguish(found, expected);
        let error = Diagnostic::error(span, format!("type mismatch: expected `{}`, found `{}`", words.1, words.0));
        self.report_explained(error, move |_| crate::explain::difference(found, expected).into_iter().collect());
        error_tree(span)
    }

    /// Whether its class has a parent that is in error.
    pub fn is_orphan(self, ty: Ty) -> bool {
        let orphans = self.typer.orphans.borrow().clone();
        orphans.into_iter().any(|class| ty.derives_from(class))
    }

    pub fn not_found(self, name: Name, namespace: Namespace, span: Span) {
        if let Some(feature) = out_of_scope::of_name(name, namespace) {
            return self.report(Diagnostic::out_of_scope(span, feature));
        }
        if namespace == Namespace::Term && self.enclosing_classes().any(|class| self.is_orphan(class.own_type())) {
            return;
        }
        let sort = if namespace == Namespace::Type { "type" } else { "value" };
        let error = Diagnostic::error(span, format!("not found: {sort} `{name}`"));
        self.report_explained(error, move |cx| cx.suggest_name(name, namespace));
    }

    pub fn not_a_member(self, owner: Ty, name: Name, namespace: Namespace, span: Span) {
        if owner.is_erroneous() || owner.upper().is_erroneous() || self.is_orphan(owner) {
            return;
        }
        if let Some(feature) = out_of_scope::of_member(owner, name) {
            return self.report(Diagnostic::out_of_scope(span, feature));
        }
        let class = owner.type_symbol();
        let place = if class.is_package() || class.is_module_class() {
            format!("{} `{}`", class.sort(), class.full_name())
        } else {
            format!("`{}`", owner.widen())
        };
        let sort = if namespace == Namespace::Type { "type " } else { "" };
        let error = Diagnostic::error(span, format!("{sort}`{name}` is not a member of {place}"));
        self.report_explained(error, move |cx| cx.suggest_member(owner, name, namespace));
    }
}
