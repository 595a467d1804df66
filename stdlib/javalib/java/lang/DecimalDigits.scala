package java.lang

import java.math.BigInteger
import scalade.runtime.Host

/** A decimal number `0.digits` times ten to the power `point`. The digits have no zero at either end; zero has none. */
private[java] final class DecimalDigits(val digits: String, val point: Int) {
  def isZero: scala.Boolean = digits.isEmpty()

  /** The digit at an index, with zeros beyond both ends. */
  def apply(index: Int): Char = if (index >= 0 && index < digits.length()) digits.charAt(index) else '0'

  def appendTo(out: StringBuilder, from: Int, until: Int): StringBuilder = {
    var i = from
    while (i < until) {
      out.append(apply(i))
      i += 1
    }
    out
  }

  /** Keeps `count` digits, and rounds a half away from zero. */
  def rounded(count: Int): DecimalDigits =
    if (count >= digits.length()) this
    else if (count < 0) DecimalDigits("", 0)
    else if (apply(count) < '5') DecimalDigits(digits.substring(0, count), point)
    else {
      var last = count - 1
      while (apply(last) == '9') last -= 1
      if (last < 0) new DecimalDigits("1", point + 1)
      else new DecimalDigits(digits.substring(0, last) + (apply(last) + 1).toChar, point)
    }
}

/** The digits that JDK 17 prints for a floating-point magnitude.
 *
 *  They are nearly always the shortest that identify the number. They are longer for integers below 2^63, which keep
 *  all but their meaningless digits; and where the shortest would lie on the edge of the number's rounding interval, or
 *  in the wider half of the lopsided interval around a power of two.
 */
private[java] object DecimalDigits {
  private final val Log10Of2 = 0.301029995663981
  private final val TwoTo63 = 9.223372036854775807e18

  /** Takes digits that may have zeros at either end. */
  def apply(digits: String, point: Int): DecimalDigits = {
    var start = 0
    var end = digits.length()
    while (start < end && digits.charAt(start) == '0') start += 1
    while (start < end && digits.charAt(end - 1) == '0') end -= 1
    new DecimalDigits(digits.substring(start, end), if (start == end) 0 else point - start)
  }

  def ofDouble(magnitude: scala.Double): DecimalDigits = of(magnitude, 53, java.lang.Double.MIN_EXPONENT)
  def ofFloat(magnitude: scala.Float): DecimalDigits = of(magnitude.toDouble, 24, java.lang.Float.MIN_EXPONENT)

  private def of(magnitude: scala.Double, precision: Int, leastExponent: Int): DecimalDigits = {
    val exponent = Math.getExponent(magnitude)
    val unitExponent = Math.max(exponent, leastExponent) - precision + 1
    val powerOfTwo = Host.doubleToBits(magnitude) << 12 == 0
    if (magnitude < TwoTo63 && magnitude == Math.floor(magnitude)) ofInteger(magnitude.toLong, unitExponent)
    else if (magnitude >= TwoTo63 || exponent < leastExponent || powerOfTwo && exponent < -8)
      generate(magnitude, unitExponent)
    else {
      val text = new Array[scala.Byte](32)
      read(text, if (precision == 24) Host.shortestFloat(magnitude.toFloat, text)
        else Host.shortestDouble(magnitude, text))
    }
  }

  /** Rounds off the digits that a quarter of the unit in the last place would cover. */
  private def ofInteger(number: scala.Long, unitExponent: Int): DecimalDigits = {
    val text = IntegerText.decimal(number)
    val meaningless = if (unitExponent > 2) ((unitExponent - 2) * Log10Of2).toInt else 0
    apply(text, text.length()).rounded(text.length() - meaningless)
  }

  private def read(text: Array[scala.Byte], length: Int): DecimalDigits = {
    val digits = new StringBuilder(length)
    var point = -1
    var i = 0
    while (i < length && text(i) != 'e') {
      if (text(i) == '.') point = i else digits.append(text(i).toChar)
      i += 1
    }
    if (point < 0) point = i
    val negative = i < length && text(i + 1) == '-'
    var exponent = 0
    while (i < length) {
      if (text(i) >= '0' && text(i) <= '9') exponent = exponent * 10 + (text(i) - '0')
      i += 1
    }
    apply(digits.toString, if (negative) point - exponent else point + exponent)
  }

  /** Steele and White's free-format method: emits digits until the rest is within the margin of the number. */
  private def generate(magnitude: scala.Double, unitExponent: Int): DecimalDigits = {
    val significand = Math.scalb(magnitude, -unitExponent).toLong
    val unitsPerMargin = if ((significand & significand - 1) == 0) 4 else 2
    val leadingBit = 63 - Host.leadingZeros(significand)
    // A tangent of the logarithm: never too low, and now and then one too high, which shows as a leading zero.
    val fraction = Math.scalb(significand.toDouble, -leadingBit)
    val estimate =
      Math.floor((fraction - 1.5) * 0.289529654 + 0.176091259 + (unitExponent + leadingBit) * Log10Of2).toInt

    // The number is rest / scale times ten to the power `estimate`.
    var margin = BigInteger.TEN.pow(Math.max(-estimate, 0)).shiftLeft(Math.max(unitExponent, 0))
    var rest = margin.multiply(BigInteger.valueOf(significand * unitsPerMargin))
    val scale = BigInteger.TEN.pow(Math.max(estimate, 0)).shiftLeft(Math.max(-unitExponent, 0) + unitsPerMargin / 2)
    // Where the reduced fractions nearly fill a `Long`, the JDK's sum of the two overflows, and it does not round up.
    val twos = Math.min(margin.getLowestSetBit(), scale.getLowestSetBit())
    def bitsOf(n: BigInteger) = n.multiply(BigInteger.TEN).bitLength() - twos
    val isNarrow = bitsOf(scale) < 64 && rest.bitLength() - twos < 64
    var digits = 0L
    var count = 0
    var low, high = false
    while (count < 2 || !low && !high) {
      val step = rest.divideAndRemainder(scale)
      digits = digits * 10 + step(0).longValue()
      count += 1
      low = step(1).compareTo(margin) < 0
      high = step(1).add(margin).compareTo(scale) > 0 && !(isNarrow && bitsOf(margin) < 64 && bitsOf(step(1).add(margin)) >= 64)
      rest = step(1).multiply(BigInteger.TEN)
      margin = margin.multiply(BigInteger.TEN)
    }
    val half = rest.compareTo(scale.multiply(BigInteger.valueOf(5L)))
    if (high && (!low || half > 0 || half == 0 && digits % 2 == 1)) digits += 1
    val text = IntegerText.decimal(digits)
    apply(text, estimate + 1 + text.length() - count)
  }
}
