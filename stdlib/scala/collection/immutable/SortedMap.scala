package scala.collection
package immutable

import generic.{CanBuildFrom, ImmutableSortedMapFactory}
import mutable.Builder

trait SortedMap[A, +B] extends Map[A, B] with scala.collection.SortedMap[A, B]
    with MapLike[A, B, SortedMap[A, B]] with SortedMapLike[A, B, SortedMap[A, B]] {
  override def empty: SortedMap[A, B] = SortedMap.empty[A, B](ordering)
  override protected[this] def newBuilder: Builder[(A, B), SortedMap[A, B]] = SortedMap.newBuilder[A, B](ordering)

  def +[B1 >: B](kv: (A, B1)): SortedMap[A, B1] = ((SortedMap.newBuilder[A, B1](ordering) ++= this) += kv).result()
  override def updated[B1 >: B](key: A, value: B1): SortedMap[A, B1] = this + ((key, value))

  override def +[B1 >: B](elem1: (A, B1), elem2: (A, B1), elems: (A, B1)*): SortedMap[A, B1] =
    (this + elem1 + elem2).++[B1](elems)

  override def ++[B1 >: B](xs: TraversableOnce[(A, B1)]): SortedMap[A, B1] = xs.foldLeft[SortedMap[A, B1]](this)(_ + _)
}

object SortedMap extends ImmutableSortedMapFactory[SortedMap] {
  def empty[A, B](implicit ord: Ordering[A]): SortedMap[A, B] = new TreeMap[A, B]()(ord)

  implicit def canBuildFrom[A, B](implicit ord: Ordering[A]): CanBuildFrom[Coll, (A, B), SortedMap[A, B]] =
    new SortedMapCanBuildFrom[A, B]()(ord)
}
