package java.lang

/** The storage and the edits of `StringBuilder` and `StringBuffer`, which add the chaining and the locking. */
abstract class AbstractStringBuilder private[lang] (initialCapacity: Int)
    extends Appendable with CharSequence with java.io.Serializable {
  private[java] var value: Array[Char] = new Array[Char](initialCapacity)
  private[java] var count: Int = 0

  def length(): Int = count
  def capacity(): Int = value.length
  def ensureCapacity(minimum: Int): Unit = if (minimum > value.length) grow(minimum)
  def trimToSize(): Unit = value = Chars.slice(value, 0, count)

  def setLength(newLength: Int): Unit = {
    if (newLength < 0) throw new StringIndexOutOfBoundsException(newLength)
    ensureCapacity(newLength)
    while (count < newLength) put(0.toChar)
    count = newLength
  }

  def charAt(index: Int): Char = {
    checkIndex(index)
    value(index)
  }

  def setCharAt(index: Int, c: Char): Unit = {
    checkIndex(index)
    value(index) = c
  }

  def codePointAt(index: Int): Int = Character.codePointAt(this, index)
  def codePointBefore(index: Int): Int = Character.codePointBefore(this, index)
  def codePointCount(start: Int, end: Int): Int = Character.codePointCount(this, start, end)
  def offsetByCodePoints(index: Int, codePoints: Int): Int = Character.offsetByCodePoints(this, index, codePoints)
  def indexOf(part: String): Int = indexOf(part, 0)
  def indexOf(part: String, from: Int): Int = Chars.indexOf(value, count, part.value, from)
  def lastIndexOf(part: String): Int = lastIndexOf(part, count)
  def lastIndexOf(part: String, from: Int): Int = Chars.lastIndexOf(value, count, part.value, from)
  def substring(start: Int): String = substring(start, count)
  def subSequence(start: Int, end: Int): CharSequence = substring(start, end)

  def substring(start: Int, end: Int): String = {
    Bounds.checkTextRange("start ", start, end, count)
    new String(value, start, end - start)
  }

  def getChars(start: Int, end: Int, target: Array[Char], at: Int): Unit = {
    Bounds.checkTextRange("start ", start, end, count)
    Bounds.checkSlice(at, end - start, target.length)
    System.arraycopy(value, start, target, at, end - start)
  }

  private def checkIndex(index: Int): Unit = if (index < 0 || index >= count) throw outside("index ", index)

  private def outside(name: String, index: Int): Throwable =
    new StringIndexOutOfBoundsException(name + index + ", length " + count)

  private def reserve(extra: Int): Unit = if (extra > value.length - count) grow(count + extra)

  private def grow(needed: Int): Unit = {
    val larger = new Array[Char](Bounds.grown(value.length, needed))
    System.arraycopy(value, 0, larger, 0, count)
    value = larger
  }

  private[lang] final def put(c: Char): Unit = {
    val at = count
    if (at == value.length) grow(at + 1)
    value(at) = c
    count = at + 1
  }

  private[lang] final def putString(text: String): Unit = {
    val chars = (if (text eq null) "null" else text).value
    putUnchecked(chars, 0, chars.length)
  }

  private[lang] final def putChars(chars: Array[Char], offset: Int, length: Int): Unit = {
    Bounds.checkSlice(offset, length, chars.length)
    putUnchecked(chars, offset, length)
  }

  private def putUnchecked(chars: Array[Char], offset: Int, length: Int): Unit = {
    reserve(length)
    System.arraycopy(chars, offset, value, count, length)
    count += length
  }

  private[lang] final def putSequence(text: CharSequence): Unit = text match {
    case string: String => putString(string)
    case null => putString("null")
    case _ => putRange(text, 0, text.length())
  }

  private[lang] final def putRange(text: CharSequence, start: Int, end: Int): Unit = {
    val source: CharSequence = if (text eq null) "null" else text
    if (start < 0 || start > end || end > source.length())
      throw new IndexOutOfBoundsException("start " + start + ", end " + end + ", length " + source.length())
    source match {
      case string: String => putUnchecked(string.value, start, end - start)
      case _ =>
        var i = start
        while (i < end) {
          put(source.charAt(i))
          i += 1
        }
    }
  }

  private[lang] final def putLong(number: scala.Long): Unit = {
    val size = IntegerText.decimalLength(number)
    reserve(size)
    count += size
    IntegerText.writeDecimal(number, value, count)
  }

  private[lang] final def putCodePoint(codePoint: Int): Unit =
    if (Character.isBmpCodePoint(codePoint)) put(codePoint.toChar) else putUnchecked(Character.toChars(codePoint), 0, 2)

  private[lang] final def insertString(at: Int, text: String): Unit = {
    if (at < 0 || at > count) throw outside("offset ", at)
    splice(at, at, if (text eq null) "null" else text)
  }

  private[lang] final def removeAt(index: Int): Unit = {
    checkIndex(index)
    splice(index, index + 1, "")
  }

  /** Puts `text` in place of a range, whose end may lie beyond the last character. */
  private[lang] final def splice(start: Int, end: Int, text: String): Unit = {
    val stop = Math.min(end, count)
    Bounds.checkTextRange("start ", start, stop, count)
    val growth = text.length() - (stop - start)
    reserve(growth)
    System.arraycopy(value, stop, value, stop + growth, count - stop)
    System.arraycopy(text.value, 0, value, start, text.length())
    count += growth
  }

  private[lang] final def reverseInPlace(): Unit = {
    var i = 0
    while (i < count / 2) {
      swap(i, count - 1 - i)
      i += 1
    }
    i = 1
    while (i < count) {
      if (Character.isSurrogatePair(value(i), value(i - 1))) {
        swap(i, i - 1)
        i += 1
      }
      i += 1
    }
  }

  private def swap(i: Int, j: Int): Unit = {
    val c = value(i)
    value(i) = value(j)
    value(j) = c
  }
}
