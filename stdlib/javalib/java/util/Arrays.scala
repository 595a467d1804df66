package java.util

import java.lang.{Bounds, Math, StringBuilder}
import java.util.function.{IntFunction, IntToDoubleFunction, IntToLongFunction, IntUnaryOperator}
import java.util.stream.{DoubleStream, IntStream, LongStream, Pipe, Stream}

final class Arrays private ()

/** Each operation is written once over indexes; its overloads say how to get at the elements. */
object Arrays {
  def asList[T <: AnyRef](elements: Array[T]): List[T] = new ArrayView[T](elements.asInstanceOf[Array[AnyRef]])

  // Copying

  def copyOf(a: Array[Int], length: Int): Array[Int] = copied(a, a.length, 0, new Array[Int](length), length)
  def copyOf(a: Array[Long], length: Int): Array[Long] = copied(a, a.length, 0, new Array[Long](length), length)
  def copyOf(a: Array[Short], length: Int): Array[Short] = copied(a, a.length, 0, new Array[Short](length), length)
  def copyOf(a: Array[Char], length: Int): Array[Char] = copied(a, a.length, 0, new Array[Char](length), length)
  def copyOf(a: Array[Byte], length: Int): Array[Byte] = copied(a, a.length, 0, new Array[Byte](length), length)
  def copyOf(a: Array[Float], length: Int): Array[Float] = copied(a, a.length, 0, new Array[Float](length), length)
  def copyOf(a: Array[Double], length: Int): Array[Double] = copied(a, a.length, 0, new Array[Double](length), length)

  def copyOf(a: Array[Boolean], length: Int): Array[Boolean] =
    copied(a, a.length, 0, new Array[Boolean](length), length)

  def copyOf[T <: AnyRef](a: Array[T], length: Int): Array[T] = copied(a, a.length, 0, newLike(a, length), length)

  def copyOfRange(a: Array[Int], from: Int, to: Int): Array[Int] =
    copied(a, a.length, from, new Array[Int](span(from, to)), to - from)

  def copyOfRange(a: Array[Long], from: Int, to: Int): Array[Long] =
    copied(a, a.length, from, new Array[Long](span(from, to)), to - from)

  def copyOfRange(a: Array[Short], from: Int, to: Int): Array[Short] =
    copied(a, a.length, from, new Array[Short](span(from, to)), to - from)

  def copyOfRange(a: Array[Char], from: Int, to: Int): Array[Char] =
    copied(a, a.length, from, new Array[Char](span(from, to)), to - from)

  def copyOfRange(a: Array[Byte], from: Int, to: Int): Array[Byte] =
    copied(a, a.length, from, new Array[Byte](span(from, to)), to - from)

  def copyOfRange(a: Array[Float], from: Int, to: Int): Array[Float] =
    copied(a, a.length, from, new Array[Float](span(from, to)), to - from)

  def copyOfRange(a: Array[Double], from: Int, to: Int): Array[Double] =
    copied(a, a.length, from, new Array[Double](span(from, to)), to - from)

  def copyOfRange(a: Array[Boolean], from: Int, to: Int): Array[Boolean] =
    copied(a, a.length, from, new Array[Boolean](span(from, to)), to - from)

  def copyOfRange[T <: AnyRef](a: Array[T], from: Int, to: Int): Array[T] =
    copied(a, a.length, from, newLike(a, span(from, to)), to - from)

  def copyOf(a: Array[AnyRef], length: Int, kind: Class[_]): Array[AnyRef] = copyOfRange(a, 0, length, kind)

  def copyOfRange(a: Array[AnyRef], from: Int, to: Int, kind: Class[_]): Array[AnyRef] = {
    val target = java.lang.reflect.Array.newInstance(kind.getComponentType(), span(from, to))
    copied(a, a.length, from, target.asInstanceOf[Array[AnyRef]], to - from)
  }

  private[util] def newLike[T <: AnyRef](a: Array[T], length: Int): Array[T] =
    java.lang.reflect.Array.newInstance(a.getClass().getComponentType(), length).asInstanceOf[Array[T]]

  private def span(from: Int, to: Int): Int =
    if (from > to) throw new IllegalArgumentException(from + " > " + to) else to - from

  private def copied[A <: AnyRef](source: A, sourceLength: Int, from: Int, target: A, length: Int): A = {
    System.arraycopy(source, from, target, 0, Math.min(sourceLength - from, length))
    target
  }

  // Filling

