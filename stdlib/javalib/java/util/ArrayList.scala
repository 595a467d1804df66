package java.util

import java.lang.{Bounds, Math}
import java.util.function.Predicate

class ArrayList[E](capacity: Int) extends AbstractList[E] with RandomAccess with Cloneable with java.io.Serializable {
  if (capacity < 0) throw new IllegalArgumentException("Illegal Capacity: " + capacity)
  private var elements = new Array[AnyRef](capacity)
  private[this] var count = 0

  def this() = this(0)
  def this(source: Collection[E]) = { this(0); insertAll(0, source.toArray()) }

  def size(): Int = count
  def get(index: Int): E = { Bounds.checkIndex(index, count); elements(index).asInstanceOf[E] }

  def ensureCapacity(needed: Int): Unit =
    if (needed > elements.length) reallocate(Math.max(Bounds.grown(elements.length, needed), 8))

  def trimToSize(): Unit = reallocate(count)
  override def toArray(): Array[AnyRef] = copyOfElements(count)
  override def addAll(other: Collection[E]): Boolean = insertAll(count, other.toArray())
  override def addAll(index: Int, other: Collection[E]): Boolean = insertAll(index, other.toArray())

  override def set(index: Int, element: E): E = {
    Bounds.checkIndex(index, count)
    val old = elements(index)
    elements(index) = element.asInstanceOf[AnyRef]
    old.asInstanceOf[E]
  }

  override def add(element: E): Boolean = {
    ensureCapacity(count + 1)
    elements(count) = element.asInstanceOf[AnyRef]
    count += 1
    modCount += 1
    true
  }

  override def add(index: Int, element: E): Unit = {
    openGap(index, 1)
    elements(index) = element.asInstanceOf[AnyRef]
  }

  override def remove(index: Int): E = {
    Bounds.checkIndex(index, count)
    val old = elements(index)
    closeGap(index, index + 1)
    old.asInstanceOf[E]
  }

  protected[util] override def removeRange(from: Int, to: Int): Unit = closeGap(from, to)

  override def removeIf(unwanted: Predicate[E]): Boolean = {
    val before = count
    val kept = new ArrayList[E](count)
    Collections.each(this)(x => if (!unwanted.test(x)) kept.add(x))
    kept.size() < before && { closeGap(0, count); insertAll(0, kept.toArray()); true }
  }

  override def clone(): AnyRef = {
    val copy = super.clone().asInstanceOf[ArrayList[E]]
    copy.elements = copyOfElements(count)
    copy
  }

  private def reallocate(length: Int): Unit = elements = copyOfElements(length)

  private def copyOfElements(length: Int): Array[AnyRef] = {
    val copy = new Array[AnyRef](length)
    System.arraycopy(elements, 0, copy, 0, count)
    copy
  }

  private def insertAll(index: Int, added: Array[AnyRef]): Boolean = {
    openGap(index, added.length)
    System.arraycopy(added, 0, elements, index, added.length)
    added.length > 0
  }

  private def openGap(index: Int, width: Int): Unit = {
    AbstractList.checkedPosition(index, count)
    ensureCapacity(count + width)
    System.arraycopy(elements, index, elements, index + width, count - index)
    count += width
    modCount += 1
  }

  private def closeGap(from: Int, to: Int): Unit = {
    System.arraycopy(elements, to, elements, from, count - to)
    Arrays.fill(elements, count - (to - from), count, null)
    count -= to - from
    modCount += 1
  }
}
