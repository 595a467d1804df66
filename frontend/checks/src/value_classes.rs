//! What a class that extends `AnyVal`, or a trait that extends `Any`, may contain.

use crate::Report;
use scalade_types::tree::{ClassDef, Stat};
use scalade_types::{Flags, defs};

pub fn check(def: &ClassDef, report: &mut Report) {
    let class = def.sym;
    let sort = match class.superclass() {
        parent if parent == defs().any_class => "a universal trait",
        parent if parent == defs().any_val_class => "a value class",
        _ => return,
    };
    if class.is_value_class() {
        let is_value = |&(_, field): &(_, scalade_types::Sym)| !field.is(Flags::MUTABLE | Flags::LOCAL);
        if class.is_trait() || class.is_module_class() {
            report.error(class.span(), "only a class can extend `AnyVal`");
        } else if !matches!(&def.params[..], [only] if is_value(only)) {
            report.error(class.span(), "a value class must have exactly one parameter, which is a `val`");
        } else if !class.is_static() {
            report.error(class.span(), "a value class cannot be local, or a member of a class");
        }
    }
    for stat in &def.body {
        match stat {
            Stat::Val(value, rhs) if rhs.is_some() || value.is(Flags::DEFAULT_INIT) => {
                report.error(value.span(), format!("{sort} cannot have a field: use a `def`"))
            }
            Stat::Expr(tree) => report.error(tree.span, format!("{sort} cannot have statements")),
            Stat::Class(inner) => report.error(inner.sym.span(), format!("{sort} cannot have a class or an object")),
            Stat::Def(method) if method.sym.is_constructor() => {
                report.error(method.sym.span(), format!("{sort} cannot have another constructor"))
            }
            _ => {}
        }
    }
}
