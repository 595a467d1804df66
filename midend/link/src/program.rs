//! A whole program in a closed world: what the linker makes, the optimiser rewrites and the back end compiles.

use crate::{CFunction, Foreign, Hook, Positions, bridge};
use rustc_hash::{FxHashMap, FxHashSet};
use scalade_ir::{Body, ClassKind, Field, FieldRef, Flags, MethodRef, Name, Prim, Signature, Ty};
use std::ops::{Index, IndexMut};

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord, Debug)]
pub struct ClassId(pub u32);

/// Valid until the next [`Program::prune`].
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord, Debug)]
pub struct FunctionId(pub u32);

impl ClassId {
    /// `java/lang/Object`. A virtual call on an array runs this class's method.
    pub const OBJECT: ClassId = ClassId(0);

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

impl FunctionId {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// Linked bodies differ from lowered ones:
/// - `New` has become `Alloc` and a direct call, and there is no `Concat`, `GetStatic` or `SetStatic`.
/// - A static or direct call names a function exactly, and a field reference the class that declares the field.
/// - Every class that a type names is present.
#[derive(Debug, Default)]
pub struct Program {
    /// Each class comes after its ancestors.
    pub classes: Vec<LinkedClass>,
    pub functions: Vec<Function>,
    pub positions: Positions,
    /// The functions that run too rarely to be worth optimising.
    pub cold: FxHashSet<MethodRef>,
    pub foreign: Foreign,
    pub(crate) class_ids: FxHashMap<Name, ClassId>,
    pub(crate) function_ids: FxHashMap<MethodRef, FunctionId>,
    /// In the order of [`Hook::ALL`].
    pub(crate) hooks: Vec<FunctionId>,
}

#[derive(Clone, Debug)]
pub struct LinkedClass {
    pub name: Name,
    pub kind: ClassKind,
    pub flags: Flags,
    /// The superclass of an interface is `Object`.
    pub superclass: Option<ClassId>,
    pub interfaces: Vec<ClassId>,
    /// The class itself, then all its ancestors.
    pub ancestors: Vec<ClassId>,
    /// Its own instance fields. The back end gives no room to one that no function reads or writes.
    pub fields: Vec<Field>,
    pub source: Name,
    /// The name of a nested class within the class that encloses it.
    pub simple_name: Option<Name>,
    /// A JDK type that javalib lacks. A value declared with it may be any object, and a cast to it always succeeds.
    pub phantom: bool,
    /// Whether objects of exactly this class can exist.
    pub instantiated: bool,
    /// The instantiated classes that have this one among their ancestors.
    pub instances: Vec<ClassId>,
    /// For an instantiated class, what each virtual call that can reach it runs.
    pub dispatch: FxHashMap<Signature, FunctionId>,
    /// The constructor of a module, if some `Op::Module` is not proven to be initialised.
    pub initialiser: Option<FunctionId>,
}

#[derive(Clone, Debug)]
pub struct Function {
    /// Unique in the program.
    pub method: MethodRef,
    /// The method that stack traces show, which a clone keeps.
    pub origin: Origin,
    pub flags: Flags,
    /// Absent from a native function. That is static, may keep or overwrite the elements of arrays passed to it, and
    /// may return any value of its result type. It writes no field, unless [`Program::may_call_back`], but
    /// `cloneObject` copies all of them.
    pub body: Option<Body>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub struct Origin {
    pub class: ClassId,
    pub name: Name,
    /// Left out of stack traces.
    pub hidden: bool,
}

/// The interfaces that every array has. They are always linked.
pub const ARRAY_INTERFACES: [&str; 2] = ["java/lang/Cloneable", "java/io/Serializable"];

/// The field that `Op::Box` writes and `Op::Unbox` reads.
pub fn box_field(prim: Prim) -> FieldRef {
    FieldRef { class: prim.box_class(), name: "value".into(), ty: Ty::Prim(prim) }
}

/// The field that holds the characters of a string, which for a constant no instruction writes.
pub fn string_field() -> FieldRef {
    FieldRef { class: "java/lang/String".into(), name: "value".into(), ty: Ty::Prim(Prim::Char).array_of() }
}

impl Program {
    pub fn find_class(&self, name: Name) -> Option<ClassId> {
        self.class_ids.get(&name).copied()
    }

    /// A class that a linked body or signature names.
    pub fn class_id(&self, name: Name) -> ClassId {
        self.find_class(name).unwrap_or_else(|| panic!("the class {name} was not linked"))
    }

    pub fn find_function(&self, method: &MethodRef) -> Option<FunctionId> {
        self.function_ids.get(method).copied()
    }

