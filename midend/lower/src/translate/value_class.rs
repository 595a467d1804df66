//! The methods of a value class are static, so that calling one as an extension makes no instance.
//!
//! ```text
//! class R(val n: Int) extends AnyVal { def f(a) = n + a }
//! =>  class R { static f$extension(n, a) = n + a;  def f(a) = f$extension(this.n, a) }
//! new R(1).f(2)   =>   R.f$extension(1, 2)
//! ```
//! Any other use of the class, and of `this` in its methods, is an ordinary object.

use super::Translator;
use super::call::Call;
use crate::code::Expr;
use crate::program::{ClassId, Method};
use scalade_ir::{self as ir, Dispatch, MethodRef};
use scalade_types::tree::{DefDef, Kind, Tree};
use scalade_types::{Flags, Sym};

/// Whether this is a method that has a static form.
pub fn is_extension(method: Sym) -> bool {
    method.is_method()
        && !method.is(Flags::CASE_METHOD | Flags::NATIVE)
        && !method.is_constructor()
        && !method.is_local()
        && method.owner().is_value_class()
}

fn underlying_field(class: Sym) -> Sym {
    class.decls().all().into_iter().find(|member| member.is(Flags::PARAM_ACCESSOR)).unwrap_or(Sym::NONE)
}

impl Translator<'_> {
    fn extension(&self, method: Sym) -> MethodRef {
        let MethodRef { class, signature } = self.erasure.method(method);
        let underlying = self.erasure.field(underlying_field(method.owner())).ty;
        let params = [&[underlying], &signature.params[..]].concat();
        MethodRef::new(class, format!("{}$extension", signature.name), &params, signature.result)
    }

    pub(super) fn define_extension(&mut self, id: ClassId, def: &DefDef, flags: ir::Flags) {
        let (class, target) = (def.sym.owner(), self.extension(def.sym));
        let value = self.program.vars.temporary(target.signature.params[0]);
        let hints = flags & (ir::Flags::INLINE | ir::Flags::NOINLINE);
        let method = Method::bodiless(target.signature.clone(), hints | ir::Flags::STATIC);
        self.underlying = Some((class, value));
        self.method_with_source(id, def, Method { params: vec![value], ..method });
        self.underlying = None;
        self.define(id, self.erasure.signature(def.sym), flags - ir::Flags::NOINLINE, |translator, this, mut args| {
            let value = translator.invoke(this, underlying_field(class), Vec::new());
            args.insert(0, translator.erasure.adapt(value, target.signature.params[0]));
            Expr::call(Dispatch::Static, target, args)
        });
    }

    /// What `this` of `class` wraps, inside one of its static methods.
    pub(super) fn own_underlying(&self, class: Sym) -> Option<Expr> {
        self.underlying.filter(|&(own, _)| own == class).map(|(_, value)| self.get(value))
    }

    /// Calls the static form, if the receiver is made on the spot or is `this`.
    pub(super) fn call_extension(&mut self, receiver: &Tree, call: &Call) -> Option<Expr> {
        let target = is_extension(call.sym).then(|| self.extension(call.sym))?;
        let value = self.wrapped(receiver, call.sym.owner(), target.signature.params[0])?;
        let args = [value].into_iter().chain(self.arguments(call)).collect();
        Some(Expr::call(Dispatch::Static, target.clone(), self.erasure.adapt_all(args, &target.signature.params)))
    }

    fn wrapped(&mut self, receiver: &Tree, class: Sym, ty: ir::Ty) -> Option<Expr> {
        if let Kind::This(own) = receiver.kind {
            return self.own_underlying(own);
        }
        let made = Call::of(receiver);
        let (&[(value, _)], None) = (&made.args[..], made.prelude) else { return None };
        let is_view = made.sym.flags().contains(Flags::IMPLICIT | Flags::SYNTHETIC) && made.sym.name() == class.name();
        match made.qualifier {
            _ if made.sym.is_constructor() => Some(self.expr(value, ty)),
            Some(owner) if is_view => Some(self.expr(owner, ir::Ty::Void).then(self.expr(value, ty))),
            _ => None,
        }
    }
}
