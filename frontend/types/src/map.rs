//! Rebuilding types: substitution, as-seen-from, and opening and closing existentials.

use crate::ty::Traits;
use crate::{Flags, Sym, SymKind, Ty, TyKind, Variance, defs};
use scalade_syntax::{Span, names};
use smallvec::SmallVec;

type Few = SmallVec<[Ty; 4]>;

/// Copies of symbols whose infos may mention each other, with `change` applied to the infos.
pub fn clone_symbols(syms: &[Sym], change: impl FnMut(Ty) -> Ty) -> Vec<Sym> {
    let infos: Few = syms.iter().map(|sym| sym.info()).map(change).collect();
    clone_with_infos(syms, &infos)
}

pub(crate) fn skolems_for(bound: &[Sym]) -> Vec<Sym> {
    let skolems: Vec<Sym> = bound.iter().map(|sym| sym.duplicate(sym.owner())).collect();
    for skolem in &skolems {
        skolem.remove_flags(Flags::EXISTENTIAL);
        skolem.add_flags(Flags::SKOLEM);
    }
    skolems.iter().for_each(|skolem| skolem.set_info(skolem.info().rename(bound, &skolems)));
    skolems
}

fn clone_with_infos(syms: &[Sym], infos: &[Ty]) -> Vec<Sym> {
    let copies: Vec<Sym> = syms.iter().map(|sym| sym.duplicate(sym.owner())).collect();
    for (copy, info) in copies.iter().zip(infos) {
        copy.set_info(info.rename(syms, &copies));
    }
    copies
}

impl Ty {
    /// The same form of type, with `f` applied to each direct part. Bound symbols are copied if their infos change.
    pub fn map_parts(self, f: &mut dyn FnMut(Ty) -> Ty) -> Ty {
        let mut all = |tys: &[Ty]| tys.iter().map(|&ty| f(ty)).collect::<Few>();
        match self.kind() {
            TyKind::None | TyKind::Error | TyKind::Wildcard | TyKind::This(_) | TyKind::Constant(_) => self,
            TyKind::Single(Ty::NONE, _) | TyKind::Ref(Ty::NONE, _, []) => self,
            TyKind::Single(prefix, sym) => match f(prefix) {
                mapped if mapped == prefix => self,
                Ty::WILDCARD => Ty::WILDCARD,
                mapped => Ty::rebound_single(mapped, sym),
            },
            TyKind::Ref(prefix, sym, args) => {
                let mapped_args = all(args);
                match if prefix.exists() { f(prefix) } else { prefix } {
                    Ty::WILDCARD if !sym.is_class() => Ty::WILDCARD,
                    mapped if mapped != prefix => Ty::rebound(mapped, sym, &mapped_args),
                    _ if *mapped_args != *args => Ty::reference(prefix, sym, &mapped_args),
                    _ => self,
                }
            }
            TyKind::Refined(parents, Sym::NONE) => match all(parents) {
                mapped if *mapped == *parents => self,
                mapped => Ty::intersection(&mapped),
            },
            TyKind::Refined(parents, class) => {
                let members = class.decls().all();
                let old: Few = members.iter().map(|member| member.info()).collect();
                let (mapped, infos) = (all(parents), all(&old));
                if *mapped == *parents && infos == old {
                    return self;
                }
                Ty::refinement(&mapped, class, members.into_iter().zip(infos))
            }
            TyKind::Existential(bound, ty) => {
                let (bound, ty) = map_binder(bound, ty, f);
                Ty::existential(&bound, ty)
            }
            TyKind::Poly(params, result) => {
                let (params, result) = map_binder(params, result, f);
                Ty::poly(&params, result)
            }
            TyKind::Annotated(ty, annotation) => Ty::intern(TyKind::Annotated(f(ty), annotation)),
            TyKind::ByName(ty) => Ty::by_name(f(ty)),
            TyKind::Repeated(ty) => Ty::repeated(f(ty)),
            TyKind::Nullary(ty) => Ty::nullary(f(ty)),
            TyKind::Var(var, args) => match var.instance() {
                Some(instance) => f(instance.apply(args)),
                None => Ty::intern(TyKind::Var(var, Ty::list(&all(args)))),
            },
            TyKind::Bounds(lower, upper) => Ty::bounds(f(lower), f(upper)),
            TyKind::ClassInfo(parents) => Ty::class_info(&all(parents)),
            TyKind::Method(params, types, result) => {
                let types = all(types);
                Ty::method(params, &types, f(result))
            }
        }
    }

