//! The methods of `scalade.runtime.Hooks`, which generated code and the runtime call.

use scalade_ir::{Signature, Ty};

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum Hook {
    Main,
    RunThread,
    NullPointer,
    IndexOutOfBounds,
    NegativeArraySize,
    ClassCast,
    ArrayStore,
    DivisionByZero,
    StackOverflow,
    OutOfMemory,
    InitialiserFailed,
    ModuleUnusable,
}

impl Hook {
    pub const ALL: [Hook; 12] = [
        Hook::Main,
        Hook::RunThread,
        Hook::NullPointer,
        Hook::IndexOutOfBounds,
        Hook::NegativeArraySize,
        Hook::ClassCast,
        Hook::ArrayStore,
        Hook::DivisionByZero,
        Hook::StackOverflow,
        Hook::OutOfMemory,
        Hook::InitialiserFailed,
        Hook::ModuleUnusable,
    ];

    pub(crate) fn signature(self) -> Signature {
        let object = Ty::object();
        let (name, params): (&str, &[Ty]) = match self {
            Hook::Main => ("main", &[]),
            Hook::RunThread => ("runThread", &[object]),
            Hook::NullPointer => ("nullPointer", &[]),
            Hook::IndexOutOfBounds => ("indexOutOfBounds", &[Ty::INT, Ty::INT]),
            Hook::NegativeArraySize => ("negativeArraySize", &[Ty::INT]),
            Hook::ClassCast => ("classCast", &[object, Ty::class("java/lang/Class")]),
            Hook::ArrayStore => ("arrayStore", &[object]),
            Hook::DivisionByZero => ("divisionByZero", &[]),
            Hook::StackOverflow => ("stackOverflow", &[]),
            Hook::OutOfMemory => ("outOfMemory", &[]),
            Hook::InitialiserFailed => ("initialiserFailed", &[Ty::class("java/lang/Throwable")]),
            Hook::ModuleUnusable => ("moduleUnusable", &[object]),
        };
        Signature { name: name.into(), params: params.into(), result: Ty::Void }
    }
}
