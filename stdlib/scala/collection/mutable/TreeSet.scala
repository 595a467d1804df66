package scala.collection.mutable

import scala.annotation.later
import scala.collection.SortedSetLike
import scala.collection.generic.{CanBuildFrom, SortedSetFactory}

@later trait SortedSet[A] extends Set[A] with scala.collection.SortedSet[A]
    with SetLike[A, SortedSet[A]] with SortedSetLike[A, SortedSet[A]] {
  override def empty: SortedSet[A] = new TreeSet[A]()(ordering)
}

@later object SortedSet extends SortedSetFactory[SortedSet] {
  def empty[A](implicit ord: Ordering[A]): SortedSet[A] = new TreeSet[A]()(ord)
  override def newBuilder[A](implicit ord: Ordering[A]): Builder[A, SortedSet[A]] = empty[A](ord)

  implicit def canBuildFrom[A](implicit ord: Ordering[A]): CanBuildFrom[Coll, A, SortedSet[A]] =
    new SortedSetCanBuildFrom[A]()(ord)
}

/** A sorted set: the keys of a `TreeMap`. */
@later @serializable
class TreeSet[A] private (keys: TreeMap[A, Boolean], val ordering: Ordering[A])
    extends SortedSet[A] with SetLike[A, TreeSet[A]] with SortedSetLike[A, TreeSet[A]] {
  def this()(implicit ordering: Ordering[A]) = this(new TreeMap[A, Boolean]()(ordering), ordering)

  override def empty: TreeSet[A] = new TreeSet[A]()(ordering)
  override def stringPrefix: String = "TreeSet"

  def rangeImpl(from: Option[A], until: Option[A]): TreeSet[A] = new TreeSet[A](keys.rangeImpl(from, until), ordering)
  override def size: Int = keys.size
  override def isEmpty: Boolean = keys.isEmpty
  def contains(elem: A): Boolean = keys.contains(elem)
  def iterator: Iterator[A] = keys.keysIterator

  def +=(elem: A): this.type = { keys(elem) = true; this }
  def -=(elem: A): this.type = { keys -= elem; this }
  override def clear(): Unit = keys.clear()

  override def head: A = keys.firstKey
  override def last: A = keys.lastKey
  override def min[B >: A](implicit cmp: Ordering[B]): A =
    if ((cmp eq ordering) && !isEmpty) head else super.min[B](cmp)
  override def max[B >: A](implicit cmp: Ordering[B]): A =
    if ((cmp eq ordering) && !isEmpty) last else super.max[B](cmp)
}

@later object TreeSet extends SortedSetFactory[TreeSet] {
  def empty[A](implicit ord: Ordering[A]): TreeSet[A] = new TreeSet[A]()(ord)
  override def newBuilder[A](implicit ord: Ordering[A]): Builder[A, TreeSet[A]] = empty[A](ord)

  implicit def canBuildFrom[A](implicit ord: Ordering[A]): CanBuildFrom[Coll, A, TreeSet[A]] =
    new SortedSetCanBuildFrom[A]()(ord)
}
