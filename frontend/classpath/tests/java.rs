//! The JDK's classes as the typer sees them. Each test has its own thread, and so its own symbol table.

use scalade_classpath::{ClassPath, Jdk};
use scalade_syntax::{Span, keep};
use scalade_types::{Flags, Namespace, Sym, SymKind, Ty, defs};

fn install(entries: &[std::path::PathBuf]) -> &'static ClassPath {
    let class_path = keep(ClassPath::new(&Jdk::find().unwrap(), entries).unwrap());
    scalade_classpath::install(class_path);
    let array = Sym::new(SymKind::Class, defs().scala, "Array".into(), Flags::FINAL, Span::NONE);
    let element = Sym::new(SymKind::AbstractType, array, "T".into(), Flags::PARAM, Span::NONE);
    array.set_type_params(Sym::list(&[element.with_info(Ty::no_bounds())]));
    defs().scala.raw_decls().enter(array.with_info(Ty::class_info(&[defs().any_ref])));
    class_path
}

fn shown(owner: Sym, name: &str) -> String {
    let found = owner.decl(name.into(), Namespace::Term);
    found.iter().map(|sym| sym.info().to_string()).collect::<Vec<_>>().join("; ")
}

fn statics(path: &'static str) -> Sym {
    defs().module(path).module_class()
}

#[test]
fn generic_signatures_become_scala_types() {
    install(&[]);
    assert_eq!(shown(defs().class("java.util.Map"), "entrySet"), "(): Set[Map.Entry[K, V]]");
    assert_eq!(shown(defs().class("java.util.Set"), "addAll"), "(Collection[_ <: E]): Boolean");
    assert_eq!(shown(defs().class("java.util.Set"), "contains"), "(Any): Boolean");
    assert_eq!(shown(statics("java.util.Collections"), "EMPTY_LIST"), "List[_]");
    assert_eq!(shown(statics("java.util.Arrays"), "asList"), "[T](T*): List[T]");
    let to_array = shown(defs().class("java.util.List"), "toArray");
    assert_eq!(to_array, "(): Array[AnyRef]; [T](Array[T with AnyRef]): Array[T with AnyRef]");
}

#[test]
fn static_final_fields_are_constants() {
    install(&[]);
    let max = statics("java.lang.Character").first_decl("MAX_VALUE".into(), Namespace::Term);
    assert_eq!(max.info(), Ty::constant(scalade_syntax::Constant::Char(0xffff)));
    assert!(defs().class("java.awt.Point").first_decl("x".into(), Namespace::Term).is(Flags::MUTABLE));
}

#[test]
fn a_package_private_superclass_is_folded_into_its_subclass() {
    install(&[]);
    let builder = defs().class("java.lang.StringBuilder");
    assert_eq!(builder.superclass(), defs().object_class);
    assert_eq!(shown(builder, "length"), "(): Int");
    assert_eq!(shown(builder, "reverse"), "(): StringBuilder");
    assert!(builder.is_subclass_of(defs().class("java.lang.Appendable")));
}

#[test]
fn later_methods_do_not_hide_the_library() {
    install(&[]);
    assert!(!defs().string().term_member("lines".into()).exists());
    assert!(defs().string().term_member("isEmpty".into()).exists());
}

#[test]
fn packages_of_every_module_are_found() {
    install(&[]);
    assert!(defs().module("org.w3c.dom").is_package());
    assert!(defs().class("java.sql.Date").is_subclass_of(defs().class("java.util.Date")));
    assert!(!defs().module("java.nowhere").exists());
}
