package scala.io

import java.nio.charset.{CharacterCodingException, Charset, CharsetDecoder, CharsetEncoder, CodingErrorAction}

/** A character set, together with what to do about text that it cannot code. */
class Codec(val charSet: Charset) {
  type Configure[T] = (T => T, Boolean)
  type Handler = CharacterCodingException => Int

  private[this] var whenMalformed = CodingErrorAction.REPORT
  private[this] var whenUnmappable = CodingErrorAction.REPORT
  private[this] var replacementText: String = null
  private[this] var replacementBytes: Array[Byte] = null
  private[this] var onFailure: Handler = null

  def onMalformedInput(newAction: CodingErrorAction): this.type = { whenMalformed = newAction; this }
  def onUnmappableCharacter(newAction: CodingErrorAction): this.type = { whenUnmappable = newAction; this }
  def decodingReplaceWith(newReplacement: String): this.type = { replacementText = newReplacement; this }
  def encodingReplaceWith(newReplacement: Array[Byte]): this.type = { replacementBytes = newReplacement; this }
  def onCodingException(handler: Handler): this.type = { onFailure = handler; this }

  def name: String = charSet.name

  def encoder: CharsetEncoder = {
    val fresh = charSet.newEncoder().onMalformedInput(whenMalformed).onUnmappableCharacter(whenUnmappable)
    if (replacementBytes eq null) fresh else fresh.replaceWith(replacementBytes)
  }

  def decoder: CharsetDecoder = {
    val fresh = charSet.newDecoder().onMalformedInput(whenMalformed).onUnmappableCharacter(whenUnmappable)
    if (replacementText eq null) fresh else fresh.replaceWith(replacementText)
  }

  /** Runs a read; if it fails to decode, the handler of `onCodingException` supplies the character. */
  def wrap(body: => Int): Int =
    try { body } catch { case failure: CharacterCodingException if onFailure ne null => onFailure(failure) }
}

trait LowPriorityCodecImplicits {
  implicit def fallbackSystemCodec: Codec = Codec.defaultCharsetCodec
}

object Codec extends LowPriorityCodecImplicits {
  final val ISO8859: Charset = Charset.forName("ISO-8859-1")
  final val UTF8: Charset = Charset.forName("UTF-8")

  def default: Codec = defaultCharsetCodec
  def defaultCharsetCodec: Codec = new Codec(Charset.defaultCharset)
  def fileEncodingCodec: Codec = apply(scala.util.Properties.encodingString)

  def apply(encoding: String): Codec = new Codec(Charset.forName(encoding))
  def apply(charSet: Charset): Codec = new Codec(charSet)
  def apply(decoder: CharsetDecoder): Codec = {
    val fixed = decoder
    new Codec(fixed.charset) { override def decoder: CharsetDecoder = fixed }
  }

  /** Decodes UTF-8. The names of this method and the next are the wrong way round in the 2.8 API. */
  def toUTF8(bytes: Array[Byte]): Array[Char] = new String(bytes, UTF8).toCharArray
  def fromUTF8(cs: CharSequence): Array[Byte] = cs.toString.getBytes(UTF8)

  implicit def string2codec(s: String): Codec = apply(s)
  implicit def charset2codec(c: Charset): Codec = apply(c)
  implicit def decoder2codec(cd: CharsetDecoder): Codec = apply(cd)
}
