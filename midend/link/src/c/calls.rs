//! The body of a method that is a C function.
//!
//! ```text
//! puts(text: String): Int   =>   loans = new Loans; result = cFunction0(loans.string(text)); loans.end(); result
//! ```

use super::{CONVERSIONS, POINTER, SHARED_OUTPUT, STRING};
use crate::synthetic::{call_module, returning, string};
use scalade_ir::{Body, Builder, Dispatch, MethodRef, Op, Prim, Signature, Ty, Value};

const LOANS: &str = "scalade/c/Loans";

pub fn is_variadic(ty: Ty) -> bool {
    ty == Ty::class("scala/collection/Seq")
}

pub fn is_floating(ty: Ty) -> bool {
    matches!(ty, Ty::Prim(Prim::Float | Prim::Double))
}

/// The pointer or string at an address.
pub fn from_address(code: &mut Builder, address: Value, ty: Ty) -> Option<Value> {
    let name = if ty == Ty::class(STRING) { "toText" } else { "toPointer" };
    call_module(code, CONVERSIONS, Signature::new(name, &[Ty::LONG], ty), &[address])
}

/// The address in a pointer, or that of a copy of a string, which C then owns.
pub fn to_address(code: &mut Builder, value: Value, ty: Ty) -> Option<Value> {
    let name = if ty == Ty::class(STRING) { "fromText" } else { "fromPointer" };
    call_module(code, CONVERSIONS, Signature::new(name, &[ty], Ty::LONG), &[value])
}

fn lend(code: &mut Builder, loans: Value, name: &str, params: &[Ty], arguments: &[Value]) -> Option<Value> {
    let method = MethodRef::new(LOANS, name, params, Ty::LONG);
    code.emit(Op::Call(Dispatch::Direct, method, [&[loans], arguments].concat()))
}

/// `shapes` describes the parameters that are functions.
pub fn body(external: &MethodRef, raw: MethodRef, shapes: Vec<String>) -> Body {
    let Signature { params, result, .. } = &external.signature;
    let mut code = Builder::new(&[&[Ty::Class(external.class)], &**params].concat());
    if !external.class.starts_with("scalade/") {
        code.emit(Op::Module(SHARED_OUTPUT.into()));
    }
    let (text, mut shapes) = (Ty::class(STRING), shapes.into_iter());
    let is_lent = |&ty: &Ty| ty.is_reference() && ty != Ty::class(POINTER);
    let constructor = MethodRef::new(LOANS, "<init>", &[], Ty::Void);
    let loans = params.iter().any(is_lent).then(|| code.value(Op::New(constructor, Vec::new())));
    let mut arguments = Vec::new();
    for (index, &ty) in params.iter().enumerate() {
        let (value, code) = (code.body.params()[index + 1], &mut code);
        arguments.extend(match loans.filter(|_| is_lent(&ty)) {
            None if ty.is_reference() => to_address(code, value, ty),
            None => Some(value),
            Some(loans) if ty == text => lend(code, loans, "string", &[text], &[value]),
            Some(loans) if ty.element().is_some() => lend(code, loans, "array", &[Ty::object()], &[value]),
            Some(loans) if is_variadic(ty) => {
                let floats = code.int(params.iter().filter(|&&ty| is_floating(ty)).count() as i32);
                lend(code, loans, "variadic", &[ty, Ty::INT], &[value, floats])
            }
            Some(loans) => {
                let shape = string(code, &shapes.next().unwrap_or_default());
                lend(code, loans, "function", &[Ty::object(), text], &[value, shape])
            }
        });
    }
    let given = code.emit(Op::Call(Dispatch::Static, raw, arguments));
    // The result may point into what was lent.
    let given =
        given.and_then(|it| if result.is_reference() { from_address(&mut code, it, *result) } else { Some(it) });
    if let Some(loans) = loans {
        code.emit(Op::Call(Dispatch::Direct, MethodRef::new(LOANS, "end", &[], Ty::Void), vec![loans]));
    }
    returning(code, given)
}
