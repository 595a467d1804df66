package java.util

class StringTokenizer(text: String, private[this] var delimiters: String, returnDelimiters: Boolean)
    extends Enumeration[AnyRef] {
  private[this] val length = text.length()
  private[this] var position = 0

  def this(text: String, delimiters: String) = this(text, delimiters, false)
  def this(text: String) = this(text, " \t\n\r\f")

  def hasMoreTokens(): Boolean = tokenStart(position) < length
  def hasMoreElements(): Boolean = hasMoreTokens()
  def nextElement(): AnyRef = nextToken()
  def nextToken(newDelimiters: String): String = { delimiters = newDelimiters; nextToken() }

  def nextToken(): String = {
    val start = tokenStart(position)
    if (start == length) throw new NoSuchElementException()
    position = tokenEnd(start)
    text.substring(start, position)
  }

  def countTokens(): Int = {
    var count = 0
    var at = tokenStart(position)
    while (at < length) {
      count += 1
      at = tokenStart(tokenEnd(at))
    }
    count
  }

  private def tokenStart(from: Int): Int = if (returnDelimiters) from else skip(from, true)
  private def tokenEnd(start: Int): Int = if (isDelimiter(start)) after(start) else skip(start, false)
  private def isDelimiter(at: Int): Boolean = delimiters.indexOf(text.codePointAt(at)) >= 0
  private def after(at: Int): Int = at + Character.charCount(text.codePointAt(at))

  private def skip(at: Int, delimiter: Boolean): Int =
    if (at < length && isDelimiter(at) == delimiter) skip(after(at), delimiter) else at
}
