//! Gives a counted loop over arrays a second version without null and bounds checks, which LLVM can vectorise. Tests
//! before the loop choose it when they show that every check would pass; otherwise the original runs, and throws.
//!
//! ```text
//!                                      if (a != null && 0 <= from && until <= a.length)
//! for (i <- from until until) a(i)  =>   for (i <- from until until) a(i) !(null, bounds)
//!                                      else for (i <- from until until) a(i)
//! ```

mod counted;
mod entry;

use crate::analysis::construction::Construction;
use crate::local::regions;
use counted::CountedLoop;
use entry::TestWriter;
use scalade_ir::{Block, Body, Checks, Edge, Substitution, Terminator, clean_up, promote_slots};
use scalade_link::Program;

pub fn run(program: &mut Program) {
    let construction = Construction::new(program);
    for id in program.function_ids() {
        let Some(body) = &program[id].body else { continue };
        let loops = counted::find(program, &construction, body);
        if let Some(body) = program[id].body.as_mut().filter(|_| !loops.is_empty()) {
            version_all(body, &loops);
        }
    }
}

fn version_all(body: &mut Body, loops: &[CountedLoop]) {
    let entries: Vec<_> = loops.iter().map(|counted| add_tests(body, counted)).collect();
    let regions: Vec<_> = loops.iter().map(|counted| counted.blocks.clone()).collect();
    regions::keep_in_slots(body, &regions);
    for (counted, tests) in loops.iter().zip(entries) {
        let copy = regions::copy(body, &counted.blocks);
        let mut hoisted = Substitution::default();
        for (original, early) in tests.hoisted {
            hoisted.insert(copy.values[&original], early);
        }
        for &original in &counted.blocks {
            let block = &mut body[copy.blocks[&original]];
            block.for_each_operand_mut(|value| *value = hoisted.get(*value));
            // Slots were loaded at the start of the block and stored at its end, so the accesses keep their order.
            let accesses = block.insts.iter_mut().filter(|inst| counted::access(inst).is_some());
            for (inst, &is_safe) in accesses.zip(&counted.safe_accesses[&original]) {
                inst.proven |= if is_safe { Checks::NULL | Checks::BOUNDS } else { Checks::empty() };
            }
            for inst in block.insts.iter_mut().filter(|inst| inst.result.is_some_and(|r| hoisted.get(r) != r)) {
                inst.proven = Checks::all();
            }
        }
        body[tests.passed].terminator.edges_mut().for_each(|edge| edge.target = copy.blocks[&counted.header()]);
    }
    promote_slots(body);
    clean_up(body);
}

/// Leads all entries of the loop through its tests.
fn add_tests(body: &mut Body, counted: &CountedLoop) -> entry::Tests {
    let header = counted.header();
    let params: Vec<_> = body[header].params.clone().into_iter().map(|param| body.new_value(body.ty(param))).collect();
    let enter = Edge::new(header, params.clone());
    let outside: Vec<_> = body.block_ids().filter(|id| !counted.blocks.contains(id)).collect();
    let start = body.add_block(Block { params, terminator: Terminator::Jump(enter.clone()), ..Block::default() });
    for id in outside {
        body[id].terminator.edges_mut().filter(|edge| edge.target == header).for_each(|edge| edge.target = start);
    }
    TestWriter::emit(body, counted, start, enter)
}
