package scala.collection

import scala.annotation.later
import generic.{BitSetFactory, GenericCompanion, MapFactory, SortedMapFactory, SortedSetFactory}
import mutable.Builder

/** Makes a `C` of elements of type `A`. The argument of `to`, to which each collection's companion converts. */
@later trait Factory[-A, +C] {
  def fromSpecific(elems: TraversableOnce[A]): C
  def newBuilder: Builder[A, C]
}

@later object Factory {
  private final class Building[A, C](builder: => Builder[A, C]) extends Factory[A, C] {
    def fromSpecific(elems: TraversableOnce[A]): C = (newBuilder ++= elems).result()
    def newBuilder: Builder[A, C] = builder
  }

  /** Whatever can be built from nothing has an implicit factory. */
  implicit def fromCanBuildFrom[A, C](implicit bf: generic.CanBuildFrom[Nothing, A, C]): Factory[A, C] =
    new Building(bf())

  implicit def ofCompanion[A, CC[X] <: Traversable[X]](companion: GenericCompanion[CC]): Factory[A, CC[A]] =
    new Building(companion.newBuilder[A])

  implicit def ofMap[K, V, CC[X, Y] <: Map[X, Y] with MapLike[X, Y, CC[X, Y]]](
      companion: MapFactory[CC]): Factory[(K, V), CC[K, V]] = new Building(companion.newBuilder[K, V])

  implicit def ofSortedSet[A, CC[X] <: SortedSet[X] with SortedSetLike[X, CC[X]]](companion: SortedSetFactory[CC])(
      implicit ord: Ordering[A]): Factory[A, CC[A]] = new Building(companion.newBuilder[A](ord))

  implicit def ofSortedMap[K, V, CC[X, Y] <: SortedMap[X, Y] with SortedMapLike[X, Y, CC[X, Y]]](
      companion: SortedMapFactory[CC])(implicit ord: Ordering[K]): Factory[(K, V), CC[K, V]] =
    new Building(companion.newBuilder[K, V](ord))

  implicit def ofBitSet[C <: BitSet with BitSetLike[C]](companion: BitSetFactory[C]): Factory[Int, C] =
    new Building(companion.newBuilder)

  implicit def ofArray[A](companion: Array.type)(implicit m: ClassManifest[A]): Factory[A, Array[A]] =
    new Building(m.newArrayBuilder())

  implicit def ofIterator[A](companion: Iterator.type): Factory[A, Iterator[A]] =
    new Building(immutable.LazyList.newBuilder[A].mapResult(_.iterator))

  implicit def ofQueue[A](companion: mutable.Queue.type): Factory[A, mutable.Queue[A]] =
    new Building(new mutable.ListBuffer[A].mapResult(elems => companion.from(elems)))

  implicit def ofStack[A](companion: mutable.Stack.type): Factory[A, mutable.Stack[A]] =
    new Building(new mutable.ListBuffer[A].mapResult(elems => companion.from(elems)))

  implicit def ofPriorityQueue[A](companion: mutable.PriorityQueue.type)(
      implicit ord: Ordering[A]): Factory[A, mutable.PriorityQueue[A]] = new Building(companion.newBuilder[A](ord))
}
