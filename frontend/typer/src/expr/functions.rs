//! Function literals, case blocks and eta-expansion (SLS 6.23, 8.5, 6.26.5).

use super::{Mode, Open};
use crate::avoid::{self, Mark};
use crate::build;
use crate::context::Cx;
use crate::namer::flags_of;
use scalade_syntax::ast::{self, Expr, ExprKind};
use scalade_syntax::{Constant, Name, Span, keep, keep_all, names};
use scalade_types::tree::{Kind, Tree};
use scalade_types::{Flags, Sym, SymKind, Ty, TyKind, defs};

/// The parameter and result types that `expected` asks of a function.
fn expected_function(expected: Ty) -> Option<(Vec<Ty>, Ty)> {
    let expected = match expected.dealias().kind() {
        TyKind::Existential(bound, inner) => {
            let (params, result) = inner.as_function()?;
            let lower = |ty: &Ty| if ty.mentions_any(bound) { ty.lower_and_upper().0 } else { *ty };
            return Some((
                params.iter().map(lower).collect(),
                result.substitute(bound, &vec![Ty::WILDCARD; bound.len()]),
            ));
        }
        TyKind::Ref(_, class, &[param, result]) if class == defs().class("scala.PartialFunction") => {
            return Some((vec![param], result));
        }
        _ => expected,
    };
    expected.as_function().map(|(params, result)| (params.to_vec(), result))
}

impl Cx {
    fn new_param(self, name: Name, flags: Flags, ty: Ty, span: Span) -> Sym {
        Sym::new(SymKind::Value, self.owner, name, flags | Flags::PARAM, span).with_info(ty)
    }

    /// The type against which a function literal is typed, if it is to become an `expected`.
    fn as_function_type(self, expected: Ty) -> Ty {
        let interface = expected_function(expected).is_none().then(|| self.interface_for(expected)).flatten();
        interface.map_or(expected, |interface| interface.function_type())
    }

    pub(super) fn typed_function(
        self,
        params: &'static [ast::ValDef],
        body: &'static Expr,
        expected: Ty,
        span: Span,
    ) -> Tree {
        if !defs().function_class(params.len()).exists() {
            return self.fail(span, "a function can have at most 22 parameters");
        }
        if let [param] = params
            && expected.type_symbol() == defs().class("scala.PartialFunction")
            && (matches!(body.kind, ExprKind::Match(..)) || self.later && param.ty.is_none())
        {
            return self.typed_cases_function(as_cases(param, body), expected, span);
        }
        let expected = self.as_function_type(expected);
        let unknown = if expected == Ty::ERROR { Ty::ERROR } else { Ty::WILDCARD };
        let (hints, result) = match expected_function(expected) {
            Some((hints, result)) if hints.len() == params.len() => (hints, result),
            Some((hints, _)) if params.iter().any(|param| param.ty.is_none()) => {
                return self.fail(
                    span,
                    format!(
                        "a function of {} is expected here, but this one has {}",
                        crate::errors::plural(hints.len(), "parameter"),
                        params.len()
                    ),
                );
            }
            _ => (vec![unknown; params.len()], unknown),
        };
        let typed_param = |(def, hint): (&'static ast::ValDef, Ty)| {
            let ty = match def.ty {
                Some(ty) => self.typed_type(ty),
                None if !hint.has_wildcard() => hint,
                None => self.type_from_use(def.name, params, body).unwrap_or_else(|| {
                    let name = if def.mods.flags.contains(ast::Mods::SYNTHETIC) { names::WILDCARD } else { def.name };
                    self.fail(def.span, format!("the type of the parameter `{name}` cannot be inferred here")).ty
                }),
            };
            self.new_param(def.name, flags_of(&def.mods), ty, def.span)
        };
        let params: Vec<Sym> = params.iter().zip(hints).map(typed_param).collect();
        let inside = self.with_params(std::slice::from_ref(&params));
        let mark = Mark::now();
        function_tree(params, inside.typed(body, result), mark, span)
    }

