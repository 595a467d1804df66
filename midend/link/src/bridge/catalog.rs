//! Which side has the code of each class, and what the JDK and the class path say of it.

use super::{OBJECT, PACKAGE, THROWABLE};
use crate::reflect::is_library_class;
use crate::{ClassSource, synthetic};
use rustc_hash::{FxHashMap, FxHashSet};
use scalade_classfile::{Access, ClassFile, ClassPath, Origin};
use scalade_ir::{Class, ClassKind, FieldRef, Flags, MethodRef, Name, Signature};
use std::cell::RefCell;
use std::rc::Rc;

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Side {
    /// Only native code has it.
    Scala,
    /// Both javalib and the JDK have it.
    Shared,
    /// Only the JVM has it.
    Foreign,
    Absent,
}

pub struct JavaClass {
    pub file: &'static ClassFile<'static>,
    /// The class itself, its superclasses, and then all their interfaces.
    pub lineage: Vec<Name>,
    /// Those that it declares.
    pub methods: Vec<(Signature, Access)>,
}

/// A method with the class that declares it.
pub type JavaMethod = (Name, Signature, Access);

/// Where the JVM has a method that a native class lacks.
pub enum Fallback {
    /// In the copy of a value of this class.
    Copy(Name),
    /// In this ancestor, whose code works through the object's other methods.
    Inherited(Name),
}

/// Methods of concrete classes that use only their other public methods.
const SELF_CONTAINED: [(&str, &str); 4] = [
    ("java/io/BufferedReader", "lines"),
    ("java/util/Random", "ints"),
    ("java/util/Random", "longs"),
    ("java/util/Random", "doubles"),
];

type Memo<T> = RefCell<FxHashMap<Name, T>>;

fn memo<T: Clone>(table: &Memo<T>, name: Name, compute: impl FnOnce() -> T) -> T {
    if let Some(known) = table.borrow().get(&name) {
        return known.clone();
    }
    let value = compute();
    table.borrow_mut().insert(name, value.clone());
    value
}

pub struct Catalog<'a> {
    pub source: &'a dyn ClassSource,
    pub class_path: &'a ClassPath,
    natives: Memo<Option<Rc<Class>>>,
    javas: Memo<Option<Rc<JavaClass>>>,
    sides: Memo<Side>,
    ancestors: Memo<Rc<[Name]>>,
    methods: Memo<Rc<[JavaMethod]>>,
}

pub fn companion(class: Name) -> Name {
    format!("{class}$").into()
}

