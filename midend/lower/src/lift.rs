//! Closes methods over the variables that they use.
//!
//! ```text
//! def g() = a; class L { def h = a }; g(); new L
//! =>  def g(a) = a; class L(a) { field a$1; def h = this.a$1 }; g(a); new L(a)
//! ```
//! A local trait declares a getter in place of each field. A member class goes through its outer instance.

use crate::captures::local_mixins;
use crate::code::{Expr, Node, Var};
use crate::erasure::Erasure;
use crate::program::{ClassId, Method, Nesting, Program, Role, VarKind};
use crate::{known, names};
use rustc_hash::FxHashSet;
use scalade_ir::{self as ir, Dispatch, FieldRef, MethodRef, Op, Signature};
use scalade_syntax::Diagnostic;
use std::collections::BTreeSet;

pub fn run(program: &mut Program, erasure: &Erasure) {
    let mut lifter = Lifter { program, erasure, stored: BTreeSet::new() };
    for id in 0..lifter.program.classes.len() {
        let mut methods = std::mem::take(&mut lifter.program.classes[id].methods);
        methods.extend(lifter.trait_getters(id));
        methods.iter_mut().for_each(|method| lifter.close(id, method));
        lifter.program.classes[id].methods = methods;
    }
    for (id, var) in std::mem::take(&mut lifter.stored).into_iter().rev() {
        lifter.store(id, var);
    }
}

struct Lifter<'a> {
    program: &'a mut Program,
    erasure: &'a Erasure,
    /// The captured variables that are used after construction.
    stored: BTreeSet<(ClassId, Var)>,
}

impl Lifter<'_> {
    fn field(&self, id: ClassId, var: Var) -> FieldRef {
        let (variable, position) = (&self.program.vars[var], self.program.captures.of_class[id].range(..=var).count());
        FieldRef::new(self.program.classes[id].header.name, format!("{}${position}", variable.name), variable.ty)
    }

    fn getter(&self, id: ClassId, var: Var) -> MethodRef {
        let field = self.field(id, var);
        MethodRef::new(field.class, names::expanded(field.class, &field.name), &[], field.ty)
    }

    /// Those that a local trait declares, or that a class implements for its local traits.
    fn trait_getters(&self, id: ClassId) -> Vec<Method> {
        let (class, captured) = (&self.program.classes[id], &self.program.captures.of_class);
        if class.header.kind == ir::ClassKind::Interface {
            let declare = |&var| Method::bodiless(self.getter(id, var).signature, ir::Flags::ABSTRACT);
            return captured[id].iter().map(declare).collect();
        }
        let implement = |(mixin, &var): (ClassId, &Var)| {
            Method::new(
                self.getter(mixin, var).signature,
                ir::Flags::SYNTHETIC,
                vec![class.this],
                self.program.vars.get(var),
            )
        };
        let mixins = local_mixins(self.program, id).into_iter();
        mixins.flat_map(|mixin| captured[mixin].iter().map(move |var| (mixin, var))).map(implement).collect()
    }

    fn extended(&self, signature: &Signature, extra: &[Var]) -> Signature {
        let params = signature.params.iter().copied().chain(extra.iter().map(|&var| self.program.vars[var].ty));
        Signature { params: params.collect(), ..*signature }
    }

    fn close(&mut self, id: ClassId, method: &mut Method) {
        let (class, captures) = (&self.program.classes[id], &self.program.captures);
        let is_constructor = method.signature.is_constructor();
        let extra: Vec<Var> = match method.role {
            Role::Local => captures.of_local_method(class.header.name, method).iter().copied().collect(),
            _ if is_constructor => captures.of_class[id].iter().copied().collect(),
            _ => Vec::new(),
        };
        if !extra.is_empty() {
            method.signature = self.extended(&method.signature, &extra);
            method.params.extend(extra);
        }
        // A constructor may not read the fields of its receiver before the super call.
        let start = match class.nesting {
            Nesting::Member(outer) if is_constructor => outer,
            _ => id,
        };
        let Some(body) = &mut method.body else { return };
        let mut bound: FxHashSet<Var> = method.params.iter().copied().collect();
        body.visit(&mut |expr| {
            if let Node::Let(var) | Node::Catch(var) = expr.node {
                bound.insert(var);
            }
        });
        body.rewrite(&mut |expr| {
            if let Node::Get(var) = expr.node {
                if !bound.contains(&var) {
                    *expr = self.reach(start, var);
                }
                return;
            }
            let extra: Vec<Var> = self.program.captures.of_callee(expr).into_iter().flatten().copied().collect();
            if let Node::Op(Op::New(callee, _) | Op::Call(_, callee, _)) = &mut expr.node
                && !extra.is_empty()
            {
                callee.signature = self.extended(&callee.signature, &extra);
                for var in extra {
                    expr.parts.push(if bound.contains(&var) {
                        self.program.vars.get(var)
                    } else {
                        self.reach(start, var)
                    });
                }
            }
        });
    }

    /// The value of `var`, found from the receiver of a class.
    fn reach(&mut self, mut id: ClassId, var: Var) -> Expr {
        let variable = &self.program.vars[var];
        if variable.kind == VarKind::Module {
            return Expr::module(known::name_of(variable.ty));
        }
        let mut instance = self.program.vars.get(self.program.classes[id].this);
        while self.program.classes[id].this != var {
            let class = &self.program.classes[id];
            match class.nesting {
                Nesting::Member(outer) => (instance, id) = (self.erasure.outer_of(class.sym, instance), outer),
                Nesting::Local if class.header.kind == ir::ClassKind::Interface => {
                    return Expr::call(Dispatch::Virtual, self.getter(id, var), vec![instance]);
                }
                Nesting::Local => {
                    self.stored.insert((id, var));
                    return instance.field(self.field(id, var));
                }
                Nesting::Static => {
                    let message =
                        format!("cannot reach `{}` of type {} from {}", variable.name, variable.ty, class.sym.name());
                    self.program.diagnostics.push(Diagnostic::error(class.sym.span(), message));
                    return Expr::zero(variable.ty);
                }
            }
        }
        instance
    }

    /// The superclass's constructor may call a method that needs the field, so it is set first.
    fn store(&mut self, id: ClassId, var: Var) {
        let (field, vars) = (self.field(id, var), &self.program.vars);
        let class = &mut self.program.classes[id];
        let flags = ir::Flags::PRIVATE | ir::Flags::FINAL | ir::Flags::SYNTHETIC;
        class.header.fields.insert(0, ir::Field { name: field.name, ty: field.ty, flags });
        let primary = class.methods.iter_mut().find(|method| method.role == Role::PrimaryConstructor);
        let body = primary.and_then(|method| method.body.as_mut()).expect("a class has a primary constructor");
        *body = Expr::block(vec![vars.get(class.this).set_field(field, vars.get(var)), body.take()]);
    }
}