    /// In `x => f(x)` or `x => new f(x)`, the parameter has the type that `f` takes.
    fn type_from_use(self, name: Name, params: &[ast::ValDef], body: &'static Expr) -> Option<Ty> {
        let (ExprKind::Apply(_, args) | ExprKind::New(&ast::Parent { args: &[args], .. })) = body.kind else {
            return None;
        };
        let passes =
            |(arg, param): (&Expr, &ast::ValDef)| matches!(arg.kind, ExprKind::Ident(own) if own == param.name);
        // Later versions of Scala allow other arguments beside the parameters: `step(_, 1)`.
        if !self.later && (args.len() != params.len() || !args.iter().zip(params).all(passes)) {
            return None;
        }
        let index = args.iter().position(|arg| matches!(arg.kind, ExprKind::Ident(own) if own == name))?;
        let hidden: Vec<Sym> =
            params.iter().map(|param| self.new_param(param.name, Flags::empty(), Ty::ERROR, param.span)).collect();
        let callee = self.quietly(|cx| match body.kind {
            ExprKind::New(parent) => cx.constructor_of(cx.typed_constructor(parent.ty), Kind::New, body.span),
            ExprKind::Apply(function, _) => cx.with_symbols(&hidden).typed_in(function, Mode::CALLEE, Ty::WILDCARD),
            _ => unreachable!("it has arguments"),
        });
        let formals = super::formals(callee.tree.ty.param_types(), args.len());

        let ty = *callee.tree.ty.param_types().get(index).filter(|ty| ty.is_by_name()).or(formals.get(index))?;
        (formals.len() >= args.len() && (self.later || formals.len() == args.len()) && !ty.mentions_any(callee.params))
            .then_some(ty)
    }

    pub(super) fn typed_cases_function(self, cases: &'static [ast::Case], expected: Ty, span: Span) -> Tree {
        let expected = self.as_function_type(expected);
        let (hints, result) = match expected_function(expected) {
            _ if expected == Ty::ERROR => (vec![Ty::ERROR], Ty::ERROR),
            Some((hints, result)) if !hints.is_empty() && !hints.iter().any(|hint| hint.has_wildcard()) => {
                (hints, result)
            }
            _ => return self.fail(span, "the type of the argument of this case block cannot be inferred here"),
        };
        let params: Vec<Sym> =
            hints.iter().map(|&ty| self.new_param(self.fresh_name("x"), Flags::SYNTHETIC, ty, span)).collect();
        let (mark, partial) = (Mark::now(), defs().class("scala.PartialFunction"));
        if expected.type_symbol() == partial {
            let (cases, result) = self.typed_alternatives(cases, hints[0].skolemize(), result);
            return Tree::new(
                Kind::PartialFunction(params[0], cases),
                partial.of(&[hints[0], mark.pack(result)]),
                span,
            );
        }
        let scrutinee = match self.splice_all(params.iter().map(|&param| build::local(param, span))) {
            [only] => only,
            all => {
                let tuple = build::static_module(defs().tuple_class(all.len()).companion_module(), span);
                build::expr(ExprKind::Apply(self.splice(tuple), all), span)
            }
        };
        function_tree(params, self.typed_match(self.typed(scrutinee, Ty::WILDCARD), cases, result, span), mark, span)
    }

    /// `e _` (SLS 6.7).
    pub(super) fn typed_method_value(self, expr: &'static Expr, expected: Ty, span: Span) -> Open {
        let expected = self.as_function_type(expected);
        let mut method = self.unadapted(expr, Mode::CALLEE, Ty::WILDCARD);
        if !method.tree.ty.exists() {
            method = self.resolve_as_method(&method, expected);
        }
        let mut ty = method.tree.ty;
        if let TyKind::Poly(_, inner) = ty.kind() {
            ty = inner;
        }
        match ty.kind() {
            TyKind::Error => method,
            TyKind::Method(..) if !ty.is_implicit_method() => {
                self.eta_expand(self.adapt(method, Mode::CALLEE, Ty::WILDCARD), expected)
            }
            _ if method.tree.symbol().is_method()
                || ty.is_by_name()
                || !method.tree.symbol().is_local() && method.tree.symbol().is_value() =>
            {
                self.typed_function(&[], self.splice(method), expected, span).into()
            }
            _ => self.fail(span, format!("`_` must follow a method, not a value of type `{ty}`")).into(),
        }
    }

