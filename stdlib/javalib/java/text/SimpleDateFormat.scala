package java.text

import java.lang.{IntegerText, Math}
import java.util.{ArrayList, Calendar, Date, DateNames, Locale, TimeZone}

/** A run of one pattern letter, or with a count of 0, a literal character. */
private final class DatePart(val letter: Char, val count: Int) {
  def field: Int = "ABBCDEFGHHIJKKLLMNOPPPC".charAt(DatePart.Letters.indexOf(letter.toInt)) - 'A'
  def isText: Boolean = "GEa".indexOf(letter.toInt) >= 0 || field == Calendar.MONTH && count >= 3
  def isNumber: Boolean = count > 0 && !isText && field != Calendar.ZONE_OFFSET
}

private object DatePart {
  /** `field` has the calendar's number for each of these at the same place, as a letter from A. */
  final val Letters = "GyYMwWdDEuFahKHkmsSzZXL"

  def parse(pattern: String): ArrayList[DatePart] = {
    val parts = new ArrayList[DatePart]()
    val cursor = new PatternCursor(pattern)
    while (cursor.hasNext) {
      val start = cursor.at
      val c = cursor.next()
      if (cursor.quoted || Character.asciiDigit(c.toInt, 36) < 10) parts.add(new DatePart(c, 0))
      else {
        if (Letters.indexOf(c.toInt) < 0) throw new IllegalArgumentException("Illegal pattern character '" + c + "'")
        while (pattern.startsWith(String.valueOf(c), cursor.at)) cursor.next()
        if (c == 'X' && cursor.at - start > 3)
          throw new IllegalArgumentException("invalid ISO 8601 format: length=" + (cursor.at - start))
        parts.add(new DatePart(c, cursor.at - start))
      }
    }
    if (cursor.quoted) throw new IllegalArgumentException("Unterminated quote")
    parts
  }
}

class SimpleDateFormat(private[this] var pattern: String, locale: Locale) extends DateFormat {
  import Calendar._

  private[this] var parts = DatePart.parse(pattern)
  calendar = Calendar.getInstance(locale)

  /** A year of two digits is read as one of the hundred from this date. */
  private[this] var centuryStart = { calendar.add(YEAR, -80); calendar.getTime() }

  def this(pattern: String) = this(pattern, Locale.getDefault())
  def this() = this("M/d/yy, h:mm a")

  def toPattern(): String = pattern
  def applyPattern(newPattern: String): Unit = { parts = DatePart.parse(newPattern); pattern = newPattern }
  def get2DigitYearStart(): Date = new Date(centuryStart.getTime())
  def set2DigitYearStart(date: Date): Unit = centuryStart = new Date(date.getTime())
  override def hashCode(): Int = pattern.hashCode

  override def equals(other: Any): Boolean = other match {
    case that: SimpleDateFormat => pattern.equals(that.toPattern()) && getTimeZone().equals(that.getTimeZone())
    case _ => false
  }

  def format(date: Date, out: StringBuffer, field: FieldPosition): StringBuffer = {
    calendar.setTime(date)
    val remaining = parts.iterator()
    while (remaining.hasNext()) out.append(textOf(remaining.next()))
    out
  }

  def parse(text: String, position: ParsePosition): Date =
    new DateParser(text, position, calendar, centuryStart).parse(parts)

  private def textOf(part: DatePart): String = {
    if (part.count == 0) return String.valueOf(part.letter)
    val value = if (part.letter == 'Y') calendar.getWeekYear() else calendar.get(part.field)
    def offset = value + calendar.get(DST_OFFSET)
    def padded(number: Int) = IntegerText.padded(number.toLong, part.count)
    if (part.isText) {
      val name = DateNames.of(part.field)(value)
      if (part.count >= 4) name else DateNames.abbreviated(name)
    } else part.letter match {
      case 'y' | 'Y' => padded(if (part.count == 2) value % 100 else value)
      case 'M' | 'L' => padded(value + 1)
      case 'u' => padded((value + 5) % 7 + 1)
      case 'h' => padded(if (value == 0) 12 else value)
      case 'k' => padded(if (value == 0) 24 else value)
      case 'z' => getTimeZone().getDisplayName(offset != value, if (part.count >= 4) TimeZone.LONG else TimeZone.SHORT)
      case 'Z' => TimeZone.offsetText(offset, "")
      case 'X' =>
        if (offset == 0) "Z"
        else TimeZone.offsetText(offset, if (part.count == 3) ":" else "").substring(0, Math.min(2 * part.count + 1, 6))
      case _ => padded(value)
    }
  }
}

/** Reads the parts of a pattern into a calendar. A step that fails leaves `at` where the error is. */
private final class DateParser(text: String, position: ParsePosition, calendar: Calendar, centuryStart: Date) {
  import Calendar._

  private[this] var at = position.getIndex()
  private[this] var shortYear = false

