//! Builds the map from return addresses to the frames of a stack trace.
//!
//! The "line" of a call's debug location is the number of its position. LLVM carries these through to the object's
//! line table, which is read back here, so that an executable needs no debug information.

use crate::blob::{Blob, Texts};
use crate::plan::Plan;
use crate::unit::{self, Source};
use crate::usage::Set;
use inkwell::llvm_sys::core::{LLVMGetModuleContext, LLVMIsACallInst, LLVMIsAInvokeInst};
use inkwell::llvm_sys::debuginfo::{
    LLVMDIBuilderCreateDebugLocation, LLVMDILocationGetInlinedAt, LLVMDILocationGetLine, LLVMGetSubprogram,
    LLVMInstructionGetDebugLoc, LLVMInstructionSetDebugLoc,
};
use inkwell::module::Module;
use inkwell::values::AsValueRef;
use object::{Object, ObjectSection};
use rustc_hash::FxHashMap;
use scalade_abi::{CodeRange, Frame};
use scalade_link::{Origin, Program};
use std::fmt::Write;
use std::ptr::null_mut;

/// Gives each call that LLVM has inlined a new position, and other instructions none. Returns what the new positions
/// stand for: old ones, innermost first.
pub fn flatten_locations(module: &Module, source: &Source) -> Vec<Vec<u32>> {
    let mut chains = Set::default();
    for function in module.get_functions() {
        let instructions = function.get_basic_block_iter().flat_map(|block| block.get_instructions());
        // SAFETY: the values belong to the module, and null is a valid location.
        unsafe {
            let (context, scope) =
                (LLVMGetModuleContext(module.as_mut_ptr()), LLVMGetSubprogram(function.as_value_ref()));
            for instruction in instructions.map(|instruction| instruction.as_value_ref()) {
                let (mut location, mut chain) = (LLVMInstructionGetDebugLoc(instruction), Vec::new());
                if LLVMIsACallInst(instruction).is_null() && LLVMIsAInvokeInst(instruction).is_null() {
                    LLVMInstructionSetDebugLoc(instruction, null_mut());
                    continue;
                }
                while !location.is_null() {
                    chain.push(LLVMDILocationGetLine(location));
                    location = LLVMDILocationGetInlinedAt(location);
                }
                if chain.len() > 1 {
                    let line = (source.positions.len() + 1 + chains.insert_full(chain).0) as u32;
                    LLVMInstructionSetDebugLoc(
                        instruction,
                        LLVMDIBuilderCreateDebugLocation(context, line, 0, scope, null_mut()),
                    );
                }
            }
        }
    }
    chains.into_iter().collect()
}

#[derive(Default)]
pub struct UnitMap {
    ranges: Vec<CodeRange>,
    /// Counting from 1.
    frames: Set<Frame>,
    methods: Set<Origin>,
}

/// The offset and the position of each row of an object's line table, with none at the end of the code.
fn line_rows(object: &[u8], has_real_lines: bool) -> Result<Vec<(u32, Option<u32>)>, String> {
    let file = object::File::parse(object).map_err(|error| error.to_string())?;
    let Some(section) = file.section_by_name(".debug_line") else { return Ok(Vec::new()) };
    let mut table = section.data().map_err(|error| error.to_string())?.to_vec();
    // Every address is an offset into the one section of code.
    for (offset, relocation) in section.relocations() {
        let size = usize::from(relocation.size() / 8);
        table[offset as usize..][..size].copy_from_slice(&relocation.addend().to_le_bytes()[..size]);
    }
    let read = || -> gimli::Result<_> {
        let program =
            gimli::DebugLine::new(&table, gimli::LittleEndian).program(gimli::DebugLineOffset(0), 8, None, None)?;
        let (mut rows, mut found) = (program.rows(), Vec::new());
        while let Some((_, row)) = rows.next_row()? {
            let line = if has_real_lines { row.discriminator() } else { row.line().map_or(0, u64::from) } as u32;
            found.push((row.address() as u32, (!row.end_sequence()).then_some(line)));
        }
        Ok(found)
    };
    read().map_err(|error| error.to_string())
}

impl UnitMap {
    pub fn read(plan: &Plan, source: &Source, inlined: &[Vec<u32>], object: &[u8]) -> Result<UnitMap, String> {
        let (program, mut map) = (plan.program, UnitMap::default());
        let mut known = FxHashMap::default();
        let mut function = None;
        for (offset, line) in line_rows(object, plan.options.debug.is_some())? {
            let frame = line.map_or(0, |line| {
                let index = (line as usize).checked_sub(source.positions.len() + 1);
                let chain = index.map_or(std::slice::from_ref(&line), |index| &inlined[index]);
                // Where LLVM has merged calls from several lines, only their function is known.
                let position = |line: &u32| source.positions.get_index((*line as usize).checked_sub(1)?).copied();
                let outermost = chain.last().and_then(position);
                function = outermost.map(|(function, _)| function).or(function);
                let key = (line, function);
                *known.entry(key).or_insert_with(|| {
                    let unknown = function.filter(|_| outermost.is_none()).map(|function| (function, 0));
                    let mut frames = Vec::new();
                    for (function, line) in chain.iter().filter_map(position).chain(unknown) {
                        program.positions.frames(program[function].origin, line, &mut frames);
                    }
                    map.add_frames(&frames)
                })
            });
            if map.ranges.last().is_none_or(|last| last.frame != frame) {
                map.ranges.push(CodeRange { offset, frame });
            }
        }
        Ok(map)
    }

    fn add_frames(&mut self, frames: &[(Origin, u32)]) -> u32 {
        frames.iter().rev().filter(|(origin, _)| !origin.hidden).fold(0, |caller, &(origin, line)| {
            let method = self.methods.insert_full(origin).0 as u32;
            self.frames.insert_full(Frame { method, line, caller }).0 as u32 + 1
        })
    }
}

/// The text of a module that defines `scalade_abi::CodeMap`.
pub fn write(program: &Program, maps: &[UnitMap]) -> String {
    let (mut out, mut units, mut tables, mut texts) =
        (String::new(), Blob::default(), Blob::default(), Texts::default());
    let end_of = |tables: &Blob| format!("getelementptr (i8, ptr @tables, i64 {})", tables.size());
    for (index, map) in maps.iter().enumerate() {
        let start = unit::start_symbol(index);
        _ = writeln!(out, "@{start} = external global i8");
        units.address(format!("@{start}"));
        units.address(end_of(&tables));
        units.word(map.ranges.len() as u64);
        tables.numbers(map.ranges.iter().flat_map(|range| [range.offset, range.frame]));
        units.address(end_of(&tables));
        tables.numbers([0; 3].into_iter().chain(map.frames.iter().flat_map(|f| [f.method, f.line, f.caller])));
        units.address(end_of(&tables));
        for origin in &map.methods {
            let class = &program[origin.class];
            let names = [class.name.replace('/', "."), origin.name.to_string(), class.source.to_string()];
            tables.numbers(names.map(|name| texts.add(name)));
        }
    }
    let mut head = Blob::default();
    head.address("@units".into());
    head.word(maps.len() as u64);
    head.address("@texts".into());
    head.define(&mut out, "scalade_code_map", "constant");
    units.define(&mut out, "units", "private constant");
    tables.define(&mut out, "tables", "private constant");
    texts.blob.define(&mut out, "texts", "private constant");
    out
}
