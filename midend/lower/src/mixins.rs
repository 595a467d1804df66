//! Gives a class the parts of its traits that an interface cannot hold (SLS 5.3.3). Methods stay in the interface.
//!
//! ```text
//! trait T extends A { val x = 1; override def f = super.f }
//! class C extends B with T   =>   class C { field x; def x(); def T$_setter_$x_$eq(int); def T$$super$f() = B.f() }
//! ```

use crate::code::Expr;
use crate::erasure::{Erasure, constant_of, has_outer, mixed_in, storable};
use crate::names;
use crate::program::{ClassId, Method, Program};
use crate::traits::Access;
use crate::translate::{Translator, field_flags};
use scalade_ir::{self as ir, Dispatch};
use scalade_types::{Flags, Namespace, Sym, Ty};

pub fn run(program: &mut Program, erasure: &Erasure) {
    for id in 0..program.classes.len() {
        let class = program.classes[id].sym;
        if !class.exists() {
            continue;
        }
        let mut translator = Translator::within(program, erasure, id);
        if class.is_trait() {
            let accessors = class.decls().all().into_iter().filter(|it| it.is(Flags::MIXIN) && it.is_term());
            let outer = has_outer(class).then(|| erasure.outer_getter(class).signature);
            let declared = accessors.map(|accessor| erasure.signature(accessor)).chain(outer);
            let flags = ir::Flags::ABSTRACT | ir::Flags::SYNTHETIC;
            translator.program.classes[id].methods.extend(declared.map(|it| Method::bodiless(it, flags)));
        } else {
            mixed_in(class)
                .filter(|mixin| !mixin.is(Flags::JAVA))
                .for_each(|mixin| translator.mix_in(id, class, mixin));
        }
    }
}

/// The first concrete member among `classes` that matches `member` in `class`, under the name `name`.
fn implementation(class: Sym, classes: &[Sym], name: scalade_syntax::Name, member: Sym) -> Option<Sym> {
    let mut candidates = classes.iter().flat_map(|base| base.decl(name, Namespace::Term));
    candidates.find(|&other| {
        other == member || !other.is(Flags::PRIVATE | Flags::DEFERRED) && Ty::this(class).members_match(member, other)
    })
}

impl Translator<'_> {
    fn mix_in(&mut self, id: ClassId, class: Sym, mixin: Sym) {
        if has_outer(mixin) {
            let outer = self.outer_instance(class.own_type().base_type(mixin), mixin, class.span());
            self.define(id, self.erasure.outer_getter(mixin).signature, ir::Flags::SYNTHETIC, |_, _, _| outer);
        }
        for member in mixin.decls().all().into_iter().filter(|member| member.is_term()) {
            if member.is(Flags::MIXIN) {
                self.implement_accessor(id, class, member);
            } else if !member.is_method() && !member.is(Flags::DEFERRED) && constant_of(member).is_none() {
                self.implement_value(id, class, member);
            }
        }
    }

    fn implement_value(&mut self, id: ClassId, class: Sym, member: Sym) {
        let erasure = self.erasure;
        let (getter, is_lazy) = (erasure.signature(member), member.is(Flags::LAZY) || member.is_module());
        let is_overridden = !member.is(Flags::PRIVATE)
            && implementation(class, class.linearization(), member.name(), member) != Some(member);
        if is_overridden {
            if !is_lazy && !member.is(Flags::MUTABLE) {
                self.define(id, erasure.setter(member).signature, ir::Flags::SYNTHETIC, |_, _, _| Expr::unit());
            }
            return;
        }
        let is_taken = self.program.classes[id].header.fields.iter().any(|field| field.name == getter.name);
        let name =
            if is_taken { names::expanded(erasure.class_name(member.owner()), &getter.name) } else { getter.name };
        if is_lazy {
            let initial = Expr::call(Dispatch::Static, erasure.lazy_initialiser(member), vec![self.receiver(id)]);
            return self.define_lazy(id, member, name, initial);
        }
        let field = self.program.classes[id].add_field(name, storable(getter.result), field_flags(member));
        self.define(id, getter, ir::Flags::empty(), |_, this, _| this.field(field));
        let setter = erasure.setter(member).signature;
        self.define(id, setter, ir::Flags::empty(), |_, this, mut args| this.set_field(field, args.remove(0)));
    }

    fn implement_accessor(&mut self, id: ClassId, class: Sym, accessor: Sym) {
        let ((access, name), all) = (Access::of(accessor), class.linearization());
        let candidates = match access {
            Access::Super => all.rsplit(|&base| base == accessor.owner()).next().unwrap_or(&[]),
            Access::Protected => all,
        };
        // Only an abstract class can leave it without a target, and its subclasses cannot supply one.
        let Some(target) = implementation(class, candidates, name, accessor) else { return };
        self.define(id, self.erasure.signature(accessor), ir::Flags::SYNTHETIC, |translator, this, args| {
            let args = translator.forwarded(accessor, target, args);
            match access {
                Access::Super => translator.invoke_super(class, this, target, args),
                Access::Protected => translator.invoke(this, target, args),
            }
        });
    }
}
