package java.util

/** A ring of links, closed by one that holds no element. */
class LinkedList[E] extends AbstractSequentialList[E] with DequeOperations[E] with Cloneable with java.io.Serializable {
  @transient private[this] var ends = new Link[E](null.asInstanceOf[E])
  @transient private[this] var count = 0

  def this(source: Collection[E]) = { this(); addAll(source) }

  def size(): Int = count
  override def add(element: E): Boolean = { linkBefore(ends, element); true }
  override def addAll(other: Collection[E]): Boolean = addAll(count, other)
  def addFirst(element: E): Unit = linkBefore(ends.next, element)
  def addLast(element: E): Unit = linkBefore(ends, element)
  def peekFirst(): E = ends.next.element
  def peekLast(): E = ends.previous.element
  def pollFirst(): E = if (count == 0) ends.element else unlink(ends.next)
  def pollLast(): E = if (count == 0) ends.element else unlink(ends.previous)
  def descendingIterator(): Iterator[E] = new BackwardIterator[E](listIterator(count))
  override def listIterator(index: Int): ListIterator[E] = new Cursor(AbstractList.checkedPosition(index, count))

  override def clear(): Unit = {
    ends = new Link[E](ends.element)
    count = 0
    modCount += 1
  }

  override def clone(): AnyRef = {
    val copy = super.clone().asInstanceOf[LinkedList[E]]
    copy.clear()
    copy.addAll(this)
    copy
  }

  private def writeObject(out: java.io.ObjectOutputStream): Unit = out.writeObject(toArray())

  private def readObject(in: java.io.ObjectInputStream): Unit = {
    ends = new Link[E](null.asInstanceOf[E])
    Collections.each(Arrays.asList(in.readObject().asInstanceOf[Array[AnyRef]]))(x => linkBefore(ends, x.asInstanceOf[E]))
  }

  private def linkAt(index: Int): Link[E] = {
    var link = ends
    if (index < count / 2) Arrays.forRange(-1, index)(_ => link = link.next)
    else Arrays.forRange(index, count)(_ => link = link.previous)
    link
  }

  private def linkBefore(successor: Link[E], element: E): Unit = {
    val link = new Link[E](element)
    link.next = successor
    link.previous = successor.previous
    link.previous.next = link
    successor.previous = link
    count += 1
    modCount += 1
  }

  private def unlink(link: Link[E]): E = {
    link.previous.next = link.next
    link.next.previous = link.previous
    count -= 1
    modCount += 1
    link.element
  }

  private final class Cursor(private[this] var index: Int) extends ListIterator[E] {
    private[this] var ahead = linkAt(index)
    private[this] var current: Link[E] = null
    private[this] var expectedChanges = modCount

    def hasNext(): Boolean = index < size()
    def hasPrevious(): Boolean = index > 0
    def nextIndex(): Int = index
    def previousIndex(): Int = index - 1
    def next(): E = visit(hasNext(), ahead, ahead.next, 1)
    def previous(): E = visit(hasPrevious(), ahead.previous, ahead.previous, -1)
    def set(element: E): Unit = checkedCurrent.element = element
    def add(element: E): Unit = { checkUnchanged(); linkBefore(ahead, element); changed(1) }

    override def remove(): Unit = {
      unlink(checkedCurrent)
      if (current ne ahead) changed(-1) else { ahead = ahead.next; changed(0) }
    }

    private def visit(possible: Boolean, link: Link[E], after: Link[E], step: Int): E = {
      checkUnchanged()
      if (!possible) throw new NoSuchElementException()
      current = link
      ahead = after
      index += step
      link.element
    }

    private def changed(step: Int): Unit = {
      index += step
      current = null
      expectedChanges = modCount
    }

    private def checkedCurrent: Link[E] = {
      checkUnchanged()
      if (current eq null) throw new IllegalStateException() else current
    }
    private def checkUnchanged(): Unit = if (modCount != expectedChanges) throw new ConcurrentModificationException()
  }
}

private final class Link[E](var element: E) {
  var previous: Link[E] = this
  var next: Link[E] = this
}
