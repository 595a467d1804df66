//! The types of values and methods, as declared or inferred (SLS 4.1, 4.6).

use crate::avoid::Mark;
use crate::context::Cx;
use scalade_syntax::ast::{self, TypeKind};
use scalade_syntax::keep;
use scalade_types::tree::Kind;
use scalade_types::{Flags, Sym, SymKind, Ty, TyKind, clone_symbols};

/// What the body of a method sees.
pub struct MethodScope {
    pub cx: Cx,
    pub type_params: Vec<Sym>,
    pub params: Vec<Vec<Sym>>,
    /// The declared result type.
    pub result: Option<Ty>,
}

impl MethodScope {
    /// The method's type from outside.
    pub fn signature(&self, result: Ty) -> Ty {
        let ty = if self.params.is_empty() { Ty::nullary(result) } else { method_type(&self.params, result) };
        let copies = clone_symbols(&self.type_params, |info| info);
        Ty::poly(&copies, ty.rename(&self.type_params, &copies))
    }
}

pub fn method_type(params: &[Vec<Sym>], result: Ty) -> Ty {
    let infos = |list: &[Sym]| list.iter().map(|param| param.info()).collect::<Vec<_>>();
    params.iter().rev().fold(result, |result, list| Ty::method(list, &infos(list), result))
}

/// A constructor always has a parameter list that is not implicit.
pub fn with_explicit_list(mut params: Vec<Vec<Sym>>) -> Vec<Vec<Sym>> {
    if params.first().is_none_or(|list| list.first().is_some_and(|param| param.is(Flags::IMPLICIT))) {
        params.insert(0, Vec::new());
    }
    params
}

impl Cx {
    pub(super) fn complete_value_later(self, sym: Sym, def: &'static ast::ValDef) {
        if def.ty.is_none() {
            self.typer.untyped.borrow_mut().insert(sym);
        }
        self.lazy_info(sym, move || match (def.ty, def.rhs) {
            (Some(ty), _) => self.typed_type(ty),
            (None, Some(rhs)) => self.for_initialiser(sym).infer_value(sym, rhs),
            (None, None) => Ty::ERROR,
        });
    }

    pub fn for_initialiser(self, value: Sym) -> Cx {
        Cx { owner: value, method: if value.is_local() { self.method } else { Sym::NONE }, ..self }
    }

    /// Later versions of Scala type a value against the member that it overrides, which helps where Scala 2.8 fails.
    fn infer_value(self, sym: Sym, rhs: &'static ast::Expr) -> Ty {
        let is_declared = |other: &Sym| !other.is_completing() && !self.typer.untyped.borrow().contains(other);
        let Some(other) = self.later.then(|| sym.overridden().next()).flatten().filter(is_declared) else {
            return self.infer_from(sym, rhs, Ty::WILDCARD);
        };
        let inherited = || Ty::this(sym.owner()).member_info(other).final_result().without_constant();
        let alone = |cx: Cx| {
            let ty = cx.infer_from(sym, rhs, Ty::WILDCARD);
            if (cx.takes_later_type() || ty.numeric().is_some()) && !ty.conforms(inherited()) {
                cx.error(rhs.span, "");
            }
            ty
        };
        self.attempt(alone).unwrap_or_else(|_| self.infer_from(sym, rhs, inherited()))
    }

    fn infer_from(self, sym: Sym, rhs: &'static ast::Expr, expected: Ty) -> Ty {
        let mark = Mark::now();
        let tree = self.typed(rhs, expected);
        let ty = tree.ty;
        let stays_constant = sym.is(Flags::FINAL) && sym.is_value() && !sym.is(Flags::MUTABLE | Flags::LAZY);
        if stays_constant && let Kind::ClassOf(class) = tree.kind {
            self.typer.class_constants.borrow_mut().insert(sym, class);
        }
        self.typer.inferred.borrow_mut().insert(sym, tree);
        self.check_inferred_later(sym, ty);
        let is_private = |part: Ty| matches!(part.kind(), TyKind::Single(_, sym) if sym.is(Flags::PRIVATE));
        let keeps = match ty.kind() {
            _ if !ty.widen().conforms(expected) => true,
            TyKind::Constant(_) => stays_constant,
            // A value stays the same as the path that a method such as `clone(): this.type` gave.
            _ => sym.is_value() && !sym.is(Flags::MUTABLE) && !ty.any_part(&mut { is_private }),
        };
        mark.pack(if keeps { ty } else { ty.widen() })
    }

