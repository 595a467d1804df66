//! Members of refinements are called by reflection (SLS 3.2.7).
//!
//! ```text
//! (o: { def f(x: Int): String }).f(1)   =>   StructuralCalls.invoke(o, "f", Array(classOf[Int]), Array(box(1)))
//! ```

use super::Translator;
use crate::code::Expr;
use crate::known;
use scalade_ir::{Const, Signature, Ty};

impl Translator<'_> {
    pub(super) fn structural_call(&mut self, receiver: Expr, signature: Signature, args: Vec<Expr>) -> Expr {
        let types = signature.params.iter().map(|&ty| Expr::constant(Const::Class(ty))).collect();
        let (types, args) = (self.array_of(known::class(), types), self.array_of(known::object(), args));
        let parts = vec![receiver, Expr::string(&signature.name), types, args];
        let result = self.runtime("scala.runtime.StructuralCalls", "invoke", parts);
        if signature.result == Ty::Void { self.erasure.adapt(result, Ty::Void) } else { result }
    }
}
