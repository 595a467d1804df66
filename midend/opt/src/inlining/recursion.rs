//! Inlines a small recursive function into itself, which LLVM never does, and then its base case into the calls that
//! remain. Half the calls of a walk over a binary tree are for its leaves.
//!
//! ```text
//! f(n) = if (n < 2) n else ... f(n - 1) ...   =>   ... (if (n - 1 < 2) n - 1 else f(n - 1)) ...
//! ```

use super::{policy, splice};
use crate::analysis::shape::size;
use scalade_ir::{BlockId, Body, Checks, Dispatch, Inst, MethodRef, Op, Terminator, Ty, clean_up};
use scalade_link::{FunctionId, Program};

pub fn recursive_calls(own: &MethodRef, body: &Body) -> Vec<(BlockId, usize)> {
    let is_recursive = |op: &Op| matches!(op, Op::Call(Dispatch::Direct | Dispatch::Static, to, _) if to == own);
    let sites = body.block_ids().flat_map(|block| (0..body[block].insts.len()).map(move |at| (block, at)));
    sites.filter(|&(block, at)| is_recursive(&body[block].insts[at].op)).collect()
}

pub fn unroll(program: &Program, id: FunctionId, body: &mut Body) {
    let own = &program[id].method;
    let sites = recursive_calls(own, body);
    if sites.is_empty() || has_own_loop(body) {
        return;
    }
    let pattern = body.clone();
    for _ in 0..policy::MAX_UNROLLINGS {
        let sites = recursive_calls(own, body);
        if size(body) + sites.len() * size(&pattern) > policy::LARGEST_UNROLLED {
            break;
        }
        sites.into_iter().rev().for_each(|site| splice::inline(program, body, site, id, &pattern));
        clean_up(body);
    }
    // A chain of calls meets its base case only once.
    if let [(block, at), _, ..] = sites[..]
        && let Op::Call(dispatch, ..) = pattern[block].insts[at].op
        && let Some(base_case) = base_case(pattern, dispatch, own)
        && let sites = recursive_calls(own, body)
        && sites.len() * size(&base_case) <= policy::LARGEST_UNROLLED
    {
        for site in sites.into_iter().rev() {
            scalade_ir::splice::inline(body, site, &base_case, |_, call_line| call_line);
        }
        clean_up(body);
    }
}

/// Whether there is a loop other than that of the tail calls, beside which the cost of a call would not matter.
fn has_own_loop(body: &Body) -> bool {
    let start = match &body[BlockId::ENTRY].terminator {
        Terminator::Jump(edge) if edge.args.iter().all(|arg| body.params().contains(arg)) => edge.target,
        _ => BlockId::ENTRY,
    };
    body.block_ids().any(|id| body[id].successors().any(|target| target <= id && target != start))
}

/// The paths that return without an effect. Any other starts again, by calling the function.
fn base_case(mut body: Body, dispatch: Dispatch, own: &MethodRef) -> Option<Body> {
    let params = body.params().to_vec();
    for id in body.block_ids() {
        let is_plain = |inst: &Inst| inst.is_removable(&body.values) && !inst.may_throw(&body.values);
        if !body[id].insts.iter().all(is_plain) || matches!(body[id].terminator, Terminator::Throw(..)) {
            let result = (own.signature.result != Ty::Void).then(|| body.new_value(own.signature.result));
            let call = Inst::new(result, Op::Call(dispatch, own.clone(), params.clone()), 0);
            body[id].insts = vec![Inst { proven: Checks::NULL, ..call }];
            body[id].terminator = Terminator::Return(result);
        }
        body[id].handler = None;
    }
    clean_up(&mut body);
    let restarts = recursive_calls(own, &body).len();
    let returns = body.blocks.iter().filter(|block| matches!(block.terminator, Terminator::Return(_))).count();
    (returns > restarts && size(&body) <= policy::SMALL).then_some(body)
}
