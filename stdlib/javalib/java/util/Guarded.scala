package java.util

import java.util.function.{BiConsumer, BiFunction, Consumer, Function, Predicate, UnaryOperator}

/** How a wrapper lets calls through to its collection: under a lock, or only if they change nothing. */
private[util] abstract class Guard extends java.io.Serializable {
  def read[A](access: => A): A
  def write[A](change: => A): A
}

private[util] object ReadOnly extends Guard {
  def read[A](access: => A): A = access
  def write[A](change: => A): A = throw new UnsupportedOperationException()
}

private[util] final class Locking(lock: AnyRef) extends Guard {
  def read[A](access: => A): A = lock.synchronized(access)
  def write[A](change: => A): A = lock.synchronized(change)
}

private[util] class GuardedIterator[E](inner: Iterator[E], guard: Guard) extends Iterator[E] {
  def hasNext(): Boolean = inner.hasNext()
  def next(): E = inner.next()
  override def remove(): Unit = guard.write(inner.remove())
}

private[util] final class GuardedListIterator[E](inner: ListIterator[E], guard: Guard)
    extends GuardedIterator[E](inner, guard) with ListIterator[E] {
  def hasPrevious(): Boolean = inner.hasPrevious()
  def previous(): E = inner.previous()
  def nextIndex(): Int = inner.nextIndex()
  def previousIndex(): Int = inner.previousIndex()
  def set(element: E): Unit = guard.write(inner.set(element))
  def add(element: E): Unit = guard.write(inner.add(element))
}

/** @param shared the guard, or null for a lock on this wrapper itself */
private[util] class GuardedCollection[E](inner: Collection[E], shared: Guard)
    extends Collection[E] with java.io.Serializable {
  Objects.requireNonNull(inner)
  private[util] final val guard: Guard = if (shared eq null) new Locking(this) else shared

  def size(): Int = guard.read(inner.size())
  def isEmpty(): Boolean = guard.read(inner.isEmpty())
  def contains(x: Any): Boolean = guard.read(inner.contains(x))
  def containsAll(other: Collection[_]): Boolean = guard.read(inner.containsAll(other))
  def toArray(): Array[AnyRef] = guard.read(inner.toArray())
  def toArray[T <: AnyRef](target: Array[T]): Array[T] = guard.read(inner.toArray(target))
  def iterator(): Iterator[E] = new GuardedIterator[E](inner.iterator(), guard)
  override def forEach(action: Consumer[E]): Unit = guard.read(super.forEach(action))
  override def toString(): String = guard.read(inner.toString)
  def add(element: E): Boolean = guard.write(inner.add(element))
  def addAll(other: Collection[E]): Boolean = guard.write(inner.addAll(other))
  def remove(x: Any): Boolean = guard.write(inner.remove(x))
  def removeAll(other: Collection[_]): Boolean = guard.write(inner.removeAll(other))
  def retainAll(other: Collection[_]): Boolean = guard.write(inner.retainAll(other))
  override def removeIf(unwanted: Predicate[E]): Boolean = guard.write(inner.removeIf(unwanted))
  def clear(): Unit = guard.write(inner.clear())
}

/** Lists and sets are equal by their elements; other collections are not. */
private[util] abstract class GuardedValue[E](inner: Collection[E], shared: Guard)
    extends GuardedCollection[E](inner, shared) {
  override def equals(other: Any): Boolean = Objects.same(this, other) || guard.read(inner.equals(other))
  override def hashCode(): Int = guard.read(inner.hashCode)
}

private[util] class GuardedSet[E](inner: Set[E], shared: Guard) extends GuardedValue[E](inner, shared) with Set[E]

private[util] final class GuardedSortedSet[E](inner: SortedSet[E], shared: Guard)
    extends GuardedSet[E](inner, shared) with SortedSet[E] {
  def comparator(): Comparator[E] = inner.comparator()
  def first(): E = guard.read(inner.first())
  def last(): E = guard.read(inner.last())
  def headSet(to: E): SortedSet[E] = new GuardedSortedSet[E](inner.headSet(to), guard)
  def tailSet(from: E): SortedSet[E] = new GuardedSortedSet[E](inner.tailSet(from), guard)
  def subSet(from: E, to: E): SortedSet[E] = new GuardedSortedSet[E](inner.subSet(from, to), guard)
}

