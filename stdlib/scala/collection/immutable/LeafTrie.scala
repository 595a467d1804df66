package scala.collection
package immutable

/** The middle of a `Vector`: a tree of 32-slot arrays whose leaves are all full.
  *
  * The elements lie at the positions from `origin` on, both multiples of 32, so the tree can grow at either end.
  * The root chooses its child by the five bits of a position from `shift` on.
  */
@serializable
private[immutable] final class LeafTrie(root: Array[AnyRef], shift: Int, origin: Long, val length: Int) {
  import LeafTrie.{child, slot}

  /** The leaf that holds element `index`. */
  def leaf(index: Int): Array[AnyRef] = {
    val position = origin + index
    var node = root
    var level = shift
    while (level > 0) { node = child(node, position, level); level -= 5 }
    node
  }

  def withLeaf(index: Int, leaf: Array[AnyRef]): LeafTrie =
    new LeafTrie(LeafTrie.store(root, shift, origin + index, leaf, false), shift, origin, length)

  /** With `inPlace`, the caller promises that nobody else can see the nodes above the last leaf. */
  def appended(leaf: Array[AnyRef], inPlace: Boolean): LeafTrie =
    if (length == 0) new LeafTrie(leaf, 0, 0L, 32)
    else if (origin + length == (32L << shift)) deepened(0).appended(leaf, true)
    else new LeafTrie(LeafTrie.store(root, shift, origin + length, leaf, inPlace), shift, origin, length + 32)

  def prepended(leaf: Array[AnyRef]): LeafTrie =
    if (length == 0) appended(leaf, false)
    else if (origin == 0L) deepened(16).prepended(leaf)
    else new LeafTrie(LeafTrie.store(root, shift, origin - 32, leaf, false), shift, origin - 32, length + 32)

  private def deepened(at: Int): LeafTrie = {
    val parent = new Array[AnyRef](32)
    parent(at) = root
    new LeafTrie(parent, shift + 5, origin + at * (32L << shift), length)
  }

  /** The leaves between two multiples of 32. The result keeps no other leaf alive, and is no deeper than it must be. */
  def slice(from: Int, until: Int): LeafTrie =
    if (from >= until) LeafTrie.Empty
    else if (until - from == length) this
    else {
      val first = origin + from
      val last = origin + until - 1
      var node = root
      var level = shift
      while (level > 0 && slot(first, level) == slot(last, level)) { node = child(node, first, level); level -= 5 }
      val kept = LeafTrie.trim(node, level, first, from > 0, last, until < length)
      new LeafTrie(kept, level, first & ((32L << level) - 1), until - from)
    }
}

private[immutable] object LeafTrie {
  val NoSlots: Array[AnyRef] = new Array[AnyRef](0)
  val Empty: LeafTrie = new LeafTrie(NoSlots, 0, 0L, 0)

  def slot(position: Long, level: Int): Int = (position >>> level).toInt & 31

  def child(node: Array[AnyRef], position: Long, level: Int): Array[AnyRef] =
    node(slot(position, level)).asInstanceOf[Array[AnyRef]]

  def store(node: Array[AnyRef], level: Int, position: Long, leaf: Array[AnyRef], inPlace: Boolean): Array[AnyRef] =
    if (level == 0) leaf
    else {
      val result = if (node eq null) new Array[AnyRef](32) else if (inPlace) node else node.clone()
      result(slot(position, level)) = store(child(result, position, level), level - 5, position, leaf, inPlace)
      result
    }

  /** Drops what lies before `first` if `cutLeft`, and what lies after `last` if `cutRight`. */
  def trim(node: Array[AnyRef], level: Int,
           first: Long, cutLeft: Boolean, last: Long, cutRight: Boolean): Array[AnyRef] =
    if (level == 0 || !(cutLeft || cutRight)) node
    else {
      val result = node.clone()
      if (cutLeft) {
        Slots.erase(result, 0, slot(first, level))
        result(slot(first, level)) = trim(child(result, first, level), level - 5, first, true, last, false)
      }
      if (cutRight) {
        Slots.erase(result, slot(last, level) + 1, 32)
        result(slot(last, level)) = trim(child(result, last, level), level - 5, first, false, last, true)
      }
      result
    }
}
