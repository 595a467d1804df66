//! Uses of members on values that are erased already. The receiver and the arguments are adapted to the signature.
//!
//! ```text
//! o.x  with  private val x   =>   getfield x o
//! o.f(a)  with  o: Object    =>   call virtual C.f(cast C o, a)
//! ```

use super::Translator;
use super::call::is_java_static;
use super::class::aliased_module;
use super::expr::literal;
use crate::code::{Expr, HOLE};
use crate::erasure::{constant_of, is_bare_field, is_class_private};
use crate::known;
use scalade_ir::{Dispatch, MethodRef, Op, Ty};
use scalade_syntax::Name;
use scalade_types::{Flags, Namespace, Sym, defs};

impl Translator<'_> {
    pub fn invoke(&mut self, receiver: Expr, member: Sym, mut args: Vec<Expr>) -> Expr {
        let (erasure, owner) = (self.erasure, member.owner());
        if member.is_module() && member.is_static() {
            return receiver.then(self.static_module(member));
        }
        if is_java_static(member) {
            return self.invoke_static(member, args);
        }
        if owner.is_refinement() {
            return self.structural_call(receiver, erasure.signature(member), args);
        }
        if member.is(Flags::SETTER) && is_class_private(member) {
            let name = member.name().as_str().trim_end_matches("_=");
            let variable = owner.decl(Name::new(name), Namespace::Term).into_iter().find(|sym| sym.is_value());
            return self.store(receiver, variable.expect("a setter has a variable"), args.remove(0));
        }
        if !is_bare_field(member) {
            let dispatch = if is_class_private(member) { Dispatch::Direct } else { Dispatch::Virtual };
            return self.send(dispatch, receiver, owner, erasure.method(member), args);
        }
        match constant_of(member).map(literal).or_else(|| Some(self.static_module(aliased_module(member)?))) {
            Some(value) => receiver.then(value),
            None => {
                self.used_fields.insert(member);
                erasure.adapt(receiver, erasure.class(owner)).field(erasure.field(member))
            }
        }
    }

    pub(super) fn store(&mut self, receiver: Expr, variable: Sym, value: Expr) -> Expr {
        let (erasure, owner) = (self.erasure, variable.owner());
        if owner.is_refinement() {
            return self.structural_call(receiver, erasure.setter(variable).signature, vec![value]);
        }
        if !is_bare_field(variable) {
            return self.send(Dispatch::Virtual, receiver, owner, erasure.setter(variable), vec![value]);
        }
        self.used_fields.insert(variable);
        let field = erasure.field(variable);
        erasure.adapt(receiver, erasure.class(owner)).set_field(field, erasure.adapt(value, field.ty))
    }

    /// A virtual call names the receiver's own class, which says more than the owner and is sure to be accessible.
    fn send(&self, dispatch: Dispatch, receiver: Expr, owner: Sym, mut method: MethodRef, args: Vec<Expr>) -> Expr {
        let class = if owner == defs().any_class { known::object() } else { self.erasure.class(owner) };
        let receiver = self.erasure.adapt(receiver, class);
        let is_class = |ty| self.erasure.symbol(ty).is_some_and(|class| !class.is_trait());
        let is_better = dispatch == Dispatch::Virtual && (class != known::object() || is_class(receiver.ty));
        method.class =
            known::name_of(if is_better && matches!(receiver.ty, Ty::Class(_)) { receiver.ty } else { class });
        let args = [receiver].into_iter().chain(self.erasure.adapt_all(args, &method.signature.params)).collect();
        Expr::call(dispatch, method, args)
    }

    /// Calls the implementation `member` from the code of its descendant `class`.
    pub fn invoke_super(&mut self, class: Sym, this: Expr, member: Sym, args: Vec<Expr>) -> Expr {
        let (owner, superclass, mut method) = (member.owner(), class.superclass(), self.erasure.method(member));
        let is_inherited = superclass.is_subclass_of(owner) && !class.is_trait();
        if !owner.is_trait() || is_inherited && owner.is(Flags::JAVA) {
            method.class = known::name_of(self.erasure.result(class.parents()[0]));
        }
        let args = [this].into_iter().chain(self.erasure.adapt_all(args, &method.signature.params)).collect();
        Expr::call(Dispatch::Direct, method, args)
    }

    /// Calls a static Java method, reads a static field, or with one argument writes it.
    pub(super) fn invoke_static(&mut self, member: Sym, args: Vec<Expr>) -> Expr {
        if let Some(value) = constant_of(member) {
            return literal(value);
        }
        if member.is_method() {
            let method = self.erasure.method(member);
            let args = self.erasure.adapt_all(args, &method.signature.params);
            return Expr::call(Dispatch::Static, method, args);
        }
        let field = self.erasure.field(member);
        if args.is_empty() {
            Expr::op(Op::GetStatic(field), args, field.ty)
        } else {
            Expr::op(Op::SetStatic(field, HOLE), args, Ty::Void)
        }
    }

    /// Calls the member of a library class that has this name and number of parameters.
    pub(super) fn invoke_named(&mut self, receiver: Expr, class: Sym, name: &str, args: Vec<Expr>) -> Expr {
        let members = class.own_type().member(Name::new(name), Namespace::Term);
        match members.into_iter().find(|member| member.info().param_types().len() == args.len()) {
            Some(member) => self.invoke(receiver, member, args),
            None => self.lack(&format!("the method {name} of {}", class.name())),
        }
    }

    /// Calls a method of one of the objects in `scala.runtime`, which have nothing to initialise.
    pub(super) fn runtime(&mut self, object: &'static str, name: &str, args: Vec<Expr>) -> Expr {
        match defs().module(object).module_class().existing() {
            Some(class) => self.invoke_named(Expr::module(self.erasure.class_name(class)), class, name, args),
            None => self.lack(&format!("the object {object}")),
        }
    }

    /// Calls the primary constructor of a static library class.
    pub(super) fn construct(&mut self, class: Sym, args: Vec<Expr>) -> Expr {
        let Some(constructor) = class.constructors().first().map(|&constructor| self.erasure.method(constructor))
        else {
            return self.lack("a class that this code needs");
        };
        let args = self.erasure.adapt_all(args, &constructor.signature.params);
        Expr::create(constructor, args)
    }

    fn lack(&mut self, what: &str) -> Expr {
        self.refuse(self.span, format!("{} {what}", crate::LIBRARY_LACKS))
    }
}
