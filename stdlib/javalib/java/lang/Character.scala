package java.lang

import scalade.runtime.Host

final class Character(value: Char) extends java.io.Serializable with Comparable[Character] {
  def charValue(): Char = value
  def compareTo(other: Character): Int = value - other.charValue()
  override def hashCode(): Int = value.toInt
  override def toString(): String = String.valueOf(value)

  override def equals(other: Any): scala.Boolean = other match {
    case that: Character => value == that.charValue()
    case _ => false
  }
}

/** ASCII is decided here, so that the common case calls nothing. */
object Character {
  final val MIN_VALUE = '\u0000'
  final val MAX_VALUE = '\uffff'
  final val MIN_RADIX = 2
  final val MAX_RADIX = 36
  final val MIN_CODE_POINT = 0
  final val MAX_CODE_POINT = 0x10ffff
  final val MIN_SUPPLEMENTARY_CODE_POINT = 0x10000
  final val SIZE = 16
  final val BYTES = 2
  def TYPE: Class[_] = classOf[Char]

  // Programs take the JDK's constants when they are compiled; these are the categories that this library names.
  final val UNASSIGNED = 0
  final val TITLECASE_LETTER = 3
  final val NON_SPACING_MARK = 6
  final val DECIMAL_DIGIT_NUMBER = 9
  final val FORMAT = 16
  final val CONNECTOR_PUNCTUATION = 23
  final val CURRENCY_SYMBOL = 26

  // Sets of categories, one bit for each
  private[java] final val Letters = 0x3e
  private[java] final val Separators = 0x7000
  private final val LetterNumbers = 1 << 10
  private final val IdentifierTail =
    1 << DECIMAL_DIGIT_NUMBER | 1 << NON_SPACING_MARK | 1 << 8 | 1 << CONNECTOR_PUNCTUATION

  /** The linker puts the `box` instruction here, which shares the boxes of small values. */
  def valueOf(c: Char): Character = new Character(c)
  def toString(c: Char): String = String.valueOf(c)
  def toString(codePoint: Int): String = new String(toChars(codePoint), 0)
  def hashCode(c: Char): Int = c.toInt
  def compare(a: Char, b: Char): Int = a - b
  def reverseBytes(c: Char): Char = (c << 8 | c >> 8).toChar

  // Classes

  def getType(c: Int): Int = if (isValidCodePoint(c)) Host.generalCategory(c) else UNASSIGNED
  private[java] def isIn(categories: Int, c: Int): scala.Boolean = (categories >> getType(c) & 1) != 0
  private def isAsciiLetter(c: Int): scala.Boolean = (c | 32) >= 'a' && (c | 32) <= 'z'

  def isDefined(c: Int): scala.Boolean = getType(c) != UNASSIGNED
  def isDigit(c: Int): scala.Boolean = if (c < 128) c >= '0' && c <= '9' else getType(c) == DECIMAL_DIGIT_NUMBER
  def isLetter(c: Int): scala.Boolean = if (c < 128) isAsciiLetter(c) else isIn(Letters, c)
  def isLetterOrDigit(c: Int): scala.Boolean = isLetter(c) || isDigit(c)

  def isAlphabetic(c: Int): scala.Boolean =
    if (c < 128) isAsciiLetter(c) else c <= MAX_CODE_POINT && Host.isAlphabetic(c)

  def isLowerCase(c: Int): scala.Boolean =
    if (c < 128) c >= 'a' && c <= 'z' else c <= MAX_CODE_POINT && Host.isLowercase(c)

  def isUpperCase(c: Int): scala.Boolean =
    if (c < 128) c >= 'A' && c <= 'Z' else c <= MAX_CODE_POINT && Host.isUppercase(c)

  def isTitleCase(c: Int): scala.Boolean = getType(c) == TITLECASE_LETTER
  def getDirectionality(c: Int): scala.Byte = (if (isDefined(c)) Host.directionality(c) else -1).toByte
  def isISOControl(c: Int): scala.Boolean = c >= 0 && c < 0x20 || c >= 0x7f && c <= 0x9f
  def isSpaceChar(c: Int): scala.Boolean = isIn(Separators, c)
  def isIdentifierIgnorable(c: Int): scala.Boolean = isISOControl(c) && !isWhitespace(c) || getType(c) == FORMAT

  def isJavaIdentifierStart(c: Int): scala.Boolean =
    isIn(Letters | LetterNumbers | 1 << CURRENCY_SYMBOL | 1 << CONNECTOR_PUNCTUATION, c)

  def isJavaIdentifierPart(c: Int): scala.Boolean =
    isJavaIdentifierStart(c) || isIn(IdentifierTail, c) || isIdentifierIgnorable(c)

  def isUnicodeIdentifierStart(c: Int): scala.Boolean = isIn(Letters | LetterNumbers, c)

  def isUnicodeIdentifierPart(c: Int): scala.Boolean =
    isIn(Letters | LetterNumbers | IdentifierTail, c) || isIdentifierIgnorable(c)