private[util] class GuardedList[E](inner: List[E], shared: Guard) extends GuardedValue[E](inner, shared) with List[E] {
  def get(index: Int): E = guard.read(inner.get(index))
  def indexOf(x: Any): Int = guard.read(inner.indexOf(x))
  def lastIndexOf(x: Any): Int = guard.read(inner.lastIndexOf(x))
  def listIterator(): ListIterator[E] = listIterator(0)
  def listIterator(index: Int): ListIterator[E] = new GuardedListIterator[E](inner.listIterator(index), guard)
  def subList(from: Int, to: Int): List[E] = new GuardedList[E](guard.read(inner.subList(from, to)), guard)
  def set(index: Int, element: E): E = guard.write(inner.set(index, element))
  def add(index: Int, element: E): Unit = guard.write(inner.add(index, element))
  def addAll(index: Int, other: Collection[E]): Boolean = guard.write(inner.addAll(index, other))
  def remove(index: Int): E = guard.write(inner.remove(index))
  override def replaceAll(operator: UnaryOperator[E]): Unit = guard.write(inner.replaceAll(operator))
  override def sort(order: Comparator[E]): Unit = guard.write(inner.sort(order))
}

/** Like any interface here it cannot override the methods of `Object`, which are therefore left to its classes. */
private[util] trait GuardedMap[K, V] extends Map[K, V] with java.io.Serializable {
  private[util] def inner: Map[K, V]
  private[util] def guard: Guard

  override def size(): Int = guard.read(inner.size())
  override def isEmpty(): Boolean = guard.read(inner.isEmpty())
  override def containsKey(key: Any): Boolean = guard.read(inner.containsKey(key))
  override def containsValue(value: Any): Boolean = guard.read(inner.containsValue(value))
  override def get(key: Any): V = guard.read(inner.get(key))
  override def getOrDefault(key: Any, default: V): V = guard.read(inner.getOrDefault(key, default))
  override def forEach(action: BiConsumer[K, V]): Unit = guard.read(super.forEach(action))
  override def keySet(): Set[K] = new GuardedSet[K](inner.keySet(), guard)
  override def values(): Collection[V] = new GuardedCollection[V](inner.values(), guard)

  override def entrySet(): Set[Map.Entry[K, V]] =
    new GuardedSet[Map.Entry[K, V]](if (guard eq ReadOnly) frozenEntries else inner.entrySet(), guard)

  private def frozenEntries: Set[Map.Entry[K, V]] = new EntryView[K, V](inner) {
    def iterator(): Iterator[Map.Entry[K, V]] =
      new MappedIterator[Map.Entry[K, V], Map.Entry[K, V]](
        inner.entrySet().iterator(), new AbstractMap.SimpleImmutableEntry[K, V](_))
  }

  override def put(key: K, value: V): V = guard.write(inner.put(key, value))

  override def putAll(other: Map[K, V]): Unit =
    guard.write(Collections.each(other.entrySet())(entry => put(entry.getKey(), entry.getValue())))

  override def putIfAbsent(key: K, value: V): V = guard.write(inner.putIfAbsent(key, value))
  override def remove(key: Any): V = guard.write(inner.remove(key))
  override def remove(key: Any, value: Any): Boolean = guard.write(inner.remove(key, value))
  override def replace(key: K, value: V): V = guard.write(inner.replace(key, value))
  override def replace(key: K, old: V, value: V): Boolean = guard.write(inner.replace(key, old, value))
  override def replaceAll(f: BiFunction[K, V, V]): Unit = guard.write(inner.replaceAll(f))
  override def compute(key: K, f: BiFunction[K, V, V]): V = guard.write(inner.compute(key, f))
  override def computeIfAbsent(key: K, f: Function[K, V]): V = guard.write(inner.computeIfAbsent(key, f))
  override def computeIfPresent(key: K, f: BiFunction[K, V, V]): V = guard.write(inner.computeIfPresent(key, f))
  override def merge(key: K, value: V, f: BiFunction[V, V, V]): V = guard.write(inner.merge(key, value, f))
  override def clear(): Unit = guard.write(inner.clear())
}

