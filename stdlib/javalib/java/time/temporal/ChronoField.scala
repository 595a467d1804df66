package java.time.temporal

import java.lang.{Constants, StringBuilder}

final class ChronoField private (label: String, position: Int, base: ChronoUnit, span: ChronoUnit, values: ValueRange)
    extends Enum[ChronoField](label, position) with TemporalField {
  def getBaseUnit(): TemporalUnit = base
  def getRangeUnit(): TemporalUnit = span
  def range(): ValueRange = values
  def isDateBased(): Boolean = base.isDateBased()
  def isTimeBased(): Boolean = base.isTimeBased() && (span ne ChronoUnit.FOREVER)
  def checkValidValue(value: Long): Long = values.checkValidValue(value, this)
  def checkValidIntValue(value: Long): Int = values.checkValidIntValue(value, this)
  def isSupportedBy(temporal: TemporalAccessor): Boolean = temporal.isSupported(this)
  def rangeRefinedBy(temporal: TemporalAccessor): ValueRange = temporal.range(this)
  def getFrom(temporal: TemporalAccessor): Long = temporal.getLong(this)
  def adjustInto[R <: Temporal](temporal: R, value: Long): R = temporal.`with`(this, value).asInstanceOf[R]

  /** The name in camel case. */
  override def toString(): String = {
    val words = "_" + name().replace("AMPM", "AM_PM")
    val text = new StringBuilder()
    java.util.Arrays.forRange(1, words.length()) { i =>
      val letter = words.charAt(i)
      if (letter != '_') text.append(if (words.charAt(i - 1) == '_') letter else (letter + 32).toChar)
    }
    text.toString
  }

  /** The value of a field of the time of day, which counts its base unit around its range. */
  private[time] def at(nanoOfDay: Long): Long = {
    val count = nanoOfDay % span.exactNanos / base.exactNanos
    if (count < values.getMinimum()) values.getMaximum() else count
  }

  /** The time of day with this field changed. A fraction of a second replaces the finer ones too. */
  private[time] def changed(nanoOfDay: Long, value: Long): Long = {
    val size = span.exactNanos / base.exactNanos
    val finer = if (base.compareTo(ChronoUnit.SECONDS) < 0) nanoOfDay % base.exactNanos else 0L
    nanoOfDay - finer + (checkValidValue(value) % size - at(nanoOfDay) % size) * base.exactNanos
  }
}

object ChronoField extends Constants[ChronoField](new Array[ChronoField](30)) {
  import ChronoUnit.{DAYS, ERAS, FOREVER, HALF_DAYS, HOURS, MICROS, MILLIS, MINUTES, MONTHS, NANOS, SECONDS, WEEKS, YEARS}
  import ValueRange.of

  private[this] var defined = 0

