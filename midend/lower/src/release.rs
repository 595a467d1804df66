//! Lets go of a by-name parameter, and of all that it captures, once the only lazy value that uses it is computed.
//!
//! ```text
//! class Lazy(f: => Int) { lazy val get = f }   =>   def get$compute() = { ...; this.f = null }
//! ```

use crate::code::{Expr, Node};
use crate::erasure::Erasure;
use crate::known;
use crate::program::{Class, Program, Role};
use scalade_ir::{FieldRef, Flags, Op};

pub fn run(program: &mut Program, _: &Erasure) {
    for class in &mut program.classes {
        for index in 0..class.header.fields.len() {
            let declared = &class.header.fields[index];
            let field = FieldRef::new(class.header.name, declared.name, declared.ty);
            if field.ty == known::function0()
                && declared.flags.contains(Flags::PRIVATE | Flags::FINAL)
                && let Some(reader) = only_reader(class, field).map(|reader| &mut class.methods[reader])
                && let (Role::LazyInitialiser, Some(body)) = (reader.role, &mut reader.body)
            {
                *body = body.take().then(program.vars.get(class.this).set_field(field, Expr::zero(field.ty)));
                class.header.fields[index].flags -= Flags::FINAL;
            }
        }
    }
}

/// The one method that reads a private field, if it reads that of its own receiver only.
fn only_reader(class: &Class, field: FieldRef) -> Option<usize> {
    let (mut readers, mut is_own) = (Vec::new(), true);
    for (index, body) in class.methods.iter().enumerate().filter_map(|(index, it)| Some((index, it.body.as_ref()?))) {
        body.visit(&mut |expr| {
            if matches!(expr.node, Node::Op(Op::GetField(read, _)) if read == field) {
                readers.push(index);
                is_own &= expr.parts[0].node == Node::Get(class.this);
            }
        });
    }
    readers.dedup();
    readers.pop().filter(|_| is_own && readers.is_empty())
}
