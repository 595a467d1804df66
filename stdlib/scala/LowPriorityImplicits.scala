package scala

import scala.collection.generic.CanBuildFrom
import scala.collection.immutable
import scala.collection.immutable.WrappedString
import scala.collection.mutable.{Builder, WrappedArray}

/** The views of `Predef` that yield to those it defines itself (SLS 6.26.3): arrays and strings as real sequences. */
class LowPriorityImplicits {
  implicit def genericWrapArray[T](xs: Array[T]): WrappedArray[T] = if (xs eq null) null else WrappedArray.make[T](xs)
  implicit def wrapRefArray[T <: AnyRef](xs: Array[T]): WrappedArray[T] =
    if (xs eq null) null else new WrappedArray.ofRef[T](xs)
  implicit def wrapIntArray(xs: Array[Int]): WrappedArray[Int] =
    if (xs eq null) null else new WrappedArray.ofInt(xs)
  implicit def wrapDoubleArray(xs: Array[Double]): WrappedArray[Double] =
    if (xs eq null) null else new WrappedArray.ofDouble(xs)
  implicit def wrapLongArray(xs: Array[Long]): WrappedArray[Long] =
    if (xs eq null) null else new WrappedArray.ofLong(xs)
  implicit def wrapFloatArray(xs: Array[Float]): WrappedArray[Float] =
    if (xs eq null) null else new WrappedArray.ofFloat(xs)
  implicit def wrapCharArray(xs: Array[Char]): WrappedArray[Char] =
    if (xs eq null) null else new WrappedArray.ofChar(xs)
  implicit def wrapByteArray(xs: Array[Byte]): WrappedArray[Byte] =
    if (xs eq null) null else new WrappedArray.ofByte(xs)
  implicit def wrapShortArray(xs: Array[Short]): WrappedArray[Short] =
    if (xs eq null) null else new WrappedArray.ofShort(xs)
  implicit def wrapBooleanArray(xs: Array[Boolean]): WrappedArray[Boolean] =
    if (xs eq null) null else new WrappedArray.ofBoolean(xs)
  implicit def wrapUnitArray(xs: Array[Unit]): WrappedArray[Unit] =
    if (xs eq null) null else new WrappedArray.ofUnit(xs)

  def wrapArray[T <: AnyRef](xs: Array[T]): WrappedArray[T] = wrapRefArray[T](xs)
  def wrapArray(xs: Array[Int]): WrappedArray[Int] = wrapIntArray(xs)
  def wrapArray(xs: Array[Double]): WrappedArray[Double] = wrapDoubleArray(xs)
  def wrapArray(xs: Array[Long]): WrappedArray[Long] = wrapLongArray(xs)
  def wrapArray(xs: Array[Float]): WrappedArray[Float] = wrapFloatArray(xs)
  def wrapArray(xs: Array[Char]): WrappedArray[Char] = wrapCharArray(xs)
  def wrapArray(xs: Array[Byte]): WrappedArray[Byte] = wrapByteArray(xs)
  def wrapArray(xs: Array[Short]): WrappedArray[Short] = wrapShortArray(xs)
  def wrapArray(xs: Array[Boolean]): WrappedArray[Boolean] = wrapBooleanArray(xs)
  def wrapArray(xs: Array[Unit]): WrappedArray[Unit] = wrapUnitArray(xs)

  implicit def wrapString(s: java.lang.String): WrappedString = if (s eq null) null else new WrappedString(s)
  implicit def unwrapString(ws: WrappedString): java.lang.String = if (ws eq null) null else ws.self

  implicit def fallbackStringCanBuildFrom[T]: CanBuildFrom[java.lang.String, T, immutable.IndexedSeq[T]] =
    new CanBuildFrom[java.lang.String, T, immutable.IndexedSeq[T]] {
      def apply(from: java.lang.String): Builder[T, immutable.IndexedSeq[T]] = apply()
      def apply(): Builder[T, immutable.IndexedSeq[T]] = immutable.IndexedSeq.newBuilder[T]
    }
}
