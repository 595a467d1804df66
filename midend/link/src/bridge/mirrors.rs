//! The classes that stand for native objects in the JVM. Their methods call back.
//!
//! A Scala type that Java may see by name has a mirror of that name. The other native classes share mirrors, one for
//! each combination of supertypes and methods.

use super::callbacks::Callback;
use super::catalog::{Catalog, JavaMethod, Side, companion};
use super::stubs::{Stub, Use, stays_native};
use super::usage::JavaUsage;
use super::{OBJECT, PACKAGE, Plan, THROWABLE, class_of};
use crate::synthetic::{plain_class, returning, string};
use rustc_hash::FxHashMap;
use scalade_classfile::Access;
use scalade_ir::{
    Body, Builder, Class, ClassKind, Const, Detail, Dispatch, Field, FieldRef, Flags, Method, MethodRef, Name, Op,
    Signature, Subject, Terminator, Ty,
};
use std::collections::BTreeSet;

/// Has the native method of each callback, and that of `scalade.jvm.Relay`.
const UPCALLS: &str = "scalade/jvm/Upcalls";
/// The mirror of an object of which Java sees only the methods of `Object`.
const PLAIN: &str = "scalade/jvm/Mirror";

/// How the objects of a native class appear in the JVM.
#[derive(Clone, Default)]
pub struct Mirror {
    /// None for the plain one.
    pub class: Option<Name>,
    /// The constructor that gives a new one the state that its superclass's own methods need.
    pub initialiser: Option<Stub>,
    /// Whether Java can make one, and thereby a native object.
    pub is_creatable: bool,
    /// The fields of which it has copies.
    pub fields: Vec<FieldRef>,
}

#[derive(Default)]
pub struct Mirrors {
    pub classes: Vec<Class>,
    pub callbacks: Vec<Callback>,
    pub of: FxHashMap<Name, Mirror>,
    /// The types that the mirrors name, and that must therefore exist in the JVM.
    pub mentioned: BTreeSet<Name>,
    /// The methods that Java can call, for each Scala type.
    exposed: FxHashMap<Name, Vec<Signature>>,
}

struct Maker<'a> {
    catalog: &'a Catalog<'a>,
    usage: &'a JavaUsage,
    plan: &'a Plan,
    made: Mirrors,
    numbers: FxHashMap<Callback, usize>,
    /// The places of the shared mirrors among the classes.
    shared: Vec<usize>,
}

impl Mirrors {
    pub fn new(catalog: &Catalog, usage: &JavaUsage, plan: &Plan) -> Mirrors {
        let mut maker =
            Maker { catalog, usage, plan, made: Mirrors::default(), numbers: FxHashMap::default(), shared: Vec::new() };
        let named: Vec<Name> = plan.exposed.iter().copied().filter(|&name| maker.is_named(name)).collect();
        for &name in &named {
            maker.made.exposed.insert(name, maker.methods_for_java(name));
        }
        maker.share(OBJECT.into());
        named.iter().for_each(|&name| maker.name(name));
        for &name in plan.instantiated.iter().filter(|&&name| catalog.value_class(name).is_none()) {
            if !maker.is_named(name) && catalog.native(name).is_some() {
                maker.share(name);
            }
        }
        let native = |(index, callback): (usize, &Callback)| Method {
            signature: callback.upcall(index),
            flags: Flags::STATIC | Flags::NATIVE,
            body: None,
        };
        let mut upcalls =
            plain_class(UPCALLS, ClassKind::Class, maker.made.callbacks.iter().enumerate().map(native).collect());
        upcalls.methods.push(Method {
            signature: Signature::new("relay", &[Ty::LONG], Ty::object()),
            flags: Flags::STATIC | Flags::NATIVE,
            body: None,
        });
        maker.made.classes.push(upcalls);
        maker.made.classes.iter_mut().for_each(|class| class.source = Name::default());
        maker.made
    }

    pub fn exposed_methods(&self, class: Name) -> Vec<Signature> {
        self.exposed.get(&class).cloned().unwrap_or_default()
    }
}

fn method(signature: &Signature, flags: Flags, body: Body) -> Method {
    Method { signature: signature.clone(), flags, body: Some(body) }
}

fn builder(this: Option<Name>, signature: &Signature) -> Builder {
    Builder::new(&this.map(Ty::Class).into_iter().chain(signature.params.iter().copied()).collect::<Vec<_>>())
}

