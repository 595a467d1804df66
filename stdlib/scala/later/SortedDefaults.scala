package scala.later

import scala.annotation.later
import scala.collection.{immutable, mutable}

// In later versions, a sorted map with a default is a sorted map.

@later final class SortedDefaultOps[K, V](map: immutable.SortedMap[K, V]) {
  def withDefault[W >: V](default: K => W): immutable.SortedMap[K, W] = new SortedWithDefault[K, W](map, default)
  def withDefaultValue[W >: V](default: W): immutable.SortedMap[K, W] = withDefault[W](_ => default)
}

@later final class MutableSortedDefaultOps[K, V](map: mutable.SortedMap[K, V]) {
  def withDefault(default: K => V): mutable.SortedMap[K, V] = new MutableSortedWithDefault(map, default)
  def withDefaultValue(default: V): mutable.SortedMap[K, V] = withDefault(_ => default)
}

private final class SortedWithDefault[K, +V](bindings: immutable.SortedMap[K, V], missing: K => V)
    extends immutable.SortedMap[K, V] {
  private def around[W >: V](others: immutable.SortedMap[K, W]): immutable.SortedMap[K, W] =
    new SortedWithDefault[K, W](others, missing)

  override def default(key: K): V = missing(key)
  override def size: Int = bindings.size
  override def last: (K, V) = bindings.last
  def ordering: Ordering[K] = bindings.ordering
  def get(key: K): Option[V] = bindings.get(key)
  def iterator: Iterator[(K, V)] = bindings.iterator
  def rangeImpl(from: Option[K], until: Option[K]): immutable.SortedMap[K, V] = around(bindings.rangeImpl(from, until))
  override def +[W >: V](binding: (K, W)): immutable.SortedMap[K, W] = around(bindings + binding)
  def -(key: K): immutable.SortedMap[K, V] = around(bindings - key)
}

private final class MutableSortedWithDefault[K, V](bindings: mutable.SortedMap[K, V], missing: K => V)
    extends mutable.SortedMap[K, V] {
  override def default(key: K): V = missing(key)
  override def size: Int = bindings.size
  override def last: (K, V) = bindings.last
  override def empty: mutable.SortedMap[K, V] = new MutableSortedWithDefault(bindings.empty, missing)
  def ordering: Ordering[K] = bindings.ordering
  def get(key: K): Option[V] = bindings.get(key)
  def iterator: Iterator[(K, V)] = bindings.iterator
  def +=(binding: (K, V)): this.type = { bindings += binding; this }
  def -=(key: K): this.type = { bindings -= key; this }
  override def clear(): Unit = bindings.clear()

  def rangeImpl(from: Option[K], until: Option[K]): mutable.SortedMap[K, V] =
    new MutableSortedWithDefault(bindings.rangeImpl(from, until), missing)
}
