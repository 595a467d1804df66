package java.time

import java.lang.Math
import java.time.format.DateTimeFormatter
import java.time.temporal._
import java.time.temporal.ChronoField._
import java.time.temporal.ChronoUnit._

final class LocalTime private (nanoOfDay: Long)
    extends Temporal with TemporalAdjuster with Comparable[LocalTime] with java.io.Serializable {
  def getHour(): Int = toSecondOfDay() / 3600
  def getMinute(): Int = toSecondOfDay() / 60 % 60
  def getSecond(): Int = toSecondOfDay() % 60
  def getNano(): Int = (nanoOfDay % Temporals.Second).toInt
  def toSecondOfDay(): Int = (nanoOfDay / Temporals.Second).toInt
  def toNanoOfDay(): Long = nanoOfDay
  def toEpochSecond(date: LocalDate, offset: ZoneOffset): Long = atDate(date).toEpochSecond(offset)
  def atDate(date: LocalDate): LocalDateTime = LocalDateTime.of(date, this)

  def isSupported(field: TemporalField): Boolean = ChronoField.supports(this, field)(_.isTimeBased())
  def isSupported(unit: TemporalUnit): Boolean = ChronoUnit.supports(this, unit)(_.isTimeBased())

  def getLong(field: TemporalField): Long = field match {
    case own: ChronoField if own.isTimeBased() => own.at(nanoOfDay)
    case _ => ChronoField.foreign(field).getFrom(this)
  }

  def `with`(field: TemporalField, value: Long): LocalTime = field match {
    case own: ChronoField if own.isTimeBased() => new LocalTime(own.changed(nanoOfDay, value))
    case _ => ChronoField.foreign(field).adjustInto(this, value)
  }

  def plus(amount: Long, unit: TemporalUnit): LocalTime = unit match {
    case own: ChronoUnit if own.isTimeBased() =>
      new LocalTime(Math.floorMod(nanoOfDay + amount % (Temporals.Day / own.exactNanos) * own.exactNanos, Temporals.Day))
    case _ => ChronoUnit.foreign(unit).addTo(this, amount)
  }

  def until(end: Temporal, unit: TemporalUnit): Long = unit match {
    case own: ChronoUnit if own.isTimeBased() => (LocalTime.from(end).toNanoOfDay() - nanoOfDay) / own.exactNanos
    case _ => ChronoUnit.foreign(unit).between(this, LocalTime.from(end))
  }

  def plusHours(count: Long): LocalTime = plus(count, HOURS)
  def plusMinutes(count: Long): LocalTime = plus(count, MINUTES)
  def plusSeconds(count: Long): LocalTime = plus(count, SECONDS)
  def plusNanos(count: Long): LocalTime = plus(count, NANOS)
  def minusHours(count: Long): LocalTime = minus(count, HOURS)
  def minusMinutes(count: Long): LocalTime = minus(count, MINUTES)
  def minusSeconds(count: Long): LocalTime = minus(count, SECONDS)
  def minusNanos(count: Long): LocalTime = minus(count, NANOS)
  def withHour(value: Int): LocalTime = `with`(HOUR_OF_DAY, value.toLong)
  def withMinute(value: Int): LocalTime = `with`(MINUTE_OF_HOUR, value.toLong)
  def withSecond(value: Int): LocalTime = `with`(SECOND_OF_MINUTE, value.toLong)
  def withNano(value: Int): LocalTime = `with`(NANO_OF_SECOND, value.toLong)
  override def `with`(adjuster: TemporalAdjuster): LocalTime = adjuster.adjustInto(this).asInstanceOf[LocalTime]
  override def plus(amount: TemporalAmount): LocalTime = amount.addTo(this).asInstanceOf[LocalTime]
  override def minus(amount: TemporalAmount): LocalTime = amount.subtractFrom(this).asInstanceOf[LocalTime]
  override def minus(amount: Long, unit: TemporalUnit): LocalTime = super.minus(amount, unit).asInstanceOf[LocalTime]
  def truncatedTo(unit: TemporalUnit): LocalTime = new LocalTime(nanoOfDay - nanoOfDay % Temporals.grain(unit))
  def adjustInto(temporal: Temporal): Temporal = temporal.`with`(NANO_OF_DAY, nanoOfDay)

  def compareTo(other: LocalTime): Int = java.lang.Long.compare(nanoOfDay, other.toNanoOfDay())
  def isAfter(other: LocalTime): Boolean = compareTo(other) > 0
  def isBefore(other: LocalTime): Boolean = compareTo(other) < 0
  def format(formatter: DateTimeFormatter): String = formatter.format(this)
  override def equals(other: Any): Boolean = other.isInstanceOf[LocalTime] && compareTo(other.asInstanceOf[LocalTime]) == 0
  override def hashCode(): Int = java.lang.Long.hashCode(nanoOfDay)

  override def toString(): String = Temporals.two("", getHour()) + Temporals.two(":", getMinute()) +
    (if (getSecond() == 0 && getNano() == 0) "" else Temporals.two(":", getSecond()) + Temporals.fraction(getNano(), 3))
}

object LocalTime {
  val MIN: LocalTime = new LocalTime(0L)
  val MAX: LocalTime = new LocalTime(Temporals.Day - 1)
  val MIDNIGHT: LocalTime = MIN
  val NOON: LocalTime = new LocalTime(Temporals.Day / 2)

  def now(): LocalTime = now(Clock.systemDefaultZone())
  def now(zone: ZoneId): LocalTime = now(Clock.system(zone))
  def now(clock: Clock): LocalTime = ofInstant(clock.instant(), clock.getZone())
  def parse(text: CharSequence): LocalTime = parse(text, DateTimeFormatter.ISO_LOCAL_TIME)
  def parse(text: CharSequence, formatter: DateTimeFormatter): LocalTime = formatter.read(text)(from(_))
  def ofInstant(instant: Instant, zone: ZoneId): LocalTime = LocalDateTime.ofInstant(instant, zone).toLocalTime()
  def ofNanoOfDay(nanos: Long): LocalTime = new LocalTime(NANO_OF_DAY.checkValidValue(nanos))
  def ofSecondOfDay(seconds: Long): LocalTime = new LocalTime(SECOND_OF_DAY.checkValidValue(seconds) * Temporals.Second)
  def of(hour: Int, minute: Int): LocalTime = of(hour, minute, 0, 0)
  def of(hour: Int, minute: Int, second: Int): LocalTime = of(hour, minute, second, 0)

  def of(hour: Int, minute: Int, second: Int, nano: Int): LocalTime = {
    val minutes = HOUR_OF_DAY.checkValidValue(hour) * 60 + MINUTE_OF_HOUR.checkValidValue(minute)
    val seconds = minutes * 60 + SECOND_OF_MINUTE.checkValidValue(second)
    new LocalTime(seconds * Temporals.Second + NANO_OF_SECOND.checkValidValue(nano))
  }

  def from(temporal: TemporalAccessor): LocalTime =
    Temporals.required("LocalTime", temporal, temporal.query(TemporalQueries.localTime()))
}
