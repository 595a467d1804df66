package java.time

import java.lang.Math
import java.time.format.DateTimeFormatter
import java.time.temporal._
import java.time.temporal.ChronoField.{DAY_OF_MONTH, MONTH_OF_YEAR}

final class MonthDay private (month: Month, day: Int)
    extends TemporalAccessor with TemporalAdjuster with Comparable[MonthDay] with java.io.Serializable {
  def getMonth(): Month = month
  def getMonthValue(): Int = month.getValue()
  def getDayOfMonth(): Int = day
  def isValidYear(year: Int): Boolean = day <= month.length(Year.isLeap(year.toLong))
  def atYear(year: Int): LocalDate = LocalDate.of(year, month, if (isValidYear(year)) day else 28)
  def withMonth(value: Int): MonthDay = `with`(Month.of(MONTH_OF_YEAR.checkValidIntValue(value)))
  def `with`(other: Month): MonthDay = new MonthDay(other, Math.min(day, other.maxLength()))
  def withDayOfMonth(value: Int): MonthDay = MonthDay.of(month, value)

  def isSupported(field: TemporalField): Boolean =
    ChronoField.supports(this, field)(own => (own eq MONTH_OF_YEAR) || (own eq DAY_OF_MONTH))

  override def range(field: TemporalField): ValueRange =
    if (field eq DAY_OF_MONTH) ValueRange.of(1, month.minLength(), month.maxLength()) else super.range(field)

  def getLong(field: TemporalField): Long = field match {
    case MONTH_OF_YEAR => getMonthValue()
    case DAY_OF_MONTH => day
    case _ => ChronoField.foreign(field).getFrom(this)
  }

  def adjustInto(temporal: Temporal): Temporal = {
    val inMonth = month.adjustInto(temporal)
    inMonth.`with`(DAY_OF_MONTH, Math.min(inMonth.range(DAY_OF_MONTH).getMaximum(), day.toLong))
  }

  def compareTo(other: MonthDay): Int =
    if (month eq other.getMonth()) day - other.getDayOfMonth() else month.compareTo(other.getMonth())

  def isAfter(other: MonthDay): Boolean = compareTo(other) > 0
  def isBefore(other: MonthDay): Boolean = compareTo(other) < 0
  def format(formatter: DateTimeFormatter): String = formatter.format(this)
  override def equals(other: Any): Boolean = other.isInstanceOf[MonthDay] && other.hashCode == hashCode()
  override def hashCode(): Int = getMonthValue() * 64 + day
  override def toString(): String = Temporals.two("--", getMonthValue()) + Temporals.two("-", day)
}

object MonthDay {
  def now(): MonthDay = now(Clock.systemDefaultZone())
  def now(zone: ZoneId): MonthDay = now(Clock.system(zone))
  def now(clock: Clock): MonthDay = from(LocalDate.now(clock))
  def parse(text: CharSequence): MonthDay = parse(text, DateTimeFormatter.ofPattern("--MM-dd"))
  def parse(text: CharSequence, formatter: DateTimeFormatter): MonthDay = formatter.read(text)(from(_))
  def of(month: Int, day: Int): MonthDay = of(Month.of(month), day)

  def of(month: Month, day: Int): MonthDay =
    if (DAY_OF_MONTH.checkValidValue(day) <= month.maxLength()) new MonthDay(month, day)
    else throw new DateTimeException("Illegal value for DayOfMonth field, value " + day + " is not valid for month " + month)

  def from(temporal: TemporalAccessor): MonthDay =
    Temporals.obtain("MonthDay", temporal)(of(temporal.get(MONTH_OF_YEAR), temporal.get(DAY_OF_MONTH)))
}
