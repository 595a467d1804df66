//! Makes a method that cannot be overridden loop where it would end by calling itself (SLS 6.6), and checks `@tailrec`.
//!
//! ```text
//! final def last(xs) = if (xs.tail.isEmpty) xs.head else last(xs.tail)   =>   ... else restart(this, xs.tail)
//! ```

use crate::code::{Expr, Label, Node, Var};
use crate::erasure::Erasure;
use crate::program::{Method, Program, Vars};
use scalade_ir::{Dispatch, Flags, Name, Op, Signature, Ty};
use scalade_syntax::Diagnostic;

pub fn run(program: &mut Program, erasure: &Erasure) {
    for class in &mut program.classes {
        let (name, is_final) = (class.header.name, class.header.flags.contains(Flags::FINAL));
        for method in class.methods.iter_mut().filter(|method| method.sym.exists()) {
            let fault = if is_final || method.flags.intersects(Flags::FINAL | Flags::PRIVATE | Flags::STATIC) {
                eliminate(erasure, &mut program.vars, name, method)
            } else {
                Some("it is neither private nor final, so it can be overridden")
            };
            if let Some(fault) = fault.filter(|_| method.sym.annotation("scala.annotation.tailrec").is_some()) {
                let message = format!("could not optimize @tailrec annotated method {}: {fault}", method.sym.name());
                program.diagnostics.push(Diagnostic::error(method.sym.span(), message));
            }
        }
    }
}

/// Returns why the method is not now a loop without recursion.
fn eliminate(erasure: &Erasure, vars: &mut Vars, class: Name, method: &mut Method) -> Option<&'static str> {
    let this = (!method.flags.contains(Flags::STATIC)).then(|| method.params.first().copied()).flatten();
    let signature = &method.signature;
    let mut search = Search { erasure, vars, class, signature, this, labels: Vec::new(), looped: false, left: false };
    if let Some(body) = method.body.as_mut().filter(|_| !signature.is_constructor()) {
        search.walk(body, true, true);
    }
    match (search.looped, search.left) {
        (_, true) => Some("it contains a recursive call that is not in tail position"),
        (false, _) => Some("it contains no recursive call in tail position"),
        _ => None,
    }
}

struct Search<'a> {
    erasure: &'a Erasure,
    vars: &'a mut Vars,
    class: Name,
    signature: &'a Signature,
    this: Option<Var>,
    /// The labels in tail position.
    labels: Vec<Label>,
    looped: bool,
    left: bool,
}

impl Search<'_> {
    /// `is_free` says that no handler or finalizer is in force.
    fn walk(&mut self, expr: &mut Expr, is_tail: bool, is_free: bool) {
        if let (Node::Labeled(label), true) = (&expr.node, is_tail) {
            self.labels.push(*label);
        }
        let last = expr.parts.len().saturating_sub(1);
        for (index, part) in expr.parts.iter_mut().enumerate() {
            let (is_tail, is_free) = match &expr.node {
                Node::Block | Node::Labeled(_) => (is_tail && index == last, is_free),
                Node::If | Node::Switch(_) => (is_tail && index > 0, is_free),
                Node::Break(label) => (is_free && self.labels.contains(label), is_free),
                Node::Return => (is_free, is_free),
                Node::Catch(_) => (is_tail && index == 1, is_free && index == 1),
                Node::Finally => (false, false),
                _ => (false, is_free),
            };
            self.walk(part, is_tail, is_free);
        }
        if !self.is_recursive(expr) {
            return;
        }
        if is_tail {
            self.restart(expr);
        } else {
            self.left = true;
        }
    }

    fn is_recursive(&self, expr: &Expr) -> bool {
        let Node::Op(Op::Call(dispatch, callee, _)) = &expr.node else { return false };
        callee.signature == *self.signature
            && (callee.class == self.class
                || *dispatch == Dispatch::Virtual
                    && self.erasure.conforms(Ty::Class(callee.class), Ty::Class(self.class)))
    }

    fn restart(&mut self, call: &mut Expr) {
        self.looped = true;
        call.node = Node::Restart;
        if self.this.is_some_and(|this| call.parts[0].node != Node::Get(this)) {
            let mut steps = Vec::new();
            for part in &mut call.parts {
                let var = self.vars.temporary(part.ty);
                steps.push(Expr::bind(var, std::mem::replace(part, self.vars.get(var))));
            }
            let line = call.line;
            steps.extend([call.parts[0].clone().null_check(), call.take()]);
            *call = Expr::block(steps).at(line);
        }
    }
}
