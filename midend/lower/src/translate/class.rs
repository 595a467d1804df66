//! Classes, traits and objects, and their members.
//!
//! ```text
//! class C { var x = 1; private val y = 2; final val z = 3 }
//! =>  class C { field x; def x(); def x_$eq(int); field y; def z() = 3; def <init>() }
//! ```

use super::constructor::is_delayed;
use super::expr::literal;
use super::{Enclosing, Phase, Translator};
use crate::code::{Expr, Var};
use crate::erasure::{constant_of, has_outer, is_bare_field, is_class_private};
use crate::known;
use crate::program::{Class, ClassId, Method, Nesting, Role, VarKind};
use scalade_ir::{self as ir, ClassKind};
use scalade_syntax::Name;
use scalade_types::tree::{ClassDef, DefDef, Stat, Tree};
use scalade_types::{Flags, Namespace, Sym, TyKind, defs};
use std::path::Path;

pub fn field_flags(member: Sym) -> ir::Flags {
    let mut flags = ir::Flags::PRIVATE;
    flags.set(ir::Flags::VOLATILE, member.annotation("scala.volatile").is_some());
    flags.set(ir::Flags::TRANSIENT, member.annotation("scala.transient").is_some());
    flags
}

pub fn method_flags(member: Sym) -> ir::Flags {
    let mut flags = ir::Flags::empty();
    flags.set(ir::Flags::ABSTRACT, member.is(Flags::DEFERRED));
    flags.set(ir::Flags::INLINE, member.annotation("scala.inline").is_some());
    flags.set(ir::Flags::NOINLINE, member.annotation("scala.noinline").is_some());
    if member.is_local() {
        return flags | ir::Flags::STATIC | ir::Flags::SYNTHETIC;
    }
    if !member.is_constructor() && !member.is(Flags::DEFERRED) {
        flags.set(ir::Flags::PRIVATE, is_class_private(member));
        flags.set(ir::Flags::FINAL, member.is(Flags::FINAL | Flags::PRIVATE) && !is_class_private(member));
    }
    flags
}

/// The static object for which a `val` of a static object is just another name.
pub fn aliased_module(member: Sym) -> Option<Sym> {
    match member.info().kind() {
        TyKind::Single(_, module) if module.is_module() && module.is_static() && member.is_static() => {
            (!member.is(Flags::MUTABLE | Flags::LAZY)).then_some(module)
        }
        _ => None,
    }
}

/// The interfaces that a class has by its annotations.
fn markers(class: Sym) -> impl Iterator<Item = ir::Name> {
    let has = |annotation| class.annotation(annotation).is_some();
    let is_serializable = |class: Sym| class.is(Flags::CASE) || class.annotation("scala.serializable").is_some();
    let has_serializable_companion = class.is_module_class() && is_serializable(class.companion_class());
    let all = [
        (is_serializable(class) || has_serializable_companion, known::serializable()),
        (has("scala.cloneable"), known::cloneable()),
        (has("scala.remote"), known::remote()),
    ];
    all.into_iter().filter(|marker| marker.0).map(|marker| known::name_of(marker.1))
}

fn without_repeats(names: impl Iterator<Item = ir::Name>) -> Vec<ir::Name> {
    names.fold(Vec::new(), |mut kept, name| {
        if !kept.contains(&name) {
            kept.push(name);
        }
        kept
    })
}

