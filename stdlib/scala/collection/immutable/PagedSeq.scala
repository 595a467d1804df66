package scala.collection
package immutable

import java.io.{File, FileReader, Reader}
import mutable.ArrayBuffer

/** A sequence that reads its elements from a source as they are asked for, and keeps them. */
class PagedSeq[T] private (pages: Pages[T], start: Int, end: Int) extends scala.collection.IndexedSeq[T] {
  /** `more(array, offset, length)` stores up to `length` elements and returns their number, or -1 at the end. */
  def this(more: (Array[T], Int, Int) => Int)(implicit manifest: ClassManifest[T]) =
    this(new Pages(more, manifest), 0, PagedSeq.UndeterminedEnd)

  /** Reads the source to its end. */
  def length: Int = Bounds.max(pages.loadUntil(end) - start, 0)

  override def isDefinedAt(index: Int): Boolean =
    index >= 0 && index < end - start && pages.loadUntil(start + index + 1) > start + index

  def apply(index: Int): T = if (isDefinedAt(index)) pages(start + index) else Fail.index(index)
  override def iterator: Iterator[T] = Iterator.from(0).takeWhile(i => isDefinedAt(i)).map(i => apply(i))

  override def slice(from: Int, until: Int): PagedSeq[T] =
    new PagedSeq(pages, start + Bounds.clamp(from, end - start), start + Bounds.clamp(until, end - start))

  def slice(start: Int): PagedSeq[T] = slice(start, PagedSeq.UndeterminedEnd)

  override def toString(): String = mkString
}

private[immutable] final class Pages[T](more: (Array[T], Int, Int) => Int, manifest: ClassManifest[T]) {
  private final val PageSize = 4096

  private[this] val pages = new ArrayBuffer[Array[T]]
  private[this] var loaded = 0
  private[this] var exhausted = false

  def apply(index: Int): T = pages(index / PageSize)(index % PageSize)

  /** Returns how many of the first `wanted` elements exist. */
  def loadUntil(wanted: Int): Int = {
    while (loaded < wanted && !exhausted) {
      if (loaded / PageSize == pages.length) pages += manifest.newArray(PageSize)
      val count = more(pages.last, loaded % PageSize, PageSize - loaded % PageSize)
      if (count < 0) exhausted = true else loaded += count
    }
    Bounds.min(loaded, wanted)
  }
}

object PagedSeq {
  final val UndeterminedEnd = 2147483647

  def fromIterator[T](source: Iterator[T])(implicit manifest: ClassManifest[T]): PagedSeq[T] =
    new PagedSeq[T]((page: Array[T], at: Int, room: Int) => if (source.hasNext) { page(at) = source.next(); 1 } else -1)

  def fromIterable[T](source: Iterable[T])(implicit manifest: ClassManifest[T]): PagedSeq[T] =
    fromIterator(source.iterator)

  def fromStrings(source: Iterator[String]): PagedSeq[Char] =
    fromIterator(source.flatMap(text => new StringOps(text).iterator))

  def fromStrings(source: Iterable[String]): PagedSeq[Char] = fromStrings(source.iterator)

  /** Puts a line feed between the lines. */
  def fromLines(source: Iterator[String]): PagedSeq[Char] =
    fromStrings(source.take(1) ++ source.map(line => "\n" + line))

  def fromLines(source: Iterable[String]): PagedSeq[Char] = fromLines(source.iterator)

  def fromReader(source: Reader): PagedSeq[Char] =
    new PagedSeq[Char]((page: Array[Char], at: Int, room: Int) => source.read(page, at, room))

  def fromFile(source: File): PagedSeq[Char] = fromReader(new FileReader(source))
  def fromFile(source: String): PagedSeq[Char] = fromFile(new File(source))
  def fromSource(source: scala.io.Source): PagedSeq[Char] = fromLines(source.getLines())
}
