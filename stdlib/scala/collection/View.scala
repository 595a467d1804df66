package scala.collection

import scala.annotation.later

/** Makes views that stand on no collection. */
@later object View {
  def fromIteratorProvider[A](elems: () => Iterator[A]): IterableView[A, Iterable[A]] =
    new AbstractIterableView[A, Iterable[A]] {
      protected def underlying: Iterable[A] = immutable.Nil
      def iterator: Iterator[A] = elems()
    }

  def from[A](source: TraversableOnce[A]): IterableView[A, Iterable[A]] = source.toIterable.view
  def apply[A](elems: A*): IterableView[A, Iterable[A]] = from(elems)
  def empty[A]: IterableView[A, Iterable[A]] = from[A](immutable.Nil)
  def fill[A](n: Int)(elem: => A): IterableView[A, Iterable[A]] = tabulate(n)(_ => elem)
  def tabulate[A](n: Int)(f: Int => A): IterableView[A, Iterable[A]] =
    fromIteratorProvider(() => Iterator.tabulate(n)(f))

  def iterate[A](start: A, len: Int)(f: A => A): IterableView[A, Iterable[A]] =
    fromIteratorProvider(() => Iterator.iterate(start)(f).take(len))

  def unfold[A, S](init: S)(f: S => Option[(A, S)]): IterableView[A, Iterable[A]] =
    fromIteratorProvider(() => Iterator.unfold(init)(f))
}
