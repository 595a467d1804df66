package java.io

import java.lang.{Bounds, Math, StringBuilder}
import java.nio.{ByteBuffer, CharBuffer}
import java.nio.charset.{Charset, CharsetDecoder}
import java.util.Arrays
import java.util.stream.{Pipe, Stream}

abstract class Reader protected () extends Readable with Closeable {
  protected var lock: AnyRef = this

  protected def this(shared: AnyRef) = { this(); lock = java.util.Objects.requireNonNull(shared) }

  def read(chars: Array[Char], offset: Int, length: Int): Int
  def read(chars: Array[Char]): Int = read(chars, 0, chars.length)

  def read(): Int = {
    val one = new Array[Char](1)
    if (read(one, 0, 1) < 0) -1 else one(0).toInt
  }

  def read(target: CharBuffer): Int = {
    val chars = new Array[Char](target.remaining())
    val count = read(chars, 0, chars.length)
    if (count > 0) target.put(chars, 0, count)
    count
  }

  def skip(count: Long): Long = {
    if (count < 0) throw new IllegalArgumentException("skip value is negative")
    var skipped = 0L
    while (skipped < count && read() >= 0) skipped += 1
    skipped
  }

  def transferTo(target: Writer): Long = {
    val chunk = new Array[Char](8192)
    var total = 0L
    var count = read(chunk)
    while (count >= 0) {
      target.write(chunk, 0, count)
      total += count
      count = read(chunk)
    }
    total
  }

  def ready(): Boolean = false
  def markSupported(): Boolean = false
  def mark(limit: Int): Unit = throw new IOException("mark() not supported")
  def reset(): Unit = throw new IOException("reset() not supported")
}

/** A reader of characters that are all in memory. */
private[io] abstract class MemoryReader(private[this] var chars: Array[Char], start: Int, end: Int) extends Reader {
  private[this] var position = start
  private[this] var marked = start

  override def read(): Int = lock.synchronized {
    if (remaining > 0) { position += 1; chars(position - 1).toInt } else -1
  }

  def read(target: Array[Char], offset: Int, length: Int): Int = lock.synchronized {
    val count = Math.min(remaining, length)
    Bounds.checkSlice(offset, length, target.length)
    System.arraycopy(chars, position, target, offset, count)
    position += count
    if (count == 0 && length > 0) -1 else count
  }

  override def skip(count: Long): Long = lock.synchronized {
    val step = if (remaining == 0) 0L else Math.max(Math.min(count, remaining.toLong), (start - position).toLong)
    position += step.toInt
    step
  }

  override def markSupported(): Boolean = true
  override def mark(limit: Int): Unit = marked = end - remaining
  override def reset(): Unit = if (remaining >= 0) position = marked
  def close(): Unit = chars = null

  private[io] final def remaining: Int = if (chars eq null) throw new IOException("Stream closed") else end - position
}

class StringReader(text: String) extends MemoryReader(text.value, 0, text.length()) {
  override def ready(): Boolean = remaining >= 0
}

class CharArrayReader(chars: Array[Char], offset: Int, length: Int)
    extends MemoryReader(chars, offset, Math.min(offset + length, chars.length)) {
  if (offset < 0 || offset > chars.length || length < 0) throw new IllegalArgumentException()

  def this(chars: Array[Char]) = this(chars, 0, chars.length)

  override def ready(): Boolean = remaining > 0
}

class InputStreamReader(source: InputStream, decoder: CharsetDecoder) extends Reader(source) {
  private[this] val bytes = ByteBuffer.allocate(8192).flip()
  private[this] val decoded = CharBuffer.allocate(8192).flip()
  private[this] var open = true

  def this(source: InputStream, charset: Charset) = this(source, charset.lenientDecoder())
  def this(source: InputStream, charset: String) = this(source, Charset.forEncoding(charset))
  def this(source: InputStream) = this(source, Charset.defaultCharset())

  def getEncoding(): String = if (open) decoder.charset().historicalName else null
  override def read(): Int = lock.synchronized { if (fill()) decoded.get().toInt else -1 }

  def read(chars: Array[Char], offset: Int, length: Int): Int = lock.synchronized {
    Bounds.checkSlice(offset, length, chars.length)
    if (length == 0) 0
    else if (!fill()) -1
    else {
      val count = Math.min(length, decoded.remaining())
      decoded.get(chars, offset, count)
      count
    }
  }

  override def ready(): Boolean = lock.synchronized {
    checkOpen()
    decoded.hasRemaining() || bytes.hasRemaining() || source.available() > 0
  }

  def close(): Unit = lock.synchronized { if (open) { open = false; source.close() } }

