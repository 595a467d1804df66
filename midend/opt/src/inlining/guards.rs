//! Turns a virtual call with few targets into tests of the receiver's class and direct calls. The world is closed, so
//! the last target needs no test.
//!
//! ```text
//! call virtual List.isEmpty(l)   =>   if (isinstance Nil$ l) call direct Nil$.isEmpty(l) else call direct ::.isEmpty(l)
//! ```

use super::{Host, Inliner, splice::open_call};
use crate::analysis::classes::{ClassSet, Member};
use crate::analysis::infer::Facts;
use crate::analysis::shape::Definitions;
use crate::analysis::world::World;
use scalade_ir::{Block, BlockId, Body, Checks, Dispatch, Edge, Inst, MethodRef, Op, Terminator, Ty};
use scalade_link::FunctionId;

/// A target, and the type test that selects it once the earlier ones have failed.
type Case = (Option<Ty>, MethodRef);

impl Inliner<'_> {
    pub(super) fn guard_calls(&mut self, host: &mut Host, facts: &Facts, cold: &[bool]) -> bool {
        let definitions = Definitions::new(&host.body);
        let mut plans = Vec::new();
        for (block, at, inst, operands) in facts.insts(&host.body).filter(|(block, ..)| !cold[block.index()]) {
            let Op::Call(Dispatch::Virtual, method, args) = &inst.op else { continue };
            let selector = self.world.selector(method, operands[0]);
            if self.world.targets(selector).len() > super::policy::MAX_GUARDED_TARGETS {
                continue;
            }
            let targets = self.world.targets(selector).to_vec();
            let passes_new = args.iter().any(|&arg| definitions.is_allocation(arg));
            if self.is_worth_guards(host, &targets, passes_new)
                && let Some(cases) = order_cases(&mut self.world, targets)
                && let Some(room) = host.room.checked_sub(cases.len() * super::policy::GUARD_SIZE)
            {
                host.room = room;
                plans.push(((block, at), cases));
            }
        }
        for (site, cases) in plans.iter().rev() {
            expand(&mut host.body, *site, cases);
        }
        !plans.is_empty()
    }
}

/// Fails if no order lets a single test pick each target.
fn order_cases(world: &mut World, mut targets: Vec<(FunctionId, ClassSet)>) -> Option<Vec<Case>> {
    let mut cases = Vec::new();
    while targets.len() > 1 {
        let all = targets.iter().fold(ClassSet::EMPTY, |all, &(_, classes)| world.sets.union(all, classes));
        let mut tests = targets.iter().enumerate();
        let (position, ty) = tests.find_map(|(at, &(_, classes))| Some((at, test_for(world, classes, all)?)))?;
        cases.push((Some(ty), world.program[targets.remove(position).0].method.clone()));
    }
    cases.push((None, world.program[targets.first()?.0].method.clone()));
    Some(cases)
}

/// A class that has just the wanted ones among its instances in `all`.
fn test_for(world: &mut World, wanted: ClassSet, all: ClassSet) -> Option<Ty> {
    let Member::Class(first) = world.sets.members(wanted).next()? else { return None };
    let superclasses = std::iter::successors(Some(first), |&class| world.program[class].superclass);
    let candidates: Vec<Ty> = superclasses.map(|class| Ty::Class(world.program[class].name)).collect();
    candidates.into_iter().find(|&ty| {
        let possible = world.extent(ty).possible;
        world.sets.intersection(all, possible) == wanted
    })
}

fn expand(body: &mut Body, site: (BlockId, usize), cases: &[Case]) {
    let (Inst { op: Op::Call(_, _, args), result, line, .. }, rest) = open_call(body, site) else {
        unreachable!("only calls are guarded")
    };
    let mut current = site.0;
    let empty = Block { handler: body[current].handler, ..Block::default() };
    for (test, method) in cases {
        let result = result.map(|result| body.new_value(body.ty(result)));
        let call =
            Inst { result, op: Op::Call(Dispatch::Direct, method.clone(), args.clone()), proven: Checks::NULL, line };
        let terminator = Terminator::Jump(Edge::new(rest, result.into_iter().collect()));
        let arm = Edge::to(body.add_block(Block { insts: vec![call], terminator, ..empty.clone() }));
        let Some(ty) = *test else {
            body[current].terminator = Terminator::Jump(arm);
            break;
        };
        let (passes, next) = (body.new_value(Ty::BOOL), body.add_block(empty.clone()));
        body[current].insts.push(Inst::new(Some(passes), Op::IsInstance(ty, args[0]), line));
        body[current].terminator = Terminator::Branch(passes, arm, Edge::to(next));
        current = next;
    }
}
