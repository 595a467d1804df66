//! Records, which are LLVM's aggregates and never in the heap.

use super::Writer;
use crate::plan::llvm_type;
use scalade_ir::{FieldRef, Inst, Op, Ty};
use std::fmt::Write;

impl Writer<'_, '_> {
    /// Writes the instruction if it makes, fills or reads a record, and returns whether it did.
    pub(super) fn record_instruction(&mut self, inst: &Inst) -> bool {
        let plan = self.plan;
        let place = |field: FieldRef| plan.record(Ty::Class(field.class))?.iter().position(|f| f.name == field.name);
        let (defined, operand) = match (&inst.op, inst.result) {
            (&Op::Alloc(class), Some(record)) if plan.record(Ty::Class(class)).is_some() => {
                (record, String::from("zeroinitializer").into())
            }
            (&Op::SetField(field, record, value), _) => {
                let Some(at) = place(field) else { return false };
                let (ty, old) = (plan.result_type(Ty::Class(field.class)), self.operand(record));
                let value = self.operand(value);
                (record, compute!(self, "insertvalue {ty} {old}, {} {value}, {at}", llvm_type(field.ty)))
            }
            (&Op::GetField(field, record), Some(part)) => {
                let Some(at) = place(field) else { return false };
                let (ty, record) = (plan.result_type(Ty::Class(field.class)), self.operand(record));
                (part, compute!(self, "extractvalue {ty} {record}, {at}"))
            }
            _ => return false,
        };
        self.operands[defined.index()] = operand;
        true
    }
}
