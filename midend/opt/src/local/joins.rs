//! Passes the answers about an object through a join in place of the object, so that it need not exist.
//!
//! ```text
//! b1: s = alloc Some; ...; jump b3(s)        b1: ...; jump b3(isinstance Some s, getfield s.x)
//! b2: jump b3(None)                     =>   b2: jump b3(isinstance Some None, null)
//! b3(o): isinstance Some o; getfield o.x     b3(is_some, x):
//! ```
//! Parameters that feed each other form a web, as the accumulator of a fold does, and are treated together.

use crate::analysis::fact::Fact;
use crate::analysis::infer::Facts;
use crate::analysis::shape::{Definitions, cold_blocks};
use crate::analysis::world::World;
use rustc_hash::FxHashMap;
use scalade_ir::{
    BlockId, Body, Checks, CompareOp, Const, FieldRef, Inst, Op, Prim, Substitution, Terminator, Ty, Value,
};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Question {
    IsInstance(Ty),
    NullTest(CompareOp, Value),
    Field(FieldRef),
    Unbox(Prim),
}

impl Question {
    /// The question that an instruction asks, and about what. It must be safe to ask it earlier.
    fn asked_by(world: &World, definitions: &Definitions, inst: &Inst) -> Option<(Question, Value)> {
        match inst.op {
            Op::IsInstance(ty, object) => Some((Question::IsInstance(ty), object)),
            Op::Compare(op, object, null) if definitions.op(null) == Some(&Op::Const(Const::Null)) => {
                Some((Question::NullTest(op, null), object))
            }
            Op::GetField(field, object)
                if inst.proven.contains(Checks::NULL) && world.construction.is_immutable(field) =>
            {
                Some((Question::Field(field), object))
            }
            Op::Unbox(prim, object) if inst.proven.contains(Checks::TYPE) => Some((Question::Unbox(prim), object)),
            _ => None,
        }
    }

    fn ty(self) -> Ty {
        match self {
            Question::IsInstance(_) | Question::NullTest(..) => Ty::BOOL,
            Question::Field(field) => field.ty,
            Question::Unbox(prim) => Ty::Prim(prim),
        }
    }

    /// How to ask about a value that enters a web. Nothing if only a test could tell whether that is safe.
    fn op(self, world: &mut World, value: Value, fact: Fact) -> Option<(Op, Checks)> {
        let (class, op, proven) = match self {
            Question::IsInstance(ty) => return Some((Op::IsInstance(ty, value), Checks::empty())),
            Question::NullTest(op, null) => return Some((Op::Compare(op, value, null), Checks::empty())),
            Question::Field(field) => (field.class, Op::GetField(field, value), Checks::NULL),
            Question::Unbox(prim) => (prim.box_class(), Op::Unbox(prim, value), Checks::TYPE),
        };
        if !world.may_be_instance(fact, Ty::Class(class)) {
            return Some((Op::Const(Const::zero(self.ty())), Checks::empty()));
        }
        let is_safe = world.conforms(fact, Ty::Class(class)) && !(fact.is_nullable() && proven == Checks::NULL);
        is_safe.then_some((op, proven))
    }
}

#[derive(Default)]
struct Web {
    /// The values that enter it, with what is known at their edges. A branch asks before it has chosen an edge.
    inputs: Vec<(Value, Fact)>,
    questions: Vec<Question>,
    /// The last block with an edge into the web.
    last_source: Option<BlockId>,
    /// The blocks that use a member in some other way.
    escapes: Vec<(BlockId, Value)>,
}

/// For each block parameter of a reference type, a representative of its web.
fn find_webs(body: &Body) -> Vec<Option<Value>> {
    let mut is_member = vec![false; body.values.len()];
    let edges = || body.blocks.iter().flat_map(|block| block.terminator.edges());
    for &param in edges().flat_map(|edge| &body[edge.target].params) {
        is_member[param.index()] = body.ty(param).is_reference();
    }
    let mut roots = Substitution::default();
    for (&arg, &param) in edges().flat_map(|edge| edge.args.iter().zip(&body[edge.target].params)) {
        if is_member[arg.index()] && roots.get(arg) != roots.get(param) {
            roots.insert(roots.get(param), arg);
        }
    }
    (0..).zip(is_member).map(|(value, is_member)| is_member.then(|| roots.get(Value(value)))).collect()
}

