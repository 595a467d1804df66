package java.time

import java.time.chrono.ChronoZonedDateTime
import java.time.format.DateTimeFormatter
import java.time.temporal._
import java.time.temporal.ChronoField._
import java.time.temporal.ChronoUnit._

final class ZonedDateTime private (local: LocalDateTime, offset: ZoneOffset, zone: ZoneId)
    extends ChronoZonedDateTime[LocalDate] with OffsetParts with java.io.Serializable {
  def toLocalDateTime(): LocalDateTime = local
  def getOffset(): ZoneOffset = offset
  def getZone(): ZoneId = zone
  def toOffsetDateTime(): OffsetDateTime = local.atOffset(offset)
  def withZoneSameLocal(other: ZoneId): ZonedDateTime = ZonedDateTime.ofLocal(local, other, offset)
  def withZoneSameInstant(other: ZoneId): ZonedDateTime = toInstant().atZone(other)
  def withFixedOffsetZone(): ZonedDateTime = local.atZone(offset)
  def withEarlierOffsetAtOverlap(): ZonedDateTime = local.atZone(zone)

  def withLaterOffsetAtOverlap(): ZonedDateTime = {
    val change = zone.getRules().getTransition(local)
    if (change eq null) this else preferring(change.getOffsetAfter())
  }

  private def preferring(wanted: ZoneOffset): ZonedDateTime =
    if (zone.getRules().isValidOffset(local, wanted)) new ZonedDateTime(local, wanted, zone) else this

  private def at(other: LocalDateTime): ZonedDateTime = ZonedDateTime.ofLocal(other, zone, offset)

  def `with`(field: TemporalField, value: Long): ZonedDateTime = field match {
    case INSTANT_SECONDS => Instant.ofEpochSecond(value, getNano()).atZone(zone)
    case OFFSET_SECONDS => preferring(ZoneOffset.ofTotalSeconds(OFFSET_SECONDS.checkValidIntValue(value)))
    case _: ChronoField => at(local.`with`(field, value))
    case _ => field.adjustInto(this, value)
  }

  /** A date and a time change together, since the time between may not exist in the zone. */
  override def `with`(adjuster: TemporalAdjuster): ZonedDateTime = adjuster match {
    case other: LocalDateTime => at(other)
    case other: OffsetDateTime => ZonedDateTime.ofLocal(other.toLocalDateTime(), zone, other.getOffset())
    case _ => adjuster.adjustInto(this).asInstanceOf[ZonedDateTime]
  }

  /** Days and longer units move the wall clock; shorter ones, the instant. */
  def plus(amount: Long, unit: TemporalUnit): ZonedDateTime =
    if (!unit.isInstanceOf[ChronoUnit]) unit.addTo(this, amount)
    else if (unit.isDateBased()) at(local.plus(amount, unit))
    else ZonedDateTime.ofInstant(local.plus(amount, unit), offset, zone)

  def until(end: Temporal, unit: TemporalUnit): Long = {
    val last = ZonedDateTime.from(end).withZoneSameInstant(zone)
    if (!unit.isInstanceOf[ChronoUnit]) unit.between(this, last)
    else if (unit.isDateBased()) local.until(last.toLocalDateTime(), unit)
    else toOffsetDateTime().until(last.toOffsetDateTime(), unit)
  }

  override def plus(amount: TemporalAmount): ZonedDateTime =
    if (amount.isInstanceOf[Period]) at(local.plus(amount)) else amount.addTo(this).asInstanceOf[ZonedDateTime]

  override def minus(amount: TemporalAmount): ZonedDateTime =
    if (amount.isInstanceOf[Period]) at(local.minus(amount)) else amount.subtractFrom(this).asInstanceOf[ZonedDateTime]

  override def minus(amount: Long, unit: TemporalUnit): ZonedDateTime = super.minus(amount, unit).asInstanceOf[ZonedDateTime]
  def plusYears(count: Long): ZonedDateTime = plus(count, YEARS)
  def plusMonths(count: Long): ZonedDateTime = plus(count, MONTHS)
  def plusWeeks(count: Long): ZonedDateTime = plus(count, WEEKS)
  def plusDays(count: Long): ZonedDateTime = plus(count, DAYS)
  def plusHours(count: Long): ZonedDateTime = plus(count, HOURS)
  def plusMinutes(count: Long): ZonedDateTime = plus(count, MINUTES)
  def plusSeconds(count: Long): ZonedDateTime = plus(count, SECONDS)
  def plusNanos(count: Long): ZonedDateTime = plus(count, NANOS)
  def minusYears(count: Long): ZonedDateTime = minus(count, YEARS)
  def minusMonths(count: Long): ZonedDateTime = minus(count, MONTHS)
  def minusWeeks(count: Long): ZonedDateTime = minus(count, WEEKS)
  def minusDays(count: Long): ZonedDateTime = minus(count, DAYS)
  def minusHours(count: Long): ZonedDateTime = minus(count, HOURS)
  def minusMinutes(count: Long): ZonedDateTime = minus(count, MINUTES)
  def minusSeconds(count: Long): ZonedDateTime = minus(count, SECONDS)
  def minusNanos(count: Long): ZonedDateTime = minus(count, NANOS)
  def withYear(value: Int): ZonedDateTime = `with`(YEAR, value.toLong)
  def withMonth(value: Int): ZonedDateTime = `with`(MONTH_OF_YEAR, value.toLong)
  def withDayOfMonth(value: Int): ZonedDateTime = `with`(DAY_OF_MONTH, value.toLong)
  def withDayOfYear(value: Int): ZonedDateTime = `with`(DAY_OF_YEAR, value.toLong)
  def withHour(value: Int): ZonedDateTime = `with`(HOUR_OF_DAY, value.toLong)
  def withMinute(value: Int): ZonedDateTime = `with`(MINUTE_OF_HOUR, value.toLong)
  def withSecond(value: Int): ZonedDateTime = `with`(SECOND_OF_MINUTE, value.toLong)
  def withNano(value: Int): ZonedDateTime = `with`(NANO_OF_SECOND, value.toLong)
  def truncatedTo(unit: TemporalUnit): ZonedDateTime = at(local.truncatedTo(unit))

  override def hashCode(): Int = local.hashCode ^ offset.hashCode ^ Integer.rotateLeft(zone.hashCode, 3)
  override def toString(): String = local.toString + offset + (if (zone.equals(offset)) "" else "[" + zone + "]")

  override def equals(other: Any): Boolean =
    other.isInstanceOf[ZonedDateTime] && compareTo(other.asInstanceOf[ZonedDateTime]) == 0
}

