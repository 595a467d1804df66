package java.util

import java.lang.Math

private[util] final class TreeNode[K, V](key: K, value: V, var parent: TreeNode[K, V])
    extends AbstractMap.Pair[K, V](key, value) {
  var left: TreeNode[K, V] = null
  var right: TreeNode[K, V] = null
  var height: Int = 1

  def child(rightwards: Boolean): TreeNode[K, V] = if (rightwards) right else left

  def setChild(rightwards: Boolean, node: TreeNode[K, V]): Unit = {
    if (rightwards) right = node else left = node
    if (node ne null) node.parent = this
  }

  def outermost(rightwards: Boolean): TreeNode[K, V] =
    if (child(rightwards) eq null) this else child(rightwards).outermost(rightwards)

  /** The next node in order, or the previous. */
  def neighbour(rightwards: Boolean): TreeNode[K, V] =
    if (child(rightwards) ne null) child(rightwards).outermost(!rightwards)
    else {
      var node = this
      while ((node.parent ne null) && (node.parent.child(rightwards) eq node)) node = node.parent
      node.parent
    }
}

/** An AVL tree. Nodes keep their identity, so iterators survive a removal. */
private[util] final class Tree[K, V](val comparator: Comparator[K]) extends java.io.Serializable {
  private type Node = TreeNode[K, V]

  private[this] val order = Comparator.orNatural(comparator)
  private[this] var root: Node = null
  var size: Int = 0
  var changes: Int = 0

  def compare(a: K, b: K): Int = order.compare(a, b)
  def end(rightwards: Boolean): TreeNode[K, V] = if (root eq null) null else root.outermost(rightwards)
  def clear(): Unit = { root = null; size = 0; changes += 1 }

  def find(key: K): TreeNode[K, V] = {
    if (comparator eq null) Objects.requireNonNull(key)
    var node = root
    var sign = 0
    while ((node ne null) && { sign = compare(key, node.getKey()); sign != 0 }) node = node.child(sign > 0)
    node
  }

  /** The nearest node above the key, or below it. */
  def nearest(key: K, above: Boolean, inclusive: Boolean): TreeNode[K, V] = {
    var best: Node = null
    var node = root
    while (node ne null) {
      val sign = compare(key, node.getKey())
      if (sign == 0 && inclusive) return node
      val candidate = if (above) sign < 0 else sign > 0
      if (candidate) best = node
      node = node.child(candidate != above)
    }
    best
  }

  def put(key: K, value: V): V = {
    var parent: Node = null
    var node = root
    // Comparing the first key with itself shows whether it can be compared at all.
    var sign = if (root eq null) compare(key, key) else 0
    while (node ne null) {
      sign = compare(key, node.getKey())
      if (sign == 0) return node.setValue(value)
      parent = node
      node = node.child(sign > 0)
    }
    node = new TreeNode[K, V](key, value, parent)
    if (parent eq null) root = node else parent.setChild(sign > 0, node)
    changed(parent, 1)
    null.asInstanceOf[V]
  }

  def delete(node: TreeNode[K, V]): Unit =
    if ((node.left eq null) || (node.right eq null)) {
      replace(node, node.child(node.left eq null))
      changed(node.parent, -1)
    } else {
      val heir = node.right.outermost(false)
      val lowest = if (heir.parent eq node) heir else heir.parent
      replace(heir, heir.right)
      heir.setChild(false, node.left)
      heir.setChild(true, node.right)
      heir.height = node.height
      replace(node, heir)
      changed(lowest, -1)
    }

  private def replace(old: Node, node: Node): Unit =
    if (old.parent ne null) old.parent.setChild(old.parent.right eq old, node)
    else {
      root = node
      if (node ne null) node.parent = null
    }

  /** Restores the balance upwards, until a subtree is as high as before. */
  private def changed(lowest: Node, growth: Int): Unit = {
    size += growth
    changes += 1
    var node = lowest
    while (node ne null) {
      val before = node.height
      val top = balanced(node)
      node = if (top.height == before) null else top.parent
    }
  }

  private def balanced(node: Node): Node = {
    val lean = heightOf(node.right) - heightOf(node.left)
    if (Math.abs(lean) < 2) measured(node)
    else {
      val side = lean > 0
      val heavy = node.child(side)
      if (heightOf(heavy.child(!side)) > heightOf(heavy.child(side))) lift(heavy, !side)
      lift(node, side)
    }
  }

  /** Rotates a child into its parent's place. */
  private def lift(node: Node, side: Boolean): Node = {
    val child = node.child(side)
    replace(node, child)
    node.setChild(side, child.child(!side))
    child.setChild(!side, measured(node))
    measured(child)
  }

  private def heightOf(node: Node): Int = if (node eq null) 0 else node.height

  private def measured(node: Node): Node = {
    node.height = Math.max(heightOf(node.left), heightOf(node.right)) + 1
    node
  }
}
