//! Types and symbols as the user would write them.

use crate::{Flags, Sym, SymKind, Ty, TyKind, defs};
use scalade_syntax::{Constant, names};
use std::fmt;

fn join(parts: impl Iterator<Item = String>, separator: &str) -> String {
    parts.collect::<Vec<_>>().join(separator)
}

/// Writes types. `qualified` spells out packages, for when two different types would look alike.
#[derive(Clone, Copy)]
struct Printer {
    qualified: bool,
    depth: u32,
}

impl Printer {
    fn list(self, tys: &[Ty]) -> String {
        join(tys.iter().map(|&ty| self.ty(ty)), ", ")
    }

    fn path(self, ty: Ty) -> String {
        match ty.kind() {
            TyKind::This(sym) if sym.is_package() => sym.full_name(),
            TyKind::This(sym) if sym.is_refinement() || sym.is_anonymous_class() => "this".into(),
            TyKind::This(sym) => format!("{}.this", sym.name()),
            TyKind::Single(prefix, sym) => self.member(prefix, sym),
            _ => self.ty(ty),
        }
    }

    fn member(self, prefix: Ty, sym: Sym) -> String {
        let owner = sym.owner();
        match prefix.kind() {
            TyKind::None if self.qualified => sym.full_name(),
            TyKind::None
                if !sym.is_local()
                    && owner.is_module_class()
                    && ![names::PACKAGE, names::PREDEF].contains(&owner.name()) =>
            {
                format!("{}.{}", self.member(prefix, owner), sym.name())
            }
            TyKind::None => sym.name().to_string(),
            TyKind::This(_) if !self.qualified => sym.name().to_string(),
            TyKind::This(_) | TyKind::Single(..) => format!("{}.{}", self.path(prefix), sym.name()),
            _ => format!("{}#{}", self.operand(prefix), sym.name()),
        }
    }

    fn operand(self, ty: Ty) -> String {
        let is_function = matches!(ty.kind(), TyKind::Ref(_, sym, _) if sym.is_class() && ty.as_function().is_some());
        if is_function || matches!(ty.kind(), TyKind::Refined(..) | TyKind::ByName(_)) {
            format!("({})", self.ty(ty))
        } else {
            self.ty(ty)
        }
    }

    fn reference(self, ty: Ty, prefix: Ty, sym: Sym, args: &[Ty]) -> String {
        let is_tuple = |class: Sym, arity: usize| arity > 1 && class == defs().tuple_class(arity);
        match Some(ty).filter(|_| sym.is_class()).and_then(Ty::as_function) {
            Some(([param], result)) if !is_tuple(param.type_symbol(), param.type_args().len()) => {
                format!("{} => {}", self.operand(*param), self.ty(result))
            }
            Some((params, result)) => format!("({}) => {}", self.list(params), self.ty(result)),
            None if is_tuple(sym, args.len()) => format!("({})", self.list(args)),
            None if sym == defs().object_class => "AnyRef".into(),
            None if sym.is_module_class() => format!("{}.type", self.member(prefix, sym)),
            None if sym.is_anonymous_class() => join(sym.parents().iter().map(|&parent| self.ty(parent)), " with "),
            None if args.is_empty() => self.member(prefix, sym),
            None => format!("{}[{}]", self.member(prefix, sym), self.list(args)),
        }
    }

    fn type_params(self, params: &[Sym]) -> String {
        format!("[{}]", join(params.iter().map(|param| format!("{}{}", param.name(), self.ty(param.info()))), ", "))
    }

    fn declaration(self, sym: Sym, info: Ty) -> String {
        let name = if sym.is_constructor() { names::THIS } else { sym.name() };
        match (sym.kind(), info.kind()) {
            (SymKind::Alias, TyKind::Poly(params, rhs)) => {
                format!("type {name}{} = {}", self.type_params(params), self.ty(rhs))
            }
            (SymKind::Alias, _) => format!("type {name} = {}", self.ty(info)),
            (SymKind::AbstractType, _) => format!("type {name}{}", self.ty(info)),
            (SymKind::Method, _) => format!("def {name}{}", self.signature(info)),
            (SymKind::Value, _) => {
                format!("{} {name}: {}", if sym.is(Flags::MUTABLE) { "var" } else { "val" }, self.ty(info))
            }
            _ => format!("{} {name}", sym.sort()),
        }
    }

    fn signature(self, ty: Ty) -> String {
        match ty.kind() {
            TyKind::Method(params, types, result) => {
                let each = params.iter().zip(types).map(|(param, &ty)| match param.is(Flags::SYNTHETIC) {
                    true => self.ty(ty),
                    false => format!("{}: {}", param.name(), self.ty(ty)),
                });
                let implicit = if ty.is_implicit_method() { "implicit " } else { "" };
                format!("({implicit}{}){}", join(each, ", "), self.signature(result))
            }
            TyKind::Poly(params, result) => format!("{}{}", self.type_params(params), self.signature(result)),
            TyKind::Nullary(result) => self.signature(result),
            _ => format!(": {}", self.ty(ty)),
        }
    }

