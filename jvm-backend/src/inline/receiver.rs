//! Dissolves the object on which an inlined method was called, if it was made for just that call.
//!
//! ```text
//! r = intWrapper(0).until(n); … r.isEmpty … r.step == 1 …   =>   … 0 >= n … true …
//! ```
//! The methods that make it, its constructors and the methods called on it are inlined into a copy of the body, which
//! is dropped if the object then still has a use.

use super::targets::Targets;
use super::{MAX_HOST_SIZE, Site, definitions, scalars, sites, size};
use scalade_ir::{Body, Checks, Dispatch, Inst, Op, Substitution, Ty, Value, clean_up, splice};
use std::rc::Rc;

const MAX_ROUNDS: usize = 12;

/// Follows a value through `clean_up`, which renumbers it. No real null check has this bit.
pub fn mark(value: Value) -> Inst {
    Inst { proven: Checks::INITIALISED, ..Inst::new(None, Op::NullCheck(value), 0) }
}

fn marked(inst: &Inst) -> Option<Value> {
    if let (Op::NullCheck(value), Checks::INITIALISED) = (&inst.op, inst.proven) { Some(*value) } else { None }
}

/// Also removes the marks.
pub fn dissolve_marked(body: &mut Body, targets: &Targets) {
    if let Some(dissolved) = attempt(body.clone(), targets) {
        *body = dissolved;
    }
    body.blocks.iter_mut().for_each(|block| block.insts.retain(|inst| marked(inst).is_none()));
}

enum Step {
    /// Separates a `New` into an `Alloc` and a call of the constructor.
    Allocate,
    /// Inlines a method that makes a marked object, and marks its receiver unless that is a module.
    Make(Rc<Body>, Option<Value>),
    Inline(Rc<Body>),
    /// The constructor of `Object`.
    Drop,
    /// A cast that cannot fail, with its result and its operand.
    Uncast(Value, Value),
}

fn attempt(mut body: Body, targets: &Targets) -> Option<Body> {
    for _ in 0..MAX_ROUNDS {
        let steps = steps(&body, targets)?;
        if steps.is_empty() {
            scalars::replace_objects(&mut body, targets);
            scalars::fold_conditions(&mut body);
            let is_gone = !body.insts().any(|inst| matches!(inst.op, Op::Alloc(_)));
            return (is_gone && size(&body) <= MAX_HOST_SIZE).then_some(body);
        }
        // From the end, so that the sites still to come stay where they are.
        let mut replaced = Substitution::default();
        steps.into_iter().rev().for_each(|(site, step)| take(&mut body, site, step, &mut replaced));
        replaced.apply(&mut body);
        clean_up(&mut body);
        if size(&body) > 2 * MAX_HOST_SIZE {
            break;
        }
    }
    None
}

fn steps(body: &Body, targets: &Targets) -> Option<Vec<(Site, Step)>> {
    let defined = definitions(body);
    let marks: Vec<Value> = body.insts().filter_map(marked).collect();
    let allocated =
        |value: &Value| if let Some(Op::Alloc(class)) = defined[value.index()] { Some(*class) } else { None };
    let mut steps = Vec::new();
    for (site, op) in sites(body) {
        let result = body[site.0].insts[site.1].result;
        let is_marked = result.is_some_and(|result| marks.contains(&result));
        let step = match op {
            Op::New(..) if is_marked => Step::Allocate,
            &Op::Cast(Ty::Class(ty), inner) if is_marked || allocated(&inner).is_some() => {
                let lineage = targets.hierarchy.lineage(targets.exact_class(&defined, inner, 0)?);
                lineage.iter().find(|info| info.name == ty)?;
                Step::Uncast(result?, inner)
            }
            Op::Call(dispatch, called, args) if let Some(class) = args.first().and_then(allocated) => match dispatch {
                Dispatch::Direct if called.class == targets.hierarchy.object && called.signature.is_constructor() => {
                    Step::Drop
                }
                Dispatch::Virtual => Step::Inline(targets.code_for_dissolved(class, &called.signature)?),
                _ => Step::Inline(targets.code_for_dissolved(called.class, &called.signature)?),
            },
            Op::Call(Dispatch::Virtual, called, args) if is_marked => match defined[args[0].index()]? {
                Op::Module(class) => Step::Make(targets.library_code(called, Some(*class))?, None),
                _ => {
                    let class = targets.exact_class(&defined, args[0], 0)?;
                    Step::Make(targets.code_for_dissolved(class, &called.signature)?, Some(args[0]))
                }
            },
            _ => continue,
        };
        steps.push((site, step));
    }
    // Code was inlined on the promise that its receiver would go.
    (!steps.is_empty() || marks.iter().all(|value| allocated(value).is_some())).then_some(steps)
}

fn take(body: &mut Body, (block, at): Site, step: Step, replaced: &mut Substitution) {
    match step {
        Step::Allocate => {
            let inst = &mut body[block].insts[at];
            let (Some(object), Op::New(constructor, args)) = (inst.result, inst.op.clone()) else { return };
            inst.op = Op::Alloc(constructor.class);
            let call =
                Inst::new(None, Op::Call(Dispatch::Direct, constructor, [vec![object], args].concat()), inst.line);
            body[block].insts.insert(at + 1, call);
        }
        Step::Make(code, receiver) => {
            splice::inline(body, (block, at), &code, |_, call_line| call_line);
            body[block].insts.extend(receiver.map(mark));
        }
        Step::Inline(code) => splice::inline(body, (block, at), &code, |_, call_line| call_line),
        Step::Drop => drop(body[block].insts.remove(at)),
        Step::Uncast(result, operand) => {
            body[block].insts.remove(at);
            replaced.insert(result, operand);
        }
    }
}
