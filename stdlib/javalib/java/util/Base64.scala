package java.util

import java.io.ByteArrayOutputStream
import java.lang.StringBuilder
import java.nio.charset.StandardCharsets

final class Base64 private ()

object Base64 {
  private final val Common = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789"

  def getEncoder(): Encoder = new Encoder(Common + "+/", 0, "", true)
  def getUrlEncoder(): Encoder = new Encoder(Common + "-_", 0, "", true)
  def getMimeEncoder(): Encoder = new Encoder(Common + "+/", 76, "\r\n", true)
  def getDecoder(): Decoder = new Decoder(Common + "+/", false)
  def getUrlDecoder(): Decoder = new Decoder(Common + "-_", false)
  def getMimeDecoder(): Decoder = new Decoder(Common + "+/", true)

  def getMimeEncoder(lineLength: Int, separator: Array[Byte]): Encoder = {
    val text = new String(separator, StandardCharsets.ISO_8859_1)
    Arrays.forRange(0, separator.length) { i =>
      if ((Common + "+/=").indexOf(separator(i).toInt) >= 0)
        throw new IllegalArgumentException("Illegal base64 line separator character 0x" + Integer.toHexString(separator(i).toInt))
    }
    new Encoder(Common + "+/", lineLength & ~3, text, true)
  }

  class Encoder private[Base64] (alphabet: String, lineLength: Int, separator: String, padding: Boolean) {
    def withoutPadding(): Encoder = new Encoder(alphabet, lineLength, separator, false)
    def encode(bytes: Array[Byte]): Array[Byte] = encodeToString(bytes).getBytes(StandardCharsets.ISO_8859_1)

    def encodeToString(bytes: Array[Byte]): String = {
      def byteAt(index: Int) = if (index < bytes.length) bytes(index) & 0xff else 0
      val out = new StringBuilder()
      val count = ((bytes.length * 4L + 2) / 3).toInt
      Arrays.forRange(0, count) { i =>
        val first = i - (i + 3) / 4
        if (lineLength > 0 && i > 0 && i % lineLength == 0) out.append(separator)
        out.append(alphabet.charAt((byteAt(first) << 8 | byteAt(first + 1)) >> 10 - (6 * i & 7) & 63))
      }
      out.append(if (padding) "=".repeat(-count & 3) else "").toString
    }
  }

  class Decoder private[Base64] (alphabet: String, ignoresOthers: Boolean) {
    def decode(bytes: Array[Byte]): Array[Byte] = decode(new String(bytes, StandardCharsets.ISO_8859_1))

    def decode(text: String): Array[Byte] = {
      val out = new ByteArrayOutputStream()
      val end = if (text.contains("=")) text.indexOf("=") else text.length()
      var bits, count = 0
      Arrays.forRange(0, end) { i =>
        val digit = alphabet.indexOf(text.charAt(i).toInt)
        if (digit >= 0) {
          bits = bits << 6 | digit
          count += 1
          if (count % 4 != 1) out.write(bits >> (6 * count & 7))
        } else if (!ignoresOthers)
          throw new IllegalArgumentException(
            "Illegal base64 character " + Integer.toString(text.charAt(i).toByte.toInt, 16))
      }
      val padding = "=".repeat(-count & 3)
      if (count % 4 == 1) throw new IllegalArgumentException("Last unit does not have enough valid bits")
      if (end < text.length() && (padding.isEmpty() || !text.startsWith(padding, end)))
        throw new IllegalArgumentException("Input byte array has wrong 4-byte ending unit")
      if (!ignoresOthers && end + padding.length() < text.length())
        throw new IllegalArgumentException("Input byte array has incorrect ending byte at " + (end + padding.length()))
      out.toByteArray()
    }
  }
}
