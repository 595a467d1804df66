//! Opens the private members that closures, inner classes and companions use.
//!
//! ```text
//! class A { private def f = 1; def g = () => f }   =>   class A { final def A$$f = 1; ... }
//! ```
//! A method is renamed, so that a subclass's `f` does not override it.

use crate::code::Node;
use crate::erasure::Erasure;
use crate::names;
use crate::program::{Program, bodies};
use rustc_hash::FxHashSet;
use scalade_ir::{Dispatch, FieldRef, Flags, MethodRef, Op};

pub fn run(program: &mut Program, _: &Erasure) {
    let (mut fields, mut called) = (FxHashSet::default(), FxHashSet::default());
    for (class, body) in bodies(&mut program.classes) {
        body.visit(&mut |expr| match &expr.node {
            Node::Op(Op::GetField(field, _) | Op::SetField(field, ..)) if field.class != class => {
                fields.insert(*field);
            }
            Node::Op(Op::Call(Dispatch::Direct, method, _)) if method.class != class => {
                called.insert(method.clone());
            }
            _ => {}
        });
    }
    let mut opened = FxHashSet::default();
    for class in &mut program.classes {
        let name = class.header.name;
        // Every program uses the fields of the cells in this package.
        let is_runtime = name.starts_with("scala/runtime/") && name.ends_with("Ref");
        for field in &mut class.header.fields {
            if is_runtime || fields.contains(&FieldRef::new(name, field.name, field.ty)) {
                field.flags -= Flags::PRIVATE;
            }
        }
        for method in class.methods.iter_mut().filter(|method| method.flags.contains(Flags::PRIVATE)) {
            let reference = MethodRef { class: name, signature: method.signature.clone() };
            if called.contains(&reference) {
                method.flags = (method.flags - Flags::PRIVATE) | Flags::FINAL;
                method.signature.name = names::expanded(name, &method.signature.name);
                opened.insert(reference);
            }
        }
    }
    for (_, body) in bodies(&mut program.classes) {
        body.rewrite(&mut |expr| {
            if let Node::Op(Op::Call(dispatch @ Dispatch::Direct, method, _)) = &mut expr.node
                && opened.contains(method)
            {
                *dispatch = Dispatch::Virtual;
                method.signature.name = names::expanded(method.class, &method.signature.name);
            }
        });
    }
}
