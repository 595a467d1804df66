//! Drops what optimisation has made unreachable.

use crate::reach::{Reach, Site, Supplier};
use crate::{ClassId, FunctionId, Program};
use rustc_hash::FxHashMap;
use scalade_ir::Signature;

struct Pruner<'a> {
    program: &'a mut Program,
    /// Each class's dispatch table and initialiser before pruning.
    before: Vec<(FxHashMap<Signature, FunctionId>, Option<FunctionId>)>,
}

impl Supplier for Pruner<'_> {
    fn program(&mut self) -> &mut Program {
        self.program
    }

    fn prepare(&mut self, _: FunctionId) {}

    fn implementation(&mut self, class: ClassId, signature: &Signature, _: Site) -> Option<FunctionId> {
        self.before[class.index()].0.get(signature).copied()
    }

    fn initialiser(&mut self, module: ClassId, _: Site) -> Option<FunctionId> {
        self.before[module.index()].1
    }
}

impl Program {
    /// Keeps only the functions that the hooks reach, renumbering them, and works out again which classes are
    /// instantiated and which of their methods are called.
    pub fn prune(&mut self) {
        let before = self.classes.iter_mut().map(|class| {
            class.instantiated = false;
            class.instances.clear();
            (std::mem::take(&mut class.dispatch), class.initialiser.take())
        });
        let mut pruner = Pruner { before: before.collect(), program: self };
        let mut reach = Reach::start(&mut pruner);
        reach.drain(&mut pruner);

        let mut renumbered = FxHashMap::default();
        self.function_ids.clear();
        for (id, function) in self.function_ids().zip(std::mem::take(&mut self.functions)) {
            if reach.callers.contains_key(&id) {
                renumbered.insert(id, self.add_function(function));
            }
        }
        let in_classes = self.classes.iter_mut().flat_map(|c| c.dispatch.values_mut().chain(&mut c.initialiser));
        for id in in_classes.chain(&mut self.hooks) {
            *id = renumbered[id];
        }
    }
}
