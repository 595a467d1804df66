package java.lang

import scalade.runtime.Host

/** Parses Java's floating-point syntax. With `single`, the result is rounded once, to a value that a float holds. */
private[lang] final class FloatingParser(input: String, single: scala.Boolean) {
  private[this] val text = input.trim()
  private[this] var at = 0

  def parse(): scala.Double = {
    if (text.isEmpty()) throw new NumberFormatException("empty String")
    val negative = readSign()
    val magnitude =
      if (restIs("NaN")) java.lang.Double.NaN
      else if (restIs("Infinity")) java.lang.Double.POSITIVE_INFINITY
      else if (text.startsWith("0x", at) || text.startsWith("0X", at)) hexadecimal()
      else decimal()
    if (negative) -magnitude else magnitude
  }

  private def decimal(): scala.Double = {
    val start = at
    var digits = skipDigits(10)
    if (accept(".")) {
      digits += skipDigits(10)
      if (accept(".")) throw new NumberFormatException("multiple points")
    }
    if (digits == 0) throw malformed
    if (accept("eE")) readExponent()
    val bytes = new Array[scala.Byte](at - start)
    finish()
    var i = 0
    while (i < bytes.length) {
      bytes(i) = text.charAt(start + i).toByte
      i += 1
    }
    if (single) Host.parseFloat(bytes, bytes.length).toDouble else Host.parseDouble(bytes, bytes.length)
  }

  private def hexadecimal(): scala.Double = {
    at += 2
    val start = at
    val whole = skipDigits(16)
    val fraction = if (accept(".")) skipDigits(16) else 0
    val digits = text.substring(start, at).replace(".", "")
    if (whole + fraction == 0 || !accept("pP")) throw malformed
    val exponent = readExponent() - 4 * fraction
    finish()
    val significand = new java.math.BigInteger(digits, 16)
    if (single) significand.timesPowerOfTwo(exponent, 24, -149).toFloat.toDouble
    else significand.timesPowerOfTwo(exponent, 53, -1074)
  }

  private def restIs(word: String): scala.Boolean = text.length() - at == word.length() && text.startsWith(word, at)
  private def readSign(): scala.Boolean = accept("-") || { accept("+"); false }

  private def accept(choices: String): scala.Boolean = {
    val found = at < text.length() && choices.indexOf(text.charAt(at).toInt) >= 0
    if (found) at += 1
    found
  }

  private def skipDigits(radix: Int): Int = {
    val start = at
    while (at < text.length() && Character.asciiDigit(text.charAt(at).toInt, radix) >= 0) at += 1
    at - start
  }

  /** Saturates far beyond any exponent that matters. */
  private def readExponent(): Int = {
    val negative = readSign()
    var i = at
    if (skipDigits(10) == 0) throw malformed
    var exponent = 0
    while (i < at) {
      exponent = Math.min(exponent * 10 + (text.charAt(i) - '0'), 100000000)
      i += 1
    }
    if (negative) -exponent else exponent
  }

  private def finish(): Unit = {
    accept("fFdD")
    if (at < text.length()) throw malformed
  }

  private def malformed: NumberFormatException = IntegerText.malformed(text, 10)
}
