package java.util

import java.util.function.Predicate

abstract class AbstractCollection[E] protected () extends Collection[E] {
  def isEmpty(): Boolean = size() == 0
  def contains(x: Any): Boolean = Collections.skipPast(iterator(), x)

  def containsAll(other: Collection[_]): Boolean =
    !Collections.exists(other.asInstanceOf[Collection[Any]])(!contains(_))

  def add(element: E): Boolean = throw new UnsupportedOperationException()
  def remove(x: Any): Boolean = Collections.removeFirst(iterator(), x)
  def removeAll(other: Collection[_]): Boolean = removeWhere(Objects.requireNonNull(other), true)
  def retainAll(other: Collection[_]): Boolean = removeWhere(Objects.requireNonNull(other), false)

  def addAll(other: Collection[E]): Boolean = {
    var changed = false
    Collections.each(other)(x => changed |= add(x))
    changed
  }

  def clear(): Unit = {
    val elements = iterator()
    while (elements.hasNext()) {
      elements.next()
      elements.remove()
    }
  }

  def toArray(): Array[AnyRef] = {
    val collected = new ArrayList[E](size())
    Collections.each(this)(collected.add(_))
    collected.toArray()
  }

  def toArray[T <: AnyRef](target: Array[T]): Array[T] = {
    val elements = toArray()
    val result = if (target.length >= elements.length) target else Arrays.newLike(target, elements.length)
    System.arraycopy(elements, 0, result, 0, elements.length)
    if (result.length > elements.length) result(elements.length) = null.asInstanceOf[T]
    result
  }

  override def toString(): String = {
    val text = new StringJoiner(", ", "[", "]")
    Collections.each(this)(x => text.add(if (Objects.same(x, this)) "(this Collection)" else String.valueOf(x)))
    text.toString
  }

  private def removeWhere(other: Collection[_], inOther: Boolean): Boolean =
    removeIf(new Predicate[E] { def test(x: E): Boolean = other.contains(x) == inOther })
}

abstract class AbstractSet[E] protected () extends AbstractCollection[E] with Set[E] {
  override def equals(other: Any): Boolean = other match {
    case that: Set[_] =>
      (that eq this) || that.size() == size() &&
        (try { containsAll(that) } catch { case _: ClassCastException | _: NullPointerException => false })
    case _ => false
  }

  override def hashCode(): Int = {
    var sum = 0
    Collections.each(this)(x => sum += Objects.hashCode(x))
    sum
  }

  override def removeAll(other: Collection[_]): Boolean =
    if (size() <= other.size()) super.removeAll(other)
    else {
      val before = size()
      Collections.each(other.asInstanceOf[Collection[Any]])(remove(_))
      size() != before
    }
}

abstract class AbstractQueue[E] protected () extends AbstractCollection[E] with Queue[E] {
  override def add(element: E): Boolean = offer(element) || (throw new IllegalStateException("Queue full"))
  def remove(): E = present(poll())
  def element(): E = present(peek())
  override def clear(): Unit = while (Objects.nonNull(poll())) {}

  override def addAll(other: Collection[E]): Boolean =
    if (other eq this) throw new IllegalArgumentException() else super.addAll(other)

  private def present(head: E): E = if (Objects.isNull(head)) throw new NoSuchElementException() else head
}

/** All of `Deque` from the six operations that add, take and look at each end. */
private[util] trait DequeOperations[E] extends Deque[E] {
  def offerFirst(element: E): Boolean = { addFirst(element); true }
  def offerLast(element: E): Boolean = { addLast(element); true }
  def offer(element: E): Boolean = offerLast(element)
  def push(element: E): Unit = addFirst(element)
  def removeFirst(): E = if (isEmpty()) throw new NoSuchElementException() else pollFirst()
  def removeLast(): E = if (isEmpty()) throw new NoSuchElementException() else pollLast()
  def getFirst(): E = if (isEmpty()) throw new NoSuchElementException() else peekFirst()
  def getLast(): E = if (isEmpty()) throw new NoSuchElementException() else peekLast()
  def remove(): E = removeFirst()
  def pop(): E = removeFirst()
  def poll(): E = pollFirst()
  def element(): E = getFirst()
  def peek(): E = peekFirst()
  def removeFirstOccurrence(x: Any): Boolean = Collections.removeFirst(iterator(), x)
  def removeLastOccurrence(x: Any): Boolean = Collections.removeFirst(descendingIterator(), x)
}

private[java] final class MappedIterator[A, B](source: Iterator[A], f: A => B) extends Iterator[B] {
  def hasNext(): Boolean = source.hasNext()
  def next(): B = f(source.next())
  override def remove(): Unit = source.remove()
}

private[util] final class BackwardIterator[E](source: ListIterator[E]) extends Iterator[E] {
  def hasNext(): Boolean = source.hasPrevious()
  def next(): E = source.previous()
  override def remove(): Unit = source.remove()
}

/** Walks a copy of a collection, which may therefore change meanwhile. */
private[util] final class SnapshotIterator[E](elements: Array[AnyRef], delete: E => Any) extends Iterator[E] {
  private[this] var index = 0
  private[this] var removable = false

  def hasNext(): Boolean = index < elements.length

  def next(): E = {
    if (!hasNext()) throw new NoSuchElementException()
    index += 1
    removable = true
    elements(index - 1).asInstanceOf[E]
  }

  override def remove(): Unit = {
    if (!removable) throw new IllegalStateException()
    removable = false
    delete(elements(index - 1).asInstanceOf[E])
  }
}
