package scala.later

import scala.annotation.later
import scala.collection.{SortedMap, SortedMapLike, SortedSet, SortedSetLike}
import scala.collection.generic.Sorted

@later class SortedOps[K, S <: Sorted[K, S]](sorted: Sorted[K, S]) {
  final def rangeFrom(from: K): S = sorted.from(from)
  final def rangeUntil(until: K): S = sorted.until(until)
  final def rangeTo(to: K): S = sorted.to(to)
}

@later final class SortedSetOps[A, S <: SortedSet[A] with SortedSetLike[A, S]](set: SortedSetLike[A, S])
    extends SortedOps[A, S](set) {
  def iteratorFrom(start: A): Iterator[A] = rangeFrom(start).iterator
  def minAfter(key: A): Option[A] = rangeFrom(key).headOption
  def maxBefore(key: A): Option[A] = rangeUntil(key).lastOption
  def unsorted: Set[A] = set.toSet[A]
}

@later final class SortedMapOps[K, V, M <: SortedMap[K, V] with SortedMapLike[K, V, M]](map: SortedMapLike[K, V, M])
    extends SortedOps[K, M](map) {
  def iteratorFrom(start: K): Iterator[(K, V)] = rangeFrom(start).iterator
  def keysIteratorFrom(start: K): Iterator[K] = rangeFrom(start).keysIterator
  def valuesIteratorFrom(start: K): Iterator[V] = rangeFrom(start).valuesIterator
  def minAfter(key: K): Option[(K, V)] = rangeFrom(key).headOption
  def maxBefore(key: K): Option[(K, V)] = rangeUntil(key).lastOption
  def unsorted: Map[K, V] = map.toMap
}
