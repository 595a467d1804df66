package java.time

import java.time.format.DateTimeFormatter
import java.time.temporal._
import java.time.temporal.ChronoField._
import java.time.temporal.ChronoUnit._

/** A year or a month, which works through its first day, with the fields and units that are no finer than it. */
private[time] abstract class DateSpan[T <: DateSpan[T]](private[time] val first: LocalDate, grain: ChronoUnit)
    extends Temporal with TemporalAdjuster with java.io.Serializable {
  protected def starting(day: LocalDate): T
  private def has(unit: TemporalUnit): Boolean = unit.isDateBased() && unit.asInstanceOf[ChronoUnit].compareTo(grain) >= 0
  private def isOwn(field: TemporalField): Boolean = field.isInstanceOf[ChronoField] && has(field.getBaseUnit())
  private def isOwn(unit: TemporalUnit): Boolean = unit.isInstanceOf[ChronoUnit] && has(unit)
  private def self: T = this.asInstanceOf[T]

  def isSupported(field: TemporalField): Boolean = ChronoField.supports(this, field)(isOwn(_))
  def isSupported(unit: TemporalUnit): Boolean = ChronoUnit.supports(this, unit)(isOwn(_))
  override def range(field: TemporalField): ValueRange = if (isOwn(field)) first.range(field) else super.range(field)
  def format(formatter: DateTimeFormatter): String = formatter.format(this)

  def getLong(field: TemporalField): Long =
    if (isOwn(field)) first.getLong(field) else ChronoField.foreign(field).getFrom(this)

  protected final def changed(field: TemporalField, value: Long): T =
    if (isOwn(field)) starting(first.`with`(field, value)) else ChronoField.foreign(field).adjustInto(self, value)

  protected final def moved(amount: Long, unit: TemporalUnit): T =
    if (isOwn(unit)) starting(first.plus(amount, unit)) else ChronoUnit.foreign(unit).addTo(self, amount)

  protected final def distance(end: T, unit: TemporalUnit): Long =
    if (isOwn(unit)) first.until(end.first, unit) else ChronoUnit.foreign(unit).between(this, end)

  override def equals(other: Any): Boolean =
    getClass().isInstance(other.asInstanceOf[AnyRef]) && first.equals(other.asInstanceOf[DateSpan[T]].first)
}

final class Year private (start: LocalDate) extends DateSpan[Year](start, YEARS) with Comparable[Year] {
  protected def starting(day: LocalDate): Year = new Year(day)

  def getValue(): Int = first.getYear()
  def isLeap(): Boolean = first.isLeapYear()
  def length(): Int = first.lengthOfYear()
  def isValidMonthDay(day: MonthDay): Boolean = (day ne null) && day.isValidYear(getValue())
  def atDay(dayOfYear: Int): LocalDate = first.withDayOfYear(dayOfYear)
  def atMonth(month: Month): YearMonth = YearMonth.of(getValue(), month)
  def atMonth(month: Int): YearMonth = YearMonth.of(getValue(), month)
  def atMonthDay(day: MonthDay): LocalDate = day.atYear(getValue())

  def `with`(field: TemporalField, value: Long): Year = changed(field, value)
  def plus(amount: Long, unit: TemporalUnit): Year = moved(amount, unit)
  def until(end: Temporal, unit: TemporalUnit): Long = distance(Year.from(end), unit)
  def plusYears(count: Long): Year = plus(count, YEARS)
  def minusYears(count: Long): Year = minus(count, YEARS)
  override def `with`(adjuster: TemporalAdjuster): Year = adjuster.adjustInto(this).asInstanceOf[Year]
  override def plus(amount: TemporalAmount): Year = amount.addTo(this).asInstanceOf[Year]
  override def minus(amount: TemporalAmount): Year = amount.subtractFrom(this).asInstanceOf[Year]
  override def minus(amount: Long, unit: TemporalUnit): Year = super.minus(amount, unit).asInstanceOf[Year]
  def adjustInto(temporal: Temporal): Temporal = temporal.`with`(YEAR, getValue().toLong)

  def compareTo(other: Year): Int = first.compareTo(other.first)
  def isAfter(other: Year): Boolean = compareTo(other) > 0
  def isBefore(other: Year): Boolean = compareTo(other) < 0
  override def hashCode(): Int = getValue()
  override def toString(): String = String.valueOf(getValue())
}

