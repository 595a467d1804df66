package scala

import java.lang.{Math => J}
import scala.annotation.later

/** The functions that `scala.math` and the older `scala.Math` share. */
class MathCommon {
  final val E = 2.718281828459045
  final val Pi = 3.141592653589793

  final def random(): Double = J.random()

  final def sin(x: Double): Double = J.sin(x)
  final def cos(x: Double): Double = J.cos(x)
  final def tan(x: Double): Double = J.tan(x)
  final def asin(x: Double): Double = J.asin(x)
  final def acos(x: Double): Double = J.acos(x)
  final def atan(x: Double): Double = J.atan(x)
  final def atan2(y: Double, x: Double): Double = J.atan2(y, x)
  final def sinh(x: Double): Double = J.sinh(x)
  final def cosh(x: Double): Double = J.cosh(x)
  final def tanh(x: Double): Double = J.tanh(x)
  final def hypot(x: Double, y: Double): Double = J.hypot(x, y)
  final def toRadians(x: Double): Double = J.toRadians(x)
  final def toDegrees(x: Double): Double = J.toDegrees(x)

  final def exp(x: Double): Double = J.exp(x)
  final def expm1(x: Double): Double = J.expm1(x)
  final def log(x: Double): Double = J.log(x)
  final def log1p(x: Double): Double = J.log1p(x)
  final def log10(x: Double): Double = J.log10(x)
  final def pow(x: Double, y: Double): Double = J.pow(x, y)
  final def sqrt(x: Double): Double = J.sqrt(x)
  final def cbrt(x: Double): Double = J.cbrt(x)

  final def IEEEremainder(x: Double, y: Double): Double = J.IEEEremainder(x, y)
  final def ceil(x: Double): Double = J.ceil(x)
  final def floor(x: Double): Double = J.floor(x)
  final def rint(x: Double): Double = J.rint(x)
  final def round(x: Float): Int = J.round(x)
  final def round(x: Double): Long = J.round(x)
  final def ulp(x: Float): Float = J.ulp(x)
  final def ulp(x: Double): Double = J.ulp(x)

  final def abs(x: Int): Int = J.abs(x)
  final def abs(x: Long): Long = J.abs(x)
  final def abs(x: Float): Float = J.abs(x)
  final def abs(x: Double): Double = J.abs(x)
  final def max(x: Int, y: Int): Int = J.max(x, y)
  final def max(x: Long, y: Long): Long = J.max(x, y)
  final def max(x: Float, y: Float): Float = J.max(x, y)
  final def max(x: Double, y: Double): Double = J.max(x, y)
  final def min(x: Int, y: Int): Int = J.min(x, y)
  final def min(x: Long, y: Long): Long = J.min(x, y)
  final def min(x: Float, y: Float): Float = J.min(x, y)
  final def min(x: Double, y: Double): Double = J.min(x, y)
  final def signum(x: Int): Int = java.lang.Integer.signum(x)
  final def signum(x: Long): Long = java.lang.Long.signum(x).toLong
  final def signum(x: Float): Float = J.signum(x)
  final def signum(x: Double): Double = J.signum(x)
}

/** The functions that later versions of Scala and Java add. */
private[scala] trait LaterMath {
  @later final def floorDiv(x: Int, y: Int): Int = J.floorDiv(x, y)
  @later final def floorDiv(x: Long, y: Long): Long = J.floorDiv(x, y)
  @later final def floorMod(x: Int, y: Int): Int = J.floorMod(x, y)
  @later final def floorMod(x: Long, y: Long): Long = J.floorMod(x, y)
  @later final def addExact(x: Int, y: Int): Int = J.addExact(x, y)
  @later final def addExact(x: Long, y: Long): Long = J.addExact(x, y)
  @later final def subtractExact(x: Int, y: Int): Int = J.subtractExact(x, y)
  @later final def subtractExact(x: Long, y: Long): Long = J.subtractExact(x, y)
  @later final def multiplyExact(x: Int, y: Int): Int = J.multiplyExact(x, y)
  @later final def multiplyExact(x: Long, y: Long): Long = J.multiplyExact(x, y)
  @later final def incrementExact(x: Int): Int = J.incrementExact(x)
  @later final def incrementExact(x: Long): Long = J.incrementExact(x)
  @later final def decrementExact(x: Int): Int = J.decrementExact(x)
  @later final def decrementExact(x: Long): Long = J.decrementExact(x)
  @later final def negateExact(x: Int): Int = J.negateExact(x)
  @later final def negateExact(x: Long): Long = J.negateExact(x)
  @later final def toIntExact(x: Long): Int = J.toIntExact(x)

  @later final def copySign(magnitude: Float, sign: Float): Float = J.copySign(magnitude, sign)
  @later final def nextAfter(start: Float, direction: Double): Float = J.nextAfter(start, direction)
  @later final def nextUp(x: Float): Float = J.nextUp(x)
  @later final def nextDown(x: Float): Float = J.nextDown(x)
  @later final def scalb(x: Float, scaleFactor: Int): Float = J.scalb(x, scaleFactor)
  @later final def getExponent(x: Float): Int = J.getExponent(x)
  @later final def copySign(magnitude: Double, sign: Double): Double = J.copySign(magnitude, sign)
  @later final def nextAfter(start: Double, direction: Double): Double = J.nextAfter(start, direction)
  @later final def nextUp(x: Double): Double = J.nextUp(x)
  @later final def nextDown(x: Double): Double = J.nextDown(x)
  @later final def scalb(x: Double, scaleFactor: Int): Double = J.scalb(x, scaleFactor)
  @later final def getExponent(x: Double): Int = J.getExponent(x)
}

/** It hides `java.lang.Math`, which is what programs for later versions mean, so it has those members too. */
object Math extends MathCommon with LaterMath {
  @later final val PI = Pi
  @later def fma(a: Double, b: Double, c: Double): Double = J.fma(a, b, c)
  @later def multiplyHigh(x: Long, y: Long): Long = J.multiplyHigh(x, y)

  final val MIN_BYTE = Byte.MinValue
  final val MAX_BYTE = Byte.MaxValue
  final val MIN_SHORT = Short.MinValue
  final val MAX_SHORT = Short.MaxValue
  final val MIN_CHAR = Char.MinValue
  final val MAX_CHAR = Char.MaxValue
  final val MIN_INT = Int.MinValue
  final val MAX_INT = Int.MaxValue
  final val MIN_LONG = Long.MinValue
  final val MAX_LONG = Long.MaxValue
  final val MIN_FLOAT = Float.MinValue
  final val EPS_FLOAT = Float.Epsilon
  final val MAX_FLOAT = Float.MaxValue
  final val NaN_FLOAT = Float.NaN
  final val NEG_INF_FLOAT = Float.NegativeInfinity
  final val POS_INF_FLOAT = Float.PositiveInfinity
  final val MIN_DOUBLE = Double.MinValue
  final val EPS_DOUBLE = Double.Epsilon
  final val MAX_DOUBLE = Double.MaxValue
  final val NaN_DOUBLE = Double.NaN
  final val NEG_INF_DOUBLE = Double.NegativeInfinity
  final val POS_INF_DOUBLE = Double.PositiveInfinity
}
