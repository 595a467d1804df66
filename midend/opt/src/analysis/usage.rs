//! Estimates what becomes of each object on the paths that matter. It guides inlining, and no rewrite relies on it.

use super::shape::Definitions;
use scalade_ir::{Body, Dispatch, MethodRef, Op, Terminator, Value};

bitflags::bitflags! {
    #[derive(Clone, Copy, PartialEq, Eq, Default)]
    pub struct Usage: u8 {
        /// It goes where inlining cannot follow.
        const LEAKS = 1;
        const RETURNED = 1 << 1;
        /// It receives a virtual call.
        const DISPATCHED = 1 << 2;
        /// Something that it holds receives a virtual call.
        const HOLDS_DISPATCHED = 1 << 3;
        const ESCAPES = Self::LEAKS.bits() | Self::RETURNED.bits();
    }
}

/// What inlining a function would bring to light.
pub struct Exposure {
    pub params: Vec<Usage>,
    pub returns_new: bool,
}

pub struct Usages {
    pub values: Vec<Usage>,
    /// Whether each value may be an object that this body, or a function that it could inline, allocates.
    pub is_new: Vec<bool>,
    /// Whether each value is a new object that is given another, whose class is therefore known.
    pub holds_known: Vec<bool>,
}

impl Usages {
    /// `callee` knows the functions that could be inlined.
    pub fn new<'a>(body: &Body, cold: &[bool], callee: impl Fn(&MethodRef) -> Option<&'a Exposure>) -> Usages {
        let definitions = Definitions::new(body);
        let mut values = vec![Usage::empty(); body.values.len()];
        let mut is_new = vec![false; body.values.len()];
        // The first value is used as the second is.
        let mut aliases: Vec<(Value, Value)> = Vec::new();
        // The first value holds the second.
        let (mut loads, mut stores) = (Vec::new(), Vec::new());
        for block in body.block_ids().filter(|block| !cold[block.index()]).map(|block| &body[block]) {
            for inst in &block.insts {
                let mut makes_new = false;
                match inst.op {
                    Op::Alloc(_) | Op::Box(_) => makes_new = true,
                    Op::GetField(_, object) => loads.extend(inst.result.map(|result| (object, result))),
                    Op::SetField(_, object, value) if definitions.is_allocation(object) => stores.push((object, value)),
                    Op::SetField(_, _, value) | Op::ArraySet(_, _, value) | Op::Store(_, value) => {
                        values[value.index()] |= Usage::LEAKS;
                    }
                    Op::Call(dispatch, ref method, ref args) => {
                        let exposure = if dispatch == Dispatch::Virtual { None } else { callee(method) };
                        makes_new = exposure.is_some_and(|exposure| exposure.returns_new);
                        for (position, &arg) in args.iter().enumerate() {
                            let usage = exposure.map_or(Usage::LEAKS, |exposure| exposure.params[position]);
                            values[arg.index()] |= usage - Usage::RETURNED;
                            aliases.extend(inst.result.filter(|_| usage.contains(Usage::RETURNED)).map(|r| (arg, r)));
                        }
                        if dispatch == Dispatch::Virtual {
                            values[args[0].index()] |= Usage::DISPATCHED;
                        }
                    }
                    _ => {}
                }
                if let Some(result) = inst.result {
                    is_new[result.index()] = makes_new;
                }
            }
            if let Terminator::Return(Some(value)) = block.terminator {
                values[value.index()] |= Usage::RETURNED;
            }
            for edge in block.terminator.edges() {
                aliases.extend(edge.args.iter().copied().zip(body[edge.target].params.iter().copied()));
            }
        }
        let mut holds_known = vec![false; body.values.len()];
        for &(holder, held) in &stores {
            holds_known[holder.index()] |= matches!(definitions.op(held), Some(Op::Alloc(_)));
        }
        let mut usages = Usages { values, is_new, holds_known };
        while usages.spread(&aliases, &loads, &stores) {}
        usages
    }

    fn spread(&mut self, aliases: &[(Value, Value)], loads: &[(Value, Value)], stores: &[(Value, Value)]) -> bool {
        let mut changed = false;
        for &(from, to) in aliases {
            changed |= self.is_new[from.index()] && !std::mem::replace(&mut self.is_new[to.index()], true);
        }
        for &(from, to) in aliases.iter().rev() {
            changed |= self.add(from, self.of(to));
        }
        for &(holder, held) in loads.iter().rev() {
            if self.of(held).intersects(Usage::DISPATCHED | Usage::HOLDS_DISPATCHED) {
                changed |= self.add(holder, Usage::HOLDS_DISPATCHED);
            }
        }
        for &(holder, held) in stores.iter().rev() {
            changed |= self.add(held, self.of(holder) & (Usage::ESCAPES | Usage::HOLDS_DISPATCHED));
        }
        changed
    }

    fn add(&mut self, value: Value, usage: Usage) -> bool {
        let is_news = !self.of(value).contains(usage);
        self.values[value.index()] |= usage;
        is_news
    }

    pub fn of(&self, value: Value) -> Usage {
        self.values[value.index()]
    }

    pub fn exposure(&self, body: &Body) -> Exposure {
        let returns_new = body.blocks.iter().any(|block| match block.terminator {
            Terminator::Return(Some(value)) => self.is_new[value.index()],
            _ => false,
        });
        Exposure { params: body.params().iter().map(|&param| self.of(param)).collect(), returns_new }
    }
}
