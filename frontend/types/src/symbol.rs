//! Symbols: what definitions define. Their types are completed on first use.

use crate::table::table;
use crate::{Flags, Found, Namespace, Scope, Ty, TyKind};
use rustc_hash::{FxHashMap, FxHashSet};
use scalade_syntax::{Constant, Name, Span, keep, keep_all, names};
use std::cell::{Cell, OnceCell, RefCell};

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Sym(u32);

pub type Syms = &'static [Sym];

/// The sort of a symbol, which decides the form of its `info`.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum SymKind {
    None,
    /// Its info is `This` of itself.
    Package,
    /// A class, a trait, the class of an object, or the holder of a refinement's members. Its info is `ClassInfo`.
    Class,
    /// An abstract type or a type parameter. Its info is `Bounds`, under a `Poly` if it has parameters.
    AbstractType,
    /// Its info is the right-hand side, under a `Poly` if it has parameters.
    Alias,
    /// An object. Its info is a `Ref` to its class.
    Module,
    /// A value, variable, parameter or Java field: one symbol for both the field and its getter.
    Value,
    /// Its info is `Nullary` or nested `Method`s, under a `Poly` if it has type parameters. These are copies of the
    /// ones in scope in its body, so that substitution captures nothing. A constructor has no type parameters, and its
    /// result is its class's own type.
    Method,
}

#[derive(Clone, Copy, Debug)]
pub struct Annotation {
    pub class: Sym,
    /// Arguments given by position have an empty name.
    pub args: &'static [(Name, AnnotationArg)],
}

#[derive(Clone, Copy, Debug)]
pub enum AnnotationArg {
    Constant(Constant),
    Class(Ty),
    Enum(Sym),
    Array(&'static [AnnotationArg]),
    Nested(Annotation),
    /// Any other expression.
    Computed,
}

type Completer = Box<dyn FnOnce(Sym)>;

pub(crate) struct Symbol {
    name: Name,
    kind: SymKind,
    span: Span,
    owner: Cell<Sym>,
    flags: Cell<Flags>,
    info: Cell<Ty>,
    /// A method's type with a wildcard for the result, while that is still to be inferred.
    outline: Cell<Ty>,
    completer: Cell<Option<Completer>>,
    completing: Cell<bool>,
    type_params: Cell<Option<Syms>>,
    within: Cell<Sym>,
    /// Joins an object to its class, and a local class to its companion.
    link: Cell<Sym>,
    annotations: Cell<&'static [Annotation]>,
    template: OnceCell<Box<Template>>,
}

/// What only classes and packages have.
#[derive(Default)]
pub(crate) struct Template {
    decls: Scope,
    self_value: Cell<Sym>,
    children: RefCell<Vec<Sym>>,
    /// The names of a package that the loaders need not be asked for.
    settled: RefCell<FxHashSet<Name>>,
    pub linearization: Cell<Option<Syms>>,
    pub members: RefCell<FxHashMap<(Name, Namespace), Syms>>,
    pub implicits: Cell<Option<Syms>>,
}

impl Default for Sym {
    fn default() -> Sym {
        Sym::NONE
    }
}

impl Sym {
    pub const NONE: Sym = Sym(0);
    pub const ROOT: Sym = Sym(1);

    pub(crate) fn create_fixed() {
        Sym::new(SymKind::None, Sym::NONE, names::EMPTY, Flags::empty(), Span::NONE);
        Sym::new(SymKind::Package, Sym::NONE, names::ROOT, Flags::empty(), Span::NONE);
    }

    /// A symbol that is in no scope yet and has no type yet.
    pub fn new(kind: SymKind, owner: Sym, name: Name, flags: Flags, span: Span) -> Sym {
        let symbol = Symbol {
            name,
            kind,
            span,
            owner: Cell::new(owner),
            flags: Cell::new(flags),
            info: Cell::new(Ty::NONE),
            outline: Cell::new(Ty::NONE),
            completer: Cell::new(None),
            completing: Cell::new(false),
            type_params: Cell::new(None),
            within: Cell::new(Sym::NONE),
            link: Cell::new(Sym::NONE),
            annotations: Cell::new(&[]),
            template: OnceCell::new(),
        };
        let mut symbols = table().symbols.borrow_mut();
        symbols.push(keep(symbol));
        Sym(symbols.len() as u32 - 1)
    }

