//! The variables that a debugger shows, and the lines on which each is in scope.

use scalade_ir::{Local, Name, Slot};

#[derive(Default)]
pub struct Locals {
    pub all: Vec<Local>,
    /// Those whose blocks have not ended, as indices.
    open: Vec<usize>,
    /// The last line that has had code so far.
    furthest: u32,
}

impl Locals {
    /// What the compiler has made up has no name, or one with a dollar sign.
    pub fn is_shown(name: Name) -> bool {
        !name.is_empty() && !name.contains('$')
    }

    pub fn add(&mut self, name: Name, slot: Slot, parameter: Option<usize>, line: u32) {
        self.open.push(self.all.len());
        self.all.push(Local { name, slot, parameter, lines: line..=u32::MAX });
    }

    pub fn reach(&mut self, line: u32) {
        self.furthest = self.furthest.max(line);
    }

    pub fn depth(&self) -> usize {
        self.open.len()
    }

    /// Ends the scopes that were opened since there were `depth`.
    pub fn close(&mut self, depth: usize) {
        for index in self.open.drain(depth..) {
            let lines = &mut self.all[index].lines;
            *lines = *lines.start()..=self.furthest;
        }
    }
}
