package java.lang

/** Whole numbers to text and back, for all the integral boxes. */
private[java] object IntegerText {
  // Digits are taken from the negated magnitude, which exists for every Long.

  def decimalLength(number: scala.Long): Int = {
    val negated = if (number < 0) number else -number
    var digits = 1
    var bound = -10L
    while (digits < 19 && negated <= bound) {
      digits += 1
      bound *= 10
    }
    if (number < 0) digits + 1 else digits
  }

  /** Writes backwards, so that the last digit is just before `end`. */
  def writeDecimal(number: scala.Long, chars: Array[Char], end: Int): Unit = {
    var rest = if (number < 0) number else -number
    var at = end
    do {
      val next = rest / 10
      at -= 1
      chars(at) = ('0' + (next * 10 - rest).toInt).toChar
      rest = next
    } while (rest != 0)
    if (number < 0) chars(at - 1) = '-'
  }

  def decimal(number: scala.Long): String = {
    val chars = new Array[Char](decimalLength(number))
    writeDecimal(number, chars, chars.length)
    new String(chars, 0)
  }

  /** With leading zeros up to `width`; for numbers that are not negative. */
  def padded(number: scala.Long, width: Int): String = {
    val digits = decimal(number)
    "0".repeat(Math.max(width - digits.length(), 0)).concat(digits)
  }

  def signed(number: scala.Long, radix: Int): String =
    if (number < 0) "-".concat(unsigned(-number, radix)) else unsigned(number, radix)

  def unsigned(number: scala.Long, requestedRadix: Int): String = {
    val radix = if (isRadix(requestedRadix)) requestedRadix else 10
    if (Integer.bitCount(radix) == 1) return bitGroups(number, Integer.numberOfTrailingZeros(radix))
    val chars = new Array[Char](64)
    var at = 64
    var rest = number
    do {
      val next = java.lang.Long.divideUnsigned(rest, radix.toLong)
      at -= 1
      chars(at) = Character.forDigit((rest - next * radix).toInt, radix)
      rest = next
    } while (rest != 0)
    new String(chars, at, 64 - at)
  }

  private def bitGroups(number: scala.Long, bits: Int): String = {
    val chars = new Array[Char]((63 - java.lang.Long.numberOfLeadingZeros(number | 1)) / bits + 1)
    var at = chars.length
    var rest = number
    while (at > 0) {
      at -= 1
      chars(at) = "0123456789abcdefghijklmnopqrstuv".value(rest.toInt & (1 << bits) - 1)
      rest >>>= bits
    }
    new String(chars, 0)
  }

  def isRadix(radix: Int): scala.Boolean = radix >= Character.MIN_RADIX && radix <= Character.MAX_RADIX

  /** Parses a number from `-largest - 1` to `largest`. */
  def parse(text: String, radix: Int, largest: scala.Long): scala.Long = {
    var i = firstDigit(text, radix)
    val negative = text.charAt(0) == '-'
    val limit = if (negative) -largest - 1 else -largest
    val limitBeforeLastDigit = limit / radix
    var negated = 0L
    while (i < text.length()) {
      val digit = Character.digit(text.charAt(i), radix)
      if (digit < 0 || negated < limitBeforeLastDigit || negated * radix < limit + digit) throw malformed(text, radix)
      negated = negated * radix - digit
      i += 1
    }
    if (negative) negated else -negated
  }

  /** Parses a number from 0 to the unsigned `largest`. */
  def parseUnsigned(text: String, radix: Int, largest: scala.Long, typeName: String): scala.Long = {
    var i = firstDigit(text, radix)
    if (text.charAt(0) == '-')
      throw new NumberFormatException("Illegal leading minus sign on unsigned string " + text + ".")
    var number = 0L
    while (i < text.length()) {
      val digit = Character.digit(text.charAt(i), radix)
      if (digit < 0) throw malformed(text, radix)
      if (java.lang.Long.compareUnsigned(number, java.lang.Long.divideUnsigned(largest - digit, radix.toLong)) > 0)
        throw new NumberFormatException("String value " + text + " exceeds range of unsigned " + typeName + ".")
      number = number * radix + digit
      i += 1
    }
    number
  }

  /** Parses a byte or a short. */
  def parseNarrow(text: String, radix: Int, largest: Int): Int = {
    val number = Integer.parseInt(text, radix)
    if (number > largest || number < -largest - 1)
      throw new NumberFormatException("Value out of range. Value:\"" + text + "\" Radix:" + radix)
    number
  }

  /** Parses a number whose prefix gives its radix. */
  def decode(text: String, largest: scala.Long): scala.Long = {
    if (text.isEmpty()) throw new NumberFormatException("Zero length string")
    val sign = if (text.charAt(0) == '-') "-" else ""
    val body = if (text.charAt(0) == '-' || text.charAt(0) == '+') text.substring(1) else text
    val prefix =
      if (body.startsWith("0x") || body.startsWith("0X")) 2
      else if (body.startsWith("#") || body.startsWith("0") && body.length() > 1) 1
      else 0
    val radix = if (prefix == 0) 10 else if (prefix == 1 && body.startsWith("0")) 8 else 16
    if (body.startsWith("-", prefix) || body.startsWith("+", prefix))
      throw new NumberFormatException("Sign character in wrong position")
    parse(sign.concat(body.substring(prefix)), radix, largest)
  }

  def decodeNarrow(text: String, largest: Int): Int = {
    val number = Integer.decode(text).intValue()
    if (number > largest || number < -largest - 1)
      throw new NumberFormatException("Value " + number + " out of range from input " + text)
    number
  }

  private def firstDigit(text: String, radix: Int): Int = {
    if (text eq null) throw new NumberFormatException("Cannot parse null string")
    if (radix < Character.MIN_RADIX)
      throw new NumberFormatException("radix " + radix + " less than Character.MIN_RADIX")
    if (radix > Character.MAX_RADIX)
      throw new NumberFormatException("radix " + radix + " greater than Character.MAX_RADIX")
    val first = if (!text.isEmpty() && (text.charAt(0) == '-' || text.charAt(0) == '+')) 1 else 0
    if (first == text.length()) throw malformed(text, radix)
    first
  }

  def malformed(text: String, radix: Int): NumberFormatException =
    new NumberFormatException("For input string: \"" + text + "\"" + (if (radix == 10) "" else " under radix " + radix))
}
