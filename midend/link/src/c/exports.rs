//! The functions of a shared library. Loading it runs the hook `main`, which here only makes an entry for each.

use super::calls::{from_address, is_floating, to_address};
use super::{SHARED_OUTPUT, STRING, annotated, describe, texts};
use crate::synthetic::{from_word, returning, to_word};
use scalade_ir::{BlockId, Body, Builder, Class, Dispatch, Edge, Flags, MethodRef, Name, Op, Terminator, Ty, Value};

const FRAME: &str = "scalade/runtime/CallFrame";
const EXPORTS: &str = "scalade/c/Exports$";
const HOOKS: &str = "scalade/runtime/Hooks$";
const HOOKS_WITH_JVM: &str = "scalade/jvm/Instead$";

pub const HEADER_START: &str = "/* Written by Scalade.";

pub struct Export {
    pub symbol: String,
    method: MethodRef,
    prototype: String,
}

/// The exported methods of these classes, or one sentence that says why they make no library.
pub fn exports_of(classes: &[Class]) -> Result<Vec<Export>, String> {
    let mut exports: Vec<Export> = Vec::new();
    for class in classes {
        for (signature, annotation) in annotated(class, "scalade/c/export") {
            let (symbol, method) = (texts(&annotation, "symbol").concat(), MethodRef { class: class.name, signature });
            if let Some(other) = exports.iter().find(|other| other.symbol == symbol) {
                let (first, second) = (describe(&other.method), describe(&method));
                return Err(format!(
                    "`{first}` and `{second}` are both exported as `{symbol}`: rename one with `@name`"
                ));
            }
            exports.push(Export { symbol, method, prototype: texts(&annotation, "prototype").concat() });
        }
    }
    if exports.is_empty() {
        return Err("there is nothing to export: mark a method of an object with `@scalade.c.export`".into());
    }
    Ok(exports)
}

pub fn c_header(exports: &[Export]) -> String {
    let declare = |export: &Export| {
        let gives_text = export.method.signature.result == Ty::class(STRING);
        format!("{};{}\n", export.prototype, if gives_text { " /* The caller frees the result. */" } else { "" })
    };
    let declarations: String = exports.iter().map(declare).collect();
    format!(
        "{HEADER_START} Strings are UTF-8, and any thread may call these functions. */\n#pragma once\n\n\
         #include <stdbool.h>\n#include <stdint.h>\n\n#ifdef __cplusplus\nextern \"C\" {{\n#endif\n\n\
         {declarations}\n#ifdef __cplusplus\n}}\n#endif\n"
    )
}

pub fn add_bodies(class: &mut Class, exports: &[Export]) {
    for method in &mut class.methods {
        method.body = Some(match (class.name.as_str(), method.signature.name.as_str()) {
            (HOOKS, "main") | (HOOKS_WITH_JVM, "Hooks_main") => register_body(class.name, exports.len()),
            (EXPORTS, "call") => call_body(exports),
            _ => continue,
        });
        method.flags -= Flags::NATIVE;
    }
}

fn register_body(module: Name, count: usize) -> Body {
    let mut code = Builder::new(&[Ty::Class(module)]);
    code.emit(Op::Module(SHARED_OUTPUT.into()));
    for index in 0..count {
        let index = code.int(index as i32);
        code.emit(Op::New(MethodRef::new("scalade/c/Exported", "<init>", &[Ty::INT], Ty::Void), vec![index]));
    }
    returning(code, None)
}

fn call_body(exports: &[Export]) -> Body {
    let mut code = Builder::new(&[Ty::class(EXPORTS), Ty::INT, Ty::class(FRAME)]);
    let (index, frame) = (code.param(BlockId::ENTRY, 1), code.param(BlockId::ENTRY, 2));
    let mut cases = Vec::new();
    for (number, export) in (0..).zip(exports) {
        code.current = code.new_block(&[]);
        cases.push((number, Edge::to(code.current)));
        call(&mut code, &export.method, frame);
        code.terminate(Terminator::Return(None));
    }
    let unknown = code.new_block(&[]);
    code.current = BlockId::ENTRY;
    code.terminate(Terminator::Switch(index, cases, Edge::to(unknown)));
    code.finish()
}

fn call(code: &mut Builder, method: &MethodRef, frame: Value) -> Option<Value> {
    let mut arguments = vec![code.value(Op::Module(method.class))];
    for &ty in method.signature.params.iter() {
        let next = MethodRef::new(FRAME, if is_floating(ty) { "nextFloating" } else { "nextInteger" }, &[], Ty::LONG);
        let word = code.value(Op::Call(Dispatch::Direct, next, vec![frame]));
        arguments.extend(from_word(code, word, ty).or_else(|| from_address(code, word, ty)));
    }
    let (result, ty) = (code.emit(Op::Call(Dispatch::Direct, method.clone(), arguments))?, method.signature.result);
    let word = if ty.is_reference() { to_address(code, result, ty)? } else { to_word(code, result) };
    code.emit(Op::Call(Dispatch::Direct, MethodRef::new(FRAME, "give", &[Ty::LONG], Ty::Void), vec![frame, word]))
}
