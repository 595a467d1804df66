package scala.collection

import generic.CanBuildFrom

/** The operations of a collection that has an iterator. */
trait IterableLike[+A, +Repr] extends Equals with TraversableLike[A, Repr] {
  override protected[this] def thisCollection: Iterable[A] = this.asInstanceOf[Iterable[A]]
  override protected[this] def toCollection(repr: Repr): Iterable[A] = repr.asInstanceOf[Iterable[A]]

  def iterator: Iterator[A]

  private[this] def rebuilt(elems: TraversableOnce[A]): Repr = (newBuilder ++= elems).result()

  def foreach[U](f: A => U): Unit = iterator.foreach(f)
  override def forall(p: A => Boolean): Boolean = iterator.forall(p)
  override def exists(p: A => Boolean): Boolean = iterator.exists(p)
  override def find(p: A => Boolean): Option[A] = iterator.find(p)
  override def isEmpty: Boolean = !iterator.hasNext

  override def head: A = {
    val elems = iterator
    if (elems.hasNext) elems.next() else Fail.noElement()
  }

  override def take(n: Int): Repr = rebuilt(iterator.take(n))
  override def slice(from: Int, until: Int): Repr = rebuilt(iterator.slice(from, until))
  override def takeWhile(p: A => Boolean): Repr = rebuilt(iterator.takeWhile(p))
  def takeRight(n: Int): Repr = drop(size - Bounds.max(n, 0))
  def dropRight(n: Int): Repr = take(size - Bounds.max(n, 0))

  def grouped(size: Int): Iterator[Repr] = sliding[A](size, size)
  def sliding[B >: A](size: Int): Iterator[Repr] = sliding[B](size, 1)
  def sliding[B >: A](size: Int, step: Int): Iterator[Repr] = new BuiltWindows[A, Repr](iterator, size, step, newBuilder)

  override def copyToArray[B >: A](xs: Array[B], start: Int, len: Int): Unit = iterator.copyToArray(xs, start, len)

  def zip[A1 >: A, B, That](that: Iterable[B])(implicit bf: CanBuildFrom[Repr, (A1, B), That]): That = {
    val out = bf(repr)
    if (that.isInstanceOf[IndexedSeqLike[_, _]]) out.sizeHintBounded(that.size, this)
    val lefts = iterator
    val rights = that.iterator
    while (lefts.hasNext && rights.hasNext) out += ((lefts.next(), rights.next()))
    out.result()
  }

  def zipAll[B, A1 >: A, That](that: Iterable[B], thisElem: A1, thatElem: B)(
      implicit bf: CanBuildFrom[Repr, (A1, B), That]): That =
    (bf(repr) ++= iterator.zipAll[B, A1, B](that.iterator, thisElem, thatElem)).result()

  def zipWithIndex[A1 >: A, That](implicit bf: CanBuildFrom[Repr, (A1, Int), That]): That = {
    val out = bf(repr)
    out.sizeHint(this, 0)
    var index = 0
    foreach { elem => out += ((elem, index)); index += 1 }
    out.result()
  }

  def sameElements[B >: A](that: Iterable[B]): Boolean = iterator.sameElements(that.iterator)

  override def toIterable: Iterable[A] = thisCollection
  override def toIterator: Iterator[A] = iterator
  override def toStream: Stream[A] = iterator.toStream
  override def toSeq: Seq[A] = toList
  override def canEqual(that: Any): Boolean = true

  override def view: IterableView[A, Repr] = new WholeView[A, Repr](this)

  override def view(from: Int, until: Int): IterableView[A, Repr] = view.slice(from, until)

  @deprecated("use iterator") def elements: Iterator[A] = iterator
  @deprecated("use head") def first: A = head
  @deprecated("use headOption") def firstOption: Option[A] = headOption
  @deprecated("use view") def projection: IterableView[A, Repr] = view
}
