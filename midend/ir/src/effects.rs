//! What an instruction may do besides giving its result.

use crate::{BinaryOp, Block, Checks, Inst, Op, Prim, Terminator, Ty};

impl Inst {
    /// The checks that this instruction still has to make. `values` holds the types of the body's values.
    pub fn checks(&self, values: &[Ty]) -> Checks {
        let all = match &self.op {
            Op::Binary(BinaryOp::Div | BinaryOp::Rem, a, _) => match values[a.index()] {
                Ty::Prim(Prim::Float | Prim::Double) => Checks::empty(),
                _ => Checks::DIVISOR,
            },
            Op::Unbox(..) | Op::Cast(..) => Checks::TYPE,
            Op::Module(_) => Checks::INITIALISED,
            Op::Call(crate::Dispatch::Virtual | crate::Dispatch::Direct, ..)
            | Op::GetField(..)
            | Op::SetField(..)
            | Op::ArrayLength(_)
            | Op::ArrayClone(_)
            | Op::NullCheck(_)
            | Op::MonitorEnter(_)
            | Op::MonitorExit(_) => Checks::NULL,
            Op::NewArray(..) => Checks::BOUNDS,
            Op::ArraySet(_, _, element) if values[element.index()].is_reference() => {
                Checks::NULL | Checks::BOUNDS | Checks::TYPE
            }
            Op::ArrayGet(..) | Op::ArraySet(..) => Checks::NULL | Checks::BOUNDS,
            _ => Checks::empty(),
        };
        all - self.proven
    }

    /// Allocation counts, since memory can run out, and so do statics, whose class may fail to initialise.
    pub fn may_throw(&self, values: &[Ty]) -> bool {
        match self.op {
            Op::Call(..) | Op::New(..) | Op::Concat(_) | Op::GetStatic(_) | Op::SetStatic(..) => true,
            Op::Alloc(_) | Op::Box(_) | Op::NewArray(..) | Op::ArrayClone(_) => true,
            Op::MonitorEnter(_) | Op::MonitorExit(_) => true,
            _ => !self.checks(values).is_empty(),
        }
    }

    /// Whether the instruction can go when nothing uses its result.
    pub fn is_removable(&self, values: &[Ty]) -> bool {
        match self.op {
            Op::Call(..) | Op::New(..) | Op::Concat(_) | Op::GetStatic(_) | Op::SetStatic(..) => false,
            Op::SetField(..) | Op::ArraySet(..) | Op::Store(..) | Op::MonitorEnter(_) | Op::MonitorExit(_) => false,
            // A program may ask for a huge array only to see it fail.
            Op::NewArray(..) => false,
            _ => self.checks(values).is_empty(),
        }
    }
}

impl Block {
    pub fn may_throw(&self, values: &[Ty]) -> bool {
        matches!(self.terminator, Terminator::Throw(..)) || self.insts.iter().any(|inst| inst.may_throw(values))
    }
}