  def fill(a: Array[Int], x: Int): Unit = fill(a, 0, a.length, x)
  def fill(a: Array[Long], x: Long): Unit = fill(a, 0, a.length, x)
  def fill(a: Array[Short], x: Short): Unit = fill(a, 0, a.length, x)
  def fill(a: Array[Char], x: Char): Unit = fill(a, 0, a.length, x)
  def fill(a: Array[Byte], x: Byte): Unit = fill(a, 0, a.length, x)
  def fill(a: Array[Float], x: Float): Unit = fill(a, 0, a.length, x)
  def fill(a: Array[Double], x: Double): Unit = fill(a, 0, a.length, x)
  def fill(a: Array[Boolean], x: Boolean): Unit = fill(a, 0, a.length, x)
  def setAll(a: Array[Int], f: IntUnaryOperator): Unit = forRange(0, a.length)(i => a(i) = f.applyAsInt(i))
  def setAll(a: Array[Long], f: IntToLongFunction): Unit = forRange(0, a.length)(i => a(i) = f.applyAsLong(i))
  def setAll(a: Array[Double], f: IntToDoubleFunction): Unit = forRange(0, a.length)(i => a(i) = f.applyAsDouble(i))
  def fill(a: Array[AnyRef], x: AnyRef): Unit = fill(a, 0, a.length, x)

  def fill(a: Array[Int], from: Int, to: Int, x: Int): Unit = {
    var i = start(from, to, a.length)
    while (i < to) { a(i) = x; i += 1 }
  }

  def fill(a: Array[Long], from: Int, to: Int, x: Long): Unit = {
    var i = start(from, to, a.length)
    while (i < to) { a(i) = x; i += 1 }
  }

  def fill(a: Array[Short], from: Int, to: Int, x: Short): Unit = {
    var i = start(from, to, a.length)
    while (i < to) { a(i) = x; i += 1 }
  }

  def fill(a: Array[Char], from: Int, to: Int, x: Char): Unit = {
    var i = start(from, to, a.length)
    while (i < to) { a(i) = x; i += 1 }
  }

  def fill(a: Array[Byte], from: Int, to: Int, x: Byte): Unit = {
    var i = start(from, to, a.length)
    while (i < to) { a(i) = x; i += 1 }
  }

  def fill(a: Array[Float], from: Int, to: Int, x: Float): Unit = {
    var i = start(from, to, a.length)
    while (i < to) { a(i) = x; i += 1 }
  }

  def fill(a: Array[Double], from: Int, to: Int, x: Double): Unit = {
    var i = start(from, to, a.length)
    while (i < to) { a(i) = x; i += 1 }
  }

  def fill(a: Array[Boolean], from: Int, to: Int, x: Boolean): Unit = {
    var i = start(from, to, a.length)
    while (i < to) { a(i) = x; i += 1 }
  }

  def fill(a: Array[AnyRef], from: Int, to: Int, x: AnyRef): Unit = {
    var i = start(from, to, a.length)
    while (i < to) { a(i) = x; i += 1 }
  }

  def setAll[T <: AnyRef](a: Array[T], element: IntFunction[T]): Unit =
    forRange(0, a.length)(i => a(i) = element.apply(i))

  private def start(from: Int, to: Int, length: Int): Int = { Bounds.checkArrayRange(from, to, length); from }

  private[java] def forRange(from: Int, to: Int)(action: Int => Unit): Unit = {
    var i = from
    while (i < to) {
      action(i)
      i += 1
    }
  }

  // Sorting

  def sort(a: Array[Int]): Unit = sort(a, 0, a.length)
  def sort(a: Array[Long]): Unit = sort(a, 0, a.length)
  def sort(a: Array[Short]): Unit = sort(a, 0, a.length)
  def sort(a: Array[Char]): Unit = sort(a, 0, a.length)
  def sort(a: Array[Byte]): Unit = sort(a, 0, a.length)
  def sort(a: Array[Float]): Unit = sort(a, 0, a.length)
  def sort(a: Array[Double]): Unit = sort(a, 0, a.length)
  def sort(a: Array[AnyRef]): Unit = sort(a, 0, a.length)
  def sort[T <: AnyRef](a: Array[T], order: Comparator[T]): Unit = sort(a, 0, a.length, order)

  def sort(a: Array[Int], from: Int, to: Int): Unit =
    if (to - start(from, to, a.length) < RadixSort.Fewest) QuickSort.sort(a, from, to) else RadixSort.sort(a, from, to)