impl Translator<'_> {
    pub(super) fn class(&mut self, def: &ClassDef) {
        // Arrays are the target's own.
        if def.sym == defs().array_class() {
            return;
        }
        let (class, id) = (def.sym, self.declare_class(def.sym));
        let outer_span = std::mem::replace(&mut self.span, class.span());
        self.enclosing.push(Enclosing { class, id, phase: Phase::Members });
        for stat in &def.body {
            match stat {
                Stat::Def(def) => self.method(id, def),
                Stat::Val(value, Some(rhs)) if value.is(Flags::LAZY) => {
                    self.lazy_member(id, *value, |translator, ty| translator.expr(rhs, ty))
                }
                Stat::Class(inner) => self.member_class(id, inner),
                _ => {}
            }
        }
        self.case_methods(id, def);
        self.constructor(id, def);
        let values =
            def.body.iter().filter_map(|stat| if let Stat::Val(value, _) = stat { Some(*value) } else { None });
        let given = def.params.iter().map(|param| param.1).chain(def.early.iter().map(|early| early.member));
        for value in given.chain(values).filter(|value| !value.is(Flags::LAZY)) {
            self.value_member(id, value);
        }
        self.keep_module_unique(id, class);
        self.enclosing.pop();
        self.span = outer_span;
    }

    /// The names of `ancestors`, and of the interfaces that their annotations stand for, with `Object` last.
    pub(super) fn linearization(&self, own: impl Iterator<Item = ir::Name>, ancestors: &[Sym]) -> Vec<ir::Name> {
        let d = defs();
        let ancestors =
            || ancestors.iter().filter(|base| ![d.any_class, d.any_val_class, d.object_class].contains(base));
        let named = ancestors().map(|&base| self.erasure.class_name(base));
        let marked = own.chain(ancestors().flat_map(|&base| markers(base)));
        without_repeats(named.chain(marked).chain([known::name_of(known::object())]))
    }

    fn declare_class(&mut self, class: Sym) -> ClassId {
        let (name, object) = (self.erasure.class_name(class), known::name_of(known::object()));
        let is_module = class.is_module_class() && class.is_static() || ir::Ty::Class(name) == known::boxed_unit();
        let kind = match () {
            _ if class.is_trait() => ClassKind::Interface,
            _ if is_module => ClassKind::Module,
            _ => ClassKind::Class,
        };
        let mut flags = ir::Flags::empty();
        flags.set(ir::Flags::FINAL, class.is(Flags::FINAL) || class.is_anonymous_class());
        flags.set(ir::Flags::ABSTRACT, class.is(Flags::ABSTRACT | Flags::TRAIT));
        flags.set(ir::Flags::TOP_LEVEL, class.owner().is_package() && (class.is_module_class() || !is_module));
        let superclass =
            if class.is_trait() { object } else { known::name_of(self.erasure.result(class.parents()[0])) };
        let traits = class.parents().iter().map(|parent| parent.class_symbol()).filter(|parent| parent.is_trait());
        let mut ancestors = class.linearization()[1..].to_vec();
        ancestors.retain(|base| base.is_trait() || !class.is_trait());
        let header = ir::Class {
            name,
            kind,
            flags,
            superclass: (name != object).then_some(superclass),
            interfaces: without_repeats(traits.map(|parent| self.erasure.class_name(parent)).chain(markers(class))),
            linearization: if name == object { Vec::new() } else { self.linearization(markers(class), &ancestors) },
            fields: Vec::new(),
            metadata: Vec::new(),
            methods: Vec::new(),
            source: Path::new(class.span().file.path()).file_name().unwrap_or_default().to_string_lossy().into(),
        };
        let nesting = match () {
            _ if class.is_local() => Nesting::Local,
            _ if has_outer(class) => Nesting::Member(self.host().id),
            _ => Nesting::Static,
        };
        let this = self.receiver_variable(class);
        self.program.class_ids.insert(class, self.program.classes.len());
        let host = class.owner().enclosing_class();
        self.program.classes.push(Class { header, sym: class, host, nesting, this, methods: Vec::new() });
        self.program.classes.len() - 1
    }

    fn receiver_variable(&mut self, class: Sym) -> Var {
        let kind = if class.is_module_class() && class.is_static() { VarKind::Module } else { VarKind::Fixed };
        let this = self.program.vars.add("$outer".into(), self.erasure.class(class), kind);
        self.program.var_of.insert(class, this);
        this
    }

    fn member_class(&mut self, id: ClassId, inner: &ClassDef) {
        self.class(inner);
        let class = inner.sym;
        if class.is_module_class() && !class.is_static() {
            self.lazy_member(id, class.module(), |translator, _| translator.instantiate_object(class));
        }
    }

    fn method(&mut self, id: ClassId, def: &DefDef) {
        let (signature, mut flags) = (self.erasure.signature(def.sym), method_flags(def.sym));
        if def.body.is_none() || def.sym.is(Flags::NATIVE) {
            if def.sym.is(Flags::NATIVE) || def.sym.annotation("scala.native").is_some() {
                flags = (flags - ir::Flags::ABSTRACT) | ir::Flags::NATIVE;
            }
            return self.program.classes[id].methods.push(Method::bodiless(signature, flags));
        }
        if super::value_class::is_extension(def.sym) {
            return self.define_extension(id, def, flags);
        }
        let mut receivers = vec![self.program.classes[id].this];
        receivers.extend(self.outer_parameter(id).filter(|_| def.sym.is_constructor()));
        self.method_with_source(id, def, Method { params: receivers, ..Method::bodiless(signature, flags) });
    }

    /// Completes `method` with the parameters and the body of `def`.
    pub(super) fn method_with_source(&mut self, id: ClassId, def: &DefDef, mut method: Method) {
        method.params.extend(def.params.iter().map(|&param| self.variable(param)));
        let result = method.signature.result;
        let translate = |body: &Tree| self.in_frame(id, def.sym, result, |translator| translator.expr(body, result));
        method.body = def.body.as_ref().map(translate).map(|body| body.at(def.sym.span().line()));
        let role = if def.sym.is_local() { Role::Local } else { Role::Member };
        self.program.classes[id].methods.push(Method { sym: def.sym, role, ..method });
    }

    /// The field and the accessors of a strict value or variable.
    fn value_member(&mut self, id: ClassId, member: Sym) {
        let (erasure, is_mutable) = (self.erasure, member.is(Flags::MUTABLE));
        let (getter, flags) = (erasure.signature(member), method_flags(member));
        let fixed = constant_of(member).map(literal).or_else(|| Some(self.static_module(aliased_module(member)?)));
        if let Some(value) = fixed {
            if !is_bare_field(member) {
                self.define(id, getter, flags, |_, _, _| value);
            }
        } else if member.is(Flags::DEFERRED) || member.owner().is_trait() {
            let setter = (is_mutable || !member.is(Flags::DEFERRED)).then(|| erasure.setter(member).signature);
            let declared = [getter].into_iter().chain(setter).map(|it| Method::bodiless(it, ir::Flags::ABSTRACT));
            self.program.classes[id].methods.extend(declared);
        } else if self.has_field(member) {
            let (field, mut field_flags) = (erasure.field(member), field_flags(member));
            let is_set_late = is_delayed(member.owner()) && !member.is(Flags::PARAM_ACCESSOR | Flags::EARLY);
            field_flags
                .set(ir::Flags::FINAL, !is_mutable && !is_set_late && !field_flags.contains(ir::Flags::VOLATILE));
            self.program.classes[id].add_field(field.name, field.ty, field_flags);
            if !is_bare_field(member) {
                self.define(id, getter, flags, |_, this, _| this.field(field));
            }
            if !is_bare_field(member) && is_mutable {
                let setter = erasure.setter(member).signature;
                self.define(id, setter, flags, |_, this, mut args| this.set_field(field, args.remove(0)));
            }
        }
    }

    /// A plain class parameter has none if only the constructor uses it.
    pub(super) fn has_field(&self, member: Sym) -> bool {
        let is_plain = member.flags().contains(Flags::PARAM_ACCESSOR | Flags::LOCAL) && is_bare_field(member);
        !is_plain || self.used_fields.contains(&member)
    }

    /// Deserializing an object must give the one instance.
    fn keep_module_unique(&mut self, id: ClassId, class: Sym) {
        let header = &self.program.classes[id].header;
        if header.kind == ClassKind::Module
            && header.linearization.contains(&known::name_of(known::serializable()))
            && class.own_type().member(Name::new("readResolve"), Namespace::Term).is_empty()
        {
            let (signature, instance) = (ir::Signature::new("readResolve", &[], known::object()), header.name);
            let instance = Expr::op(ir::Op::Module(instance), Vec::new(), ir::Ty::Class(instance));
            self.define(id, signature, ir::Flags::SYNTHETIC, |_, _, _| instance);
        }
    }
}
