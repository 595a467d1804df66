package java.util

import java.lang.Math

/** A ring buffer whose size is a power of two. Free slots are null. */
class ArrayDeque[E](capacity: Int)
    extends AbstractCollection[E] with DequeOperations[E] with Cloneable with java.io.Serializable {
  private[this] var ring = new Array[AnyRef](Integer.highestOneBit(Math.min(Math.max(capacity, 4), 1 << 20)) * 2)
  private[this] var head = 0
  private[this] var count = 0
  private[this] var changes = 0

  def this() = this(8)
  def this(source: Collection[E]) = { this(source.size()); addAll(source) }

  def size(): Int = count
  override def add(element: E): Boolean = offerLast(element)
  def peekFirst(): E = ring(head).asInstanceOf[E]
  def peekLast(): E = ring(slot(count - 1)).asInstanceOf[E]
  def pollLast(): E = take(slot(count - 1))
  def iterator(): Iterator[E] = new Cursor(0, 1)
  def descendingIterator(): Iterator[E] = new Cursor(count - 1, -1)
  override def clear(): Unit = while (count > 0) pollLast()
  override def clone(): ArrayDeque[E] = new ArrayDeque[E](this)

  def addFirst(element: E): Unit = {
    makeRoom(element)
    head = slot(-1)
    ring(head) = element.asInstanceOf[AnyRef]
  }

  def addLast(element: E): Unit = {
    makeRoom(element)
    ring(slot(count - 1)) = element.asInstanceOf[AnyRef]
  }

  def pollFirst(): E = {
    val first = head
    if (count > 0) head = slot(1)
    take(first)
  }

  private def slot(index: Int): Int = (head + index) & ring.length - 1

  private def take(at: Int): E = {
    val element = ring(at)
    if (element ne null) {
      ring(at) = null
      count -= 1
      changes += 1
    }
    element.asInstanceOf[E]
  }

  private def makeRoom(element: E): Unit = {
    Objects.requireNonNull(element)
    if (count == ring.length) {
      val larger = new Array[AnyRef](2 * count)
      System.arraycopy(ring, head, larger, 0, count - head)
      System.arraycopy(ring, 0, larger, count - head, head)
      ring = larger
      head = 0
    }
    count += 1
    changes += 1
  }

  private def removeAt(index: Int): Unit =
    if (index == 0) pollFirst()
    else {
      Arrays.forRange(index + 1, count)(i => ring(slot(i - 1)) = ring(slot(i)))
      pollLast()
    }

  private def elementAt(index: Int): E = ring(slot(index)).asInstanceOf[E]
  private def changeCount: Int = changes

  private final class Cursor(private[this] var index: Int, step: Int) extends Iterator[E] {
    private[this] var left = size()
    private[this] var removable = false
    private[this] var expectedChanges = changeCount

    def hasNext(): Boolean = left > 0

    def next(): E = {
      if (!hasNext()) throw new NoSuchElementException()
      if (changeCount != expectedChanges) throw new ConcurrentModificationException()
      removable = true
      left -= 1
      index += step
      elementAt(index - step)
    }

    override def remove(): Unit = {
      if (!removable) throw new IllegalStateException()
      removable = false
      removeAt(index - step)
      if (step > 0) index -= 1
      expectedChanges = changeCount
    }
  }
}
