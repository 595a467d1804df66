package java.io

import java.lang.{Bounds, Math}
import java.nio.{ByteBuffer, CharBuffer}
import java.nio.charset.{Charset, CharsetEncoder}

abstract class Writer protected () extends Appendable with Closeable with Flushable {
  protected var lock: AnyRef = this

  protected def this(shared: AnyRef) = { this(); lock = java.util.Objects.requireNonNull(shared) }

  def write(chars: Array[Char], offset: Int, length: Int): Unit
  def write(chars: Array[Char]): Unit = write(chars, 0, chars.length)
  def write(c: Int): Unit = write(Character.toChars(c & 0xffff), 0, 1)
  def write(text: String): Unit = write(text, 0, text.length())

  def write(text: String, offset: Int, length: Int): Unit =
    write(text.substring(offset, offset + length).toCharArray(), 0, length)

  def append(c: Char): Writer = { write(c.toInt); this }
  def append(text: CharSequence): Writer = { write(String.valueOf(text)); this }
  def append(text: CharSequence, start: Int, end: Int): Writer = append(String.valueOf(text).substring(start, end))
}

class StringWriter(capacity: Int) extends Writer {
  if (capacity < 0) throw new IllegalArgumentException("Negative buffer size")
  private[this] val buffer = new StringBuffer(capacity)

  def this() = this(16)

  def getBuffer(): StringBuffer = buffer
  override def write(c: Int): Unit = buffer.append(c.toChar)
  override def write(text: String): Unit = buffer.append(text)
  override def write(text: String, offset: Int, length: Int): Unit = buffer.append(text, offset, offset + length)
  def write(chars: Array[Char], offset: Int, length: Int): Unit = buffer.append(chars, offset, length)
  override def append(c: Char): StringWriter = { super.append(c); this }
  override def append(text: CharSequence): StringWriter = { super.append(text); this }
  override def append(text: CharSequence, start: Int, end: Int): StringWriter = { super.append(text, start, end); this }
  def flush(): Unit = ()
  def close(): Unit = ()
  override def toString(): String = buffer.toString
}

class CharArrayWriter(capacity: Int) extends Writer {
  if (capacity < 0) throw new IllegalArgumentException("Negative initial size: " + capacity)
  private[this] val buffer = new StringBuffer(capacity)

  def this() = this(32)

  def write(chars: Array[Char], offset: Int, length: Int): Unit = buffer.append(chars, offset, length)
  def writeTo(target: Writer): Unit = target.write(toCharArray())
  override def append(c: Char): CharArrayWriter = { super.append(c); this }
  override def append(text: CharSequence): CharArrayWriter = { super.append(text); this }

  override def append(text: CharSequence, start: Int, end: Int): CharArrayWriter = {
    super.append(text, start, end)
    this
  }

  def reset(): Unit = buffer.setLength(0)
  def size(): Int = buffer.length()
  def toCharArray(): Array[Char] = toString().toCharArray()
  def flush(): Unit = ()
  def close(): Unit = ()
  override def toString(): String = buffer.toString
}

abstract class FilterWriter protected (protected var out: Writer) extends Writer(out) {
  override def write(c: Int): Unit = out.write(c)
  override def write(text: String, offset: Int, length: Int): Unit = out.write(text, offset, length)
  def write(chars: Array[Char], offset: Int, length: Int): Unit = out.write(chars, offset, length)
  def flush(): Unit = out.flush()
  def close(): Unit = out.close()
}

/** A writer that gathers characters, and passes them on when it has enough. */
private[io] abstract class GatheringWriter(target: Closeable with Flushable, size: Int) extends Writer(target) {
  if (size <= 0) throw new IllegalArgumentException("Buffer size <= 0")
  private[io] final val gathered: Array[Char] = new Array[Char](size)
  private[this] var count = 0
  private[this] var open = true

  /** Passes on the first `length` gathered characters, and returns how many at their end must wait for more. */
  private[io] def passOn(length: Int, last: Boolean): Int

  override def write(c: Int): Unit = lock.synchronized {
    checkOpen()
    gathered(count) = c.toChar
    count += 1
    if (count == gathered.length) drain(false)
  }

  override def write(text: String, offset: Int, length: Int): Unit = {
    Bounds.checkTextRange("begin ", offset, offset + length, text.length())
    write(text.value, offset, length)
  }

  def write(chars: Array[Char], offset: Int, length: Int): Unit = lock.synchronized {
    checkOpen()
    Bounds.checkSlice(offset, length, chars.length)
    var done = 0
    while (done < length) {
      val step = Math.min(length - done, gathered.length - count)
      System.arraycopy(chars, offset + done, gathered, count, step)
      count += step
      done += step
      if (count == gathered.length) drain(false)
    }
  }

  def flush(): Unit = lock.synchronized { checkOpen(); drain(false); target.flush() }

  def close(): Unit = lock.synchronized {
    if (open) {
      open = false
      try { drain(true) } finally { target.close() }
    }
  }

  private def checkOpen(): Unit = if (!open) throw new IOException("Stream closed")

  private def drain(last: Boolean): Unit = {
    val length = count
    count = 0
    count = passOn(length, last)
    System.arraycopy(gathered, length - count, gathered, 0, count)
  }
}

class BufferedWriter(target: Writer, size: Int) extends GatheringWriter(target, size) {
  def this(target: Writer) = this(target, 8192)

  def newLine(): Unit = write("\n")

  private[io] def passOn(length: Int, last: Boolean): Int = {
    if (length > 0) target.write(gathered, 0, length)
    0
  }
}

class OutputStreamWriter(target: OutputStream, encoder: CharsetEncoder) extends GatheringWriter(target, 8192) {
  private[this] val bytes = ByteBuffer.allocate(8192)

  def this(target: OutputStream, charset: Charset) = this(target, charset.lenientEncoder())
  def this(target: OutputStream, charset: String) = this(target, Charset.forEncoding(charset))
  def this(target: OutputStream) = this(target, Charset.defaultCharset())

  def getEncoding(): String = encoder.charset().historicalName

  private[io] def passOn(length: Int, last: Boolean): Int = {
    val chars = CharBuffer.wrap(gathered, 0, length)
    var more = true
    while (more) {
      val result = encoder.encode(chars, bytes.clear(), last)
      if (bytes.position() > 0) target.write(bytes.array(), 0, bytes.position())
      if (result.isError()) result.throwException()
      more = result.isOverflow()
    }
    if (last) target.flush()
    chars.remaining()
  }
}