    /// `parents { members }`, with copies of members of `class` that have the given infos.
    pub fn refinement(parents: &[Ty], class: Sym, members: impl Iterator<Item = (Sym, Ty)>) -> Ty {
        let holder = Sym::new(SymKind::Class, class.owner(), names::REFINEMENT, Flags::empty(), Span::NONE);
        holder.set_type_params(&[]);
        holder.set_info(Ty::class_info(parents));
        let copies: Vec<(Sym, Ty)> = members.map(|(member, info)| (member.duplicate(holder), info)).collect();
        copies.iter().for_each(|&(copy, _)| holder.raw_decls().enter(copy));
        for (copy, info) in copies {
            copy.set_info(info.replace_this(class, Ty::this(holder)));
        }
        holder.own_type()
    }

    /// Whether `test` holds for the type or any part of it, the infos of bound symbols included.
    pub fn any_part(self, test: &mut dyn FnMut(Ty) -> bool) -> bool {
        test(self) || self.any_direct_part(&mut |part| part.any_part(test))
    }

    pub fn any_direct_part(self, test: &mut dyn FnMut(Ty) -> bool) -> bool {
        match self.kind() {
            TyKind::None | TyKind::Error | TyKind::Wildcard | TyKind::This(_) | TyKind::Constant(_) => false,
            TyKind::Single(prefix, _) => prefix.exists() && test(prefix),
            TyKind::Ref(prefix, _, args) => prefix.exists() && test(prefix) || args.iter().any(|&arg| test(arg)),
            TyKind::Refined(parents, class) => {
                parents.iter().any(|&parent| test(parent))
                    || class.exists() && class.decls().all().iter().any(|member| test(member.info()))
            }
            TyKind::Existential(bound, ty) | TyKind::Poly(bound, ty) => {
                test(ty) || bound.iter().any(|sym| test(sym.info()))
            }
            TyKind::Annotated(ty, _) | TyKind::ByName(ty) | TyKind::Repeated(ty) | TyKind::Nullary(ty) => test(ty),
            TyKind::Var(var, args) => var.instance().is_some_and(&mut *test) || args.iter().any(|&arg| test(arg)),
            TyKind::Bounds(lower, upper) => test(lower) || test(upper),
            TyKind::ClassInfo(parents) => parents.iter().any(|&parent| test(parent)),
            TyKind::Method(_, types, result) => types.iter().any(|&ty| test(ty)) || test(result),
        }
    }

    /// Whether it mentions any of these symbols, none of which is static.
    pub fn mentions_any(self, syms: &[Sym]) -> bool {
        if !self.has(Traits::LOCAL | Traits::VAR) || syms.is_empty() {
            return false;
        }
        matches!(self.kind(), TyKind::Ref(_, sym, _) | TyKind::Single(_, sym) | TyKind::This(sym) if syms.contains(&sym))
            || self.any_direct_part(&mut |part| part.mentions_any(syms))
    }

    pub fn mentions(self, sym: Sym) -> bool {
        self.mentions_any(&[sym])
    }

    /// Replaces local types, and the singleton types of local values, all at once.
    pub fn substitute(self, from: &[Sym], to: &[Ty]) -> Ty {
        if !self.has(Traits::LOCAL | Traits::VAR) || from.is_empty() {
            return self;
        }
        let replacement = |sym: Sym| from.iter().position(|&other| other == sym).and_then(|index| to.get(index));
        match self.kind() {
            TyKind::Ref(Ty::NONE, sym, args) if let Some(&new) = replacement(sym) => {
                new.apply(&args.iter().map(|arg| arg.substitute(from, to)).collect::<Few>())
            }
            TyKind::Single(Ty::NONE, sym) if let Some(&new) = replacement(sym) => new,
            TyKind::Existential(bound, inner) | TyKind::Poly(bound, inner)
                if bound.iter().any(|sym| from.contains(sym)) =>
            {
                let copies = clone_symbols(bound, |info| info);
                let inner = inner.rename(bound, &copies);
                let is_poly = matches!(self.kind(), TyKind::Poly(..));
                if is_poly { Ty::poly(&copies, inner) } else { Ty::existential(&copies, inner) }.substitute(from, to)
            }
            _ => self.map_parts(&mut |part| part.substitute(from, to)),
        }
    }

    /// Replaces local symbols with others.
    pub fn rename(self, from: &[Sym], to: &[Sym]) -> Ty {
        if !self.has(Traits::LOCAL) || from == to {
            return self;
        }
        let reference =
            |&sym: &Sym| if sym.is_type() { Ty::reference(Ty::NONE, sym, &[]) } else { Ty::single(Ty::NONE, sym) };
        self.substitute(from, &to.iter().map(reference).collect::<Few>())
    }

