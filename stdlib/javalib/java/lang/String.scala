package java.lang

import java.nio.charset.Charset
import java.util.{Formatter, Locale}
import java.util.regex.Pattern
import scalade.runtime.Host

/** The back end lays out literals, so the fields are fixed: the characters, and their hash or 0 until it is computed.
 */
final class String private[java] (private[java] val value: Array[Char], private[this] var hash: Int)
    extends java.io.Serializable with Comparable[String] with CharSequence {
  def this() = this(new Array[Char](0), 0)
  def this(original: String) = this(original.value, 0)
  def this(chars: Array[Char], offset: Int, count: Int) = this(Chars.slice(chars, offset, count), 0)
  def this(chars: Array[Char]) = this(chars, 0, chars.length)
  def this(codePoints: Array[Int], offset: Int, count: Int) = this(String.fromCodePoints(codePoints, offset, count))
  def this(builder: StringBuilder) = this(builder.toString)
  def this(buffer: StringBuffer) = this(buffer.toString)

  def this(bytes: Array[scala.Byte], offset: Int, count: Int, charset: Charset) =
    this(String.decode(bytes, offset, count, charset), 0)

  def this(bytes: Array[scala.Byte], offset: Int, count: Int, charset: String) =
    this(bytes, offset, count, Charset.forEncoding(charset))

  def this(bytes: Array[scala.Byte], offset: Int, count: Int) = this(bytes, offset, count, Charset.defaultCharset())
  def this(bytes: Array[scala.Byte], charset: Charset) = this(bytes, 0, bytes.length, charset)
  def this(bytes: Array[scala.Byte], charset: String) = this(bytes, 0, bytes.length, charset)
  def this(bytes: Array[scala.Byte]) = this(bytes, 0, bytes.length)

  def length(): Int = value.length
  override def isEmpty(): scala.Boolean = value.length == 0
  override def toString(): String = this

  // A loop that still holds a call is not vectorised.
  @inline def charAt(index: Int): Char = {
    if (index < 0 || index >= value.length) throw new StringIndexOutOfBoundsException(index)
    value(index)
  }

  def codePointAt(index: Int): Int = Character.codePointAt(this, index)
  def codePointBefore(index: Int): Int = Character.codePointBefore(this, index)
  def codePointCount(start: Int, end: Int): Int = Character.codePointCount(this, start, end)
  def offsetByCodePoints(index: Int, count: Int): Int = Character.offsetByCodePoints(this, index, count)

  def toCharArray(): Array[Char] = Chars.slice(value, 0, value.length)

  def getChars(start: Int, end: Int, target: Array[Char], at: Int): Unit = {
    Bounds.checkTextRange("begin ", start, end, value.length)
    Bounds.checkTextSlice(at, end - start, target.length)
    System.arraycopy(value, start, target, at, end - start)
  }

  def getBytes(): Array[scala.Byte] = getBytes(Charset.defaultCharset())
  def getBytes(charset: String): Array[scala.Byte] = getBytes(Charset.forEncoding(charset))
  def getBytes(charset: Charset): Array[scala.Byte] = charset.encodeAll(value)

  // Comparing

  override def hashCode(): Int = {
    if (hash == 0) {
      val computed = computeHash()
      // Literals may be shared between threads; an unchanged field is left unwritten.
      if (computed != 0) hash = computed
    }
    hash
  }

  private def computeHash(): Int = {
    val chars = value
    var sum = 0
    var i = 0
    // Four at a time, so that each multiplication need not wait for the last.
    while (i < chars.length - 3) {
      sum = sum * 923521 + chars(i) * 29791 + chars(i + 1) * 961 + chars(i + 2) * 31 + chars(i + 3)
      i += 4
    }
    while (i < chars.length) {
      sum = sum * 31 + chars(i)
      i += 1
    }
    sum
  }

  override def equals(other: Any): scala.Boolean = other match {
    case that: String =>
      val last = value.length - 1
      (this eq that) || value.length == that.value.length &&
        (last < 0 || value(last) == that.value(last) && Host.charsEqual(value, 0, that.value, 0, last))
    case _ => false
  }

  def contentEquals(other: CharSequence): scala.Boolean = equals(other.toString)
  def contentEquals(other: StringBuffer): scala.Boolean = equals(other.toString)

  def equalsIgnoreCase(other: String): scala.Boolean =
    (other ne null) && length() == other.length() && compareToIgnoreCase(other) == 0

  def compareTo(other: String): Int = Chars.compare(value, value.length, other.value, other.value.length)

  def compareToIgnoreCase(other: String): Int = {
    val difference = CaseMapping.compare(value, 0, other.value, 0, Math.min(length(), other.length()))
    if (difference != 0) difference else length() - other.length()
  }

  def regionMatches(at: Int, other: String, otherAt: Int, count: Int): scala.Boolean =
    regionMatches(false, at, other, otherAt, count)

  def regionMatches(ignoreCase: scala.Boolean, at: Int, other: String, otherAt: Int, count: Int): scala.Boolean =
    if (at < 0 || otherAt < 0 || at > length().toLong - count || otherAt > other.length().toLong - count) false
    else if (count <= 0) true
    else if (ignoreCase) CaseMapping.compare(value, at, other.value, otherAt, count) == 0
    else Host.charsEqual(value, at, other.value, otherAt, count)

  def startsWith(prefix: String, at: Int): scala.Boolean =
    at >= 0 && at <= length() - prefix.length() && Host.charsEqual(value, at, prefix.value, 0, prefix.length())

  def startsWith(prefix: String): scala.Boolean = startsWith(prefix, 0)
  def endsWith(suffix: String): scala.Boolean = startsWith(suffix, length() - suffix.length())

  // Searching

  def contains(part: CharSequence): scala.Boolean = indexOf(part.toString) >= 0
  def indexOf(part: String): Int = indexOf(part, 0)
  def indexOf(part: String, from: Int): Int = Chars.indexOf(value, value.length, part.value, from)
  def lastIndexOf(part: String): Int = lastIndexOf(part, value.length)
  def lastIndexOf(part: String, from: Int): Int = Chars.lastIndexOf(value, value.length, part.value, from)
  def indexOf(codePoint: Int): Int = indexOf(codePoint, 0)
  def lastIndexOf(codePoint: Int): Int = lastIndexOf(codePoint, value.length)

  def indexOf(codePoint: Int, from: Int): Int =
    if (Character.isSupplementaryCodePoint(codePoint)) indexOf(Character.toString(codePoint), from)
    else if (Character.isBmpCodePoint(codePoint)) Chars.find(value, codePoint.toChar, Math.max(from, 0), value.length)
    else -1

  def lastIndexOf(codePoint: Int, from: Int): Int =
    if (Character.isSupplementaryCodePoint(codePoint)) lastIndexOf(Character.toString(codePoint), from)
    else {
      var i = Math.min(from, value.length - 1)
      while (i >= 0 && value(i) != codePoint) i -= 1
      Math.max(i, -1)
    }

  // Deriving other strings

  def substring(start: Int): String = substring(start, value.length)
  def subSequence(start: Int, end: Int): CharSequence = substring(start, end)

  def substring(start: Int, end: Int): String = {
    Bounds.checkTextRange("begin ", start, end, value.length)
    if (end - start == value.length) this else new String(value, start, end - start)
  }

  def concat(other: String): String =
    if (other.isEmpty()) this
    else {
      val chars = new Array[Char](length() + other.length())
      System.arraycopy(value, 0, chars, 0, length())
      System.arraycopy(other.value, 0, chars, length(), other.length())
      new String(chars, 0)
    }

  def repeat(count: Int): String = {
    if (count < 0) throw new IllegalArgumentException("count is negative: " + count)
    if (length().toLong * count > Integer.MAX_VALUE)
      throw new OutOfMemoryError("Required length exceeds implementation limit")
    val result = new StringBuilder(length() * count)
    while (result.length() < length() * count) result.append(this)
    result.toString
  }

  def replace(old: Char, replacement: Char): String = {
    var i = indexOf(old.toInt)
    if (i < 0) return this
    val chars = toCharArray()
    while (i < chars.length) {
      if (chars(i) == old) chars(i) = replacement
      i += 1
    }
    new String(chars, 0)
  }

  def replace(old: CharSequence, replacement: CharSequence): String = {
    val part = old.toString
    val inserted = replacement.toString
    var found = indexOf(part)
    if (found < 0) return this
    val result = new StringBuilder(length() + inserted.length())
    var copied = 0
    while (found >= 0) {
      result.append(value, copied, found - copied).append(inserted)
      copied = found + part.length()
      found = if (!part.isEmpty()) indexOf(part, copied) else if (copied < length()) copied + 1 else -1
    }
    result.append(value, copied, length() - copied).toString
  }

  def toLowerCase(): String = CaseMapping.toLowerCase(this, false)
  def toUpperCase(): String = CaseMapping.toUpperCase(this, false)
  def toLowerCase(locale: Locale): String = CaseMapping.toLowerCase(this, locale.hasDotlessI)
  def toUpperCase(locale: Locale): String = CaseMapping.toUpperCase(this, locale.hasDotlessI)

  def trim(): String = {
    var start = 0
    var end = value.length
    while (start < end && value(start) <= ' ') start += 1
    while (start < end && value(end - 1) <= ' ') end -= 1
    substring(start, end)
  }

  def strip(): String = stripLeading().stripTrailing()
  def isBlank(): scala.Boolean = stripLeading().isEmpty()

  def stripLeading(): String = {
    var start = 0
    while (start < value.length && Character.isWhitespace(value(start))) start += 1
    substring(start)
  }

  def stripTrailing(): String = {
    var end = value.length
    while (end > 0 && Character.isWhitespace(value(end - 1))) end -= 1
    substring(0, end)
  }

  def lines(): java.util.stream.Stream[String] = new java.io.BufferedReader(new java.io.StringReader(this)).lines()
  def transform[R](f: java.util.function.Function[String, R]): R = f.apply(this)
  def indent(amount: Int): String = TextBlocks.indented(this, amount)
  def stripIndent(): String = TextBlocks.unindented(this)

  def intern(): String = InternTable.intern(this)
  def formatted(arguments: Array[AnyRef]): String = String.format(this, arguments)

  // Regular expressions

  def matches(regex: String): scala.Boolean = Pattern.cached(regex).matcher(this).matches()

  def replaceAll(regex: String, replacement: String): String =
    Pattern.cached(regex).matcher(this).replaceAll(replacement)

  def replaceFirst(regex: String, replacement: String): String =
    Pattern.cached(regex).matcher(this).replaceFirst(replacement)

  def split(regex: String): Array[String] = split(regex, 0)

  def split(regex: String, limit: Int): Array[String] = {
    val separator = String.soleLiteral(regex)
    if (separator >= 0) splitAt(separator.toChar, limit) else Pattern.cached(regex).split(this, limit)
  }

  /** `split` at one character, with no need of a pattern. */
  private[java] def splitAt(separator: Char, limit: Int): Array[String] = {
    var end = value.length
    if (limit == 0) while (end > 0 && value(end - 1) == separator) end -= 1
    if (end == 0 && value.length > 0) return new Array[String](0)
    var count = 1
    var i = 0
    while (i < end && count != limit) {
      if (value(i) == separator) count += 1
      i += 1
    }
    val parts = new Array[String](count)
    var start = 0
    i = 0
    while (i < count - 1) {
      val stop = indexOf(separator.toInt, start)
      parts(i) = substring(start, stop)
      start = stop + 1
      i += 1
    }
    parts(i) = substring(start, end)
    parts
  }
}

