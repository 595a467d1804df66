package scala.later

import scala.annotation.later
import scala.collection.{IterableView, MapView, SetLike, SortedMap, SortedMapLike, SortedSet, SortedSetLike}
import scala.collection.{WholeView, immutable, mutable}
import scala.collection.generic.Sorted

@later class MapOps[K, V](map: scala.collection.Map[K, V]) {
  final def foreachEntry[U](f: (K, V) => U): Unit = map.foreach(entry => f(entry._1, entry._2))

  // What follows yields plain collections even of pairs, where a `CanBuildFrom` would make maps and lose some.
  private def entries: TraversableOps[(K, V), List[(K, V)]] = new TraversableOps(map.toList)

  final def groupMap[G, B](key: ((K, V)) => G)(f: ((K, V)) => B): Map[G, immutable.Iterable[B]] =
    entries.groupMap[G, B, List[B]](key)(f)

  final def partitionMap[L, R](f: ((K, V)) => Either[L, R]): (immutable.Iterable[L], immutable.Iterable[R]) =
    entries.partitionMap[L, R, List[L], List[R]](f)
}

/** `+` is declared to give a `Map`, but keeps the kind of its receiver. So do these, and their types say so. */
@later final class ImmutableMapOps[K, V, M <: Map[K, V] with immutable.MapLike[K, V, M]](
    bindings: immutable.MapLike[K, V, M]) {
  def ++(added: TraversableOnce[(K, V)]): M = bindings.++[V](added).asInstanceOf[M]
  def map[K2, V2](f: ((K, V)) => (K2, V2)): Map[K2, V2] = bindings.iterator.map(f).toMap
  def removed(key: K): M = bindings - key
  def removedAll(keys: TraversableOnce[K]): M = bindings -- keys

  def updatedWith(key: K)(remap: Option[V] => Option[V]): M = remap(bindings.get(key)) match {
    case Some(value) => bindings.updated(key, value).asInstanceOf[M]
    case None => bindings - key
  }
}

@later final class MutableMapOps[K, V, M <: mutable.Map[K, V] with mutable.MapLike[K, V, M]](
    map: mutable.MapLike[K, V, M]) {
  def filterInPlace(p: (K, V) => Boolean): M = map.retain(p).repr
  def mapValuesInPlace(f: (K, V) => V): M = map.transform(f).repr
  def withDefault(d: K => V): mutable.Map[K, V] = new mutable.Map.WithDefault[K, V](map.repr, d)
  def withDefaultValue(d: V): mutable.Map[K, V] = withDefault(_ => d)

  def updateWith(key: K)(remap: Option[V] => Option[V]): Option[V] = {
    val value = remap(map.get(key))
    if (value.isDefined) map(key) = value.get else map -= key
    value
  }
}

/** The `view` of a map is a view of its pairs; these give it the look-ups that it has in later versions. */
@later final class MapViewOps[K, V](view: IterableView[(K, V), scala.collection.Map[_, _]]) {
  private def map: scala.collection.Map[K, V] = view match {
    case whole: WholeView[_, _] => whole.source.asInstanceOf[scala.collection.Map[K, V]]
    case _ => view.toMap
  }

  def mapValues[W](f: V => W): MapView[K, W] = map.mapValues(f)
  def filterKeys(p: K => Boolean): MapView[K, V] = map.filterKeys(p)
  def apply(key: K): V = map(key)
  def get(key: K): Option[V] = map.get(key)
  def getOrElse[W >: V](key: K, default: => W): W = map.getOrElse(key, default)
  def contains(key: K): Boolean = map.contains(key)
  def keys: Iterable[K] = map.keys
  def keySet: scala.collection.Set[K] = map.keySet
  def values: Iterable[V] = map.values
}

@later final class SetOps[A, S <: scala.collection.Set[A] with SetLike[A, S]](set: SetLike[A, S]) {
  def incl(elem: A): S = set + elem
  def excl(elem: A): S = set - elem
  def removedAll(elems: TraversableOnce[A]): S = set -- elems

  def subsets(len: Int): Iterator[S] =
    new SeqOps[A, List[A]](set.toList).combinations[List[A]](len).map(chosen => set.empty ++ chosen)

  def subsets(): Iterator[S] = Iterator.range(0, set.size + 1).flatMap(len => subsets(len))
}

@later final class MutableSetOps[A, S <: mutable.Set[A] with mutable.SetLike[A, S]](set: mutable.SetLike[A, S]) {
  def filterInPlace(p: A => Boolean): S = { set.retain(p); set.repr }
}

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
