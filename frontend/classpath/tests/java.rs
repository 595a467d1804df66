//! The JDK's classes as the typer sees them. Each test has its own thread, and so its own symbol table.

mod common;

use common::install;
use scalade_types::{Flags, Namespace, Sym, Ty, defs};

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

#[test]
fn a_damaged_class_file_is_absent_and_reported() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::create_dir(folder.path().join("demo")).unwrap();
    std::fs::write(folder.path().join("demo/Cut.class"), b"\xca\xfe\xba\xbe\0\0\0\x34\0\x09\x01").unwrap();
    let class_path = install(&[folder.path().into()]);
    assert!(defs().module("demo").is_package() && !defs().class("demo.Cut").exists());
    let expected = format!("demo/Cut.class in {} is damaged: fetch or build it again", folder.path().display());
    assert_eq!(class_path.problems()[0].0, expected);
}