    /// An object together with its class, which is in no scope and is still to be given its info.
    pub fn new_module(owner: Sym, name: Name, flags: Flags, span: Span) -> Sym {
        let module = Sym::new(SymKind::Module, owner, name, flags, span);
        let shared = Flags::CASE | Flags::JAVA | Flags::SYNTHETIC | Flags::PRIVATE | Flags::PROTECTED;
        let class = Sym::new(SymKind::Class, owner, name, flags & shared | Flags::MODULE | Flags::FINAL, span);
        class.set_type_params(&[]);
        module.data().link.set(class);
        class.data().link.set(module);
        module.with_info(class.own_type())
    }

    /// A copy with the same info, for the caller to change.
    pub fn duplicate(self, owner: Sym) -> Sym {
        let copy = Sym::new(self.kind(), owner, self.name(), self.flags(), self.span());
        copy.set_within(self.within());
        copy.data().link.set(self.data().link.get());
        copy.data().type_params.set(self.data().type_params.get());
        copy.with_info(self.info())
    }

    /// The symbol made last. Later ones compare greater.
    pub fn newest() -> Sym {
        Sym(table().symbols.borrow().len() as u32 - 1)
    }

    pub fn list(syms: &[Sym]) -> Syms {
        if syms.is_empty() {
            return &[];
        }
        let mut lists = table().symbol_lists.borrow_mut();
        lists.get(syms).copied().unwrap_or_else(|| {
            let kept = keep_all(syms.iter().copied());
            lists.insert(kept);
            kept
        })
    }

    #[inline]
    fn data(self) -> &'static Symbol {
        table().symbols.borrow()[self.0 as usize]
    }

