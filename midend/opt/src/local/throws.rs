//! Turns a throw into a jump when its handler is in the same body, as after inlining a non-local return or a `break`.
//!
//! ```text
//! b1 catch h: throw e           b1 catch h: nullcheck e; jump k(e)
//! h(x): ...                =>   h(y): jump k(y)
//!                               k(x): ...
//! ```

use rustc_hash::FxHashMap;
use scalade_ir::{BlockId, Body, Edge, Inst, Op, Terminator};

pub fn throws_to_jumps(body: &mut Body) -> bool {
    let local_throw = |body: &Body, id: BlockId| match body[id].terminator {
        Terminator::Throw(exception, line) => Some((body[id].handler?, exception, line)),
        _ => None,
    };
    let mut continuations = FxHashMap::default();
    let handlers: Vec<BlockId> = body.block_ids().filter_map(|id| Some(local_throw(body, id)?.0)).collect();
    for handler in handlers {
        continuations.entry(handler).or_insert_with(|| split_handler(body, handler));
    }
    for id in body.block_ids() {
        if let Some((handler, exception, line)) = local_throw(body, id) {
            body[id].insts.push(Inst::new(None, Op::NullCheck(exception), line));
            body[id].terminator = Terminator::Jump(Edge::new(continuations[&handler], vec![exception]));
        }
    }
    !continuations.is_empty()
}

fn split_handler(body: &mut Body, handler: BlockId) -> BlockId {
    let rest = body.split_block(handler, 0);
    let caught = body.new_value(body.ty(body[handler].params[0]));
    body[rest].params = std::mem::replace(&mut body[handler].params, vec![caught]);
    body[handler].terminator = Terminator::Jump(Edge::new(rest, vec![caught]));
    body[handler].handler = None;
    rest
}
