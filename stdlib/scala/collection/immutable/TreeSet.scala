package scala.collection
package immutable

import generic.ImmutableSortedSetFactory
import mutable.Builder

/** A sorted set in a balanced tree. */
@serializable
class TreeSet[A] private (tree: SearchTree)(implicit val ordering: Ordering[A])
    extends SortedSet[A] with SortedSetLike[A, TreeSet[A]] {
  def this()(implicit ordering: Ordering[A]) = this(null: SearchTree)(ordering)

  private def withTree(changed: SearchTree): TreeSet[A] = new TreeSet[A](changed)(ordering)
  private def element(node: SearchTree): A = node.key.asInstanceOf[A]

  override def empty: TreeSet[A] = withTree(null)
  override def size: Int = SearchTree.size(tree)
  def isSmaller(x: A, y: A): Boolean = ordering.lt(x, y)

  def contains(elem: A): Boolean = SearchTree.find(tree, elem, ordering) ne null
  def +(elem: A): TreeSet[A] = withTree(SearchTree.updated(tree, elem, null, ordering))
  def -(elem: A): TreeSet[A] = withTree(SearchTree.removed(tree, elem, ordering))
  def iterator: Iterator[A] = new SearchTree.Walker(tree).map(node => element(node))

  /** Adds an element that must be new. */
  def insert(elem: A): TreeSet[A] = {
    assert(!contains(elem))
    this + elem
  }

  override def rangeImpl(from: Option[A], until: Option[A]): TreeSet[A] =
    withTree(SearchTree.range(tree, from, until, ordering))

  override def head: A = element(SearchTree.first(tree))
  override def last: A = element(SearchTree.last(tree))
  override def min[B >: A](implicit cmp: Ordering[B]): A =
    if ((cmp eq ordering) && !isEmpty) head else super.min[B](cmp)
  override def max[B >: A](implicit cmp: Ordering[B]): A =
    if ((cmp eq ordering) && !isEmpty) last else super.max[B](cmp)
  override def slice(from: Int, until: Int): TreeSet[A] = withTree(SearchTree.slice(tree, from, until))
  override def take(n: Int): TreeSet[A] = slice(0, n)
  override def drop(n: Int): TreeSet[A] = slice(n, size)
  override def filter(p: A => Boolean): TreeSet[A] = withTree(SearchTree.filter(tree, node => p(element(node))))

  override def stringPrefix: String = "TreeSet"
}

object TreeSet extends ImmutableSortedSetFactory[TreeSet] {
  def empty[A](implicit ordering: Ordering[A]): TreeSet[A] = new TreeSet[A]()(ordering)
  implicit def implicitBuilder[A](implicit ordering: Ordering[A]): Builder[A, TreeSet[A]] = newBuilder[A](ordering)
}
