//! What is known of the classes that the code mentions, whether they are IR or class files.

use crate::attributes::nesting;
use rustc_hash::FxHashMap;
use scalade_classfile::{Access, ClassFile, ClassPath};
use scalade_ir::{Class, ClassKind, Flags, Name, Signature, Ty};
use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

/// Finds a class of a compiled library.
pub type Lookup<'a> = &'a (dyn Fn(Name) -> Option<Class> + Sync);

pub const OBJECT: &str = "java/lang/Object";

pub struct Info {
    pub name: Name,
    pub kind: ClassKind,
    pub superclass: Option<Name>,
    /// All ancestors, nearest first.
    pub linearization: Vec<Name>,
    /// Present unless it is IR.
    pub file: Option<&'static ClassFile<'static>>,
    methods: OnceCell<Methods>,
}

/// The instance methods other than constructors.
#[derive(Default)]
struct Methods {
    order: Vec<Signature>,
    access: FxHashMap<Signature, Access>,
}

impl Methods {
    fn new(all: impl Iterator<Item = (Signature, Access)>) -> Methods {
        let mut methods = Methods::default();
        for (signature, access) in all {
            if !access.contains(Access::STATIC) && !signature.is_constructor() {
                methods.order.push(signature.clone());
                methods.access.insert(signature, access);
            }
        }
        methods
    }
}

/// The access flags that IR flags stand for, whatever has them.
pub fn access(flags: Flags) -> Access {
    const SAME: [(Flags, Access); 8] = [
        (Flags::STATIC, Access::STATIC),
        (Flags::FINAL, Access::FINAL),
        (Flags::ABSTRACT, Access::ABSTRACT),
        (Flags::NATIVE, Access::NATIVE),
        (Flags::VOLATILE, Access::VOLATILE),
        (Flags::TRANSIENT, Access::TRANSIENT),
        (Flags::BRIDGE, Access::BRIDGE.union(Access::SYNTHETIC)),
        (Flags::SYNTHETIC, Access::SYNTHETIC),
    ];
    let visibility = if flags.contains(Flags::PRIVATE) { Access::PRIVATE } else { Access::PUBLIC };
    SAME.iter().filter(|(flag, _)| flags.contains(*flag)).fold(visibility, |all, (_, access)| all | *access)
}

impl Info {
    fn of(class: &Class) -> Info {
        let methods = class.methods.iter().map(|method| (method.signature.clone(), access(method.flags)));
        Info {
            name: class.name,
            kind: class.kind,
            superclass: class.superclass.filter(|_| class.kind != ClassKind::Interface).or(Some(OBJECT.into())),
            linearization: class.linearization.clone(),
            file: None,
            methods: Methods::new(methods).into(),
        }
    }

    pub fn is_interface(&self) -> bool {
        self.kind == ClassKind::Interface
    }

    pub fn is_public(&self) -> bool {
        self.file.is_none_or(|file| file.access.contains(Access::PUBLIC))
    }

    pub fn inherits(&self, ancestor: Name) -> bool {
        self.linearization.contains(&ancestor)
    }

    fn methods(&self) -> &Methods {
        self.methods.get_or_init(|| {
            let all = self.file.iter().flat_map(|file| &file.methods);
            Methods::new(all.filter_map(|it| Some((Signature::from_descriptor(it.name, it.descriptor)?, it.access))))
        })
    }

    /// The instance methods that it declares, with their access.
    pub fn declared(&self) -> impl Iterator<Item = (&Signature, Access)> {
        let methods = self.methods();
        methods.order.iter().map(|signature| (signature, methods.access[signature]))
    }

    pub fn declares(&self, signature: &Signature) -> Option<Access> {
        self.methods().access.get(signature).copied()
    }

    /// [`Info::declares`], for a method that subclasses see.
    pub fn passes_on(&self, signature: &Signature) -> Option<Access> {
        self.declares(signature).filter(|access| !access.contains(Access::PRIVATE))
    }

    pub fn implements(&self, signature: &Signature) -> bool {
        self.passes_on(signature).is_some_and(|access| !access.contains(Access::ABSTRACT))
    }
}

/// Where classes are found. Threads share it.
pub struct Origins<'a> {
    own: FxHashMap<Name, &'a Class>,
    /// The classes being compiled that are nested in each class.
    members: FxHashMap<Name, Vec<Name>>,
    headers: Lookup<'a>,
    class_path: &'a ClassPath,
}

impl<'a> Origins<'a> {
    pub fn new(classes: &'a [Class], headers: Lookup<'a>, class_path: &'a ClassPath) -> Origins<'a> {
        let own = classes.iter().map(|class| (class.name, class)).collect();
        let mut members: FxHashMap<Name, Vec<Name>> = FxHashMap::default();
        for class in classes {
            nesting(class).into_iter().for_each(|(outer, ..)| members.entry(outer).or_default().push(class.name));
        }
        Origins { own, members, headers, class_path }
    }
}

/// What one thread has found out.
pub struct Hierarchy<'a> {
    origins: &'a Origins<'a>,
    known: RefCell<FxHashMap<Name, Rc<Info>>>,
    lineages: RefCell<FxHashMap<Name, Rc<[Rc<Info>]>>>,
    pub object: Name,
}

