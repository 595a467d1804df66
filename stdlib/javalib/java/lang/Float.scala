package java.lang

import scalade.runtime.Host

final class Float(value: scala.Float) extends Number with Comparable[Float] {
  def this(wide: scala.Double) = this(wide.toFloat)
  def this(text: String) = this(Float.parseFloat(text))

  def intValue(): Int = value.toInt
  def longValue(): scala.Long = value.toLong
  def floatValue(): scala.Float = value
  def doubleValue(): scala.Double = value.toDouble
  def isNaN(): scala.Boolean = Float.isNaN(value)
  def isInfinite(): scala.Boolean = Float.isInfinite(value)
  def compareTo(other: Float): Int = Float.compare(value, other.floatValue())
  override def hashCode(): Int = Float.floatToIntBits(value)
  override def toString(): String = Float.toString(value)

  override def equals(other: Any): scala.Boolean = other match {
    case that: Float => compareTo(that) == 0
    case _ => false
  }
}

object Float {
  final val POSITIVE_INFINITY = 1.0f / 0.0f
  final val NEGATIVE_INFINITY = -1.0f / 0.0f
  final val NaN = 0.0f / 0.0f
  final val MAX_VALUE = 3.4028234e38f
  final val MIN_NORMAL = 1.17549435e-38f
  final val MIN_VALUE = 1.4e-45f
  final val MAX_EXPONENT = 127
  final val MIN_EXPONENT = -126
  final val SIZE = 32
  final val BYTES = 4
  def TYPE: Class[_] = classOf[scala.Float]

  def valueOf(value: scala.Float): Float = new Float(value)
  def valueOf(text: String): Float = new Float(parseFloat(text))
  def parseFloat(text: String): scala.Float = new FloatingParser(text, true).parse().toFloat
  def toString(value: scala.Float): String = FloatingText.ofFloat(value)
  def toHexString(value: scala.Float): String = FloatingText.hexadecimal(value.toDouble, MIN_EXPONENT)

  def isNaN(value: scala.Float): scala.Boolean = value != value
  def isInfinite(value: scala.Float): scala.Boolean = Math.abs(value) > MAX_VALUE
  def isFinite(value: scala.Float): scala.Boolean = Math.abs(value) <= MAX_VALUE
  def floatToRawIntBits(value: scala.Float): Int = Host.floatToBits(value)
  def floatToIntBits(value: scala.Float): Int = if (isNaN(value)) 0x7fc00000 else Host.floatToBits(value)
  def intBitsToFloat(bits: Int): scala.Float = Host.bitsToFloat(bits)
  def hashCode(value: scala.Float): Int = floatToIntBits(value)
  def compare(a: scala.Float, b: scala.Float): Int = Double.compare(a.toDouble, b.toDouble)
  def sum(a: scala.Float, b: scala.Float): scala.Float = a + b
  def max(a: scala.Float, b: scala.Float): scala.Float = Math.max(a, b)
  def min(a: scala.Float, b: scala.Float): scala.Float = Math.min(a, b)
}
