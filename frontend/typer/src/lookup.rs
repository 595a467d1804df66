//! Finding what a simple name stands for (SLS 2), and imports (SLS 4.7).

use crate::build;
use crate::context::{Cx, Env, EnvKind};
use crate::later::{is_later, later_predef};
use scalade_syntax::ast::{self, Selector};
use scalade_syntax::{Diagnostic, Name, Span, keep, names};
use scalade_types::tree::{Kind, Tree};
use scalade_types::{Flags, Found, Namespace, Sym, Ty, defs};
use std::cell::{Cell, OnceCell};

pub struct Import {
    cx: Cx,
    expr: &'static ast::Expr,
    selectors: &'static [Selector],
    qualifier: OnceCell<Tree>,
    resolving: Cell<bool>,
    origin: Origin,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    Written,
    /// One of the three imports that every file starts with.
    Default,
    /// One that only a later version of Scala would see in what is written.
    Later,
}

impl Import {
    pub fn new(cx: Cx, import: &ast::Import, origin: Origin) -> &'static Import {
        let (expr, selectors) = (import.qualifier, import.selectors);
        keep(Import { cx, expr, selectors, qualifier: OnceCell::new(), resolving: Cell::new(false), origin })
    }

    /// The path that is imported from. It has the error type while it is being typed itself.
    pub fn qualifier(&self) -> Tree {
        if let Some(known) = self.qualifier.get() {
            return known.clone();
        }
        if self.resolving.replace(true) {
            return build::error_tree(self.expr.span);
        }
        let place = self.cx.typer.place.get();
        let typed = |cx: Cx| cx.for_statement().typed_path(self.expr);
        let tree = if self.origin != Origin::Written || self.cx.java { self.cx.quietly(typed) } else { typed(self.cx) };
        self.cx.typer.place.set(place);
        self.qualifier.get_or_init(|| tree).clone()
    }

    pub fn span(&self) -> Span {
        self.expr.span
    }

    fn has_wildcard(&self) -> bool {
        self.selectors.iter().any(|selector| selector.name == names::WILDCARD)
    }

    /// The member that goes by `name` after this import, and whether a selector names it.
    fn original(&self, name: Name) -> Option<(Name, bool)> {
        if let Some(selector) = self.selectors.iter().find(|selector| selector.rename == name) {
            return Some((selector.name, true));
        }
        (self.has_wildcard() && self.selectors.iter().all(|selector| selector.name != name)).then_some((name, false))
    }

    /// The implicit members that it brings in, each with its name here.
    pub fn implicits(&self) -> Vec<(Name, Sym)> {
        let mut found = Vec::new();
        for &sym in self.qualifier().ty.implicit_members() {
            let selectors = || self.selectors.iter().filter(|selector| selector.name == sym.name());
            found.extend(
                selectors()
                    .filter(|selector| selector.rename != names::WILDCARD)
                    .map(|selector| (selector.rename, sym)),
            );
            if self.has_wildcard() && selectors().next().is_none() {
                found.push((sym.name(), sym));
            }
        }
        found
    }

    /// Whether its path starts with a value whose type is still being inferred, so that typing it now would be a cycle.
    pub fn is_premature(&self) -> bool {
        let mut parts = std::iter::successors(Some(self.expr), |path| match path.kind {
            ast::ExprKind::Select(prefix, _) => Some(prefix),
            _ => None,
        });
        let is_pending = |part: &ast::Expr| match part.kind {
            ast::ExprKind::Ident(name) => {
                self.cx.definition(name, Namespace::Term, &|sym| sym.is_value() && sym.is_completing()).is_some()
            }
            _ => false,
        };
        self.qualifier.get().is_none() && parts.any(is_pending)
    }

    pub fn is_resolving(&self) -> bool {
        self.resolving.get() && self.qualifier.get().is_none()
    }

    /// The loaded symbols that its wildcard brings in.
    pub fn declared(&self) -> Vec<Sym> {
        let owner = self.qualifier.get().filter(|_| self.has_wildcard());
        owner.map_or_else(Vec::new, |owner| owner.ty.type_symbol().raw_decls().all())
    }

    pub fn check(&self) {
        let owner = self.qualifier().ty;
        for (index, selector) in self.selectors.iter().enumerate().filter(|(_, own)| own.name != names::WILDCARD) {
            let earlier = &self.selectors[..index];
            let is_hidden = |sym: &Sym| sym.is(Flags::LOCAL) && !self.cx.is_accessible(*sym, owner, false);
            let is_missing = |space| {
                self.cx.outside_members(owner, selector.name, space).iter().all(is_hidden)
                    && self.cx.hidden_package(&self.qualifier(), selector.name, space).is_none()
            };
            if [Namespace::Term, Namespace::Type].into_iter().all(is_missing) {
                self.cx.not_a_member(owner, selector.name, Namespace::Term, selector.span);
            } else if earlier.iter().any(|other| other.name == selector.name) {
                self.cx.error(selector.span, format!("`{}` is imported twice", selector.name));
            } else if selector.rename != names::WILDCARD && earlier.iter().any(|other| other.rename == selector.rename)
            {
                self.cx.error(selector.span, format!("two members are imported as `{}`", selector.rename));
            }
        }
    }
}

