//! The C interface: gives the linker the bodies of `@extern` methods, and the entries of a shared library.

mod calls;
mod exports;

use crate::synthetic::plain_class;
use crate::{CFunction, ClassSource, Program};
pub use exports::{Export, HEADER_START, c_header, exports_of};
use rustc_hash::FxHashMap;
use scalade_ir::{
    Annotation, Body, Class, ClassKind, Const, Detail, Element, Flags, Method, MethodRef, Name, Signature, Subject, Ty,
};
use std::cell::RefCell;

/// Followed by a number, the class of the native method for one C function.
const HOLDER: &str = "scalade/runtime/CFunction";
const CONVERSIONS: &str = "scalade/c/Conversions$";
const POINTER: &str = "scalade/c/Ptr";
const STRING: &str = "java/lang/String";
const SHARED_OUTPUT: &str = "scalade/c/SharedOutput$";

/// The classes of another source, with their C functions.
pub struct WithC<'a> {
    source: &'a dyn ClassSource,
    /// Empty for an executable.
    exports: &'a [Export],
    /// The number of each external method that has been met.
    numbers: RefCell<FxHashMap<MethodRef, usize>>,
    functions: RefCell<Vec<(Signature, CFunction)>>,
}

fn annotated(class: &Class, name: &str) -> impl Iterator<Item = (Signature, Annotation)> {
    class.metadata.iter().filter_map(move |item| match (&item.subject, &item.detail) {
        (Subject::Method(method), Detail::Annotation(it)) if it.class == name => Some((method.clone(), it.clone())),
        _ => None,
    })
}

fn texts(annotation: &Annotation, name: &str) -> Vec<String> {
    fn of(element: &Element) -> Vec<String> {
        match element {
            Element::Const(_, Const::String(units)) => vec![String::from_utf16_lossy(units)],
            Element::Array(elements) => elements.iter().flat_map(of).collect(),
            _ => Vec::new(),
        }
    }
    annotation.elements.iter().filter(|(own, _)| *own == name).flat_map(|(_, element)| of(element)).collect()
}

fn describe(method: &MethodRef) -> String {
    format!("{}.{}", method.class.trim_end_matches('$').replace(['/', '$'], "."), method.signature.name)
}

impl<'a> WithC<'a> {
    pub fn new(source: &'a dyn ClassSource, exports: &'a [Export]) -> WithC<'a> {
        WithC { source, exports, numbers: RefCell::default(), functions: RefCell::default() }
    }

    /// Tells a program that was linked from this source what it needs of C, and gives to C.
    pub fn complete(&self, program: &mut Program) {
        let functions = self.functions.borrow();
        program.foreign.c_functions = functions.iter().map(|(raw, function)| (raw.name, function.clone())).collect();
        program.foreign.exports = self.exports.iter().map(|export| export.symbol.clone()).collect();
    }

    /// The native method that has only primitive types.
    fn raw_method(&self, method: &MethodRef, annotation: &Annotation) -> MethodRef {
        let mut functions = self.functions.borrow_mut();
        let number = *self.numbers.borrow_mut().entry(method.clone()).or_insert_with(|| {
            let raw = |&ty: &Ty| if ty.is_reference() { Ty::LONG } else { ty };
            let params: Vec<Ty> = method.signature.params.iter().map(raw).collect();
            let function = CFunction {
                symbol: texts(annotation, "symbol").concat(),
                declaration: describe(method),
                libraries: texts(annotation, "libraries"),
                is_variadic: method.signature.params.last().is_some_and(|&ty| calls::is_variadic(ty)),
            };
            let name = format!("cFunction{}", functions.len());
            functions.push((Signature::new(name, &params, raw(&method.signature.result)), function));
            functions.len() - 1
        });
        MethodRef { class: format!("{HOLDER}{number}").into(), signature: functions[number].0.clone() }
    }
}

impl ClassSource for WithC<'_> {
    fn class(&self, name: Name) -> Option<Class> {
        if let Some(number) = name.strip_prefix(HOLDER) {
            let signature = self.functions.borrow().get(number.parse::<usize>().ok()?)?.0.clone();
            let method = Method { signature, flags: Flags::STATIC | Flags::NATIVE, body: None };
            return Some(plain_class(&name, ClassKind::Class, vec![method]));
        }
        let mut class = self.source.class(name)?;
        for (signature, annotation) in annotated(&class, "scalade/c/extern").collect::<Vec<_>>() {
            let method = class.methods.iter_mut().find(|method| method.signature == signature)?;
            let external = MethodRef { class: name, signature };
            let raw = self.raw_method(&external, &annotation);
            method.body = Some(calls::body(&external, raw, texts(&annotation, "shapes")));
            method.flags -= Flags::NATIVE;
        }
        if !self.exports.is_empty() {
            exports::add_bodies(&mut class, self.exports);
        }
        Some(class)
    }

    fn body(&self, class: Name, method: usize) -> Body {
        self.source.body(class, method)
    }

    fn own_classes(&self) -> Vec<Name> {
        self.source.own_classes()
    }

    fn reflected_classes(&self) -> Vec<Name> {
        self.source.reflected_classes()
    }
}
