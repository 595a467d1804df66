package java.util.concurrent

import java.util.{Collection, Comparator, EntryView, Guard, Iterator, Locking, Map, NavigableMap, NavigableSet}
import java.util.{NavigableWrapper, NoSuchElementException, Objects, Set, SortedKeys, SortedMap, SortedSet, TreeMap, ValueView}

trait ConcurrentNavigableMap[K, V] extends ConcurrentMap[K, V] with NavigableMap[K, V] {
  def keySet(): NavigableSet[K]
  def descendingMap(): ConcurrentNavigableMap[K, V]
  def headMap(to: K): ConcurrentNavigableMap[K, V]
  def tailMap(from: K): ConcurrentNavigableMap[K, V]
  def subMap(from: K, to: K): ConcurrentNavigableMap[K, V]
  def headMap(to: K, inclusive: Boolean): ConcurrentNavigableMap[K, V]
  def tailMap(from: K, inclusive: Boolean): ConcurrentNavigableMap[K, V]
  def subMap(from: K, fromInclusive: Boolean, to: K, toInclusive: Boolean): ConcurrentNavigableMap[K, V]
}

/** A part of a tree under a lock. Its iterators look for the next key at each step, and so never fail on a change. */
private[concurrent] class LockedTree[K, V](tree: NavigableMap[K, V], shared: Guard)
    extends NavigableWrapper[K, V](tree, shared) with ConcurrentNavigableMap[K, V] { map =>
  private def part(of: NavigableMap[K, V]): ConcurrentNavigableMap[K, V] = new LockedTree[K, V](of, guard)

  override def put(key: K, value: V): V = super.put(key, Objects.requireNonNull(value))
  override def keySet(): NavigableSet[K] = navigableKeySet()
  override def values(): Collection[V] = new ValueView[K, V](this)
  override def descendingMap(): ConcurrentNavigableMap[K, V] = part(tree.descendingMap())
  override def headMap(to: K): ConcurrentNavigableMap[K, V] = headMap(to, false)
  override def tailMap(from: K): ConcurrentNavigableMap[K, V] = tailMap(from, true)
  override def subMap(from: K, to: K): ConcurrentNavigableMap[K, V] = subMap(from, true, to, false)
  override def headMap(to: K, inclusive: Boolean): ConcurrentNavigableMap[K, V] = part(tree.headMap(to, inclusive))
  override def tailMap(from: K, inclusive: Boolean): ConcurrentNavigableMap[K, V] = part(tree.tailMap(from, inclusive))

  override def subMap(from: K, fromInclusive: Boolean, to: K, toInclusive: Boolean): ConcurrentNavigableMap[K, V] =
    part(tree.subMap(from, fromInclusive, to, toInclusive))

  override def entrySet(): Set[Map.Entry[K, V]] = new EntryView[K, V](this) {
    def iterator(): Iterator[Map.Entry[K, V]] = new Iterator[Map.Entry[K, V]] {
      private[this] var upcoming = map.firstEntry()
      private[this] var latest: Map.Entry[K, V] = null

      def hasNext(): Boolean = upcoming ne null

      def next(): Map.Entry[K, V] = {
        if (upcoming eq null) throw new NoSuchElementException()
        latest = upcoming
        upcoming = map.higherEntry(latest.getKey())
        latest
      }

      override def remove(): Unit = {
        if (latest eq null) throw new IllegalStateException()
        map.remove(latest.getKey())
        latest = null
      }
    }
  }
}

class ConcurrentSkipListMap[K, V](order: Comparator[K])
    extends LockedTree[K, V](new TreeMap[K, V](order), new Locking(new Monitor)) with Cloneable {
  def this() = this(null: Comparator[K])
  def this(source: Map[K, V]) = { this(); putAll(source) }
  def this(source: SortedMap[K, V]) = { this(source.comparator()); putAll(source) }

  override def clone(): ConcurrentSkipListMap[K, V] = new ConcurrentSkipListMap[K, V](this: SortedMap[K, V])
}

class ConcurrentSkipListSet[E](order: Comparator[E])
    extends SortedKeys[E](new ConcurrentSkipListMap[E, AnyRef](order), true) with Cloneable with java.io.Serializable {
  def this() = this(null: Comparator[E])
  def this(source: Collection[E]) = { this(); addAll(source) }
  def this(source: SortedSet[E]) = { this(source.comparator()); addAll(source) }

  override def headSet(to: E): NavigableSet[E] = headSet(to, false)
  override def tailSet(from: E): NavigableSet[E] = tailSet(from, true)
  override def subSet(from: E, to: E): NavigableSet[E] = subSet(from, true, to, false)
  override def clone(): ConcurrentSkipListSet[E] = new ConcurrentSkipListSet[E](this: SortedSet[E])
}
