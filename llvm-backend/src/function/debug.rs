//! Debug locations: on calls for stack traces, and with `-g` on every instruction.

use super::Writer;
use scalade_ir::Local;
use std::fmt::Write;

impl Writer<'_, '_> {
    /// That of the current line, as it is attached to an instruction.
    pub(super) fn location(&mut self) -> impl std::fmt::Display + use<> {
        let (position, scope) = (self.unit.position(self.id, self.line), self.scopes.at(self.line));
        std::fmt::from_fn(move |out| write!(out, "!dbg !DILocation(line: {position}, scope: !{scope})"))
    }

    /// Attaches the current line to the instructions from an offset in the code on.
    pub(super) fn locate_from(&mut self, offset: usize) {
        if self.plan.options.debug.is_none() || self.line == 0 {
            return;
        }
        let location = self.location();
        for text in self.code.split_off(offset).lines() {
            let is_part_of_switch = text.ends_with('[') || text.starts_with("i32 ");
            match text.ends_with(':') || is_part_of_switch || text.contains("!dbg") {
                true => emit!(self, "{text}"),
                false => emit!(self, "{text}, {location}"),
            }
        }
    }

    /// A debugger shows the parameters before the first line has run.
    pub(super) fn store_parameters(&mut self) {
        for Local { slot, parameter, .. } in &self.body.locals {
            if let Some(index) = parameter {
                let value = self.typed(self.body.params()[*index]);
                emit!(self, "store {value}, ptr %s{}", slot.0);
            }
        }
        if !self.body.locals.is_empty() {
            // The prologue ends at a row of the line table that has no position.
            let scope = self.scopes.function;
            emit!(self, "call void asm sideeffect \"nop\", \"\"(), !dbg !DILocation(line: 0, scope: !{scope})");
        }
    }
}
