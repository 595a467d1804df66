package java.util

import java.lang.Math
import java.util.function.{BiFunction, Function}

private[util] class HashNode[K, V](val hash: Int, key: K, value: V) extends AbstractMap.Pair[K, V](key, value) {
  final var next: HashNode[K, V] = null
}

/** Buckets of chained nodes. Programs print these maps, so the sizes and the order are those that the JDK shows. */
private[util] class ChainedMap[K, V](capacity: Int, loadFactor: Float)
    extends AbstractMap[K, V] with java.io.Serializable { map =>
  if (capacity < 0) throw new IllegalArgumentException("Illegal initial capacity: " + capacity)
  if (!(loadFactor > 0)) throw new IllegalArgumentException("Illegal load factor: " + loadFactor)

  /** Null until the first entry, when it gets `firstLength` buckets. */
  @transient private[util] final var buckets: Array[HashNode[K, V]] = null
  private[util] final var firstLength: Int = ChainedMap.powerOfTwo(capacity)
  private[util] final var changes: Int = 0
  @transient private[this] var count = 0
  /** While a stream fills the map, the fields of its subclasses are not yet set. */
  @transient private[util] final var restoring: Boolean = false

  override def size(): Int = count
  override def containsKey(key: Any): Boolean = find(key, hashOf(key)) ne null
  override def put(key: K, value: V): V = store(key, value)
  override def putAll(other: Map[K, V]): Unit = storeAll(other)

  override def get(key: Any): V = {
    val node = find(key, hashOf(key))
    if (node eq null) null.asInstanceOf[V] else { accessed(node); node.getValue() }
  }

  override def remove(key: Any): V = {
    val node = find(key, hashOf(key))
    if (node eq null) null.asInstanceOf[V] else { delete(node); node.getValue() }
  }

  override def clear(): Unit = {
    if (buckets ne null) firstLength = buckets.length
    forgetAll()
  }

  def entrySet(): Set[Map.Entry[K, V]] = new EntryView[K, V](this) {
    def iterator(): Iterator[Map.Entry[K, V]] = new NodeIterator[K, V, HashNode[K, V]](firstNode, map.changes) {
      protected def changes: Int = map.changes
      protected def after(node: HashNode[K, V]): HashNode[K, V] = nodeAfter(node)
      protected def delete(node: HashNode[K, V]): Unit = map.delete(node)
    }
  }

  // What the kinds of map vary

  private[util] def hashOf(key: Any): Int = { val hash = Objects.hashCode(key); hash ^ hash >>> 16 }
  private[util] def sameKey(wanted: Any, stored: Any): Boolean = Objects.equals(wanted, stored)
  private[util] def bucketOf(hash: Int): Int = hash & buckets.length - 1
  private[util] def newNode(hash: Int, key: K, value: V): HashNode[K, V] = new HashNode[K, V](hash, key, value)
  private[util] def inserted(node: HashNode[K, V]): Unit = ()
  private[util] def accessed(node: HashNode[K, V]): Unit = ()
  private[util] def firstNode: HashNode[K, V] = scan(0, 1)

  private[util] def nodeAfter(node: HashNode[K, V]): HashNode[K, V] =
    if (node.next ne null) node.next else scan(bucketOf(node.hash) + 1, 1)

  /** Links a node that has been counted, and grows the table as needed. A crowded bucket also grows a small table. */
  private[util] def insert(node: HashNode[K, V]): Unit = {
    if (append(node) >= 8 && buckets.length < 64) grow()
    if (isOverfull) grow()
  }

  private[util] def delete(node: HashNode[K, V]): Unit = {
    val bucket = bucketOf(node.hash)
    var before = buckets(bucket)
    if (before eq node) buckets(bucket) = node.next
    else {
      while (before.next ne node) before = before.next
      before.next = node.next
    }
    count -= 1
    changes += 1
  }

  private[util] def forgetAll(): Unit = {
    buckets = null
    count = 0
    changes += 1
  }

  // What they share

  private[util] final def isOverfull: Boolean =
    count > buckets.length * loadFactor && buckets.length < ChainedMap.MostBuckets

  /** The first node from a bucket on. */
  private[util] final def scan(from: Int, step: Int): HashNode[K, V] = {
    var bucket = from
    while (count > 0 && bucket >= 0 && bucket < buckets.length) {
      if (buckets(bucket) ne null) return buckets(bucket)
      bucket += step
    }
    null
  }

  private[util] final def storeAll(other: Map[K, V]): Unit = {
    if (buckets eq null)
      firstLength = Math.max(firstLength, ChainedMap.powerOfTwo((other.size() / loadFactor + 1).toInt))
    Collections.each(other.entrySet())(entry => store(entry.getKey(), entry.getValue()))
  }

  /** Finishes a field-by-field copy of `original`. */
  private[util] final def refilledFrom(original: Map[K, V]): AnyRef = {
    forgetAll()
    firstLength = 1
    storeAll(original)
    this
  }

  /** Gives a key the value that `f` computes from its node, which may be null; a null value removes the key. Unlike
   *  `put`, this grows the table beforehand, and puts a new node first in its bucket.
   */
  private[util] final def remap(key: K)(f: HashNode[K, V] => V): V = {
    if (buckets eq null) buckets = new Array[HashNode[K, V]](firstLength) else if (isOverfull) grow()
    val hash = hashOf(key)
    val node = find(key, hash)
    val before = changes
    val value = f(node)
    if (changes != before) throw new ConcurrentModificationException()
    if (Objects.isNull(value)) { if (node ne null) delete(node) }
    else if (node ne null) { node.setValue(value); accessed(node) }
    else {
      val fresh = newNode(hash, key, value)
      var length = 0
      var other = buckets(bucketOf(hash))
      while (other ne null) { length += 1; other = other.next }
      prepend(fresh)
      count += 1
      changes += 1
      if (length >= 7 && buckets.length < 64) grow()
      inserted(fresh)
    }
    value
  }

  private[util] final def prepend(node: HashNode[K, V]): Unit = {
    node.next = buckets(bucketOf(node.hash))
    buckets(bucketOf(node.hash)) = node
  }

  // The keys' hashes may differ when they are read back.

  private def writeObject(out: java.io.ObjectOutputStream): Unit = {
    out.defaultWriteObject()
    out.writeInt(count)
    var node = firstNode
    while (node ne null) {
      out.writeObject(node.getKey().asInstanceOf[AnyRef])
      out.writeObject(node.getValue().asInstanceOf[AnyRef])
      node = nodeAfter(node)
    }
  }

  private def readObject(in: java.io.ObjectInputStream): Unit = {
    in.defaultReadObject()
    restoring = true
    Arrays.forRange(0, in.readInt())(_ => store(in.readObject().asInstanceOf[K], in.readObject().asInstanceOf[V]))
    restoring = false
  }

  private def find(key: Any, hash: Int): HashNode[K, V] = {
    var node: HashNode[K, V] = if (buckets eq null) null else buckets(bucketOf(hash))
    while ((node ne null) && (node.hash != hash || !sameKey(key, node.getKey()))) node = node.next
    node
  }

  private def store(key: K, value: V): V = {
    val hash = hashOf(key)
    val node = find(key, hash)
    if (node ne null) { accessed(node); node.setValue(value) }
    else {
      if (buckets eq null) buckets = new Array[HashNode[K, V]](firstLength)
      count += 1
      changes += 1
      val fresh = newNode(hash, key, value)
      insert(fresh)
      inserted(fresh)
      null.asInstanceOf[V]
    }
  }

  /** Returns how many nodes the bucket had. */
  private[util] final def append(node: HashNode[K, V]): Int = {
    var last = buckets(bucketOf(node.hash))
    if (last eq null) { buckets(bucketOf(node.hash)) = node; 0 }
    else {
      var length = 1
      while (last.next ne null) {
        last = last.next
        length += 1
      }
      last.next = node
      length
    }
  }

  private def grow(): Unit = rehash(2 * buckets.length)(append(_))

  /** Moves all nodes to a new table, from the last bucket to the first. */
  private[util] final def rehash(length: Int)(link: HashNode[K, V] => Unit): Unit = {
    val old = buckets
    buckets = new Array[HashNode[K, V]](length)
    var i = old.length
    while (i > 0) {
      i -= 1
      var node = old(i)
      while (node ne null) {
        val following = node.next
        node.next = null
        link(node)
        node = following
      }
    }
  }
}

