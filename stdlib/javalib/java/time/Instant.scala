package java.time

import java.lang.Math
import java.time.format.DateTimeFormatter
import java.time.temporal.ChronoField._
import java.time.temporal.ChronoUnit._
import java.time.temporal._
import scalade.runtime.Native

final class Instant private (private val sinceEpoch: Duration)
    extends Temporal with TemporalAdjuster with Comparable[Instant] with java.io.Serializable {
  def getEpochSecond(): Long = sinceEpoch.getSeconds()
  def getNano(): Int = sinceEpoch.getNano()
  def toEpochMilli(): Long = sinceEpoch.minusNanos(getNano() % 1000000).toMillis()
  def atZone(zone: ZoneId): ZonedDateTime = ZonedDateTime.ofInstant(this, zone)
  def atOffset(offset: ZoneOffset): OffsetDateTime = OffsetDateTime.ofInstant(this, offset)

  def isSupported(unit: TemporalUnit): Boolean = ChronoUnit.supports(this, unit)(_.compareTo(DAYS) <= 0)

  def isSupported(field: TemporalField): Boolean =
    ChronoField.supports(this, field)(own => (own eq INSTANT_SECONDS) || (own.getRangeUnit() eq SECONDS))

  def getLong(field: TemporalField): Long = field match {
    case INSTANT_SECONDS => getEpochSecond()
    case own: ChronoField if isSupported(own) => own.at(getNano())
    case _ => ChronoField.foreign(field).getFrom(this)
  }

  def `with`(field: TemporalField, value: Long): Instant = field match {
    case INSTANT_SECONDS => Instant.ofEpochSecond(value, getNano())
    case own: ChronoField if isSupported(own) => Instant.ofEpochSecond(getEpochSecond(), own.changed(getNano(), value))
    case _ => ChronoField.foreign(field).adjustInto(this, value)
  }

  def plus(amount: Long, unit: TemporalUnit): Instant = unit match {
    case own: ChronoUnit if isSupported(own) => Instant.after(sinceEpoch.plus(amount, own))
    case _ => ChronoUnit.foreign(unit).addTo(this, amount)
  }

  def until(end: Temporal, unit: TemporalUnit): Long = unit match {
    case own: ChronoUnit => Instant.from(end).sinceEpoch.minus(sinceEpoch).count(own)
    case _ => unit.between(this, Instant.from(end))
  }

  def truncatedTo(unit: TemporalUnit): Instant =
    minusNanos((Math.floorMod(getEpochSecond(), 86400) * Temporals.Second + getNano()) % Temporals.grain(unit))

  def plusSeconds(count: Long): Instant = plus(count, SECONDS)
  def plusMillis(count: Long): Instant = plus(count, MILLIS)
  def plusNanos(count: Long): Instant = plus(count, NANOS)
  def minusSeconds(count: Long): Instant = minus(count, SECONDS)
  def minusMillis(count: Long): Instant = minus(count, MILLIS)
  def minusNanos(count: Long): Instant = minus(count, NANOS)
  override def `with`(adjuster: TemporalAdjuster): Instant = adjuster.adjustInto(this).asInstanceOf[Instant]
  override def plus(amount: TemporalAmount): Instant = amount.addTo(this).asInstanceOf[Instant]
  override def minus(amount: TemporalAmount): Instant = amount.subtractFrom(this).asInstanceOf[Instant]
  override def minus(amount: Long, unit: TemporalUnit): Instant = super.minus(amount, unit).asInstanceOf[Instant]

  def adjustInto(temporal: Temporal): Temporal =
    temporal.`with`(INSTANT_SECONDS, getEpochSecond()).`with`(NANO_OF_SECOND, getNano().toLong)

  def compareTo(other: Instant): Int = sinceEpoch.compareTo(other.sinceEpoch)
  def isAfter(other: Instant): Boolean = compareTo(other) > 0
  def isBefore(other: Instant): Boolean = compareTo(other) < 0
  override def equals(other: Any): Boolean = other.isInstanceOf[Instant] && compareTo(other.asInstanceOf[Instant]) == 0
  override def hashCode(): Int = sinceEpoch.hashCode
  override def toString(): String = wholeSeconds + Temporals.fraction(getNano(), 3) + "Z"

  /** The calendar repeats every 400 years, which brings the outermost years within a date's range. */
  private[time] def wholeSeconds: String = {
    val cycle = 146097L * 86400
    val local = LocalDateTime.ofEpochSecond(getEpochSecond() % cycle, 0, ZoneOffset.UTC)
    val year = local.getYear() + (getEpochSecond() / cycle).toInt * 400
    (if (year > 9999) "+" else "") + Temporals.year(year) + Temporals.two("-", local.getMonthValue()) +
      Temporals.two("-", local.getDayOfMonth()) + Temporals.two("T", local.getHour()) +
      Temporals.two(":", local.getMinute()) + Temporals.two(":", local.getSecond())
  }
}

object Instant {
  private final val First = -31557014167219200L
  private final val Last = 31556889864403199L

  val EPOCH: Instant = ofEpochSecond(0L)
  val MIN: Instant = ofEpochSecond(First)
  val MAX: Instant = ofEpochSecond(Last, 999999999L)

  def now(): Instant = ofEpochSecond(0L, Native.currentTimeNanos())
  def now(clock: Clock): Instant = clock.instant()
  def ofEpochSecond(second: Long): Instant = after(Duration.ofSeconds(second))
  def ofEpochSecond(second: Long, nanos: Long): Instant = after(Duration.ofSeconds(second, nanos))
  def ofEpochMilli(millis: Long): Instant = after(Duration.ofMillis(millis))
  def parse(text: CharSequence): Instant = DateTimeFormatter.ISO_INSTANT.read(text)(from(_))

  def from(temporal: TemporalAccessor): Instant = temporal match {
    case instant: Instant => instant
    case _ => Temporals.obtain("Instant", temporal)(
      ofEpochSecond(temporal.getLong(INSTANT_SECONDS), temporal.getLong(NANO_OF_SECOND)))
  }

  private def after(sinceEpoch: Duration): Instant =
    if (sinceEpoch.getSeconds() >= First && sinceEpoch.getSeconds() <= Last) new Instant(sinceEpoch)
    else throw new DateTimeException("Instant exceeds minimum or maximum instant")
}
