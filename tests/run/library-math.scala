// Orderings, generic arithmetic, big numbers, random values and sorting.
import scala.util.{Random, Sorting}

object LibraryMath {
  def show(label: String, values: Any*) { println(values.mkString(label + ": ", " | ", "")) }
  def thrown(body: => Any) = try { body; "nothing" } catch { case e: Throwable => e.toString }

  def mean[T](xs: List[T])(implicit n: Fractional[T]): T = { import n._; xs.reduceLeft(_ + _) / fromInt(xs.length) }

  def main(args: Array[String]) {
    show("orderings", List((2, "a"), (1, "b"), (1, "a")).sorted, List(Some(2), None, Some(1): Option[Int]).sorted,
      List("bb", "a", "ccc").sorted(Ordering.by[String, Int](_.length).reverse), Ordering.Iterable[Int].lt(List(1), List(1, 0)),
      Ordering.Double.compare(0.0, -0.0), Ordering.fromLessThan[Int](_ > _).max(1, 2))
    show("numeric", mean(List(1.0, 2.0)), mean(List(BigDecimal(1), BigDecimal(4))), List[Byte](100, 100).sum, Numeric.LongIsIntegral.signum(-9))
    val big = BigInt(2).pow(70)
    show("integers", big /% 1000, -big mod 7, big.gcd(48), big >> 68, big == BigDecimal(big), BigInt(97) == 'a', BigInt(1) == 1.5,
      BigInt(5).## == (5).##, BigInt(300).isValidByte, BigInt("ff", 16), BigInt(1) to 3, thrown(big / 0))
    val context = java.math.MathContext.DECIMAL32
    show("decimals", BigDecimal(0.1) + 0.2, BigDecimal(1, context) / 3, BigDecimal("2.50") == 2.5, BigDecimal("2.0").## == (2).##,
      BigDecimal("2.345").setScale(2, BigDecimal.RoundingMode.HALF_EVEN), BigDecimal("7.5") /% 2, BigDecimal("1.5").toBigIntExact,
      (BigDecimal(0) until 1 by 0.25).toList.tail, thrown(BigDecimal(1) / 3).takeWhile(_ != ':'))
    show("functions", math.hypot(3, 4), math.round(-2.5), math.signum(-7L), math.max(1, 2L), math.Pi)

    val random = new Random(1)
    show("random", random.shuffle(List(1, 2, 3, 4, 5, 6)), random.nextPrintableChar, random.nextString(2).toList.map(_.toInt))
    val numbers = Array.fill(200)(random.nextInt(50))
    val pairs = numbers.zipWithIndex
    Sorting.stableSort(pairs, (a: (Int, Int), b: (Int, Int)) => a._1 < b._1)
    val words = numbers.map(_.toString)
    Sorting.quickSort(words)
    show("sorting", pairs.toList == numbers.zipWithIndex.toList.sorted, words.toList == numbers.toList.map(_.toString).sorted,
      Sorting.stableSort(List(3.5, -1.0, 2.0)).toList)
  }
}