  def sort(a: Array[Long], from: Int, to: Int): Unit = QuickSort.sort(a, start(from, to, a.length), to)

  def sort(a: Array[Short], from: Int, to: Int): Unit =
    byKeys(start(from, to, a.length), to)(a(_).toLong)((i, key) => a(i) = key.toShort)

  def sort(a: Array[Char], from: Int, to: Int): Unit =
    byKeys(start(from, to, a.length), to)(a(_).toLong)((i, key) => a(i) = key.toChar)

  def sort(a: Array[Byte], from: Int, to: Int): Unit =
    byKeys(start(from, to, a.length), to)(a(_).toLong)((i, key) => a(i) = key.toByte)

  def sort(a: Array[Float], from: Int, to: Int): Unit =
    byKeys(start(from, to, a.length), to)(i => keyOf(a(i).toDouble))((i, key) => a(i) = ofKey(key).toFloat)

  def sort(a: Array[Double], from: Int, to: Int): Unit =
    byKeys(start(from, to, a.length), to)(i => keyOf(a(i)))((i, key) => a(i) = ofKey(key))

  def sort(a: Array[AnyRef], from: Int, to: Int): Unit = sort[AnyRef](a, from, to, null)

  def sort[T <: AnyRef](a: Array[T], from: Int, to: Int, order: Comparator[T]): Unit =
    new MergeSort(a.asInstanceOf[Array[AnyRef]], Comparator.orNatural(order).asInstanceOf[Comparator[AnyRef]]).sort(
      start(from, to, a.length), to)

  private def byKeys(from: Int, to: Int)(key: Int => Long)(store: (Int, Long) => Unit): Unit = {
    val keys = new Array[Long](to - from)
    forRange(from, to)(i => keys(i - from) = key(i))
    sort(keys)
    forRange(from, to)(i => store(i, keys(i - from)))
  }

  // With the magnitude of negative numbers inverted, the bits order as `Double.compare` does.
  private[java] def keyOf(x: Double): Long = invertedIfNegative(java.lang.Double.doubleToLongBits(x))
  private def ofKey(key: Long): Double = java.lang.Double.longBitsToDouble(invertedIfNegative(key))
  private def invertedIfNegative(bits: Long): Long = bits ^ bits >> 63 >>> 1

  // Searching

  def binarySearch(a: Array[Int], key: Int): Int = binarySearch(a, 0, a.length, key)
  def binarySearch(a: Array[Long], key: Long): Int = binarySearch(a, 0, a.length, key)
  def binarySearch(a: Array[Short], key: Short): Int = binarySearch(a, 0, a.length, key)
  def binarySearch(a: Array[Char], key: Char): Int = binarySearch(a, 0, a.length, key)
  def binarySearch(a: Array[Byte], key: Byte): Int = binarySearch(a, 0, a.length, key)
  def binarySearch(a: Array[Float], key: Float): Int = binarySearch(a, 0, a.length, key)
  def binarySearch(a: Array[Double], key: Double): Int = binarySearch(a, 0, a.length, key)
  def binarySearch(a: Array[AnyRef], key: AnyRef): Int = binarySearch(a, 0, a.length, key)

  def binarySearch[T <: AnyRef](a: Array[T], key: T, order: Comparator[T]): Int =
    binarySearch(a, 0, a.length, key, order)

  def binarySearch(a: Array[Int], from: Int, to: Int, key: Int): Int =
    bisect(start(from, to, a.length), to)(i => Integer.compare(a(i), key))

  def binarySearch(a: Array[Long], from: Int, to: Int, key: Long): Int =
    bisect(start(from, to, a.length), to)(i => java.lang.Long.compare(a(i), key))

  def binarySearch(a: Array[Short], from: Int, to: Int, key: Short): Int =
    bisect(start(from, to, a.length), to)(i => a(i) - key)

  def binarySearch(a: Array[Char], from: Int, to: Int, key: Char): Int =
    bisect(start(from, to, a.length), to)(i => a(i) - key)

  def binarySearch(a: Array[Byte], from: Int, to: Int, key: Byte): Int =
    bisect(start(from, to, a.length), to)(i => a(i) - key)

  def binarySearch(a: Array[Float], from: Int, to: Int, key: Float): Int =
    bisect(start(from, to, a.length), to)(i => java.lang.Float.compare(a(i), key))