impl<'a> Hierarchy<'a> {
    pub fn new(origins: &'a Origins<'a>) -> Hierarchy<'a> {
        let (known, lineages) = Default::default();
        Hierarchy { origins, known, lineages, object: OBJECT.into() }
    }

    /// One of the classes that are being compiled.
    pub fn own(&self, name: impl Into<Name>) -> Option<&'a Class> {
        self.origins.own.get(&name.into()).copied()
    }

    pub fn members(&self, outer: Name) -> &[Name] {
        self.origins.members.get(&outer).map_or(&[], Vec::as_slice)
    }

    /// A class that cannot be found is an empty subclass of `Object`.
    pub fn get(&self, name: Name) -> Rc<Info> {
        if let Some(info) = self.known.borrow().get(&name) {
            return info.clone();
        }
        let from_ir = self.origins.own.get(&name).map(|class| Info::of(class));
        let info = from_ir.or_else(|| (self.origins.headers)(name).as_ref().map(Info::of));
        let info = Rc::new(info.unwrap_or_else(|| self.read_class_file(name)));
        self.known.borrow_mut().insert(name, info.clone());
        info
    }

    fn read_class_file(&self, name: Name) -> Info {
        let file = self.java_class(name);
        let superclass = file.map_or(Some(OBJECT), |file| file.superclass).map(Name::from);
        let interfaces: Vec<Name> = file.iter().flat_map(|file| &file.interfaces).map(|&name| name.into()).collect();
        let mut linearization = Vec::new();
        for &parent in superclass.iter().chain(&interfaces) {
            for ancestor in self.lineage(parent).iter().rev() {
                if !linearization.contains(&ancestor.name) {
                    linearization.push(ancestor.name);
                }
            }
        }
        linearization.reverse();
        let is_interface = file.is_some_and(|file| file.access.contains(Access::INTERFACE));
        let kind = if is_interface { ClassKind::Interface } else { ClassKind::Class };
        Info { name, kind, superclass, linearization, file, methods: OnceCell::new() }
    }

    /// The class and then its linearization, with the superclasses that the front end does not see.
    pub fn lineage(&self, name: Name) -> Rc<[Rc<Info>]> {
        if let Some(known) = self.lineages.borrow().get(&name) {
            return known.clone();
        }
        let info = self.get(name);
        let mut lineage = Vec::new();
        for &name in std::iter::once(&name).chain(&info.linearization) {
            let mut classes = self.superclasses(name);
            lineage.extend(classes.next());
            lineage.extend(classes.take_while(|class| !class.is_public() && !info.inherits(class.name)));
        }
        self.lineages.borrow_mut().entry(name).or_insert(lineage.into()).clone()
    }

    /// The class file of a class that is not IR.
    pub fn java_class(&self, name: Name) -> Option<&'static ClassFile<'static>> {
        self.origins.class_path.class(&name).map(|(file, _)| file)
    }

    /// The class itself, its superclass, and so on.
    pub fn superclasses(&self, name: Name) -> impl Iterator<Item = Rc<Info>> {
        std::iter::successors(Some(self.get(name)), |info| info.superclass.map(|name| self.get(name)))
    }

    /// Where the method is that a receiver of exactly this class runs, by the IR's rule. Java's default methods come
    /// last: a class never loses a method to one, and to Scala 2.8 they were abstract or absent.
    pub fn implementer(&self, class: Name, signature: &Signature) -> Option<Rc<Info>> {
        let lineage = self.lineage(class);
        if lineage[0].declares(signature).is_some_and(|access| !access.contains(Access::ABSTRACT)) {
            return Some(lineage[0].clone());
        }
        let mut found = lineage.iter().filter(|info| info.implements(signature));
        let first = found.clone().next();
        found.find(|info| !info.is_interface() || info.file.is_none()).or(first).cloned()
    }

    /// Whether the verifier accepts the first type where the second is expected. It never checks interfaces.
    pub fn is_assignable(&self, found: Ty, expected: Ty) -> bool {
        match (found, expected) {
            _ if self.is_subclass(found, expected) || !expected.is_reference() => true,
            (Ty::Class(_), Ty::Class(name)) => self.get(name).is_interface(),
            _ => false,
        }
    }

    /// Whether the verifier knows that a cast from the first type to the second succeeds.
    pub fn is_subclass(&self, found: Ty, expected: Ty) -> bool {
        match (found, expected) {
            _ if found == expected => true,
            (Ty::Null, _) => expected.is_reference(),
            (_, Ty::Class(name)) if name == self.object => found.is_reference(),
            (Ty::Class(found), Ty::Class(expected)) => self.superclasses(found).any(|info| info.name == expected),
            _ => found.element().zip(expected.element()).is_some_and(|(a, b)| self.is_subclass(a, b)),
        }
    }
}