    pub fn replace_this(self, class: Sym, new: Ty) -> Ty {
        match self.kind() {
            _ if !self.has(Traits::THIS) => self,
            TyKind::This(sym) if sym == class => new,
            _ => self.map_parts(&mut |part| part.replace_this(class, new)),
        }
    }

    /// This type, written in `class`, as seen from `prefix` (SLS 3.4).
    pub fn as_seen_from(self, prefix: Ty, class: Sym) -> Ty {
        if !self.has(Traits::THIS | Traits::LOCAL) || !prefix.exists() || !class.is_class() {
            return self;
        }
        let mut view = AsSeenFrom { prefix, class, captured: Vec::new(), unstable: Vec::new(), in_parameter: false };
        let seen = view.map(self);
        if view.captured.is_empty() { seen } else { seen.abstract_over(&view.captured) }
    }

    /// The body of an existential type, with fresh unknown types for the bound ones. Other types stay as they are.
    pub fn skolemize(self) -> Ty {
        let TyKind::Existential(bound, ty) = self.dealias().kind() else { return self };
        ty.rename(bound, &skolems_for(bound))
    }

    /// `self forSome { bound }`, simplified by the rules of SLS 3.2.10.
    pub fn abstract_over(self, bound: &[Sym]) -> Ty {
        match self.kind() {
            _ if !self.mentions_any(bound) => return self,
            TyKind::Method(params, types, result) if !types.iter().any(|ty| ty.mentions_any(bound)) => {
                return Ty::method(params, types, result.abstract_over(bound));
            }
            TyKind::Nullary(result) => return Ty::nullary(result.abstract_over(bound)),
            TyKind::Poly(params, result) if !params.iter().any(|param| param.info().mentions_any(bound)) => {
                return Ty::poly(params, result.abstract_over(bound));
            }
            // Nothing can be passed for a parameter whose type is unknown, so the symbols stay free.
            TyKind::Method(..) | TyKind::Poly(..) | TyKind::Bounds(..) => return self,
            _ => {}
        }
        let occurrences = |sym: Sym| {
            let mut count = 0;
            self.any_part(&mut |part| {
                count += usize::from(matches!(part.kind(), TyKind::Ref(_, found, _) if found == sym));
                false
            });
            count
        };
        let alone = |&sym: &Sym| occurrences(sym) == 1 && !bound.iter().any(|other| other.info().mentions(sym));
        let removable: Vec<Sym> = bound.iter().copied().filter(alone).collect();
        let body = self.by_bounds(&removable, Variance::Covariant);
        let mut used: Vec<Sym> = bound.iter().copied().filter(|&sym| body.mentions(sym)).collect();
        let mut next = 0;
        while let Some(&sym) = used.get(next) {
            let more: Vec<Sym> =
                bound.iter().copied().filter(|&other| !used.contains(&other) && sym.info().mentions(other)).collect();
            used.extend(more);
            next += 1;
        }
        Ty::existential(&used, body)
    }

    /// Puts upper bounds for the covariant occurrences of `syms`, and lower bounds for the contravariant ones.
    fn by_bounds(self, syms: &[Sym], variance: Variance) -> Ty {
        match self.kind() {
            _ if variance == Variance::Invariant || !self.mentions_any(syms) => self,
            TyKind::Ref(_, sym, _) if syms.contains(&sym) => match self.lower_and_upper() {
                (_, upper) if variance == Variance::Covariant => upper.without_singleton(),
                (lower, _) => lower,
            },
            TyKind::Ref(prefix, sym, args) if sym.is_class() && args.len() == sym.type_params().len() => {
                let map = |(arg, param): (&Ty, &Sym)| arg.by_bounds(syms, variance.compose(param.variance()));
                let args: Few = args.iter().zip(sym.type_params()).map(map).collect();
                Ty::reference(prefix.by_bounds(syms, variance), sym, &args)
            }
            TyKind::Refined(_, Sym::NONE) => self.map_parts(&mut |part| part.by_bounds(syms, variance)),
            _ => self,
        }
    }

    /// `T` for `T with Singleton`.
    pub fn without_singleton(self) -> Ty {
        let TyKind::Refined(parents, Sym::NONE) = self.kind() else { return self };
        let singleton = defs().singleton_class.own_type();
        Ty::intersection(&parents.iter().copied().filter(|&parent| parent != singleton).collect::<Few>())
    }

    /// The bounds of a type that stands for `x.type`, where `x` has this type.
    pub fn singleton_bounds(self) -> Ty {
        Ty::bounds(defs().nothing, Ty::intersection(&[self, defs().singleton_class.own_type()]))
    }
}

