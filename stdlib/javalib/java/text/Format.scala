package java.text

class ParseException(message: String, errorOffset: Int) extends Exception(message) {
  def getErrorOffset(): Int = errorOffset
}

class ParsePosition(private[this] var index: Int) {
  private[this] var errorIndex = -1

  def getIndex(): Int = index
  def setIndex(newIndex: Int): Unit = index = newIndex
  def getErrorIndex(): Int = errorIndex
  def setErrorIndex(newIndex: Int): Unit = errorIndex = newIndex
  override def toString(): String = getClass().getName() + "[index=" + index + ",errorIndex=" + errorIndex + "]"
}

/** Formats take one, but report no positions through it. */
class FieldPosition(field: Int) {
  def getField(): Int = field
}

abstract class Format protected () extends java.io.Serializable with Cloneable {
  def format(value: Any, out: StringBuffer, field: FieldPosition): StringBuffer
  def parseObject(text: String, position: ParsePosition): AnyRef

  final def format(value: Any): String = format(value, new StringBuffer(), new FieldPosition(0)).toString
  def parseObject(text: String): AnyRef = Format.fromStart("Format.parseObject(String) failed")(parseObject(text, _))
  override def clone(): AnyRef = super.clone()
}

private[text] object Format {
  def fromStart[A](complaint: String)(parse: ParsePosition => A): A = {
    val position = new ParsePosition(0)
    val result = parse(position)
    if (position.getIndex() == 0) throw new ParseException(complaint, position.getErrorIndex())
    result
  }
}

/** Walks a pattern in which apostrophes quote, and two of them stand for one. */
private[text] final class PatternCursor(val pattern: String) {
  var at: Int = 0
  var quoted: Boolean = false

  /** Passes the apostrophes that only open or close a quotation. */
  def hasNext: Boolean = {
    while (pattern.startsWith("'", at) && !pattern.startsWith("''", at)) {
      quoted = !quoted
      at += 1
    }
    at < pattern.length()
  }

  /** Whether the next character is unquoted, and one of these. */
  def sees(specials: String): Boolean = hasNext && !quoted && specials.indexOf(pattern.charAt(at).toInt) >= 0
  def accept(specials: String): Boolean = sees(specials) && { at += 1; true }

  def next(): Char = {
    at += (if (pattern.charAt(at) == '\'') 2 else 1)
    pattern.charAt(at - 1)
  }
}
