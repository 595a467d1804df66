package scala.io

import java.io.{BufferedReader, InputStream, InputStreamReader}
import scala.collection.AbstractIterator

/** The characters decoded from a stream of bytes. */
class BufferedSource(inputStream: InputStream, bufferSize: Int)(implicit val codec: Codec) extends Source {
  def this(inputStream: InputStream)(implicit codec: Codec) = this(inputStream, Source.DefaultBufSize)(codec)

  def reader(): InputStreamReader = new InputStreamReader(inputStream, codec.decoder)
  def bufferedReader(): BufferedReader = new BufferedReader(reader(), bufferSize)

  private[this] val chars = new Chars
  override val iter: Iterator[Char] = chars

  /** Whether the stream is a file or a resource, which can be read to its end without waiting for anyone. */
  private[io] var isStored = false
  private[this] var owesRest = false

  override def getLines(): Iterator[String] = new Lines[String] {
    def hasNext: Boolean = chars.hasNext
    def next(): String = chars.nextLine()
  }

  override def close(): Unit =
    try { if (owesRest) { owesRest = false; chars.readRest() } } finally super.close()

  /** `toSeq` is lazy, as in Scala 2.8. Programs for later versions close the source and use the sequence afterwards. */
  private abstract class Lines[A] extends AbstractIterator[A] {
    private def derived[B](elems: Iterator[B]): Iterator[B] = new Lines[B] {
      def hasNext: Boolean = elems.hasNext
      def next(): B = elems.next()
    }

    override def map[B](f: A => B): Iterator[B] = derived(super.map(f))
    override def filter(p: A => Boolean): Iterator[A] = derived(super.filter(p))
    override def toSeq: Seq[A] = { owesRest = isStored; toStream }
  }

  /** Reads a block at a time, and cuts lines straight out of the block. */
  private final class Chars extends AbstractIterator[Char] {
    private[this] var input: InputStreamReader = null
    private[this] var block = new Array[Char](bufferSize)
    private[this] var at = 0
    private[this] var limit = 0

    /** Set after a line that ended in `\r`. Looking for its `\n` at once would block on interactive input. */
    private[this] var afterReturn = false

    def hasNext: Boolean = {
      if (at == limit) refill()
      if (afterReturn && at < limit) {
        afterReturn = false
        if (block(at) == '\n') at += 1
        hasNext
      } else at < limit
    }

    def next(): Char = {
      if (!hasNext) throw new NoSuchElementException("next on empty iterator")
      at += 1
      block(at - 1)
    }

    private[this] var isWhole = false

    /** Makes one block of all that is unread, so that the stream is no longer needed. */
    def readRest(): Unit = {
      val rest = new java.lang.StringBuilder
      while (hasNext) { rest.append(block, at, limit - at); at = limit }
      block = rest.toString.toCharArray()
      at = 0
      limit = block.length
      isWhole = true
    }

    private def refill(): Unit = if (!isWhole) {
      if (input eq null) input = reader()
      var count = -1
      val substitute = codec.wrap { count = input.read(block, 0, block.length); -1 }
      if (substitute >= 0) {
        block(0) = substitute.toChar
        count = 1
      }
      at = 0
      limit = java.lang.Math.max(count, 0)
    }

    def nextLine(): String = {
      if (!hasNext) throw new NoSuchElementException("next on empty iterator")
      val first = takeLinePart()
      val line = if (at < limit) first else {
        val parts = new java.lang.StringBuilder(first)
        while (at == limit && hasNext) parts.append(takeLinePart())
        parts.toString
      }
      if (at < limit) afterReturn = next() == '\r'
      line
    }

    /** The text up to the next line end or the end of the block. */
    private def takeLinePart(): String = {
      val start = at
      var end = start
      while (end < limit && block(end) != '\n' && block(end) != '\r') end += 1
      at = end
      new String(block, start, end - start)
    }
  }
}
