//! Source positions that survive inlining, so that stack traces name every method.

use crate::Origin;
use std::sync::RwLock;

/// In a linked body, a `line` with this bit is an index into [`Positions`].
const INLINED: u32 = 1 << 31;

#[derive(Clone, Copy, Debug)]
struct Inlined {
    callee: Origin,
    within: u32,
    call: u32,
}

#[derive(Debug, Default)]
pub struct Positions(RwLock<Vec<Inlined>>);

impl Positions {
    /// The `line` for an instruction that had `within` in `callee`, once that is inlined at a call with line `call`.
    /// Only instructions that can throw need one.
    pub fn inlined(&self, callee: Origin, within: u32, call: u32) -> u32 {
        let mut table = self.0.write().expect("no writer panics");
        table.push(Inlined { callee, within, call });
        (table.len() as u32 - 1) | INLINED
    }

    /// Appends the methods and source lines that a `line` in `function` stands for, innermost first.
    pub fn frames(&self, function: Origin, line: u32, frames: &mut Vec<(Origin, u32)>) {
        if line & INLINED == 0 {
            return frames.push((function, line));
        }
        let Inlined { callee, within, call } = self.0.read().expect("no writer panics")[(line & !INLINED) as usize];
        self.frames(callee, within, frames);
        self.frames(function, call, frames);
    }
}
