//! The bodies of the native methods of `scalade.runtime.Reflected`, for a list of members.

use crate::synthetic::returning;
use rustc_hash::FxHashMap;
use scalade_ir::{
    BlockId, Body, Builder, Const, Dispatch, Edge, FieldRef, Flags, MethodRef, Name, Op, Signature, Terminator, Ty,
    Value,
};

/// Numbered as `scalade.runtime.Members` expects.
#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Method,
    Constructor,
    Field,
    ModuleField,
    /// Makes an object for deserialisation, running only the constructor of the ancestor that is its signature's
    /// result. If static, it gives a module instead.
    Blank,
    /// Is only described: its name is the number of a `@SerialVersionUID`.
    SerialVersion,
    /// A method of the owner's companion, as the static method that it is on the JVM.
    Forwarder,
}

/// A field's type is the result of its signature.
pub struct Member {
    pub kind: Kind,
    pub owner: Name,
    pub signature: Signature,
    pub flags: Flags,
}

#[derive(Default)]
pub struct Types {
    pub list: Vec<Ty>,
    indices: FxHashMap<Ty, usize>,
}

impl Types {
    pub fn index(&mut self, ty: Ty) -> usize {
        *self.indices.entry(ty).or_insert_with(|| {
            self.list.push(ty);
            self.list.len() - 1
        })
    }
}

/// For each member: kind, Java modifiers, owner, result, the parameters and the name. Lists follow their lengths,
/// and a type is its index in two characters.
pub fn describe(members: &[Member], types: &mut Types) -> Vec<u16> {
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
        let kind = if *kind == Kind::Forwarder { Kind::Method } else { *kind };
        table.extend([kind as u16, modifiers | u16::from(!flags.contains(Flags::PRIVATE))]);
        table.extend([Ty::Class(*owner), signature.result].into_iter().flat_map(&mut index));
        table.push(signature.params.len() as u16);
        table.extend(signature.params.iter().copied().flat_map(&mut index));
        table.push(signature.name.encode_utf16().count() as u16);
        table.extend(signature.name.encode_utf16());
    }
    table
}

pub fn types_body(types: &[Ty]) -> Body {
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
pub fn access_body(members: &[Member]) -> Body {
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
    if *kind == Kind::Blank && !flags.contains(Flags::STATIC) {
        let Ty::Class(base) = signature.result else { unreachable!("an ancestor is a class") };
        let object = code.value(Op::Alloc(*owner));
        code.emit(Op::Call(Dispatch::Direct, MethodRef::new(base, "<init>", &[], Ty::Void), vec![object]));
        return Op::Cast(Ty::object(), object);
    }
    let mut operands = Vec::new();
    let companion = Name::from(&format!("{owner}$"));
    if *kind == Kind::Forwarder {
        operands.push(code.value(Op::Module(companion)));
    } else if *kind != Kind::Constructor && !flags.contains(Flags::STATIC) {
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
        Kind::Forwarder => Op::Call(Dispatch::Virtual, MethodRef { class: companion, ..method }, operands),
        Kind::Field if write => Op::SetField(field, operands[0], operands[1]),
        Kind::Field => Op::GetField(field, operands[0]),
        Kind::ModuleField | Kind::Blank => Op::Module(*owner),
        Kind::SerialVersion => Op::Const(Const::Null),
    }
}
