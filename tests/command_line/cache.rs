//! The cache never gives a wrong program.

use crate::project::*;

#[test]
fn run_compiles_again_only_after_a_change() {
    // The path of the folder makes the program new to the cache.
    let project = Project::with(&[]);
    let hello = format!("{HELLO}// {}", project.0.path().display());
    let compiles = |expected| {
        let outcome = project.scalade("run -O0 --timings a.scala");
        outcome.prints(expected);
        outcome.err.contains("type check")
    };
    project.write("a.scala", &hello);
    assert!(compiles("héllo\n"));
    assert!(!compiles("héllo\n"));
    project.write("a.scala", hello.replace("héllo", "hállo"));
    assert!(compiles("hállo\n"));
}

/// Runs in a cache of the project's own. It starts as a copy of the shared library's entries, which take long to make.
fn with_own_cache(project: &Project, line: &str) -> Outcome {
    let fill = "scalade -O0 -e '()' && mkdir -m 700 cache && cp -p \"$SCALADE_CACHE\"/scala-* \"$SCALADE_CACHE\"/javalib-* cache";
    project.shell(&format!(
        "[ -d cache ] || {{ {fill}; }}; mkdir -p tmp; export SCALADE_CACHE=cache TMPDIR=$PWD/tmp; {line}"
    ))
}

#[test]
fn damaged_entries_are_made_again() {
    let project = Project::with(&[("a.scala", "println(\"right\")")]);
    let damages = [
        "true",
        "sed -i 's/r.i.g.h.t/w\\x00r\\x00o\\x00n\\x00g/' cache/program-*.scalade",
        "truncate -s 5000 cache/program-*.scalade",
        "chmod -x cache/program-*.scalade",
        "rm cache/program-*-seal",
    ];
    for damage in damages {
        let outcome = with_own_cache(&project, &format!("{damage} && scalade -O0 --timings a.scala"));
        outcome.prints("right\n");
        assert!(outcome.err.contains("type check"), "{damage}");
    }
    with_own_cache(&project, "touch cache/notes; scalade clean && ls cache").prints("notes\n");
}

#[test]
fn parallel_runs_compile_once() {
    let project = Project::with(&[("a.scala", "println(7)")]);
    let outcome = with_own_cache(&project, "for i in 1 2 3 4; do scalade -O0 --timings a.scala & done; wait");
    outcome.prints("7\n7\n7\n7\n");
    assert_eq!(outcome.err.matches("type check").count(), 1);
}

#[test]
fn a_jar_that_is_replaced_under_the_same_date_is_noticed() {
    let project = Project::with(&[("a.scala", "println(L.n)")]);
    for number in [1, 2] {
        let library =
            format!("echo 'object L {{ def n = {number} }}' > l.scala; scalade -d l.jar l.scala; touch -d @0 l.jar");
        project.shell(&format!("{library}; scalade -O0 -cp l.jar a.scala")).prints(&format!("{number}\n"));
    }
}

#[test]
fn the_cache_is_private_and_has_a_spare_place() {
    let project = Project::with(&[("file", "")]);
    let place = |cache| project.shell(&format!("mkdir -p tmp; TMPDIR=$PWD/tmp SCALADE_CACHE={cache} scalade doctor"));
    assert!(place("new/cache").out.contains("new/cache: 0 entries"));
    project.shell("stat -c %a new/cache; mkdir -m 777 open").prints("700\n");
    assert!(place("open").out.contains("open/scalade-"));
    assert!(place("file/cache").out.contains("tmp/scalade-"));
}
