// Patterns, hashing and other corners of later versions.
import scala.collection.mutable
import scala.util.hashing.{Hashing, MurmurHash3, byteswap32, byteswap64}

@deprecatedInheritance("use a case class", "1.0")
class Old { @deprecatedOverriding("it is fixed", "1.0") def size = 1 }

case class Wide(a: Int, b: Int, c: Int, d: Int, e: Int, f: Int, g: Int, h: Int, i: Int, j: Int, k: Int, l: Int, m: Int,
    n: Int, o: Int, p: Int, q: Int, r: Int, s: Int, t: Int, u: Int, v: Int, last: String = "w")

object Halves { def unapply(text: String): Option[(String, String)] = Some(text.splitAt(text.length / 2)) }

object Main extends App {
  println(new Old().size)
  val wide = Wide(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22)
  wide.copy(last = "x") match {
    case changed @ Wide(1, b, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, last) =>
      println((b, last, changed == wide, changed.productArity, wide))
  }

  val digit: PartialFunction[Char, Int] = { case char if char.isDigit => char.asDigit }
  println("a1".map { case digit(value) => value; case _ => -1 }.toList)
  println(List("12", "1x").map(_.toList).map { case digit.elementWise(a, b) => a + b; case _ => 0 })
  println("abcd" match { case Halves(pair) => pair.swap })
  println(3 match { case n => n; case 3 => 0 })
  println(List[Any](1, "a").collect { case _: Int => 1; case 1 => 2; case _ => 3; case "a" => 4 })
  println(("b": @annotation.switch) match { case "a" => 1; case "b" => 2; case _ => 3 })
  object Fields { def unapplySeq(line: String) = Some(line.split(",")) }
  object Words { def unapplySeq(line: String) = Option(line.split(" ")) }
  println("a,b c" match { case Words(_) => "one"; case Fields(first, second) => second + first })
  def fill(n: Int, into: mutable.Set[Int]): into.type = if (n == 0) into else fill(n - 1, into += n)
  var outcome = if (args.isEmpty) Left(1) else Right("a")
  outcome = outcome.map(_ + "!")
  locally {
    import scala.collection._
    println((fill(2, mutable.Set()).sum, outcome, concurrent.TrieMap(1 -> 2).toList, immutable.IntMap.from(List(1 -> 2))))
  }
  object Rules {
    def add(rule: Int => String) = "total"
    def add(rule: PartialFunction[Int, String]) = "partial " + rule.isDefinedAt(2)
  }
  println(Rules.add { case 1 => "one" })

  println(StringBuilder.newBuilder.append(1).result())
  val steps: scala.collection.GenSeq[Int] = List(1, 2)
  println(((steps, List(3, 4)).zipped.toMap, (steps, steps, steps).zipped.toList, (steps, steps).zipped.maxBy(_._1)))
  val counts = mutable.HashMap(1 -> 1)
  val more: mutable.HashMap[Int, Int] = counts + (2 -> 2)
  val most: mutable.HashMap[Int, Int] = more ++ List(3 -> 3)
  println((counts.size, more.size, most.size, mutable.ArrayStack(1, 2).pop()))
  val waiting = mutable.Queue(1, 2, 3)
  println((waiting.removeAll(_ != 2).toList, waiting, 'a'.to('e', 2).mkString, BigDecimal.decimal(1.26, new java.math.MathContext(2))))
  def classOfAny[T](value: T) = value.getClass.getName
  println((1.getClass, 2.5.getClass(), true.getClass.getName, classOfAny(1), ('c': Any).getClass, (1L: AnyVal).getClass))

  import MurmurHash3._
  println(List("", "a", "ab", "h\u00e9llo\uffff").map(text => (stringHash(text), bytesHash(text.getBytes("UTF-8"), 7))))
  println(List(Nil, List(5), List(5, 7), List(5, 7, 8), List(3, 3), List(3, 3, 3), List("a", null)).map(xs => (seqHash(xs), unorderedHash(xs))))
  println((productHash((1, "a")), productHash(None), mapHash(Map(1 -> 2)), setHash(Set(1, 2)), arrayHash(Array(4, 1, 9))))
  println((byteswap32(77), byteswap64(77), Hashing.fromFunction[String](_.length).hash("abc"), implicitly[Hashing[Int]].hash(4)))

  def read[T: Numeric](text: String) = Numeric[T].parseString(text)
  println((read[Int]("12"), read[Double]("x"), read[BigInt]("99999999999"), BigInt(2).pow(70).isValidDouble, (BigInt(2).pow(70) + 1).isValidDouble))
  println((Left(1): Either[Int, Int]).productPrefix)
  println(scala.util.control.Exception.nonFatalCatch.withTry("x".toInt).isFailure)
  def ints[T](xs: List[T])(implicit same: T =:= Int) = same.substituteCo(xs).sum
  val buffer = mutable.ArrayBuffer(1, 2)
  buffer.trimToSize()
  println((ints(List(1, 2)), (buffer += 3).toList, (buffer.clearAndShrink() += 4).toList, new mutable.Queue[Int](8) += 1))
}
