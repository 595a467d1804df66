//! Debugging, static executables, other processors, and the Debian package.

use crate::project::*;

const SHAPES: &str = r#"class Circle(val radius: Double, val name: String)
object Main {
  def area(shape: Circle, times: Int): Double = {
    val label = shape.name + "é"
    val sizes = Array(1, 2, 3)
    var sum = 0.0
    var i = 0
    while (i < times) {
      val part = shape.radius * sizes(i)
      sum += part
      i += 1
    }
    sum
  }
  def main(args: Array[String]) {
    println(area(new Circle(1.5, "disc"), 3))
    println(area(new Circle(1, ""), 4))
  }
}"#;

/// Uses what differs between processors and ways of linking: unwinding, threads, the collector, and calls from C.
const BUSY: &str = r#"
def depth(n: Int): Int = depth(n + 1) + 1
def scaled(x: Double, n: Int): Double = if (n == 0) error("bottom") else scaled(x * 3, n - 1) + x
val sums = new Array[Long](3)
val threads = for (i <- 0 until 3) yield new Thread {
  override def run() { for (round <- 1 to 40) sums(i) += List.range(0, 20000).map(_.toLong + i).sum }
}
threads.foreach(_.start())
threads.foreach(_.join())
println(sums.toList)
def survive(kept: Double) = try { scaled(kept + 1, 5) } catch { case e => if (e.getStackTrace.exists(_.getMethodName == "scaled")) kept * 6 else 0 }
println(survive(args.length + 0.25))
println(try { depth(0) } catch { case _: StackOverflowError => "deep" })
println(BigInt(7).pow(99) / BigInt(11).pow(70))
println(System.getProperty("os.arch"))
"#;
const BUSY_PRINTS: &str = "List(7999600000, 8000400000, 8001200000)\n1.5\ndeep\n58508370158\n";

#[test]
fn gdb_stops_at_lines_steps_and_shows_variables() {
    let project = Project::with(&[("my \"src\"/shapes.scala", SHAPES)]);
    project.scalade("build -g . -o shapes").prints("");
    let commands = [
        "break Main.area",
        "break shapes.scala:10",
        "break shapes.scala:13",
        "run word",
        "continue",
        "info locals",
        "print *shape",
        "next",
        "backtrace",
        "up",
        "print *args[0]",
        "delete 2",
        "continue",
        "echo [",
        "info locals",
    ];
    project.write("commands", commands.join("\n"));
    let session = project.shell("gdb -batch -nx -x commands ./shapes").out;
    let parts = [
        "times=3) at ./my \"src\"/shapes.scala:4",
        "part = 1.5\ni = 0\nsum = 0\nsizes = {1, 2, 3}\nlabel = u\"discé\"",
        "{class = Circle, radius = 1.5, name = u\"disc\"}",
        "11\t      i += 1",
        "in Main.main (",
        "= u\"word\"",
        "[i = 3\nsum = 9\n",
    ];
    assert!(parts.iter().all(|part| session.contains(part)), "{session}");
}

#[test]
fn debug_information_leaves_stack_traces_alone() {
    let project = Project::with(&[("shapes.scala", SHAPES)]);
    for flags in ["-O0", "-g", "-g -O2"] {
        let trace = "\tat Main$.area(shapes.scala:9)\n\tat Main$.main(shapes.scala:17)\n";
        project.scalade(&format!("run {flags} shapes.scala")).fails(1, &[trace]);
    }
}

#[test]
fn a_static_executable_runs_in_an_empty_root() {
    let project = Project::with(&[("busy.sc", BUSY)]);
    project.scalade("build --static busy.sc -o root/busy").prints("");
    let line =
        "PATH=$PATH:/usr/sbin; [ $(id -u) = 0 ] || as_root='unshare --map-root-user'; $as_root chroot root /busy";
    project.shell(line).prints(&format!("{BUSY_PRINTS}amd64\n"));
    project.scalade("build --static --target jvm busy.sc").fails_in_one_sentence(2, &["static"]);
}

#[test]
fn a_program_for_arm_runs_in_the_emulator() {
    let project = Project::with(&[("busy.sc", BUSY)]);
    for flags in ["-O0", "--static"] {
        let outcome = project.scalade(&format!("run --target aarch64-unknown-linux-gnu {flags} busy.sc"));
        outcome.prints(&format!("{BUSY_PRINTS}aarch64\n"));
    }
}

#[test]
fn a_target_that_cannot_be_linked_says_what_is_missing() {
    let project = Project::with(&[("hello.scala", HELLO)]);
    let mut command = project.command("build -O0 --target aarch64-unknown-linux-gnu hello.scala");
    command.env("JAVA_HOME", scalade_classpath::Jdk::find().unwrap().home()).env("PATH", "");
    Outcome::of(&mut command).fails_in_one_sentence(2, &["install gcc-aarch64-linux-gnu"]);
    project.scalade("build --target riscv64gc-unknown-linux-gnu hello.scala").fails(2, &["no runtime", "aarch64"]);
}

#[test]
fn the_debian_package_has_the_compiler_its_manual_and_its_dependencies() {
    let project = Project::with(&[]);
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/../scripts/package");
    let unpack = "dpkg-deb -x ./*.deb root && dpkg-deb -f ./*.deb Depends && root/usr/bin/scalade --version";
    let outcome = project.shell(&format!("SCALADE=$(command -v scalade) '{script}' . && {unpack}"));
    assert!(["libc6 (>=", "libllvm19", "jdk", "(LLVM 19."].iter().all(|it| outcome.out.contains(it)), "{outcome:#?}");
    for file in ["man/man1/scalade.1.gz", "bash-completion/completions/scalade", "zsh/vendor-completions/_scalade"] {
        assert!(project.path(&format!("root/usr/share/{file}")).is_file(), "{file}");
    }
}
