//! Reflection in a closed world. The members that a program can look up are worked out from its calls, and become
//! ordinary code: the bodies of the three native methods of `scalade.runtime.Reflected`.

use crate::linker::Linker;
use crate::synthetic::returning;
use crate::{ClassId, FunctionId};
use rustc_hash::{FxHashMap, FxHashSet};
use scalade_ir::{
    BlockId, Body, Builder, ClassKind, Const, Dispatch, Edge, FieldRef, Flags, MethodRef, Name, Op, Signature,
    Terminator, Ty, Value,
};

const STRUCTURAL_CALLS: &str = "scala/runtime/StructuralCalls$";

#[derive(Default)]
pub(crate) struct Reflection {
    /// The reachable methods of `Reflected`, with the numbers of members and types that their bodies cover.
    natives: Vec<(FunctionId, Option<(usize, usize)>)>,
    /// The constant names by which members are looked up.
    member_names: FxHashSet<Name>,
    /// The constant names by which classes are looked up.
    class_names: Vec<Name>,
    /// Whether the program looks up classes by computed names.
    finds_any_class: bool,
    /// Whether the program lists members, or looks them up by computed names.
    finds_any_member: bool,
    finds_constructors: bool,
    /// Library classes that list the members of their subclasses.
    introspective: FxHashSet<Name>,
}

fn is_library_class(name: Name) -> bool {
    ["java/", "scala/", "scalade/"].iter().any(|package| name.starts_with(package))
}

impl Reflection {
    pub fn observe_native(&mut self, function: FunctionId, method: &MethodRef) {
        if method.class == "scalade/runtime/Reflected$" {
            self.natives.push((function, None));
        }
    }

    /// Notes the look-ups that a body of the class `caller` makes.
    pub fn observe(&mut self, caller: Name, body: &Body) {
        if caller.starts_with("java/lang/Class") || caller == STRUCTURAL_CALLS {
            return;
        }
        for inst in body.insts() {
            let Op::Call(_, method, arguments) = &inst.op else { continue };
            let constant = || arguments.iter().find_map(|&argument| constant_text(body, argument));
            match (method.class.as_str(), method.signature.name.as_str()) {
                (STRUCTURAL_CALLS, _) => self.member_names.extend(constant()),
                ("java/lang/Class", "forName") | ("java/lang/ClassLoader", "loadClass") => match constant() {
                    Some(name) => self.class_names.push(name.replace('.', "/").into()),
                    None => self.finds_any_class = true,
                },
                ("java/lang/Class", "getMethod" | "getDeclaredMethod" | "getField" | "getDeclaredField") => {
                    match constant() {
                        Some(name) => self.member_names.extend([name]),
                        None => self.lists_members(caller),
                    }
                }
                ("java/lang/Class", "getMethods" | "getDeclaredMethods" | "getFields" | "getDeclaredFields") => {
                    self.lists_members(caller);
                }
                ("java/lang/Class", name) if name == "newInstance" || name.contains("Constructor") => {
                    self.finds_constructors = true;
                }
                _ => {}
            }
        }
    }

    fn lists_members(&mut self, caller: Name) {
        if is_library_class(caller) {
            self.introspective.extend(caller.split('$').next().map(Name::from));
        } else {
            self.finds_any_member = true;
        }
    }
}

fn constant_text(body: &Body, value: Value) -> Option<Name> {
    match &body.insts().find(|inst| inst.result == Some(value))?.op {
        Op::Const(Const::String(text)) => Some(String::from_utf16_lossy(text).into()),
        _ => None,
    }
}

/// Numbered as `scalade.runtime.Members` expects.
#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Method,
    Constructor,
    Field,
    ModuleField,
}

/// A field's type is the result of its signature.
struct Member {
    kind: Kind,
    owner: Name,
    signature: Signature,
    flags: Flags,
}

