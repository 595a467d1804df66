// Floating point and integer kernels: complex numbers, transcendental functions, a spectral norm, modular arithmetic.
object Numerics {
  final case class Complex(re: Double, im: Double) {
    def +(o: Complex): Complex = Complex(re + o.re, im + o.im)
    def -(o: Complex): Complex = Complex(re - o.re, im - o.im)
    def *(o: Complex): Complex = Complex(re * o.re - im * o.im, re * o.im + im * o.re)
    def norm: Double = re * re + im * im
  }

  def escape(c: Complex): Int = {
    var (z, n) = (Complex(0, 0), 0)
    while (n < 200 && z.norm < 4) { z = z * z + c; n += 1 }
    n
  }

  def fft(xs: Array[Complex]): Array[Complex] = if (xs.length == 1) xs else {
    val half = xs.length / 2
    val (even, odd) = (fft(Array.tabulate(half)(i => xs(2 * i))), fft(Array.tabulate(half)(i => xs(2 * i + 1))))
    val turned = odd.zipWithIndex.map { case (x, k) => x * Complex(math.cos(-math.Pi * k / half), math.sin(-math.Pi * k / half)) }
    even.zip(turned).map { case (a, b) => a + b } ++ even.zip(turned).map { case (a, b) => a - b }
  }

  def times(v: Array[Double]): Array[Double] =
    Array.tabulate(v.length)(i => v.indices.map(j => v(j) / ((i + j) * (i + j + 1) / 2 + i + 1)).sum)

  def power(base: Long, exponent: Long, modulus: Long): Long =
    if (exponent == 0) 1 else power(base * base % modulus, exponent / 2, modulus) * (if (exponent % 2 == 1) base else 1) % modulus

  @annotation.tailrec def gcd(a: Int, b: Int): Int = if (b == 0) a else gcd(b, a % b)

  def main(args: Array[String]): Unit = {
    val scale = if (args.length > 0) args(0).toInt else 100
    println((for (y <- 0 until scale * 10; x <- 0 until 1000) yield escape(Complex(x / 400.0 - 2, y / (scale * 5.0) - 1))).sum)
    println((0 until scale / 5).map(n => fft(Array.tabulate(16384)(i => Complex(i % (7 + n), 0)))(0).re).sum.round)
    println((Iterator.iterate(Array.fill(1000)(1.0))(times).drop(scale / 3).next().sum).round)
    val random = new scala.util.Random(9)
    println((0 until scale * 30000).iterator.map(_ => math.exp(random.nextGaussian() * 0.1) + math.pow(random.nextDouble(), 1.5)).sum.round)
    println((1 to scale * 5000).map(n => power(n, 1000000005, 1000000007) % 10 + gcd(n, 720720)).sum)
  }
}
