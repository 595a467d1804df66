//! Loads classes on demand and resolves their members.

use crate::bridge::{is_bridge_class, is_java_type};
use crate::error::Missing;
use crate::reach::{ALWAYS_INSTANTIATED, Reach, Site, Supplier};
use crate::reflect::Reflection;
use crate::{
    ARRAY_INTERFACES, ClassId, Function, FunctionId, Hook, LinkError, LinkedClass, Origin, Program, synthetic,
};
use rustc_hash::FxHashMap;
use scalade_ir::{ArrayBase, Body, Class, ClassKind, Detail, Flags, Method, MethodRef, Name, Signature, Ty};

/// The program's classes and those of its libraries, javalib included.
pub trait ClassSource {
    /// The bodies of its methods may be left out.
    fn class(&self, name: Name) -> Option<Class>;

    /// A body that `class` left out, by the method's place in its class.
    fn body(&self, class: Name, method: usize) -> Body;

    /// The classes that were compiled from the program's sources, any of which a computed name may stand for.
    fn own_classes(&self) -> Vec<Name> {
        Vec::new()
    }

    /// The classes that the user has listed for reflection.
    fn reflected_classes(&self) -> Vec<Name> {
        Vec::new()
    }

    /// Changes a body of this class before it is linked.
    fn adapt(&self, _class: Name, _body: &mut Body) {}
}

/// A program as far as it could be linked.
pub(crate) struct Attempt {
    pub program: Program,
    pub errors: Vec<LinkError>,
    /// The constant names by which it looks up classes.
    pub looked_up: Vec<Name>,
    /// Whether it looks up classes by computed names.
    pub looks_up_any: bool,
}

impl Attempt {
    pub fn finish(self) -> Result<Program, Vec<LinkError>> {
        if self.errors.is_empty() { Ok(self.program) } else { Err(self.errors) }
    }
}

/// Links the program that runs the method `main` of a module class.
pub fn link(source: &dyn ClassSource, main: Name) -> Result<Program, Vec<LinkError>> {
    attempt(source, main).finish()
}

pub(crate) fn attempt(source: &dyn ClassSource, main: Name) -> Attempt {
    let mut linker = Linker {
        source,
        main,
        program: Program::default(),
        declarations: Vec::new(),
        pending: FxHashMap::default(),
        reflection: Reflection::new(source),
        missing: Vec::new(),
    };
    for name in ALWAYS_INSTANTIATED.into_iter().chain(ARRAY_INTERFACES) {
        linker.load(name.into());
    }
    let hooks = linker.define(synthetic::roots_class(), false);
    linker.program.hooks = (0..Hook::ALL.len()).map(|index| linker.function(hooks, index)).collect();

    let mut reach = Reach::start(&mut linker);
    loop {
        reach.drain(&mut linker);
        let refreshed = linker.refresh_reflection();
        if refreshed.is_empty() {
            break;
        }
        for function in refreshed {
            reach.scan(&mut linker, function);
        }
    }
    let errors = linker.errors(&reach);
    let (looked_up, looks_up_any) = linker.reflection.class_look_ups();
    Attempt { program: linker.program, errors, looked_up, looks_up_any }
}

pub(crate) struct Declaration {
    pub methods: Vec<Method>,
    by_signature: FxHashMap<Signature, usize>,
    pub static_fields: Vec<Name>,
    pub serial_version: Option<i64>,
}

pub(crate) struct Linker<'a> {
    pub source: &'a dyn ClassSource,
    pub main: Name,
    pub program: Program,
    /// By class.
    pub declarations: Vec<Declaration>,
    /// The class and method of each function whose body is not yet linked.
    pending: FxHashMap<FunctionId, (ClassId, usize)>,
    pub reflection: Reflection,
    missing: Vec<(Missing, Site)>,
}

/// Whether the class belongs to the run-time core, whose native methods the back end or the runtime supplies.
pub(crate) fn is_runtime_class(name: Name) -> bool {
    name.starts_with("scalade/runtime/")
}

