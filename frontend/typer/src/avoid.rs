//! Keeping local names and unknown types out of the type of what encloses them (SLS 6.1, 6.11).

use scalade_syntax::Name;
use scalade_types::{Flags, Sym, SymKind, Ty, TyKind, defs};

/// Symbols are numbered in order, so this tells those made while typing an expression from the older ones.
#[derive(Clone, Copy)]
pub struct Mark(Sym);

impl Mark {
    pub fn now() -> Mark {
        Mark(Sym::newest())
    }

    /// Binds the unknown types that were opened since the mark.
    pub fn pack(self, ty: Ty) -> Ty {
        if ty.has_skolem() { hide(ty, &|sym| sym > self.0 && sym.is(Flags::SKOLEM)) } else { ty }
    }
}

/// A supertype of `ty` that mentions none of the local symbols that `is_hidden` picks.
pub fn hide(ty: Ty, is_hidden: &dyn Fn(Sym) -> bool) -> Ty {
    if ty.is_closed() {
        return ty;
    }
    let mut hider = Hider { is_hidden, hidden: Vec::new(), unknowns: Vec::new() };
    let mut top = ty;
    while top.is_singleton() && hider.mentions(top) {
        top = top.underlying();
    }
    let body = hider.map(top);
    body.abstract_over(&hider.unknowns)
}

struct Hider<'a> {
    is_hidden: &'a dyn Fn(Sym) -> bool,
    hidden: Vec<Sym>,
    /// The existentially bound type that stands for each hidden symbol.
    unknowns: Vec<Sym>,
}

impl Hider<'_> {
    fn mentions(&self, ty: Ty) -> bool {
        ty.any_part(&mut |part| match part.kind() {
            TyKind::Ref(Ty::NONE, sym, _) | TyKind::Single(Ty::NONE, sym) | TyKind::This(sym) => (self.is_hidden)(sym),
            _ => false,
        })
    }

    fn map(&mut self, ty: Ty) -> Ty {
        match ty.kind() {
            _ if ty.is_closed() => ty,
            TyKind::Ref(prefix, sym, _) if sym.is_alias() && ((self.is_hidden)(sym) || self.mentions(prefix)) => {
                self.map(ty.dealias())
            }
            TyKind::Ref(Ty::NONE, sym, args) if (self.is_hidden)(sym) => {
                let args: Vec<Ty> = args.iter().map(|&arg| self.map(arg)).collect();
                self.unknown(sym).apply(&args)
            }
            TyKind::Single(Ty::NONE, sym) if (self.is_hidden)(sym) => match ty.underlying() {
                path if path.is_singleton() => self.map(path),
                _ => self.unknown(sym),
            },
            TyKind::This(class) if (self.is_hidden)(class) => self.unknown(class),
            TyKind::Single(prefix, _) if self.mentions(prefix) && ty.underlying().is_singleton() => {
                self.map(ty.underlying())
            }
            _ => ty.map_parts(&mut |part| self.map(part)),
        }
    }

    fn unknown(&mut self, sym: Sym) -> Ty {
        if let Some(index) = self.hidden.iter().position(|&other| other == sym) {
            return self.unknowns[index].constructor_type();
        }
        let name = if sym.is_term() { Name::new(&format!("{}.type", sym.name())) } else { sym.name() };
        let unknown = Sym::new(SymKind::AbstractType, sym.owner(), name, Flags::EXISTENTIAL, sym.span());
        let params = if sym.is_term() { &[] } else { sym.type_params() };
        unknown.set_type_params(params);
        // Bounds may lead back here, and members be looked up in them, before they are known.
        unknown.set_info(Ty::poly(params, Ty::no_bounds()));
        self.hidden.push(sym);
        self.unknowns.push(unknown);
        let info = match sym.kind() {
            SymKind::Class => {
                let copies = scalade_types::clone_symbols(params, |info| info);
                Ty::poly(&copies, Ty::bounds(defs().nothing, outside_view(sym).rename(params, &copies)))
            }
            SymKind::AbstractType => sym.info(),
            _ => sym.info().as_value().singleton_bounds(),
        };
        unknown.set_info(self.map(info));
        unknown.constructor_type()
    }
}

/// What can be said of a local class outside its block: its parents, refined with the public members that say more than theirs.
fn outside_view(class: Sym) -> Ty {
    let scala_object = defs().class("scala.ScalaObject");
    let mut parents: Vec<Ty> =
        class.parents().iter().copied().filter(|parent| parent.type_symbol() != scala_object).collect();
    if parents.len() > 1 && parents[0] == defs().any_ref {
        parents.remove(0);
    }
    let this = Ty::this(class);
    let says_more = |member: Sym| match member.overridden().next() {
        None => true,
        Some(_) if member.is_type() => true,
        Some(other) => {
            let inherited = this.member_info(other);
            let result = match (inherited.kind(), member.info().kind()) {
                (TyKind::Poly(theirs, inherited), TyKind::Poly(own, _)) => inherited.rename(theirs, own),
                _ => inherited,
            };
            other.is(Flags::PROTECTED)
                || !result.final_result().conforms(member.info().final_result().without_constant())
        }
    };
    let is_public = |member: Sym| !member.is(Flags::PRIVATE | Flags::PROTECTED) && !member.within().exists();
    let visible =
        |member: &Sym| is_public(*member) && !member.is_constructor() && !member.is_class() && !member.is_module();
    let members: Vec<Sym> =
        class.decls().all().into_iter().filter(visible).filter(|&member| says_more(member)).collect();
    if members.is_empty() {
        return Ty::intersection(&parents);
    }
    // A member's type may name a class or a private member that the refinement leaves out.
    let left_out = |sym: Sym| sym.owner() == class && !members.contains(&sym);
    let infos = members.iter().map(|&member| (member, without_members(member.info(), &left_out)));
    Ty::refinement(&parents, class, infos)
}

fn without_members(ty: Ty, left_out: &dyn Fn(Sym) -> bool) -> Ty {
    match ty.kind() {
        _ if ty.is_closed() => ty,
        TyKind::Single(_, sym) if left_out(sym) => without_members(ty.underlying(), left_out),
        TyKind::Ref(_, sym, _) if sym.is_alias() && left_out(sym) => without_members(ty.dealias(), left_out),
        _ => ty.map_parts(&mut |part| without_members(part, left_out)),
    }
}
