package java.time.temporal

import java.lang.Math
import java.time._
import java.time.chrono.{Chronology, IsoChronology}
import java.time.temporal.ChronoField._
import java.time.temporal.ChronoUnit._
import java.util.function.UnaryOperator

final class TemporalAdjusters private ()

object TemporalAdjusters {
  def ofDateAdjuster(f: UnaryOperator[LocalDate]): TemporalAdjuster = by(t => t.`with`(f.apply(LocalDate.from(t))))
  def firstDayOfMonth(): TemporalAdjuster = by(_.`with`(DAY_OF_MONTH, 1L))
  def firstDayOfYear(): TemporalAdjuster = by(_.`with`(DAY_OF_YEAR, 1L))
  def firstDayOfNextMonth(): TemporalAdjuster = by(_.`with`(DAY_OF_MONTH, 1L).plus(1L, MONTHS))
  def firstDayOfNextYear(): TemporalAdjuster = by(_.`with`(DAY_OF_YEAR, 1L).plus(1L, YEARS))
  def lastDayOfMonth(): TemporalAdjuster = by(last(_, DAY_OF_MONTH))
  def lastDayOfYear(): TemporalAdjuster = by(last(_, DAY_OF_YEAR))
  def firstInMonth(day: DayOfWeek): TemporalAdjuster = dayOfWeekInMonth(1, day)
  def lastInMonth(day: DayOfWeek): TemporalAdjuster = dayOfWeekInMonth(-1, day)
  def next(day: DayOfWeek): TemporalAdjuster = by(seek(_, day, 1))
  def nextOrSame(day: DayOfWeek): TemporalAdjuster = by(seek(_, day, 0))
  def previous(day: DayOfWeek): TemporalAdjuster = by(seek(_, day, -7))
  def previousOrSame(day: DayOfWeek): TemporalAdjuster = by(seek(_, day, -6))

  def dayOfWeekInMonth(ordinal: Int, day: DayOfWeek): TemporalAdjuster =
    if (ordinal >= 0) by(t => seek(t.`with`(DAY_OF_MONTH, 1L), day, 7L * (ordinal - 1)))
    else by(t => seek(last(t, DAY_OF_MONTH), day, 7L * ordinal + 1))

  private def last(temporal: Temporal, field: ChronoField): Temporal =
    temporal.`with`(field, temporal.range(field).getMaximum())

  /** The given weekday among the seven days that start `from` days away. */
  private def seek(temporal: Temporal, day: DayOfWeek, from: Long): Temporal =
    temporal.plus(from + Math.floorMod(day.getValue() - temporal.get(DAY_OF_WEEK) - from, 7), DAYS)

  private def by(adjust: Temporal => Temporal): TemporalAdjuster =
    new TemporalAdjuster { def adjustInto(temporal: Temporal): Temporal = adjust(temporal) }
}

/** A value that may name a zone, though it is no `ZonedDateTime`. */
private[time] trait WithZone {
  def zone: ZoneId
}

final class TemporalQueries private ()

object TemporalQueries {
  private[this] val ownZone = by[ZoneId] {
    case zoned: ZonedDateTime => zoned.getZone()
    case other: WithZone => other.zone
    case _ => null
  }

  private[this] val anyZone = by[ZoneId] { temporal =>
    val own = temporal.query(ownZone)
    if (own ne null) own else temporal.query(offset())
  }

  private[this] val finest = by[TemporalUnit] {
    case _: Year => YEARS
    case _: YearMonth | _: Month => MONTHS
    case _: LocalDate | _: DayOfWeek => DAYS
    case _: LocalTime | _: DateTimeParts | _: Instant => NANOS
    case _ => null
  }

  private[this] val calendar = by[Chronology] { t =>
    if (t.isSupported(YEAR) || t.isSupported(MONTH_OF_YEAR)) IsoChronology.INSTANCE else null
  }

  private[this] val date = through[LocalDate](EPOCH_DAY)(LocalDate.ofEpochDay(_))
  private[this] val time = through[LocalTime](NANO_OF_DAY)(LocalTime.ofNanoOfDay(_))
  private[this] val ownOffset = through[ZoneOffset](OFFSET_SECONDS)(seconds => ZoneOffset.ofTotalSeconds(seconds.toInt))

  def zoneId(): TemporalQuery[ZoneId] = ownZone
  def zone(): TemporalQuery[ZoneId] = anyZone
  def offset(): TemporalQuery[ZoneOffset] = ownOffset
  def precision(): TemporalQuery[TemporalUnit] = finest
  def chronology(): TemporalQuery[Chronology] = calendar
  def localDate(): TemporalQuery[LocalDate] = date
  def localTime(): TemporalQuery[LocalTime] = time

  private def through[R >: Null](field: ChronoField)(make: Long => R): TemporalQuery[R] =
    by[R](temporal => if (temporal.isSupported(field)) make(temporal.getLong(field)) else null)

  private def by[R](ask: TemporalAccessor => R): TemporalQuery[R] =
    new TemporalQuery[R] { def queryFrom(temporal: TemporalAccessor): R = ask(temporal) }
}
