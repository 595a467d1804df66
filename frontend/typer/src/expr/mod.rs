//! Typing expressions (SLS 6).

mod adapt;
mod apply;
mod assign;
mod control;
mod fold;
mod functions;
mod named;
mod new;
mod select;

pub use adapt::called;
pub use apply::{for_arguments, formals};
pub use fold::convert_implicitly;
pub use named::{Misfit, place_arguments};
pub use select::prefix_for;

use crate::build;
use crate::context::Cx;
use scalade_syntax::ast::{Expr, ExprKind};
use scalade_syntax::keep_all;
use scalade_types::tree::{Kind, Tree};
use scalade_types::{Flags, Syms, Ty};

bitflags::bitflags! {
    /// The position that an expression stands in.
    #[derive(Clone, Copy, PartialEq, Eq)]
    pub struct Mode: u8 {
        /// Arguments follow.
        const FUNCTION = 1;
        /// A selection follows, so a path keeps its singleton type.
        const QUALIFIER = 1 << 1;
        /// Type parameters may stay undetermined.
        const OPEN = 1 << 2;
        const TYPE_ARGUMENTS = 1 << 3;
        /// The target of an assignment.
        const TARGET = 1 << 4;
        /// The name in a constructor or extractor pattern.
        const PATTERN = 1 << 5;
    }
}

impl Mode {
    pub const VALUE: Mode = Mode::empty();
    pub const CALLEE: Mode = Mode::FUNCTION.union(Mode::OPEN);
    pub const RECEIVER: Mode = Mode::QUALIFIER.union(Mode::OPEN);
}

/// A tree whose types may mention type parameters that are still to be inferred (SLS 6.26.4).
#[derive(Clone)]
pub struct Open {
    pub tree: Tree,
    pub params: Syms,
}

impl From<Tree> for Open {
    fn from(tree: Tree) -> Open {
        Open { tree, params: &[] }
    }
}

impl Open {
    pub fn with(&self, tree: Tree) -> Open {
        Open { tree, params: self.params }
    }

    pub fn is_error(&self) -> bool {
        self.tree.ty == Ty::ERROR
    }
}

/// The singleton type of a tree that is a path (SLS 3.1).
pub fn path_type(tree: &Tree) -> Option<Ty> {
    let is_stable = |sym: scalade_types::Sym| {
        sym.is_stable()
            || sym.is(Flags::ANNOTATED) && sym.annotation("scala.annotation.unchecked.uncheckedStable").is_some()
    };
    match &tree.kind {
        Kind::This(class) | Kind::Super(class, _) => Some(Ty::this(*class)),
        Kind::Ident(sym) if is_stable(*sym) => Some(Ty::single(Ty::NONE, *sym)),
        Kind::Select(qualifier, sym) if is_stable(*sym) => Some(Ty::rebound_single(path_type(qualifier)?, *sym)),
        _ => None,
    }
}

/// Whether evaluating the tree has no effect and always gives the same.
pub fn is_pure(tree: &Tree) -> bool {
    match &tree.kind {
        Kind::Literal(_) | Kind::ClassOf(_) | Kind::This(_) | Kind::Super(..) | Kind::Error => true,
        Kind::Ident(sym) => sym.is_stable() && !sym.is(Flags::LAZY),
        Kind::Select(qualifier, sym) => sym.is_stable() && !sym.is(Flags::LAZY) && is_pure(qualifier),
        _ => false,
    }
}

impl Cx {
    /// Types an expression whose value is needed, and makes it conform to `expected`.
    pub fn typed(self, expr: &'static Expr, expected: Ty) -> Tree {
        self.typed_in(expr, Mode::VALUE, expected).tree
    }

    pub fn finish(self, open: Open, expected: Ty) -> Tree {
        self.adapt(open, Mode::VALUE, expected).tree
    }

    pub fn typed_in(self, expr: &'static Expr, mode: Mode, expected: Ty) -> Open {
        let is_whole = self.later && self.searches.is_none() && !mode.contains(Mode::FUNCTION);
        match crate::later::selection(expr).filter(|_| is_whole) {
            Some((receiver, name)) => self.typed_or_extended(expr, receiver, name, mode, expected),
            None => self.typed_plainly(expr, mode, expected),
        }
    }

    pub fn typed_plainly(self, expr: &'static Expr, mode: Mode, expected: Ty) -> Open {
        self.at(expr.span);
        let open = self.unadapted(expr, mode, expected);
        self.adapt(open, mode, expected)
    }