    pub(crate) fn template(self) -> &'static Template {
        self.data().template.get_or_init(Box::default)
    }

    pub fn exists(self) -> bool {
        self != Sym::NONE
    }

    pub fn existing(self) -> Option<Sym> {
        self.exists().then_some(self)
    }

    pub fn name(self) -> Name {
        self.data().name
    }

    pub fn kind(self) -> SymKind {
        self.data().kind
    }

    pub fn span(self) -> Span {
        self.data().span
    }

    /// For a local symbol, some term of the enclosing class: not always the innermost one.
    pub fn owner(self) -> Sym {
        self.data().owner.get()
    }

    pub fn flags(self) -> Flags {
        self.data().flags.get()
    }

    /// Whether any of these flags is set.
    pub fn is(self, flags: Flags) -> bool {
        self.flags().intersects(flags)
    }

    pub fn add_flags(self, flags: Flags) {
        self.data().flags.set(self.flags() | flags);
    }

    pub fn remove_flags(self, flags: Flags) {
        self.data().flags.set(self.flags() - flags);
    }

    /// The class or package `C` of `private[C]` and `protected[C]`; the package of a Java member with default or
    /// protected access.
    pub fn within(self) -> Sym {
        self.data().within.get()
    }

    pub fn set_within(self, boundary: Sym) {
        self.data().within.set(boundary);
    }

    /// Those of a source symbol are known once its definition has been typed.
    pub fn annotations(self) -> &'static [Annotation] {
        self.data().annotations.get()
    }

    pub fn set_annotations(self, annotations: &'static [Annotation]) {
        self.data().annotations.set(annotations);
    }

    /// The annotation whose class has this full name.
    pub fn annotation(self, class: &str) -> Option<&'static Annotation> {
        self.annotations().iter().find(|annotation| annotation.class.has_full_name(class))
    }

    // Completion

    /// The symbol's type, as its owner sees it.
    #[inline]
    pub fn info(self) -> Ty {
        let info = self.data().info.get();
        if info == Ty::NONE { self.complete() } else { info }
    }

    fn complete(self) -> Ty {
        let data = self.data();
        if self.is_package() {
            data.info.set(Ty::this(self));
        }
        while data.info.get() == Ty::NONE {
            if data.completing.get() {
                self.report_cycle();
                return Ty::ERROR;
            }
            if !self.run_completer() {
                break;
            }
        }
        data.info.get()
    }

    fn run_completer(self) -> bool {
        let data = self.data();
        let Some(completer) = data.completer.take() else { return false };
        data.completing.set(true);
        completer(self);
        data.completing.set(false);
        true
    }

    pub(crate) fn report_cycle(self) {
        table().doubt();
        let handler = table().cycle_handler.borrow().clone();
        if let Some(handler) = handler {
            handler(self);
        }
    }

    /// Enough of a term's type to tell its parameters, without inferring its result.
    pub fn outline(self) -> Ty {
        let data = self.data();
        if data.info.get() == Ty::NONE && self.kind() == SymKind::Value {
            return Ty::WILDCARD;
        }
        if data.info.get() == Ty::NONE && data.outline.get() == Ty::NONE && !data.completing.get() {
            self.run_completer();
        }
        if data.info.get() == Ty::NONE && data.outline.get() != Ty::NONE { data.outline.get() } else { self.info() }
    }

    /// Whether the result type is not known even in outline.
    pub fn outline_is_partial(self) -> bool {
        matches!(self.data().outline.get().final_result(), Ty::NONE | Ty::WILDCARD)
    }

    /// Called by a completer that leaves the result type to another, which it sets next.
    pub fn set_outline(self, outline: Ty) {
        self.data().outline.set(outline);
    }

    pub fn set_info(self, info: Ty) {
        self.data().info.set(info);
    }

    pub fn with_info(self, info: Ty) -> Sym {
        self.set_info(info);
        self
    }

    /// The completer must call `set_info`. For a class it also enters the members and, unless they are set already,
    /// sets the type parameters, before anything that could ask for them.
    pub fn set_completer(self, completer: impl FnOnce(Sym) + 'static) {
        self.data().completer.set(Some(Box::new(completer)));
    }

    pub fn is_complete(self) -> bool {
        self.data().info.get() != Ty::NONE
    }

    /// Whether asking for the info now would be a cycle.
    pub fn is_completing(self) -> bool {
        self.data().completing.get() && !self.is_complete()
    }

    /// Gives an abstract type tighter bounds until the matching [`Sym::restore_bounds`].
    pub fn narrow_bounds(self, bounds: Ty) {
        table().narrowed.set(table().narrowed.get() + 1);
        self.set_info(bounds);
    }

    pub fn restore_bounds(self, bounds: Ty) {
        table().narrowed.set(table().narrowed.get() - 1);
        self.set_info(bounds);
    }

    /// The parameters of a class, alias or abstract type.
    pub fn type_params(self) -> Syms {
        let data = self.data();
        if data.type_params.get().is_none() && self.is_type() {
            self.info();
        }
        match data.info.get().kind() {
            TyKind::Poly(params, _) if self.is_type() => params,
            _ => data.type_params.get().unwrap_or(&[]),
        }
    }

    pub fn set_type_params(self, params: Syms) {
        self.data().type_params.set(Some(params));
    }

    // Classes and packages

    /// The members that a class defines itself. For a package, those that have been loaded.
    pub fn decls(self) -> &'static Scope {
        if !self.data().completing.get() {
            self.info();
        }
        self.raw_decls()
    }

    /// [`Sym::decls`] without completing the class.
    pub fn raw_decls(self) -> &'static Scope {
        &self.template().decls
    }

    /// The members of this name that a class or package defines itself.
    pub fn decl(self, name: Name, namespace: Namespace) -> Found {
        if self.is_package() && self.template().settled.borrow_mut().insert(name) {
            let loaders = table().loaders.borrow().clone();
            loaders.iter().any(|loader| loader.load(self, name));
        }
        self.decls().lookup(name, namespace)
    }

    pub fn first_decl(self, name: Name, namespace: Namespace) -> Sym {
        self.decl(name, namespace).first().copied().unwrap_or(Sym::NONE)
    }

    /// Keeps the loaders from supplying this member of a package, which a source defines.
    pub fn hide_loaded(self, name: Name) {
        self.template().settled.borrow_mut().insert(name);
    }

    /// The nested package of this name, made if need be.
    pub fn enter_package(self, name: Name) -> Sym {
        let found = self.raw_decls().lookup(name, Namespace::Term).into_iter().find(|sym| sym.is_package());
        found.unwrap_or_else(|| {
            let package = Sym::new(SymKind::Package, self, name, Flags::empty(), Span::NONE);
            self.raw_decls().enter(package);
            package
        })
    }

    pub fn package_object(self) -> Sym {
        self.first_decl(names::PACKAGE, Namespace::Term)
    }

    /// The value whose info is the whole type of `this`, if the class declares a self type.
    pub fn self_value(self) -> Sym {
        self.decls();
        self.template().self_value.get()
    }

    pub fn set_self_value(self, value: Sym) {
        self.template().self_value.set(value);
    }

    /// The direct subclasses of a sealed class.
    pub fn children(self) -> Vec<Sym> {
        self.decls();
        self.template().children.borrow().clone()
    }

    pub fn add_child(self, child: Sym) {
        self.template().children.borrow_mut().push(child);
    }

    /// A class's parents. The first is always a class, not a trait, and only `Any` has none.
    pub fn parents(self) -> crate::Tys {
        if self.is_completing() {
            table().doubt();
            return &[];
        }
        match self.info().kind() {
            TyKind::ClassInfo(parents) => parents,
            _ => &[],
        }
    }

    pub fn superclass(self) -> Sym {
        self.parents().first().map_or(Sym::NONE, |parent| parent.class_symbol())
    }

    /// The primary constructor comes first. A trait has none.
    pub fn constructors(self) -> Found {
        self.decl(names::CONSTRUCTOR, Namespace::Term)
    }

    pub fn case_fields(self) -> Vec<Sym> {
        self.decls().all().into_iter().filter(|member| member.is(Flags::CASE_ACCESSOR)).collect()
    }

    /// The class of an object.
    pub fn module_class(self) -> Sym {
        if self.is_module() { self.data().link.get() } else { Sym::NONE }
    }

    /// The object of an object's class.
    pub fn module(self) -> Sym {
        if self.is_module_class() { self.data().link.get() } else { Sym::NONE }
    }

    /// The object that goes with this class.
    pub fn companion_module(self) -> Sym {
        if !self.is_class() || self.is_module_class() {
            return self.module();
        }
        if self.is_local() {
            return self.data().link.get();
        }
        self.owner().decl(self.name(), Namespace::Term).into_iter().find(|sym| sym.is_module()).unwrap_or(Sym::NONE)
    }

    /// The class that goes with this object, or with this object's class.
    pub fn companion_class(self) -> Sym {
        if self.is_local() {
            let class = if self.is_module() { self.module_class() } else { self };
            return class.template().children.borrow().first().copied().unwrap_or(Sym::NONE);
        }
        self.owner().decl(self.name(), Namespace::Type).into_iter().find(|sym| sym.is_class()).unwrap_or(Sym::NONE)
    }

    /// Records that a class and an object of one block are companions, which their owner cannot tell.
    pub fn set_local_companion(self, module: Sym) {
        self.data().link.set(module);
        // An object's class has no subclasses, so its list of them is free to hold the companion.
        module.module_class().add_child(self);
    }

    /// For a class, the class of its companion object, and the other way round.
    pub fn linked_class(self) -> Sym {
        if self.is_module_class() { self.companion_class() } else { self.companion_module().module_class() }
    }

    // Classification

    pub fn is_type(self) -> bool {
        matches!(self.kind(), SymKind::Class | SymKind::AbstractType | SymKind::Alias)
    }

    pub fn is_term(self) -> bool {
        matches!(self.kind(), SymKind::Package | SymKind::Module | SymKind::Value | SymKind::Method)
    }

    pub fn namespace(self) -> Namespace {
        if self.is_type() { Namespace::Type } else { Namespace::Term }
    }

    pub fn is_package(self) -> bool {
        self.kind() == SymKind::Package
    }

    pub fn is_class(self) -> bool {
        self.kind() == SymKind::Class
    }

    pub fn is_trait(self) -> bool {
        self.is(Flags::TRAIT)
    }

    pub fn is_module(self) -> bool {
        self.kind() == SymKind::Module
    }

    pub fn is_module_class(self) -> bool {
        self.is(Flags::MODULE)
    }

    pub fn is_method(self) -> bool {
        self.kind() == SymKind::Method
    }

    pub fn is_value(self) -> bool {
        self.kind() == SymKind::Value
    }

    pub fn is_alias(self) -> bool {
        self.kind() == SymKind::Alias
    }

    pub fn is_abstract_type(self) -> bool {
        self.kind() == SymKind::AbstractType
    }

    pub fn is_constructor(self) -> bool {
        self.name() == names::CONSTRUCTOR
    }

    pub fn is_anonymous_class(self) -> bool {
        self.name() == names::ANON_CLASS
    }

    /// A class of the user's that extends `AnyVal`.
    pub fn is_value_class(self) -> bool {
        self.is_class() && self.superclass() == crate::defs().any_val_class && self.primitive().is_none()
    }

    pub fn is_refinement(self) -> bool {
        self.name() == names::REFINEMENT
    }

    /// Whether it is neither a member of a class nor of a package.
    pub fn is_local(self) -> bool {
        !matches!(self.owner().kind(), SymKind::Class | SymKind::Package)
            || self.is(Flags::PARAM | Flags::EXISTENTIAL | Flags::SKOLEM | Flags::SELF)
            || self.is_refinement()
    }

    /// Whether it is a member of a package, or of an object that is one in turn.
    pub fn is_static(self) -> bool {
        let owner = self.owner();
        !self.is_local() && (owner.is_package() || owner.is_module_class() && owner.is_static())
    }

    /// Whether it may be part of a path (SLS 3.1), volatile types aside.
    pub fn is_stable(self) -> bool {
        match self.kind() {
            SymKind::Package | SymKind::Module => true,
            SymKind::Value => {
                let is_by_name = self.is(Flags::PARAM | Flags::PARAM_ACCESSOR) && self.info().is_by_name();
                !self.is(Flags::MUTABLE) && !is_by_name
            }
            _ => false,
        }
    }

    /// The symbol itself, its owner, and so on up to the root package.
    pub fn owners(self) -> impl Iterator<Item = Sym> {
        std::iter::successors(self.existing(), |sym| sym.owner().existing())
    }

    /// The symbol itself if it is a class.
    pub fn enclosing_class(self) -> Sym {
        self.owners().find(|sym| sym.is_class()).unwrap_or(Sym::NONE)
    }

    pub fn enclosing_package(self) -> Sym {
        self.owners().find(|sym| sym.is_package()).unwrap_or(Sym::NONE)
    }

    pub fn is_inside(self, outer: Sym) -> bool {
        self.owners().any(|owner| owner == outer)
    }

    /// The names from the root down, joined by dots. The empty package is left out.
    pub fn full_name(self) -> String {
        let owner = self.owner();
        if self.is_local() || owner == Sym::ROOT || owner.name() == names::EMPTY_PACKAGE {
            self.name().to_string()
        } else {
            format!("{}.{}", owner.full_name(), self.name())
        }
    }

    pub fn has_full_name(self, path: &str) -> bool {
        path.ends_with(self.name().as_str()) && self.full_name() == path
    }
}
