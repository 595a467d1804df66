//! Rapid type analysis: a virtual call reaches a method only in the classes that reachable code instantiates.

use crate::{ClassId, FunctionId, Program};
use rustc_hash::{FxHashMap, FxHashSet};
use scalade_ir::{Checks, Dispatch, Name, Op, Signature, Ty};
use std::collections::VecDeque;

/// An instruction that needs something.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Site {
    pub function: FunctionId,
    pub line: u32,
}

/// Supplies what the analysis asks for: from libraries while linking, from the program itself while pruning.
pub(crate) trait Supplier {
    fn program(&mut self) -> &mut Program;

    /// Gives a newly reached function its linked body.
    fn prepare(&mut self, function: FunctionId);

    fn implementation(&mut self, class: ClassId, signature: &Signature, site: Site) -> Option<FunctionId>;

    fn initialiser(&mut self, module: ClassId, site: Site) -> Option<FunctionId>;
}

/// The classes whose objects exist without any instruction to make them.
pub(crate) const ALWAYS_INSTANTIATED: [&str; 3] = ["java/lang/Object", "java/lang/String", "java/lang/Class"];

enum Need {
    Function(FunctionId),
    Selector(ClassId, Signature),
    Instance(ClassId),
    Initialiser(ClassId),
}

#[derive(Default)]
pub(crate) struct Reach {
    /// The site that first needed each reached function; none for a root.
    pub callers: FxHashMap<FunctionId, Option<Site>>,
    /// Breadth first, so that an error shows a short chain of calls.
    queue: VecDeque<FunctionId>,
    called: FxHashSet<(ClassId, Signature)>,
    selectors: FxHashMap<ClassId, Vec<(Signature, Site)>>,
}

impl Reach {
    pub fn start(supplier: &mut impl Supplier) -> Reach {
        let mut reach = Reach::default();
        for hook in supplier.program().hooks.clone() {
            reach.function(hook, None);
        }
        for name in ALWAYS_INSTANTIATED {
            let class = supplier.program().class_id(name.into());
            reach.instantiate(supplier, class);
        }
        reach
    }

    pub fn drain(&mut self, supplier: &mut impl Supplier) {
        while let Some(function) = self.queue.pop_front() {
            supplier.prepare(function);
            self.scan(supplier, function);
        }
    }

    pub fn scan(&mut self, supplier: &mut impl Supplier, function: FunctionId) {
        for (need, line) in needs(supplier.program(), function) {
            let site = Site { function, line };
            match need {
                Need::Function(callee) => self.function(callee, Some(site)),
                Need::Selector(class, signature) => self.select(supplier, class, signature, site),
                Need::Instance(class) => self.instantiate(supplier, class),
                Need::Initialiser(module) if supplier.program()[module].initialiser.is_none() => {
                    if let Some(initialiser) = supplier.initialiser(module, site) {
                        supplier.program()[module].initialiser = Some(initialiser);
                        self.function(initialiser, Some(site));
                    }
                }
                Need::Initialiser(_) => {}
            }
        }
    }

    fn function(&mut self, function: FunctionId, caller: Option<Site>) {
        self.callers.entry(function).or_insert_with(|| {
            self.queue.push_back(function);
            caller
        });
    }

    fn select(&mut self, supplier: &mut impl Supplier, class: ClassId, signature: Signature, site: Site) {
        if self.called.insert((class, signature.clone())) {
            for receiver in supplier.program()[class].instances.clone() {
                self.dispatch(supplier, receiver, &signature, site);
            }
            self.selectors.entry(class).or_default().push((signature, site));
        }
    }

    fn instantiate(&mut self, supplier: &mut impl Supplier, class: ClassId) {
        if std::mem::replace(&mut supplier.program()[class].instantiated, true) {
            return;
        }
        for ancestor in supplier.program()[class].ancestors.clone() {
            supplier.program()[ancestor].instances.push(class);
            for (signature, site) in self.selectors.get(&ancestor).cloned().unwrap_or_default() {
                self.dispatch(supplier, class, &signature, site);
            }
        }
    }

    fn dispatch(&mut self, supplier: &mut impl Supplier, class: ClassId, signature: &Signature, site: Site) {
        if !supplier.program()[class].dispatch.contains_key(signature)
            && let Some(target) = supplier.implementation(class, signature, site)
        {
            supplier.program()[class].dispatch.insert(signature.clone(), target);
            self.function(target, Some(site));
        }
    }
}

fn needs(program: &Program, function: FunctionId) -> Vec<(Need, u32)> {
    let mut needs = Vec::new();
    let Some(body) = &program[function].body else { return needs };
    for inst in body.insts() {
        let mut need = |need| needs.push((need, inst.line));
        let instance = |name: Name| Need::Instance(program.class_id(name));
        match &inst.op {
            Op::Call(Dispatch::Virtual, method, _) => {
                need(Need::Selector(program.class_id(method.class), method.signature.clone()));
            }
            // The linker has reported a method that is not there.
            Op::Call(_, method, _) => program.find_function(method).map(Need::Function).into_iter().for_each(need),
            Op::Alloc(class) => need(instance(*class)),
            Op::Box(value) => {
                if let Ty::Prim(prim) = body.ty(*value) {
                    need(instance(prim.box_class()));
                }
            }
            Op::Module(module) => {
                need(instance(*module));
                if !inst.proven.contains(Checks::INITIALISED) {
                    need(Need::Initialiser(program.class_id(*module)));
                }
            }
            _ => {}
        }
    }
    needs
}