/// How a name is reached.
#[derive(Clone, Copy)]
pub enum Via {
    Local,
    /// As a member of this enclosing class or package.
    Owner(Sym),
    Import(&'static Import),
    LaterPredef,
}

impl Via {
    pub fn qualifier(self, span: Span) -> Option<Tree> {
        match self {
            Via::Local => None,
            Via::Owner(package) if package.is_package() => Some(build::static_module(package, span)),
            Via::Owner(class) => Some(build::this(class, span)),
            Via::Import(import) => Some(moved(&import.qualifier(), span)),
            Via::LaterPredef => Some(build::static_module(later_predef(), span)),
        }
    }

    pub fn prefix(self) -> Ty {
        match self {
            Via::Local => Ty::NONE,
            Via::Owner(owner) => Ty::this(owner),
            Via::Import(import) => import.qualifier().ty,
            Via::LaterPredef => Ty::single(Ty::NONE, later_predef()),
        }
    }
}

fn moved(path: &Tree, span: Span) -> Tree {
    match &path.kind {
        Kind::Select(qualifier, sym) => Tree::new(Kind::Select(moved(qualifier, span), *sym), path.ty, span),
        kind => Tree::new(kind.clone(), path.ty, span),
    }
}

pub struct Binding {
    pub syms: Found,
    pub via: Via,
}

pub enum Lookup {
    Found(Binding),
    Ambiguous(Binding, Binding),
    Missing,
    /// It may be meant to come from an import that is in error.
    Unknown,
}

struct Imported {
    binding: Binding,
    depth: u32,
    explicit: bool,
}

impl Cx {
    /// Looks a name up and reports a failure.
    pub fn resolve(
        self,
        name: Name,
        namespace: Namespace,
        span: Span,
        wanted: &dyn Fn(Sym) -> bool,
    ) -> Option<Binding> {
        self.require(self.lookup(name, namespace, span, wanted), name, namespace, span)
    }

    /// Reports a look-up that has failed.
    pub fn require(self, outcome: Lookup, name: Name, namespace: Namespace, span: Span) -> Option<Binding> {
        match outcome {
            Lookup::Found(binding) if matches!(binding.via, Via::LaterPredef) => {
                return self.allows_later(span, &format!("`{name}`")).then_some(binding);
            }
            Lookup::Found(binding) => return Some(binding),
            Lookup::Unknown => {}
            Lookup::Missing if name == names::ERROR => {}
            Lookup::Missing => self.not_found(name, namespace, span),
            Lookup::Ambiguous(first, second) => {
                let describe = |binding: &Binding| match binding.via {
                    Via::Import(import) => {
                        (import.expr.span, format!("imported from `{}`", import.qualifier().ty.type_symbol().name()))
                    }
                    _ => (binding.syms[0].span(), format!("defined in {}", binding.syms[0].owner())),
                };
                let (first, second) = (describe(&first), describe(&second));
                let message =
                    format!("the reference to `{name}` is ambiguous: it is both {} and {}", first.1, second.1);
                self.report(
                    Diagnostic::error(span, message).with_related(first.0, first.1).with_related(second.0, second.1),
                );
            }
        }
        None
    }

    /// A wildcard import gives a later part of the library only if the name would have no meaning without it.
    pub fn lookup(self, name: Name, namespace: Namespace, span: Span, wanted: &dyn Fn(Sym) -> bool) -> Lookup {
        let found = self.lookup_among(name, namespace, span, wanted, false);
        if !matches!(found, Lookup::Missing) || self.java {
            return found;
        }
        match (self.lookup_among(name, namespace, span, wanted, true), later_predef().module_class().existing()) {
            (Lookup::Missing, Some(class)) if !class.is_completing() => {
                let mut syms = Ty::this(class).member(name, namespace);
                syms.retain(|sym| wanted(*sym) && !defs().object_class.is_subclass_of(sym.owner()));
                if syms.is_empty() { Lookup::Missing } else { Lookup::Found(Binding { syms, via: Via::LaterPredef }) }
            }
            (found, _) => found,
        }
    }

