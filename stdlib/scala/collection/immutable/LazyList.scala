package scala.collection
package immutable

import scala.annotation.later
import scala.annotation.unchecked.uncheckedVariance
import generic.{CanBuildFrom, GenericCompanion, GenericTraversableTemplate, SameKind, SeqFactory}
import mutable.{Builder, LazyBuilder}

/** A list whose cells are computed on first use, and then remembered. Unlike a `Stream`, it puts off its head too,
  * and even whether it is empty. Its builder is lazy, and so is each inherited operation that feeds it an iterator.
  */
@later @serializable
final class LazyList[+A] private (
    private var value: A @uncheckedVariance,
    private var rest: LazyList[A] @uncheckedVariance,
    @volatile private var pending: (() => LazyList[A]) @uncheckedVariance)
    extends LinearSeq[A] with GenericTraversableTemplate[A, LazyList] with LinearSeqOptimized[A, LazyList[A]] {
  import LazyList.{cell, deferred}

  override def companion: GenericCompanion[LazyList] = LazyList

  /** Takes over the first cell of the list that `pending` gives. An empty list has no `rest`. */
  private def compute(): Unit = synchronized {
    val source = pending
    if (source ne null) {
      pending = LazyList.Circular
      var done = false
      try {
        val computed = source()
        if (!computed.isEmpty) { value = computed.value; rest = computed.rest }
        done = true
      } finally pending = if (done) null else source
    }
  }

  override def isEmpty: Boolean = {
    if (pending ne null) compute()
    rest eq null
  }

  override def head: A = if (isEmpty) Fail.noElement("head of empty lazy list") else value
  override def tail: LazyList[A] = if (isEmpty) Fail.unsupported("tail of empty lazy list") else rest
  def force: this.type = { foreach(_ => ()); this }

  private def computedCells: Iterator[LazyList[A]] =
    Iterator.iterate[LazyList[A]](this)(_.rest).takeWhile(at => (at ne null) && (at.pending eq null))

  override def hasDefiniteSize: Boolean = computedCells.exists(_.isEmpty)

  private def built[B, That](elems: Iterator[B], bf: CanBuildFrom[LazyList[A], B, That]): That =
    if (bf.isInstanceOf[SameKind]) LazyList.from(elems).asInstanceOf[That] else (bf(this) ++= elems).result()

  def lazyAppendedAll[B >: A](suffix: => TraversableOnce[B]): LazyList[B] =
    deferred[B](if (isEmpty) LazyList.from(suffix) else cell[B](value, rest.lazyAppendedAll(suffix)))

  override def +:[B >: A, That](elem: B)(implicit bf: CanBuildFrom[LazyList[A], B, That]): That =
    if (bf.isInstanceOf[SameKind]) cell[B](elem, this).asInstanceOf[That] else super.+:[B, That](elem)(bf)

  override def map[B, That](f: A => B)(implicit bf: CanBuildFrom[LazyList[A], B, That]): That =
    if (bf.isInstanceOf[SameKind]) mapped(f).asInstanceOf[That] else built(iterator.map(f), bf)

  private def mapped[B](f: A => B): LazyList[B] =
    deferred[B](if (isEmpty) LazyList.empty else cell(f(value), rest.mapped(f)))

  override def flatMap[B, That](f: A => scala.collection.Traversable[B])(
      implicit bf: CanBuildFrom[LazyList[A], B, That]): That = built(iterator.flatMap(elem => f(elem).toIterator), bf)

  override def flatten[B](implicit asTraversable: A => scala.collection.Traversable[B]): LazyList[B] =
    flatMap(asTraversable)(LazyList.canBuildFrom[B])

  override def collect[B, That](pf: PartialFunction[A, B])(implicit bf: CanBuildFrom[LazyList[A], B, That]): That =
    built(iterator.collect(pf), bf)

  override def scanLeft[B, That](z: B)(op: (B, A) => B)(implicit bf: CanBuildFrom[LazyList[A], B, That]): That =
    built(Scans.left(iterator, z)(op), bf)

  override def scanRight[B, That](z: B)(op: (A, B) => B)(implicit bf: CanBuildFrom[LazyList[A], B, That]): That =
    built(Scans.right(iterator, z)(op), bf)

  override def zip[A1 >: A, B, That](that: scala.collection.Iterable[B])(
      implicit bf: CanBuildFrom[LazyList[A], (A1, B), That]): That =
    built[(A1, B), That](iterator.zip(that.iterator), bf)

  override def zipWithIndex[A1 >: A, That](implicit bf: CanBuildFrom[LazyList[A], (A1, Int), That]): That =
    built[(A1, Int), That](iterator.zipWithIndex, bf)

  override def unzip[A1, A2](implicit asPair: A => (A1, A2)): (LazyList[A1], LazyList[A2]) =
    (mapped(asPair(_)._1), mapped(asPair(_)._2))

  override def filter(p: A => Boolean): LazyList[A] = LazyList.from(iterator.filter(p))
  override def withFilter(p: A => Boolean): LazyList[A] = filter(p)
  override def partition(p: A => Boolean): (LazyList[A], LazyList[A]) = (filter(p), filterNot(p))
  override def span(p: A => Boolean): (LazyList[A], LazyList[A]) = (takeWhile(p), dropWhile(p))
  override def take(n: Int): LazyList[A] = LazyList.from(iterator.take(n))
  override def takeWhile(p: A => Boolean): LazyList[A] = LazyList.from(iterator.takeWhile(p))
  override def slice(from: Int, until: Int): LazyList[A] = drop(from).take(Bounds.width(from, until))
  override def init: LazyList[A] = if (isEmpty) Fail.unsupported("init of empty lazy list") else dropRight(1)
  override def dropRight(n: Int): LazyList[A] = LazyList.from(drop(n).iterator.zip(iterator).map(_._2))

  override def drop(n: Int): LazyList[A] = if (n <= 0) this else LazyList.skipping(this, (_: A, seen: Int) => seen < n)
  override def dropWhile(p: A => Boolean): LazyList[A] = LazyList.skipping(this, (elem: A, _: Int) => p(elem))

  override def toStream: Stream[A] = iterator.toStream
  override def stringPrefix: String = "LazyList"

  /** Shows only the elements that have been computed, and stops where the list leads back into itself. */
  override def toString(): String = {
    val seen = new java.util.IdentityHashMap[AnyRef, AnyRef]
    val shown = new mutable.ListBuffer[Any]
    var at: LazyList[A] = this
    while ((at.pending eq null) && (at.rest ne null) && (seen.put(at.rest, at) eq null)) {
      shown += at.value
      at = at.rest
    }
    if (at.pending ne null) shown += "<not computed>" else if (at.rest ne null) shown += "<cycle>"
    shown.mkString("LazyList(", ", ", ")")
  }
}

