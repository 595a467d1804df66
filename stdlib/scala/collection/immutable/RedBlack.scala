package scala.collection
package immutable

/** Red-black trees for collections of your own; `TreeMap` has another kind. Removal and ranges cut a tree along one path
  * and join the parts again.
  */
@serializable
abstract class RedBlack[A] {
  def isSmaller(x: A, y: A): Boolean

  @serializable
  abstract class Tree[+B] {
    def isEmpty: Boolean
    def isBlack: Boolean

    /** The subtree whose root has the key, or `Empty`. */
    def lookup(x: A): Tree[B] =
      if (isEmpty) this
      else if (isSmaller(x, node.key)) node.left.lookup(x)
      else if (isSmaller(node.key, x)) node.right.lookup(x)
      else this

    def update[B1 >: B](k: A, v: B1): Tree[B1] = blackened(upd(k, v))
    def delete(k: A): Tree[B] = blackened(del(k))

    /** Like `update`, but the root may be red, and so may one of its children. */
    def upd[B1 >: B](k: A, v: B1): Tree[B1] =
      if (isEmpty) RedTree(k, v, Empty, Empty)
      else if (isSmaller(k, node.key)) rebuilt[B1](node, node.left.upd(k, v), node.right)
      else if (isSmaller(node.key, k)) rebuilt[B1](node, node.left, node.right.upd(k, v))
      else if (isBlack) BlackTree[B1](k, v, node.left, node.right)
      else RedTree[B1](k, v, node.left, node.right)

    def del(k: A): Tree[B] =
      if (isEmpty) this
      else if (isSmaller(k, node.key)) joined(node.left.del(k), node, node.right)
      else if (isSmaller(node.key, k)) joined(node.left, node, node.right.del(k))
      else if (node.right.isEmpty) node.left
      else joined(node.left, node.right.smallest, node.right.del(node.right.first))

    def range(from: Option[A], until: Option[A]): Tree[B] =
      if (isEmpty || from.isEmpty && until.isEmpty) blackened(this)
      else if (from.exists(isSmaller(node.key, _))) node.right.range(from, until)
      else if (until.exists(!isSmaller(node.key, _))) node.left.range(from, until)
      else joined(node.left.range(from, None), node, node.right.range(None, until))

    def smallest: NonEmpty[B] = if (node.left.isEmpty) node else node.left.smallest
    def first: A = smallest.key
    def last: A = if (node.right.isEmpty) node.key else node.right.last
    def count: Int = if (isEmpty) 0 else node.left.count + 1 + node.right.count

    def foreach[U](f: (A, B) => U): Unit = if (!isEmpty) { node.left.foreach(f); f(node.key, node.value); node.right.foreach(f) }
    def iterator: Iterator[(A, B)] = toStream.iterator
    def toStream: Stream[(A, B)] = before[B](Stream.empty)
    @deprecated("use iterator") def elements: Iterator[(A, B)] = iterator

    /** Folds in order, until `f` gives false. */
    @deprecated("use foreach")
    def visit[T](input: T)(f: (T, A, B) => (Boolean, T)): (Boolean, T) =
      iterator.foldLeft((true, input))((state, entry) => if (state._1) f(state._2, entry._1, entry._2) else state)

    private def before[B1 >: B](rest: => Stream[(A, B1)]): Stream[(A, B1)] =
      if (isEmpty) rest else node.left.before[B1](Stream.cons((node.key, node.value), node.right.before(rest)))

    private[RedBlack] def node: NonEmpty[B] = if (isEmpty) Fail.noElement("empty tree") else asInstanceOf[NonEmpty[B]]
    private[RedBlack] def blackHeight: Int = if (isEmpty) 0 else node.left.blackHeight + (if (isBlack) 1 else 0)
  }

  abstract class NonEmpty[+B] extends Tree[B] {
    def key: A
    def value: B
    def left: Tree[B]
    def right: Tree[B]
    def isEmpty: Boolean = false
  }

  case object Empty extends Tree[Nothing] {
    def isEmpty: Boolean = true
    def isBlack: Boolean = true
  }

  case class RedTree[+B](key: A, value: B, left: Tree[B], right: Tree[B]) extends NonEmpty[B] {
    def isBlack: Boolean = false
  }

  case class BlackTree[+B](key: A, value: B, left: Tree[B], right: Tree[B]) extends NonEmpty[B] {
    def isBlack: Boolean = true
  }

  private def red[B](left: Tree[B], entry: NonEmpty[B], right: Tree[B]): Tree[B] = RedTree(entry.key, entry.value, left, right)
  private def black[B](left: Tree[B], entry: NonEmpty[B], right: Tree[B]): Tree[B] = BlackTree(entry.key, entry.value, left, right)
  private def blackened[B](tree: Tree[B]): Tree[B] = if (tree.isBlack) tree else black(tree.node.left, tree.node, tree.node.right)

  /** A node with new children. A black one repairs two reds in a row below it. */
  private def rebuilt[B](top: NonEmpty[B], left: Tree[B], right: Tree[B]): Tree[B] = {
    def l = left.node
    def r = right.node
    if (!top.isBlack) red(left, top, right)
    else if (!left.isBlack && !l.left.isBlack) red(blackened(l.left), l, black(l.right, top, right))
    else if (!left.isBlack && !l.right.isBlack)
      red(black(l.left, l, l.right.node.left), l.right.node, black(l.right.node.right, top, right))
    else if (!right.isBlack && !r.right.isBlack) red(black(left, top, r.left), r, blackened(r.right))
    else if (!right.isBlack && !r.left.isBlack)
      red(black(left, top, r.left.node.left), r.left.node, black(r.left.node.right, r, r.right))
    else black(left, top, right)
  }

  /** Hangs the lower tree, with the entry, on the inner edge of the higher one. */
  private def joined[B](left: Tree[B], entry: NonEmpty[B], right: Tree[B]): Tree[B] = {
    def hang(l: Tree[B], r: Tree[B], excess: Int): Tree[B] =
      if (excess > 0 || !l.isBlack) rebuilt(l.node, l.node.left, hang(l.node.right, r, if (l.isBlack) excess - 1 else excess))
      else if (excess < 0 || !r.isBlack) rebuilt(r.node, hang(l, r.node.left, if (r.isBlack) excess + 1 else excess), r.node.right)
      else red(l, entry, r)
    val (l, r) = (blackened(left), blackened(right))
    blackened(hang(l, r, l.blackHeight - r.blackHeight))
  }
}
