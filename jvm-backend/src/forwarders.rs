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
/// an interface's, and among interfaces it needs a single most specific one.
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
            if let Some(implementer) = hierarchy.implementer(class.name, signature)
                && !is_selected(&implementer, signature, &lineage, superclass, hierarchy)
            {
                let mut method = forwarder(Some(class.name), implementer.name, signature);
                method.flags.set(Flags::BRIDGE, implementer.declares(signature).is_some_and(is_bridge));
                class.methods.push(method);
            }
        }
    }
}

fn is_bridge(access: Access) -> bool {
    access.contains(Access::BRIDGE)
}

/// Whether the JVM finds this implementation unaided, for a class that does not declare the method.
fn is_selected(
    implementer: &Info,
    signature: &Signature,
    lineage: &[Rc<Info>],
    superclass: Name,
    hierarchy: &Hierarchy,
) -> bool {
    let in_class = hierarchy.superclasses(superclass).find_map(|info| Some((info.name, info.passes_on(signature)?)));
    if !implementer.is_interface() {
        // A call through an interface cannot reach a protected method, such as `Object.clone`.
        let is_reachable = |access: Access| access.intersects(Access::PUBLIC | Access::FINAL);
        return implementer.passes_on(signature).is_some_and(is_reachable);
    }
    let above = hierarchy.implementer(superclass, signature);
    if above.as_ref().is_some_and(|above| above.name == implementer.name) && in_class.is_some() {
        return in_class
            .is_some_and(|(name, access)| !access.contains(Access::ABSTRACT) || hierarchy.get(name).file.is_none());
    }
    // A superclass may have a forwarder to its own choice.
    if in_class.is_some() || above.is_some_and(|above| above.name != implementer.name) {
        return false;
    }
    let rivals = lineage.iter().filter(|info| info.is_interface() && info.passes_on(signature).is_some());
    rivals.into_iter().all(|rival| rival.name == implementer.name || implementer.inherits(rival.name))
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
