package scala.collection
package immutable

import generic.{CanBuildFrom, ImmutableSortedSetFactory}

trait SortedSet[A] extends Set[A] with scala.collection.SortedSet[A] with SortedSetLike[A, SortedSet[A]] {
  override def empty: SortedSet[A] = SortedSet.empty[A](ordering)
}

object SortedSet extends ImmutableSortedSetFactory[SortedSet] {
  def empty[A](implicit ord: Ordering[A]): SortedSet[A] = new TreeSet[A]()(ord)

  implicit def canBuildFrom[A](implicit ord: Ordering[A]): CanBuildFrom[Coll, A, SortedSet[A]] =
    new SortedSetCanBuildFrom[A]()(ord)
}