object String {
  def CASE_INSENSITIVE_ORDER: java.util.Comparator[String] = CaseInsensitiveOrder

  def valueOf(value: Any): String = if (value.asInstanceOf[AnyRef] eq null) "null" else value.toString
  def valueOf(value: scala.Boolean): String = if (value) "true" else "false"
  def valueOf(value: Int): String = Integer.toString(value)
  def valueOf(value: scala.Long): String = IntegerText.decimal(value)
  def valueOf(value: scala.Float): String = FloatingText.ofFloat(value)
  def valueOf(value: scala.Double): String = FloatingText.ofDouble(value)
  def valueOf(chars: Array[Char]): String = new String(chars)
  def valueOf(chars: Array[Char], offset: Int, count: Int): String = new String(chars, offset, count)
  def copyValueOf(chars: Array[Char]): String = new String(chars)
  def copyValueOf(chars: Array[Char], offset: Int, count: Int): String = new String(chars, offset, count)

  def valueOf(value: Char): String = {
    val chars = new Array[Char](1)
    chars(0) = value
    new String(chars, 0)
  }

  def format(pattern: String, arguments: Array[AnyRef]): String = format(Locale.getDefault(), pattern, arguments)

  def format(locale: Locale, pattern: String, arguments: Array[AnyRef]): String =
    new Formatter(new StringBuilder(), locale).format(pattern, arguments).toString

