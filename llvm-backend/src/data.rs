//! Writes the unit of data: the class table, the static objects, and what the runtime reads.

use crate::Collector;
use crate::blob::{Blob, Texts};
use crate::plan::{Plan, size_of_type};
use crate::unit;
use scalade_abi::{Kind, WORD};
use scalade_ir::{ClassKind, Flags, Prim, Ty};
use scalade_link::{ARRAY_INTERFACES, ClassId, LinkedClass};
use std::fmt::Write;

const PUBLIC: u32 = 0x1;
const FINAL: u32 = 0x10;
const INTERFACE: u32 = 0x200;
const ABSTRACT: u32 = 0x400;

struct Table<'a> {
    plan: &'a Plan<'a>,
    entries: Blob,
    lists: Blob,
    texts: Texts,
}

pub fn write(plan: &Plan) -> String {
    let classes = &plan.classes;
    let mut table = Table { plan, entries: Blob::default(), lists: Blob::default(), texts: Texts::default() };
    table.lists.numbers([0]);
    table.entries.word(0);
    classes.entries.keys().for_each(|&ty| table.entry(ty));

    let mut program = Blob::default();
    program.address("@lists".into());
    program.address("@texts".into());
    let array = Ty::object().array_of();
    let array_words = classes.entry_head + classes.vtable(plan.program, array).len() as u32;
    program.numbers([classes.place(Ty::object()), classes.place(array), array_words, plan.threaded.into()]);
    debug_assert_eq!(program.size(), size_of::<scalade_abi::Program>());

    let mut out = String::new();
    // These come first, since LLVM rebuilds the whole table for each name that is declared after it.
    let mut methods: Vec<_> = classes.vtables.iter().flatten().flatten().copied().collect();
    methods.sort_unstable();
    methods.dedup();
    methods.into_iter().for_each(|method| unit::declare(plan, method, &mut out));
    table.entries.define(&mut out, "scalade_classes", "hidden global");
    plan.statics.blob.define(&mut out, "scalade_statics", "hidden global");
    table.lists.define(&mut out, "lists", "private constant");
    table.texts.blob.define(&mut out, "texts", "private constant");
    program.define(&mut out, "scalade_program", "constant");
    let collector = match plan.options.collector {
        Collector::Generational => "scalade_generational",
        Collector::Boehm => "scalade_boehm",
    };
    _ = writeln!(out, "@{collector} = external global i8\n@scalade_collector = constant ptr @{collector}");

    out
}

fn primitive_name(ty: Ty) -> String {
    match ty {
        Ty::Prim(Prim::Bool) => "boolean".into(),
        other => other.to_string(),
    }
}

fn modifiers(class: &LinkedClass) -> u32 {
    let when = |condition: bool, bits: u32| if condition { bits } else { 0 };
    PUBLIC
        | when(class.kind == ClassKind::Interface, INTERFACE | ABSTRACT)
        | when(class.flags.contains(Flags::ABSTRACT), ABSTRACT)
        | when(class.flags.contains(Flags::FINAL), FINAL)
}

impl Table<'_> {
    fn list(&mut self, numbers: Vec<u32>) -> u32 {
        if numbers.is_empty() {
            return 0;
        }
        let start = self.lists.size() / size_of::<u32>();
        self.lists.numbers(numbers.into_iter().chain([0]));
        start as u32
    }

    /// Follows `scalade_abi::Class`.
    fn entry(&mut self, ty: Ty) {
        let Plan { program, classes, .. } = self.plan;
        let entry_of = |id: &ClassId| classes.entries[&Ty::Class(program[*id].name)];
        let of_arrays = ARRAY_INTERFACES.map(|name| program.class_id(name.into()));
        let (mut references, mut modifier_bits) = (0, PUBLIC | FINAL | ABSTRACT);
        let (kind, size, parent, name, interfaces, ancestors): (_, _, _, _, &[ClassId], &[ClassId]) = match ty {
            Ty::Class(name) => {
                let id = program.class_id(name);
                let (class, shape) = (&program[id], &classes.shapes[id.index()]);
                references = if shape.references.iter().all(|&word| word < u64::BITS) {
                    shape.references.iter().map(|word| 1 << word).sum()
                } else {
                    u64::from(self.list(shape.references.clone())) << 1 | 1
                };
                modifier_bits = modifiers(class);
                let (kind, parent) = match class.kind {
                    ClassKind::Interface => (Kind::Interface, 0),
                    _ => (Kind::Class, class.superclass.map_or(0, |superclass| entry_of(&superclass).place)),
                };
                let names = format!("{}\0{}", name.replace('/', "."), class.simple_name.unwrap_or_default());
                (kind, shape.size(), parent, names, &class.interfaces, &class.ancestors)
            }
            _ => match ty.element() {
                Some(element) => {
                    let kind = if element.is_reference() { Kind::ReferenceArray } else { Kind::PrimitiveArray };
                    (kind, size_of_type(element), classes.place(element), String::new(), &of_arrays, &of_arrays)
                }
                None => (Kind::Primitive, size_of_type(ty), 0, primitive_name(ty) + "\0", &[], &[]),
            },
        };
        let array = (ty != Ty::Void).then(|| classes.entries.get(&ty.array_of())).flatten().map_or(0, |a| a.place);
        let (name, interfaces) =
            (self.texts.add(name), self.list(interfaces.iter().map(|id| entry_of(id).place).collect()));
        let entry = classes.entries[&ty];
        let blob = &mut self.entries;
        debug_assert_eq!(blob.size(), entry.place as usize * WORD);
        blob.numbers([classes.header(Ty::class("java/lang/Class")), size]);
        blob.word(references);
        blob.numbers([kind as u32 | modifier_bits << 16, entry.extent, parent, array, name, interfaces]);

        let mut bits = vec![0; classes.entry_head as usize * WORD - size_of::<scalade_abi::Class>()];
        for interface in ancestors.iter().filter(|&&id| program[id].kind == ClassKind::Interface) {
            let bit = entry_of(interface).extent as usize;
            bits[bit / 8] |= 1 << (bit % 8);
        }
        blob.bytes(bits);
        for method in classes.vtable(program, ty) {
            match method {
                Some(method) => blob.address(format!("@{}", self.plan.symbols[method.index()])),
                None => blob.word(0),
            }
        }
    }
}
