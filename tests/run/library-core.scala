// Predef, options, functions, tuples, arrays, manifests, enumerations and the console.
import scala.reflect.ClassManifest

object LibraryCore {
  def show(label: String, values: Any*) { println(values.mkString(label + ": ", " | ", "")) }
  def thrown(body: => Any) = try { body; "nothing" } catch { case e: Throwable => e.toString }

  object Suit extends Enumeration { val Clubs, Hearts = Value; val Spades = Value(10); val Joker = Value("wild") }
  object Size extends Enumeration(3, "small", "large") { val S, L, XL = Value }
  object Coin extends Enumeration {
    class Piece(val cents: Int) extends Val
    val Dime = new Piece(10)
  }

  def values() {
    show("limits", Int.MinValue, Char.MaxValue.toInt, Double.MinValue, Float.Epsilon, Long.MaxValue, Int, Int.unbox(Int.box(3)))
    show("assertions", thrown(assert(false, "a")), thrown(assume(false)), thrown(require(false, 1)), thrown(2 ensuring (_ > 2)))
    show("option", Option(null), Some(2).collect { case 2 => "two" }, None.orElse(Some(1)), Some(1).toRight("no"),
      for (x <- Some(3) if x > 1 if x < 5) yield x * 2, (None: Option[String]).orNull, thrown(None.get))
    val nested: Either[String, Either[String, Int]] = Right(Left("inner"))
    show("either", nested.joinRight, nested.swap, Either.cond(false, 1, 2).merge, nested.left.toSeq, thrown(nested.left.get))
    val sum3 = (a: Int, b: Int, c: Int) => a * 100 + b * 10 + c
    val half: PartialFunction[Int, Int] = { case n if n % 2 == 0 => n / 2 }
    show("functions", sum3, sum3.curried(1)(2)(3), sum3.tupled((4, 5, 6)), Function.uncurried(sum3.curried).apply(7, 8, 9),
      Function.chain(List((_: Int) + 1, (_: Int) * 3))(1), half.lift(3), half.andThen(_ + 1).isDefinedAt(3), thrown(half(3)))
    show("tuples", (1, "a").swap, Tuple1(1), (1, 2, 3, 4, 5, 6, 7), (1, 2).hashCode, (1, 'b', 3).productIterator.toList,
      thrown((1, 2).productElement(2)))
    show("zipped", (List(1, 2, 3), List(10, 20)).zipped.map(_ + _), (List(1, 2), Stream.from(1)).zipped.forall(_ == _),
      (List(1, 2), List(2, 1), List(0, 0)).zipped.filter(_ < _ + _))
    show("symbols", 'a eq Symbol("a"), 'a match { case Symbol(name) => name })
    show("rich", (255).toHexString, (-3).abs, 2.5.round, 'f'.asDigit, 'a' to 'c', 1L until 7L by 2, 0.0 to 1.0 by 0.5, 3 max 4, false < true)
  }

  def arrays() {
    def text(a: Array[_]): String = a.toList.map { case inner: Array[_] => text(inner); case x => "" + x }.mkString("[", " ", "]")
    show("build", text(Array.tabulate(2, 2, 2)(_ * 4 + _ * 2 + _)), text(Array.ofDim[String](1, 2)), text(Array.fill(-1)(0)),
      text(Array.iterate(1L, 4)(_ * 3)), text(Array.range(9, 0, -4)), text(Array.concat(Array('a'), Array('b', 'c'))), text(Array((), ())))
    val boxes = new Array[Any](3)
    Array.copy(Array(1.5, 2.5), 0, boxes, 1, 2)
    show("copy", text(boxes), Array(1, 2, 3) match { case Array(a, rest @ _*) => a + rest.sum }, thrown(Array.range(0, 1, 0)))
  }

  def manifests() {
    show("manifest", manifest[Map[Int, List[String]]], manifest[Array[Array[Byte]]], classManifest[Array[String]], manifest[AnyRef],
      ClassManifest.fromClass(classOf[Long]), manifest[Unit].newArray(0).getClass.getName, manifest[Int].newArray3(0).getClass.getName)
    show("conformance", manifest[List[String]] <:< manifest[Seq[AnyRef]], manifest[Int] <:< manifest[AnyRef], manifest[Null] <:< manifest[String],
      manifest[String] <:< manifest[AnyVal], manifest[List[Int]] == manifest[List[Long]], manifest[List[Int]] == manifest[List[Int]])
  }

  def enumerations() {
    show("enumeration", Suit.values, Suit.maxId, Suit(11), Suit.withName("Hearts").id, Size.values, Coin.Dime, Suit.Clubs < Suit.Spades)
    show("value sets", Suit.values.filter(_.id > 0) - Suit.Joker, Suit.values.map(_.id).sum, Suit.Clubs == Coin.Dime, thrown(Suit(5)))
  }

  def console() {
    val captured = new java.io.ByteArrayOutputStream
    Console.withOut(captured) { print(null); printf("%03d", 7); Console.flush() }
    show("console", captured, Console.withIn(new java.io.StringReader("12\nYes\nz\n"))((readInt, readBoolean, readChar, readLine, thrown(readLong))))
  }

  def main(args: Array[String]) { values(); arrays(); manifests(); enumerations(); console() }
}
