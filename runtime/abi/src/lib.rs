//! The layouts on which generated code and the runtime agree. `docs/native.md` explains them.

#![no_std]

/// The unit of object sizes and of places in the class table.
pub const WORD: usize = 8;

/// An object starts with a 32-bit header: its class's place in the class table, above eight flags.
pub const CLASS_SHIFT: u32 = 8;
pub const HEADER_SIZE: usize = 4;
pub const ARRAY_LENGTH: usize = 4;
pub const ARRAY_ELEMENTS: usize = 8;

/// The flags in the low byte of a header.
pub mod flag {
    /// The collector must hear of the next reference that is stored in this object.
    pub const WATCHED: u8 = 1;
    /// A large array: a store marks the card of its element.
    pub const CARDED: u8 = 1 << 1;
    pub const LOCKED: u8 = 1 << 2;
    /// Some thread sleeps until the lock is released.
    pub const CONTENDED: u8 = 1 << 3;
    /// A static object that is already among the collector's roots.
    pub const ROOTED: u8 = 1 << 4;
    /// Its address is known where the collector cannot change it: as a hash, or outside the heap and the stacks.
    pub const PINNED: u8 = 1 << 5;
    /// The object has moved, and the rest of this word is its new address.
    pub const MOVED: u8 = 1 << 6;
}

/// The only arrays of primitives that the collector moves have elements of this size: those of strings are among them.
pub const MOVING_ELEMENT: u32 = 2;

/// The generational collector gives a thread this many bytes at a time.
pub const BLOCK: usize = 32 << 10;

/// A card covers this power of two of bytes.
pub const CARD_SHIFT: u32 = 7;

/// The states of a module. Any other is the id of the thread that is running its constructor.
pub mod module {
    pub const UNINITIALISED: u32 = 0;
    pub const READY: u32 = 1;
    pub const FAILED: u32 = 2;
}

/// Numbered as `java.lang.Class` expects.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
#[repr(u16)]
pub enum Kind {
    Class,
    Interface,
    Primitive,
    PrimitiveArray,
    ReferenceArray,
}

/// An entry of the class table, which is also the `java.lang.Class` object. One bit for each interface follows it,
/// and then its virtual methods. Classes are given by their places in the table, and 0 is none.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Class {
    pub header: u32,
    /// Of an instance; or of an element, for an array or a primitive type.
    pub size: u32,
    /// A bit for each word of an instance that is a reference. If the lowest bit is set, the others locate a list
    /// of those words instead.
    pub references: u64,
    pub kind: Kind,
    pub modifiers: u16,
    /// For a class, the number of places that it and its subclasses take. For an interface, its bit.
    pub extent: u32,
    /// The superclass, or the class of an array's elements.
    pub parent: u32,
    /// The class of arrays of this one, once there is one.
    pub array: u32,
    /// Locates two texts: the name, and that of a nested class within its enclosing one.
    pub name: u32,
    /// Locates a list of the direct interfaces.
    pub interfaces: u32,
}

/// The start of each thread's own storage.
#[derive(Debug)]
#[repr(C)]
pub struct ThreadHead {
    /// The zeroed memory from which the thread allocates.
    pub cursor: usize,
    pub limit: usize,
    /// Recursive functions throw when the stack pointer is below this.
    pub stack_limit: usize,
}

/// What the runtime has to know about a program.
#[derive(Debug)]
#[repr(C)]
pub struct Program {
    /// Lists of numbers, each ended by 0.
    pub lists: *const u32,
    /// UTF-8 texts, each ended by 0.
    pub texts: *const u8,
    pub object_class: u32,
    pub object_array_class: u32,

    /// The size of an array class's entry.
    pub array_class_words: u32,
    pub threaded: u32,
}

/// Leads from return addresses to source positions.
#[derive(Debug)]
#[repr(C)]
pub struct CodeMap {
    pub units: *const CodeUnit,
    pub unit_count: usize,
    /// UTF-8 texts, each ended by 0.
    pub texts: *const u8,
}

/// Functions that were compiled together.
#[derive(Debug)]
#[repr(C)]
pub struct CodeUnit {
    pub start: usize,
    /// In rising order. The last marks the end of the code.
    pub ranges: *const CodeRange,
    pub range_count: usize,
    pub frames: *const Frame,
    pub methods: *const MethodNames,
}

#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct CodeRange {
    pub offset: u32,
    /// The innermost frame of the calls from here to the next range, or 0.
    pub frame: u32,
}

/// A line of a stack trace.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
#[repr(C)]
pub struct Frame {
    pub method: u32,
    pub line: u32,
    /// The frame into which this one was inlined, or 0.
    pub caller: u32,
}

/// Locates the texts of a method's class, name and source file.
pub type MethodNames = [u32; 3];
