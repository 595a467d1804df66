package java.time.format

import java.lang.Math
import java.time._
import java.time.temporal._
import java.time.temporal.ChronoField._
import java.util.{ArrayList, Collections, LinkedHashMap}

class DateTimeParseException(message: String, text: CharSequence, index: Int, cause: Throwable)
    extends DateTimeException(message, cause) {
  private[this] val parsed = text.toString

  def this(message: String, text: CharSequence, index: Int) = { this(message, text, index, null); reopenCause() }

  def getParsedString(): String = parsed
  def getErrorIndex(): Int = index
}

/** The fields that a parse has found, and the date and time that they have been resolved to. */
private[format] final class Parsed extends TemporalAccessor with WithZone {
  val fields: LinkedHashMap[TemporalField, Long] = new LinkedHashMap[TemporalField, Long]()
  var zone: ZoneId = null
  var date: LocalDate = null
  var time: LocalTime = null

  def copy: Parsed = {
    val other = new Parsed
    other.fields.putAll(fields)
    other.zone = zone
    other
  }

  def agrees(field: TemporalField, value: Long): Boolean = fields.getOrDefault(field, value) == value

  /** The date or the time if it has the field; else null. */
  def partWith(field: TemporalField): TemporalAccessor =
    if ((date ne null) && date.isSupported(field)) date else if ((time ne null) && time.isSupported(field)) time else null

  def isSupported(field: TemporalField): Boolean =
    fields.containsKey(field) || (partWith(field) ne null) || ChronoField.supports(this, field)(_ => false)

  def getLong(field: TemporalField): Long =
    if (fields.containsKey(field)) fields.get(field)
    else if (partWith(field) ne null) partWith(field).getLong(field)
    else ChronoField.foreign(field).getFrom(this)

  override def toString(): String = {
    val resolved = if (date eq null) time else if (time eq null) date else date.atTime(time)
    fields + ",ISO" + (if (zone eq null) "" else "," + zone) + (if (resolved eq null) "" else " resolved to " + resolved)
  }
}

