package scala.collection
package mutable

import scala.annotation.later
import generic.{CanBuildFrom, GenericCompanion, GenericSetTemplate, MutableSetFactory}

/** A set in a hash table. */
@serializable
class HashSet[A] extends Set[A] with GenericSetTemplate[A, HashSet] with SetLike[A, HashSet[A]] with FlatHashTable[A] {
  /** The arguments are hints, which this table does without: it grows as it must. */
  @later def this(initialCapacity: Int, loadFactor: Double) = this()

  override def companion: GenericCompanion[HashSet] = HashSet

  override def size: Int = tableSize
  def contains(elem: A): Boolean = containsEntry(elem)
  def +=(elem: A): this.type = { addEntry(elem); this }
  def -=(elem: A): this.type = { removeEntry(elem); this }
  override def add(elem: A): Boolean = addEntry(elem)
  override def remove(elem: A): Boolean = removeEntry(elem).isDefined
  override def clear(): Unit = clearTable()

  private def readObject(in: java.io.ObjectInputStream) {
    in.defaultReadObject()
    rehashEntries()
  }
}

object HashSet extends MutableSetFactory[HashSet] {
  implicit def canBuildFrom[A]: CanBuildFrom[Coll, A, HashSet[A]] = setCanBuildFrom[A]
  override def empty[A]: HashSet[A] = new HashSet[A]
}
