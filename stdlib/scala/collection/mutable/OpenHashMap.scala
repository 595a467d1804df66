package scala.collection
package mutable

/** A hash map that can be told how many keys to expect. */
class OpenHashMap[Key, Value](expectedSize: Int)
    extends Map[Key, Value] with MapLike[Key, Value, OpenHashMap[Key, Value]] with EntryMap[Key, Value] {
  def this() = this(8)

  type Entry = DefaultEntry[Key, Value]

  override protected def initialSize: Int = expectedSize
  protected def hashOf(key: Key): Int = Hashing.code(key)
  override protected def elemHashCode(key: Key): Int = hashOf(key)
  private[mutable] def makeEntry(key: Key, value: Value): Entry = new DefaultEntry(key, value)

  override def empty: OpenHashMap[Key, Value] = new OpenHashMap[Key, Value]
  override def stringPrefix: String = "OpenHashMap"
}

object OpenHashMap {
  def apply[K, V](elems: (K, V)*): OpenHashMap[K, V] = empty[K, V] ++= elems
  def empty[K, V]: OpenHashMap[K, V] = new OpenHashMap[K, V]
}
