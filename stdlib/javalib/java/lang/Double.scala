package java.lang

import scalade.runtime.Host

final class Double(value: scala.Double) extends Number with Comparable[Double] {
  def this(text: String) = this(Double.parseDouble(text))

  def intValue(): Int = value.toInt
  def longValue(): scala.Long = value.toLong
  def floatValue(): scala.Float = value.toFloat
  def doubleValue(): scala.Double = value
  def isNaN(): scala.Boolean = Double.isNaN(value)
  def isInfinite(): scala.Boolean = Double.isInfinite(value)
  def compareTo(other: Double): Int = Double.compare(value, other.doubleValue())
  override def hashCode(): Int = Double.hashCode(value)
  override def toString(): String = Double.toString(value)

  override def equals(other: Any): scala.Boolean = other match {
    case that: Double => compareTo(that) == 0
    case _ => false
  }
}

object Double {
  final val POSITIVE_INFINITY = 1.0 / 0.0
  final val NEGATIVE_INFINITY = -1.0 / 0.0
  final val NaN = 0.0 / 0.0
  final val MAX_VALUE = 1.7976931348623157e308
  final val MIN_NORMAL = 2.2250738585072014e-308
  final val MIN_VALUE = 4.9e-324
  final val MAX_EXPONENT = 1023
  final val MIN_EXPONENT = -1022
  final val SIZE = 64
  final val BYTES = 8
  def TYPE: Class[_] = classOf[scala.Double]

  def valueOf(value: scala.Double): Double = new Double(value)
  def valueOf(text: String): Double = new Double(parseDouble(text))
  def parseDouble(text: String): scala.Double = new FloatingParser(text, false).parse()
  def toString(value: scala.Double): String = FloatingText.ofDouble(value)
  def toHexString(value: scala.Double): String = FloatingText.hexadecimal(value, MIN_EXPONENT)

  def isNaN(value: scala.Double): scala.Boolean = value != value
  def isInfinite(value: scala.Double): scala.Boolean = Math.abs(value) > MAX_VALUE
  def isFinite(value: scala.Double): scala.Boolean = Math.abs(value) <= MAX_VALUE
  def doubleToRawLongBits(value: scala.Double): scala.Long = Host.doubleToBits(value)

  def doubleToLongBits(value: scala.Double): scala.Long =
    if (isNaN(value)) 0x7ff8000000000000L else Host.doubleToBits(value)

  def longBitsToDouble(bits: scala.Long): scala.Double = Host.bitsToDouble(bits)
  def hashCode(value: scala.Double): Int = Long.hashCode(doubleToLongBits(value))
  def sum(a: scala.Double, b: scala.Double): scala.Double = a + b
  def max(a: scala.Double, b: scala.Double): scala.Double = Math.max(a, b)
  def min(a: scala.Double, b: scala.Double): scala.Double = Math.min(a, b)

  /** The bits settle what `<` leaves open: -0.0 is below 0.0, and NaN above everything. */
  def compare(a: scala.Double, b: scala.Double): Int =
    if (a < b) -1 else if (a > b) 1 else Long.compare(doubleToLongBits(a), doubleToLongBits(b))
}
