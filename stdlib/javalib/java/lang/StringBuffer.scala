package java.lang

final class StringBuffer(initialCapacity: Int)
    extends AbstractStringBuilder(initialCapacity) with java.io.Serializable with Comparable[StringBuffer] {
  def this() = this(16)
  def this(text: String) = { this(text.length() + 16); putString(text) }
  def this(text: CharSequence) = this(text.toString)

  def append(c: Char): StringBuffer = synchronized { put(c); this }
  def append(text: String): StringBuffer = synchronized { putString(text); this }
  def append(x: Any): StringBuffer = append(String.valueOf(x))
  def append(x: scala.Boolean): StringBuffer = append(String.valueOf(x))
  def append(x: Int): StringBuffer = append(x.toLong)
  def append(x: scala.Long): StringBuffer = synchronized { putLong(x); this }
  def append(x: scala.Float): StringBuffer = append(String.valueOf(x))
  def append(x: scala.Double): StringBuffer = append(String.valueOf(x))
  def append(text: StringBuffer): StringBuffer = append(String.valueOf(text))
  def append(text: CharSequence): StringBuffer = synchronized { putSequence(text); this }
  def append(text: CharSequence, start: Int, end: Int): StringBuffer = synchronized { putRange(text, start, end); this }
  def append(chars: Array[Char]): StringBuffer = append(chars, 0, chars.length)

  def append(chars: Array[Char], offset: Int, length: Int): StringBuffer = synchronized {
    putChars(chars, offset, length)
    this
  }

  def appendCodePoint(codePoint: Int): StringBuffer = synchronized { putCodePoint(codePoint); this }

  def insert(index: Int, text: String): StringBuffer = synchronized { insertString(index, text); this }
  def insert(index: Int, x: Any): StringBuffer = insert(index, String.valueOf(x))
  def insert(index: Int, x: scala.Boolean): StringBuffer = insert(index, String.valueOf(x))
  def insert(index: Int, x: Char): StringBuffer = insert(index, String.valueOf(x))
  def insert(index: Int, x: Int): StringBuffer = insert(index, String.valueOf(x))
  def insert(index: Int, x: scala.Long): StringBuffer = insert(index, String.valueOf(x))
  def insert(index: Int, x: scala.Float): StringBuffer = insert(index, String.valueOf(x))
  def insert(index: Int, x: scala.Double): StringBuffer = insert(index, String.valueOf(x))
  def insert(index: Int, text: CharSequence): StringBuffer = insert(index, String.valueOf(text))

  def insert(index: Int, text: CharSequence, start: Int, end: Int): StringBuffer =
    insert(index, String.valueOf(text).substring(start, end))

  def insert(index: Int, chars: Array[Char]): StringBuffer = insert(index, new String(chars))

  def insert(index: Int, chars: Array[Char], offset: Int, length: Int): StringBuffer =
    insert(index, new String(chars, offset, length))

  def delete(start: Int, end: Int): StringBuffer = replace(start, end, "")
  def deleteCharAt(index: Int): StringBuffer = synchronized { removeAt(index); this }
  def replace(start: Int, end: Int, text: String): StringBuffer = synchronized { splice(start, end, text); this }
  def reverse(): StringBuffer = synchronized { reverseInPlace(); this }

  override def length(): Int = synchronized(count)
  override def setLength(newLength: Int): Unit = synchronized(super.setLength(newLength))
  override def charAt(index: Int): Char = synchronized(super.charAt(index))
  override def setCharAt(index: Int, c: Char): Unit = synchronized(super.setCharAt(index, c))
  override def substring(start: Int, end: Int): String = synchronized(super.substring(start, end))
  override def indexOf(part: String, from: Int): Int = synchronized(super.indexOf(part, from))
  override def lastIndexOf(part: String, from: Int): Int = synchronized(super.lastIndexOf(part, from))

  def compareTo(other: StringBuffer): Int = toString().compareTo(other.toString)
  override def toString(): String = synchronized(new String(value, 0, count))
}
