//! Reflection in a closed world. The members that a program can look up are worked out from its calls, and become
//! ordinary code: the bodies of the three native methods of `scalade.runtime.Reflected`.

mod demand;
mod table;

use crate::bridge::is_bridge_class;
use crate::linker::Linker;
use crate::synthetic::{plain_class, returning};
use crate::{ClassId, ClassSource, FunctionId};
use demand::Demand;
pub(crate) use demand::is_library_class;
use rustc_hash::FxHashSet;
use scalade_ir::{Body, Builder, ClassKind, Const, Flags, MethodRef, Name, Op, Signature, Ty};
use table::{Kind, Member, Types};

/// The methods by which a class takes part in its own serialisation.
const SERIAL_METHODS: [&str; 4] = ["writeObject", "readObject", "writeReplace", "readResolve"];

pub(crate) struct Reflection {
    /// The reachable methods of `Reflected`, with the numbers of members and types that their bodies cover.
    natives: Vec<(FunctionId, Option<(usize, usize)>)>,
    own_classes: Vec<Name>,
    /// The final fields, by owner and name, that lost that flag because reflection may write them.
    thawed: FxHashSet<(Name, Name)>,
    demand: Demand,
}

impl Reflection {
    pub fn new(source: &dyn ClassSource) -> Reflection {
        Reflection {
            natives: Vec::new(),
            own_classes: source.own_classes(),
            thawed: FxHashSet::default(),
            demand: Demand::new(source),
        }
    }

    pub fn observe_native(&mut self, function: FunctionId, method: &MethodRef) {
        if method.class == "scalade/runtime/Reflected$" {
            self.natives.push((function, None));
        }
    }

    pub fn observe(&mut self, caller: Name, body: &Body) {
        if !is_bridge_class(caller) {
            self.demand.observe(caller, body);
        }
    }

    /// The classes that are looked up by constant names, and whether any is by a computed one.
    pub fn class_look_ups(&self) -> (Vec<Name>, bool) {
        (self.demand.named.clone(), self.demand.finds_any_class)
    }
}

