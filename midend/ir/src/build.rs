//! Making and editing bodies.

use crate::{
    Block, BlockId, Body, Checks, Const, Edge, FieldRef, Inst, MethodRef, Name, Op, Prim, Signature, Slot, Terminator,
    Ty, Value,
};
use std::ops::{Index, IndexMut};

impl BlockId {
    pub const ENTRY: BlockId = BlockId(0);
}

impl Prim {
    pub const ALL: [Prim; 8] =
        [Prim::Bool, Prim::Byte, Prim::Short, Prim::Char, Prim::Int, Prim::Long, Prim::Float, Prim::Double];

    pub fn box_class(self) -> Name {
        Name::from(match self {
            Prim::Bool => "java/lang/Boolean",
            Prim::Byte => "java/lang/Byte",
            Prim::Short => "java/lang/Short",
            Prim::Char => "java/lang/Character",
            Prim::Int => "java/lang/Integer",
            Prim::Long => "java/lang/Long",
            Prim::Float => "java/lang/Float",
            Prim::Double => "java/lang/Double",
        })
    }
}

impl Signature {
    pub fn new(name: impl Into<Name>, params: &[Ty], result: Ty) -> Signature {
        Signature { name: name.into(), params: params.into(), result }
    }

    pub fn is_constructor(&self) -> bool {
        self.name == "<init>"
    }
}

impl MethodRef {
    pub fn new(class: impl Into<Name>, name: impl Into<Name>, params: &[Ty], result: Ty) -> MethodRef {
        MethodRef { class: class.into(), signature: Signature::new(name, params, result) }
    }
}

impl FieldRef {
    pub fn new(class: impl Into<Name>, name: impl Into<Name>, ty: Ty) -> FieldRef {
        FieldRef { class: class.into(), name: name.into(), ty }
    }
}

impl Const {
    /// The value with which fields, elements and slots of this type start.
    pub fn zero(ty: Ty) -> Const {
        match ty {
            Ty::Prim(Prim::Long) => Const::Long(0),
            Ty::Prim(Prim::Float) => Const::Float(0),
            Ty::Prim(Prim::Double) => Const::Double(0),
            Ty::Prim(_) => Const::Int(0),
            _ => Const::Null,
        }
    }

    pub fn string(text: &str) -> Const {
        Const::String(text.encode_utf16().collect())
    }

    /// The type of the constant; that of `Const::Int` may also be narrower.
    pub fn ty(&self) -> Ty {
        match self {
            Const::Null => Ty::Null,
            Const::Int(_) => Ty::INT,
            Const::Long(_) => Ty::LONG,
            Const::Float(_) => Ty::Prim(Prim::Float),
            Const::Double(_) => Ty::Prim(Prim::Double),
            Const::String(_) => Ty::class("java/lang/String"),
            Const::Class(_) => Ty::class("java/lang/Class"),
        }
    }
}

impl Op {
    /// The type that the operation gives, or `Void`. A body may record a supertype, or a subtype that it has proved.
    pub fn result_ty(&self, body: &Body) -> Ty {
        match self {
            Op::Const(constant) => constant.ty(),
            Op::Neg(a) | Op::Binary(_, a, _) | Op::ArrayClone(a) => body.ty(*a),
            Op::Compare(..) | Op::IsInstance(..) => Ty::BOOL,
            Op::Convert(prim, _) | Op::Unbox(prim, _) => Ty::Prim(*prim),
            Op::Box(a) => match body.ty(*a) {
                Ty::Prim(prim) => Ty::Class(prim.box_class()),
                other => other,
            },
            Op::Cast(ty, _) => *ty,
            Op::New(constructor, _) => Ty::Class(constructor.class),
            Op::Alloc(class) | Op::Module(class) => Ty::Class(*class),
            Op::Call(_, method, _) => method.signature.result,
            Op::GetField(field, _) | Op::GetStatic(field) => field.ty,
            Op::NewArray(element, _) => element.array_of(),
            Op::ArrayLength(_) => Ty::INT,
            Op::ArrayGet(array, _) => body.ty(*array).element().unwrap_or(Ty::Null),
            Op::Concat(_) => Ty::class("java/lang/String"),
            Op::Load(slot) => body.slots[slot.index()],
            Op::SetField(..)
            | Op::SetStatic(..)
            | Op::ArraySet(..)
            | Op::NullCheck(_)
            | Op::MonitorEnter(_)
            | Op::MonitorExit(_)
            | Op::Store(..) => Ty::Void,
        }
    }
}

impl crate::CompareOp {
    pub fn holds(self, order: std::cmp::Ordering) -> bool {
        match self {
            Self::Eq => order.is_eq(),
            Self::Ne => order.is_ne(),
            Self::Lt => order.is_lt(),
            Self::Le => order.is_le(),
            Self::Gt => order.is_gt(),
            Self::Ge => order.is_ge(),
        }
    }
}

impl Inst {
    pub fn new(result: Option<Value>, op: Op, line: u32) -> Inst {
        Inst { result, op, proven: Checks::empty(), line }
    }
}