  /** The separators that allow a line break, and the controls that act as such. */
  def isWhitespace(c: Int): scala.Boolean =
    if (c <= ' ') c >= 0x1c || c >= 9 && c <= 13
    else c >= 0x1680 && (c == 0x1680 || c >= 0x2000 && c <= 0x200a && c != 0x2007 || c == 0x2028 || c == 0x2029 ||
      c == 0x205f || c == 0x3000)

  def isIdeographic(c: Int): scala.Boolean =
    isDefined(c) && (c == 0x3006 || c == 0x3007 || c >= 0x3021 && c <= 0x3029 || c >= 0x3038 && c <= 0x303a ||
      c >= 0x3400 && c <= 0x4dbf || c >= 0x4e00 && c <= 0x9fff || c >= 0xf900 && c <= 0xfaff ||
        c >= 0x17000 && c <= 0x18d7f ||
      c >= 0x1b170 && c <= 0x1b2ff || c >= 0x20000 && c <= 0x3ffff)

  def getType(c: Char): Int = getType(c.toInt)
  def isDefined(c: Char): scala.Boolean = isDefined(c.toInt)
  def isDigit(c: Char): scala.Boolean = isDigit(c.toInt)
  def isLetter(c: Char): scala.Boolean = isLetter(c.toInt)
  def isLetterOrDigit(c: Char): scala.Boolean = isLetterOrDigit(c.toInt)
  def isLowerCase(c: Char): scala.Boolean = isLowerCase(c.toInt)
  def isUpperCase(c: Char): scala.Boolean = isUpperCase(c.toInt)
  def isTitleCase(c: Char): scala.Boolean = isTitleCase(c.toInt)
  def getDirectionality(c: Char): scala.Byte = getDirectionality(c.toInt)
  def isISOControl(c: Char): scala.Boolean = isISOControl(c.toInt)
  def isSpaceChar(c: Char): scala.Boolean = isSpaceChar(c.toInt)
  def isSpace(c: Char): scala.Boolean = c == ' ' || c == '\t' || c == '\n' || c == '\f' || c == '\r'
  def isWhitespace(c: Char): scala.Boolean = isWhitespace(c.toInt)
  def isIdentifierIgnorable(c: Char): scala.Boolean = isIdentifierIgnorable(c.toInt)
  def isJavaIdentifierStart(c: Char): scala.Boolean = isJavaIdentifierStart(c.toInt)
  def isJavaIdentifierPart(c: Char): scala.Boolean = isJavaIdentifierPart(c.toInt)
  def isJavaLetter(c: Char): scala.Boolean = isJavaIdentifierStart(c)
  def isJavaLetterOrDigit(c: Char): scala.Boolean = isJavaIdentifierPart(c)
  def isUnicodeIdentifierStart(c: Char): scala.Boolean = isUnicodeIdentifierStart(c.toInt)
  def isUnicodeIdentifierPart(c: Char): scala.Boolean = isUnicodeIdentifierPart(c.toInt)

  // Case

  def toUpperCase(c: Int): Int = CaseMapping.upper(c)
  def toLowerCase(c: Int): Int = CaseMapping.lower(c)
  def toTitleCase(c: Int): Int = CaseMapping.title(c)
  def toUpperCase(c: Char): Char = toUpperCase(c.toInt).toChar
  def toLowerCase(c: Char): Char = toLowerCase(c.toInt).toChar
  def toTitleCase(c: Char): Char = toTitleCase(c.toInt).toChar

  // Digits

  def digit(c: Char, radix: Int): Int = digit(c.toInt, radix)

  def digit(c: Int, radix: Int): Int =
    if (IntegerText.isRadix(radix)) asciiDigit(if (c < 128) c else toAsciiDigit(c), radix) else -1

  def getNumericValue(c: Char): Int = getNumericValue(c.toInt)

  def getNumericValue(c: Int): Int =
    if (c == 0xb9) 1
    else if (c == 0xb2 || c == 0xb3) c - 0xb0
    else if (c == 0x2070 || c >= 0x2074 && c <= 0x2079 || c >= 0x2080 && c <= 0x2089) c & 15
    else if (c >= 0xbc && c <= 0xbe || c >= 0x2150 && c <= 0x215e) -2 // fractions
    else if (c >= 0x2160 && c <= 0x217f) romanNumeral(c & 15)
    else if (c >= 0x2460 && c <= 0x249b) (c - 0x2460) % 20 + 1 // enclosed numbers
    else digit(c, MAX_RADIX)

  private def romanNumeral(index: Int): Int =
    if (index < 12) index + 1 else if (index == 12) 50 else if (index == 13) 100 else (index - 13) * 500

  def forDigit(digit: Int, radix: Int): Char =
    if (!IntegerText.isRadix(radix) || digit < 0 || digit >= radix) MIN_VALUE
    else ((if (digit < 10) '0'.toInt else 'a' - 10) + digit).toChar

