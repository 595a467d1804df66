package java.time.temporal

import java.lang.Constants
import java.time.Duration

final class ChronoUnit private (label: String, position: Int, shown: String, seconds: Long, nanos: Int)
    extends Enum[ChronoUnit](label, position) with TemporalUnit {
  def getDuration(): Duration = Duration.ofSeconds(seconds, nanos.toLong)
  def isDurationEstimated(): Boolean = !isTimeBased()
  def isDateBased(): Boolean = !isTimeBased() && (this ne ChronoUnit.FOREVER)
  def isTimeBased(): Boolean = seconds < 86400
  def addTo[R <: Temporal](temporal: R, amount: Long): R = temporal.plus(amount, this).asInstanceOf[R]
  def between(start: Temporal, end: Temporal): Long = start.until(end, this)
  override def isSupportedBy(temporal: Temporal): Boolean = temporal.isSupported(this)
  override def toString(): String = shown

  /** The length of a unit that has an exact one; a day counts as 24 hours. */
  private[time] def exactNanos: Long =
    if (seconds <= 86400) seconds * 1000000000 + nanos else throw ChronoUnit.unsupported(this)

  /** The length of a unit from a month to a millennium; 0 for the others. */
  private[time] def months: Long = if (ordinal() >= 9 && ordinal() <= 13) seconds * 12 / ChronoUnit.YearSeconds else 0L
}

object ChronoUnit extends Constants[ChronoUnit](new Array[ChronoUnit](16)) {
  private final val YearSeconds = 31556952L

  val NANOS: ChronoUnit = define(new ChronoUnit("NANOS", 0, "Nanos", 0, 1))
  val MICROS: ChronoUnit = define(new ChronoUnit("MICROS", 1, "Micros", 0, 1000))
  val MILLIS: ChronoUnit = define(new ChronoUnit("MILLIS", 2, "Millis", 0, 1000000))
  val SECONDS: ChronoUnit = define(new ChronoUnit("SECONDS", 3, "Seconds", 1, 0))
  val MINUTES: ChronoUnit = define(new ChronoUnit("MINUTES", 4, "Minutes", 60, 0))
  val HOURS: ChronoUnit = define(new ChronoUnit("HOURS", 5, "Hours", 3600, 0))
  val HALF_DAYS: ChronoUnit = define(new ChronoUnit("HALF_DAYS", 6, "HalfDays", 43200, 0))
  val DAYS: ChronoUnit = define(new ChronoUnit("DAYS", 7, "Days", 86400, 0))
  val WEEKS: ChronoUnit = define(new ChronoUnit("WEEKS", 8, "Weeks", 604800, 0))
  val MONTHS: ChronoUnit = define(new ChronoUnit("MONTHS", 9, "Months", YearSeconds / 12, 0))
  val YEARS: ChronoUnit = define(new ChronoUnit("YEARS", 10, "Years", YearSeconds, 0))
  val DECADES: ChronoUnit = define(new ChronoUnit("DECADES", 11, "Decades", YearSeconds * 10, 0))
  val CENTURIES: ChronoUnit = define(new ChronoUnit("CENTURIES", 12, "Centuries", YearSeconds * 100, 0))
  val MILLENNIA: ChronoUnit = define(new ChronoUnit("MILLENNIA", 13, "Millennia", YearSeconds * 1000, 0))
  val ERAS: ChronoUnit = define(new ChronoUnit("ERAS", 14, "Eras", YearSeconds * 1000000000, 0))
  val FOREVER: ChronoUnit =
    define(new ChronoUnit("FOREVER", 15, "Forever", java.lang.Long.MAX_VALUE, 999999999))

  def values(): Array[ChronoUnit] = all.clone()
  def valueOf(name: String): ChronoUnit = Enum.named(all, name)

  private[time] def unsupported(unit: TemporalUnit): RuntimeException =
    new UnsupportedTemporalTypeException("Unsupported unit: " + unit)

  /** For a unit that a class has no rule for: a user's unit must know what to do. */
  private[time] def foreign(unit: TemporalUnit): TemporalUnit =
    if (unit.isInstanceOf[ChronoUnit]) throw unsupported(unit) else unit

  private[time] def supports(temporal: Temporal, unit: TemporalUnit)(test: ChronoUnit => Boolean): Boolean = unit match {
    case own: ChronoUnit => test(own)
    case _ => (unit ne null) && unit.isSupportedBy(temporal)
  }
}