/** Combines parsed fields into a date, a time and an instant, and checks those that are left against them. */
private[format] final class Resolver(found: Parsed, style: ResolverStyle) {
  private[this] val fields = found.fields
  private[this] val lenient = style eq ResolverStyle.LENIENT
  private[this] var extraDays = 0L

  def resolve(): Parsed = {
    if (has(INSTANT_SECONDS) && (placed ne null)) {
      val local = Instant.ofEpochSecond(fields.get(INSTANT_SECONDS)).atZone(placed)
      derive(INSTANT_SECONDS, EPOCH_DAY, local.getLong(EPOCH_DAY))
      derive(INSTANT_SECONDS, SECOND_OF_DAY, local.getLong(SECOND_OF_DAY))
    }
    resolveYear()
    found.date = resolveDate()
    resolveClock()
    found.time = resolveTime()
    Collections.each(new ArrayList[TemporalField](fields.keySet()))(crossCheck(_))
    if ((found.date ne null) && (found.time ne null)) {
      found.date = found.date.plusDays(extraDays)
      if (has(OFFSET_SECONDS)) fields.put(INSTANT_SECONDS, found.date.toEpochSecond(found.time, ZoneOffset.from(found)))
      else if (found.zone ne null) fields.putIfAbsent(INSTANT_SECONDS, ZonedDateTime.from(found).toEpochSecond())
    } else if (has(INSTANT_SECONDS) || has(SECOND_OF_MINUTE)) {
      fields.putIfAbsent(NANO_OF_SECOND, 0L)
      fields.put(MILLI_OF_SECOND, fields.get(NANO_OF_SECOND) / 1000000)
      fields.put(MICRO_OF_SECOND, fields.get(NANO_OF_SECOND) / 1000)
    }
    found
  }

  private def placed: ZoneId = found.query(TemporalQueries.zone())
  private def has(field: TemporalField): Boolean = fields.containsKey(field)

  private def take(field: TemporalField): Long =
    if (lenient) fields.remove(field) else field.range().checkValidValue(fields.remove(field), field)

  private def derive(source: TemporalField, field: TemporalField, value: Long): Unit =
    if (found.agrees(field, value)) fields.put(field, value)
    else throw new DateTimeException(
      "Conflict found: " + field + " " + fields.get(field) + " differs from " + field + " " + value +
        " while resolving  " + source)

  private def crossCheck(field: TemporalField): Unit = {
    val part = found.partWith(field)
    if ((part ne null) && !found.agrees(field, part.getLong(field))) throw new DateTimeException(
      "Conflict found: Field " + field + " " + part.getLong(field) + " differs from " + field + " " + fields.get(field) +
        " derived from " + part)
    if (part ne null) fields.remove(field)
  }

  // The date

  private def resolveYear(): Unit = {
    if (has(PROLEPTIC_MONTH)) {
      val months = take(PROLEPTIC_MONTH)
      derive(PROLEPTIC_MONTH, MONTH_OF_YEAR, Math.floorMod(months, 12) + 1L)
      derive(PROLEPTIC_MONTH, YEAR, Math.floorDiv(months, 12))
    }
    if (has(YEAR_OF_ERA) && (has(ERA) || has(YEAR) || (style ne ResolverStyle.STRICT))) {
      val common = if (has(ERA)) take(ERA) == 1 else fields.getOrDefault(YEAR, 1L) > 0
      derive(YEAR_OF_ERA, YEAR, if (common) take(YEAR_OF_ERA) else 1 - take(YEAR_OF_ERA))
    }
  }

  private def resolveDate(): LocalDate =
    if (has(EPOCH_DAY)) LocalDate.ofEpochDay(fields.remove(EPOCH_DAY))
    else if (has(YEAR) && has(MONTH_OF_YEAR) && has(DAY_OF_MONTH)) {
      val first = newYear().plusMonths(take(MONTH_OF_YEAR) - 1)
      val day = take(DAY_OF_MONTH)
      if (lenient) first.plusDays(day - 1)
      else first.`with`(DAY_OF_MONTH, if (style eq ResolverStyle.SMART) Math.min(day, first.lengthOfMonth()) else day)
    } else if (has(YEAR) && has(DAY_OF_YEAR)) {
      if (lenient) newYear().plusDays(take(DAY_OF_YEAR) - 1) else newYear().`with`(DAY_OF_YEAR, take(DAY_OF_YEAR))
    } else {
      val iso = byWeek(WeekFields.ISO, IsoFields.WEEK_BASED_YEAR, IsoFields.WEEK_OF_WEEK_BASED_YEAR)
      def local(weeks: WeekFields) = byWeek(weeks, weeks.weekBasedYear(), weeks.weekOfWeekBasedYear())
      val european = if (iso ne null) iso else local(WeekFields.ISO)
      if (european ne null) european else local(WeekFields.SUNDAY_START)
    }

  private def newYear(): LocalDate = LocalDate.of(YEAR.checkValidIntValue(fields.remove(YEAR)), 1, 1)

  private def byWeek(weeks: WeekFields, year: TemporalField, week: TemporalField): LocalDate = {
    if (has(weeks.dayOfWeek()))
      derive(weeks.dayOfWeek(), DAY_OF_WEEK, weeks.getFirstDayOfWeek().plus(take(weeks.dayOfWeek()) - 1).getValue())
    if (has(year) && has(week) && has(DAY_OF_WEEK)) weeks.date(take(year), take(week), DayOfWeek.SUNDAY.plus(take(DAY_OF_WEEK)))
    else null
  }

  // The time

  /** Reduces the fields of the time to hour, minute, second and nanosecond. */
  private def resolveClock(): Unit = {
    def fromClock(clock: ChronoField, hour: ChronoField): Unit = if (has(clock)) {
      val isZero = (style eq ResolverStyle.SMART) && fields.remove(clock, 0L)
      val value = if (isZero) 0L else take(clock)
      derive(clock, hour, if (value == clock.range().getMaximum()) 0L else value)
    }
    fromClock(CLOCK_HOUR_OF_DAY, HOUR_OF_DAY)
    fromClock(CLOCK_HOUR_OF_AMPM, HOUR_OF_AMPM)
    if (has(AMPM_OF_DAY) && has(HOUR_OF_AMPM)) derive(AMPM_OF_DAY, HOUR_OF_DAY, take(AMPM_OF_DAY) * 12 + take(HOUR_OF_AMPM))
    Collections.each(java.util.List.of(NANO_OF_DAY, MICRO_OF_DAY, MILLI_OF_DAY, SECOND_OF_DAY, MINUTE_OF_DAY)) { whole =>
      if (has(whole)) {
        val grain = whole.getBaseUnit().getDuration().toNanos()
        val nanos = take(whole) * grain
        derive(whole, HOUR_OF_DAY, nanos / (3600 * Temporals.Second))
        derive(whole, MINUTE_OF_HOUR, MINUTE_OF_HOUR.at(nanos))
        if (grain <= Temporals.Second) derive(whole, SECOND_OF_MINUTE, SECOND_OF_MINUTE.at(nanos))
        if (grain < Temporals.Second) derive(whole, NANO_OF_SECOND, NANO_OF_SECOND.at(nanos))
      }
    }
    if (!has(NANO_OF_SECOND) && has(MICRO_OF_SECOND)) fields.put(NANO_OF_SECOND, take(MICRO_OF_SECOND) * 1000)
    if (!has(NANO_OF_SECOND) && has(MILLI_OF_SECOND)) fields.put(NANO_OF_SECOND, take(MILLI_OF_SECOND) * 1000000)
  }

  /** The finer fields may be absent, but none between two others. */
  private def resolveTime(): LocalTime = {
    val gap = !has(MINUTE_OF_HOUR) && has(SECOND_OF_MINUTE) || !has(SECOND_OF_MINUTE) && has(NANO_OF_SECOND)
    val partial = !has(MINUTE_OF_HOUR) && (style eq ResolverStyle.STRICT)
    if (!has(HOUR_OF_DAY) || gap && !lenient || partial) return null
    def part(field: ChronoField) = if (has(field)) take(field) else 0L
    val rest = Duration.ofMinutes(part(MINUTE_OF_HOUR)).plusNanos(part(NANO_OF_SECOND)).plusSeconds(part(SECOND_OF_MINUTE))
    val endsDay = (style eq ResolverStyle.SMART) && rest.isZero() && fields.remove(HOUR_OF_DAY, 24L)
    val sinceMidnight = rest.plusHours(if (endsDay) 24L else take(HOUR_OF_DAY))
    extraDays = Math.floorDiv(sinceMidnight.getSeconds(), 86400)
    LocalTime.MIDNIGHT.plus(sinceMidnight)
  }
}