  private[java] def asciiDigit(c: Int, radix: Int): Int = {
    val number = if (c >= '0' && c <= '9') c - '0' else if (isAsciiLetter(c)) (c | 32) - 'a' + 10 else -1
    if (number < radix) number else -1
  }

  /** Unicode keeps decimal digits in runs from zero to nine, and has full-width forms of the Latin letters. */
  private def toAsciiDigit(c: Int): Int =
    if (c >= 0xff10 && c <= 0xff5a) c - 0xfee0
    else {
      var before = c
      while (isDigit(before)) before -= 1
      if (before == c) -1 else '0' + (c - before - 1) % 10
    }

  // UTF-16

  def isValidCodePoint(c: Int): scala.Boolean = c >= 0 && c <= MAX_CODE_POINT
  def isBmpCodePoint(c: Int): scala.Boolean = c >>> 16 == 0
  def isSupplementaryCodePoint(c: Int): scala.Boolean = c >= MIN_SUPPLEMENTARY_CODE_POINT && c <= MAX_CODE_POINT
  def isSurrogate(c: Char): scala.Boolean = (c & 0xf800) == 0xd800
  def isHighSurrogate(c: Char): scala.Boolean = (c & 0xfc00) == 0xd800
  def isLowSurrogate(c: Char): scala.Boolean = (c & 0xfc00) == 0xdc00
  def isSurrogatePair(high: Char, low: Char): scala.Boolean = isHighSurrogate(high) && isLowSurrogate(low)
  def charCount(c: Int): Int = if (c >= MIN_SUPPLEMENTARY_CODE_POINT) 2 else 1
  def toCodePoint(high: Char, low: Char): Int = MIN_SUPPLEMENTARY_CODE_POINT + (high - 0xd800 << 10) + (low - 0xdc00)
  def highSurrogate(c: Int): Char = (0xd800 + (c - MIN_SUPPLEMENTARY_CODE_POINT >> 10)).toChar
  def lowSurrogate(c: Int): Char = (0xdc00 | c & 0x3ff).toChar

  def toChars(c: Int): Array[Char] = {
    val chars = new Array[Char](charCount(c))
    toChars(c, chars, 0)
    chars
  }

  /** Every program links `toChars`, and `toUpperCase` would bring the tables of Unicode with it. */
  private def capitalHex(c: Int): String = {
    val digits = Integer.toHexString(c).toCharArray()
    var i = 0
    while (i < digits.length) { if (digits(i) >= 'a') digits(i) = (digits(i) - 'a' + 'A').toChar; i += 1 }
    new String(digits)
  }

  def toChars(c: Int, chars: Array[Char], at: Int): Int = {
    if (!isValidCodePoint(c)) throw new IllegalArgumentException("Not a valid Unicode code point: 0x" + capitalHex(c))
    if (isBmpCodePoint(c)) chars(at) = c.toChar
    else {
      chars(at + 1) = lowSurrogate(c)
      chars(at) = highSurrogate(c)
    }
    charCount(c)
  }

  def codePointAt(text: CharSequence, index: Int): Int = {
    val unit = text.charAt(index)
    if (isHighSurrogate(unit) && index + 1 < text.length() && isLowSurrogate(text.charAt(index + 1)))
      toCodePoint(unit, text.charAt(index + 1))
    else unit.toInt
  }

  def codePointBefore(text: CharSequence, index: Int): Int = {
    val unit = text.charAt(index - 1)
    if (isLowSurrogate(unit) && index > 1 && isHighSurrogate(text.charAt(index - 2)))
      toCodePoint(text.charAt(index - 2), unit)
    else unit.toInt
  }

  def codePointAt(chars: Array[Char], index: Int): Int = codePointAt(chars, index, chars.length)

  def codePointAt(chars: Array[Char], index: Int, limit: Int): Int =
    if (index + 1 < limit && isSurrogatePair(chars(index), chars(index + 1)))
      toCodePoint(chars(index), chars(index + 1))
    else chars(index).toInt

  def codePointBefore(chars: Array[Char], index: Int): Int = codePointBefore(new String(chars, 0), index)

  def codePointCount(chars: Array[Char], offset: Int, count: Int): Int =
    codePointCount(new String(chars, 0), offset, offset + count)

  def codePointCount(text: CharSequence, start: Int, end: Int): Int = {
    if (start < 0 || start > end || end > text.length()) throw new IndexOutOfBoundsException()
    var count = end - start
    var i = start + 1
    while (i < end) {
      if (isSurrogatePair(text.charAt(i - 1), text.charAt(i))) count -= 1
      i += 1
    }
    count
  }

  def offsetByCodePoints(text: CharSequence, index: Int, count: Int): Int = {
    if (index < 0 || index > text.length()) throw new IndexOutOfBoundsException()
    var at = index
    var left = count
    while (left != 0) {
      if (at == (if (left > 0) text.length() else 0)) throw new IndexOutOfBoundsException()
      if (left > 0) at += charCount(codePointAt(text, at)) else at -= charCount(codePointBefore(text, at))
      left -= Integer.signum(left)
    }
    at
  }
}