private[util] object ChainedMap {
  final val MostBuckets = 1 << 30

  def powerOfTwo(atLeast: Int): Int =
    if (atLeast <= 1) 1 else Integer.highestOneBit(Math.min(atLeast, MostBuckets) - 1) * 2
}

class HashMap[K, V](capacity: Int, loadFactor: Float)
    extends ChainedMap[K, V](capacity, loadFactor) with Cloneable with java.io.Serializable {
  def this(capacity: Int) = this(capacity, 0.75f)
  def this() = this(16)
  def this(source: Map[K, V]) = { this(if (source.isEmpty()) 16 else 0); storeAll(source) }

  override def compute(key: K, f: BiFunction[K, V, V]): V = remap(key)(node => f.apply(key, valueOf(node)))

  override def computeIfAbsent(key: K, f: Function[K, V]): V =
    remap(key)(node => if (Objects.isNull(valueOf(node))) f.apply(key) else node.getValue())

  override def merge(key: K, value: V, f: BiFunction[V, V, V]): V = {
    Objects.requireNonNull(value)
    remap(key)(node => if (Objects.isNull(valueOf(node))) value else f.apply(node.getValue(), value))
  }

  private def valueOf(node: HashNode[K, V]): V = if (node eq null) null.asInstanceOf[V] else node.getValue()

  override def clone(): AnyRef = super.clone().asInstanceOf[HashMap[K, V]].refilledFrom(this)
}

