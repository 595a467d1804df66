package java.lang

import scala.Double
import scalade.runtime.Host

/** The functions whose last bit neither the C library nor the `libm` crate gives as the JDK does. Each identity, and the
 *  range in which it is used, was chosen because it rounds alike; `tests/run/javalib-elementary.scala` holds them to it.
 */
private[lang] object Elementary {
  /** Beyond this, `exp(-x)` vanishes beside `exp(x)`. */
  private final val Large = 22.0

  def sinh(x: Double): Double = {
    val size = Math.abs(x)
    val e = Host.strictExpm1(size)
    if (size < 1) Math.copySign(0.5 * (2 * e - e * e / (e + 1)), x)
    else if (size < Large) Math.copySign(0.5 * (e + e / (e + 1)), x)
    else Math.copySign(halfExp(size), x)
  }

  def cosh(x: Double): Double = {
    val size = Math.abs(x)
    if (highBits(size) < highBits(Ln2High / 2)) { val e = Host.strictExpm1(size); 1 + e * e / (2 * (1 + e)) }
    else if (size < Large) { val e = Host.strictExp(size); 0.5 * e + 0.5 / e }
    else halfExp(size)
  }

  def tanh(x: Double): Double = {
    val size = Math.abs(x)
    val e = Host.strictExpm1(if (size < 1) -2 * size else 2 * size)
    Math.copySign(if (size < 1) -e / (e + 2) else 1 - 2 / (e + 2), x)
  }

  /** Is finite a little further than `exp`. */
  private def halfExp(x: Double): Double = {
    val whole = Host.strictExp(x)
    if (whole <= java.lang.Double.MAX_VALUE) 0.5 * whole else 0.5 * Host.strictExp(x / 2) * Host.strictExp(x / 2)
  }

  // Logarithms. The high part of a constant is so short that its product with an exponent is exact.

  private final val Ln2High = 6.93147180369123816490e-01
  private final val Ln2Low = 1.90821492927058770002e-10
  private final val Log2High = 3.01029995663611771306e-01
  private final val Log2Low = 3.69423907715893078616e-13
  private final val LogE = 0.4342944819032518
  private final val LogELow = 1.098319650216765e-17

  private def highBits(x: Double): Int = (Host.doubleToBits(x) >> 32).toInt
  private def isOrdinary(x: Double): scala.Boolean = x >= java.lang.Double.MIN_NORMAL && x <= java.lang.Double.MAX_VALUE

  /** The power of two that leaves of `x` a factor between the square roots of a half and of two. */
  private def nearestExponent(x: Double): Int = (highBits(x) - 0x3fe6a09c) >> 20

  private def unscaled(x: Double, exponent: Int): Double = Host.bitsToDouble(Host.doubleToBits(x) - (exponent.toLong << 52))

  /** The crate's result is right near the ends of the factor's range. In between, `log(1 + f)` is `f - s * (f - tail)`,
   *  where `s` is `f / (2 + f)` and `tail` approximates the rest of the series of `2 * atanh(s) / s`.
   */
  def strictLog(x: Double): Double = {
    val fraction = highBits(x) & 0xfffff
    if (!isOrdinary(x) || fraction >= 0x6147a && fraction <= 0x6b851) Host.strictLog(x)
    else {
      val exponent = nearestExponent(x)
      val f = unscaled(x, exponent) - 1
      val s = f / (2 + f)
      val s2 = s * s
      val s4 = s2 * s2
      val tail =
        s2 * (0.6666666666666735 + s4 * (0.2857142874366239 + s4 * (0.1818357216161805 + s4 * 0.14798198605116586))) +
          s4 * (0.3999999999940942 + s4 * (0.22222198432149784 + s4 * 0.15313837699209373))
      exponent * Ln2High - ((s * (f - tail) - exponent * Ln2Low) - f)
    }
  }

  def strictLog10(x: Double): Double =
    if (!isOrdinary(x)) Host.strictLog10(x)
    else {
      val exponent = if (x < 1) Math.getExponent(x) + 1 else Math.getExponent(x)
      exponent * Log2Low + LogE * strictLog(unscaled(x, exponent)) + exponent * Log2High
    }

  /** HotSpot's is nearly always the nearest double, so this one carries the rounding errors of its large terms along. */
  def log10(x: Double): Double =
    if (!isOrdinary(x)) Host.log10(x)
    else {
      val exponent = nearestExponent(x)
      val f = unscaled(x, exponent) - 1
      val sum = 2 + f
      val s = f / sum
      val sError = (Host.fma(-s, sum, f) - s * (f - (sum - 2))) / sum
      val s2 = s * s
      var series = 0.0
      var power = 23
      while (power > 1) { series = (series + 1.0 / power) * s2; power -= 2 }
      val main = 2 * s * LogE
      val small = Host.fma(2 * s, LogE, -main) + 2 * (s * LogELow + (sError * (1 + s2) + s * series) * LogE) + exponent * Log2Low
      val total = exponent * Log2High + main
      total + (main - (total - exponent * Log2High) + small)
    }
}
