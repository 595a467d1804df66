//! The module `scalade.jvm.Generated`, through which the bridge's Scala code learns of the program's classes.

use super::Round;
use super::callbacks::CALLBACK;
use super::catalog::Side;
use super::mirrors::Mirror;
use super::stubs::{Stub, Use, initialise_throwable};
use crate::synthetic::{call_module, from_word, plain_class, returning, string, to_word};
use scalade_ir::{
    BlockId, Body, Builder, Class, ClassKind, Const, Dispatch, Edge, FieldRef, Flags, Method, MethodRef, Name, Op,
    Signature, Terminator, Ty, Value,
};
use std::collections::BTreeSet;

pub const GENERATED: &str = "scalade/jvm/Generated$";
const FIELDS: &str = "scalade/jvm/Fields";
const VALUE: &str = "scalade/jvm/Value";

/// A class of which `allocate` makes objects.
struct Creatable {
    class: Name,
    /// Whether it is the proxy of a `Throwable`.
    has_trace: bool,
    fields: Vec<FieldRef>,
}

/// A method that switches on its first parameter after the receiver. `case` ends its block with a result.
fn switch<T>(
    signature: Signature,
    items: &[T],
    mut case: impl FnMut(&mut Builder, &T, &[Value]) -> Option<Value>,
) -> Method {
    let mut code = Builder::new(&[&[Ty::class(GENERATED)], &*signature.params].concat());
    let params = code.body.params()[1..].to_vec();
    let mut cases = Vec::new();
    for (number, item) in (0..).zip(items) {
        code.current = code.new_block(&[]);
        cases.push((number, Edge::to(code.current)));
        let result = case(&mut code, item, &params[1..]);
        code.terminate(Terminator::Return(result));
    }
    let other = code.new_block(&[]);
    code.current = BlockId::ENTRY;
    code.terminate(Terminator::Switch(params[0], cases, Edge::to(other)));
    code.current = other;
    let nothing = (signature.result != Ty::Void).then(|| code.value(Op::Const(Const::Null)));
    method(signature, returning(code, nothing))
}

fn method(signature: Signature, body: Body) -> Method {
    Method { signature, flags: Flags::NOINLINE, body: Some(body) }
}

fn store_field(code: &mut Builder, field: FieldRef, object: Value, fields: Value) {
    let (member, value) =
        (string(code, &Stub::of_field(Use::Set, field).text()), code.value(Op::GetField(field, object)));
    let (name, ty, value) = if field.ty.is_reference() {
        ("putObject", Ty::object(), value)
    } else {
        ("putWord", Ty::LONG, to_word(code, value))
    };
    let put = MethodRef::new(FIELDS, name, &[code.body.ty(member), ty], Ty::Void);
    code.emit(Op::Call(Dispatch::Virtual, put, vec![fields, member, value]));
}

fn load_field(code: &mut Builder, field: FieldRef, object: Value, fields: Value) {
    let member = string(code, &Stub::of_field(Use::Get, field).text());
    let (name, ty) = if field.ty.is_reference() { ("getObject", Ty::object()) } else { ("getWord", Ty::LONG) };
    let get = MethodRef::new(FIELDS, name, &[code.body.ty(member)], ty);
    let value = code.value(Op::Call(Dispatch::Virtual, get, vec![fields, member]));
    let value = from_word(code, value, field.ty).unwrap_or_else(|| code.value(Op::Cast(field.ty, value)));
    code.emit(Op::SetField(field, object, value));
}

fn field_copier(name: &str, creatable: &[Creatable], copy: fn(&mut Builder, FieldRef, Value, Value)) -> Method {
    switch(
        Signature::new(name, &[Ty::INT, Ty::object(), Ty::class(FIELDS)], Ty::Void),
        creatable,
        |code, it, params| {
            if !it.fields.is_empty() {
                let object = code.value(Op::Cast(Ty::Class(it.class), params[0]));
                it.fields.iter().for_each(|&field| copy(code, field, object, params[1]));
            }
            None
        },
    )
}

