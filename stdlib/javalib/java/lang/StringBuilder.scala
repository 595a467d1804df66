package java.lang

final class StringBuilder(initialCapacity: Int)
    extends AbstractStringBuilder(initialCapacity) with java.io.Serializable with Comparable[StringBuilder] {
  def this() = this(16)
  def this(text: String) = { this(text.length() + 16); putString(text) }
  def this(text: CharSequence) = { this(text.length() + 16); putSequence(text) }

  def append(c: Char): StringBuilder = { put(c); this }
  def append(text: String): StringBuilder = { putString(text); this }
  def append(x: Any): StringBuilder = { putString(String.valueOf(x)); this }
  def append(x: scala.Boolean): StringBuilder = { putString(String.valueOf(x)); this }
  def append(x: Int): StringBuilder = { putLong(x.toLong); this }
  def append(x: scala.Long): StringBuilder = { putLong(x); this }
  def append(x: scala.Float): StringBuilder = { putString(String.valueOf(x)); this }
  def append(x: scala.Double): StringBuilder = { putString(String.valueOf(x)); this }
  def append(text: StringBuffer): StringBuilder = { putSequence(text); this }
  def append(text: CharSequence): StringBuilder = { putSequence(text); this }
  def append(text: CharSequence, start: Int, end: Int): StringBuilder = { putRange(text, start, end); this }
  def append(chars: Array[Char]): StringBuilder = { putChars(chars, 0, chars.length); this }
  def append(chars: Array[Char], offset: Int, length: Int): StringBuilder = { putChars(chars, offset, length); this }
  def appendCodePoint(codePoint: Int): StringBuilder = { putCodePoint(codePoint); this }

  def insert(at: Int, text: String): StringBuilder = { insertString(at, text); this }
  def insert(at: Int, x: Any): StringBuilder = insert(at, String.valueOf(x))
  def insert(at: Int, x: scala.Boolean): StringBuilder = insert(at, String.valueOf(x))
  def insert(at: Int, x: Char): StringBuilder = insert(at, String.valueOf(x))
  def insert(at: Int, x: Int): StringBuilder = insert(at, String.valueOf(x))
  def insert(at: Int, x: scala.Long): StringBuilder = insert(at, String.valueOf(x))
  def insert(at: Int, x: scala.Float): StringBuilder = insert(at, String.valueOf(x))
  def insert(at: Int, x: scala.Double): StringBuilder = insert(at, String.valueOf(x))
  def insert(at: Int, text: CharSequence): StringBuilder = insert(at, String.valueOf(text))

  def insert(at: Int, text: CharSequence, start: Int, end: Int): StringBuilder =
    insert(at, String.valueOf(text).substring(start, end))

  def insert(at: Int, chars: Array[Char]): StringBuilder = insert(at, new String(chars))

  def insert(at: Int, chars: Array[Char], offset: Int, length: Int): StringBuilder =
    insert(at, new String(chars, offset, length))

  def delete(start: Int, end: Int): StringBuilder = replace(start, end, "")
  def deleteCharAt(index: Int): StringBuilder = { removeAt(index); this }
  def replace(start: Int, end: Int, text: String): StringBuilder = { splice(start, end, text); this }
  def reverse(): StringBuilder = { reverseInPlace(); this }

  def compareTo(other: StringBuilder): Int = Chars.compare(value, count, other.value, other.count)
  override def toString(): String = new String(value, 0, count)
}
