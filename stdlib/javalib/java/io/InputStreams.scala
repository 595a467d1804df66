package java.io

import java.lang.{Bounds, Math}
import java.util.Arrays

abstract class InputStream extends Closeable {
  def read(): Int
  def read(bytes: Array[Byte]): Int = read(bytes, 0, bytes.length)

  def read(bytes: Array[Byte], offset: Int, length: Int): Int = {
    Bounds.checkSlice(offset, length, bytes.length)
    var count = 0
    while (count < length) {
      // A failure after the first byte only ends the read.
      val byte = if (count == 0) read() else try { read() } catch { case _: IOException => -1 }
      if (byte < 0) return if (count == 0) -1 else count
      bytes(offset + count) = byte.toByte
      count += 1
    }
    count
  }

  def readAllBytes(): Array[Byte] = readNBytes(Integer.MAX_VALUE)

  def readNBytes(length: Int): Array[Byte] = {
    if (length < 0) throw new IllegalArgumentException("len < 0")
    val collected = new ByteArrayOutputStream()
    copyTo(collected, length.toLong)
    collected.toByteArray()
  }

  def readNBytes(bytes: Array[Byte], offset: Int, length: Int): Int = {
    Bounds.checkSlice(offset, length, bytes.length)
    val found = readNBytes(length)
    System.arraycopy(found, 0, bytes, offset, found.length)
    found.length
  }

  def transferTo(target: OutputStream): Long = copyTo(target, java.lang.Long.MAX_VALUE)
  def skip(count: Long): Long = copyTo(OutputStream.nullOutputStream(), count)

  def skipNBytes(count: Long): Unit =
    if (copyTo(OutputStream.nullOutputStream(), count) < count) throw new EOFException()

  def available(): Int = 0
  def close(): Unit = ()
  def markSupported(): Boolean = false
  def mark(limit: Int): Unit = ()
  def reset(): Unit = throw new IOException("mark/reset not supported")

  private def copyTo(target: OutputStream, limit: Long): Long = {
    val chunk = new Array[Byte](8192)
    var copied = 0L
    while (copied < limit) {
      val count = read(chunk, 0, Math.min(limit - copied, chunk.length.toLong).toInt)
      if (count < 0) return copied
      target.write(chunk, 0, count)
      copied += count
    }
    copied
  }
}

object InputStream {
  def nullInputStream(): InputStream = new ByteArrayInputStream(new Array[Byte](0))
}

class ByteArrayInputStream(protected var buf: Array[Byte], offset: Int, length: Int) extends InputStream {
  protected var pos: Int = offset
  protected var count: Int = Math.min(offset + length, buf.length)
  private[this] var marked = offset

  def this(bytes: Array[Byte]) = this(bytes, 0, bytes.length)

  def read(): Int = synchronized {
    if (pos < count) { pos += 1; buf(pos - 1) & 0xff } else -1
  }

  override def read(bytes: Array[Byte], at: Int, wanted: Int): Int = synchronized {
    Bounds.checkSlice(at, wanted, bytes.length)
    if (pos >= count) -1
    else {
      val taken = Math.min(wanted, count - pos)
      System.arraycopy(buf, pos, bytes, at, taken)
      pos += taken
      taken
    }
  }

  override def available(): Int = count - pos
  override def markSupported(): Boolean = true
  override def mark(limit: Int): Unit = marked = pos
  override def reset(): Unit = pos = marked
}

class FilterInputStream protected (protected var in: InputStream) extends InputStream {
  def read(): Int = in.read()
  override def read(bytes: Array[Byte], offset: Int, length: Int): Int = in.read(bytes, offset, length)
  override def skip(count: Long): Long = in.skip(count)
  override def available(): Int = in.available()
  override def close(): Unit = in.close()
  override def markSupported(): Boolean = in.markSupported()
  override def mark(limit: Int): Unit = in.mark(limit)
  override def reset(): Unit = in.reset()
}

class BufferedInputStream(source: InputStream, size: Int) extends FilterInputStream(source) {
  if (size <= 0) throw new IllegalArgumentException("Buffer size <= 0")
  protected var buf: Array[Byte] = new Array[Byte](size)
  protected var count: Int = 0
  protected var pos: Int = 0
  protected var markpos: Int = -1
  protected var marklimit: Int = 0

  def this(source: InputStream) = this(source, 8192)

  override def read(): Int = synchronized {
    if (pos < count || fill()) { pos += 1; buf(pos - 1) & 0xff } else -1
  }

