//! What the Java classes on the class path use of the Scala ones.

use super::catalog::{Catalog, Side, companion};
use super::class_of;
use rustc_hash::FxHashSet;
use scalade_classfile::{ClassFile, References};
use scalade_ir::{MethodRef, Name, Signature};
use std::collections::BTreeSet;

#[derive(Default)]
pub struct JavaUsage {
    /// The Scala types that Java code mentions, and their ancestors.
    pub classes: BTreeSet<Name>,
    /// The methods that the Java classes which mention any of those call.
    pub calls: BTreeSet<MethodRef>,
    pub signatures: FxHashSet<Signature>,
    /// The Scala types that Java classes extend, and their ancestors.
    pub extended: BTreeSet<Name>,
    /// Whether Java code may look at the members of the objects that it is given.
    pub reflects: bool,
}

const REFLECTION: [&str; 3] = ["java/lang/reflect/Field", "java/lang/reflect/Method", "java/lang/reflect/Constructor"];

/// The names of the class files on the class path that are not compiled Scala.
pub fn java_files<'a>(catalog: &'a Catalog) -> impl Iterator<Item = String> + 'a {
    catalog
        .class_path
        .user_files()
        .into_iter()
        .filter(|file| file.ends_with(".class") && !file.starts_with("scala/") && !catalog.is_scala_file(file))
}

impl JavaUsage {
    pub fn of(catalog: &Catalog) -> JavaUsage {
        let mut usage = JavaUsage::default();
        for file in java_files(catalog) {
            let Some(bytes) = catalog.class_path.resources(&file).next() else { continue };
            if let Some((class, references)) = ClassFile::parse(&bytes).zip(References::parse(&bytes)) {
                usage.add(&class, &references, catalog);
            }
        }
        usage.signatures = usage.calls.iter().map(|method| method.signature.clone()).collect();
        usage
    }

    fn add(&mut self, class: &ClassFile, references: &References, catalog: &Catalog) {
        self.reflects |= references.classes.iter().any(|name| REFLECTION.contains(name));
        let method = |&(class, name, descriptor): &(&str, &str, &str)| {
            Some(MethodRef { class: class.into(), signature: Signature::from_descriptor(name, descriptor)? })
        };
        let calls: Vec<MethodRef> = references.methods.iter().filter_map(method).collect();
        let declared = class.methods.iter().filter_map(|it| Signature::from_descriptor(it.name, it.descriptor));
        let signatures = declared.chain(calls.iter().map(|call| call.signature.clone()));
        let mut named: FxHashSet<Name> = references.classes.iter().map(|&name| name.into()).collect();
        for signature in signatures {
            named.extend(signature.params.iter().chain([&signature.result]).copied().filter_map(class_of));
        }
        let scala_lineage = |name: Name| {
            let is_native = !name.starts_with("java/")
                && catalog.native(name).or_else(|| catalog.native(companion(name))).is_some();
            let ancestors = if is_native { catalog.ancestors(name).to_vec() } else { Vec::new() };
            ancestors.into_iter().filter(|&ancestor| catalog.side(ancestor) == Side::Scala)
        };
        let mentioned: Vec<Name> = named.into_iter().flat_map(scala_lineage).collect();
        if !mentioned.is_empty() {
            self.classes.extend(mentioned);
            self.calls.extend(calls);
            self.extended
                .extend(class.superclass.iter().chain(&class.interfaces).flat_map(|&it| scala_lineage(it.into())));
        }
    }
}
