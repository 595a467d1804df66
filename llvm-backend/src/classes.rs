//! Lays out objects and the class table.
//!
//! Classes lie in the table in preorder, so those that extend one form a range. Each signature that needs dispatch
//! has the same slot in all classes that answer it, which makes a call through a trait as cheap as any other.

use crate::Error;
use crate::plan::size_of_type;
use crate::usage::{Map, Set, Usage};
use rustc_hash::FxHashMap;
use scalade_abi::{CLASS_SHIFT, HEADER_SIZE, WORD};
use scalade_ir::{ClassKind, FieldRef, Flags, Signature, Ty};
use scalade_link::{ARRAY_INTERFACES, ClassId, FunctionId, Program};

#[derive(Clone, Default)]
pub struct Shape {
    /// Which bytes hold something.
    taken: Vec<bool>,
    /// The words that hold references.
    pub references: Vec<u32>,
}

impl Shape {
    pub fn size(&self) -> u32 {
        self.taken.len().next_multiple_of(WORD) as u32
    }

    /// Fills the first gap that fits, such as the one after the header.
    fn add(&mut self, ty: Ty) -> u32 {
        let size = size_of_type(ty) as usize;
        let mut offsets = (0..).step_by(size);
        let offset = offsets.find(|&at| !self.taken.iter().skip(at).take(size).any(|&taken| taken)).unwrap_or(0);
        self.taken.resize(self.taken.len().max(offset + size), false);
        self.taken[offset..offset + size].fill(true);
        if ty.is_reference() {
            self.references.push((offset / WORD) as u32);
        }
        offset as u32
    }
}

#[derive(Clone, Copy)]
pub struct FieldPlace {
    pub offset: u32,
    pub volatile: bool,
}

#[derive(Clone, Copy)]
pub struct Entry {
    /// In words from the start of the table.
    pub place: u32,
    /// As `scalade_abi::Class::extent`.
    pub extent: u32,
}

/// How to tell whether an object has a type.
#[derive(Clone, Copy)]
pub enum TypeTest {
    Never,
    Always,
    /// Its class is among so many places from the first.
    Range(u32, u32),
    /// Its class has this interface bit.
    Bit(u32),
    ReferenceArray,
    /// Ask the runtime.
    Subtype,
}

pub struct Classes {
    /// By class.
    pub shapes: Vec<Shape>,
    pub fields: FxHashMap<FieldRef, FieldPlace>,
    pub entries: Map<Ty, Entry>,
    /// In words, up to the first virtual method.
    pub entry_head: u32,
    pub table_words: u32,
    pub slots: FxHashMap<Signature, u32>,
    /// By class.
    pub vtables: Vec<Vec<Option<FunctionId>>>,
    /// Of the instantiated classes, in rising order.
    instantiated_places: Vec<u32>,
}

impl Classes {
    pub fn new(program: &Program, usage: &Usage) -> Result<Classes, Error> {
        let mut classes = Classes {
            shapes: Vec::new(),
            fields: FxHashMap::default(),
            entries: Map::default(),
            entry_head: 0,
            // No header is zero.
            table_words: 1,
            slots: FxHashMap::default(),
            vtables: vec![Vec::new(); program.classes.len()],
            instantiated_places: Vec::new(),
        };
        classes.place_fields(program, usage);
        classes.assign_slots(program, usage);
        classes.place_entries(program, &needed_types(program, usage));
        // The rest of the places are for static data, and the array classes that lie beyond it.
        if classes.table_words >> (u32::BITS - CLASS_SHIFT - 1) != 0 {
            return Err(Error::Internal("the program has too many classes for an object's header".into()));
        }
        Ok(classes)
    }

    fn place_fields(&mut self, program: &Program, usage: &Usage) {
        for class in &program.classes {
            let bare = || Shape { taken: vec![true; HEADER_SIZE], references: Vec::new() };
            let mut shape = class.superclass.map_or_else(bare, |superclass| self.shapes[superclass.index()].clone());
            let mut fields: Vec<_> = class.fields.iter().collect();
            fields.sort_by_key(|field| std::cmp::Reverse(size_of_type(field.ty)));
            for field in fields {
                let reference = FieldRef::new(class.name, field.name, field.ty);
                if usage.fields.contains(&reference) {
                    let volatile = field.flags.contains(Flags::VOLATILE);
                    self.fields.insert(reference, FieldPlace { offset: shape.add(field.ty), volatile });
                }
            }
            self.shapes.push(shape);
        }
    }

