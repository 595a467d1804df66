package java.time

import java.lang.Math
import java.time.chrono.{ChronoLocalDate, IsoChronology}
import java.time.format.DateTimeFormatter
import java.time.temporal._
import java.time.temporal.ChronoField._
import java.time.temporal.ChronoUnit._
import java.util.stream.{Pipe, Stream}

final class LocalDate private (year: Int, month: Int, day: Int) extends ChronoLocalDate with java.io.Serializable {
  def getYear(): Int = year
  def getMonthValue(): Int = month
  def getMonth(): Month = Month.of(month)
  def getDayOfMonth(): Int = day
  def getDayOfYear(): Int = getMonth().firstDayOfYear(isLeapYear()) + day - 1
  def getDayOfWeek(): DayOfWeek = DayOfWeek.THURSDAY.plus(toEpochDay())
  def getChronology(): IsoChronology = IsoChronology.INSTANCE
  def isLeapYear(): Boolean = Year.isLeap(year.toLong)
  def lengthOfMonth(): Int = getMonth().length(isLeapYear())
  def lengthOfYear(): Int = if (isLeapYear()) 366 else 365
  def toEpochDay(): Long = LocalDate.newYear(year.toLong) + getDayOfYear() - 1
  def toEpochSecond(time: LocalTime, offset: ZoneOffset): Long = atTime(time).toEpochSecond(offset)
  private[time] def monthCount: Long = year * 12L + month - 1

  def isSupported(field: TemporalField): Boolean = ChronoField.supports(this, field)(_.isDateBased())
  def isSupported(unit: TemporalUnit): Boolean = ChronoUnit.supports(this, unit)(_.isDateBased())

  override def range(field: TemporalField): ValueRange = field match {
    case DAY_OF_MONTH => ValueRange.of(1, lengthOfMonth())
    case DAY_OF_YEAR => ValueRange.of(1, lengthOfYear())
    case ALIGNED_WEEK_OF_MONTH => ValueRange.of(1, (lengthOfMonth() + 6) / 7)
    case YEAR_OF_ERA => ValueRange.of(1, if (year > 0) Year.MAX_VALUE else Year.MAX_VALUE + 1)
    case _ => super.range(field)
  }

  def getLong(field: TemporalField): Long = field match {
    case YEAR => year
    case MONTH_OF_YEAR => month
    case DAY_OF_MONTH => day
    case DAY_OF_YEAR => getDayOfYear()
    case DAY_OF_WEEK => getDayOfWeek().getValue()
    case EPOCH_DAY => toEpochDay()
    case PROLEPTIC_MONTH => monthCount
    case YEAR_OF_ERA => if (year > 0) year else 1 - year
    case ERA => if (year > 0) 1 else 0
    case ALIGNED_DAY_OF_WEEK_IN_MONTH => (day - 1) % 7 + 1
    case ALIGNED_DAY_OF_WEEK_IN_YEAR => (getDayOfYear() - 1) % 7 + 1
    case ALIGNED_WEEK_OF_MONTH => (day + 6) / 7
    case ALIGNED_WEEK_OF_YEAR => (getDayOfYear() + 6) / 7
    case _ => ChronoField.foreign(field).getFrom(this)
  }

  def `with`(field: TemporalField, value: Long): LocalDate = field match {
    case own: ChronoField if own.range().checkValidValue(value, own) == value && own.isDateBased() => own match {
      case DAY_OF_MONTH => LocalDate.of(year, month, value.toInt)
      case DAY_OF_YEAR => LocalDate.ofYearDay(year, value.toInt)
      case YEAR_OF_ERA => `with`(YEAR, if (year > 0) value else 1 - value)
      case ERA => if (getLong(ERA) == value) this else `with`(YEAR, 1L - year)
      case _ => plus(value - getLong(own), own.getBaseUnit())
    }
    case _ => ChronoField.foreign(field).adjustInto(this, value)
  }

  def plus(amount: Long, unit: TemporalUnit): LocalDate = unit match {
    case DAYS => plusDays(amount)
    case WEEKS => plusDays(Math.multiplyExact(amount, 7))
    case ERAS => `with`(ERA, Math.addExact(getLong(ERA), amount))
    case own: ChronoUnit if own.months > 0 => plusMonths(Math.multiplyExact(amount, own.months))
    case _ => ChronoUnit.foreign(unit).addTo(this, amount)
  }

