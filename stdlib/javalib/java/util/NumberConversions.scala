package java.util

import java.lang.{DecimalDigits, Integer, IntegerText, Math, StringBuilder}
import java.math.{BigDecimal, BigInteger}

/** The numeric conversions of `Formatter`, up to the padding with spaces. */
private[util] final class NumberConversions(specifier: FormatSpecifier, locale: Locale) {
  import specifier.{conversion, has}

  def integral(argument: AnyRef): String = argument match {
    case n: Integer => ofLong(n.longValue(), 32)
    case n: java.lang.Long => ofLong(n.longValue(), 64)
    case n: java.lang.Short => ofLong(n.longValue(), 16)
    case n: java.lang.Byte => ofLong(n.longValue(), 8)
    case n: BigInteger => signed(n.signum() < 0, radixPrefix, grouped(n.abs().toString(radix)))
    case _ => throw specifier.mismatch(argument)
  }

  def floating(argument: AnyRef): String = argument match {
    case n: java.lang.Double => ofDouble(n.doubleValue())
    case n: java.lang.Float => ofDouble(n.doubleValue())
    case n: BigDecimal if conversion != 'a' =>
      val digits = n.unscaledValue().abs().toString
      signed(n.signum() < 0, "", decimal(DecimalDigits(digits, digits.length() - n.scale())))
    case _ => throw specifier.mismatch(argument)
  }

  private def radix: Int = if (conversion == 'd') 10 else if (conversion == 'o') 8 else 16
  private def radixPrefix: String = if (!has('#')) "" else if (conversion == 'o') "0" else "0x"

  private def ofLong(n: Long, bits: Int): String =
    if (conversion == 'd')
      signed(n < 0, "", grouped(if (n < 0) IntegerText.decimal(n).substring(1) else IntegerText.decimal(n)))
    else {
      specifier.forbid("( +")
      signed(false, radixPrefix, IntegerText.unsigned(n & -1L >>> -bits, radix))
    }

  private def ofDouble(x: Double): String = {
    val negative = java.lang.Double.compare(x, 0.0) < 0
    if (x != x) "NaN"
    else if (java.lang.Double.isInfinite(x)) opening(negative) + "Infinity" + closing(negative)
    else if (conversion == 'a') signed(negative, "0x", hexadecimal(Math.abs(x)))
    else signed(negative, "", decimal(DecimalDigits.ofDouble(Math.abs(x))))
  }

  private def opening(negative: Boolean): String =
    if (negative) { if (has('(')) "(" else "-" } else if (has('+')) "+" else if (has(' ')) " " else ""

  private def closing(negative: Boolean): String = if (negative && has('(')) ")" else ""

  private def signed(negative: Boolean, prefix: String, magnitude: String): String = {
    val out = new StringBuilder(opening(negative)).append(prefix)
    if (has('0'))
      while (out.length() + magnitude.length() + closing(negative).length() < specifier.width) out.append('0')
    out.append(magnitude).append(closing(negative)).toString
  }

  private def grouped(digits: String): String =
    if (!has(',') || digits.length() <= 3) digits
    else {
      val out = new StringBuilder(digits)
      Arrays.forRange(
        1, (digits.length() + 2) / 3)(group => out.insert(digits.length() - 3 * group, locale.groupingSeparator))
      out.toString
    }

  private def decimal(number: DecimalDigits): String = {
    val precision = if (specifier.precision < 0) 6 else specifier.precision
    if (conversion == 'f') fixed(number.rounded(number.point + precision), precision)
    else if (conversion == 'e') scientific(number.rounded(precision + 1), precision)
    else {
      val significant = Math.max(precision, 1)
      val rounded = number.rounded(significant)
      val point = if (rounded.isZero) 1 else rounded.point
      if (point >= -3 && point <= significant) fixed(rounded, significant - point)
      else scientific(rounded, significant - 1)
    }
  }

  private def fixed(number: DecimalDigits, places: Int): String = {
    val out =
      new StringBuilder(
        if (number.point <= 0) "0" else grouped(number.appendTo(new StringBuilder(), 0, number.point).toString))
    if (places > 0 || has('#')) out.append(locale.decimalSeparator)
    number.appendTo(out, number.point, number.point + places).toString
  }

  private def scientific(number: DecimalDigits, places: Int): String = {
    val exponent = if (number.isZero) 0 else number.point - 1
    fixed(new DecimalDigits(number.digits, 1), places) + (if (exponent < 0) "e-" else "e+") +
      IntegerText.padded(Math.abs(exponent.toLong), 2)
  }

  /** Without the leading `0x`. Fewer than all thirteen places are rounded to even, from a normalised significand. */
  private def hexadecimal(magnitude: Double): String = {
    val places = if (specifier.precision == 0) 1 else specifier.precision
    var text = java.lang.Double.toHexString(magnitude)
    if (places > 0 && places < 13 && magnitude != 0) {
      val exponent =
        if (magnitude < 1) Math.getExponent(Math.scalb(magnitude, 64)) - 64 else Math.getExponent(magnitude)
      val significand = Math.scalb(Math.rint(Math.scalb(magnitude, 4 * places - exponent)), -4 * places)
      text =
        if (significand == 2) "0x1.0p" + (exponent + 1)
        else java.lang.Double.toHexString(significand).replace("p0", "p" + exponent)
    }
    val p = text.indexOf('p'.toInt)
    text.substring(2, p) + "0".repeat(Math.max(places - (p - 4), 0)) + text.substring(p)
  }
}