  def binarySearch(a: Array[Double], from: Int, to: Int, key: Double): Int =
    bisect(start(from, to, a.length), to)(i => java.lang.Double.compare(a(i), key))

  def binarySearch(a: Array[AnyRef], from: Int, to: Int, key: AnyRef): Int =
    binarySearch[AnyRef](a, from, to, key, null)

  def binarySearch[T <: AnyRef](a: Array[T], from: Int, to: Int, key: T, order: Comparator[T]): Int =
    bisect(start(from, to, a.length), to)(i => Comparator.orNatural(order).compare(a(i), key))

  /** An index where `comparison` is zero, or the complement of where one would be. */
  private[util] def bisect(from: Int, to: Int)(comparison: Int => Int): Int = {
    var low = from
    var high = to
    while (low < high) {
      val middle = (low + high - 1) >>> 1
      val sign = comparison(middle)
      if (sign == 0) return middle
      if (sign < 0) low = middle + 1 else high = middle
    }
    ~low
  }

  // Comparing

  def mismatch(a: Array[Int], b: Array[Int]): Int = firstDifference(a.length, b.length)(i => a(i) == b(i))
  def mismatch(a: Array[Long], b: Array[Long]): Int = firstDifference(a.length, b.length)(i => a(i) == b(i))
  def mismatch(a: Array[Short], b: Array[Short]): Int = firstDifference(a.length, b.length)(i => a(i) == b(i))
  def mismatch(a: Array[Char], b: Array[Char]): Int = firstDifference(a.length, b.length)(i => a(i) == b(i))
  def mismatch(a: Array[Byte], b: Array[Byte]): Int = firstDifference(a.length, b.length)(i => a(i) == b(i))

  def mismatch(a: Array[Float], b: Array[Float]): Int =
    firstDifference(a.length, b.length)(i => java.lang.Float.compare(a(i), b(i)) == 0)

  def mismatch(a: Array[Double], b: Array[Double]): Int =
    firstDifference(a.length, b.length)(i => java.lang.Double.compare(a(i), b(i)) == 0)

  def mismatch(a: Array[Boolean], b: Array[Boolean]): Int = firstDifference(a.length, b.length)(i => a(i) == b(i))

  def mismatch(a: Array[AnyRef], b: Array[AnyRef]): Int =
    firstDifference(a.length, b.length)(i => Objects.equals(a(i), b(i)))

  def equals(a: Array[Int], b: Array[Int]): Boolean =
    (a eq b) || (a ne null) && (b ne null) && a.length == b.length && mismatch(a, b) < 0

  def equals(a: Array[Long], b: Array[Long]): Boolean =
    (a eq b) || (a ne null) && (b ne null) && a.length == b.length && mismatch(a, b) < 0

  def equals(a: Array[Short], b: Array[Short]): Boolean =
    (a eq b) || (a ne null) && (b ne null) && a.length == b.length && mismatch(a, b) < 0

  def equals(a: Array[Char], b: Array[Char]): Boolean =
    (a eq b) || (a ne null) && (b ne null) && a.length == b.length && mismatch(a, b) < 0

  def equals(a: Array[Byte], b: Array[Byte]): Boolean =
    (a eq b) || (a ne null) && (b ne null) && a.length == b.length && mismatch(a, b) < 0

  def equals(a: Array[Float], b: Array[Float]): Boolean =
    (a eq b) || (a ne null) && (b ne null) && a.length == b.length && mismatch(a, b) < 0

  def equals(a: Array[Double], b: Array[Double]): Boolean =
    (a eq b) || (a ne null) && (b ne null) && a.length == b.length && mismatch(a, b) < 0

  def equals(a: Array[Boolean], b: Array[Boolean]): Boolean =
    (a eq b) || (a ne null) && (b ne null) && a.length == b.length && mismatch(a, b) < 0

  def equals(a: Array[AnyRef], b: Array[AnyRef]): Boolean =
    (a eq b) || (a ne null) && (b ne null) && a.length == b.length && mismatch(a, b) < 0

  def deepEquals(a: Array[AnyRef], b: Array[AnyRef]): Boolean =
    (a eq b) || (a ne null) && (b ne null) &&
      firstDifference(a.length, b.length)(i => Objects.deepEquals(a(i), b(i))) < 0

  private def firstDifference(aLength: Int, bLength: Int)(same: Int => Boolean): Int = {
    var i = 0
    while (i < aLength && i < bLength && same(i)) i += 1
    if (i == aLength && i == bLength) -1 else i
  }

