//! Classes, traits and objects: their members, parents and self types (SLS 5.1).

use super::signatures::{method_type, with_explicit_list};
use super::{Entered, flags_of};
use crate::context::{Cx, EnvKind};
use crate::later::Typing;
use scalade_syntax::ast::{self, ClassKind, Stat};
use scalade_syntax::{Span, keep, names};
use scalade_types::tree::Tree;
use scalade_types::{Flags, Namespace, Scope, Sym, SymKind, Ty, TyKind, defs};
use std::cell::{Cell, OnceCell, RefCell};

/// What the namer has found out about a class of the sources.
pub struct Template {
    pub class: Sym,
    pub def: &'static ast::ClassDef,
    /// Around the class, with its type parameters.
    pub outer: Cx,
    /// For an object, the class of which it is the companion.
    companion: Cell<Sym>,
    pub constructor: Cell<Sym>,
    params: OnceCell<Vec<Vec<Sym>>>,
    pub fields: RefCell<Vec<Sym>>,
    pub early_members: RefCell<Vec<Sym>>,
    prelude: OnceCell<(Cx, Vec<Entered>)>,
    pub body: OnceCell<Vec<Entered>>,
    /// Where the written parents start among the class's parents.
    pub first_written: Cell<usize>,
    /// The super call, if it had to be typed to infer the type arguments of the superclass.
    pub super_call: RefCell<Option<Tree>>,
}

impl Template {
    pub fn params(&self) -> &[Vec<Sym>] {
        if self.params.get().is_none() {
            self.constructor.get().info();
        }
        self.params.get().map_or(&[], Vec::as_slice)
    }

    /// What the super call sees, and the early definitions as values of the constructor.
    pub fn prelude(&self) -> &(Cx, Vec<Entered>) {
        if let Some(known) = self.prelude.get() {
            return known;
        }
        let cx = self.outer.owned_by(self.constructor.get().existing().unwrap_or(self.class)).for_statement();
        let (cx, scope) = cx.with_symbols(&self.params().concat()).nested();
        let local = |stat: &Stat| match stat {
            Stat::Val(def) => {
                let mods = ast::Modifiers { flags: def.mods.flags & ast::Mods::IMPLICIT, ..Default::default() };
                Stat::Val(keep(ast::ValDef { mods, ..**def }))
            }
            other => *other,
        };
        let (entered, cx) = cx.enter_stats(scalade_syntax::keep_all(self.def.early.iter().map(local)), scope);
        self.prelude.get_or_init(|| (cx, entered))
    }

    /// The type of the early definition at `index`, with members in place of the constructor's values.
    fn early_type(&self, index: usize) -> Ty {
        let locals: Vec<Sym> = self
            .prelude()
            .1
            .iter()
            .filter_map(|entered| match entered {
                Entered::Val(_, sym, _) => Some(*sym),
                _ => None,
            })
            .collect();
        let from = [self.params().concat(), locals.clone()].concat();
        let members = [self.fields.borrow().clone(), self.early_members.borrow().clone()].concat();
        let to: Vec<Ty> = members.into_iter().map(|member| Ty::single(Ty::this(self.class), member)).collect();
        let ty = locals[index].info().substitute(&from, &to);
        crate::avoid::hide(ty, &|sym| sym.is_alias() && sym.owner() == self.constructor.get())
    }
}