    pub fn lookup_among(
        self,
        name: Name,
        namespace: Namespace,
        span: Span,
        wanted: &dyn Fn(Sym) -> bool,
        later: bool,
    ) -> Lookup {
        if name == names::ROOT {
            return Lookup::Found(Binding { syms: Found::from_slice(&[Sym::ROOT]), via: Via::Local });
        }
        let defined = self.definition(name, namespace, wanted);
        let floor = defined.as_ref().map_or(0, |&(_, depth)| depth);
        let elsewhere = defined.as_ref().is_some_and(|(binding, _)| {
            matches!(binding.via, Via::Owner(owner) if owner.is_package()) && binding.syms[0].span().file != span.file
        });
        // In later versions of Scala, an import by name hides what another file puts in the package.
        let is_hiding = |env: &Env| match env.kind {
            EnvKind::Import(import) if elsewhere && env.depth == floor && !import.is_resolving() => {
                import.original(name).is_some_and(|(_, explicit)| explicit) && self.takes_later_type()
            }
            _ => false,
        };
        let mut best: Option<Imported> = None;
        let mut broken = false;
        for env in self.envs().take_while(|env| env.depth >= floor) {
            if env.depth == floor && !self.java && !is_hiding(env) {
                continue;
            }
            let EnvKind::Import(import) = env.kind else { continue };
            let is_seen = later || import.origin != Origin::Later;
            let Some((original, explicit)) = import.original(name).filter(|_| is_seen) else { continue };
            // Only an import of the same scope, or an explicit one against a wildcard, can compete with the best.
            if best.as_ref().is_some_and(|best| env.depth != best.depth && (best.explicit || !explicit)) {
                continue;
            }
            // An implicit search for the value's own type may need the types of the definitions after the import.
            if !explicit && import.is_premature() {
                continue;
            }
            let owner = import.qualifier().ty;
            let mut syms = self.outside_members(owner, original, namespace);
            syms.retain(|sym| {
                wanted(*sym) && (explicit || self.is_importable(*sym, owner) && (later || !is_later(*sym)))
            });
            if syms.is_empty() {
                broken |= owner == Ty::ERROR && import.origin == Origin::Written && !import.is_resolving();
                continue;
            }
            let found = Imported { binding: Binding { syms, via: Via::Import(import) }, depth: env.depth, explicit };
            best = Some(match best {
                None => found,
                Some(best) if best.depth == found.depth && best.explicit != found.explicit => {
                    if best.explicit {
                        best
                    } else {
                        found
                    }
                }
                Some(best) if denote_the_same(&best.binding, &found.binding) => best,
                Some(best) => return Lookup::Ambiguous(best.binding, found.binding),
            });
        }
        match (defined, best) {
            (Some((defined, _)), None) => Lookup::Found(defined),
            (Some((defined, _)), Some(imported)) if !elsewhere && !self.java => {
                Lookup::Ambiguous(defined, imported.binding)
            }
            (_, Some(imported)) => Lookup::Found(imported.binding),
            (None, None) if broken => Lookup::Unknown,
            (None, None) => Lookup::Missing,
        }
    }

    /// The members of this name, with the inherited ones in the place of a private one that cannot be used here.
    fn outside_members(self, owner: Ty, name: Name, namespace: Namespace) -> Found {
        let own = owner.member(name, namespace);
        let is_hidden = |sym: &Sym| sym.is(Flags::PRIVATE) && !self.is_accessible(*sym, owner, false);
        let inherited = own.iter().any(is_hidden).then(|| owner.inherited_member(name, namespace));
        inherited.filter(|found| !found.is_empty()).unwrap_or(own)
    }

    fn is_importable(self, sym: Sym, owner: Ty) -> bool {
        !sym.is_constructor() && self.is_accessible(sym, owner, false)
    }

    /// The innermost definition of the name, with its depth.
    fn definition(self, name: Name, namespace: Namespace, wanted: &dyn Fn(Sym) -> bool) -> Option<(Binding, u32)> {
        self.envs().find_map(|env| {
            let (mut syms, via) = match env.kind {
                EnvKind::Import(_) => return None,
                EnvKind::Local(scope) => (scope.lookup(name, namespace), Via::Local),
                EnvKind::Class(class) if namespace == Namespace::Term && class.self_value().name() == name => {
                    (Found::from_slice(&[class.self_value()]), Via::Owner(class))
                }
                EnvKind::Class(class) => (members_in(class, name, namespace), Via::Owner(class)),
                EnvKind::Package(package) => (Ty::this(package).member(name, namespace), Via::Owner(package)),
            };
            syms.retain(|sym| wanted(*sym));
            (!syms.is_empty()).then_some((Binding { syms, via }, env.depth))
        })
    }
}

/// A class's own type member hides its self type's, even a more concrete one, as scalac has it.
fn members_in(class: Sym, name: Name, namespace: Namespace) -> Found {
    match class.decls().lookup(name, namespace) {
        own if namespace == Namespace::Type && !own.is_empty() => own,
        _ => Ty::this(class).member(name, namespace),
    }
}

fn denote_the_same(first: &Binding, second: &Binding) -> bool {
    let (a, b) = (first.syms[0], second.syms[0]);
    let named = |binding: &Binding, sym: Sym| Ty::reference(binding.via.prefix(), sym, &[]);
    a == b && first.via.prefix().same(second.via.prefix()) || a.is_type() && named(first, a).same(named(second, b))
}
