//! IR text, compiled to a jar and run by the JDK's JVM.

use scalade_classfile::{ClassPath, Jdk};
use scalade_ir::parse_classes;
use scalade_jvm::{Error, Jar, build_jar, compile_library};
use std::process::Command;

fn build(text: &str) -> Result<Vec<u8>, Error> {
    let class_path = &ClassPath::new(&Jdk::find().unwrap(), &[]).unwrap();
    let library = parse_classes(include_str!("library.ir")).unwrap();
    build_jar(&Jar {
        classes: &parse_classes(text).unwrap(),
        main: Some("Main$".into()),
        library: &compile_library(&library, &|_| None, class_path)?,
        headers: &|name| library.iter().find(|class| class.name == name).cloned(),
        code: &|name| library.iter().find(|class| class.name == name).cloned(),
        class_path,
        bundled: class_path,
        referred: &[],
        extra: &[],
    })
}

fn run_with(text: &str, options: impl FnOnce(&str) -> Vec<&str>) -> String {
    let jar = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&jar, build(text).unwrap()).unwrap();
    let java = Jdk::find().unwrap().tool("java");
    let output = Command::new(java).args(options(jar.path().to_str().unwrap())).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn run(text: &str) -> String {
    run_with(text, |jar| vec!["-jar", jar])
}

/// A program with this body of `main`.
fn program(body: &str) -> String {
    format!(
        "module Main$ extends java/lang/Object linearization java/lang/Object source \"big.scala\" {{
           def <init>(): void {{
           b0(%this: Main$):
             call direct java/lang/Object.<init>(): void (%this)
             return
           }}
           def main(java/lang/String[]): void {{
           b0(%this: Main$, %args: java/lang/String[]):
             {body}
             return
           }}
         }}"
    )
}

/// Three rounds of a loop that adds 1000 so many times, at four bytes each.
fn long_loop(additions: usize) -> String {
    let sums: String = (0..additions).map(|at| format!("%s{}: int = add %step, %s{at} @7\n", at + 1)).collect();
    program(&format!(
        "%step: int = const 1000
         %limit: int = const {}
         jump loop(%step)
         loop(%s0: int):
         {sums}
         %more: bool = lt %s{additions}, %limit
         branch %more, loop(%s{additions}), done
         done:
         %text: java/lang/String = concat (%s{additions})
         call static Out.line(java/lang/Object): void (%text)",
        additions * 3000
    ))
}

#[test]
fn control_flow_and_primitives_have_javas_semantics() {
    let expected = "267914296 many few one -7 2\nfalse false true -1 9223372036854775807 0.0 x int\n";
    assert_eq!(run(include_str!("control.ir")), expected);
}

#[test]
fn calls_follow_the_linearization_and_modules_may_be_cyclic() {
    assert_eq!(run(include_str!("traits.ir")), "1\nyes\nB5\nA\nshown by A\n");
}

#[test]
fn a_mirror_class_runs_the_objects_main() {
    assert!(run_with(include_str!("control.ir"), |jar| vec!["-cp", jar, "Main"]).starts_with("267914296 "));
}

#[test]
fn a_jump_may_span_more_than_32_kb() {
    assert_eq!(run(&long_loop(10_000)), "30001000\n");
}

#[test]
fn a_method_beyond_64_kb_is_refused() {
    let message = build(&long_loop(20_000)).unwrap_err().to_string();
    assert!(message.starts_with("big.scala:7: method `main` needs more than the 64 KB"), "{message}");
}

#[test]
fn a_literal_may_be_longer_than_a_pool_entry() {
    let text = "\\u20ac\\u0000\\ud800".repeat(20_000);
    let body = format!(
        "%a: java/lang/String = const \"{text}\"
         %b: java/lang/String = const \"{text}\"
         %length: int = call virtual java/lang/String.length(): int (%a)
         %same: bool = eq %a, %b
         %text: java/lang/String = concat (%length, %same)
         call static Out.line(java/lang/Object): void (%text)"
    );
    assert_eq!(run(&program(&body)), "60000true\n");
}

#[test]
fn a_jar_is_reproducible_and_holds_only_what_is_reached() {
    let bytes = build(include_str!("traits.ir")).unwrap();
    assert!(bytes == build(include_str!("traits.ir")).unwrap());
    let jar = zip::ZipArchive::new(std::io::Cursor::new(bytes)).unwrap();
    assert!(jar.index_for_name("Out.class").is_some());
    assert!(jar.index_for_name("Unreached.class").is_none());
}
