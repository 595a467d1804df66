// Values that erasure makes awkward, and members whose names or shapes could collide.
class Hides { private def f = "private"; def own = f }
trait Shows { def f = "trait" }
class Meets extends Hides with Shows
class Takes(size: Int) extends Sized { def own = size }
trait Sized { private val size = -1; def hidden = size }

abstract class Named { def name: String = "def" }
trait ByValue extends Named { override val name = "val" }
trait Decorates extends Named { override def name = "<" + super.name + ">" }
class Fixed extends Named { override def name = "fixed" }

class Counted extends java.util.AbstractList[String] {
  def get(i: Int) = "e" + i
  def size = 2
  def touch = { List(1, 2).foreach(modCount += _); modCount }
}
trait Evicts extends java.util.LinkedHashMap[String, String] { def wouldEvict = removeEldestEntry(null) }

class Ring(val next: Ring) { final def last(n: Int): Int = if (next == null) n else next.last(n + 1) }
class Wrapped(val made: AnyRef)
class Prelude(n: Int) extends Wrapped(new Object { override def toString = "n" + (try 6 / n catch { case _: ArithmeticException => 0 }) }) {
  def this(s: String) = this({ def size = s.length; lazy val twice = size * 2; List(1).map(_ + twice).head })
}

object Colour extends Enumeration { val Red, Green = Value; val Alias = Red }
class Nests { object Inner { val a = 1; val b = Inner.a + 1 } }
case class Point(x: Int)
object Origin extends Point(0)

object Test {
  def thrown(body: => Any) = try { body; "nothing" } catch { case e => e.getClass.getSimpleName }
  def first[T](xs: Array[T]) = xs.clone()(0)
  def unit[T](x: T) = x
  def never: Nothing = throw new IllegalStateException
  def absent: Null = null
  def all(xs: Any*) = xs
  def bounded[T <: Int](x: T) = x + 1

  def main(args: Array[String]) {
    println(List((new Meets).f, (new Meets).own, new Takes(2).own, new Takes(2).hidden))
    println(List((new Fixed with Decorates).name, (new Named with Decorates with ByValue).name))
    println((new Counted).touch + " " + new java.util.LinkedHashMap[String, String] with Evicts {}.wouldEvict)
    println((1 to 200000).foldLeft(null: Ring)((ring, _) => new Ring(ring)).last(1))
    println(List(new Prelude(0).made, new Prelude("a").made, Colour.values.toList, (new Nests).Inner.b))
    println(List(thrown((1L: Any).asInstanceOf[Int]), thrown(1L.asInstanceOf[Int]), thrown("a" + never), thrown(throw null)))
    val text: String = absent
    println(List(text, null.asInstanceOf[Int], unit(()), first(Array(())), first(Array(1.5)), bounded(1), all(), all(Array(1, 2): _*)))
    println(List(1L << 65, 'a' + 1, (200: Int).toByte >>> 4, -7 % 3, 1 / 2.0f, ~5L, 16777217 == 16777216f))
    println("" + java.util.Arrays.asList(List("a", "b"): _*) + java.util.Arrays.asList(1, 2) + java.util.Arrays.asList[Int](Array(3): _*))
    println(Point(0) match { case same @ Origin => same: Any; case _ => "other" })
    var steps = 0
    val lock = new Object
    def leave(): Int = { while (true) lock.synchronized { steps += 1; if (steps == 3) return steps }; 0 }
    println(leave() + " " + Thread.holdsLock(lock))
    println(List(classOf[Unit], classOf[Array[Nothing]], classOf[Array[_]], ((): Any).asInstanceOf[AnyRef].getClass).map(_.getName))
  }
}
