//! Links a program that needs classes which only the JVM has. `docs/interop.md` describes the result.
//!
//! The linker is given a [`Round`] as its source of classes, which adds the native side of the bridge as ordinary IR.
//! What that must cover depends on what is reachable, and makes more reachable, so the program is linked again until a
//! round finds nothing beyond the [`Plan`] that it started with.

mod adapt;
mod callbacks;
mod catalog;
mod displaced;
mod generated;
mod mirrors;
mod proxies;
mod stubs;
mod usage;

use crate::error::Missing;
use crate::linker::{Attempt, attempt};
use crate::{ClassSource, LinkError, LinkedClass, Program};
use catalog::{Catalog, Side};
use displaced::{Without, displaced_by};
use mirrors::Mirrors;
use rustc_hash::{FxHashMap, FxHashSet};
use scalade_classfile::ClassPath;
use scalade_ir::{ArrayBase, Body, Class, Flags, MethodRef, Name, Signature, Ty};
use std::cell::{Cell, RefCell};
use std::collections::BTreeSet;
use stubs::Stub;
use usage::JavaUsage;

const PACKAGE: &str = "scalade/jvm/";
/// Followed by a number, the callback for a method of javalib.
pub(crate) const LIBRARY_ANSWER: &str = "libraryAnswer";
const OBJECT: &str = "java/lang/Object";
const THROWABLE: &str = "java/lang/Throwable";

/// What the JVM's side of a program needs.
pub struct JavaSide {
    /// The classes that stand for native ones.
    pub mirrors: Vec<Class>,
    /// The files of the class path that the mirrors replace, and that the JVM must not see.
    pub replaced: FxHashSet<String>,
    /// The classes whose code the program runs in the JVM.
    pub needed: BTreeSet<Name>,
}

/// As [`crate::link`], but what javalib lacks is taken from the JDK or the class path, through the JVM.
pub fn link_with_jvm(
    source: &dyn ClassSource,
    class_path: &ClassPath,
    main: Name,
) -> Result<(Program, Option<JavaSide>), Vec<LinkError>> {
    let mut displaced = Vec::new();
    loop {
        let source = &Without { source, classes: &displaced };
        let catalog = Catalog::new(source, class_path);
        let (linked, bridge) = link_in_rounds(&catalog, main);
        let passed = bridge.iter().flat_map(|(plan, _)| &plan.passed);
        let more: Vec<&str> = passed.filter_map(|&name| displaced_by(name, &catalog)).collect();
        if more.is_empty() {
            let java_side = bridge.map(|(plan, mirrors)| {
                let replaced = class_path.user_files().into_iter().filter(|file| catalog.is_scala_file(file)).collect();
                JavaSide { mirrors, replaced, needed: plan.needed }
            });
            return Ok((linked.finish()?, java_side));
        }
        displaced.extend(more);
    }
}

/// The program, and unless it needs no JVM, its plan and its mirrors.
fn link_in_rounds(catalog: &Catalog, main: Name) -> (Attempt, Option<(Plan, Vec<Class>)>) {
    let first = attempt(catalog.source, main);
    let mut plan = Plan::default();
    first.errors.iter().for_each(|error| plan.supply(&error.missing, catalog));
    let lacked = first.errors.iter().filter_map(|error| match error.missing {
        Missing::Class(name) => Some(name),
        _ => None,
    });
    plan.needed.extend(lacked.chain(first.looked_up.iter().copied()).filter(|&name| catalog.is_only_java(name)));
    let may_look_up = first.looks_up_any && usage::java_files(catalog).next().is_some();
    if plan == Plan::default() && !may_look_up {
        return (first, None);
    }
    let usage = JavaUsage::of(catalog);
    plan.imports.insert(OBJECT.into());
    plan.exposed.extend(&usage.classes);
    plan.imports.extend(&usage.extended);
    loop {
        let round = Round::new(catalog, &usage, &plan);
        let linked = attempt(&round, main);
        let (mut next, mirrors) = (round.found.into_inner(), round.mirrors.classes);
        next.learn(&linked, catalog);
        if next == plan {
            return (linked, Some((plan, mirrors)));
        }
        plan = next;
    }
}

pub(crate) fn is_bridge_class(name: Name) -> bool {
    name.starts_with(PACKAGE)
}

/// Whether the JDK or the class path has the class.
pub(crate) fn is_java_type(class: &LinkedClass) -> bool {
    class.name.starts_with("java/") || class.flags.contains(Flags::NATIVE) && !is_bridge_class(class.name)
}

/// What the bridge covers. It only grows.
#[derive(Clone, PartialEq, Default)]
struct Plan {
    /// The types as which native code may see the JVM's objects.
    imports: BTreeSet<Name>,
    /// The types as which Java may see native objects.
    exposed: BTreeSet<Name>,
    /// Those of them that are the types of Java's parameters.
    passed: BTreeSet<Name>,
    instantiated: BTreeSet<Name>,
    /// The static members, constructors and fields that a class of javalib lacks.
    borrowed: FxHashSet<Missing>,
    /// The instance methods that native classes lack.
    added: BTreeSet<MethodRef>,
    /// The methods that javalib's classes have and the JDK's do not, and that a proxy would thus be left without.
    internal: BTreeSet<Signature>,
    needed: BTreeSet<Name>,
}

