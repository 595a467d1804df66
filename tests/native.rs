//! What only optimised executables have: the collector, through the scenes of `native/collector.scala`, and the
//! promises of the code generator.

mod support;

use assert_cmd::Command;
use std::fs;
use std::path::PathBuf;
use std::sync::LazyLock;
use std::time::Duration;
use support::{scalade, text};

const STRESS: (&str, &str) = ("SCALADE_GC_STRESS", "1");
const CAP: (&str, &str) = ("SCALADE_MAX_HEAP", "64m");

const SCENES: &str = include_str!("native/collector.scala");

static PROGRAM: LazyLock<PathBuf> = LazyLock::new(|| build("collector", SCENES, &[], 2));

fn build(name: &str, source: &str, flags: &[&str], cores: usize) -> PathBuf {
    let folder = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join("native").join(name);
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join("main.scala"), source).unwrap();
    let mut command = scalade();
    command.current_dir(&folder).env("RAYON_NUM_THREADS", cores.to_string());
    command.args(["build", "--verify", "main.scala", "-o", "main"]).args(flags).assert().success();
    folder.join("main")
}

fn output_of(name: &str, source: &str, flags: &[&str]) -> String {
    text(&Command::new(build(name, source, flags, 2)).assert().success().get_output().stdout)
}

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
fn objects_move_unnoticed() {
    passes("moved", &[]);
    passes("moved", &[STRESS]);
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

#[test]
fn an_object_that_the_compiler_built_can_change() {
    passes("preset", &[STRESS]);
    let code = fs::read_to_string(build("preset", SCENES, &["--emit", "llvm"], 2)).unwrap();
    assert!(code.contains("._init_") && !code.contains("Preset$._init_"));
}

#[test]
fn the_executable_does_not_depend_on_the_number_of_cores() {
    assert!(fs::read(build("one-core", SCENES, &[], 1)).unwrap() == fs::read(&*PROGRAM).unwrap());
}

#[test]
fn a_stack_trace_tells_equal_failures_apart() {
    let source = "object Main {
      def check(n: Int) { assert(n != 0)
        assert(n != 1)
        assert(n != 2) }
      def main(args: Array[String]) = for (n <- 0 to 2) try check(n + args.length) catch {
        case e: AssertionError => println(e.getStackTrace.find(_.getMethodName == \"check\").get.getLineNumber)
      }
    }";
    assert_eq!(output_of("trace", source, &[]), "2\n3\n4\n");
}

#[test]
fn array_loops_use_vectors_and_give_the_same_for_this_processor() {
    let source = "object Main {
      @noinline def add(a: Array[Double], b: Array[Double]) = for (i <- 0 until a.length) a(i) += b(i) * 0.1
      @noinline def shift(cs: Array[Char]) = for (i <- 0 until cs.length) cs(i) = (cs(i) + 1).toChar
      def main(args: Array[String]) {
        args.map(_.toCharArray).foreach(cs => { shift(cs); println(cs.mkString) })
        val a = Array.tabulate(1001 + args.length)(_ * -0.1)
        add(a, Array.tabulate(a.length)(_.toDouble))
        println(a.count(_ == 0))
      }
    }";
    let code = fs::read_to_string(build("vectors", source, &["--emit", "llvm"], 2)).unwrap();
    assert!(code.contains("fadd <2 x double>") && code.contains("add <8 x i16>"));
    // A fused multiplication would leave remainders.
    assert_eq!(output_of("native-cpu", source, &["--cpu", "native"]), "1001\n");
}

#[test]
fn budgets_end_the_work_on_recursive_generics_and_a_huge_method() {
    let steps: String = (0..600).map(|n| format!("for (i <- 0 to n) sum += Some(i).map(_ + {n}).get\n")).collect();
    let source = format!(
        "object Main {{
          def nest[A](n: Int, a: A, size: A => Int): Int = if (n == 0) size(a)
            else if (n % 2 == 0) nest[(A, A)](n - 1, (a, a), p => size(p._1) + size(p._2))
            else nest[Option[A]](n - 1, Some(a), o => o.map(size).get + 1)
          def huge(n: Int) = {{ var sum = 0\n {steps} sum }}
          def main(args: Array[String]) = println(nest[Int](10 + args.length, 1, x => x) + \" \" + huge(args.length + 1))
        }}"
    );
    assert_eq!(output_of("budgets", &source, &[]), "63 360000\n");
}

#[test]
fn a_call_with_more_targets_than_type_flow_tells_apart_reaches_all() {
    let steps: String = (0..300).map(|n| format!("steps ::= (x => new Cell(x.n + {n}) {{}})\n")).collect();
    let source = format!(
        "object Main {{
          class Cell(val n: Int)
          var steps = List[Cell => Cell]()
          def main(args: Array[String]) {{ {steps} println(steps.foldLeft(new Cell(0))((x, step) => step(x)).n) }}
        }}"
    );
    assert_eq!(output_of("many-targets", &source, &[]), "44850\n");
}
