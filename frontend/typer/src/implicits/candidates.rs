//! The implicit definitions that a search may use (SLS 7.2).

use crate::context::{Cx, Env, EnvKind};
use crate::infer::Rival;
use crate::lookup::Via;
use rustc_hash::FxHashMap;
use scalade_syntax::{Name, keep_all};
use scalade_types::{Sym, Ty, TyKind, defs};
use std::cell::{Cell, RefCell};

pub struct Candidate {
    pub sym: Sym,
    pub source: Source,
    outline: Cell<Option<Outline>>,
}

#[derive(Clone, Copy)]
pub enum Source {
    /// In scope under this name.
    Scope(Name, Via),
    /// A member of the companion with this path.
    Companion(Ty),
}

/// The classes that head a candidate's type, which rule out most candidates at little cost.
#[derive(Clone, Copy)]
pub struct Outline {
    pub ty: Ty,
    /// For a method with explicit parameters, the class of the first, or `Sym::NONE` if that is open.
    pub takes: Option<Sym>,
    /// The result, or `Ty::NONE` if a type parameter heads it.
    pub gives: Ty,
}

#[derive(Default)]
pub struct ImplicitCaches {
    companions: RefCell<FxHashMap<Ty, &'static [Candidate]>>,
    by_type: RefCell<FxHashMap<Ty, &'static [&'static Candidate]>>,
    pub weights: RefCell<FxHashMap<(Rival, Rival), bool>>,
}

impl Candidate {
    fn new(sym: Sym, source: Source) -> Candidate {
        Candidate { sym, source, outline: Cell::new(None) }
    }

    pub fn prefix(&self) -> Ty {
        match self.source {
            Source::Scope(_, via) => match via.prefix().kind() {
                TyKind::This(package) if package.is_package() => Ty::single(Ty::NONE, package.package_object()),
                _ => via.prefix(),
            },
            Source::Companion(path) => path,
        }
    }

    pub fn outline(&self) -> Outline {
        if let Some(known) = self.outline.get() {
            return known;
        }
        let ty = self.prefix().member_info(self.sym);
        let (params, inner) = if let TyKind::Poly(params, inner) = ty.kind() { (params, inner) } else { (&[][..], ty) };
        let is_explicit = matches!(inner.kind(), TyKind::Method(_, [_, ..], _)) && !inner.is_implicit_method();
        let takes = is_explicit.then(|| inner.param_types()[0].as_value().class_symbol());
        let result = inner.final_result().as_value();
        let is_open = result.upper() != result.widen_dealias() && result.mentions_any(params);
        let outline = Outline { ty, takes, gives: if is_open { Ty::NONE } else { result } };
        self.outline.set(Some(outline));
        outline
    }
}

fn declared_in(env: &'static Env) -> &'static [Candidate] {
    let members = |owner: Sym| {
        let all = Ty::this(owner).implicit_members().iter();
        keep_all(all.map(|&sym| Candidate::new(sym, Source::Scope(sym.name(), Via::Owner(owner)))))
    };
    let known = env.implicits.get();
    let (found, is_final) = match env.kind {
        EnvKind::Local(scope) if known.map_or(0, <[_]>::len) == scope.implicit_count() => return known.unwrap_or(&[]),
        EnvKind::Local(scope) => {
            let all = scope.all().into_iter().filter(|sym| sym.is(scalade_types::Flags::IMPLICIT));
            (keep_all(all.map(|sym| Candidate::new(sym, Source::Scope(sym.name(), Via::Local)))), true)
        }
        _ if let Some(known) = known => return known,
        EnvKind::Class(class) => (members(class), class.is_complete() && !class.self_value().is_completing()),
        EnvKind::Package(package) => (members(package), !package.package_object().module_class().is_completing()),
        EnvKind::Import(import) if import.is_premature() => (&[][..], false),
        EnvKind::Import(import) => {
            let all = import.implicits().into_iter();
            let found = keep_all(all.map(|(name, sym)| Candidate::new(sym, Source::Scope(name, Via::Import(import)))));
            (found, !import.is_resolving() && !import.qualifier().ty.type_symbol().is_completing())
        }
    };
    env.implicits.set(is_final.then_some(found));
    found
}

impl Cx {
    pub fn visible_implicits(self) -> impl Iterator<Item = &'static Candidate> {
        self.envs().flat_map(declared_in)
    }

    /// The implicit members of the object with this path.
    pub fn companion_implicits(self, path: Ty) -> &'static [Candidate] {
        let cache = &self.typer.implicits.companions;
        if let Some(&known) = cache.borrow().get(&path) {
            return known;
        }
        let found = keep_all(path.implicit_members().iter().map(|&sym| Candidate::new(sym, Source::Companion(path))));
        if !path.type_symbol().is_completing() {
            cache.borrow_mut().insert(path, found);
        }
        found
    }

    /// The implicit members of the companions of the parts of a type.
    pub fn associated_implicits(self, ty: Ty) -> &'static [&'static Candidate] {
        let caches = &self.typer.implicits;
        if let Some(&known) = caches.by_type.borrow().get(&ty) {
            return known;
        }
        let mut parts = Parts::default();
        parts.add(ty);
        let found = keep_all(parts.companions.iter().flat_map(|&path| self.companion_implicits(path)));
        if self.typer.narrowed.borrow().is_empty() {
            caches.by_type.borrow_mut().insert(ty, found);
        }
        found
    }
}

