package java.time

import java.time.format.DateTimeFormatter
import java.time.temporal._
import java.time.temporal.ChronoField._
import java.time.temporal.ChronoUnit._
import java.util.{Comparator, Objects}

/** A local date and time that an offset ties to an instant. */
private[time] trait OffsetParts extends Temporal with DateTimeParts {
  def toLocalDateTime(): LocalDateTime
  def getOffset(): ZoneOffset

  def toLocalDate(): LocalDate = toLocalDateTime().toLocalDate()
  def toLocalTime(): LocalTime = toLocalDateTime().toLocalTime()
  def toInstant(): Instant = toLocalDateTime().toInstant(getOffset())
  def toEpochSecond(): Long = toLocalDateTime().toEpochSecond(getOffset())
  def format(formatter: DateTimeFormatter): String = formatter.format(this)
  def isSupported(field: TemporalField): Boolean = ChronoField.supports(this, field)(_ => true)
  def isSupported(unit: TemporalUnit): Boolean = ChronoUnit.supports(this, unit)(_ ne FOREVER)

  override def range(field: TemporalField): ValueRange = field match {
    case INSTANT_SECONDS | OFFSET_SECONDS => field.range()
    case _: ChronoField => toLocalDateTime().range(field)
    case _ => field.rangeRefinedBy(this)
  }

  def getLong(field: TemporalField): Long = field match {
    case INSTANT_SECONDS => toEpochSecond()
    case OFFSET_SECONDS => getOffset().getTotalSeconds()
    case _: ChronoField => toLocalDateTime().getLong(field)
    case _ => field.getFrom(this)
  }
}

final class OffsetDateTime private (local: LocalDateTime, offset: ZoneOffset)
    extends OffsetParts with TemporalAdjuster with Comparable[OffsetDateTime] with java.io.Serializable {
  def toLocalDateTime(): LocalDateTime = local
  def getOffset(): ZoneOffset = offset
  def toZonedDateTime(): ZonedDateTime = local.atZone(offset)
  def atZoneSameInstant(zone: ZoneId): ZonedDateTime = toInstant().atZone(zone)
  def atZoneSimilarLocal(zone: ZoneId): ZonedDateTime = ZonedDateTime.ofLocal(local, zone, offset)
  def withOffsetSameLocal(other: ZoneOffset): OffsetDateTime = local.atOffset(other)
  def withOffsetSameInstant(other: ZoneOffset): OffsetDateTime = toInstant().atOffset(other)

  def `with`(field: TemporalField, value: Long): OffsetDateTime = field match {
    case INSTANT_SECONDS => Instant.ofEpochSecond(value, getNano()).atOffset(offset)
    case OFFSET_SECONDS => local.atOffset(ZoneOffset.ofTotalSeconds(OFFSET_SECONDS.checkValidIntValue(value)))
    case _: ChronoField => local.`with`(field, value).atOffset(offset)
    case _ => field.adjustInto(this, value)
  }

  def plus(amount: Long, unit: TemporalUnit): OffsetDateTime =
    if (unit.isInstanceOf[ChronoUnit]) local.plus(amount, unit).atOffset(offset) else unit.addTo(this, amount)

  def until(end: Temporal, unit: TemporalUnit): Long =
    if (!unit.isInstanceOf[ChronoUnit]) unit.between(this, OffsetDateTime.from(end))
    else local.until(OffsetDateTime.from(end).withOffsetSameInstant(offset).toLocalDateTime(), unit)

  def plusYears(count: Long): OffsetDateTime = plus(count, YEARS)
  def plusMonths(count: Long): OffsetDateTime = plus(count, MONTHS)
  def plusWeeks(count: Long): OffsetDateTime = plus(count, WEEKS)
  def plusDays(count: Long): OffsetDateTime = plus(count, DAYS)
  def plusHours(count: Long): OffsetDateTime = plus(count, HOURS)
  def plusMinutes(count: Long): OffsetDateTime = plus(count, MINUTES)
  def plusSeconds(count: Long): OffsetDateTime = plus(count, SECONDS)
  def plusNanos(count: Long): OffsetDateTime = plus(count, NANOS)
  def minusYears(count: Long): OffsetDateTime = minus(count, YEARS)
  def minusMonths(count: Long): OffsetDateTime = minus(count, MONTHS)
  def minusWeeks(count: Long): OffsetDateTime = minus(count, WEEKS)
  def minusDays(count: Long): OffsetDateTime = minus(count, DAYS)
  def minusHours(count: Long): OffsetDateTime = minus(count, HOURS)
  def minusMinutes(count: Long): OffsetDateTime = minus(count, MINUTES)
  def minusSeconds(count: Long): OffsetDateTime = minus(count, SECONDS)
  def minusNanos(count: Long): OffsetDateTime = minus(count, NANOS)
  def withYear(value: Int): OffsetDateTime = `with`(YEAR, value.toLong)
  def withMonth(value: Int): OffsetDateTime = `with`(MONTH_OF_YEAR, value.toLong)
  def withDayOfMonth(value: Int): OffsetDateTime = `with`(DAY_OF_MONTH, value.toLong)
  def withDayOfYear(value: Int): OffsetDateTime = `with`(DAY_OF_YEAR, value.toLong)
  def withHour(value: Int): OffsetDateTime = `with`(HOUR_OF_DAY, value.toLong)
  def withMinute(value: Int): OffsetDateTime = `with`(MINUTE_OF_HOUR, value.toLong)
  def withSecond(value: Int): OffsetDateTime = `with`(SECOND_OF_MINUTE, value.toLong)
  def withNano(value: Int): OffsetDateTime = `with`(NANO_OF_SECOND, value.toLong)
  override def `with`(adjuster: TemporalAdjuster): OffsetDateTime = adjuster.adjustInto(this).asInstanceOf[OffsetDateTime]
  override def plus(amount: TemporalAmount): OffsetDateTime = amount.addTo(this).asInstanceOf[OffsetDateTime]
  override def minus(amount: TemporalAmount): OffsetDateTime = amount.subtractFrom(this).asInstanceOf[OffsetDateTime]
  override def minus(amount: Long, unit: TemporalUnit): OffsetDateTime = super.minus(amount, unit).asInstanceOf[OffsetDateTime]
  def truncatedTo(unit: TemporalUnit): OffsetDateTime = local.truncatedTo(unit).atOffset(offset)
  def adjustInto(temporal: Temporal): Temporal = offset.adjustInto(local.adjustInto(temporal))

  def isAfter(other: OffsetDateTime): Boolean = toInstant().isAfter(other.toInstant())
  def isBefore(other: OffsetDateTime): Boolean = toInstant().isBefore(other.toInstant())
  def isEqual(other: OffsetDateTime): Boolean = toInstant().equals(other.toInstant())

  def compareTo(other: OffsetDateTime): Int =
    if (isEqual(other) || offset.equals(other.getOffset())) local.compareTo(other.toLocalDateTime())
    else toInstant().compareTo(other.toInstant())

  override def hashCode(): Int = local.hashCode ^ offset.hashCode
  override def toString(): String = local.toString + offset

  override def equals(other: Any): Boolean =
    other.isInstanceOf[OffsetDateTime] && compareTo(other.asInstanceOf[OffsetDateTime]) == 0
}

