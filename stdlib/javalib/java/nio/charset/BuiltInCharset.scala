package java.nio.charset

import java.lang.Math
import java.nio.{ByteBuffer, CharBuffer}
import java.util.Arrays

/** A charset that is defined by how it reads and writes one code point.
 *
 *  @param aliasList its other names, between spaces, the historical one first
 *  @param unitSize  the bytes in its shortest sequence; charsets with 1 extend ASCII
 *  @param maxBytes  the most bytes for one UTF-16 unit
 */
private[charset] abstract class BuiltInCharset(
  canonicalName: String, aliasList: String, val unitSize: Int, val maxBytes: Int)
    extends Charset(canonicalName, null) {
  /** The code point at `at` plus its length times 2^24; 0 if it is cut short; minus the length of malformed input. */
  def read(bytes: Array[Byte], at: Int, end: Int): Int

  /** Writes a code point that is no surrogate, and returns its length; 0 if the charset lacks it. */
  def write(codePoint: Int, bytes: Array[Byte], at: Int): Int

  /** Whether a text starts with a byte order mark. */
  def marksOrder: Boolean = false

  /** The charset of a text that starts with these two bytes, if they are a mark; else null. */
  def markedBy(bytes: Array[Byte], at: Int): BuiltInCharset = null

  def replacement: Int = if (unitSize == 1) '?'.toInt else BuiltInCharset.Replacement

  def answersTo(name: String): Boolean =
    (" " + canonicalName + " " + aliasList + " ").toLowerCase().contains(" " + name.toLowerCase() + " ")

  def contains(other: Charset): Boolean = maxBytes > 1 || (other eq this) || (other eq Ascii)
  def newDecoder(): CharsetDecoder = new BuiltInDecoder(this)
  def newEncoder(): CharsetEncoder = new BuiltInEncoder(this)
  private[charset] override def aliasNames: Array[String] = aliasList.splitAt(' ', 0)
  private[java] override def historicalName: String = aliasNames(0)

  private[java] override def decodeAll(bytes: Array[Byte], offset: Int, count: Int): Array[Char] = {
    val marked = if (count >= 2) markedBy(bytes, offset) else null
    if (marked ne null) return marked.decodeAll(bytes, offset + 2, count - 2)
    val chars = new Array[Char](count)
    var length = 0
    if (unitSize == 1) {
      // Without an early exit, this loop takes many bytes at a time.
      var all = 0
      while (length < count) { all |= bytes(offset + length); chars(length) = bytes(offset + length).toChar; length += 1 }
      if (all < 0) length = 0
    }
    var at = offset + length
    while (at < offset + count) {
      val found = read(bytes, at, offset + count)
      length += Character.toChars(if (found > 0) found & 0xffffff else BuiltInCharset.Replacement, chars, length)
      at = if (found == 0) offset + count else at + (if (found > 0) found >> 24 else -found)
    }
    if (length == count) chars else Arrays.copyOf(chars, length)
  }

  private[java] override def encodeAll(chars: Array[Char]): Array[Byte] = {
    var bytes = new Array[Byte](chars.length)
    var i = 0
    if (unitSize == 1) {
      var all = 0
      while (i < chars.length) { all |= chars(i); bytes(i) = chars(i).toByte; i += 1 }
      if (all >= 128) i = 0
    }
    if (i == chars.length) return bytes
    bytes = Arrays.copyOf(bytes, Math.addExact(i + 2, Math.multiplyExact(chars.length - i, maxBytes)))
    var length = if (marksOrder) write(BuiltInCharset.ByteOrderMark, bytes, 0) else i
    while (i < chars.length) {
      val codePoint = Character.codePointAt(chars, i)
      val written = if (BuiltInCharset.isSurrogate(codePoint)) 0 else write(codePoint, bytes, length)
      length += (if (written > 0) written else write(replacement, bytes, length))
      i += Character.charCount(codePoint)
    }
    Arrays.copyOf(bytes, length)
  }

  def encoded(codePoint: Int): Array[Byte] = {
    val bytes = new Array[Byte](4)
    Arrays.copyOf(bytes, write(codePoint, bytes, 0))
  }
}

