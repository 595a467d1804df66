package scala.later

import scala.annotation.later
import scala.collection.{immutable, mutable}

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
  def transform[W](f: (K, V) => W): Map[K, W] = map(entry => (entry._1, f(entry._1, entry._2)))
  def removed(key: K): M = bindings - key
  def removedAll(keys: TraversableOnce[K]): M = bindings -- keys

  def updatedWith(key: K)(remap: Option[V] => Option[V]): M = remap(bindings.get(key)) match {
    case Some(value) => bindings.updated(key, value).asInstanceOf[M]
    case None => bindings - key
  }
}

@later final class MutableMapOps[K, V, M <: mutable.Map[K, V] with mutable.MapLike[K, V, M]](
    map: mutable.MapLike[K, V, M]) {
  def +(binding: (K, V)): M = (map.clone() += binding).repr
  def ++(added: TraversableOnce[(K, V)]): M = (map.clone() ++= added).repr
  def filterInPlace(p: (K, V) => Boolean): M = map.retain(p).repr
  def mapValuesInPlace(f: (K, V) => V): M = map.transform(f).repr

  def updateWith(key: K)(remap: Option[V] => Option[V]): Option[V] = {
    val value = remap(map.get(key))
    if (value.isDefined) map(key) = value.get else map -= key
    value
  }
}

@later final class HashMapOps[K, V](map: immutable.HashMap[K, V]) {
  /** The bindings of both maps. `merge` decides for a key that is in both; if it is null, this map's binding stays. */
  def merged[W >: V](that: immutable.HashMap[K, W])(merge: ((K, V), (K, W)) => (K, W)): immutable.HashMap[K, W] =
    that.foldLeft[immutable.HashMap[K, W]](map) { (all, theirs) =>
      map.get(theirs._1) match {
        case None => all + theirs
        case Some(ours) => if (merge eq null) all else all - theirs._1 + merge((theirs._1, ours), theirs)
      }
    }
}
