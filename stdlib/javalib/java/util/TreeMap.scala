package java.util

private[util] final class KeyBound[K](val key: K, val inclusive: Boolean) extends java.io.Serializable

/** The part of a tree between two bounds, either of which may be null, in either direction. */
private[util] class TreeView[K, V](tree: Tree[K, V], low: KeyBound[K], high: KeyBound[K], ascending: Boolean)
    extends AbstractMap[K, V] with NavigableMap[K, V] with java.io.Serializable {
  private type Node = TreeNode[K, V]

  private def isWhole: Boolean = (low eq null) && (high eq null)
  private def bound(upper: Boolean): KeyBound[K] = if (upper) high else low

  /** Whether a key is outside one bound. With `closed`, the bound's own key counts as inside. */
  private def beyond(key: K, upper: Boolean, closed: Boolean): Boolean = (bound(upper) ne null) && {
    val sign = tree.compare(key, bound(upper).key)
    if (sign == 0) !closed && !bound(upper).inclusive else (sign > 0) == upper
  }

  private def covers(key: K, closed: Boolean): Boolean = !beyond(key, false, closed) && !beyond(key, true, closed)
  private def inside(node: Node): Node = if ((node ne null) && covers(node.getKey(), false)) node else null
  private def find(key: Any): Node = inside(tree.find(key.asInstanceOf[K]))

  private def extreme(upper: Boolean): Node =
    inside(if (bound(upper) eq null) tree.end(upper)
      else tree.nearest(bound(upper).key, !upper, bound(upper).inclusive))

  private def firstNode: Node = extreme(!ascending)
  private def lastNode: Node = extreme(ascending)

  private def nearest(key: K, later: Boolean, inclusive: Boolean): Node = {
    val above = later == ascending
    if (beyond(key, !above, false)) extreme(!above) else inside(tree.nearest(key, above, inclusive))
  }

  private def keyOf(node: Node): K = if (node eq null) null.asInstanceOf[K] else node.getKey()
  private def valueOf(node: Node): V = if (node eq null) null.asInstanceOf[V] else node.getValue()

  private def entryOf(node: Node): Map.Entry[K, V] =
    if (node eq null) null else new AbstractMap.SimpleImmutableEntry[K, V](node)

  private def existing(node: Node): Node = if (node eq null) throw new NoSuchElementException() else node
  private def taken(node: Node): Node = { if (node ne null) tree.delete(node); node }

  override def isEmpty(): Boolean = if (isWhole) tree.size == 0 else firstNode eq null
  override def containsKey(key: Any): Boolean = find(key) ne null
  override def get(key: Any): V = valueOf(find(key))
  override def remove(key: Any): V = valueOf(taken(find(key)))

  override def put(key: K, value: V): V =
    if (covers(key, false)) tree.put(key, value) else throw new IllegalArgumentException("key out of range")

  override def clear(): Unit = if (isWhole) tree.clear() else while (taken(firstNode) ne null) {}

  override def size(): Int =
    if (isWhole) tree.size
    else {
      var count = 0
      Collections.each(entrySet())(_ => count += 1)
      count
    }

  def comparator(): Comparator[K] = if (ascending) tree.comparator else Collections.reverseOrder(tree.comparator)
  def firstKey(): K = existing(firstNode).getKey()
  def lastKey(): K = existing(lastNode).getKey()
  def firstEntry(): Map.Entry[K, V] = entryOf(firstNode)
  def lastEntry(): Map.Entry[K, V] = entryOf(lastNode)
  def pollFirstEntry(): Map.Entry[K, V] = entryOf(taken(firstNode))
  def pollLastEntry(): Map.Entry[K, V] = entryOf(taken(lastNode))
  def lowerKey(key: K): K = keyOf(nearest(key, false, false))
  def floorKey(key: K): K = keyOf(nearest(key, false, true))
  def ceilingKey(key: K): K = keyOf(nearest(key, true, true))
  def higherKey(key: K): K = keyOf(nearest(key, true, false))
  def lowerEntry(key: K): Map.Entry[K, V] = entryOf(nearest(key, false, false))
  def floorEntry(key: K): Map.Entry[K, V] = entryOf(nearest(key, false, true))
  def ceilingEntry(key: K): Map.Entry[K, V] = entryOf(nearest(key, true, true))
  def higherEntry(key: K): Map.Entry[K, V] = entryOf(nearest(key, true, false))

  override def keySet(): Set[K] = navigableKeySet()
  def navigableKeySet(): NavigableSet[K] = new SortedKeys[K](this.asInstanceOf[NavigableMap[K, AnyRef]], false)
  def descendingKeySet(): NavigableSet[K] = descendingMap().navigableKeySet()
  def descendingMap(): NavigableMap[K, V] = new TreeView[K, V](tree, low, high, !ascending)
  def headMap(to: K): SortedMap[K, V] = headMap(to, false)
  def tailMap(from: K): SortedMap[K, V] = tailMap(from, true)
  def subMap(from: K, to: K): SortedMap[K, V] = subMap(from, true, to, false)

  def headMap(to: K, inclusive: Boolean): NavigableMap[K, V] =
    between(bound(!ascending), newBound("toKey", to, inclusive))

  def tailMap(from: K, inclusive: Boolean): NavigableMap[K, V] =
    between(newBound("fromKey", from, inclusive), bound(ascending))

  def subMap(from: K, fromInclusive: Boolean, to: K, toInclusive: Boolean): NavigableMap[K, V] = {
    val view = between(newBound("fromKey", from, fromInclusive), newBound("toKey", to, toInclusive))
    if ((if (ascending) tree.compare(from, to) else tree.compare(to, from)) > 0)
      throw new IllegalArgumentException("fromKey > toKey")
    view
  }

  private def newBound(name: String, key: K, inclusive: Boolean): KeyBound[K] = {
    tree.compare(key, key)
    if (covers(key, !inclusive)) new KeyBound[K](key, inclusive)
    else throw new IllegalArgumentException(name + " out of range")
  }

  private def between(first: KeyBound[K], last: KeyBound[K]): NavigableMap[K, V] =
    if (ascending) new TreeView[K, V](tree, first, last, true) else new TreeView[K, V](tree, last, first, false)

  def entrySet(): Set[Map.Entry[K, V]] = new EntryView[K, V](this) {
    def iterator(): Iterator[Map.Entry[K, V]] = new NodeIterator[K, V, TreeNode[K, V]](firstNode, tree.changes) {
      protected def changes: Int = tree.changes
      protected def after(node: TreeNode[K, V]): TreeNode[K, V] = inside(node.neighbour(ascending))
      protected def delete(node: TreeNode[K, V]): Unit = tree.delete(node)
    }
  }
}

