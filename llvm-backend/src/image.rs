//! Runs the simplest initialisers of modules at compile time: those that only fill their module with constants, other
//! such modules, and new objects and arrays. What they make becomes static data.

use crate::classes::Classes;
use crate::plan::size_of_type;
use crate::statics::{self, Statics, cached_values, static_header};
use crate::usage::Usage;
use rustc_hash::FxHashMap;
use scalade_abi::{ARRAY_ELEMENTS, ARRAY_LENGTH, WORD, module};
use scalade_ir::{Body, Checks, Const, FieldRef, Flags, Inst, Name, Op, Terminator, Ty, Value};
use scalade_link::{Program, box_field};
use std::collections::BTreeMap;

/// Larger arrays would only add zeros to the executable.
const MAX_ARRAY_LENGTH: u64 = 1024;

#[derive(Clone, Copy)]
enum Datum {
    /// A primitive, or null.
    Bits(u64),
    /// By its offset in the static data.
    Object(usize),
    Class(Ty),
}

/// What is stored at each offset, and in how many bytes.
type Stores = BTreeMap<usize, (Datum, usize)>;

pub fn build_modules(program: &Program, usage: &Usage, classes: &Classes, statics: &mut Statics) {
    let modules = program.classes.iter().filter(|class| statics.modules.contains_key(&class.name));
    let mut pending: Vec<(Name, &Body)> =
        modules.filter_map(|class| Some((class.name, program[class.initialiser?].body.as_ref()?))).collect();
    let (mut finished, mut count) = (Stores::new(), usize::MAX);
    while std::mem::replace(&mut count, pending.len()) != pending.len() {
        pending.retain(|&(module, body)| {
            let (values, stores, end) = (FxHashMap::default(), Stores::new(), statics.blob.size());
            let run = Run { program, usage, classes, statics, finished: &finished, module, values, stores, end };
            let Some((mut stores, end)) = run.initialiser(body) else { return true };
            stores.insert(statics.module_state(module), (Datum::Bits(module::READY.into()), WORD));
            finished.extend(stores);
            statics.blob.pad_to(end);
            statics.built.insert(module);
            false
        });
    }
    for (offset, (datum, size)) in finished {
        match datum {
            Datum::Bits(bits) => statics.blob.set_bytes(offset, &bits.to_le_bytes()[..size]),
            Datum::Object(object) => statics.blob.set_address(offset, statics::address(object)),
            Datum::Class(ty) => statics.blob.set_address(offset, classes.object(ty)),
        }
    }
}

/// One attempt. Its methods give nothing for what only a running program can do.
struct Run<'a> {
    program: &'a Program,
    usage: &'a Usage,
    classes: &'a Classes,
    statics: &'a Statics,
    finished: &'a Stores,
    module: Name,
    values: FxHashMap<Value, Datum>,
    stores: Stores,
    /// Of the static data, with the new objects.
    end: usize,
}