fn constructors(def: &'static ast::ClassDef) -> impl Iterator<Item = &'static [&'static [ast::ValDef]]> {
    let auxiliary = def.body.iter().filter_map(|stat| match stat {
        Stat::Def(method) if method.name == names::CONSTRUCTOR => Some(method.params),
        _ => None,
    });
    std::iter::once(def.params).chain(auxiliary)
}

impl Cx {
    pub fn template(self, class: Sym) -> &'static Template {
        self.typer.templates.borrow()[&class]
    }

    /// Gives the class, which for an object is not the symbol in scope.
    pub(super) fn enter_class(self, def: &'static ast::ClassDef, scope: &'static Scope) -> Sym {
        let (named, class) = if def.kind == ClassKind::Object {
            let module = Sym::new_module(self.owner, def.name, flags_of(&def.mods), def.span);
            self.restrict(module, &def.mods);
            module.module_class().set_within(module.within());
            (module, module.module_class())
        } else {
            let flags = if def.kind == ClassKind::Trait { Flags::TRAIT | Flags::ABSTRACT } else { Flags::empty() };
            let class = self.new_symbol(SymKind::Class, def.name, &def.mods, flags, def.span);
            (class, class)
        };
        self.declare(named, scope);
        let (outer, params) = Cx { method: Sym::NONE, ..self }.enter_type_params(class, def.type_params);
        class.set_type_params(Sym::list(&params));
        let template = keep(Template {
            class,
            def,
            outer,
            companion: Cell::default(),
            constructor: Cell::default(),
            params: OnceCell::new(),
            fields: RefCell::default(),
            early_members: RefCell::default(),
            prelude: OnceCell::new(),
            body: OnceCell::new(),
            first_written: Cell::new(0),
            super_call: RefCell::new(None),
        });
        self.typer.templates.borrow_mut().insert(class, template);
        self.complete_with(class, move || outer.complete_class(template));
        class
    }

    /// Finds the companion of a class, or makes one if the class needs it. Gives the class of a new one.
    pub(super) fn join_companion(self, class: Sym, def: &'static ast::ClassDef, scope: &'static Scope) -> Option<Sym> {
        let written = scope.lookup(def.name, Namespace::Term).into_iter().find(|sym| sym.is_module());
        let has_default =
            constructors(def).any(|lists| lists.iter().copied().flatten().any(|param| param.rhs.is_some()));
        let made = (written.is_none() && (class.is(Flags::CASE) || has_default)).then(|| {
            let access = ast::Mods::PRIVATE | ast::Mods::PROTECTED | ast::Mods::LOCAL;
            let mods = ast::Modifiers {
                flags: def.mods.flags & access | ast::Mods::SYNTHETIC,
                within: def.mods.within,
                annotations: &[],
            };
            let empty = ast::ClassDef::empty(mods, ClassKind::Object, def.name, def.span);
            let made = self.enter_class(keep(empty), scope);
            made.module().add_flags(class.flags() & Flags::LATER);
            made
        });
        let companion = made.or(written.map(Sym::module_class))?;
        if companion.span().file == class.span().file
            && let Some(template) = self.typer.templates.borrow().get(&companion)
        {
            template.companion.set(class);
        }
        if class.is_local() {
            class.set_local_companion(companion.module());
        }
        made
    }

    fn complete_class(self, template: &'static Template) {
        let (class, def) = (template.class, template.def);
        let (inside, decls) = (self.within(EnvKind::Class(class)), class.raw_decls());
        let mut derived = Vec::new();
        if let Some(own) = def.self_def {
            self.enter_self(class, own);
        }
        if def.kind != ClassKind::Trait && !self.java {
            inside.enter_constructor(template, &mut derived);
        }
        inside.enter_early(template, &mut derived);
        let mut body = inside.enter_stats(def.body, decls).0;
        body.append(&mut derived);
        if let Some(companion) = template.companion.get().existing() {
            let of = self.template(companion).def;
            let constructor = Sym::new(SymKind::Method, class, names::CONSTRUCTOR, Flags::empty(), of.span);
            // A default sees what its constructor sees, and not the members of the companion.
            let beside = Cx { env: self.template(companion).outer.env, ..inside };
            for lists in constructors(of) {
                beside.enter_default_getters(constructor, "init", of.type_params, lists, decls, &mut body);
            }
            if companion.is(Flags::CASE) {
                self.enter_factory_methods(class, companion, of);
            }
        }
        template.body.get_or_init(|| body);
        class.set_info(Ty::class_info(&self.typed_parents(template)));
        if class.is(Flags::CASE) || class.is_value_class() {
            self.enter_case_methods(class, def);
        }
    }

    fn enter_self(self, class: Sym, def: &'static ast::ValDef) {
        let value = Sym::new(SymKind::Value, class, def.name, Flags::SELF, def.span);
        self.lazy_info(value, move || match def.ty.map(|ty| self.typed_type(ty)) {
            None | Some(Ty::ERROR) => class.own_type(),
            Some(declared)
                if declared.type_symbol() == class || declared.is_singleton() && declared.derives_from(class) =>
            {
                declared
            }
            Some(declared) => Ty::intersection(&[class.own_type(), declared]),
        });
        class.set_self_value(value);
    }

    fn enter_constructor(self, template: &'static Template, derived: &mut Vec<Entered>) {
        let (class, def) = (template.class, template.def);
        let constructor =
            self.new_symbol(SymKind::Method, names::CONSTRUCTOR, &def.constructor_mods, Flags::empty(), def.span);
        template.constructor.set(constructor);
        class.raw_decls().enter(constructor);
        self.lazy_info(constructor, move || {
            let params = with_explicit_list(template.outer.owned_by(constructor).typed_params(def.params));
            method_type(template.params.get_or_init(|| params), class.own_type())
        });
        let all =
            def.params.iter().enumerate().flat_map(|(list, params)| params.iter().map(move |param| (list, param)));
        for (index, (list, param)) in all.enumerate() {
            let mut flags = Flags::PARAM_ACCESSOR;
            flags.set(
                Flags::CASE_ACCESSOR,
                list == 0 && class.is(Flags::CASE) && !param.mods.flags.contains(ast::Mods::IMPLICIT),
            );
            let field = self.new_symbol(SymKind::Value, param.name, &param.mods, flags, param.span);
            self.lazy_info(field, move || {
                match template.params().iter().flatten().nth(index).map(|param| param.info()) {
                    Some(ty) if ty.is_repeated() => ty.as_value(),
                    ty => ty.unwrap_or(Ty::ERROR),
                }
            });
            self.declare(field, class.raw_decls());
            self.enter_accessors(field, &param.mods, class.raw_decls(), derived);
            template.fields.borrow_mut().push(field);
        }
    }

    fn enter_early(self, template: &'static Template, derived: &mut Vec<Entered>) {
        let decls = template.class.raw_decls();
        for stat in template.def.early {
            let Stat::Val(def) = stat else {
                derived.extend(self.enter_stats(std::slice::from_ref(stat), decls).0);
                continue;
            };
            let member = self.new_symbol(SymKind::Value, def.name, &def.mods, Flags::EARLY, def.span);
            let index = template.early_members.borrow().len();
            self.lazy_info(member, move || template.early_type(index));
            self.declare(member, decls);
            self.enter_accessors(member, &def.mods, decls, derived);
            template.early_members.borrow_mut().push(member);
        }
    }

    fn typed_parents(self, template: &'static Template) -> Vec<Ty> {
        let (class, d) = (template.class, defs());
        let mut parents = Vec::new();
        for (index, parent) in template.def.parents.iter().enumerate() {
            let mut ty =
                if index == 0 && !self.java { self.typed_constructor(parent.ty) } else { self.typed_type(parent.ty) };
            if ty.is_higher_kinded() {
                ty = self.infer_parent(template, ty, parent);
            }
            if ty == Ty::ERROR {
                self.typer.orphans.borrow_mut().push(class);
            }
            parents.push(self.valid_parent(class, ty, parent.ty.span).unwrap_or(d.any_ref));
        }
        let superclass = match parents.first() {
            None if class.is(Flags::SYNTHETIC)
                && let Some(of) = template.companion.get().existing() =>
            {
                Some(super::case_classes::factory_parent(of, self.template(of).def).unwrap_or(d.any_ref))
            }
            None => Some(d.any_ref),
            Some(first) if first.type_symbol().is_trait() => {
                let superclass = first.type_symbol().superclass().existing().filter(|&own| own != d.any_class);
                Some(superclass.map_or(d.any_ref, |superclass| first.base_type(superclass)))
            }
            Some(_) => None,
        };
        template.first_written.set(usize::from(superclass.is_some()));
        parents.splice(0..0, superclass);
        let is_reference = ![d.any, d.any_val].contains(&parents[0]);
        if self.later {
            parents.extend(crate::later::adapters(class, &parents));
        }
        // Later versions have no `ScalaObject`, which shows in the join of two classes whose common trait lacks it.
        let adds_to_a_trait = parents
            .iter()
            .any(|parent| parent.type_symbol().is_trait() && !parent.derives_from(d.class("scala.ScalaObject")));
        let mut mix_in = |name: &'static str| {
            if let Some(mixin) = d.class(name).existing().filter(|&mixin| mixin != class)
                && parents.iter().all(|parent| parent.type_symbol() != mixin)
            {
                parents.push(mixin.own_type());
            }
        };
        let is_platform =
            class.owners().any(|owner| owner.is_package() && owner.owner() == Sym::ROOT && owner.name() == names::JAVA);
        if !self.java
            && !is_platform
            && is_reference
            && class != d.array_class()
            && !is_interface(template.def)
            && !class.is_anonymous_class()
            && !(adds_to_a_trait && self.takes_later_type())
        {
            mix_in("scala.ScalaObject");
        }
        if class.is(Flags::CASE) {
            mix_in("scala.Product");
        }
        if class.is(Flags::CASE) && is_reference && self.later && self.typer.typing == Typing::Later {
            mix_in("java.io.Serializable");
        }
        for parent in parents.iter().map(|parent| parent.type_symbol()) {
            if parent.is(Flags::SEALED) && parent.span().file == class.span().file && !class.is_local() {
                parent.add_child(class);
            }
        }
        parents
    }

    /// `extends C(args)`, where the arguments decide the type arguments of `C`.
    fn infer_parent(self, template: &'static Template, constructor: Ty, parent: &'static ast::Parent) -> Ty {
        if constructor.type_symbol().is_trait()
            || template.def.kind == ClassKind::Trait
            || !constructor.type_symbol().is_class()
        {
            return self.typed_type(parent.ty);
        }
        let cx = template.prelude().0;
        let call = cx.typed_super_call(template.class, constructor, parent.args, parent.span);
        let inferred = call.ty;
        template.super_call.replace(Some(call));
        crate::avoid::hide(inferred, &|sym| sym.is_term() && sym.owner() == template.constructor.get())
    }

    fn valid_parent(self, class: Sym, ty: Ty, span: Span) -> Option<Ty> {
        let expanded = ty.dealias();
        let problem = match expanded.kind() {
            _ if expanded == Ty::ERROR => return None,
            TyKind::Existential(..) if self.java => return Some(scalade_types::raw::as_parent(expanded)),
            TyKind::Ref(prefix, parent, _) if parent.is_class() => {
                if !parent.is_completing() {
                    parent.info();
                }
                if parent.is_completing() || parent.is_inside(class) && !self.java && !parent.is_static() {
                    format!("illegal cyclic inheritance: {class} extends itself through {parent}")
                } else if !prefix.is_stable() && !self.java {
                    format!("`{ty}` cannot be extended, since `{prefix}` is not a path")
                } else if parent == defs().any_class && !class.is_trait() {
                    "only a trait can extend `Any`".to_owned()
                } else if [defs().any_class, defs().any_val_class].contains(&parent) {
                    return self.allows_later(span, &format!("extending `{ty}`")).then_some(expanded);
                } else {
                    return Some(expanded);
                }
            }
            _ => format!("a class or trait is required, but `{ty}` is neither"),
        };
        self.error(span, problem);
        None
    }
}

/// A trait without code, which does not need `ScalaObject`.
fn is_interface(def: &ast::ClassDef) -> bool {
    let is_declaration = |stat: &Stat| match stat {
        Stat::Val(def) => def.rhs.is_none(),
        Stat::Def(def) => def.rhs.is_none(),
        Stat::Type(_) | Stat::Import(_) => true,
        _ => false,
    };
    def.kind == ClassKind::Trait && def.body.iter().all(is_declaration)
}