  private def checkOpen(): Unit = if (!open) throw new IOException("Stream closed")

  /** Reads from the source only while there is no character to give. False at the end. */
  private def fill(): Boolean = {
    checkOpen()
    var ended = false
    while (!decoded.hasRemaining()) {
      val result = decoder.decode(bytes, decoded.clear(), ended)
      decoded.flip()
      if (ended) decoder.reset()
      if (result.isError()) {
        decoded.limit(0)
        result.throwException()
      }
      if (!decoded.hasRemaining()) {
        if (ended) return false
        ended = !readBytes()
      }
    }
    true
  }

  private def readBytes(): Boolean = {
    bytes.compact().flip()
    val count = source.read(bytes.array(), bytes.limit(), bytes.capacity() - bytes.limit())
    if (count == 0) throw new IOException("Underlying input stream returned zero bytes")
    bytes.limit(bytes.limit() + Math.max(count, 0))
    count > 0
  }
}

class BufferedReader(source: Reader, size: Int) extends Reader(source) {
  if (size <= 0) throw new IllegalArgumentException("Buffer size <= 0")
  private[this] var buffer = new Array[Char](size)
  private[this] var position = 0
  private[this] var end = 0
  private[this] var marked = BufferedReader.NoMark
  private[this] var markLimit = 0

  /** The last line ended with a carriage return, so a line feed that follows belongs to it. */
  private[this] var afterReturn = false
  private[this] var markedAfterReturn = false

  def this(source: Reader) = this(source, 8192)

  override def read(): Int = lock.synchronized {
    if (hasMore()) { position += 1; buffer(position - 1).toInt } else -1
  }

  def read(chars: Array[Char], offset: Int, length: Int): Int = lock.synchronized {
    checkOpen()
    Bounds.checkSlice(offset, length, chars.length)
    var done = 0
    while (done < length && (done == 0 || ready()) && hasMore()) {
      val count = Math.min(length - done, end - position)
      System.arraycopy(buffer, position, chars, offset + done, count)
      position += count
      done += count
    }
    if (done == 0 && length > 0) -1 else done
  }

  def readLine(): String = lock.synchronized {
    var line: String = null
    var earlier: StringBuilder = null
    while ((line eq null) && hasMore()) {
      val start = position
      val stop = lineEnd()
      if (stop < end && (earlier eq null)) line = new String(buffer, start, stop - start)
      else {
        if (earlier eq null) earlier = new StringBuilder()
        earlier.append(buffer, start, stop - start)
        if (stop < end) line = earlier.toString
      }
      afterReturn = stop < end && buffer(stop) == '\r'
      position = Math.min(stop + 1, end)
    }
    if ((line eq null) && (earlier ne null)) earlier.toString else line
  }

  private def lineEnd(): Int = {
    val chars = buffer
    var i = position
    while (i < end && chars(i) != '\n' && chars(i) != '\r') i += 1
    i
  }

  override def ready(): Boolean = lock.synchronized {
    checkOpen()
    if (afterReturn && (position < end || source.ready() && fill())) skipLineFeed()
    position < end || source.ready()
  }

  override def markSupported(): Boolean = true

  override def mark(limit: Int): Unit = lock.synchronized {
    if (limit < 0) throw new IllegalArgumentException("Read-ahead limit < 0")
    checkOpen()
    marked = position
    markLimit = limit
    markedAfterReturn = afterReturn
  }

  override def reset(): Unit = lock.synchronized {
    checkOpen()
    if (marked < 0) throw new IOException(if (marked == BufferedReader.NoMark) "Stream not marked" else "Mark invalid")
    position = marked
    afterReturn = markedAfterReturn
  }

  def close(): Unit = lock.synchronized {
    if (buffer ne null) {
      buffer = null
      position = end
      source.close()
    }
  }

  private def checkOpen(): Unit = if (buffer eq null) throw new IOException("Stream closed")
  private def hasMore(): Boolean = (position < end || fill()) && (!afterReturn || { skipLineFeed(); hasMore() })

  /** Makes the next read pass over a line feed. */
  private[io] def dropLineFeed(): Unit = afterReturn = true

  private def skipLineFeed(): Unit = {
    if (buffer(position) == '\n') position += 1
    afterReturn = false
  }

  /** Reads more, keeping what follows the mark. False at the end. */
  private def fill(): Boolean = {
    checkOpen()
    if (marked >= 0 && end - marked >= markLimit) marked = BufferedReader.LostMark
    position = if (marked >= 0) end - marked else 0
    System.arraycopy(buffer, end - position, buffer, 0, position)
    if (marked >= 0) marked = 0
    if (position == buffer.length) buffer = Arrays.copyOf(buffer, Bounds.grown(buffer.length, 0))
    end = position
    var count = 0
    while (count == 0) count = source.read(buffer, position, buffer.length - position)
    end += Math.max(count, 0)
    count > 0
  }

