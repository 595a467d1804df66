//! A large program is compiled in shares, on several threads.

use crate::project::*;

/// What the last file needs to know of the first, beyond its signatures.
const FIRST: &str = r#"
class Base { def name = "base" }
trait Loud extends Base { println("mixed in"); @volatile var calls = 0; override def name = super.name + "!" }
sealed abstract class Shape
case object Dot extends Shape
case object Line extends Shape
@serializable class Stored
object Old { @deprecated("gone") def answer = 42 }
"#;

const LAST: &str = r#"
object Last {
  def size(shape: Shape) = shape match { case Dot => 0 }
  def main(args: Array[String]) {
    println((new Base with Loud).name + size(Dot) + Old.answer + Filler0.f0(1) + Filler399.f9(1))
    println((new Stored {}).isInstanceOf[java.io.Serializable])
  }
}
"#;

const PRINTED: &str = "mixed in\nbase!0421409\ntrue\n";

fn large_project() -> Project {
    let method =
        |object: usize, index: usize| format!("  def f{index}(n: Int) = List(n).map(_ + {object} + {index}).sum\n");
    let object = |object| {
        format!("object Filler{object} {{\n{}}}\n", (0..10).map(|index| method(object, index)).collect::<String>())
    };
    let filler: String = (0..400).map(object).collect();
    Project::with(&[("src/a.scala", FIRST), ("src/m.scala", &filler), ("src/z.scala", LAST)])
}

#[test]
fn shares_give_one_program_and_the_same_bytes_on_any_number_of_cores() {
    let project = large_project();
    let warnings = ["in 2 shares", "z.scala:3:28: warning: this match is not exhaustive", "`answer` is deprecated"];
    project.scalade("build src --target jvm -o many.jar --timings --message-format short").fails(0, &warnings);
    project.java("many.jar").prints(PRINTED);
    Outcome::of(project.command("build src --target jvm -o one.jar").env("RAYON_NUM_THREADS", "1")).fails(0, &[]);
    assert!(std::fs::read(project.path("one.jar")).unwrap() == std::fs::read(project.path("many.jar")).unwrap());
}

#[test]
fn shares_give_one_library() {
    let project = large_project();
    project.write(
        "user.scala",
        "object User { def main(args: Array[String]) { println((new Base with Loud).name + Last.size(Dot)) } }",
    );
    project.scalade("build src --lib --target jvm -o lib.jar").fails(0, &[]);
    project.scalade("run user.scala -cp lib.jar --target jvm").prints("mixed in\nbase!0\n");
}

#[test]
fn an_error_in_one_share_is_reported_once() {
    let project = large_project();
    project.write("src/a.scala", FIRST.replace("= 42", "= missing"));
    project
        .scalade("check src --message-format short --no-warnings")
        .fails_in_one_sentence(1, &["a.scala:8:", "not found: value `missing`"]);
}
