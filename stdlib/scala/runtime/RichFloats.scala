package scala.runtime

import scala.collection.immutable.{NumericRange, Range}

// The members that `Predef` adds to floating-point numbers.

final class RichFloat(x: Float) extends Proxy with Ordered[Float] {
  def self: Any = x
  def compare(y: Float): Int = java.lang.Float.compare(x, y)

  def min(y: Float): Float = java.lang.Math.min(x, y)
  def max(y: Float): Float = java.lang.Math.max(x, y)
  def abs: Float = java.lang.Math.abs(x)
  def round: Int = java.lang.Math.round(x)
  def ceil: Float = java.lang.Math.ceil(x).toFloat
  def floor: Float = java.lang.Math.floor(x).toFloat
  def toRadians: Float = java.lang.Math.toRadians(x).toFloat
  def toDegrees: Float = java.lang.Math.toDegrees(x).toFloat

  def isInfinity: Boolean = isPosInfinity || isNegInfinity
  def isPosInfinity: Boolean = x == java.lang.Float.POSITIVE_INFINITY
  def isNegInfinity: Boolean = x == java.lang.Float.NEGATIVE_INFINITY
}

final class RichDouble(x: Double) extends Proxy with Ordered[Double] {
  def self: Any = x
  def compare(y: Double): Int = java.lang.Double.compare(x, y)

  def min(y: Double): Double = java.lang.Math.min(x, y)
  def max(y: Double): Double = java.lang.Math.max(x, y)
  def abs: Double = java.lang.Math.abs(x)
  def round: Long = java.lang.Math.round(x)
  def ceil: Double = java.lang.Math.ceil(x)
  def floor: Double = java.lang.Math.floor(x)
  def toRadians: Double = java.lang.Math.toRadians(x)
  def toDegrees: Double = java.lang.Math.toDegrees(x)

  def isInfinity: Boolean = isPosInfinity || isNegInfinity
  def isPosInfinity: Boolean = x == java.lang.Double.POSITIVE_INFINITY
  def isNegInfinity: Boolean = x == java.lang.Double.NEGATIVE_INFINITY

  /** A range that still needs its step: `0.0 until 1.0 by 0.25`. */
  def until(end: Double): Range.Partial[Double, NumericRange[Double]] =
    new Range.Partial[Double, NumericRange[Double]](step => until(end, step))
  def until(end: Double, step: Double): NumericRange[Double] = Range.Double(x, end, step)
  def to(end: Double): Range.Partial[Double, NumericRange[Double]] =
    new Range.Partial[Double, NumericRange[Double]](step => to(end, step))
  def to(end: Double, step: Double): NumericRange[Double] = Range.Double.inclusive(x, end, step)
}
