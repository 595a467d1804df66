//! `try` and `return` (SLS 6.20, 6.22).
//!
//! ```text
//! def f = xs.foreach(x => return x)
//! =>  def f = { val key = new Object
//!               try xs.foreach(x => throw new NonLocalReturnControl(key, x))
//!               catch e => if (e is NonLocalReturnControl && e.key eq key) e.value else throw e }
//! ```

use super::Translator;
use crate::code::{Expr, Node, Var};
use crate::known;
use crate::program::VarKind;
use scalade_ir::{CompareOp, Dispatch, Ty};
use scalade_types::Sym;
use scalade_types::tree::{Case, Tree};

impl Translator<'_> {
    pub(super) fn attempt(&mut self, body: &Tree, cases: &[Case], finalizer: Option<&Tree>, wanted: Ty) -> Expr {
        let mut result = self.expr(body, wanted);
        if !cases.is_empty() {
            let exception = self.program.vars.temporary(known::throwable());
            let handler = self.match_exception(self.get(exception), cases, wanted);
            result = Expr::new(Node::Catch(exception), vec![result, handler], wanted);
        }
        match finalizer {
            Some(finalizer) => Expr::new(Node::Finally, vec![result, self.expr(finalizer, Ty::Void)], wanted),
            None => result,
        }
    }

    pub(super) fn return_from(&mut self, method: Sym, value: &Tree) -> Expr {
        let index = self.frames.iter().rposition(|frame| frame.method == method).expect("a return is in its method");
        if index + 1 == self.frames.len() {
            return Expr::leave(Node::Return, self.expr(value, self.frames[index].result));
        }
        let vars = &mut self.program.vars;
        let key =
            *self.frames[index].key.get_or_insert_with(|| vars.add("key".into(), known::object(), VarKind::Fixed));
        let constructor = known::constructor(known::non_local_return(), &[known::object(); 2]);
        Expr::leave(Node::Throw, Expr::create(constructor, vec![self.get(key), self.expr(value, known::object())]))
    }

    pub(super) fn catch_returns(&mut self, key: Var, body: Expr, result: Ty) -> Expr {
        let (exception, control) = (self.program.vars.temporary(known::throwable()), known::non_local_return());
        let part = |name| {
            let getter = known::method(control, name, &[], known::object());
            Expr::call(Dispatch::Virtual, getter, vec![self.get(exception).cast(control)])
        };
        let is_ours = self.get(exception).instance_of(control).and(part("key").compare(CompareOp::Eq, self.get(key)));
        let rethrow = Expr::new(Node::Throw, vec![self.get(exception)], result);
        let handler = Expr::choose(is_ours, self.erasure.adapt(part("value"), result), rethrow, result);
        let fresh = Expr::create(known::constructor(known::object(), &[]), Vec::new());
        Expr::block(vec![Expr::bind(key, fresh), Expr::new(Node::Catch(exception), vec![body, handler], result)])
    }
}
