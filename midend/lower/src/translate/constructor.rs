//! Primary constructors, and the initialisers of traits (SLS 5.1).
//!
//! ```text
//! class C(val a: Int) extends { val b = a } with S(a) with T { val c = 3 }
//! =>  def <init>(a) { this.a = a; this.b = a; S.<init>(a); T.$init$(this); this.c = 3 }
//! ```

use super::class::aliased_module;
use super::{Phase, Translator};
use crate::code::{Expr, Var};
use crate::erasure::{constant_of, mixed_in};
use crate::program::{ClassId, Method, Nesting, Role};
use scalade_ir::{self as ir, Dispatch, Ty};
use scalade_types::tree::{ClassDef, Stat, Tree};
use scalade_types::{Flags, Namespace, Sym, defs};

impl Translator<'_> {
    /// The members have been translated by now, so it is known which parameters need a field.
    pub(super) fn constructor(&mut self, id: ClassId, def: &ClassDef) {
        let (class, this) = (def.sym, self.program.classes[id].this);
        if class.is_trait() && !class.is(Flags::MIXIN) {
            return;
        }
        let mut params: Vec<Var> = [this].into_iter().chain(self.outer_parameter(id)).collect();
        if class.is_trait() {
            params.truncate(1);
        }
        for &(param, member) in &def.params {
            params.push(self.variable(param));
            self.parameters.insert(member, params[params.len() - 1]);
        }
        let body = self.in_frame(id, Sym::NONE, Ty::Void, |translator| {
            let statements = translator.statements(id, def);
            let mut steps = translator.parameter_stores(id, def);
            steps.extend(statements);
            steps.push(Expr::unit());
            Expr::block(steps).at(class.span().line())
        });
        let method = if class.is_trait() {
            Method::new(self.erasure.trait_initialiser(class).signature, ir::Flags::STATIC, params, body)
        } else {
            let types: Vec<Ty> = params[1..].iter().map(|&param| self.program.vars[param].ty).collect();
            let signature = ir::Signature::new("<init>", &types, Ty::Void);
            Method { role: Role::PrimaryConstructor, ..Method::new(signature, ir::Flags::empty(), params, body) }
        };
        self.program.classes[id].methods.push(method);
    }

    pub(super) fn outer_parameter(&self, id: ClassId) -> Option<Var> {
        match self.program.classes[id].nesting {
            Nesting::Member(outer) => Some(self.program.classes[outer].this),
            _ => None,
        }
    }

    fn enter_phase(&mut self, phase: Phase) {
        self.enclosing.last_mut().expect("a constructor is in a class").phase = phase;
    }

    fn parameter_stores(&mut self, id: ClassId, def: &ClassDef) -> Vec<Expr> {
        let mut steps = Vec::new();
        if let Some(outer) = self.outer_parameter(id).filter(|_| !def.sym.is_trait()) {
            let field = self.erasure.outer_field(def.sym);
            self.program.classes[id].add_field(field.name, field.ty, ir::Flags::FINAL | ir::Flags::SYNTHETIC);
            steps.push(self.receiver(id).set_field(field, self.get(outer)));
        }
        for &(param, member) in &def.params {
            if self.has_field(member) {
                let param = self.variable(param);
                steps.push(self.initialise(id, member, self.get(param)));
            }
        }
        steps
    }

    fn statements(&mut self, id: ClassId, def: &ClassDef) -> Vec<Expr> {
        let mut steps = Vec::new();
        self.enter_phase(Phase::Prelude);
        for early in &def.early {
            let local = self.variable(early.local);
            steps.push(Expr::bind(local, self.expr(&early.rhs, self.program.vars[local].ty)));
            if constant_of(early.member).is_none() {
                steps.push(self.initialise(id, early.member, self.get(local)));
            }
        }
        if let Some(call) = def.super_call.as_ref().filter(|_| self.program.classes[id].header.superclass.is_some()) {
            steps.push(self.expr(call, Ty::Void));
        }
        self.enter_phase(Phase::Constructor);
        for mixin in mixed_in(def.sym).rev().filter(|mixin| mixin.is(Flags::MIXIN) && !def.sym.is_trait()) {
            steps.push(Expr::call(Dispatch::Static, self.erasure.trait_initialiser(mixin), vec![self.receiver(id)]));
        }
        steps.push(if is_delayed(def.sym) { self.delay(id, def) } else { self.body(id, def) });
        self.enter_phase(Phase::Members);
        steps
    }

    fn body(&mut self, id: ClassId, def: &ClassDef) -> Expr {
        let mut steps = Vec::new();
        for stat in &def.body {
            match stat {
                Stat::Val(member, Some(rhs)) if !member.is(Flags::LAZY) => {
                    self.definition(id, *member, rhs, &mut steps)
                }
                Stat::Expr(tree) => steps.push(self.expr(tree, Ty::Void)),
                _ => {}
            }
        }
        super::sequence(steps, Expr::unit())
    }

    /// `delayedInit(C$delayedBody())`, where that method holds the statements of the class.
    fn delay(&mut self, id: ClassId, def: &ClassDef) -> Expr {
        self.enter_phase(Phase::Members);
        let class = self.program.classes[id].header.name;
        let name = format!("{}$delayedBody", class.as_str().replace('/', "$"));
        let method = ir::MethodRef::new(class, name.as_str(), &[], Ty::Void);
        let flags = ir::Flags::FINAL | ir::Flags::SYNTHETIC;
        self.define(id, method.signature.clone(), flags, |translator, _, _| translator.body(id, def));
        let thunk = self.action(Expr::call(Dispatch::Virtual, method, vec![self.receiver(id)]), def.sym.span());
        self.invoke_named(self.receiver(id), defs().class("scala.DelayedInit"), "delayedInit", vec![thunk])
    }

    fn definition(&mut self, id: ClassId, member: Sym, rhs: &Tree, steps: &mut Vec<Expr>) {
        if constant_of(member).is_some() || aliased_module(member).is_some() {
            return steps.push(self.effects(rhs));
        }
        let value = self.expr(rhs, self.erasure.field(member).ty);
        if !is_enumeration_value(member) {
            return steps.push(self.initialise(id, member, value).at(member.span().line()));
        }
        let value = self.share(value, steps);
        steps.push(self.initialise(id, member, value.clone()));
        let (enumeration, name) = (defs().class("scala.Enumeration"), Expr::string(member.name().as_str()));
        steps.push(self.invoke_named(self.receiver(id), enumeration, "nameValue$", vec![value, name]));
    }

    fn initialise(&self, id: ClassId, member: Sym, value: Expr) -> Expr {
        let field = self.erasure.field(member);
        let value = self.erasure.adapt(value, field.ty);
        if member.owner().is_trait() {
            Expr::call(Dispatch::Virtual, self.erasure.setter(member), vec![self.receiver(id), value])
        } else {
            self.receiver(id).set_field(field, value)
        }
    }

    /// The constructor's own copy of a member of `this`, if the current code has one and nothing can override it.
    pub(super) fn parameter_for(&self, member: Sym) -> Option<Expr> {
        let (&var, class) = (self.parameters.get(&member)?, member.owner());
        let is_fixed =
            !member.is(Flags::MUTABLE) && (member.is(Flags::PRIVATE | Flags::FINAL) || class.is(Flags::FINAL));
        let place = self.enclosing.iter().rfind(|place| place.class == class)?;
        (place.phase == Phase::Prelude || is_fixed && place.phase == Phase::Constructor).then(|| self.get(var))
    }
}

/// Whether the statements of the class run only when its `delayedInit` calls them.
pub fn is_delayed(class: Sym) -> bool {
    !class.is_trait() && class.is_subclass_of(defs().class("scala.DelayedInit"))
}

/// An enumeration learns the names of its values from the compiler, which spares it reflection.
fn is_enumeration_value(member: Sym) -> bool {
    let enumeration = defs().class("scala.Enumeration");
    enumeration.exists()
        && !member.is(Flags::MUTABLE | Flags::PRIVATE)
        && member.owner().linearization()[1..].contains(&enumeration)
        && member.info().derives_from(enumeration.first_decl("Value".into(), Namespace::Type))
}