  def hashCode(a: Array[Int]): Int = if (a eq null) 0 else hashOf(a.length)(i => a(i))
  def hashCode(a: Array[Long]): Int = if (a eq null) 0 else hashOf(a.length)(i => java.lang.Long.hashCode(a(i)))
  def hashCode(a: Array[Short]): Int = if (a eq null) 0 else hashOf(a.length)(i => a(i).toInt)
  def hashCode(a: Array[Char]): Int = if (a eq null) 0 else hashOf(a.length)(i => a(i).toInt)
  def hashCode(a: Array[Byte]): Int = if (a eq null) 0 else hashOf(a.length)(i => a(i).toInt)
  def hashCode(a: Array[Float]): Int = if (a eq null) 0 else hashOf(a.length)(i => java.lang.Float.hashCode(a(i)))
  def hashCode(a: Array[Double]): Int = if (a eq null) 0 else hashOf(a.length)(i => java.lang.Double.hashCode(a(i)))
  def hashCode(a: Array[Boolean]): Int = if (a eq null) 0 else hashOf(a.length)(i => java.lang.Boolean.hashCode(a(i)))
  def hashCode(a: Array[AnyRef]): Int = if (a eq null) 0 else hashOf(a.length)(i => Objects.hashCode(a(i)))

  def deepHashCode(a: Array[AnyRef]): Int =
    if (a eq null) 0
    else hashOf(a.length)(i => if (isArray(a(i))) deepHashCode(boxed(a(i))) else Objects.hashCode(a(i)))

  private def hashOf(length: Int)(element: Int => Int): Int = {
    var hash = 1
    forRange(0, length)(i => hash = hash * 31 + element(i))
    hash
  }

  // Lexicographic order

  def compare(a: Array[Int], b: Array[Int]): Int = orderOf(a, b)(i => Integer.compare(a(i), b(i)))
  def compare(a: Array[Long], b: Array[Long]): Int = orderOf(a, b)(i => java.lang.Long.compare(a(i), b(i)))
  def compare(a: Array[Short], b: Array[Short]): Int = orderOf(a, b)(i => java.lang.Short.compare(a(i), b(i)))
  def compare(a: Array[Char], b: Array[Char]): Int = orderOf(a, b)(i => Character.compare(a(i), b(i)))
  def compare(a: Array[Byte], b: Array[Byte]): Int = orderOf(a, b)(i => java.lang.Byte.compare(a(i), b(i)))
  def compare(a: Array[Float], b: Array[Float]): Int = orderOf(a, b)(i => java.lang.Float.compare(a(i), b(i)))
  def compare(a: Array[Double], b: Array[Double]): Int = orderOf(a, b)(i => java.lang.Double.compare(a(i), b(i)))
  def compare(a: Array[Boolean], b: Array[Boolean]): Int = orderOf(a, b)(i => java.lang.Boolean.compare(a(i), b(i)))
  def compare(a: Array[AnyRef], b: Array[AnyRef], order: Comparator[AnyRef]): Int = orderOf(a, b)(i => order.compare(a(i), b(i)))

  def compare(a: Array[Comparable[_]], b: Array[Comparable[_]]): Int =
    compare(a.asInstanceOf[Array[AnyRef]], b.asInstanceOf[Array[AnyRef]], Comparator.nullsFirst(Comparator.naturalOrder[AnyRef]()))

  private def orderOf(a: AnyRef, b: AnyRef)(elements: Int => Int): Int =
    if ((a eq null) || (b eq null)) java.lang.Boolean.compare(a ne null, b ne null)
    else {
      val length = java.lang.reflect.Array.getLength(a)
      val otherLength = java.lang.reflect.Array.getLength(b)
      var i = 0
      while (i < length && i < otherLength && elements(i) == 0) i += 1
      if (i < length && i < otherLength) elements(i) else length - otherLength
    }

  // Parallel sorts run on one thread.

  def parallelSort(a: Array[Int]): Unit = sort(a)
  def parallelSort(a: Array[Long]): Unit = sort(a)
  def parallelSort(a: Array[Short]): Unit = sort(a)
  def parallelSort(a: Array[Char]): Unit = sort(a)
  def parallelSort(a: Array[Byte]): Unit = sort(a)
  def parallelSort(a: Array[Float]): Unit = sort(a)
  def parallelSort(a: Array[Double]): Unit = sort(a)
  def parallelSort(a: Array[Comparable[_]]): Unit = sort(a.asInstanceOf[Array[AnyRef]])
  def parallelSort(a: Array[AnyRef], order: Comparator[AnyRef]): Unit = sort(a, order)

