import java.math.BigInteger

// Each shortcut of the library gives what the plain way does.
object Test {
  val random = new scala.util.Random(1)
  def report(name: String, outcomes: Seq[Boolean]) = println(name + " " + outcomes.count(x => x) + "/" + outcomes.size)

  def sorts = for (size <- List(0, 30, 1500); spread <- List(1, 50, 100000, 0)) yield {
    val ints = List.fill(size)(if (spread == 0) random.nextInt() else random.nextInt(spread) - 25)
    val expected = ints.sortWith(_ < _)
    val part = ints.toArray
    if (size > 0) java.util.Arrays.sort(part, 3, size - 2)
    val doubles = (ints.map(_ / 2.0) ::: List(0.0, Double.NaN, -0.0)).toArray
    val byCompare = doubles.toList.sortWith(java.lang.Double.compare(_, _) < 0).toString
    ints.sorted == expected && ints.toArray.sorted.toList == expected &&
      ints.map(_ * 5L).sorted == expected.map(_ * 5L) && ints.toArray.sorted(Ordering.Int.reverse).toList == expected.reverse &&
      ints.sortBy(_ % 7) == ints.sortWith(_ % 7 < _ % 7) &&
      doubles.sorted.toList.toString == byCompare && doubles.toList.sorted.toString == byCompare &&
      part.toList == ints.take(3) ::: ints.slice(3, size - 2).sortWith(_ < _) ::: ints.takeRight(2)
  }

  case class Key(n: Int) { override def hashCode = n / 3 }

  def unions = for (a <- List(0, 1, 5, 300); b <- List(0, 1, 5, 300)) yield {
    def some(size: Int, value: String) = collection.immutable.HashMap(Seq.fill(size)(Key(random.nextInt(500)) -> value): _*)
    val (left, right) = (some(a, "left"), some(b, "right"))
    val (merged, expected) = (left ++ right, right.foldLeft(left)(_ + _))
    val keys = Set(left.keys.toSeq: _*) ++ Set(right.keys.toSeq: _*)
    var visited = List[Key]()
    keys.foreach(visited ::= _)
    merged == expected && expected == merged && merged.iterator.size == expected.size && keys == expected.keySet &&
      visited.reverse == keys.iterator.toList && (merged -- keys).isEmpty
  }

  def vectors = for (a <- List(0, 5, 32, 70); b <- List(0, 31, 33, 1100)) yield {
    val (left, right) = (Vector.range(0, a), 7 +: Vector.range(0, b + 3).drop(3))
    (left ++ right).toList == left.toList ::: right.toList && (left :+ 1).last == 1 &&
      List(-1, 0, 2, 5000).forall(n => right.patch(a, left, n).toList == right.toList.patch(a, left, n)) &&
      (left.toArray ++ right.toArray).toList == left.toList ::: right.toList
  }

  val edges = for (bits <- List(0, 1, 31, 32, 61, 62, 63, 64); near <- -1 to 1; sign <- List(1, -1))
    yield BigInteger.ONE.shiftLeft(bits).add(BigInteger.valueOf(near)).multiply(BigInteger.valueOf(sign))

  def integers = for (x <- edges; y <- edges) yield {
    val (a, b) = (if (x.bitLength < 64) BigInt(x.longValue) else new BigInt(x), new BigInt(y))
    def is(found: BigInt, wanted: BigInteger) =
      found.toString == wanted.toString && found == new BigInt(wanted) && found.hashCode == new BigInt(wanted).hashCode
    is(a + b, x.add(y)) && is(a - b, x.subtract(y)) && is(a * b, x.multiply(y)) && is(-a, x.negate) && is(a.gcd(b), x.gcd(y)) &&
      (y.signum == 0 || is(a / b, x.divide(y)) && is(a % b, x.remainder(y))) && (y.signum <= 0 || is(a.mod(b), x.mod(y))) &&
      a.compare(b) == x.compareTo(y) && (a == b) == (x == y) && a.intValue == x.intValue && a.signum == x.signum
  }

  def windows = for (length <- List(0, 1, 6, 7, 45); size <- List(1, 3, 7, 20, Int.MaxValue); step <- List(1, 2, 3, 9, Int.MaxValue)) yield {
    val chars = List.tabulate(length)(i => ('0' + i).toChar)
    val expected = chars.iterator.sliding(size, step).map(_.mkString).toList
    chars.mkString.sliding(size, step).toList == expected && chars.toArray.sliding(size, step).map(_.mkString).toList == expected &&
      List[Seq[Char]](chars, Vector(chars: _*), chars.toStream, chars.toBuffer).forall(_.sliding(size, step).map(_.mkString).toList == expected)
  }

  def texts = for (length <- List(0, 3, 4, 33, 41, 100); odd <- List('Z', 'é', '€'); at <- List(0, 7, 8, 24, 32, 99)) yield {
    val chars = List.tabulate(length)(i => if (i == at) odd else ('a' + i % 26).toChar)
    val text = chars.mkString
    List(-1, 0, 8, 30, Int.MaxValue).forall { from =>
      text.indexOf(odd, from) == chars.indexOf(odd, from) && (text + "!").indexOf("" + odd, from) == chars.indexOf(odd, from)
    } && text.indexOf("xyzz") == -1 && text.indexOf(-1) == -1 && text.indexOf('a' + 65536) == -1 &&
      text.hashCode == chars.foldLeft(0)(_ * 31 + _) && new String(text.getBytes("UTF-8"), "UTF-8") == text &&
      text.toUpperCase.toList == chars.map(_.toUpper) && text.toLowerCase.toList == chars.map(_.toLower) &&
      text.reverse.toList == chars.reverse && text.filter(_ > 'f').toList == chars.filter(_ > 'f')
  }

  def main(args: Array[String]) {
    report("texts", texts)
    println(List(0L, 1L, 31L, 32L, -1L).map(n => n.toHexString + "/" + n.toOctalString + "/" + java.lang.Long.toUnsignedString(n, 32)))
    report("windows", windows)
    println(List[Any]('a', 1, -2147483648, 2L, 1.5, null, "", 3.toByte).mkString("<", "", ">") + List(1, 2).mkString(new String("")))
    report("sorts", sorts)
    report("unions", unions)
    report("vectors", vectors)
    report("integers", integers)
    val numbers = Array(1, 2, 3)
    println(numbers.updated(1, 5).toList + " " + numbers.updated(2, "x").toList + " " + numbers.toList)
    for (pattern <- List("(b|c+)d", "x?[ab]{1,2}", "(?:é|c)+", "[^a]*d", "(|a)b"))
      println(pattern.r.findAllIn("aaabd éccd xabé").mkString("|"))
  }
}
