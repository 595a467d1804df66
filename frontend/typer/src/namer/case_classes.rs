//! What comes with a case class or object (SLS 5.3.2), or with a value class. Lowering writes the bodies.

use super::derived::derived_method;
use crate::context::Cx;
use scalade_syntax::{Name, names};
use scalade_types::{Flags, Namespace, Sym, SymKind, Ty, TyKind, clone_symbols, defs};

const GENERATED: Flags = Flags::SYNTHETIC.union(Flags::CASE_METHOD);

/// Makes a type that mentions the class's type parameters into that of a method with its own copies of them.
fn generalise(class: Sym, method: Sym, ty: Ty) -> Ty {
    let params = class.type_params();
    let copies: Vec<Sym> = params.iter().map(|param| param.duplicate(method)).collect();
    for copy in &copies {
        copy.remove_flags(Flags::COVARIANT | Flags::CONTRAVARIANT);
        copy.set_info(copy.info().rename(params, &copies));
    }
    Ty::poly(&copies, ty.rename(params, &copies))
}

fn primary_info(class: Sym) -> Ty {
    class.constructors().first().map_or(Ty::ERROR, |constructor| constructor.info())
}

/// The same method type, with a default for each parameter that is not implicit.
fn with_defaults(ty: Ty) -> Ty {
    let TyKind::Method(params, types, result) = ty.kind() else { return ty };
    if ty.is_implicit_method() {
        return ty;
    }
    let params = clone_symbols(params, |info| info);
    params.iter().for_each(|param| param.add_flags(Flags::HAS_DEFAULT));
    Ty::method(&params, types, with_defaults(result))
}

impl Cx {
    fn enter_generated(self, class: Sym, name: Name, info: impl FnOnce(Sym) -> Ty + 'static) {
        let method = Sym::new(SymKind::Method, class, name, GENERATED, class.span());
        self.lazy_info(method, move || info(method));
        class.raw_decls().enter(method);
    }

    pub(super) fn enter_case_methods(self, class: Sym, def: &'static scalade_syntax::ast::ClassDef) {
        let d = defs();
        let is_basic = |base: Sym| base == d.object_class || base == d.any_class || base == d.class("scala.Product");
        let is_defined = |name: Name, arity: usize| {
            let written = |sym: Sym| {
                !sym.is(Flags::DEFERRED | Flags::CASE_METHOD)
                    && (sym.owner() == class || !sym.is(Flags::PRIVATE))
                    && match sym.outline().param_types() {
                        [param] if name == names::EQUALS => {
                            *param == d.any || param.dealias() == d.any_ref && sym.is(Flags::JAVA)
                        }
                        params => params.len() == arity,
                    }
            };
            let mut bases = class.linearization().iter().filter(|&&base| !is_basic(base));
            bases.any(|base| base.raw_decls().lookup(name, Namespace::Term).into_iter().any(written))
        };
        let add = |name: &str, params: Option<&[Ty]>, result: Ty| {
            let params = params.map(Ty::list);
            if !is_defined(name.into(), params.map_or(0, <[Ty]>::len)) {
                self.enter_generated(class, name.into(), move |method| {
                    params.map_or_else(|| Ty::nullary(result), |params| Ty::anonymous_method(method, params, result))
                });
            }
        };
        if class.is(Flags::CASE) {
            add("productPrefix", None, d.string());
            add("productArity", None, d.int);
            add("productElement", Some(&[d.int]), d.any);
            if !class.is_module_class() && !def.span.file.is_strict() {
                add("productElementName", Some(&[d.int]), d.string());
            }
            add("canEqual", Some(&[d.any]), d.boolean);
            add("toString", Some(&[]), d.string());
        }
        if class.is_module_class() {
            return;
        }
        add("hashCode", Some(&[]), d.int);
        add("equals", Some(&[d.any]), d.boolean);
        let params = || def.params.iter().flat_map(|list| list.iter());
        let is_repeated = |param: &scalade_syntax::ast::ValDef| {
            param.ty.is_some_and(|ty| matches!(ty.kind, scalade_syntax::ast::TypeKind::Repeated(_)))
        };
        let has_copy =
            class.linearization().iter().any(|base| !base.raw_decls().lookup(names::COPY, Namespace::Term).is_empty());
        let is_plain = class.is(Flags::CASE) && !class.is(Flags::ABSTRACT);
        if !is_plain || has_copy || params().any(is_repeated) || params().next().is_none() {
            return;
        }
        self.enter_generated(class, names::COPY, move |method| {
            generalise(class, method, with_defaults(primary_info(class)))
        });
        for (index, param) in
            params().enumerate().filter(|(_, param)| !param.mods.flags.contains(scalade_syntax::ast::Mods::IMPLICIT))
        {
            let field = class.raw_decls().first(param.name, Namespace::Term);
            self.enter_generated(class, Name::new(&format!("copy$default${}", index + 1)), move |_| {
                Ty::nullary(field.info().as_value())
            });
        }
    }

    pub(super) fn enter_factory_methods(self, companion: Sym, class: Sym, def: &'static scalade_syntax::ast::ClassDef) {
        if !class.is(Flags::ABSTRACT) {
            let apply = derived_method(companion, class, names::APPLY, GENERATED);
            apply.remove_flags(Flags::PRIVATE | Flags::PROTECTED | Flags::LOCAL);
            apply.set_within(Sym::NONE);
            self.lazy_info(apply, move || generalise(class, apply, primary_info(class)));
            companion.raw_decls().enter(apply);
        }
        let last = def.params.first().and_then(|list| list.last()).and_then(|param| param.ty);
        let is_sequence = last.is_some_and(|ty| matches!(ty.kind, scalade_syntax::ast::TypeKind::Repeated(_)));
        let name = if is_sequence { names::UNAPPLY_SEQ } else { names::UNAPPLY };
        self.enter_generated(companion, name, move |method| {
            let fields: Vec<Ty> = primary_info(class).param_types().iter().map(|ty| ty.as_value()).collect();
            let option = |ty: Ty| defs().class("scala.Option").of(&[ty]);
            let result = match fields[..] {
                [] => defs().boolean,
                [only] => option(only),
                // No tuple is that long. Patterns read the fields themselves.
                _ if !defs().tuple_class(fields.len()).exists() => defs().boolean,
                _ => option(defs().tuple_class(fields.len()).of(&fields)),
            };
            generalise(class, method, Ty::anonymous_method(method, &[class.own_type()], result))
        });
    }
}

/// The function class that the companion of a simple case class extends, when the source has no companion.
pub(super) fn factory_parent(class: Sym, def: &scalade_syntax::ast::ClassDef) -> Option<Ty> {
    if !class.is(Flags::CASE) || class.is(Flags::ABSTRACT) || !def.type_params.is_empty() || def.params.len() != 1 {
        return None;
    }
    let name = Name::new(&format!("AbstractFunction{}", def.params[0].len()));
    let function = defs().module("scala.runtime").first_decl(name, Namespace::Type).existing()?;
    let info = primary_info(class);
    let args: Vec<Ty> = info.param_types().iter().map(|ty| ty.as_value()).chain([class.own_type()]).collect();
    (!info.is_implicit_method() && args.len() == def.params[0].len() + 1).then(|| function.of(&args))
}
