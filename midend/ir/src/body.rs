//! Method bodies: SSA in basic blocks, with block parameters in place of phi nodes.

use crate::{FieldRef, MethodRef, Name, Prim, Ty};
use std::sync::Arc;

macro_rules! ids {
    ($($(#[$doc:meta])* $name:ident),*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord, Debug)]
        pub struct $name(pub u32);

        impl $name {
            pub fn index(self) -> usize {
                self.0 as usize
            }
        }
    )*};
}

ids! {
    /// A block parameter or the result of an instruction.
    Value,
    BlockId,
    /// A mutable variable, which starts as zero. Lowering uses slots freely; promotion to SSA leaves only those
    /// that a protected block writes and its handler can go on to read.
    Slot
}

/// Block 0 is the entry. Its parameters are the receiver, if any, and then the method's; nothing jumps to it.
#[derive(Clone, PartialEq, Debug, Default)]
pub struct Body {
    pub blocks: Vec<Block>,
    /// The type of each value. A value may be used where a supertype is expected, and in no other place.
    pub values: Vec<Ty>,
    pub slots: Vec<Ty>,
    /// Only in a body that was lowered for a debugger, which no pass may then rearrange. It is not stored.
    pub locals: Vec<Local>,
}

/// A variable of the source, whose slot always holds its value.
#[derive(Clone, PartialEq, Debug)]
pub struct Local {
    pub name: Name,
    pub slot: Slot,
    /// Its index among the parameters of the entry.
    pub parameter: Option<usize>,
    /// Where it is in scope.
    pub lines: std::ops::RangeInclusive<u32>,
}

#[derive(Clone, PartialEq, Debug)]
pub struct Block {
    pub params: Vec<Value>,
    pub insts: Vec<Inst>,
    pub terminator: Terminator,
    /// Catches all that this block throws. The handler has one parameter, the `Throwable`, and only exception edges
    /// lead to it. For dominance the edge leaves from the start of this block, after its parameters.
    pub handler: Option<BlockId>,
}

#[derive(Clone, PartialEq, Debug)]
pub struct Inst {
    /// Present exactly when the operation gives a value.
    pub result: Option<Value>,
    pub op: Op,
    /// The run-time checks that are known to succeed.
    pub proven: Checks,
    /// The source line, or 0.
    pub line: u32,
}

bitflags::bitflags! {
    /// The checks that instructions make as on the JVM.
    #[derive(Clone, Copy, PartialEq, Eq, Hash, Debug, Default)]
    pub struct Checks: u8 {
        const NULL = 1;
        /// An array index or size.
        const BOUNDS = 1 << 1;
        /// A cast, an unboxing or an array store.
        const TYPE = 1 << 2;
        const DIVISOR = 1 << 3;
        /// That a module has been initialised.
        const INITIALISED = 1 << 4;
    }
}

#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub enum Const {
    Null,
    /// A `Bool`, `Byte`, `Short`, `Char` or `Int`, as the result's type says.
    Int(i32),
    Long(i64),
    /// The bits of the number.
    Float(u32),
    Double(u64),
    /// Interned: equal constants are the same object.
    String(Arc<[u16]>),
    Class(Ty),
}

/// Both operands have the result's type: `Int` or `Long`, `Float` or `Double` for arithmetic, also `Bool` for the
/// bitwise ones. The distance of a shift is an `Int`, and is masked.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum BinaryOp {
    Add,
    Sub,
    Mul,
    Div,
    Rem,
    And,
    Or,
    Xor,
    Shl,
    Shr,
    UShr,
}

/// Both operands have one primitive type, or are references compared by identity. Only `Ne` holds for a NaN.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum CompareOp {
    Eq,
    Ne,
    Lt,
    Le,
    Gt,
    Ge,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum Dispatch {
    /// No receiver.
    Static,
    /// By the class of the receiver. The method's class may be an interface.
    Virtual,
    /// The method that a receiver of exactly the named class or trait would run: super calls, private methods, and
    /// one constructor calling another.
    Direct,
}

#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub enum Op {
    Const(Const),
    Neg(Value),
    Binary(BinaryOp, Value, Value),
    Compare(CompareOp, Value, Value),
    /// Between any two numeric types, as Java's casts do.
    Convert(Prim, Value),
    /// As `Integer.valueOf` and its like. The result has the box's class.
    Box(Value),
    /// Null gives zero; a box of another type throws `ClassCastException`.
    Unbox(Prim, Value),
    IsInstance(Ty, Value),
    Cast(Ty, Value),
    /// Allocates an object and runs this constructor on it.
    New(MethodRef, Vec<Value>),
    /// A zeroed object on which no constructor has run. Only the native pipeline makes these.
    Alloc(Name),
    /// The instance of a module class, made on first use. While its constructor runs, that thread gets the
    /// unfinished instance and others wait.
    Module(Name),
    /// The receiver, unless the call is static, is the first argument.
    Call(Dispatch, MethodRef, Vec<Value>),
    GetField(FieldRef, Value),
    /// The object, then the value. A constructor may set its own class's fields before it calls the superclass's.
    SetField(FieldRef, Value, Value),
    GetStatic(FieldRef),
    SetStatic(FieldRef, Value),
    /// The element type and the length.
    NewArray(Ty, Value),
    ArrayLength(Value),
    /// The array and the index.
    ArrayGet(Value, Value),
    /// The array, the index and the element.
    ArraySet(Value, Value, Value),
    /// A shallow copy, of the array's own type.
    ArrayClone(Value),
    /// Joins the values' texts as Java's `+` does.
    Concat(Vec<Value>),
    /// Throws `NullPointerException` for null, and does nothing else.
    NullCheck(Value),
    MonitorEnter(Value),
    MonitorExit(Value),
    Load(Slot),
    Store(Slot, Value),
}

#[derive(Clone, PartialEq, Eq, Debug)]
pub struct Edge {
    pub target: BlockId,
    pub args: Vec<Value>,
}

#[derive(Clone, PartialEq, Eq, Debug)]
pub enum Terminator {
    Jump(Edge),
    /// The condition, then the edges for true and false.
    Branch(Value, Edge, Edge),
    /// On an `Int`, with distinct keys in rising order, then the default.
    Switch(Value, Vec<(i32, Edge)>, Edge),
    Return(Option<Value>),
    /// The exception and the source line. Null throws `NullPointerException`.
    Throw(Value, u32),
    Unreachable,
}