private final class LinkedNode[K, V](hash: Int, key: K, value: V) extends HashNode[K, V](hash, key, value) {
  var older: LinkedNode[K, V] = null
  var newer: LinkedNode[K, V] = null
}

class LinkedHashMap[K, V](capacity: Int, loadFactor: Float, accessOrder: Boolean)
    extends HashMap[K, V](capacity, loadFactor) {
  @transient private[this] var eldest: LinkedNode[K, V] = null
  @transient private[this] var newest: LinkedNode[K, V] = null

  def this(capacity: Int, loadFactor: Float) = this(capacity, loadFactor, false)
  def this(capacity: Int) = this(capacity, 0.75f)
  def this() = this(16)
  def this(source: Map[K, V]) = { this(); storeAll(source) }

  protected def removeEldestEntry(entry: Map.Entry[K, V]): Boolean = false

  private[util] override def newNode(hash: Int, key: K, value: V): HashNode[K, V] =
    new LinkedNode[K, V](hash, key, value)

  private[util] override def firstNode: HashNode[K, V] = eldest
  private[util] override def nodeAfter(node: HashNode[K, V]): HashNode[K, V] = linked(node).newer
  private[util] override def delete(node: HashNode[K, V]): Unit = { super.delete(node); detach(linked(node)) }
  private[util] override def forgetAll(): Unit = { super.forgetAll(); eldest = null; newest = null }

  private[util] override def inserted(node: HashNode[K, V]): Unit = {
    attach(linked(node))
    val first = eldest
    if (!restoring && removeEldestEntry(first) && (eldest eq first)) delete(first)
  }

  private[util] override def accessed(node: HashNode[K, V]): Unit = if (accessOrder && (node ne newest)) {
    detach(linked(node))
    attach(linked(node))
    changes += 1
  }

  private def linked(node: HashNode[K, V]): LinkedNode[K, V] = node.asInstanceOf[LinkedNode[K, V]]

  private def attach(node: LinkedNode[K, V]): Unit = {
    node.older = newest
    node.newer = null
    if (newest eq null) eldest = node else newest.newer = node
    newest = node
  }

  private def detach(node: LinkedNode[K, V]): Unit = {
    if (node.older eq null) eldest = node.newer else node.older.newer = node.newer
    if (node.newer eq null) newest = node.older else node.newer.older = node.older
  }
}

class IdentityHashMap[K, V](capacity: Int)
    extends ChainedMap[K, V](capacity, 0.75f) with Cloneable with java.io.Serializable {
  def this() = this(32)
  def this(source: Map[K, V]) = { this(); storeAll(source) }

  override def containsValue(value: Any): Boolean = Collections.exists(values())(Objects.same(_, value))
  override def clone(): AnyRef = super.clone().asInstanceOf[IdentityHashMap[K, V]].refilledFrom(this)
  private[util] override def hashOf(key: Any): Int = System.identityHashCode(key.asInstanceOf[AnyRef])
  private[util] override def sameKey(wanted: Any, stored: Any): Boolean = Objects.same(wanted, stored)
}