    /// What a static or direct call runs.
    pub fn function_id(&self, method: &MethodRef) -> FunctionId {
        self.find_function(method).unwrap_or_else(|| panic!("the method {method:?} was not linked"))
    }

    pub fn class_ids(&self) -> impl Iterator<Item = ClassId> + use<> {
        (0..self.classes.len() as u32).map(ClassId)
    }

    pub fn function_ids(&self) -> impl Iterator<Item = FunctionId> + use<> {
        (0..self.functions.len() as u32).map(FunctionId)
    }

    /// Adds a function whose `method` no other has.
    pub fn add_function(&mut self, function: Function) -> FunctionId {
        let id = FunctionId(self.functions.len() as u32);
        let previous = self.function_ids.insert(function.method.clone(), id);
        assert!(previous.is_none(), "{:?} is defined twice", function.method);
        self.functions.push(function);
        id
    }

    /// Adds a class with [`Flags::RECORD`]. Its values are no objects, so it is not among the instances of `Object`.
    pub fn add_record(&mut self, name: Name, fields: Vec<Field>) {
        let id = ClassId(self.classes.len() as u32);
        self.class_ids.insert(name, id);
        self.classes.push(LinkedClass {
            name,
            flags: Flags::RECORD,
            superclass: Some(ClassId::OBJECT),
            ancestors: vec![id],
            fields,
            instances: Vec::new(),
            dispatch: FxHashMap::default(),
            ..self[ClassId::OBJECT].clone()
        });
    }

    /// The static function that generated code calls for a hook. These and the modules' initialisers are the roots.
    pub fn hook(&self, hook: Hook) -> FunctionId {
        self.hooks[hook as usize]
    }

    pub fn is_subclass(&self, class: ClassId, ancestor: ClassId) -> bool {
        self[class].ancestors.contains(&ancestor)
    }

    /// Each class of receiver that a virtual call can meet, with the function that it runs.
    pub fn receivers(&self, method: &MethodRef) -> impl Iterator<Item = (ClassId, FunctionId)> {
        let instances = &self[self.class_id(method.class)].instances;
        instances.iter().filter_map(move |&class| Some((class, *self[class].dispatch.get(&method.signature)?)))
    }

    /// The method as users write it, such as `java.lang.String.trim`.
    pub fn describe(&self, origin: Origin) -> String {
        format!("{}.{}", self[origin.class].name.replace('/', "."), origin.name)
    }

    /// Whether a native function with this name is reachable.
    pub fn uses_native(&self, name: &str) -> bool {
        self.functions.iter().any(|function| function.body.is_none() && function.method.signature.name == name)
    }

    /// What a native function stands for, if it is a C function that the program declares.
    pub fn c_function(&self, id: FunctionId) -> Option<&CFunction> {
        self[id].body.is_none().then(|| self.foreign.c_functions.get(&self[id].method.signature.name))?
    }

    /// Whether a native function can run any of the program's code.
    pub fn may_call_back(&self, id: FunctionId) -> bool {
        self.c_function(id).is_some()
            || ["callTable", "callFunction"].contains(&self[id].method.signature.name.as_str())
    }

    /// Whether it converts values for the JVM, which takes too long for a specialised copy to gain anything.
    pub fn is_bridge(&self, id: FunctionId) -> bool {
        bridge::is_bridge_class(self[self[id].origin.class].name)
    }

    /// Whether it is one of the many that the bridge holds only in case Java calls them.
    pub fn is_seldom_run(&self, method: &MethodRef) -> bool {
        bridge::is_bridge_class(method.class) && method.signature.name.starts_with(bridge::LIBRARY_ANSWER)
    }

    /// Whether a second thread can ever run.
    pub fn is_threaded(&self) -> bool {
        self.uses_native("startThread") || self.uses_native("makeEntry")
    }
}

impl Index<ClassId> for Program {
    type Output = LinkedClass;

    fn index(&self, id: ClassId) -> &LinkedClass {
        &self.classes[id.index()]
    }
}

impl IndexMut<ClassId> for Program {
    fn index_mut(&mut self, id: ClassId) -> &mut LinkedClass {
        &mut self.classes[id.index()]
    }
}

impl Index<FunctionId> for Program {
    type Output = Function;

    fn index(&self, id: FunctionId) -> &Function {
        &self.functions[id.index()]
    }
}

impl IndexMut<FunctionId> for Program {
    fn index_mut(&mut self, id: FunctionId) -> &mut Function {
        &mut self.functions[id.index()]
    }
}
