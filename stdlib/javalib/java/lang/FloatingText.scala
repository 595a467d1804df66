package java.lang

import scalade.runtime.Host

/** The `toString` and `toHexString` of floats and doubles. */
private[java] object FloatingText {
  def ofDouble(value: scala.Double): String =
    if (java.lang.Double.isFinite(value)) layOut(value, DecimalDigits.ofDouble(Math.abs(value))) else notFinite(value)

  def ofFloat(value: scala.Float): String =
    if (java.lang.Float.isFinite(value)) layOut(value.toDouble, DecimalDigits.ofFloat(Math.abs(value)))
    else notFinite(value.toDouble)

  private def notFinite(value: scala.Double): String =
    if (value > 0) "Infinity" else if (value < 0) "-Infinity" else "NaN"

  private def signOf(value: scala.Double): StringBuilder =
    new StringBuilder(26).append(if (Host.doubleToBits(value) < 0) "-" else "")

  private def layOut(value: scala.Double, number: DecimalDigits): String = {
    val out = signOf(value)
    val plain = number.point > -3 && number.point <= 7
    val point = if (plain) number.point else 1
    if (point <= 0) out.append('0') else number.appendTo(out, 0, point)
    number.appendTo(out.append('.'), point, Math.max(number.digits.length(), point + 1))
    if (!plain) out.append('E').append(number.point - 1)
    out.toString
  }

  /** Numbers below two to the power `leastExponent` are subnormal, and start with `0x0.`. */
  def hexadecimal(value: scala.Double, leastExponent: Int): String =
    if (!java.lang.Double.isFinite(value)) notFinite(value)
    else if (value == 0) signOf(value).append("0x0.0p0").toString
    else {
      val exponent = Math.max(Math.getExponent(value), leastExponent)
      val significand = Math.scalb(Math.abs(value), 52 - exponent).toLong
      val digits = IntegerText.unsigned(significand | 1L << 56, 16)
      var end = digits.length()
      while (end > 3 && digits.charAt(end - 1) == '0') end -= 1
      signOf(value).append("0x").append(digits.charAt(1)).append('.').append(digits, 2, end).append('p')
        .append(exponent).toString
    }
}
