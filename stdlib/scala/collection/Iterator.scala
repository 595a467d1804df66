package scala.collection

import scala.annotation.later
import generic.CanBuildFrom
import mutable.{ArrayBuffer, Builder, ListBuffer}

/** Hands out elements one at a time. After an operation that returns an iterator, use only the result. */
trait Iterator[+A] extends TraversableOnce[A] { self =>
  def hasNext: Boolean
  def next(): A

  def isEmpty: Boolean = !hasNext
  def isTraversableAgain: Boolean = false
  def hasDefiniteSize: Boolean = isEmpty

  def take(n: Int): Iterator[A] = new AbstractIterator[A] {
    private[this] var remaining = n
    def hasNext: Boolean = remaining > 0 && self.hasNext
    def next(): A = if (remaining > 0) { remaining -= 1; self.next() } else Fail.exhausted()
  }

  def drop(n: Int): Iterator[A] = {
    var skip = n
    while (skip > 0 && hasNext) { next(); skip -= 1 }
    this
  }

  def slice(from: Int, until: Int): Iterator[A] = drop(from).take(Bounds.width(from, until))

  def map[B](f: A => B): Iterator[B] = new AbstractIterator[B] {
    def hasNext: Boolean = self.hasNext
    def next(): B = f(self.next())
  }

  def ++[B >: A](that: => Iterator[B]): Iterator[B] = new ConcatIterator[B](this) ++ that

  def flatMap[B](f: A => Iterator[B]): Iterator[B] = new AbstractIterator[B] {
    private[this] var inner: Iterator[B] = null

    def hasNext: Boolean = {
      while ((inner eq null) || !inner.hasNext) {
        if (!self.hasNext) return false
        inner = f(self.next())
      }
      true
    }

    def next(): B = if (hasNext) inner.next() else Fail.exhausted()
  }

  def filter(p: A => Boolean): Iterator[A] = new AbstractIterator[A] {
    private[this] var found: A = _
    private[this] var ready = false

    def hasNext: Boolean = {
      while (!ready && self.hasNext) { found = self.next(); ready = p(found) }
      ready
    }

    def next(): A = if (ready || hasNext) { ready = false; found } else Fail.exhausted()
  }

  def withFilter(p: A => Boolean): Iterator[A] = filter(p)
  def filterNot(p: A => Boolean): Iterator[A] = filter(elem => !p(elem))
  def collect[B](pf: PartialFunction[A, B]): Iterator[B] = filter(elem => pf.isDefinedAt(elem)).map(pf)

  def takeWhile(p: A => Boolean): Iterator[A] = new AbstractIterator[A] {
    private[this] var found: A = _
    private[this] var ready = false
    private[this] var open = true

    def hasNext: Boolean = {
      if (!ready && open && self.hasNext) { found = self.next(); open = p(found); ready = open }
      ready
    }

    def next(): A = if (ready || hasNext) { ready = false; found } else Fail.exhausted()
  }

  def dropWhile(p: A => Boolean): Iterator[A] = {
    var leading = true
    filter { elem => leading = leading && p(elem); !leading }
  }

  def partition(p: A => Boolean): (Iterator[A], Iterator[A]) = {
    val judged = map(elem => (elem, p(elem))).duplicate
    (judged._1.filter(_._2).map(_._1), judged._2.filterNot(_._2).map(_._1))
  }

  def zip[B](that: Iterator[B]): Iterator[(A, B)] = new AbstractIterator[(A, B)] {
    def hasNext: Boolean = self.hasNext && that.hasNext
    def next(): (A, B) = (self.next(), that.next())
  }

  def zipWithIndex: Iterator[(A, Int)] = zip(Iterator.from(0))

  def zipAll[B, A1 >: A, B1 >: B](that: Iterator[B], thisElem: A1, thatElem: B1): Iterator[(A1, B1)] =
    new AbstractIterator[(A1, B1)] {
      def hasNext: Boolean = self.hasNext || that.hasNext

      def next(): (A1, B1) =
        if (self.hasNext) (self.next(), if (that.hasNext) that.next() else thatElem) else (thisElem, that.next())
    }

  def padTo[A1 >: A](len: Int, elem: A1): Iterator[A1] = new AbstractIterator[A1] {
    private[this] var owed = len
    def hasNext: Boolean = owed > 0 || self.hasNext

    def next(): A1 =
      if (owed <= 0) self.next() else { owed -= 1; if (self.hasNext) self.next() else elem }
  }

