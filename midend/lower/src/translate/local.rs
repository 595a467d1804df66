//! Blocks and their definitions. A local method becomes a static method of the enclosing class, and a local class
//! one like any other; `lift` later gives them the variables that they use.
//!
//! ```text
//! { def f(x: Int) = x; lazy val y = 1; f(y) }   =>   { val y = new LazyRef; C.f$1(C.y$1()) }
//! ```

use super::class::method_flags;
use super::{Translator, sequence};
use crate::code::Expr;
use crate::program::Method;
use crate::{known, names};
use scalade_ir::{Dispatch, MethodRef, Ty};
use scalade_types::tree::Stat;
use scalade_types::{Flags, Sym};

impl Translator<'_> {
    pub(super) fn block(&mut self, stats: &[Stat], result: impl FnOnce(&mut Self) -> Expr) -> Expr {
        let mut steps = Vec::new();
        // What is not a strict value may be used before its definition.
        for stat in stats {
            let sym = match stat {
                Stat::Def(def) => def.sym,
                Stat::Val(value, _) if value.is(Flags::LAZY) => *value,
                Stat::Class(def) if def.sym.is_module_class() => def.sym.module(),
                _ => continue,
            };
            self.declare_local_method(sym);
            if !sym.is_method() {
                let holder = Expr::create(known::constructor(known::lazy_ref(), &[]), Vec::new());
                steps.push(Expr::bind(self.variable(sym), holder));
            }
        }
        for stat in stats {
            steps.extend(self.statement(stat));
        }
        let result = result(self);
        sequence(steps, result)
    }

    fn declare_local_method(&mut self, sym: Sym) {
        if !self.program.local_methods.contains_key(&sym) {
            let (erasure, info, host) = (self.erasure, sym.erased_info(), self.host().class);
            let params: Vec<Ty> = info.param_types().iter().map(|&ty| erasure.value(ty)).collect();
            let name = erasure.numbered(host.span().file, names::encode(sym.name()));
            let method = MethodRef::new(erasure.class_name(host), name, &params, erasure.result(info.final_result()));
            self.program.local_methods.insert(sym, method);
        }
    }

    fn statement(&mut self, stat: &Stat) -> Option<Expr> {
        match stat {
            Stat::Expr(tree) => return Some(self.expr(tree, Ty::Void)),
            Stat::Val(value, rhs) if !value.is(Flags::LAZY) => {
                let var = self.variable(*value);
                let ty = self.program.vars[var].ty;
                let initial = match rhs {
                    Some(rhs) if value.info().is_by_name() => self.thunk(rhs),
                    Some(rhs) => self.expr(rhs, ty),
                    None => Expr::zero(ty),
                };
                return Some(Expr::bind(var, initial).at(value.span().line()));
            }
            Stat::Val(value, Some(rhs)) if self.defined.insert(*value) => {
                self.lazy_local(*value, |translator, ty| translator.expr(rhs, ty))
            }
            Stat::Def(def) if self.defined.insert(def.sym) => {
                let signature = self.program.local_methods[&def.sym].signature.clone();
                self.method_with_source(self.host().id, def, Method::bodiless(signature, method_flags(def.sym)));
            }
            Stat::Class(def) if self.defined.insert(def.sym) => {
                self.class(def);
                if let Some(module) = def.sym.module().existing() {
                    self.lazy_local(module, |translator, _| translator.instantiate_object(def.sym));
                }
            }
            _ => {}
        }
        None
    }

    /// Uses a local value, object or method. A by-name parameter gives its function.
    pub(super) fn local(&mut self, sym: Sym, args: Vec<Expr>) -> Expr {
        if sym.is(Flags::SELF) {
            return self.this(sym.owner().enclosing_class());
        }
        if let Some(instance) = self.own_instance(sym) {
            return instance;
        }
        match self.program.local_methods.get(&sym) {
            Some(method) => {
                Expr::call(Dispatch::Static, method.clone(), self.erasure.adapt_all(args, &method.signature.params))
            }
            None => {
                let var = self.variable(sym);
                self.get(var)
            }
        }
    }
}