fn map_binder(bound: &[Sym], body: Ty, f: &mut dyn FnMut(Ty) -> Ty) -> (Vec<Sym>, Ty) {
    let infos: Few = bound.iter().map(|sym| f(sym.info())).collect();
    let body = f(body);
    if bound.iter().zip(&infos).all(|(sym, &info)| sym.info() == info) {
        return (bound.to_vec(), body);
    }
    let copies = clone_with_infos(bound, &infos);
    let body = body.rename(bound, &copies);
    (copies, body)
}

struct AsSeenFrom {
    prefix: Ty,
    class: Sym,
    /// The symbols to bind again in the result.
    captured: Vec<Sym>,
    /// The unknown singleton that stands for each prefix that is not a path.
    unstable: Vec<(Ty, Ty)>,
    in_parameter: bool,
}

impl AsSeenFrom {
    fn map(&mut self, ty: Ty) -> Ty {
        match ty.kind() {
            _ if !ty.has(Traits::THIS | Traits::LOCAL) => ty,
            TyKind::This(class) => match self.this(ty, class) {
                prefix if prefix.is_stable() || prefix.has_variable() => prefix,
                prefix => self.stabilise(prefix),
            },
            TyKind::Ref(Ty::NONE, param, args) if param.is(Flags::PARAM) && param.owner().is_class() => {
                let args: Few = args.iter().map(|&arg| self.map(arg)).collect();
                self.argument(param).unwrap_or_else(|| param.constructor_type()).apply(&args)
            }
            // The members of a projection `T#A` are seen from `T` itself.
            TyKind::Ref(prefix, sym, args) if let TyKind::This(class) = prefix.kind() => {
                let args: Few = args.iter().map(|&arg| self.map(arg)).collect();
                let seen = self.this(prefix, class);
                let member =
                    if seen == prefix { Ty::reference(prefix, sym, &args) } else { Ty::rebound(seen, sym, &args) };
                // An argument has to be of this very instance's type, which no one can name.
                let is_unknown = self.in_parameter && !seen.is_stable() && !seen.has_variable() && !seen.has_wildcard();
                match member.kind() {
                    TyKind::Ref(_, own, _) if is_unknown && own.is_abstract_type() => {
                        Ty::reference(self.stabilise(seen), own, &args)
                    }
                    _ => member,
                }
            }
            TyKind::Method(params, types, result) => {
                let outer = std::mem::replace(&mut self.in_parameter, true);
                let types: Few = types.iter().map(|&param| self.map(param)).collect();
                self.in_parameter = outer;
                Ty::method(params, &types, self.map(result))
            }
            _ => ty.map_parts(&mut |part| self.map(part)),
        }
    }

    /// The prefixes and classes from `self.class` outwards.
    fn levels(&self) -> impl Iterator<Item = (Ty, Sym)> + use<> {
        std::iter::successors(Some((self.prefix, self.class)), |&(prefix, class)| {
            if class.is_local() || class.is_static() {
                return None;
            }
            let outer = match prefix.base_type(class).kind() {
                TyKind::Existential(_, base) => base.prefix(),
                TyKind::Ref(outer, ..) => outer,
                _ => Ty::NONE,
            };
            outer.exists().then_some((outer, class.owner()))
        })
    }

    fn this(&mut self, this: Ty, sym: Sym) -> Ty {
        let matches = |&(prefix, class): &(Ty, Sym)| {
            sym == class && sym.is_refinement() || sym.is_subclass_of(class) && prefix.derives_from(sym)
        };
        self.levels().find(matches).map_or(this, |(prefix, _)| prefix)
    }

    fn stabilise(&mut self, prefix: Ty) -> Ty {
        if let Some(&(_, known)) = self.unstable.iter().find(|(other, _)| *other == prefix) {
            return known;
        }
        let unknown = Sym::new(SymKind::AbstractType, self.class, "_.type".into(), Flags::EXISTENTIAL, Span::NONE);
        self.captured.push(unknown.with_info(prefix.singleton_bounds()));
        self.unstable.push((prefix, unknown.own_type()));
        unknown.own_type()
    }

    fn argument(&mut self, param: Sym) -> Option<Ty> {
        let owner = param.owner();
        let index = owner.type_params().iter().position(|&other| other == param)?;
        let (prefix, _) = self.levels().find(|&(prefix, class)| class == owner && prefix.derives_from(owner))?;
        let mut base = prefix.base_type(owner);
        if let TyKind::Existential(bound, inner) = base.kind() {
            let new: Vec<Sym> = bound.iter().copied().filter(|sym| !self.captured.contains(sym)).collect();
            self.captured.extend(new);
            base = inner;
        }
        if base == Ty::ERROR { Some(base) } else { base.type_args().get(index).copied() }
    }
}
