package java.time

import java.lang.Math
import java.time.chrono.ChronoLocalDateTime
import java.time.format.DateTimeFormatter
import java.time.temporal._
import java.time.temporal.ChronoField._
import java.time.temporal.ChronoUnit._
import java.util.Objects

/** The parts of a date with a time of day. */
private[time] trait DateTimeParts {
  def toLocalDate(): LocalDate
  def toLocalTime(): LocalTime

  def getYear(): Int = toLocalDate().getYear()
  def getMonthValue(): Int = toLocalDate().getMonthValue()
  def getMonth(): Month = toLocalDate().getMonth()
  def getDayOfMonth(): Int = toLocalDate().getDayOfMonth()
  def getDayOfYear(): Int = toLocalDate().getDayOfYear()
  def getDayOfWeek(): DayOfWeek = toLocalDate().getDayOfWeek()
  def getHour(): Int = toLocalTime().getHour()
  def getMinute(): Int = toLocalTime().getMinute()
  def getSecond(): Int = toLocalTime().getSecond()
  def getNano(): Int = toLocalTime().getNano()
}

final class LocalDateTime private (date: LocalDate, time: LocalTime)
    extends ChronoLocalDateTime[LocalDate] with DateTimeParts with java.io.Serializable {
  def toLocalDate(): LocalDate = date
  def toLocalTime(): LocalTime = time
  def atOffset(offset: ZoneOffset): OffsetDateTime = OffsetDateTime.of(this, offset)
  def atZone(zone: ZoneId): ZonedDateTime = ZonedDateTime.of(this, zone)

  def isSupported(field: TemporalField): Boolean = ChronoField.supports(this, field)(partWith(_).isSupported(field))
  def isSupported(unit: TemporalUnit): Boolean = ChronoUnit.supports(this, unit)(_ ne FOREVER)

  private def partWith(field: TemporalField): Temporal = if (field.isTimeBased()) time else date

  override def range(field: TemporalField): ValueRange =
    if (field.isInstanceOf[ChronoField]) partWith(field).range(field) else field.rangeRefinedBy(this)

  def getLong(field: TemporalField): Long =
    if (field.isInstanceOf[ChronoField]) partWith(field).getLong(field) else field.getFrom(this)

  def `with`(field: TemporalField, value: Long): LocalDateTime =
    if (!field.isInstanceOf[ChronoField]) field.adjustInto(this, value)
    else if (field.isTimeBased()) new LocalDateTime(date, time.`with`(field, value))
    else new LocalDateTime(date.`with`(field, value), time)

  def plus(amount: Long, unit: TemporalUnit): LocalDateTime = unit match {
    case own: ChronoUnit if own.isTimeBased() =>
      val perDay = Temporals.Day / own.exactNanos
      val carried = Math.floorDiv(time.toNanoOfDay() + amount % perDay * own.exactNanos, Temporals.Day)
      new LocalDateTime(date.plusDays(amount / perDay + carried), time.plus(amount, own))
    case own: ChronoUnit => new LocalDateTime(date.plus(amount, own), time)
    case _ => unit.addTo(this, amount)
  }

  def until(end: Temporal, unit: TemporalUnit): Long = {
    val last = LocalDateTime.from(end)
    val lastDate = last.toLocalDate()
    unit match {
      case own: ChronoUnit if own.isTimeBased() =>
        Duration.ofDays(date.until(lastDate, DAYS)).plusNanos(time.until(last.toLocalTime(), NANOS)).count(own)
      case own: ChronoUnit =>
        val direction = Integer.signum(lastDate.compareTo(date))
        val endsEarly = last.toLocalTime().compareTo(time) == -direction
        date.until(if (endsEarly) lastDate.plusDays(-direction) else lastDate, own)
      case _ => unit.between(this, last)
    }
  }

  def plusYears(count: Long): LocalDateTime = plus(count, YEARS)
  def plusMonths(count: Long): LocalDateTime = plus(count, MONTHS)
  def plusWeeks(count: Long): LocalDateTime = plus(count, WEEKS)
  def plusDays(count: Long): LocalDateTime = plus(count, DAYS)
  def plusHours(count: Long): LocalDateTime = plus(count, HOURS)
  def plusMinutes(count: Long): LocalDateTime = plus(count, MINUTES)
  def plusSeconds(count: Long): LocalDateTime = plus(count, SECONDS)
  def plusNanos(count: Long): LocalDateTime = plus(count, NANOS)
  def minusYears(count: Long): LocalDateTime = minus(count, YEARS)
  def minusMonths(count: Long): LocalDateTime = minus(count, MONTHS)
  def minusWeeks(count: Long): LocalDateTime = minus(count, WEEKS)
  def minusDays(count: Long): LocalDateTime = minus(count, DAYS)
  def minusHours(count: Long): LocalDateTime = minus(count, HOURS)
  def minusMinutes(count: Long): LocalDateTime = minus(count, MINUTES)
  def minusSeconds(count: Long): LocalDateTime = minus(count, SECONDS)
  def minusNanos(count: Long): LocalDateTime = minus(count, NANOS)
  def withYear(value: Int): LocalDateTime = `with`(YEAR, value.toLong)
  def withMonth(value: Int): LocalDateTime = `with`(MONTH_OF_YEAR, value.toLong)
  def withDayOfMonth(value: Int): LocalDateTime = `with`(DAY_OF_MONTH, value.toLong)
  def withDayOfYear(value: Int): LocalDateTime = `with`(DAY_OF_YEAR, value.toLong)
  def withHour(value: Int): LocalDateTime = `with`(HOUR_OF_DAY, value.toLong)
  def withMinute(value: Int): LocalDateTime = `with`(MINUTE_OF_HOUR, value.toLong)
  def withSecond(value: Int): LocalDateTime = `with`(SECOND_OF_MINUTE, value.toLong)
  def withNano(value: Int): LocalDateTime = `with`(NANO_OF_SECOND, value.toLong)
  override def `with`(adjuster: TemporalAdjuster): LocalDateTime = adjuster.adjustInto(this).asInstanceOf[LocalDateTime]
  override def plus(amount: TemporalAmount): LocalDateTime = amount.addTo(this).asInstanceOf[LocalDateTime]
  override def minus(amount: TemporalAmount): LocalDateTime = amount.subtractFrom(this).asInstanceOf[LocalDateTime]
  override def minus(amount: Long, unit: TemporalUnit): LocalDateTime = super.minus(amount, unit).asInstanceOf[LocalDateTime]
  def truncatedTo(unit: TemporalUnit): LocalDateTime = new LocalDateTime(date, time.truncatedTo(unit))
  def adjustInto(temporal: Temporal): Temporal = time.adjustInto(date.adjustInto(temporal))

  override def hashCode(): Int = date.hashCode ^ time.hashCode
  override def toString(): String = date + "T" + time

  override def equals(other: Any): Boolean =
    other.isInstanceOf[LocalDateTime] && isEqual(other.asInstanceOf[LocalDateTime])
}

