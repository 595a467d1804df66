package scala.math

/** A number class of the library. `==` between it and a boxed primitive asks its `equals`. */
abstract class ScalaNumber extends java.lang.Number {
  protected def isWhole(): Boolean
  def underlying(): AnyRef
}

/** Conversions to the value classes, and an equality and a hash code that agree with theirs. */
trait ScalaNumericConversions extends ScalaNumber {
  def toChar: Char = intValue.toChar
  def toByte: Byte = byteValue
  def toShort: Short = shortValue
  def toInt: Int = intValue
  def toLong: Long = longValue
  def toFloat: Float = floatValue
  def toDouble: Double = doubleValue

  def isValidByte: Boolean = isValidInt && toInt == toByte
  def isValidShort: Boolean = isValidInt && toInt == toShort
  def isValidChar: Boolean = isValidInt && toInt == toChar
  def isValidInt: Boolean = isWhole && toDouble == toInt

  protected def unifiedPrimitiveHashcode(): Int = toLong.##

  protected def unifiedPrimitiveEquals(x: Any): Boolean = x match {
    case c: Char => isValidChar && toChar == c
    case f: Float => toFloat == f
    case d: Double => toDouble == d
    case _: Byte | _: Short | _: Int | _: Long =>
      val whole = x.asInstanceOf[java.lang.Number].longValue
      isWhole && toLong == whole && toDouble == whole.toDouble
    case _ => false
  }
}
