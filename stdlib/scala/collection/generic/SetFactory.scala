package scala.collection
package generic

import mutable.{AddingBuilder, Builder, GrowingBuilder}

abstract class SetFactory[CC[X] <: Set[X] with SetLike[X, CC[X]]] extends GenericCompanion[CC] {
  def newBuilder[A]: Builder[A, CC[A]]

  def setCanBuildFrom[A]: CanBuildFrom[CC[_], A, CC[A]] = new FixedKind[A, CC[A]] {
    def apply(): Builder[A, CC[A]] = newBuilder[A]
  }
}

abstract class ImmutableSetFactory[CC[X] <: immutable.Set[X] with SetLike[X, CC[X]]] extends SetFactory[CC] {
  def newBuilder[A]: Builder[A, CC[A]] = new AddingBuilder[A, CC[A]](empty[A])
}

abstract class MutableSetFactory[CC[X] <: mutable.Set[X] with mutable.SetLike[X, CC[X]]] extends SetFactory[CC] {
  def newBuilder[A]: Builder[A, CC[A]] = new GrowingBuilder[A, CC[A]](empty[A])
}

abstract class SortedSetFactory[CC[A] <: SortedSet[A] with SortedSetLike[A, CC[A]]] {
  type Coll = CC[_]

  def empty[A](implicit ord: Ordering[A]): CC[A]
  def apply[A](elems: A*)(implicit ord: Ordering[A]): CC[A] = (newBuilder[A](ord) ++= elems).result()
  def newBuilder[A](implicit ord: Ordering[A]): Builder[A, CC[A]] = new AddingBuilder[A, CC[A]](empty[A](ord))

  implicit def newCanBuildFrom[A](implicit ord: Ordering[A]): CanBuildFrom[Coll, A, CC[A]] =
    new SortedSetCanBuildFrom[A]()(ord)

  class SortedSetCanBuildFrom[A](implicit ord: Ordering[A]) extends CanBuildFrom[Coll, A, CC[A]] {
    def apply(from: Coll): Builder[A, CC[A]] = apply()
    def apply(): Builder[A, CC[A]] = newBuilder[A](ord)
  }
}

abstract class ImmutableSortedSetFactory[CC[A] <: immutable.SortedSet[A] with SortedSetLike[A, CC[A]]]
    extends SortedSetFactory[CC]

trait BitSetFactory[Coll <: BitSet with BitSetLike[Coll]] {
  def empty: Coll
  def newBuilder: Builder[Int, Coll]
  def apply(elems: Int*): Coll = (newBuilder ++= elems).result()

  def bitsetCanBuildFrom: CanBuildFrom[Coll, Int, Coll] = new FixedKind[Int, Coll] {
    def apply(): Builder[Int, Coll] = newBuilder
  }
}
