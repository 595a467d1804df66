package scala.collection.mutable

import java.{util => ju}
import scala.annotation.later
import scala.collection.{AbstractIterator, Fail, SortedMapLike}
import scala.collection.generic.{CanBuildFrom, SortedMapFactory}

@later trait SortedMap[A, B] extends Map[A, B] with scala.collection.SortedMap[A, B]
    with MapLike[A, B, SortedMap[A, B]] with SortedMapLike[A, B, SortedMap[A, B]] {
  override def empty: SortedMap[A, B] = new TreeMap[A, B]()(ordering)
  override protected[this] def newBuilder: Builder[(A, B), SortedMap[A, B]] = empty
  override def +[B1 >: B](kv: (A, B1)): SortedMap[A, B1] = clone().asInstanceOf[SortedMap[A, B1]] += kv
  override def updated[B1 >: B](key: A, value: B1): SortedMap[A, B1] = this + ((key, value))

  override def +[B1 >: B](elem1: (A, B1), elem2: (A, B1), elems: (A, B1)*): SortedMap[A, B1] =
    (this + elem1 += elem2) ++= elems
}

@later object SortedMap extends SortedMapFactory[SortedMap] {
  def empty[A, B](implicit ord: Ordering[A]): SortedMap[A, B] = new TreeMap[A, B]()(ord)
  override def newBuilder[A, B](implicit ord: Ordering[A]): Builder[(A, B), SortedMap[A, B]] = empty[A, B](ord)

  implicit def canBuildFrom[A, B](implicit ord: Ordering[A]): CanBuildFrom[Coll, (A, B), SortedMap[A, B]] =
    new SortedMapCanBuildFrom[A, B]()(ord)
}

/** A sorted map in Java's red-black tree. A range of it is a window on the same tree, between two bounds. */
@later @serializable
class TreeMap[A, B] private (tree: ju.TreeMap[A, B], lower: Option[A], upper: Option[A])(
    implicit val ordering: Ordering[A])
    extends SortedMap[A, B] with MapLike[A, B, TreeMap[A, B]] with SortedMapLike[A, B, TreeMap[A, B]] {
  def this()(implicit ordering: Ordering[A]) = this(new ju.TreeMap[A, B](ordering), None, None)(ordering)

  override def empty: TreeMap[A, B] = new TreeMap[A, B]()(ordering)
  override protected[this] def newBuilder: Builder[(A, B), TreeMap[A, B]] = empty
  override def stringPrefix: String = "TreeMap"

  private def shows(key: A): Boolean = !lower.exists(ordering.lt(key, _)) && !upper.exists(ordering.gteq(key, _))

  private def window: ju.NavigableMap[A, B] =
    if (lower.isEmpty) (if (upper.isEmpty) tree else tree.headMap(upper.get, false))
    else if (upper.isEmpty) tree.tailMap(lower.get, true)
    else tree.subMap(lower.get, true, ordering.max(lower.get, upper.get), false)

  def rangeImpl(from: Option[A], until: Option[A]): TreeMap[A, B] = {
    def tighter(old: Option[A], added: Option[A])(pick: (A, A) => A): Option[A] =
      if (old.isEmpty) added else if (added.isEmpty) old else Some(pick(old.get, added.get))
    new TreeMap[A, B](tree, tighter(lower, from)(ordering.max), tighter(upper, until)(ordering.min))(ordering)
  }

  override def size: Int = window.size
  override def isEmpty: Boolean = window.isEmpty
  override def contains(key: A): Boolean = shows(key) && tree.containsKey(key)

  def get(key: A): Option[B] = {
    val value = tree.get(key)
    if (if (value.asInstanceOf[AnyRef] eq null) contains(key) else shows(key)) Some(value) else None
  }

  override def update(key: A, value: B): Unit = tree.put(key, value)
  def +=(kv: (A, B)): this.type = { tree.put(kv._1, kv._2); this }
  def -=(key: A): this.type = { tree.remove(key); this }
  override def clear(): Unit = window.clear()

  private def binding(entry: ju.Map.Entry[A, B]): (A, B) =
    if (entry eq null) Fail.noElement("empty tree") else (entry.getKey, entry.getValue)

  override def head: (A, B) = binding(window.firstEntry)
  override def last: (A, B) = binding(window.lastEntry)

  def iterator: Iterator[(A, B)] = new AbstractIterator[(A, B)] {
    private[this] val entries = window.entrySet.iterator
    def hasNext: Boolean = entries.hasNext
    def next(): (A, B) = binding(entries.next())
  }
}

@later object TreeMap extends SortedMapFactory[TreeMap] {
  def empty[A, B](implicit ord: Ordering[A]): TreeMap[A, B] = new TreeMap[A, B]()(ord)
  override def newBuilder[A, B](implicit ord: Ordering[A]): Builder[(A, B), TreeMap[A, B]] = empty[A, B](ord)

  implicit def canBuildFrom[A, B](implicit ord: Ordering[A]): CanBuildFrom[Coll, (A, B), TreeMap[A, B]] =
    new SortedMapCanBuildFrom[A, B]()(ord)
}