impl Linker<'_> {
    /// A class that does not exist becomes a phantom, which is an error only when one of its members is needed.
    pub fn load(&mut self, name: Name) -> ClassId {
        self.load_existing(name).unwrap_or_else(|| {
            self.program.find_class(name).unwrap_or_else(|| self.define(synthetic::phantom_class(name), true))
        })
    }

    pub fn load_existing(&mut self, name: Name) -> Option<ClassId> {
        if let Some(id) = self.program.find_class(name) {
            return (!self.program[id].phantom).then_some(id);
        }
        let class = synthetic::class(name).or_else(|| self.source.class(name))?;
        Some(self.define(class, false))
    }

    pub fn load_type(&mut self, ty: Ty) {
        if let Ty::Class(name) | Ty::Array(ArrayBase::Class(name), _) = ty {
            self.load(name);
        }
    }

    pub fn load_signature(&mut self, signature: &Signature) {
        signature.params.iter().chain([&signature.result]).for_each(|&ty| self.load_type(ty));
    }

    pub fn define(&mut self, class: Class, phantom: bool) -> ClassId {
        let superclass = class.superclass.map(|name| self.load(name));
        let interfaces: Vec<ClassId> = class.interfaces.iter().map(|&name| self.load(name)).collect();
        let declared: Vec<ClassId> = class.linearization.iter().map(|&name| self.load(name)).collect();
        let id = ClassId(self.program.classes.len() as u32);
        let mut ancestors = vec![id];
        ancestors.extend(self.order_ancestors(class.name, declared, superclass, &interfaces));

        let (statics, fields): (Vec<_>, _) = class.fields.into_iter().partition(|f| f.flags.contains(Flags::STATIC));
        self.program.class_ids.insert(class.name, id);
        self.program.classes.push(LinkedClass {
            name: class.name,
            kind: class.kind,
            flags: class.flags,
            superclass,
            interfaces,
            ancestors,
            fields,
            source: class.source,
            simple_name: class.metadata.iter().find_map(|metadata| match metadata.detail {
                Detail::Nested(_, name, _) => Some(name),
                _ => None,
            }),
            phantom,
            instantiated: false,
            instances: Vec::new(),
            dispatch: FxHashMap::default(),
            initialiser: None,
        });
        self.declarations.push(Declaration {
            by_signature: class.methods.iter().enumerate().map(|(at, m)| (m.signature.clone(), at)).collect(),
            methods: class.methods,
            static_fields: statics.iter().map(|field| field.name).collect(),
            serial_version: class.metadata.iter().find_map(|metadata| match metadata.detail {
                Detail::SerialVersion(number) => Some(number),
                _ => None,
            }),
        });
        id
    }

    /// The order in which methods are looked up. A program's linearizations were computed against the JDK, so they lack
    /// javalib's own ancestors. To such a class, the bodies in Java interfaces are default methods, which yield.
    fn order_ancestors(
        &self,
        name: Name,
        mut order: Vec<ClassId>,
        superclass: Option<ClassId>,
        interfaces: &[ClassId],
    ) -> Vec<ClassId> {
        let program = &self.program;
        let inherited = superclass.map_or(&[][..], |superclass| &program[superclass].ancestors);
        for &ancestor in interfaces.iter().flat_map(|&interface| &program[interface].ancestors) {
            if !order.contains(&ancestor) {
                order.push(ancestor);
            }
        }
        order.retain(|ancestor| !inherited.contains(ancestor));
        let is_java_interface = |id: &ClassId| program[*id].kind == ClassKind::Interface && is_java_type(&program[*id]);
        let yielding: Vec<ClassId> =
            order.extract_if(.., |id| is_java_interface(id) && !name.starts_with("java/")).collect();
        order.extend(inherited);
        let last = order.iter().rposition(|id| !is_java_interface(id) && *id != ClassId::OBJECT);
        let place = last.map_or(0, |last| last + 1);
        order.splice(place..place, yielding);
        order
    }

    pub fn declared(&self, class: ClassId, signature: &Signature) -> Option<usize> {
        self.declarations[class.index()].by_signature.get(signature).copied()
    }

    pub fn method_flags(&self, class: ClassId, index: usize) -> Flags {
        self.declarations[class.index()].methods[index].flags
    }

    /// The first method along the ancestors that is not abstract and that `accept` takes.
    pub fn lookup(
        &self,
        class: ClassId,
        signature: &Signature,
        accept: impl Fn(ClassId, Flags) -> bool,
    ) -> Option<(ClassId, usize)> {
        self.program[class].ancestors.iter().find_map(|&owner| {
            let index = self.declared(owner, signature)?;
            let flags = self.method_flags(owner, index);
            (!flags.contains(Flags::ABSTRACT) && accept(owner, flags)).then_some((owner, index))
        })
    }

    pub fn function(&mut self, class: ClassId, index: usize) -> FunctionId {
        let Method { signature, flags, .. } = &self.declarations[class.index()].methods[index];
        let (method, mut flags) = (MethodRef { class: self.program[class].name, signature: signature.clone() }, *flags);
        if let Some(id) = self.program.find_function(&method) {
            return id;
        }
        if flags.contains(Flags::NATIVE) && is_runtime_class(method.class) {
            flags |= Flags::STATIC;
        }
        self.load_signature(&method.signature);
        let is_stub = is_bridge_class(method.class) || self.program[class].flags.contains(Flags::NATIVE);
        let hidden = flags.contains(Flags::BRIDGE) || is_runtime_class(method.class) || is_stub;
        let origin = Origin { class, name: method.signature.name, hidden };
        let id = self.program.add_function(Function { method, origin, flags, body: None });
        self.pending.insert(id, (class, index));
        id
    }

    pub fn report(&mut self, missing: Missing, site: Site) {
        if self.missing.iter().all(|(known, _)| *known != missing) {
            self.missing.push((missing, site));
        }
    }

    /// Reports a member, or its whole class if that is what is missing.
    pub fn report_member(&mut self, class: ClassId, member: Missing, site: Site) {
        let class = &self.program[class];
        self.report(if class.phantom { Missing::Class(class.name) } else { member }, site);
    }

    fn errors(&self, reach: &Reach) -> Vec<LinkError> {
        let error = |(missing, site): &(Missing, Site)| {
            let sites = std::iter::successors(Some(*site), |site| reach.callers[&site.function]);
            let calls = sites.filter(|site| !self.program[site.function].origin.hidden || site.line != 0).map(|site| {
                let origin = self.program[site.function].origin;
                format!("{}({}:{})", self.program.describe(origin), self.program[origin.class].source, site.line)
            });
            LinkError { missing: missing.clone(), chain: calls.collect() }
        };
        self.missing.iter().map(error).collect()
    }
}