    pub(super) fn eta_expand(self, method: Open, expected: Ty) -> Open {
        let method = self.infer_for_expansion(method, expected);
        let (span, mut stats) = (method.tree.span, Vec::new());
        let callee = method.with(self.hoist_call(&method.tree, &mut stats));
        let formals = callee.tree.ty.param_types();
        let (hints, result) = expected_function(expected)
            .filter(|(hints, _)| hints.len() == formals.len())
            .unwrap_or((Vec::new(), Ty::WILDCARD));
        if !defs().function_class(formals.len()).exists() {
            return self.fail(span, "a function can have at most 22 parameters").into();
        }
        let param = |(index, &formal): (usize, &Ty)| {
            let own = if formal.is_repeated() { formal.as_value() } else { formal };
            // An argument may need widening or a view to reach the parameter.
            let ty = match hints.get(index) {
                Some(&hint) if hint.has_wildcard() || hint.conforms(own) && !own.mentions_any(callee.params) => own,
                Some(&hint) => hint,
                None => formal,
            };
            self.new_param(self.fresh_name("x"), Flags::SYNTHETIC, ty, span)
        };
        let params: Vec<Sym> = formals.iter().enumerate().map(param).collect();
        let argument = |(&param, formal): (&Sym, &Ty)| match self.splice(build::local(param, span)) {
            value if formal.is_repeated() && param.info().conforms(formal.as_value()) => {
                *build::expr(ExprKind::Spread(value), span)
            }
            value => *value,
        };
        let args = keep_all(params.iter().zip(formals).map(argument));
        let mark = Mark::now();
        let call = self.apply(callee, args, result, span);
        let is_curried = matches!(call.tree.ty.kind(), TyKind::Method(..)) && !call.tree.ty.is_implicit_method();
        let body = self.finish(if is_curried { self.eta_expand(call, result) } else { call }, result);
        build::block(stats, function_tree(params, body, mark, span)).into()
    }

    /// The source of a generator, filtered unless its pattern always matches (SLS 6.19).
    pub(super) fn typed_refutable(self, source: &'static Expr, pattern: &'static ast::Pattern, span: Span) -> Open {
        let source = self.typed_in(source, Mode::QUALIFIER, Ty::WILDCARD);
        let cases = as_test(
            &[ast::Case { pattern: *pattern, guard: None, body: build::expr(ExprKind::Error, span), span }],
            span,
        );
        let filter = build::apply(
            build::select(self.splice(source.clone()), names::WITH_FILTER, span),
            [*build::expr(ExprKind::Cases(cases), span)],
            span,
        );
        let filtered = self.typed_in(filter, Mode::RECEIVER, Ty::WILDCARD);
        if let Kind::Apply(_, args) = &filtered.tree.kind
            && let [test] = &args[..]
            && let Kind::Function(_, body) = &test.kind
            && let Kind::Match(element, cases) = &body.kind
            && crate::pattern::is_irrefutable(&cases[0].pattern, element.ty)
        {
            return source;
        }
        filtered
    }
}

/// Cases that tell whether any of `cases` applies.
fn as_test(cases: &[ast::Case], span: Span) -> &'static [ast::Case] {
    let answer = |value: bool| build::expr(ExprKind::Literal(Constant::Boolean(value)), span);
    let pattern = ast::Pattern { kind: ast::PatternKind::Wildcard, span };
    let otherwise = ast::Case { pattern, guard: None, body: answer(false), span };
    keep_all(cases.iter().map(|case| ast::Case { body: answer(true), ..*case }).chain([otherwise]))
}

/// `param => body` as a partial function, which is defined where a match that is its whole body applies.
fn as_cases(param: &ast::ValDef, body: &'static Expr) -> &'static [ast::Case] {
    let span = param.span;
    let named = |inner: ast::Pattern| ast::Pattern { kind: ast::PatternKind::Bind(param.name, keep(inner)), span };
    let guard = match body.kind {
        ExprKind::Match(Expr { kind: ExprKind::Ident(name), .. }, cases) if *name == param.name => {
            return keep_all(cases.iter().map(|case| ast::Case { pattern: named(case.pattern), ..*case }));
        }
        ExprKind::Match(scrutinee, cases) => Some(build::expr(ExprKind::Match(scrutinee, as_test(cases, span)), span)),
        _ => None,
    };
    keep_all([ast::Case { pattern: named(ast::Pattern { kind: ast::PatternKind::Wildcard, span }), guard, body, span }])
}

fn function_tree(params: Vec<Sym>, body: Tree, mark: Mark, span: Span) -> Tree {
    let result = mark.pack(avoid::hide(body.ty.without_constant(), &|sym| params.contains(&sym)));
    let types: Vec<Ty> = params.iter().map(|param| param.info()).collect();
    Tree::new(Kind::Function(params, body), defs().function(&types, result), span)
}
