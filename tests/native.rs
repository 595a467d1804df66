//! The default collector, through the scenes of `native/collector.scala`.

mod support;

use assert_cmd::Command;
use std::path::PathBuf;
use std::sync::LazyLock;
use std::time::Duration;
use support::{scalade, text};

const STRESS: (&str, &str) = ("SCALADE_GC_STRESS", "1");
const CAP: (&str, &str) = ("SCALADE_MAX_HEAP", "64m");

static PROGRAM: LazyLock<PathBuf> = LazyLock::new(|| {
    let source = concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/native/collector.scala");
    let program = PathBuf::from(concat!(env!("CARGO_TARGET_TMPDIR"), "/collector"));
    scalade().args(["build", source, "-o"]).arg(&program).assert().success();
    program
});

#[track_caller]
fn passes(scene: &str, variables: &[(&str, &str)]) {
    let mut command = Command::new(&*PROGRAM);
    let output = command.arg(scene).envs(variables.iter().copied()).timeout(Duration::from_mins(3)).output().unwrap();
    assert_eq!((output.status.code(), &*text(&output.stdout)), (Some(0), "done\n"), "{}", text(&output.stderr));
}

#[test]
fn threads_that_write_to_old_objects_pass_the_stress_mode() {
    passes("threads", &[STRESS]);
}

#[test]
fn weak_references_are_cleared_only_for_the_dead() {
    passes("weak", &[]);
    passes("weak", &[STRESS]);
}

#[test]
fn large_arrays_are_reclaimed_and_zeroed() {
    passes("large", &[CAP]);
}

#[test]
fn the_cap_can_be_filled_and_holds() {
    passes("capped", &[CAP]);
}

#[test]
fn the_heap_follows_scattered_survivors() {
    passes("scattered", &[]);
}

#[test]
fn memory_goes_back_to_the_system() {
    passes("returned", &[]);
}
