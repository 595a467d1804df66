package java.util

import java.lang.Math

/** A year, which is 0 for 1 BC; a month from 0; and a day of the month from 1. */
private[java] final class CivilDate(val year: Int, val month: Int, val day: Int)

/** Days counted from 1970-01-01, in the calendar that is Julian until October 1582 and Gregorian from then on. */
private[java] object Days {
  final val Hour = 3600000
  final val Day = 86400000L
  private final val FirstGregorian = -141427L

  def isLeap(year: Int): Boolean = year % 4 == 0 && (year < 1582 || year % 100 != 0 || year % 400 == 0)

  /** From 1 for Sunday. */
  def weekday(day: Long): Int = Math.floorMod(day + 4, 7) + 1
  def onOrBefore(day: Long, wantedWeekday: Int): Long = day - Math.floorMod(weekday(day) - wantedWeekday, 7)

  /** The month and the day may lie outside their ranges. */
  def of(year: Int, month: Int, day: Int): Long = {
    // Years that start in March have their leap day last.
    val months = year * 12L + month - 2
    val years = Math.floorDiv(months, 12)
    val inYear = (153 * Math.floorMod(months, 12) + 2) / 5 + (day - 1L)
    val gregorian = marchFirst(years, true) + inYear
    if (gregorian >= FirstGregorian) gregorian else marchFirst(years, false) + inYear
  }

  def toDate(day: Long): CivilDate = {
    val gregorian = day >= FirstGregorian
    var year = Math.floor((day + 719468) / (if (gregorian) 365.2425 else 365.25)).toLong + 1
    while (marchFirst(year, gregorian) > day) year -= 1
    val inYear = (day - marchFirst(year, gregorian)).toInt
    val month = (5 * inYear + 2) / 153
    new CivilDate(year.toInt + month / 10, (month + 2) % 12, inYear - (153 * month + 2) / 5 + 1)
  }

  private def marchFirst(year: Long, gregorian: Boolean): Long =
    365 * year + Math.floorDiv(year, 4) - 719470 +
      (if (gregorian) Math.floorDiv(year, 400) - Math.floorDiv(year, 100) + 2 else 0L)
}

/** The English names in dates. */
private[java] object DateNames {
  val months: Array[String] =
    "January February March April May June July August September October November December".splitAt(' ', 0)

  /** Indexed by the calendar's numbers, which start at 1. */
  val weekdays: Array[String] = " Sunday Monday Tuesday Wednesday Thursday Friday Saturday".splitAt(' ', 0)
  val eras: Array[String] = "BC AD".splitAt(' ', 0)
  val halves: Array[String] = "AM PM".splitAt(' ', 0)

  def abbreviated(name: String): String = name.substring(0, Math.min(name.length(), 3))

  /** The names of a field's values, or null. */
  def of(field: Int): Array[String] = field match {
    case Calendar.ERA => eras
    case Calendar.MONTH => months
    case Calendar.DAY_OF_WEEK => weekdays
    case Calendar.AM_PM => halves
    case _ => null
  }
}