impl Round<'_> {
    pub(super) fn generated_class(&self, name: Name) -> Option<Class> {
        if name != GENERATED {
            return None;
        }
        let this = [Ty::Class(name)];
        let mut creatable = Vec::new();
        let register = self.register_body(&mut creatable);
        let callbacks = &self.mirrors.callbacks;
        let mut descriptors = Builder::new(&this);
        let texts: Vec<String> =
            callbacks.iter().enumerate().map(|(index, it)| it.upcall(index).descriptor()).collect();
        let text = string(&mut descriptors, &texts.join(" "));

        let answers = callbacks.iter().enumerate().map(|(index, callback)| Method {
            signature: Signature::new(format!("{}{index}", callback.stem()), &[Ty::class(CALLBACK)], Ty::Void),
            flags: Flags::STATIC | Flags::NOINLINE,
            body: Some(self.callback_body(callback)),
        });
        let mut methods: Vec<Method> = answers.collect();
        let callback = switch(
            Signature::new("callback", &[Ty::INT, Ty::class(CALLBACK)], Ty::Void),
            &methods,
            |code, answer, params| {
                code.emit(Op::Call(
                    Dispatch::Static,
                    MethodRef { class: name, signature: answer.signature.clone() },
                    params.to_vec(),
                ))
            },
        );
        let allocate = switch(Signature::new("allocate", &[Ty::INT], Ty::object()), &creatable, |code, it, _| {
            let object = code.value(Op::Alloc(it.class));
            if it.has_trace {
                initialise_throwable(code, object);
            }
            Some(object)
        });
        methods.extend([
            method(Signature::new("<init>", &[], Ty::Void), returning(Builder::new(&this), None)),
            method(Signature::new("register", &[], Ty::Void), register),
            method(
                Signature::new("callbackDescriptors", &[], Ty::class("java/lang/String")),
                returning(descriptors, Some(text)),
            ),
            callback,
            allocate,
            field_copier("storeFields", &creatable, store_field),
            field_copier("loadFields", &creatable, load_field),
        ]);
        Some(plain_class(&name, ClassKind::Module, methods))
    }

    fn register_body(&self, creatable: &mut Vec<Creatable>) -> Body {
        let (catalog, plan) = (self.catalog, self.plan);
        let mut classes: BTreeSet<Name> = plan.imports.iter().chain(self.mirrors.of.keys()).copied().collect();
        for (&class, value) in plan.instantiated.iter().filter_map(|class| Some((class, catalog.value_class(*class)?)))
        {
            classes.extend([class, value]);
        }
        // A class that only holds static forwarders has no objects.
        classes.retain(|&class| catalog.side(class) == Side::Foreign || catalog.native(class).is_some());

        let mut code = Builder::new(&[Ty::class(GENERATED)]);
        let null = code.value(Op::Const(Const::Null));
        let text = Ty::class("java/lang/String");
        let params = [Ty::class("java/lang/Class"), Ty::INT, Ty::class(VALUE), text, text, Ty::INT, Ty::INT];
        for class in classes {
            let Mirror { class: mirror, initialiser, is_creatable, fields } =
                self.mirrors.of.get(&class).cloned().unwrap_or_default();
            let flags = [
                catalog.is_java(class) || mirror == Some(class),
                catalog.side(class) == Side::Foreign,
                !fields.is_empty(),
                catalog
                    .ancestors(class)
                    .iter()
                    .any(|&it| self.usage.extended.contains(&it) && !catalog.is_interface(it)),
            ];
            let mut number = |made: Option<Creatable>| {
                made.map_or(-1, |made| {
                    creatable.push(made);
                    creatable.len() as i32 - 1
                })
            };
            let has_trace = catalog.is_throwable(class) && !flags[3];
            let proxy = number(self.proxy_of(class).map(|class| Creatable { class, has_trace, fields: Vec::new() }));
            let own = number(is_creatable.then_some(Creatable { class, has_trace: false, fields }));
            let arguments = [
                code.value(Op::Const(Const::Class(Ty::Class(class)))),
                code.int(flags.iter().rev().fold(0, |bits, &flag| bits << 1 | i32::from(flag))),
                catalog.value_class(class).and_then(|value| self.value(&mut code, value)).unwrap_or(null),
                mirror.map_or(null, |mirror| string(&mut code, &mirror)),
                initialiser.map_or(null, |stub| string(&mut code, &stub.text())),
                code.int(proxy),
                code.int(own),
            ];
            call_module(&mut code, "scalade/jvm/Registry$", Signature::new("add", &params, Ty::Void), &arguments);
        }
        returning(code, None)
    }

    /// The `Value` that copies the objects of a class, which is an enumeration if it has no module for that.
    fn value(&self, code: &mut Builder, class: Name) -> Option<Value> {
        if let Some(module) = self.catalog.value_module(class) {
            return code.emit(Op::Module(module));
        }
        let name = string(code, &class);
        let values = MethodRef::new(class, "values", &[], Ty::Class(class).array_of());
        let constants = code.value(Op::Call(Dispatch::Static, values, Vec::new()));
        let constructor =
            MethodRef::new("scalade/jvm/EnumValue", "<init>", &[code.body.ty(name), Ty::object().array_of()], Ty::Void);
        code.emit(Op::New(constructor, vec![name, constants]))
    }
}
