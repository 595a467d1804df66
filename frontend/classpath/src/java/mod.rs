//! Java classes as symbols. Each is a class with the instance members and a companion object with the static ones.

mod members;
mod types;

use scalade_classfile::{Access, ClassFile, ClassPath, Origin};
use scalade_syntax::{Name, Span, keep_all, names};
use scalade_types::{Annotation, Flags, Loader, Namespace, Sym, SymKind, Ty, add_loader, defs};
use std::rc::Rc;
use types::TypeReader;

/// Makes the classes of the JDK and the class path known to this thread's symbol table, after the loaders added so far.
pub fn install(class_path: &'static ClassPath) {
    add_loader(Rc::new(JavaLoader(class_path)));
}

struct JavaLoader(&'static ClassPath);

impl Loader for JavaLoader {
    fn load(&self, package: Sym, name: Name) -> bool {
        let text = name.as_str();
        if text.is_empty() || text.contains(['/', '.']) {
            return false;
        }
        let in_empty_package = package == defs().empty_package;
        let path = if package == Sym::ROOT || in_empty_package {
            text.to_owned()
        } else {
            format!("{}/{text}", package.full_name().replace('.', "/"))
        };
        let defined = |namespace| package.raw_decls().first(name, namespace).existing();
        // What the compiler defines, such as `scala.Int`, has class files only for its companion's sake.
        if defined(Namespace::Type).is_some() {
            return false;
        }
        let found = if package == Sym::ROOT { None } else { self.0.class(&path) };
        match found.filter(|(file, _)| file.nested(file.name).is_none()) {
            Some((file, origin)) if defined(Namespace::Term).is_none() => {
                let class = enter_class(self.0, package, name, file.name, file.access, origin);
                // Known early, since every mention of a class asks whether it is raw.
                JavaClass { class_path: self.0, file, origin, class }.set_type_params();
                true
            }
            _ => {
                if !in_empty_package && defined(Namespace::Term).is_none() && self.0.has_package(&path) {
                    package.enter_package(name);
                }
                false
            }
        }
    }
}

/// A class file, and the symbol that gets its instance members.
#[derive(Clone, Copy)]
struct JavaClass {
    class_path: &'static ClassPath,
    file: &'static ClassFile<'static>,
    origin: Origin,
    class: Sym,
}

/// Enters a class and its companion. The class file is read when either is completed.
fn enter_class(
    class_path: &'static ClassPath,
    owner: Sym,
    name: Name,
    binary_name: &'static str,
    access: Access,
    origin: Origin,
) -> Sym {
    let class = Sym::new(SymKind::Class, owner, name, class_flags(access), Span::NONE);
    let module = Sym::new_module(owner, name, Flags::JAVA, Span::NONE);
    for sym in [class, module] {
        set_access(sym, access);
        // Nothing outside the JDK is in its packages, and a subclass's own names must not be hidden by these.
        if origin == Origin::Jdk && owner.is_class() && !is_exported(access) {
            sym.add_flags(Flags::PRIVATE);
        }
        owner.raw_decls().enter(sym);
    }
    let read =
        move || class_path.class(binary_name).map(|(file, origin)| JavaClass { class_path, file, origin, class });
    class.set_completer(move |class| match read() {
        Some(java) => java.complete(),
        None => {
            class.set_type_params(&[]);
            class.set_info(Ty::class_info(&[defs().any_ref]));
        }
    });
    module.module_class().set_completer(move |statics| {
        read().into_iter().for_each(|java| java.enter_members(statics));
        statics.set_info(Ty::class_info(&[defs().any_ref]));
    });
    class
}

fn class_flags(access: Access) -> Flags {
    let mut flags = Flags::JAVA;
    // An annotation is a class, since Scala's annotations are constructor calls.
    if !access.contains(Access::ANNOTATION) {
        flags.set(Flags::TRAIT, access.contains(Access::INTERFACE));
        flags.set(Flags::ABSTRACT, access.intersects(Access::ABSTRACT | Access::INTERFACE));
    }
    flags.set(Flags::FINAL, access.contains(Access::FINAL));
    flags.set(Flags::ENUM, access.contains(Access::ENUM));
    flags
}

fn is_exported(access: Access) -> bool {
    access.intersects(Access::PUBLIC | Access::PROTECTED)
}

fn set_access(sym: Sym, access: Access) {
    if access.contains(Access::PRIVATE) {
        sym.add_flags(Flags::PRIVATE);
    } else if !access.contains(Access::PUBLIC) {
        sym.set_within(sym.enclosing_package());
        if access.contains(Access::PROTECTED) {
            sym.add_flags(Flags::PROTECTED);
        }
    }
}

fn scala_class(name: &str) -> Option<Sym> {
    defs().scala.first_decl(name.into(), Namespace::Type).existing()
}

fn deprecate(sym: Sym) {
    if let Some(class) = scala_class("deprecated") {
        sym.set_annotations(keep_all([Annotation { class, args: &[] }]));
    }
}

impl JavaClass {
    fn set_type_params(self) {
        let mut reader = TypeReader::new(self, self.class, self.file.signature.unwrap_or(""));
        self.class.set_type_params(reader.type_params(Flags::PARAM));
    }

    fn complete(self) {
        if !self.class.owner().is_package() {
            self.set_type_params();
        }
        self.enter_members(self.class);
        let mut parents = self.parents();
        if self.file.access.contains(Access::ANNOTATION) {
            parents[0] = scala_class("Annotation").map_or(parents[0], |class| class.of(&[]));
            parents.extend(scala_class("ClassfileAnnotation").map(|class| class.of(&[])));
            let constructor = Sym::new(SymKind::Method, self.class, names::CONSTRUCTOR, Flags::JAVA, Span::NONE);
            self.class.raw_decls().enter(constructor.with_info(Ty::method(&[], &[], self.class.own_type())));
        }
        self.class.set_info(Ty::class_info(&parents));
        if self.file.deprecated {
            deprecate(self.class);
        }
    }

    fn parents(self) -> Vec<Ty> {
        let generic = self.file.signature.and_then(|signature| TypeReader::new(self, self.class, signature).parents());
        let mut parents = generic.unwrap_or_else(|| {
            let names =
                std::iter::once(self.file.superclass.unwrap_or(types::OBJECT)).chain(self.file.interfaces.clone());
            names.map(|name| scalade_types::raw::as_parent(self.raw_type(name))).collect()
        });
        if let Some(hidden) = self.hidden_superclass() {
            let mut inherited = hidden.parents();
            inherited.retain(|parent| !parents[1..].contains(parent));
            parents.splice(..1, inherited);
        }
        parents
    }

    /// A superclass that programs cannot name, such as `AbstractStringBuilder`. Its parents and members count as this
    /// class's, so that no inferred type and no call mentions it.
    fn hidden_superclass(self) -> Option<JavaClass> {
        if self.origin != Origin::Jdk {
            return None;
        }
        let (file, _) = self.class_path.class(self.file.superclass.filter(|&name| name != types::OBJECT)?)?;
        let is_generic = file.signature.is_some_and(|signature| signature.starts_with('<'));
        (!file.access.contains(Access::PUBLIC) && !is_generic).then_some(JavaClass { file, ..self })
    }
}
