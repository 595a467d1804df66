package java.util

import java.lang.{IntegerText, StringBuilder}

/** The `%t` conversions of `Formatter`. */
private[util] object DateConversions {
  import Calendar._

  final val Letters = "HIklMSLNpzZsQBbhAaCYyjmdeRTrDFc"

  def of(specifier: FormatSpecifier, argument: AnyRef): String = text(specifier.conversion, argument match {
    case calendar: Calendar => val copy = calendar.duplicate; copy.setLenient(true); copy
    case date: Date => calendarAt(date.getTime())
    case time: java.lang.Long => calendarAt(time.longValue())
    case _ => throw specifier.mismatch(argument)
  })

  def calendarAt(time: Long): Calendar = {
    val calendar = Calendar.getInstance()
    calendar.setTimeInMillis(time)
    calendar
  }

  def text(letter: Char, calendar: Calendar): String = {
    def padded(value: Int, width: Int) = IntegerText.padded(value.toLong, width)
    def number(field: Int, width: Int) = padded(calendar.get(field), width)
    def name(field: Int) = DateNames.of(field)(calendar.get(field))
    def twelveHour = (calendar.get(HOUR) + 11) % 12 + 1
    def composite(letters: String) = {
      val out = new StringBuilder()
      Arrays.forRange(0, letters.length())(i => out.append(text(letters.charAt(i), calendar)))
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
      case 'N' => number(MILLISECOND, 3) + "000000"
      case 'p' => if (calendar.get(AM_PM) == 0) "am" else "pm"
      case 'z' => TimeZone.offsetText(calendar.get(ZONE_OFFSET) + calendar.get(DST_OFFSET), "")
      case 'Z' => calendar.getTimeZone().getDisplayName(calendar.get(DST_OFFSET) != 0, TimeZone.SHORT)
      case 's' => String.valueOf(calendar.getTimeInMillis() / 1000)
      case 'Q' => String.valueOf(calendar.getTimeInMillis())
      case 'B' => name(MONTH)
      case 'b' | 'h' => DateNames.abbreviated(name(MONTH))
      case 'A' => name(DAY_OF_WEEK)
      case 'a' => DateNames.abbreviated(name(DAY_OF_WEEK))
      case 'C' => padded(calendar.get(YEAR) / 100, 2)
      case 'Y' => number(YEAR, 4)
      case 'y' => padded(calendar.get(YEAR) % 100, 2)
      case 'j' => number(DAY_OF_YEAR, 3)
      case 'm' => padded(calendar.get(MONTH) + 1, 2)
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
