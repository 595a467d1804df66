//! The forms of expression (SLS 6).

use super::Translator;
use crate::code::{Expr, Node};
use crate::known;
use scalade_ir::{Const, Prim, Ty};
use scalade_syntax::Constant;
use scalade_types::tree::{Kind, Tree};

pub fn literal(value: Constant) -> Expr {
    let small = |prim, number| Expr { ty: Ty::Prim(prim), ..Expr::int(number) };
    match value {
        Constant::Unit => Expr::unit(),
        Constant::Null => Expr::constant(Const::Null),
        Constant::Boolean(truth) => Expr::bool(truth),
        Constant::Byte(number) => small(Prim::Byte, number.into()),
        Constant::Short(number) => small(Prim::Short, number.into()),
        Constant::Char(unit) => small(Prim::Char, unit.into()),
        Constant::Int(number) => Expr::int(number),
        Constant::Long(number) => Expr::constant(Const::Long(number)),
        Constant::Float(bits) => Expr::constant(Const::Float(bits)),
        Constant::Double(bits) => Expr::constant(Const::Double(bits)),
        Constant::String(text) => Expr::constant(Const::String(text.into())),
    }
}

impl Translator<'_> {
    /// A tree of type `wanted`, or of one that conforms to it.
    pub(super) fn expr(&mut self, tree: &Tree, wanted: Ty) -> Expr {
        scalade_syntax::focus::set(tree.span);
        match &tree.kind {
            Kind::Typed(inner) => self.expr(inner, wanted),
            Kind::Block(stats, result) => self.block(stats, |translator| match result.kind {
                // A debugger can stop on a last line that only names a variable.
                Kind::Ident(_) => translator.expr(result, wanted).at(result.span.line()),
                _ => translator.expr(result, wanted),
            }),
            Kind::If(condition, then, otherwise) => Expr::choose(
                self.expr(condition, Ty::BOOL),
                self.expr(then, wanted),
                self.expr(otherwise, wanted),
                wanted,
            ),
            Kind::Match(scrutinee, cases) => self.match_tree(scrutinee, cases, wanted).at(tree.span.line()),
            Kind::Try(body, cases, finalizer) => self.attempt(body, cases, finalizer.as_ref(), wanted),
            _ => {
                let value = self.value(tree);
                let line = value.line;
                self.erasure.adapt(value, wanted).at(line)
            }
        }
    }

    /// A tree with the erasure of its static type.
    pub(super) fn operand(&mut self, tree: &Tree) -> Expr {
        self.expr(tree, self.erasure.result(tree.ty))
    }

    /// Only the effects. Naming an object as a mere prefix does not initialise it.
    pub(super) fn effects(&mut self, tree: &Tree) -> Expr {
        match &tree.kind {
            Kind::Ident(sym) if sym.is_package() || sym.is_module() && sym.is_static() => Expr::unit(),
            Kind::This(_) | Kind::Super(..) => Expr::unit(),
            Kind::Select(prefix, sym) if sym.is_package() || sym.is_module() && sym.is_static() => self.effects(prefix),
            _ => self.expr(tree, Ty::Void),
        }
    }

    /// A tree of whatever type comes without conversion.
    pub(super) fn value(&mut self, tree: &Tree) -> Expr {
        match &tree.kind {
            Kind::Literal(value) => literal(*value),
            Kind::ClassOf(ty) => Expr::constant(Const::Class(self.erasure.result(*ty))),
            Kind::This(class) | Kind::Super(class, _) => self.this(*class),
            Kind::Ident(_) | Kind::Select(..) | Kind::Apply(..) | Kind::TypeApply(..) => self.application(tree),
            Kind::Varargs(..) | Kind::Spread(_) => self.sequence_argument(tree),
            Kind::Assign(target, value) => self.assign(target, value).at(tree.span.line()),
            Kind::While(condition, body) => {
                let parts = vec![Expr::unit(), self.expr(condition, Ty::BOOL), self.expr(body, Ty::Void)];
                Expr::new(Node::Loop, parts, Ty::Void)
            }
            Kind::DoWhile(body, condition) => {
                let parts = vec![self.expr(body, Ty::Void), self.expr(condition, Ty::BOOL), Expr::unit()];
                Expr::new(Node::Loop, parts, Ty::Void)
            }
            Kind::Throw(exception) => {
                Expr::leave(Node::Throw, self.expr(exception, known::throwable())).at(tree.span.line())
            }
            Kind::Return(method, value) => self.return_from(*method, value).at(tree.span.line()),
            Kind::Function(params, body) => self.function(params, body, tree.span),
            Kind::PartialFunction(param, cases) => self.partial_function(*param, cases, tree.span),
            Kind::Block(stats, result) => self.block(stats, |translator| translator.value(result)),
            Kind::Typed(inner) => self.value(inner),
            Kind::If(..) | Kind::Match(..) | Kind::Try(..) => self.operand(tree),
            Kind::New | Kind::Overloaded(..) | Kind::Error => unreachable!("the typer leaves no such expression"),
        }
    }
}
