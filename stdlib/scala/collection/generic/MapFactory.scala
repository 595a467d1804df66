package scala.collection
package generic

import mutable.{Builder, MapBuilder}

abstract class MapFactory[CC[A, B] <: Map[A, B] with MapLike[A, B, CC[A, B]]] {
  type Coll = CC[_, _]

  def empty[A, B]: CC[A, B]
  def apply[A, B](elems: (A, B)*): CC[A, B] = (newBuilder[A, B] ++= elems).result()
  def newBuilder[A, B]: Builder[(A, B), CC[A, B]] = new MapBuilder[A, B, CC[A, B]](empty[A, B])

  class MapCanBuildFrom[A, B] extends CanBuildFrom[Coll, (A, B), CC[A, B]] {
    def apply(from: Coll): Builder[(A, B), CC[A, B]] = apply()
    def apply(): Builder[(A, B), CC[A, B]] = newBuilder[A, B]
  }
}

abstract class ImmutableMapFactory[CC[A, +B] <: immutable.Map[A, B] with immutable.MapLike[A, B, CC[A, B]]]
    extends MapFactory[CC]

abstract class MutableMapFactory[CC[A, B] <: mutable.Map[A, B] with mutable.MapLike[A, B, CC[A, B]]]
    extends MapFactory[CC] {
  override def newBuilder[A, B]: Builder[(A, B), CC[A, B]] = empty[A, B]
}

abstract class SortedMapFactory[CC[A, B] <: SortedMap[A, B] with SortedMapLike[A, B, CC[A, B]]] {
  type Coll = CC[_, _]

  def empty[A, B](implicit ord: Ordering[A]): CC[A, B]
  def apply[A, B](elems: (A, B)*)(implicit ord: Ordering[A]): CC[A, B] = (newBuilder[A, B](ord) ++= elems).result()

  def newBuilder[A, B](implicit ord: Ordering[A]): Builder[(A, B), CC[A, B]] =
    new MapBuilder[A, B, CC[A, B]](empty[A, B](ord))

  class SortedMapCanBuildFrom[A, B](implicit ord: Ordering[A]) extends CanBuildFrom[Coll, (A, B), CC[A, B]] {
    def apply(from: Coll): Builder[(A, B), CC[A, B]] = apply()
    def apply(): Builder[(A, B), CC[A, B]] = newBuilder[A, B](ord)
  }
}

abstract class ImmutableSortedMapFactory[CC[A, B] <: immutable.SortedMap[A, B] with SortedMapLike[A, B, CC[A, B]]]
    extends SortedMapFactory[CC]
