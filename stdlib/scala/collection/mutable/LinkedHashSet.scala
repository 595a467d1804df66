package scala.collection
package mutable

import generic.{CanBuildFrom, GenericCompanion, GenericSetTemplate, MutableSetFactory}

/** A hash set that iterates in the order in which the elements were first added. */
@serializable
class LinkedHashSet[A] extends Set[A] with GenericSetTemplate[A, LinkedHashSet] with SetLike[A, LinkedHashSet[A]] {
  /** Binds each element to itself. */
  private[this] val members = new LinkedHashMap[A, A]

  override def companion: GenericCompanion[LinkedHashSet] = LinkedHashSet

  override def size: Int = members.size
  def contains(elem: A): Boolean = members.contains(elem)
  def iterator: Iterator[A] = members.keysIterator
  def +=(elem: A): this.type = { members.getOrElseUpdate(elem, elem); this }
  def -=(elem: A): this.type = { members -= elem; this }
  override def clear(): Unit = members.clear()

  def findEntry(elem: A): Option[A] = members.get(elem)
  def containsEntry(elem: A): Boolean = contains(elem)
  def addEntry(elem: A): Boolean = add(elem)
  def removeEntry(elem: A): Option[A] = members.remove(elem)
}

object LinkedHashSet extends MutableSetFactory[LinkedHashSet] {
  implicit def canBuildFrom[A]: CanBuildFrom[Coll, A, LinkedHashSet[A]] = setCanBuildFrom[A]
  override def empty[A]: LinkedHashSet[A] = new LinkedHashSet[A]
}