/// The classes that a generic signature names (JVMS 4.7.9.1).
fn classes_in(signature: &str) -> impl Iterator<Item = Name> {
    let parts = signature.split([';', '<', '>', ':', '(', ')']);
    parts.filter_map(|part| part.trim_start_matches(['[', '+', '-', '*', '^']).strip_prefix('L')).map(Name::from)
}

impl Maker<'_> {
    /// No class outside the JDK may be in its packages.
    fn is_named(&self, name: Name) -> bool {
        self.plan.exposed.contains(&name) && self.catalog.side(name) == Side::Scala && !name.starts_with("java/")
    }

    /// Whether Java's reflection is to find its fields, properties and constructors.
    fn is_reflected(&self, name: Name) -> bool {
        (self.usage.reflects || self.plan.reflects()) && self.catalog.is_own(name) && !name.contains("$anon")
    }

    fn methods_for_java(&self, name: Name) -> Vec<Signature> {
        let Some(class) = self.catalog.native(name) else { return Vec::new() };
        let is_property = |Signature { name, params, .. }: &Signature| match params.len() {
            0 => {
                name.starts_with("get")
                    || name.starts_with("is")
                    || class.fields.iter().any(|field| field.name == *name)
            }
            count => count == 1 && name.starts_with("set"),
        };
        let is_annotated = |signature: &Signature| {
            let subject = Subject::Method(signature.clone());
            class.metadata.iter().any(|it| it.subject == subject && matches!(it.detail, Detail::Annotation(_)))
        };
        let is_wanted = |signature: &Signature| {
            self.usage.extended.contains(&name)
                || self.plan.reflects() && self.is_reflected(name)
                || self.usage.classes.contains(&name) && self.usage.signatures.contains(signature)
                || self.is_reflected(name)
                    && class.kind != ClassKind::Module
                    && (is_property(signature) || is_annotated(signature))
        };
        let methods =
            class.methods.iter().filter(|it| !it.flags.intersects(Flags::PRIVATE | Flags::STATIC | Flags::NATIVE));
        methods
            .map(|it| it.signature.clone())
            .filter(|it| !it.is_constructor() && !stays_native(it) && is_wanted(it))
            .collect()
    }

    /// Passes the parameters of a body to a callback, and returns its result.
    fn call_back(&mut self, mut code: Builder, callback: Callback, result: Ty) -> Body {
        let given = self.upcall(&mut code, callback);
        let given = given.map(|given| if result.is_reference() { code.value(Op::Cast(result, given)) } else { given });
        returning(code, given)
    }

    fn upcall(&mut self, code: &mut Builder, callback: Callback) -> Option<scalade_ir::Value> {
        let index = *self.numbers.entry(callback.clone()).or_insert_with(|| {
            self.made.callbacks.push(callback.clone());
            self.made.callbacks.len() - 1
        });
        let upcall = MethodRef { class: UPCALLS.into(), signature: callback.upcall(index) };
        code.emit(Op::Call(Dispatch::Static, upcall, code.body.params().to_vec()))
    }

    fn mention(&mut self, signature: &Signature) {
        let types = signature.params.iter().chain([&signature.result]).copied().filter_map(class_of);
        self.made.mentioned.extend(types.filter(|&name| self.catalog.side(name) == Side::Scala));
    }

    /// The nearest class of the JVM that the mirror of a native class can extend.
    fn java_root(&self, native: Name) -> Name {
        let catalog = self.catalog;
        let fits = |&name: &Name| match catalog.side(name) {
            _ if catalog.is_interface(name) => false,
            Side::Foreign => true,
            Side::Shared => {
                (self.plan.exposed.contains(&name) || catalog.is_throwable(name)) && catalog.is_extendable(name)
            }
            Side::Scala | Side::Absent => false,
        };
        catalog.ancestors(native).iter().copied().find(fits).unwrap_or(OBJECT.into())
    }

    /// A mirror with the supertypes of a native class that Java may see, and the methods that they give it.
    fn mirror(&mut self, native: Name, name: Name) -> Class {
        let catalog = self.catalog;
        let (root, ancestors) = (self.java_root(native), catalog.ancestors(native));
        let is_interface = catalog.is_interface(native);
        let mut class =
            plain_class(&name, if is_interface { ClassKind::Interface } else { ClassKind::Class }, Vec::new());
        let scala_types: Vec<Name> =
            ancestors.iter().copied().filter(|&it| it != native && self.is_named(it)).collect();
        if !is_interface {
            class.superclass = Some(scala_types.iter().copied().find(|&it| !catalog.is_interface(it)).unwrap_or(root));
        }
        let inherited = class.superclass.map(|superclass| catalog.ancestors(superclass)).unwrap_or_default();
        let is_seen = |it: &Name| {
            catalog.is_interface(*it) && (self.is_named(*it) || catalog.is_java(*it) && self.plan.exposed.contains(it))
        };
        let interfaces: Vec<Name> = ancestors[1..].iter().copied().filter(is_seen).collect();
        class.interfaces = interfaces.iter().copied().filter(|it| !inherited.contains(it)).collect();
        let java_types: Vec<Name> =
            [root].into_iter().chain(interfaces.into_iter().filter(|&it| catalog.is_java(it))).collect();
        class.linearization.clone_from(&scala_types);
        for java in java_types.iter().filter_map(|&it| catalog.java(it)) {
            class
                .linearization
                .extend(java.lineage.iter().filter(|it| !class.linearization.contains(it)).collect::<Vec<_>>());
        }

        let mut seen = BTreeSet::new();
        for java in java_types.iter().filter(|_| !is_interface).flat_map(|&it| catalog.java_methods(it).to_vec()) {
            if seen.insert(java.1.clone()) {
                class.methods.extend(self.java_override(native, name, root, &java));
            }
        }
        for owner in [native].into_iter().chain(scala_types.into_iter().filter(|_| !is_interface)) {
            for signature in self.made.exposed_methods(owner).into_iter().filter(|it| seen.insert(it.clone())) {
                self.mention(&signature);
                match catalog.implementer(native, &signature).filter(|&it| !is_interface || catalog.is_interface(it)) {
                    Some(implementer) => {
                        class.methods.push(self.forwarder(name, Dispatch::Direct, implementer, &signature))
                    }
                    None if owner == native => {
                        class.methods.push(Method { signature, flags: Flags::ABSTRACT, body: None })
                    }
                    None => {}
                }
            }
        }
        class
    }

    fn forwarder(&mut self, mirror: Name, dispatch: Dispatch, class: Name, signature: &Signature) -> Method {
        let callback = Callback::Method(dispatch, MethodRef { class, signature: signature.clone() });
        method(signature, Flags::empty(), self.call_back(builder(Some(mirror), signature), callback, signature.result))
    }

    fn java_override(&mut self, native: Name, mirror: Name, root: Name, java: &JavaMethod) -> Option<Method> {
        let (catalog, (owner, signature, access)) = (self.catalog, java);
        if access.contains(Access::FINAL) || stays_native(signature) {
            return None;
        }
        let is_public = access.contains(Access::PUBLIC);
        let is_of_object = is_public && catalog.java_methods(OBJECT.into()).iter().any(|(_, own, _)| own == signature);
        match catalog.implementer(native, signature) {
            Some(_) if is_of_object && mirror != native => {
                Some(self.forwarder(mirror, Dispatch::Virtual, OBJECT.into(), signature))
            }
            Some(implementer) if is_public || !implementer.starts_with("java/") => {
                Some(self.forwarder(mirror, Dispatch::Direct, implementer, signature))
            }
            None if is_public
                && catalog.side(root) == Side::Shared
                && !catalog.is_throwable(root)
                && !catalog.works_on_mirror(java) =>
            {
                let mut code = builder(Some(mirror), signature);
                if let Some(class) = catalog.default_method(root, signature) {
                    let default = MethodRef { class, signature: signature.clone() };
                    let result = code.emit(Op::Call(Dispatch::Direct, default, code.body.params().to_vec()));
                    return Some(method(signature, Flags::empty(), returning(code, result)));
                }
                let message = format!("a native {} has no method {}", owner.replace('/', "."), signature.name);
                let (message, text) = (string(&mut code, &message), Ty::class("java/lang/String"));
                let constructor =
                    MethodRef::new("java/lang/UnsupportedOperationException", "<init>", &[text], Ty::Void);
                let exception = code.value(Op::New(constructor, vec![message]));
                code.terminate(Terminator::Throw(exception, 0));
                Some(method(signature, Flags::empty(), code.finish()))
            }
            _ => None,
        }
    }

    fn has_plain_constructor(&self, class: Name) -> bool {
        let is_plain = |(it, access): &(Signature, Access)| {
            it.is_constructor() && it.params.is_empty() && access.intersects(Access::PUBLIC | Access::PROTECTED)
        };
        self.catalog.java(class).is_some_and(|class| class.methods.iter().any(is_plain))
    }

    fn initialiser(&self, native: Name) -> Option<Stub> {
        let root = self.catalog.java(self.java_root(native)).filter(|_| !self.catalog.is_hybrid(native))?;
        let is_abstract = |name: Name| {
            self.catalog
                .java(name)
                .is_some_and(|it| it.file.access & (Access::ABSTRACT | Access::INTERFACE) == Access::ABSTRACT)
        };
        let class =
            *root.lineage.iter().find(|&&it| it == THROWABLE || is_abstract(it) && self.has_plain_constructor(it))?;
        Some(Stub::on(class, Use::NonVirtual, class, &Signature::new("<init>", &[], Ty::Void)))
    }

    fn share(&mut self, native: Name) {
        if self.catalog.is_plain_exception(native) {
            let mirror = Mirror { class: Some(native), initialiser: self.initialiser(native), ..Mirror::default() };
            self.made.of.insert(native, mirror);
            return;
        }
        // Bodies name their class, so two mirrors are compared under one name.
        let draft = self.mirror(native, PLAIN.into());
        let known = self
            .shared
            .iter()
            .position(|&place| self.made.classes[place].superclass == draft.superclass && self.is_like(place, &draft));
        let number = known.unwrap_or_else(|| {
            let name = if self.shared.is_empty() {
                PLAIN.into()
            } else {
                format!("{PACKAGE}Mirror{}", self.shared.len()).into()
            };
            let class = self.mirror(native, name);
            self.shared.push(self.made.classes.len());
            self.made.classes.push(class);
            self.shared.len() - 1
        });
        if number > 0 {
            let class = Some(self.made.classes[self.shared[number]].name);
            self.made.of.insert(native, Mirror { class, initialiser: self.initialiser(native), ..Mirror::default() });
        }
    }

    fn is_like(&self, place: usize, draft: &Class) -> bool {
        let known = &self.made.classes[place];
        let code = |method: &'_ Method| method.body.as_ref().map(|body| body.blocks.clone());
        let is_same = |(a, b): (&Method, &Method)| a.signature == b.signature && code(a) == code(b);
        known.interfaces == draft.interfaces
            && known.methods.len() == draft.methods.len()
            && known.methods.iter().zip(&draft.methods).all(is_same)
    }

    fn name(&mut self, name: Name) {
        let mut class = self.mirror(name, name);
        self.add_statics(&mut class);
        let mut mirror = Mirror { class: Some(name), initialiser: self.initialiser(name), ..Mirror::default() };
        if let Some(native) = self.catalog.native(name) {
            class.flags = native.flags & Flags::ABSTRACT;
            let (is_hybrid, is_reflected) = (self.catalog.is_hybrid(name), self.is_reflected(name));
            if native.kind == ClassKind::Class && !is_hybrid && self.has_plain_constructor(self.java_root(name)) {
                let is_constructed = self.add_constructors(&mut class, &native);
                mirror.is_creatable = (is_constructed || is_reflected) && !native.flags.contains(Flags::ABSTRACT);
            }
            if is_reflected && native.kind == ClassKind::Class {
                let copy = |field: &Field| Field { flags: field.flags - Flags::FINAL, ..field.clone() };
                class.fields.extend(shown_fields(&native).map(copy));
                self.made.mentioned.extend(class.fields.iter().filter_map(|field| class_of(field.ty)));
            }
            if mirror.is_creatable {
                let ancestors = self.catalog.ancestors(name);
                for owner in ancestors
                    .iter()
                    .filter(|&&it| self.is_named(it) && self.is_reflected(it))
                    .filter_map(|&it| self.catalog.native(it))
                {
                    mirror
                        .fields
                        .extend(shown_fields(&owner).map(|field| FieldRef::new(owner.name, field.name, field.ty)));
                }
            }
            if self.usage.reflects || self.plan.reflects() || is_hybrid {
                self.add_metadata(&mut class, &native);
            }
        }
        self.made.of.insert(name, mirror);
        self.made.classes.push(class);
    }

    /// Annotations and generic signatures. Nesting would need mirrors of the enclosing classes.
    fn add_metadata(&mut self, class: &mut Class, native: &Class) {
        for metadata in &native.metadata {
            let has_subject = match &metadata.subject {
                Subject::Class => true,
                Subject::Field(name) => class.fields.iter().any(|field| field.name == *name),
                Subject::Method(signature) => class.methods.iter().any(|method| method.signature == *signature),
            };
            match metadata.detail {
                _ if !has_subject => continue,
                Detail::Nested(..) => continue,
                Detail::GenericSignature(text) => self.made.mentioned.extend(classes_in(&text)),
                _ => {}
            }
            class.metadata.push(metadata.clone());
        }
    }

    /// The static forwarders that Java calls, and the instance of an object.
    fn add_statics(&mut self, class: &mut Class) {
        let (name, module) = (class.name, companion(class.name));
        let has = |owner: Name, signature: &Signature| {
            let declares = |&it: &Name| {
                self.catalog.native(it).is_some_and(|it| it.methods.iter().any(|own| own.signature == *signature))
            };
            self.catalog.ancestors(owner).iter().any(declares)
        };
        let calls = self.usage.calls.iter().filter(|it| it.class == name && !it.signature.is_constructor());
        let forwarded: Vec<&MethodRef> =
            calls.filter(|it| has(module, &it.signature) && !has(name, &it.signature)).collect();
        for MethodRef { signature, .. } in forwarded {
            self.mention(signature);
            let callback = Callback::Static(MethodRef { class: module, signature: signature.clone() });
            class.methods.push(method(
                signature,
                Flags::STATIC,
                self.call_back(builder(None, signature), callback, signature.result),
            ));
        }
        if self.usage.classes.contains(&name)
            && self.catalog.native(name).is_some_and(|it| it.kind == ClassKind::Module)
        {
            let (field, mut code) = (FieldRef::new(name, "MODULE$", Ty::Class(name)), Builder::new(&[]));
            let instance = self.upcall(&mut code, Callback::Module(name)).expect("a module is a value");
            let instance = code.value(Op::Cast(field.ty, instance));
            code.emit(Op::SetStatic(field, instance));
            class.fields.push(Field { name: field.name, ty: field.ty, flags: Flags::STATIC | Flags::FINAL });
            class.methods.push(method(
                &Signature::new("<clinit>", &[], Ty::Void),
                Flags::STATIC,
                returning(code, None),
            ));
        }
    }

    /// Each calls the native one. They reach Java's class through constructors that do nothing else, which a parameter
    /// of the class `Upcalls` sets apart. Returns whether there is any of the first kind.
    fn add_constructors(&mut self, class: &mut Class, native: &Class) -> bool {
        let idle = Signature::new("<init>", &[Ty::class(UPCALLS)], Ty::Void);
        let (name, superclass) = (class.name, class.superclass.expect("a mirror extends a class"));
        let extends_mirror = self.is_named(superclass);
        let start = |signature: &Signature| {
            let mut code = builder(Some(name), signature);
            let mut arguments = vec![code.body.params()[0]];
            arguments.extend(extends_mirror.then(|| code.value(Op::Const(Const::Null))));
            let signature = if extends_mirror { idle.clone() } else { Signature::new("<init>", &[], Ty::Void) };
            code.emit(Op::Call(Dispatch::Direct, MethodRef { class: superclass, signature }, arguments));
            code
        };
        class.methods.push(method(&idle, Flags::SYNTHETIC, returning(start(&idle), None)));
        let count = class.methods.len();
        for own in native.methods.iter().filter(|it| it.signature.is_constructor()) {
            let constructor = MethodRef { class: name, signature: own.signature.clone() };
            if self.is_reflected(name) || self.usage.calls.contains(&constructor) {
                self.mention(&own.signature);
                let body = self.call_back(start(&own.signature), Callback::Constructor(constructor), Ty::Void);
                class.methods.push(method(&own.signature, own.flags & Flags::PRIVATE, body));
            }
        }
        class.methods.len() > count
    }
}

fn shown_fields(class: &Class) -> impl Iterator<Item = &Field> {
    class.fields.iter().filter(|field| field.name != "$outer" && !field.flags.contains(Flags::STATIC))
}
