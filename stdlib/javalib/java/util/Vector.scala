package java.util

import java.util.function.{Predicate, UnaryOperator}

class Vector[E](capacity: Int) extends AbstractList[E] with RandomAccess with Cloneable with java.io.Serializable {
  private var items = new ArrayList[E](capacity)

  def this() = this(10)
  def this(capacity: Int, increment: Int) = this(capacity)
  def this(source: Collection[E]) = { this(0); items.addAll(source) }

  def size(): Int = synchronized(items.size())
  def get(index: Int): E = synchronized(items.get(existing(index)))
  override def set(index: Int, element: E): E = synchronized(items.set(existing(index), element))
  override def add(element: E): Boolean = resizing(items.add(element))
  override def add(index: Int, element: E): Unit = insertElementAt(element, index)
  override def addAll(other: Collection[E]): Boolean = resizing(items.addAll(other))
  override def addAll(index: Int, other: Collection[E]): Boolean = resizing(items.addAll(index, other))
  override def remove(index: Int): E = resizing(items.remove(existing(index)))
  override def remove(x: Any): Boolean = synchronized(super.remove(x))
  override def removeIf(unwanted: Predicate[E]): Boolean = resizing(items.removeIf(unwanted))
  protected[util] override def removeRange(from: Int, to: Int): Unit = resizing(items.removeRange(from, to))
  override def clear(): Unit = resizing(items.clear())
  override def contains(x: Any): Boolean = indexOf(x) >= 0
  override def indexOf(x: Any): Int = synchronized(items.indexOf(x))
  override def lastIndexOf(x: Any): Int = synchronized(items.lastIndexOf(x))

  def indexOf(x: Any, from: Int): Int = synchronized {
    val found = items.subList(java.lang.Math.min(from, size()), size()).indexOf(x)
    if (found < 0) -1 else from + found
  }

  def lastIndexOf(x: Any, from: Int): Int =
    synchronized(items.subList(0, java.lang.Math.max(from + 1, 0)).lastIndexOf(x))

  override def sort(order: Comparator[E]): Unit = synchronized(items.sort(order))
  override def replaceAll(operator: UnaryOperator[E]): Unit = synchronized(items.replaceAll(operator))
  override def toArray(): Array[AnyRef] = synchronized(items.toArray())
  override def toString(): String = synchronized(super.toString())

  override def clone(): AnyRef = synchronized {
    val copy = super.clone().asInstanceOf[Vector[E]]
    copy.items = new ArrayList[E](items)
    copy
  }

  def ensureCapacity(needed: Int): Unit = synchronized(items.ensureCapacity(needed))
  def trimToSize(): Unit = synchronized(items.trimToSize())
  def elements(): Enumeration[E] = Collections.enumeration(this)
  def copyInto(target: Array[AnyRef]): Unit = synchronized(System.arraycopy(toArray(), 0, target, 0, size()))

  def elementAt(index: Int): E = synchronized {
    if (index >= size()) throw new ArrayIndexOutOfBoundsException(index + " >= " + size()) else get(index)
  }

  def firstElement(): E = synchronized { if (isEmpty()) throw new NoSuchElementException() else get(0) }
  def lastElement(): E = synchronized { if (isEmpty()) throw new NoSuchElementException() else get(size() - 1) }
  def addElement(element: E): Unit = add(element)
  def setElementAt(element: E, index: Int): Unit = set(index, element)
  def removeElement(x: Any): Boolean = remove(x)
  def removeElementAt(index: Int): Unit = remove(index)
  def removeAllElements(): Unit = clear()

  def insertElementAt(element: E, index: Int): Unit = resizing {
    if (index < 0 || index > size()) throw new ArrayIndexOutOfBoundsException(index + " > " + size())
    items.add(index, element)
  }

  def setSize(length: Int): Unit = resizing {
    while (size() < length) items.add(null.asInstanceOf[E])
    items.removeRange(length, size())
  }

  private def existing(index: Int): Int =
    if (index < 0 || index >= items.size()) throw new ArrayIndexOutOfBoundsException(index) else index

  private def resizing[A](change: => A): A = synchronized { modCount += 1; change }
}

class Stack[E] extends Vector[E] {
  def empty(): Boolean = isEmpty()
  def push(element: E): E = { add(element); element }
  def peek(): E = synchronized(get(top))
  def pop(): E = synchronized(remove(top))
  def search(x: Any): Int = synchronized { if (contains(x)) size() - lastIndexOf(x) else -1 }

  private def top: Int = if (isEmpty()) throw new EmptyStackException() else size() - 1
}
