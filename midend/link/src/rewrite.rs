//! Turns a lowered body into a linked one.
//!
//! ```text
//! new C.<init>(a)                    =>  o = alloc C; call direct C.<init>(o, a)
//! call static Integer.parseInt(s)    =>  m = module Integer$; call direct Integer$.parseInt(m, s)
//! getstatic System.out               =>  m = module System$; call direct System$.out(m)
//! concat a, b                        =>  Concatenation.of(String.valueOf(a), String.valueOf(b))
//! ```

use crate::error::Missing;
use crate::linker::{Linker, is_runtime_class};
use crate::reach::Site;
use crate::{ARRAY_INTERFACES, ClassId, FunctionId, synthetic};
use scalade_ir::{
    Body, Checks, Const, Dispatch, Field, FieldRef, Flags, Inst, MethodRef, Name, Op, Prim, Signature, Ty, Value,
};

const STRING: &str = "java/lang/String";

impl Linker<'_> {
    pub fn install(&mut self, function: FunctionId, mut body: Body) {
        let class = self.program[function].method.class;
        self.reflection.observe(class, &body);
        self.source.adapt(class, &mut body);
        let mut rewriter =
            Rewriter { linker: self, site: Site { function, line: 0 }, body: &mut body, out: Vec::new() };
        for block in rewriter.body.block_ids() {
            for inst in std::mem::take(&mut rewriter.body[block].insts) {
                rewriter.site.line = inst.line;
                rewriter.rewrite(inst);
            }
            rewriter.body[block].insts = std::mem::take(&mut rewriter.out);
        }
        body.values.iter().chain(&body.slots).for_each(|&ty| self.load_type(ty));
        self.program[function].body = Some(body);
    }
}

struct Rewriter<'a, 'source> {
    linker: &'a mut Linker<'source>,
    site: Site,
    body: &'a mut Body,
    out: Vec<Inst>,
}

fn setter(field: FieldRef) -> Signature {
    Signature::new(format!("{}_$eq", field.name), &[field.ty], Ty::Void)
}

fn getter(field: FieldRef) -> Signature {
    Signature::new(field.name, &[], field.ty)
}

impl Rewriter<'_, '_> {
    fn push(&mut self, result: Option<Value>, op: Op, proven: Checks) {
        self.out.push(Inst { result, op, proven, line: self.site.line });
    }

    fn module(&mut self, module: Name, proven: Checks) -> Value {
        let value = self.body.new_value(Ty::Class(module));
        self.rewrite(Inst { result: Some(value), op: Op::Module(module), proven, line: self.site.line });
        value
    }

    fn rewrite(&mut self, inst: Inst) {
        let Inst { result, op, mut proven, .. } = inst;
        match op {
            Op::New(constructor, arguments) => self.construct(result, constructor, arguments),
            Op::Call(Dispatch::Static, method, arguments) => self.static_call(result, method, arguments),
            Op::Call(Dispatch::Direct, method, arguments) => self.direct_call(result, method, arguments, proven),
            Op::Call(Dispatch::Virtual, method, arguments) => self.virtual_call(result, method, arguments, proven),
            Op::GetField(field, object) => match self.instance_field(field) {
                Some(field) => self.push(result, Op::GetField(field, object), proven),
                None => self.accessor(result, field, getter(field), vec![object]),
            },
            Op::SetField(field, object, value) => match self.instance_field(field) {
                Some(field) => self.push(None, Op::SetField(field, object, value), proven),
                None => self.accessor(None, field, setter(field), vec![object, value]),
            },
            Op::GetStatic(field) => self.static_field(result, field, None),
            Op::SetStatic(field, value) => self.static_field(None, field, Some(value)),
            Op::Concat(parts) => self.concat(result, &parts),
            op => {
                match op {
                    Op::Const(Const::Class(ty)) | Op::IsInstance(ty, _) | Op::NewArray(ty, _) => {
                        self.linker.load_type(ty);
                    }
                    Op::Cast(Ty::Class(class), _) if self.linker.load_existing(class).is_none() => {
                        self.linker.load(class);
                        proven |= Checks::TYPE;
                    }
                    Op::Cast(ty, _) => self.linker.load_type(ty),
                    Op::Alloc(class) => self.linker.load_type(Ty::Class(class)),
                    Op::Module(class) => {
                        let id = self.linker.load(class);
                        if is_runtime_class(class) && self.has_no_state(id) {
                            proven |= Checks::INITIALISED;
                        }
                    }
                    Op::Unbox(prim, _) => self.linker.load_type(Ty::Class(prim.box_class())),
                    Op::Box(_) => self.linker.load_type(op.result_ty(self.body)),
                    _ => {}
                }
                self.push(result, op, proven);
            }
        }
    }

