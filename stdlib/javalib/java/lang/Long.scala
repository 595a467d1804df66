package java.lang

import scalade.runtime.Host

final class Long(value: scala.Long) extends Number with Comparable[Long] {
  def this(text: String) = this(Long.parseLong(text))

  def intValue(): Int = value.toInt
  def longValue(): scala.Long = value
  def floatValue(): scala.Float = value.toFloat
  def doubleValue(): scala.Double = value.toDouble
  def compareTo(other: Long): Int = Long.compare(value, other.longValue())
  override def hashCode(): Int = Long.hashCode(value)
  override def toString(): String = Long.toString(value)

  override def equals(other: Any): scala.Boolean = other match {
    case that: Long => value == that.longValue()
    case _ => false
  }
}

object Long {
  final val MIN_VALUE = 0x8000000000000000L
  final val MAX_VALUE = 0x7fffffffffffffffL
  final val SIZE = 64
  final val BYTES = 8
  def TYPE: Class[_] = classOf[scala.Long]

  /** The linker puts the `box` instruction here, which shares the boxes of small values. */
  def valueOf(value: scala.Long): Long = new Long(value)
  def valueOf(text: String): Long = valueOf(parseLong(text))
  def valueOf(text: String, radix: Int): Long = valueOf(parseLong(text, radix))
  def parseLong(text: String): scala.Long = parseLong(text, 10)
  def parseLong(text: String, radix: Int): scala.Long = IntegerText.parse(text, radix, MAX_VALUE)

  def parseLong(text: CharSequence, start: Int, end: Int, radix: Int): scala.Long =
    parseLong(text.subSequence(start, end).toString, radix)

  def parseUnsignedLong(text: String): scala.Long = parseUnsignedLong(text, 10)
  def parseUnsignedLong(text: String, radix: Int): scala.Long = IntegerText.parseUnsigned(text, radix, -1L, "long")
  def decode(text: String): Long = valueOf(IntegerText.decode(text, MAX_VALUE))
  def getLong(property: String): Long = getLong(property, null: Long)
  def getLong(property: String, default: scala.Long): Long = getLong(property, valueOf(default))

  def getLong(property: String, default: Long): Long = {
    val setting = if ((property eq null) || property.isEmpty()) null else System.getProperty(property)
    if (setting eq null) default else try { decode(setting) } catch { case _: NumberFormatException => default }
  }

  def toString(value: scala.Long): String = IntegerText.decimal(value)
  def toString(value: scala.Long, radix: Int): String = IntegerText.signed(value, radix)
  def toUnsignedString(value: scala.Long): String = IntegerText.unsigned(value, 10)
  def toUnsignedString(value: scala.Long, radix: Int): String = IntegerText.unsigned(value, radix)
  def toBinaryString(value: scala.Long): String = IntegerText.unsigned(value, 2)
  def toOctalString(value: scala.Long): String = IntegerText.unsigned(value, 8)
  def toHexString(value: scala.Long): String = IntegerText.unsigned(value, 16)

  def hashCode(value: scala.Long): Int = (value ^ value >>> 32).toInt
  def compare(a: scala.Long, b: scala.Long): Int = if (a < b) -1 else if (a > b) 1 else 0
  def compareUnsigned(a: scala.Long, b: scala.Long): Int = compare(a ^ MIN_VALUE, b ^ MIN_VALUE)

  def divideUnsigned(a: scala.Long, b: scala.Long): scala.Long =
    if ((a | b) >= 0 || b == 0) a / b else Host.unsignedDivideWide(0L, a, b)

  def remainderUnsigned(a: scala.Long, b: scala.Long): scala.Long = a - divideUnsigned(a, b) * b
  def signum(value: scala.Long): Int = compare(value, 0L)
  def sum(a: scala.Long, b: scala.Long): scala.Long = a + b
  def max(a: scala.Long, b: scala.Long): scala.Long = Math.max(a, b)
  def min(a: scala.Long, b: scala.Long): scala.Long = Math.min(a, b)

  def bitCount(value: scala.Long): Int = Host.bitCount(value)
  def numberOfLeadingZeros(value: scala.Long): Int = Host.leadingZeros(value)
  def numberOfTrailingZeros(value: scala.Long): Int = Host.trailingZeros(value)
  def highestOneBit(value: scala.Long): scala.Long = if (value == 0) 0L else 1L << (63 - Host.leadingZeros(value))
  def lowestOneBit(value: scala.Long): scala.Long = value & -value
  def rotateLeft(value: scala.Long, distance: Int): scala.Long = value << distance | value >>> -distance
  def rotateRight(value: scala.Long, distance: Int): scala.Long = rotateLeft(value, -distance)

  def reverseBytes(value: scala.Long): scala.Long =
    rotateLeft(swapGroups(swapGroups(value, 8, 0x00ff00ff00ff00ffL), 16, 0x0000ffff0000ffffL), 32)

  def reverse(value: scala.Long): scala.Long =
    reverseBytes(
      swapGroups(swapGroups(swapGroups(value, 1, 0x5555555555555555L), 2, 0x3333333333333333L), 4, 0x0f0f0f0f0f0f0f0fL))

  /** Exchanges each group of `width` bits under `mask` with the group above it. */
  private def swapGroups(value: scala.Long, width: Int, mask: scala.Long): scala.Long =
    (value & mask) << width | value >>> width & mask
}
