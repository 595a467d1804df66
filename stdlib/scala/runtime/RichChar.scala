package scala.runtime

import java.lang.{Character => J}
import scala.collection.immutable.NumericRange

/** The members that `Predef` adds to characters. */
final class RichChar(x: Char) extends Proxy with Ordered[Char] {
  def self: Any = x
  def compare(y: Char): Int = Ordering.Int.compare(x, y)

  /** The value as a digit in any radix up to 36, or -1. */
  def asDigit: Int = J.digit(x, 36)
  def getType: Int = J.getType(x)
  def getNumericValue: Int = J.getNumericValue(x)
  def getDirectionality: Byte = J.getDirectionality(x)
  def reverseBytes: Char = J.reverseBytes(x)

  def isControl: Boolean = J.isISOControl(x)
  def isDigit: Boolean = J.isDigit(x)
  def isLetter: Boolean = J.isLetter(x)
  def isLetterOrDigit: Boolean = J.isLetterOrDigit(x)
  def isWhitespace: Boolean = J.isWhitespace(x)
  def isSpaceChar: Boolean = J.isSpaceChar(x)
  def isHighSurrogate: Boolean = J.isHighSurrogate(x)
  def isLowSurrogate: Boolean = J.isLowSurrogate(x)
  def isSurrogate: Boolean = isHighSurrogate || isLowSurrogate
  def isUnicodeIdentifierStart: Boolean = J.isUnicodeIdentifierStart(x)
  def isUnicodeIdentifierPart: Boolean = J.isUnicodeIdentifierPart(x)
  def isIdentifierIgnorable: Boolean = J.isIdentifierIgnorable(x)
  def isMirrored: Boolean = J.isMirrored(x)
  def isLower: Boolean = J.isLowerCase(x)
  def isUpper: Boolean = J.isUpperCase(x)
  def isTitleCase: Boolean = J.isTitleCase(x)

  def toLower: Char = J.toLowerCase(x)
  def toUpper: Char = J.toUpperCase(x)
  def toTitleCase: Char = J.toTitleCase(x)

  def until(limit: Char): NumericRange[Char] = NumericRange[Char](x, limit, '\1')(Numeric.CharIsIntegral)
  def to(limit: Char): NumericRange[Char] = NumericRange.inclusive[Char](x, limit, '\1')(Numeric.CharIsIntegral)

  @deprecated("use toLower") def toLowerCase: Char = toLower
  @deprecated("use toUpper") def toUpperCase: Char = toUpper
  @deprecated("use isLower") def isLowerCase: Boolean = isLower
  @deprecated("use isUpper") def isUpperCase: Boolean = isUpper
}
