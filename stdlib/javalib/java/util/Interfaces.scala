package java.util

import java.util.function.{Consumer, IntFunction, Predicate, UnaryOperator}
import java.util.stream.{Pipe, Stream}

trait RandomAccess

trait EventListener

trait Enumeration[E] { self =>
  def hasMoreElements(): Boolean
  def nextElement(): E

  def asIterator(): Iterator[E] = new Iterator[E] {
    def hasNext(): Boolean = self.hasMoreElements()
    def next(): E = self.nextElement()
  }
}

trait Iterator[E] {
  def hasNext(): Boolean
  def next(): E
  def remove(): Unit = throw new UnsupportedOperationException("remove")
  def forEachRemaining(action: Consumer[E]): Unit = while (hasNext()) action.accept(next())
}

trait ListIterator[E] extends Iterator[E] {
  def hasPrevious(): Boolean
  def previous(): E
  def nextIndex(): Int
  def previousIndex(): Int
  def set(element: E): Unit
  def add(element: E): Unit
}

trait Collection[E] extends java.lang.Iterable[E] {
  def size(): Int
  def isEmpty(): Boolean
  def contains(x: Any): Boolean
  def containsAll(other: Collection[_]): Boolean
  def toArray(): Array[AnyRef]
  def toArray[T <: AnyRef](target: Array[T]): Array[T]
  def add(element: E): Boolean
  def addAll(other: Collection[E]): Boolean
  def remove(x: Any): Boolean
  def removeAll(other: Collection[_]): Boolean
  def retainAll(other: Collection[_]): Boolean
  def clear(): Unit

  def removeIf(unwanted: Predicate[E]): Boolean = {
    val before = size()
    val elements = iterator()
    while (elements.hasNext()) if (unwanted.test(elements.next())) elements.remove()
    size() != before
  }

  def toArray[T <: AnyRef](allocate: IntFunction[Array[T]]): Array[T] = toArray[T](allocate.apply(size()))
  def stream(): Stream[E] = Stream.over(Pipe.of(this))
  def parallelStream(): Stream[E] = stream().parallel()
  override def spliterator(): Spliterator[E] = Spliterators.spliterator(this, 0)
}

trait List[E] extends Collection[E] {
  def get(index: Int): E
  def set(index: Int, element: E): E
  def add(index: Int, element: E): Unit
  def addAll(index: Int, other: Collection[E]): Boolean
  def remove(index: Int): E
  def indexOf(x: Any): Int
  def lastIndexOf(x: Any): Int
  def listIterator(): ListIterator[E]
  def listIterator(index: Int): ListIterator[E]
  def subList(from: Int, to: Int): List[E]

  def replaceAll(operator: UnaryOperator[E]): Unit = {
    val elements = listIterator()
    while (elements.hasNext()) elements.set(operator.apply(elements.next()))
  }

  def sort(order: Comparator[E]): Unit =
    Collections.rearrange(this)(Arrays.sort[AnyRef](_, order.asInstanceOf[Comparator[AnyRef]]))
}

object List {
  def of[E](): List[E] = Collections.emptyList[E]()
  def of[E](a: E): List[E] = adding(of[E](), a)
  def of[E](a: E, b: E): List[E] = adding(of[E](a), b)
  def of[E](a: E, b: E, c: E): List[E] = adding(of(a, b), c)
  def of[E](a: E, b: E, c: E, d: E): List[E] = adding(of(a, b, c), d)
  def of[E](a: E, b: E, c: E, d: E, e: E): List[E] = adding(of(a, b, c, d), e)
  def of[E](a: E, b: E, c: E, d: E, e: E, f: E): List[E] = adding(of(a, b, c, d, e), f)
  def of[E](a: E, b: E, c: E, d: E, e: E, f: E, g: E): List[E] = adding(of(a, b, c, d, e, f), g)
  def of[E](a: E, b: E, c: E, d: E, e: E, f: E, g: E, h: E): List[E] = adding(of(a, b, c, d, e, f, g), h)
  def of[E](a: E, b: E, c: E, d: E, e: E, f: E, g: E, h: E, i: E): List[E] = adding(of(a, b, c, d, e, f, g, h), i)

