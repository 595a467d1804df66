//! Function literals as instances of a type with a single abstract method.
//!
//! ```text
//! (x => body): Rule   =>   { val f = (x: A) => body; new Rule { def apply(x$1: A): R = f(x$1) } }
//! ```

use crate::build;
use crate::context::Cx;
use crate::expr::formals;
use crate::infer::Rival;
use scalade_syntax::ast::{self, ExprKind, Mods};
use scalade_syntax::{Name, Span, keep, keep_all, names};
use scalade_types::tree::{Kind, Tree};
use scalade_types::{Flags, Sym, Ty, TyKind, Tys, defs};

pub struct Interface {
    /// The type to implement, with its bound in the place of each wildcard.
    ty: Ty,
    method: Sym,
    pub params: Tys,
    pub result: Ty,
}

fn single_abstract_method(class: Sym) -> Option<Sym> {
    let own = class.own_type();
    let is_of_object = |sym: Sym| sym.matching_decl(defs().object_class, own).exists();
    let declared = class.linearization().iter().flat_map(|base| base.decls().all());
    let mut deferred = declared.filter(|&sym| {
        sym.is_term()
            && sym.is(Flags::DEFERRED)
            && own.member(sym.name(), sym.namespace()).contains(&sym)
            && !is_of_object(sym)
    });
    deferred.next().filter(|first| first.is_method() && deferred.next().is_none())
}

impl Interface {
    pub fn of(ty: Ty) -> Option<Interface> {
        let ty = match ty.dealias().kind() {
            TyKind::Existential(bound, inner) => {
                let ground = |sym: &Sym| match sym.info().declared_bounds() {
                    (lower, upper) if lower.is_nothing() => upper,
                    (lower, _) => lower,
                };
                inner.substitute(bound, &bound.iter().map(ground).collect::<Vec<_>>())
            }
            _ => ty.dealias(),
        };
        let TyKind::Ref(_, class, _) = ty.kind() else { return None };
        let can_be_made =
            || class.is_trait() || class.constructors().iter().any(|own| own.info().param_types().is_empty());
        let is_open =
            class.is_class() && class.is(Flags::ABSTRACT | Flags::TRAIT) && !class.is(Flags::SEALED | Flags::FINAL);
        if !is_open || ty.as_function().is_some() || !can_be_made() {
            return None;
        }
        let method = single_abstract_method(class)?;
        let TyKind::Method(_, params, result) = ty.member_info(method).kind() else { return None };
        let is_simple = !build::is_partial_call(result) && defs().function_class(params.len()).exists();
        is_simple.then_some(Interface { ty, method, params, result })
    }

    pub fn function_type(&self) -> Ty {
        defs().function(self.params, self.result)
    }
}

fn is_literal(tree: &Tree) -> bool {
    match &tree.kind {
        Kind::Block(_, inner) => is_literal(inner),
        kind => matches!(kind, Kind::Function(..)),
    }
}

impl Cx {
    /// What a function literal has to implement to be of the type `expected`, unless a view of Scala 2.8 gets it there.
    pub fn interface_for(self, expected: Ty) -> Option<Interface> {
        let interface = Interface::of(expected).filter(|_| self.later)?;
        let any_result = defs().function(interface.params, defs().nothing);
        self.strict().view_result(any_result, expected).is_none().then_some(interface)
    }

    /// Gives the parameters of function literals the types that they have in every alternative of an overloaded method.
    pub fn with_shared_parameters(self, args: &'static [ast::Expr], rivals: &[Rival]) -> &'static [ast::Expr] {
        let takes = |rival: &Rival, index: usize| {
            let formal = *formals(rival.ty.param_types(), args.len()).get(index)?;
            let function = formal.base_type(defs().function_class(1)).as_function().or(formal.as_function());
            let params = function.map(|(params, _)| params).or_else(|| Some(Interface::of(formal)?.params))?;
            (!params.iter().any(|param| param.mentions_any(rival.ty.type_params()))).then_some(params)
        };
        let completed = |(index, arg): (usize, &'static ast::Expr)| {
            let is_open = match arg.kind {
                ExprKind::Function(params, _) => params.iter().any(|param| param.ty.is_none()),
                kind => matches!(kind, ExprKind::Cases(_)),
            };
            let mut all = rivals.iter().filter(|_| is_open && self.later).filter_map(|rival| takes(rival, index));
            match all.next() {
                Some(shared) if all.all(|other| other == shared) => {
                    let partial = defs().class("scala.PartialFunction");
                    let is_partial = |rival: &Rival| {
                        formals(rival.ty.param_types(), args.len())
                            .get(index)
                            .is_some_and(|ty| ty.type_symbol() == partial)
                    };
                    let expected = match (arg.kind, shared) {
                        (ExprKind::Cases(_), &[from]) if rivals.iter().any(is_partial) => {
                            partial.of(&[from, Ty::WILDCARD])
                        }
                        _ => defs().function(shared, Ty::WILDCARD),
                    };
                    *self.splice(self.typed(arg, expected))
                }
                _ => *arg,
            }
        };
        keep_all(args.iter().enumerate().map(completed))
    }

    /// Converts a function literal.
    pub fn implement(self, function: &Tree, expected: Ty) -> Option<Tree> {
        let interface = Interface::of(expected).filter(|_| self.later && is_literal(function))?;
        let (takes, gives) = function.ty.as_function()?;
        let wanted = interface.function_type();
        let discards = interface.result == defs().unit && defs().function(takes, defs().unit).conforms(wanted);
        if !discards && !defs().function(takes, gives).conforms(wanted) && !gives.weakly_conforms(interface.result) {
            return None;
        }
        // What is still unknown of the expected type is for the caller to infer from the function's own type.
        if expected.has_wildcard() {
            return Some(function.clone());
        }
        let (span, mut stats) = (function.span, Vec::new());
        let instance = instance(&interface, self.splice(self.hoist(function, &mut stats)), span);
        Some(build::block(stats, self.typed(instance, interface.ty).with_type(interface.ty)))
    }
}

fn instance(interface: &Interface, function: &'static ast::Expr, span: Span) -> &'static ast::Expr {
    let written = |ty: Ty| keep(build::type_splice(ty, span));
    let param = |(index, &ty): (usize, &Ty)| {
        let name = Name::new(&format!("x${}", index + 1));
        ast::ValDef { mods: Default::default(), name, ty: Some(written(ty)), rhs: None, span }
    };
    let params = keep_all(interface.params.iter().enumerate().map(param));
    let args = params.iter().map(|param| *build::expr(ExprKind::Ident(param.name), span));
    let method = ast::DefDef {
        mods: Default::default(),
        name: interface.method.name(),
        type_params: &[],
        params: keep_all([params]),
        result: Some(written(interface.result)),
        rhs: Some(build::apply(function, args, span)),
        span,
    };
    let mods = ast::Modifiers { flags: Mods::FINAL, ..Default::default() };
    let class = ast::ClassDef {
        parents: keep_all([ast::Parent { ty: written(interface.ty), args: &[], span }]),
        body: keep_all([ast::Stat::Def(keep(method))]),
        ..ast::ClassDef::empty(mods, ast::ClassKind::Class, names::ANON_CLASS, span)
    };
    let own = keep(ast::Type { kind: ast::TypeKind::Ident(names::ANON_CLASS), span });
    let made = build::expr(ExprKind::New(keep(ast::Parent { ty: own, args: &[], span })), span);
    build::expr(ExprKind::Block(keep_all([ast::Stat::Class(keep(class))]), made), span)
}