/// An empty block that ends in `Unreachable`.
impl Default for Block {
    fn default() -> Block {
        Block { params: Vec::new(), insts: Vec::new(), terminator: Terminator::Unreachable, handler: None }
    }
}

impl Body {
    pub fn ty(&self, value: Value) -> Ty {
        self.values[value.index()]
    }

    /// The receiver, if any, and the method's parameters.
    pub fn params(&self) -> &[Value] {
        &self.blocks[0].params
    }

    pub fn new_value(&mut self, ty: Ty) -> Value {
        self.values.push(ty);
        Value(self.values.len() as u32 - 1)
    }

    pub fn new_slot(&mut self, ty: Ty) -> Slot {
        self.slots.push(ty);
        Slot(self.slots.len() as u32 - 1)
    }

    pub fn add_block(&mut self, block: Block) -> BlockId {
        self.blocks.push(block);
        BlockId(self.blocks.len() as u32 - 1)
    }

    /// An instruction, not yet in any block, that defines a new value as the zero of `ty`.
    pub fn new_zero(&mut self, ty: Ty) -> (Value, Inst) {
        let value = self.new_value(if ty.is_reference() { Ty::Null } else { ty });
        (value, Inst::new(Some(value), Op::Const(Const::zero(ty)), 0))
    }

    /// Moves the instructions from `at` on, and the terminator, to a new block to which this one then jumps.
    pub fn split_block(&mut self, id: BlockId, at: usize) -> BlockId {
        let rest = BlockId(self.blocks.len() as u32);
        let block = &mut self[id];
        let insts = block.insts.split_off(at);
        let terminator = std::mem::replace(&mut block.terminator, Terminator::Jump(Edge::to(rest)));
        let handler = block.handler;
        self.add_block(Block { params: Vec::new(), insts, terminator, handler })
    }

    /// Makes sure that the entry has no handler, so that what it defines is available in every block.
    pub fn unprotect_entry(&mut self) {
        if self.blocks[0].handler.is_some() {
            self.split_block(BlockId::ENTRY, 0);
            self.blocks[0].handler = None;
        }
    }
}

impl Index<BlockId> for Body {
    type Output = Block;

    fn index(&self, id: BlockId) -> &Block {
        &self.blocks[id.index()]
    }
}

impl IndexMut<BlockId> for Body {
    fn index_mut(&mut self, id: BlockId) -> &mut Block {
        &mut self.blocks[id.index()]
    }
}

/// Appends instructions to a current block. A block that is never terminated ends in `Unreachable`.
pub struct Builder {
    pub body: Body,
    /// The block that receives instructions.
    pub current: BlockId,
    /// The source line of the instructions to come.
    pub line: u32,
    /// The handler of the blocks to come.
    pub handler: Option<BlockId>,
}

impl Builder {
    /// `params` includes the receiver.
    pub fn new(params: &[Ty]) -> Builder {
        let mut builder = Builder { body: Body::default(), current: BlockId::ENTRY, line: 0, handler: None };
        builder.new_block(params);
        builder
    }

    pub fn new_block(&mut self, params: &[Ty]) -> BlockId {
        let params = params.iter().map(|&ty| self.body.new_value(ty)).collect();
        self.body.add_block(Block { params, handler: self.handler, ..Block::default() })
    }

    pub fn param(&self, block: BlockId, index: usize) -> Value {
        self.body[block].params[index]
    }

    /// Appends an operation, with the result that its operands imply.
    pub fn emit(&mut self, op: Op) -> Option<Value> {
        let ty = op.result_ty(&self.body);
        let result = (ty != Ty::Void).then(|| self.body.new_value(ty));
        self.body[self.current].insts.push(Inst::new(result, op, self.line));
        result
    }

    /// Appends an operation that gives a value.
    pub fn value(&mut self, op: Op) -> Value {
        self.typed(op.result_ty(&self.body), op)
    }

    /// Appends an operation that gives a value of this type.
    pub fn typed(&mut self, ty: Ty, op: Op) -> Value {
        let result = self.body.new_value(ty);
        self.body[self.current].insts.push(Inst::new(Some(result), op, self.line));
        result
    }

    pub fn int(&mut self, number: i32) -> Value {
        self.value(Op::Const(Const::Int(number)))
    }

    pub fn bool(&mut self, truth: bool) -> Value {
        self.typed(Ty::BOOL, Op::Const(Const::Int(truth.into())))
    }

    pub fn terminate(&mut self, terminator: Terminator) {
        self.body[self.current].terminator = terminator;
    }

    pub fn jump(&mut self, target: BlockId, args: Vec<Value>) {
        self.terminate(Terminator::Jump(Edge::new(target, args)));
    }

    pub fn branch(&mut self, condition: Value, yes: BlockId, no: BlockId) {
        self.terminate(Terminator::Branch(condition, Edge::to(yes), Edge::to(no)));
    }

    pub fn finish(self) -> Body {
        self.body
    }
}