  val NANO_OF_SECOND: ChronoField = field("NANO_OF_SECOND", NANOS, SECONDS, of(0, 999999999))
  val NANO_OF_DAY: ChronoField = field("NANO_OF_DAY", NANOS, DAYS, of(0, 86399999999999L))
  val MICRO_OF_SECOND: ChronoField = field("MICRO_OF_SECOND", MICROS, SECONDS, of(0, 999999))
  val MICRO_OF_DAY: ChronoField = field("MICRO_OF_DAY", MICROS, DAYS, of(0, 86399999999L))
  val MILLI_OF_SECOND: ChronoField = field("MILLI_OF_SECOND", MILLIS, SECONDS, of(0, 999))
  val MILLI_OF_DAY: ChronoField = field("MILLI_OF_DAY", MILLIS, DAYS, of(0, 86399999))
  val SECOND_OF_MINUTE: ChronoField = field("SECOND_OF_MINUTE", SECONDS, MINUTES, of(0, 59))
  val SECOND_OF_DAY: ChronoField = field("SECOND_OF_DAY", SECONDS, DAYS, of(0, 86399))
  val MINUTE_OF_HOUR: ChronoField = field("MINUTE_OF_HOUR", MINUTES, HOURS, of(0, 59))
  val MINUTE_OF_DAY: ChronoField = field("MINUTE_OF_DAY", MINUTES, DAYS, of(0, 1439))
  val HOUR_OF_AMPM: ChronoField = field("HOUR_OF_AMPM", HOURS, HALF_DAYS, of(0, 11))
  val CLOCK_HOUR_OF_AMPM: ChronoField = field("CLOCK_HOUR_OF_AMPM", HOURS, HALF_DAYS, of(1, 12))
  val HOUR_OF_DAY: ChronoField = field("HOUR_OF_DAY", HOURS, DAYS, of(0, 23))
  val CLOCK_HOUR_OF_DAY: ChronoField = field("CLOCK_HOUR_OF_DAY", HOURS, DAYS, of(1, 24))
  val AMPM_OF_DAY: ChronoField = field("AMPM_OF_DAY", HALF_DAYS, DAYS, of(0, 1))
  val DAY_OF_WEEK: ChronoField = field("DAY_OF_WEEK", DAYS, WEEKS, of(1, 7))
  val ALIGNED_DAY_OF_WEEK_IN_MONTH: ChronoField = field("ALIGNED_DAY_OF_WEEK_IN_MONTH", DAYS, WEEKS, of(1, 7))
  val ALIGNED_DAY_OF_WEEK_IN_YEAR: ChronoField = field("ALIGNED_DAY_OF_WEEK_IN_YEAR", DAYS, WEEKS, of(1, 7))
  val DAY_OF_MONTH: ChronoField = field("DAY_OF_MONTH", DAYS, MONTHS, of(1, 28, 31))
  val DAY_OF_YEAR: ChronoField = field("DAY_OF_YEAR", DAYS, YEARS, of(1, 365, 366))
  val EPOCH_DAY: ChronoField = field("EPOCH_DAY", DAYS, FOREVER, of(-365243219162L, 365241780471L))
  val ALIGNED_WEEK_OF_MONTH: ChronoField = field("ALIGNED_WEEK_OF_MONTH", WEEKS, MONTHS, of(1, 4, 5))
  val ALIGNED_WEEK_OF_YEAR: ChronoField = field("ALIGNED_WEEK_OF_YEAR", WEEKS, YEARS, of(1, 53))
  val MONTH_OF_YEAR: ChronoField = field("MONTH_OF_YEAR", MONTHS, YEARS, of(1, 12))
  val PROLEPTIC_MONTH: ChronoField = field("PROLEPTIC_MONTH", MONTHS, FOREVER, of(-11999999988L, 11999999999L))
  val YEAR_OF_ERA: ChronoField = field("YEAR_OF_ERA", YEARS, FOREVER, of(1, 999999999, 1000000000))
  val YEAR: ChronoField = field("YEAR", YEARS, FOREVER, of(-999999999, 999999999))
  val ERA: ChronoField = field("ERA", ERAS, FOREVER, of(0, 1))
  val INSTANT_SECONDS: ChronoField =
    field("INSTANT_SECONDS", SECONDS, FOREVER, of(java.lang.Long.MIN_VALUE, java.lang.Long.MAX_VALUE))
  val OFFSET_SECONDS: ChronoField = field("OFFSET_SECONDS", SECONDS, FOREVER, of(-64800, 64800))

  def values(): Array[ChronoField] = all.clone()
  def valueOf(name: String): ChronoField = Enum.named(all, name)

  private def field(name: String, base: ChronoUnit, span: ChronoUnit, values: ValueRange): ChronoField = {
    defined += 1
    define(new ChronoField(name, defined - 1, base, span, values))
  }

  /** For a field that a class has no rule for: a user's field must know what to do. */
  private[time] def foreign(field: TemporalField): TemporalField =
    if (field.isInstanceOf[ChronoField]) throw new UnsupportedTemporalTypeException("Unsupported field: " + field)
    else field

  private[time] def supports(temporal: TemporalAccessor, field: TemporalField)(test: ChronoField => Boolean): Boolean =
    field match {
      case own: ChronoField => test(own)
      case _ => (field ne null) && field.isSupportedBy(temporal)
    }
}