impl Linker<'_> {
    /// Rewrites the bodies of `Reflected` that no longer cover the program, and returns their functions.
    pub fn refresh_reflection(&mut self) -> Vec<FunctionId> {
        if self.reflection.natives.is_empty() {
            return Vec::new();
        }
        if self.reflection.demand.finds_any_class || self.reflection.demand.deserialises {
            for name in std::mem::take(&mut self.reflection.own_classes) {
                self.load_with_statics(name.strip_suffix('$').map_or(name, Name::from));
                self.load(name);
            }
        }
        let names = self.reflection.demand.named.clone();
        let named: Vec<ClassId> = names.into_iter().filter_map(|name| self.load_with_statics(name)).collect();
        let members: Vec<Member> = self.program.class_ids().flat_map(|id| self.members(id, &named)).collect();
        for member in members.iter().filter(|member| member.kind == Kind::Field) {
            let owner = self.program.class_id(member.owner);
            let written = self.program[owner].fields.iter_mut().filter(|field| field.name == member.signature.name);
            for field in written.filter(|field| field.flags.contains(Flags::FINAL)) {
                field.flags.remove(Flags::FINAL);
                self.reflection.thawed.insert((member.owner, field.name));
            }
        }
        let demand = &self.reflection.demand;
        let findable = self.program.class_ids().filter(|id| {
            let class = &self.program[*id];
            let is_known = class.instantiated || !is_library_class(class.name) || demand.literals.contains(&class.name);
            named.contains(id) || !class.phantom && (demand.deserialises || demand.finds_any_class && is_known)
        });
        let mut types = Types::default();
        findable.for_each(|id| _ = types.index(Ty::Class(self.program[id].name)));
        let table = table::describe(&members, &mut types);

        let extent = Some((members.len(), types.list.len()));
        let stale = self.reflection.natives.iter_mut().filter(|(_, covered)| *covered != extent);
        let stale: Vec<FunctionId> = stale
            .map(|(function, covered)| {
                *covered = extent;
                *function
            })
            .collect();
        for &function in &stale {
            let body = match self.program[function].method.signature.name.as_str() {
                "types" => table::types_body(&types.list),
                "table" => {
                    let mut code = Builder::new(&[]);
                    let text = code.value(Op::Const(Const::String(table.as_slice().into())));
                    returning(code, Some(text))
                }
                _ => table::access_body(&members),
            };
            self.install(function, body);
        }
        stale
    }

    /// Loads a class and its companion. As on the JVM, a top-level object that has no class of its name gets an empty one.
    fn load_with_statics(&mut self, name: Name) -> Option<ClassId> {
        let companion = self.load_existing(format!("{name}$").into());
        self.load_existing(name).or_else(|| {
            companion.filter(|_| !name.contains('$') && self.program.find_class(name).is_none())?;
            Some(self.define(plain_class(&name, ClassKind::Class, Vec::new()), false))
        })
    }

    /// The methods of a top-level class's companion, but for those whose names the class has itself.
    fn forwarded(&self, id: ClassId) -> Vec<Signature> {
        let name = self.program[id].name;
        let companion = self.program.find_class(format!("{name}$").into()).filter(|_| !name.contains('$'));
        let methods =
            |of: ClassId| self.program[of].ancestors.iter().flat_map(|id| &self.declarations[id.index()].methods);
        let taken: FxHashSet<Name> = methods(id).map(|method| method.signature.name).collect();
        let hidden = Flags::PRIVATE | Flags::SYNTHETIC | Flags::STATIC | Flags::NATIVE | Flags::BRIDGE;
        // A class of javalib may have a static method and an instance method of one name.
        let is_free = |it: &Signature| !it.is_constructor() && (name.starts_with("java/") || !taken.contains(&it.name));
        let mut seen = FxHashSet::default();
        let nearest = companion.into_iter().flat_map(methods).filter(|method| seen.insert(&method.signature));
        let offered = nearest.filter(|method| !method.flags.intersects(hidden) && is_free(&method.signature));
        offered.map(|method| method.signature.clone()).filter(|signature| signature.name != "$init$").collect()
    }

    fn extends(&self, id: ClassId, name: &str) -> bool {
        self.program[id].ancestors.iter().any(|&ancestor| self.program[ancestor].name == name)
    }

    fn is_serialisable(&self, id: ClassId) -> bool {
        self.extends(id, "java/io/Serializable")
    }

    fn members(&self, id: ClassId, named: &[ClassId]) -> Vec<Member> {
        let (class, wanted) = (&self.program[id], &self.reflection.demand);
        if class.flags.contains(Flags::NATIVE) || is_bridge_class(class.name) {
            return Vec::new();
        }
        let (own, is_named) = (!is_library_class(class.name), named.contains(&id));
        let is_literal = wanted.literals.contains(&class.name);
        let introspected = || class.ancestors.iter().any(|&a| wanted.introspective.contains(&self.program[a].name));
        let whole = wanted.finds_any_member && (own || is_named || id == ClassId::OBJECT) || own && introspected();
        let is_used = !class.instances.is_empty();
        let is_wanted =
            |name: Name| whole || wanted.member_names.contains(&name) && (own || is_named || is_literal || is_used);
        let concrete = class.kind == ClassKind::Class && !class.flags.intersects(Flags::ABSTRACT | Flags::CLOSURE);
        let is_serialised = wanted.serialises && is_used && self.is_serialisable(id);
        let has_serial_methods = wanted.serialises && class.instances.iter().any(|&id| self.is_serialisable(id));

        let mut members = Vec::new();
        let mut add = |kind, signature, flags| members.push(Member { kind, owner: class.name, signature, flags });
        for method in &self.declarations[id.index()].methods {
            let signature = &method.signature;
            if signature.is_constructor() {
                let is_plain = signature.params.is_empty();
                if concrete
                    && (wanted.finds_constructors && (own || is_named || is_literal && is_plain)
                        || wanted.deserialises && is_plain && self.extends(id, "java/io/Externalizable"))
                {
                    add(Kind::Constructor, signature.clone(), method.flags);
                }
            } else if (is_wanted(signature.name)
                || has_serial_methods && SERIAL_METHODS.contains(&signature.name.as_str()))
                && !method.flags.contains(Flags::NATIVE)
                && signature.name != "$init$"
                && !(id == ClassId::OBJECT && whole && matches!(signature.name.as_str(), "clone" | "finalize"))
            {
                add(Kind::Method, signature.clone(), method.flags);
            }
        }
        let is_stored = |flags: Flags| is_serialised && !flags.contains(Flags::TRANSIENT);
        for field in class.fields.iter().filter(|field| own && is_wanted(field.name) || is_stored(field.flags)) {
            let mut flags = field.flags | Flags::PRIVATE;
            flags.set(
                Flags::FINAL,
                flags.contains(Flags::FINAL) || self.reflection.thawed.contains(&(class.name, field.name)),
            );
            add(Kind::Field, Signature::new(field.name, &[], field.ty), flags);
        }
        if own || is_named {
            let signatures = self.forwarded(id).into_iter().filter(|signature| is_wanted(signature.name));
            signatures.for_each(|signature| add(Kind::Forwarder, signature, Flags::STATIC));
        }
        let is_findable_module = class.kind == ClassKind::Module && (own || is_named || is_serialised);
        if is_findable_module && is_wanted("MODULE$".into()) {
            add(Kind::ModuleField, Signature::new("MODULE$", &[], Ty::Class(class.name)), Flags::STATIC | Flags::FINAL);
        }
        let is_enum = class.superclass.is_some_and(|id| self.program[id].name == "java/lang/Enum");
        if wanted.finds_enum_constants && is_enum && !own && (is_used || is_literal || is_named) {
            add(Kind::Method, Signature::new("values", &[], Ty::Class(class.name).array_of()), Flags::STATIC);
        }
        if let Some(number) = self.declarations[id.index()].serial_version.filter(|_| wanted.serialises) {
            add(Kind::SerialVersion, Signature::new(number.to_string(), &[], Ty::LONG), Flags::STATIC);
        }
        members.extend(self.blank(id, own || is_named));
        members
    }

    /// How to make an object of a class that a stream may hold: one that the program makes, mentions or expects.
    fn blank(&self, id: ClassId, is_mentioned: bool) -> Option<Member> {
        let (class, wanted) = (&self.program[id], &self.reflection.demand);
        let is_expected = |id: &ClassId| *id != ClassId::OBJECT && wanted.expected.contains(&self.program[*id].name);
        let may_occur = is_mentioned || class.instantiated || class.ancestors.iter().any(is_expected);
        let is_concrete = class.kind != ClassKind::Interface && !class.flags.contains(Flags::ABSTRACT);
        // The stream has forms of its own for these.
        let is_special = ["java/lang/String", "java/lang/Class", "java/lang/Enum"].iter().any(|n| self.extends(id, n));
        if !(wanted.deserialises && may_occur && is_concrete && self.is_serialisable(id)) || is_special {
            return None;
        }
        let mut superclasses = std::iter::successors(class.superclass, |&id| self.program[id].superclass);
        let base = superclasses.find(|&id| !self.is_serialisable(id))?;
        let flags = if class.kind == ClassKind::Module {
            Flags::STATIC
        } else {
            self.declared(base, &Signature::new("<init>", &[], Ty::Void)).map(|_| Flags::empty())?
        };
        let signature = Signature::new("", &[], Ty::Class(self.program[base].name));
        Some(Member { kind: Kind::Blank, owner: class.name, signature, flags })
    }
}
