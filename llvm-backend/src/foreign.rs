//! Calls of C functions, the functions of a shared library, and the files that an executable carries.

use crate::blob::Blob;
use crate::plan::{Plan, llvm_type};
use crate::usage::Set;
use scalade_ir::{Prim, Ty};
use scalade_link::{CFunction, FunctionId, Program};
use std::fmt::Write;

/// How many further arguments a variadic call passes, as `scalade.c.Loans` lays them out. The function ignores those
/// that it does not expect, and since floating ones never exceed their registers, the two kinds keep their own order.
const VARIADIC_FLOATS: usize = 8;
const VARIADIC_INTEGERS: usize = 24;

/// How C's convention widens a small argument.
pub fn extension(ty: Ty) -> &'static str {
    match ty {
        Ty::Prim(Prim::Bool | Prim::Char) => " zeroext",
        Ty::Prim(Prim::Byte | Prim::Short) => " signext",
        _ => "",
    }
}

/// Those that the program still calls.
pub fn c_functions(program: &Program) -> impl Iterator<Item = &CFunction> {
    program.function_ids().filter_map(|id| program.c_function(id))
}

/// The mark before the symbol keeps it apart from the prelude's declarations and from LLVM's idea of the C library.
fn global(symbol: &str) -> String {
    format!("@\"\\01{symbol}\"")
}

/// Defines the native functions of a unit that stand for C functions.
pub fn define_calls(plan: &Plan, callees: &Set<FunctionId>, out: &mut String) {
    let calls: Vec<_> = callees.iter().filter_map(|&id| Some((id, plan.program.c_function(id)?))).collect();
    for symbol in calls.iter().map(|(_, function)| &function.symbol).collect::<Set<_>>() {
        _ = writeln!(out, "declare void {}()", global(symbol));
    }
    if plan.threaded && !calls.is_empty() {
        out.push_str("declare void @llvm.eh.unwind.init()\n");
        out.push_str("declare dso_local void @scalade_enter_c()\ndeclare dso_local void @scalade_leave_c()\n");
    }
    calls.into_iter().for_each(|(id, function)| define_call(plan, id, function, out));
}

/// Other threads may collect while this one is in C, so its references must then be on the stack: the function saves
/// all registers, and has no references of its own.
fn define_call(plan: &Plan, id: FunctionId, function: &CFunction, out: &mut String) {
    let (result, params) = plan.prototype(id);
    let (result, params): (_, Vec<Ty>) = (llvm_type(result), params.collect());
    let typed = |(index, &ty): (usize, &Ty)| format!("{}{} %p{index}", llvm_type(ty), extension(ty));
    let own: Vec<String> = params.iter().enumerate().map(|(at, &ty)| format!("{} %p{at}", llvm_type(ty))).collect();
    let inlining = if plan.threaded { "noinline" } else { "alwaysinline" };
    _ = writeln!(out, "define internal {result} @{}({}) #0 {inlining} {{", plan.symbols[id.index()], own.join(", "));

    let fixed = &params[..params.len() - usize::from(function.is_variadic)];
    let mut types: Vec<&str> = fixed.iter().map(|&ty| llvm_type(ty)).collect();
    let mut arguments: Vec<String> = fixed.iter().enumerate().map(typed).collect();
    if function.is_variadic {
        types.push("...");
        let taken = fixed.iter().filter(|ty| matches!(ty, Ty::Prim(Prim::Float | Prim::Double))).count();
        let floats = (0..VARIADIC_FLOATS.saturating_sub(taken)).map(|index| (index, "double"));
        _ = writeln!(out, "%words = inttoptr i64 %p{} to ptr", fixed.len());
        for (index, ty) in floats.chain((0..VARIADIC_INTEGERS).map(|index| (VARIADIC_FLOATS + index, "i64"))) {
            _ = writeln!(out, "%a{index} = getelementptr i64, ptr %words, i64 {index}");
            _ = writeln!(out, "%w{index} = load {ty}, ptr %a{index}");
            arguments.push(format!("{ty} %w{index}"));
        }
    }
    let (before, after) = match plan.threaded {
        true => ("call void @llvm.eh.unwind.init()\ncall void @scalade_enter_c()\n", "call void @scalade_leave_c()\n"),
        false => ("", ""),
    };
    let (target, value) = if result == "void" { ("", "") } else { ("%result = ", " %result") };
    let (types, arguments, callee) = (types.join(", "), arguments.join(", "), global(&function.symbol));
    _ = writeln!(out, "{before}{target}call {result} ({types}) {callee}({arguments})\n{after}ret {result}{value}\n}}");
}