#[derive(Default)]
struct Parts {
    seen: rustc_hash::FxHashSet<Ty>,
    companions: Vec<Ty>,
}

impl Parts {
    fn add(&mut self, ty: Ty) {
        if !self.seen.insert(ty) || self.seen.len() > 2000 {
            return;
        }
        match ty.kind() {
            TyKind::Ref(prefix, sym, args) if sym.is_class() => {
                let applied = if args.is_empty() { ty.apply(&Sym::constructor_types(sym.type_params())) } else { ty };
                for &class in sym.linearization() {
                    let base = if class.is_static() && class.type_params().is_empty() {
                        class.own_type()
                    } else {
                        applied.base_type(class)
                    };
                    self.add_companion(base.prefix(), class.companion_module());
                    if class != sym && !base.type_args().iter().all(|arg| args.contains(arg)) && self.seen.len() < 200 {
                        base.type_args().iter().for_each(|&arg| self.add_shallow(arg));
                    }
                }
                self.add_prefix(prefix, sym);
                args.iter().for_each(|&arg| self.add(arg));
            }
            TyKind::Ref(prefix, sym, args) => {
                self.add(if sym.is_alias() { ty.dealias() } else { ty.lower_and_upper().1 });
                if sym.is_abstract_type() {
                    self.add_prefix(prefix, sym);
                    args.iter().for_each(|&arg| self.add(arg));
                }
            }
            TyKind::This(_) | TyKind::Single(..) | TyKind::Constant(_) => self.add(ty.underlying()),
            TyKind::Refined(parents, _) => parents.iter().for_each(|&parent| self.add(parent)),
            TyKind::Existential(_, inner)
            | TyKind::Poly(_, inner)
            | TyKind::Annotated(inner, _)
            | TyKind::ByName(inner) => self.add(inner),
            _ => {}
        }
    }

    /// The argument of a base type, which may grow without end if it is followed.
    fn add_shallow(&mut self, ty: Ty) {
        if let TyKind::Ref(prefix, class, _) = ty.dealias().kind()
            && class.is_class()
        {
            self.add(Ty::reference(prefix, class, &[]));
        }
    }

    /// The object that a type is a member of is a part of it.
    fn add_prefix(&mut self, prefix: Ty, sym: Sym) {
        if prefix.exists() {
            self.add(prefix);
        } else if sym.is_static() && sym.owner().is_module_class() {
            self.add_companion(Ty::NONE, sym.owner().module());
        }
    }

    fn add_companion(&mut self, prefix: Ty, module: Sym) {
        if module.exists()
            && prefix.is_stable()
            && module != defs().module("scala.Predef")
            && !module.is(scalade_types::Flags::JAVA)
        {
            let path = Ty::single(prefix, module);
            if !self.companions.contains(&path) {
                self.companions.push(path);
            }
        }
    }
}
