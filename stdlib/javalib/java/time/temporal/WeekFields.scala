package java.time.temporal

import java.lang.Math
import java.time.{DayOfWeek, Duration, LocalDate}
import java.time.temporal.ChronoUnit._
import java.util.{Calendar, Locale}

/** A field that is worked out from the date, and is set by adding its base unit. */
private[time] abstract class DateField(name: String, base: TemporalUnit, span: TemporalUnit, values: ValueRange)
    extends TemporalField {
  def of(date: LocalDate): Long
  protected def rangeAt(date: LocalDate): ValueRange = values
  protected def changed(date: LocalDate, value: Long): LocalDate = date.plus(value - of(date), base)

  def getBaseUnit(): TemporalUnit = base
  def getRangeUnit(): TemporalUnit = span
  def range(): ValueRange = values
  def isDateBased(): Boolean = true
  def isTimeBased(): Boolean = false
  def isSupportedBy(temporal: TemporalAccessor): Boolean = temporal.isSupported(ChronoField.EPOCH_DAY)
  def rangeRefinedBy(temporal: TemporalAccessor): ValueRange = rangeAt(dateOf(temporal))
  def getFrom(temporal: TemporalAccessor): Long = of(dateOf(temporal))
  override def equals(other: Any): Boolean = other.isInstanceOf[DateField] && name.equals(other.toString)
  override def hashCode(): Int = name.hashCode
  override def toString(): String = name

  def adjustInto[R <: Temporal](temporal: R, value: Long): R =
    temporal.`with`(changed(dateOf(temporal), values.checkValidValue(value, this))).asInstanceOf[R]

  private def dateOf(temporal: TemporalAccessor): LocalDate =
    if (isSupportedBy(temporal)) LocalDate.from(temporal)
    else throw new UnsupportedTemporalTypeException("Unsupported field: " + name)
}

/** A unit of some months, or of years of whole weeks. */
private abstract class DateUnit(name: String, seconds: Long) extends TemporalUnit {
  def getDuration(): Duration = Duration.ofSeconds(seconds)
  def isDurationEstimated(): Boolean = true
  def isDateBased(): Boolean = true
  def isTimeBased(): Boolean = false
  override def toString(): String = name
}

final class IsoFields private ()

object IsoFields {
  val QUARTER_YEARS: TemporalUnit = new DateUnit("QuarterYears", 31556952L / 4) {
    def between(start: Temporal, end: Temporal): Long = start.until(end, MONTHS) / 3

    def addTo[R <: Temporal](temporal: R, amount: Long): R =
      temporal.plus(Math.multiplyExact(amount, 3), MONTHS).asInstanceOf[R]
  }

  val WEEK_BASED_YEARS: TemporalUnit = new DateUnit("WeekBasedYears", 31556952L) {
    def between(start: Temporal, end: Temporal): Long = end.getLong(WEEK_BASED_YEAR) - start.getLong(WEEK_BASED_YEAR)

    def addTo[R <: Temporal](temporal: R, amount: Long): R =
      WEEK_BASED_YEAR.adjustInto(temporal, Math.addExact(temporal.getLong(WEEK_BASED_YEAR), amount))
  }

  val QUARTER_OF_YEAR: TemporalField = new DateField("QuarterOfYear", QUARTER_YEARS, YEARS, ValueRange.of(1, 4)) {
    def of(date: LocalDate): Long = (date.getMonthValue() + 2) / 3

    override def isSupportedBy(temporal: TemporalAccessor): Boolean = temporal.isSupported(ChronoField.MONTH_OF_YEAR)
    override def rangeRefinedBy(temporal: TemporalAccessor): ValueRange = range()

    override def getFrom(temporal: TemporalAccessor): Long =
      if (isSupportedBy(temporal)) (temporal.getLong(ChronoField.MONTH_OF_YEAR) + 2) / 3 else super.getFrom(temporal)
  }

  val DAY_OF_QUARTER: TemporalField = new DateField("DayOfQuarter", DAYS, QUARTER_YEARS, ValueRange.of(1, 90, 92)) {
    private def start(date: LocalDate) = LocalDate.of(date.getYear(), date.getMonth().firstMonthOfQuarter(), 1)
    def of(date: LocalDate): Long = start(date).until(date, DAYS) + 1

    protected override def rangeAt(date: LocalDate): ValueRange =
      ValueRange.of(1, start(date).until(start(date).plusMonths(3), DAYS))
  }

  def WEEK_OF_WEEK_BASED_YEAR: TemporalField = WeekFields.ISO.weekField("")
  def WEEK_BASED_YEAR: TemporalField = WeekFields.ISO.yearField("")
}

