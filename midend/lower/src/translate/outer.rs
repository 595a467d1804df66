//! `this`, objects, and the values that paths denote, which give inner classes their outer instances (SLS 3.1, 6.10).
//!
//! ```text
//! new p.Inner(1)   =>   nullcheck p; new Outer$Inner(p, 1)
//! ```

use super::{Phase, Translator};
use crate::code::{Expr, Node};
use scalade_ir::{self as ir, Op};
use scalade_syntax::Span;
use scalade_types::{Flags, Sym, Ty, TyKind};

impl Translator<'_> {
    pub(super) fn this(&mut self, class: Sym) -> Expr {
        match () {
            _ if class.is_package() => self.static_module(class.package_object()),
            _ if class.is_module_class() && class.is_static() => self.static_module(class.module()),
            _ if let Some(value) = self.own_underlying(class) => self.construct(class, vec![value]),
            _ => self.get(self.program.var_of[&class]),
        }
    }

    pub(super) fn static_module(&self, module: Sym) -> Expr {
        // Deserialization calls `readResolve` on a second instance.
        let is_copy = || self.frames.last().is_some_and(|frame| frame.method.name().as_str() == "readResolve");
        self.own_instance(module).filter(|_| !is_copy()).unwrap_or_else(|| {
            let class = self.erasure.class_name(module.module_class());
            Expr::op(Op::Module(class), Vec::new(), ir::Ty::Class(class))
        })
    }

    /// The receiver of `module`, if the current code runs on behalf of it. So an object can name itself while it is
    /// being constructed.
    pub(super) fn own_instance(&self, module: Sym) -> Option<Expr> {
        let class = module.module_class().existing()?;
        let place = self.enclosing.iter().rfind(|place| place.class == class || place.class.is_static())?;
        (place.class == class && place.phase != Phase::Prelude).then(|| self.receiver(place.id))
    }

    /// The only value of a singleton type, if the current code can name it.
    pub(super) fn path(&mut self, ty: Ty) -> Option<Expr> {
        match ty.dealias().kind() {
            TyKind::This(package) if package.is_package() => {
                Some(self.static_module(package.package_object().existing()?))
            }
            TyKind::This(class) => self.host().class.is_inside(class).then(|| self.this(class)),
            TyKind::Single(_, sym) if sym.is_local() => {
                (sym.is(Flags::SELF) || self.program.var_of.contains_key(&sym)).then(|| self.local(sym, Vec::new()))
            }
            TyKind::Single(_, sym) if sym.is_static() && sym.is_module() => Some(self.static_module(sym)),
            TyKind::Single(prefix, sym) => {
                let prefix = if prefix.exists() { prefix } else { Ty::this(sym.owner()) };
                match self.own_member(sym).filter(|_| prefix == Ty::this(sym.owner())) {
                    Some(value) => Some(value),
                    None => self.path(prefix).map(|receiver| self.invoke(receiver, sym, Vec::new())),
                }
            }
            TyKind::Ref(prefix, class, _) if class.is_module_class() => self.path(Ty::single(prefix, class.module())),
            TyKind::Refined(parents, _) => parents.iter().find_map(|&parent| self.path(parent)),
            _ => None,
        }
    }

    /// A member of `this` that the current code has at hand.
    pub(super) fn own_member(&self, member: Sym) -> Option<Expr> {
        let wrapped = member.is(Flags::PARAM_ACCESSOR).then(|| self.own_underlying(member.owner())).flatten();
        wrapped.or_else(|| self.parameter_for(member)).or_else(|| self.own_instance(member))
    }

    /// The outer instance of an object of type `ty`, whose class is the member class `class`.
    pub fn outer_instance(&mut self, ty: Ty, class: Sym, span: Span) -> Expr {
        let (owner, mut ty) = (class.owner(), ty.widen_dealias());
        while let TyKind::Existential(_, inner) = ty.kind() {
            ty = inner.widen_dealias();
        }
        let encloses = |place: &Sym| place.is_class() && place.self_type().derives_from(owner);
        let Some(outer) =
            self.path(ty.prefix()).or_else(|| Some(self.this(self.host().class.owners().find(encloses)?)))
        else {
            return self.refuse(span, format!("{} needs an instance of {} around it", class.name(), owner.name()));
        };
        let is_receiver = matches!(outer.node, Node::Get(var) if self.program.vars[var].name == "$outer");
        let outer = self.erasure.adapt(outer, self.erasure.class(owner));
        if is_receiver {
            return outer;
        }
        self.with_shared(outer, |_, outer| outer.clone().null_check().then(outer))
    }
}
