// Loops and combinators whose function literals the back ends dissolve.
object Test {
  class Base(val label: String)
  class Early(name: Option[String]) extends Base(name.map(_.toUpperCase).getOrElse { var s = ""; for (i <- 1 to 3) s += i; s })
  object Seeded extends Base(Some(4).map(n => "n" * n).getOrElse("none")) { val twice = label + label }

  @inline final def twice(body: => Unit) { var n = 0; while (n < 2) { body; n += 1 } }

  def firstOver(limit: Int): Int = {
    for (i <- 1 to 100; j <- 1 to i) if (i * j > limit) return i * 1000 + j
    -1
  }

  def progressBeforeFailure(): Int = {
    var last = 0
    try { for (i <- 5 to -5 by -1) { last = i; last += 100 / i } } catch { case _: ArithmeticException => last -= 7 }
    last
  }

  def sharedWithAClosure(): List[Int] = {
    var total = 0
    var readers = List[() => Int]()
    for (i <- 1 to 3) {
      var own = i
      for (j <- 1 to 2) { own += j; total += own }
      readers ::= (() => own * 100 + total)
    }
    readers.map(_())
  }

  def main(args: Array[String]) {
    println(firstOver(50) + " " + firstOver(100000))
    println(progressBeforeFailure())
    println(sharedWithAClosure())
    println(new Early(Some("a")).label + new Early(None).label + Seeded.twice)

    var (wide, real, text) = (0L, 0.5, "")
    for (i <- Int.MaxValue - 2 to Int.MaxValue) wide += i
    for (x <- Array(1.5, 2.5); word <- List("a", "b")) { real *= x; text += word }
    twice { for (c <- Array('x', 'y')) synchronized { if (text.isInstanceOf[Comparable[_]]) text += c } }
    for (i <- 1 to 2) { def depth(n: Int): Int = if (n == 0) i else 1 + depth(n - 1); text += List(1, 2).map(depth).mkString }
    println(wide + " " + real + " " + text)

    val absent: Range = null
    try { for (i <- absent) println(i) } catch { case _: NullPointerException => println("no range") }
  }
}
