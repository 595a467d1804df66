//! `==` and `##`, which treat equal numbers of different types alike (SLS 12.1, 12.2.1).
//!
//! ```text
//! (a: Int) == (b: Long)    =>   eq (convert long a), b
//! (a: String) == (b: Any)  =>   if (a eq null) b eq null else a.equals(b)
//! (a: Any) == (b: Any)     =>   BoxesRunTime.equals(a, b)
//! ```

use super::Translator;
use super::sequence;
use crate::code::{Expr, Node};
use crate::erasure::primitive;
use crate::known;
use scalade_ir::{self as ir, CompareOp, Const, Op, Prim};
use scalade_syntax::names;
use scalade_types::{Flags, Namespace, Primitive, Sym, Ty, defs};

const BOXES: &str = "scala.runtime.BoxesRunTime";

/// Whether a value of this type can be a number or a character, boxed or not.
fn may_be_number(ty: Ty) -> bool {
    let d = defs();
    let class = ty.erased().class_symbol();
    match class.primitive() {
        Some(primitive) => primitive.is_numeric(),
        None => {
            let (number, character) = (d.class("java.lang.Number"), d.class("java.lang.Character"));
            class.is_subclass_of(number) || number.is_subclass_of(class) || character.is_subclass_of(class)
        }
    }
}

/// Whether all instances of this class compare by identity.
pub fn has_identity_equality(class: Sym) -> bool {
    let equals = class.own_type().member(names::EQUALS, Namespace::Term);
    class.is(Flags::FINAL) && equals.iter().all(|method| method.owner() == defs().object_class)
}

impl Translator<'_> {
    /// Each operand comes with its static type.
    pub(super) fn equality(&mut self, [(left, left_type), (right, right_type)]: [(Expr, Ty); 2]) -> Expr {
        let erasure = self.erasure;
        let common = match (left_type.erased().primitive(), right_type.erased().primitive()) {
            (Some(Primitive::Boolean), Some(Primitive::Boolean)) => {
                Some((Primitive::Boolean, Primitive::Boolean, ir::Ty::BOOL))
            }
            (Some(a), Some(b)) if a.is_numeric() && b.is_numeric() => Some((a, b, primitive(a.operation_type(b)))),
            _ => None,
        };
        if let Some((a, b, common)) = common {
            let widen = |value, own| erasure.adapt(erasure.adapt(value, primitive(own)), common);
            return widen(left, a).compare(CompareOp::Eq, widen(right, b));
        }
        let (left, right) = (erasure.boxed(left), erasure.boxed(right));
        if left.ty == ir::Ty::Null
            || right.ty == ir::Ty::Null
            || has_identity_equality(left_type.erased().class_symbol())
        {
            return left.compare(CompareOp::Eq, right);
        }
        if may_be_number(left_type) && may_be_number(right_type) {
            return self.runtime(BOXES, "equals", vec![left, right]);
        }
        let equals = defs().object_class.first_decl(names::EQUALS, Namespace::Term);
        if matches!(left.node, Node::Op(Op::Const(Const::String(_)) | Op::Box(_) | Op::Module(_))) {
            return self.invoke(left, equals, vec![right]);
        }
        let mut steps = Vec::new();
        let [left, right] = [left, right].map(|side| self.share(side, &mut steps));
        let call = self.invoke(left.clone(), equals, vec![right.clone()]);
        sequence(steps, Expr::choose(left.equals_null(), right.equals_null(), call, ir::Ty::BOOL))
    }

    pub(super) fn hash(&mut self, value: Expr, ty: Ty) -> Expr {
        match value.ty {
            ir::Ty::Prim(Prim::Bool) => Expr::choose(value, Expr::int(1231), Expr::int(1237), ir::Ty::INT),
            ir::Ty::Prim(prim @ (Prim::Long | Prim::Float | Prim::Double)) => {
                self.runtime(BOXES, &format!("hash{prim:?}"), vec![value])
            }
            ir::Ty::Prim(_) => self.erasure.adapt(value, ir::Ty::INT),
            _ if may_be_number(ty) => self.runtime(BOXES, "hashFromObject", vec![value]),
            _ => self.invoke_named(
                self.erasure.adapt(value, known::object()),
                defs().object_class,
                "hashCode",
                Vec::new(),
            ),
        }
    }
}
