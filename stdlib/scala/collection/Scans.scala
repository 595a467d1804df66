package scala.collection

/** The running totals of an iterator, in the order of later versions. */
private[scala] object Scans {
  def left[A, B](it: Iterator[A], z: B)(op: (B, A) => B): Iterator[B] = new AbstractIterator[B] {
    private[this] var total = z
    private[this] var started = false
    def hasNext: Boolean = !started || it.hasNext

    def next(): B = {
      if (started) total = op(total, it.next()) else started = true
      total
    }
  }

  def right[A, B](it: Iterator[A], z: B)(op: (A, B) => B): Iterator[B] =
    it.foldRight(z :: Nil)((elem, totals) => op(elem, totals.head) :: totals).iterator
}
