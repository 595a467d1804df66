//! Interned sets of the classes that an object can have.

use rustc_hash::FxHashMap;
use scalade_ir::{ArrayBase, Name, Prim, Ty};
use scalade_link::{ClassId, Program};
use std::rc::Rc;

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub struct ClassSet(u32);

impl ClassSet {
    pub const EMPTY: ClassSet = ClassSet(0);
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum Member {
    Class(ClassId),
    /// An array of exactly this type.
    Array(Ty),
    /// An array of references whose type the program never names. Only reflection makes these.
    OtherArray,
}

impl Member {
    /// What any element must be, if this is an array of references.
    pub fn element(self) -> Option<Ty> {
        match self {
            Member::Class(_) => None,
            Member::Array(ty) => ty.element().filter(|element| element.is_reference()),
            Member::OtherArray => Some(Ty::object()),
        }
    }
}

/// How the members relate to a type. The two sets differ only for `OtherArray` and for phantom types.
#[derive(Clone, Copy)]
pub struct Extent {
    pub possible: ClassSet,
    pub certain: ClassSet,
}

/// Beyond this many classes, telling sets apart would gain little and make the work grow faster than the program.
pub const MANY: usize = 256;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Operation {
    Union,
    Intersection,
    Difference,
}

pub struct ClassSets {
    /// The classes, by their ids, and then the arrays.
    members: Vec<Member>,
    first_array: usize,
    /// Indices of members, in rising order.
    sets: Vec<Rc<[u32]>>,
    ids: FxHashMap<Rc<[u32]>, ClassSet>,
    results: FxHashMap<(Operation, ClassSet, ClassSet), ClassSet>,
    extents: FxHashMap<Ty, Extent>,
    exact: FxHashMap<Ty, ClassSet>,
}

impl ClassSets {
    pub fn new(program: &Program) -> ClassSets {
        let bodies = program.functions.iter().filter_map(|function| function.body.as_ref());
        let named = bodies.flat_map(|body| body.values.iter().copied()).filter(|ty| matches!(ty, Ty::Array(..)));
        let mut seen = rustc_hash::FxHashSet::default();
        let arrays = Prim::ALL.map(|prim| Ty::Prim(prim).array_of()).into_iter().chain(named);
        let arrays = arrays.filter(|&ty| seen.insert(ty)).map(Member::Array);
        let mut sets = ClassSets {
            members: program.class_ids().map(Member::Class).chain(arrays).chain([Member::OtherArray]).collect(),
            first_array: program.classes.len(),
            sets: Vec::new(),
            ids: FxHashMap::default(),
            results: FxHashMap::default(),
            extents: FxHashMap::default(),
            exact: FxHashMap::default(),
        };
        sets.intern(Vec::new());
        sets
    }

    fn intern(&mut self, mut indices: Vec<u32>) -> ClassSet {
        indices.sort();
        *self.ids.entry(indices.into()).or_insert_with_key(|indices| {
            self.sets.push(indices.clone());
            ClassSet(self.sets.len() as u32 - 1)
        })
    }

    fn arrays(&self, include: impl Fn(Member) -> bool) -> Vec<u32> {
        (self.first_array..self.members.len()).filter(|&at| include(self.members[at])).map(|at| at as u32).collect()
    }

    fn is_named(&self, array: Ty) -> bool {
        self.members[self.first_array..].contains(&Member::Array(array))
    }

    fn indices(&self, set: ClassSet) -> &[u32] {
        &self.sets[set.0 as usize]
    }

    pub fn len(&self, set: ClassSet) -> usize {
        self.indices(set).len()
    }

    pub fn members(&self, set: ClassSet) -> impl Iterator<Item = Member> {
        self.indices(set).iter().map(|&index| self.members[index as usize])
    }

    /// The arrays of references in a set.
    pub fn reference_arrays(&self, set: ClassSet) -> Vec<Member> {
        let arrays = self.indices(set).iter().rev().take_while(|&&index| index as usize >= self.first_array);
        arrays.map(|&index| self.members[index as usize]).filter(|array| array.element().is_some()).collect()
    }

    pub fn sole_member(&self, set: ClassSet) -> Option<Member> {
        if self.len(set) == 1 { self.members(set).next() } else { None }
    }

    /// Splits a set by a key, in the order of first occurrence. Members without a key are left out.
    pub fn group<Key: Copy + Eq + std::hash::Hash>(
        &mut self,
        set: ClassSet,
        key_of: impl Fn(Member) -> Option<Key>,
    ) -> Vec<(Key, ClassSet)> {
        let mut groups: Vec<(Key, Vec<u32>)> = Vec::new();
        let mut positions = FxHashMap::default();
        for &index in self.indices(set) {
            let Some(key) = key_of(self.members[index as usize]) else { continue };
            let position = *positions.entry(key).or_insert_with(|| {
                groups.push((key, Vec::new()));
                groups.len() - 1
            });
            groups[position].1.push(index);
        }
        groups.into_iter().map(|(key, indices)| (key, self.intern(indices))).collect()
    }

