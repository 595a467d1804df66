//! Makes a value of one erased type fit another.
//!
//! ```text
//! int -> Object: box        Object -> int: unbox          Object -> String: cast
//! void -> Object: e; ()     Null$ -> T: e; null           Nothing$ -> T: throw e
//! ```

use crate::code::{Expr, HOLE, Node};
use crate::erasure::Erasure;
use crate::known;
use scalade_ir::{Op, Ty};

impl Erasure {
    pub fn adapt(&self, value: Expr, wanted: Ty) -> Expr {
        match (value.ty, wanted) {
            (found, _) if found == wanted => value,
            (found, _) if found == known::nothing() => match value.node {
                Node::Throw | Node::Return | Node::Break(_) => Expr { ty: wanted, ..value },
                _ => Expr::new(Node::Throw, vec![value], wanted),
            },
            (_, Ty::Void) => value.then(Expr::unit()),
            (found, _) if found == Ty::Null && wanted.is_reference() => value,
            (found, _) if found == Ty::Null || found == known::null() => value.then(Expr::zero(wanted)),
            (Ty::Void, _) => self.adapt(value.then(Expr::module(known::name_of(known::boxed_unit()))), wanted),
            (Ty::Prim(from), Ty::Prim(to)) if from != scalade_ir::Prim::Bool && to != scalade_ir::Prim::Bool => {
                Expr::op(Op::Convert(to, HOLE), vec![value], wanted)
            }
            (Ty::Prim(from), _) => {
                self.adapt(Expr::op(Op::Box(HOLE), vec![value], Ty::Class(from.box_class())), wanted)
            }
            (_, Ty::Prim(to)) => Expr::op(Op::Unbox(to, HOLE), vec![value], wanted),
            (found, _) if self.conforms(found, wanted) => value,
            // Even null must not pass for a value of `Nothing`.
            _ if wanted == known::nothing() => Expr::leave(Node::Throw, value.cast(wanted)),
            _ => value.cast(wanted),
        }
    }

    pub fn boxed(&self, value: Expr) -> Expr {
        self.adapt(value, known::object())
    }

    pub fn adapt_all(&self, values: Vec<Expr>, wanted: &[Ty]) -> Vec<Expr> {
        assert_eq!(values.len(), wanted.len(), "a call has one argument for each parameter");
        values.into_iter().zip(wanted).map(|(value, &ty)| self.adapt(value, ty)).collect()
    }
}
