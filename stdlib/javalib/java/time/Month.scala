package java.time

import java.lang.{Constants, Math}
import java.time.format.{FieldNames, TextStyle}
import java.time.temporal._
import java.time.temporal.ChronoField.MONTH_OF_YEAR
import java.util.Locale

final class Month private (label: String, position: Int)
    extends Enum[Month](label, position) with TemporalAccessor with TemporalAdjuster {
  def getValue(): Int = ordinal() + 1
  def plus(count: Long): Month = Month.of(Math.floorMod(ordinal() + count % 12, 12) + 1)
  def minus(count: Long): Month = plus(-(count % 12))
  def getDisplayName(style: TextStyle, locale: Locale): String = FieldNames.of(MONTH_OF_YEAR, getValue().toLong, style)
  def isSupported(field: TemporalField): Boolean = ChronoField.supports(this, field)(_ eq MONTH_OF_YEAR)
  def adjustInto(temporal: Temporal): Temporal = temporal.`with`(MONTH_OF_YEAR, getValue().toLong)

  def getLong(field: TemporalField): Long =
    if (field eq MONTH_OF_YEAR) getValue().toLong else ChronoField.foreign(field).getFrom(this)

  def length(leap: Boolean): Int = Month.daysBefore(getValue() + 1, leap) - Month.daysBefore(getValue(), leap)
  def minLength(): Int = length(false)
  def maxLength(): Int = length(true)
  def firstDayOfYear(leap: Boolean): Int = Month.daysBefore(getValue(), leap) + 1
  def firstMonthOfQuarter(): Month = Month.of(ordinal() / 3 * 3 + 1)
}

object Month extends Constants[Month](new Array[Month](12)) {
  val JANUARY: Month = define(new Month("JANUARY", 0))
  val FEBRUARY: Month = define(new Month("FEBRUARY", 1))
  val MARCH: Month = define(new Month("MARCH", 2))
  val APRIL: Month = define(new Month("APRIL", 3))
  val MAY: Month = define(new Month("MAY", 4))
  val JUNE: Month = define(new Month("JUNE", 5))
  val JULY: Month = define(new Month("JULY", 6))
  val AUGUST: Month = define(new Month("AUGUST", 7))
  val SEPTEMBER: Month = define(new Month("SEPTEMBER", 8))
  val OCTOBER: Month = define(new Month("OCTOBER", 9))
  val NOVEMBER: Month = define(new Month("NOVEMBER", 10))
  val DECEMBER: Month = define(new Month("DECEMBER", 11))
  def values(): Array[Month] = all.clone()
  def valueOf(name: String): Month = Enum.named(all, name)

  def of(value: Int): Month =
    if (value >= 1 && value <= 12) all(value - 1)
    else throw new DateTimeException("Invalid value for " + MONTH_OF_YEAR + ": " + value)

  def from(temporal: TemporalAccessor): Month = Temporals.obtain("Month", temporal)(of(temporal.get(MONTH_OF_YEAR)))

  private def daysBefore(month: Int, leap: Boolean): Int =
    if (month <= 2) 31 * (month - 1) else (153 * (month - 3) + 2) / 5 + (if (leap) 60 else 59)
}