    /// The run-time core's modules do nothing in their constructors but fill their fields.
    fn has_no_state(&self, module: ClassId) -> bool {
        !self.linker.program[module].phantom && self.linker.program[module].fields.is_empty()
    }

    fn call(&mut self, result: Option<Value>, target: (ClassId, usize), mut arguments: Vec<Value>, proven: Checks) {
        let declared_static = self.linker.method_flags(target.0, target.1).contains(Flags::STATIC);
        let function = self.linker.function(target.0, target.1);
        let function = &self.linker.program[function];
        let is_static = function.flags.contains(Flags::STATIC);
        if is_static && !declared_static {
            arguments.remove(0);
        }
        let dispatch = if is_static { Dispatch::Static } else { Dispatch::Direct };
        self.push(result, Op::Call(dispatch, function.method.clone(), arguments), proven);
    }

    fn construct(&mut self, result: Option<Value>, constructor: MethodRef, mut arguments: Vec<Value>) {
        let class = self.linker.load(constructor.class);
        let Some(index) = self.linker.declared(class, &constructor.signature) else {
            return self.linker.report_member(class, Missing::Method(constructor), self.site);
        };
        let ty = Ty::Class(constructor.class);
        let object = result.unwrap_or_else(|| self.body.new_value(ty));
        self.body.values[object.index()] = ty;
        self.push(Some(object), Op::Alloc(constructor.class), Checks::empty());
        arguments.insert(0, object);
        self.call(None, (class, index), arguments, Checks::NULL);
    }

    fn direct_call(&mut self, result: Option<Value>, method: MethodRef, arguments: Vec<Value>, proven: Checks) {
        let class = self.linker.load(method.class);
        let inherited = !method.signature.is_constructor();
        let accept = |owner, flags: Flags| owner == class || inherited && !flags.contains(Flags::PRIVATE);
        match self.linker.lookup(class, &method.signature, accept) {
            Some(target) => self.call(result, target, arguments, proven),
            None => self.linker.report_member(class, Missing::Method(method), self.site),
        }
    }

    fn virtual_call(&mut self, result: Option<Value>, mut method: MethodRef, arguments: Vec<Value>, proven: Checks) {
        let class = self.linker.load(method.class);
        let flags = self.linker.declared(class, &method.signature).map(|at| self.linker.method_flags(class, at));
        let is_host_call = |flags: Flags| flags.contains(Flags::NATIVE) && is_runtime_class(method.class);
        if flags.is_some_and(|flags| flags.contains(Flags::PRIVATE) || is_host_call(flags)) {
            return self.direct_call(result, method, arguments, proven);
        }
        // The receiver's own type reaches less, and in javalib it may lack the JDK's ancestor that declares the method.
        if let Ty::Class(name) = self.body.ty(arguments[0])
            && !ARRAY_INTERFACES.contains(&name.as_str())
            && let Some(receiver) = self.linker.load_existing(name)
            && !self.linker.program.is_subclass(class, receiver)
        {
            method.class = name;
        }
        self.linker.load_signature(&method.signature);
        self.push(result, Op::Call(Dispatch::Virtual, method, arguments), proven);
    }

    fn static_call(&mut self, result: Option<Value>, method: MethodRef, arguments: Vec<Value>) {
        let class = self.linker.load(method.class);
        if let Some(target) = self.linker.lookup(class, &method.signature, |_, flags| flags.contains(Flags::STATIC)) {
            self.call(result, target, arguments, Checks::empty());
        } else if !self.companion_call(result, class, &method.signature, arguments) {
            self.report_static(class, Missing::Method(method));
        }
    }

    fn report_static(&mut self, class: ClassId, member: Missing) {
        match self.companion(class) {
            Some(_) => self.linker.report(member, self.site),
            None => self.linker.report_member(class, member, self.site),
        }
    }

    fn companion(&mut self, class: ClassId) -> Option<ClassId> {
        self.linker.load_existing(format!("{}$", self.linker.program[class].name).into())
    }

