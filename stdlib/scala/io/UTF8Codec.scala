package scala.io

/** UTF-8 between arrays. The methods that fill an array return the index after what they wrote. */
object UTF8Codec {
  final val UNI_REPLACEMENT_CHAR = 0xFFFD
  final val UNI_REPLACEMENT_BYTES: Array[Byte] = Codec.fromUTF8(UNI_REPLACEMENT_CHAR.toChar.toString)

  @deprecated("use Codec.fromUTF8")
  def encode(ch: Int): Array[Byte] =
    if (ch < 0 || ch > 0x10FFFF || ch >= 0xD800 && ch <= 0xDFFF) UNI_REPLACEMENT_BYTES
    else Codec.fromUTF8(new String(java.lang.Character.toChars(ch)))

  @deprecated("use Codec.fromUTF8")
  def encode(s: String): Array[Byte] = Codec.fromUTF8(s)
  @deprecated("use Codec.fromUTF8")
  def encode(s: String, dst: Array[Byte], to: Int): Int = store(Codec.fromUTF8(s), dst, to)
  @deprecated("use Codec.fromUTF8")
  def encode(src: Array[Char], from: Int, dst: Array[Byte], to: Int, len: Int): Int =
    store(Codec.fromUTF8(new String(src, from, len)), dst, to)

  @deprecated("use Codec.toUTF8")
  def decode(src: Array[Byte], from: Int, len: Int): String = new String(src, from, len, Codec.UTF8)
  @deprecated("use Codec.toUTF8")
  def decode(src: Array[Byte], from: Int, dst: Array[Char], to: Int, len: Int): Int =
    store(Codec.toUTF8(src.slice(from, from + len)), dst, to)

  private def store[T](part: Array[T], target: Array[T], at: Int): Int = {
    System.arraycopy(part, 0, target, at, part.length)
    at + part.length
  }
}
