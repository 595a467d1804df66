//! The methods that call Java, and the classes that only the JVM has.
//!
//! ```text
//! Stock.total(int, Rule): long   =>   words = [a, 0]; objects = [null, b]
//!                                     Words.toLong(Calls.forWord(7, "s Stock total (ILRule;)J", null, words, objects))
//! ```

use super::catalog::{Fallback, Side};
use super::{PACKAGE, Round, THROWABLE, class_of};
use crate::synthetic::{call_module, from_word, plain_class, returning, string, to_word};
use scalade_classfile::Access;
use scalade_ir::{
    Body, Builder, Class, ClassKind, Const, Detail, Dispatch, Field, FieldRef, Flags, Metadata, Method, MethodRef,
    Name, Op, Signature, Subject, Ty, Value,
};

const CALLS: &str = "scalade/jvm/Calls$";
pub const LINKED: &str = "scalade/jvm/Linked";

/// Each is the letter that `scalade.jvm.Member` knows it by.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
#[repr(u8)]
pub enum Use {
    Virtual = b'v',
    NonVirtual = b'n',
    Static = b's',
    OnProxy = b'd',
    New = b'c',
    Initialise = b'i',
    Get = b'g',
    Set = b'p',
    GetStatic = b'G',
    SetStatic = b'P',
    /// A method of `Class`, which the JVM answers for its own classes.
    Reflect = b'r',
}

#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub struct Stub {
    pub kind: Use,
    /// A field has the signature of an accessor.
    pub member: MethodRef,
    /// The class of the first parameter, unless the use is static.
    pub receiver: Option<Name>,
}

impl Stub {
    pub fn on(receiver: Name, kind: Use, class: Name, signature: &Signature) -> Stub {
        Stub { kind, member: MethodRef { class, signature: signature.clone() }, receiver: Some(receiver) }
    }

    pub fn of_field(kind: Use, field: FieldRef) -> Stub {
        let member = match kind {
            Use::Get | Use::GetStatic => MethodRef::new(field.class, field.name, &[], field.ty),
            _ => MethodRef::new(field.class, field.name, &[field.ty], Ty::Void),
        };
        Stub { kind, member, receiver: matches!(kind, Use::Get | Use::Set).then_some(field.class) }
    }

    fn params(&self) -> Vec<Ty> {
        self.receiver.map(Ty::Class).into_iter().chain(self.member.signature.params.iter().copied()).collect()
    }

    fn result(&self) -> Ty {
        if self.kind == Use::New { Ty::Class(self.member.class) } else { self.member.signature.result }
    }

    pub fn text(&self) -> String {
        let MethodRef { class, signature } = &self.member;
        let descriptor = match self.kind {
            Use::Get | Use::GetStatic => signature.result.descriptor(),
            Use::Set | Use::SetStatic => signature.params[0].descriptor(),
            _ => signature.descriptor(),
        };
        format!("{} {class} {} {descriptor}", char::from(self.kind as u8), signature.name)
    }
}

/// Whether an object with a half in the JVM runs this method natively all the same.
pub fn stays_native(signature: &Signature) -> bool {
    const OF_OBJECT: [&str; 5] = ["getClass", "notify", "notifyAll", "finalize", "wait"];
    const OF_THROWABLE: [&str; 4] = ["fillInStackTrace", "getStackTrace", "setStackTrace", "printStackTrace"];
    let is_timed_wait = signature.name == "wait" && signature.params.first() == Some(&Ty::LONG);
    let name = signature.name.as_str();
    OF_OBJECT.contains(&name) && (signature.params.is_empty() || is_timed_wait) || OF_THROWABLE.contains(&name)
}

/// Lets a `Throwable` of the JVM record its native stack trace.
pub fn initialise_throwable(code: &mut Builder, object: Value) {
    code.emit(Op::Call(Dispatch::Direct, MethodRef::new(THROWABLE, "<init>", &[], Ty::Void), vec![object]));
}

