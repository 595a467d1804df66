//! Moves to the heap the local variables that change while another method can see them.
//!
//! ```text
//! var n = 0; () => n += 1   =>   val n = new IntRef(0); () => n.elem = n.elem + 1
//! ```
//! A variable that local methods only read is passed to them by value.

use crate::code::{Expr, Node, Var};
use crate::erasure::Erasure;
use crate::known;
use crate::program::{Program, VarKind, Variable, bodies};
use rustc_hash::FxHashMap;
use scalade_ir::{FieldRef, Prim, Ty};

pub fn run(program: &mut Program, erasure: &Erasure) {
    let (captures, vars) = (&program.captures, &mut program.vars);
    let mut cells = FxHashMap::<Var, FieldRef>::default();
    for &var in captures.of_class.iter().flatten().chain(&captures.assigned) {
        if vars[var].is_mutable() {
            let field = cell_field(&vars[var]);
            (vars[var].ty, vars[var].kind) = (Ty::Class(field.class), VarKind::Fixed);
            cells.insert(var, field);
        }
    }
    for (_, body) in bodies(&mut program.classes) {
        body.rewrite(&mut |expr| {
            let (Node::Get(var) | Node::Set(var) | Node::Let(var)) = expr.node else { return };
            let Some(&field) = cells.get(&var) else { return };
            let (cell, line) = (vars.get(var), expr.line);
            *expr = match expr.parts.pop().map(|value| erasure.adapt(value, field.ty)) {
                None => erasure.adapt(cell.field(field), expr.ty),
                Some(value) if expr.node == Node::Set(var) => cell.set_field(field, value),
                Some(value) => Expr::bind(var, Expr::create(known::constructor(cell.ty, &[field.ty]), vec![value])),
            }
            .at(line);
        });
    }
}

fn cell_field(variable: &Variable) -> FieldRef {
    let (class, ty) = match variable.ty {
        _ if variable.kind == VarKind::Volatile => ("VolatileObject".into(), known::object()),
        Ty::Prim(Prim::Bool) => ("Boolean".into(), variable.ty),
        Ty::Prim(prim) => (format!("{prim:?}"), variable.ty),
        _ => ("Object".into(), known::object()),
    };
    FieldRef::new(format!("scala/runtime/{class}Ref"), "elem", ty)
}
