//! The lattice of what is known about one value.

use super::classes::{ClassSet, ClassSets};
use scalade_ir::Ty;

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum Fact {
    /// There is no such value: the code that would give it is not reached, or does not finish.
    Never,
    /// A primitive: an integer itself, or the bits of a floating-point number.
    Number(i64),
    /// Any primitive, or the completion of something that gives no value.
    Any,
    Object {
        classes: ClassSet,
        nullable: bool,
    },
}

impl Fact {
    pub const NULL: Fact = Fact::Object { classes: ClassSet::EMPTY, nullable: true };

    pub fn object(classes: ClassSet, nullable: bool) -> Fact {
        if classes == ClassSet::EMPTY && !nullable { Fact::Never } else { Fact::Object { classes, nullable } }
    }

    pub fn truth(holds: bool) -> Fact {
        Fact::Number(holds.into())
    }

    pub fn zero(ty: Ty) -> Fact {
        if ty.is_reference() { Fact::NULL } else { Fact::Number(0) }
    }

    pub fn classes(self) -> ClassSet {
        if let Fact::Object { classes, .. } = self { classes } else { ClassSet::EMPTY }
    }

    pub fn is_nullable(self) -> bool {
        matches!(self, Fact::Object { nullable: true, .. })
    }

    pub fn non_null(self) -> Fact {
        Fact::object(self.classes(), false)
    }

    /// What holds if either does.
    pub fn join(self, other: Fact, sets: &mut ClassSets) -> Fact {
        match (self, other) {
            _ if self == other => self,
            (Fact::Never, fact) | (fact, Fact::Never) => fact,
            (Fact::Object { classes: a, .. }, Fact::Object { classes: b, .. }) => {
                Fact::object(sets.union(a, b), self.is_nullable() || other.is_nullable())
            }
            _ => Fact::Any,
        }
    }

    /// What holds if both do.
    pub fn meet(self, other: Fact, sets: &mut ClassSets) -> Fact {
        match (self, other) {
            _ if self == other => self,
            (Fact::Any, fact) | (fact, Fact::Any) => fact,
            (Fact::Object { classes: a, .. }, Fact::Object { classes: b, .. }) => {
                Fact::object(sets.intersection(a, b), self.is_nullable() && other.is_nullable())
            }
            _ => Fact::Never,
        }
    }

    /// Joins in place, and returns whether that changed anything.
    pub fn widen(&mut self, other: Fact, sets: &mut ClassSets) -> bool {
        let joined = self.join(other, sets);
        std::mem::replace(self, joined) != joined
    }
}