  def lines(): Stream[String] = Stream.over(Pipe.untilNull(
    try { readLine() } catch { case cause: IOException => throw new UncheckedIOException(cause) }))
}

private object BufferedReader {
  final val NoMark = -1
  final val LostMark = -2
}

/** Counts lines, and reads every line ending as one line feed. */
class LineNumberReader(source: Reader, size: Int) extends BufferedReader(source, size) {
  private[this] var lineNumber = 0
  private[this] var markedLineNumber = 0
  private[this] var insideLine = false

  def this(source: Reader) = this(source, 8192)

  def getLineNumber(): Int = lineNumber
  def setLineNumber(number: Int): Unit = lineNumber = number

  override def read(): Int = lock.synchronized {
    val c = super.read()
    if (c == '\r') dropLineFeed()
    val ends = c == '\r' || c == '\n'
    if (ends || c < 0 && insideLine) lineNumber += 1
    insideLine = !ends && c >= 0
    if (ends) '\n'.toInt else c
  }

  override def read(chars: Array[Char], offset: Int, length: Int): Int = lock.synchronized {
    Bounds.checkSlice(offset, length, chars.length)
    var count = 0
    var c = 0
    while (count < length && (count == 0 || ready()) && { c = read(); c >= 0 }) {
      chars(offset + count) = c.toChar
      count += 1
    }
    if (count == 0 && c < 0) -1 else count
  }

  override def readLine(): String = lock.synchronized {
    val line = super.readLine()
    if ((line ne null) || insideLine) lineNumber += 1
    insideLine = false
    line
  }

  override def mark(limit: Int): Unit = { super.mark(limit); markedLineNumber = lineNumber }
  override def reset(): Unit = { super.reset(); lineNumber = markedLineNumber }
}

abstract class FilterReader protected (protected var in: Reader) extends Reader(in) {
  override def read(): Int = in.read()
  def read(chars: Array[Char], offset: Int, length: Int): Int = in.read(chars, offset, length)
  override def skip(count: Long): Long = in.skip(count)
  override def ready(): Boolean = in.ready()
  override def markSupported(): Boolean = in.markSupported()
  override def mark(limit: Int): Unit = in.mark(limit)
  override def reset(): Unit = in.reset()
  def close(): Unit = in.close()
}

class PushbackReader(source: Reader, size: Int) extends FilterReader(source) {
  if (size <= 0) throw new IllegalArgumentException("size <= 0")

  /** What was pushed back, the next character last. Null once closed. */
  private[this] var stack = new StringBuilder(size)

  def this(source: Reader) = this(source, 1)

  override def read(): Int = lock.synchronized { if (held > 0) pop().toInt else in.read() }

  override def read(chars: Array[Char], offset: Int, length: Int): Int = lock.synchronized {
    Bounds.checkSlice(offset, length, chars.length)
    var count = 0
    while (held > 0 && count < length) {
      chars(offset + count) = pop()
      count += 1
    }
    val more = if (count < length) in.read(chars, offset + count, length - count) else 0
    if (more < 0 && count > 0) count else count + more
  }

  def unread(c: Int): Unit = push(new StringBuilder(1).append(c.toChar))
  def unread(chars: Array[Char]): Unit = unread(chars, 0, chars.length)

  def unread(chars: Array[Char], offset: Int, length: Int): Unit = {
    val reversed = new StringBuilder(length)
    while (reversed.length() < length) reversed.append(chars(offset + length - 1 - reversed.length()))
    push(reversed)
  }

  override def skip(count: Long): Long = lock.synchronized {
    if (count < 0) throw new IllegalArgumentException("skip value is negative")
    val dropped = Math.min(count, held.toLong)
    stack.setLength(held - dropped.toInt)
    dropped + in.skip(count - dropped)
  }

  override def ready(): Boolean = held > 0 || in.ready()
  override def markSupported(): Boolean = false
  override def mark(limit: Int): Unit = reset()
  override def reset(): Unit = throw new IOException("mark/reset not supported")
  override def close(): Unit = { stack = null; in.close() }

  private def held: Int = if (stack eq null) throw new IOException("Stream closed") else stack.length()

  private def pop(): Char = {
    val c = stack.charAt(held - 1)
    stack.setLength(held - 1)
    c
  }

  private def push(reversed: StringBuilder): Unit = lock.synchronized {
    if (held + reversed.length() > size) throw new IOException("Pushback buffer overflow")
    stack.append(reversed: CharSequence)
  }
}
