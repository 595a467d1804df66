//! Inlines a library method together with the function literal that it is given.
//!
//! ```text
//! range.foreach(new Body(sum))   =>   i = range.start; do { sum += i } while (…)
//! ```
//! HotSpot cannot: all callers share the profile of the call in `foreach`, so it sees many classes there and boxes each
//! argument. It assumes no closed world, and copies only code that any class could contain.

mod receiver;
mod scalars;
mod targets;

use rustc_hash::FxHashSet;
use scalade_ir::{BlockId, Body, Class, Dispatch, Flags, Name, Op, Value, clean_up, splice};
use std::rc::Rc;
pub use targets::Targets;

/// In instructions. HotSpot does not compile a method of more than 8000 bytes.
const MAX_HOST_SIZE: usize = 1200;
const MAX_CALLEE_SIZE: usize = 150;

type Site = (BlockId, usize);

/// What has become of the classes of function literals.
#[derive(Default)]
pub struct ClosureUses {
    inlined: FxHashSet<Name>,
    /// The classes that the rewritten code makes or calls.
    used: FxHashSet<Name>,
}

impl ClosureUses {
    pub fn extend(&mut self, more: ClosureUses) {
        self.inlined.extend(more.inlined);
        self.used.extend(more.used);
    }

    pub fn needs(&self, closure: Name) -> bool {
        self.used.contains(&closure) || !self.inlined.contains(&closure)
    }
}

pub fn inline_closures(class: &mut Class, targets: &Targets) {
    for body in class.methods.iter_mut().filter_map(|method| method.body.as_mut()) {
        rewrite(body, targets);
        targets.uses.borrow_mut().used.extend(body.insts().filter_map(|inst| match &inst.op {
            Op::New(method, _) | Op::Call(_, method, _) => Some(method.class),
            _ => None,
        }));
    }
}

pub fn is_closure(class: &Class) -> bool {
    class.flags.contains(Flags::CLOSURE)
}

fn created_class(op: &Op) -> Option<Name> {
    if let Op::New(constructor, _) = op { Some(constructor.class) } else { None }
}

fn size(body: &Body) -> usize {
    body.blocks.iter().map(|block| block.insts.len() + 1).sum()
}

fn sites(body: &Body) -> impl Iterator<Item = (Site, &Op)> {
    body.block_ids().flat_map(move |id| body[id].insts.iter().enumerate().map(move |(at, inst)| ((id, at), &inst.op)))
}

/// The operation that computes each value.
fn definitions(body: &Body) -> Vec<Option<&Op>> {
    let mut definitions = vec![None; body.values.len()];
    for inst in body.insts() {
        inst.result.into_iter().for_each(|result| definitions[result.index()] = Some(&inst.op));
    }
    definitions
}

fn rewrite(body: &mut Body, targets: &Targets) {
    let mut changed = false;
    while let Some((site, object, callee)) = next_call(body, targets) {
        splice::inline(body, site, &callee, |_, call_line| call_line);
        body[site.0].insts.push(receiver::mark(object));
        clean_up(body);
        receiver::dissolve_marked(body, targets);
        while let Some((site, apply)) = next_application(body, targets) {
            splice::inline(body, site, &apply, |line, _| line);
            clean_up(body);
        }
        scalars::replace_objects(body, targets);
        changed = true;
    }
    if changed {
        scalars::prove_checks(body);
    }
}

/// The function literals that have just one use, with their classes.
fn closures<'a>(body: &'a Body, targets: &'a Targets) -> impl Fn(Value) -> Option<Name> + 'a {
    let (definitions, mut uses) = (definitions(body), body.use_counts());
    for (_, op) in sites(body) {
        if let Op::NullCheck(value) = op {
            uses[value.index()] -= 1;
        }
    }
    move |value| {
        let class = created_class(definitions[value.index()]?)?;
        (uses[value.index()] == 1 && targets.hierarchy.own(class).is_some_and(is_closure)).then_some(class)
    }
}

/// A call that is given a function literal, its receiver, and its code, which applies the literal in just one place.
fn next_call(body: &Body, targets: &Targets) -> Option<(Site, Value, Rc<Body>)> {
    if !sites(body)
        .any(|(_, op)| created_class(op).and_then(|class| targets.hierarchy.own(class)).is_some_and(is_closure))
    {
        return None;
    }
    let (closure, definitions) = (closures(body, targets), definitions(body));
    sites(body).find_map(|(site, op)| {
        let Op::Call(Dispatch::Virtual, method, args) = op else { return None };
        args[1..].iter().find_map(|&arg| closure(arg))?;
        let callee = targets.library_code(method, targets.exact_class(&definitions, args[0], 0))?;
        let uses = callee.use_counts();
        let applied = args.iter().zip(callee.params()).skip(1).filter_map(|(&arg, &param)| {
            let apply = sites(&callee).find_map(|(_, op)| match op {
                Op::Call(Dispatch::Virtual, apply, args) if args[0] == param && uses[param.index()] == 1 => Some(apply),
                _ => None,
            })?;
            targets.closure_code(closure(arg)?, &apply.signature)
        });
        let added: usize = applied.map(|apply| size(&apply)).sum();
        let fits = size(&callee) <= MAX_CALLEE_SIZE && size(body) + size(&callee) + added <= MAX_HOST_SIZE;
        (added > 0 && fits).then_some((site, args[0], callee))
    })
}

/// The only use of a function literal, if that is to apply it, and its code.
fn next_application(body: &Body, targets: &Targets) -> Option<(Site, Rc<Body>)> {
    let closure = closures(body, targets);
    sites(body).find_map(|(site, op)| {
        let Op::Call(Dispatch::Virtual, method, args) = op else { return None };
        let class = closure(args[0])?;
        let code =
            targets.closure_code(class, &method.signature).filter(|code| size(body) + size(code) <= MAX_HOST_SIZE)?;
        targets.uses.borrow_mut().inlined.insert(class);
        Some((site, code))
    })
}