    /// A stable identifier, with its singleton type.
    pub fn typed_path(self, expr: &'static Expr) -> Tree {
        let tree = self.typed_in(expr, Mode::QUALIFIER, Ty::WILDCARD).tree;
        match path_type(&tree) {
            _ if tree.ty == Ty::ERROR || matches!(tree.kind, Kind::Super(..)) => tree,
            Some(_)
                if tree.symbol().is_value() && tree.ty.widen().is_volatile() && !tree.symbol().is(Flags::ANNOTATED) =>
            {
                self.fail(
                    expr.span,
                    format!(
                        "a stable identifier is required, but {} has the volatile type `{}`",
                        tree.symbol(),
                        tree.ty.widen()
                    ),
                )
            }
            Some(ty) => tree.with_type(ty),
            None => {
                let what = tree.symbol().existing().map_or("this expression".into(), |sym| sym.to_string());
                self.fail(expr.span, format!("a stable identifier is required, but {what} is not one"))
            }
        }
    }

    fn unadapted(self, expr: &'static Expr, mode: Mode, expected: Ty) -> Open {
        let span = expr.span;
        let tree = match expr.kind {
            ExprKind::Error => build::error_tree(span),
            ExprKind::Splice(index) => return self.typer.splices.borrow()[index as usize].clone(),
            ExprKind::Literal(value) => build::literal(value, span),
            ExprKind::Ident(name) => return self.typed_ident(name, mode, span),
            ExprKind::Select(qualifier, name) => {
                return self.select(self.typed_in(qualifier, Mode::RECEIVER, Ty::WILDCARD), name, span);
            }
            ExprKind::This(name) => {
                self.named_class(name, span).map_or_else(|| build::error_tree(span), |class| build::this(class, span))
            }
            ExprKind::Super(name, mixin) => self.typed_super(name, mixin, span),
            ExprKind::SelfInit => return self.typed_self_init(span),
            // The block of a right-associative operation ends in a method that may take more arguments.
            ExprKind::Apply(Expr { kind: ExprKind::Block(stats, result), .. }, args) => {
                return self.typed_block(stats, build::expr(ExprKind::Apply(result, args), span), mode, expected, span);
            }
            ExprKind::MethodValue(Expr { kind: ExprKind::Block(stats, result), .. }) => {
                return self.typed_block(stats, build::expr(ExprKind::MethodValue(result), span), mode, expected, span);
            }
            ExprKind::Apply(function, args) => return self.typed_application(function, args, expected, span),
            ExprKind::TypeApply(function, args) => return self.typed_type_application(function, args, span),
            ExprKind::New(parent) => return self.typed_new(parent, expected, span),
            ExprKind::Typed(inner, ty) => {
                let ty = self.typed_type(ty);
                Tree::new(Kind::Typed(self.typed(inner, ty)), ty, span)
            }
            ExprKind::Annotated(inner, annotation) => {
                let inner = self.typed(inner, expected);
                let ty = self.annotated_type(inner.ty.widen(), annotation);
                Tree::new(Kind::Typed(inner), ty, span)
            }
            ExprKind::Spread(_) => {
                self.fail(span, "`: _*` is only allowed on the last argument, for a repeated parameter")
            }
            ExprKind::MethodValue(method) => return self.typed_method_value(method, expected, span),
            ExprKind::Assign(target, value) => return self.typed_assignment(target, value, expected, span),
            ExprKind::If(condition, then, otherwise) => self.typed_if(condition, then, otherwise, expected, span),
            ExprKind::While(condition, body) => self.typed_loop(condition, body, Kind::While, span),
            ExprKind::DoWhile(body, condition) => {
                self.typed_loop(condition, body, |test, body| Kind::DoWhile(body, test), span)
            }
            ExprKind::Try(body, cases, finalizer) => self.typed_try(body, cases, finalizer, expected, span),
            ExprKind::Throw(exception) => self.typed_throw(exception, span),
            ExprKind::Return(value) => self.typed_return(value, span),
            ExprKind::Match(scrutinee, cases) => {
                self.using_value(scrutinee, &|cx, value| cx.typed_match(value, cases, expected, span))
            }
            ExprKind::Cases(cases) => self.typed_cases_function(cases, expected, span),
            ExprKind::Function(params, body) => self.typed_function(params, body, expected, span),
            ExprKind::Block(stats, result) => return self.typed_block(stats, result, mode, expected, span),
            ExprKind::Formatted(value, conversion) => self.typed_formatted(value, conversion),
            ExprKind::Refutable(source, pattern) => return self.typed_refutable(source, pattern, span),
        };
        tree.into()
    }

    pub fn splice_all(self, trees: impl IntoIterator<Item = Tree>) -> &'static [Expr] {
        keep_all(trees.into_iter().map(|tree| *self.splice(tree)))
    }
}
