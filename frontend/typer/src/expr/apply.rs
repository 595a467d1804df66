//! Applications to arguments and to type arguments (SLS 6.6, 6.8).

use super::adapt::called;
use super::{Mode, Open, fold};
use crate::build;
use crate::context::Cx;
use crate::errors::plural;
use crate::implicits::Wanted;
use crate::infer::Argument;
use crate::report::Failed;
use scalade_syntax::ast::{self, Expr, ExprKind};
use scalade_syntax::{Constant, Diagnostic, Name, Span, keep_all, names};
use scalade_types::tree::{Kind, Tree};
use scalade_types::{Flags, Sym, SymKind, Ty, TyKind, Tys, defs};

/// What each of `count` arguments is typed against.
pub fn formals(params: &[Ty], count: usize) -> Vec<Ty> {
    let value = |ty: &Ty| if ty.is_by_name() { ty.as_value() } else { *ty };
    match params.last().map(|last| last.kind()) {
        Some(TyKind::Repeated(element)) => {
            let fixed = &params[..params.len() - 1];
            fixed.iter().map(value).chain(std::iter::repeat_n(element, count.saturating_sub(fixed.len()))).collect()
        }
        _ => params.iter().map(value).collect(),
    }
}

/// The result type of a method that depends on its parameters, for these arguments.
pub fn for_arguments(result: Ty, params: &[Sym], args: &[Tree]) -> Ty {
    if !result.mentions_any(params) {
        return result;
    }
    let unknown = |arg: &Tree| {
        let own = Sym::new(SymKind::AbstractType, params[0].owner(), "_.type".into(), Flags::SKOLEM, arg.span);
        own.with_info(arg.ty.widen().singleton_bounds()).own_type()
    };
    let known = |arg: &Tree| {
        let is_path = matches!(arg.ty.kind(), TyKind::Single(..) | TyKind::This(_));
        super::path_type(arg).or(is_path.then_some(arg.ty))
    };
    let paths: Vec<Ty> = args.iter().map(|arg| known(arg).unwrap_or_else(|| unknown(arg))).collect();
    result.substitute(params, &paths)
}

/// Whether an error at `span` is about the value of `expr` as a whole.
fn is_about(expr: &Expr, span: Span) -> bool {
    expr.span == span
        || match expr.kind {
            ExprKind::Block(_, inner)
            | ExprKind::Function(_, inner)
            | ExprKind::Assign(_, inner)
            | ExprKind::Spread(inner) => is_about(inner, span),
            ExprKind::Apply(function, _) => is_about(function, span),
            ExprKind::If(_, then, otherwise) => {
                is_about(then, span) || otherwise.is_some_and(|branch| is_about(branch, span))
            }
            ExprKind::Match(_, cases) | ExprKind::Cases(cases) => cases.iter().any(|case| is_about(case.body, span)),
            _ => false,
        }
}

impl<T> Failed<T> {
    /// Whether the call failed because its arguments do not fit, and not for an error inside one of them.
    pub fn is_about_arguments(&self, args: &[Expr], call: &[Span]) -> bool {
        self.sink
            .first_error()
            .is_none_or(|error| call.contains(&error.span) || args.iter().any(|arg| is_about(arg, error.span)))
    }
}

