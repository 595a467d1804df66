//! Who may use a private or protected member (SLS 5.2).

use crate::context::Cx;
use scalade_syntax::{Diagnostic, Name, Span};
use scalade_types::{Flags, Found, Namespace, Sym, Ty, TyKind};

impl Cx {
    fn is_inside(self, boundary: Sym) -> bool {
        self.owner.is_inside(boundary) || boundary.is_class() && self.owner.is_inside(boundary.linked_class())
    }

    pub fn is_accessible(self, sym: Sym, prefix: Ty, through_super: bool) -> bool {
        let (owner, within) = (sym.owner(), sym.within());
        if !sym.is(Flags::PRIVATE | Flags::PROTECTED) && !within.exists() || sym.is_local() || self.java {
            return true;
        }
        if sym.is(Flags::LOCAL) {
            let through_this = self.owner.owners().any(|class| {
                class.is_class() && Ty::this(class) == prefix && (class == owner || sym.is(Flags::PROTECTED))
            });
            return through_this || through_super || sym.is_constructor() && self.owner.is_inside(owner);
        }
        // Java's packages do not nest.
        let is_beyond = sym.is(Flags::JAVA) && self.owner.enclosing_package() != within;
        if within.exists() && self.is_inside(within) && !is_beyond
            || self.is_inside(owner) && (owner.is_package() || !sym.is(Flags::JAVA))
        {
            return true;
        }
        sym.is(Flags::PROTECTED)
            && (through_super
                || matches!(prefix.kind(), TyKind::This(class) if class.is_class())
                || self.may_use_protected(sym, prefix))
    }

    /// From a class or its companion, on an instance of that class.
    fn may_use_protected(self, sym: Sym, prefix: Ty) -> bool {
        let is_static = sym.is(Flags::JAVA) && sym.owner().is_module_class();
        let owner = if is_static { sym.owner().companion_class() } else { sym.owner() };
        let classes = self.owner.owners().filter(|class| class.is_class());
        let mut subclasses = classes.flat_map(|class| [class, class.linked_class()]).filter(|class| class.exists());
        subclasses.any(|class| match is_static || sym.is_type() {
            true => class.self_type().derives_from(owner),
            false => !sym.is_constructor() && prefix.derives_from(class),
        })
    }

    /// A class may use its private members on an instance of a subclass, as scalac has it.
    pub fn private_members(self, prefix: Ty, name: Name) -> Found {
        let classes =
            self.owner.owners().filter(|owner| owner.is_class()).flat_map(|class| [class, class.linked_class()]);
        let bases = classes.filter(|&class| class.exists() && prefix.derives_from(class));
        let private = |sym: &Sym| sym.is(Flags::PRIVATE) && !sym.is(Flags::LOCAL);
        let mut found =
            bases.map(|class| class.decl(name, Namespace::Term).into_iter().filter(private).collect::<Found>());
        found.find(|syms| !syms.is_empty()).unwrap_or_default()
    }

    /// Those of `syms` that may be used here. If there are none, that is reported.
    pub fn accessible(self, syms: Found, prefix: Ty, through_super: bool, span: Span) -> Found {
        let mut usable = syms.clone();
        usable.retain(|sym| self.is_accessible(*sym, prefix, through_super));
        let Some(&sym) = syms.first().filter(|_| usable.is_empty()) else { return usable };
        if sym.is(Flags::PRIVATE) && !sym.is_constructor() {
            usable = prefix.inherited_member(sym.name(), sym.namespace());
            usable.retain(|sym| self.is_accessible(*sym, prefix, through_super));
        }
        if usable.is_empty() {
            let reason = match () {
                _ if sym.is(Flags::LOCAL) => "it can only be used through `this`".to_owned(),
                _ if sym.is(Flags::PROTECTED) => format!("it is protected in {}", sym.owner()),
                _ => format!("it is private to {}", sym.within().existing().unwrap_or(sym.owner())),
            };
            let error = Diagnostic::error(span, format!("{sym} cannot be accessed here: {reason}"));
            self.report(error.with_related(sym.span(), "defined here"));
        }
        usable
    }
}
