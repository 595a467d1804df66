//! References and applications (SLS 6.4 to 6.10, 6.15). All argument lists become one.
//!
//! ```text
//! f[T](a)(b, c)  with  def f[T](x: => T)(ys: Int*)   =>   f(() => a, wrapIntArray(Array(b, c)))
//! Case(a)                                            =>   new Case(a)
//! ```

use super::expr::literal;
use super::{Translator, sequence};
use crate::code::{Expr, Node};
use crate::erasure::{constant_of, has_outer, is_bare_field};
use crate::known;
use crate::program::{ClassId, Method};
use crate::traits::Access;
use scalade_ir::{self as ir, Const, Dispatch, MethodRef};
use scalade_syntax::{Span, names};
use scalade_types::tree::{Kind, Stat, Tree};
use scalade_types::{Flags, Sym, Ty, Tys, defs};

/// An application taken apart.
pub struct Call<'t> {
    /// Definitions that come before the function, such as those of named arguments.
    pub prelude: Option<&'t [Stat]>,
    pub qualifier: Option<&'t Tree>,
    pub sym: Sym,
    pub type_args: Tys,
    /// Each argument, with the type of its parameter.
    pub args: Vec<(&'t Tree, Ty)>,
    pub span: Span,
}

impl<'t> Call<'t> {
    pub fn of(tree: &'t Tree) -> Call<'t> {
        let plain =
            |qualifier, sym| Call { prelude: None, qualifier, sym, type_args: &[], args: Vec::new(), span: tree.span };
        match &tree.kind {
            Kind::Ident(sym) => plain(None, *sym),
            Kind::Select(qualifier, sym) => plain(Some(qualifier), *sym),
            Kind::TypeApply(function, type_args) => Call { type_args, ..Call::of(function) },
            Kind::Apply(function, args) => {
                let (mut call, params) = (Call::of(function), function.ty.param_types());
                call.args
                    .extend(args.iter().enumerate().map(|(i, arg)| (arg, params.get(i).copied().unwrap_or(arg.ty))));
                call
            }
            Kind::Block(stats, function) => Call { prelude: Some(stats), ..Call::of(function) },
            _ => plain(None, Sym::NONE),
        }
    }

    /// Whether it is the factory method that comes with a case class, and so may be replaced by the constructor.
    pub fn is_case_factory(&self) -> bool {
        self.sym.is(Flags::CASE_METHOD) && self.sym.name() == names::APPLY && self.sym.is_static()
    }
}

pub fn is_java_static(member: Sym) -> bool {
    member.owner().flags().contains(Flags::JAVA | Flags::MODULE) && !member.is_module()
}

/// The member of a parent that a member of a refinement only describes better, or else `member` itself.
fn unrefined(member: Sym) -> Sym {
    if member.owner().is_refinement() && !member.is_local() {
        return member.overridden().find(|other| !other.owner().is_refinement()).unwrap_or(member);
    }
    member
}

impl Translator<'_> {
    pub(super) fn application(&mut self, tree: &Tree) -> Expr {
        let mut call = Call::of(tree);
        call.sym = unrefined(call.sym);
        let value = self.block(call.prelude.unwrap_or(&[]), |translator| translator.call(&call));
        let is_by_name = call.sym.is_value() && call.sym.info().is_by_name();
        if value.is_pure() && !is_by_name {
            return value;
        }
        if is_by_name { self.force(value) } else { value }.at(call.span.line())
    }

