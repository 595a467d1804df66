//! Which method a call runs, and its code in a form that is valid in any class.

use super::{ClosureUses, created_class, definitions, is_closure, sites, size};
use crate::hierarchy::{Hierarchy, Lookup};
use rustc_hash::FxHashMap;
use scalade_classfile::Access;
use scalade_ir::{Body, Class, ClassKind, Dispatch, FieldRef, Flags, Method, MethodRef, Name, Op, Signature};
use scalade_ir::{Terminator, Value, clean_up, splice};
use std::cell::RefCell;
use std::rc::Rc;

/// How many calls deep to look for the class of a result.
const MAX_DEPTH: usize = 4;
/// Ends the inlining of recursive private methods.
const MAX_SIZE: usize = super::MAX_HOST_SIZE;

pub struct Targets<'a> {
    library: Lookup<'a>,
    pub hierarchy: &'a Hierarchy<'a>,
    classes: RefCell<FxHashMap<Name, Option<Rc<Class>>>>,
    portable: RefCell<FxHashMap<MethodRef, Option<Rc<Body>>>>,
    pub uses: RefCell<ClosureUses>,
}

fn method<'c>(class: &'c Class, signature: &Signature) -> Option<&'c Method> {
    class.methods.iter().find(|method| method.signature == *signature)
}

