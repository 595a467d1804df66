package scala.collection
package immutable

import scala.annotation.later
import generic.{CanBuildFrom, FixedKind}
import mutable.{Builder, MapBuilder}

/** A map from `Long` keys that needs no hashing. It iterates in the unsigned order of the keys. */
final class LongMap[+T] private (root: PatriciaTrie)
    extends PatriciaMap[Long, T](root) with MapLike[Long, T, LongMap[T]] {
  private[immutable] def bitsOf(key: Long): Long = key
  private[immutable] def keyOf(leaf: PatriciaTrie.Leaf): Long = leaf.key

  override def empty: LongMap[T] = LongMap.empty[T]
  override def stringPrefix: String = "LongMap"

  override def updated[S >: T](key: Long, value: S): LongMap[S] =
    new LongMap(PatriciaTrie.updated(trie, bitsOf(key), value))

  def +[S >: T](kv: (Long, S)): LongMap[S] = updated(kv._1, kv._2)
  def -(key: Long): LongMap[T] = new LongMap(PatriciaTrie.removed(trie, bitsOf(key)))
  @deprecated("use updated") override def update[S >: T](key: Long, value: S): LongMap[S] = updated(key, value)

  /** `f` combines the old value with the new, if there is an old one. */
  def updateWith[S >: T](key: Long, value: S, f: (T, S) => S): LongMap[S] =
    updated[S](key, get(key).map(old => f(old, value)).getOrElse(value))

  def modifyOrRemove[S](f: (Long, T) => Option[S]): LongMap[S] = new LongMap(rewritten(f))
  def transform[S](f: (Long, T) => S): LongMap[S] = modifyOrRemove((key, value) => Some(f(key, value)))
  def unionWith[S >: T](that: LongMap[S], f: (Long, S, S) => S): LongMap[S] = new LongMap(merged[S](that, f))
  def ++[S >: T](that: LongMap[S]): LongMap[S] = unionWith[S](that, (_, _, newer) => newer)
  def intersection[R](that: LongMap[R]): LongMap[T] = intersectionWith[R, T](that, (_, ours, _) => ours)

  def intersectionWith[S, R](that: LongMap[S], f: (Long, T, S) => R): LongMap[R] =
    modifyOrRemove((key, ours) => that.get(key).map(theirs => f(key, ours, theirs)))
}

object LongMap {
  def empty[T]: LongMap[T] = new LongMap[T](null)
  def singleton[T](key: Long, value: T): LongMap[T] = empty[T].updated(key, value)
  def apply[T](elems: (Long, T)*): LongMap[T] = elems.foldLeft(empty[T])(_ + _)
  @later def from[T](source: TraversableOnce[(Long, T)]): LongMap[T] = source.foldLeft(empty[T])(_ + _)

  implicit def canBuildFrom[A, B]: CanBuildFrom[LongMap[A], (Long, B), LongMap[B]] =
    new FixedKind[(Long, B), LongMap[B]] {
      def apply(): Builder[(Long, B), LongMap[B]] = new MapBuilder[Long, B, LongMap[B]](empty[B])
    }
}
