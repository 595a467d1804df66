package scala.collection
package immutable

import scala.math.ScalaNumber
import scala.util.matching.Regex
import mutable.Builder

/** The operations of a sequence of characters whose `toString` is its text. */
trait StringLike[+Repr] extends IndexedSeqOptimized[Char, Repr] with Ordered[String] {
  protected[this] def newBuilder: Builder[Char, Repr]

  def apply(n: Int): Char = toString.charAt(n)
  def length: Int = toString.length
  override def mkString: String = toString
  override def compare(other: String): Int = toString.compareTo(other)

  def *(n: Int): String = {
    val out = new java.lang.StringBuilder
    var owed = n
    while (owed > 0) { out.append(toString); owed -= 1 }
    out.toString
  }

  /** Without a final line feed or form feed, and without the carriage return before such a line feed. */
  def stripLineEnd: String = {
    val text = toString
    val cut = if (text.endsWith("\r\n")) 2 else if (text.length > 0 && StringLike.endsLine(last)) 1 else 0
    text.substring(0, text.length - cut)
  }

  def linesWithSeparators: Iterator[String] = {
    val text = toString
    new AbstractIterator[String] {
      private[this] var at = 0
      def hasNext: Boolean = at < text.length

      def next(): String = {
        if (!hasNext) Fail.exhausted()
        val start = at
        do at += 1 while (hasNext && !StringLike.endsLine(text.charAt(at - 1)))
        text.substring(start, at)
      }
    }
  }

  def lines: Iterator[String] = linesWithSeparators.map(line => new StringOps(line).stripLineEnd)
  def linesIterator: Iterator[String] = lines

  def capitalize: String = {
    val text = toString
    if ((text eq null) || text.length == 0) text
    else String.valueOf(java.lang.Character.toUpperCase(text.charAt(0))).concat(text.substring(1))
  }

  def stripPrefix(prefix: String): String = toString.substring(if (toString.startsWith(prefix)) prefix.length else 0)

  def stripSuffix(suffix: String): String =
    toString.substring(0, length - (if (toString.endsWith(suffix)) suffix.length else 0))

  /** Removes from each line the blanks before `marginChar`, and that character. */
  def stripMargin(marginChar: Char): String = linesWithSeparators.map { line =>
    val margin = new StringOps(line).prefixLength(_ <= ' ')
    if (margin < line.length && line.charAt(margin) == marginChar) line.substring(margin + 1) else line
  }.mkString

  def stripMargin: String = stripMargin('|')

  def split(separator: Char): Array[String] = StringLike.split(toString, _ == separator)

  def split(separators: Array[Char]): Array[String] = {
    val any = new String(separators)
    StringLike.split(toString, c => any.indexOf(c) >= 0)
  }

  def r: Regex = new Regex(toString)

  def toBoolean: Boolean =
    if ("true".equalsIgnoreCase(toString)) true
    else if ("false".equalsIgnoreCase(toString)) false
    else throw new NumberFormatException("For input string: \"" + toString + "\"")

  def toByte: Byte = java.lang.Byte.parseByte(toString)
  def toShort: Short = java.lang.Short.parseShort(toString)
  def toInt: Int = java.lang.Integer.parseInt(toString)
  def toLong: Long = java.lang.Long.parseLong(toString)
  def toFloat: Float = java.lang.Float.parseFloat(toString)
  def toDouble: Double = java.lang.Double.parseDouble(toString)

  def format(args: Any*): String = String.format(toString, StringLike.formatArguments(args): _*)

  def formatLocal(l: java.util.Locale, args: Any*): String =
    String.format(l, toString, StringLike.formatArguments(args): _*)
}

object StringLike {
  private[immutable] def endsLine(c: Char): Boolean = c == '\n' || c == '\f'

  /** Splits as `String.split` does, dropping empty fields at the end, but needs no regular expression. */
  private[immutable] def split(text: String, separates: Char => Boolean): Array[String] = {
    var end = text.length
    while (end > 0 && separates(text.charAt(end - 1))) end -= 1
    var count = if (end == 0 && text.length > 0) 0 else 1
    var i = 0
    while (i < end) { if (separates(text.charAt(i))) count += 1; i += 1 }
    val fields = new Array[String](count)
    while (count > 0) {
      while (i > 0 && !separates(text.charAt(i - 1))) i -= 1
      count -= 1
      fields(count) = text.substring(i, end)
      i -= 1
      end = i
    }
    fields
  }

  /** The formatter knows Java's big numbers, but not the Scala classes that wrap them. */
  private[immutable] def formatArguments(args: scala.collection.Seq[Any]): Array[AnyRef] = {
    val slots = Slots.from(args)
    var i = 0
    while (i < slots.length) {
      slots(i) match {
        case number: ScalaNumber => slots(i) = number.underlying
        case _ =>
      }
      i += 1
    }
    slots
  }

  private[immutable] def slice(text: String, from: Int, until: Int): String = {
    val end = Bounds.clamp(until, text.length)
    text.substring(Bounds.clamp(from, end), end)
  }
}
