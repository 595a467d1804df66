package scala.collection

/** Replaces iterators with loops over the indices. */
trait IndexedSeqOptimized[+A, +Repr] extends IndexedSeqLike[A, Repr] {
  override def isEmpty: Boolean = length == 0
  override def lengthCompare(len: Int): Int = if (len < 0) 1 else length - len

  override def foreach[U](f: A => U): Unit = {
    val end = length
    var i = 0
    while (i < end) { f(apply(i)); i += 1 }
  }

  /** The first index from `from` on at which `p` gives `answer`, or else the length. */
  private def seek(p: A => Boolean, answer: Boolean, from: Int): Int = {
    val end = length
    var i = Bounds.clamp(from, end)
    while (i < end && p(apply(i)) != answer) i += 1
    i
  }

  override def forall(p: A => Boolean): Boolean = seek(p, false, 0) >= length
  override def exists(p: A => Boolean): Boolean = seek(p, true, 0) < length
  override def segmentLength(p: A => Boolean, from: Int): Int = seek(p, false, from) - Bounds.clamp(from, length)

  override def indexWhere(p: A => Boolean, from: Int): Int = {
    val index = seek(p, true, from)
    if (index < length) index else -1
  }

  override def find(p: A => Boolean): Option[A] = {
    val index = seek(p, true, 0)
    if (index < length) Some(apply(index)) else None
  }

  override def lastIndexWhere(p: A => Boolean, end: Int): Int = {
    var i = Bounds.max(Bounds.min(end, length - 1), -1)
    while (i >= 0 && !p(apply(i))) i -= 1
    i
  }

  private def foldUp[B](from: Int, z: B, op: (B, A) => B): B = {
    val end = length
    var total = z
    var i = from
    while (i < end) { total = op(total, apply(i)); i += 1 }
    total
  }

  private def foldDown[B](until: Int, z: B, op: (A, B) => B): B = {
    var total = z
    var i = until
    while (i > 0) { i -= 1; total = op(apply(i), total) }
    total
  }

  override def foldLeft[B](z: B)(op: (B, A) => B): B = foldUp(0, z, op)
  override def foldRight[B](z: B)(op: (A, B) => B): B = foldDown(length, z, op)

  override def reduceLeft[B >: A](op: (B, A) => B): B =
    if (isEmpty) Fail.unsupported("empty.reduceLeft") else foldUp[B](1, apply(0), op)

  override def reduceRight[B >: A](op: (A, B) => B): B =
    if (isEmpty) Fail.unsupported("empty.reduceRight") else foldDown[B](length - 1, last, op)

  override def slice(from: Int, until: Int): Repr = {
    val end = Bounds.clamp(until, length)
    var i = Bounds.clamp(from, end)
    val out = newBuilder
    out.sizeHint(end - i)
    while (i < end) { out += apply(i); i += 1 }
    out.result()
  }

  override def sliding[B >: A](size: Int, step: Int): Iterator[Repr] = new SlicedWindows[Repr](this, size, step)

  override def head: A = if (isEmpty) Fail.noElement() else apply(0)
  override def last: A = if (isEmpty) Fail.noElement() else apply(length - 1)
  override def take(n: Int): Repr = slice(0, n)
  override def drop(n: Int): Repr = slice(n, length)
  override def takeWhile(p: A => Boolean): Repr = take(prefixLength(p))
  override def dropWhile(p: A => Boolean): Repr = drop(prefixLength(p))
  override def span(p: A => Boolean): (Repr, Repr) = splitAt(prefixLength(p))

  override def reverse: Repr = {
    var i = length
    val out = newBuilder
    out.sizeHint(i)
    while (i > 0) { i -= 1; out += apply(i) }
    out.result()
  }

  override def sameElements[B >: A](that: Iterable[B]): Boolean = that match {
    case indexed: IndexedSeq[_] => length == indexed.length && startsWith[Any](indexed, 0)
    case _ => super.sameElements(that)
  }

  override def startsWith[B](that: Seq[B], offset: Int): Boolean = {
    val end = length
    var i = Bounds.clamp(offset, end) - 1
    that.forall { wanted => i += 1; i < end && apply(i) == wanted }
  }

  override def copyToArray[B >: A](xs: Array[B], start: Int, len: Int): Unit = {
    val count = Bounds.copied(length, xs.length, start, len)
    var i = 0
    while (i < count) { xs(start + i) = apply(i); i += 1 }
  }
}