    fn call(&mut self, call: &Call) -> Expr {
        let (sym, d) = (call.sym, defs());
        if sym.name() == names::CLASS_OF && sym.owner() == d.module("scala.Predef").module_class() {
            return Expr::constant(Const::Class(self.erasure.result(call.type_args[0])));
        }
        let Some(qualifier) = call.qualifier else {
            let args = self.arguments(call);
            return match () {
                _ if sym.is_package() => self.this(sym),
                _ if sym.is_local() => self.local(sym, args),
                _ if sym.is_module() && sym.is_static() => self.static_module(sym),
                _ if is_java_static(sym) => self.invoke_static(sym, args),
                _ => {
                    let receiver = self.this(sym.owner());
                    self.invoke(receiver, sym, args)
                }
            };
        };
        if sym.is(Flags::PRIMITIVE) && (sym.is(Flags::FINAL) || !matches!(qualifier.kind, Kind::Super(..))) {
            return self.primitive(qualifier, call);
        }
        if sym.owner() == d.array_class() {
            return self.array_operation(qualifier, call);
        }
        if sym.is_constructor() {
            return self.constructor_call(qualifier, call);
        }
        if let Some(call) = self.call_extension(qualifier, call) {
            return call;
        }
        if call.is_case_factory() {
            let (prefix, args) = (self.effects(qualifier), self.arguments(call));
            return prefix.then(self.construct_case(sym.owner().companion_class(), sym, args));
        }
        let args = self.arguments(call);
        self.select(qualifier, sym, args)
    }

    /// Uses a member that has code or a field. A by-name parameter gives its function.
    pub(super) fn select(&mut self, qualifier: &Tree, member: Sym, args: Vec<Expr>) -> Expr {
        if member.is_module() && member.is_static() {
            return self.effects(qualifier).then(self.static_module(member));
        }
        if is_java_static(member) {
            return self.effects(qualifier).then(self.invoke_static(member, args));
        }
        if let Some(value) = constant_of(member) {
            return self.effects(qualifier).then(literal(value));
        }
        match qualifier.kind {
            Kind::Super(class, parent) if member.is_method() => return self.super_call(class, parent, member, args),
            Kind::This(class) if class == member.owner() => {
                if let Some(value) = self.own_member(member) {
                    return value;
                }
            }
            _ => {}
        }
        let receiver = self.value(qualifier);
        self.access(receiver, qualifier.ty, member, args, |translator, receiver, args| {
            translator.invoke(receiver, member, args)
        })
    }

    pub(super) fn arguments(&mut self, call: &Call) -> Vec<Expr> {
        let erased = match self.program.local_methods.get(&call.sym) {
            Some(method) => method.signature.params.clone(),
            None if call.args.is_empty() => return Vec::new(),
            None => self.erasure.signature(call.sym).params,
        };
        // An outer instance comes before the arguments.
        let wanted = &erased[erased.len() - call.args.len()..];
        let argument = |(&(arg, param), &wanted): (&(&Tree, Ty), &ir::Ty)| match arg.kind {
            _ if param.is_by_name() => self.thunk(arg),
            Kind::Varargs(..) | Kind::Spread(_) if wanted.element().is_some() => self.java_array_argument(arg, wanted),
            _ => self.expr(arg, wanted),
        };
        call.args.iter().zip(wanted).map(argument).collect()
    }

    fn constructor_call(&mut self, qualifier: &Tree, call: &Call) -> Expr {
        let (constructor, class) = (self.erasure.method(call.sym), call.sym.owner());
        let outer = has_outer(class).then(|| match qualifier.kind {
            Kind::This(_) => self.this(class.owner()),
            Kind::Super(own, _) => self.outer_instance(own.parents()[0], class, call.span),
            _ => self.outer_instance(qualifier.ty, class, call.span),
        });
        let args = outer.into_iter().chain(self.arguments(call)).collect();
        let mut args = self.erasure.adapt_all(args, &constructor.signature.params);
        match qualifier.kind {
            Kind::This(_) | Kind::Super(..) => {
                args.insert(0, self.receiver(self.host().id));
                Expr::call(Dispatch::Direct, constructor, args)
            }
            _ => Expr::create(constructor, args),
        }
    }

    /// Calls the primary constructor of `class`, which has the parameters of `factory`.
    pub(super) fn construct_case(&mut self, class: Sym, factory: Sym, args: Vec<Expr>) -> Expr {
        let outer = has_outer(class).then(|| self.this(class.owner()));
        let params = self.erasure.signature(factory).params;
        let types: Vec<ir::Ty> = outer.iter().map(|outer| outer.ty).chain(params.iter().copied()).collect();
        let args = outer.into_iter().chain(self.erasure.adapt_all(args, &params)).collect();
        Expr::create(MethodRef::new(self.erasure.class_name(class), "<init>", &types, ir::Ty::Void), args)
    }