impl Cx {
    pub(super) fn typed_application(
        self,
        function: &'static Expr,
        args: &'static [Expr],
        expected: Ty,
        span: Span,
    ) -> Open {
        let ExprKind::Select(qualifier, name) = function.kind else {
            let callee = self.typed_in(function, Mode::CALLEE, Ty::WILDCARD);
            return self.apply_through_views(callee, args, expected, span);
        };
        let receiver = self.typed_in(qualifier, Mode::RECEIVER, Ty::WILDCARD);
        let is_converted = !receiver.tree.ty.term_member(name).exists();
        // `x += y` on a variable is an assignment before it is a call of a later method.
        let may_assign = receiver.tree.symbol().is(Flags::MUTABLE) && name.as_str().ends_with('=');
        let select =
            |cx: Cx| if may_assign { cx.strict() } else { cx }.try_select(receiver.clone(), name, function.span);
        let selected = match self.attempt(select) {
            Ok(selected) => selected,
            // The arguments may decide among several views that have the member.
            Err(failed) => {
                match self.attempt(|cx| cx.apply_converted(receiver, name, args, expected, [function.span, span])) {
                    Ok(Some(applied)) => return applied,
                    _ => failed.accept(self),
                }
            }
        };
        let callee = match selected {
            Ok(selected) => self.adapt(selected, Mode::CALLEE, Ty::WILDCARD),
            Err(receiver) => {
                if let Some(update) = self.expand_assignment_operator(&receiver, name, args, span) {
                    return update.into();
                }
                if let Some(call) = self.dynamic_call(&receiver, name, args, span) {
                    return self.unadapted(call, Mode::VALUE, expected);
                }
                self.not_a_member(receiver.ty, name, scalade_types::Namespace::Term, function.span);
                return build::error_tree(span).into();
            }
        };
        // SLS 7.3: the result of a view is not converted again.
        if is_converted {
            self.apply(callee, args, expected, span)
        } else {
            self.apply_through_views(callee, args, expected, span)
        }
    }

    /// SLS 7.3: if a member does not take these arguments, a conversion of its receiver may have one that does.
    fn apply_through_views(self, callee: Open, args: &'static [Expr], expected: Ty, span: Span) -> Open {
        let Some((receiver, name)) = receiver_of(&callee.tree).filter(|_| self.views) else {
            return self.apply(callee, args, expected, span);
        };
        self.attempt(|cx| cx.apply(callee.clone(), args, expected, span)).unwrap_or_else(|failed| {
            let is_misfit = failed.is_about_arguments(args, &[span, callee.tree.span]);
            let retry =
                |cx: Cx| cx.apply_converted(callee.with(receiver), name, args, expected, [callee.tree.span, span]);
            is_misfit.then(|| self.attempt(retry).ok()).flatten().flatten().unwrap_or_else(|| failed.accept(self))
        })
    }

    /// Calls `name` on the view of `receiver` that takes these arguments. The spans are the selection's and the call's.
    fn apply_converted(
        self,
        receiver: Open,
        name: Name,
        args: &'static [Expr],
        expected: Ty,
        spans: [Span; 2],
    ) -> Option<Open> {
        let receiver = self.finish(receiver, Ty::WILDCARD);
        let (typed, described) = self.typed_without_expectation(args);
        let converted = self.view(&receiver, Wanted::Member(name, Some(&described)))?;
        let selected = self.without_views().select(converted, name, spans[0]);
        Some(self.apply(self.adapt(selected, Mode::CALLEE, Ty::WILDCARD), typed, expected, spans[1]))
    }

