//! The commands in the manual run as they are written.

use crate::project::*;

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/..");

/// Leaves out the lines that build the compiler itself.
fn run_commands_of(page: &str) {
    let (project, text) = (Project::with(&[]), fs::read_to_string(format!("{ROOT}/{page}")).unwrap());
    std::os::unix::fs::symlink(format!("{ROOT}/examples"), project.path("examples")).unwrap();
    let blocks = text.split("```sh\n").skip(1).filter_map(|block| block.split("```").next());
    let is_about_the_compiler = |line: &str| ["scripts/", "export PATH"].iter().any(|start| line.starts_with(start));
    let lines: Vec<_> = blocks.flat_map(str::lines).filter(|line| !is_about_the_compiler(line)).collect();
    assert!(!lines.is_empty());
    project.shell(&format!("set -ex\n{}", lines.join("\n"))).fails(0, &[]);
}

#[test]
fn the_readme() {
    run_commands_of("README.md");
}

#[test]
fn the_command_line() {
    run_commands_of("docs/cli.md");
}

#[test]
fn racing() {
    run_commands_of("docs/bench.md");
}

#[test]
fn deployment() {
    run_commands_of("docs/deployment.md");
}
