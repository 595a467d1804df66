//! Methods that only call another: where the JVM would select another method than the IR does, and for Java's sake.

use crate::hierarchy::{Hierarchy, Info};
use rustc_hash::FxHashSet;
use scalade_classfile::Access;
use scalade_ir::{BlockId, Builder, Class, ClassKind, Dispatch, Flags, Method, MethodRef, Name, Op, Signature};
use scalade_ir::{Subject, Terminator, Ty};
use std::rc::Rc;

/// A method that passes its arguments to `class`'s method of the same signature, on `this` or else on that module.
fn forwarder(this: Option<Name>, class: Name, signature: &Signature) -> Method {
    let params: Vec<Ty> = this.map(Ty::Class).into_iter().chain(signature.params.iter().copied()).collect();
    let mut builder = Builder::new(&params);
    let module = this.is_none().then(|| builder.value(Op::Module(class)));
    let args = module.into_iter().chain((0..params.len()).map(|index| builder.param(BlockId::ENTRY, index))).collect();
    let (dispatch, flags) =
        if this.is_some() { (Dispatch::Direct, Flags::empty()) } else { (Dispatch::Virtual, Flags::STATIC) };
    let result = builder.emit(Op::Call(dispatch, MethodRef { class, signature: signature.clone() }, args));
    builder.terminate(Terminator::Return(result));
    Method { signature: signature.clone(), flags, body: Some(builder.finish()) }
}

/// Makes the JVM's selection follow the linearization. The JVM prefers any method of a class, even an abstract one, to
/// an interface's, and among interfaces it needs a single most specific one. Even where it would agree, a trait's method
/// gets a forwarder: HotSpot searches every path through the interfaces for each method that a class lacks, which added
/// nearly half to the start-up time of a program with a `List`.
pub fn add_mixin_forwarders(class: &mut Class, hierarchy: &Hierarchy) {
    let Some(superclass) = class.superclass.filter(|_| class.kind != ClassKind::Interface) else { return };
    for method in class.methods.iter_mut().filter(|method| method.flags.contains(Flags::ABSTRACT)) {
        if let Some(implementer) = hierarchy.implementer(class.name, &method.signature) {
            *method = forwarder(Some(class.name), implementer.name, &method.signature);
        }
    }
    let (lineage, inherited) = (hierarchy.lineage(class.name), hierarchy.get(superclass));
    let mut seen = FxHashSet::default();
    for mixin in lineage.iter().filter(|info| info.is_interface() && !inherited.inherits(info.name)) {
        for (signature, access) in mixin.declared() {
            if access.contains(Access::PRIVATE) || lineage[0].declares(signature).is_some() || !seen.insert(signature) {
                continue;
            }
            let Some(implementer) = hierarchy.implementer(class.name, signature) else { continue };
            let is_rival = |info: &Rc<Info>| {
                let is_overridden =
                    info.name == implementer.name || info.is_interface() && implementer.inherits(info.name);
                !is_overridden && info.passes_on(signature).is_some()
            };
            let is_contested = lineage.iter().any(is_rival);
            let own = implementer.declares(signature).unwrap_or_default();
            let is_needed = match (implementer.is_interface(), implementer.file) {
                (true, None) => !inherited.inherits(implementer.name),
                (true, Some(_)) => is_contested,
                // A call through an interface cannot reach a protected method, such as `Object.clone`.
                (false, _) => !own.intersects(Access::PUBLIC | Access::FINAL),
            };
            if is_needed {
                let mut method = forwarder(Some(class.name), implementer.name, signature);
                // javac passes over bridges, and so sees the trait's generic signature.
                method.flags.set(Flags::BRIDGE, !is_contested || own.contains(Access::BRIDGE));
                class.methods.push(method);
            }
        }
    }
}

/// The class that holds the static forwarders of a top-level object without a companion.
pub fn mirror_class(module: &Class, hierarchy: &Hierarchy) -> Option<Class> {
    let name =
        module.name.strip_suffix('$').filter(|name| is_top_level_module(module) && hierarchy.own(*name).is_none())?;
    Some(crate::support::static_class(name, module.source, Vec::new()))
}

fn is_top_level_module(class: &Class) -> bool {
    class.kind == ClassKind::Module && class.flags.contains(Flags::TOP_LEVEL)
}

/// Gives a class a static method for each method of its companion object whose name it does not use itself.
pub fn add_static_forwarders(class: &mut Class, hierarchy: &Hierarchy) {
    let Some(module) = hierarchy.own(format!("{}$", class.name)).filter(|it| is_top_level_module(it)) else { return };
    let ancestors: Vec<Rc<Info>> = class.linearization.iter().map(|&name| hierarchy.get(name)).collect();
    let inherited = ancestors.iter().filter(|info| info.name != hierarchy.object).flat_map(|info| info.declared());
    let own = class.methods.iter().map(|method| method.signature.name);
    let taken: FxHashSet<Name> = inherited.map(|(signature, _)| signature.name).chain(own).collect();
    let (object, mut seen) = (hierarchy.get(hierarchy.object), FxHashSet::default());
    for info in hierarchy.lineage(module.name).iter() {
        for (signature, access) in info.declared() {
            let is_for_users = access.contains(Access::PUBLIC) && !access.contains(Access::SYNTHETIC);
            if seen.insert(signature.clone())
                && is_for_users
                && !taken.contains(&signature.name)
                && object.declares(signature).is_none()
            {
                class.methods.push(forwarder(None, module.name, signature));
                let subject = Subject::Method(signature.clone());
                class.metadata.extend(module.metadata.iter().filter(|it| it.subject == subject).cloned());
            }
        }
    }
}
