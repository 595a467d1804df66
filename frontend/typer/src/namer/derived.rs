//! The methods that come with other definitions: setters, bean accessors and the getters of default arguments.

use super::Entered;
use crate::annotations::is_written;
use crate::build;
use crate::context::Cx;
use scalade_syntax::ast::{self, ExprKind, Mods};
use scalade_syntax::{Name, keep, keep_all};
use scalade_types::{Flags, Scope, Sym, SymKind, Ty, defs};

const ACCESS: Flags = Flags::PRIVATE.union(Flags::PROTECTED).union(Flags::LOCAL);

/// A method beside `origin`, with its access.
pub fn derived_method(owner: Sym, origin: Sym, name: Name, flags: Flags) -> Sym {
    let method = Sym::new(SymKind::Method, owner, name, origin.flags() & ACCESS | flags, origin.span());
    method.set_within(origin.within());
    method
}

impl Cx {
    pub(super) fn enter_accessors(
        self,
        value: Sym,
        mods: &ast::Modifiers,
        scope: &'static Scope,
        entered: &mut Vec<Entered>,
    ) {
        if !self.owner.is_class() || self.java {
            return;
        }
        let shared = value.flags() & (Flags::DEFERRED | Flags::OVERRIDE | Flags::FINAL);
        if value.is(Flags::MUTABLE) && !value.flags().contains(Flags::PRIVATE | Flags::LOCAL) {
            let setter = derived_method(self.owner, value, value.name().setter(), shared | Flags::SETTER);
            self.lazy_info(setter, move || Ty::anonymous_method(setter, &[value.info()], defs().unit));
            scope.enter(setter);
        }
        let prefix = match () {
            _ if is_written(mods, "BeanProperty") => "get",
            _ if is_written(mods, "BooleanBeanProperty") => "is",
            _ => return,
        };
        let mut letters = value.name().as_str().chars();
        let Some(first) = letters.next().filter(|first| first.is_alphabetic() && !value.is(Flags::PRIVATE)) else {
            return self
                .error(value.span(), "a bean property must not be private, and its name must start with a letter");
        };
        let (property, span) = (format!("{}{}", first.to_uppercase(), letters.as_str()), value.span());
        let field = build::select(build::expr(ExprKind::This(None), span), value.name(), span);
        let mut accessor = |name: String, params: &'static [Name], body: &'static ast::Expr| {
            let method = derived_method(self.owner, value, Name::new(&name), shared | Flags::SYNTHETIC);
            let rhs = (!value.is(Flags::DEFERRED)).then_some(body);
            let def = keep(ast::DefDef {
                mods: Default::default(),
                name: method.name(),
                type_params: &[],
                params: &[],
                result: None,
                rhs,
                span,
            });
            self.lazy_info(method, move || {
                let param =
                    |&name: &Name| Sym::new(SymKind::Value, method, name, Flags::PARAM, span).with_info(value.info());
                let params = vec![params.iter().map(param).collect::<Vec<_>>()];
                let result = if params[0].is_empty() { value.info() } else { defs().unit };
                let cx = self.owned_by(method).with_params(&params);
                let scope = keep(super::MethodScope { cx, type_params: Vec::new(), params, result: Some(result) });
                self.typer.methods.borrow_mut().insert(method, scope);
                scope.signature(result)
            });
            scope.enter(method);
            entered.push(Entered::Def(self, method, def));
        };
        accessor(format!("{prefix}{property}"), &[], field);
        if value.is(Flags::MUTABLE) {
            let new = build::expr(ExprKind::Ident(scalade_syntax::names::VALUE), span);
            accessor(
                format!("set{property}"),
                &[scalade_syntax::names::VALUE],
                build::expr(ExprKind::Assign(field, new), span),
            );
        }
    }

    /// `def stem$default$N[type_params](earlier lists) = default` for each default (SLS 4.6).
    pub(super) fn enter_default_getters(
        self,
        method: Sym,
        stem: &str,
        type_params: &'static [ast::TypeDef],
        lists: &'static [&'static [ast::ValDef]],
        scope: &'static Scope,
        entered: &mut Vec<Entered>,
    ) {
        let all = lists.iter().enumerate().flat_map(|(list, params)| params.iter().map(move |param| (list, param)));
        for (index, (list, param)) in all.enumerate().filter(|(_, (_, param))| param.rhs.is_some()) {
            let name = Name::new(&format!("{stem}$default${}", index + 1));
            if !scope.lookup(name, scalade_types::Namespace::Term).is_empty() {
                continue;
            }
            let invariant = |def: &ast::TypeDef| {
                let flags = def.mods.flags - Mods::COVARIANT - Mods::CONTRAVARIANT;
                ast::TypeDef { mods: ast::Modifiers { flags, ..def.mods }, ..*def }
            };
            let plain = |def: &ast::ValDef| ast::ValDef { mods: Default::default(), rhs: None, ..*def };
            let def = keep(ast::DefDef {
                mods: Default::default(),
                name,
                type_params: keep_all(type_params.iter().map(invariant)),
                params: keep_all(lists[..list].iter().map(|list| keep_all(list.iter().map(plain)))),
                result: None,
                rhs: param.rhs,
                span: param.span,
            });
            let getter = derived_method(self.owner, method, name, Flags::SYNTHETIC);
            if method.is_constructor() {
                getter.remove_flags(ACCESS);
                getter.set_within(Sym::NONE);
            }
            self.complete_method_later(getter, def, param.ty);
            scope.enter(getter);
            entered.push(Entered::Def(self, getter, def));
        }
    }
}
