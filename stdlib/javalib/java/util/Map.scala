package java.util

import java.util.function.{BiConsumer, BiFunction, Function}

trait Map[K, V] {
  def size(): Int
  def isEmpty(): Boolean
  def containsKey(key: Any): Boolean
  def containsValue(value: Any): Boolean
  def get(key: Any): V
  def put(key: K, value: V): V
  def putAll(other: Map[K, V]): Unit
  def remove(key: Any): V
  def clear(): Unit
  def keySet(): Set[K]
  def values(): Collection[V]
  def entrySet(): Set[Map.Entry[K, V]]

  def forEach(action: BiConsumer[K, V]): Unit =
    Collections.each(entrySet())(entry => action.accept(entry.getKey(), entry.getValue()))

  def replaceAll(f: BiFunction[K, V, V]): Unit =
    Collections.each(entrySet())(entry => entry.setValue(f.apply(entry.getKey(), entry.getValue())))

  def remove(key: Any, value: Any): Boolean = Map.holds(this, key, value) && { remove(key); true }
  def replace(key: K, old: V, value: V): Boolean = Map.holds(this, key, old) && { put(key, value); true }
  def replace(key: K, value: V): V = if (containsKey(key)) put(key, value) else null.asInstanceOf[V]
  def compute(key: K, f: BiFunction[K, V, V]): V = Map.store(this, key, f.apply(key, get(key)))

  def getOrDefault(key: Any, default: V): V = {
    val value = get(key)
    if (Objects.nonNull(value) || containsKey(key)) value else default
  }

  def putIfAbsent(key: K, value: V): V = {
    val old = get(key)
    if (Objects.isNull(old)) put(key, value) else old
  }

  def computeIfAbsent(key: K, f: Function[K, V]): V = {
    val old = get(key)
    val value = if (Objects.isNull(old)) f.apply(key) else old
    if (!Objects.same(value, old)) put(key, value)
    value
  }

  def computeIfPresent(key: K, f: BiFunction[K, V, V]): V = {
    val old = get(key)
    if (Objects.isNull(old)) old else Map.store(this, key, f.apply(key, old))
  }

  def merge(key: K, value: V, f: BiFunction[V, V, V]): V = {
    val old = get(key)
    Map.store(this, key, if (Objects.isNull(old)) Objects.requireNonNull(value) else f.apply(old, value))
  }
}

object Map {
  trait Entry[K, V] {
    def getKey(): K
    def getValue(): V
    def setValue(value: V): V
  }

  object Entry {
    def copyOf[K, V](source: Entry[K, V]): Entry[K, V] = entry(source.getKey(), source.getValue())
    def comparingByKey[K, V](): Comparator[Entry[K, V]] = comparingByKey[K, V](Comparator.naturalOrder[K]())
    def comparingByValue[K, V](): Comparator[Entry[K, V]] = comparingByValue[K, V](Comparator.naturalOrder[V]())

    def comparingByKey[K, V](order: Comparator[K]): Comparator[Entry[K, V]] =
      Comparator.of[Entry[K, V]]((a, b) => order.compare(a.getKey(), b.getKey()))

    def comparingByValue[K, V](order: Comparator[V]): Comparator[Entry[K, V]] =
      Comparator.of[Entry[K, V]]((a, b) => order.compare(a.getValue(), b.getValue()))
  }

  def entry[K, V](key: K, value: V): Entry[K, V] =
    new AbstractMap.SimpleImmutableEntry[K, V](Objects.requireNonNull(key), Objects.requireNonNull(value))

  def of[K, V](): Map[K, V] = Collections.emptyMap[K, V]()
  def of[K, V](k1: K, v1: V): Map[K, V] = ofAll(List.of[Entry[K, V]](entry(k1, v1)))
  def of[K, V](k1: K, v1: V, k2: K, v2: V): Map[K, V] = ofAll(List.of(entry(k1, v1), entry(k2, v2)))

  def of[K, V](k1: K, v1: V, k2: K, v2: V, k3: K, v3: V): Map[K, V] =
    ofAll(List.of(entry(k1, v1), entry(k2, v2), entry(k3, v3)))

  def of[K, V](k1: K, v1: V, k2: K, v2: V, k3: K, v3: V, k4: K, v4: V): Map[K, V] =
    ofAll(List.of(entry(k1, v1), entry(k2, v2), entry(k3, v3), entry(k4, v4)))

  def of[K, V](k1: K, v1: V, k2: K, v2: V, k3: K, v3: V, k4: K, v4: V, k5: K, v5: V): Map[K, V] =
    ofAll(List.of(entry(k1, v1), entry(k2, v2), entry(k3, v3), entry(k4, v4), entry(k5, v5)))

  def of[K, V](k1: K, v1: V, k2: K, v2: V, k3: K, v3: V, k4: K, v4: V, k5: K, v5: V, k6: K, v6: V): Map[K, V] =
    ofAll(List.of(entry(k1, v1), entry(k2, v2), entry(k3, v3), entry(k4, v4), entry(k5, v5), entry(k6, v6)))

  def ofEntries[K, V](entries: Array[Entry[K, V]]): Map[K, V] = ofAll(Arrays.asList(entries))
  def copyOf[K, V](source: Map[K, V]): Map[K, V] = ofAll(source.entrySet())

  private def ofAll[K, V](entries: Collection[Entry[K, V]]): Map[K, V] = {
    val map = new LinkedHashMap[K, V]()
    Collections.each(entries) { entry =>
      val old = map.put(Objects.requireNonNull(entry.getKey()), Objects.requireNonNull(entry.getValue()))
      if (Objects.nonNull(old)) throw new IllegalArgumentException("duplicate key: " + entry.getKey())
    }
    Collections.unmodifiableMap(map)
  }

  private[util] def holds[K, V](map: Map[K, V], key: Any, value: Any): Boolean =
    Objects.equals(map.get(key), value) && (Objects.nonNull(value) || map.containsKey(key))

  /** A null value removes the key. */
  private def store[K, V](map: Map[K, V], key: K, value: V): V = {
    if (Objects.isNull(value)) map.remove(key) else map.put(key, value)
    value
  }
}

trait SortedMap[K, V] extends Map[K, V] {
  def comparator(): Comparator[K]
  def firstKey(): K
  def lastKey(): K
  def headMap(to: K): SortedMap[K, V]
  def tailMap(from: K): SortedMap[K, V]
  def subMap(from: K, to: K): SortedMap[K, V]
}

trait NavigableMap[K, V] extends SortedMap[K, V] {
  def lowerEntry(key: K): Map.Entry[K, V]
  def floorEntry(key: K): Map.Entry[K, V]
  def ceilingEntry(key: K): Map.Entry[K, V]
  def higherEntry(key: K): Map.Entry[K, V]
  def lowerKey(key: K): K
  def floorKey(key: K): K
  def ceilingKey(key: K): K
  def higherKey(key: K): K
  def firstEntry(): Map.Entry[K, V]
  def lastEntry(): Map.Entry[K, V]
  def pollFirstEntry(): Map.Entry[K, V]
  def pollLastEntry(): Map.Entry[K, V]
  def descendingMap(): NavigableMap[K, V]
  def navigableKeySet(): NavigableSet[K]
  def descendingKeySet(): NavigableSet[K]
  def headMap(to: K, inclusive: Boolean): NavigableMap[K, V]
  def tailMap(from: K, inclusive: Boolean): NavigableMap[K, V]
  def subMap(from: K, fromInclusive: Boolean, to: K, toInclusive: Boolean): NavigableMap[K, V]
}
