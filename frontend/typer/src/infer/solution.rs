//! Inferred type arguments, and putting them into trees.

use crate::expr::Open;
use scalade_types::tree::{Kind, Stat, Tree};
use scalade_types::{Sym, Syms, Ty, TypeVar, clone_symbols, defs};

#[derive(Clone)]
pub struct Solution {
    params: Vec<Sym>,
    args: Vec<Ty>,
    /// The parameters that are still undetermined.
    pub left: Syms,
}

impl Solution {
    /// One that determines none of these.
    pub fn none(left: Syms) -> Solution {
        Solution { params: Vec::new(), args: Vec::new(), left }
    }

    /// Reads solved variables. One that came out as `Nothing` stays undetermined unless `keeps_nothing` says otherwise.
    pub fn new(vars: &[TypeVar], keeps_nothing: impl Fn(Sym) -> bool) -> Solution {
        let (mut params, mut args, mut left) = (Vec::new(), Vec::new(), Vec::new());
        for var in vars {
            let (param, mut arg) = (var.origin(), var.ty().instantiated());
            if arg.is_singleton() && !param.info().declared_bounds().1.is_stable() && var.admits(arg.widen()) {
                arg = arg.widen();
            }
            let is_itself = arg == param.constructor_type() && !keeps_nothing(param);
            if arg.is_nothing() && !keeps_nothing(param) || is_itself {
                left.push(param);
            } else {
                params.push(param);
                args.push(if arg.is_repeated() { arg.as_value() } else { arg });
            }
        }
        // A callee may be tried again, so the bounds of its parameters are changed on copies.
        if left.iter().any(|param| param.info().mentions_any(&params)) {
            let copies = clone_symbols(&left, |info| info.substitute(&params, &args));
            args.extend(Sym::constructor_types(&copies));
            params.extend(std::mem::replace(&mut left, copies));
        }
        Solution { params, args, left: Sym::list(&left) }
    }

    pub fn apply(&self, ty: Ty) -> Ty {
        ty.substitute(&self.params, &self.args)
    }

    /// Why the arguments are not within their bounds, if they are not.
    pub fn violation(&self) -> Option<String> {
        let is_free = |param: &Sym| param.info() == Ty::bounds(defs().nothing, defs().any);
        if self.params.iter().all(is_free) {
            return None;
        }
        let open = |ty: Ty| super::with_wildcards(ty, self.left);
        let args: Vec<Ty> = self.args.iter().map(|&arg| open(arg)).collect();
        crate::well_formed::violation(&self.params, &args, &|param| open(param.info()))
    }

    pub fn open(&self, tree: &Tree) -> Open {
        Open { tree: self.apply_to(tree), params: self.left }
    }

    /// Undetermined parameters occur only along the calls that lead to a tree's value, so only those are visited.
    pub fn apply_to(&self, tree: &Tree) -> Tree {
        if self.params.is_empty() {
            return tree.clone();
        }
        let part = |tree: &Tree| if tree.ty.mentions_any(&self.params) { self.apply_to(tree) } else { tree.clone() };
        let kind = match &tree.kind {
            Kind::Select(qualifier, sym) => Kind::Select(part(qualifier), *sym),
            Kind::Apply(function, args) => Kind::Apply(self.apply_to(function), args.iter().map(part).collect()),
            Kind::TypeApply(function, args) => Kind::TypeApply(
                self.apply_to(function),
                Ty::list(&args.iter().map(|&arg| self.apply(arg)).collect::<Vec<_>>()),
            ),
            Kind::Varargs(element, args) => Kind::Varargs(self.apply(*element), args.iter().map(part).collect()),
            Kind::Typed(inner) => Kind::Typed(part(inner)),
            Kind::Block(stats, result) => {
                let stat = |stat: &Stat| match stat {
                    Stat::Val(temporary, Some(rhs)) if rhs.ty.mentions_any(&self.params) => {
                        Stat::Val(temporary.with_info(self.apply(temporary.info())), Some(self.apply_to(rhs)))
                    }
                    other => other.clone(),
                };
                Kind::Block(stats.iter().map(stat).collect(), self.apply_to(result))
            }
            other => other.clone(),
        };
        Tree::new(kind, self.apply(tree.ty), tree.span)
    }
}
