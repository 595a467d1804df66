package scala.collection

import mutable.Builder

/** The windows of `sliding` and `grouped`. One follows for as long as there is an element that none has held. */
private[collection] abstract class Windows[+Repr](width: Int, step: Int) extends AbstractIterator[Repr] {
  if (width < 1 || step < 1) Fail.argument("requirement failed: size and step must be positive")
}

/** Cuts each window out of an indexed sequence. */
private[collection] final class SlicedWindows[+Repr](source: IndexedSeqLike[_, Repr], width: Int, step: Int)
    extends Windows[Repr](width, step) {
  private[this] val count = source.length
  private[this] var start, seen = 0

  def hasNext: Boolean = start < count && seen < count

  def next(): Repr = {
    if (!hasNext) Fail.exhausted()
    val from = start
    seen = from + Bounds.min(width, count - from)
    start = from + Bounds.min(step, count - from)
    source.slice(from, seen)
  }
}

/** Builds each window from an iterator, and keeps the elements that the next one shares. */
private[collection] final class BuiltWindows[A, +Repr](
    source: Iterator[A], width: Int, step: Int, newBuilder: => Builder[A, Repr]) extends Windows[Repr](width, step) {
  private[this] var kept = new Array[AnyRef](Bounds.clamp(width - step, 8))
  private[this] var keptCount, gap = 0

  def hasNext: Boolean = {
    while (gap > 0 && source.hasNext) { source.next(); gap -= 1 }
    source.hasNext
  }

  def next(): Repr = {
    if (!hasNext) Fail.exhausted()
    val out = newBuilder
    var i = 0
    while (i < keptCount || i < width && source.hasNext) {
      val elem = if (i < keptCount) kept(i).asInstanceOf[A] else source.next()
      out += elem
      if (i >= step) {
        if (i - step == kept.length) kept = Slots.resized(kept, Bounds.grown(kept.length, kept.length + 1))
        kept(i - step) = elem.asInstanceOf[AnyRef]
      }
      i += 1
    }
    keptCount = Bounds.max(i - step, 0)
    gap = step - width
    out.result()
  }
}