    /// Calls the method of the companion of `class` or of an ancestor, if there is one.
    fn companion_call(
        &mut self,
        result: Option<Value>,
        class: ClassId,
        signature: &Signature,
        mut arguments: Vec<Value>,
    ) -> bool {
        for ancestor in self.linker.program[class].ancestors.clone() {
            if let Some(companion) = self.companion(ancestor)
                && let Some(target) = self.linker.lookup(companion, signature, |_, _| true)
            {
                arguments.insert(0, self.module(self.linker.program[companion].name, Checks::empty()));
                self.call(result, target, arguments, Checks::NULL);
                return true;
            }
        }
        false
    }

    fn instance_field(&mut self, field: FieldRef) -> Option<FieldRef> {
        let class = self.linker.load(field.class);
        self.linker.load_type(field.ty);
        let program = &self.linker.program;
        let declares = |id: &&ClassId| program[**id].fields.iter().any(|f| f.name == field.name && f.ty == field.ty);
        program[class].ancestors.iter().find(declares).map(|&owner| FieldRef { class: program[owner].name, ..field })
    }

    fn accessor(&mut self, result: Option<Value>, field: FieldRef, signature: Signature, arguments: Vec<Value>) {
        let class = self.linker.load(field.class);
        let ancestors = &self.linker.program[class].ancestors;
        if ancestors.iter().any(|&owner| self.linker.declared(owner, &signature).is_some()) {
            self.virtual_call(result, MethodRef { class: field.class, signature }, arguments, Checks::empty());
        } else {
            self.linker.report_member(class, Missing::Field(field), self.site);
        }
    }

    fn static_field(&mut self, result: Option<Value>, field: FieldRef, stored: Option<Value>) {
        let class = self.linker.load(field.class);
        if !self.linker.declarations[class.index()].static_fields.contains(&field.name) {
            let signature = if stored.is_some() { setter(field) } else { getter(field) };
            if !self.companion_call(result, class, &signature, stored.into_iter().collect()) {
                self.report_static(class, Missing::Field(field));
            }
            return;
        }
        let moved = FieldRef::new(synthetic::STATICS, format!("{}.{}", field.class, field.name), field.ty);
        if self.instance_field(moved).is_none() {
            let statics = self.linker.load(moved.class);
            self.linker.program[statics].fields.push(Field { name: moved.name, ty: moved.ty, flags: Flags::empty() });
        }
        let statics = self.module(moved.class, Checks::INITIALISED);
        let op = stored.map_or(Op::GetField(moved, statics), |value| Op::SetField(moved, statics, value));
        self.push(result, op, Checks::NULL);
    }

    fn concat(&mut self, result: Option<Value>, parts: &[Value]) {
        /// The most strings that `java.lang.Concatenation` takes at once.
        const MOST: usize = 6;
        let mut texts: Vec<Value> = parts.iter().map(|&part| self.text_of(part)).collect();
        while texts.len() > MOST {
            let mut join = |group: &[Value]| {
                let joined = self.body.new_value(Ty::class(STRING));
                self.join(Some(joined), group);
                joined
            };
            texts = texts.chunks(MOST).map(&mut join).collect();
        }
        self.join(result, &texts);
    }

    fn join(&mut self, result: Option<Value>, texts: &[Value]) {
        let (module, string) = (Name::from("java/lang/Concatenation$"), Ty::class(STRING));
        let arguments = [&[self.module(module, Checks::empty())], texts].concat();
        self.direct_call(
            result,
            MethodRef::new(module, "of", &vec![string; texts.len()], string),
            arguments,
            Checks::NULL,
        );
    }

    /// A string, or null.
    fn text_of(&mut self, part: Value) -> Value {
        let string = Ty::class(STRING);
        let (part, ty) = match self.body.ty(part) {
            ty if ty == string => return part,
            Ty::Prim(Prim::Byte | Prim::Short) => {
                let widened = self.body.new_value(Ty::INT);
                self.push(Some(widened), Op::Convert(Prim::Int, part), Checks::empty());
                (widened, Ty::INT)
            }
            ty if ty.is_reference() => (part, Ty::object()),
            ty => (part, ty),
        };
        let text = self.body.new_value(string);
        self.static_call(Some(text), MethodRef::new(STRING, "valueOf", &[ty], string), vec![part]);
        text
    }
}
