package java.text

import java.util.{Calendar, Date, Locale, TimeZone}

abstract class DateFormat protected () extends Format {
  protected var calendar: Calendar = null

  def format(date: Date, out: StringBuffer, field: FieldPosition): StringBuffer
  def parse(text: String, position: ParsePosition): Date

  final def format(date: Date): String = format(date, new StringBuffer(), new FieldPosition(0)).toString
  def parse(text: String): Date = Format.fromStart("Unparseable date: \"" + text + "\"")(parse(text, _))
  def parseObject(text: String, position: ParsePosition): AnyRef = parse(text, position)

  final def format(value: Any, out: StringBuffer, field: FieldPosition): StringBuffer = value match {
    case date: Date => format(date, out, field)
    case time: Number => format(new Date(time.longValue()), out, field)
    case _ => throw new IllegalArgumentException("Cannot format given Object as a Date")
  }

  def getCalendar(): Calendar = calendar
  def setCalendar(newCalendar: Calendar): Unit = calendar = newCalendar
  def getTimeZone(): TimeZone = calendar.getTimeZone()
  def setTimeZone(zone: TimeZone): Unit = calendar.setTimeZone(zone)
  def isLenient(): Boolean = calendar.isLenient()
  def setLenient(on: Boolean): Unit = calendar.setLenient(on)

  override def clone(): AnyRef = {
    val copy = super.clone().asInstanceOf[DateFormat]
    copy.setCalendar(calendar.clone().asInstanceOf[Calendar])
    copy
  }
}

/** The standard patterns are those of the United States. */
object DateFormat {
  final val FULL = 0
  final val LONG = 1
  final val MEDIUM = 2
  final val SHORT = 3

  def getInstance(): DateFormat = getDateTimeInstance(SHORT, SHORT)
  def getDateInstance(): DateFormat = getDateInstance(MEDIUM)
  def getTimeInstance(): DateFormat = getTimeInstance(MEDIUM)
  def getDateTimeInstance(): DateFormat = getDateTimeInstance(MEDIUM, MEDIUM)
  def getDateInstance(style: Int): DateFormat = getDateInstance(style, Locale.getDefault())
  def getTimeInstance(style: Int): DateFormat = getTimeInstance(style, Locale.getDefault())

  def getDateTimeInstance(dateStyle: Int, timeStyle: Int): DateFormat =
    getDateTimeInstance(dateStyle, timeStyle, Locale.getDefault())

  def getDateInstance(style: Int, locale: Locale): DateFormat = new SimpleDateFormat(datePattern(style), locale)
  def getTimeInstance(style: Int, locale: Locale): DateFormat = new SimpleDateFormat(timePattern(style), locale)

  def getDateTimeInstance(dateStyle: Int, timeStyle: Int, locale: Locale): DateFormat =
    new SimpleDateFormat(
      datePattern(dateStyle) + (if (dateStyle <= LONG) " 'at' " else ", ") + timePattern(timeStyle), locale)

  private def datePattern(style: Int): String = choose("date", style, "EEEE, MMMM d, y|MMMM d, y|MMM d, y|M/d/yy")
  private def timePattern(style: Int): String = choose("time", style, "h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a")

  private def choose(kind: String, style: Int, patterns: String): String =
    if (style < FULL || style > SHORT) throw new IllegalArgumentException("Illegal " + kind + " style " + style)
    else patterns.splitAt('|', 0)(style)
}
