package scala.collection

/** A sequence whose `isEmpty`, `head` and `tail` are fast. */
trait LinearSeqLike[+A, +Repr <: LinearSeqLike[A, Repr]] extends SeqLike[A, Repr] { self: Repr =>
  override protected[this] def thisCollection: LinearSeq[A] = this.asInstanceOf[LinearSeq[A]]
  override protected[this] def toCollection(repr: Repr): LinearSeq[A] = repr.asInstanceOf[LinearSeq[A]]

  override def iterator: Iterator[A] = new LinearIterator[A, Repr](repr)
}

/** Holds only the current cell, and asks for its tail as late as it can: the sequence may be lazy and endless. */
private[collection] final class LinearIterator[A, Repr <: LinearSeqLike[A, Repr]](private[this] var cell: Repr)
    extends AbstractIterator[A] {
  private[this] var used = false

  def hasNext: Boolean = {
    if (used) { cell = cell.tail; used = false }
    !cell.isEmpty
  }

  def next(): A = if (hasNext) { used = true; cell.head } else Fail.exhausted()
}
