//! What the program's instructions mention, in the order in which they first do.

use indexmap::{IndexMap, IndexSet};
use rustc_hash::{FxBuildHasher, FxHashSet};
use scalade_ir::{Const, Dispatch, FieldRef, MethodRef, Op, Prim, Ty};
use scalade_link::{FunctionId, Program, box_field, string_field};
use std::sync::Arc;

pub type Set<T> = IndexSet<T, FxBuildHasher>;
pub type Map<K, V> = IndexMap<K, V, FxBuildHasher>;

#[derive(Default)]
pub struct Usage {
    pub fields: FxHashSet<FieldRef>,
    /// Those that need an entry in the class table, besides the instantiated classes.
    pub types: Set<Ty>,
    pub literals: Set<Arc<[u16]>>,
    pub boxes: Set<Prim>,
    /// The distinct targets of each virtual call.
    pub virtual_calls: Map<MethodRef, Vec<FunctionId>>,
}

impl Usage {
    pub fn of(program: &Program) -> Usage {
        let mut usage = Usage::default();
        usage.fields.extend(Prim::ALL.map(box_field).into_iter().chain([string_field()]));
        usage.types.extend(Prim::ALL.map(|prim| Ty::Prim(prim).array_of()));
        usage.types.extend([Ty::object().array_of(), Ty::class("java/lang/String").array_of()]);
        for body in program.functions.iter().filter_map(|function| function.body.as_ref()) {
            for inst in body.insts() {
                match &inst.op {
                    Op::GetField(field, _) | Op::SetField(field, ..) => _ = usage.fields.insert(*field),
                    Op::Const(Const::String(text)) => _ = usage.literals.insert(text.clone()),
                    Op::Const(Const::Class(ty)) | Op::Cast(ty, _) | Op::IsInstance(ty, _) => {
                        _ = usage.types.insert(*ty)
                    }
                    Op::NewArray(element, _) => _ = usage.types.insert(element.array_of()),
                    Op::Unbox(prim, _) => _ = usage.types.insert(Ty::Class(prim.box_class())),
                    Op::Box(value) => {
                        if let Ty::Prim(prim) = body.ty(*value) {
                            usage.boxes.insert(prim);
                        }
                    }
                    Op::Call(Dispatch::Virtual, method, _) if !usage.virtual_calls.contains_key(method) => {
                        let mut targets: Vec<FunctionId> =
                            program.receivers(method).map(|(_, target)| target).collect();
                        targets.sort_unstable();
                        targets.dedup();
                        usage.virtual_calls.insert(method.clone(), targets);
                    }
                    _ => {}
                }
            }
        }
        usage
    }
}
