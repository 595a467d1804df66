//! Named and default arguments (SLS 6.6.1).

use super::Open;
use super::adapt::called;
use crate::build;
use crate::context::Cx;
use crate::errors::plural;
use crate::lookup::Lookup;
use scalade_syntax::ast::{Expr, ExprKind};
use scalade_syntax::{Name, Span, keep_all, names};
use scalade_types::tree::{Kind, Stat, Tree};
use scalade_types::{Flags, Namespace, Sym, Ty, TyKind};

/// The parameter that an argument names, if it does.
pub fn name_of(arg: &Expr, params: &[Sym]) -> Option<Name> {
    let ExprKind::Assign(Expr { kind: ExprKind::Ident(name), .. }, _) = arg.kind else { return None };
    params.iter().any(|param| param.name() == *name).then_some(*name)
}

pub enum Misfit {
    TooMany,
    Missing(Sym),
    Twice(usize, Name),
    Unnamed(usize),
    Unknown,
    Ambiguous(usize, Name),
}

impl Misfit {
    pub fn span(&self, args: &[Expr], call: Span) -> Span {
        match *self {
            Misfit::Twice(index, _) | Misfit::Unnamed(index) | Misfit::Ambiguous(index, _) => args[index].span,
            _ => call,
        }
    }

    pub fn describe(&self, method: Sym, params: usize, args: usize) -> String {
        match self {
            Misfit::TooMany | Misfit::Unknown => {
                format!("too many arguments for {method}: it takes {}, but is given {args}", plural(params, "argument"))
            }
            Misfit::Missing(param) => format!("not enough arguments for {method}: `{}` is missing", param.name()),
            Misfit::Twice(_, name) => format!("the parameter `{name}` is given twice"),
            Misfit::Unnamed(_) => "an argument without a name cannot follow a named one that is out of place".into(),
            Misfit::Ambiguous(_, name) => format!("`{name}` is both a parameter of {method} and a variable in scope"),
        }
    }
}

pub struct Placement {
    /// The parameter that each argument is for.
    pub targets: Vec<usize>,
    /// The parameters that take their defaults.
    pub defaults: Vec<usize>,
}

pub fn place_arguments(
    names: &[Option<Name>],
    params: &[Sym],
    repeated: bool,
    has_default: &dyn Fn(usize) -> bool,
) -> Result<Placement, Misfit> {
    let mut targets: Vec<usize> = Vec::with_capacity(names.len());
    let mut in_place = true;
    for (index, name) in names.iter().enumerate() {
        let target = match *name {
            Some(name) => params.iter().position(|param| param.name() == name).ok_or(Misfit::Unknown)?,
            None if !in_place => return Err(Misfit::Unnamed(index)),
            None if index < params.len() => index,
            None if repeated => params.len() - 1,
            None => return Err(Misfit::TooMany),
        };
        if let Some(name) = name.filter(|_| targets.contains(&target)) {
            return Err(Misfit::Twice(index, name));
        }
        in_place &= name.is_none() || target == index;
        targets.push(target);
    }
    let defaults: Vec<usize> =
        (0..params.len() - usize::from(repeated)).filter(|index| !targets.contains(index)).collect();
    match defaults.iter().find(|&&index| !has_default(index)) {
        Some(&missing) => Err(Misfit::Missing(params[missing])),
        None => Ok(Placement { targets, defaults }),
    }
}

fn all_params(mut ty: Ty) -> Vec<Sym> {
    let mut all = Vec::new();
    loop {
        match ty.kind() {
            TyKind::Method(params, _, result) => {
                all.extend_from_slice(params);
                ty = result;
            }
            TyKind::Poly(_, result) => ty = result,
            _ => return all,
        }
    }
}

/// The number of parameters in the lists that a partial call has been given.
fn given(callee: &Tree) -> usize {
    match &callee.kind {
        Kind::Block(_, inner) => given(inner),
        Kind::Apply(inner, args) => given(inner) + args.len(),
        _ => 0,
    }
}

impl Cx {
    pub fn is_variable(self, name: Name, span: Span) -> bool {
        matches!(self.lookup(name, Namespace::Term, span, &|_| true), Lookup::Found(binding) if binding.syms[0].is(Flags::MUTABLE))
    }

    /// Whether the parameter at `index` of all lists has a default, which it may inherit.
    pub fn has_default(self, method: Sym, index: usize) -> bool {
        let declares =
            |method: Sym| all_params(method.outline()).get(index).is_some_and(|param| param.is(Flags::HAS_DEFAULT));
        method.is_method() && (declares(method) || method.overridden().any(declares))
    }