object LocalDateTime {
  val MIN: LocalDateTime = of(LocalDate.MIN, LocalTime.MIN)
  val MAX: LocalDateTime = of(LocalDate.MAX, LocalTime.MAX)

  def now(): LocalDateTime = now(Clock.systemDefaultZone())
  def now(zone: ZoneId): LocalDateTime = now(Clock.system(zone))
  def now(clock: Clock): LocalDateTime = ofInstant(clock.instant(), clock.getZone())
  def parse(text: CharSequence): LocalDateTime = parse(text, DateTimeFormatter.ISO_LOCAL_DATE_TIME)
  def parse(text: CharSequence, formatter: DateTimeFormatter): LocalDateTime = formatter.read(text)(from(_))

  def of(date: LocalDate, time: LocalTime): LocalDateTime =
    new LocalDateTime(Objects.requireNonNull(date, "date"), Objects.requireNonNull(time, "time"))

  def of(year: Int, month: Int, day: Int, hour: Int, minute: Int): LocalDateTime =
    LocalDate.of(year, month, day).atTime(hour, minute)

  def of(year: Int, month: Int, day: Int, hour: Int, minute: Int, second: Int): LocalDateTime =
    LocalDate.of(year, month, day).atTime(hour, minute, second)

  def of(year: Int, month: Int, day: Int, hour: Int, minute: Int, second: Int, nano: Int): LocalDateTime =
    LocalDate.of(year, month, day).atTime(hour, minute, second, nano)

  def of(year: Int, month: Month, day: Int, hour: Int, minute: Int): LocalDateTime =
    LocalDate.of(year, month, day).atTime(hour, minute)

  def of(year: Int, month: Month, day: Int, hour: Int, minute: Int, second: Int): LocalDateTime =
    LocalDate.of(year, month, day).atTime(hour, minute, second)

  def of(year: Int, month: Month, day: Int, hour: Int, minute: Int, second: Int, nano: Int): LocalDateTime =
    LocalDate.of(year, month, day).atTime(hour, minute, second, nano)

  def ofInstant(instant: Instant, zone: ZoneId): LocalDateTime =
    ofEpochSecond(instant.getEpochSecond(), instant.getNano(), zone.getRules().getOffset(instant))

  def ofEpochSecond(second: Long, nano: Int, offset: ZoneOffset): LocalDateTime = {
    val local = second + offset.getTotalSeconds()
    val time = LocalTime.ofNanoOfDay(Math.floorMod(local, 86400) * Temporals.Second + NANO_OF_SECOND.checkValidValue(nano))
    new LocalDateTime(LocalDate.ofEpochDay(Math.floorDiv(local, 86400)), time)
  }

  def from(temporal: TemporalAccessor): LocalDateTime = temporal match {
    case local: LocalDateTime => local
    case _ => Temporals.obtain("LocalDateTime", temporal)(of(LocalDate.from(temporal), LocalTime.from(temporal)))
  }
}
