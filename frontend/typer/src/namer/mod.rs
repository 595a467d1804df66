//! Enters a symbol for each definition. Their types are worked out on first use.

mod case_classes;
mod classes;
mod derived;
mod signatures;

pub use classes::Template;
pub use signatures::MethodScope;

use crate::annotations::is_written;
use crate::build;
use crate::context::{Cx, EnvKind};
use crate::lookup::{Import, Origin};
use scalade_syntax::ast::{self, ClassKind, ExprKind, Mods, Stat};
use scalade_syntax::{Diagnostic, Name, Span, keep_all, names};
use scalade_types::{Flags, Namespace, Scope, Sym, SymKind, Ty, defs};

/// A statement with its symbol and with what is in scope there.
#[derive(Clone, Copy)]
pub enum Entered {
    Package(&'static [Entered]),
    Import(&'static Import),
    Val(Cx, Sym, &'static ast::ValDef),
    Def(Cx, Sym, &'static ast::DefDef),
    Type(Cx, Sym, &'static ast::TypeDef),
    Class(Sym),
    Expr(Cx, &'static ast::Expr),
}

pub fn flags_of(mods: &ast::Modifiers) -> Flags {
    const SAME: [(Mods, Flags); 17] = [
        (Mods::PRIVATE, Flags::PRIVATE),
        (Mods::PROTECTED, Flags::PROTECTED),
        (Mods::LOCAL, Flags::LOCAL),
        (Mods::OVERRIDE, Flags::OVERRIDE),
        (Mods::ABSTRACT, Flags::ABSTRACT),
        (Mods::FINAL, Flags::FINAL),
        (Mods::SEALED, Flags::SEALED),
        (Mods::IMPLICIT, Flags::IMPLICIT),
        (Mods::LAZY, Flags::LAZY),
        (Mods::CASE, Flags::CASE),
        (Mods::MUTABLE, Flags::MUTABLE),
        (Mods::COVARIANT, Flags::COVARIANT),
        (Mods::CONTRAVARIANT, Flags::CONTRAVARIANT),
        (Mods::SYNTHETIC, Flags::SYNTHETIC),
        (Mods::DEFAULT_INIT, Flags::DEFAULT_INIT),
        (Mods::JAVA, Flags::JAVA),
        (Mods::ENUM, Flags::ENUM),
    ];
    let mut flags: Flags =
        SAME.iter().filter(|(written, _)| mods.flags.contains(*written)).map(|&(_, flag)| flag).collect();
    flags.set(Flags::ANNOTATED, !mods.annotations.is_empty());
    if mods.within.is_some() {
        flags.remove(Flags::PRIVATE);
    }
    flags
}

/// Whether the file imports from `Predef` before its first definition, or defines it.
fn manages_predef(stats: &[Stat]) -> bool {
    let names_predef = |import: &ast::Import| {
        matches!(import.qualifier.kind, ExprKind::Ident(names::PREDEF) | ExprKind::Select(_, names::PREDEF))
    };
    let leading = stats.iter().map_while(|stat| if let Stat::Import(import) = stat { Some(*import) } else { None });
    leading.into_iter().any(names_predef)
        || stats.iter().any(|stat| match stat {
            Stat::Package(package) => manages_predef(package.stats),
            Stat::Class(class) => class.name == names::PREDEF,
            _ => false,
        })
}

impl Cx {
    pub fn enter_unit(mut self, unit: &ast::CompilationUnit) -> &'static [Entered] {
        (self.java, self.later) = (unit.is_java, !unit.is_java && !unit.file.is_strict());
        let imports: [&[Name]; 3] = [&[names::JAVA, names::LANG], &[names::SCALA], &[names::SCALA, names::PREDEF]];
        let count = if unit.is_java { 1 } else { 3 - usize::from(manages_predef(unit.stats)) };
        for path in &imports[..count] {
            let root = build::expr(ExprKind::Ident(names::ROOT), Span::NONE);
            let qualifier = path.iter().fold(root, |owner, &name| build::select(owner, name, Span::NONE));
            let selectors = &[ast::Selector { name: names::WILDCARD, rename: names::WILDCARD, span: Span::NONE }];
            let import = Import::new(self, &ast::Import { qualifier, selectors, span: Span::NONE }, Origin::Default);
            self = self.nested().0.within(EnvKind::Import(import));
        }
        self = match unit.stats.iter().all(|stat| matches!(stat, Stat::Package(_))) {
            true => self.nested().0,
            false => self.within(EnvKind::Package(defs().empty_package)).owned_by(defs().empty_package),
        };
        keep_all(self.enter_stats(unit.stats, self.owner.raw_decls()).0)
    }

    /// Gives the entered statements, and what is in scope after the last.
    pub fn enter_stats(mut self, stats: &'static [Stat], scope: &'static Scope) -> (Vec<Entered>, Cx) {
        let mut entered = Vec::with_capacity(stats.len());
        let mut classes = Vec::new();
        for stat in stats {
            match *stat {
                Stat::Package(packaging) => entered.push(self.enter_packaging(packaging)),
                Stat::Import(import) => {
                    if let Some(hidden) = self.hidden_import(import) {
                        self = self.within(EnvKind::Import(Import::new(self, hidden, Origin::Later)));
                    }
                    let import = Import::new(self, import, Origin::Written);
                    self = self.within(EnvKind::Import(import));
                    entered.push(Entered::Import(import));
                }
                Stat::Val(def) => self.enter_val(def, scope, &mut entered),
                Stat::Def(def) => self.enter_def(def, scope, &mut entered),
                Stat::Type(def) => {
                    let sym = self.new_type(def, self.deferred_if(def.alias.is_none()));
                    self.declare(sym, scope);
                    self.complete_type_later(sym, def);
                    entered.push(Entered::Type(self, sym, def));
                }
                Stat::Class(def) => {
                    let class = self.enter_class(def, scope);
                    classes.push((self, class, def));
                    entered.push(Entered::Class(class));
                }
                Stat::Expr(expr) => entered.push(Entered::Expr(self, expr)),
            }
        }
        for (cx, class, def) in classes.into_iter().filter(|(_, _, def)| def.kind != ClassKind::Object) {
            entered.extend(cx.join_companion(class, def, scope).map(Entered::Class));
        }
        (entered, self)
    }

    fn enter_packaging(self, packaging: &'static ast::Packaging) -> Entered {
        let outer = if self.owner == defs().empty_package { Sym::ROOT } else { self.owner };
        let package = packaging.path.iter().fold(outer, |outer, &name| {
            let package = outer.enter_package(name);
            if outer.raw_decls().lookup(name, Namespace::Term).len() > 1 {
                self.error(packaging.span, format!("`{name}` is already defined, and is not a package"));
            }
            package
        });
        let inside = self.within(EnvKind::Package(package)).owned_by(package);
        Entered::Package(keep_all(inside.enter_stats(packaging.stats, package.raw_decls()).0))
    }

    fn deferred_if(self, is_abstract: bool) -> Flags {
        if is_abstract && self.owner.is_class() { Flags::DEFERRED } else { Flags::empty() }
    }

    pub fn new_symbol(self, kind: SymKind, name: Name, mods: &ast::Modifiers, more: Flags, span: Span) -> Sym {
        let sym = Sym::new(kind, self.owner, name, flags_of(mods) | more, span);
        self.restrict(sym, mods);
        sym
    }

    /// Notes from where the symbol can be seen.
    fn restrict(self, sym: Sym, mods: &ast::Modifiers) {
        if is_written(mods, "later") && sym.is_inside(defs().scala) {
            sym.add_flags(Flags::LATER);
        }
        let Some(name) = mods.within else { return };
        let is_boundary = |owner: &Sym| {
            (owner.is_class() || owner.is_package()) && owner.name() == name || self.java && owner.is_package()
        };
        match sym
            .owners()
            .skip(usize::from(sym.name() == name && self.owner.owners().any(|owner| is_boundary(&owner))))
            .find(is_boundary)
        {
            Some(boundary) => sym.set_within(boundary),
            None => self.error(sym.span(), format!("`{name}` is not an enclosing class or package")),
        }
    }

    /// Enters a symbol, unless that would define its name twice. Only members that are methods may share a name.
    pub fn declare(self, sym: Sym, scope: &Scope) {
        if sym.name() == names::WILDCARD || sym.name() == names::ERROR {
            return;
        }
        if self.owner.is_package() {
            self.owner.hide_loaded(sym.name());
        }
        let may_overload =
            |other: Sym| self.owner.is_class() && !sym.is_local() && (sym.is_method() || other.is_method());
        match scope.lookup(sym.name(), sym.namespace()).into_iter().find(|&other| !may_overload(other)) {
            Some(other) => {
                let error = Diagnostic::error(sym.span(), format!("`{}` is already defined as {other}", sym.name()));
                self.report(error.with_related(other.span(), "the first definition"));
            }
            None => scope.enter(sym),
        }
    }

    fn bodiless_flags(self, mods: &ast::Modifiers, has_body: bool, span: Span) -> Flags {
        match () {
            _ if mods.flags.contains(Mods::JAVA) => self.deferred_if(mods.flags.contains(Mods::ABSTRACT)),
            _ if is_written(mods, "native") => Flags::NATIVE,
            _ if has_body => Flags::empty(),
            _ if self.owner.is_class() => self.deferred_if(!mods.flags.contains(Mods::DEFAULT_INIT)),
            _ if self.owner.name().as_str() == "<existential>" => Flags::empty(),
            _ => {
                self.error(span, "a local definition needs a right-hand side");
                Flags::empty()
            }
        }
    }

    fn enter_val(self, def: &'static ast::ValDef, scope: &'static Scope, entered: &mut Vec<Entered>) {
        let flags = self.bodiless_flags(&def.mods, def.rhs.is_some(), def.span);
        let sym = self.new_symbol(SymKind::Value, def.name, &def.mods, flags, def.span);
        self.declare(sym, scope);
        self.complete_value_later(sym, def);
        entered.push(Entered::Val(self, sym, def));
        self.enter_accessors(sym, &def.mods, scope, entered);
    }

    fn enter_def(self, def: &'static ast::DefDef, scope: &'static Scope, entered: &mut Vec<Entered>) {
        let flags = self.bodiless_flags(&def.mods, def.rhs.is_some(), def.span);
        let sym = self.new_symbol(SymKind::Method, def.name, &def.mods, flags, def.span);
        if self.java {
            sym.remove_flags(Flags::ABSTRACT);
        }
        self.declare(sym, scope);
        self.complete_method_later(sym, def, None);
        entered.push(Entered::Def(self, sym, def));
        if !sym.is_constructor() {
            self.enter_default_getters(sym, def.name.as_str(), def.type_params, def.params, scope, entered);
        }
    }

    fn new_type(self, def: &'static ast::TypeDef, flags: Flags) -> Sym {
        let kind = if def.alias.is_some() { SymKind::Alias } else { SymKind::AbstractType };
        self.new_symbol(kind, def.name, &def.mods, flags, def.span)
    }

    /// Enters type parameters of `owner`, and gives the context in which they are in scope.
    pub fn enter_type_params(self, owner: Sym, params: &'static [ast::TypeDef]) -> (Cx, Vec<Sym>) {
        if params.is_empty() {
            return (self.owned_by(owner), Vec::new());
        }
        let (inside, scope) = self.owned_by(owner).nested();
        let enter = |def: &'static ast::TypeDef| {
            let param = inside.new_type(def, Flags::PARAM);
            inside.declare(param, scope);
            inside.complete_type_later(param, def);
            param
        };
        (inside, params.iter().map(enter).collect())
    }

    fn complete_type_later(self, sym: Sym, def: &'static ast::TypeDef) {
        let (inside, params) = self.enter_type_params(sym, def.type_params);
        sym.set_type_params(Sym::list(&params));
        self.lazy_info(sym, move || {
            let rhs = def.alias.map_or_else(|| inside.typed_bounds(def.lower, def.upper), |rhs| inside.typed_type(rhs));
            let fallback = if sym.is_alias() { Ty::ERROR } else { Ty::bounds(Ty::ERROR, Ty::ERROR) };
            let rhs = if rhs != Ty::ERROR && self.is_acyclic(sym, rhs) { rhs } else { fallback };
            Ty::poly(&params, rhs)
        });
    }
}
