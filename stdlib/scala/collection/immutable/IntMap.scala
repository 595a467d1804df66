package scala.collection
package immutable

import scala.annotation.later
import generic.{CanBuildFrom, FixedKind}
import mutable.{Builder, MapBuilder}

/** A map from `Int` keys that needs no hashing. It iterates in the unsigned order of the keys. */
final class IntMap[+T] private (root: PatriciaTrie) extends PatriciaMap[Int, T](root) with MapLike[Int, T, IntMap[T]] {
  private[immutable] def bitsOf(key: Int): Long = key & 0xffffffffL
  private[immutable] def keyOf(leaf: PatriciaTrie.Leaf): Int = leaf.key.toInt

  override def empty: IntMap[T] = IntMap.empty[T]
  override def stringPrefix: String = "IntMap"

  override def updated[S >: T](key: Int, value: S): IntMap[S] =
    new IntMap(PatriciaTrie.updated(trie, bitsOf(key), value))

  def +[S >: T](kv: (Int, S)): IntMap[S] = updated(kv._1, kv._2)
  def -(key: Int): IntMap[T] = new IntMap(PatriciaTrie.removed(trie, bitsOf(key)))
  @deprecated("use updated") override def update[S >: T](key: Int, value: S): IntMap[S] = updated(key, value)

  /** `f` combines the old value with the new, if there is an old one. */
  def updateWith[S >: T](key: Int, value: S, f: (T, S) => S): IntMap[S] =
    updated[S](key, get(key).map(old => f(old, value)).getOrElse(value))

  def modifyOrRemove[S](f: (Int, T) => Option[S]): IntMap[S] = new IntMap(rewritten(f))
  def transform[S](f: (Int, T) => S): IntMap[S] = modifyOrRemove((key, value) => Some(f(key, value)))
  def unionWith[S >: T](that: IntMap[S], f: (Int, S, S) => S): IntMap[S] = new IntMap(merged[S](that, f))
  def ++[S >: T](that: IntMap[S]): IntMap[S] = unionWith[S](that, (_, _, newer) => newer)
  def intersection[R](that: IntMap[R]): IntMap[T] = intersectionWith[R, T](that, (_, ours, _) => ours)

  def intersectionWith[S, R](that: IntMap[S], f: (Int, T, S) => R): IntMap[R] =
    modifyOrRemove((key, ours) => that.get(key).map(theirs => f(key, ours, theirs)))

  private def extreme(bits: Long): Int =
    if (isEmpty) Fail.noElement("empty map") else keyOf(PatriciaTrie.nearest(trie, bits))

  def firstKey: Int = extreme(0L)
  def lastKey: Int = extreme(-1L)
}

object IntMap {
  def empty[T]: IntMap[T] = new IntMap[T](null)
  def singleton[T](key: Int, value: T): IntMap[T] = empty[T].updated(key, value)
  def apply[T](elems: (Int, T)*): IntMap[T] = elems.foldLeft(empty[T])(_ + _)
  @later def from[T](source: TraversableOnce[(Int, T)]): IntMap[T] = source.foldLeft(empty[T])(_ + _)

  implicit def canBuildFrom[A, B]: CanBuildFrom[IntMap[A], (Int, B), IntMap[B]] =
    new FixedKind[(Int, B), IntMap[B]] {
      def apply(): Builder[(Int, B), IntMap[B]] = new MapBuilder[Int, B, IntMap[B]](empty[B])
    }
}