impl Linker<'_> {
    /// Rewrites the bodies of `Reflected` that no longer cover the program, and returns their functions.
    pub fn refresh_reflection(&mut self) -> Vec<FunctionId> {
        if self.reflection.natives.is_empty() {
            return Vec::new();
        }
        let names = self.reflection.class_names.clone();
        let named: Vec<ClassId> = names.into_iter().filter_map(|name| self.load_existing(name)).collect();
        let members: Vec<Member> = self.program.class_ids().flat_map(|id| self.members(id, &named)).collect();
        let findable = self.program.class_ids().filter(|id| {
            let class = &self.program[*id];
            named.contains(id)
                || self.reflection.finds_any_class && (class.instantiated || !is_library_class(class.name))
        });
        let mut types = Types::default();
        findable.for_each(|id| _ = types.index(Ty::Class(self.program[id].name)));
        let table = describe(&members, &mut types);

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
                "types" => types_body(&types.list),
                "table" => {
                    let mut code = Builder::new(&[]);
                    let text = code.value(Op::Const(Const::String(table.as_slice().into())));
                    returning(code, Some(text))
                }
                _ => access_body(&members),
            };
            self.install(function, body);
        }
        stale
    }

    fn members(&self, id: ClassId, named: &[ClassId]) -> Vec<Member> {
        let (class, wanted) = (&self.program[id], &self.reflection);
        let own = !is_library_class(class.name);
        let introspected = || class.ancestors.iter().any(|&a| wanted.introspective.contains(&self.program[a].name));
        let whole = if own {
            wanted.finds_any_member || introspected()
        } else {
            id == ClassId::OBJECT && wanted.finds_any_member
        };
        let is_wanted =
            |name: Name| whole || wanted.member_names.contains(&name) && (own || !class.instances.is_empty());
        let concrete = class.kind == ClassKind::Class && !class.flags.intersects(Flags::ABSTRACT | Flags::CLOSURE);

        let mut members = Vec::new();
        let mut add = |kind, signature, flags| members.push(Member { kind, owner: class.name, signature, flags });
        for method in &self.declarations[id.index()].methods {
            let signature = &method.signature;
            if signature.is_constructor() {
                if wanted.finds_constructors && concrete && (own || named.contains(&id) && signature.params.is_empty())
                {
                    add(Kind::Constructor, signature.clone(), method.flags);
                }
            } else if is_wanted(signature.name) && !method.flags.contains(Flags::NATIVE) && signature.name != "$init$" {
                add(Kind::Method, signature.clone(), method.flags);
            }
        }
        for field in class.fields.iter().filter(|field| own && is_wanted(field.name)) {
            add(Kind::Field, Signature::new(field.name, &[], field.ty), field.flags | Flags::PRIVATE);
        }
        if own && class.kind == ClassKind::Module && is_wanted("MODULE$".into()) {
            add(Kind::ModuleField, Signature::new("MODULE$", &[], Ty::Class(class.name)), Flags::STATIC | Flags::FINAL);
        }
        members
    }
}

#[derive(Default)]
struct Types {
    list: Vec<Ty>,
    indices: FxHashMap<Ty, usize>,
}

impl Types {
    fn index(&mut self, ty: Ty) -> usize {
        *self.indices.entry(ty).or_insert_with(|| {
            self.list.push(ty);
            self.list.len() - 1
        })
    }
}

