//! The classes and members that compiled code uses without a symbol for them.

use scalade_ir::{MethodRef, Name, Ty};
use std::sync::LazyLock;

macro_rules! classes {
    ($($function:ident $name:literal)*) => {$(
        pub fn $function() -> Ty {
            static CLASS: LazyLock<Ty> = LazyLock::new(|| Ty::class($name));
            *CLASS
        }
    )*};
}

classes! {
    object "java/lang/Object"
    string "java/lang/String"
    throwable "java/lang/Throwable"
    class "java/lang/Class"
    serializable "java/io/Serializable"
    cloneable "java/lang/Cloneable"
    remote "java/rmi/Remote"
    function0 "scala/Function0"
    boxed_unit "scala/runtime/BoxedUnit"
    nothing "scala/runtime/Nothing$"
    null "scala/runtime/Null$"
    lazy_ref "scala/runtime/LazyRef"
    non_local_return "scala/runtime/NonLocalReturnControl"
}

/// The name of a type that is known to be a class.
pub fn name_of(ty: Ty) -> Name {
    match ty {
        Ty::Class(name) => name,
        _ => panic!("{ty} is not a class"),
    }
}

pub fn method(class: Ty, name: &str, params: &[Ty], result: Ty) -> MethodRef {
    MethodRef::new(name_of(class), name, params, result)
}

pub fn constructor(class: Ty, params: &[Ty]) -> MethodRef {
    method(class, "<init>", params, Ty::Void)
}
