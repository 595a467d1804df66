package java.lang

import scalade.runtime.Host

final class Integer(value: Int) extends Number with Comparable[Integer] {
  def this(text: String) = this(Integer.parseInt(text))

  def intValue(): Int = value
  def longValue(): scala.Long = value.toLong
  def floatValue(): scala.Float = value.toFloat
  def doubleValue(): scala.Double = value.toDouble
  def compareTo(other: Integer): Int = Integer.compare(value, other.intValue())
  override def hashCode(): Int = value
  override def toString(): String = Integer.toString(value)

  override def equals(other: Any): scala.Boolean = other match {
    case that: Integer => value == that.intValue()
    case _ => false
  }
}

object Integer {
  final val MIN_VALUE = -2147483648
  final val MAX_VALUE = 2147483647
  final val SIZE = 32
  final val BYTES = 4
  def TYPE: Class[_] = classOf[Int]

  /** The linker puts the `box` instruction here, which shares the boxes of small values. */
  def valueOf(value: Int): Integer = new Integer(value)
  def valueOf(text: String): Integer = valueOf(parseInt(text))
  def valueOf(text: String, radix: Int): Integer = valueOf(parseInt(text, radix))
  def parseInt(text: String): Int = parseInt(text, 10)
  def parseInt(text: String, radix: Int): Int = IntegerText.parse(text, radix, 0x7fffffffL).toInt

  def parseInt(text: CharSequence, start: Int, end: Int, radix: Int): Int =
    parseInt(text.subSequence(start, end).toString, radix)

  def parseUnsignedInt(text: String): Int = parseUnsignedInt(text, 10)
  def parseUnsignedInt(text: String, radix: Int): Int = IntegerText.parseUnsigned(text, radix, 0xffffffffL, "int").toInt
  def decode(text: String): Integer = valueOf(IntegerText.decode(text, 0x7fffffffL).toInt)
  def getInteger(property: String): Integer = getInteger(property, null: Integer)
  def getInteger(property: String, default: Int): Integer = getInteger(property, valueOf(default))

  def getInteger(property: String, default: Integer): Integer = {
    val setting = Long.getLong(property)
    if ((setting eq null) || setting.longValue() != setting.intValue()) default else valueOf(setting.intValue())
  }

  def toString(value: Int): String = IntegerText.decimal(value.toLong)
  def toString(value: Int, radix: Int): String = IntegerText.signed(value.toLong, radix)
  def toUnsignedString(value: Int): String = toUnsignedString(value, 10)
  def toUnsignedString(value: Int, radix: Int): String = IntegerText.unsigned(toUnsignedLong(value), radix)
  def toBinaryString(value: Int): String = toUnsignedString(value, 2)
  def toOctalString(value: Int): String = toUnsignedString(value, 8)
  def toHexString(value: Int): String = toUnsignedString(value, 16)

  def hashCode(value: Int): Int = value
  def compare(a: Int, b: Int): Int = if (a < b) -1 else if (a > b) 1 else 0
  def compareUnsigned(a: Int, b: Int): Int = compare(a ^ MIN_VALUE, b ^ MIN_VALUE)
  def toUnsignedLong(value: Int): scala.Long = value & 0xffffffffL
  def divideUnsigned(a: Int, b: Int): Int = (toUnsignedLong(a) / toUnsignedLong(b)).toInt
  def remainderUnsigned(a: Int, b: Int): Int = (toUnsignedLong(a) % toUnsignedLong(b)).toInt
  def signum(value: Int): Int = compare(value, 0)
  def sum(a: Int, b: Int): Int = a + b
  def max(a: Int, b: Int): Int = Math.max(a, b)
  def min(a: Int, b: Int): Int = Math.min(a, b)

  def bitCount(value: Int): Int = Host.bitCount(toUnsignedLong(value))
  def numberOfLeadingZeros(value: Int): Int = Host.leadingZeros(toUnsignedLong(value)) - 32
  def numberOfTrailingZeros(value: Int): Int = Host.trailingZeros(value | 1L << 32)
  def highestOneBit(value: Int): Int = Long.highestOneBit(toUnsignedLong(value)).toInt
  def lowestOneBit(value: Int): Int = value & -value
  def rotateLeft(value: Int, distance: Int): Int = value << distance | value >>> -distance
  def rotateRight(value: Int, distance: Int): Int = rotateLeft(value, -distance)
  def reverse(value: Int): Int = (Long.reverse(value.toLong) >>> 32).toInt
  def reverseBytes(value: Int): Int = rotateLeft(value, 8) & 0x00ff00ff | rotateRight(value, 8) & 0xff00ff00
}
