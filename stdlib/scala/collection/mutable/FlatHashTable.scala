package scala.collection
package mutable

/** A set of elements in one array. An element lies in the first free slot from its hash on. */
trait FlatHashTable[A] {
  /** In thousandths. */
  protected def loadFactor: Int = 450
  protected final def loadFactorDenum: Int = 1000
  protected def initialSize: Int = 16

  protected var table: Array[AnyRef] = new Array[AnyRef](Hashing.tableLength(initialSize))
  protected var tableSize: Int = 0
  protected var threshold: Int = thresholdFor(table.length)

  protected def elemHashCode(elem: A): Int = Hashing.code(elem)
  protected final def improve(hcode: Int): Int = Hashing.spread(hcode)
  protected final def index(hcode: Int): Int = improve(hcode) & (table.length - 1)

  private def thresholdFor(slots: Int): Int = Bounds.min((slots.toLong * loadFactor / loadFactorDenum).toInt, slots - 1)

  private def stored(elem: A): AnyRef =
    if (elem.asInstanceOf[AnyRef] eq null) NullElement else elem.asInstanceOf[AnyRef]

  private def element(slot: AnyRef): A = (if (slot.isInstanceOf[NullElement.type]) null else slot).asInstanceOf[A]

  /** The slot that holds `elem`, or else the free slot where it belongs. */
  private def slotFor(elem: A): Int = {
    val slots = table
    val wanted: Any = stored(elem)
    var at = index(elemHashCode(elem))
    while ((slots(at) ne null) && wanted != slots(at)) at = (at + 1) & (slots.length - 1)
    at
  }

  def containsEntry(elem: A): Boolean = table(slotFor(elem)) ne null

  def findEntry(elem: A): Option[A] = {
    val slot = table(slotFor(elem))
    if (slot eq null) None else Some(element(slot))
  }

  /** Says whether the element is new. */
  def addEntry(elem: A): Boolean = {
    val at = slotFor(elem)
    (table(at) eq null) && {
      table(at) = stored(elem)
      tableSize += 1
      if (tableSize >= threshold) moveEntries(table.length * 2)
      true
    }
  }

  /** For a table that was read from a stream: its elements may hash differently now. */
  private[mutable] final def rehashEntries(): Unit = moveEntries(table.length)

  private def moveEntries(slotCount: Int) {
    val old = table
    val slots = new Array[AnyRef](slotCount)
    table = slots
    threshold = thresholdFor(slots.length)
    var i = 0
    while (i < old.length) {
      if (old(i) ne null) {
        var at = index(elemHashCode(element(old(i))))
        while (slots(at) ne null) at = (at + 1) & (slots.length - 1)
        slots(at) = old(i)
      }
      i += 1
    }
  }

  /** Closes the gap by moving later elements back, so that the table needs no tombstones. */
  def removeEntry(elem: A): Option[A] = {
    val slots = table
    val mask = slots.length - 1
    var gap = slotFor(elem)
    val found = slots(gap)
    if (found eq null) return None
    var at = (gap + 1) & mask
    while (slots(at) ne null) {
      val displacement = (at - index(elemHashCode(element(slots(at))))) & mask
      if (displacement >= ((at - gap) & mask)) { slots(gap) = slots(at); gap = at }
      at = (at + 1) & mask
    }
    slots(gap) = null
    tableSize -= 1
    Some(element(found))
  }

  def iterator: Iterator[A] = new AbstractIterator[A] {
    private[this] val slots = table
    private[this] var at = 0

    def hasNext: Boolean = {
      while (at < slots.length && (slots(at) eq null)) at += 1
      at < slots.length
    }

    def next(): A = if (hasNext) { at += 1; element(slots(at - 1)) } else Fail.exhausted()
  }

  protected def clearTable(): Unit = {
    Slots.erase(table, 0, table.length)
    tableSize = 0
  }
}

/** Stands for the element `null`, since a null slot is a free one. */
@serializable
private[mutable] object NullElement