object OffsetDateTime {
  def MIN: OffsetDateTime = of(LocalDateTime.MIN, ZoneOffset.MAX)
  def MAX: OffsetDateTime = of(LocalDateTime.MAX, ZoneOffset.MIN)

  def now(): OffsetDateTime = now(Clock.systemDefaultZone())
  def now(zone: ZoneId): OffsetDateTime = now(Clock.system(zone))
  def now(clock: Clock): OffsetDateTime = ofInstant(clock.instant(), clock.getZone())
  def parse(text: CharSequence): OffsetDateTime = parse(text, DateTimeFormatter.ISO_OFFSET_DATE_TIME)
  def parse(text: CharSequence, formatter: DateTimeFormatter): OffsetDateTime = formatter.read(text)(from(_))
  def ofInstant(instant: Instant, zone: ZoneId): OffsetDateTime = instant.atZone(zone).toOffsetDateTime()
  def of(date: LocalDate, time: LocalTime, offset: ZoneOffset): OffsetDateTime = of(date.atTime(time), offset)

  def of(local: LocalDateTime, offset: ZoneOffset): OffsetDateTime =
    new OffsetDateTime(Objects.requireNonNull(local, "dateTime"), Objects.requireNonNull(offset, "offset"))

  def of(year: Int, month: Int, day: Int, hour: Int, minute: Int, second: Int, nano: Int, offset: ZoneOffset): OffsetDateTime =
    of(LocalDateTime.of(year, month, day, hour, minute, second, nano), offset)

  def timeLineOrder(): Comparator[OffsetDateTime] =
    Comparator.of[OffsetDateTime](_.toInstant() compareTo _.toInstant())

  def from(temporal: TemporalAccessor): OffsetDateTime = Temporals.obtain("OffsetDateTime", temporal) {
    val offset = ZoneOffset.from(temporal)
    if (temporal.isSupported(EPOCH_DAY) && temporal.isSupported(NANO_OF_DAY)) of(LocalDateTime.from(temporal), offset)
    else Instant.from(temporal).atOffset(offset)
  }
}
