package java.time.temporal

import java.lang.Math
import java.time.{DateTimeException, Duration}
import java.util.{List, Locale}

class UnsupportedTemporalTypeException(message: String, cause: Throwable) extends DateTimeException(message, cause) {
  def this(message: String) = { this(message, null); reopenCause() }
}

trait TemporalAccessor {
  /** The `%t` of `Formatter`. As a method here, it is linked only into programs that have such an object. */
  private[java] def converted(letter: Char): String = java.util.DateConversions.text(letter, this)

  def isSupported(field: TemporalField): Boolean
  def getLong(field: TemporalField): Long

  def query[R](query: TemporalQuery[R]): R = query.queryFrom(this)

  def range(field: TemporalField): ValueRange =
    if (field.isInstanceOf[ChronoField] && isSupported(field)) field.range()
    else ChronoField.foreign(field).rangeRefinedBy(this)

  def get(field: TemporalField): Int = {
    val values = range(field)
    if (values.isIntValue()) values.checkValidIntValue(getLong(field), field)
    else throw new UnsupportedTemporalTypeException("Invalid field '" + field + "' for get() method, use getLong() instead")
  }
}

trait Temporal extends TemporalAccessor {
  def isSupported(unit: TemporalUnit): Boolean
  def `with`(field: TemporalField, value: Long): Temporal
  def plus(amount: Long, unit: TemporalUnit): Temporal
  def until(end: Temporal, unit: TemporalUnit): Long

  def `with`(adjuster: TemporalAdjuster): Temporal = adjuster.adjustInto(this)
  def plus(amount: TemporalAmount): Temporal = amount.addTo(this)
  def minus(amount: TemporalAmount): Temporal = amount.subtractFrom(this)

  def minus(amount: Long, unit: TemporalUnit): Temporal =
    if (amount == java.lang.Long.MIN_VALUE) plus(-(amount + 1), unit).plus(1L, unit) else plus(-amount, unit)
}

trait TemporalAdjuster {
  def adjustInto(temporal: Temporal): Temporal
}

trait TemporalQuery[R] {
  def queryFrom(temporal: TemporalAccessor): R
}

trait TemporalAmount {
  def get(unit: TemporalUnit): Long
  def getUnits(): List[TemporalUnit]
  def addTo(temporal: Temporal): Temporal
  def subtractFrom(temporal: Temporal): Temporal
}

trait TemporalUnit {
  def getDuration(): Duration
  def isDurationEstimated(): Boolean
  def isDateBased(): Boolean
  def isTimeBased(): Boolean
  def addTo[R <: Temporal](temporal: R, amount: Long): R
  def between(start: Temporal, end: Temporal): Long

  def isSupportedBy(temporal: Temporal): Boolean =
    try { temporal.plus(0L, this); true } catch { case _: UnsupportedTemporalTypeException => false }
}

trait TemporalField {
  def getBaseUnit(): TemporalUnit
  def getRangeUnit(): TemporalUnit
  def range(): ValueRange
  def isDateBased(): Boolean
  def isTimeBased(): Boolean
  def isSupportedBy(temporal: TemporalAccessor): Boolean
  def rangeRefinedBy(temporal: TemporalAccessor): ValueRange
  def getFrom(temporal: TemporalAccessor): Long
  def adjustInto[R <: Temporal](temporal: R, value: Long): R

  def getDisplayName(locale: Locale): String = toString
}

final class ValueRange private (min: Long, largestMin: Long, smallestMax: Long, max: Long) extends java.io.Serializable {
  def getMinimum(): Long = min
  def getLargestMinimum(): Long = largestMin
  def getSmallestMaximum(): Long = smallestMax
  def getMaximum(): Long = max
  def isFixed(): Boolean = min == largestMin && smallestMax == max
  def isIntValue(): Boolean = min >= Integer.MIN_VALUE && max <= Integer.MAX_VALUE
  def isValidValue(value: Long): Boolean = value >= min && value <= max
  def isValidIntValue(value: Long): Boolean = isIntValue() && isValidValue(value)
  def checkValidValue(value: Long, field: TemporalField): Long = if (isValidValue(value)) value else refuse(value, field)

  def checkValidIntValue(value: Long, field: TemporalField): Int =
    if (isValidIntValue(value)) Math.toIntExact(value) else refuse(value, field)

  override def equals(other: Any): Boolean = other.isInstanceOf[ValueRange] && toString().equals(other.toString)
  override def hashCode(): Int = toString().hashCode

  override def toString(): String =
    (if (min == largestMin) "" else min + "/") + largestMin + " - " + (if (smallestMax == max) "" else smallestMax + "/") + max

  private def refuse(value: Long, field: TemporalField): Nothing = throw new DateTimeException(
    "Invalid value " + (if (field eq null) "" else "for " + field + " ") + "(valid values " + this + "): " + value)
}

object ValueRange {
  def of(min: Long, max: Long): ValueRange = of(min, min, max, max)
  def of(min: Long, smallestMax: Long, max: Long): ValueRange = of(min, min, smallestMax, max)

  def of(min: Long, largestMin: Long, smallestMax: Long, max: Long): ValueRange =
    if (min <= largestMin && smallestMax <= max && largestMin <= max && min <= smallestMax)
      new ValueRange(min, largestMin, smallestMax, max)
    else throw new IllegalArgumentException("Minimum value must be less than maximum value")
}
