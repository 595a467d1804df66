//! Making syntax and typed trees that the source does not spell out.

use crate::context::Cx;
use crate::expr::Open;
use scalade_syntax::ast::{self, Expr, ExprKind, TypeKind};
use scalade_syntax::{Constant, Name, Span, keep, keep_all};
use scalade_types::tree::{Kind, Stat, Tree};
use scalade_types::{Flags, Sym, SymKind, Ty, defs};

pub fn expr(kind: ExprKind, span: Span) -> &'static Expr {
    keep(Expr { kind, span })
}

pub fn select(qualifier: &'static Expr, name: impl Into<Name>, span: Span) -> &'static Expr {
    expr(ExprKind::Select(qualifier, name.into()), span)
}

pub fn apply(function: &'static Expr, args: impl IntoIterator<Item = Expr>, span: Span) -> &'static Expr {
    expr(ExprKind::Apply(function, keep_all(args)), span)
}

pub fn type_apply(function: &'static Expr, args: &[Ty], span: Span) -> &'static Expr {
    expr(ExprKind::TypeApply(function, keep_all(args.iter().map(|&arg| type_splice(arg, span)))), span)
}

pub fn type_splice(ty: Ty, span: Span) -> ast::Type {
    ast::Type { kind: TypeKind::Splice(ty.number()), span }
}

pub fn literal(value: Constant, span: Span) -> Tree {
    let ty = if matches!(value, Constant::Unit | Constant::Null) {
        defs().constant_type(value)
    } else {
        Ty::constant(value)
    };
    Tree::new(Kind::Literal(value), ty, span)
}

pub fn error_tree(span: Span) -> Tree {
    Tree::new(Kind::Error, Ty::ERROR, span)
}

pub fn local(sym: Sym, span: Span) -> Tree {
    Tree::new(Kind::Ident(sym), sym.info().as_value(), span)
}

pub fn this(class: Sym, span: Span) -> Tree {
    Tree::new(Kind::This(class), Ty::this(class), span)
}

/// A reference to a package or a static object.
pub fn static_module(module: Sym, span: Span) -> Tree {
    let is_top = module.is_package() || module.owner().is_package();
    let kind =
        if is_top { Kind::Ident(module) } else { Kind::Select(static_module(module.owner().module(), span), module) };
    Tree::new(kind, Ty::single(Ty::NONE, module), span)
}

/// An expression whose type is this path.
pub fn path(ty: Ty, span: Span) -> Option<Tree> {
    use scalade_types::TyKind;
    let kind = match ty.kind() {
        TyKind::This(sym) if sym.is_package() => Kind::Ident(sym),
        TyKind::This(class) => Kind::This(class),
        TyKind::Single(Ty::NONE, sym) if sym.is_local() || sym.owner().is_package() => Kind::Ident(sym),
        TyKind::Single(Ty::NONE, sym) => Kind::Select(path(Ty::this(sym.owner()), span)?, sym),
        TyKind::Single(prefix, sym) => Kind::Select(path(prefix, span)?, sym),
        TyKind::Ref(prefix, class, _) if class.is_module_class() => {
            return path(Ty::single(prefix, class.module()), span);
        }
        _ => return None,
    };
    Some(Tree::new(kind, ty, span))
}

/// `result` after `stats`, with the type of `result`.
pub fn block(mut stats: Vec<Stat>, result: Tree) -> Tree {
    if stats.is_empty() {
        return result;
    }
    let (ty, span) = (result.ty, result.span);
    match &result.kind {
        Kind::Block(more, inner) if is_partial_call(ty) => {
            stats.extend(more.iter().cloned());
            Tree::new(Kind::Block(stats, inner.clone()), ty, span)
        }
        _ => Tree::new(Kind::Block(stats, result), ty, span),
    }
}

pub fn is_partial_call(ty: Ty) -> bool {
    matches!(ty.kind(), scalade_types::TyKind::Method(..) | scalade_types::TyKind::Poly(..))
}

/// Applies a method. Temporaries that its earlier argument lists need move out in front.
pub fn call(function: &Tree, args: Vec<Tree>, ty: Ty, span: Span) -> Tree {
    match &function.kind {
        Kind::Block(stats, inner) => block(stats.clone(), call(inner, args, ty, span)),
        _ => Tree::new(Kind::Apply(function.clone(), args), ty, span),
    }
}

impl Cx {
    /// Syntax that stands for a tree that is typed already.
    pub fn splice(self, tree: impl Into<Open>) -> &'static Expr {
        let open = tree.into();
        let (span, mut splices) = (open.tree.span, self.typer.splices.borrow_mut());
        splices.push(open);
        expr(ExprKind::Splice(splices.len() as u32 - 1), span)
    }

    /// A reference to a new temporary in `stats` that holds `tree`, or `tree` itself if it may be evaluated at any time.
    pub fn hoist(self, tree: &Tree, stats: &mut Vec<Stat>) -> Tree {
        if crate::expr::is_pure(tree) {
            return tree.clone();
        }
        let temporary = Sym::new(SymKind::Value, self.owner, self.fresh_name("tmp"), Flags::SYNTHETIC, tree.span);
        stats.push(Stat::Val(temporary.with_info(tree.ty.without_constant()), Some(tree.clone())));
        local(temporary, tree.span)
    }

    /// [`Cx::hoist`] for an argument, which stays in place if it is passed by name.
    pub fn hoist_argument(self, arg: &Tree, formal: Ty, stats: &mut Vec<Stat>) -> Tree {
        let kind = match &arg.kind {
            _ if formal.is_by_name() => return arg.clone(),
            Kind::Varargs(element, args) => {
                Kind::Varargs(*element, args.iter().map(|arg| self.hoist(arg, stats)).collect())
            }
            Kind::Spread(sequence) => Kind::Spread(self.hoist(sequence, stats)),
            _ => return self.hoist(arg, stats),
        };
        Tree::new(kind, arg.ty, arg.span)
    }

    /// Moves the receiver and the arguments so far of a partial call into temporaries.
    pub fn hoist_call(self, function: &Tree, stats: &mut Vec<Stat>) -> Tree {
        let kind = match &function.kind {
            Kind::Block(own, inner) => {
                stats.extend(own.iter().cloned());
                return self.hoist_call(inner, stats);
            }
            Kind::Select(qualifier, _) if matches!(qualifier.kind, Kind::New) => return function.clone(),
            Kind::Select(qualifier, sym) => Kind::Select(self.hoist(qualifier, stats), *sym),
            Kind::TypeApply(inner, args) => Kind::TypeApply(self.hoist_call(inner, stats), args),
            Kind::Apply(inner, args) => {
                let inner = self.hoist_call(inner, stats);
                let args = args
                    .iter()
                    .zip(inner.ty.param_types())
                    .map(|(arg, &formal)| self.hoist_argument(arg, formal, stats));
                let args = args.collect();
                Kind::Apply(inner, args)
            }
            _ => return function.clone(),
        };
        Tree::new(kind, function.ty, function.span)
    }
}