private[util] class MapWrapper[K, V](wrapped: Map[K, V], shared: Guard) extends AbstractMap[K, V] with GuardedMap[K, V] {
  private[util] final val inner: Map[K, V] = Objects.requireNonNull(wrapped)
  private[util] final val guard: Guard = if (shared eq null) new Locking(this) else shared

  override def equals(other: Any): Boolean = Objects.same(this, other) || guard.read(inner.equals(other))
  override def hashCode(): Int = guard.read(inner.hashCode)
  override def toString(): String = guard.read(inner.toString)
}

private[util] class SortedMapWrapper[K, V](sorted: SortedMap[K, V], shared: Guard)
    extends MapWrapper[K, V](sorted, shared) with SortedMap[K, V] {
  def comparator(): Comparator[K] = sorted.comparator()
  def firstKey(): K = guard.read(sorted.firstKey())
  def lastKey(): K = guard.read(sorted.lastKey())
  def headMap(to: K): SortedMap[K, V] = new SortedMapWrapper[K, V](sorted.headMap(to), guard)
  def tailMap(from: K): SortedMap[K, V] = new SortedMapWrapper[K, V](sorted.tailMap(from), guard)
  def subMap(from: K, to: K): SortedMap[K, V] = new SortedMapWrapper[K, V](sorted.subMap(from, to), guard)
}

private[util] class NavigableWrapper[K, V](sorted: NavigableMap[K, V], shared: Guard)
    extends SortedMapWrapper[K, V](sorted, shared) with NavigableMap[K, V] {
  def firstEntry(): Map.Entry[K, V] = guard.read(sorted.firstEntry())
  def lastEntry(): Map.Entry[K, V] = guard.read(sorted.lastEntry())
  def pollFirstEntry(): Map.Entry[K, V] = guard.write(sorted.pollFirstEntry())
  def pollLastEntry(): Map.Entry[K, V] = guard.write(sorted.pollLastEntry())
  def lowerKey(key: K): K = guard.read(sorted.lowerKey(key))
  def floorKey(key: K): K = guard.read(sorted.floorKey(key))
  def ceilingKey(key: K): K = guard.read(sorted.ceilingKey(key))
  def higherKey(key: K): K = guard.read(sorted.higherKey(key))
  def lowerEntry(key: K): Map.Entry[K, V] = guard.read(sorted.lowerEntry(key))
  def floorEntry(key: K): Map.Entry[K, V] = guard.read(sorted.floorEntry(key))
  def ceilingEntry(key: K): Map.Entry[K, V] = guard.read(sorted.ceilingEntry(key))
  def higherEntry(key: K): Map.Entry[K, V] = guard.read(sorted.higherEntry(key))
  def navigableKeySet(): NavigableSet[K] = new SortedKeys[K](this.asInstanceOf[NavigableMap[K, AnyRef]], false)
  def descendingKeySet(): NavigableSet[K] = descendingMap().navigableKeySet()
  def descendingMap(): NavigableMap[K, V] = new NavigableWrapper[K, V](sorted.descendingMap(), guard)
  def headMap(to: K, inclusive: Boolean): NavigableMap[K, V] = new NavigableWrapper[K, V](sorted.headMap(to, inclusive), guard)
  def tailMap(from: K, inclusive: Boolean): NavigableMap[K, V] = new NavigableWrapper[K, V](sorted.tailMap(from, inclusive), guard)

  def subMap(from: K, fromInclusive: Boolean, to: K, toInclusive: Boolean): NavigableMap[K, V] =
    new NavigableWrapper[K, V](sorted.subMap(from, fromInclusive, to, toInclusive), guard)
}
