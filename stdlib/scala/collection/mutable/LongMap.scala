package scala.collection
package mutable

import scala.annotation.later

/** A hash map whose keys are `Long`s, which it does not box: open addressing with linear probing. */
@later @serializable
final class LongMap[V] private (fallback: Long => V, capacity: Int)
    extends Map[Long, V] with MapLike[Long, V, LongMap[V]] {
  def this(defaultEntry: Long => V) = this(defaultEntry, 8)
  def this(initialBufferSize: Int) = this(null, initialBufferSize)
  def this() = this(null, 8)

  // A slot is free while its cell is null. At least half of the slots are free.
  private[this] var longs = new Array[Long](Hashing.tableLength(capacity))
  private[this] var cells = new Array[AnyRef](longs.length)
  private[this] var used = 0

  private def home(key: Long): Int =
    (key * LongMap.GoldenRatio >>> java.lang.Long.numberOfLeadingZeros(longs.length - 1)).toInt

  private def after(slot: Int): Int = (slot + 1) & (longs.length - 1)

  /** Where the key is, or would go. */
  private def slotOf(key: Long): Int = {
    var slot = home(key)
    while ((cells(slot) ne null) && longs(slot) != key) slot = after(slot)
    slot
  }

  private def valueIn(cell: AnyRef): V = (if (cell eq LongMap.NullValue) null else cell).asInstanceOf[V]

  override def empty: LongMap[V] = new LongMap[V]
  override def size: Int = used
  override def stringPrefix: String = "LongMap"
  override def default(key: Long): V = if (fallback eq null) super.default(key) else fallback(key)
  override def contains(key: Long): Boolean = cells(slotOf(key)) ne null
  override def apply(key: Long): V = getOrElse[V](key, default(key))
  def getOrNull(key: Long): V = valueIn(cells(slotOf(key)))

  def get(key: Long): Option[V] = {
    val cell = cells(slotOf(key))
    if (cell eq null) None else Some(valueIn(cell))
  }

  override def getOrElse[W >: V](key: Long, default: => W): W = {
    val cell = cells(slotOf(key))
    if (cell eq null) default else valueIn(cell)
  }

  override def getOrElseUpdate(key: Long, op: => V): V =
    getOrElse[V](key, { val value = op; update(key, value); value })

  override def update(key: Long, value: V): Unit = {
    val slot = slotOf(key)
    if (cells(slot) eq null) used += 1
    longs(slot) = key
    cells(slot) = if (value.asInstanceOf[AnyRef] eq null) LongMap.NullValue else value.asInstanceOf[AnyRef]
    if (used > longs.length / 2) grow()
  }

  def +=(kv: (Long, V)): this.type = { update(kv._1, kv._2); this }

  private def grow(): Unit = {
    val oldLongs = longs
    val oldCells = cells
    longs = new Array[Long](Bounds.grown(oldLongs.length, oldLongs.length * 2))
    cells = new Array[AnyRef](longs.length)
    for (old <- 0 until oldLongs.length) if (oldCells(old) ne null) {
      val slot = slotOf(oldLongs(old))
      longs(slot) = oldLongs(old)
      cells(slot) = oldCells(old)
    }
  }

  /** Closes the gap with each later key of the run that would otherwise be cut off from its home. */
  def -=(key: Long): this.type = {
    var gap = slotOf(key)
    if (cells(gap) ne null) {
      val mask = longs.length - 1
      var slot = after(gap)
      while (cells(slot) ne null) {
        if (((slot - home(longs(slot))) & mask) >= ((slot - gap) & mask)) {
          longs(gap) = longs(slot)
          cells(gap) = cells(slot)
          gap = slot
        }
        slot = after(slot)
      }
      cells(gap) = null
      used -= 1
    }
    this
  }

  override def clear(): Unit = { Slots.erase(cells, 0, cells.length); used = 0 }
  override def clone(): LongMap[V] = new LongMap[V](fallback, longs.length) ++= this

  def iterator: Iterator[(Long, V)] =
    Iterator.range(0, cells.length).filter(cells(_) ne null).map(slot => (longs(slot), valueIn(cells(slot))))

  def foreachKey[U](f: Long => U): Unit = keysIterator.foreach(f)
  def foreachValue[U](f: V => U): Unit = valuesIterator.foreach(f)
}

@later object LongMap {
  /** 2^64 over the golden ratio: the high bits of a product with it depend on all bits of the key. */
  private final val GoldenRatio = 0x9E3779B97F4A7C15L

  @serializable private object NullValue { private def readResolve(): AnyRef = NullValue }

  def empty[V]: LongMap[V] = new LongMap[V]
  def withDefault[V](default: Long => V): LongMap[V] = new LongMap[V](default)
  def apply[V](elems: (Long, V)*): LongMap[V] = from(elems)
  def from[V](source: TraversableOnce[(Long, V)]): LongMap[V] = empty[V] ++= source
}