impl<'a> Catalog<'a> {
    pub fn new(source: &'a dyn ClassSource, class_path: &'a ClassPath) -> Catalog<'a> {
        let (natives, javas, sides, ancestors, methods) = Default::default();
        Catalog { source, class_path, natives, javas, sides, ancestors, methods }
    }

    pub fn native(&self, name: Name) -> Option<Rc<Class>> {
        memo(&self.natives, name, || synthetic::class(name).or_else(|| self.source.class(name)).map(Rc::new))
    }

    pub fn java(&self, name: Name) -> Option<Rc<JavaClass>> {
        memo(&self.javas, name, || {
            let (file, _) = self.class_path.class(&name)?;
            let parents = file.superclass.iter().chain(&file.interfaces).filter_map(|&name| self.java(name.into()));
            let mut lineage = vec![name];
            for ancestor in parents.flat_map(|parent| parent.lineage.clone()) {
                if !lineage.contains(&ancestor) {
                    lineage.push(ancestor);
                }
            }
            let is_interface =
                |name: &Name| self.java(*name).is_some_and(|it| it.file.access.contains(Access::INTERFACE));
            // An interface comes before those that it extends, which have shorter lineages.
            let depth = |name: &Name| self.java(*name).map_or(0, |it| usize::MAX - it.lineage.len());
            lineage[1..].sort_by_key(|name| is_interface(name).then(|| depth(name)));
            let methods = file.methods.iter().filter(|method| method.name != "<clinit>");
            let methods =
                methods.filter_map(|it| Some((Signature::from_descriptor(it.name, it.descriptor)?, it.access)));
            Some(Rc::new(JavaClass { file, lineage, methods: methods.collect() }))
        })
    }

    pub fn side(&self, name: Name) -> Side {
        memo(&self.sides, name, || match (self.native(name), self.class_path.class(&name)) {
            (Some(_), Some((file, Origin::Jdk))) if file.access.contains(Access::PUBLIC) => Side::Shared,
            (Some(_), _) => Side::Scala,
            (None, Some((_, Origin::Jdk))) => Side::Foreign,
            // The class that holds an object's static forwarders.
            (None, _) if self.native(companion(name)).is_some() => Side::Scala,
            (None, Some(_)) => Side::Foreign,
            (None, None) => Side::Absent,
        })
    }

    pub fn is_java(&self, name: Name) -> bool {
        matches!(self.side(name), Side::Shared | Side::Foreign)
    }

    /// Whether javalib has not even its static members.
    pub fn is_only_java(&self, name: Name) -> bool {
        self.side(name) == Side::Foreign && self.native(companion(name)).is_none()
    }

    /// Whether it is a Scala class of the program, or of a library on its class path.
    pub fn is_own(&self, name: Name) -> bool {
        !is_library_class(name) && self.side(name) == Side::Scala
    }

    /// Whether this file of the class path is a class that was compiled from Scala, and so is native.
    pub fn is_scala_file(&self, file: &str) -> bool {
        file.strip_suffix(".class")
            .is_some_and(|name| self.native(name.into()).or_else(|| self.native(companion(name.into()))).is_some())
    }

    pub fn is_interface(&self, name: Name) -> bool {
        match self.native(name) {
            Some(class) => class.kind == ClassKind::Interface,
            None => self.java(name).is_some_and(|class| class.file.access.contains(Access::INTERFACE)),
        }
    }

    pub fn is_throwable(&self, name: Name) -> bool {
        self.ancestors(name).iter().any(|ancestor| *ancestor == THROWABLE)
    }

    /// Whether it is an exception of the JDK whose message and cause are all its state.
    pub fn is_plain_exception(&self, name: Name) -> bool {
        let has_no_state = |class: Rc<JavaClass>| class.file.fields.iter().all(|it| it.access.contains(Access::STATIC));
        let is_plain = |&it: &Name| it == THROWABLE || self.java(it).is_some_and(has_no_state);
        self.side(name) == Side::Shared
            && self.is_throwable(name)
            && self.java(name).is_some_and(|it| it.lineage.iter().all(is_plain))
    }

    pub fn is_collection(&self, name: Name) -> bool {
        let is_root =
            |name: &Name| matches!(name.as_str(), "java/util/Collection" | "java/util/Map" | "java/util/Map$Entry");
        self.side(name) == Side::Shared && self.ancestors(name).iter().any(is_root)
    }

    /// Whether it is a Scala class with a superclass that only the JVM has.
    pub fn is_hybrid(&self, name: Name) -> bool {
        self.side(name) == Side::Scala && self.ancestors(name).iter().any(|&it| self.is_foreign_class(it))
    }

    pub fn is_foreign_class(&self, name: Name) -> bool {
        self.side(name) == Side::Foreign && !self.is_interface(name)
    }

    /// The superclass and the interfaces that native code sees. A class of javalib gains the JDK's that javalib lacks.
    pub fn parents(&self, name: Name) -> (Option<Name>, Vec<Name>) {
        let java = self.is_java(name).then(|| self.java(name)).flatten();
        let declared = java.iter().flat_map(|class| &class.file.interfaces).map(|&name| Name::from(name));
        match self.native(name) {
            Some(class) => {
                let gained = declared.filter(|it| self.side(*it) == Side::Foreign && !class.interfaces.contains(it));
                (class.superclass, class.interfaces.iter().copied().chain(gained).collect())
            }
            None => (java.as_ref().and_then(|class| class.file.superclass).map(Name::from), declared.collect()),
        }
    }

    /// The class itself and then its ancestors, in the order in which native code looks for a method.
    pub fn ancestors(&self, name: Name) -> Rc<[Name]> {
        memo(&self.ancestors, name, || {
            let (superclass, interfaces) = self.parents(name);
            let inherited = superclass.map(|superclass| self.ancestors(superclass)).unwrap_or_default();
            let mut order = vec![name];
            order.extend(self.native(name).iter().flat_map(|class| &class.linearization));
            order.extend(interfaces.into_iter().flat_map(|interface| self.ancestors(interface).to_vec()));
            let mut seen: FxHashSet<Name> = inherited.iter().copied().collect();
            order.retain(|&ancestor| seen.insert(ancestor));
            order.into_iter().chain(inherited.iter().copied()).collect()
        })
    }

    /// The class whose native code an object of this class runs for a method. The default methods of Java's
    /// interfaces do not count, since the JVM has its own.
    pub fn implementer(&self, class: Name, signature: &Signature) -> Option<Name> {
        let absent = Flags::ABSTRACT | Flags::PRIVATE | Flags::STATIC;
        let ancestors = self.ancestors(class);
        let candidates = ancestors.iter().copied().take_while(|&ancestor| !self.is_foreign_class(ancestor));
        let is_default =
            |it: Name| self.is_java(it) && self.is_interface(it) && self.default_method(it, signature).is_some();
        candidates.filter(|&ancestor| !is_default(ancestor)).find(|&ancestor| {
            let declares = |class: Rc<Class>| {
                class.methods.iter().any(|it| it.signature == *signature && !it.flags.intersects(absent))
            };
            self.native(ancestor).is_some_and(declares)
        })
    }

    /// The instance methods that a Java type has, each from the nearest class that declares it.
    pub fn java_methods(&self, name: Name) -> Rc<[JavaMethod]> {
        memo(&self.methods, name, || {
            let (mut methods, mut seen) = (Vec::new(), FxHashSet::default());
            for &owner in self.java(name).iter().flat_map(|class| &class.lineage) {
                for (signature, access) in self.java(owner).iter().flat_map(|class| &class.methods) {
                    let is_inherited =
                        !access.intersects(Access::STATIC | Access::PRIVATE) && !signature.is_constructor();
                    if is_inherited && seen.insert(signature.clone()) {
                        methods.push((owner, signature.clone(), *access));
                    }
                }
            }
            methods.into()
        })
    }

    /// Whether the JDK's class has this static method or constructor.
    pub fn has_static(&self, MethodRef { class, signature }: &MethodRef) -> bool {
        let declares = |owner: &Name| {
            let fits = |(own, access): &(Signature, Access)| {
                own == signature && (access.contains(Access::STATIC) || own.is_constructor())
            };
            self.java(*owner).is_some_and(|owner| owner.methods.iter().any(fits))
        };
        self.is_java(*class) && self.java(*class).is_some_and(|class| class.lineage.iter().any(declares))
    }

    /// Whether the JDK's class has this field, and it is static or belongs to a value that is copied.
    pub fn has_field(&self, field: FieldRef) -> bool {
        let java = self.is_java(field.class).then(|| self.java(field.class)).flatten();
        let found = java.and_then(|class| class.file.fields.iter().find(|own| own.name == field.name.as_str()));
        found.is_some_and(|found| found.access.contains(Access::STATIC) || self.value_class(field.class).is_some())
    }

    /// Whether a subclass that overrides all of a Java class's methods can stand for it.
    pub fn is_extendable(&self, name: Name) -> bool {
        let is_fixed = |(owner, _, access): &JavaMethod| {
            access.contains(Access::PUBLIC | Access::FINAL) && *owner != OBJECT && *owner != THROWABLE
        };
        self.java(name).is_some_and(|class| !class.file.access.contains(Access::FINAL))
            && !self.java_methods(name).iter().any(is_fixed)
    }

    /// The module that copies the objects of a class of javalib.
    pub fn value_module(&self, name: Name) -> Option<Name> {
        let module = format!("{PACKAGE}values/{}Value$", name.rsplit('/').next()?).into();
        (self.side(name) == Side::Shared && self.native(module).is_some()).then_some(module)
    }

    /// The ancestor as which the objects of a native class are copied. The program's own subclasses keep their
    /// identity, except that no mirror can stand for a thread.
    pub fn value_class(&self, name: Name) -> Option<Name> {
        let is_enum = |name: Name| {
            self.side(name) == Side::Shared && self.parents(name).0.is_some_and(|it| it == "java/lang/Enum")
        };
        let found = *self.ancestors(name).iter().find(|&&it| self.value_module(it).is_some() || is_enum(it))?;
        let is_javalib = name.starts_with("java/") && self.side(name) != Side::Foreign;
        (is_javalib || found == "java/lang/Thread" && self.side(name) == Side::Scala && !self.is_hybrid(name))
            .then_some(found)
    }

    /// Whether the JDK's method gives right answers on a mirror, which has none of the state of the JDK's classes.
    pub fn works_on_mirror(&self, (owner, signature, access): &JavaMethod) -> bool {
        let is_partial =
            self.java(*owner).is_some_and(|class| class.file.access.intersects(Access::ABSTRACT | Access::INTERFACE));
        access.contains(Access::BRIDGE)
            || is_partial
            || SELF_CONTAINED.contains(&(owner.as_str(), signature.name.as_str()))
    }

    /// The interface of a Java class that has a default for this method.
    pub fn default_method(&self, class: Name, signature: &Signature) -> Option<Name> {
        let has_body = |(own, access): &(Signature, Access)| {
            own == signature && !access.intersects(Access::ABSTRACT | Access::STATIC)
        };
        let supplies = |&it: &Name| {
            self.java(it)
                .is_some_and(|it| it.file.access.contains(Access::INTERFACE) && it.methods.iter().any(has_body))
        };
        self.java(class)?.lineage.iter().copied().find(supplies)
    }

    pub fn fallback(&self, MethodRef { class, signature }: &MethodRef) -> Option<Fallback> {
        let find = |class: Name| self.java_methods(class).iter().find(|(_, own, _)| own == signature).cloned();
        if let Some(value) =
            self.value_class(*class).filter(|&value| value != "java/lang/Thread" && find(value).is_some())
        {
            return Some(Fallback::Copy(value));
        }
        let ancestors = self.ancestors(*class);
        let mut shared = ancestors.iter().copied().filter(|&ancestor| self.side(ancestor) == Side::Shared);
        let inherited = shared.find_map(|ancestor| {
            let method = find(ancestor)?;
            let is_usable = self.works_on_mirror(&method)
                && !method.2.intersects(Access::ABSTRACT | Access::BRIDGE)
                && self.is_java(method.0)
                && (self.is_interface(method.0) || ancestors.contains(&method.0) && self.is_extendable(method.0));
            if is_usable { Some(method.0) } else { self.default_method(ancestor, signature) }
        });
        inherited.map(Fallback::Inherited)
    }
}
