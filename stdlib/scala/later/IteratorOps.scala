package scala.later

import scala.annotation.later
import scala.collection.{AbstractIterator, Fail, Scans, mutable}

@later final class IteratorOps[A](it: Iterator[A]) extends OnceOps[A](it) {
  def nextOption(): Option[A] = if (it.hasNext) Some(it.next()) else None

  def concat[B >: A](that: => TraversableOnce[B]): Iterator[B] = it ++ that.toIterator
  def ++[B >: A](that: => TraversableOnce[B]): Iterator[B] = concat[B](that)
  def flatMap[B](f: A => TraversableOnce[B]): Iterator[B] = it.flatMap(elem => f(elem).toIterator)
  def flatten[B](implicit inner: A => TraversableOnce[B]): Iterator[B] = flatMap(inner)
  def zip[B](that: TraversableOnce[B]): Iterator[(A, B)] = it.zip(that.toIterator)
  def sameElements(that: TraversableOnce[Any]): Boolean = it.sameElements(that.toIterator)

  def zipAll[A1 >: A, B](that: TraversableOnce[B], thisElem: A1, thatElem: B): Iterator[(A1, B)] =
    it.zipAll[B, A1, B](that.toIterator, thisElem, thatElem)

  def indexOf[B >: A](elem: B, from: Int): Int = indexWhere(other => other == elem, from)

  def indexWhere(p: A => Boolean, from: Int): Int = {
    val offset = it.drop(from).indexWhere(p)
    if (offset < 0 || from < 0) offset else from + offset
  }

  def tapEach[U](f: A => U): Iterator[A] = it.map { elem => f(elem); elem }
  def distinct: Iterator[A] = distinctBy(elem => elem)

  def distinctBy[B](f: A => B): Iterator[A] = {
    val seen = new mutable.HashSet[B]
    it.filter(elem => seen.add(f(elem)))
  }

  def scanLeft[B](z: B)(op: (B, A) => B): Iterator[B] = Scans.left(it, z)(op)
  def scanRight[B](z: B)(op: (A, B) => B): Iterator[B] = Scans.right(it, z)(op)

  def splitAt(n: Int): (Iterator[A], Iterator[A]) = {
    var index = -1
    span { _ => index += 1; index < n }
  }

  def span(p: A => Boolean): (Iterator[A], Iterator[A]) = {
    val source = it.buffered
    val front = new Prefix(source, p)
    (front, Iterator.empty ++ { front.setAside(); source })
  }
}

/** The leading elements of `source` that satisfy `p`. */
private final class Prefix[A](source: BufferedIterator[A], p: A => Boolean) extends AbstractIterator[A] {
  private[this] val taken = new mutable.Queue[A]
  private[this] var open = true

  private def pull(): Boolean = {
    open = open && source.hasNext && p(source.head)
    if (open) taken += source.next()
    open
  }

  /** Stores what is left of the prefix, so that `source` stands after it. */
  def setAside(): Unit = while (pull()) {}

  def hasNext: Boolean = !taken.isEmpty || pull()
  def next(): A = if (hasNext) taken.dequeue() else Fail.exhausted()
}

@later final class BufferedIteratorOps[A](it: BufferedIterator[A]) {
  def headOption: Option[A] = if (it.hasNext) Some(it.head) else None
}
