package scalade.runtime

import java.io.{BufferedInputStream, FileDescriptor, FileInputStream, FileOutputStream}
import java.io.{IOException, InputStream, OutputStream, PrintStream}

/** The streams that `System` starts with.
 *
 *  Standard output is held back until its buffer fills, unless it is a terminal. It goes out first whenever the order
 *  could be seen: before a read from standard input, before a write to standard error, and at exit.
 */
object StandardStreams {
  private[this] val pending = new PendingOutput
  val out: PrintStream = new PrintStream(pending, false)
  val err: PrintStream = new PrintStream(new FileOutputStream(FileDescriptor.err), false)
  lazy val in: InputStream = new BufferedInputStream(new FileInputStream(FileDescriptor.in), 1 << 16)

  /** Writes what standard output holds back. A closed pipe is not the caller's failure, as on the JVM. */
  def flush(): Unit = try { pending.flush() } catch { case _: IOException => }

  /** Lets another stream do the holding back. */
  def divert(target: OutputStream): Unit = pending.synchronized {
    flush()
    pending.diverted = target
  }
}

private final class PendingOutput extends OutputStream {
  private[this] val buffer = new Array[Byte](1 << 15)
  private[this] var count = 0
  private[this] val interactive = Host.isTerminal(1)
  var diverted: OutputStream = _

  def write(byte: Int): Unit = if (diverted ne null) diverted.write(byte) else synchronized {
    if (count == buffer.length) flush()
    buffer(count) = byte.toByte
    count += 1
    if (interactive && byte == '\n') flush()
  }

  override def write(bytes: Array[Byte], offset: Int, length: Int): Unit = if (diverted ne null) diverted.write(bytes, offset, length) else synchronized {
    if (length > buffer.length - count) flush()
    if (interactive || length > buffer.length) {
      flush()
      Files.writeAll(1, bytes, offset, length)
    } else {
      System.arraycopy(bytes, offset, buffer, count, length)
      count += length
    }
  }

  override def flush(): Unit = if (diverted ne null) diverted.flush() else synchronized {
    val length = count
    count = 0
    Files.writeAll(1, buffer, 0, length)
  }
}
