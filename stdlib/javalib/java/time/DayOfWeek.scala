package java.time

import java.lang.{Constants, Math}
import java.time.format.{FieldNames, TextStyle}
import java.time.temporal._
import java.time.temporal.ChronoField.DAY_OF_WEEK
import java.util.Locale

final class DayOfWeek private (label: String, position: Int)
    extends Enum[DayOfWeek](label, position) with TemporalAccessor with TemporalAdjuster {
  def getValue(): Int = ordinal() + 1
  def plus(count: Long): DayOfWeek = DayOfWeek.of(Math.floorMod(ordinal() + count % 7, 7) + 1)
  def minus(count: Long): DayOfWeek = plus(-(count % 7))
  def getDisplayName(style: TextStyle, locale: Locale): String = FieldNames.of(DAY_OF_WEEK, getValue().toLong, style)
  def isSupported(field: TemporalField): Boolean = ChronoField.supports(this, field)(_ eq DAY_OF_WEEK)
  def adjustInto(temporal: Temporal): Temporal = temporal.`with`(DAY_OF_WEEK, getValue().toLong)

  def getLong(field: TemporalField): Long =
    if (field eq DAY_OF_WEEK) getValue().toLong else ChronoField.foreign(field).getFrom(this)
}

object DayOfWeek extends Constants[DayOfWeek](new Array[DayOfWeek](7)) {
  val MONDAY: DayOfWeek = define(new DayOfWeek("MONDAY", 0))
  val TUESDAY: DayOfWeek = define(new DayOfWeek("TUESDAY", 1))
  val WEDNESDAY: DayOfWeek = define(new DayOfWeek("WEDNESDAY", 2))
  val THURSDAY: DayOfWeek = define(new DayOfWeek("THURSDAY", 3))
  val FRIDAY: DayOfWeek = define(new DayOfWeek("FRIDAY", 4))
  val SATURDAY: DayOfWeek = define(new DayOfWeek("SATURDAY", 5))
  val SUNDAY: DayOfWeek = define(new DayOfWeek("SUNDAY", 6))
  def values(): Array[DayOfWeek] = all.clone()
  def valueOf(name: String): DayOfWeek = Enum.named(all, name)

  def of(value: Int): DayOfWeek =
    if (value >= 1 && value <= 7) all(value - 1)
    else throw new DateTimeException("Invalid value for " + DAY_OF_WEEK + ": " + value)

  def from(temporal: TemporalAccessor): DayOfWeek = Temporals.obtain("DayOfWeek", temporal)(of(temporal.get(DAY_OF_WEEK)))
}