    fn existential(self, bound: &[Sym], body: Ty) -> String {
        if let TyKind::Ref(prefix, sym, args) = body.kind() {
            let wildcard = |arg: Ty| bound.iter().copied().find(|sym| arg == sym.constructor_type());
            let plain = args.iter().all(|&arg| wildcard(arg).is_some() || !arg.mentions_any(bound));
            let independent = bound.iter().all(|sym| !sym.info().mentions_any(bound));
            if plain && independent && args.iter().filter_map(|&arg| wildcard(arg)).count() == bound.len() {
                let each = args
                    .iter()
                    .map(|&arg| wildcard(arg).map_or_else(|| self.ty(arg), |sym| format!("_{}", self.ty(sym.info()))));
                return format!("{}[{}]", self.member(prefix, sym), join(each, ", "));
            }
        }
        format!("{} forSome {{ {} }}", self.ty(body), self.declarations(bound))
    }

    fn declarations(self, syms: &[Sym]) -> String {
        join(syms.iter().map(|&sym| self.declaration(sym, sym.outline_or_info())), "; ")
    }

    fn ty(mut self, ty: Ty) -> String {
        self.depth += 1;
        match ty.kind() {
            _ if self.depth > 12 => "...".into(),
            TyKind::None => "<no type>".into(),
            TyKind::Error => "<error>".into(),
            TyKind::Wildcard => "?".into(),
            TyKind::This(_) | TyKind::Single(..) => format!("{}.type", self.path(ty)),
            TyKind::Constant(Constant::Null) => "Null".into(),
            TyKind::Constant(_) => self.ty(ty.underlying()),
            TyKind::Ref(prefix, sym, args) => self.reference(ty, prefix, sym, args),
            TyKind::Refined(parents, Sym::NONE) | TyKind::ClassInfo(parents) => {
                join(parents.iter().map(|&parent| self.ty(parent)), " with ")
            }
            TyKind::Refined(parents, class) => {
                format!("{} {{ {} }}", self.ty(Ty::class_info(parents)), self.declarations(&class.decls().all()))
            }
            TyKind::Existential(bound, body) => self.existential(bound, body),
            TyKind::Annotated(inner, _) => self.ty(inner),
            TyKind::ByName(inner) => format!("=> {}", self.ty(inner)),
            TyKind::Repeated(inner) => format!("{}*", self.operand(inner)),
            TyKind::Var(var, args) => {
                self.ty(var.instance().unwrap_or_else(|| var.origin().constructor_type()).apply(args))
            }
            TyKind::Bounds(lower, upper) => {
                let side = |sign: &str, bound: Ty, trivial: Ty| {
                    if bound == trivial { String::new() } else { format!(" {sign} {}", self.ty(bound)) }
                };
                side(">:", lower, defs().nothing) + &side("<:", upper, defs().any)
            }
            TyKind::Poly(params, result) if !matches!(result.kind(), TyKind::Method(..) | TyKind::Nullary(_)) => {
                format!("{}{}", self.type_params(params), self.ty(result))
            }
            TyKind::Nullary(result) => self.ty(result),
            TyKind::Method(..) | TyKind::Poly(..) => self.signature(ty),
        }
    }
}

const PLAIN: Printer = Printer { qualified: false, depth: 0 };

impl Ty {
    /// The text with packages and enclosing classes spelt out.
    pub fn qualified(self) -> String {
        Printer { qualified: true, depth: 0 }.ty(self)
    }
}

impl Sym {
    fn outline_or_info(self) -> Ty {
        if self.is_completing() { Ty::WILDCARD } else { self.info() }
    }

    /// What a message calls this sort of symbol.
    pub fn sort(self) -> &'static str {
        match self.kind() {
            SymKind::None => "symbol",
            SymKind::Package => "package",
            SymKind::Class if self.is_module_class() => "object",
            SymKind::Class if self.is_trait() => "trait",
            SymKind::Class => "class",
            SymKind::AbstractType if self.is(Flags::PARAM) => "type parameter",
            SymKind::AbstractType | SymKind::Alias => "type",
            SymKind::Module => "object",
            SymKind::Value if self.is(Flags::PARAM) => "parameter",
            SymKind::Value if self.is(Flags::MUTABLE) => "variable",
            SymKind::Value => "value",
            SymKind::Method => "method",
        }
    }

    /// As in `def f(x: Int): Int`, with the given info.
    pub fn declaration(self, info: Ty) -> String {
        PLAIN.declaration(self, info)
    }
}

impl fmt::Display for Ty {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&PLAIN.ty(*self))
    }
}

impl fmt::Debug for Ty {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.qualified())
    }
}

/// As in ``method `f` ``.
impl fmt::Display for Sym {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match () {
            _ if self.is_constructor() => write!(f, "the constructor of {}", self.owner()),
            _ if self.is_anonymous_class() => f.write_str("the anonymous class"),
            _ if self.is_refinement() => f.write_str("the refinement"),
            _ => write!(f, "{} `{}`", self.sort(), self.name()),
        }
    }
}

impl fmt::Debug for Sym {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} {}", self.sort(), self.full_name())
    }
}
