//! The classes and bodies that no source defines.

use crate::Hook;
use scalade_ir::{
    Body, Builder, Class, ClassKind, Const, Dispatch, Flags, Method, MethodRef, Name, Op, Prim, Signature, Terminator,
    Ty, Value,
};

const OBJECT: &str = "java/lang/Object";
const WORDS: &str = "scalade/runtime/Words$";
/// The module that holds the program's static fields.
pub(crate) const STATICS: &str = "scalade/runtime/Statics$";

pub(crate) fn plain_class(name: &str, kind: ClassKind, methods: Vec<Method>) -> Class {
    let superclass = (name != OBJECT).then(|| OBJECT.into());
    Class {
        name: name.into(),
        kind,
        flags: Flags::empty(),
        superclass,
        interfaces: Vec::new(),
        linearization: superclass.into_iter().collect(),
        fields: Vec::new(),
        methods,
        source: "Object.scala".into(),
        metadata: Vec::new(),
    }
}

pub(crate) fn class(name: Name) -> Option<Class> {
    match name.as_str() {
        OBJECT => Some(object_class()),
        STATICS => Some(plain_class(STATICS, ClassKind::Module, Vec::new())),
        _ => None,
    }
}

pub(crate) fn phantom_class(name: Name) -> Class {
    plain_class(&name, ClassKind::Interface, Vec::new())
}

/// A body that passes its parameters on to the module's method with this signature.
fn forward(module: impl Into<Name>, signature: Signature) -> Body {
    let mut code = Builder::new(&signature.params);
    let arguments = code.body.params().to_vec();
    let result = call_module(&mut code, &module.into(), signature, &arguments);
    returning(code, result)
}

pub(crate) fn call_module(
    code: &mut Builder,
    module: &str,
    signature: Signature,
    arguments: &[Value],
) -> Option<Value> {
    let arguments = [&[code.value(Op::Module(module.into()))], arguments].concat();
    code.emit(Op::Call(Dispatch::Direct, MethodRef { class: module.into(), signature }, arguments))
}

/// Runs the `main` of a module class, or the static one of a Java class.
fn run_main(main: Name, signature: Signature) -> Body {
    if main.ends_with('$') {
        return forward(main, signature);
    }
    let mut code = Builder::new(&signature.params);
    code.emit(Op::Call(Dispatch::Static, MethodRef { class: main, signature }, code.body.params().to_vec()));
    returning(code, None)
}

pub(crate) fn returning(mut code: Builder, result: Option<Value>) -> Body {
    code.terminate(Terminator::Return(result));
    code.finish()
}

/// No source may define `Object`, so its methods are those of `ObjectMethods`, with the receiver as first parameter.
fn object_class() -> Class {
    let object = Ty::object();
    let signatures: [(&str, &[Ty], Ty); 11] = [
        ("getClass", &[], Ty::class("java/lang/Class")),
        ("hashCode", &[], Ty::INT),
        ("equals", &[object], Ty::BOOL),
        ("toString", &[], Ty::class("java/lang/String")),
        ("clone", &[], object),
        ("finalize", &[], Ty::Void),
        ("notify", &[], Ty::Void),
        ("notifyAll", &[], Ty::Void),
        ("wait", &[], Ty::Void),
        ("wait", &[Ty::LONG], Ty::Void),
        ("wait", &[Ty::LONG, Ty::INT], Ty::Void),
    ];
    let forwarders = signatures.into_iter().map(|(name, params, result)| {
        let target = Signature::new(name, &[&[object], params].concat(), result);
        (Signature::new(name, params, result), forward("scalade/runtime/ObjectMethods$", target))
    });
    let constructor = (Signature::new("<init>", &[], Ty::Void), returning(Builder::new(&[object]), None));
    let methods = forwarders.chain([constructor]);
    let methods = methods.map(|(signature, body)| Method { signature, flags: Flags::empty(), body: Some(body) });
    plain_class(OBJECT, ClassKind::Class, methods.collect())
}

/// Has a static method for each hook, in order.
pub(crate) fn roots_class() -> Class {
    let methods = Hook::ALL.map(|hook| Method {
        signature: hook.signature(),
        flags: Flags::STATIC | Flags::NOINLINE,
        body: Some(forward("scalade/runtime/Hooks$", hook.signature())),
    });
    plain_class("scalade/runtime/Roots", ClassKind::Class, methods.into())
}

/// The body that replaces a library method's own.
pub(crate) fn body(method: &MethodRef, main: Name) -> Option<Body> {
    let MethodRef { class, signature } = method;
    match (signature.name.as_str(), &*signature.params) {
        ("runMain", params) if *class == "scalade/runtime/Native$" => {
            Some(run_main(main, Signature::new("main", params, Ty::Void)))
        }
        // Boxing by a call and by the instruction must share their caches.
        ("valueOf", &[Ty::Prim(prim)]) if is_box_companion(*class, prim) => {
            let mut code = Builder::new(&[Ty::Class(*class), Ty::Prim(prim)]);
            let boxed = code.value(Op::Box(code.body.params()[1]));
            Some(returning(code, Some(boxed)))
        }
        _ => None,
    }
}

fn is_box_companion(class: Name, prim: Prim) -> bool {
    class.strip_suffix('$') == Some(&prim.box_class())
}

pub(crate) fn string(code: &mut Builder, text: &str) -> Value {
    code.value(Op::Const(Const::string(text)))
}

/// The bits of a primitive value, as a register holds them.
pub(crate) fn to_word(code: &mut Builder, value: Value) -> Value {
    let signature = Signature::new("of", &[code.body.ty(value)], Ty::LONG);
    call_module(code, WORDS, signature, &[value]).expect("a word is a value")
}

/// None unless the type is primitive.
pub(crate) fn from_word(code: &mut Builder, word: Value, ty: Ty) -> Option<Value> {
    let Ty::Prim(prim) = ty else { return None };
    call_module(code, WORDS, Signature::new(format!("to{prim:?}"), &[Ty::LONG], ty), &[word])
}
