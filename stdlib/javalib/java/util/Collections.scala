package java.util

import java.lang.{Math, SharedRandom}

final class Collections private ()

object Collections {
  // Walking, for the rest of the package

  private[java] def each[E](source: java.lang.Iterable[E])(action: E => Unit): Unit = {
    val elements = source.iterator()
    while (elements.hasNext()) action(elements.next())
  }

  private[java] def exists[E](source: java.lang.Iterable[E])(test: E => Boolean): Boolean = {
    val elements = source.iterator()
    while (elements.hasNext()) if (test(elements.next())) return true
    false
  }

  /** Advances past the first element that equals `x`, if there is one. */
  private[util] def skipPast[E](elements: Iterator[E], x: Any): Boolean = {
    while (elements.hasNext()) if (Objects.equals(x, elements.next())) return true
    false
  }

  private[util] def removeFirst[E](elements: Iterator[E], x: Any): Boolean =
    skipPast(elements, x) && { elements.remove(); true }

  /** Changes a copy in an array and writes it back, which is linear for linked lists too. */
  private[util] def rearrange[E](list: List[E])(change: Array[AnyRef] => Unit): Unit = {
    val elements = list.toArray()
    change(elements)
    val cursor = list.listIterator()
    Arrays.forRange(0, elements.length) { i => cursor.next(); cursor.set(elements(i).asInstanceOf[E]) }
  }

  // Algorithms

  def sort[T](list: List[T]): Unit = list.sort(null)
  def sort[T](list: List[T], order: Comparator[T]): Unit = list.sort(order)
  def binarySearch[T](list: List[T], key: T): Int = binarySearch(list, key, null)

  def binarySearch[T](list: List[T], key: T, order: Comparator[T]): Int =
    Arrays.bisect(0, list.size())(i => Comparator.orNatural(order).compare(list.get(i), key))

  def swap[T](list: List[T], i: Int, j: Int): Unit = list.set(j, list.set(i, list.get(j)))
  def fill[T](list: List[T], element: T): Unit = rearrange(list)(Arrays.fill(_, element.asInstanceOf[AnyRef]))
  def shuffle[T](list: List[T]): Unit = shuffle(list, SharedRandom.generator)

  def reverse[T](list: List[T]): Unit =
    rearrange(list)(a => Arrays.forRange(0, a.length / 2)(i => exchange(a, i, a.length - 1 - i)))

  def shuffle[T](list: List[T], random: Random): Unit =
    rearrange(list)(a => Arrays.forRange(1, a.length)(i => exchange(a, a.length - i, random.nextInt(a.length - i + 1))))

  private def exchange(a: Array[AnyRef], i: Int, j: Int): Unit = {
    val x = a(i)
    a(i) = a(j)
    a(j) = x
  }

  def rotate[T](list: List[T], distance: Int): Unit = rearrange(list) { a =>
    val old = a.clone()
    Arrays.forRange(0, a.length)(i => a(Math.floorMod(i.toLong + distance, a.length)) = old(i))
  }

  def copy[T](target: List[T], source: List[T]): Unit =
    if (source.size() > target.size()) throw new IndexOutOfBoundsException("Source does not fit in dest")
    else rearrange(target)(System.arraycopy(source.toArray(), 0, _, 0, source.size()))

  def replaceAll[T](list: List[T], old: T, replacement: T): Boolean = {
    val found = list.contains(old)
    val cursor = list.listIterator()
    while (skipPast(cursor, old)) cursor.set(replacement)
    found
  }

  def indexOfSubList[T](list: List[T], part: List[T]): Int = findPart(list, part, 0, 1)
  def lastIndexOfSubList[T](list: List[T], part: List[T]): Int = findPart(list, part, list.size() - part.size(), -1)

  private def findPart[T](list: List[T], part: List[T], at: Int, step: Int): Int =
    if (at < 0 || at + part.size() > list.size()) -1
    else if (list.subList(at, at + part.size()).equals(part)) at
    else findPart(list, part, at + step, step)

  def min[T](source: Collection[T]): T = min(source, null)
  def max[T](source: Collection[T]): T = max(source, null)
  def max[T](source: Collection[T], order: Comparator[T]): T = min(source, reverseOrder(order))

  def min[T](source: Collection[T], order: Comparator[T]): T = {
    var least = source.iterator().next()
    each(source)(x => if (Comparator.orNatural(order).compare(x, least) < 0) least = x)
    least
  }

  def frequency[T](source: Collection[T], wanted: Any): Int = {
    var count = 0
    each(source)(x => if (Objects.equals(wanted, x)) count += 1)
    count
  }

  def disjoint[T](a: Collection[T], b: Collection[T]): Boolean =
    if (a.isInstanceOf[Set[_]]) !exists(b)(a.contains(_)) else !exists(a)(b.contains(_))

  def addAll[T <: AnyRef](target: Collection[T], elements: Array[T]): Boolean = target.addAll(Arrays.asList(elements))
  def reverseOrder[T](): Comparator[T] = Comparator.reverseOrder[T]()

