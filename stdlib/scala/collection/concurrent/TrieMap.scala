package scala.collection.concurrent

import java.util.concurrent.ConcurrentHashMap
import scala.annotation.later
import scala.collection.generic.{CanBuildFrom, MutableMapFactory}
import scala.collection.mutable

/** A map that threads can share. A traversal may or may not see the updates that are made while it runs. */
@later final class TrieMap[K, V] extends mutable.ConcurrentMap[K, V] with mutable.MapLike[K, V, TrieMap[K, V]] {
  // Both sides are wrapped, which admits `null` and gives them Scala's equality: `1 == 1L`.
  private[this] val table = new ConcurrentHashMap[Some[K], Some[V]]

  private def found(cell: Some[V]): Option[V] = if (cell eq null) None else cell

  override def empty: TrieMap[K, V] = new TrieMap[K, V]
  override def size: Int = table.size()
  override def stringPrefix: String = "TrieMap"

  def get(key: K): Option[V] = found(table.get(Some(key)))
  override def put(key: K, value: V): Option[V] = found(table.put(Some(key), Some(value)))
  override def remove(key: K): Option[V] = found(table.remove(Some(key)))
  def +=(kv: (K, V)): this.type = { put(kv._1, kv._2); this }
  def -=(key: K): this.type = { remove(key); this }
  override def clear(): Unit = table.clear()

  def putIfAbsent(k: K, v: V): Option[V] = found(table.putIfAbsent(Some(k), Some(v)))
  def remove(k: K, v: V): Boolean = table.remove(Some(k), Some(v))
  def replace(k: K, v: V): Option[V] = found(table.replace(Some(k), Some(v)))
  def replace(k: K, oldvalue: V, newvalue: V): Boolean = table.replace(Some(k), Some(oldvalue), Some(newvalue))

  /** Several threads may compute a value, but all of them get the one that was stored first. */
  override def getOrElseUpdate(key: K, op: => V): V = get(key).getOrElse {
    val value = op
    putIfAbsent(key, value).getOrElse(value)
  }

  /** Calls `remap` again if another thread changed the binding meanwhile. */
  def updateWith(key: K)(remap: Option[V] => Option[V]): Option[V] = {
    val before = get(key)
    val after = remap(before)
    val stored =
      if (before.isEmpty) after.isEmpty || putIfAbsent(key, after.get).isEmpty
      else if (after.isEmpty) remove(key, before.get)
      else replace(key, before.get, after.get)
    if (stored) after else updateWith(key)(remap)
  }

  def iterator: Iterator[(K, V)] = new Iterator[(K, V)] {
    private[this] val entries = table.entrySet().iterator()
    def hasNext: Boolean = entries.hasNext()

    def next(): (K, V) = {
      val entry = entries.next()
      (entry.getKey().get, entry.getValue().get)
    }
  }

  def snapshot(): TrieMap[K, V] = clone()
  def readOnlySnapshot(): scala.collection.Map[K, V] = toMap
}

@later object TrieMap extends MutableMapFactory[TrieMap] {
  implicit def canBuildFrom[K, V]: CanBuildFrom[Coll, (K, V), TrieMap[K, V]] = new MapCanBuildFrom[K, V]
  def empty[K, V]: TrieMap[K, V] = new TrieMap[K, V]
}