    /// Types arguments for choosing among methods. Gives syntax that stands for the results, and their descriptions.
    pub fn typed_without_expectation(self, args: &'static [Expr]) -> (&'static [Expr], Vec<Argument>) {
        let typed = |arg: &'static Expr| {
            let (name, value) = match arg.kind {
                ExprKind::Assign(target @ Expr { kind: ExprKind::Ident(name), .. }, value)
                    if !self.is_variable(*name, arg.span) =>
                {
                    (Some((*name, target)), value)
                }
                _ => (None, arg),
            };
            let open = self.typed_argument(value, Ty::WILDCARD, Mode::OPEN);
            let described = Argument::of(&open, name.map(|(name, _)| name));
            let spliced = self.splice(open);
            (
                name.map_or(*spliced, |(_, target)| Expr { kind: ExprKind::Assign(target, spliced), span: arg.span }),
                described,
            )
        };
        let (exprs, described): (Vec<Expr>, Vec<Argument>) = args.iter().map(typed).unzip();
        (keep_all(exprs), described)
    }

    /// A `Spread` has the type of its elements.
    pub fn typed_argument(self, arg: &'static Expr, expected: Ty, mode: Mode) -> Open {
        let ExprKind::Spread(sequence) = arg.kind else { return self.typed_in(arg, mode, expected) };
        let own = self.typed_in(sequence, Mode::OPEN, Ty::WILDCARD);
        let (sequence, element) = match own.tree.ty.upper().as_array() {
            Some(element) if element.conforms(expected) || !own.params.is_empty() => {
                let array = self.finish(
                    own.clone(),
                    if own.params.is_empty() { Ty::WILDCARD } else { defs().array_class().of(&[expected]) },
                );
                let element = array.ty.upper().as_array();
                (array, element)
            }
            _ => {
                let sequence = self.finish(own, defs().seq_class().of(&[expected]));
                let element = sequence.ty.base_type(defs().seq_class()).skolemize().type_args().first().copied();
                (sequence, element)
            }
        };
        let fallback = if sequence.ty.is_erroneous() { Ty::ERROR } else { defs().nothing };
        Tree::new(Kind::Spread(sequence), element.unwrap_or(fallback), arg.span).into()
    }

    /// Applies what has been typed as a callee.
    pub fn apply(self, callee: Open, args: &'static [Expr], expected: Ty, span: Span) -> Open {
        match callee.tree.ty.kind() {
            TyKind::None => self.apply_overloaded(callee, args, expected, span),
            _ if let Some(applied) = self.apply_after_builder(&callee, args, expected, span) => applied,
            TyKind::Method(params, types, _) => {
                let is_positional = !args.iter().any(|arg| super::named::name_of(arg, params).is_some());
                if is_positional && formals(types, args.len()).len() == args.len() {
                    return self.apply_in_order(callee, args, expected, span);
                }
                self.apply_with_names(&callee, args, expected, span).unwrap_or_else(|problem| {
                    self.apply_to_tuple(&callee, args, expected, span).filter(|_| is_positional).unwrap_or_else(|| {
                        let sym = called(&callee.tree);
                        let error = Diagnostic::error(
                            problem.span(args, span),
                            problem.describe(sym, params.len(), args.len()),
                        );
                        if !callee.tree.ty.is_erroneous() {
                            self.report(error.with_related(sym.span(), format!("it takes `{}`", callee.tree.ty)));
                        }
                        build::error_tree(span).into()
                    })
                })
            }
            _ => build::error_tree(span).into(),
        }
    }

    /// `f(a, b)` as `f((a, b))`, and `f()` as `f(())`.
    fn apply_to_tuple(self, callee: &Open, args: &'static [Expr], expected: Ty, span: Span) -> Option<Open> {
        if callee.tree.ty.param_types().len() != 1 {
            return None;
        }
        let tuple = match args.len() {
            0 => build::expr(ExprKind::Literal(Constant::Unit), span),
            count => {
                let factory = defs().tuple_class(count).companion_module().existing()?;
                build::expr(ExprKind::Apply(self.splice(build::static_module(factory, span)), args), span)
            }
        };
        self.attempt(|cx| cx.apply_in_order(callee.clone(), std::slice::from_ref(tuple), expected, span)).ok()
    }

    /// Applies a method to arguments that are in the order and number of its parameters.
    pub(super) fn apply_in_order(self, mut callee: Open, args: &'static [Expr], expected: Ty, span: Span) -> Open {
        let wanted = formals(callee.tree.ty.param_types(), args.len());
        let mut typed: Vec<Tree> = if callee.params.is_empty() {
            args.iter().zip(wanted).map(|(arg, formal)| self.typed_argument(arg, formal, Mode::VALUE).tree).collect()
        } else {
            let Some((solved, typed)) = self.infer_call(&callee, args, &wanted, expected, span) else {
                return build::error_tree(span).into();
            };
            callee = solved;
            typed
        };
        let TyKind::Method(params, types, mut result) = callee.tree.ty.kind() else {
            return build::error_tree(span).into();
        };
        result = for_arguments(result, params, &typed);
        let is_spread = |arg: &Tree| matches!(arg.kind, Kind::Spread(_));
        let repeated = types.last().filter(|last| last.is_repeated());
        let allowed = repeated.filter(|_| typed.len() == types.len()).map(|_| typed.len() - 1);
        if let Some((_, arg)) = typed.iter().enumerate().find(|&(index, arg)| is_spread(arg) && Some(index) != allowed)
        {
            return self.fail(arg.span, "`: _*` is only allowed on the only argument for a repeated parameter").into();
        }
        if let Some(last) = repeated.filter(|_| !typed.last().is_some_and(is_spread)) {
            let TyKind::Repeated(element) = last.kind() else { unreachable!("it is repeated") };
            let elements = typed.split_off(types.len() - 1);
            typed.push(Tree::new(Kind::Varargs(element, elements), last.as_value(), span));
        }
        callee.with(fold::fold(build::call(&callee.tree, typed, result, span)))
    }

    pub(super) fn typed_type_application(
        self,
        function: &'static Expr,
        args: &'static [ast::Type],
        span: Span,
    ) -> Open {
        let callee = self.typed_in(function, Mode::CALLEE | Mode::TYPE_ARGUMENTS, Ty::WILDCARD);
        let params = callee.tree.ty.type_params();
        let is_proper = |index: usize| params.get(index).is_some_and(|param| param.type_params().is_empty());
        let args: Vec<Ty> =
            args.iter().enumerate().map(|(index, arg)| self.type_argument(arg, is_proper(index))).collect();
        self.apply_to_types(callee, Ty::list(&args), span)
    }

    pub fn apply_to_types(self, callee: Open, args: Tys, span: Span) -> Open {
        let (function, sym) = (&callee.tree, callee.tree.symbol());
        let tree = match function.ty.kind() {
            _ if callee.is_error() || args.contains(&Ty::ERROR) => build::error_tree(span),
            TyKind::None => return self.narrow_by_type_arguments(callee, args, span),
            _ if let Some(applied) = self.apply_to_element_types(&callee, args, span) => return applied,
            TyKind::Poly(params, _) if params.len() != args.len() => self.fail(
                span,
                format!("{sym} takes {}, but is given {}", plural(params.len(), "type argument"), args.len()),
            ),
            TyKind::Poly(params, result) => {
                if callee.params.is_empty() || !params.iter().any(|param| param.info().mentions_any(callee.params)) {
                    self.check_bounds(params, args, span, false);
                }
                let ty = result.substitute(params, args);
                if sym.name() == names::CLASS_OF && sym.owner().name() == names::PREDEF {
                    return self.class_literal(args[0], ty.as_value(), span).into();
                }
                Tree::new(Kind::TypeApply(function.clone(), args), ty, span)
            }
            _ => self.fail(span, format!("{sym} takes no type arguments")),
        };
        callee.with(tree)
    }

    fn class_literal(self, of: Ty, ty: Ty, span: Span) -> Tree {
        let class = of.class_symbol();
        if !class.exists() || class.is_refinement() || of.dealias().is_singleton() {
            return self.fail(span, format!("a class is required, but `{of}` is not one"));
        }
        Tree::new(Kind::ClassOf(of), ty, span)
    }
}

fn receiver_of(callee: &Tree) -> Option<(Tree, Name)> {
    let (receiver, sym): (&Tree, Sym) = match &callee.kind {
        Kind::Select(receiver, sym) => (receiver, *sym),
        Kind::Overloaded(Some(receiver), syms) => (receiver, syms[0]),
        // Only inferred type arguments can be dropped.
        Kind::TypeApply(inner, _) if inner.span == callee.span => return receiver_of(inner),
        _ => return None,
    };
    let is_statics = receiver.symbol().is_module() && receiver.symbol().is(Flags::JAVA);
    let is_value = !matches!(receiver.kind, Kind::Super(..) | Kind::New) && !is_statics;
    let is_written = receiver.span != callee.span || sym.name() == names::APPLY;
    (is_value && is_written && !sym.is_constructor()).then(|| (receiver.clone(), sym.name()))
}