impl Run<'_> {
    fn initialiser(mut self, body: &Body) -> Option<(Stores, usize)> {
        let block = body.blocks.first().filter(|block| block.terminator == Terminator::Return(None))?;
        self.values.insert(block.params[0], Datum::Object(self.statics.modules[&self.module]));
        for inst in &block.insts {
            let datum = self.instruction(body, inst)?;
            self.values.extend(inst.result.map(|result| (result, datum)));
        }
        Some((self.stores, self.end))
    }

    fn instruction(&mut self, body: &Body, inst: &Inst) -> Option<Datum> {
        Some(match (&inst.op, inst.checks(&body.values)) {
            (&Op::Module(name), checks) => {
                let is_ready = !checks.contains(Checks::INITIALISED)
                    || name == self.module
                    || self.statics.built.contains(&name)
                    || self.program[self.program.class_id(name)].initialiser.is_none();
                Datum::Object(*self.statics.modules.get(&name).filter(|_| is_ready)?)
            }
            (_, checks) if !checks.is_empty() => return None,
            (Op::Const(constant), _) => self.constant(constant)?,
            (&Op::Alloc(class), _) => Datum::Object(self.instance(class)),
            (&Op::Box(value), _) => self.boxed(body.ty(value), self.bits(value)?)?,
            (&Op::NewArray(element, length), _) => {
                let length = self.bits(length).filter(|&length| length <= MAX_ARRAY_LENGTH)?;
                let size = ARRAY_ELEMENTS + length as usize * size_of_type(element) as usize;
                let array = self.allocate(element.array_of(), size);
                self.store(array + ARRAY_LENGTH, Ty::INT, Datum::Bits(length));
                Datum::Object(array)
            }
            (&Op::SetField(field, object, value), _) => {
                self.store(self.own(object)? + self.offset(field), field.ty, self.values[&value])
            }
            (&Op::ArraySet(array, index, value), _) => {
                let element = body.ty(array).element()?;
                let offset = ARRAY_ELEMENTS + self.bits(index)? as usize * size_of_type(element) as usize;
                self.store(self.own(array)? + offset, element, self.values[&value])
            }
            (&Op::GetField(field, object), _) => self.read(field, object)?,
            _ => return None,
        })
    }

    fn constant(&self, constant: &Const) -> Option<Datum> {
        Some(match *constant {
            Const::Null => Datum::Bits(0),
            Const::Int(number) => Datum::Bits(i64::from(number) as u64),
            Const::Long(number) => Datum::Bits(number as u64),
            Const::Float(bits) => Datum::Bits(bits.into()),
            Const::Double(bits) => Datum::Bits(bits),
            Const::String(ref text) => Datum::Object(self.statics.literals[self.usage.literals.get_index_of(text)?]),
            Const::Class(ty) => Datum::Class(ty),
        })
    }

    fn bits(&self, value: Value) -> Option<u64> {
        if let Datum::Bits(bits) = self.values[&value] { Some(bits) } else { None }
    }

    /// The module itself, or an object that this run has made.
    fn own(&self, value: Value) -> Option<usize> {
        let Datum::Object(object) = self.values[&value] else { return None };
        (object >= self.statics.blob.size() || object == self.statics.modules[&self.module]).then_some(object)
    }

    fn offset(&self, field: FieldRef) -> usize {
        self.classes.fields[&field].offset as usize
    }

    fn size(&self, class: Name) -> usize {
        self.classes.shapes[self.program.class_id(class).index()].size() as usize
    }

    /// Another module's variable may have changed by the time that this one is first used.
    fn read(&self, field: FieldRef, object: Value) -> Option<Datum> {
        if let Some(object) = self.own(object) {
            return Some(self.stores.get(&(object + self.offset(field))).map_or(Datum::Bits(0), |stored| stored.0));
        }
        let Datum::Object(object) = self.values[&object] else { return None };
        let fields = &self.program[self.program.class_id(field.class)].fields;
        fields.iter().find(|known| known.name == field.name && known.flags.contains(Flags::FINAL))?;
        Some(self.finished.get(&(object + self.offset(field)))?.0)
    }

    fn store(&mut self, offset: usize, ty: Ty, datum: Datum) -> Datum {
        self.stores.insert(offset, (datum, size_of_type(ty) as usize));
        datum
    }

    fn allocate(&mut self, ty: Ty, size: usize) -> usize {
        let object = self.end;
        self.end += size.next_multiple_of(WORD);
        self.store(object, Ty::INT, Datum::Bits(static_header(self.classes, ty).into()));
        object
    }

    fn instance(&mut self, class: Name) -> usize {
        self.allocate(Ty::Class(class), self.size(class))
    }

    fn boxed(&mut self, ty: Ty, bits: u64) -> Option<Datum> {
        let Ty::Prim(prim) = ty else { return None };
        if let Some(cached) = cached_values(prim).filter(|cached| cached.contains(&(bits as i64))) {
            let index = (bits as i64 - cached.start()) as usize;
            return Some(Datum::Object(self.statics.box_caches[&prim] + index * self.size(prim.box_class())));
        }
        let object = self.instance(prim.box_class());
        self.store(object + self.offset(box_field(prim)), ty, Datum::Bits(bits));
        Some(Datum::Object(object))
    }
}