impl<'a> Targets<'a> {
    pub fn new(library: Lookup<'a>, hierarchy: &'a Hierarchy<'a>) -> Targets<'a> {
        let (classes, portable, uses) = Default::default();
        Targets { library, hierarchy, classes, portable, uses }
    }

    fn class(&self, name: Name) -> Option<Rc<Class>> {
        let load = || self.hierarchy.own(name).cloned().or_else(|| (self.library)(name)).map(Rc::new);
        self.classes.borrow_mut().entry(name).or_insert_with(load).clone()
    }

    /// The class whose method a call is sure to run, now and with any subclass that may be loaded.
    fn resolve(&self, called: &MethodRef, exact: Option<Name>) -> Option<Name> {
        let implementer = self.hierarchy.implementer(exact.unwrap_or(called.class), &called.signature)?;
        let is_final = implementer.declares(&called.signature)?.intersects(Access::FINAL | Access::PRIVATE);
        let is_module = self.hierarchy.get(called.class).kind == ClassKind::Module;
        (exact.is_some() || is_module || is_final && !implementer.is_interface()).then_some(implementer.name)
    }

    /// The class of a value that is created here, or by a method such as an implicit conversion.
    pub fn exact_class(&self, defined: &[Option<&Op>], value: Value, depth: usize) -> Option<Name> {
        match defined[value.index()]? {
            Op::Module(class) | Op::Alloc(class) => Some(*class),
            Op::Cast(_, inner) => self.exact_class(defined, *inner, depth),
            Op::Call(Dispatch::Virtual, called, args) if depth < MAX_DEPTH => {
                let class = self.class(self.resolve(called, self.exact_class(defined, args[0], depth + 1))?)?;
                let body = method(&class, &called.signature)?.body.as_ref()?;
                let defined = definitions(body);
                let mut results = body.blocks.iter().filter_map(|block| match block.terminator {
                    Terminator::Return(result) => Some(self.exact_class(&defined, result?, depth + 1)),
                    _ => None,
                });
                let first = results.next()?;
                first.filter(|_| results.all(|other| other == first))
            }
            op => created_class(op),
        }
    }

    /// A program's own methods keep their frames in stack traces, unless they ask to be inlined.
    pub fn library_code(&self, called: &MethodRef, exact: Option<Name>) -> Option<Rc<Body>> {
        let class = self.class(self.resolve(called, exact)?)?;
        let flags = method(&class, &called.signature)?.flags;
        let is_wanted = flags.contains(Flags::INLINE) || self.hierarchy.own(class.name).is_none();
        self.portable_code(&class, &called.signature).filter(|_| is_wanted && !flags.contains(Flags::NOINLINE))
    }

    /// Code that uses its receiver only to read the captured values.
    pub fn closure_code(&self, closure: Name, signature: &Signature) -> Option<Rc<Body>> {
        self.stored_parameters(closure)?;
        let code = self.portable_code(&*self.class(closure)?, signature)?;
        let this = code.params()[0];
        let reads = sites(&code).filter(|(_, op)| matches!(op, Op::GetField(_, it) | Op::NullCheck(it) if *it == this));
        (reads.count() == code.use_counts()[this.index()] as usize).then_some(code)
    }

    /// Library code that is valid in any class once its receiver is gone, with that receiver's fields and methods.
    pub fn code_for_dissolved(&self, class: Name, signature: &Signature) -> Option<Rc<Body>> {
        let declares = |class: &Rc<Class>| method(class, signature).is_some_and(|method| method.body.is_some());
        let own = self.class(class).filter(declares);
        let class = own.or_else(|| self.class(self.hierarchy.implementer(class, signature)?.name))?;
        let method = method(&class, signature).filter(|method| !method.flags.contains(Flags::NOINLINE))?;
        let body = method.body.as_ref().filter(|_| self.hierarchy.own(class.name).is_none())?;
        let this = body.params()[0];
        let is_valid = |op: &Op| match op {
            Op::GetField(_, object) | Op::SetField(_, object, _) if *object == this => true,
            Op::Call(_, _, args) if args.first() == Some(&this) => true,
            _ => self.is_portable(op, &class),
        };
        body.insts().all(|inst| is_valid(&inst.op)).then(|| Rc::new(body.clone()))
    }

    fn portable_code(&self, class: &Class, signature: &Signature) -> Option<Rc<Body>> {
        let key = MethodRef { class: class.name, signature: signature.clone() };
        if let Some(known) = self.portable.borrow().get(&key) {
            return known.clone();
        }
        let code = self.make_portable(class, signature).map(Rc::new);
        self.portable.borrow_mut().insert(key, code.clone());
        code
    }

    /// Inlines the private methods that the code calls, and for a function literal the `apply` behind the bridge.
    fn make_portable(&self, class: &Class, signature: &Signature) -> Option<Body> {
        let mut body = method(class, signature)?.body.clone()?;
        let hidden = |op: &Op| match op {
            Op::Call(_, called, _) if called.class == class.name => method(class, &called.signature)
                .filter(|callee| callee.flags.contains(Flags::PRIVATE) || is_closure(class)),
            _ => None,
        };
        loop {
            let Some((site, callee)) = sites(&body).find_map(|(site, op)| Some((site, hidden(op)?))) else { break };
            splice::inline(&mut body, site, callee.body.as_ref()?, |line, _| line);
            if size(&body) > MAX_SIZE {
                return None;
            }
        }
        clean_up(&mut body);
        let is_portable = body.insts().all(|inst| self.is_portable(&inst.op, class));
        is_portable.then_some(body)
    }

    fn is_portable(&self, op: &Op, class: &Class) -> bool {
        let is_public = |access: Access| access.contains(Access::PUBLIC);
        match op {
            Op::Call(Dispatch::Direct, ..) => false,
            Op::Call(_, called, _) | Op::New(called, _) => {
                let is_own_constructor = called.class == class.name && called.signature.is_constructor();
                let is_private = is_own_constructor
                    && method(class, &called.signature).is_some_and(|it| it.flags.contains(Flags::PRIVATE));
                let lineage = self.hierarchy.lineage(called.class);
                !is_private && lineage.iter().find_map(|info| info.declares(&called.signature)).is_none_or(is_public)
            }
            Op::GetField(field, _) | Op::SetField(field, ..) | Op::GetStatic(field) | Op::SetStatic(field, _) => {
                match self.hierarchy.get(field.class).file {
                    Some(file) => file.fields.iter().any(|it| field.name == it.name && is_public(it.access)),
                    None if field.class != class.name || is_closure(class) => true,
                    None => class.fields.iter().any(|it| it.name == field.name && !it.flags.contains(Flags::PRIVATE)),
                }
            }
            _ => true,
        }
    }

    /// For a function literal, or for a class whose only constructor just stores its parameters: the field of each.
    pub fn stored_parameters(&self, name: Name) -> Option<Vec<FieldRef>> {
        let class = self.class(name)?;
        let mut constructors = class.methods.iter().filter(|method| method.signature.is_constructor());
        let body = constructors
            .next()?
            .body
            .as_ref()
            .filter(|body| body.blocks.len() == 1 && constructors.next().is_none())?;
        let (&this, params) = body.params().split_first()?;
        let mut fields = vec![None; params.len()];
        for inst in body.insts() {
            match &inst.op {
                Op::SetField(field, object, value) if *object == this => {
                    fields[params.iter().position(|param| param == value)?] = Some(*field)
                }
                Op::Call(Dispatch::Direct, called, _)
                    if called.class == self.hierarchy.object || is_closure(&class) => {}
                _ => return None,
            }
        }
        let has_identity = class.methods.iter().any(|method| method.signature.name == "finalize");
        fields
            .into_iter()
            .collect::<Option<Vec<_>>>()
            .filter(|fields| fields.len() == class.fields.len() && !has_identity)
    }
}