impl Supplier for Linker<'_> {
    fn program(&mut self) -> &mut Program {
        &mut self.program
    }

    fn prepare(&mut self, function: FunctionId) {
        let Some((class, index)) = self.pending.remove(&function) else { return };
        let method = self.program[function].method.clone();
        let declared = &mut self.declarations[class.index()].methods[index];
        let body = match synthetic::body(&method, self.main) {
            Some(body) => body,
            None if !declared.flags.contains(Flags::NATIVE) => {
                declared.body.take().unwrap_or_else(|| self.source.body(method.class, index))
            }
            None if is_runtime_class(method.class) => return self.reflection.observe_native(function, &method),
            None => return self.report(Missing::Native(method), Site { function, line: 0 }),
        };
        self.install(function, body);
    }

    fn implementation(&mut self, class: ClassId, signature: &Signature, site: Site) -> Option<FunctionId> {
        let found = self.lookup(class, signature, |_, flags| !flags.intersects(Flags::PRIVATE | Flags::STATIC));
        if found.is_none() {
            let method = MethodRef { class: self.program[class].name, signature: signature.clone() };
            self.report_member(class, Missing::Method(method), site);
        }
        found.map(|(owner, index)| self.function(owner, index))
    }

    fn initialiser(&mut self, module: ClassId, site: Site) -> Option<FunctionId> {
        let constructor = MethodRef::new(self.program[module].name, "<init>", &[], Ty::Void);
        let found = self.declared(module, &constructor.signature);
        if found.is_none() {
            self.report_member(module, Missing::Method(constructor), site);
        }
        found.map(|index| self.function(module, index))
    }
}

/// Classes that are whole, as lowering gives them.
impl ClassSource for Vec<Class> {
    fn class(&self, name: Name) -> Option<Class> {
        self.iter().find(|class| class.name == name).cloned()
    }

    fn body(&self, class: Name, method: usize) -> Body {
        panic!("method {method} of {class} is neither abstract nor native, and has no body")
    }
}
