//! Debug information for `-g`: the functions, the scopes and the variables of a unit.
//!
//! Locations are written with the numbers of positions, as without `-g`, and `lines` then makes them real.

mod lines;
mod types;

use crate::prelude::node;
use crate::unit::Unit;
pub use lines::relocate;
use rustc_hash::FxHashMap;
use scalade_ir::{Body, Local, Name, Ty};
use scalade_link::{ClassId, FunctionId, Program};
use std::collections::HashMap;
use std::fmt::Write;
use std::ops::RangeInclusive;

/// The path of the source of each of the program's own classes.
pub type SourcePaths = HashMap<Name, String>;

/// The nodes that a unit has so far.
#[derive(Default)]
pub struct Nodes {
    files: FxHashMap<String, usize>,
    types: FxHashMap<Ty, usize>,
    class_names: Option<usize>,
}

/// The scopes of a function, in the order in which they start.
pub struct Scopes {
    pub function: usize,
    blocks: Vec<(RangeInclusive<u32>, usize)>,
}

impl Scopes {
    pub fn new(function: usize) -> Scopes {
        Scopes { function, blocks: Vec::new() }
    }

    /// The innermost.
    pub fn at(&self, line: u32) -> usize {
        self.blocks.iter().rfind(|(lines, _)| lines.contains(&line)).map_or(self.function, |&(_, node)| node)
    }
}

/// The files of libraries share a folder, so that one command of a debugger skips them all.
fn source_path(program: &Program, paths: &SourcePaths, class: ClassId) -> String {
    let class = &program[class];
    paths.get(&class.name).cloned().unwrap_or_else(|| format!("scalade-library/{}", class.source))
}

/// The earliest line of a function's own code, or 1.
fn first_line(program: &Program, id: FunctionId) -> u32 {
    let (function, mut frames) = (&program[id], Vec::new());
    let lines = function.body.iter().flat_map(Body::insts).filter_map(|inst| {
        frames.clear();
        program.positions.frames(function.origin, inst.line, &mut frames);
        frames.last().map(|&(_, line)| line).filter(|&line| line != 0)
    });
    lines.min().unwrap_or(1)
}

/// A string of LLVM's text.
fn quoted(text: &str) -> String {
    let mut out = String::from('"');
    for byte in text.bytes() {
        match byte {
            b' '..=b'~' if byte != b'"' && byte != b'\\' => out.push(byte.into()),
            _ => _ = write!(out, "\\{byte:02X}"),
        }
    }
    out + "\""
}

impl Unit<'_> {
    /// Also gives the declarations of the function's variables, which must follow their slots.
    pub fn describe_function(&mut self, paths: &SourcePaths, id: FunctionId) -> (Scopes, String) {
        let program = self.plan.program;
        let (function, line) = (&program[id], first_line(program, id));
        let file = self.file(source_path(program, paths, function.origin.class));
        let name = quoted(&program.describe(function.origin).replace("$.", "."));
        let mut scopes = Scopes::new(self.add_node(format_args!(
            "distinct !DISubprogram(name: {name}, file: !{file}, line: {line}, scopeLine: {line}, type: !{}, \
             spFlags: DISPFlagDefinition, unit: !{})",
            node::PROTOTYPE,
            node::UNIT,
        )));
        let mut declarations = String::new();
        let Some(body) = &function.body else { return (scopes, declarations) };
        for Local { name, slot, parameter, lines } in &body.locals {
            let (mut scope, line) = (scopes.function, *lines.start());
            if parameter.is_none() {
                // Two variables of one line share a scope, since nothing could tell that only one is visible.
                let outer = scopes.at(line);
                scope = match scopes.blocks.last_mut() {
                    Some((last, _)) if *last.start() == line => {
                        *last = line..=*last.end().max(lines.end());
                        outer
                    }
                    _ => {
                        let block = format_args!("distinct !DILexicalBlock(scope: !{outer}, file: !{file})");
                        scopes.blocks.push((lines.clone(), self.add_node(block)));
                        scopes.at(line)
                    }
                };
            }
            let (ty, argument) = (self.describe_type(body.slots[slot.index()]), parameter.map_or(0, |index| index + 1));
            let variable = self.add_node(format_args!(
                "!DILocalVariable(name: {}, arg: {argument}, scope: !{scope}, file: !{file}, line: {line}, type: !{ty})",
                quoted(name),
            ));
            let place = self.add_node(format_args!("!DILocation(line: {line}, scope: !{scope})"));
            _ = writeln!(declarations, "#dbg_declare(ptr %s{}, !{variable}, !DIExpression(), !{place})", slot.0);
        }
        (scopes, declarations)
    }

    fn file(&mut self, path: String) -> usize {
        if let Some(&file) = self.dwarf.files.get(&path) {
            return file;
        }
        let file = self.add_node(format_args!("!DIFile(filename: {}, directory: \"\")", quoted(&path)));
        self.dwarf.files.insert(path, file);
        file
    }
}
