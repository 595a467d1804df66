package java.time.format

import java.lang.{IntegerText, Math, StringBuilder}
import java.time.{DateTimeException, Temporals}
import java.time.temporal._
import java.util.{ArrayList, Collections, DateNames, Locale, Map}

/** A part of a format. */
private[format] abstract class Element {
  /** False if an optional section should be left out for want of a field. */
  def print(source: Printing, out: StringBuilder): Boolean

  /** The position after the element, or the complement of the position of an error. */
  def parse(state: Parsing, at: Int): Int

  /** The number of digits that the element always reads; otherwise 0. */
  def fixedDigits: Int = 0
}

private[format] final class Printing(val temporal: TemporalAccessor, val locale: Locale, val optional: Boolean) {
  /** Passes on the value of a field, unless the section is optional and there is none. */
  def using(field: TemporalField)(print: Long => Unit): Boolean =
    (!optional || temporal.isSupported(field)) && { print(temporal.getLong(field)); true }
}

/** The text being parsed, and what has been found in it. */
private[format] final class Parsing(val text: String, val locale: Locale) {
  var found: Parsed = new Parsed
  var caseSensitive: Boolean = true
  var strict: Boolean = true

  def has(word: String, at: Int): Boolean = text.regionMatches(!caseSensitive, at, word, 0, word.length())
  def isDigit(at: Int): Boolean = at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9'
  def number(from: Int, to: Int): Long = java.lang.Long.parseLong(text.substring(from, to))

  /** The end of a run of at most `limit` digits. */
  def digitsEnd(from: Int, limit: Int): Int = {
    var end = from
    while (end - from < limit && isDigit(end)) end += 1
    end
  }

  /** Records a value that was read between two positions; fails if the field already has another. */
  def record(field: TemporalField, value: Long, from: Int, to: Int): Int =
    if (found.agrees(field, value)) { found.fields.put(field, value); to } else ~from
}

private[format] final class Sequence(val parts: ArrayList[Element], optional: Boolean) extends Element {
  def print(source: Printing, out: StringBuilder): Boolean = {
    val start = out.length()
    val inner = if (optional) new Printing(source.temporal, source.locale, true) else source
    val whole = !Collections.exists(parts)(!_.print(inner, out))
    if (!whole) out.setLength(start)
    whole || optional
  }

  def parse(state: Parsing, from: Int): Int = {
    val before = if (optional) state.found.copy else null
    var at = from
    var index = 0
    while (at >= 0 && index < parts.size()) {
      at = parts.get(index) match {
        case number: Number => number.parseLeaving(state, at, digitsFrom(index + 1))
        case part => part.parse(state, at)
      }
      index += 1
    }
    if (at < 0 && optional) { state.found = before; from } else at
  }

  /** The digits that the numbers of fixed width from here on will need, as after the year in `yyyyMMdd`. */
  private def digitsFrom(index: Int): Int =
    if (index == parts.size() || parts.get(index).fixedDigits == 0) 0
    else parts.get(index).fixedDigits + digitsFrom(index + 1)
}

private[format] final class Literal(text: String) extends Element {
  def print(source: Printing, out: StringBuilder): Boolean = { out.append(text); true }
  def parse(state: Parsing, at: Int): Int = if (state.has(text, at)) at + text.length() else ~at
}

/** Prints and reads nothing, but changes the state of a parse. */
private[format] final class Setting(change: Parsing => Unit) extends Element {
  def print(source: Printing, out: StringBuilder): Boolean = true
  def parse(state: Parsing, at: Int): Int = { change(state); at }
}

private[format] final class Padded(inner: Element, width: Int, pad: Char) extends Element {
  def print(source: Printing, out: StringBuilder): Boolean = {
    val start = out.length()
    inner.print(source, out) && {
      val length = out.length() - start
      if (length > width)
        throw new DateTimeException("Cannot print as output of " + length + " characters exceeds pad width of " + width)
      out.insert(start, String.valueOf(pad).repeat(width - length))
      true
    }
  }

  def parse(state: Parsing, from: Int): Int = {
    if (from + width > state.text.length() && state.strict) return ~from
    var at = from
    while (at < from + width && state.has(String.valueOf(pad), at)) at += 1
    val window = new Parsing(state.text.substring(0, Math.min(from + width, state.text.length())), state.locale)
    window.found = state.found
    window.caseSensitive = state.caseSensitive
    window.strict = state.strict
    val end = inner.parse(window, at)
    state.found = window.found
    if (state.strict && end != from + width) ~at else end
  }
}

