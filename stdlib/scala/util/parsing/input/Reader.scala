package scala.util.parsing.input

import scala.collection.immutable.PagedSeq

/** An immutable view of the input that remains. */
abstract class Reader[+T] {
  def first: T
  def rest: Reader[T]
  def pos: Position
  def atEnd: Boolean

  /** The whole text, for a reader that is backed by one. */
  def source: CharSequence = throw new NoSuchMethodError("not a char sequence reader: " + this)
  def offset: Int = throw new NoSuchMethodError("not a char sequence reader: " + this)

  def drop(n: Int): Reader[T] = (0 until n).foldLeft[Reader[T]](this)((reader, _) => reader.rest)
}

/** At the end of the text, `first` is `EofCh`. */
class CharSequenceReader(override val source: CharSequence, override val offset: Int) extends Reader[Char] {
  def this(source: CharSequence) = this(source, 0)

  def atEnd: Boolean = offset >= source.length
  def first: Char = if (atEnd) CharSequenceReader.EofCh else source.charAt(offset)
  def rest: CharSequenceReader = if (atEnd) this else drop(1)
  def pos: Position = OffsetPosition(source, offset)
  override def drop(n: Int): CharSequenceReader = new CharSequenceReader(source, offset + n)
}

object CharSequenceReader {
  final val EofCh = '\032'
}

class CharArrayReader(chars: Array[Char], index: Int) extends CharSequenceReader(new String(chars), index) {
  def this(chars: Array[Char]) = this(chars, 0)
}

object CharArrayReader {
  final val EofCh = CharSequenceReader.EofCh
}

/** Reads its input only as far as the parser looks. */
class PagedSeqReader(seq: PagedSeq[Char], override val offset: Int) extends Reader[Char] {
  def this(seq: PagedSeq[Char]) = this(seq, 0)

  override lazy val source: CharSequence = seqToCharSequence(seq)
  def atEnd: Boolean = !seq.isDefinedAt(offset)
  def first: Char = if (atEnd) PagedSeqReader.EofCh else seq(offset)
  def rest: PagedSeqReader = if (atEnd) this else drop(1)
  def pos: Position = OffsetPosition(source, offset)
  override def drop(n: Int): PagedSeqReader = new PagedSeqReader(seq, offset + n)
}

object PagedSeqReader {
  final val EofCh = CharSequenceReader.EofCh
}

/** Like `PagedSeqReader`, with `seq` starting at line number `lnum`. */
sealed class StreamReader(seq: PagedSeq[Char], off: Int, lnum: Int) extends PagedSeqReader(seq, off) {
  override def rest: StreamReader = if (atEnd) this else drop(1)
  override def drop(n: Int): StreamReader = new StreamReader(seq, off + n, lnum)

  override def pos: Position = {
    val relative = OffsetPosition(source, off)
    if (lnum == 1) relative
    else new Position {
      def line: Int = relative.line + lnum - 1
      def column: Int = relative.column
      protected def lineContents: String = relative.lineContents
    }
  }
}

object StreamReader {
  final val EofCh = CharSequenceReader.EofCh
  def apply(in: java.io.Reader): StreamReader = new StreamReader(PagedSeq.fromReader(in), 0, 1)
}
