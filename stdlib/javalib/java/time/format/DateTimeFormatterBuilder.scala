package java.time.format

import java.time.temporal._
import java.time.temporal.ChronoField._
import java.util.{ArrayList, LinkedHashMap, Locale, Map}

final class DateTimeFormatterBuilder {
  private type Self = DateTimeFormatterBuilder

  /** The open sections, outermost first. */
  private[this] val sections = new ArrayList[ArrayList[Element]]()
  private[this] var padWidth = 0
  private[this] var padChar = ' '
  optionalStart()

  private[format] def add(element: Element): Self = {
    sections.get(sections.size() - 1).add(if (padWidth > 0) new Padded(element, padWidth, padChar) else element)
    padWidth = 0
    this
  }

  def parseCaseSensitive(): Self = add(new Setting(_.caseSensitive = true))
  def parseCaseInsensitive(): Self = add(new Setting(_.caseSensitive = false))
  def parseStrict(): Self = add(new Setting(_.strict = true))
  def parseLenient(): Self = add(new Setting(_.strict = false))
  def parseDefaulting(field: TemporalField, value: Long): Self = add(new Setting(_.found.fields.putIfAbsent(field, value)))

  def appendLiteral(literal: Char): Self = appendLiteral(String.valueOf(literal))
  def appendLiteral(literal: String): Self = add(new Literal(literal))
  def appendValue(field: TemporalField): Self = appendValue(field, 1, 19, SignStyle.NORMAL)
  def appendValue(field: TemporalField, width: Int): Self = appendValue(field, width, width, SignStyle.NOT_NEGATIVE)

  def appendValue(field: TemporalField, least: Int, most: Int, signs: SignStyle): Self = {
    checkWidths(least, most, 1, 19)
    add(new Number(field, least, most, signs))
  }

  def appendValueReduced(field: TemporalField, least: Int, most: Int, base: Int): Self = {
    checkWidths(least, most, 1, 10)
    add(new Reduced(field, least, most, base))
  }

  def appendFraction(field: TemporalField, least: Int, most: Int, point: Boolean): Self = {
    if (!field.range().isFixed()) throw new IllegalArgumentException("Field must have a fixed set of values: " + field)
    checkWidths(least, most, 0, 9)
    add(new Fraction(field, least, most, point))
  }

  private def checkWidths(least: Int, most: Int, low: Int, high: Int): Unit =
    if (least < low || most < least || most > high) throw new IllegalArgumentException(
      "The widths must be in order, from " + low + " to " + high + " inclusive, but were " + least + " and " + most)

  def appendText(field: TemporalField): Self = appendText(field, TextStyle.FULL)
  def appendText(field: TemporalField, style: TextStyle): Self = appendText(field, FieldNames.all(field, style))

  def appendText(field: TemporalField, names: Map[Long, String]): Self =
    add(new Named(field, new LinkedHashMap[Long, String](names)))

  def appendInstant(): Self = add(new InstantElement(-2))

  def appendInstant(digits: Int): Self =
    if (digits >= -1 && digits <= 9) add(new InstantElement(digits))
    else throw new IllegalArgumentException("The fractional digits must be from -1 to 9 inclusive but was " + digits)

  def appendOffsetId(): Self = appendOffset("+HH:MM:ss", "Z")
  def appendOffset(pattern: String, zero: String): Self = add(new Offset(pattern, zero))
  def appendZoneOrOffsetId(): Self = add(new Zone(0, null, false))
  def appendZoneId(): Self = add(new Zone(1, null, false))
  def appendZoneRegionId(): Self = add(new Zone(2, null, false))
  def appendZoneText(style: TextStyle): Self = add(new Zone(1, style, false))
  def appendGenericZoneText(style: TextStyle): Self = add(new Zone(1, style, true))

  def appendLocalizedOffset(style: TextStyle): Self =
    appendLiteral("GMT").appendOffset(if (style eq TextStyle.FULL) "+HH:MM:ss" else "+H:mm:ss", "")

