package java.util

import java.lang.Math

/** The keys of a map, to which more can be added. */
private[util] class MapSet[E](private[util] final var keys: Map[E, AnyRef]) extends AbstractSet[E] with java.io.Serializable {
  def size(): Int = keys.size()
  def iterator(): Iterator[E] = keys.keySet().iterator()
  override def contains(x: Any): Boolean = keys.containsKey(x)
  override def add(element: E): Boolean = keys.put(element, java.lang.Boolean.TRUE) eq null
  override def remove(x: Any): Boolean = keys.remove(x) ne null
  override def clear(): Unit = keys.clear()
}

class HashSet[E] private[util] (table: HashMap[E, AnyRef])
    extends MapSet[E](table) with Cloneable with java.io.Serializable {
  def this(capacity: Int, loadFactor: Float) = this(new HashMap[E, AnyRef](capacity, loadFactor))
  def this(capacity: Int) = this(capacity, 0.75f)
  def this() = this(16)
  def this(source: Collection[E]) = { this(Math.max((source.size() / 0.75f).toInt + 1, 16)); addAll(source) }

  override def clone(): AnyRef = {
    val copy = super.clone().asInstanceOf[HashSet[E]]
    copy.keys = keys.asInstanceOf[HashMap[E, AnyRef]].clone().asInstanceOf[Map[E, AnyRef]]
    copy
  }
}

class LinkedHashSet[E](capacity: Int, loadFactor: Float)
    extends HashSet[E](new LinkedHashMap[E, AnyRef](capacity, loadFactor)) {
  def this(capacity: Int) = this(capacity, 0.75f)
  def this() = this(16)
  def this(source: Collection[E]) = { this(); addAll(source) }
}