  // Text

  def toString(a: Array[Int]): String = if (a eq null) "null" else textOf(a.length)(i => String.valueOf(a(i)))
  def toString(a: Array[Long]): String = if (a eq null) "null" else textOf(a.length)(i => String.valueOf(a(i)))
  def toString(a: Array[Short]): String = if (a eq null) "null" else textOf(a.length)(i => String.valueOf(a(i)))
  def toString(a: Array[Char]): String = if (a eq null) "null" else textOf(a.length)(i => String.valueOf(a(i)))
  def toString(a: Array[Byte]): String = if (a eq null) "null" else textOf(a.length)(i => String.valueOf(a(i)))
  def toString(a: Array[Float]): String = if (a eq null) "null" else textOf(a.length)(i => String.valueOf(a(i)))
  def toString(a: Array[Double]): String = if (a eq null) "null" else textOf(a.length)(i => String.valueOf(a(i)))
  def toString(a: Array[Boolean]): String = if (a eq null) "null" else textOf(a.length)(i => String.valueOf(a(i)))
  def toString(a: Array[AnyRef]): String = if (a eq null) "null" else textOf(a.length)(i => String.valueOf(a(i)))
  def deepToString(a: Array[AnyRef]): String = deepText(a, new ArrayList[AnyRef]())

  private def deepText(x: AnyRef, enclosing: ArrayList[AnyRef]): String =
    if (!isArray(x)) String.valueOf(x)
    else if (enclosing.contains(x)) "[...]"
    else {
      val elements = boxed(x)
      enclosing.add(x)
      try {
        textOf(elements.length)(i => deepText(elements(i), enclosing))
      } finally { enclosing.remove(enclosing.size() - 1) }
    }

  private def textOf(length: Int)(element: Int => String): String = {
    val out = new StringBuilder("[")
    forRange(0, length)(i => out.append(if (i > 0) ", " else "").append(element(i)))
    out.append(']').toString
  }

  private[util] def isArray(x: Any): Boolean = !Objects.isNull(x) && x.asInstanceOf[AnyRef].getClass().isArray()

  /** The elements of any array as objects. */
  private[util] def boxed(array: Any): Array[AnyRef] = array match {
    case references: Array[AnyRef] => references
    case _ =>
      val boxes = new Array[AnyRef](java.lang.reflect.Array.getLength(array.asInstanceOf[AnyRef]))
      forRange(0, boxes.length)(i => boxes(i) = java.lang.reflect.Array.get(array.asInstanceOf[AnyRef], i))
      boxes
  }

  // Streams

  def stream(a: Array[Int]): IntStream = stream(a, 0, a.length)
  def stream(a: Array[Long]): LongStream = stream(a, 0, a.length)
  def stream(a: Array[Double]): DoubleStream = stream(a, 0, a.length)
  def stream[T <: AnyRef](a: Array[T]): Stream[T] = stream(a, 0, a.length)
  def stream(a: Array[Int], from: Int, to: Int): IntStream = IntStream.over(piped(a.length, from, to)(a(_)))
  def stream(a: Array[Long], from: Int, to: Int): LongStream = LongStream.over(piped(a.length, from, to)(a(_)))
  def stream(a: Array[Double], from: Int, to: Int): DoubleStream = DoubleStream.over(piped(a.length, from, to)(a(_)))
  def stream[T <: AnyRef](a: Array[T], from: Int, to: Int): Stream[T] = Stream.over(piped(a.length, from, to)(a(_)))

  private def piped[T](length: Int, from: Int, to: Int)(element: Int => T): Pipe[T] =
    if (from < 0 || from > to || to > length) throw new ArrayIndexOutOfBoundsException(if (to > length) to else from)
    else Pipe.tabulate(to.toLong - from)(i => element(from + i.toInt))
}

private final class ArrayView[E](elements: Array[AnyRef])
    extends AbstractList[E] with RandomAccess with java.io.Serializable {
  if (elements eq null) throw new NullPointerException()

  def size(): Int = elements.length
  def get(index: Int): E = elements(index).asInstanceOf[E]

  override def set(index: Int, element: E): E = {
    val old = get(index)
    elements(index) = element.asInstanceOf[AnyRef]
    old
  }
}
