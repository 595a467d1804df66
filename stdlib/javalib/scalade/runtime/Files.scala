package scalade.runtime

import java.io.IOException
import java.nio.charset.Charset

/** Turns the host's file calls into Java's terms: strings for paths, exceptions for failures. */
object Files {
  /** A path with a zero in it becomes the empty path, which names nothing. */
  def cString(path: String): Array[Byte] =
    (if (path.indexOf(0) >= 0) "" else path).concat(String.valueOf(0.toChar)).getBytes()

  /** The system's words for a negative result. */
  def reason(failure: Int): String = {
    val text = new Array[Byte](256)
    new String(text, 0, Host.errorText(-failure, text), Charset.defaultCharset())
  }

  def checked(result: Long): Long = if (result >= 0) result else throw new IOException(reason(result.toInt))

  def writeAll(descriptor: Int, bytes: Array[Byte], offset: Int, length: Int): Unit = {
    var done = 0
    while (done < length) done += checked(Host.write(descriptor, bytes, offset + done, length - done).toLong).toInt
  }
}