/// Gives a class the field that leads to its half in the JVM.
pub fn add_link(class: &mut Class) {
    let (this, ty) = (Ty::Class(class.name), Ty::class("scalade/jvm/Link"));
    let field = FieldRef::new(class.name, "$link", ty);
    let mut getter = Builder::new(&[this]);
    let link = getter.emit(Op::GetField(field, getter.body.params()[0]));
    let mut setter = Builder::new(&[this, ty]);
    setter.emit(Op::SetField(field, setter.body.params()[0], setter.body.params()[1]));
    let method = |signature, body| Method { signature, flags: Flags::empty(), body: Some(body) };
    class.methods.push(method(Signature::new("scalade$link", &[], ty), returning(getter, link)));
    class.methods.push(method(Signature::new("scalade$link_$eq", &[ty], Ty::Void), returning(setter, None)));
    class.fields.push(Field { name: field.name, ty, flags: Flags::empty() });
    class.interfaces.push(LINKED.into());
}

impl Round<'_> {
    pub(super) fn add_stub(&self, class: &mut Class, signature: Signature, flags: Flags, stub: Stub) {
        self.stubs.borrow_mut().insert((class.name, class.methods.len()), stub);
        class.methods.push(Method { signature, flags: flags | Flags::SYNTHETIC, body: None });
    }

    /// Its methods are those that a Scala subclass inherits. Its other objects are proxies, which override them.
    pub(super) fn foreign_class(&self, name: Name) -> Class {
        let java = self.catalog.java(name).expect("a foreign class has a class file");
        let is_interface = self.catalog.is_interface(name);
        let mut class =
            plain_class(&name, if is_interface { ClassKind::Interface } else { ClassKind::Class }, Vec::new());
        (class.superclass, class.interfaces) = self.catalog.parents(name);
        class.linearization.clear();
        class.flags = Flags::NATIVE;
        class.flags.set(Flags::FINAL, java.file.access.contains(Access::FINAL));
        class.flags.set(Flags::ABSTRACT, java.file.access.contains(Access::ABSTRACT));
        if let Some(nested) = java.file.nested(&name) {
            let detail = Detail::Nested(nested.outer.into(), nested.simple_name.into(), true);
            class.metadata.push(Metadata { subject: Subject::Class, detail });
        }
        for (owner, signature, access) in self.catalog.java_methods(name).iter() {
            if stays_native(signature) || is_interface && *owner != name {
                continue;
            }
            if access.contains(Access::ABSTRACT) {
                class.methods.push(Method { signature: signature.clone(), flags: Flags::ABSTRACT, body: None });
            } else {
                self.add_stub(
                    &mut class,
                    signature.clone(),
                    Flags::empty(),
                    Stub::on(name, Use::NonVirtual, name, signature),
                );
            }
        }
        for (signature, _) in java.methods.iter().filter(|(signature, _)| signature.is_constructor()) {
            self.add_stub(
                &mut class,
                signature.clone(),
                Flags::empty(),
                Stub::on(name, Use::Initialise, name, signature),
            );
        }
        if !is_interface && class.superclass.is_none_or(|superclass| self.catalog.side(superclass) != Side::Foreign) {
            add_link(&mut class);
        }
        class
    }

    /// A native class, with the interfaces and methods that only the JDK's has.
    pub(super) fn completed(&self, mut class: Class) -> Class {
        let name = class.name;
        class.interfaces = self.catalog.parents(name).1;
        for method in self.plan.added.iter().filter(|method| method.class == name) {
            let stub = match self.catalog.fallback(method).expect("the plan has only methods that can be added") {
                Fallback::Copy(value) => Stub::on(name, Use::Virtual, value, &method.signature),
                Fallback::Inherited(owner) => Stub::on(name, Use::NonVirtual, owner, &method.signature),
            };
            self.add_stub(&mut class, method.signature.clone(), Flags::empty(), stub);
        }
        class
    }

    /// The static method that does the work of a stub.
    pub(super) fn hold(&self, stub: Stub) -> MethodRef {
        let mut holders = self.holders.borrow_mut();
        let count = holders.len();
        let class = *holders.entry(stub.clone()).or_insert_with(|| format!("{PACKAGE}Stub{count}").into());
        let method = MethodRef::new(class, "call", &stub.params(), stub.result());
        self.held.borrow_mut().insert(class, stub);
        method
    }

    pub(super) fn holder(&self, name: Name) -> Option<Class> {
        let stub = self.held.borrow().get(&name)?.clone();
        let mut class = plain_class(&name, ClassKind::Class, Vec::new());
        class.flags = Flags::NATIVE;
        self.add_stub(&mut class, Signature::new("call", &stub.params(), stub.result()), Flags::STATIC, stub);
        Some(class)
    }

    pub(super) fn stub_body(&self, stub: &Stub) -> Body {
        let mut code = Builder::new(&stub.params());
        let params = code.body.params().to_vec();
        let class = stub.member.class;
        match stub.kind {
            Use::Reflect => return self.reflect_body(code, stub),
            Use::Initialise if self.catalog.is_throwable(class) => initialise_throwable(&mut code, params[0]),
            Use::NonVirtual => self.expose(Ty::Class(class)),
            _ => {}
        }
        if stub.kind != Use::OnProxy {
            self.found.borrow_mut().needed.insert(class);
        }
        let result = self.call_java(&mut code, stub, &params);
        returning(code, result)
    }

    fn reflect_body(&self, mut code: Builder, stub: &Stub) -> Body {
        let params = code.body.params().to_vec();
        let test = Signature::new("isForeign", &[Ty::Class(stub.member.class)], Ty::BOOL);
        let is_foreign =
            call_module(&mut code, "scalade/jvm/Registry$", test, &params[..1]).expect("a test has a result");
        let (foreign, native) = (code.new_block(&[]), code.new_block(&[]));
        code.branch(is_foreign, foreign, native);
        code.current = foreign;
        let result = self.call_java(&mut code, &Stub { kind: Use::Virtual, ..stub.clone() }, &params);
        code.terminate(scalade_ir::Terminator::Return(result));
        code.current = native;
        let result = code.emit(Op::Call(Dispatch::Virtual, stub.member.clone(), params));
        returning(code, result)
    }

    fn call_java(&self, code: &mut Builder, stub: &Stub, params: &[Value]) -> Option<Value> {
        let null = code.value(Op::Const(Const::Null));
        let (receiver, arguments) = if stub.receiver.is_some() { (params[0], &params[1..]) } else { (null, params) };
        let count = code.int(arguments.len() as i32);
        let words = code.value(Op::NewArray(Ty::LONG, count));
        let has_objects = stub.member.signature.params.iter().any(|ty| ty.is_reference());
        let objects = if has_objects { code.value(Op::NewArray(Ty::object(), count)) } else { null };
        for (index, &argument) in arguments.iter().enumerate() {
            let (ty, index) = (code.body.ty(argument), code.int(index as i32));
            self.expose(ty);
            self.found.borrow_mut().passed.extend(class_of(ty));
            let (array, element) =
                if ty.is_reference() { (objects, argument) } else { (words, to_word(code, argument)) };
            code.emit(Op::ArraySet(array, index, element));
        }
        let number = code.int(self.next_member.replace(self.next_member.get() + 1));
        let text = string(code, &stub.text());
        let result = stub.result();
        self.import(result);
        let (name, given) = if result.is_reference() { ("forObject", Ty::object()) } else { ("forWord", Ty::LONG) };
        let types =
            [Ty::INT, Ty::class("java/lang/String"), Ty::object(), Ty::LONG.array_of(), Ty::object().array_of()];
        let given =
            call_module(code, CALLS, Signature::new(name, &types, given), &[number, text, receiver, words, objects])?;
        if result.is_reference() { Some(code.value(Op::Cast(result, given))) } else { from_word(code, given, result) }
    }
}