  def patch[B >: A](from: Int, patchElems: Iterator[B], replaced: Int): Iterator[B] =
    take(from) ++ patchElems ++ drop(replaced)

  def foreach[U](f: A => U): Unit = while (hasNext) f(next())

  def forall(p: A => Boolean): Boolean = {
    while (hasNext) if (!p(next())) return false
    true
  }

  def exists(p: A => Boolean): Boolean = {
    while (hasNext) if (p(next())) return true
    false
  }

  def contains(elem: Any): Boolean = exists(other => other == elem)

  def find(p: A => Boolean): Option[A] = {
    while (hasNext) {
      val elem = next()
      if (p(elem)) return Some(elem)
    }
    None
  }

  def indexWhere(p: A => Boolean): Int = {
    var index = -1
    if (exists { elem => index += 1; p(elem) }) index else -1
  }

  def indexOf[B >: A](elem: B): Int = indexWhere(other => other == elem)

  override def foldLeft[B](z: B)(op: (B, A) => B): B = {
    var total = z
    while (hasNext) total = op(total, next())
    total
  }

  def buffered: BufferedIterator[A] = new AbstractIterator[A] with BufferedIterator[A] {
    private[this] var peeked: A = _
    private[this] var ready = false

    def head: A = {
      if (!ready) { peeked = self.next(); ready = true }
      peeked
    }

    def hasNext: Boolean = ready || self.hasNext
    def next(): A = if (ready) { ready = false; peeked } else self.next()
  }

  /** Windows of `size` elements whose starts lie `step` apart. Each window holds an element that no earlier one did. */
  class GroupedIterator[B >: A](source: Iterator[A], size: Int, step: Int)
      extends AbstractIterator[Seq[B]] with Iterator[Seq[B]] {
    if (size < 1 || step < 1) Fail.argument("requirement failed: size and step must be positive")

    private[this] var window: List[B] = null
    private[this] var ready = false
    private[this] var padding: () => B = null
    private[this] var allowPartial = true

    /** Fills up a short last window with `x`. */
    def withPadding(x: => B): this.type = { padding = () => x; this }

    /** Says whether a short last window is returned. Allowing it cancels the padding. */
    def withPartial(x: Boolean): this.type = {
      allowPartial = x
      if (x) padding = null
      this
    }

    private def slide(): Boolean = {
      if (window ne null) source.drop(step - size)
      source.hasNext && {
        val elems = new ListBuffer[B]
        if ((window ne null) && step < size) elems ++= window.drop(step)
        while (elems.length < size && source.hasNext) elems += source.next()
        while (elems.length < size && (padding ne null)) elems += padding()
        window = elems.toList
        allowPartial || elems.length == size
      }
    }

    def hasNext: Boolean = {
      if (!ready) ready = slide()
      ready
    }

    def next(): List[B] = if (hasNext) { ready = false; window } else Fail.exhausted()
  }

  def grouped[B >: A](size: Int): GroupedIterator[B] = sliding[B](size, size)
  def sliding[B >: A](size: Int, step: Int = 1): GroupedIterator[B] = new GroupedIterator[B](this, size, step)

  def length: Int = size

  def duplicate: (Iterator[A], Iterator[A]) = {
    val fork = new IteratorFork(this)
    (new fork.Branch, new fork.Branch)
  }

  def copyToArray[B >: A](xs: Array[B], start: Int, len: Int): Unit = {
    val end = start + Bounds.copied(len, xs.length, start, len)
    var at = start
    while (at < end && hasNext) { xs(at) = next(); at += 1 }
  }

  def sameElements(that: Iterator[_]): Boolean =
    forall(elem => that.hasNext && elem == that.next()) && !that.hasNext

  def toTraversable: Traversable[A] = toStream
  def toIterator: Iterator[A] = this
  def toStream: Stream[A] = if (hasNext) new immutable.Stream.Cons(next(), toStream) else immutable.Stream.Empty

  override def toString(): String = if (hasNext) "non-empty iterator" else "empty iterator"

  @deprecated("use ++") def append[B >: A](that: Iterator[B]): Iterator[B] = this ++ that
  @deprecated("use indexWhere") def findIndexOf(p: A => Boolean): Int = indexWhere(p)
  @deprecated("use copyToArray")
  def readInto[B >: A](xs: Array[B], start: Int, sz: Int): Unit = copyToArray(xs, start, sz)

  @deprecated("use copyToArray") def readInto[B >: A](xs: Array[B], start: Int): Unit = copyToArray(xs, start)
  @deprecated("use copyToArray") def readInto[B >: A](xs: Array[B]): Unit = copyToArray(xs)

