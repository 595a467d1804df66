//! Lazy values, and objects that are not static (SLS 5.2, 5.4).
//!
//! ```text
//! lazy val x = e   =>   def x() = { if (!x$ready) x$compute(); x }
//!                       def x$compute() = synchronized { if (!x$ready) { x = e; x$ready = true } }
//! ```
//! The flag is volatile, and stays false if `e` throws. A local value keeps both in a `LazyRef`.

use super::Translator;
use super::class::{field_flags, method_flags};
use crate::code::Expr;
use crate::erasure::storable;
use crate::known;
use crate::program::{ClassId, Method, Role};
use scalade_ir::{self as ir, Dispatch, FieldRef, MethodRef, Ty};
use scalade_types::Sym;

fn compute_once(holder: Expr, ready: FieldRef, field: FieldRef, value: Expr) -> Expr {
    let store =
        Expr::block(vec![holder.clone().set_field(field, value), holder.clone().set_field(ready, Expr::bool(true))]);
    holder.clone().synchronized(Expr::when(holder.field(ready).negated(), store))
}

fn read(holder: Expr, ready: FieldRef, field: FieldRef, compute: Expr) -> Expr {
    Expr::block(vec![Expr::when(holder.clone().field(ready).negated(), compute), holder.field(field)])
}

impl Translator<'_> {
    /// `initial` gets the type that it should give.
    pub(super) fn lazy_member(&mut self, id: ClassId, member: Sym, initial: impl FnOnce(&mut Self, Ty) -> Expr) {
        let getter = self.erasure.signature(member);
        let ty = storable(getter.result);
        let initial = self.in_frame(id, member, ty, |translator| initial(translator, ty)).at(member.span().line());
        if member.owner().is_trait() {
            self.program.classes[id].methods.push(Method::bodiless(getter, ir::Flags::ABSTRACT));
            let flags = ir::Flags::STATIC | ir::Flags::SYNTHETIC;
            self.define(id, self.erasure.lazy_initialiser(member).signature, flags, |_, _, _| initial);
        } else {
            self.define_lazy(id, member, getter.name, initial);
        }
    }

    /// The fields and the getter, in the class that declares the member or mixes it in.
    pub fn define_lazy(&mut self, id: ClassId, member: Sym, name: ir::Name, initial: Expr) {
        let (getter, flags) = (self.erasure.signature(member), field_flags(member));
        let class = &mut self.program.classes[id];
        let field = class.add_field(name, storable(getter.result), flags);
        let ready = class.add_field(format!("{name}$ready").into(), Ty::BOOL, flags | ir::Flags::VOLATILE);
        let compute = MethodRef::new(field.class, format!("{name}$compute"), &[], Ty::Void);
        let hidden = ir::Flags::PRIVATE | ir::Flags::SYNTHETIC;
        self.define(id, compute.signature.clone(), hidden, |_, this, _| compute_once(this, ready, field, initial));
        self.program.classes[id].methods.last_mut().expect("it was just defined").role = Role::LazyInitialiser;
        self.define(id, getter, method_flags(member), |_, this, _| {
            read(this.clone(), ready, field, Expr::call(Dispatch::Direct, compute, vec![this]))
        });
    }

    /// Defines the local method that stands for a lazy value or object, which has been declared.
    pub(super) fn lazy_local(&mut self, value: Sym, initial: impl FnOnce(&mut Self, Ty) -> Expr) {
        let (id, getter, holder) = (self.host().id, self.program.local_methods[&value].clone(), self.variable(value));
        let cell = known::name_of(known::lazy_ref());
        let (ready, field) = (FieldRef::new(cell, "ready", Ty::BOOL), FieldRef::new(cell, "elem", known::object()));
        let initial = self.in_frame(id, value, field.ty, |translator| initial(translator, field.ty));
        let compute = MethodRef::new(getter.class, format!("{}$compute", getter.signature.name), &[], Ty::Void);
        let read = read(self.get(holder), ready, field, Expr::call(Dispatch::Static, compute.clone(), Vec::new()));
        let read = self.erasure.adapt(read, getter.signature.result);
        for (method, body) in [(compute, compute_once(self.get(holder), ready, field, initial)), (getter, read)] {
            let method = Method::new(method.signature, method_flags(value), Vec::new(), body.at(value.span().line()));
            self.program.classes[id].methods.push(Method { role: Role::Local, ..method });
        }
    }

    /// Makes the instance of a member or local object.
    pub(super) fn instantiate_object(&mut self, class: Sym) -> Expr {
        let outer: Vec<Expr> = (!class.is_local()).then(|| self.receiver(self.host().id)).into_iter().collect();
        let types: Vec<Ty> = outer.iter().map(|outer| outer.ty).collect();
        Expr::create(known::constructor(self.erasure.class(class), &types), outer)
    }
}
