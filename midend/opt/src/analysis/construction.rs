//! Finds the fields that are set before anything can see their object, and those that are never set again.

use rustc_hash::FxHashSet;
use scalade_ir::{BlockId, Body, Checks, ClassKind, Dispatch, FieldRef, Name, Op, Prim, Value};
use scalade_link::{ClassId, FunctionId, Program, string_field};

pub struct Construction {
    /// The classes whose objects the back end makes and fills.
    preset: FxHashSet<Name>,
    /// Fields whose initial zero may be read.
    late: FxHashSet<FieldRef>,
    /// Fields that may be written after their first value was.
    rewritten: FxHashSet<FieldRef>,
}

type Site = (FunctionId, BlockId, usize);

impl Construction {
    pub fn new(program: &Program) -> Construction {
        let preset = Prim::ALL.map(Prim::box_class).into_iter().chain(["java/lang/Class".into()]).collect();
        let mut found = Construction { preset, late: FxHashSet::default(), rewritten: FxHashSet::default() };
        let mut scan = Scan { program, early_stores: FxHashSet::default(), set: Vec::new(), module: None };
        let mut stores = Vec::new();
        for function in program.function_ids() {
            let Some(body) = &program[function].body else { continue };
            for block in body.block_ids() {
                for (at, inst) in body[block].insts.iter().enumerate() {
                    match (&inst.op, inst.result) {
                        (&Op::Alloc(class), Some(object)) => {
                            scan.follow(body, (function, block, at + 1), object);
                            found.record(program, program.class_id(class), &mut scan.set);
                        }
                        (&Op::SetField(field, ..), _) => stores.push((field, (function, block, at))),
                        _ => {}
                    }
                }
            }
        }
        for class in program.class_ids().filter(|&class| program[class].kind == ClassKind::Module) {
            scan.module = Some(program[class].name);
            if let Some(initialiser) = program[class].initialiser {
                scan.constructor(initialiser);
            }
            found.record(program, class, &mut scan.set);
        }
        // The back end makes string constants, and fills just their characters.
        found.record(program, program.class_id(string_field().class), &mut vec![string_field()]);
        let later = stores.into_iter().filter(|(_, site)| !scan.early_stores.contains(site));
        found.rewritten.extend(later.map(|(field, _)| field));
        found
    }

    /// Notes one way of making an object of a class.
    fn record(&mut self, program: &Program, class: ClassId, set: &mut Vec<FieldRef>) {
        for owner in program[class].ancestors.iter().map(|&owner| &program[owner]) {
            for field in owner.fields.iter().map(|field| FieldRef::new(owner.name, field.name, field.ty)) {
                match set.iter().filter(|&&known| known == field).count() {
                    0 => self.late.insert(field),
                    1 => false,
                    _ => self.rewritten.insert(field),
                };
            }
        }
        set.clear();
    }

    pub fn is_preset(&self, field: FieldRef) -> bool {
        self.preset.contains(&field.class)
    }

    pub fn is_initialised(&self, field: FieldRef) -> bool {
        !self.late.contains(&field)
    }

    /// Whether all reads of this field of one object give the same.
    pub fn is_immutable(&self, field: FieldRef) -> bool {
        self.is_initialised(field) && !self.rewritten.contains(&field) && !self.is_preset(field)
    }
}

/// Follows a new object through straight-line code, for as long as nothing else can see it.
struct Scan<'p> {
    program: &'p Program,
    early_stores: FxHashSet<Site>,
    set: Vec<FieldRef>,
    /// Any code can name a module, even while it is being made.
    module: Option<Name>,
}

impl Scan<'_> {
    /// Returns whether the object is still hidden at the end of the block.
    fn follow(&mut self, body: &Body, (function, block, start): Site, object: Value) -> bool {
        let mut names = vec![object];
        for (at, inst) in body[block].insts.iter().enumerate().skip(start) {
            let mut mentions = 0;
            inst.op.for_each_operand(|value| mentions += usize::from(names.contains(&value)));
            match &inst.op {
                &Op::Module(class) if self.module == Some(class) => names.extend(inst.result),
                &Op::SetField(field, target, _) if mentions == 1 && names.contains(&target) => {
                    self.set.push(field);
                    self.early_stores.insert((function, block, at));
                }
                Op::GetField(field, _) if self.set.contains(field) => {}
                Op::Call(Dispatch::Direct, method, args) if mentions == 1 && names.contains(&args[0]) => {
                    let true = self.constructor(self.program.function_id(method)) else { return false };
                }
                _ if mentions > 0 => return false,
                _ if self.module.is_none() => {}
                Op::Call(..) | Op::GetField(..) if self.may_see_module(&inst.op) => return false,
                Op::Module(_) if !inst.proven.contains(Checks::INITIALISED) => return false,
                _ => {}
            }
        }
        true
    }

    fn may_see_module(&self, op: &Op) -> bool {
        let Op::GetField(field, _) = op else { return true };
        let module = self.module.map(|name| self.program.class_id(name));
        module.is_some_and(|module| self.program.is_subclass(module, self.program.class_id(field.class)))
    }

    fn constructor(&mut self, function: FunctionId) -> bool {
        let constructor = &self.program[function];
        let Some(body) = constructor.body.as_ref().filter(|_| constructor.origin.name == "<init>") else {
            return false;
        };
        let this = body.params()[0];
        if body.blocks[0].handler.is_some() || !self.follow(body, (function, BlockId::ENTRY, 0), this) {
            return false;
        }
        let mut used_later = self.module.is_some() && body.blocks.len() > 1;
        body.blocks[0].terminator.for_each_operand(|value| used_later |= value == this);
        body.blocks[1..].iter().for_each(|block| block.for_each_operand(|value| used_later |= value == this));
        !used_later
    }
}
