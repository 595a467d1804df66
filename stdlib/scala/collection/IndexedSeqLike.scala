package scala.collection

/** A sequence whose `length` and `apply` are fast. */
trait IndexedSeqLike[+A, +Repr] extends SeqLike[A, Repr] { self =>
  override protected[this] def thisCollection: IndexedSeq[A] = this.asInstanceOf[IndexedSeq[A]]
  override protected[this] def toCollection(repr: Repr): IndexedSeq[A] = repr.asInstanceOf[IndexedSeq[A]]

  /** The elements from index `start` until `end`. */
  @serializable
  protected class Elements(start: Int, end: Int) extends AbstractIterator[A] with BufferedIterator[A] {
    private[this] var at = start

    def hasNext: Boolean = at < end
    def head: A = if (at < end) self.apply(at) else Fail.exhausted()

    def next(): A = {
      val elem = head
      at += 1
      elem
    }

    override def drop(n: Int): Iterator[A] = {
      at += Bounds.clamp(n, end - at)
      this
    }
  }

  override def iterator: Iterator[A] = new Elements(0, length)

  override def reverseIterator: Iterator[A] = new AbstractIterator[A] {
    private[this] var remaining = self.length
    def hasNext: Boolean = remaining > 0
    def next(): A = if (remaining > 0) { remaining -= 1; self.apply(remaining) } else Fail.exhausted()
  }
}
