package java.util

abstract class AbstractMap[K, V] protected () extends Map[K, V] { map =>
  def size(): Int = entrySet().size()
  def isEmpty(): Boolean = size() == 0
  def containsKey(key: Any): Boolean = Collections.skipPast(keyIterator, key)
  def containsValue(value: Any): Boolean = Collections.skipPast(new ValueView[K, V](this).iterator(), value)
  def get(key: Any): V = lookUp(key, false)
  def remove(key: Any): V = lookUp(key, true)
  def put(key: K, value: V): V = throw new UnsupportedOperationException()

  def putAll(other: Map[K, V]): Unit =
    Collections.each(other.entrySet())(entry => put(entry.getKey(), entry.getValue()))

  def clear(): Unit = entrySet().clear()

  def keySet(): Set[K] = new AbstractSet[K] {
    def size(): Int = map.size()
    def iterator(): Iterator[K] = keyIterator
    override def contains(key: Any): Boolean = containsKey(key)
    override def remove(key: Any): Boolean = containsKey(key) && { map.remove(key); true }
    override def clear(): Unit = map.clear()
  }

  def values(): Collection[V] = new ValueView[K, V](this)

  override def equals(other: Any): Boolean = other match {
    case that: Map[_, _] =>
      def differs(entry: Map.Entry[K, V]) = !Map.holds(that.asInstanceOf[Map[K, V]], entry.getKey(), entry.getValue())
      (that eq this) || that.size() == size() &&
        (try { !Collections.exists(entrySet())(differs) } catch { case _: ClassCastException |
          _: NullPointerException => false })
    case _ => false
  }

  override def hashCode(): Int = {
    var sum = 0
    Collections.each(entrySet())(entry => sum += entry.hashCode)
    sum
  }

  override def toString(): String = {
    def shown(x: Any) = if (Objects.same(x, this)) "(this Map)" else String.valueOf(x)
    val text = new StringJoiner(", ", "{", "}")
    Collections.each(entrySet())(entry => text.add(shown(entry.getKey()) + "=" + shown(entry.getValue())))
    text.toString
  }

  private def keyIterator: Iterator[K] = new MappedIterator[Map.Entry[K, V], K](entrySet().iterator(), _.getKey())

  private def lookUp(key: Any, removing: Boolean): V = {
    val entries = entrySet().iterator()
    while (entries.hasNext()) {
      val entry = entries.next()
      if (Objects.equals(key, entry.getKey())) {
        val value = entry.getValue()
        if (removing) entries.remove()
        return value
      }
    }
    null.asInstanceOf[V]
  }
}

object AbstractMap {
  class SimpleEntry[K, V](key: K, value: V) extends Pair[K, V](key, value) with java.io.Serializable {
    def this(entry: Map.Entry[K, V]) = this(entry.getKey(), entry.getValue())
  }

  class SimpleImmutableEntry[K, V](key: K, value: V) extends Pair[K, V](key, value) with java.io.Serializable {
    def this(entry: Map.Entry[K, V]) = this(entry.getKey(), entry.getValue())

    override def setValue(value: V): V = throw new UnsupportedOperationException()
  }

  /** The base of all entries. */
  private[util] class Pair[K, V](key: K, private[this] var value: V) extends Map.Entry[K, V] with java.io.Serializable {
    def getKey(): K = key
    def getValue(): V = value
    override def hashCode(): Int = Objects.hashCode(key) ^ Objects.hashCode(value)
    override def toString(): String = String.valueOf(key) + "=" + value

    def setValue(replacement: V): V = {
      val old = value
      value = replacement
      old
    }

    override def equals(other: Any): Boolean = other match {
      case that: Map.Entry[_, _] => Objects.equals(key, that.getKey()) && Objects.equals(value, that.getValue())
      case _ => false
    }
  }
}

private[util] final class ValueView[K, V](map: Map[K, V]) extends AbstractCollection[V] {
  def size(): Int = map.size()
  def iterator(): Iterator[V] = new MappedIterator[Map.Entry[K, V], V](map.entrySet().iterator(), _.getValue())
  override def clear(): Unit = map.clear()
}

/** The entries of a map that can look up its keys. */
private[util] abstract class EntryView[K, V](map: Map[K, V]) extends AbstractSet[Map.Entry[K, V]] {
  def size(): Int = map.size()
  override def clear(): Unit = map.clear()
  override def remove(x: Any): Boolean = contains(x) && { map.remove(x.asInstanceOf[Map.Entry[K, V]].getKey()); true }

  override def contains(x: Any): Boolean = x match {
    case entry: Map.Entry[_, _] => Map.holds(map, entry.getKey(), entry.getValue())
    case _ => false
  }
}

/** Walks the nodes of a map, one ahead so that the current one can be removed. */
private[util] abstract class NodeIterator[K, V, N >: Null <: Map.Entry[K, V]](
  private[this] var ahead: N, private[this] var expectedChanges: Int)
    extends Iterator[Map.Entry[K, V]] {
  private[this] var current: N = null

  protected def changes: Int
  protected def after(node: N): N
  protected def delete(node: N): Unit

  final def hasNext(): Boolean = ahead ne null

  final def next(): Map.Entry[K, V] = {
    if (changes != expectedChanges) throw new ConcurrentModificationException()
    if (ahead eq null) throw new NoSuchElementException()
    current = ahead
    ahead = after(current)
    current
  }

  final override def remove(): Unit = {
    if (current eq null) throw new IllegalStateException()
    if (changes != expectedChanges) throw new ConcurrentModificationException()
    delete(current)
    current = null
    expectedChanges = changes
  }
}