/** The first week of a month or year is the first that has `minimalDays` of its days in it. */
final class WeekFields private (firstDay: DayOfWeek, minimalDays: Int) extends java.io.Serializable {
  def getFirstDayOfWeek(): DayOfWeek = firstDay
  def getMinimalDaysInFirstWeek(): Int = minimalDays
  override def equals(other: Any): Boolean = other.isInstanceOf[WeekFields] && other.hashCode == hashCode()
  override def hashCode(): Int = firstDay.ordinal() * 7 + minimalDays
  override def toString(): String = "WeekFields[" + firstDay + "," + minimalDays + "]"

  private def suffix: String = "[" + this + "]"

  /** The day on which week 1 starts, for the month or year that starts on `first`. */
  private def weekOne(first: LocalDate): LocalDate =
    first.plusDays(minimalDays - 1).`with`(TemporalAdjusters.previousOrSame(firstDay))

  private def weekSince(first: LocalDate, date: LocalDate): Long = Math.floorDiv(weekOne(first).until(date, DAYS), 7) + 1
  private def newYear(year: Long): LocalDate = LocalDate.of(year.toInt, 1, 1)
  private def weeksIn(year: Long): Long = weekSince(newYear(year), weekOne(newYear(year + 1))) - 1

  /** A week belongs to the year of the day that leaves `minimalDays` to its end. */
  private def yearOf(date: LocalDate): Long =
    date.`with`(TemporalAdjusters.previousOrSame(firstDay)).plusDays(7 - minimalDays).getYear()

  private[time] def date(year: Long, week: Long, day: DayOfWeek): LocalDate =
    weekOne(newYear(year)).plusWeeks(week - 1).`with`(TemporalAdjusters.nextOrSame(day))

  def dayOfWeek(): TemporalField = new DateField("DayOfWeek" + suffix, DAYS, WEEKS, ValueRange.of(1, 7)) {
    def of(date: LocalDate): Long = date.getDayOfWeek().minus(firstDay.ordinal()).getValue()
  }

  def weekOfMonth(): TemporalField = weekWithin("WeekOfMonth", MONTHS, ChronoField.DAY_OF_MONTH, ValueRange.of(0, 1, 4, 6))
  def weekOfYear(): TemporalField = weekWithin("WeekOfYear", YEARS, ChronoField.DAY_OF_YEAR, ValueRange.of(0, 1, 52, 54))
  def weekOfWeekBasedYear(): TemporalField = weekField(suffix)
  def weekBasedYear(): TemporalField = yearField(suffix)

  private def weekWithin(name: String, span: ChronoUnit, day: ChronoField, values: ValueRange): TemporalField =
    new DateField(name + suffix, WEEKS, span, values) {
      def of(date: LocalDate): Long = weekSince(date.`with`(day, 1L), date)

      protected override def rangeAt(date: LocalDate): ValueRange =
        ValueRange.of(of(date.`with`(day, 1L)), of(date.`with`(day, date.range(day).getMaximum())))
    }

  private[time] def weekField(suffix: String): TemporalField =
    new DateField("WeekOfWeekBasedYear" + suffix, WEEKS, IsoFields.WEEK_BASED_YEARS, ValueRange.of(1, 52, 53)) {
      def of(date: LocalDate): Long = weekSince(newYear(yearOf(date)), date)
      protected override def rangeAt(date: LocalDate): ValueRange = ValueRange.of(1, weeksIn(yearOf(date)))
    }

  private[time] def yearField(suffix: String): TemporalField =
    new DateField("WeekBasedYear" + suffix, IsoFields.WEEK_BASED_YEARS, FOREVER, ChronoField.YEAR.range()) {
      def of(date: LocalDate): Long = yearOf(date)

      protected override def changed(old: LocalDate, year: Long): LocalDate =
        date(year, Math.min(old.getLong(weekField("")), weeksIn(year)), old.getDayOfWeek())
    }
}

object WeekFields {
  val ISO: WeekFields = new WeekFields(DayOfWeek.MONDAY, 4)
  val SUNDAY_START: WeekFields = new WeekFields(DayOfWeek.SUNDAY, 1)
  def WEEK_BASED_YEARS: TemporalUnit = IsoFields.WEEK_BASED_YEARS

  def of(firstDay: DayOfWeek, minimalDays: Int): WeekFields =
    if (minimalDays >= 1 && minimalDays <= 7) new WeekFields(firstDay, minimalDays)
    else throw new IllegalArgumentException("Minimal number of days is invalid")

  def of(locale: Locale): WeekFields = {
    val calendar = Calendar.getInstance(locale)
    of(DayOfWeek.SATURDAY.plus(calendar.getFirstDayOfWeek()), calendar.getMinimalDaysInFirstWeek())
  }
}
