package scala.collection
package immutable

/** The weight-balanced tree behind `TreeMap` and `TreeSet`. The empty tree is `null`.
  * Since each node knows its size, a cut by position is as cheap as a cut by key.
  */
@serializable
private[immutable] final class SearchTree(
    val key: Any, val value: Any, val left: SearchTree, val right: SearchTree, val size: Int)

private[immutable] object SearchTree {
  def size(tree: SearchTree): Int = if (tree eq null) 0 else tree.size

  private def compare[A](key: A, tree: SearchTree, order: Ordering[A]): Int =
    order.compare(key, tree.key.asInstanceOf[A])

  /** The node for `key`, or null. */
  def find[A](tree: SearchTree, key: A, order: Ordering[A]): SearchTree = {
    var node = tree
    while (node ne null) {
      val side = compare(key, node, order)
      if (side == 0) return node
      node = if (side < 0) node.left else node.right
    }
    null
  }

  /** How many keys are less than `key`. */
  def rank[A](tree: SearchTree, key: A, order: Ordering[A]): Int = {
    var node = tree
    var less = 0
    while (node ne null) {
      if (compare(key, node, order) <= 0) node = node.left
      else { less += size(node.left) + 1; node = node.right }
    }
    less
  }

  def first(tree: SearchTree): SearchTree =
    if (tree eq null) Fail.noElement() else if (tree.left eq null) tree else first(tree.left)

  def last(tree: SearchTree): SearchTree =
    if (tree eq null) Fail.noElement() else if (tree.right eq null) tree else last(tree.right)

  /** A node with the binding of `top`. */
  private def node(top: SearchTree, left: SearchTree, right: SearchTree): SearchTree =
    new SearchTree(top.key, top.value, left, right, size(left) + size(right) + 1)

  // 3 and 2 are the only integer ratios for which one rotation always restores the balance (Hirai and Yamamoto).
  private def outweighs(a: Int, b: Int): Boolean = a + 1L > 3L * (b + 1)
  private def outweighs(a: SearchTree, b: SearchTree): Boolean = outweighs(size(a), size(b))

  private def singleRotationSuffices(inner: SearchTree, outer: SearchTree): Boolean =
    size(inner) + 1 < 2 * (size(outer) + 1)

  private def balanced(top: SearchTree, left: SearchTree, right: SearchTree): SearchTree =
    if (outweighs(right, left)) {
      val inner = right.left
      if (singleRotationSuffices(inner, right.right)) node(right, node(top, left, inner), right.right)
      else node(inner, node(top, left, inner.left), node(right, inner.right, right.right))
    } else if (outweighs(left, right)) {
      val inner = left.right
      if (singleRotationSuffices(inner, left.left)) node(left, left.left, node(top, inner, right))
      else node(inner, node(left, left.left, inner.left), node(top, inner.right, right))
    } else node(top, left, right)

  /** Replaces the child on one side. Unless that calls for a rotation, the other child is not read: it is seldom cached. */
  @inline private def withChild(tree: SearchTree, side: Int, old: SearchTree, child: SearchTree): SearchTree = {
    val left = if (side < 0) child else tree.left
    val right = if (side < 0) tree.right else child
    val others = tree.size - size(old) - 1
    if (outweighs(others, size(child)) || outweighs(size(child), others)) balanced(tree, left, right)
    else new SearchTree(tree.key, tree.value, left, right, others + size(child) + 1)
  }

  def updated[A](tree: SearchTree, key: A, value: Any, order: Ordering[A]): SearchTree =
    if (tree eq null) new SearchTree(key, value, null, null, 1)
    else {
      val side = compare(key, tree, order)
      if (side == 0) new SearchTree(key, value, tree.left, tree.right, tree.size)
      else {
        val old = if (side < 0) tree.left else tree.right
        withChild(tree, side, old, updated(old, key, value, order))
      }
    }

  /** Returns `tree` itself if it lacks the key. */
  def removed[A](tree: SearchTree, key: A, order: Ordering[A]): SearchTree =
    if (tree eq null) null
    else {
      val side = compare(key, tree, order)
      if (side == 0) concatenated(tree.left, tree.right)
      else {
        val old = if (side < 0) tree.left else tree.right
        val child = removed(old, key, order)
        if (child eq old) tree else withChild(tree, side, old, child)
      }
    }

  /** Joins two trees of any sizes, with the binding of `top` between them. */
  private def joined(top: SearchTree, left: SearchTree, right: SearchTree): SearchTree =
    if (outweighs(right, left)) balanced(right, joined(top, left, right.left), right.right)
    else if (outweighs(left, right)) balanced(left, left.left, joined(top, left.right, right))
    else node(top, left, right)

  private def concatenated(left: SearchTree, right: SearchTree): SearchTree =
    if (left eq null) right else if (right eq null) left else joined(first(right), left, slice(right, 1, right.size))

  def slice(tree: SearchTree, from: Int, until: Int): SearchTree =
    if (until <= 0 || from >= size(tree) || from >= until || (tree eq null)) null
    else if (from <= 0 && until >= tree.size) tree
    else {
      val here = size(tree.left)
      val left = slice(tree.left, from, until)
      val right = slice(tree.right, Bounds.max(from, 0) - here - 1, until - here - 1)
      if (until <= here) left else if (from > here) right else joined(tree, left, right)
    }

  def range[A](tree: SearchTree, from: Option[A], until: Option[A], order: Ordering[A]): SearchTree = slice(
    tree,
    if (from.isEmpty) 0 else rank(tree, from.get, order),
    if (until.isEmpty) size(tree) else rank(tree, until.get, order))

  /** Compares no keys, and shares each subtree that it keeps whole. */
  def filter(tree: SearchTree, keep: SearchTree => Boolean): SearchTree =
    if (tree eq null) null
    else {
      val left = filter(tree.left, keep)
      val stays = keep(tree)
      val right = filter(tree.right, keep)
      if (!stays) concatenated(left, right)
      else if ((left eq tree.left) && (right eq tree.right)) tree
      else joined(tree, left, right)
    }

  /** The nodes in ascending order. */
  final class Walker(tree: SearchTree) extends AbstractIterator[SearchTree] {
    // A child has at most three quarters of its parent's weight, which bounds the height.
    private[this] val pending =
      new Array[SearchTree](3 * (33 - java.lang.Integer.numberOfLeadingZeros(SearchTree.size(tree))))

    private[this] var depth = 0
    descend(tree)

    private def descend(from: SearchTree) {
      var node = from
      while (node ne null) { pending(depth) = node; depth += 1; node = node.left }
    }

    def hasNext: Boolean = depth > 0

    def next(): SearchTree = {
      if (depth == 0) Fail.exhausted()
      depth -= 1
      val node = pending(depth)
      descend(node.right)
      node
    }
  }
}