object Year {
  final val MIN_VALUE = -999999999
  final val MAX_VALUE = 999999999

  def now(): Year = now(Clock.systemDefaultZone())
  def now(zone: ZoneId): Year = now(Clock.system(zone))
  def now(clock: Clock): Year = from(LocalDate.now(clock))
  def parse(text: CharSequence): Year = parse(text, DateTimeFormatter.ofPattern("u"))
  def parse(text: CharSequence, formatter: DateTimeFormatter): Year = formatter.read(text)(from(_))
  def of(year: Int): Year = new Year(LocalDate.of(year, 1, 1))
  def from(temporal: TemporalAccessor): Year = Temporals.obtain("Year", temporal)(of(temporal.get(YEAR)))
  def isLeap(year: Long): Boolean = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0)
}

final class YearMonth private (start: LocalDate) extends DateSpan[YearMonth](start, MONTHS) with Comparable[YearMonth] {
  protected def starting(day: LocalDate): YearMonth = new YearMonth(day)

  def getYear(): Int = first.getYear()
  def getMonthValue(): Int = first.getMonthValue()
  def getMonth(): Month = first.getMonth()
  def isLeapYear(): Boolean = first.isLeapYear()
  def isValidDay(day: Int): Boolean = day >= 1 && day <= lengthOfMonth()
  def lengthOfMonth(): Int = first.lengthOfMonth()
  def lengthOfYear(): Int = first.lengthOfYear()
  def atDay(day: Int): LocalDate = first.withDayOfMonth(day)
  def atEndOfMonth(): LocalDate = atDay(lengthOfMonth())

  def `with`(field: TemporalField, value: Long): YearMonth = changed(field, value)
  def plus(amount: Long, unit: TemporalUnit): YearMonth = moved(amount, unit)
  def until(end: Temporal, unit: TemporalUnit): Long = distance(YearMonth.from(end), unit)
  def plusYears(count: Long): YearMonth = plus(count, YEARS)
  def plusMonths(count: Long): YearMonth = plus(count, MONTHS)
  def minusYears(count: Long): YearMonth = minus(count, YEARS)
  def minusMonths(count: Long): YearMonth = minus(count, MONTHS)
  def withYear(value: Int): YearMonth = `with`(YEAR, value.toLong)
  def withMonth(value: Int): YearMonth = `with`(MONTH_OF_YEAR, value.toLong)
  override def `with`(adjuster: TemporalAdjuster): YearMonth = adjuster.adjustInto(this).asInstanceOf[YearMonth]
  override def plus(amount: TemporalAmount): YearMonth = amount.addTo(this).asInstanceOf[YearMonth]
  override def minus(amount: TemporalAmount): YearMonth = amount.subtractFrom(this).asInstanceOf[YearMonth]
  override def minus(amount: Long, unit: TemporalUnit): YearMonth = super.minus(amount, unit).asInstanceOf[YearMonth]
  def adjustInto(temporal: Temporal): Temporal = temporal.`with`(PROLEPTIC_MONTH, first.monthCount)

  def compareTo(other: YearMonth): Int = first.compareTo(other.first)
  def isAfter(other: YearMonth): Boolean = compareTo(other) > 0
  def isBefore(other: YearMonth): Boolean = compareTo(other) < 0
  override def hashCode(): Int = getYear() ^ getMonthValue() << 27
  override def toString(): String = Temporals.year(getYear()) + Temporals.two("-", getMonthValue())
}

object YearMonth {
  def now(): YearMonth = now(Clock.systemDefaultZone())
  def now(zone: ZoneId): YearMonth = now(Clock.system(zone))
  def now(clock: Clock): YearMonth = from(LocalDate.now(clock))
  def parse(text: CharSequence): YearMonth = parse(text, DateTimeFormatter.ofPattern("uuuu-MM"))
  def parse(text: CharSequence, formatter: DateTimeFormatter): YearMonth = formatter.read(text)(from(_))
  def of(year: Int, month: Int): YearMonth = new YearMonth(LocalDate.of(year, month, 1))
  def of(year: Int, month: Month): YearMonth = of(year, month.getValue())

  def from(temporal: TemporalAccessor): YearMonth =
    Temporals.obtain("YearMonth", temporal)(of(temporal.get(YEAR), temporal.get(MONTH_OF_YEAR)))
}
