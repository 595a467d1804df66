// The last bit of the functions that javalib computes itself, and the last digit of numbers near 10^25.
// The expected output is the JDK's.
import java.lang.{Double => Bits, Math => Loose, StrictMath => Strict}

object Elementary {
  val random = new java.util.Random(1)
  def argument = (random.nextDouble * 2 - 0.5) * List(0.01, 1, 3, 30, 700)(random.nextInt(5))
  def digest(label: String)(result: => Any) { println(label + ": " + List.fill(3000)("" + result).mkString.hashCode) }

  def main(args: Array[String]) {
    val functions = List[(String, Double => Double)](
      "sinh" -> Loose.sinh _, "cosh" -> Loose.cosh _, "tanh" -> Loose.tanh _, "log" -> Strict.log _, "log10" -> Strict.log10 _)
    val edges = List(0.0, -0.0, 1.0, 1e-300, Bits.MIN_VALUE, 710.0, -711.0, Bits.POSITIVE_INFINITY, Bits.NEGATIVE_INFINITY, Bits.NaN)
    for ((name, f) <- functions) {
      digest(name)(f(argument))
      println(edges.map(f).mkString(" "))
    }
    println((-300 to 300).forall(n => Loose.log10(("1e" + n).toDouble) == n) + " " + List(2.0, 0.7, 1234.5, 0.0, -1.0).map(Loose.log10(_)))
    digest("gaussian")(random.nextGaussian)
    digest("floats")((random.nextDouble * 1e26).toFloat)
    digest("doubles")(Bits.longBitsToDouble(Bits.doubleToLongBits(random.nextDouble * 1e26) & -1L << random.nextInt(52)))
  }
}
