// Lazy lists, iterators and views.
object LazyLists {
  def merge(a: LazyList[Long], b: LazyList[Long]): LazyList[Long] =
    if (a.head < b.head) a.head #:: merge(a.tail, b)
    else if (a.head > b.head) b.head #:: merge(a, b.tail)
    else a.head #:: merge(a.tail, b.tail)

  final class Sequences {
    lazy val hamming: LazyList[Long] = 1L #:: merge(hamming.map(_ * 2), merge(hamming.map(_ * 3), hamming.map(_ * 5)))
    lazy val primes: LazyList[Int] = 2 #:: LazyList.from(3, 2).filter(n => primes.takeWhile(p => p * p <= n).forall(n % _ != 0))
  }

  def main(args: Array[String]): Unit = {
    val scale = if (args.length > 0) args(0).toInt else 100
    println((0 until scale).map(n => new Sequences().hamming(8000 + n) % 1000).sum)
    println(new Sequences().primes(scale * 500))
    println(Iterator.from(1).map(_.toLong * 3).filter(_ % 2 == 1).zip(Iterator.continually(2)).map { case (a, b) => a * b }.take(scale * 200000).sum)
    println((1 to scale * 10).iterator.flatMap(a => (1 to 10000).iterator.map(_ ^ a)).count(_ % 3 == 0))
    println((1 to scale * 100000).view.map(_ + 1).filter(_ % 5 == 0).map(_.toLong).sum)
    println(Iterator.iterate(1)(n => n * 31 % 1000003).take(scale * 30000).grouped(8).map(_.max.toLong).sum)
  }
}
