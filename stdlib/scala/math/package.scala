package scala

import java.lang.{Math => J}
import scala.annotation.later

/** Elementary functions on numbers. */
package object math extends MathCommon {
  @later def floorDiv(x: Int, y: Int): Int = J.floorDiv(x, y)
  @later def floorDiv(x: Long, y: Long): Long = J.floorDiv(x, y)
  @later def floorMod(x: Int, y: Int): Int = J.floorMod(x, y)
  @later def floorMod(x: Long, y: Long): Long = J.floorMod(x, y)
  @later def addExact(x: Int, y: Int): Int = J.addExact(x, y)
  @later def addExact(x: Long, y: Long): Long = J.addExact(x, y)
  @later def subtractExact(x: Int, y: Int): Int = J.subtractExact(x, y)
  @later def subtractExact(x: Long, y: Long): Long = J.subtractExact(x, y)
  @later def multiplyExact(x: Int, y: Int): Int = J.multiplyExact(x, y)
  @later def multiplyExact(x: Long, y: Long): Long = J.multiplyExact(x, y)
  @later def incrementExact(x: Int): Int = J.incrementExact(x)
  @later def incrementExact(x: Long): Long = J.incrementExact(x)
  @later def decrementExact(x: Int): Int = J.decrementExact(x)
  @later def decrementExact(x: Long): Long = J.decrementExact(x)
  @later def negateExact(x: Int): Int = J.negateExact(x)
  @later def negateExact(x: Long): Long = J.negateExact(x)
  @later def toIntExact(x: Long): Int = J.toIntExact(x)

  @later def copySign(magnitude: Float, sign: Float): Float = J.copySign(magnitude, sign)
  @later def nextAfter(start: Float, direction: Double): Float = J.nextAfter(start, direction)
  @later def nextUp(x: Float): Float = J.nextUp(x)
  @later def nextDown(x: Float): Float = J.nextDown(x)
  @later def scalb(x: Float, scaleFactor: Int): Float = J.scalb(x, scaleFactor)
  @later def getExponent(x: Float): Int = J.getExponent(x)
  @later def copySign(magnitude: Double, sign: Double): Double = J.copySign(magnitude, sign)
  @later def nextAfter(start: Double, direction: Double): Double = J.nextAfter(start, direction)
  @later def nextUp(x: Double): Double = J.nextUp(x)
  @later def nextDown(x: Double): Double = J.nextDown(x)
  @later def scalb(x: Double, scaleFactor: Int): Double = J.scalb(x, scaleFactor)
  @later def getExponent(x: Double): Int = J.getExponent(x)
}