    /// The parameters of `self.owner`, typed here.
    pub fn typed_params(self, lists: &'static [&'static [ast::ValDef]]) -> Vec<Vec<Sym>> {
        let param = |cx: Cx, def: &'static ast::ValDef, is_last: bool| {
            let mut flags = super::flags_of(&def.mods) & (Flags::IMPLICIT | Flags::SYNTHETIC) | Flags::PARAM;
            flags.set(Flags::HAS_DEFAULT, def.rhs.is_some());
            let mut ty = def.ty.map_or(Ty::ERROR, |ty| cx.typed_type(ty));
            if let TyKind::Repeated(element) = ty.kind() {
                ty = Ty::repeated(self.java_object_as_any(element));
                if !is_last {
                    self.error(def.span, "a repeated parameter must come last");
                }
            }
            Sym::new(SymKind::Value, self.owner, def.name, flags, def.span).with_info(self.java_object_as_any(ty))
        };
        let mut earlier = self;
        let list = |&list: &&'static [ast::ValDef]| {
            let is_repeated = |def: &ast::ValDef| def.ty.is_some_and(|ty| matches!(ty.kind, TypeKind::Repeated(_)));
            if list.last().is_some_and(is_repeated)
                && let Some(def) = list.iter().find(|def| def.rhs.is_some())
            {
                self.error(def.span, "a list with a repeated parameter cannot have default arguments");
            }
            let typed = list.iter().enumerate().map(|(index, def)| param(earlier, def, index + 1 == list.len()));
            let typed: Vec<Sym> = typed.collect();
            if self.later && !self.owner.is_constructor() {
                earlier = earlier.with_symbols(&typed);
            }
            typed
        };
        lists.iter().map(list).collect()
    }

    pub fn with_params(self, params: &[Vec<Sym>]) -> Cx {
        let (inside, scope) = self.nested();
        params.iter().flatten().for_each(|&param| inside.declare(param, scope));
        inside
    }

    /// `default_for` is the type of the parameter whose default the method gives, if it does.
    pub(super) fn complete_method_later(
        self,
        sym: Sym,
        def: &'static ast::DefDef,
        default_for: Option<&'static ast::Type>,
    ) {
        if def.result.is_none() && !sym.is_constructor() {
            self.typer.untyped.borrow_mut().insert(sym);
        }
        self.complete_with(sym, move || {
            // The signature of a default's getter repeats its method's, whose errors are reported there.
            let here = if default_for.is_some() { self.quietly(|cx| cx) } else { self };
            let (generic, type_params) = here.enter_type_params(sym, def.type_params);
            let mut params = generic.typed_params(def.params);
            if params.is_empty() && overrides_empty_list(sym) {
                params.push(Vec::new());
            }
            let mut result = def.result.map(|ty| generic.with_symbols(&params.concat()).typed_type(ty));
            let mut expected = Ty::WILDCARD;
            if sym.is_constructor() {
                params = with_explicit_list(params);
                result = Some(sym.owner().own_type());
            } else if let Some(ty) = default_for.map(|ty| generic.typed_type(ty).as_value()) {
                expected = ty.substitute(&type_params, &vec![Ty::WILDCARD; type_params.len()]);
                result = Some(ty).filter(|_| expected == ty);
            } else if let Some(param) =
                result.and_then(|result| params.iter().flatten().find(|&&param| result.mentions(param)))
                && !self.allows_later(param.span(), &format!("a result type that depends on {param}"))
            {
                result = Some(Ty::ERROR);
            }
            let cx = Cx { method: sym, sink: self.sink, ..generic.with_params(&params) };
            let scope = keep(MethodScope { cx, type_params, params, result });
            self.typer.methods.borrow_mut().insert(sym, scope);
            match (result, def.rhs) {
                (Some(result), _) => sym.set_info(scope.signature(result)),
                (None, None) => sym.set_info(Ty::ERROR),
                (None, Some(rhs)) => {
                    sym.set_outline(scope.signature(Ty::WILDCARD));
                    self.lazy_info(sym, move || infer_result(sym, scope, rhs, expected));
                }
            }
        });
    }
}

/// A method without a parameter list that overrides one with `()` may be called with `()` too (SLS 5.1.4).
fn overrides_empty_list(sym: Sym) -> bool {
    let has_empty_list = |other: Sym| {
        let outline = if other.is_method() && !other.is_completing() { other.outline() } else { Ty::NONE };
        let inner = if let TyKind::Poly(_, inner) = outline.kind() { inner } else { outline };
        !other.is(Flags::PRIVATE) && matches!(inner.kind(), TyKind::Method([], ..))
    };
    let ancestors = if sym.is_local() { &[] } else { &sym.owner().linearization()[1..] };
    ancestors.iter().any(|class| class.decl(sym.name(), sym.namespace()).into_iter().any(has_empty_list))
}

fn infer_result(sym: Sym, scope: &MethodScope, rhs: &'static ast::Expr, mut expected: Ty) -> Ty {
    if let Some(inherited) = inherited_result(sym, scope) {
        // SLS 4.6.4: recursive calls have the type of the overridden method.
        expected = inherited;
        sym.set_outline(scope.signature(inherited));
    }
    let result = scope.cx.infer_from(sym, rhs, expected);
    let params = scope.params.concat();
    scope.signature(crate::avoid::hide(result, &|other| params.contains(&other)))
}

fn inherited_result(sym: Sym, scope: &MethodScope) -> Option<Ty> {
    let overridden = sym.overridden().next().filter(|other| !other.is_completing() && !sym.is(Flags::SYNTHETIC))?;
    let info = Ty::this(sym.owner()).member_info(overridden);
    let result = match info.kind() {
        TyKind::Poly(params, inner) => inner.rename(params, &scope.type_params).final_result(),
        _ => info.final_result(),
    };
    Some(result.without_constant()).filter(|result| !result.is_erroneous())
}
