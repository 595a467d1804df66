//! Verification, slot promotion and clean-up.

use scalade_ir::liveness::Liveness;
use scalade_ir::{Class, Ty, clean_up, parse_classes, promote_slots, verify_class};

fn class(body: &str) -> Class {
    parse_classes(&format!("class A {{\n def [static] f(bool, int): int {{\n{body}\n}}\n}}")).unwrap().remove(0)
}

fn assert_lowers_to(before: &str, after: &str) {
    let mut lowered = class(before);
    verify_class(&lowered, None).unwrap();
    let body = lowered.methods[0].body.as_mut().unwrap();
    promote_slots(body);
    clean_up(body);
    verify_class(&lowered, None).unwrap();
    assert_eq!(lowered.to_string(), class(after).to_string());
}

#[test]
fn a_slot_written_in_a_loop_becomes_a_parameter() {
    assert_lowers_to(
        "slot sum: int
         slot unread: int
         entry(%c: bool, %n: int):
           jump head
         head:
           branch %c, step, exit
         step:
           %old: int = load sum
           %new: int = add %old, %n
           store sum, %new
           store unread, %new
           jump head
         exit:
           %r: int = load sum
           return %r",
        "entry(%c: bool, %n: int):
           %zero: int = const 0
           jump head(%zero)
         head(%sum: int):
           branch %c, step, exit
         step:
           %new: int = add %sum, %n
           jump head(%new)
         exit:
           return %sum",
    );
}

#[test]
fn only_a_slot_that_a_handler_can_see_changing_stays() {
    assert_lowers_to(
        "slot fixed: int
         slot changing: int
         entry(%c: bool, %n: int):
           store fixed, %n
           jump guarded
         guarded catch handler:
           store changing, %n
           %q: int = div %n, %n
           return %q
         handler(%e: java/lang/Throwable):
           %a: int = load fixed
           %b: int = load changing
           %r: int = add %a, %b
           return %r",
        "slot changing: int
         entry(%c: bool, %n: int) catch handler:
           store changing, %n
           %q: int = div %n, %n
           return %q
         handler(%e: java/lang/Throwable):
           %b: int = load changing
           %r: int = add %n, %b
           return %r",
    );
}

#[test]
fn a_constant_condition_is_threaded_through_a_join() {
    assert_lowers_to(
        "entry(%c: bool, %n: int):
           %false: bool = const 0
           %less: bool = lt %n, %n
           branch %c, join(%less), join(%false)
         join(%both: bool):
           branch %both, yes, no
         yes:
           return %n
         no:
           unreachable",
        "entry(%c: bool, %n: int):
           %less: bool = lt %n, %n
           branch %c, join, no
         join:
           branch %less, yes, no
         yes:
           return %n
         no:
           unreachable",
    );
}

const GUARDED: &str = "entry(%c: bool, %n: int) catch handler:
      %q: int = div %n, %n
      return %q
    handler(%e: java/lang/Throwable):
      return %n";

#[test]
fn what_a_handler_needs_is_live_throughout_its_blocks() {
    let class = class(GUARDED);
    let liveness = Liveness::of_values(class.methods[0].body.as_ref().unwrap());
    assert_eq!(liveness.live_out[0].ones().collect::<Vec<_>>(), [1]);
}

#[test]
fn the_verifier_names_each_fault() {
    let faults = [
        ("return %n", "return %q", "does not dominate"),
        ("div %n, %n", "div %n, %c", "%0 is bool, not int"),
        ("return %q", "jump handler(%q)", "a jump leads to the handler"),
        ("return %q", "return", "the method returns int"),
    ];
    for (right, wrong, message) in faults {
        let error = verify_class(&class(&GUARDED.replace(right, wrong)), None).unwrap_err();
        assert!(error.0.contains(message), "{error}");
    }
}

#[test]
fn references_are_checked_only_against_a_hierarchy() {
    let class = class("entry(%c: bool, %n: int):\n %s: java/lang/String = const \"\"\n throw %s");
    assert!(verify_class(&class, None).is_ok());
    assert!(verify_class(&class, Some(&|_, above| above == Ty::object())).is_err());
}
