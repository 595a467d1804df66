import scala.annotation.tailrec

trait Printable extends Any { def label: String = "printable " + this }

object Extensions {
  println("Extensions is initialised")

  implicit class Counting(private val n: Int) extends AnyVal {
    def times(action: => Unit): Unit = (1 to n).foreach(_ => action)
    def squared: Int = n * n
    def fourth: Int = squared.squared
    @tailrec final def sumTo(limit: Int, total: Long = 0): Long = if (limit < n) total else sumTo(limit - 1, total + limit)
    private def secret = -n
    def adders: List[Int => Int] = List(1, 2).map(k => (x: Int) => x + k + secret)
    def firstAbove(xs: List[Int]): Int = { for (x <- xs) if (x > n) return x; n }
  }

  implicit class Pairing[A](val self: A) extends AnyVal {
    def twice: (A, A) = (self, self)
    def via[B](f: A => B): B = f(self)
  }
}

class Meters(val value: Double) extends AnyVal with Printable {
  def +(other: Meters): Meters = new Meters(value + other.value)
  def same: Meters = this
  override def label: String = super.label + "!"
  override def toString: String = s"$value m"
}

case class Id(number: Long) extends AnyVal { def next: Id = copy(number + 1) }

case class Range2(low: Int, high: Int = 10)
object Range2 {
  def apply(low: Int, high: Int): Range2 = if (low <= high) new Range2(low, high) else new Range2(high, low)
  def unapply(range: Range2): Option[(Int, Int)] = Some((range.low, range.high - range.low))
}

case class Move(steps: Int)
object Move { def unapply(text: String): Option[Int] = text.stripPrefix("move ").toIntOption }

object Test extends App {
  import Extensions._
  2.times(println("tick"))
  println(3.fourth + " " + 1.sumTo(100000) + " " + 5.adders.map(_(10)) + " " + 2.firstAbove(List(1, 7, 9)))
  println("a".twice.toString + 4.via(_ + 0.5))
  val length = new Meters(1.5) + new Meters(2).same
  println(length.label + " " + (length == new Meters(3.5)) + " " + List(length).map(_.value))
  println(Id(1).next.next + " " + Set(Id(1), Id(1)).size)

  // A companion's own `apply` and `unapply`.
  println(Range2(9, 2) match { case Range2(low, width) => s"$low+$width" })
  println("move 3" match { case Move(steps) => steps })
  val stored: Serializable = Range2(1, 2)
  println(stored.toString + Range2(1, 2).productElementNames.toList)

  // Calls that know of no builder.
  println(List(1, 2, 3).map(_ * 2)(1) + " " + Vector(1, 2).scanLeft[Long](0)(_ + _).last + "abc".map(_.toUpper)(2))
  println(List(1, 2).map[Double](_ + 1).sum)
}
