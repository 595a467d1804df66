// Small and medium BigInts and BigDecimals.
object Rationals {
  final case class Rational(n: BigInt, d: BigInt) {
    def +(o: Rational): Rational = { val (a, b) = (n * o.d + o.n * d, d * o.d); val g = a.gcd(b); Rational(a / g, b / g) }
  }

  def digitSum(n: BigInt): Int = n.toString.map(_.asDigit).sum

  def main(args: Array[String]): Unit = {
    val scale = if (args.length > 0) args(0).toInt else 100
    println(digitSum((1 to scale * 25).map(n => Rational(1, n)).reduce(_ + _).n))
    println((0 until scale * 2000).map(k => (1 to 8).map(n => Rational(k % 10, n)).reduce(_ + _).d).sum)
    println((1 to scale * 30000).foldLeft(BigInt(1))((a, n) => (a * 31 + n) % 1000000007))
    println((1 to scale * 3).count(n => BigInt(3).modPow(BigInt(2).pow(500) + 2 * n, BigInt(2).pow(500) + 2 * n + 1) == 1))
    println(digitSum((1 to scale * 150).map(BigInt(_)).product))
    var balance = BigDecimal("1000.00")
    for (n <- 0 until scale * 5000)
      balance = (balance * BigDecimal("1.00001") + BigDecimal(n % 100) / 8).setScale(2, BigDecimal.RoundingMode.HALF_EVEN)
    println(balance)
  }
}
