// The order and number of the tests that a match makes, and how control leaves it.
sealed abstract class Shape
case class Dot(x: Int, y: Long) extends Shape
case class Many(name: String, parts: Shape*) extends Shape
case class Hidden(private val code: Char) extends Shape
case object Blank extends Shape
class Graph { class Node; case class Edge(weight: Double) }
object Halves { var calls = 0; def unapply(n: Int) = { calls += 1; if (n % 2 == 0) Some((n / 2, "half")) else None } }
object Small { def unapply(n: Int) = n < 10 }
object Words { def unapplySeq(s: String): Option[(Int, Seq[String])] = Some((s.length, s.split(" ").toList)) }

object Test {
  def shape(s: Shape): String = s match {
    case Dot(0, 0)                         => "origin"
    case Blank                             => "blank"
    case Dot(1 | 2, y) if y > 5            => "high"
    case Many(n, Dot(_, _), rest @ _*)     => n + rest.length
    case Dot(2 | 3, _)                     => "two or three"
    case Many("none") | Hidden('a')        => "either"
    case d @ Dot(_, _)                     => "dot " + d.x
    case _                                 => "other"
  }

  def any(x: Any) = x match {
    case 1                    => "one"
    case 'b' | "b"            => "bee"
    case null                 => "null"
    case ()                   => "unit"
    case d: Double            => "double " + d
    case a: Array[Int]        => "ints " + a.length
    case a: Array[Array[_]]   => "nested"
    case a: Array[_]          => "array " + a(0)
    case Nil                  => "empty"
    case (a: Int, b)          => "pair " + (a + 1) + b
    case _: Shape with Product => "shape"
    case _                    => "unknown"
  }

  def merge(xs: List[Int], ys: List[Int]): List[Int] = (xs, ys) match {
    case (Nil, _)                      => ys
    case (_, Nil)                      => xs
    case (x :: r, y :: _) if x <= y    => x :: merge(r, ys)
    case both @ (_, y :: r)            => y :: merge(both._1, r)
  }

  def number(n: Int) = n match {
    case Halves(1, _)         => "two"
    case Halves(Small(), tag) => "small " + tag
    case Halves(_, _)         => "even"
    case _                    => "odd"
  }

  def count(n: Int, sum: Long): Long = n % 3 match {
    case _ if n == 0 => sum
    case 0           => count(n - 1, sum + n)
    case _           => return count(n - 1, sum)
  }

  def find(xs: List[Int]): Int = {
    try xs.foreach(x => try { if (x > 1) return x } finally print("inner "))
    finally print("outer ")
    -1
  }

  def overridden(): Int = try { try return 1 finally return 2 } finally print("last ")

  def attempt(body: => Any) = try body catch { case e: MatchError => "MatchError " + e.getMessage }

  def main(args: Array[String]) {
    val shapes = List(Dot(0, 0), Blank, Dot(2, 6), Dot(2, 5), Dot(1, 5), Many("m", Dot(1, 1), Blank), Many("none"), Hidden('a'), Hidden('b'), null)
    println(shapes.map(shape))
    println(List[Any](1L, 98, "b", null, (), 1.5, Array(1), Array(Array(1.0)), Array('c'), Vector(), (1, 2), Blank, 7).map(any))
    println(merge(List(1, 4, 5), List(2, 3)))
    println(List(2, 8, 40, 3).map(number) + " " + Halves.calls)
    println("a b c" match { case Words(n, "a", rest @ _*) => n + rest.mkString; case _ => "no" })
    val g, h = new Graph
    println(List[Any](new g.Node, new h.Node, g.Edge(1), h.Edge(2)).map { case _: g.Node => "g"; case h.Edge(w) => w; case _ => "-" })
    println(count(1000000, 0))
    println(find(List(1, 2, 3)) + " " + overridden())
    println(attempt((1, "x") match { case (2, _) => 0 }) + " " + attempt('q' match { case 'a' | 'b' => 0 }))
    println(List(Dot(3, -1).hashCode, Hidden('a').hashCode, Dot(1, 2).copy(y = 3), Dot.unapply(Dot(1, 2)), Dot(1, 2).productElement(1)))
    println(List[Any](-1L, 1L << 40, 2.0, 1.5f, 1e10, 'a', true).map(_.##) == List((-1L).##, (1L << 40).##, 2.0.##, 1.5f.##, 1e10.##, 'a'.##, true.##))
    val buffer = new StringBuilder("a")
    println("" + buffer + buffer.append("b").length + buffer)
    def sized(x: { def length: Int }) = x.length
    val duck = new { var n = 1; def add(k: Int) { n += k }; def length = n }
    duck.add(2); duck.n *= 2
    println(List(sized(duck), sized(List(1, 2)), sized(Array(1, 2, 3))))
  }
}