  def plusDays(count: Long): LocalDate =
    if (count >= 1 - day && count <= 28 - day) new LocalDate(year, month, day + count.toInt)
    else LocalDate.ofEpochDay(Math.addExact(toEpochDay(), count))

  /** A day that the new month lacks becomes its last. */
  def plusMonths(count: Long): LocalDate = {
    val months = monthCount + count
    val first = new LocalDate(YEAR.checkValidIntValue(Math.floorDiv(months, 12)), Math.floorMod(months, 12) + 1, 1)
    new LocalDate(first.getYear(), first.getMonthValue(), Math.min(day, first.lengthOfMonth()))
  }

  def plusYears(count: Long): LocalDate = plusMonths(12 * (YEAR.checkValidValue(year + count) - year))
  def plusWeeks(count: Long): LocalDate = plus(count, WEEKS)
  def minusYears(count: Long): LocalDate = minus(count, YEARS)
  def minusMonths(count: Long): LocalDate = minus(count, MONTHS)
  def minusWeeks(count: Long): LocalDate = minus(count, WEEKS)
  def minusDays(count: Long): LocalDate = minus(count, DAYS)
  def withYear(value: Int): LocalDate = `with`(YEAR, value.toLong)
  def withMonth(value: Int): LocalDate = `with`(MONTH_OF_YEAR, value.toLong)
  def withDayOfMonth(value: Int): LocalDate = `with`(DAY_OF_MONTH, value.toLong)
  def withDayOfYear(value: Int): LocalDate = `with`(DAY_OF_YEAR, value.toLong)
  override def `with`(adjuster: TemporalAdjuster): LocalDate = adjuster.adjustInto(this).asInstanceOf[LocalDate]
  override def plus(amount: TemporalAmount): LocalDate = amount.addTo(this).asInstanceOf[LocalDate]
  override def minus(amount: TemporalAmount): LocalDate = amount.subtractFrom(this).asInstanceOf[LocalDate]
  override def minus(amount: Long, unit: TemporalUnit): LocalDate = super.minus(amount, unit).asInstanceOf[LocalDate]
  def adjustInto(temporal: Temporal): Temporal = temporal.`with`(EPOCH_DAY, toEpochDay())

  def until(end: Temporal, unit: TemporalUnit): Long = {
    val last = LocalDate.from(end)
    unit match {
      case DAYS => last.toEpochDay() - toEpochDay()
      case WEEKS => until(last, DAYS) / 7
      case ERAS => last.getLong(ERA) - getLong(ERA)
      case own: ChronoUnit if own.months > 0 => wholeMonthsTo(last) / own.months
      case _ => ChronoUnit.foreign(unit).between(this, last)
    }
  }

  private def wholeMonthsTo(end: LocalDate): Long = {
    val months = end.monthCount - monthCount
    if (months > 0 && end.getDayOfMonth() < day) months - 1
    else if (months < 0 && end.getDayOfMonth() > day) months + 1
    else months
  }

  def until(end: ChronoLocalDate): Period = {
    val last = LocalDate.from(end)
    val months = wholeMonthsTo(last)
    val rest = last.monthCount - monthCount - months
    val days =
      if (rest > 0) plusMonths(months).until(last, DAYS).toInt
      else last.getDayOfMonth() - day - (if (rest < 0) last.lengthOfMonth() else 0)
    Period.of(Math.toIntExact(months / 12), (months % 12).toInt, days)
  }

  def datesUntil(end: LocalDate): Stream[LocalDate] = datesUntil(end, Period.ofDays(1))

  def datesUntil(end: LocalDate, step: Period): Stream[LocalDate] = {
    if (step.isZero()) throw new IllegalArgumentException("step is zero")
    val months = step.toTotalMonths()
    val days = step.getDays().toLong
    if (months < 0 && days > 0 || months > 0 && days < 0)
      throw new IllegalArgumentException("period months and days are of opposite sign")
    val direction = java.lang.Long.signum(months + days)
    if (compareTo(end) * direction > 0)
      throw new IllegalArgumentException(end + (if (direction > 0) " < " else " > ") + this)
    val dates = Pipe.tabulate(-1L)(n => plusMonths(n * months).plusDays(n * days))
    Stream.over(dates.takeWhile(_.compareTo(end) * direction < 0))
  }

