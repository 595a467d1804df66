package scala.xml
package parsing

import java.io.{ByteArrayOutputStream, FileInputStream, IOException, InputStream, Reader}
import java.nio.ByteBuffer
import java.nio.charset.CharacterCodingException

/** Reads and decodes the text of a document. Inputs are closed afterwards, as SAX parsers do. */
private[xml] object DocumentText {
  def of(source: InputSource): String =
    if (source.getCharacterStream ne null) read(source.getCharacterStream)
    else decode(read(if (source.getByteStream ne null) source.getByteStream else open(source)), source.getEncoding)

  private def open(source: InputSource): InputStream = {
    val id = source.getSystemId
    if (id eq null) throw new IOException("the input source has no stream and no system id")
    new FileInputStream(if (id.startsWith("file:")) id.substring(5).stripPrefix("//") else id)
  }

  private def read(reader: Reader): String = try {
    val text = new java.lang.StringBuilder
    val block = new Array[Char](4096)
    Iterator.continually(reader.read(block)).takeWhile(_ >= 0).foreach(text.append(block, 0, _))
    text.toString
  } finally { reader.close() }

  private def read(stream: InputStream): Array[Byte] = try {
    val bytes = new ByteArrayOutputStream
    val block = new Array[Byte](4096)
    Iterator.continually(stream.read(block)).takeWhile(_ >= 0).foreach(bytes.write(block, 0, _))
    bytes.toByteArray
  } finally { stream.close() }

  private def decode(bytes: Array[Byte], known: String): String = {
    val encoding = if (known ne null) known else encodingOf(bytes)
    try { scala.io.Codec(encoding).decoder.decode(ByteBuffer.wrap(bytes)).toString } catch {
      case _: CharacterCodingException => throw new SAXParseException("the input is not " + encoding, null, null, 1, 1)
    }
  }

  // XML 1.0, appendix F
  private def encodingOf(bytes: Array[Byte]): String = {
    val head = new String(bytes, 0, java.lang.Math.min(bytes.length, 200), scala.io.Codec.ISO8859)
    val declaration = if (head.startsWith("<?xml")) head.takeWhile(_ != '>') else ""
    val at = declaration.indexOf("encoding")
    if (head.startsWith("\376\377") || head.startsWith("\377\376")) "UTF-16"
    else if (head.startsWith("\0<")) "UTF-16BE"
    else if (head.startsWith("<\0")) "UTF-16LE"
    else if (at < 0) "UTF-8"
    else declaration.substring(at + 8).dropWhile(!Utility.isAlpha(_)).takeWhile(Utility.isNameChar(_))
  }
}
