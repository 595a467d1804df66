// Forms of inference that libraries lean on.
import scala.reflect.Manifest

class Stream2[E, A](val text: String)
class Chaining[E, A](first: Stream2[E, A]) {
  def andThen[B](next: Stream2[E, B]): Stream2[E, B] = new Stream2(first.text + next.text)
}
class State[S, A](val value: A) { def join[B](other: State[S, B]): State[S, B] = other }

trait Numbers { self: Words =>
  private def show(n: Int) = "number " + n
  def both = show(1) + ", " + show("a")
}
trait Words { def show(word: String) = "word " + word }

object Sources {
  def apply[E](next: => Option[E]) = next.toList
  def apply(text: String) = apply[Char](text.headOption)
}

class Tree[+T <: AnyRef](roots: List[T], children: T => List[T]) {
  def this(root: T, children: T => List[T]) = this(List(root), children)
  def wider[U >: T <: AnyRef]: Tree[U] = new Tree(roots, children)
  def size = roots.flatMap(children).size
}

trait Template { type Factor <: AnyRef; def factors: List[Factor] }

class Token[S <: Line[T, L, S], L, T <: Token[S, L, T]]
class Line[T <: Token[S, L, T], L, S <: Line[T, L, S]]
object Lines { def read[S <: Line[T, _, S], T <: Token[S, _, T]](line: S) = line }

trait Variable { type Content; type Value = List[Content] }
class Count extends Variable { type Content = Int }

trait Parser { class Rule(val text: String) { def ~(next: Rule) = new Rule(text + next.text) }
  implicit def toRule(text: String): Rule = new Rule(text)
}
object Spaced extends Parser {
  def pair: Rule = "a" ~ "b"
  override implicit def toRule(text: String) = new Rule(text + " ")
}

trait Helpers { class Loud(text: String) { def shout = text + "!" }; implicit def loud(text: String): Loud = new Loud(text) }
object Helpers extends Helpers
object Caller extends Helpers { def call = { import Helpers._; "hey".shout } }

class Can[T]
class Cell
class Json(val text: String)
class Table {
  def apply(key: Int): Cell = new Cell
  def apply[That](keys: Int*)(implicit can: Can[That]): That = error("a slice")
  def pair(value: String): Cell = new Cell
  def pair[T](value: T): (String, T) = ("generic", value)
}

trait Domain[A]
case class Indices(size: Int) extends Domain[Int]

object Test {
  implicit def chaining[E, A](stream: Stream2[E, A]): Chaining[E, A] = new Chaining(stream)
  def skip[E]: Stream2[E, Unit] = new Stream2("skip ")
  def fresh[S, A: Manifest](value: A): State[S, A] = new State(value)
  def orElse[V <: Variable](variable: V, default: V#Value): V#Value = default
  def last[V <: Variable](variable: V, default: V#Value): V#Value = orElse(variable, default)
  def first[B, D <: Domain[B]](domain: D): List[B] = domain match { case Indices(size) => List[Int](size); case _ => Nil }

  def main(args: Array[String]) {
    val read: Stream2[Char, Int] = skip andThen new Stream2[Char, Int]("read")
    println(read.text + " " + fresh(1).join(new State[String, Int](2)).value)
    println(new Numbers with Words {}.both + " " + Sources("xy"))
    println(new Tree[String]("a", (s: String) => List(s, s)).wider[AnyRef].size)
    val templates: List[Template] = List(new Template { type Factor = String; def factors = List("f") })
    println(templates.flatMap(template => template.factors).toString + last[Count](new Count, List(3)))
    println(Spaced.pair.text + Caller.call + first[Int, Domain[Int]](Indices(4)))

    implicit def cellValue(cell: Cell): Double = 1.5
    implicit def json(text: String): Json = new Json(text)
    val value: Double = new Table()(0)
    val pair: (String, Json) = new Table().pair("x")
    println(value + " " + pair._1 + " " + Some(text => new Json(text)).get("made").text)
  }
}