  override def read(bytes: Array[Byte], offset: Int, length: Int): Int = synchronized {
    checkOpen()
    Bounds.checkSlice(offset, length, bytes.length)
    var done = 0
    while (done < length && (pos < count || (done == 0 || in.available() > 0) && fill())) {
      val taken = Math.min(length - done, count - pos)
      System.arraycopy(buf, pos, bytes, offset + done, taken)
      pos += taken
      done += taken
    }
    if (done == 0 && length > 0) -1 else done
  }

  override def skip(wanted: Long): Long = synchronized {
    checkOpen()
    if (wanted <= 0) 0L
    else if (pos == count && markpos < 0) in.skip(wanted)
    else {
      if (pos == count) fill()
      val taken = Math.min(wanted, (count - pos).toLong)
      pos += taken.toInt
      taken
    }
  }

  override def available(): Int = synchronized {
    checkOpen()
    Math.min((count - pos).toLong + in.available(), 0x7fffffffL).toInt
  }

  override def markSupported(): Boolean = true
  override def mark(limit: Int): Unit = synchronized { markpos = pos; marklimit = limit }

  override def reset(): Unit = synchronized {
    checkOpen()
    if (markpos < 0) throw new IOException("Resetting to invalid mark")
    pos = markpos
  }

  override def close(): Unit = if (buf ne null) {
    buf = null
    pos = count
    in.close()
  }

  private def checkOpen(): Unit = if (buf eq null) throw new IOException("Stream closed")

  /** Reads more, keeping what follows the mark. False at the end. */
  private def fill(): Boolean = {
    checkOpen()
    if (markpos >= 0 && count - markpos == buf.length) {
      if (buf.length >= marklimit) markpos = -1
      else buf = Arrays.copyOf(buf, Math.min(Bounds.grown(buf.length, 0), marklimit))
    }
    pos = if (markpos < 0) 0 else count - markpos
    System.arraycopy(buf, count - pos, buf, 0, pos)
    if (markpos > 0) markpos = 0
    count = pos
    count += Math.max(in.read(buf, pos, buf.length - pos), 0)
    count > pos
  }
}

class PushbackInputStream(source: InputStream, size: Int) extends FilterInputStream(source) {
  if (size <= 0) throw new IllegalArgumentException("size <= 0")
  protected var buf: Array[Byte] = new Array[Byte](size)
  protected var pos: Int = size

  def this(source: InputStream) = this(source, 1)

  override def read(): Int = if (held > 0) { pos += 1; buf(pos - 1) & 0xff } else in.read()

  override def read(bytes: Array[Byte], offset: Int, length: Int): Int = {
    Bounds.checkSlice(offset, length, bytes.length)
    val taken = Math.min(held, length)
    System.arraycopy(buf, pos, bytes, offset, taken)
    pos += taken
    val more = if (taken < length) in.read(bytes, offset + taken, length - taken) else 0
    if (more < 0 && taken > 0) taken else taken + more
  }

  def unread(byte: Int): Unit = { makeRoom(1); buf(pos) = byte.toByte }
  def unread(bytes: Array[Byte]): Unit = unread(bytes, 0, bytes.length)

  def unread(bytes: Array[Byte], offset: Int, length: Int): Unit = {
    makeRoom(length)
    System.arraycopy(bytes, offset, buf, pos, length)
  }

  override def skip(count: Long): Long = {
    val taken = Math.max(Math.min(count, held.toLong), 0L)
    pos += taken.toInt
    if (taken < count) taken + in.skip(count - taken) else taken
  }

  override def available(): Int = held + in.available()
  override def markSupported(): Boolean = false
  override def reset(): Unit = throw new IOException("mark/reset not supported")
  override def close(): Unit = if (buf ne null) { buf = null; in.close() }

  private def held: Int = if (buf eq null) throw new IOException("Stream closed") else buf.length - pos

  private def makeRoom(length: Int): Unit =
    if (held + length > buf.length) throw new IOException("Push back buffer is full") else pos -= length
}

class SequenceInputStream(sources: java.util.Enumeration[InputStream]) extends InputStream {
  private[this] var current: InputStream = null
  advance()

  def this(first: InputStream, second: InputStream) =
    this(java.util.Collections.enumeration(java.util.List.of(first, second)))

  def read(): Int = firstResult(_.read())
  override def read(bytes: Array[Byte], offset: Int, length: Int): Int = firstResult(_.read(bytes, offset, length))
  override def available(): Int = if (current eq null) 0 else current.available()
  override def close(): Unit = while (current ne null) advance()

  private def firstResult(attempt: InputStream => Int): Int = {
    var result = -1
    while (result < 0 && (current ne null)) {
      result = attempt(current)
      if (result < 0) advance()
    }
    result
  }

  private def advance(): Unit = {
    if (current ne null) current.close()
    current = if (sources.hasMoreElements()) sources.nextElement() else null
  }
}
