package java.util

import java.lang.ref.{ReferenceQueue, WeakReference}

/** A stored key. It equals only itself; a `KeyProbe` finds it by its referent. */
private final class WeakKey(key: AnyRef, queue: ReferenceQueue[AnyRef]) extends WeakReference[AnyRef](key, queue) {
  private[this] val hash = key.hashCode

  override def hashCode(): Int = hash
}

private final class KeyProbe(key: AnyRef) {
  override def hashCode(): Int = key.hashCode
  override def equals(stored: Any): Boolean = Objects.equals(key, stored.asInstanceOf[WeakKey].get())
}

class WeakHashMap[K, V](capacity: Int, loadFactor: Float) extends AbstractMap[K, V] { map =>
  private[this] val dead = new ReferenceQueue[AnyRef]()
  private[this] val slots = new HashMap[AnyRef, V](capacity, loadFactor)

  def this(capacity: Int) = this(capacity, 0.75f)
  def this() = this(16)
  def this(source: Map[K, V]) = { this(); putAll(source) }

  override def size(): Int = live.size()
  override def containsKey(key: Any): Boolean = live.containsKey(probe(key))
  override def get(key: Any): V = live.get(probe(key))
  override def remove(key: Any): V = live.remove(probe(key))
  override def clear(): Unit = live.clear()

  override def put(key: K, value: V): V =
    slots.put(if (containsKey(key)) probe(key) else new WeakKey(standIn(key), dead), value)

  /** The keys are held strongly for as long as the iterator lives. */
  def entrySet(): Set[Map.Entry[K, V]] = new EntryView[K, V](this) {
    def iterator(): Iterator[Map.Entry[K, V]] = {
      val entries = new ArrayList[Map.Entry[K, V]]()
      Collections.each(live.entrySet()) { slot =>
        val key = slot.getKey().asInstanceOf[WeakKey].get()
        if (key ne null)
          entries.add(new AbstractMap.SimpleEntry[K, V](
            (if (key eq WeakHashMap.NullKey) null else key).asInstanceOf[K], slot.getValue()) {
          override def setValue(value: V): V = { slot.setValue(value); super.setValue(value) }
        })
      }
      new SnapshotIterator[Map.Entry[K, V]](entries.toArray(), entry => map.remove(entry.getKey()))
    }
  }

  private def standIn(key: Any): AnyRef = if (Objects.isNull(key)) WeakHashMap.NullKey else key.asInstanceOf[AnyRef]
  private def probe(key: Any): AnyRef = new KeyProbe(standIn(key))

  private def live: HashMap[AnyRef, V] = {
    var gone: AnyRef = dead.poll()
    while (gone ne null) {
      slots.remove(gone)
      gone = dead.poll()
    }
    slots
  }
}

private object WeakHashMap {
  val NullKey: AnyRef = new AnyRef
}
