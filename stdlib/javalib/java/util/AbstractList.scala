package java.util

import java.lang.Bounds

abstract class AbstractList[E] protected () extends AbstractCollection[E] with List[E] {
  protected[util] var modCount: Int = 0

  def set(index: Int, element: E): E = throw new UnsupportedOperationException()
  def add(index: Int, element: E): Unit = throw new UnsupportedOperationException()
  def remove(index: Int): E = throw new UnsupportedOperationException()
  override def add(element: E): Boolean = { add(size(), element); true }
  override def clear(): Unit = removeRange(0, size())
  def iterator(): Iterator[E] = listIterator()
  def listIterator(): ListIterator[E] = listIterator(0)
  def listIterator(index: Int): ListIterator[E] = new IndexCursor[E](this, AbstractList.checkedPosition(index, size()))

  def addAll(index: Int, other: Collection[E]): Boolean = {
    val added = new ArrayList[E](other)
    val cursor = listIterator(index)
    Collections.each(added)(cursor.add(_))
    !added.isEmpty()
  }

  def indexOf(x: Any): Int = {
    val cursor = listIterator()
    if (Collections.skipPast(cursor, x)) cursor.previousIndex() else -1
  }

  def lastIndexOf(x: Any): Int = {
    val cursor = listIterator(size())
    if (Collections.skipPast(new BackwardIterator[E](cursor), x)) cursor.nextIndex() else -1
  }

  def subList(from: Int, to: Int): List[E] = {
    if (from < 0) throw new IndexOutOfBoundsException("fromIndex = " + from)
    if (to > size()) throw new IndexOutOfBoundsException("toIndex = " + to)
    if (from > to) throw new IllegalArgumentException("fromIndex(" + from + ") > toIndex(" + to + ")")
    new SubList[E](this, from, to - from)
  }

  protected[util] def removeRange(from: Int, to: Int): Unit = {
    val cursor = listIterator(from)
    Arrays.forRange(from, to) { _ => cursor.next(); cursor.remove() }
  }

  override def equals(other: Any): Boolean = other match {
    case that: List[_] =>
      val others = that.iterator()
      (that eq this) || !Collections.exists(this)(x => !others.hasNext() || !Objects.equals(x, others.next())) &&
        !others.hasNext()
    case _ => false
  }

  override def hashCode(): Int = {
    var hash = 1
    Collections.each(this)(x => hash = hash * 31 + Objects.hashCode(x))
    hash
  }
}

private[util] object AbstractList {
  def outside(index: Int, size: Int): Throwable = new IndexOutOfBoundsException("Index: " + index + ", Size: " + size)
  def checkedPosition(index: Int, size: Int): Int = if (index < 0 || index > size) throw outside(index, size) else index
}

abstract class AbstractSequentialList[E] protected () extends AbstractList[E] {
  def get(index: Int): E = cursorBefore(index).next()
  override def add(index: Int, element: E): Unit = listIterator(index).add(element)
  override def set(index: Int, element: E): E = change(index)(_.set(element))
  override def remove(index: Int): E = change(index)(_.remove())

  private def change(index: Int)(action: ListIterator[E] => Unit): E = {
    val cursor = cursorBefore(index)
    val old = cursor.next()
    action(cursor)
    old
  }

  private def cursorBefore(index: Int): ListIterator[E] =
    if (index == size()) throw AbstractList.outside(index, index) else listIterator(index)
}

/** Walks a list by index. */
private final class IndexCursor[E](list: AbstractList[E], private[this] var index: Int) extends ListIterator[E] {
  private[this] var expectedChanges = list.modCount

  /** The index of the element that was returned last, or -1 if it cannot be changed. */
  private[this] var current = -1

  def hasNext(): Boolean = index != list.size()
  def hasPrevious(): Boolean = index != 0
  def nextIndex(): Int = index
  def previousIndex(): Int = index - 1
  def next(): E = visit(index, index + 1)
  def previous(): E = visit(index - 1, index - 1)
  def set(element: E): Unit = { list.set(checkedCurrent, element); expectedChanges = list.modCount }
  override def remove(): Unit = { list.remove(checkedCurrent); changed(current) }
  def add(element: E): Unit = { checkUnchanged(); list.add(index, element); changed(index + 1) }

  private def visit(at: Int, after: Int): E = {
    checkUnchanged()
    if (at < 0 || at >= list.size()) throw new NoSuchElementException()
    val element = list.get(at)
    current = at
    index = after
    element
  }

  private def changed(newIndex: Int): Unit = {
    index = newIndex
    current = -1
    expectedChanges = list.modCount
  }

  private def checkedCurrent: Int =
    if (current < 0) throw new IllegalStateException() else { checkUnchanged(); current }

  private def checkUnchanged(): Unit = if (list.modCount != expectedChanges) throw new ConcurrentModificationException()
}

private final class SubList[E](whole: AbstractList[E], offset: Int, private[this] var length: Int)
    extends AbstractList[E] {
  modCount = whole.modCount

  def size(): Int = if (modCount != whole.modCount) throw new ConcurrentModificationException() else length
  def get(index: Int): E = whole.get(inWhole(index))
  override def set(index: Int, element: E): E = whole.set(inWhole(index), element)

  override def add(index: Int, element: E): Unit =
    resizing(1)(whole.add(offset + AbstractList.checkedPosition(index, size()), element))

  override def remove(index: Int): E = resizing(-1)(whole.remove(inWhole(index)))

  protected[util] override def removeRange(from: Int, to: Int): Unit =
    resizing(from - to)(whole.removeRange(offset + from, offset + to))

  private def inWhole(index: Int): Int = { Bounds.checkIndex(index, size()); offset + index }

  private def resizing[A](growth: Int)(change: => A): A = {
    val result = change
    length += growth
    modCount = whole.modCount
    result
  }
}