  def appendLocalized(date: FormatStyle, time: FormatStyle): Self = {
    def choose(patterns: String, style: FormatStyle) = if (style eq null) "" else patterns.splitAt('|', 0)(style.ordinal())
    if ((date eq null) && (time eq null)) throw new IllegalArgumentException("Either the date or time style must be non-null")
    val joint = if ((date eq null) || (time eq null)) "" else if (date.ordinal() < 2) " 'at' " else ", "
    appendPattern(choose("EEEE, MMMM d, y|MMMM d, y|MMM d, y|M/d/yy", date) + joint +
      choose("h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a", time))
  }

  def append(formatter: DateTimeFormatter): Self = add(formatter.layout)
  def appendOptional(formatter: DateTimeFormatter): Self = add(new Sequence(formatter.layout.parts, true))
  def padNext(width: Int): Self = padNext(width, ' ')

  def padNext(width: Int, pad: Char): Self = {
    if (width < 1) throw new IllegalArgumentException("The pad width must be at least one but was " + width)
    padWidth = width
    padChar = pad
    this
  }

  def optionalStart(): Self = { sections.add(new ArrayList[Element]()); this }

  def optionalEnd(): Self =
    if (isInOptional) add(new Sequence(sections.remove(sections.size() - 1), true))
    else throw new IllegalStateException("Cannot call optionalEnd() as there was no previous call to optionalStart()")

  private[format] def isInOptional: Boolean = sections.size() > 1

  def appendPattern(pattern: String): Self = { new PatternReader(pattern, this).read(); this }
  def toFormatter(): DateTimeFormatter = toFormatter(Locale.getDefault())

  def toFormatter(locale: Locale): DateTimeFormatter = {
    while (isInOptional) optionalEnd()
    new DateTimeFormatter(new Sequence(new ArrayList[Element](sections.get(0)), false), locale, ResolverStyle.SMART, null)
  }
}

/** A number that depends on how the formatter's locale counts weeks. */
private final class ByWeeks(element: WeekFields => Element) extends Element {
  def print(source: Printing, out: java.lang.StringBuilder): Boolean = element(WeekFields.of(source.locale)).print(source, out)
  def parse(state: Parsing, at: Int): Int = element(WeekFields.of(state.locale)).parse(state, at)
}

/** Appends the elements of a pattern such as `yyyy-MM-dd['T'HH]`. */
private final class PatternReader(pattern: String, out: DateTimeFormatterBuilder) {
  private[this] var at = 0

  def read(): Unit = while (at < pattern.length()) {
    val c = pattern.charAt(at)
    val start = at
    at += 1
    if (isLetter(c)) {
      while (at < pattern.length() && pattern.charAt(at) == c) at += 1
      letters(c, at - start)
    } else c match {
      case '\'' => quoted()
      case '[' => out.optionalStart()
      case ']' => if (out.isInOptional) out.optionalEnd() else refuse("Pattern invalid as it contains ] without previous [")
      case '{' | '}' | '#' => refuse("Pattern includes reserved character: '" + c + "'")
      case _ => out.appendLiteral(c)
    }
  }

  private def refuse(message: String): Nothing = throw new IllegalArgumentException(message)
  private def isLetter(c: Char): Boolean = (c | 32) >= 'a' && (c | 32) <= 'z'

  private def quoted(): Unit = {
    var end = pattern.indexOf("'", at)
    while (end >= 0 && pattern.startsWith("''", end)) end = pattern.indexOf("'", end + 2)
    if (end < 0) refuse("Pattern ends with an incomplete string literal: " + pattern)
    out.appendLiteral(if (end == at) "'" else pattern.substring(at, end).replace("''", "'"))
    at = end + 1
  }

