//! What the typer knows at one place in a program.

use crate::expr::Open;
use crate::implicits::{Candidate, ImplicitCaches, Search};
use crate::later::Typing;
use crate::lookup::Import;
use crate::namer::{MethodScope, Template};
use crate::report::Sink;
use rustc_hash::FxHashMap;
use scalade_syntax::{Diagnostic, Name, Span, keep};
use scalade_types::tree::Tree;
use scalade_types::{Flags, Scope, Sym, SymKind, Ty};
use std::cell::{Cell, RefCell};

/// The state of one run over all sources.
pub struct Typer {
    pub sink: &'static Sink,
    /// Where a cycle that is found now is to be reported.
    pub place: Cell<(Span, &'static Sink)>,
    pub splices: RefCell<Vec<Open>>,
    pub methods: RefCell<FxHashMap<Sym, &'static MethodScope>>,
    pub templates: RefCell<FxHashMap<Sym, &'static Template>>,
    /// The right-hand sides that were typed to infer the type of their definition.
    pub inferred: RefCell<FxHashMap<Sym, Tree>>,
    /// The `final val`s that hold a `classOf`, which annotations take as constants.
    pub class_constants: RefCell<FxHashMap<Sym, Ty>>,
    /// The definitions that state no type.
    pub untyped: RefCell<rustc_hash::FxHashSet<Sym>>,
    /// The abstract types whose bounds enclosing patterns have narrowed, with the bounds to restore.
    pub narrowed: RefCell<Vec<(Sym, Ty)>>,
    /// The classes with a parent that is in error, whose members and supertypes are therefore not all known.
    pub orphans: RefCell<Vec<Sym>>,
    /// For the place of an error, how many calls around it have been tried again in vain.
    pub retries: RefCell<FxHashMap<Span, u8>>,
    pub errors_unless_later: RefCell<Vec<Diagnostic>>,
    pub typing: Typing,
    /// Whether a place has been met, other than a selection, to which later versions give another type.
    pub versions_differ: Cell<bool>,
    /// The type of the receiver, and the name, of each selection.
    pub selections: RefCell<Vec<(Ty, Name)>>,
    pub implicits: ImplicitCaches,
    temporaries: Cell<u32>,
}

impl Typer {
    pub fn new(typing: Typing) -> Typer {
        let sink = Sink::new();
        Typer {
            sink,
            place: Cell::new((Span::NONE, sink)),
            splices: RefCell::default(),
            methods: RefCell::default(),
            templates: RefCell::default(),
            inferred: RefCell::default(),
            class_constants: RefCell::default(),
            untyped: RefCell::default(),
            narrowed: RefCell::default(),
            orphans: RefCell::default(),
            retries: RefCell::default(),
            errors_unless_later: RefCell::default(),
            typing,
            versions_differ: Cell::new(false),
            selections: RefCell::default(),
            implicits: ImplicitCaches::default(),
            temporaries: Cell::new(0),
        }
    }

    pub fn root(&'static self) -> Cx {
        let env = keep(Env { outer: None, depth: 0, kind: EnvKind::Package(Sym::ROOT), implicits: Cell::new(None) });
        Cx {
            typer: self,
            env,
            sink: self.sink,
            owner: Sym::ROOT,
            method: Sym::NONE,
            searches: None,
            views: true,
            later: true,
            java: false,
        }
    }
}

/// One link in the chain of what is in scope.
pub struct Env {
    pub outer: Option<&'static Env>,
    /// An import has the depth of the scope that it stands in.
    pub depth: u32,
    pub kind: EnvKind,
    pub implicits: Cell<Option<&'static [Candidate]>>,
}

#[derive(Clone, Copy)]
pub enum EnvKind {
    Package(Sym),
    Class(Sym),
    Local(&'static Scope),
    Import(&'static Import),
}

#[derive(Clone, Copy)]
pub struct Cx {
    pub typer: &'static Typer,
    pub env: &'static Env,
    pub sink: &'static Sink,
    pub owner: Sym,
    /// What `return` leaves, or `Sym::NONE`.
    pub method: Sym,
    /// The implicit searches that led here.
    pub searches: Option<&'static Search>,
    /// Whether implicit conversions may be applied.
    pub views: bool,
    /// Whether the additions of later versions of Scala may be used.
    pub later: bool,
    /// Whether the source is Java.
    pub java: bool,
}

impl Cx {
    pub fn within(self, kind: EnvKind) -> Cx {
        let depth = self.env.depth + u32::from(!matches!(kind, EnvKind::Import(_)));
        Cx { env: keep(Env { outer: Some(self.env), depth, kind, implicits: Cell::new(None) }), ..self }
    }

    pub fn nested(self) -> (Cx, &'static Scope) {
        let scope = keep(Scope::default());
        (self.within(EnvKind::Local(scope)), scope)
    }

    /// A nested scope that holds these symbols.
    pub fn with_symbols(self, syms: &[Sym]) -> Cx {
        if syms.is_empty() {
            return self;
        }
        let (cx, scope) = self.nested();
        syms.iter().for_each(|&sym| scope.enter(sym));
        cx
    }

    pub fn owned_by(self, owner: Sym) -> Cx {
        Cx { owner, ..self }
    }

    /// For an expression that stands directly in a template, where what it defines must not become a member.
    pub fn for_statement(self) -> Cx {
        if !self.owner.is_class() && !self.owner.is_package() {
            return self;
        }
        let holder = Sym::new(SymKind::Value, self.owner, "<local>".into(), Flags::SYNTHETIC, Span::NONE);
        self.owned_by(holder.with_info(scalade_types::defs().unit))
    }

    pub fn without_views(self) -> Cx {
        Cx { views: false, ..self }
    }

    pub fn envs(self) -> impl Iterator<Item = &'static Env> {
        std::iter::successors(Some(self.env), |env| env.outer)
    }

    /// The classes whose `this` is in reach, innermost first. In the arguments of a super call the class being made is not.
    pub fn enclosing_classes(self) -> impl Iterator<Item = Sym> {
        self.envs().filter_map(|env| if let EnvKind::Class(class) = env.kind { Some(class) } else { None })
    }

    /// Notes what is being typed, for the report of a cycle.
    pub fn at(self, span: Span) {
        scalade_syntax::focus::set(span);
        self.typer.place.set((span, self.sink));
    }

    pub fn fresh_name(self, stem: &str) -> Name {
        self.typer.temporaries.set(self.typer.temporaries.get() + 1);
        Name::new(&format!("{stem}${}", self.typer.temporaries.get()))
    }

    /// Has `sym` completed by `complete` on first use, away from the place and the patterns of that use.
    pub fn complete_with(self, sym: Sym, complete: impl FnOnce() + 'static) {
        sym.set_completer(move |sym| {
            let place = self.typer.place.get();
            self.at(sym.span());
            complete();
            self.typer.place.set(place);
        });
    }

    pub fn lazy_info(self, sym: Sym, info: impl FnOnce() -> Ty + 'static) {
        self.complete_with(sym, move || sym.set_info(info()));
    }
}
