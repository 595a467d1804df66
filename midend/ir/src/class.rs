//! Classes and their members.

use crate::{Body, Metadata, Name, Signature, Ty};

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum ClassKind {
    Class,
    /// A trait. It has no fields, but its methods may have bodies.
    Interface,
    /// The class of a static `object`, whose only instance `Op::Module` makes with the constructor `<init>()`.
    Module,
}

bitflags::bitflags! {
    #[derive(Clone, Copy, PartialEq, Eq, Debug, Default)]
    pub struct Flags: u32 {
        /// Used only within its own class, and never overridden. All else is public.
        const PRIVATE = 1;
        const STATIC = 1 << 1;
        /// A class or method that is not extended, or a field that only constructors write.
        const FINAL = 1 << 2;
        const ABSTRACT = 1 << 3;
        /// A method without a body, which the target supplies, or a class that the linker makes for one of the JVM.
        const NATIVE = 1 << 4;
        const VOLATILE = 1 << 5;
        const TRANSIENT = 1 << 6;
        /// Forwards, by a virtual call, to the same method under another erased signature.
        const BRIDGE = 1 << 7;
        const SYNTHETIC = 1 << 8;
        const INLINE = 1 << 9;
        const NOINLINE = 1 << 10;
        /// The class of a function literal.
        const CLOSURE = 1 << 11;
        /// A class or module that is a member of a package.
        const TOP_LEVEL = 1 << 12;
        /// Several results of one function, which travel in registers. Only the optimiser makes these classes. A record
        /// is made, filled and returned in one block, and read only in the block of the call that gives it.
        const RECORD = 1 << 31;
    }
}

#[derive(Clone, PartialEq, Debug)]
pub struct Class {
    pub name: Name,
    pub kind: ClassKind,
    pub flags: Flags,
    /// Absent only from `java/lang/Object`.
    pub superclass: Option<Name>,
    pub interfaces: Vec<Name>,
    /// All ancestors, nearest first, without the class itself. A virtual call runs the first method with its
    /// signature that is not abstract, looking in the class and then along this list.
    pub linearization: Vec<Name>,
    pub fields: Vec<Field>,
    pub methods: Vec<Method>,
    /// The name of the source file, without its folder.
    pub source: Name,
    /// Absent from the headers of an archive.
    pub metadata: Vec<Metadata>,
}

#[derive(Clone, PartialEq, Debug)]
pub struct Field {
    pub name: Name,
    pub ty: Ty,
    pub flags: Flags,
}

#[derive(Clone, PartialEq, Debug)]
pub struct Method {
    pub signature: Signature,
    pub flags: Flags,
    /// Absent from abstract and native methods.
    pub body: Option<Body>,
}
