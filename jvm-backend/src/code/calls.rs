//! Calls: which instruction, and through which class.

use super::Emitter;
use super::frames::Item;
use super::opcode::*;
use scalade_classfile::Access;
use scalade_ir::{Dispatch, Inst, MethodRef, Name, Signature, Ty, Value};

impl Emitter<'_, '_> {
    /// Calls a method whose arguments are on the stack.
    pub(super) fn invoke(&mut self, opcode: u8, method: &MethodRef) {
        let MethodRef { class, signature } = method;
        let is_interface = self.context.hierarchy.get(*class).is_interface();
        let index = self.context.pool.method(Ty::Class(*class), is_interface, signature);
        let inputs = signature.params.len() + usize::from(opcode != INVOKESTATIC);
        if is_interface && opcode == INVOKEVIRTUAL {
            let ([high, low], size) =
                (index.to_be_bytes(), signature.params.iter().copied().map(Ty::width).sum::<usize>());
            self.asm.op(&[INVOKEINTERFACE, high, low, (size + 1) as u8, 0], inputs, signature.result);
        } else {
            self.asm.op_with(opcode, index, inputs, signature.result);
        }
    }

    pub(super) fn construct(&mut self, inst: &Inst, constructor: &MethodRef, args: &[Value]) {
        let class = Ty::Class(constructor.class);
        self.asm.allocate(self.context.pool.class(class));
        self.operands(inst, args.iter().copied().zip(constructor.signature.params.iter().copied()));
        self.invoke(INVOKESPECIAL, constructor);
        self.asm.initialise(self.asm.top(), class);
    }

    pub(super) fn call(&mut self, inst: &Inst, dispatch: Dispatch, method: &MethodRef, args: &[Value]) {
        let (own, signature) = (self.context.class, &method.signature);
        let (opcode, class) = match dispatch {
            Dispatch::Static => (INVOKESTATIC, method.class),
            Dispatch::Direct if signature.is_constructor() => (INVOKESPECIAL, method.class),
            Dispatch::Direct if let Some(class) = self.special_class(method) => (INVOKESPECIAL, class),
            _ if method.class == own && self.is_private(signature) => (INVOKESPECIAL, own),
            _ => (INVOKEVIRTUAL, self.virtual_class(method, self.body.ty(args[0]))),
        };
        let receiver = (opcode != INVOKESTATIC).then_some(Ty::Class(if opcode == INVOKESPECIAL { own } else { class }));
        self.operands(inst, args.iter().copied().zip(receiver.into_iter().chain(signature.params.iter().copied())));
        self.invoke(opcode, &MethodRef { class, signature: signature.clone() });
        if signature.is_constructor() {
            self.asm.initialise(Item::UninitialisedThis, Ty::Class(own));
        }
    }

    fn is_private(&self, signature: &Signature) -> bool {
        let own = self.context.hierarchy.get(self.context.class);
        own.declares(signature).is_some_and(|access| access.contains(Access::PRIVATE))
    }

    /// The class to name in `invokespecial`, which reaches only this class's own and inherited methods.
    fn special_class(&mut self, method: &MethodRef) -> Option<Name> {
        let context = &mut *self.context;
        let (hierarchy, signature) = (context.hierarchy, &method.signature);
        let target = hierarchy.implementer(method.class, signature).unwrap_or_else(|| hierarchy.get(method.class));
        if target.name == context.class {
            return Some(target.name);
        }
        let is_inherited =
            hierarchy.implementer(context.superclass, signature).is_some_and(|it| it.name == target.name);
        if is_inherited || !target.is_interface() {
            return hierarchy
                .lineage(context.superclass)
                .iter()
                .any(|it| it.name == target.name)
                .then_some(context.superclass);
        }
        if !hierarchy.get(context.class).inherits(target.name) {
            return None;
        }
        if !context.interfaces.contains(&target.name) {
            context.interfaces.push(target.name);
        }
        Some(target.name)
    }

    fn virtual_class(&self, method: &MethodRef, receiver: Ty) -> Name {
        let hierarchy = self.context.hierarchy;
        let (named, signature) = (hierarchy.get(method.class), &method.signature);
        if named.is_interface() && named.declares(signature).is_none() {
            // A trait inherits from `Object` and may extend another class, but the JVM's interfaces do not.
            let lineage = hierarchy.lineage(method.class);
            let mut declaring = lineage.iter().filter(|info| info.passes_on(signature).is_some());
            if !declaring.clone().any(|info| info.is_interface()) {
                return declaring.next().map_or(method.class, |info| info.name);
            }
        }
        // A Java class or method may be inaccessible here, and yet accessible through the receiver's own class.
        let is_restricted =
            || !named.is_public() || named.declares(signature).is_some_and(|it| !it.contains(Access::PUBLIC));
        match receiver {
            Ty::Class(class) if named.file.is_some() && class != method.class && is_restricted() => {
                let own = hierarchy.get(class);
                let sees_it = if own.is_interface() && !named.is_interface() {
                    own.declares(signature).is_some()
                } else {
                    own.inherits(method.class)
                };
                if sees_it { class } else { method.class }
            }
            _ => method.class,
        }
    }
}
