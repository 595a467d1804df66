//! A program together with what holds for all its runs.

use super::classes::{ClassSet, ClassSets, Extent, MANY, Member};
use super::construction::Construction;
use super::fact::Fact;
use rustc_hash::FxHashMap;
use scalade_ir::{ClassKind, FieldRef, MethodRef, Name, Signature, Ty};
use scalade_link::{ClassId, FunctionId, Program};

/// What a function receives, the receiver included, and what it returns.
#[derive(Clone)]
pub struct Contract {
    pub params: Vec<Fact>,
    pub result: Fact,
}

/// A signature together with a set of receivers.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Selector(usize);

pub struct World<'p> {
    pub program: &'p mut Program,
    pub sets: ClassSets,
    pub construction: Construction,
    /// Whether anything could tell that a monitor was not entered.
    pub needs_monitors: bool,
    /// By function.
    pub contracts: Vec<Contract>,
    /// What is stored in each field.
    pub stored: FxHashMap<FieldRef, Fact>,
    /// What is stored in the arrays of references, by their exact type.
    pub elements: FxHashMap<Member, Fact>,
    selectors: FxHashMap<Signature, FxHashMap<ClassSet, Selector>>,
    targets: Vec<Vec<(FunctionId, ClassSet)>>,
}

impl<'p> World<'p> {
    /// A world in which nothing has run yet. `flow::analyse` makes it true.
    pub(super) fn empty(program: &'p mut Program) -> World<'p> {
        let mut world = World {
            sets: ClassSets::new(program),
            construction: Construction::new(program),
            needs_monitors: program.is_threaded() || program.uses_native("holdsMonitor"),
            contracts: Vec::new(),
            stored: FxHashMap::default(),
            elements: FxHashMap::default(),
            selectors: FxHashMap::default(),
            targets: Vec::new(),
            program,
        };
        for id in world.program.function_ids() {
            let function = &world.program[id];
            let contract = match &function.body {
                Some(body) => Contract { params: vec![Fact::Never; body.params().len()], result: Fact::Never },
                None => Contract { params: Vec::new(), result: world.any_of(function.method.signature.result) },
            };
            world.contracts.push(contract);
        }
        world
    }

    pub fn extent(&mut self, ty: Ty) -> Extent {
        self.sets.extent(self.program, ty)
    }

    /// All that a declared type says.
    pub fn any_of(&mut self, ty: Ty) -> Fact {
        match ty {
            Ty::Null => Fact::NULL,
            Ty::Void | Ty::Prim(_) => Fact::Any,
            _ => Fact::object(self.extent(ty).possible, true),
        }
    }

    /// An object of exactly this class or array type.
    pub fn instance(&mut self, ty: Ty) -> Fact {
        Fact::object(self.sets.exactly(self.program, ty), false)
    }

    pub fn restrict(&mut self, fact: Fact, ty: Ty) -> Fact {
        let bound = self.any_of(ty);
        fact.meet(bound, &mut self.sets)
    }

    /// Whether the value is null or has this type.
    pub fn conforms(&mut self, fact: Fact, ty: Ty) -> bool {
        let certain = self.extent(ty).certain;
        self.sets.is_subset(fact.classes(), certain)
    }

    pub fn may_be_instance(&mut self, fact: Fact, ty: Ty) -> bool {
        let possible = self.extent(ty).possible;
        !self.sets.are_disjoint(fact.classes(), possible)
    }

    /// The module that the value must be.
    pub fn module(&self, fact: Fact) -> Option<Name> {
        let Member::Class(class) = self.sets.sole_member(fact.classes())? else { return None };
        (!fact.is_nullable() && self.program[class].kind == ClassKind::Module).then(|| self.program[class].name)
    }

    /// What reading a field gives.
    pub fn field(&mut self, field: FieldRef) -> Fact {
        let stored = self.stored.get(&field).copied().unwrap_or(Fact::Never);
        if self.construction.is_preset(field) {
            self.any_of(field.ty)
        } else if self.construction.is_initialised(field) {
            stored
        } else {
            stored.join(Fact::zero(field.ty), &mut self.sets)
        }
    }

    /// What reading an element gives, of an array of references.
    pub fn element(&mut self, array: Fact) -> Fact {
        let arrays = self.sets.reference_arrays(array.classes());
        let stored = arrays.iter().filter_map(|array| self.elements.get(array));
        stored.fold(Fact::NULL, |all, &more| all.join(more, &mut self.sets))
    }

    pub fn selector(&mut self, method: &MethodRef, receiver: Fact) -> Selector {
        let classes = self.restrict(receiver, Ty::Class(method.class)).classes();
        if let Some(&selector) = self.selectors.get(&method.signature).and_then(|known| known.get(&classes)) {
            return selector;
        }
        self.targets.push(self.sets.group(classes, |member| {
            let class = if let Member::Class(class) = member { class } else { ClassId::OBJECT };
            self.program[class].dispatch.get(&method.signature).copied()
        }));
        let selector = Selector(self.targets.len() - 1);
        self.selectors.entry(method.signature.clone()).or_default().insert(classes, selector);
        selector
    }

    /// The functions that a virtual call may run, each with the receivers for which it does.
    pub fn targets(&self, selector: Selector) -> &[(FunctionId, ClassSet)] {
        &self.targets[selector.0]
    }

    /// Whether there are too many targets to look at their results.
    pub fn is_megamorphic(&self, selector: Selector) -> bool {
        self.targets(selector).len() > MANY
    }

    /// Joins facts about values of a type. Very many classes become all that the type allows, which cannot grow again.
    pub fn join(&mut self, known: Fact, more: Fact, ty: Ty) -> Fact {
        let joined = known.join(more, &mut self.sets);
        if joined == known || self.sets.len(joined.classes()) <= MANY {
            return joined;
        }
        let all = self.any_of(ty).classes();
        Fact::object(self.sets.union(all, joined.classes()), joined.is_nullable())
    }

    pub fn result(&mut self, selector: Selector) -> Fact {
        if self.is_megamorphic(selector) {
            return self.any_of(self.program[self.targets(selector)[0].0].method.signature.result);
        }
        let results = self.targets[selector.0].iter().map(|(target, _)| self.contracts[target.index()].result);
        results.fold(Fact::Never, |all, result| all.join(result, &mut self.sets))
    }
}
