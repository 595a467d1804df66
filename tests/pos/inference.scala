object Inference {
  def is[T](value: T) = ()

  // A lower bound types the parameters of a function argument.
  val pairs = List((1, "a")).reduceLeft((a, b) => (a._1 + b._1, a._2 + b._2))
  is[(Int, String)](pairs)

  // A qualifier's type parameters stay open for the selection, also through a view.
  is[Set[Int]] { val s = Set() + 1; s }
  is[Stream[Int]] { val s = 1 #:: Stream.empty; s }

  // The expected type picks an overload, and widens or narrows the numbers.
  val bytes: Array[Byte] = Array(1, 2)
  val rows: Array[Array[Double]] = Array(Array(2, 3))
  val mixed: List[List[T] forSome { type T }] = List(List(1), List("a"))
  val boxed: Option[(A => B, A)] forSome { type A; type B } = Some((x: Int) => "", 1)
  val text: String = Stream.from(1).take(2).mkString

  // Joins of recursive types end.
  val number = if (pairs == null) new java.lang.Float(0) else if (text == null) new java.lang.Long(0) else new java.lang.Integer(0)
  is[Number](number)
  is[Double] { val d = if (text == null) 1 else 2.0; d }

  // Wildcard bounds that mention the method's type parameter.
  java.util.Arrays.sort(Array("a"), String.CASE_INSENSITIVE_ORDER)
  val variables = text.getClass.getTypeParameters
  is[Boolean](variables.isEmpty)

  def sum(xs: Int*) = xs.sum
  val total = sum _
  is[Int](total(1, 2, 3))

  class Counter extends Iterator[Int] { def hasNext = true; def next = 1 }
  is[Int](new Counter().next())

  // The arguments choose between two views that have the member.
  class Plain
  class Texts { def take(s: String) = s }
  class Numbers { def take(n: Int) = n }
  implicit def texts(p: Plain): Texts = new Texts
  implicit def numbers(p: Plain): Numbers = new Numbers
  is[Int](new Plain().take(1))

  // The expected result rules out an overload, so the other types the function's parameter.
  def within[T](f: String => T): T = f("")
  def within[T](f: => T): T = f
  def nested[T](f: Int => T): T = within { s => f(s.length) }

  class Copyable {
    def twin: this.type = this
    def again: this.type = { val same = twin; same }
  }
}

object Splitting { class Pieces { def pieces = 1 }; implicit def split(text: String): Pieces = new Pieces }
object MembersHideNoImplicit {
  import Splitting._
  class Distance { private def split(at: Int) = "text".pieces + at }
}

object OneObjectByTwoNames {
  trait Monoid
  implicit object Sums extends Monoid
  private implicit val alias = Sums
  val found = implicitly[Monoid]
}

object ViewThatTakesTheArgumentAsItIs {
  implicit def big(n: Int): BigInt = BigInt(n)
  val range: Range = 0 to 3
}
