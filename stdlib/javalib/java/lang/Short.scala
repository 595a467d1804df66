package java.lang

final class Short(value: scala.Short) extends Number with Comparable[Short] {
  def this(text: String) = this(Short.parseShort(text))

  override def shortValue(): scala.Short = value
  def intValue(): Int = value.toInt
  def longValue(): scala.Long = value.toLong
  def floatValue(): scala.Float = value.toFloat
  def doubleValue(): scala.Double = value.toDouble
  def compareTo(other: Short): Int = value - other.shortValue()
  override def hashCode(): Int = value.toInt
  override def toString(): String = Short.toString(value)

  override def equals(other: Any): scala.Boolean = other match {
    case that: Short => value == that.shortValue()
    case _ => false
  }
}

object Short {
  final val MIN_VALUE: scala.Short = -32768
  final val MAX_VALUE: scala.Short = 32767
  final val SIZE = 16
  final val BYTES = 2
  def TYPE: Class[_] = classOf[scala.Short]

  /** The linker puts the `box` instruction here, which shares the boxes of small values. */
  def valueOf(value: scala.Short): Short = new Short(value)
  def valueOf(text: String): Short = valueOf(parseShort(text))
  def valueOf(text: String, radix: Int): Short = valueOf(parseShort(text, radix))
  def parseShort(text: String): scala.Short = parseShort(text, 10)
  def parseShort(text: String, radix: Int): scala.Short = IntegerText.parseNarrow(text, radix, 32767).toShort
  def decode(text: String): Short = valueOf(IntegerText.decodeNarrow(text, 32767).toShort)
  def toString(value: scala.Short): String = IntegerText.decimal(value.toLong)
  def hashCode(value: scala.Short): Int = value.toInt
  def compare(a: scala.Short, b: scala.Short): Int = a - b
  def compareUnsigned(a: scala.Short, b: scala.Short): Int = toUnsignedInt(a) - toUnsignedInt(b)
  def toUnsignedInt(value: scala.Short): Int = value & 0xffff
  def toUnsignedLong(value: scala.Short): scala.Long = value & 0xffffL
  def reverseBytes(value: scala.Short): scala.Short = (value << 8 | value >> 8 & 0xff).toShort
}