object ZonedDateTime {
  def now(): ZonedDateTime = now(Clock.systemDefaultZone())
  def now(zone: ZoneId): ZonedDateTime = now(Clock.system(zone))
  def now(clock: Clock): ZonedDateTime = ofInstant(clock.instant(), clock.getZone())
  def parse(text: CharSequence): ZonedDateTime = parse(text, DateTimeFormatter.ISO_ZONED_DATE_TIME)
  def parse(text: CharSequence, formatter: DateTimeFormatter): ZonedDateTime = formatter.read(text)(from(_))
  def of(date: LocalDate, time: LocalTime, zone: ZoneId): ZonedDateTime = of(date.atTime(time), zone)
  def of(local: LocalDateTime, zone: ZoneId): ZonedDateTime = ofLocal(local, zone, null)

  def of(year: Int, month: Int, day: Int, hour: Int, minute: Int, second: Int, nano: Int, zone: ZoneId): ZonedDateTime =
    of(LocalDateTime.of(year, month, day, hour, minute, second, nano), zone)

  /** A time that the zone skipped moves on by the length of the gap. */
  def ofLocal(local: LocalDateTime, zone: ZoneId, preferred: ZoneOffset): ZonedDateTime = {
    val rules = zone.getRules()
    val usable = (preferred ne null) && rules.isValidOffset(local, preferred)
    ofInstant(local, if (usable) preferred else rules.getOffset(local), zone)
  }

  def ofInstant(local: LocalDateTime, offset: ZoneOffset, zone: ZoneId): ZonedDateTime =
    ofInstant(local.toInstant(offset), zone)

  def ofInstant(instant: Instant, zone: ZoneId): ZonedDateTime = {
    val offset = zone.getRules().getOffset(instant)
    new ZonedDateTime(LocalDateTime.ofEpochSecond(instant.getEpochSecond(), instant.getNano(), offset), offset, zone)
  }

  def ofStrict(local: LocalDateTime, offset: ZoneOffset, zone: ZoneId): ZonedDateTime =
    if (zone.getRules().isValidOffset(local, offset)) new ZonedDateTime(local, offset, zone)
    else throw new DateTimeException(
      "ZoneOffset '" + offset + "' is not valid for LocalDateTime '" + local + "' in zone '" + zone + "'")

  def from(temporal: TemporalAccessor): ZonedDateTime = Temporals.obtain("ZonedDateTime", temporal) {
    val zone = ZoneId.from(temporal)
    if (temporal.isSupported(INSTANT_SECONDS)) Instant.from(temporal).atZone(zone)
    else LocalDate.from(temporal).atTime(LocalTime.from(temporal)).atZone(zone)
  }
}
