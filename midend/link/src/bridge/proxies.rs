//! The native classes of the JVM's objects.
//!
//! The class table is closed, and the JVM's classes are not. So each class that the program can test for has one proxy
//! class, for the objects that have no nearer one. Every proxy has all interfaces, and tests for those ask the JVM.

use super::catalog::Side;
use super::stubs::{Stub, Use, add_link, stays_native};
use super::{OBJECT, Round};
use crate::synthetic::{call_module, plain_class, returning};
use scalade_classfile::Access;
use scalade_ir::{Builder, Class, ClassKind, Flags, Method, Name, Signature, Ty};
use std::collections::BTreeSet;

const PREFIX: &str = "scalade/jvm/proxy/";
const MARKER: &str = "scalade/jvm/Proxy";
/// Has a stub for each method that any proxy may be asked for.
const ANY_PROXY: &str = "scalade/jvm/AnyProxy";

pub fn is_proxy(name: Name) -> bool {
    name.starts_with(PREFIX)
}

impl Round<'_> {
    /// None for an interface, and for a class whose objects are all copied.
    pub(super) fn proxy_of(&self, class: Name) -> Option<Name> {
        let is_closed =
            || self.catalog.java(class).is_some_and(|it| it.file.access.intersects(Access::FINAL | Access::ENUM));
        // The members that reflection finds are copied only on their way to Java.
        let is_member = class.starts_with("java/lang/reflect/");
        let is_copied = self.catalog.value_class(class) == Some(class) && is_closed() && !is_member;
        let is_needed = self.plan.imports.contains(&class) && !self.catalog.is_interface(class) && !is_copied;
        is_needed.then(|| format!("{PREFIX}{class}").into())
    }

    pub(super) fn proxy(&self, name: Name) -> Option<Class> {
        if name == ANY_PROXY {
            return Some(self.any_proxy());
        }
        let superclass = Name::from(name.strip_prefix(PREFIX)?);
        let mut class = plain_class(&name, ClassKind::Class, Vec::new());
        (class.superclass, class.flags) = (Some(superclass), Flags::NATIVE);
        (class.interfaces, class.linearization) = (vec![ANY_PROXY.into()], vec![ANY_PROXY.into()]);
        if self.catalog.side(superclass) != Side::Foreign {
            add_link(&mut class);
        }
        Some(class)
    }

    fn any_proxy(&self) -> Class {
        let (name, class_ty) = (Name::from(ANY_PROXY), Ty::class("java/lang/Class"));
        let mut get_class = Builder::new(&[Ty::Class(name)]);
        let (this, signature) =
            (get_class.body.params()[0], Signature::new("classOfProxy", &[Ty::class(MARKER)], class_ty));
        let result = call_module(&mut get_class, "scalade/jvm/Types$", signature, &[this]);
        let body = Some(returning(get_class, result));
        let get_class = Method { signature: Signature::new("getClass", &[], class_ty), flags: Flags::empty(), body };

        let mut class = plain_class(&name, ClassKind::Interface, vec![get_class]);
        class.flags = Flags::NATIVE;
        class.interfaces = self.plan.imports.iter().copied().filter(|&it| self.catalog.is_interface(it)).collect();
        class.interfaces.push(MARKER.into());
        let mut signatures: BTreeSet<Signature> = self.plan.internal.clone();
        for &import in &self.plan.imports {
            if self.catalog.is_java(import) {
                let visible = |access: Access| {
                    access.intersects(Access::PUBLIC | Access::PROTECTED) || self.catalog.side(import) == Side::Foreign
                };
                signatures
                    .extend(self.catalog.java_methods(import).iter().filter(|it| visible(it.2)).map(|it| it.1.clone()));
            } else {
                signatures.extend(self.mirrors.exposed_methods(import));
            }
        }
        for signature in signatures.into_iter().filter(|signature| !stays_native(signature)) {
            let stub = Stub::on(name, Use::OnProxy, OBJECT.into(), &signature);
            self.add_stub(&mut class, signature, Flags::empty(), stub);
        }
        class
    }
}