    /// The members of `a` that are in `b`, or that are not.
    fn sift(&self, a: ClassSet, b: ClassSet, shared: bool) -> Vec<u32> {
        self.indices(a).iter().copied().filter(|index| self.indices(b).binary_search(index).is_ok() == shared).collect()
    }

    fn apply(&mut self, operation: Operation, a: ClassSet, b: ClassSet) -> ClassSet {
        if let Some(&result) = self.results.get(&(operation, a, b)) {
            return result;
        }
        let (small, large) = if self.len(a) <= self.len(b) { (a, b) } else { (b, a) };
        let result = match operation {
            Operation::Union => match self.sift(small, large, false) {
                extra if extra.is_empty() => large,
                extra => self.intern([self.indices(large), &extra].concat()),
            },
            Operation::Intersection => self.intern(self.sift(small, large, true)),
            Operation::Difference => self.intern(self.sift(a, b, false)),
        };
        self.results.insert((operation, a, b), result);
        result
    }

    pub fn union(&mut self, a: ClassSet, b: ClassSet) -> ClassSet {
        if a == b { a } else { self.apply(Operation::Union, a, b) }
    }

    pub fn intersection(&mut self, a: ClassSet, b: ClassSet) -> ClassSet {
        if a == b { a } else { self.apply(Operation::Intersection, a, b) }
    }

    /// It may keep too much, when that is nearly all of a very large set anyway.
    pub fn difference(&mut self, a: ClassSet, b: ClassSet) -> ClassSet {
        if self.len(a) > self.len(b) + MANY { a } else { self.apply(Operation::Difference, a, b) }
    }

    pub fn is_subset(&mut self, a: ClassSet, b: ClassSet) -> bool {
        self.intersection(a, b) == a
    }

    pub fn are_disjoint(&mut self, a: ClassSet, b: ClassSet) -> bool {
        self.intersection(a, b) == ClassSet::EMPTY
    }

    /// The set of just this class or array type.
    pub fn exactly(&mut self, program: &Program, ty: Ty) -> ClassSet {
        if let Some(&set) = self.exact.get(&ty) {
            return set;
        }
        let set = self.intern(match ty {
            Ty::Class(name) => vec![program.class_id(name).index() as u32],
            _ if self.is_named(ty) => self.arrays(|member| member == Member::Array(ty)),
            _ => self.arrays(|member| member == Member::OtherArray),
        });
        self.exact.insert(ty, set);
        set
    }

    pub fn extent(&mut self, program: &Program, ty: Ty) -> Extent {
        if let Some(&extent) = self.extents.get(&ty) {
            return extent;
        }
        let class = if let Ty::Class(name) = ty { program.find_class(name) } else { None };
        let is_certain = |member| match member {
            Member::Array(array) => conforms(program, array, ty),
            _ => conforms(program, Ty::object().array_of(), ty),
        };
        let instances = class.iter().flat_map(|&class| &program[class].instances).map(|id| id.index() as u32);
        let certain = self.intern(instances.chain(self.arrays(is_certain)).collect());
        let possible = match ty {
            Ty::Class(name) if is_phantom(program, name) => self.extent(program, Ty::object()).possible,
            Ty::Array(ArrayBase::Class(name), _) if is_phantom(program, name) => {
                self.extent(program, Ty::object().array_of()).possible
            }
            Ty::Array(base, _) if has_subtypes(program, base) || !self.is_named(ty) => {
                self.intern(self.arrays(|member| member == Member::OtherArray || is_certain(member)))
            }
            _ => certain,
        };
        self.extents.insert(ty, Extent { possible, certain });
        Extent { possible, certain }
    }
}

fn is_phantom(program: &Program, name: Name) -> bool {
    program.find_class(name).is_none_or(|class| program[class].phantom)
}

fn is_array_supertype(name: Name) -> bool {
    matches!(name.as_str(), "java/lang/Object" | "java/lang/Cloneable" | "java/io/Serializable")
}

fn has_subtypes(program: &Program, base: ArrayBase) -> bool {
    let ArrayBase::Class(name) = base else { return false };
    let class = program.class_id(name);
    is_array_supertype(name) || program.classes.iter().any(|other| other.ancestors[1..].contains(&class))
}

/// Java's subtyping.
pub fn conforms(program: &Program, below: Ty, above: Ty) -> bool {
    match (below, above) {
        _ if below == above => true,
        (Ty::Class(below), Ty::Class(above)) => match (program.find_class(below), program.find_class(above)) {
            (Some(below), Some(above)) => above == ClassId::OBJECT || program.is_subclass(below, above),
            _ => false,
        },
        (Ty::Array(..), Ty::Class(above)) => is_array_supertype(above),
        _ => below.element().zip(above.element()).is_some_and(|(below, above)| conforms(program, below, above)),
    }
}