  def join(delimiter: CharSequence, parts: Array[CharSequence]): String =
    join(delimiter, java.util.Arrays.asList(parts))

  def join(delimiter: CharSequence, parts: Iterable[CharSequence]): String = {
    val joiner = new java.util.StringJoiner(delimiter)
    val remaining = parts.iterator()
    while (remaining.hasNext()) joiner.add(remaining.next())
    joiner.toString
  }

  private def decode(bytes: Array[scala.Byte], offset: Int, count: Int, charset: Charset): Array[Char] = {
    Bounds.checkTextSlice(offset, count, bytes.length)
    charset.decodeAll(bytes, offset, count)
  }

  private def fromCodePoints(codePoints: Array[Int], offset: Int, count: Int): String = {
    Bounds.checkTextSlice(offset, count, codePoints.length)
    val result = new StringBuilder(count)
    var i = offset
    while (i < offset + count) {
      if (!Character.isValidCodePoint(codePoints(i)))
        throw new IllegalArgumentException(Integer.toString(codePoints(i)))
      result.appendCodePoint(codePoints(i))
      i += 1
    }
    result.toString
  }

  /** The one character that `regex` stands for, or -1 if it is more than that. */
  private def soleLiteral(regex: String): Int =
    if (regex.length() == 1) {
      val c = regex.charAt(0)
      if (".$|()[{^?*+\\".indexOf(c.toInt) < 0 && !Character.isSurrogate(c)) c.toInt else -1
    } else if (regex.length() == 2 && regex.charAt(0) == '\\') {
      val c = regex.charAt(1)
      if (c < 128 && Character.digit(c, 36) < 0) c.toInt else -1
    } else -1
}

private object CaseInsensitiveOrder extends java.util.Comparator[String] with java.io.Serializable {
  def compare(a: String, b: String): Int = a.compareToIgnoreCase(b)
}