    fn super_call(&mut self, class: Sym, parent: Sym, member: Sym, args: Vec<Expr>) -> Expr {
        let this = self.this(class);
        if class.is_trait() && !parent.exists() {
            let accessor = Access::Super.accessor(class, member);
            return self.invoke(this, accessor, args);
        }
        let id = self.program.class_ids[&class];
        self.inside(id, this, args, |translator, this, args| translator.invoke_super(class, this, member, args))
    }

    pub(super) fn assign(&mut self, target: &Tree, value: &Tree) -> Expr {
        let call = Call::of(target);
        let member = unrefined(call.sym);
        if member.is_local() {
            let var = self.variable(member);
            return Expr::new(Node::Set(var), vec![self.expr(value, self.program.vars[var].ty)], ir::Ty::Void);
        }
        let mut steps = Vec::new();
        let receiver = match call.qualifier {
            Some(qualifier) if is_java_static(member) => {
                steps.push(self.effects(qualifier));
                None
            }
            Some(qualifier) => Some((self.value(qualifier), qualifier.ty)),
            None => (!is_java_static(member)).then(|| (self.this(member.owner()), Ty::this(member.owner()))),
        };
        let value = self.expr(value, self.erasure.field(member).ty);
        let store = match receiver {
            Some((receiver, ty)) => self.access(receiver, ty, member, vec![value], |translator, receiver, mut args| {
                translator.store(receiver, member, args.remove(0))
            }),
            None => self.invoke_static(member, vec![value]),
        };
        sequence(steps, store)
    }

    /// Does `operation` where the JVM allows it: a protected Java member is for the code of subclasses only.
    fn access(
        &mut self,
        receiver: Expr,
        ty: Ty,
        member: Sym,
        args: Vec<Expr>,
        operation: impl FnOnce(&mut Self, Expr, Vec<Expr>) -> Expr,
    ) -> Expr {
        if !member.flags().contains(Flags::JAVA | Flags::PROTECTED) {
            return operation(self, receiver, args);
        }
        let is_entitled = |class: Sym| class.is_subclass_of(member.owner()) && ty.derives_from(class);
        match self.enclosing.iter().rfind(|place| is_entitled(place.class)).map(|place| (place.class, place.id)) {
            Some((class, _)) if class.is_trait() && is_bare_field(member) => {
                let message = format!("a trait cannot use the protected Java field {} on the JVM", member.name());
                self.refuse(self.span, message)
            }
            Some((class, _)) if class.is_trait() => {
                self.invoke(receiver, Access::Protected.accessor(class, member), args)
            }
            Some((class, id)) => {
                let receiver = self.erasure.adapt(receiver, self.erasure.class(class));
                self.inside(id, receiver, args, operation)
            }
            None => operation(self, receiver, args),
        }
    }

    /// Does `operation` in the code of class `id`, through an accessor if the current code is elsewhere.
    fn inside(
        &mut self,
        id: ClassId,
        receiver: Expr,
        mut args: Vec<Expr>,
        operation: impl FnOnce(&mut Self, Expr, Vec<Expr>) -> Expr,
    ) -> Expr {
        if self.frames.last().is_some_and(|frame| frame.class == id) {
            return operation(self, receiver, args);
        }
        args.insert(0, receiver);
        let mut types: Vec<ir::Ty> =
            args.iter().map(|arg| if arg.ty == ir::Ty::Null { known::null() } else { arg.ty }).collect();
        types[0] = self.receiver(id).ty;
        let params: Vec<_> = types.iter().map(|&ty| self.program.vars.temporary(ty)).collect();
        let body = operation(self, self.get(params[0]), params[1..].iter().map(|&param| self.get(param)).collect());
        let class = &mut self.program.classes[id];
        let accessor = MethodRef::new(class.header.name, format!("access${}", class.methods.len()), &types, body.ty);
        let flags = ir::Flags::STATIC | ir::Flags::SYNTHETIC;
        class.methods.push(Method::new(accessor.signature.clone(), flags, params, body));
        Expr::call(Dispatch::Static, accessor, args)
    }
}
