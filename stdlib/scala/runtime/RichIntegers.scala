package scala.runtime

import scala.collection.immutable.{NumericRange, Range}

// The members that `Predef` adds to booleans and whole numbers.

final class RichBoolean(x: Boolean) extends Proxy with Ordered[Boolean] {
  def self: Any = x
  def compare(y: Boolean): Int = Ordering.Boolean.compare(x, y)
}

final class RichByte(x: Byte) extends Proxy with Ordered[Byte] {
  def self: Any = x
  def compare(y: Byte): Int = Ordering.Int.compare(x, y)
}

final class RichShort(start: Short) extends Proxy with Ordered[Short] {
  def self: Any = start
  def compare(that: Short): Int = Ordering.Int.compare(start, that)
}

final class RichInt(val start: Int) extends Proxy with Ordered[Int] {
  def self: Any = start
  def compare(that: Int): Int = Ordering.Int.compare(start, that)

  def until(end: Int): Range = Range(start, end)
  def until(end: Int, step: Int): Range = Range(start, end, step)
  def to(end: Int): Range.Inclusive = Range.inclusive(start, end)
  def to(end: Int, step: Int): Range.Inclusive = Range.inclusive(start, end, step)

  def min(that: Int): Int = java.lang.Math.min(start, that)
  def max(that: Int): Int = java.lang.Math.max(start, that)
  def abs: Int = java.lang.Math.abs(start)

  def toBinaryString: String = java.lang.Integer.toBinaryString(start)
  def toHexString: String = java.lang.Integer.toHexString(start)
  def toOctalString: String = java.lang.Integer.toOctalString(start)
}

final class RichLong(x: Long) extends Proxy with Ordered[Long] {
  def self: Any = x
  def compare(y: Long): Int = Ordering.Long.compare(x, y)

  def until(end: Long, step: Long = 1L): NumericRange.Exclusive[Long] = Range.Long(x, end, step)
  def to(end: Long, step: Long = 1L): NumericRange.Inclusive[Long] = Range.Long.inclusive(x, end, step)

  def min(y: Long): Long = java.lang.Math.min(x, y)
  def max(y: Long): Long = java.lang.Math.max(x, y)
  def abs: Long = java.lang.Math.abs(x)

  def toBinaryString: String = java.lang.Long.toBinaryString(x)
  def toHexString: String = java.lang.Long.toHexString(x)
  def toOctalString: String = java.lang.Long.toOctalString(x)
}