/// Defines a native function that gives the address of its data.
fn embed(name: &str, blob: &Blob, kind: &str, out: &mut String) {
    blob.define(out, &format!("{name}_data"), kind);
    _ = writeln!(out, "define hidden i64 @{name}() {{\nret i64 ptrtoint (ptr @{name}_data to i64)\n}}");
}

fn add_sized(blob: &mut Blob, bytes: &[u8]) {
    blob.numbers([bytes.len() as u32]);
    blob.bytes(bytes.iter().copied());
}

/// The module with the embedded files and the exported functions, unless the program has neither.
pub fn write(program: &Program) -> Option<String> {
    let (foreign, mut out) = (&program.foreign, String::new());
    if program.uses_native("embeddedResources") {
        let mut blob = Blob::default();
        blob.numbers([foreign.resources.len() as u32]);
        for (name, contents) in &foreign.resources {
            add_sized(&mut blob, name.as_bytes());
            add_sized(&mut blob, contents);
        }
        embed("scalade_embedded_resources", &blob, "private constant", &mut out);
    }
    if program.uses_native("embeddedClasses") {
        let mut blob = Blob::default();
        add_sized(&mut blob, &foreign.java_classes);
        embed("scalade_embedded_classes", &blob, "private constant", &mut out);
    }
    if foreign.is_shared_library() {
        let mut table = Blob::default();
        foreign.exports.iter().for_each(|_| table.word(0));
        embed("scalade_export_table", &table, "private global", &mut out);
        for (index, symbol) in foreign.exports.iter().enumerate() {
            let entry = format!("load ptr, ptr getelementptr (ptr, ptr @scalade_export_table_data, i64 {index})");
            _ = writeln!(out, "define void {}(...) \"thunk\" {{\n%entry = {entry}", global(symbol));
            _ = writeln!(out, "musttail call void (...) %entry(...)\nret void\n}}");
        }
        out.push_str("declare void @scalade_start_library()\n");
        out.push_str("@scalade_start = hidden global ptr @scalade_start_library, section \".init_array\", align 8\n");
    }
    (!out.is_empty()).then_some(out)
}

/// Keeps all but the exported functions inside a shared library.
pub fn version_script(program: &Program) -> String {
    format!("{{ global: \"{}\"; local: *; }};\n", program.foreign.exports.join("\"; \""))
}

/// The arguments of `cc` for the libraries that `@link` names. A path is made absolute, so it is no option.
pub fn library_arguments(program: &Program) -> Vec<std::ffi::OsString> {
    let libraries: Set<&String> = c_functions(program).flat_map(|function| &function.libraries).collect();
    let argument = |name: &String| match std::path::absolute(name) {
        Ok(path) if name.contains('/') => path.into(),
        _ => format!("-l{name}").into(),
    };
    libraries.into_iter().map(argument).collect()
}

/// What is wrong with the program's C functions or libraries, if the linker's complaint is about them.
pub fn explain(program: &Program, complaint: &str) -> Option<String> {
    let words = |line: &str| -> Vec<String> { line.split([' ', '`', '\'', ':']).map(str::to_owned).collect() };
    let says = |problems: &[&str], test: &dyn Fn(&String) -> bool| {
        complaint.lines().any(|line| problems.iter().any(|it| line.contains(it)) && words(line).iter().any(test))
    };
    for function in c_functions(program) {
        let CFunction { declaration, libraries, .. } = function;
        let is_absent = |name: &&String| match name.contains('/') {
            true => !std::path::Path::new(name).exists(),
            false => complaint.lines().any(|line| {
                let (before, after) = line.split_once(&format!("-l{name}")).unwrap_or_default();
                (before.contains("find") || before.contains("not found"))
                    && (after.is_empty() || after.starts_with(':'))
            }),
        };
        if let Some(name) = libraries.iter().find(is_absent) {
            return Some(format!(
                "the C library `{name}`, which `{declaration}` needs, was not found: install its development package, \
                 or add its folder to LIBRARY_PATH"
            ));
        }
    }
    let function = c_functions(program).find(|it| says(&["undefined"], &|word| *word == it.symbol))?;
    let CFunction { symbol, declaration, .. } = function;
    Some(format!(
        "no library defines the C function `{symbol}`, which `{declaration}` declares: check the spelling, or name its \
         library with `@link`"
    ))
}
