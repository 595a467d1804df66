package java.text

import java.lang.StringBuilder
import java.util.{ArrayList, Collections, Date, Locale}

/** Literal text, and then an argument, unless `index` is -1. */
private final class MessagePart(val text: String, val index: Int, val format: Format)

class MessageFormat(private[this] var pattern: String, private[this] var locale: Locale) extends Format {
  private[this] var parts: ArrayList[MessagePart] = null
  applyPattern(pattern)

  def this(pattern: String) = this(pattern, Locale.getDefault())

  def getLocale(): Locale = locale
  def setLocale(newLocale: Locale): Unit = locale = newLocale
  def toPattern(): String = pattern

  def applyPattern(text: String): Unit = {
    val found = new ArrayList[MessagePart]()
    val cursor = new PatternCursor(text)
    do {
      val literal = new StringBuilder()
      while (cursor.hasNext && !cursor.sees("{")) literal.append(cursor.next())
      found.add(if (cursor.accept("{")) argument(literal.toString, readBraced(cursor).splitAt(',', 3))
        else new MessagePart(literal.toString, -1, null))
    } while (cursor.hasNext)
    parts = found
    pattern = text
  }

  private def readBraced(cursor: PatternCursor): String = {
    val start = cursor.at
    var depth = 1
    while (depth > 0) {
      if (!cursor.hasNext) throw new IllegalArgumentException("Unmatched braces in the pattern.")
      if (cursor.accept("{")) depth += 1 else if (cursor.accept("}")) depth -= 1 else cursor.next()
    }
    cursor.pattern.substring(start, cursor.at - 1)
  }

  private def argument(literal: String, words: Array[String]): MessagePart = {
    val index =
      try { Integer.parseInt(words(0)) } catch {
        case e: NumberFormatException =>
          throw new IllegalArgumentException("can't parse argument number: " + words(0), e)
      }
    if (index < 0) throw new IllegalArgumentException("negative argument number: " + index)
    new MessagePart(
      literal, index, if (words.length == 1) null else formatOf(words(1), if (words.length > 2) words(2) else ""))
  }

  private def formatOf(kind: String, style: String): Format = {
    val keyword = style.trim().toLowerCase()
    val dateStyle =
      if (keyword.isEmpty()) DateFormat.MEDIUM
      else java.util.Arrays.asList("full long medium short".splitAt(' ', 0)).indexOf(keyword)
    kind.trim().toLowerCase() match {
      case "" => null
      case "choice" => new ChoiceFormat(style)
      case "date" | "time" if dateStyle < 0 => new SimpleDateFormat(style, locale)
      case "date" => DateFormat.getDateInstance(dateStyle, locale)
      case "time" => DateFormat.getTimeInstance(dateStyle, locale)
      case "number" => keyword match {
        case "" => NumberFormat.getInstance(locale)
        case "integer" => NumberFormat.getIntegerInstance(locale)
        case "percent" => NumberFormat.getPercentInstance(locale)
        case "currency" => NumberFormat.getCurrencyInstance(locale)
        case _ => NumberFormat.of(style, locale)
      }
      case _ => throw new IllegalArgumentException("unknown format type: " + kind)
    }
  }

  final def format(arguments: Any, out: StringBuffer, field: FieldPosition): StringBuffer =
    format(arguments.asInstanceOf[Array[AnyRef]], out, field)

  final def format(arguments: Array[AnyRef], out: StringBuffer, field: FieldPosition): StringBuffer = {
    val remaining = parts.iterator()
    while (remaining.hasNext()) {
      val part = remaining.next()
      out.append(part.text)
      if (part.index >= 0)
        out.append(if ((arguments eq null) || part.index >= arguments.length) "{" + part.index + "}"
          else textOf(part, arguments))
    }
    out
  }

  private def textOf(part: MessagePart, arguments: Array[AnyRef]): String = arguments(part.index) match {
    case null => "null"
    case value if part.format ne null =>
      val text = part.format.format(value)
      if (part.format.isInstanceOf[ChoiceFormat] && text.contains("{"))
        new MessageFormat(text, locale).format(arguments)
      else text
    case number: Number => NumberFormat.getInstance(locale).format(number: Any)
    case date: Date => DateFormat.getDateTimeInstance(DateFormat.SHORT, DateFormat.SHORT, locale).format(date)
    case value => value.toString
  }

