package java.util

import java.lang.{IntegerText, StringBuilder}
import java.time.DateTimeException
import java.time.format.DateTimeFormatter
import java.time.temporal.{ChronoField, TemporalAccessor}

/** The `%t` conversions of `Formatter`. */
private[java] object DateConversions {
  import Calendar._

  final val Letters = "HIklMSLNpzZsQBbhAaCYyjmdeRTrDFc"

  def of(specifier: FormatSpecifier, argument: AnyRef): String = argument match {
    case calendar: Calendar => val copy = calendar.duplicate; copy.setLenient(true); text(specifier.conversion, copy)
    case date: Date => text(specifier.conversion, calendarAt(date.getTime()))
    case time: java.lang.Long => text(specifier.conversion, calendarAt(time.longValue()))
    case temporal: TemporalAccessor => temporal.converted(specifier.conversion)
    case _ => throw specifier.mismatch(argument)
  }

  def calendarAt(time: Long): Calendar = {
    val calendar = Calendar.getInstance()
    calendar.setTimeInMillis(time)
    calendar
  }

  def text(letter: Char, calendar: Calendar): String = letter match {
    case 'N' => text('L', calendar) + "000000"
    case 'z' => TimeZone.offsetText(calendar.get(ZONE_OFFSET) + calendar.get(DST_OFFSET), "")
    case 'Z' => calendar.getTimeZone().getDisplayName(calendar.get(DST_OFFSET) != 0, TimeZone.SHORT)
    case 's' => String.valueOf(calendar.getTimeInMillis() / 1000)
    case 'Q' => String.valueOf(calendar.getTimeInMillis())
    case _ => fromFields(letter, calendar.get(_), text(_, calendar))
  }

  def text(letter: Char, temporal: TemporalAccessor): String = try {
    letter match {
      case 'N' => IntegerText.padded(temporal.getLong(ChronoField.NANO_OF_SECOND), 9)
      case 'z' => TimeZone.offsetText(temporal.get(ChronoField.OFFSET_SECONDS) * 1000, "")
      case 'Z' => DateTimeFormatter.ofPattern("z").format(temporal)
      case 's' => String.valueOf(temporal.getLong(ChronoField.INSTANT_SECONDS))
      case 'Q' => String.valueOf(temporal.getLong(ChronoField.INSTANT_SECONDS) * 1000 + temporal.get(ChronoField.MILLI_OF_SECOND))
      case _ => fromFields(letter, calendarField(temporal, _), text(_, temporal))
    }
  } catch { case _: DateTimeException => throw new IllegalFormatConversionException(letter, temporal.getClass()) }

  private def calendarField(temporal: TemporalAccessor, field: Int): Int = field match {
    case YEAR => temporal.get(ChronoField.YEAR_OF_ERA)
    case MONTH => temporal.get(ChronoField.MONTH_OF_YEAR) - 1
    case DAY_OF_YEAR => temporal.get(ChronoField.DAY_OF_YEAR)
    case DAY_OF_MONTH => temporal.get(ChronoField.DAY_OF_MONTH)
    case DAY_OF_WEEK => temporal.get(ChronoField.DAY_OF_WEEK) % 7 + 1
    case AM_PM => temporal.get(ChronoField.AMPM_OF_DAY)
    case HOUR => temporal.get(ChronoField.HOUR_OF_AMPM)
    case HOUR_OF_DAY => temporal.get(ChronoField.HOUR_OF_DAY)
    case MINUTE => temporal.get(ChronoField.MINUTE_OF_HOUR)
    case SECOND => temporal.get(ChronoField.SECOND_OF_MINUTE)
    case _ => temporal.get(ChronoField.MILLI_OF_SECOND)
  }

  /** `get` reads a field of `Calendar`, and `part` converts one letter of a composite. */
  private def fromFields(letter: Char, get: Int => Int, part: Char => String): String = {
    def padded(value: Int, width: Int) = IntegerText.padded(value.toLong, width)
    def number(field: Int, width: Int) = padded(get(field), width)
    def name(field: Int) = DateNames.of(field)(get(field))
    def twelveHour = (get(HOUR) + 11) % 12 + 1
    def composite(letters: String) = {
      val out = new StringBuilder()
      Arrays.forRange(0, letters.length())(i => out.append(part(letters.charAt(i))))
      out.toString
    }
    letter match {
      case 'H' => number(HOUR_OF_DAY, 2)
      case 'k' => number(HOUR_OF_DAY, 1)
      case 'I' => padded(twelveHour, 2)
      case 'l' => padded(twelveHour, 1)
      case 'M' => number(MINUTE, 2)
      case 'S' => number(SECOND, 2)
      case 'L' => number(MILLISECOND, 3)
      case 'p' => if (get(AM_PM) == 0) "am" else "pm"
      case 'B' => name(MONTH)
      case 'b' | 'h' => DateNames.abbreviated(name(MONTH))
      case 'A' => name(DAY_OF_WEEK)
      case 'a' => DateNames.abbreviated(name(DAY_OF_WEEK))
      case 'C' => padded(get(YEAR) / 100, 2)
      case 'Y' => number(YEAR, 4)
      case 'y' => padded(get(YEAR) % 100, 2)
      case 'j' => number(DAY_OF_YEAR, 3)
      case 'm' => padded(get(MONTH) + 1, 2)
      case 'd' => number(DAY_OF_MONTH, 2)
      case 'e' => number(DAY_OF_MONTH, 1)
      case 'R' => composite("H:M")
      case 'T' => composite("H:M:S")
      case 'r' => composite("I:M:S ") + name(AM_PM)
      case 'D' => composite("m/d/y")
      case 'F' => composite("Y-m-d")
      case 'c' => composite("a b d T Z Y")
      case separator => String.valueOf(separator)
    }
  }
}
