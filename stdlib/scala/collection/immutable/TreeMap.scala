package scala.collection
package immutable

import generic.{CanBuildFrom, ImmutableSortedMapFactory}
import mutable.Builder

/** A sorted map in a balanced tree. */
@serializable
class TreeMap[A, +B] private (tree: SearchTree)(implicit val ordering: Ordering[A])
    extends SortedMap[A, B] with SortedMapLike[A, B, TreeMap[A, B]] with MapLike[A, B, TreeMap[A, B]] {
  def this()(implicit ordering: Ordering[A]) = this(null: SearchTree)(ordering)

  private def withTree[C](changed: SearchTree): TreeMap[A, C] = new TreeMap[A, C](changed)(ordering)
  private def binding(node: SearchTree): (A, B) = (node.key.asInstanceOf[A], node.value.asInstanceOf[B])

  override def empty: TreeMap[A, B] = withTree[B](null)
  override protected[this] def newBuilder: Builder[(A, B), TreeMap[A, B]] = TreeMap.newBuilder[A, B](ordering)
  override def size: Int = SearchTree.size(tree)
  def isSmaller(x: A, y: A): Boolean = ordering.lt(x, y)

  override def get(key: A): Option[B] = {
    val node = SearchTree.find(tree, key, ordering)
    if (node eq null) None else Some(node.value.asInstanceOf[B])
  }

  override def updated[B1 >: B](key: A, value: B1): TreeMap[A, B1] =
    withTree[B1](SearchTree.updated(tree, key, value, ordering))

  override def +[B1 >: B](kv: (A, B1)): TreeMap[A, B1] = updated(kv._1, kv._2)

  override def +[B1 >: B](elem1: (A, B1), elem2: (A, B1), elems: (A, B1)*): TreeMap[A, B1] =
    elems.foldLeft[TreeMap[A, B1]](this + elem1 + elem2)(_ + _)

  /** Adds a key that must be new. */
  def insert[B1 >: B](key: A, value: B1): TreeMap[A, B1] = {
    assert(!contains(key))
    updated(key, value)
  }

  def -(key: A): TreeMap[A, B] = withTree[B](SearchTree.removed(tree, key, ordering))
  def iterator: Iterator[(A, B)] = new SearchTree.Walker(tree).map(node => binding(node))

  override def rangeImpl(from: Option[A], until: Option[A]): TreeMap[A, B] =
    withTree[B](SearchTree.range(tree, from, until, ordering))

  override def head: (A, B) = binding(SearchTree.first(tree))
  override def last: (A, B) = binding(SearchTree.last(tree))
  override def slice(from: Int, until: Int): TreeMap[A, B] = withTree[B](SearchTree.slice(tree, from, until))
  override def take(n: Int): TreeMap[A, B] = slice(0, n)
  override def drop(n: Int): TreeMap[A, B] = slice(n, size)

  override def filter(p: ((A, B)) => Boolean): TreeMap[A, B] =
    withTree[B](SearchTree.filter(tree, node => p(binding(node))))
}

object TreeMap extends ImmutableSortedMapFactory[TreeMap] {
  def empty[A, B](implicit ord: Ordering[A]): TreeMap[A, B] = new TreeMap[A, B]()(ord)

  implicit def canBuildFrom[A, B](implicit ord: Ordering[A]): CanBuildFrom[Coll, (A, B), TreeMap[A, B]] =
    new SortedMapCanBuildFrom[A, B]()(ord)
}
