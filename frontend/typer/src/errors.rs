//! The wording of the errors that several parts of the typer report.

use crate::build::error_tree;
use crate::context::{Cx, EnvKind};
use scalade_syntax::{Diagnostic, Name, Span};
use scalade_types::tree::Tree;
use scalade_types::{Namespace, Sym, Ty};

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

fn with_suggestion(diagnostic: Diagnostic, name: Name, namespace: Namespace, candidates: Vec<Sym>) -> Diagnostic {
    let limit = name.as_str().chars().count() / 3;
    let names = candidates.into_iter().filter(|sym| sym.namespace() == namespace).map(|sym| sym.name().as_str());
    let scored = names.map(|other| (strsim::osa_distance(&name.as_str().to_lowercase(), &other.to_lowercase()), other));
    match scored.filter(|&(distance, other)| distance <= limit && other != name.as_str()).min() {
        Some((_, other)) => diagnostic.with_note(format!("did you mean `{other}`?")),
        None => diagnostic,
    }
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
        let (found, expected) = distinguish(if expected.is_singleton() { found } else { found.widen() }, expected);
        self.fail(span, format!("type mismatch: expected `{expected}`, found `{found}`"))
    }

    fn is_orphan(self, ty: Ty) -> bool {
        let orphans = self.typer.orphans.borrow().clone();
        orphans.into_iter().any(|class| ty.derives_from(class))
    }

    /// Suggestions cost time, so an implicit search, whose errors no one reads, gets none.
    fn is_read(self) -> bool {
        self.searches.is_none()
    }

    pub fn not_found(self, name: Name, namespace: Namespace, span: Span) {
        if namespace == Namespace::Term && self.enclosing_classes().any(|class| self.is_orphan(class.own_type())) {
            return;
        }
        let sort = if namespace == Namespace::Type { "type" } else { "value" };
        let visible = self.envs().filter(|_| self.is_read()).flat_map(|env| match env.kind {
            EnvKind::Local(scope) => scope.all(),
            EnvKind::Class(class) | EnvKind::Package(class) => class.raw_decls().all(),
            EnvKind::Import(import) => import.declared(),
        });
        let error = Diagnostic::error(span, format!("not found: {sort} `{name}`"));
        self.report(with_suggestion(error, name, namespace, visible.collect()));
    }

    pub fn not_a_member(self, owner: Ty, name: Name, namespace: Namespace, span: Span) {
        if owner.is_erroneous() || owner.upper().is_erroneous() || self.is_orphan(owner) {
            return;
        }
        let class = owner.type_symbol();
        let place = if class.is_package() || class.is_module_class() {
            format!("{} `{}`", class.sort(), class.full_name())
        } else {
            format!("`{}`", owner.widen())
        };
        let sort = if namespace == Namespace::Type { "type " } else { "" };
        let error = Diagnostic::error(span, format!("{sort}`{name}` is not a member of {place}"));
        let members = owner.base_classes().iter().filter(|_| self.is_read()).flat_map(|class| class.decls().all());
        self.report(with_suggestion(error, name, namespace, members.collect()));
    }
}