class TreeMap[K, V](order: Comparator[K])
    extends TreeView[K, V](new Tree[K, V](order), null, null, true) with Cloneable with java.io.Serializable {
  def this() = this(null: Comparator[K])
  def this(source: Map[K, V]) = { this(); putAll(source) }
  def this(source: SortedMap[K, V]) = { this(source.comparator()); putAll(source) }

  override def clone(): AnyRef = new TreeMap[K, V](this: SortedMap[K, V])
}

/** The keys of a sorted map. Only those of a set can be added to. */
private[util] class SortedKeys[E](map: NavigableMap[E, AnyRef], growable: Boolean)
    extends MapSet[E](map) with NavigableSet[E] {
  override def isEmpty(): Boolean = map.isEmpty()

  override def iterator(): Iterator[E] =
    new MappedIterator[Map.Entry[E, AnyRef], E](map.entrySet().iterator(), _.getKey())

  override def add(element: E): Boolean =
    if (growable) super.add(element) else throw new UnsupportedOperationException()

  override def remove(x: Any): Boolean = if (growable) map.remove(x) ne null else contains(x) && { map.remove(x); true }
  def comparator(): Comparator[E] = map.comparator()
  def first(): E = map.firstKey()
  def last(): E = map.lastKey()
  def lower(x: E): E = map.lowerKey(x)
  def floor(x: E): E = map.floorKey(x)
  def ceiling(x: E): E = map.ceilingKey(x)
  def higher(x: E): E = map.higherKey(x)
  def pollFirst(): E = keyOf(map.pollFirstEntry())
  def pollLast(): E = keyOf(map.pollLastEntry())
  def descendingSet(): NavigableSet[E] = keysOf(map.descendingMap())
  def descendingIterator(): Iterator[E] = descendingSet().iterator()
  def headSet(to: E): SortedSet[E] = headSet(to, false)
  def tailSet(from: E): SortedSet[E] = tailSet(from, true)
  def subSet(from: E, to: E): SortedSet[E] = subSet(from, true, to, false)
  def headSet(to: E, inclusive: Boolean): NavigableSet[E] = keysOf(map.headMap(to, inclusive))
  def tailSet(from: E, inclusive: Boolean): NavigableSet[E] = keysOf(map.tailMap(from, inclusive))

  def subSet(from: E, fromInclusive: Boolean, to: E, toInclusive: Boolean): NavigableSet[E] =
    keysOf(map.subMap(from, fromInclusive, to, toInclusive))

  private def keyOf(entry: Map.Entry[E, AnyRef]): E = if (entry eq null) null.asInstanceOf[E] else entry.getKey()
  private def keysOf(part: NavigableMap[E, AnyRef]): NavigableSet[E] = new SortedKeys[E](part, growable)
}

class TreeSet[E](order: Comparator[E])
    extends SortedKeys[E](new TreeMap[E, AnyRef](order), true) with Cloneable with java.io.Serializable {
  def this() = this(null: Comparator[E])
  def this(source: Collection[E]) = { this(); addAll(source) }
  def this(source: SortedSet[E]) = { this(source.comparator()); addAll(source) }

  override def clone(): AnyRef = new TreeSet[E](this: SortedSet[E])
}
