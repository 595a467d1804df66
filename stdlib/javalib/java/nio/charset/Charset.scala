package java.nio.charset

import java.nio.{ByteBuffer, CharBuffer}

abstract class Charset protected (canonicalName: String, otherNames: Array[String]) extends Comparable[Charset] {
  def contains(other: Charset): Boolean
  def newDecoder(): CharsetDecoder
  def newEncoder(): CharsetEncoder

  final def name(): String = canonicalName
  def displayName(): String = canonicalName
  def canEncode(): Boolean = true
  final def isRegistered(): Boolean = !canonicalName.regionMatches(true, 0, "x-", 0, 2)
  final def decode(bytes: ByteBuffer): CharBuffer = lenientDecoder().decode(bytes)
  final def encode(chars: CharBuffer): ByteBuffer = lenientEncoder().encode(chars)
  final def encode(text: String): ByteBuffer = encode(CharBuffer.wrap(text))

  final def aliases(): java.util.Set[String] =
    java.util.Set.of(if (aliasNames eq null) new Array[String](0) else aliasNames)

  final def compareTo(other: Charset): Int = canonicalName.compareToIgnoreCase(other.name())
  final override def hashCode(): Int = canonicalName.hashCode
  final override def toString(): String = canonicalName

  final override def equals(other: Any): Boolean = other match {
    case that: Charset => canonicalName.equals(that.name())
    case _ => false
  }

  private[charset] def aliasNames: Array[String] = otherNames

  /** The name that readers and writers report. */
  private[java] def historicalName: String = canonicalName

  /** How to encode the rest of a text whose start has been written. */
  private[java] def afterStart: Charset = this

  private[java] final def lenientDecoder(): CharsetDecoder =
    newDecoder().onMalformedInput(CodingErrorAction.REPLACE).onUnmappableCharacter(CodingErrorAction.REPLACE)

  private[java] final def lenientEncoder(): CharsetEncoder =
    newEncoder().onMalformedInput(CodingErrorAction.REPLACE).onUnmappableCharacter(CodingErrorAction.REPLACE)

  private[java] def decodeAll(bytes: Array[Byte], offset: Int, count: Int): Array[Char] =
    decode(ByteBuffer.wrap(bytes, offset, count)).toString.value

  private[java] def encodeAll(chars: Array[Char]): Array[Byte] = {
    val encoded = encode(CharBuffer.wrap(chars))
    java.util.Arrays.copyOf(encoded.array(), encoded.limit())
  }
}

object Charset {
  def defaultCharset(): Charset = Utf8
  def isSupported(name: String): Boolean = find(name) ne null

  def forName(name: String): Charset = {
    val found = find(name)
    if (found eq null) throw new UnsupportedCharsetException(name)
    found
  }

  def availableCharsets(): java.util.SortedMap[String, Charset] = {
    val all = new java.util.TreeMap[String, Charset](String.CASE_INSENSITIVE_ORDER)
    firstWhere { charset => all.put(charset.name(), charset); false }
    all
  }

  /** `forName` for the older methods, which fail with a checked exception. */
  private[java] def forEncoding(name: String): Charset = {
    if (name eq null) throw new NullPointerException("charsetName")
    try { forName(name) } catch {
      case _: IllegalArgumentException => throw new java.io.UnsupportedEncodingException(name)
    }
  }

  private def find(name: String): Charset = {
    if (name eq null) throw new IllegalArgumentException("Null charset name")
    if (name.equalsIgnoreCase("UTF-8")) return Utf8
    var i = 0
    while (i < name.length() && (Character.asciiDigit(name.charAt(i).toInt, 36) >= 0 ||
        i > 0 && "-+:_.".indexOf(name.charAt(i).toInt) >= 0)) i += 1
    if (i == 0 || i < name.length()) throw new IllegalCharsetNameException(name)
    firstWhere(_.answersTo(name))
  }

  private def firstWhere(wanted: BuiltInCharset => Boolean): Charset =
    if (wanted(Utf8)) Utf8
    else if (wanted(Latin1)) Latin1
    else if (wanted(Ascii)) Ascii
    else if (wanted(Windows1252)) Windows1252
    else if (wanted(Utf16)) Utf16
    else if (wanted(Utf16BigEndian)) Utf16BigEndian
    else if (wanted(Utf16LittleEndian)) Utf16LittleEndian
    else null
}

final class StandardCharsets private ()

object StandardCharsets {
  def UTF_8: Charset = Utf8
  def ISO_8859_1: Charset = Latin1
  def US_ASCII: Charset = Ascii
  def UTF_16: Charset = Utf16
  def UTF_16BE: Charset = Utf16BigEndian
  def UTF_16LE: Charset = Utf16LittleEndian
}
