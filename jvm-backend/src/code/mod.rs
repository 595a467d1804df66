//! A body as a `Code` attribute (JVMS 4.7.3).
//!
//! `trees` decides which values stay on the operand stack, and `locals` gives the others their local variables. `blocks`
//! and `ops` then choose instructions, which `assembler` encodes while it follows the types for the stack map frames.

mod assembler;
mod blocks;
mod calls;
mod frames;
mod locals;
mod opcode;
mod ops;
mod prepare;
mod trees;

use crate::hierarchy::Hierarchy;
use crate::pool::Pool;
use assembler::Assembler;
use locals::Locals;
use scalade_ir::{Body, Name, Signature};
use trees::Trees;

/// The class whose methods are being compiled.
pub struct Context<'a> {
    pub hierarchy: &'a Hierarchy<'a>,
    pub class: Name,
    pub superclass: Name,
    /// Grows by the traits whose methods are called directly, since the JVM allows that only for direct parents.
    pub interfaces: Vec<Name>,
    pub pool: Pool,
}

struct Emitter<'a, 'c> {
    context: &'a mut Context<'c>,
    signature: &'a Signature,
    body: &'a Body,
    trees: &'a Trees<'a>,
    locals: &'a Locals,
    asm: Assembler,
}

/// `None` if the code is too long.
pub fn compile(mut body: Body, signature: &Signature, is_static: bool, context: &mut Context) -> Option<Vec<u8>> {
    prepare::prepare(&mut body);
    let trees = Trees::new(&body);
    let locals = Locals::new(&body, &trees, !is_static);
    [false, true].into_iter().find_map(|far_jumps| {
        let asm = Assembler::new(body.blocks.len(), far_jumps);
        let mut emitter = Emitter { context, signature, body: &body, trees: &trees, locals: &locals, asm };
        emitter.method(is_static);
        emitter.asm.finish(locals.count, &mut emitter.context.pool)
    })
}
