package scala.collection

import generic.{CanBuildFrom, Sorted, SortedSetFactory}

/** A set that iterates in the order of its elements. */
trait SortedSet[A] extends Set[A] with SortedSetLike[A, SortedSet[A]] {
  override def empty: SortedSet[A] = SortedSet.empty[A](ordering)
}

object SortedSet extends SortedSetFactory[SortedSet] {
  def empty[A](implicit ord: Ordering[A]): immutable.SortedSet[A] = immutable.SortedSet.empty[A](ord)

  implicit def canBuildFrom[A](implicit ord: Ordering[A]): CanBuildFrom[Coll, A, SortedSet[A]] =
    new SortedSetCanBuildFrom[A]()(ord)
}

trait SortedSetLike[A, +This <: SortedSet[A] with SortedSetLike[A, This]]
    extends Sorted[A, This] with SetLike[A, This] {
  implicit def ordering: Ordering[A]
  def rangeImpl(from: Option[A], until: Option[A]): This

  override def keySet: This = repr
  override def firstKey: A = head
  override def lastKey: A = last
}
