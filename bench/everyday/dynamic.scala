// Dynamic programming over arrays and memo tables, and sieves.
import scala.collection.mutable

object Dynamic {
  def editDistance(a: String, b: String): Int = {
    val d = Array.ofDim[Int](a.length + 1, b.length + 1)
    for (i <- 0 to a.length; j <- 0 to b.length)
      d(i)(j) = if (i == 0 || j == 0) i + j
        else (d(i - 1)(j) + 1) min (d(i)(j - 1) + 1) min (d(i - 1)(j - 1) + (if (a(i - 1) == b(j - 1)) 0 else 1))
    d.last.last
  }

  def knapsack(items: Seq[(Int, Int)], capacity: Int): Long = {
    val best = Array.fill(capacity + 1)(0L)
    for ((weight, value) <- items; room <- capacity to weight by -1) best(room) = math.max(best(room), best(room - weight) + value)
    best.max
  }

  def primes(limit: Int): Int = {
    val isPrime = Array.fill(limit + 1)(true)
    for (i <- 2 to math.sqrt(limit).toInt if isPrime(i); j <- i * i to limit by i) isPrime(j) = false
    (2 to limit).count(isPrime(_))
  }

  def collatz(limit: Int): Int = {
    val known = mutable.HashMap(1L -> 1)
    def length(n: Long): Int = known.get(n) match {
      case Some(steps) => steps
      case None => val steps = 1 + length(if (n % 2 == 0) n / 2 else 3 * n + 1); known(n) = steps; steps
    }
    (1 to limit).maxBy(length(_))
  }

  def main(args: Array[String]): Unit = {
    val scale = if (args.length > 0) args(0).toInt else 100
    val random = new scala.util.Random(5)
    def word(): String = Array.fill(1000)(('a' + random.nextInt(4)).toChar).mkString
    println((0 until scale).map(_ => editDistance(word(), word())).sum)
    println(knapsack(Seq.fill(scale * 20)((1 + random.nextInt(500), random.nextInt(1000))), 100000))
    println((0 until scale / 10).map(n => primes(5000000 + n)).sum)
    println(collatz(scale * 8000))
  }
}
