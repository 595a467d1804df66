package scala.collection

import scala.annotation.later

/** The superclass of the library's iterators, so that they share one copy of what `Iterator` mixes in. */
@later abstract class AbstractIterator[+A] extends Iterator[A]

/** Counts up to, or down to, an exclusive limit. Its arithmetic is in `Long`, so it cannot wrap around. */
private[collection] final class StepIterator(start: Int, limit: Long, step: Int) extends AbstractIterator[Int] {
  private[this] var current: Long = start

  def hasNext: Boolean = if (step > 0) current < limit else current > limit

  def next(): Int = {
    if (!hasNext) Fail.exhausted()
    val value = current.toInt
    current += step
    value
  }
}

/** A chain of iterators that stays flat however the `++`s nest, so that long chains need no stack. */
private[collection] final class ConcatIterator[A](private var current: Iterator[A]) extends AbstractIterator[A] {
  private var firstLink: ConcatIterator.Link = null
  private var lastLink: ConcatIterator.Link = null

  override def ++[B >: A](that: => Iterator[B]): Iterator[B] = {
    val link = new ConcatIterator.Link(() => that)
    if (firstLink eq null) firstLink = link else lastLink.next = link
    lastLink = link
    this
  }

  def hasNext: Boolean = {
    while (!current.hasNext) {
      if (firstLink eq null) return false
      val link = firstLink
      firstLink = link.next
      current = link.open().asInstanceOf[Iterator[A]]
      while (current.isInstanceOf[ConcatIterator[_]]) absorb(current.asInstanceOf[ConcatIterator[A]])
    }
    true
  }

  private def absorb(inner: ConcatIterator[A]) {
    current = inner.current
    if (inner.firstLink ne null) {
      if (firstLink eq null) lastLink = inner.lastLink else inner.lastLink.next = firstLink
      firstLink = inner.firstLink
      inner.firstLink = null
    }
  }

  def next(): A = if (hasNext) current.next() else Fail.exhausted()
}

private[collection] object ConcatIterator {
  final class Link(val open: () => Iterator[Any]) {
    var next: Link = null
  }
}

/** Lets two iterators read one source. It keeps only the elements that one has seen and the other has not. */
private[collection] final class IteratorFork[A](source: Iterator[A]) { fork =>
  private val backlog = new mutable.Queue[A]
  private var leader: Branch = null

  final class Branch extends AbstractIterator[A] {
    private def owner: AnyRef = fork
    private def lags: Boolean = (leader ne this) && !backlog.isEmpty

    def hasNext: Boolean = fork.synchronized { lags || source.hasNext }

    def next(): A = fork.synchronized {
      if (lags) backlog.dequeue()
      else {
        val elem = source.next()
        leader = this
        backlog += elem
        elem
      }
    }

    /** The two branches are equal while they stand at the same element. */
    override def equals(that: Any): Boolean = that match {
      case other: IteratorFork[_]#Branch => (other eq this) || (other.owner eq fork) && backlog.isEmpty
      case _ => false
    }

    override def hashCode(): Int = fork.hashCode
  }
}
