//! The classes that the back end adds to a program.

use crate::hierarchy::OBJECT;
use scalade_ir::{BlockId, Builder, Class, ClassKind, CompareOp, Const, Dispatch, Flags, Method, MethodRef, Name, Op};
use scalade_ir::{Prim, Signature, Terminator, Ty};

pub const UNBOXING: &str = "scala/runtime/Unboxing";
pub const LAUNCHER: &str = "scala/runtime/Launcher";

/// The library's object that gives a jar the standard streams of a native program.
const STREAMS: &str = "scala/runtime/JvmStreams$";

/// A class that has only static methods.
pub fn static_class(name: &str, source: Name, methods: Vec<Method>) -> Class {
    Class {
        name: name.into(),
        kind: ClassKind::Class,
        flags: Flags::FINAL,
        superclass: Some(OBJECT.into()),
        interfaces: Vec::new(),
        linearization: vec![OBJECT.into()],
        fields: Vec::new(),
        methods,
        source,
        metadata: Vec::new(),
    }
}

/// The method of a box that gives its value.
pub fn value_method(prim: Prim) -> MethodRef {
    let name = ["boolean", "byte", "short", "char", "int", "long", "float", "double"][prim as usize];
    MethodRef::new(prim.box_class(), format!("{name}Value").as_str(), &[], Ty::Prim(prim))
}

/// What `Op::Unbox` calls: inline, its test for null would make callers too long for HotSpot to inline.
pub fn unbox_method(prim: Prim) -> MethodRef {
    MethodRef::new(UNBOXING, value_method(prim).signature.name, &[Ty::object()], Ty::Prim(prim))
}

pub fn unboxing_class() -> Class {
    let method = |prim: Prim| {
        let mut builder = Builder::new(&[Ty::object()]);
        let (boxed, null) = (builder.param(BlockId::ENTRY, 0), builder.value(Op::Const(Const::Null)));
        let is_null = builder.value(Op::Compare(CompareOp::Eq, boxed, null));
        let (absent, present) = (builder.new_block(&[]), builder.new_block(&[]));
        builder.branch(is_null, absent, present);
        let zero = Op::Const(Const::zero(Ty::Prim(prim)));
        for (block, op) in [(absent, zero), (present, Op::Call(Dispatch::Virtual, value_method(prim), vec![boxed]))] {
            builder.current = block;
            let result = builder.typed(Ty::Prim(prim), op);
            builder.terminate(Terminator::Return(Some(result)));
        }
        Method { signature: unbox_method(prim).signature, flags: Flags::STATIC, body: Some(builder.finish()) }
    };
    static_class(UNBOXING, Name::default(), Prim::ALL.map(method).into())
}

/// The jar's main class, which runs the `main` of a module class, or the static one of a Java class.
pub fn launcher_class(main: Name) -> Class {
    let signature = Signature::new("main", &[Ty::class("java/lang/String").array_of()], Ty::Void);
    let mut builder = Builder::new(&signature.params);
    let streams = builder.value(Op::Module(STREAMS.into()));
    builder.emit(Op::Call(Dispatch::Virtual, MethodRef::new(STREAMS, "install", &[], Ty::Void), vec![streams]));
    let module = main.ends_with('$').then(|| builder.value(Op::Module(main)));
    let dispatch = if module.is_some() { Dispatch::Virtual } else { Dispatch::Static };
    let args = module.into_iter().chain([builder.param(BlockId::ENTRY, 0)]).collect();
    builder.emit(Op::Call(dispatch, MethodRef { class: main, signature: signature.clone() }, args));
    builder.terminate(Terminator::Return(None));
    static_class(
        LAUNCHER,
        Name::default(),
        vec![Method { signature, flags: Flags::STATIC, body: Some(builder.finish()) }],
    )
}
