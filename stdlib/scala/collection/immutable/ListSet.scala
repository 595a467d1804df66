package scala.collection
package immutable

import generic.{CanBuildFrom, GenericCompanion, GenericSetTemplate, ImmutableSetFactory}

/** A set in a list, for a handful of elements. It iterates from the newest element to the oldest. */
@serializable
class ListSet[A] private (elems: List[A])
    extends Set[A] with GenericSetTemplate[A, ListSet] with SetLike[A, ListSet[A]] {
  def this() = this(Nil)

  override def companion: GenericCompanion[ListSet] = ListSet
  override def size: Int = elems.length
  override def isEmpty: Boolean = elems.isEmpty
  def contains(elem: A): Boolean = elems.contains(elem)
  def iterator: Iterator[A] = elems.iterator

  def +(elem: A): ListSet[A] = if (contains(elem)) this else new ListSet(elem :: elems)
  def -(elem: A): ListSet[A] = new ListSet(elems.filter(_ != elem))
}

object ListSet extends ImmutableSetFactory[ListSet] {
  implicit def canBuildFrom[A]: CanBuildFrom[Coll, A, ListSet[A]] = setCanBuildFrom[A]
  override def empty[A]: ListSet[A] = new ListSet[A]
}