private[charset] object BuiltInCharset {
  final val Replacement = 0xfffd
  final val ByteOrderMark = 0xfeff

  def isSurrogate(codePoint: Int): Boolean = codePoint >= 0xd800 && codePoint <= 0xdfff
}

private final class BuiltInDecoder(declared: BuiltInCharset)
    extends CharsetDecoder(declared, 1.0f / declared.unitSize, 1.0f) {
  /** Null until the start of the text has shown its byte order. */
  private[this] var actual: BuiltInCharset = null

  protected override def implReset(): Unit = actual = null

  protected def decodeLoop(in: ByteBuffer, out: CharBuffer): CoderResult = {
    if (actual eq null) {
      if (in.remaining() < declared.unitSize) return CoderResult.UNDERFLOW
      actual = declared.markedBy(in.bytes, in.offset + in.position())
      if (actual eq null) actual = declared else in.take(2)
    }
    while (in.hasRemaining()) {
      if (actual.unitSize == 1) copyAscii(in, out)
      val found = if (in.hasRemaining()) actual.read(in.bytes, in.offset + in.position(), in.offset + in.limit()) else 0
      if (found == 0) return CoderResult.UNDERFLOW
      if (found < 0) return if (actual eq Windows1252) CoderResult.unmappableForLength(1)
      else CoderResult.malformedForLength(-found)
      val units = Character.charCount(found & 0xffffff)
      if (units > out.remaining()) return CoderResult.OVERFLOW
      Character.toChars(found & 0xffffff, out.units, out.claim(units))
      in.take(found >> 24)
    }
    CoderResult.UNDERFLOW
  }

  private def copyAscii(in: ByteBuffer, out: CharBuffer): Unit = {
    val bytes = in.bytes
    val chars = out.units
    val from = in.take(0)
    val to = out.claim(0)
    val most = Math.min(in.remaining(), out.remaining())
    var i = 0
    while (i < most && bytes(from + i) >= 0) {
      chars(to + i) = bytes(from + i).toChar
      i += 1
    }
    in.take(i)
    out.claim(i)
  }
}

private final class BuiltInEncoder(charset: BuiltInCharset)
    extends CharsetEncoder(charset, if (charset eq Utf8) 1.1f else charset.unitSize.toFloat, charset.maxBytes.toFloat,
      charset.encoded(charset.replacement)) {
  private[this] val scratch = new Array[Byte](4)
  private[this] var owesMark = charset.marksOrder

  protected override def implReset(): Unit = owesMark = charset.marksOrder

  protected def encodeLoop(in: CharBuffer, out: ByteBuffer): CoderResult = {
    if (owesMark && in.hasRemaining()) {
      if (out.remaining() < 2) return CoderResult.OVERFLOW
      out.put(charset.encoded(BuiltInCharset.ByteOrderMark))
      owesMark = false
    }
    val chars = in.units
    val end = in.offset + in.limit()
    while (in.hasRemaining()) {
      val at = in.take(0)
      if (chars(at) < 128 && charset.unitSize == 1 && out.hasRemaining()) out.put(in.get().toByte)
      else {
        if (at + 1 == end && Character.isHighSurrogate(chars(at))) return CoderResult.UNDERFLOW
        val codePoint = Character.codePointAt(chars, at, end)
        if (BuiltInCharset.isSurrogate(codePoint)) return CoderResult.malformedForLength(1)
        val length = charset.write(codePoint, scratch, 0)
        if (length == 0) return CoderResult.unmappableForLength(Character.charCount(codePoint))
        if (length > out.remaining()) return CoderResult.OVERFLOW
        out.put(scratch, 0, length)
        in.take(Character.charCount(codePoint))
      }
    }
    CoderResult.UNDERFLOW
  }
}
