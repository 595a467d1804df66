package java.util

import java.lang.Bounds

/** A binary heap with the least element first. */
class PriorityQueue[E](capacity: Int, ordering: Comparator[E]) extends AbstractQueue[E] with java.io.Serializable {
  if (capacity < 1) throw new IllegalArgumentException()
  private[this] val order = Comparator.orNatural(ordering).asInstanceOf[Comparator[AnyRef]]
  private[this] var heap = new Array[AnyRef](capacity)
  private[this] var count = 0
  private[this] var changes = 0

  def this(capacity: Int) = this(capacity, null)
  def this(ordering: Comparator[E]) = this(11, ordering)
  def this() = this(11)

  def this(source: Collection[E]) = {
    this(source.size() + 1, PriorityQueue.orderOf(source))
    heapify(source.toArray())
  }

  def this(source: PriorityQueue[E]) = this(source: Collection[E])
  def this(source: SortedSet[E]) = this(source: Collection[E])

  def comparator(): Comparator[E] = ordering
  def size(): Int = count
  def peek(): E = heap(0).asInstanceOf[E]
  override def toArray(): Array[AnyRef] = Arrays.copyOf(heap, count)

  def offer(element: E): Boolean = {
    if (count == heap.length) heap = Arrays.copyOf(heap, Bounds.grown(count, count + 1))
    // An element that cannot be compared fails at once, even when it is alone.
    if (count == 0 && (ordering eq null)) element.asInstanceOf[Comparable[E]]
    raise(count, Objects.requireNonNull(element).asInstanceOf[AnyRef])
    count += 1
    changes += 1
    true
  }

  def poll(): E = {
    val least = peek()
    if (count > 0) removeAt(0)
    least
  }

  override def clear(): Unit = {
    Arrays.fill(heap, 0, count, null)
    count = 0
    changes += 1
  }

  def iterator(): Iterator[E] = {
    var expectedChanges = changes
    val snapshot = new SnapshotIterator[E](toArray(), { x => removeSame(x); expectedChanges = changes })
    new MappedIterator[E, E](
      snapshot, x => if (changes != expectedChanges) throw new ConcurrentModificationException() else x)
  }

  private def removeSame(element: E): Unit = {
    var i = 0
    while (i < count && !Objects.same(heap(i), element)) i += 1
    if (i < count) removeAt(i)
  }

  private def heapify(elements: Array[AnyRef]): Unit = {
    count = elements.length
    Arrays.forRange(0, count)(i => heap(i) = Objects.requireNonNull(elements(i)))
    Arrays.forRange(1 - count / 2, 1)(i => lower(-i, heap(-i)))
  }

  private def removeAt(index: Int): Unit = {
    count -= 1
    changes += 1
    val last = heap(count)
    heap(count) = null
    if (index < count && lower(index, last) == index) raise(index, last)
  }

  private def raise(start: Int, element: AnyRef): Unit = {
    var hole = start
    while (hole > 0 && order.compare(element, heap((hole - 1) / 2)) < 0) {
      heap(hole) = heap((hole - 1) / 2)
      hole = (hole - 1) / 2
    }
    heap(hole) = element
  }

  /** Returns where the element came to rest. */
  private def lower(start: Int, element: AnyRef): Int = {
    var hole = start
    var child = 0
    while (hole < count / 2 && { child = lesserChild(hole); order.compare(element, heap(child)) > 0 }) {
      heap(hole) = heap(child)
      hole = child
    }
    heap(hole) = element
    hole
  }

  private def lesserChild(parent: Int): Int = {
    val left = 2 * parent + 1
    if (left + 1 < count && order.compare(heap(left), heap(left + 1)) > 0) left + 1 else left
  }
}

private[util] object PriorityQueue {
  def orderOf[E](source: Collection[E]): Comparator[E] =
    if (source.isInstanceOf[SortedSet[_]]) source.asInstanceOf[SortedSet[E]].comparator()
    else if (source.isInstanceOf[PriorityQueue[_]]) source.asInstanceOf[PriorityQueue[E]].comparator()
    else null
}
