//! The binary form of the IR's own types. Stored libraries depend on each tag and on each order of fields here.

use super::codec::{Codec, Reader, Writer};
use super::{ArchiveError::Damaged, Result};
use crate::{Annotation, Detail, Element, Metadata, Subject};
use crate::{
    ArrayBase, Block, BlockId, Body, Checks, Class, Const, Edge, Field, FieldRef, Flags, Inst, Method, MethodRef, Op,
    Signature, Slot, Terminator, Ty, Value,
};

/// Stored as a number.
macro_rules! wrappers {
    ($($ty:ident: $unwrap:expr, $wrap:expr;)*) => {$(
        impl Codec for $ty {
            fn write(&self, writer: &mut Writer) {
                $unwrap(self).write(writer);
            }

            fn read(reader: &mut Reader) -> Result<Self> {
                Codec::read(reader).map($wrap)
            }
        }
    )*};
}

wrappers! {
    bool: |truth: &bool| u8::from(*truth), |number: u8| number != 0;
    Value: |id: &Value| id.0, Value;
    BlockId: |id: &BlockId| id.0, BlockId;
    Slot: |id: &Slot| id.0, Slot;
    Flags: Flags::bits, Flags::from_bits_truncate;
    Checks: Checks::bits, Checks::from_bits_truncate;
}

/// Stored field by field. Those after a semicolon are left out, and read as their defaults.
macro_rules! records {
    ($($ty:ident { $($field:ident),* $(; $omitted:ident)? })*) => {$(
        impl Codec for $ty {
            fn write(&self, writer: &mut Writer) {
                $(self.$field.write(writer);)*
            }

            fn read(reader: &mut Reader) -> Result<Self> {
                Ok($ty { $($field: Codec::read(reader)?,)* $($omitted: Default::default())? })
            }
        }
    )*};
}

records! {
    Signature { name, params, result }
    MethodRef { class, signature }
    FieldRef { class, name, ty }
    Class { name, kind, flags, superclass, interfaces, linearization, fields, methods, source; metadata }
    Field { name, ty, flags }
    Method { signature, flags; body }
    Body { values, slots, blocks; locals }
    Block { params, insts, terminator, handler }
    Inst { result, op, proven, line }
    Edge { target, args }
    Metadata { subject, detail }
    Annotation { class, elements }
}

/// Stored as a tag, and then the variant's fields.
macro_rules! variants {
    ($($ty:ident { $($tag:literal $variant:ident $(($($field:ident),*))?),* $(,)? })*) => {$(
        impl Codec for $ty {
            fn write(&self, writer: &mut Writer) {
                match self {
                    $($ty::$variant $(($($field),*))? => {
                        writer.bytes.push($tag);
                        $($($field.write(writer);)*)?
                    })*
                }
            }

            fn read(reader: &mut Reader) -> Result<Self> {
                match u8::read(reader)? {
                    $($tag => {
                        $($(let $field = Codec::read(reader)?;)*)?
                        Ok($ty::$variant $(($($field),*))?)
                    })*
                    _ => Err(Damaged),
                }
            }
        }
    )*};
}

variants! {
    Subject { 0 Class, 1 Field(name), 2 Method(signature) }
    Detail {
        0 Nested(outer, name, is_static), 1 GenericSignature(text), 2 Throws(class), 3 Deprecated,
        4 SerialVersion(number), 5 Annotation(annotation),
    }
    Element { 0 Const(ty, constant), 1 Enum(class, name), 2 Array(elements), 3 Annotation(annotation) }
    ArrayBase { 0 Prim(prim), 1 Class(name) }
    Ty { 0 Void, 1 Prim(prim), 2 Null, 3 Class(name), 4 Array(base, dimensions) }
    Const { 0 Null, 1 Int(a), 2 Long(a), 3 Float(a), 4 Double(a), 5 String(units), 6 Class(ty) }
    Op {
        0 Const(constant), 1 Neg(a), 2 Binary(op, a, b), 3 Compare(op, a, b), 4 Convert(prim, a), 5 Box(a),
        6 Unbox(prim, a), 7 IsInstance(ty, a), 8 Cast(ty, a), 9 New(constructor, args), 10 Alloc(class),
        11 Module(class), 12 Call(dispatch, method, args), 13 GetField(field, a), 14 SetField(field, a, b),
        15 GetStatic(field), 16 SetStatic(field, a), 17 NewArray(element, a), 18 ArrayLength(a), 19 ArrayGet(a, b),
        20 ArraySet(a, b, c), 21 ArrayClone(a), 22 Concat(parts), 23 NullCheck(a), 24 MonitorEnter(a),
        25 MonitorExit(a), 26 Load(slot), 27 Store(slot, a),
    }
    Terminator {
        0 Jump(edge), 1 Branch(condition, yes, no), 2 Switch(subject, cases, default), 3 Return(value),
        4 Throw(exception, line), 5 Unreachable,
    }
}
