package scala.collection
package immutable

import generic.{CanBuildFrom, ImmutableMapFactory}

/** A map in a list, for a handful of keys. It iterates from the oldest binding to the newest. */
@serializable
class ListMap[A, +B] private (newestFirst: List[(A, B)]) extends Map[A, B] with MapLike[A, B, ListMap[A, B]] {
  def this() = this(Nil)

  private def without(key: A): List[(A, B)] = if (contains(key)) newestFirst.filter(_._1 != key) else newestFirst

  override def empty: ListMap[A, B] = new ListMap[A, B]
  override def size: Int = newestFirst.length
  def get(key: A): Option[B] = newestFirst.find(_._1 == key).map(_._2)
  def iterator: Iterator[(A, B)] = newestFirst.reverseIterator

  def +[B1 >: B](kv: (A, B1)): ListMap[A, B1] = new ListMap[A, B1](kv :: without(kv._1))
  def -(key: A): ListMap[A, B] = new ListMap[A, B](without(key))
  override def updated[B1 >: B](key: A, value: B1): ListMap[A, B1] = this + ((key, value))

  override def +[B1 >: B](elem1: (A, B1), elem2: (A, B1), elems: (A, B1)*): ListMap[A, B1] =
    elems.foldLeft[ListMap[A, B1]](this + elem1 + elem2)(_ + _)
}

object ListMap extends ImmutableMapFactory[ListMap] {
  implicit def canBuildFrom[A, B]: CanBuildFrom[Coll, (A, B), ListMap[A, B]] = new MapCanBuildFrom[A, B]
  def empty[A, B]: ListMap[A, B] = new ListMap[A, B]
}
