package java.nio.charset

private[charset] object Utf8 extends BuiltInCharset("UTF-8", "UTF8 unicode-1-1-utf-8", 1, 3) {
  def read(bytes: Array[Byte], at: Int, end: Int): Int = {
    val lead = bytes(at) & 0xff
    if (lead < 0x80) return 1 << 24 | lead
    if (lead < 0xc2 || lead > 0xf4) return -1
    val length = if (lead < 0xe0) 2 else if (lead < 0xf0) 3 else 4
    var codePoint = lead & 0x7f >> length
    var i = 1
    while (i < length) {
      if (at + i == end) return 0
      val next = bytes(at + i) & 0xff
      if (next >> 6 != 2 || i == 1 && !canFollow(lead, next)) return -i
      codePoint = codePoint << 6 | next & 0x3f
      i += 1
    }
    if (BuiltInCharset.isSurrogate(codePoint)) -3 else length << 24 | codePoint
  }

  /** Rules out overlong forms, and code points beyond the last. */
  private def canFollow(lead: Int, second: Int): Boolean =
    if (lead == 0xe0) second >= 0xa0 else if (lead == 0xf0) second >= 0x90 else lead != 0xf4 || second < 0x90

  def write(codePoint: Int, bytes: Array[Byte], at: Int): Int = {
    val length = if (codePoint < 0x80) 1 else if (codePoint < 0x800) 2 else if (codePoint < 0x10000) 3 else 4
    var rest = codePoint
    var i = length - 1
    while (i > 0) {
      bytes(at + i) = (0x80 | rest & 0x3f).toByte
      rest >>= 6
      i -= 1
    }
    bytes(at) = (if (length == 1) rest else 0xf00 >> length | rest).toByte
    length
  }
}

private[charset] abstract class SingleByteCharset(canonicalName: String, aliasList: String)
    extends BuiltInCharset(canonicalName, aliasList, 1, 1) {
  /** The character of a byte from 128 to 255, or -1. */
  def upperHalf(byte: Int): Int

  def read(bytes: Array[Byte], at: Int, end: Int): Int = {
    val c = if (bytes(at) >= 0) bytes(at).toInt else upperHalf(bytes(at) & 0xff)
    if (c < 0) -1 else 1 << 24 | c
  }

  def write(codePoint: Int, bytes: Array[Byte], at: Int): Int = {
    var byte = if (codePoint < 256) codePoint else 128
    if (byte >= 128) while (byte < 256 && upperHalf(byte) != codePoint) byte += 1
    bytes(at) = byte.toByte
    if (byte < 256) 1 else 0
  }
}

private[charset] object Ascii
    extends SingleByteCharset("US-ASCII", "ASCII us 646 ISO646-US ANSI_X3.4-1968 iso-ir-6 cp367 ascii7") {
  def upperHalf(byte: Int): Int = -1
}

private[charset] object Latin1
    extends SingleByteCharset(
      "ISO-8859-1", "ISO8859_1 ISO8859-1 ISO_8859_1 ISO_8859-1 8859_1 latin1 l1 cp819 iso-ir-100") {
  def upperHalf(byte: Int): Int = byte
}

private[charset] object Windows1252 extends SingleByteCharset("windows-1252", "Cp1252 cp5348 ansi-1252") {
  /** The bytes from 128 to 159; a space is unassigned. */
  private final val Punctuation = "€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ"

  def upperHalf(byte: Int): Int =
    if (byte >= 160) byte else if (Punctuation.charAt(byte - 128) == ' ') -1 else Punctuation.charAt(byte - 128).toInt
}

/** @param highIndex which of a unit's two bytes is the more significant */
private[charset] abstract class Utf16Charset(canonicalName: String, aliasList: String, highIndex: Int, maxBytes: Int)
    extends BuiltInCharset(canonicalName, aliasList, 2, maxBytes) {
  final def unitAt(bytes: Array[Byte], at: Int): Char =
    (bytes(at + highIndex) << 8 | bytes(at + 1 - highIndex) & 0xff).toChar

  def read(bytes: Array[Byte], at: Int, end: Int): Int =
    if (end - at < 2) 0
    else {
      val unit = unitAt(bytes, at)
      if (!Character.isSurrogate(unit)) 2 << 24 | unit
      else if (Character.isLowSurrogate(unit)) -2
      else if (end - at < 4) 0
      else if (Character.isLowSurrogate(unitAt(bytes, at + 2)))
        4 << 24 | Character.toCodePoint(unit, unitAt(bytes, at + 2))
      else -4
    }

  def write(codePoint: Int, bytes: Array[Byte], at: Int): Int =
    if (Character.isBmpCodePoint(codePoint)) {
      bytes(at + highIndex) = (codePoint >> 8).toByte
      bytes(at + 1 - highIndex) = codePoint.toByte
      2
    } else write(Character.highSurrogate(codePoint).toInt, bytes, at) + write(Character.lowSurrogate(codePoint).toInt,
      bytes, at + 2)
}

private[charset] object Utf16BigEndian extends Utf16Charset("UTF-16BE", "UnicodeBigUnmarked UTF_16BE X-UTF-16BE", 0, 2)

private[charset] object Utf16LittleEndian
    extends Utf16Charset("UTF-16LE", "UnicodeLittleUnmarked UTF_16LE X-UTF-16LE", 1, 2)

private[charset] object Utf16 extends Utf16Charset("UTF-16", "UTF_16 utf16 unicode UnicodeBig", 0, 4) {
  override def marksOrder: Boolean = true
  private[java] override def afterStart: Charset = Utf16BigEndian
  private[java] override def historicalName: String = name()

  override def markedBy(bytes: Array[Byte], at: Int): BuiltInCharset =
    if (Utf16BigEndian.unitAt(bytes, at) == BuiltInCharset.ByteOrderMark) Utf16BigEndian
    else if (Utf16LittleEndian.unitAt(bytes, at) == BuiltInCharset.ByteOrderMark) Utf16LittleEndian
    else null
}