fn survey(world: &World, body: &Body, facts: &Facts, roots: &[Option<Value>]) -> FxHashMap<Value, Web> {
    let definitions = Definitions::new(body);
    let mut webs: FxHashMap<Value, Web> = FxHashMap::default();
    for id in body.block_ids() {
        let block = &body[id];
        let mut note = |value: Value, question: Option<(Question, Value)>| {
            let Some(web) = roots[value.index()].map(|root| webs.entry(root).or_default()) else { return };
            match question {
                Some((question, _)) if web.questions.contains(&question) => {}
                Some((question, _)) => web.questions.push(question),
                None => web.escapes.push((id, value)),
            }
        };
        for inst in &block.insts {
            let question = Question::asked_by(world, &definitions, inst);
            inst.op.for_each_operand(|value| note(value, question));
        }
        block.terminator.subject().into_iter().for_each(|subject| note(subject, None));
        let is_jump = matches!(block.terminator, Terminator::Jump(_)) && facts.finishes(id);
        for edge in block.terminator.edges() {
            for (position, (&arg, param)) in edge.args.iter().zip(&body[edge.target].params).enumerate() {
                let Some(web) = roots[param.index()].map(|root| webs.entry(root).or_default()) else { continue };
                web.last_source = Some(id);
                if roots[arg.index()].is_none() {
                    let at_edge = is_jump.then(|| facts.operands(id, block.insts.len())[position]);
                    web.inputs.push((arg, at_edge.unwrap_or(facts.values[arg.index()])));
                }
            }
        }
    }
    webs
}

/// Whether the web's objects can go. Boxes have no identity to speak of, so one that escapes late is made again.
fn admit(world: &mut World, body: &Body, definitions: &Definitions, cold: &[bool], web: &mut Web) -> bool {
    if !web.inputs.iter().any(|&(input, _)| definitions.is_allocation(input)) || web.questions.is_empty() {
        return false;
    }
    if !web.escapes.is_empty() {
        let boxed = |input| if let Some(&Op::Box(value)) = definitions.op(input) { Some(body.ty(value)) } else { None };
        let is_late = |&(block, _): &(BlockId, Value)| cold[block.index()] || Some(block) > web.last_source;
        return matches!(web.questions[..], [question @ Question::Unbox(_)]
            if web.inputs.iter().all(|&(input, _)| boxed(input) == Some(question.ty())))
            && web.escapes.iter().all(is_late);
    }
    let answers_all = |&(input, fact): &(Value, Fact)| web.questions.iter().all(|q| q.op(world, input, fact).is_some());
    web.inputs.iter().all(answers_all)
}

pub fn split_joins(world: &mut World, body: &mut Body, facts: &Facts) -> bool {
    let roots = find_webs(body);
    let mut webs = survey(world, body, facts, &roots);
    let (definitions, cold) = (Definitions::new(body), cold_blocks(body));
    webs.retain(|_, web| admit(world, body, &definitions, &cold, web));
    if webs.is_empty() {
        return false;
    }
    let web_of = |value: Value| webs.get(&(*roots.get(value.index())?)?);
    let asked = body.insts().filter_map(|inst| Some((inst.result?, Question::asked_by(world, &definitions, inst)?)));
    let asked: Vec<_> = asked.filter(|&(_, (_, object))| web_of(object).is_some()).collect();

    let old_params: Vec<Vec<Value>> = body.blocks.iter().map(|block| block.params.clone()).collect();
    let mut answers = FxHashMap::default();
    for (id, params) in body.block_ids().zip(&old_params) {
        for &param in params {
            for &question in web_of(param).map_or(&[][..], |web| &web.questions) {
                let answer = body.new_value(question.ty());
                body[id].params.push(answer);
                answers.insert((param, question), answer);
            }
        }
    }
    for id in body.block_ids() {
        let mut block = std::mem::take(&mut body[id]);
        let is_jump = matches!(block.terminator, Terminator::Jump(_)) && facts.finishes(id);
        let end = block.insts.len();
        for edge in block.terminator.edges_mut() {
            for (position, &param) in old_params[edge.target.index()].iter().enumerate() {
                let arg = edge.args[position];
                let fact = if is_jump { facts.operands(id, end)[position] } else { facts.values[arg.index()] };
                for &question in web_of(param).map_or(&[][..], |web| &web.questions) {
                    edge.args.push(answers.get(&(arg, question)).copied().unwrap_or_else(|| {
                        let (op, proven) = question.op(world, arg, fact).expect("the web was admitted");
                        let answer = body.new_value(question.ty());
                        block.insts.push(Inst { result: Some(answer), op, proven, line: 0 });
                        answer
                    }));
                }
            }
        }
        body[id] = block;
    }
    let mut replaced = Substitution::default();
    for (result, (question, object)) in asked {
        replaced.insert(result, answers[&(object, question)]);
    }
    let mut escapes: Vec<_> =
        webs.values().flat_map(|web| web.escapes.iter().map(|&at| (at, web.questions[0]))).collect();
    escapes.sort_by_key(|&(at, _)| at);
    escapes.dedup();
    for ((block, member), question) in escapes {
        box_again(body, block, member, answers[&(member, question)]);
    }
    replaced.apply(body);
    true
}

fn box_again(body: &mut Body, block: BlockId, member: Value, unboxed: Value) {
    let boxed = body.new_value(Op::Box(unboxed).result_ty(body));
    body[block].for_each_operand_mut(|value| *value = if *value == member { boxed } else { *value });
    body[block].insts.insert(0, Inst::new(Some(boxed), Op::Box(unboxed), 0));
}
