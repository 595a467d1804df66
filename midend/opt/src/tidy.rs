//! The last pass. It removes the objects that `results` has made local, and gives type tests their cheapest form,
//! from which no later inference could learn.
//!
//! ```text
//! isinstance ::, list   =>   ne list, Nil      if the list is not null
//! ```

use crate::analysis::fact::Fact;
use crate::analysis::flow;
use crate::analysis::infer::Facts;
use crate::analysis::world::World;
use crate::local::{self, joins, scalars, simplify::simplify, threading};
use scalade_ir::{Body, Checks, CompareOp, Flags, Inst, Op, Ty};
use scalade_link::Program;

const MAX_ROUNDS: usize = 12;

pub fn run(program: &mut Program) {
    let mut world = flow::analyse(program);
    for id in world.program.function_ids() {
        let params = world.contracts[id.index()].params.clone();
        let Some(mut body) = world.program[id].body.take_if(|_| !params.contains(&Fact::Never)) else { continue };
        let is_record = |class| world.program[world.program.class_id(class)].flags.contains(Flags::RECORD);
        let has_records = body.values.iter().any(|&ty| matches!(ty, Ty::Class(class) if is_record(class)));
        let mut facts = simplify(&mut world, &mut body, &params);
        for _ in 0..MAX_ROUNDS {
            let removes_objects = has_records
                && (scalars::replace_by_scalars(&mut body)
                    || joins::split_joins(&mut world, &mut body, &facts)
                    || threading::thread_new_objects(&mut body));
            if !removes_objects {
                break;
            }
            local::settle(&mut body);
            facts = simplify(&mut world, &mut body, &params);
        }
        cheapen_tests(&mut world, &mut body, &facts);
        world.program[id].body = Some(body);
    }
}

fn cheapen_tests(world: &mut World, body: &mut Body, facts: &Facts) {
    let mut modules = Vec::new();
    for block in body.block_ids() {
        for at in 0..facts.reached_insts(block) {
            let (Op::IsInstance(ty, value) | Op::Cast(ty, value)) = body[block].insts[at].op else { continue };
            let fact = facts.operands(block, at)[0];
            let extent = world.extent(ty);
            let passing = Fact::object(world.sets.intersection(fact.classes(), extent.possible), false);
            let failing = Fact::object(world.sets.difference(fact.classes(), extent.certain), fact.is_nullable());
            let by_address = match (world.module(passing), world.module(failing)) {
                _ if extent.possible != extent.certain || matches!(body[block].insts[at].op, Op::Cast(..)) => None,
                (Some(module), _) => Some((CompareOp::Eq, module)),
                (_, module) => module.map(|module| (CompareOp::Ne, module)),
            };
            if let Some((op, name)) = by_address {
                let module = body.new_value(Ty::Class(name));
                modules.push(Inst { proven: Checks::INITIALISED, ..Inst::new(Some(module), Op::Module(name), 0) });
                body[block].insts[at].op = Op::Compare(op, value, module);
            } else if !fact.is_nullable() {
                body[block].insts[at].proven |= Checks::NULL;
            }
        }
    }
    if !modules.is_empty() {
        body.unprotect_entry();
        body.blocks[0].insts.splice(0..0, modules);
    }
}
