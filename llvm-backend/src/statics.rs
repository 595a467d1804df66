//! The objects that exist from the start: modules, string literals and the boxes of small numbers.

use crate::blob::Blob;
use crate::classes::Classes;
use crate::image;
use crate::plan::size_of_type;
use crate::usage::Usage;
use rustc_hash::{FxHashMap, FxHashSet};
use scalade_abi::{WORD, flag};
use scalade_ir::{ClassKind, Name, Prim, Ty};
use scalade_link::{Program, box_field, string_field};
use std::ops::RangeInclusive;

/// The values for which boxing always gives the same object, as on the JVM.
pub fn cached_values(prim: Prim) -> Option<RangeInclusive<i64>> {
    match prim {
        Prim::Bool => Some(0..=1),
        Prim::Char => Some(0..=127),
        Prim::Byte | Prim::Short | Prim::Int | Prim::Long => Some(-128..=127),
        Prim::Float | Prim::Double => None,
    }
}

/// Holds offsets into its blob.
#[derive(Default)]
pub struct Statics {
    pub blob: Blob,
    /// The word before each module holds its state.
    pub modules: FxHashMap<Name, usize>,
    /// The modules that `image` has initialised.
    pub built: FxHashSet<Name>,
    /// In the order of `Usage::literals`.
    pub literals: Vec<usize>,
    /// An array of all literals, if the program interns strings.
    pub literal_array: usize,
    pub box_caches: FxHashMap<Prim, usize>,
}

/// The address of a static object, as a constant.
pub fn address(offset: usize) -> String {
    format!("getelementptr (i8, ptr @scalade_statics, i64 {offset})")
}

/// The collector learns of a static object when a reference is first stored in it.
pub fn static_header(classes: &Classes, ty: Ty) -> u32 {
    classes.header(ty) | u32::from(flag::WATCHED)
}

impl Statics {
    pub fn new(program: &Program, usage: &Usage, classes: &Classes) -> Statics {
        let mut statics = Statics::default();
        let size = |class: Name| classes.shapes[program.class_id(class).index()].size() as usize;
        let header = |ty: Ty| static_header(classes, ty);
        let blob = &mut statics.blob;

        for module in program.classes.iter().filter(|class| class.instantiated && class.kind == ClassKind::Module) {
            blob.word(scalade_abi::module::UNINITIALISED.into());
            let start = blob.size();
            statics.modules.insert(module.name, start);
            blob.numbers([header(Ty::Class(module.name))]);
            blob.pad_to(start + size(module.name));
        }
        for &prim in &usage.boxes {
            statics.box_caches.insert(prim, blob.size());
            for value in cached_values(prim).into_iter().flatten() {
                let start = blob.size();
                blob.numbers([header(Ty::Class(prim.box_class()))]);
                blob.pad_to(start + classes.fields[&box_field(prim)].offset as usize);
                blob.bytes(value.to_le_bytes().into_iter().take(size_of_type(Ty::Prim(prim)) as usize));
                blob.pad_to(start + size(prim.box_class()));
            }
        }
        let field = string_field();
        for text in &usage.literals {
            let start = blob.size();
            statics.literals.push(start);
            blob.numbers([header(Ty::Class(field.class))]);
            blob.pad_to(start + classes.fields[&field].offset as usize);
            blob.address(address(start + size(field.class)));
            blob.pad_to(start + size(field.class));
            blob.numbers([header(field.ty), text.len() as u32]);
            blob.bytes(text.iter().flat_map(|unit| unit.to_le_bytes()));
            blob.align();
        }
        if program.uses_native("literals") {
            statics.literal_array = blob.size();
            blob.numbers([header(Ty::Class(field.class).array_of()), statics.literals.len() as u32]);
            statics.literals.iter().for_each(|&literal| blob.address(address(literal)));
        }
        image::build_modules(program, usage, classes, &mut statics);
        statics
    }

    pub fn module_state(&self, module: Name) -> usize {
        self.modules[&module] - WORD
    }
}
