package java.io

import java.lang.Bounds
import java.nio.charset.Charset
import java.util.Arrays

abstract class OutputStream extends Closeable with Flushable {
  def write(byte: Int): Unit
  def write(bytes: Array[Byte]): Unit = write(bytes, 0, bytes.length)

  def write(bytes: Array[Byte], offset: Int, length: Int): Unit = {
    Bounds.checkSlice(offset, length, bytes.length)
    var i = offset
    while (i < offset + length) {
      write(bytes(i).toInt)
      i += 1
    }
  }

  def flush(): Unit = ()
  def close(): Unit = ()
}

object OutputStream {
  def nullOutputStream(): OutputStream = new OutputStream {
    def write(byte: Int): Unit = ()
  }
}

class ByteArrayOutputStream(capacity: Int) extends OutputStream {
  if (capacity < 0) throw new IllegalArgumentException("Negative initial size: " + capacity)
  protected var buf: Array[Byte] = new Array[Byte](capacity)
  protected var count: Int = 0

  def this() = this(32)

  def write(byte: Int): Unit = synchronized {
    reserve(1)
    buf(count) = byte.toByte
    count += 1
  }

  override def write(bytes: Array[Byte], offset: Int, length: Int): Unit = synchronized {
    Bounds.checkSlice(offset, length, bytes.length)
    reserve(length)
    System.arraycopy(bytes, offset, buf, count, length)
    count += length
  }

  def writeBytes(bytes: Array[Byte]): Unit = write(bytes, 0, bytes.length)
  def writeTo(target: OutputStream): Unit = synchronized(target.write(buf, 0, count))
  def reset(): Unit = synchronized { count = 0 }
  def size(): Int = count
  def toByteArray(): Array[Byte] = synchronized(Arrays.copyOf(buf, count))
  override def toString(): String = toString(Charset.defaultCharset())
  def toString(charset: String): String = toString(Charset.forEncoding(charset))
  def toString(charset: Charset): String = synchronized(new String(buf, 0, count, charset))

  private def reserve(extra: Int): Unit =
    if (extra > buf.length - count) buf = Arrays.copyOf(buf, Bounds.grown(buf.length, count + extra))
}

class FilterOutputStream(protected var out: OutputStream) extends OutputStream {
  private[this] var closed = false

  def write(byte: Int): Unit = out.write(byte)
  override def flush(): Unit = out.flush()

  override def close(): Unit = if (!closed) {
    closed = true
    try { flush() } finally { out.close() }
  }
}

class BufferedOutputStream(target: OutputStream, size: Int) extends FilterOutputStream(target) {
  if (size <= 0) throw new IllegalArgumentException("Buffer size <= 0")
  protected var buf: Array[Byte] = new Array[Byte](size)
  protected var count: Int = 0

  def this(target: OutputStream) = this(target, 8192)

  override def write(byte: Int): Unit = synchronized {
    if (count == buf.length) drain()
    buf(count) = byte.toByte
    count += 1
  }

  override def write(bytes: Array[Byte], offset: Int, length: Int): Unit = synchronized {
    if (length >= buf.length || length > buf.length - count) drain()
    if (length >= buf.length) out.write(bytes, offset, length)
    else {
      System.arraycopy(bytes, offset, buf, count, length)
      count += length
    }
  }

  override def flush(): Unit = synchronized { drain(); out.flush() }

  private def drain(): Unit = if (count > 0) {
    out.write(buf, 0, count)
    count = 0
  }
}
