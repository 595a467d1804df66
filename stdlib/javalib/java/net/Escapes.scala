package java.net

import java.io.ByteArrayOutputStream
import java.lang.StringBuilder
import java.nio.charset.Charset

/** Percent-encoding. */
private[net] object Escapes {
  def encode(text: String, charset: Charset)(keep: Int => Boolean): String = {
    val out = new StringBuilder()
    var i = 0
    while (i < text.length()) {
      val start = i
      while (i < text.length() && !keep(text.charAt(i).toInt)) i += 1
      val bytes = text.substring(start, i).getBytes(charset)
      java.util.Arrays.forRange(0, bytes.length)(
        n => out.append('%').append(Integer.toHexString(bytes(n) & 0xff | 0x100).substring(1).toUpperCase()))
      if (i < text.length()) out.append(text.charAt(i))
      i += 1
    }
    out.toString
  }

  /** The value of a well-formed escape at `index`, or a negative number. */
  def byteAt(text: String, index: Int): Int =
    if (index + 2 >= text.length() || text.charAt(index) != '%') -1
    else Character.asciiDigit(text.charAt(index + 1).toInt, 16) << 4 |
      Character.asciiDigit(text.charAt(index + 2).toInt, 16)

  def decode(text: String, charset: Charset): String = {
    val out = new StringBuilder()
    var i = 0
    while (i < text.length()) {
      val bytes = new ByteArrayOutputStream()
      while (byteAt(text, i) >= 0) { bytes.write(byteAt(text, i)); i += 3 }
      out.append(bytes.toString(charset))
      if (text.startsWith("%", i))
        throw new IllegalArgumentException("URLDecoder: " +
          (if (i + 2 < text.length()) "Illegal hex characters in escape" else "Incomplete trailing escape") +
          " (%) pattern")
      if (i < text.length()) out.append(text.charAt(i))
      i += 1
    }
    out.toString
  }
}

object URLEncoder {
  def encode(text: String): String = encode(text, Charset.defaultCharset())
  def encode(text: String, charset: String): String = encode(text, Charset.forEncoding(charset))

  def encode(text: String, charset: Charset): String =
    Escapes.encode(text, charset)(c => Character.asciiDigit(c, 36) >= 0 || " -_.*".indexOf(c) >= 0).replace(' ', '+')
}

object URLDecoder {
  def decode(text: String): String = decode(text, Charset.defaultCharset())
  def decode(text: String, charset: String): String = decode(text, Charset.forEncoding(charset))
  def decode(text: String, charset: Charset): String = Escapes.decode(text.replace('+', ' '), charset)
}