  @deprecated("use zipWithIndex")
  def counted: CountedIterator[A] = new AbstractIterator[A] with CountedIterator[A] {
    private[this] var index = -1
    def count: Int = index
    def hasNext: Boolean = self.hasNext
    def next(): A = { index += 1; self.next() }
  }
}

object Iterator {
  val empty: Iterator[Nothing] = new AbstractIterator[Nothing] {
    def hasNext: Boolean = false
    def next(): Nothing = Fail.exhausted()
  }

  def single[A](elem: A): Iterator[A] = tabulate(1)(_ => elem)
  def apply[A](elems: A*): Iterator[A] = elems.iterator
  def fill[A](len: Int)(elem: => A): Iterator[A] = tabulate(len)(_ => elem)

  def tabulate[A](end: Int)(f: Int => A): Iterator[A] = new AbstractIterator[A] {
    private[this] var index = 0
    def hasNext: Boolean = index < end
    def next(): A = if (index < end) { index += 1; f(index - 1) } else Fail.exhausted()
  }

  def range(start: Int, end: Int): Iterator[Int] = range(start, end, 1)

  def range(start: Int, end: Int, step: Int): Iterator[Int] =
    if (step == 0) Fail.argument("zero step") else new StepIterator(start, end, step)

  def iterate[T](start: T)(f: T => T): Iterator[T] = new AbstractIterator[T] {
    private[this] var current = start
    private[this] var started = false
    def hasNext: Boolean = true

    def next(): T = {
      if (started) current = f(current) else started = true
      current
    }
  }

  def from(start: Int): Iterator[Int] = from(start, 1)

  def from(start: Int, step: Int): Iterator[Int] = new AbstractIterator[Int] {
    private[this] var previous = start - step
    def hasNext: Boolean = true
    def next(): Int = { previous += step; previous }
  }

  def continually[A](elem: => A): Iterator[A] = new AbstractIterator[A] {
    def hasNext: Boolean = true
    def next(): A = elem
  }

  class IteratorCanBuildFrom[A] extends CanBuildFrom[Iterator[A], A, Iterator[A]] {
    def newIterator: Builder[A, Iterator[A]] = new ArrayBuffer[A].mapResult(_.iterator)
    def apply(from: Iterator[A]): Builder[A, Iterator[A]] = newIterator
    def apply(): Builder[A, Iterator[A]] = newIterator
  }

  implicit def iteratorCanBuildFrom[T]: IteratorCanBuildFrom[T] = new IteratorCanBuildFrom[T]

  class IteratorIteratorOps[A](its: Iterator[Iterator[A]]) {
    def flatten: Iterator[A] = its.flatMap(inner => inner)
  }

  implicit def iteratorIteratorWrapper[A](its: Iterator[Iterator[A]]): IteratorIteratorOps[A] =
    new IteratorIteratorOps(its)

  @deprecated("use Iterator(...)") def fromValues[A](xs: A*): Iterator[A] = xs.iterator
  @deprecated("use xs.iterator") def fromArray[A](xs: Array[A]): Iterator[A] = fromArray(xs, 0, xs.length)
  @deprecated("use productIterator") def fromProduct(n: Product): Iterator[Any] = n.productIterator
  @deprecated("use iterate") def from(start: Int, step: Int => Int): Iterator[Int] = iterate(start)(step)
  @deprecated("use its.flatten") def flatten[T](its: Iterator[Iterator[T]]): Iterator[T] = its.flatMap(inner => inner)

  @deprecated("use xs.slice(...).iterator")
  def fromArray[A](xs: Array[A], start: Int, length: Int): Iterator[A] =
    tabulate(Bounds.min(length, xs.length - start))(i => xs(start + i))

  @deprecated("use iterate and takeWhile")
  def range(start: Int, end: Int, step: Int => Int): Iterator[Int] = {
    val second = step(start)
    iterate(start)(step).takeWhile(i => (second <= start || i < end) && (second >= start || i > end))
  }

  @later def from[A](source: TraversableOnce[A]): Iterator[A] = source.toIterator
  @later def concat[A](parts: TraversableOnce[A]*): Iterator[A] = parts.iterator.flatMap(_.toIterator)

  /** Applies `f` to each state in turn, for an element and the next state, until it gives `None`. */
  @later def unfold[A, S](init: S)(f: S => Option[(A, S)]): Iterator[A] = {
    var state = init
    continually(f(state)).takeWhile(_.isDefined).map { step => state = step.get._2; step.get._1 }
  }
}