    pub(super) fn apply_with_names(
        self,
        callee: &Open,
        args: &'static [Expr],
        expected: Ty,
        span: Span,
    ) -> Result<Open, Misfit> {
        let TyKind::Method(params, types, _) = callee.tree.ty.kind() else { unreachable!("the callee is a method") };
        let (method, offset) = (called(&callee.tree), given(&callee.tree));
        let names: Vec<Option<Name>> = args.iter().map(|arg| name_of(arg, params)).collect();
        let is_ambiguous = |&(index, name): &(usize, Name)| {
            let ExprKind::Assign(target, value) = args[index].kind else { return false };
            let is_assignable = |cx: Cx| {
                cx.typed(
                    build::expr(ExprKind::Assign(target, value), span),
                    types[params.iter().position(|param| param.name() == name).unwrap_or(0)].as_value(),
                )
            };
            !self.later
                && self.is_variable(name, span)
                && callee.params.is_empty()
                && !matches!(value.kind, ExprKind::Splice(_))
                && self.quietly(|cx| cx.attempt(is_assignable).is_ok())
        };
        if let Some((index, name)) =
            names.iter().enumerate().filter_map(|(index, name)| Some((index, (*name)?))).find(is_ambiguous)
        {
            return Err(Misfit::Ambiguous(index, name));
        }
        let repeated = types.last().is_some_and(|last| last.is_repeated());
        let placement = place_arguments(&names, params, repeated, &|index| self.has_default(method, offset + index))?;
        let mut stats = Vec::new();
        let is_reordered = !placement.targets.is_sorted()
            || placement.defaults.first().is_some_and(|first| placement.targets.last() > Some(first));
        let callee = if is_reordered || !placement.defaults.is_empty() {
            callee.with(self.hoist_call(&callee.tree, &mut stats))
        } else {
            callee.clone()
        };
        let value = |(arg, name): (&Expr, &Option<Name>)| match arg.kind {
            ExprKind::Assign(_, value) if name.is_some() => *value,
            _ => *arg,
        };
        let mut ordered: Vec<(usize, Expr)> =
            placement.targets.iter().copied().zip(args.iter().zip(&names).map(value)).collect();
        ordered.extend(
            placement.defaults.iter().map(|&index| (index, *self.default_argument(&callee, offset + index, span))),
        );
        ordered.sort_by_key(|&(target, _)| target);
        let applied = self.apply_in_order(callee, keep_all(ordered.into_iter().map(|(_, arg)| arg)), expected, span);
        let call = if is_reordered {
            self.evaluate_as_written(&applied.tree, &placement.targets, &mut stats)
        } else {
            applied.tree.clone()
        };
        Ok(applied.with(build::block(stats, call)))
    }

    fn evaluate_as_written(self, call: &Tree, targets: &[usize], stats: &mut Vec<Stat>) -> Tree {
        let Kind::Apply(function, args) = &call.kind else { return call.clone() };
        let mut args = args.clone();
        for &target in targets {
            args[target] = self.hoist_argument(&args[target], function.ty.param_types()[target], stats);
        }
        Tree::new(Kind::Apply(function.clone(), args), call.ty, call.span)
    }

    /// The call that gives the default for the parameter at `index` of all lists. The callee has been hoisted.
    pub fn default_argument(self, callee: &Open, index: usize, span: Span) -> &'static Expr {
        let (mut head, mut lists, mut type_args) = (&callee.tree, Vec::new(), &[][..]);
        loop {
            head = match &head.kind {
                Kind::Apply(inner, args) => {
                    lists.insert(0, args);
                    inner
                }
                Kind::TypeApply(inner, args) => {
                    type_args = args;
                    inner
                }
                _ => break,
            };
        }
        let method = head.symbol();
        let is_factory = method.is(Flags::CASE_METHOD) && method.name() == names::APPLY;
        let stem = if method.is_constructor() || is_factory { "init" } else { method.name().as_str() };
        let name = Name::new(&format!("{stem}$default${}", index + 1));
        let mut call = match &head.kind {
            Kind::Select(instance, _) if method.is_constructor() => {
                let class = instance.ty.base_type(method.owner());
                type_args = class.type_args();
                match build::path(Ty::single(class.prefix(), method.owner().companion_module()), span) {
                    Some(companion) => build::select(self.splice(companion), name, span),
                    None => build::expr(ExprKind::Error, span),
                }
            }
            Kind::Select(receiver, _) => build::select(self.splice(receiver.clone()), name, span),
            _ => build::expr(ExprKind::Ident(name), span),
        };
        if method.is(Flags::CASE_METHOD) && method.name() == names::COPY {
            return call;
        }
        if !type_args.is_empty() && !type_args.iter().any(|arg| arg.mentions_any(callee.params)) {
            call = build::type_apply(call, type_args, span);
        }
        // A constructor's first list may be one that the source does not have.
        let skipped = usize::from(
            method.is_constructor()
                && lists.first().is_some_and(|list| list.is_empty())
                && callee.tree.ty.is_implicit_method()
                && lists.len() == 1,
        );
        for list in &lists[skipped..] {
            let args = list.iter().flat_map(|arg| {
                if let Kind::Varargs(_, elements) = &arg.kind { elements.clone() } else { vec![arg.clone()] }
            });
            call = build::expr(ExprKind::Apply(call, self.splice_all(args)), span);
        }
        call
    }

    /// The default for a parameter of an implicit list, if it has one. It shares the receiver and the earlier arguments
    /// with the callee, so those move into temporaries.
    pub fn implicit_default(self, callee: &mut Open, index: usize) -> Option<&'static Expr> {
        let index = given(&callee.tree) + index;
        self.has_default(called(&callee.tree), index).then(|| {
            let mut stats = Vec::new();
            let hoisted = callee.with(self.hoist_call(&callee.tree, &mut stats));
            callee.tree = build::block(stats, hoisted.tree.clone());
            self.default_argument(&hoisted, index, callee.tree.span)
        })
    }
}
