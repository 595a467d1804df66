final class Spent extends Error
final class Cell[T](var value: T) {
  def swap(next: T): T = { val old = value; value = next; old }
  override def toString: String = "Cell"
}

sealed trait Shape { def size: Int = 1 }
trait Heavy extends Shape { override def size: Int = super.size + 100 }
case object Dot extends Shape
case class Line(length: Int) extends Shape { override def size: Int = length }
case class Label(text: String, weight: Double) extends Shape with Heavy { lazy val letters: Int = text.length }
case class Both(left: Shape, right: Shape) extends Shape { override def size: Int = left.size * 31 + right.size }

object Tools {
  /** Every method and loop takes fuel, so every program ends. */
  var fuel: Int = 0
  /** A hash of the order of the effects. */
  var trace: Int = 0

  def step(): Unit = { fuel -= 1; if (fuel < 0) throw new Spent }
  def note[T](mark: Int, value: T): T = { trace = trace * 31 + mark; value }
  def twice[T](value: => T): T = { value; value }
  def choose[T](first: Boolean, a: T, b: T): T = if (first) a else b
  def larger[T](a: T, b: T)(implicit order: Ordering[T]): T = if (order.lt(a, b)) b else a
  def small(shape: Shape): Shape = if (shape.toString.length > 99) Dot else shape

  def report(name: String)(value: => Any): Unit = {
    fuel = 2000
    val outcome = try { "" + value } catch { case failure: Throwable => failure.getClass.getName }
    println(name + " " + trace + " " + outcome.map(c => if (c < ' ' || c > '~') '?' else c))
  }
}
import Tools._
