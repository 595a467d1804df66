//! What a program needs and no library has.

use scalade_ir::{ArrayBase, FieldRef, MethodRef, Name, Ty};
use std::fmt;

#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub(crate) enum Missing {
    Class(Name),
    Method(MethodRef),
    Field(FieldRef),
    /// The implementation of a `@native` method.
    Native(MethodRef),
}

#[derive(Clone, Debug)]
pub struct LinkError {
    pub(crate) missing: Missing,
    /// The calls that led to it, innermost first, each as in a stack trace.
    pub(crate) chain: Vec<String>,
}

fn type_text(ty: Ty) -> String {
    match ty {
        Ty::Void => "Unit".into(),
        Ty::Null => "Null".into(),
        Ty::Prim(scalade_ir::Prim::Bool) => "Boolean".into(),
        Ty::Prim(prim) => format!("{prim:?}"),
        Ty::Class(name) => name.replace('/', "."),
        Ty::Array(base, dimensions) => {
            let base = match base {
                ArrayBase::Prim(prim) => Ty::Prim(prim),
                ArrayBase::Class(name) => Ty::Class(name),
            };
            (0..dimensions).fold(type_text(base), |element, _| format!("Array[{element}]"))
        }
    }
}

fn method_text(method: &MethodRef) -> String {
    let MethodRef { class, signature } = method;
    let params: Vec<String> = signature.params.iter().map(|&ty| type_text(ty)).collect();
    let (class, params) = (type_text(Ty::Class(*class)), params.join(", "));
    if signature.is_constructor() {
        format!("constructor {class}({params})")
    } else {
        format!("method {class}.{}({params}): {}", signature.name, type_text(signature.result))
    }
}

impl LinkError {
    /// The class that is missing, or whose member is.
    pub fn class(&self) -> Name {
        match &self.missing {
            Missing::Class(class) => *class,
            Missing::Method(method) | Missing::Native(method) => method.class,
            Missing::Field(field) => field.class,
        }
    }

    pub fn is_about_a_native_method(&self) -> bool {
        matches!(self.missing, Missing::Native(_))
    }
}

impl fmt::Display for LinkError {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match &self.missing {
            Missing::Class(name) => write!(out, "the class {}", type_text(Ty::Class(*name)))?,
            Missing::Method(method) => write!(out, "the {}", method_text(method))?,
            Missing::Field(field) => write!(out, "the field {}.{}", type_text(Ty::Class(field.class)), field.name)?,
            Missing::Native(method) => write!(out, "the @native {}", method_text(method))?,
        }
        write!(out, " is not available to native programs")?;
        self.chain.iter().try_for_each(|call| write!(out, "\n    reached from {call}"))
    }
}

impl std::error::Error for LinkError {}
