use scalade_ir::{Op, parse_classes};
use scalade_link::{Program, link};

/// Links the classes with a `main` that has these instructions.
fn linked(classes: &str, main: &str) -> Result<Program, String> {
    let main = format!(
        r#"module Main$ extends java/lang/Object source "Main.scala" {{
             def <init>(): void {{
             b0(%this: Main$):
               return
             }}
             def main(java/lang/String[]): void {{
             b0(%this: Main$, %arguments: java/lang/String[]):
               {main}
               return
             }}
           }}
        "#
    );
    let classes = parse_classes(&[include_str!("core.ir"), classes, &main].join("\n")).unwrap();
    link(&classes, "Main$".into()).map_err(|errors| errors[0].to_string())
}

fn has(program: &Program, method: &str) -> bool {
    program.functions.iter().any(|function| program.describe(function.origin) == method)
}

fn class_with_run(heading: &str) -> String {
    let name = heading.split(' ').nth(1).unwrap();
    format!("{heading} {{\n def run(): void {{\n b0(%this: {name}):\n return\n }}\n }}\n")
}

fn two_runners() -> String {
    let base = "interface Runs extends java/lang/Object {\n def [abstract] run(): void\n }\n".to_owned();
    base + &class_with_run("class A extends java/lang/Object implements Runs")
        + &class_with_run("class B extends java/lang/Object implements Runs")
}

#[test]
fn a_virtual_call_reaches_only_instantiated_classes() {
    let program = linked(&two_runners(), "%a: Runs = alloc A\n call virtual Runs.run(): void (%a)").unwrap();
    assert!(has(&program, "A.run") && !has(&program, "B.run"));
}

#[test]
fn pruning_forgets_what_a_removed_allocation_reached() {
    let main = "%b: B = alloc B\n %a: Runs = alloc A\n call virtual Runs.run(): void (%a)";
    let mut program = linked(&two_runners(), main).unwrap();
    assert!(has(&program, "B.run"));
    for block in program.functions.iter_mut().flat_map(|f| &mut f.body).flat_map(|body| &mut body.blocks) {
        block.insts.retain(|inst| inst.op != Op::Alloc("B".into()));
    }
    program.prune();
    assert!(has(&program, "A.run") && !has(&program, "B.run"));
    assert!(!program[program.class_id("B".into())].instantiated);
}

#[test]
fn a_java_default_method_yields_to_a_superclass() {
    let classes = class_with_run("interface java/lang/Runs extends java/lang/Object")
        + &class_with_run("class Base extends java/lang/Object")
        + "class C extends Base implements java/lang/Runs linearization java/lang/Runs, Base, java/lang/Object {\n}";
    let program = linked(&classes, "%c: C = alloc C\n call virtual java/lang/Runs.run(): void (%c)").unwrap();
    assert!(has(&program, "Base.run") && !has(&program, "java.lang.Runs.run"));
}

#[test]
fn a_static_method_is_found_in_the_companion() {
    let classes = "module java/lang/System$ extends java/lang/Object {
        def <init>(): void {\n b0(%this: java/lang/System$):\n return\n }
        def gc(): void {\n b0(%this: java/lang/System$):\n return\n }\n }";
    assert!(has(&linked(classes, "call static java/lang/System.gc(): void ()").unwrap(), "java.lang.System$.gc"));
}

#[test]
fn a_jdk_ancestor_that_javalib_lacks_is_tolerated() {
    let classes = class_with_run("class A extends java/lang/Object implements java/lang/Gone");
    let program = linked(&classes, "%a: A = alloc A\n call virtual java/lang/Hidden.run(): void (%a)").unwrap();
    assert!(has(&program, "A.run"));
}

#[test]
fn a_missing_method_is_reported_with_its_chain_of_calls() {
    let classes = r#"class Util extends java/lang/Object source "Util.scala" {
        def [static] help(): void {
        b0:
          %text: java/lang/String = const "a"
          %size: int = call virtual java/lang/String.weigh(): int (%text) @12
          return
        }
      }"#;
    assert_eq!(
        linked(classes, "call static Util.help(): void () @3").unwrap_err(),
        "the method java.lang.String.weigh(): Int is not available to native programs\n    \
         reached from Util.help(Util.scala:12)\n    reached from Main$.main(Main.scala:3)"
    );
}

#[test]
fn a_missing_class_is_reported_as_a_whole() {
    let error = linked("", "%frame: java/awt/Frame = new java/awt/Frame.<init>(): void () @7").unwrap_err();
    assert!(error.starts_with("the class java.awt.Frame is not available"), "{error}");
}
