package scala.collection

import generic.{CanBuildFrom, GenericCompanion, GenericTraversableTemplate, TraversableFactory}
import mutable.{Builder, ListBuffer}

/** A collection that has an iterator. */
trait Iterable[+A] extends Traversable[A]
    with GenericTraversableTemplate[A, Iterable] with IterableLike[A, Iterable[A]] {
  override def companion: GenericCompanion[Iterable] = Iterable
}

object Iterable extends TraversableFactory[Iterable] {
  implicit def canBuildFrom[A]: CanBuildFrom[Coll, A, Iterable[A]] = sameKindCanBuildFrom[A]
  def newBuilder[A]: Builder[A, Iterable[A]] = new ListBuffer[A]

  @deprecated("use seq.min") def min[A](seq: Iterable[A])(implicit ord: Ordering[A]): A = seq.min(ord)
  @deprecated("use seq.max") def max[A](seq: Iterable[A])(implicit ord: Ordering[A]): A = seq.max(ord)
  @deprecated("use IterableView") type Projection[A] = IterableView[A, Coll]
}
