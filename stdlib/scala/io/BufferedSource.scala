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

  override def getLines(): Iterator[String] = new AbstractIterator[String] {
    def hasNext: Boolean = chars.hasNext
    def next(): String = chars.nextLine()
  }

  /** Reads a block at a time, and cuts lines straight out of the block. */
  private final class Chars extends AbstractIterator[Char] {
    private[this] var input: InputStreamReader = null
    private[this] val block = new Array[Char](bufferSize)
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

    private def refill(): Unit = {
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