/// For each member: kind, Java modifiers, owner, result, the parameters and the name. Lists follow their lengths,
/// and a type is its index in two characters.
fn describe(members: &[Member], types: &mut Types) -> Vec<u16> {
    const MODIFIERS: [(Flags, u16); 7] = [
        (Flags::PRIVATE, 0x2),
        (Flags::STATIC, 0x8),
        (Flags::FINAL, 0x10),
        (Flags::VOLATILE.union(Flags::BRIDGE), 0x40),
        (Flags::TRANSIENT, 0x80),
        (Flags::ABSTRACT, 0x400),
        (Flags::SYNTHETIC.union(Flags::BRIDGE), 0x1000),
    ];
    let mut table = Vec::new();
    let mut index = |ty| [(types.index(ty) >> 16) as u16, types.index(ty) as u16];
    for Member { kind, owner, signature, flags } in members {
        let modifiers: u16 = MODIFIERS.iter().filter(|(flag, _)| flags.intersects(*flag)).map(|(_, bit)| bit).sum();
        table.extend([*kind as u16, modifiers | u16::from(!flags.contains(Flags::PRIVATE))]);
        table.extend([Ty::Class(*owner), signature.result].into_iter().flat_map(&mut index));
        table.push(signature.params.len() as u16);
        table.extend(signature.params.iter().copied().flat_map(&mut index));
        table.push(signature.name.encode_utf16().count() as u16);
        table.extend(signature.name.encode_utf16());
    }
    table
}

fn types_body(types: &[Ty]) -> Body {
    let mut code = Builder::new(&[]);
    let length = code.int(types.len() as i32);
    let array = code.value(Op::NewArray(Ty::class("java/lang/Class"), length));
    for (index, &ty) in types.iter().enumerate() {
        let (index, class) = (code.int(index as i32), code.value(Op::Const(Const::Class(ty))));
        code.emit(Op::ArraySet(array, index, class));
    }
    returning(code, Some(array))
}

/// `access(id, receiver, arguments)` runs or reads the member `id / 2`; an odd `id` writes the field.
fn access_body(members: &[Member]) -> Body {
    let mut code = Builder::new(&[Ty::INT, Ty::object(), Ty::object().array_of()]);
    let [id, receiver, arguments] = [0, 1, 2].map(|index| code.param(BlockId::ENTRY, index));
    let mut cases = Vec::new();
    for (index, member) in members.iter().enumerate() {
        for write in [false, true].into_iter().filter(|&write| !write || member.kind == Kind::Field) {
            code.current = code.new_block(&[]);
            cases.push((index as i32 * 2 + i32::from(write), Edge::to(code.current)));
            let op = access(&mut code, member, write, receiver, arguments);
            let result = match code.emit(op) {
                Some(value) if code.body.ty(value).is_reference() => value,
                Some(value) => code.value(Op::Box(value)),
                None => code.value(Op::Const(Const::Null)),
            };
            code.terminate(Terminator::Return(Some(result)));
        }
    }
    let unknown = code.new_block(&[]);
    code.current = BlockId::ENTRY;
    code.terminate(Terminator::Switch(id, cases, Edge::to(unknown)));
    code.finish()
}

fn access(code: &mut Builder, member: &Member, write: bool, receiver: Value, arguments: Value) -> Op {
    let Member { kind, owner, signature, flags } = member;
    let mut operands = Vec::new();
    if *kind != Kind::Constructor && !flags.contains(Flags::STATIC) {
        operands.push(code.value(Op::Cast(Ty::Class(*owner), receiver)));
    }
    let params = if write { &[signature.result] } else { &*signature.params };
    for (index, &ty) in params.iter().enumerate() {
        let index = code.int(index as i32);
        let argument = code.value(Op::ArrayGet(arguments, index));
        operands.push(code.value(match ty {
            Ty::Prim(prim) => Op::Unbox(prim, argument),
            _ => Op::Cast(ty, argument),
        }));
    }
    let method = MethodRef { class: *owner, signature: signature.clone() };
    let field = FieldRef::new(*owner, signature.name, signature.result);
    match kind {
        Kind::Constructor => Op::New(method, operands),
        Kind::Method if flags.contains(Flags::STATIC) => Op::Call(Dispatch::Static, method, operands),
        Kind::Method => Op::Call(Dispatch::Virtual, method, operands),
        Kind::Field if write => Op::SetField(field, operands[0], operands[1]),
        Kind::Field => Op::GetField(field, operands[0]),
        Kind::ModuleField => Op::Module(*owner),
    }
}
