//! Types as they are written (SLS 3.2), to types.

use crate::build;
use crate::context::{Cx, EnvKind};
use crate::errors::plural;
use crate::lookup::{Lookup, Via};
use scalade_syntax::ast::{self, Stat, TypeKind};
use scalade_syntax::{Name, Span, names};
use scalade_types::{Flags, Found, Namespace, Sym, SymKind, Ty, TyKind, defs};

impl Cx {
    /// A type that values can have.
    pub fn typed_type(self, tree: &'static ast::Type) -> Ty {
        let ty = self.typed_constructor(tree);
        if ty.is_erroneous() || !ty.is_higher_kinded() {
            return ty;
        }
        if self.java {
            return scalade_types::raw::raw_type(ty.type_symbol());
        }
        self.error(tree.span, format!("`{ty}` takes {}", plural(ty.type_params().len(), "type argument")));
        Ty::ERROR
    }

    /// A type of any kind.
    pub fn typed_constructor(self, tree: &'static ast::Type) -> Ty {
        let span = tree.span;
        self.at(span);
        match tree.kind {
            TypeKind::Error => Ty::ERROR,
            TypeKind::Splice(number) => Ty::from_number(number),
            TypeKind::Ident(name) if let Some(class) = self.java_inherited_class(name, span) => {
                Ty::reference(Ty::NONE, class, &[])
            }
            TypeKind::Ident(name) => match self.resolve(name, Namespace::Type, span, &|_| true) {
                Some(binding) if matches!(binding.via, Via::Import(_)) || !binding.syms[0].is_local() => {
                    self.member_type(binding.via.prefix(), binding.syms, span)
                }
                Some(binding) => Ty::reference(Ty::NONE, binding.syms[0], &[]),
                None => Ty::ERROR,
            },
            TypeKind::Literal(value) => Ty::constant(value),
            TypeKind::Variable(name) => self.pattern_variable(name, span),
            TypeKind::Select(path, name) => {
                let qualifier = self.for_statement().typed_path(path);
                let qualifier = self.hidden_package(&qualifier, name, Namespace::Type).unwrap_or(qualifier);
                match qualifier.kind {
                    scalade_types::tree::Kind::Super(class, _) => {
                        let found = qualifier.ty.member(name, Namespace::Type);
                        if found.is_empty() {
                            self.not_a_member(qualifier.ty, name, Namespace::Type, span);
                        }
                        self.member_type(Ty::this(class), found, span)
                    }
                    _ => self.select_type(qualifier.ty, name, span),
                }
            }
            TypeKind::Project(owner, name) if self.java => self.java_member(owner, name, span),
            TypeKind::Project(owner, name) => match self.projected_type(owner) {
                owner if !owner.is_stable() && owner.is_volatile() => {
                    self.error(span, format!("a type cannot be selected from the volatile type `{owner}`"));
                    Ty::ERROR
                }
                owner => self.select_type(owner, name, span),
            },
            TypeKind::Singleton(path) => {
                let ty = self.for_statement().typed_path(path).ty;
                self.defer(move || {
                    if !ty.conforms(defs().any_ref) {
                        self.mismatch(path.span, ty, defs().any_ref);
                    }
                });
                ty
            }
            TypeKind::Apply(constructor, args) => self.applied_type(constructor, args, false, span),
            TypeKind::Compound(parents, members) => self.compound_type(parents, members, span),
            TypeKind::Existential(body, clauses) => self.existential_type(body, clauses),
            TypeKind::Wildcard(..) => {
                self.error(span, "`_` can stand for a type only as a type argument");
                Ty::ERROR
            }
            TypeKind::Annotated(inner, annotation) => {
                let inner = self.typed_constructor(inner);
                self.annotated_type(inner, annotation)
            }
            TypeKind::ByName(inner) => Ty::by_name(self.typed_type(inner)),
            TypeKind::Repeated(inner) => Ty::repeated(self.typed_type(inner)),
        }
    }

    /// The `T` of `T#A`.
    fn projected_type(self, tree: &'static ast::Type) -> Ty {
        match tree.kind {
            TypeKind::Apply(constructor, args) => self.applied_type(constructor, args, true, tree.span),
            _ => self.typed_type(tree),
        }
    }