  private def letters(letter: Char, count: Int): Unit = {
    def upTo(most: Int): Int = if (count <= most) count else refuse("Too many pattern letters: " + letter)
    def style = if (upTo(5) == 4) TextStyle.FULL else if (count == 5) TextStyle.NARROW else TextStyle.SHORT
    def number(field: TemporalField): Element =
      if (upTo(2) == 1) new Number(field, 1, 19, SignStyle.NORMAL) else new Number(field, 2, 2, SignStyle.NOT_NEGATIVE)
    def year(field: TemporalField): Element =
      if (count == 2) new Reduced(field, 2, 2, 2000)
      else new Number(field, upTo(19), 19, if (count < 4) SignStyle.NORMAL else SignStyle.EXCEEDS_PAD)
    def numberOrName(field: TemporalField) = if (count <= 2) out.add(number(field)) else out.appendText(field, style)
    def offset(zero: String) = out.appendOffset("+HHmm +HHMM +HH:MM +HHMMss +HH:MM:ss".splitAt(' ', 0)(upTo(5) - 1), zero)
    def open(field: TemporalField) = out.appendValue(field, upTo(19), 19, SignStyle.NOT_NEGATIVE)
    def oneOrFour = if (count == 1 || count == 4) style else refuse("Pattern letter count must be 1 or 4: " + letter)
    letter match {
      case 'u' => out.add(year(YEAR))
      case 'y' => out.add(year(YEAR_OF_ERA))
      case 'Y' => out.add(new ByWeeks(weeks => year(weeks.weekBasedYear())))
      case 'w' => upTo(2); out.add(new ByWeeks(weeks => number(weeks.weekOfWeekBasedYear())))
      case 'W' => upTo(1); out.add(new ByWeeks(weeks => number(weeks.weekOfMonth())))
      case 'e' | 'c' if count <= 2 => out.add(new ByWeeks(weeks => number(weeks.dayOfWeek())))
      case 'E' | 'e' | 'c' => out.appendText(DAY_OF_WEEK, style)
      case 'M' | 'L' => numberOrName(MONTH_OF_YEAR)
      case 'Q' | 'q' => numberOrName(IsoFields.QUARTER_OF_YEAR)
      case 'G' => out.appendText(ERA, style)
      case 'a' => upTo(1); out.appendText(AMPM_OF_DAY, TextStyle.SHORT)
      case 'd' => out.add(number(DAY_OF_MONTH))
      case 'D' => if (upTo(3) == 1) out.appendValue(DAY_OF_YEAR) else out.appendValue(DAY_OF_YEAR, count, 3, SignStyle.NOT_NEGATIVE)
      case 'F' => upTo(1); out.appendValue(ALIGNED_DAY_OF_WEEK_IN_MONTH)
      case 'H' => out.add(number(HOUR_OF_DAY))
      case 'k' => out.add(number(CLOCK_HOUR_OF_DAY))
      case 'K' => out.add(number(HOUR_OF_AMPM))
      case 'h' => out.add(number(CLOCK_HOUR_OF_AMPM))
      case 'm' => out.add(number(MINUTE_OF_HOUR))
      case 's' => out.add(number(SECOND_OF_MINUTE))
      case 'S' => out.appendFraction(NANO_OF_SECOND, count, count, false)
      case 'A' => open(MILLI_OF_DAY)
      case 'n' => open(NANO_OF_SECOND)
      case 'N' => open(NANO_OF_DAY)
      case 'V' => if (count == 2) out.appendZoneId() else refuse("Pattern letter count must be 2: V")
      case 'v' => out.appendGenericZoneText(oneOrFour)
      case 'z' => upTo(4); out.appendZoneText(style)
      case 'O' => out.appendLocalizedOffset(oneOrFour)
      case 'X' => offset("Z")
      case 'x' => offset(if (count == 1) "+00" else if (count % 2 == 0) "+0000" else "+00:00")
      case 'Z' => if (upTo(5) == 5) offset("Z") else if (count == 4) out.appendLocalizedOffset(style) else out.appendOffset("+HHMM", "+0000")
      case 'p' =>
        if (at < pattern.length() && isLetter(pattern.charAt(at))) out.padNext(count)
        else refuse("Pad letter 'p' must be followed by valid pad pattern: " + pattern)
      case _ => refuse("Unknown pattern letter: " + letter)
    }
  }
}