  def parse(parts: ArrayList[DatePart]): Date = {
    calendar.clear()
    var i = 0
    while (i < parts.size() && read(parts.get(i), i + 1 < parts.size() && parts.get(i + 1).isNumber)) i += 1
    val date = if (i < parts.size()) null else try { resolve() } catch { case _: IllegalArgumentException => null }
    if (date eq null) position.setErrorIndex(at) else position.setIndex(at)
    date
  }

  private def resolve(): Date = {
    if (shortYear) {
      val start = calendar.clone().asInstanceOf[Calendar]
      start.setTime(centuryStart)
      val probe = calendar.clone().asInstanceOf[Calendar]
      val year = start.get(YEAR) / 100 * 100 + parsedYear
      probe.setLenient(true)
      probe.set(YEAR, year)
      calendar.set(YEAR, if (probe.getTime().before(centuryStart)) year + 100 else year)
    }
    calendar.getTime()
  }

  private[this] var parsedYear = 0

  private def peek: Char = if (at < text.length()) text.charAt(at) else 0.toChar

  private def accept(word: String): Boolean =
    text.regionMatches(true, at, word, 0, word.length()) && { at += word.length(); true }

  private def store(field: Int, value: Int): Boolean = { calendar.set(field, value); true }

  /** A number that another follows at once has only as many digits as its letters. */
  private def read(part: DatePart, abutting: Boolean): Boolean =
    if (part.count == 0) peek == part.letter && { at += 1; true }
    else {
      while (peek == ' ' || peek == '\t') at += 1
      if (part.isText) readName(part.field)
      else if (part.isNumber) readNumber(part, if (abutting) part.count else 10)
      else readZone(part)
    }

  private def readName(field: Int): Boolean = {
    val names = DateNames.of(field)
    var i = names.length - 1
    while (i >= 0 && (names(i).isEmpty() || !accept(names(i)) && !accept(DateNames.abbreviated(names(i))))) i -= 1
    i >= 0 && store(field, i)
  }

  /** Up to `most` digits, or -1 if there are fewer than `least`. */
  private def digits(least: Int, most: Int): Int = {
    val start = at
    var value = 0
    while (at - start < most && Character.isDigit(peek)) { value = value * 10 + Character.digit(peek, 10); at += 1 }
    if (at - start >= least) value else { at = start; -1 }
  }

  private def readNumber(part: DatePart, most: Int): Boolean = {
    val start = at
    val negative = accept("-")
    val magnitude = digits(1, most)
    val value = if (negative) -magnitude else magnitude
    def clock(hours: Int) =
      (calendar.isLenient() || value >= 1 && value <= hours) && store(part.field, if (value == hours) 0 else value)
    if (magnitude < 0) { at = start; false }
    else part.letter match {
      case 'y' | 'Y' =>
        shortYear = part.count <= 2 && at - start == 2 && !negative
        parsedYear = value
        store(YEAR, value)
      case 'M' | 'L' => store(MONTH, value - 1)
      case 'u' => store(DAY_OF_WEEK, value % 7 + 1)
      case 'h' => clock(12)
      case 'k' => clock(24)
      case _ => store(part.field, value)
    }
  }

  private def readZone(part: DatePart): Boolean =
    if (part.letter == 'X') { if (accept("Z")) storeOffset(0) else readOffset(2, part.count == 3, part.count > 1) }
    else if (accept("GMT")) { if (peek == '+' || peek == '-') readOffset(1, true, true) else storeOffset(0) }
    else if (peek == '+' || peek == '-') readOffset(2, false, true)
    else readZoneName(false) || readZoneName(true) || {
      var end = at
      while (end < text.length() && Character.isLetter(text.charAt(end))) end += 1
      val offset = TimeZone.offsetOf(text.substring(at, end).toUpperCase())
      (offset ne null) && { at = end; storeOffset(offset.intValue()) }
    }

  private def readZoneName(daylight: Boolean): Boolean = {
    val zone = calendar.getTimeZone()
    (accept(zone.getDisplayName(daylight, TimeZone.LONG)) || accept(zone.getDisplayName(daylight, TimeZone.SHORT))) &&
      storeOffset(zone.getRawOffset() + (if (daylight) zone.getDSTSavings() else 0))
  }

  private def readOffset(hourDigits: Int, colon: Boolean, withMinutes: Boolean): Boolean = {
    val sign = if (accept("+")) 1 else if (accept("-")) -1 else 0
    val hours = if (sign == 0) -1 else digits(hourDigits, 2)
    val minutes = if (!withMinutes) 0 else if (hours < 0 || colon && !accept(":")) -1 else digits(2, 2)
    hours >= 0 && hours < 24 && minutes >= 0 && minutes < 60 && storeOffset(sign * (hours * 60 + minutes) * 60000)
  }

  private def storeOffset(offset: Int): Boolean = store(ZONE_OFFSET, offset) && store(DST_OFFSET, 0)
}