    /// Colours the signatures greedily, the most widely answered first.
    fn assign_slots(&mut self, program: &Program, usage: &Usage) {
        let mut selectors: Map<&Signature, Map<ClassId, FunctionId>> = Map::default();
        for (method, _) in usage.virtual_calls.iter().filter(|(_, targets)| targets.len() > 1) {
            selectors.entry(&method.signature).or_default().extend(program.receivers(method));
        }
        selectors.sort_by(|_, a, _, b| b.len().cmp(&a.len()));
        for (signature, receivers) in selectors {
            let is_free =
                |slot: &usize| receivers.keys().all(|c| self.vtables[c.index()].get(*slot).is_none_or(Option::is_none));
            let slot = (0..).find(is_free).unwrap_or(0);
            for (class, target) in receivers {
                let vtable = &mut self.vtables[class.index()];
                vtable.resize(vtable.len().max(slot + 1), None);
                vtable[slot] = Some(target);
            }
            self.slots.insert(signature.clone(), slot as u32);
        }
    }

    fn place_entries(&mut self, program: &Program, needed: &Set<Ty>) {
        let mut subclasses = vec![Vec::new(); program.classes.len()];
        let mut interfaces = Vec::new();
        for id in program.class_ids().filter(|&id| needed.contains(&Ty::Class(program[id].name))) {
            match program[id].superclass {
                _ if program[id].kind == ClassKind::Interface => interfaces.push(Ty::Class(program[id].name)),
                Some(superclass) => subclasses[superclass.index()].push(id),
                None => {}
            }
        }
        self.entry_head = (size_of::<scalade_abi::Class>() / WORD + interfaces.len().div_ceil(8 * WORD)) as u32;
        self.place_tree(program, &subclasses, ClassId::OBJECT);
        for (bit, &interface) in interfaces.iter().enumerate() {
            self.place_entry(program, interface, bit as u32);
        }
        for &ty in needed.iter().filter(|ty| !matches!(ty, Ty::Class(_))) {
            self.place_entry(program, ty, 0);
        }
    }

    fn place_entry(&mut self, program: &Program, ty: Ty, extent: u32) {
        self.entries.insert(ty, Entry { place: self.table_words, extent });
        self.table_words += self.entry_head + self.vtable(program, ty).len() as u32;
    }

    fn place_tree(&mut self, program: &Program, subclasses: &[Vec<ClassId>], class: ClassId) {
        let (ty, place) = (Ty::Class(program[class].name), self.table_words);
        self.place_entry(program, ty, 0);
        if program[class].instantiated {
            self.instantiated_places.push(place);
        }
        for &subclass in &subclasses[class.index()] {
            self.place_tree(program, subclasses, subclass);
        }
        self.entries[&ty].extent = self.table_words - place;
    }

    pub fn vtable(&self, program: &Program, ty: Ty) -> &[Option<FunctionId>] {
        match ty {
            Ty::Class(name) => &self.vtables[program.class_id(name).index()],
            Ty::Array(..) => &self.vtables[ClassId::OBJECT.index()],
            _ => &[],
        }
    }

    pub fn place(&self, ty: Ty) -> u32 {
        self.entries[&ty].place
    }

    /// The header of a new object.
    pub fn header(&self, ty: Ty) -> u32 {
        self.place(ty) << CLASS_SHIFT
    }

    /// The `java.lang.Class` object, as a constant.
    pub fn object(&self, ty: Ty) -> String {
        format!("getelementptr (i8, ptr @scalade_classes, i64 {})", self.place(ty) as usize * WORD)
    }

    pub fn test(&self, program: &Program, ty: Ty) -> TypeTest {
        let name = match ty {
            Ty::Class(name) => name,
            _ if ty == Ty::object().array_of() => return TypeTest::ReferenceArray,
            _ if ty.element().is_some_and(Ty::is_reference) => return TypeTest::Subtype,
            _ => return TypeTest::Range(self.place(ty), 1),
        };
        let class = program.class_id(name);
        let places = || program[class].instances.iter().map(|&instance| self.place(Ty::Class(program[instance].name)));
        let rank = |place| self.instantiated_places.partition_point(|&other| other < place);
        match places().min().zip(places().max()) {
            _ if class == ClassId::OBJECT => TypeTest::Always,
            _ if ARRAY_INTERFACES.contains(&name.as_str()) => TypeTest::Bit(self.entries[&ty].extent),
            None => TypeTest::Never,
            Some((first, last)) if rank(last) - rank(first) + 1 == program[class].instances.len() => {
                TypeTest::Range(first, last - first + 1)
            }
            Some(_) => TypeTest::Bit(self.entries[&ty].extent),
        }
    }
}

/// The types that have objects or are mentioned, with their ancestors and element types.
fn needed_types(program: &Program, usage: &Usage) -> Set<Ty> {
    let mut needed = Set::default();
    let instantiated = program.classes.iter().filter(|class| class.instantiated).map(|class| Ty::Class(class.name));
    for ty in instantiated.chain(ARRAY_INTERFACES.map(Ty::class)).chain(usage.types.iter().copied()) {
        for ty in std::iter::successors(Some(ty), |ty| ty.element()) {
            if let (true, Ty::Class(name)) = (needed.insert(ty), ty) {
                needed.extend(program[program.class_id(name)].ancestors.iter().map(|&id| Ty::Class(program[id].name)));
            }
        }
    }
    needed
}
