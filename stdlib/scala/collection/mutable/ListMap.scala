package scala.collection
package mutable

import generic.{CanBuildFrom, MutableMapFactory}

/** A map in a list, for a handful of keys. It iterates from the newest binding to the oldest. */
@serializable
class ListMap[A, B] extends Map[A, B] with MapLike[A, B, ListMap[A, B]] {
  private[this] var bindings = new immutable.ListMap[A, B]

  override def empty: ListMap[A, B] = new ListMap[A, B]
  override def size: Int = bindings.size
  def get(key: A): Option[B] = bindings.get(key)
  def iterator: Iterator[(A, B)] = bindings.toList.reverseIterator
  def +=(kv: (A, B)): this.type = { bindings += kv; this }
  def -=(key: A): this.type = { bindings -= key; this }
  override def clear(): Unit = bindings = bindings.empty
}

object ListMap extends MutableMapFactory[ListMap] {
  implicit def canBuildFrom[A, B]: CanBuildFrom[Coll, (A, B), ListMap[A, B]] = new MapCanBuildFrom[A, B]
  def empty[A, B]: ListMap[A, B] = new ListMap[A, B]
}
