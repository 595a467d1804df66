package java.util

import java.lang.Bounds
import java.util.function.Supplier

final class Objects private ()

object Objects {
  def isNull(x: Any): Boolean = x.asInstanceOf[AnyRef] eq null
  def nonNull(x: Any): Boolean = !isNull(x)
  def equals(a: Any, b: Any): Boolean = same(a, b) || nonNull(a) && a.asInstanceOf[AnyRef].equals(b)
  def hashCode(x: Any): Int = if (isNull(x)) 0 else x.hashCode
  def hash(values: Array[AnyRef]): Int = Arrays.hashCode(values)
  def toString(x: Any): String = String.valueOf(x)
  def toString(x: Any, ifNull: String): String = if (isNull(x)) ifNull else x.toString
  def compare[T](a: T, b: T, order: Comparator[T]): Int = if (same(a, b)) 0 else order.compare(a, b)
  def requireNonNull[T](x: T): T = if (isNull(x)) throw new NullPointerException() else x
  def requireNonNull[T](x: T, message: String): T = if (isNull(x)) throw new NullPointerException(message) else x
  def requireNonNullElse[T](x: T, default: T): T = if (isNull(x)) requireNonNull(default, "defaultObj") else x

  def requireNonNull[T](x: T, message: Supplier[String]): T =
    if (isNull(x)) throw new NullPointerException(if (message eq null) null else message.get()) else x

  def requireNonNullElseGet[T](x: T, default: Supplier[T]): T =
    if (isNull(x)) requireNonNull(requireNonNull(default, "supplier").get(), "supplier.get()") else x

  def checkIndex(index: Long, length: Long): Long =
    if (index >= 0 && index < length) index
    else throw new IndexOutOfBoundsException("Index " + index + " out of bounds for length " + length)

  def checkIndex(index: Int, length: Int): Int = { Bounds.checkIndex(index, length); index }
  def checkFromIndexSize(from: Int, size: Int, length: Int): Int = { Bounds.checkSlice(from, size, length); from }

  def checkFromToIndex(from: Int, to: Int, length: Int): Int =
    if (from >= 0 && from <= to && to <= length) from
    else throw new IndexOutOfBoundsException("Range [" + from + ", " + to + ") out of bounds for length " + length)

  def deepEquals(a: Any, b: Any): Boolean =
    if (!Arrays.isArray(a) || !Arrays.isArray(b)) equals(a, b)
    else a.isInstanceOf[Array[AnyRef]] == b.isInstanceOf[Array[AnyRef]] &&
      Arrays.deepEquals(Arrays.boxed(a), Arrays.boxed(b))

  private[util] def same(a: Any, b: Any): Boolean = a.asInstanceOf[AnyRef] eq b.asInstanceOf[AnyRef]
}