  def of[E](a: E, b: E, c: E, d: E, e: E, f: E, g: E, h: E, i: E, j: E): List[E] =
    adding(of(a, b, c, d, e, f, g, h, i), j)

  def of[E <: AnyRef](elements: Array[E]): List[E] = copyOf(Arrays.asList(elements))

  def copyOf[E](source: Collection[E]): List[E] = {
    val copy = new ArrayList[E](source)
    if (copy.contains(null)) throw new NullPointerException()
    Collections.unmodifiableList(copy)
  }

  private def adding[E](front: List[E], last: E): List[E] = {
    val longer = new ArrayList[E](front)
    longer.add(last)
    copyOf(longer)
  }
}

trait Set[E] extends Collection[E]

object Set {
  def of[E](): Set[E] = Collections.emptySet[E]()
  def of[E](a: E): Set[E] = distinct(List.of[E](a))
  def of[E](a: E, b: E): Set[E] = distinct(List.of(a, b))
  def of[E](a: E, b: E, c: E): Set[E] = distinct(List.of(a, b, c))
  def of[E](a: E, b: E, c: E, d: E): Set[E] = distinct(List.of(a, b, c, d))
  def of[E](a: E, b: E, c: E, d: E, e: E): Set[E] = distinct(List.of(a, b, c, d, e))
  def of[E](a: E, b: E, c: E, d: E, e: E, f: E): Set[E] = distinct(List.of(a, b, c, d, e, f))
  def of[E <: AnyRef](elements: Array[E]): Set[E] = distinct(List.copyOf(Arrays.asList(elements)))
  def copyOf[E](source: Collection[E]): Set[E] = Collections.unmodifiableSet(new LinkedHashSet[E](List.copyOf(source)))

  private def distinct[E](elements: List[E]): Set[E] = {
    val set = new LinkedHashSet[E]()
    Collections.each(elements)(x => if (!set.add(x)) throw new IllegalArgumentException("duplicate element: " + x))
    Collections.unmodifiableSet(set)
  }
}

trait SortedSet[E] extends Set[E] {
  def comparator(): Comparator[E]
  def first(): E
  def last(): E
  def headSet(to: E): SortedSet[E]
  def tailSet(from: E): SortedSet[E]
  def subSet(from: E, to: E): SortedSet[E]
}

trait NavigableSet[E] extends SortedSet[E] {
  def lower(x: E): E
  def floor(x: E): E
  def ceiling(x: E): E
  def higher(x: E): E
  def pollFirst(): E
  def pollLast(): E
  def descendingSet(): NavigableSet[E]
  def descendingIterator(): Iterator[E]
  def headSet(to: E, inclusive: Boolean): NavigableSet[E]
  def tailSet(from: E, inclusive: Boolean): NavigableSet[E]
  def subSet(from: E, fromInclusive: Boolean, to: E, toInclusive: Boolean): NavigableSet[E]
}

trait Queue[E] extends Collection[E] {
  def offer(element: E): Boolean
  def poll(): E
  def peek(): E
  def remove(): E
  def element(): E
}

trait Deque[E] extends Queue[E] {
  def addFirst(element: E): Unit
  def addLast(element: E): Unit
  def offerFirst(element: E): Boolean
  def offerLast(element: E): Boolean
  def removeFirst(): E
  def removeLast(): E
  def pollFirst(): E
  def pollLast(): E
  def getFirst(): E
  def getLast(): E
  def peekFirst(): E
  def peekLast(): E
  def removeFirstOccurrence(x: Any): Boolean
  def removeLastOccurrence(x: Any): Boolean
  def push(element: E): Unit
  def pop(): E
  def descendingIterator(): Iterator[E]
}
