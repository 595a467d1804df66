//! The native end of each call from Java: takes the arguments from a `scalade.jvm.Callback`, and gives it the result.

use super::{LIBRARY_ANSWER, Round};
use crate::synthetic::{from_word, returning, string, to_word};
use scalade_ir::{Body, Builder, Dispatch, MethodRef, Name, Op, Prim, Signature, Ty, Value};

pub const CALLBACK: &str = "scalade/jvm/Callback";

#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub enum Callback {
    Method(Dispatch, MethodRef),
    /// A method of a module, through its static forwarder.
    Static(MethodRef),
    Constructor(MethodRef),
    /// Gives the instance of a module.
    Module(Name),
}

impl Callback {
    /// How the name of its function starts.
    pub fn stem(&self) -> &'static str {
        match self {
            Callback::Method(Dispatch::Direct, method) if method.class.starts_with("java/") => LIBRARY_ANSWER,
            _ => "answer",
        }
    }

    /// Its native method in the JVM.
    pub fn upcall(&self, index: usize) -> Signature {
        let erased = |ty: Ty| if ty.is_reference() { Ty::object() } else { ty };
        let (receiver, params, result) = match self {
            Callback::Method(_, it) | Callback::Constructor(it) => {
                (Some(Ty::object()), &*it.signature.params, it.signature.result)
            }
            Callback::Static(it) => (None, &*it.signature.params, it.signature.result),
            Callback::Module(_) => (None, &[][..], Ty::object()),
        };
        let params: Vec<Ty> = receiver.into_iter().chain(params.iter().copied().map(erased)).collect();
        Signature::new(format!("call{index}"), &params, erased(result))
    }
}

/// Calls a method of the object that is the body's first parameter.
fn ask(code: &mut Builder, name: &str, params: &[Ty], result: Ty, arguments: &[Value]) -> Option<Value> {
    let arguments = [&code.body.params()[..1], arguments].concat();
    code.emit(Op::Call(Dispatch::Virtual, MethodRef::new(CALLBACK, name, params, result), arguments))
}

fn next(code: &mut Builder, ty: Ty) -> Option<Value> {
    if ty.is_reference() {
        let object = ask(code, "nextObject", &[], Ty::object(), &[])?;
        return Some(code.value(Op::Cast(ty, object)));
    }
    let name = if matches!(ty, Ty::Prim(Prim::Float | Prim::Double)) { "nextFloating" } else { "nextInteger" };
    let word = ask(code, name, &[], Ty::LONG, &[])?;
    from_word(code, word, ty)
}

fn call(code: &mut Builder, dispatch: Dispatch, method: &MethodRef, receiver: Option<Value>) -> Option<Value> {
    let arguments =
        receiver.into_iter().chain(method.signature.params.iter().filter_map(|&ty| next(code, ty))).collect();
    code.emit(Op::Call(dispatch, method.clone(), arguments))
}

impl Round<'_> {
    pub(super) fn callback_body(&self, callback: &Callback) -> Body {
        let mut code = Builder::new(&[Ty::class(CALLBACK)]);
        let result = match callback {
            Callback::Method(dispatch, method) => {
                let receiver = next(&mut code, Ty::Class(method.class));
                call(&mut code, *dispatch, method, receiver)
            }
            Callback::Static(method) => {
                let module = code.emit(Op::Module(method.class));
                call(&mut code, Dispatch::Virtual, method, module)
            }
            Callback::Constructor(method) => {
                let is_blank = code.bool(method.signature.params.is_empty());
                let object =
                    ask(&mut code, "newborn", &[Ty::BOOL], Ty::object(), &[is_blank]).expect("it gives the object");
                let receiver = code.emit(Op::Cast(Ty::Class(method.class), object));
                call(&mut code, Dispatch::Direct, method, receiver);
                ask(&mut code, "constructed", &[Ty::object()], Ty::Void, &[object])
            }
            Callback::Module(module) => code.emit(Op::Module(*module)),
        };
        match result.map(|result| (result, code.body.ty(result))) {
            Some((result, ty)) if ty.is_reference() => {
                self.expose(ty);
                let descriptor = string(&mut code, &ty.descriptor());
                ask(
                    &mut code,
                    "giveObject",
                    &[Ty::object(), Ty::class("java/lang/String")],
                    Ty::Void,
                    &[result, descriptor],
                );
            }
            Some((result, _)) => {
                let word = to_word(&mut code, result);
                ask(&mut code, "giveWord", &[Ty::LONG], Ty::Void, &[word]);
            }
            None => {}
        }
        returning(code, None)
    }
}
