//! Interned sets of the classes that an object can have.

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;
use scalade_ir::{ArrayBase, Name, Prim, Ty};
use scalade_link::{ClassId, Program};

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub struct ClassSet(u32);

impl ClassSet {
    pub const EMPTY: ClassSet = ClassSet(0);
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Member {
    Class(ClassId),
    /// An array of exactly this type.
    Array(Ty),
    /// An array of references whose type the program never names. Only reflection makes these.
    OtherArray,
}

/// How the members relate to a type. The two sets differ only for `OtherArray` and for phantom types.
#[derive(Clone, Copy)]
pub struct Extent {
    pub possible: ClassSet,
    pub certain: ClassSet,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Operation {
    Union,
    Intersection,
    Difference,
}

pub struct ClassSets {
    /// The classes, by their ids, and then the arrays.
    members: Vec<Member>,
    sets: Vec<(FixedBitSet, usize)>,
    ids: FxHashMap<FixedBitSet, ClassSet>,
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
            sets: Vec::new(),
            ids: FxHashMap::default(),
            results: FxHashMap::default(),
            extents: FxHashMap::default(),
            exact: FxHashMap::default(),
        };
        sets.select(|_| false);
        sets
    }

    fn intern(&mut self, bits: FixedBitSet) -> ClassSet {
        *self.ids.entry(bits).or_insert_with_key(|bits| {
            self.sets.push((bits.clone(), bits.count_ones(..)));
            ClassSet(self.sets.len() as u32 - 1)
        })
    }

    fn select(&mut self, include: impl Fn(Member) -> bool) -> ClassSet {
        let mut bits = FixedBitSet::with_capacity(self.members.len());
        bits.extend((0..self.members.len()).filter(|&index| include(self.members[index])));
        self.intern(bits)
    }

    fn bits(&self, set: ClassSet) -> &FixedBitSet {
        &self.sets[set.0 as usize].0
    }

    pub fn len(&self, set: ClassSet) -> usize {
        self.sets[set.0 as usize].1
    }

    pub fn members(&self, set: ClassSet) -> impl Iterator<Item = Member> {
        self.bits(set).ones().map(|index| self.members[index])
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
        let mut groups: Vec<(Key, FixedBitSet)> = Vec::new();
        let mut positions = FxHashMap::default();
        for index in self.bits(set).ones() {
            let Some(key) = key_of(self.members[index]) else { continue };
            let position = *positions.entry(key).or_insert_with(|| {
                groups.push((key, FixedBitSet::with_capacity(self.members.len())));
                groups.len() - 1
            });
            groups[position].1.insert(index);
        }
        groups.into_iter().map(|(key, bits)| (key, self.intern(bits))).collect()
    }

    fn apply(&mut self, operation: Operation, a: ClassSet, b: ClassSet) -> ClassSet {
        if let Some(&result) = self.results.get(&(operation, a, b)) {
            return result;
        }
        let mut bits = self.bits(a).clone();
        match operation {
            Operation::Union => bits.union_with(self.bits(b)),
            Operation::Intersection => bits.intersect_with(self.bits(b)),
            Operation::Difference => bits.difference_with(self.bits(b)),
        }
        let result = self.intern(bits);
        self.results.insert((operation, a, b), result);
        result
    }

    pub fn union(&mut self, a: ClassSet, b: ClassSet) -> ClassSet {
        if a == b { a } else { self.apply(Operation::Union, a, b) }
    }

    pub fn intersection(&mut self, a: ClassSet, b: ClassSet) -> ClassSet {
        if a == b { a } else { self.apply(Operation::Intersection, a, b) }
    }

    pub fn difference(&mut self, a: ClassSet, b: ClassSet) -> ClassSet {
        self.apply(Operation::Difference, a, b)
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
        let wanted = match ty {
            Ty::Class(name) => Member::Class(program.class_id(name)),
            _ if self.members.contains(&Member::Array(ty)) => Member::Array(ty),
            _ => Member::OtherArray,
        };
        let set = self.select(|member| member == wanted);
        self.exact.insert(ty, set);
        set
    }

    pub fn extent(&mut self, program: &Program, ty: Ty) -> Extent {
        if let Some(&extent) = self.extents.get(&ty) {
            return extent;
        }
        let class = if let Ty::Class(name) = ty { program.find_class(name) } else { None };
        let is_certain = |member| match member {
            Member::Class(id) => program[id].instantiated && class.is_some_and(|class| program.is_subclass(id, class)),
            Member::Array(array) => conforms(program, array, ty),
            Member::OtherArray => conforms(program, Ty::object().array_of(), ty),
        };
        let certain = self.select(is_certain);
        let possible = match ty {
            Ty::Class(name) if is_phantom(program, name) => self.extent(program, Ty::object()).possible,
            Ty::Array(ArrayBase::Class(name), _) if is_phantom(program, name) => {
                self.extent(program, Ty::object().array_of()).possible
            }
            Ty::Array(base, _) if has_subtypes(program, base) || !self.members.contains(&Member::Array(ty)) => {
                self.select(|member| member == Member::OtherArray || is_certain(member))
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