/// The types that a library's objects have in Java even if no signature says so, since Java tests for them or
/// the bridge itself passes them.
const ALWAYS_EXPOSED: [&str; 7] = [
    "java/io/OutputStream",
    "java/io/Serializable",
    "java/lang/CharSequence",
    "java/lang/Comparable",
    "java/lang/Number",
    "java/lang/Runnable",
    "java/io/InputStream",
];

impl Plan {
    /// Whether the program has the JDK look at the members of its classes.
    fn reflects(&self) -> bool {
        let is_reflection = |class: Name| class == "java/lang/Class" || class.starts_with("java/lang/reflect/");
        self.added.iter().any(|method| is_reflection(method.class))
            || self.needed.iter().any(|class| class.starts_with("java/beans/"))
    }

    /// Lets the JVM supply what is missing, if it can.
    fn supply(&mut self, missing: &Missing, catalog: &Catalog) {
        match missing {
            Missing::Method(method) if proxies::is_proxy(method.class) => {
                self.internal.insert(method.signature.clone());
            }
            Missing::Method(method) if catalog.has_static(method) => _ = self.borrowed.insert(missing.clone()),
            Missing::Method(method) if catalog.fallback(method).is_some() => _ = self.added.insert(method.clone()),
            Missing::Field(field) if catalog.has_field(*field) => _ = self.borrowed.insert(missing.clone()),
            _ => {}
        }
    }

    fn learn(&mut self, linked: &Attempt, catalog: &Catalog) {
        linked.errors.iter().for_each(|error| self.supply(&error.missing, catalog));
        let made = linked.program.classes.iter().filter(|class| class.instantiated && !proxies::is_proxy(class.name));
        self.instantiated.extend(made.clone().map(|class| class.name));
        self.exposed.extend(ALWAYS_EXPOSED.map(Name::from));
        let has_collections = self.exposed.iter().any(|&name| catalog.is_collection(name));
        for class in made {
            let is_own = catalog.is_own(class.name);
            for &ancestor in catalog.ancestors(class.name).iter() {
                let is_seen = match catalog.side(ancestor) {
                    Side::Scala if catalog.is_throwable(ancestor) => true,
                    Side::Scala => {
                        catalog.is_own(ancestor) && !(ancestor == class.name && class.flags.contains(Flags::CLOSURE))
                    }
                    _ => is_own || has_collections && catalog.is_collection(ancestor),
                };
                if is_seen {
                    self.exposed.insert(ancestor);
                }
            }
            if catalog.is_hybrid(class.name) {
                self.exposed.insert(class.name);
            }
        }
        self.imports.extend(self.exposed.iter().filter(|&&name| catalog.is_java(name)));
    }
}

fn class_of(ty: Ty) -> Option<Name> {
    match ty {
        Ty::Class(name) | Ty::Array(ArrayBase::Class(name), _) => Some(name),
        _ => None,
    }
}

/// The program's classes, with the bridge as a plan has it.
struct Round<'a> {
    catalog: &'a Catalog<'a>,
    usage: &'a JavaUsage,
    plan: &'a Plan,
    mirrors: Mirrors,
    /// The plan, with what this round has come across.
    found: RefCell<Plan>,
    /// The methods whose bodies are written once they are reached, by class and place.
    stubs: RefCell<FxHashMap<(Name, usize), Stub>>,
    /// The class that holds each stub that is not a method of the class it calls.
    holders: RefCell<FxHashMap<Stub, Name>>,
    held: RefCell<FxHashMap<Name, Stub>>,
    next_member: Cell<i32>,
}

impl<'a> Round<'a> {
    fn new(catalog: &'a Catalog, usage: &'a JavaUsage, plan: &'a Plan) -> Round<'a> {
        let mirrors = Mirrors::new(catalog, usage, plan);
        let mut found = plan.clone();
        found.exposed.extend(mirrors.mentioned.iter().filter(|&&name| catalog.side(name) != Side::Absent));
        let (stubs, holders, held, next_member) = Default::default();
        Round { catalog, usage, plan, mirrors, found: found.into(), stubs, holders, held, next_member }
    }

    /// Whether the JVM's objects can have this type.
    fn is_importable(&self, name: Name) -> bool {
        self.catalog.is_java(name) || self.usage.extended.contains(&name)
    }

    fn import(&self, ty: Ty) {
        self.found.borrow_mut().imports.extend(class_of(ty).filter(|&name| self.is_importable(name)));
    }

    fn expose(&self, ty: Ty) {
        self.found.borrow_mut().exposed.extend(class_of(ty).filter(|&name| self.catalog.side(name) != Side::Absent));
    }
}

impl ClassSource for Round<'_> {
    fn class(&self, name: Name) -> Option<Class> {
        if is_bridge_class(name)
            && let Some(class) = self.generated_class(name).or_else(|| self.proxy(name)).or_else(|| self.holder(name))
        {
            return Some(class);
        }
        match self.catalog.side(name) {
            Side::Foreign => Some(self.foreign_class(name)),
            _ => self.catalog.native(name).map(|class| self.completed(Class::clone(&class))),
        }
    }

    fn body(&self, class: Name, method: usize) -> Body {
        let stub = self.stubs.borrow().get(&(class, method)).cloned();
        stub.map_or_else(|| self.catalog.source.body(class, method), |stub| self.stub_body(&stub))
    }

    fn adapt(&self, class: Name, body: &mut Body) {
        self.adapt_body(class, body);
    }

    fn own_classes(&self) -> Vec<Name> {
        self.catalog.source.own_classes()
    }

    fn reflected_classes(&self) -> Vec<Name> {
        self.catalog.source.reflected_classes()
    }
}
