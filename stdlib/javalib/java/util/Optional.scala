package java.util

import java.util.function._
import java.util.stream.{DoubleStream, IntStream, LongStream, Stream}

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

  def stream(): Stream[T] = Stream.ofNullable(content)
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

final class OptionalInt private[util] (private val boxed: Optional[Int]) {
  def isPresent(): Boolean = boxed.isPresent()
  def isEmpty(): Boolean = boxed.isEmpty()
  def getAsInt(): Int = boxed.get()
  def orElse(other: Int): Int = boxed.orElse(other)
  def orElseGet(other: IntSupplier): Int = if (isPresent()) boxed.get() else other.getAsInt()
  def orElseThrow(): Int = boxed.get()
  def orElseThrow(failure: Supplier[Throwable]): Int = boxed.orElseThrow(failure)
  def ifPresent(action: IntConsumer): Unit = if (isPresent()) action.accept(boxed.get())
  def stream(): IntStream = if (isPresent()) IntStream.of(boxed.get()) else IntStream.empty()
  override def hashCode(): Int = boxed.hashCode
  override def toString(): String = boxed.toString.replace("Optional", "OptionalInt")

  def ifPresentOrElse(action: IntConsumer, otherwise: Runnable): Unit =
    if (isPresent()) action.accept(boxed.get()) else otherwise.run()

  override def equals(other: Any): Boolean =
    other.isInstanceOf[OptionalInt] && boxed.equals(other.asInstanceOf[OptionalInt].boxed)
}

object OptionalInt {
  def empty(): OptionalInt = new OptionalInt(Optional.empty[Int]())
  def of(x: Int): OptionalInt = new OptionalInt(Optional.of(x))
}

final class OptionalLong private[util] (private val boxed: Optional[Long]) {
  def isPresent(): Boolean = boxed.isPresent()
  def isEmpty(): Boolean = boxed.isEmpty()
  def getAsLong(): Long = boxed.get()
  def orElse(other: Long): Long = boxed.orElse(other)
  def orElseGet(other: LongSupplier): Long = if (isPresent()) boxed.get() else other.getAsLong()
  def orElseThrow(): Long = boxed.get()
  def orElseThrow(failure: Supplier[Throwable]): Long = boxed.orElseThrow(failure)
  def ifPresent(action: LongConsumer): Unit = if (isPresent()) action.accept(boxed.get())
  def stream(): LongStream = if (isPresent()) LongStream.of(boxed.get()) else LongStream.empty()
  override def hashCode(): Int = boxed.hashCode
  override def toString(): String = boxed.toString.replace("Optional", "OptionalLong")

  def ifPresentOrElse(action: LongConsumer, otherwise: Runnable): Unit =
    if (isPresent()) action.accept(boxed.get()) else otherwise.run()

  override def equals(other: Any): Boolean =
    other.isInstanceOf[OptionalLong] && boxed.equals(other.asInstanceOf[OptionalLong].boxed)
}

object OptionalLong {
  def empty(): OptionalLong = new OptionalLong(Optional.empty[Long]())
  def of(x: Long): OptionalLong = new OptionalLong(Optional.of(x))
}

final class OptionalDouble private[util] (private val boxed: Optional[Double]) {
  def isPresent(): Boolean = boxed.isPresent()
  def isEmpty(): Boolean = boxed.isEmpty()
  def getAsDouble(): Double = boxed.get()
  def orElse(other: Double): Double = boxed.orElse(other)
  def orElseGet(other: DoubleSupplier): Double = if (isPresent()) boxed.get() else other.getAsDouble()
  def orElseThrow(): Double = boxed.get()
  def orElseThrow(failure: Supplier[Throwable]): Double = boxed.orElseThrow(failure)
  def ifPresent(action: DoubleConsumer): Unit = if (isPresent()) action.accept(boxed.get())
  def stream(): DoubleStream = if (isPresent()) DoubleStream.of(boxed.get()) else DoubleStream.empty()
  override def hashCode(): Int = boxed.hashCode
  override def toString(): String = boxed.toString.replace("Optional", "OptionalDouble")

  def ifPresentOrElse(action: DoubleConsumer, otherwise: Runnable): Unit =
    if (isPresent()) action.accept(boxed.get()) else otherwise.run()

  override def equals(other: Any): Boolean =
    other.isInstanceOf[OptionalDouble] && boxed.equals(other.asInstanceOf[OptionalDouble].boxed)
}

object OptionalDouble {
  def empty(): OptionalDouble = new OptionalDouble(Optional.empty[Double]())
  def of(x: Double): OptionalDouble = new OptionalDouble(Optional.of(x))
}
