//! Random programs do the same before and after optimisation, and no check fails that was claimed to be proven.

mod generate;
mod interpret;

use scalade_opt::{Options, optimise};

#[test]
fn optimisation_keeps_the_behaviour_of_random_programs() {
    let count = std::env::var("RANDOM_PROGRAMS").map_or(100, |count| count.parse().unwrap());
    let core = scalade_ir::parse_classes(include_str!("../../../link/tests/core.ir")).unwrap();
    let mut printed = 0;
    for seed in 0..count {
        let classes = [core.clone(), generate::program(seed)].concat();
        let mut program = scalade_link::link(&classes, "Main$".into()).unwrap();
        let expected = interpret::run(&program);
        println!("seed {seed}");
        optimise(&mut program, &Options { verify: true, ..Options::default() });
        assert!(interpret::run(&program) == expected, "seed {seed} prints something else");
        printed += expected.len() as u64;
    }
    assert!(printed > count * 20, "the programs end too early to show anything");
}
