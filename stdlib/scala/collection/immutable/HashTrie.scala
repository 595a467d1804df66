package scala.collection
package immutable

/** The tree behind `HashMap` and `HashSet`. Each level branches on five more bits of the hash, lowest first.
  * The empty trie is `null`.
  */
@serializable
private[immutable] sealed abstract class HashTrie(var size: Int)

private[immutable] object HashTrie {
  /** One key. Further keys with the very same hash hang on `more`. */
  final class Entry(val hash: Int, val key: Any, val value: Any, val more: Entry)
      extends HashTrie(if (more eq null) 1 else more.size + 1)

  /** Holds a child for each set bit. Changed in place only while a builder has the sole reference. */
  final class Branch(var bitmap: Int, var children: Array[AnyRef], count: Int) extends HashTrie(count) {
    def child(index: Int): HashTrie = children(index).asInstanceOf[HashTrie]
    def indexOf(bit: Int): Int = java.lang.Integer.bitCount(bitmap & (bit - 1))
    def childFor(bit: Int): HashTrie = if ((bitmap & bit) == 0) null else child(indexOf(bit))

    /** Reads all children at once, so that their cache misses overlap. The test keeps the reads from being dropped. */
    def fetchChildren(): Unit = {
      var total, index = 0
      while (index < children.length) { total += child(index).size; index += 1 }
      if (total != size) Fail.unsupported("the collection changed while it was being built")
    }
  }

  private def bitAt(hash: Int, shift: Int): Int = 1 << (hash >>> shift)

  def size(trie: HashTrie): Int = if (trie eq null) 0 else trie.size

  /** The entry for `key`, or null. */
  def find(trie: HashTrie, key: Any, hash: Int): Entry = {
    var node = trie
    var shift = 0
    while (node.isInstanceOf[Branch]) {
      val branch = node.asInstanceOf[Branch]
      val bit = bitAt(hash, shift)
      if ((branch.bitmap & bit) == 0) return null
      node = branch.child(branch.indexOf(bit))
      shift += 5
    }
    var entry = node.asInstanceOf[Entry]
    if ((entry eq null) || entry.hash != hash) return null
    while ((entry ne null) && entry.key != key) entry = entry.more
    entry
  }

  /** Returns `trie` itself if it already binds the key to this very value. */
  def updated(trie: HashTrie, key: Any, hash: Int, value: Any, shift: Int, inPlace: Boolean): HashTrie = trie match {
    case branch: Branch =>
      val bit = bitAt(hash, shift)
      val index = branch.indexOf(bit)
      if ((branch.bitmap & bit) == 0) {
        val children = Slots.inserted(branch.children, index, new Entry(hash, key, value, null))
        if (!inPlace) new Branch(branch.bitmap | bit, children, branch.size + 1)
        else { branch.bitmap |= bit; branch.children = children; branch.size += 1; branch }
      } else {
        val old = branch.child(index)
        val others = branch.size - old.size
        val child = updated(old, key, hash, value, shift + 5, inPlace)
        if (inPlace) { branch.children(index) = child; branch.size = others + child.size; branch }
        else if (child eq old) branch
        else new Branch(branch.bitmap, Slots.updated(branch.children, index, child), others + child.size)
      }
    case entry: Entry =>
      if (entry.hash == hash) rebound(entry, key, value) else fork(entry, new Entry(hash, key, value, null), shift)
    case _ => new Entry(hash, key, value, null)
  }

  private def rebound(chain: Entry, key: Any, value: Any): Entry = {
    val old = find(chain, key, chain.hash)
    if (old eq null) new Entry(chain.hash, key, value, chain)
    else if (old.value.asInstanceOf[AnyRef] eq value.asInstanceOf[AnyRef]) chain
    else new Entry(chain.hash, old.key, value, unlinked(chain, old))
  }

  private def unlinked(chain: Entry, unwanted: Entry): Entry = {
    var result = unwanted.more
    var entry = chain
    while (entry ne unwanted) { result = new Entry(entry.hash, entry.key, entry.value, result); entry = entry.more }
    result
  }

  private def fork(a: Entry, b: Entry, shift: Int): Branch = {
    val slotA = (a.hash >>> shift) & 31
    val slotB = (b.hash >>> shift) & 31
    val children = new Array[AnyRef](if (slotA == slotB) 1 else 2)
    if (slotA == slotB) children(0) = fork(a, b, shift + 5)
    else {
      children(if (slotA < slotB) 0 else 1) = a
      children(if (slotA < slotB) 1 else 0) = b
    }
    new Branch((1 << slotA) | (1 << slotB), children, a.size + b.size)
  }

  /** The entries of both, with the values of `newer`. It hashes nothing, and shares each subtree that only one has. */
  def merged(older: HashTrie, newer: HashTrie, shift: Int): HashTrie =
    if ((newer eq null) || (newer eq older)) older
    else if (older eq null) newer
    else (older, newer) match {
      case (left: Branch, right: Branch) =>
        val bitmap = left.bitmap | right.bitmap
        val children = new Array[AnyRef](java.lang.Integer.bitCount(bitmap))
        var total, index = 0
        var unseen = bitmap
        while (unseen != 0) {
          val child = merged(left.childFor(unseen & -unseen), right.childFor(unseen & -unseen), shift + 5)
          children(index) = child
          total += child.size
          unseen &= unseen - 1
          index += 1
        }
        new Branch(bitmap, children, total)
      case (left: Entry, _: Branch) =>
        merged(new Branch(bitAt(left.hash, shift), Array[AnyRef](left), left.size), newer, shift)
      case _ =>
        val entry = newer.asInstanceOf[Entry]
        merged(updated(older, entry.key, entry.hash, entry.value, shift, false), entry.more, shift)
    }

  /** Returns `trie` itself if it lacks the key. */
  def removed(trie: HashTrie, key: Any, hash: Int, shift: Int): HashTrie = trie match {
    case branch: Branch =>
      val bit = bitAt(hash, shift)
      if ((branch.bitmap & bit) == 0) branch
      else {
        val index = branch.indexOf(bit)
        val old = branch.child(index)
        val child = removed(old, key, hash, shift + 5)
        if (child eq old) branch
        else if (child ne null) compacted(branch.bitmap, Slots.updated(branch.children, index, child), branch.size - 1)
        else compacted(branch.bitmap ^ bit, Slots.removed(branch.children, index, 1), branch.size - 1)
      }
    case _ =>
      val old = find(trie, key, hash)
      if (old eq null) trie else unlinked(trie.asInstanceOf[Entry], old)
  }

  /** An entry needs no branch above it of which it is the only child. */
  private def compacted(bitmap: Int, children: Array[AnyRef], size: Int): HashTrie =
    if (size == 0) null
    else if (children.length == 1 && children(0).isInstanceOf[Entry]) children(0).asInstanceOf[Entry]
    else new Branch(bitmap, children, size)

  /** Hashes nothing, and shares each subtree that it keeps whole. */
  def filter(trie: HashTrie, keep: Entry => Boolean): HashTrie = trie match {
    case branch: Branch =>
      branch.fetchChildren()
      val kept = new Array[AnyRef](branch.children.length)
      var bitmap, count, total, index = 0
      var unseen = branch.bitmap
      while (unseen != 0) {
        val child = filter(branch.child(index), keep)
        if (child ne null) { kept(count) = child; count += 1; total += child.size; bitmap |= unseen & -unseen }
        unseen &= unseen - 1
        index += 1
      }
      if (total == branch.size) branch
      else compacted(bitmap, if (count == index) kept else Slots.resized(kept, count), total)
    case _ =>
      var result = trie.asInstanceOf[Entry]
      var entry = result
      while (entry ne null) {
        if (!keep(entry)) result = unlinked(result, find(result, entry.key, entry.hash))
        entry = entry.more
      }
      result
  }

  /** Walks the entries depth first, and yields what `project` makes of each. */
  abstract class Walker[+T](trie: HashTrie) extends AbstractIterator[T] {
    private[this] val path = new Array[Branch](7)
    private[this] val visited = new Array[Int](7)
    private[this] var depth = 0
    private[this] var upcoming: Entry = descend(trie)

    protected def project(entry: Entry): T

    private def descend(from: HashTrie): Entry = {
      var node = from
      while (node.isInstanceOf[Branch]) {
        val branch = node.asInstanceOf[Branch]
        // The first descent may be all that `head` wants.
        if (upcoming ne null) branch.fetchChildren()
        path(depth) = branch
        visited(depth) = 1
        depth += 1
        node = branch.child(0)
      }
      node.asInstanceOf[Entry]
    }

    private def sibling(): Entry = {
      while (depth > 0 && visited(depth - 1) == path(depth - 1).children.length) depth -= 1
      if (depth == 0) null
      else {
        val index = visited(depth - 1)
        visited(depth - 1) = index + 1
        descend(path(depth - 1).child(index))
      }
    }

    final def hasNext: Boolean = upcoming ne null

    final def next(): T = {
      val entry = upcoming
      if (entry eq null) Fail.exhausted()
      upcoming = if (entry.more ne null) entry.more else sibling()
      project(entry)
    }
  }

  final class Keys[A](trie: HashTrie) extends Walker[A](trie) {
    protected def project(entry: Entry): A = entry.key.asInstanceOf[A]
  }

  /** Fills a trie in place until somebody is given it. */
  final class Filler {
    private[this] var trie: HashTrie = null
    private[this] var shared = false

    def put(key: Any, value: Any): Unit = trie = updated(trie, key, Hashing.of(key), value, 0, !shared)
    def result(): HashTrie = { shared = true; trie }
  }
}