  def reverseOrder[T](order: Comparator[T]): Comparator[T] =
    Comparator.of[T]((a, b) => Comparator.orNatural(order).compare(b, a))

  def enumeration[T](source: Collection[T]): Enumeration[T] = new Enumeration[T] {
    private[this] val elements = source.iterator()
    def hasMoreElements(): Boolean = elements.hasNext()
    def nextElement(): T = elements.next()
  }

  def list[T](source: Enumeration[T]): ArrayList[T] = {
    val elements = new ArrayList[T]()
    while (source.hasMoreElements()) elements.add(source.nextElement())
    elements
  }

  // Constants and wrappers

  def EMPTY_LIST: List[AnyRef] = emptyList[AnyRef]()
  def EMPTY_SET: Set[AnyRef] = emptySet[AnyRef]()
  def EMPTY_MAP: Map[AnyRef, AnyRef] = emptyMap[AnyRef, AnyRef]()
  def emptyList[T](): List[T] = nCopies(0, null.asInstanceOf[T])
  def emptySet[T](): Set[T] = unmodifiableSet(new HashSet[T](0))
  def emptyMap[K, V](): Map[K, V] = unmodifiableMap(new HashMap[K, V](0))
  def emptyIterator[T](): Iterator[T] = emptyList[T]().iterator()
  def emptyListIterator[T](): ListIterator[T] = emptyList[T]().listIterator()
  def emptySortedSet[T](): SortedSet[T] = unmodifiableSortedSet(new TreeSet[T]())
  def emptySortedMap[K, V](): SortedMap[K, V] = unmodifiableSortedMap(new TreeMap[K, V]())
  def emptyNavigableMap[K, V](): NavigableMap[K, V] = unmodifiableNavigableMap(new TreeMap[K, V]())
  def emptyEnumeration[T](): Enumeration[T] = enumeration(emptyList[T]())
  def singletonList[T](element: T): List[T] = nCopies(1, element)
  def singleton[T](element: T): Set[T] = unmodifiableSet(new HashSet[T](singletonList(element)))

  def singletonMap[K, V](key: K, value: V): Map[K, V] = {
    val map = new HashMap[K, V](2)
    map.put(key, value)
    unmodifiableMap(map)
  }

  def nCopies[T](count: Int, element: T): List[T] =
    if (count < 0) throw new IllegalArgumentException("List length = " + count)
    else new AbstractList[T] with RandomAccess with java.io.Serializable {
      def size(): Int = count
      def get(index: Int): T = if (index < 0 || index >= count) throw AbstractList.outside(index, count) else element
      override def sort(order: Comparator[T]): Unit = ()
    }

  def asLifoQueue[E](deque: Deque[E]): Queue[E] = new AbstractQueue[E] with java.io.Serializable {
    def size(): Int = deque.size()
    def iterator(): Iterator[E] = deque.iterator()
    def offer(element: E): Boolean = deque.offerFirst(element)
    def peek(): E = deque.peekFirst()
    def poll(): E = deque.pollFirst()
  }

  def newSetFromMap[E](map: Map[E, AnyRef]): Set[E] =
    if (map.isEmpty()) new MapSet[E](map) else throw new IllegalArgumentException("Map is non-empty")

  def unmodifiableCollection[T](inner: Collection[T]): Collection[T] = new GuardedCollection[T](inner, ReadOnly)
  def unmodifiableList[T](inner: List[T]): List[T] = new GuardedList[T](inner, ReadOnly)
  def unmodifiableSet[T](inner: Set[T]): Set[T] = new GuardedSet[T](inner, ReadOnly)
  def unmodifiableSortedSet[T](inner: SortedSet[T]): SortedSet[T] = new GuardedSortedSet[T](inner, ReadOnly)
  def unmodifiableMap[K, V](inner: Map[K, V]): Map[K, V] = new MapWrapper[K, V](inner, ReadOnly)
  def unmodifiableSortedMap[K, V](inner: SortedMap[K, V]): SortedMap[K, V] = new SortedMapWrapper[K, V](inner, ReadOnly)
  def synchronizedCollection[T](inner: Collection[T]): Collection[T] = new GuardedCollection[T](inner, null)
  def synchronizedList[T](inner: List[T]): List[T] = new GuardedList[T](inner, null)
  def synchronizedSet[T](inner: Set[T]): Set[T] = new GuardedSet[T](inner, null)
  def synchronizedSortedSet[T](inner: SortedSet[T]): SortedSet[T] = new GuardedSortedSet[T](inner, null)
  def synchronizedMap[K, V](inner: Map[K, V]): Map[K, V] = new MapWrapper[K, V](inner, null)
  def synchronizedSortedMap[K, V](inner: SortedMap[K, V]): SortedMap[K, V] = new SortedMapWrapper[K, V](inner, null)
  def unmodifiableNavigableMap[K, V](inner: NavigableMap[K, V]): NavigableMap[K, V] = new NavigableWrapper[K, V](inner, ReadOnly)
  def synchronizedNavigableMap[K, V](inner: NavigableMap[K, V]): NavigableMap[K, V] = new NavigableWrapper[K, V](inner, null)
}
