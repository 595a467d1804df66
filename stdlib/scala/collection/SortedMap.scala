package scala.collection

import generic.{CanBuildFrom, Sorted, SortedMapFactory}
import mutable.Builder

/** A map that iterates in the order of its keys. */
trait SortedMap[A, +B] extends Map[A, B] with SortedMapLike[A, B, SortedMap[A, B]] {
  override def empty: SortedMap[A, B] = SortedMap.empty[A, B](ordering)

  override protected[this] def newBuilder: Builder[(A, B), SortedMap[A, B]] =
    immutable.SortedMap.newBuilder[A, B](ordering)
}

object SortedMap extends SortedMapFactory[SortedMap] {
  def empty[A, B](implicit ord: Ordering[A]): immutable.SortedMap[A, B] = immutable.SortedMap.empty[A, B](ord)

  implicit def canBuildFrom[A, B](implicit ord: Ordering[A]): CanBuildFrom[Coll, (A, B), SortedMap[A, B]] =
    new SortedMapCanBuildFrom[A, B]()(ord)
}

trait SortedMapLike[A, +B, +This <: SortedMapLike[A, B, This] with SortedMap[A, B]]
    extends Sorted[A, This] with MapLike[A, B, This] { self =>
  implicit def ordering: Ordering[A]
  def rangeImpl(from: Option[A], until: Option[A]): This
  def +[B1 >: B](kv: (A, B1)): SortedMap[A, B1]

  def firstKey: A = head._1
  def lastKey: A = last._1
  override def keySet: SortedSet[A] = new DefaultKeySortedSet

  protected class DefaultKeySortedSet extends DefaultKeySet with SortedSet[A] {
    implicit def ordering: Ordering[A] = self.ordering
    private def copied: SortedSet[A] = (SortedSet.newBuilder[A](self.ordering) ++= keysIterator).result()

    override def +(elem: A): SortedSet[A] = copied + elem
    override def -(elem: A): SortedSet[A] = copied - elem
    override def rangeImpl(from: Option[A], until: Option[A]): SortedSet[A] = self.rangeImpl(from, until).keySet
  }

  override def updated[B1 >: B](key: A, value: B1): SortedMap[A, B1] = this + ((key, value))

  override def +[B1 >: B](elem1: (A, B1), elem2: (A, B1), elems: (A, B1)*): SortedMap[A, B1] =
    elems.foldLeft[SortedMap[A, B1]](this + elem1 + elem2)(_ + _)
}
