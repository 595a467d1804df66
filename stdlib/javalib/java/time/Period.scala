package java.time

import java.lang.Math
import java.time.chrono.ChronoPeriod
import java.time.temporal._
import java.time.temporal.ChronoUnit._
import java.util.{Collections, List}

final class Period private (years: Int, months: Int, days: Int) extends ChronoPeriod with java.io.Serializable {
  def getYears(): Int = years
  def getMonths(): Int = months
  def getDays(): Int = days
  def getUnits(): List[TemporalUnit] = List.of[TemporalUnit](YEARS, MONTHS, DAYS)
  def isZero(): Boolean = (years | months | days) == 0
  def isNegative(): Boolean = (years | months | days) < 0
  def toTotalMonths(): Long = years * 12L + months

  def get(unit: TemporalUnit): Long = unit match {
    case YEARS => years
    case MONTHS => months
    case DAYS => days
    case _ => throw ChronoUnit.unsupported(unit)
  }

  def withYears(value: Int): Period = new Period(value, months, days)
  def withMonths(value: Int): Period = new Period(years, value, days)
  def withDays(value: Int): Period = new Period(years, months, value)
  def plusYears(count: Long): Period = withYears(Math.toIntExact(Math.addExact(years.toLong, count)))
  def plusMonths(count: Long): Period = withMonths(Math.toIntExact(Math.addExact(months.toLong, count)))
  def plusDays(count: Long): Period = withDays(Math.toIntExact(Math.addExact(days.toLong, count)))
  def minusYears(count: Long): Period = withYears(Math.toIntExact(Math.subtractExact(years.toLong, count)))
  def minusMonths(count: Long): Period = withMonths(Math.toIntExact(Math.subtractExact(months.toLong, count)))
  def minusDays(count: Long): Period = withDays(Math.toIntExact(Math.subtractExact(days.toLong, count)))
  def minus(amount: TemporalAmount): Period = plus(Period.from(amount).negated())
  def negated(): Period = multipliedBy(-1)
  def normalized(): Period = new Period(Math.toIntExact(toTotalMonths() / 12), (toTotalMonths() % 12).toInt, days)

  def plus(amount: TemporalAmount): Period = {
    val other = Period.from(amount)
    plusYears(other.getYears()).plusMonths(other.getMonths()).plusDays(other.getDays())
  }

  def multipliedBy(factor: Int): Period =
    new Period(Math.multiplyExact(years, factor), Math.multiplyExact(months, factor), Math.multiplyExact(days, factor))

  def addTo(temporal: Temporal): Temporal = move(temporal, 1L)
  def subtractFrom(temporal: Temporal): Temporal = move(temporal, -1L)

  private def move(temporal: Temporal, sign: Long): Temporal = {
    def by(start: Temporal, count: Long, unit: ChronoUnit) = if (count == 0) start else start.plus(sign * count, unit)
    by(if (months == 0) by(temporal, years, YEARS) else by(temporal, toTotalMonths(), MONTHS), days, DAYS)
  }

  override def hashCode(): Int = years + Integer.rotateLeft(months, 8) + Integer.rotateLeft(days, 16)

  override def equals(other: Any): Boolean = other match {
    case that: Period => years == that.getYears() && months == that.getMonths() && days == that.getDays()
    case _ => false
  }

  override def toString(): String =
    if (isZero()) "P0D" else "P" + AmountText.part(years, 'Y') + AmountText.part(months, 'M') + AmountText.part(days, 'D')
}

object Period {
  val ZERO: Period = new Period(0, 0, 0)

  def of(years: Int, months: Int, days: Int): Period = new Period(years, months, days)
  def ofYears(count: Int): Period = of(count, 0, 0)
  def ofMonths(count: Int): Period = of(0, count, 0)
  def ofWeeks(count: Int): Period = of(0, 0, Math.multiplyExact(count, 7))
  def ofDays(count: Int): Period = of(0, 0, count)
  def between(start: LocalDate, end: LocalDate): Period = start.until(end)

  def from(amount: TemporalAmount): Period = {
    var sum = ZERO
    Collections.each(amount.getUnits()) {
      case YEARS => sum = sum.plusYears(amount.get(YEARS))
      case MONTHS => sum = sum.plusMonths(amount.get(MONTHS))
      case DAYS => sum = sum.plusDays(amount.get(DAYS))
      case unit => throw new DateTimeException("Unit must be Years, Months or Days, but was " + unit)
    }
    sum
  }

  def parse(text: CharSequence): Period = AmountText.parse(text, "Period") { in =>
    val start = ZERO.plusYears(in.number('Y')).plusMonths(in.number('M'))
    val sum = start.plusDays(Math.multiplyExact(in.number('W'), 7)).plusDays(in.number('D'))
    if (in.negative) sum.negated() else sum
  }
}
