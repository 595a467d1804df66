package java.lang

final class Byte(value: scala.Byte) extends Number with Comparable[Byte] {
  def this(text: String) = this(Byte.parseByte(text))

  override def byteValue(): scala.Byte = value
  def intValue(): Int = value.toInt
  def longValue(): scala.Long = value.toLong
  def floatValue(): scala.Float = value.toFloat
  def doubleValue(): scala.Double = value.toDouble
  def compareTo(other: Byte): Int = value - other.byteValue()
  override def hashCode(): Int = value.toInt
  override def toString(): String = Byte.toString(value)

  override def equals(other: Any): scala.Boolean = other match {
    case that: Byte => value == that.byteValue()
    case _ => false
  }
}

object Byte {
  final val MIN_VALUE: scala.Byte = -128
  final val MAX_VALUE: scala.Byte = 127
  final val SIZE = 8
  final val BYTES = 1
  def TYPE: Class[_] = classOf[scala.Byte]

  /** The linker puts the `box` instruction here, which shares the boxes of small values. */
  def valueOf(value: scala.Byte): Byte = new Byte(value)
  def valueOf(text: String): Byte = valueOf(parseByte(text))
  def valueOf(text: String, radix: Int): Byte = valueOf(parseByte(text, radix))
  def parseByte(text: String): scala.Byte = parseByte(text, 10)
  def parseByte(text: String, radix: Int): scala.Byte = IntegerText.parseNarrow(text, radix, 127).toByte
  def decode(text: String): Byte = valueOf(IntegerText.decodeNarrow(text, 127).toByte)
  def toString(value: scala.Byte): String = IntegerText.decimal(value.toLong)
  def hashCode(value: scala.Byte): Int = value.toInt
  def compare(a: scala.Byte, b: scala.Byte): Int = a - b
  def compareUnsigned(a: scala.Byte, b: scala.Byte): Int = toUnsignedInt(a) - toUnsignedInt(b)
  def toUnsignedInt(value: scala.Byte): Int = value & 0xff
  def toUnsignedLong(value: scala.Byte): scala.Long = value & 0xffL
}
