package java.util

import java.lang.Bounds
import java.util.function.{Consumer, Function, Predicate, Supplier}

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

final class Optional[T] private (private val content: T) {
  def isPresent(): Boolean = Objects.nonNull(content)
  def isEmpty(): Boolean = !isPresent()
  def get(): T = if (isPresent()) content else throw new NoSuchElementException("No value present")
  def orElse(other: T): T = if (isPresent()) content else other
  def orElseGet(other: Supplier[T]): T = if (isPresent()) content else other.get()
  def orElseThrow(): T = get()
  def orElseThrow(failure: Supplier[Throwable]): T = if (isPresent()) content else throw failure.get()
  def or(other: Supplier[Optional[T]]): Optional[T] = if (isPresent()) this else other.get()
  def ifPresent(action: Consumer[T]): Unit = if (isPresent()) action.accept(content)

  def ifPresentOrElse(action: Consumer[T], otherwise: Runnable): Unit =
    if (isPresent()) action.accept(content) else otherwise.run()

  def filter(wanted: Predicate[T]): Optional[T] = if (isEmpty() || wanted.test(content)) this else Optional.empty[T]()

  def map[U](f: Function[T, U]): Optional[U] =
    if (isPresent()) Optional.ofNullable(f.apply(content)) else Optional.empty[U]()

  def flatMap[U](f: Function[T, Optional[U]]): Optional[U] =
    if (isPresent()) Objects.requireNonNull(f.apply(content)) else Optional.empty[U]()

  override def hashCode(): Int = Objects.hashCode(content)
  override def toString(): String = if (isPresent()) "Optional[" + content + "]" else "Optional.empty"

  override def equals(other: Any): Boolean = other match {
    case that: Optional[_] => Objects.equals(content, that.content)
    case _ => false
  }
}

object Optional {
  def empty[T](): Optional[T] = new Optional[T](null.asInstanceOf[T])
  def of[T](x: T): Optional[T] = new Optional[T](Objects.requireNonNull(x))
  def ofNullable[T](x: T): Optional[T] = new Optional[T](x)
}
