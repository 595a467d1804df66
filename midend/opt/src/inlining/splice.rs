//! Replaces a call by a copy of the callee's body, whose positions remember the call.

use rustc_hash::FxHashMap;
pub use scalade_ir::splice::open_call;
use scalade_ir::{BlockId, Body};
use scalade_link::{FunctionId, Program};

pub fn inline(program: &Program, body: &mut Body, site: (BlockId, usize), callee: FunctionId, code: &Body) {
    let mut lines = FxHashMap::default();
    scalade_ir::splice::inline(body, site, code, |line, call_line| {
        *lines.entry(line).or_insert_with(|| program.positions.inlined(program[callee].origin, line, call_line))
    });
}