  def parseObject(text: String, position: ParsePosition): AnyRef = parse(text, position)
  def parse(text: String): Array[AnyRef] = Format.fromStart("MessageFormat parse error!")(parse(text, _))

  /** An argument with no format reaches to the text that follows it. */
  def parse(text: String, position: ParsePosition): Array[AnyRef] = {
    val values = new ArrayList[AnyRef]()
    val cursor = new ParsePosition(position.getIndex())
    var i = 0
    while (i < parts.size()) {
      val part = parts.get(i)
      val start = cursor.getIndex() + part.text.length()
      var read = text.startsWith(part.text, cursor.getIndex())
      if (read) cursor.setIndex(start)
      if (read && part.index >= 0) {
        val following = if (i + 1 < parts.size()) parts.get(i + 1).text else ""
        val end = if (following.isEmpty()) text.length() else text.indexOf(following, start)
        val value =
          if (part.format ne null) part.format.parseObject(text, cursor)
          else if (end < 0) null
          else { cursor.setIndex(end); text.substring(start, end) }
        values.addAll(Collections.nCopies[AnyRef](java.lang.Math.max(part.index + 1 - values.size(), 0), null))
        values.set(part.index, value)
        read = value ne null
      }
      if (!read) { position.setErrorIndex(cursor.getIndex()); return null }
      i += 1
    }
    position.setIndex(cursor.getIndex())
    values.toArray()
  }
}

object MessageFormat {
  def format(pattern: String, arguments: Array[AnyRef]): String = new MessageFormat(pattern).format(arguments)
}

class ChoiceFormat(private[this] var limits: Array[Double], private[this] var texts: Array[String])
    extends NumberFormat {
  if (limits.length != texts.length)
    throw new IllegalArgumentException("Array and limit arrays must be of the same length.")

  def this(pattern: String) = { this(new Array[Double](0), new Array[String](0)); applyPattern(pattern) }

  def getLimits(): Array[Double] = limits.clone()
  def getFormats(): Array[AnyRef] = texts.clone().asInstanceOf[Array[AnyRef]]

  def applyPattern(pattern: String): Unit = {
    val cursor = new PatternCursor(pattern)
    def upTo(ends: String) = {
      val text = new StringBuilder()
      while (cursor.hasNext && !cursor.sees(ends)) text.append(cursor.next())
      text.toString
    }
    var count = 0
    do {
      val bound = java.lang.Double.parseDouble(upTo("#<≤").replace("∞", "Infinity"))
      limits = java.util.Arrays.copyOf(limits, count + 1)
      texts = java.util.Arrays.copyOf(texts, count + 1)
      limits(count) = if (cursor.accept("<")) java.lang.Math.nextUp(bound) else { cursor.accept("#≤"); bound }
      texts(count) = upTo("|")
      if (count > 0 && limits(count) <= limits(count - 1))
        throw new IllegalArgumentException("Incorrect order of intervals, must be in ascending order")
      count += 1
    } while (cursor.accept("|"))
  }

  def format(number: Long, out: StringBuffer, field: FieldPosition): StringBuffer = format(number.toDouble, out, field)

  def format(number: Double, out: StringBuffer, field: FieldPosition): StringBuffer = {
    var i = 0
    while (i + 1 < limits.length && number >= limits(i + 1)) i += 1
    out.append(texts(i))
  }

  /** The limit of the longest text that fits. */
  def parse(text: String, position: ParsePosition): Number = {
    var best = -1
    java.util.Arrays.forRange(0, texts.length) { i =>
      if (text.startsWith(texts(i), position.getIndex()) && (best < 0 || texts(i).length() > texts(best).length()))
        best = i
    }
    if (best < 0) position.setErrorIndex(position.getIndex())
    else position.setIndex(position.getIndex() + texts(best).length())
    java.lang.Double.valueOf(if (best < 0) java.lang.Double.NaN else limits(best))
  }
}