    fn select_type(self, prefix: Ty, name: Name, span: Span) -> Ty {
        self.at(span);
        let found = prefix.member(name, Namespace::Type);
        if found.is_empty() {
            self.not_a_member(prefix, name, Namespace::Type, span);
        }
        let ty = self.member_type(prefix, found, span);
        if matches!(ty.kind(), TyKind::Ref(_, sym, _) if sym.is_abstract_type()) {
            self.check_expansion_later(ty, span);
        }
        ty
    }

    fn member_type(self, prefix: Ty, found: Found, span: Span) -> Ty {
        let Some(&sym) = self.accessible(found, prefix, false, span).first() else { return Ty::ERROR };
        let prefix = match prefix.kind() {
            TyKind::This(package) if package.is_package() && sym.owner() != package => {
                Ty::single(Ty::NONE, package.package_object())
            }
            _ => prefix,
        };
        self.note_use(sym, span);
        if prefix.is_singleton() { Ty::rebound(prefix, sym, &[]) } else { Ty::reference(prefix, sym, &[]) }
    }

    fn applied_type(
        self,
        constructor: &'static ast::Type,
        args: &'static [ast::Type],
        is_projected: bool,
        span: Span,
    ) -> Ty {
        let constructor = self.for_arity(self.typed_constructor(constructor), args.len());
        let params = constructor.type_params();
        if params.len() != args.len() && !constructor.is_erroneous() {
            let wanted =
                if params.is_empty() { "no type arguments".into() } else { plural(params.len(), "type argument") };
            self.error(span, format!("`{constructor}` takes {wanted}, but is given {}", args.len()));
        }
        let mut wildcards = Vec::new();
        let mut typed = |(index, arg): (usize, &'static ast::Type)| {
            let kind = params.get(index).map_or(&[][..], |param| param.type_params());
            match arg.kind {
                TypeKind::Wildcard(lower, upper) => {
                    let unknown =
                        Sym::new(SymKind::AbstractType, self.owner, names::WILDCARD, Flags::EXISTENTIAL, arg.span);
                    wildcards.push(unknown.with_info(Ty::poly(kind, self.typed_bounds(lower, upper))));
                    unknown.constructor_type()
                }
                _ => self.type_argument(arg, kind.is_empty() && index < params.len()),
            }
        };
        let args: Vec<Ty> = args.iter().enumerate().map(&mut typed).collect();
        if params.len() != args.len() {
            return Ty::ERROR;
        }
        let applied = constructor.apply(&args);
        // scalac lets `T[F]#A` curry a constructor `F` whatever the bounds of its parameters.
        let is_curried = is_projected
            && params.iter().any(|param| !param.type_params().is_empty())
            && params.iter().zip(&args).all(|(param, arg)| param.type_params().len() == arg.type_params().len());
        if !self.java && !is_curried {
            self.check_arguments_later(constructor, args, span);
        }
        Ty::existential(&wildcards, applied)
    }

    pub fn type_argument(self, arg: &'static ast::Type, is_proper: bool) -> Ty {
        if is_proper { self.typed_type(arg) } else { self.typed_constructor(arg) }
    }

    pub fn typed_bounds(self, lower: Option<&'static ast::Type>, upper: Option<&'static ast::Type>) -> Ty {
        let lower = lower.map_or(defs().nothing, |lower| self.typed_type(lower));
        let upper = upper.map_or(defs().any, |upper| self.typed_type(upper));
        Ty::bounds(lower, self.java_object_as_any(upper))
    }

    pub fn java_object_as_any(self, ty: Ty) -> Ty {
        if self.java && ty == defs().any_ref { defs().any } else { ty }
    }

    fn compound_type(self, parents: &'static [ast::Type], members: &'static [Stat], span: Span) -> Ty {
        let mut parents: Vec<Ty> = parents.iter().map(|parent| self.typed_type(parent)).collect();
        if parents.is_empty() {
            parents.push(defs().any_ref);
        }
        if parents.iter().any(|parent| parent.is_erroneous()) {
            return Ty::ERROR;
        }
        if parents.len() > 1 {
            self.check_compound_later(Ty::intersection(&parents), span);
        }
        if members.is_empty() {
            return Ty::intersection(&parents);
        }
        let (ty, class) = Ty::refined(&parents, self.owner);
        let inside = self.within(EnvKind::Class(class)).owned_by(class);
        inside.enter_stats(self.declarations(members), class.raw_decls());
        self.check_refinement_later(class, span);
        ty
    }

