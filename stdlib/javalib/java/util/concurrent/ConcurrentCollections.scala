package java.util.concurrent

import java.util.{AbstractList, AbstractSet, ArrayList, Collection}
import java.util.{Collections, Comparator, Enumeration, EntryView, HashNode}
import java.util.{Iterator, ListIterator, Locking, Map, MapSet, MapWrapper}
import java.util.{Objects, RandomAccess, Set, SnapshotIterator, StrictTable, ValueView}
import java.util.function.Predicate

trait ConcurrentMap[K, V] extends Map[K, V]

/** The order of `ConcurrentHashMap`. It grows one entry sooner than a `HashMap`, and splitting a bucket reverses all but
 *  the last run of nodes that go to the same half.
 */
private final class SharedTable[K, V](capacity: Int) extends StrictTable[K, V](capacity, 0.75f) {
  private[util] override def insert(node: HashNode[K, V]): Unit = {
    val length = buckets.length
    if (append(node) >= 8 && length < 64) while (buckets.length < length * 8) split()
    if (size() >= buckets.length - buckets.length / 4 && buckets.length < java.util.ChainedMap.MostBuckets) split()
  }

  private def split(): Unit = {
    val old = buckets
    buckets = new Array[HashNode[K, V]](2 * old.length)
    java.util.Arrays.forRange(0, old.length) { i =>
      var node, lastRun = old(i)
      while (node ne null) {
        if (bucketOf(node.hash) != bucketOf(lastRun.hash)) lastRun = node
        node = node.next
      }
      if (lastRun ne null) buckets(bucketOf(lastRun.hash)) = lastRun
      node = old(i)
      while (node ne lastRun) {
        val following = node.next
        prepend(node)
        node = following
      }
    }
  }
}

/** A table under one lock. Its views walk a snapshot, and so never fail on a change. */
class ConcurrentHashMap[K, V] private (table: StrictTable[K, V])
    extends MapWrapper[K, V](table, new Locking(table)) with ConcurrentMap[K, V] { map =>
  def this(capacity: Int, loadFactor: Float, concurrency: Int) = this(
    if (capacity < 0 || !(loadFactor > 0) || concurrency <= 0) throw new IllegalArgumentException()
    else new SharedTable[K, V]((capacity / loadFactor + 1).toInt))

  def this(capacity: Int, loadFactor: Float) = this(capacity, loadFactor, 1)
  def this(capacity: Int) = this(capacity, 0.75f)
  def this() = this(11)
  def this(source: Map[K, V]) = { this(); putAll(source) }

  def mappingCount(): Long = size().toLong
  def contains(value: Any): Boolean = containsValue(value)
  def keys(): Enumeration[K] = Collections.enumeration(keySet())
  def elements(): Enumeration[V] = Collections.enumeration(values())

  override def keySet(): ConcurrentHashMap.KeySetView[K, V] =
    new ConcurrentHashMap.KeySetView[K, V](this, null.asInstanceOf[V])

  def keySet(mapped: V): ConcurrentHashMap.KeySetView[K, V] =
    new ConcurrentHashMap.KeySetView[K, V](this, Objects.requireNonNull(mapped))

  override def values(): Collection[V] = new ValueView[K, V](this)

  override def entrySet(): Set[Map.Entry[K, V]] = new EntryView[K, V](this) {
    def iterator(): Iterator[Map.Entry[K, V]] =
      new SnapshotIterator[Map.Entry[K, V]](guard.read(inner.entrySet().toArray()), entry => map.remove(entry.getKey()))
  }
}

object ConcurrentHashMap {
  def newKeySet[K](): KeySetView[K, java.lang.Boolean] = newKeySet[K](11)

  def newKeySet[K](capacity: Int): KeySetView[K, java.lang.Boolean] =
    new ConcurrentHashMap[K, java.lang.Boolean](capacity).keySet(java.lang.Boolean.TRUE)

  /** Can be added to if it has a value to map new keys to. */
  class KeySetView[K, V] private[concurrent] (map: ConcurrentHashMap[K, V], mapped: V)
      extends MapSet[K](map.asInstanceOf[Map[K, AnyRef]]) {
    def getMap(): ConcurrentHashMap[K, V] = map
    def getMappedValue(): V = mapped
    override def iterator(): Iterator[K] =
      new java.util.MappedIterator[Map.Entry[K, V], K](map.entrySet().iterator(), _.getKey())
    override def add(key: K): Boolean =
      if (Objects.isNull(mapped)) throw new UnsupportedOperationException()
      else Objects.isNull(map.putIfAbsent(key, mapped))
  }
}

class CopyOnWriteArrayList[E](source: Collection[E])
    extends AbstractList[E] with RandomAccess with Cloneable with java.io.Serializable {
  /** Never changed once it is here. */
  @volatile private[this] var items = new ArrayList[E](source)
  private[this] val writing = new Monitor

  def this() = this(new ArrayList[E]())
  def this(elements: Array[AnyRef]) = this(java.util.Arrays.asList(elements).asInstanceOf[Collection[E]])

  def size(): Int = items.size()
  def get(index: Int): E = items.get(index)
  override def listIterator(index: Int): ListIterator[E] = Collections.unmodifiableList(items).listIterator(index)
  override def set(index: Int, element: E): E = change(_.set(index, element))
  override def add(element: E): Boolean = change(_.add(element))
  override def add(index: Int, element: E): Unit = change(_.add(index, element))
  override def addAll(other: Collection[E]): Boolean = change(_.addAll(other))
  override def addAll(index: Int, other: Collection[E]): Boolean = change(_.addAll(index, other))
  override def remove(index: Int): E = change(_.remove(index))
  override def remove(x: Any): Boolean = change(_.remove(x))
  override def removeIf(unwanted: Predicate[E]): Boolean = change(_.removeIf(unwanted))
  override def sort(order: Comparator[E]): Unit = change(_.sort(order))
  override def clear(): Unit = change(_.clear())
  protected[util] override def removeRange(from: Int, to: Int): Unit = change(_.removeRange(from, to))
  override def clone(): AnyRef = new CopyOnWriteArrayList[E](items)
  def addAllAbsent(other: Collection[E]): Int = change { copy =>
    val before = copy.size()
    Collections.each(other)(x => if (!copy.contains(x)) copy.add(x))
    copy.size() - before
  }

  def addIfAbsent(element: E): Boolean = change(copy => !copy.contains(element) && copy.add(element))

  private def change[A](edit: ArrayList[E] => A): A = writing.synchronized {
    val copy = new ArrayList[E](items)
    val result = edit(copy)
    items = copy
    result
  }
}

class CopyOnWriteArraySet[E] extends AbstractSet[E] with java.io.Serializable {
  private[this] val items = new CopyOnWriteArrayList[E]()

  def this(source: Collection[E]) = { this(); addAll(source) }

  def size(): Int = items.size()
  def iterator(): Iterator[E] = items.iterator()
  override def add(element: E): Boolean = items.addIfAbsent(element)
  override def remove(x: Any): Boolean = items.remove(x)
  override def removeIf(unwanted: Predicate[E]): Boolean = items.removeIf(unwanted)
  override def clear(): Unit = items.clear()
}
