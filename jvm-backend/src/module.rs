//! Static objects. Their fields become static and their constructors class initialisers, because HotSpot treats just
//! the `static final` fields that `<clinit>` sets as constants.
//!
//! ```text
//! <init>() { super(); x = 1 }   =>   <init>() { super() }
//!                                    <clinit>() { MODULE$ = new M$(); x = 1 }
//! ```
//! The JVM lets the initialising thread see `MODULE$` while the body runs, and makes other threads wait.

use crate::hierarchy::Hierarchy;
use scalade_ir::{Block, Body, Builder, Class, ClassKind, Dispatch, Field, FieldRef, Flags, Inst, Method, MethodRef};
use scalade_ir::{Name, Op, Signature, Substitution, Terminator, Ty};

pub fn instance_field(module: Name) -> FieldRef {
    FieldRef::new(module, "MODULE$", Ty::Class(module))
}

/// Whether this is a constructor's call of another constructor on `this`.
pub fn initialises_this(op: &Op) -> bool {
    matches!(op, Op::Call(Dispatch::Direct, method, _) if method.signature.is_constructor())
}

/// Makes the uses of any module's fields static.
pub fn use_static_fields(body: &mut Body, hierarchy: &Hierarchy) {
    let is_static = |field: FieldRef| hierarchy.get(field.class).kind == ClassKind::Module;
    for inst in body.blocks.iter_mut().flat_map(|block| &mut block.insts) {
        match inst.op {
            Op::GetField(field, _) if is_static(field) => inst.op = Op::GetStatic(field),
            Op::SetField(field, _, value) if is_static(field) => inst.op = Op::SetStatic(field, value),
            _ => {}
        }
    }
}

pub fn rewrite_module(class: &mut Class) {
    let (name, instance) = (class.name, instance_field(class.name));
    let mut initialiser = None;
    class.fields.push(Field { name: instance.name, ty: instance.ty, flags: Flags::FINAL });
    for method in &mut class.methods {
        let Some(body) = &mut method.body else { continue };
        if method.signature.is_constructor() {
            method.flags |= Flags::PRIVATE;
            initialiser = Some(split_constructor(name, body).unwrap_or_else(|| publish_in_constructor(name, body)));
        } else if !method.flags.contains(Flags::STATIC) && method.signature.name != "readResolve" {
            // Deserialization calls `readResolve` on a second instance.
            use_receiver(name, body);
        }
        for inst in body.insts() {
            if let Op::SetStatic(written, _) = inst.op {
                let fields =
                    class.fields.iter_mut().filter(|field| written.class == name && field.name == written.name);
                fields.for_each(|field| field.flags -= Flags::FINAL);
            }
        }
    }
    class.fields.iter_mut().for_each(|field| field.flags |= Flags::STATIC);
    let signature = Signature::new("<clinit>", &[], Ty::Void);
    class.methods.extend(initialiser.map(|body| Method { signature, flags: Flags::STATIC, body: Some(body) }));
}

/// The superclass's constructor may call a method before `MODULE$` is set.
fn use_receiver(module: Name, body: &mut Body) {
    let (this, mut replaced) = (body.params()[0], Substitution::default());
    for block in &mut body.blocks {
        for inst in block.insts.extract_if(.., |inst| inst.op == Op::Module(module)) {
            inst.result.into_iter().for_each(|result| replaced.insert(result, this));
        }
    }
    replaced.apply(body);
}

fn construct(module: Name) -> Op {
    Op::New(MethodRef::new(module, "<init>", &[], Ty::Void), Vec::new())
}

/// Returns the class initialiser, unless there is control flow before the super call or a value lives across it.
fn split_constructor(module: Name, constructor: &mut Body) -> Option<Body> {
    let entry = constructor.blocks.first().filter(|entry| entry.handler.is_none())?;
    let head = entry.insts[..=entry.insts.iter().position(|inst| initialises_this(&inst.op))?].to_vec();
    let this = entry.params[0];
    let mut initialiser = constructor.clone();
    let start =
        [Inst::new(Some(this), construct(module), 0), Inst::new(None, Op::SetStatic(instance_field(module), this), 0)];
    let (constants, computed): (Vec<_>, Vec<_>) = head.iter().partition(|inst| matches!(inst.op, Op::Const(_)));
    initialiser.blocks[0].params.clear();
    initialiser.blocks[0].insts.splice(..head.len(), start.into_iter().chain(constants.into_iter().cloned()));
    let uses = initialiser.use_counts();
    let crosses = |inst: &&Inst| matches!(inst.op, Op::Store(..)) || inst.result.is_some_and(|it| uses[it.index()] > 0);
    if computed.iter().any(crosses) {
        return None;
    }
    constructor.blocks =
        vec![Block { params: vec![this], insts: head, terminator: Terminator::Return(None), handler: None }];
    Some(initialiser)
}

fn publish_in_constructor(module: Name, constructor: &mut Body) -> Body {
    let publish = Op::SetStatic(instance_field(module), constructor.params()[0]);
    for block in &mut constructor.blocks {
        if let Some(at) = block.insts.iter().position(|inst| initialises_this(&inst.op)) {
            block.insts.insert(at + 1, Inst::new(None, publish.clone(), 0));
        }
    }
    let mut initialiser = Builder::new(&[]);
    initialiser.emit(construct(module));
    initialiser.terminate(Terminator::Return(None));
    initialiser.finish()
}
