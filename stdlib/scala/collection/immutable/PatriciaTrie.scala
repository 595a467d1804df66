package scala.collection
package immutable

/** The tree behind `IntMap` and `LongMap`: it branches on the highest bit in which its keys differ, so it holds
  * them in unsigned order. The empty trie is `null`.
  */
@serializable
private[immutable] sealed abstract class PatriciaTrie(val size: Int)

private[immutable] object PatriciaTrie {
  final class Leaf(val key: Long, val value: Any) extends PatriciaTrie(1)

  /** All keys agree with `sample` above `bit`, and are divided by that bit. */
  final class Fork(val sample: Long, val bit: Long, val zeros: PatriciaTrie, val ones: PatriciaTrie)
      extends PatriciaTrie(zeros.size + ones.size) {
    def covers(key: Long): Boolean = ((key ^ sample) & -(bit << 1)) == 0L
    def side(key: Long): PatriciaTrie = if ((key & bit) == 0L) zeros else ones

    def rebuilt(left: PatriciaTrie, right: PatriciaTrie): PatriciaTrie =
      if (left eq null) right
      else if (right eq null) left
      else if ((left eq zeros) && (right eq ones)) this
      else new Fork(sample, bit, left, right)

    def withSide(key: Long, child: PatriciaTrie): PatriciaTrie =
      if ((key & bit) == 0L) rebuilt(child, ones) else rebuilt(zeros, child)
  }

  def size(trie: PatriciaTrie): Int = if (trie eq null) 0 else trie.size

  /** The leaf at which a search for `key` ends; null in an empty trie. */
  def nearest(trie: PatriciaTrie, key: Long): Leaf = trie match {
    case fork: Fork => nearest(fork.side(key), key)
    case _ => trie.asInstanceOf[Leaf]
  }

  def get[T](trie: PatriciaTrie, key: Long): Option[T] = {
    val leaf = nearest(trie, key)
    if ((leaf ne null) && leaf.key == key) Some(leaf.value.asInstanceOf[T]) else None
  }

  def updated(trie: PatriciaTrie, key: Long, value: Any): PatriciaTrie = trie match {
    case fork: Fork =>
      if (fork.covers(key)) fork.withSide(key, updated(fork.side(key), key, value))
      else beside(fork, fork.sample, new Leaf(key, value))
    case leaf: Leaf if leaf.key != key => beside(leaf, leaf.key, new Leaf(key, value))
    case _ => new Leaf(key, value)
  }

  private def beside(trie: PatriciaTrie, sample: Long, leaf: Leaf): Fork = {
    val bit = java.lang.Long.highestOneBit(sample ^ leaf.key)
    if ((leaf.key & bit) == 0L) new Fork(sample, bit, leaf, trie) else new Fork(sample, bit, trie, leaf)
  }

  def removed(trie: PatriciaTrie, key: Long): PatriciaTrie = trie match {
    case fork: Fork => fork.withSide(key, removed(fork.side(key), key))
    case leaf: Leaf if leaf.key != key => leaf
    case _ => null
  }

  /** Gives each key the value that `f` makes of its leaf, or removes it. */
  def rewritten(trie: PatriciaTrie)(f: Leaf => Option[Any]): PatriciaTrie = trie match {
    case fork: Fork => fork.rebuilt(rewritten(fork.zeros)(f), rewritten(fork.ones)(f))
    case leaf: Leaf => f(leaf).map(value => new Leaf(leaf.key, value)).getOrElse(null)
    case _ => null
  }

  def leaves(trie: PatriciaTrie): Iterator[Leaf] = new AbstractIterator[Leaf] {
    private[this] var pending: List[PatriciaTrie] = if (trie eq null) Nil else trie :: Nil

    def hasNext: Boolean = !pending.isEmpty

    def next(): Leaf = {
      if (pending.isEmpty) Fail.exhausted()
      var node = pending.head
      pending = pending.tail
      while (node.isInstanceOf[Fork]) {
        pending ::= node.asInstanceOf[Fork].ones
        node = node.asInstanceOf[Fork].zeros
      }
      node.asInstanceOf[Leaf]
    }
  }
}

/** What `IntMap` and `LongMap` share: the operations whose result is not a map. */
@serializable
private[immutable] abstract class PatriciaMap[K, +T](private[immutable] val trie: PatriciaTrie) extends Map[K, T] {
  import PatriciaTrie.Leaf

  private[immutable] def bitsOf(key: K): Long
  private[immutable] def keyOf(leaf: Leaf): K
  private def valueOf(leaf: Leaf): T = leaf.value.asInstanceOf[T]

  override def size: Int = PatriciaTrie.size(trie)
  final def get(key: K): Option[T] = PatriciaTrie.get[T](trie, bitsOf(key))
  def iterator: Iterator[(K, T)] = PatriciaTrie.leaves(trie).map(leaf => (keyOf(leaf), valueOf(leaf)))
  final def foreachKey(f: K => Unit): Unit = keysIterator.foreach(f)
  final def foreachValue(f: T => Unit): Unit = valuesIterator.foreach(f)

  private[immutable] final def rewritten(f: (K, T) => Option[Any]): PatriciaTrie =
    PatriciaTrie.rewritten(trie)(leaf => f(keyOf(leaf), valueOf(leaf)))

  /** Adds the bindings of the smaller map to the larger. */
  private[immutable] final def merged[S >: T](that: PatriciaMap[K, S], f: (K, S, S) => S): PatriciaTrie =
    if (that.size > size) that.merged[S](this, (key, theirs, ours) => f(key, ours, theirs))
    else that.foldLeft(trie) { (result, entry) =>
      val (key, theirs) = entry
      PatriciaTrie.updated(result, bitsOf(key), get(key).map(ours => f(key, ours, theirs)).getOrElse(theirs))
    }
}
