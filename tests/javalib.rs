//! Compares javalib's declarations with the JDK's. Programs are typed against the JDK and linked against javalib, so a
//! wrong name, type or ancestor would otherwise show only when some program needs it.
//!
//! `cargo test --test javalib -- --nocapture` also lists the JDK's members that javalib's classes lack.

mod support;

use scalade_classfile::{Access, ClassFile, ClassPath, Jdk, Member, Origin};
use scalade_ir::archive::Archive;
use scalade_ir::{Class, ClassKind, Flags, Method};
use std::collections::BTreeMap;
use std::path::Path;
use support::{scalade, text};

/// The least share, in percent, of the public members of its classes that javalib has.
const COVERAGE: usize = 85;

struct Libraries {
    javalib: BTreeMap<String, Class>,
    jdk: ClassPath,
}

impl Libraries {
    fn load() -> Libraries {
        let folder = tempfile::tempdir().unwrap();
        let jar = folder.path().join("javalib.jar");
        let sources = Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name("stdlib/javalib");
        let built =
            scalade().args(["build", "--lib", "--target", "jvm", "-o"]).args([&jar, &sources]).output().unwrap();
        assert!(built.status.success(), "{}", text(&built.stderr));
        let jdk = ClassPath::new(&Jdk::find().unwrap(), &[jar]).unwrap();
        let archive = Archive::new(jdk.resources("META-INF/scalade/ir").next().unwrap()).unwrap();
        let class = |name| (format!("{name}"), archive.header(name).unwrap().unwrap().class);
        Libraries { javalib: archive.names().unwrap().into_iter().map(class).collect(), jdk }
    }

    fn public_class(&self, name: &str) -> Option<&ClassFile<'_>> {
        let (file, _) = self.jdk.class(name).filter(|(_, origin)| *origin == Origin::Jdk)?;
        file.access.contains(Access::PUBLIC).then_some(file)
    }

    /// The class and all its ancestors in the JDK, but for `Object`, which the linker supplies.
    fn jdk_ancestors(&self, name: &str) -> Vec<&ClassFile<'_>> {
        let Some((file, _)) = self.jdk.class(name).filter(|_| name != "java/lang/Object") else { return Vec::new() };
        let parents = file.superclass.iter().chain(&file.interfaces);
        [file].into_iter().chain(parents.flat_map(|parent| self.jdk_ancestors(parent))).collect()
    }

    /// The names of the class and of all its ancestors in javalib.
    fn ancestors(&self, name: &str) -> Vec<String> {
        let parents =
            self.javalib.get(name).into_iter().flat_map(|class| class.superclass.iter().chain(&class.interfaces));
        [name.to_owned()].into_iter().chain(parents.flat_map(|parent| self.ancestors(parent.as_str()))).collect()
    }

    /// The methods among which the linker looks for a member of the JDK's class.
    fn candidates(&self, class: &str, member: &Member) -> Vec<&Method> {
        let owners = if member.name == "<init>" { vec![class.to_owned()] } else { self.ancestors(class) };
        let suffix = if member.access.contains(Access::STATIC) { "$" } else { "" };
        let owners = owners.iter().flat_map(|owner| self.ancestors(&format!("{owner}{suffix}")));
        let methods = owners.filter_map(|owner| self.javalib.get(&owner)).flat_map(|owner| &owner.methods);
        methods
            .filter(|method| method.signature.name == member.name && !method.flags.contains(Flags::PRIVATE))
            .collect()
    }
}

fn descriptor(method: &Method) -> String {
    let mut text = String::from("(");
    method.signature.params.iter().for_each(|ty| ty.write_descriptor(&mut text));
    text.push(')');
    method.signature.result.write_descriptor(&mut text);
    text
}

/// The public methods and fields of some classes by name and parameters, each field as its getter. The first wins.
fn members<'a>(files: &[&'a ClassFile<'a>]) -> BTreeMap<(&'a str, String), (String, &'a Member<'a>)> {
    let mut members = BTreeMap::new();
    for (depth, file) in files.iter().enumerate() {
        let methods = file.methods.iter().map(|method| (method, method.descriptor.to_owned()));
        let fields = file.fields.iter().map(|field| (field, format!("(){}", field.descriptor)));
        for (member, descriptor) in methods.chain(fields) {
            let is_inherited = !member.access.contains(Access::STATIC) && member.name != "<init>";
            let is_of_object = matches!(member.name, "equals" | "hashCode" | "toString") && is_inherited;
            let is_named = member.access.contains(Access::PUBLIC) && !member.access.contains(Access::SYNTHETIC);
            if is_named && member.constant.is_none() && !is_of_object && (depth == 0 || is_inherited) {
                let parameters = descriptor.split_inclusive(')').next().unwrap().to_owned();
                members.entry((member.name, parameters)).or_insert((descriptor, member));
            }
        }
    }
    members
}

#[test]
fn declarations_are_those_of_the_jdk() {
    let libraries = Libraries::load();
    let (mut faults, mut present, mut absent) = (Vec::new(), 0, 0);
    for (name, class) in &libraries.javalib {
        let Some(file) = libraries.public_class(name) else { continue };
        if file.access.contains(Access::INTERFACE) != (class.kind == ClassKind::Interface) {
            faults.push(format!("{name} is an interface in only one of the libraries"));
        }
        let (mut theirs, ours) = (libraries.jdk_ancestors(name), libraries.ancestors(name));
        let is_shared = |name: &str| libraries.public_class(name).is_some() && libraries.javalib.contains_key(name);
        for ancestor in theirs.iter().filter(|file| is_shared(file.name) && !ours.iter().any(|own| own == file.name)) {
            faults.push(format!("{name} does not extend {}", ancestor.name));
        }
        // A member counts once, with the nearest class that both libraries have.
        theirs.retain(|file| file.name == name || !is_shared(file.name));
        for ((member_name, parameters), (wanted, member)) in members(&theirs) {
            let mut own = class.methods.iter().filter(|method| method.signature.name == member_name).map(descriptor);
            if libraries.candidates(name, member).into_iter().any(|method| descriptor(method) == wanted) {
                present += 1;
            } else if let Some(other) = own.find(|own| own.starts_with(&parameters)) {
                faults.push(format!("{name}.{member_name} is {other}, and in the JDK {wanted}"));
            } else {
                absent += 1;
                println!("{name}.{member_name}{wanted}{}", if member.deprecated { " (deprecated)" } else { "" });
            }
        }
    }
    faults.dedup();
    println!("javalib has {present} of the {} public members of its classes", present + absent);
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    assert!(present * 100 >= (present + absent) * COVERAGE, "javalib has less than {COVERAGE}% of them");
}
