//! Gives each instruction its real file and line. The number of its position, from which the map for stack traces is
//! made, moves to the discriminator of the line.

use super::{SourcePaths, first_line, source_path};
use crate::unit::Source;
use crate::usage::Set;
use inkwell::llvm_sys::core::LLVMGetModuleContext;
use inkwell::llvm_sys::debuginfo::*;
use inkwell::module::Module;
use inkwell::values::AsValueRef;
use rustc_hash::FxHashMap;
use scalade_link::Program;
use std::ptr::null_mut;

/// Returns what [`crate::code_map::flatten_locations`] does.
pub fn relocate(program: &Program, paths: &SourcePaths, module: &Module, source: &Source) -> Vec<Vec<u32>> {
    let (mut chains, mut first_lines) = (Set::default(), FxHashMap::default());
    let mut place_of = |chain: &[u32]| {
        let positions = chain.iter().filter_map(|line| source.positions.get_index((*line as usize).checked_sub(1)?));
        let (mut frames, mut outermost) = (Vec::new(), None);
        for &(function, line) in positions {
            program.positions.frames(program[function].origin, line, &mut frames);
            outermost = Some(function);
        }
        let (origin, line) = frames.into_iter().find(|&(_, line)| line != 0).or_else(|| {
            let function = outermost?;
            Some((
                program[function].origin,
                *first_lines.entry(function).or_insert_with(|| first_line(program, function)),
            ))
        })?;
        Some((source_path(program, paths, origin.class), line))
    };
    let blocks = module.get_functions().flat_map(|function| function.get_basic_block_iter());
    // SAFETY: the values and the nodes belong to the module, and the strings are copied.
    unsafe {
        let (context, builder) = (LLVMGetModuleContext(module.as_mut_ptr()), LLVMCreateDIBuilder(module.as_mut_ptr()));
        for instruction in blocks.flat_map(|block| block.get_instructions()).map(|it| it.as_value_ref()) {
            let (mut location, mut chain, mut scope) = (LLVMInstructionGetDebugLoc(instruction), vec![], null_mut());
            while !location.is_null() {
                chain.push(LLVMDILocationGetLine(location));
                (scope, location) = (LLVMDILocationGetScope(location), LLVMDILocationGetInlinedAt(location));
            }
            if scope.is_null() {
                continue;
            }
            let is_end_of_prologue = !source.optimise && chain == [0];
            let mut line = if is_end_of_prologue { LLVMDISubprogramGetLine(scope) } else { 0 };
            if let Some((path, real)) = place_of(&chain) {
                let number = match chain[..] {
                    [only] => only,
                    _ => (source.positions.len() + 1 + chains.insert_full(chain).0) as u32,
                };
                let file = LLVMDIBuilderCreateFile(builder, path.as_ptr().cast(), path.len(), c"".as_ptr(), 0);
                (scope, line) = (LLVMDIBuilderCreateLexicalBlockFile(builder, scope, file, number), real);
            }
            LLVMInstructionSetDebugLoc(
                instruction,
                LLVMDIBuilderCreateDebugLocation(context, line, 0, scope, null_mut()),
            );
        }
        LLVMDisposeDIBuilder(builder);
    }
    chains.into_iter().collect()
}