private[format] class Number(field: TemporalField, least: Int, most: Int, signs: SignStyle) extends Element {
  protected def shown(value: Long): Long = value
  protected def meant(value: Long, digits: Int): Long = value
  override def fixedDigits: Int = if (least == most && (signs eq SignStyle.NOT_NEGATIVE)) most else 0

  def print(source: Printing, out: StringBuilder): Boolean = source.using(field) { whole =>
    def refuse(reason: String) =
      throw new DateTimeException("Field " + field + " cannot be printed as the value " + whole + " " + reason)
    val value = shown(whole)
    val digits = java.lang.Long.toUnsignedString(Math.abs(value))
    if (digits.length() > most) refuse("exceeds the maximum print width of " + most)
    if (value < 0 && (signs eq SignStyle.NOT_NEGATIVE)) refuse("cannot be negative according to the SignStyle")
    if (value < 0 && (signs ne SignStyle.NEVER)) out.append('-')
    else if ((signs eq SignStyle.ALWAYS) || (signs eq SignStyle.EXCEEDS_PAD) && digits.length() > least) out.append('+')
    out.append("0".repeat(Math.max(least - digits.length(), 0))).append(digits)
  }

  def parse(state: Parsing, at: Int): Int = parseLeaving(state, at, 0)

  /** Leaves `reserved` digits to the elements that follow. */
  def parseLeaving(state: Parsing, from: Int, reserved: Int): Int = {
    val minus = state.has("-", from)
    val plus = state.has("+", from)
    val allowsSign = signs match {
      case SignStyle.NORMAL => minus || !state.strict
      case SignStyle.ALWAYS | SignStyle.EXCEEDS_PAD => true
      case _ => !state.strict && least != most
    }
    if (if (minus || plus) !allowsSign else state.strict && (signs eq SignStyle.ALWAYS)) return ~from
    val start = if (minus || plus) from + 1 else from
    val exact = state.strict || fixedDigits > 0 && reserved > 0
    val shortest = if (exact) least else 1
    val available = state.digitsEnd(start, (if (exact) Math.min(most, 18) else 9) + reserved) - start
    if (available < shortest) return ~start
    val digits = Math.max(available - reserved, shortest)
    val value = state.number(start, start + digits)
    if (state.strict && minus && value == 0) ~from
    else if (state.strict && !minus && (signs eq SignStyle.EXCEEDS_PAD) && plus != (digits > least)) ~from
    else state.record(field, meant(if (minus) -value else value, digits), start, start + digits)
  }
}

/** The last digits of a value, which is read as the first such from `base` on. */
private[format] final class Reduced(field: TemporalField, least: Int, most: Int, base: Int)
    extends Number(field, least, most, SignStyle.NOT_NEGATIVE) {
  private def power(digits: Int): Long = Math.pow(10.0, digits.toDouble).toLong

  protected override def shown(value: Long): Long =
    Math.abs(value) % power(if (value >= base && value < base + power(least)) least else most)

  protected override def meant(value: Long, digits: Int): Long =
    if (digits == least && value >= 0) base + Math.floorMod(value - base, power(least)) else value
}

/** A field as a decimal fraction of its range. */
private[format] final class Fraction(field: TemporalField, least: Int, most: Int, point: Boolean) extends Element {
  private[this] val low = field.range().getMinimum()
  private[this] val size = java.math.BigInteger.valueOf(field.range().getMaximum() - low + 1)
  private def big(value: Long) = java.math.BigInteger.valueOf(value)

  override def fixedDigits: Int = if (least == most && !point) most else 0

  def print(source: Printing, out: StringBuilder): Boolean = source.using(field) { value =>
    val billionths = big(value - low).multiply(big(Temporals.Second)).divide(size).intValue()
    val needed = Math.max(Temporals.fraction(billionths, 1).length() - 1, 0)
    val digits = IntegerText.padded(billionths.toLong, 9).substring(0, Math.min(Math.max(needed, least), most))
    out.append(if (point && !digits.isEmpty()) "." else "").append(digits)
  }

  def parse(state: Parsing, from: Int): Int = {
    val shortest = if (state.strict) least else 0
    if (from == state.text.length() || point && !state.has(".", from)) return if (shortest > 0) ~from else from
    val start = if (point) from + 1 else from
    val end = state.digitsEnd(start, if (state.strict) most else 9)
    if (end - start < shortest) return ~start
    val billionths = java.lang.Long.parseLong(state.text.substring(start, end) + "0".repeat(9 - (end - start)))
    state.record(field, big(billionths).multiply(size).divide(big(Temporals.Second)).longValue() + low, start, end)
  }
}

/** A field by the names of its values; one without a name is a number. */
private[format] final class Named(field: TemporalField, names: Map[Long, String]) extends Element {
  private[this] val number = new Number(field, 1, 19, SignStyle.NORMAL)

  def print(source: Printing, out: StringBuilder): Boolean = source.using(field) { value =>
    if (names.containsKey(value)) out.append(names.get(value)) else number.print(source, out)
  }

  def parse(state: Parsing, at: Int): Int = {
    var best: Map.Entry[Long, String] = null
    Collections.each(names.entrySet()) { name =>
      if (state.has(name.getValue(), at) && ((best eq null) || name.getValue().length() >= best.getValue().length())) best = name
    }
    if (best ne null) state.record(field, best.getKey(), at, at + best.getValue().length())
    else if (state.strict && !names.isEmpty()) ~at
    else number.parse(state, at)
  }
}

/** The English names of the values of fields. */
private[time] object FieldNames {
  /** Null if the field's values have none. */
  def of(field: TemporalField, value: Long, style: TextStyle): String = {
    val index = value.toInt
    def styled(full: String, short: String, narrow: String) =
      if (style.ordinal() < 2) full else if (style.ordinal() < 4) short else narrow
    def word(full: String) = styled(full, DateNames.abbreviated(full), full.substring(0, 1))
    field match {
      case ChronoField.MONTH_OF_YEAR => word(DateNames.months(index - 1))
      case ChronoField.DAY_OF_WEEK => word(DateNames.weekdays(index % 7 + 1))
      case ChronoField.AMPM_OF_DAY => styled(DateNames.halves(index), DateNames.halves(index), if (index == 0) "a" else "p")
      case ChronoField.ERA => if (index == 0) styled("Before Christ", "BC", "B") else styled("Anno Domini", "AD", "A")
      case IsoFields.QUARTER_OF_YEAR =>
        styled("1st2nd3rd4th".substring(3 * index - 3, 3 * index) + " quarter", "Q" + index, String.valueOf(index))
      case _ => null
    }
  }

  def all(field: TemporalField, style: TextStyle): Map[Long, String] = {
    val names = new java.util.LinkedHashMap[Long, String]()
    var value = field.range().getMinimum()
    while (value <= field.range().getMaximum() && (of(field, value, style) ne null)) {
      names.put(value, of(field, value, style))
      value += 1
    }
    names
  }
}