  def atTime(time: LocalTime): LocalDateTime = LocalDateTime.of(this, time)
  def atTime(hour: Int, minute: Int): LocalDateTime = atTime(LocalTime.of(hour, minute))
  def atTime(hour: Int, minute: Int, second: Int): LocalDateTime = atTime(LocalTime.of(hour, minute, second))
  def atTime(hour: Int, minute: Int, second: Int, nano: Int): LocalDateTime = atTime(LocalTime.of(hour, minute, second, nano))
  def atStartOfDay(): LocalDateTime = atTime(LocalTime.MIDNIGHT)

  def atStartOfDay(zone: ZoneId): ZonedDateTime = {
    val change = zone.getRules().getTransition(atStartOfDay())
    (if ((change ne null) && change.isGap()) change.getDateTimeAfter() else atStartOfDay()).atZone(zone)
  }

  def compareTo(other: ChronoLocalDate): Int = {
    val that = LocalDate.from(other)
    if (year != that.getYear()) year - that.getYear()
    else if (month != that.getMonthValue()) month - that.getMonthValue()
    else day - that.getDayOfMonth()
  }

  override def equals(other: Any): Boolean = other.isInstanceOf[LocalDate] && isEqual(other.asInstanceOf[LocalDate])
  override def hashCode(): Int = year & ~0x7ff ^ (year << 11) + (month << 6) + day

  override def toString(): String =
    (if (year > 9999) "+" else "") + Temporals.year(year) + Temporals.two("-", month) + Temporals.two("-", day)
}

object LocalDate {
  val MIN: LocalDate = new LocalDate(Year.MIN_VALUE, 1, 1)
  val MAX: LocalDate = new LocalDate(Year.MAX_VALUE, 12, 31)
  val EPOCH: LocalDate = new LocalDate(1970, 1, 1)

  def now(): LocalDate = now(Clock.systemDefaultZone())
  def now(zone: ZoneId): LocalDate = now(Clock.system(zone))
  def now(clock: Clock): LocalDate = ofInstant(clock.instant(), clock.getZone())
  def parse(text: CharSequence): LocalDate = parse(text, DateTimeFormatter.ISO_LOCAL_DATE)
  def parse(text: CharSequence, formatter: DateTimeFormatter): LocalDate = formatter.read(text)(from(_))
  def ofInstant(instant: Instant, zone: ZoneId): LocalDate = LocalDateTime.ofInstant(instant, zone).toLocalDate()
  def of(year: Int, month: Month, day: Int): LocalDate = of(year, month.getValue(), day)

  def of(year: Int, month: Int, day: Int): LocalDate = {
    val date = new LocalDate(
      YEAR.checkValidIntValue(year), MONTH_OF_YEAR.checkValidIntValue(month), DAY_OF_MONTH.checkValidIntValue(day))
    if (day <= 28 || day <= date.lengthOfMonth()) date
    else if (day == 29) throw notLeap("February 29", year)
    else throw new DateTimeException("Invalid date '" + date.getMonth().name() + " " + day + "'")
  }

  def ofYearDay(year: Int, dayOfYear: Int): LocalDate = {
    val leap = Year.isLeap(YEAR.checkValidValue(year))
    if (DAY_OF_YEAR.checkValidValue(dayOfYear) == 366 && !leap) throw notLeap("DayOfYear 366", year)
    var month = Month.of(Math.min(dayOfYear / 29 + 1, 12))
    if (month.firstDayOfYear(leap) > dayOfYear) month = month.minus(1)
    new LocalDate(year, month.getValue(), dayOfYear - month.firstDayOfYear(leap) + 1)
  }

  def ofEpochDay(day: Long): LocalDate = {
    var year = Math.floorDiv(EPOCH_DAY.checkValidValue(day) * 400, 146097) + 1971
    while (newYear(year) > day) year -= 1
    ofYearDay(year.toInt, (day - newYear(year)).toInt + 1)
  }

  def from(temporal: TemporalAccessor): LocalDate = temporal match {
    case date: LocalDate => date
    case _ => Temporals.required("LocalDate", temporal, temporal.query(TemporalQueries.localDate()))
  }

  /** The epoch day of the first of January. */
  private def newYear(year: Long): Long =
    365 * year + Math.floorDiv(year - 1, 4) - Math.floorDiv(year - 1, 100) + Math.floorDiv(year - 1, 400) - 719527

  private def notLeap(day: String, year: Int): DateTimeException =
    new DateTimeException("Invalid date '" + day + "' as '" + year + "' is not a leap year")
}
