package scala.collection
package mutable

/** A mutable map that replaces an immutable one at each change. */
@serializable
class ImmutableMapAdaptor[A, B](protected var imap: immutable.Map[A, B]) extends Map[A, B] {
  override def size: Int = imap.size
  def get(key: A): Option[B] = imap.get(key)
  override def apply(key: A): B = imap(key)
  def iterator: Iterator[(A, B)] = imap.iterator
  def +=(kv: (A, B)): this.type = { imap += kv; this }
  def -=(key: A): this.type = { imap -= key; this }
  override def clear(): Unit = imap = imap.empty
  override def toString(): String = imap.toString
}

/** A mutable set that replaces an immutable one at each change. */
@serializable
class ImmutableSetAdaptor[A](protected var set: immutable.Set[A]) extends Set[A] {
  override def size: Int = set.size
  def contains(elem: A): Boolean = set.contains(elem)
  def iterator: Iterator[A] = set.iterator
  def +=(elem: A): this.type = { set += elem; this }
  def -=(elem: A): this.type = { set -= elem; this }
  override def clear(): Unit = set = set.empty
  override def toString(): String = set.toString
}