@later object LazyList extends SeqFactory[LazyList] {
  private[this] val Empty = new LazyList[Any](null, null, null)

  private object Circular extends (() => Nothing) {
    def apply(): Nothing = throw new RuntimeException("a LazyList is self-referential: an element depends on itself")
  }

  private def cell[A](head: A, tail: LazyList[A]): LazyList[A] = new LazyList[A](head, tail, null)
  private def deferred[A](list: => LazyList[A]): LazyList[A] = new LazyList[A](null.asInstanceOf[A], null, list _)

  /** The cursor lives in the closure, so that the cells that it has passed can be collected. */
  private def skipping[A](list: LazyList[A], skips: (A, Int) => Boolean): LazyList[A] = {
    var at = list
    var seen = 0
    deferred {
      while (!at.isEmpty && skips(at.head, seen)) { at = at.tail; seen += 1 }
      at
    }
  }

  implicit def canBuildFrom[A]: CanBuildFrom[Coll, A, LazyList[A]] = sameKindCanBuildFrom[A]

  def newBuilder[A]: Builder[A, LazyList[A]] = new LazyBuilder[A, LazyList[A]] {
    def result(): LazyList[A] =
      if (parts.length == 1) from(parts.head) else from(parts.toList.iterator.flatMap(_.toIterator))
  }

  override def empty[A]: LazyList[A] = Empty.asInstanceOf[LazyList[A]]

  def from[A](source: TraversableOnce[A]): LazyList[A] = source match {
    case list: LazyList[_] => list.asInstanceOf[LazyList[A]]
    case _ => reading(source.toIterator)
  }

  private def reading[A](elems: Iterator[A]): LazyList[A] =
    deferred[A](if (elems.hasNext) cell(elems.next(), reading(elems)) else empty[A])

  def from(start: Int): LazyList[Int] = from(start, 1)
  def from(start: Int, step: Int): LazyList[Int] = reading(Iterator.from(start, step))
  def continually[A](elem: => A): LazyList[A] = reading(Iterator.continually(elem))
  def iterate[A](start: => A)(f: A => A): LazyList[A] = deferred(reading(Iterator.iterate(start)(f)))
  def unfold[A, S](init: S)(f: S => Option[(A, S)]): LazyList[A] = reading(Iterator.unfold(init)(f))
  override def tabulate[A](n: Int)(f: Int => A): LazyList[A] = reading(Iterator.tabulate(n)(f))

  object cons {
    def apply[A](hd: => A, tl: => LazyList[A]): LazyList[A] = deferred(cell(hd, deferred(tl)))
    def unapply[A](xs: LazyList[A]): Option[(A, LazyList[A])] = if (xs.isEmpty) None else Some((xs.head, xs.tail))
  }

  object #:: {
    def unapply[A](xs: LazyList[A]): Option[(A, LazyList[A])] = cons.unapply(xs)
  }

  /** The right operand of `#::` and `#:::`, not yet evaluated. */
  final class Deferrer[A](list: => LazyList[A]) {
    def #::[B >: A](elem: => B): LazyList[B] = cons[B](elem, list)
    def #:::[B >: A](prefix: LazyList[B]): LazyList[B] = prefix.lazyAppendedAll[B](list)
  }

  implicit def toDeferrer[A](list: => LazyList[A]): Deferrer[A] = new Deferrer[A](list)
}
