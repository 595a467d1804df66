package java.lang

final class Boolean(value: scala.Boolean) extends java.io.Serializable with Comparable[Boolean] {
  def this(text: String) = this(Boolean.parseBoolean(text))

  def booleanValue(): scala.Boolean = value
  def compareTo(other: Boolean): Int = Boolean.compare(value, other.booleanValue())
  override def hashCode(): Int = Boolean.hashCode(value)
  override def toString(): String = String.valueOf(value)

  override def equals(other: Any): scala.Boolean = other match {
    case that: Boolean => value == that.booleanValue()
    case _ => false
  }
}

object Boolean {
  def TRUE: Boolean = valueOf(true)
  def FALSE: Boolean = valueOf(false)
  def TYPE: Class[_] = classOf[scala.Boolean]

  /** The linker puts the `box` instruction here, which shares the boxes of small values. */
  def valueOf(value: scala.Boolean): Boolean = new Boolean(value)
  def valueOf(text: String): Boolean = valueOf(parseBoolean(text))
  def parseBoolean(text: String): scala.Boolean = "true".equalsIgnoreCase(text)

  def getBoolean(property: String): scala.Boolean =
    (property ne null) && !property.isEmpty() && parseBoolean(System.getProperty(property))

  def toString(value: scala.Boolean): String = String.valueOf(value)
  def hashCode(value: scala.Boolean): Int = if (value) 1231 else 1237
  def compare(a: scala.Boolean, b: scala.Boolean): Int = if (a == b) 0 else if (a) 1 else -1
  def logicalAnd(a: scala.Boolean, b: scala.Boolean): scala.Boolean = a && b
  def logicalOr(a: scala.Boolean, b: scala.Boolean): scala.Boolean = a || b
  def logicalXor(a: scala.Boolean, b: scala.Boolean): scala.Boolean = a != b
}
