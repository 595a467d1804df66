package scala.collection

import scala.annotation.later
import generic.CanBuildFrom

/** Two collections traversed in step, up to the end of the shorter, without building pairs. */
@later final class LazyZip2[+A, +B, Repr](firsts: TraversableLike[A, Repr], seconds: Iterable[B]) {
  private[collection] def combined[R](f: (A, B) => R): Iterator[R] = new AbstractIterator[R] {
    private[this] val as = firsts.toIterator
    private[this] val bs = seconds.iterator
    def hasNext: Boolean = as.hasNext && bs.hasNext
    def next(): R = f(as.next(), bs.next())
  }

  private[collection] def built[R, That](results: Iterator[R], bf: CanBuildFrom[Repr, R, That]): That =
    (bf(firsts.repr) ++= results).result()

  def lazyZip[C](thirds: Iterable[C]): LazyZip3[A, B, C, Repr] = new LazyZip3(this, thirds)
  def foreach[U](f: (A, B) => U): Unit = combined(f).foreach(_ => ())
  def exists(p: (A, B) => Boolean): Boolean = combined(p).exists(holds => holds)
  def forall(p: (A, B) => Boolean): Boolean = combined(p).forall(holds => holds)
  def map[R, That](f: (A, B) => R)(implicit bf: CanBuildFrom[Repr, R, That]): That = built(combined(f), bf)

  def flatMap[R, That](f: (A, B) => Traversable[R])(implicit bf: CanBuildFrom[Repr, R, That]): That =
    built(combined(f).flatMap(_.toIterator), bf)

  def filter[That](p: (A, B) => Boolean)(implicit bf: CanBuildFrom[Repr, (A, B), That]): That =
    built(combined((a, b) => (a, b)).filter(p.tupled), bf)

  /** For a generator with a pattern. */
  def withFilter(p: ((A, B)) => Boolean): Iterable[(A, B)] = LazyZip2.lazyZip2ToIterable(this).filter(p)
}

@later object LazyZip2 {
  implicit def lazyZip2ToIterable[A, B, Repr](zipped: LazyZip2[A, B, Repr]): Iterable[(A, B)] =
    View.fromIteratorProvider(() => zipped.combined((a, b) => (a, b)))
}

@later final class LazyZip3[+A, +B, +C, Repr](pairs: LazyZip2[A, B, Repr], thirds: Iterable[C]) {
  private def combined[R](f: (A, B, C) => R): Iterator[R] =
    pairs.combined((a, b) => (c: C) => f(a, b, c)).zip(thirds.iterator).map(step => step._1(step._2))

  def foreach[U](f: (A, B, C) => U): Unit = combined(f).foreach(_ => ())
  def exists(p: (A, B, C) => Boolean): Boolean = combined(p).exists(holds => holds)
  def forall(p: (A, B, C) => Boolean): Boolean = combined(p).forall(holds => holds)
  def map[R, That](f: (A, B, C) => R)(implicit bf: CanBuildFrom[Repr, R, That]): That = pairs.built(combined(f), bf)

  def flatMap[R, That](f: (A, B, C) => Traversable[R])(implicit bf: CanBuildFrom[Repr, R, That]): That =
    pairs.built(combined(f).flatMap(_.toIterator), bf)

  def filter[That](p: (A, B, C) => Boolean)(implicit bf: CanBuildFrom[Repr, (A, B, C), That]): That =
    pairs.built(combined((a, b, c) => (a, b, c)).filter(p.tupled), bf)

  def withFilter(p: ((A, B, C)) => Boolean): Iterable[(A, B, C)] = LazyZip3.lazyZip3ToIterable(this).filter(p)
}

@later object LazyZip3 {
  implicit def lazyZip3ToIterable[A, B, C, Repr](zipped: LazyZip3[A, B, C, Repr]): Iterable[(A, B, C)] =
    View.fromIteratorProvider(() => zipped.combined((a, b, c) => (a, b, c)))
}
