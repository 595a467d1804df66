//! Names and selections (SLS 6.4, 6.5).

use super::{Mode, Open, path_type};
use crate::build;
use crate::context::Cx;
use crate::implicits::Wanted;
use crate::later::{boxing_varargs, is_replaced};
use crate::lookup::Lookup;
use scalade_syntax::{Name, Span, names};
use scalade_types::tree::{Kind, Tree};
use scalade_types::{Flags, Found, Namespace, Sym, Ty, TyKind, defs};

/// The type from which the members of a qualifier are seen.
pub fn prefix_of(qualifier: &Tree) -> Ty {
    if let Kind::Super(class, _) = qualifier.kind { Ty::this(class) } else { qualifier.ty }
}

/// [`prefix_of`] for one member. A constructor is seen from the type that it makes.
pub fn prefix_for(qualifier: &Tree, member: Sym) -> Ty {
    if member.is_constructor() { qualifier.ty } else { prefix_of(qualifier) }
}

impl Cx {
    pub(super) fn typed_ident(self, name: Name, mode: Mode, span: Span) -> Open {
        let wanted = |sym: Sym| !(mode.contains(Mode::PATTERN) && sym.is_method());
        let outcome = self.lookup(name, Namespace::Term, span, &wanted);
        if matches!(outcome, Lookup::Missing)
            && let Some(selected) = self.later_method_of_this(name, span)
        {
            return selected;
        }
        let Some(binding) = self.require(outcome, name, Namespace::Term, span) else {
            return build::error_tree(span).into();
        };
        match binding.via.qualifier(span) {
            Some(this) if binding.syms[0].is(Flags::SELF) => this.into(),
            Some(qualifier) => self.select_among(qualifier, binding.syms, span).into(),
            None => self.reference(None, binding.syms[0], span).into(),
        }
    }

    pub(super) fn named_class(self, name: Option<Name>, span: Span) -> Option<Sym> {
        let found = self.enclosing_classes().find(|class| name.is_none_or(|name| class.name() == name));
        match name {
            _ if found.is_some() => {}
            Some(name) => self.error(span, format!("`{name}` is not an enclosing class")),
            None => self.error(span, "`this` can only be used in the body of a class, trait or object"),
        }
        found
    }

    pub(super) fn typed_super(self, name: Option<Name>, mixin: Option<Name>, span: Span) -> Tree {
        let Some(class) = self.named_class(name, span) else { return build::error_tree(span) };

        let Some(mixin) = mixin else {
            return Tree::new(Kind::Super(class, Sym::NONE), Ty::intersection(class.parents()), span);
        };
        let mut named = class.parents().iter().filter(|parent| parent.type_symbol().name() == mixin);
        match (named.next(), named.next()) {
            (Some(&parent), None) => Tree::new(Kind::Super(class, parent.type_symbol()), parent, span),
            (Some(_), Some(_)) => self.fail(span, format!("{class} has several parents called `{mixin}`")),
            (None, _) => self.fail(span, format!("`{mixin}` is not a parent of {class}")),
        }
    }

    /// `qualifier.name`, through a view if need be.
    pub fn select(self, qualifier: Open, name: Name, span: Span) -> Open {
        match self.try_select(qualifier, name, span) {
            Ok(selected) => selected,
            Err(qualifier) if let Some(call) = self.dynamic(&qualifier, "selectDynamic", name, span) => {
                self.typed_in(call, Mode::OPEN, Ty::WILDCARD)
            }
            Err(qualifier) => {
                self.not_a_member(qualifier.ty, name, Namespace::Term, span);
                build::error_tree(span).into()
            }
        }
    }

