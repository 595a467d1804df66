package java.util

import java.util.function.{Function, ToDoubleFunction, ToIntFunction, ToLongFunction}

trait Comparator[T] {
  def compare(a: T, b: T): Int

  def reversed(): Comparator[T] = Comparator.of[T]((a, b) => compare(b, a))
  def thenComparing[U](key: Function[T, U]): Comparator[T] = thenComparing(Comparator.comparing[T, U](key))

  def thenComparing[U](key: Function[T, U], order: Comparator[U]): Comparator[T] =
    thenComparing(Comparator.comparing[T, U](key, order))

  def thenComparingInt(key: ToIntFunction[T]): Comparator[T] = thenComparing(Comparator.comparingInt(key))
  def thenComparingLong(key: ToLongFunction[T]): Comparator[T] = thenComparing(Comparator.comparingLong(key))
  def thenComparingDouble(key: ToDoubleFunction[T]): Comparator[T] = thenComparing(Comparator.comparingDouble(key))

  def thenComparing(other: Comparator[T]): Comparator[T] = Comparator.of[T] { (a, b) =>
    val first = compare(a, b)
    if (first != 0) first else other.compare(a, b)
  }
}

object Comparator {
  def naturalOrder[T](): Comparator[T] = NaturalOrder.asInstanceOf[Comparator[T]]
  def reverseOrder[T](): Comparator[T] = naturalOrder[T]().reversed()
  def comparing[T, U](key: Function[T, U]): Comparator[T] = comparing[T, U](key, naturalOrder[U]())

  def comparing[T, U](key: Function[T, U], order: Comparator[U]): Comparator[T] =
    of[T]((a, b) => order.compare(key.apply(a), key.apply(b)))

  def comparingInt[T](key: ToIntFunction[T]): Comparator[T] =
    of[T]((a, b) => Integer.compare(key.applyAsInt(a), key.applyAsInt(b)))

  def comparingLong[T](key: ToLongFunction[T]): Comparator[T] =
    of[T]((a, b) => java.lang.Long.compare(key.applyAsLong(a), key.applyAsLong(b)))

  def comparingDouble[T](key: ToDoubleFunction[T]): Comparator[T] =
    of[T]((a, b) => java.lang.Double.compare(key.applyAsDouble(a), key.applyAsDouble(b)))

  def nullsFirst[T](order: Comparator[T]): Comparator[T] = withNulls(order, -1)
  def nullsLast[T](order: Comparator[T]): Comparator[T] = withNulls(order, 1)

  private def withNulls[T](order: Comparator[T], side: Int): Comparator[T] = of[T] { (a, b) =>
    if (Objects.isNull(a)) { if (Objects.isNull(b)) 0 else side }
    else if (Objects.isNull(b)) -side
    else if (order eq null) 0
    else order.compare(a, b)
  }

  /** Throughout `java.util`, no comparator means the natural order. */
  private[util] def orNatural[T](order: Comparator[T]): Comparator[T] = if (order eq null) naturalOrder[T]() else order

  private[java] def of[T](comparison: (T, T) => Int): Comparator[T] =
    new Comparator[T] with java.io.Serializable { def compare(a: T, b: T): Int = comparison(a, b) }
}

private object NaturalOrder extends Comparator[AnyRef] with java.io.Serializable {
  def compare(a: AnyRef, b: AnyRef): Int = a.asInstanceOf[Comparable[AnyRef]].compareTo(b)
}
