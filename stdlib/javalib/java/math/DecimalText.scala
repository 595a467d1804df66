package java.math

import java.lang.{DecimalDigits, Math, StringBuilder}

/** Big decimals to and from text. */
private[math] object DecimalText {
  def parse(text: String): BigDecimal = {
    val start = if (text.startsWith("-") || text.startsWith("+")) 1 else 0
    val digits = new StringBuilder(text.length())
    var point = -1
    var i = start
    while (i < text.length() && text.charAt(i) != 'e' && text.charAt(i) != 'E') {
      val c = text.charAt(i)
      if (Character.isDigit(c)) digits.append(c)
      else if (c != '.')
        throw new NumberFormatException(
          "Character " + c + " is neither a decimal digit number, decimal point, nor \"e\" notation exponential mark.")
      else if (point >= 0) throw new NumberFormatException("Character array contains more than one decimal point.")
      else point = digits.length()
      i += 1
    }
    if (text.isEmpty()) throw new NumberFormatException()
    val scale =
      (if (point < 0) 0 else digits.length() - point) - (if (i < text.length()) exponent(text.substring(i + 1)) else 0L)
    if (digits.length() == 0) throw new NumberFormatException("No digits found.")
    if (scale.toInt != scale) throw new NumberFormatException("Scale out of range.")
    new BigDecimal(new BigInteger(digits.toString).withSign(if (text.startsWith("-")) -1 else 1), scale.toInt)
  }

  private def exponent(text: String): Long = {
    var i = if (text.startsWith("-") || text.startsWith("+")) 1 else 0
    if (i == text.length()) throw new NumberFormatException()
    var magnitude = 0L
    while (i < text.length()) {
      if (!Character.isDigit(text.charAt(i))) throw new NumberFormatException("Not a digit.")
      magnitude = magnitude * 10 + Character.digit(text.charAt(i), 10)
      if (magnitude >= 10000000000L) throw new NumberFormatException("Too many nonzero exponent digits.")
      i += 1
    }
    val signed = if (text.startsWith("-")) -magnitude else magnitude
    if (signed.toInt != signed) throw new NumberFormatException("Exponent overflow.")
    signed
  }

  def plain(number: BigDecimal): String = {
    val digits = number.unscaledValue().abs().toString
    if (number.signum() == 0 && number.scale() < 0) "0"
    else layOut(number, digits, digits.length() - number.scale(), 0L)
  }

  /** Plain unless the scale is negative or the number tiny; then with an exponent that is a multiple of `step`. */
  def scientific(number: BigDecimal, step: Int): String = {
    val digits = number.unscaledValue().abs().toString
    val exponent = digits.length() - 1L - number.scale()
    if (number.scale() >= 0 && exponent >= -6) layOut(number, digits, digits.length() - number.scale(), 0L)
    else {
      val shift = if (number.signum() == 0) -Math.floorMod(-exponent, step) else Math.floorMod(exponent, step)
      layOut(number, digits, 1 + shift, exponent - shift)
    }
  }

  private def layOut(number: BigDecimal, digits: String, point: Int, exponent: Long): String = {
    val padded = new DecimalDigits(digits, point)
    val out = new StringBuilder(if (number.signum() < 0) "-" else "")
    if (point <= 0) out.append('0') else padded.appendTo(out, 0, point)
    if (point < digits.length()) padded.appendTo(out.append('.'), point, digits.length())
    if (exponent != 0) out.append(if (exponent > 0) "E+" else "E").append(exponent)
    out.toString
  }
}