    /// Gives the qualifier back if it has no such member.
    pub(super) fn try_select(self, qualifier: Open, name: Name, span: Span) -> Result<Open, Tree> {
        if qualifier.is_error() || name == names::ERROR {
            return Ok(build::error_tree(span).into());
        }
        self.at(span);
        let hidden = self.hidden_package(&qualifier.tree, name, Namespace::Term);
        let qualifier = hidden.or_else(|| self.hidden_companion(&qualifier.tree, name)).map_or(qualifier, Open::from);
        let ty = qualifier.tree.ty;
        let is_super = matches!(qualifier.tree.kind, Kind::Super(..));
        let mut found = ty.member(name, Namespace::Term);
        if found.is_empty() && !is_super {
            found = self.private_members(ty, name);
        }
        if found.is_empty() && is_super && self.is_orphan(prefix_of(&qualifier.tree)) {
            return Ok(build::error_tree(span).into());
        }
        let is_usable = |sym: &Sym| self.is_accessible(*sym, prefix_of(&qualifier.tree), is_super);
        // A view of Scala 2.8 goes before a member that has been added since.
        if !found.is_empty()
            && found.iter().all(|sym| sym.is(Flags::LATER))
            && qualifier.params.is_empty()
            && !ty.type_symbol().is_package()
            && let Some(converted) = self.strict().view(&qualifier.tree, Wanted::Member(name, None))
        {
            return self.without_views().try_select(self.adapt(converted, Mode::RECEIVER, Ty::WILDCARD), name, span);
        }
        if found.iter().any(is_usable) || !ty.inherited_member(name, Namespace::Term).iter().all(|sym| !is_usable(sym))
        {
            return Ok(qualifier.with(self.select_among(qualifier.tree.clone(), found, span)));
        }
        if !qualifier.params.is_empty() {
            // What is still unknown of the qualifier's type stays so under the view, for the member's arguments to decide.
            if ty.class_symbol().exists()
                && let Ok(Some(converted)) =
                    self.attempt(|cx| cx.strict().view(&qualifier.tree, Wanted::Member(name, None)))
            {
                let params = Sym::list(&[qualifier.params, converted.params].concat());
                let converted = self.adapt(Open { params, ..converted }, Mode::RECEIVER, Ty::WILDCARD);
                return self.without_views().try_select(converted, name, span);
            }
            return self.try_select(self.adapt(qualifier, Mode::QUALIFIER, Ty::WILDCARD), name, span);
        }
        let is_convertible = !is_super
            && !ty.widen().is_erroneous()
            && !ty.type_symbol().is_package()
            && !ty.is_nothing()
            && ty.widen_dealias() != defs().null;
        if is_convertible && let Some(converted) = self.view(&qualifier.tree, Wanted::Member(name, None)) {
            let converted = self.adapt(converted, Mode::RECEIVER, Ty::WILDCARD);
            return self.without_views().try_select(converted, name, span);
        }
        match () {
            _ if !found.is_empty() => Ok(self.select_among(qualifier.tree, found, span).into()),
            _ if name == names::WITH_FILTER => self.try_select(qualifier, names::FILTER, span),
            _ => Err(qualifier.tree),
        }
    }

    pub(super) fn select_among(self, qualifier: Tree, mut found: Found, span: Span) -> Tree {
        let is_super = matches!(qualifier.kind, Kind::Super(..));
        if found.len() > 1 {
            found.retain(|sym| !is_replaced(*sym));
        }
        match self.accessible(found, prefix_of(&qualifier), is_super, span)[..] {
            [] => build::error_tree(span),
            [only] => self.reference(Some(qualifier), only, span),
            ref several => Tree::new(Kind::Overloaded(Some(qualifier), Sym::list(several)), Ty::NONE, span),
        }
    }

    /// The type of a term as a member of `prefix`, which is `Ty::NONE` for a local one.
    pub fn term_type(self, prefix: Ty, sym: Sym) -> Ty {
        if sym.is_completing() && sym.is_method() && !sym.outline_is_partial() {
            return sym.outline().as_seen_from(prefix, sym.owner());
        }
        let info = sym.info();
        // The members of a value of existential type share one choice of the unknown types.
        let is_packed =
            !info.is_closed() && !info.has_this() && matches!(prefix.upper().kind(), TyKind::Existential(..));
        let ty = if is_packed { prefix.upper().skolemize().member_info(sym) } else { prefix.member_info(sym) };
        if self.later && sym.is(Flags::JAVA) { boxing_varargs(ty) } else { ty }
    }

    /// A use of a term that is known to be the one meant.
    pub fn reference(self, qualifier: Option<Tree>, sym: Sym, span: Span) -> Tree {
        self.at(span);
        self.note_use(sym, span);
        let qualifier = match qualifier {
            Some(package) if package.symbol().is_package() => {
                let is_direct = sym.owner().is_package();
                (!is_direct).then(|| build::static_module(package.symbol().package_object(), span))
            }
            other => other,
        };
        let ty = self.term_type(qualifier.as_ref().map_or(Ty::NONE, |qualifier| prefix_for(qualifier, sym)), sym);
        // What only refines an inherited member is no structural call.
        let target = if sym.owner().is_refinement() {
            sym.overridden().find(|other| !other.owner().is_refinement())
        } else {
            None
        };
        let kind = qualifier.map_or(Kind::Ident(sym), |qualifier| Kind::Select(qualifier, target.unwrap_or(sym)));
        let tree = Tree::new(kind, if ty.is_repeated() { ty.as_value() } else { ty }, span);
        if sym.is_module() { tree.with_type(path_type(&tree).unwrap_or(ty)) } else { tree }
    }
}
