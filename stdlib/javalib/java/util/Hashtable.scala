package java.util

import java.lang.Math

abstract class Dictionary[K, V] {
  def size(): Int
  def isEmpty(): Boolean
  def keys(): Enumeration[K]
  def elements(): Enumeration[V]
  def get(key: Any): V
  def put(key: K, value: V): V
  def remove(key: Any): V
}

/** A table that refuses null keys and values. */
private[util] class StrictTable[K, V](capacity: Int, loadFactor: Float) extends ChainedMap[K, V](capacity, loadFactor) {
  override def put(key: K, value: V): V = super.put(key, Objects.requireNonNull(value))
  override def containsValue(value: Any): Boolean = super.containsValue(Objects.requireNonNull(value))
  private[util] override def hashOf(key: Any): Int = super.hashOf(Objects.requireNonNull(key))
}

/** The order of `Hashtable`: any number of buckets, walked from the last, with new nodes in front. */
private final class LegacyTable[K, V](capacity: Int, loadFactor: Float)
    extends StrictTable[K, V](capacity, loadFactor) {
  firstLength = Math.max(capacity, 1)

  private[util] override def hashOf(key: Any): Int = key.hashCode & Integer.MAX_VALUE
  private[util] override def bucketOf(hash: Int): Int = hash % buckets.length
  private[util] override def firstNode: HashNode[K, V] = if (buckets eq null) null else scan(buckets.length - 1, -1)

  private[util] override def nodeAfter(node: HashNode[K, V]): HashNode[K, V] =
    if (node.next ne null) node.next else scan(bucketOf(node.hash) - 1, -1)

  private[util] override def insert(node: HashNode[K, V]): Unit = {
    if (isOverfull) rehash(2 * buckets.length + 1)(prepend(_))
    prepend(node)
  }
}

class Hashtable[K, V] private[util] (table: StrictTable[K, V])
    extends Dictionary[K, V] with GuardedMap[K, V] with Cloneable {
  private[util] final val inner: Map[K, V] = table
  private[util] final val guard: Guard = new Locking(this)

  def this(capacity: Int, loadFactor: Float) = this(new LegacyTable[K, V](capacity, loadFactor))
  def this(capacity: Int) = this(capacity, 0.75f)
  def this() = this(11)
  def this(source: Map[K, V]) = { this(Math.max(2 * source.size(), 11)); putAll(source) }

  def contains(value: Any): Boolean = containsValue(value)
  def keys(): Enumeration[K] = Collections.enumeration(new ArrayList[K](keySet()))
  def elements(): Enumeration[V] = Collections.enumeration(new ArrayList[V](values()))
  override def equals(other: Any): Boolean = Objects.same(this, other) || guard.read(inner.equals(other))
  override def hashCode(): Int = guard.read(inner.hashCode)
  override def toString(): String = guard.read(inner.toString)
  override def clone(): AnyRef = synchronized(new Hashtable[K, V](this: Map[K, V]))
}