    /// Reports the members that have bodies, which a refinement or an existential clause must not.
    fn declarations(self, stats: &'static [Stat]) -> &'static [Stat] {
        for stat in stats {
            match stat {
                Stat::Val(ast::ValDef { rhs: Some(_), span, .. })
                | Stat::Def(ast::DefDef { rhs: Some(_), span, .. }) => {
                    self.error(*span, "only declarations are allowed here, without a body")
                }
                _ => {}
            }
        }
        stats
    }

    fn existential_type(self, body: &'static ast::Type, clauses: &'static [Stat]) -> Ty {
        let holder = Sym::new(SymKind::Value, self.owner, "<existential>".into(), Flags::SYNTHETIC, Span::NONE);
        let (inside, scope) = self.owned_by(holder).nested();
        inside.enter_stats(self.declarations(clauses), scope);
        let declared = scope.all();
        declared.iter().for_each(|sym| sym.add_flags(Flags::EXISTENTIAL));
        let body = inside.typed_type(body);
        // `val x: T` stands for `type x.type <: T with Singleton`.
        let values: Vec<Sym> = declared.iter().copied().filter(|sym| sym.is_term()).collect();
        let as_type = |value: &Sym| {
            let name = Name::new(&format!("{}.type", value.name()));
            Sym::new(SymKind::AbstractType, self.owner, name, Flags::EXISTENTIAL, value.span())
                .with_info(value.info().singleton_bounds())
        };
        let singletons: Vec<Sym> = values.iter().map(as_type).collect();
        let replacements = Sym::constructor_types(&singletons);
        let bound: Vec<Sym> = declared.into_iter().filter(|sym| sym.is_abstract_type()).chain(singletons).collect();
        bound.iter().for_each(|sym| sym.set_info(sym.info().substitute(&values, &replacements)));
        body.substitute(&values, &replacements).abstract_over(&bound)
    }

    /// `a.b.C` in a Java source, where each part may be a package, a class's statics or a class.
    fn java_member(self, owner: &'static ast::Type, name: Name, span: Span) -> Ty {
        let statics = self.java_statics(owner);
        let own = statics.into_iter().flat_map(with_inherited_statics);
        match own.map(|module| module.info().member(name, Namespace::Type)).find(|found| !found.is_empty()) {
            Some(found) => Ty::reference(Ty::NONE, found[0], &[]),
            None if statics.is_some_and(|package| package.is_package()) => {
                self.select_type(build::static_module(statics.unwrap_or_default(), span).ty, name, span)
            }
            None => self.select_type(self.typed_type(owner), name, span),
        }
    }

    /// A Java class inherits the static member classes of its ancestors, which Scala keeps in their companions.
    fn java_inherited_class(self, name: Name, span: Span) -> Option<Sym> {
        if !self.java || !matches!(self.lookup(name, Namespace::Type, span, &|_| true), Lookup::Missing) {
            return None;
        }
        let classes =
            self.owner.owners().filter(|owner| owner.is_class() && !owner.is_package() && !owner.is_completing());
        let companions =
            classes.map(|class| if class.is_module_class() { class.module() } else { class.companion_module() });
        let mut statics = companions.filter(|module| module.exists()).flat_map(with_inherited_statics);
        statics.find_map(|module| module.info().member(name, Namespace::Type).first().copied())
    }

    fn java_statics(self, tree: &'static ast::Type) -> Option<Sym> {
        match tree.kind {
            TypeKind::Ident(name) => {
                match self.lookup(name, Namespace::Term, tree.span, &|sym| sym.is_module() || sym.is_package()) {
                    Lookup::Found(binding) => Some(binding.syms[0]),
                    _ => None,
                }
            }
            TypeKind::Project(owner, name) => self.java_statics(owner)?.info().term_member(name).existing(),
            _ => None,
        }
    }
}

fn with_inherited_statics(module: Sym) -> Vec<Sym> {
    let ancestors = module.is_module().then(|| module.companion_class()).and_then(Sym::existing);
    let inherited = ancestors.into_iter().flat_map(|class| class.linearization()).map(|class| class.companion_module());
    std::iter::once(module).chain(inherited.filter(|module| module.exists())).collect()
}
