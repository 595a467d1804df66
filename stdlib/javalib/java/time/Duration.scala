package java.time

import java.lang.Math
import java.math.BigInteger
import java.time.temporal._
import java.time.temporal.ChronoUnit._
import java.util.{Collections, List}

/** Whole seconds, rounded down, and the nanoseconds after them. */
final class Duration private (seconds: Long, nanos: Int)
    extends TemporalAmount with Comparable[Duration] with java.io.Serializable {
  def getSeconds(): Long = seconds
  def getNano(): Int = nanos
  def isZero(): Boolean = seconds == 0 && nanos == 0
  def isNegative(): Boolean = seconds < 0
  def getUnits(): List[TemporalUnit] = List.of[TemporalUnit](SECONDS, NANOS)
  def withSeconds(value: Long): Duration = new Duration(value, nanos)
  def withNanos(value: Int): Duration = new Duration(seconds, ChronoField.NANO_OF_SECOND.checkValidIntValue(value))

  def get(unit: TemporalUnit): Long =
    if (unit eq SECONDS) seconds else if (unit eq NANOS) nanos else throw ChronoUnit.unsupported(unit)

  def plus(other: Duration): Duration =
    Duration.ofSeconds(Math.addExact(seconds, other.getSeconds()), nanos.toLong + other.getNano())

  def minus(other: Duration): Duration =
    Duration.ofSeconds(Math.subtractExact(seconds, other.getSeconds()), nanos.toLong - other.getNano())

  def plus(amount: Long, unit: TemporalUnit): Duration = plus(Duration.of(amount, unit))
  def minus(amount: Long, unit: TemporalUnit): Duration = minus(Duration.of(amount, unit))
  def plusDays(count: Long): Duration = plus(count, DAYS)
  def plusHours(count: Long): Duration = plus(count, HOURS)
  def plusMinutes(count: Long): Duration = plus(count, MINUTES)
  def plusSeconds(count: Long): Duration = plus(count, SECONDS)
  def plusMillis(count: Long): Duration = plus(count, MILLIS)
  def plusNanos(count: Long): Duration = plus(count, NANOS)
  def minusDays(count: Long): Duration = minus(count, DAYS)
  def minusHours(count: Long): Duration = minus(count, HOURS)
  def minusMinutes(count: Long): Duration = minus(count, MINUTES)
  def minusSeconds(count: Long): Duration = minus(count, SECONDS)
  def minusMillis(count: Long): Duration = minus(count, MILLIS)
  def minusNanos(count: Long): Duration = minus(count, NANOS)
  def negated(): Duration = Duration.ZERO.minus(this)
  def abs(): Duration = if (isNegative()) negated() else this
  def multipliedBy(factor: Long): Duration = Duration.ofTotal(total.multiply(BigInteger.valueOf(factor)))
  def dividedBy(divisor: Duration): Long = total.divide(divisor.total).longValueExact()

  def dividedBy(divisor: Long): Duration =
    if (divisor == 0) throw new ArithmeticException("Cannot divide by zero")
    else Duration.ofTotal(total.divide(BigInteger.valueOf(divisor)))

  def truncatedTo(unit: TemporalUnit): Duration =
    minusNanos((wholeSeconds % 86400 * Temporals.Second + fractionNanos) % Temporals.grain(unit))

  def addTo(temporal: Temporal): Temporal = {
    val moved = if (seconds == 0) temporal else temporal.plus(seconds, SECONDS)
    if (nanos == 0) moved else moved.plus(nanos, NANOS)
  }

  def subtractFrom(temporal: Temporal): Temporal = {
    val moved = if (seconds == 0) temporal else temporal.minus(seconds, SECONDS)
    if (nanos == 0) moved else moved.minus(nanos, NANOS)
  }

  def toDays(): Long = seconds / 86400
  def toHours(): Long = seconds / 3600
  def toMinutes(): Long = seconds / 60
  def toSeconds(): Long = seconds
  def toMillis(): Long = count(MILLIS)
  def toNanos(): Long = count(NANOS)
  def toDaysPart(): Long = toDays()
  def toHoursPart(): Int = (toHours() % 24).toInt
  def toMinutesPart(): Int = (toMinutes() % 60).toInt
  def toSecondsPart(): Int = (seconds % 60).toInt
  def toMillisPart(): Int = nanos / 1000000
  def toNanosPart(): Int = nanos

  // The length as seconds and nanoseconds of the same sign

  private def wholeSeconds: Long = if (seconds < 0 && nanos > 0) seconds + 1 else seconds
  private def fractionNanos: Long = if (seconds < 0 && nanos > 0) nanos - Temporals.Second else nanos

  private def total: BigInteger =
    BigInteger.valueOf(seconds).multiply(BigInteger.valueOf(Temporals.Second)).add(BigInteger.valueOf(nanos))

  /** The number of whole units, rounded towards zero. */
  private[java] def count(unit: ChronoUnit): Long = {
    val length = unit.exactNanos
    if (length >= Temporals.Second) wholeSeconds / (length / Temporals.Second)
    else Math.addExact(Math.multiplyExact(wholeSeconds, Temporals.Second / length), fractionNanos / length)
  }

  def compareTo(other: Duration): Int =
    if (seconds == other.getSeconds()) nanos - other.getNano() else java.lang.Long.compare(seconds, other.getSeconds())

  override def equals(other: Any): Boolean = other.isInstanceOf[Duration] && compareTo(other.asInstanceOf[Duration]) == 0
  override def hashCode(): Int = java.lang.Long.hashCode(seconds) + 51 * nanos

  override def toString(): String = {
    val rest = wholeSeconds % 60
    val last =
      if (rest == 0 && nanos == 0 && seconds != 0) ""
      else (if (isNegative()) "-" else "") + Math.abs(rest) + Temporals.fraction(Math.abs(fractionNanos).toInt, 1) + "S"
    "PT" + AmountText.part(wholeSeconds / 3600, 'H') + AmountText.part(wholeSeconds / 60 % 60, 'M') + last
  }
}

object Duration {
  val ZERO: Duration = new Duration(0L, 0)

  def ofDays(count: Long): Duration = ofSeconds(Math.multiplyExact(count, 86400))
  def ofHours(count: Long): Duration = ofSeconds(Math.multiplyExact(count, 3600))
  def ofMinutes(count: Long): Duration = ofSeconds(Math.multiplyExact(count, 60))
  def ofSeconds(count: Long): Duration = new Duration(count, 0)
  def ofMillis(count: Long): Duration = ofSeconds(count / 1000, count % 1000 * 1000000)
  def ofNanos(count: Long): Duration = ofSeconds(0L, count)

  def ofSeconds(count: Long, nanos: Long): Duration =
    new Duration(Math.addExact(count, Math.floorDiv(nanos, Temporals.Second)), Math.floorMod(nanos, Temporals.Second).toInt)

  def of(amount: Long, unit: TemporalUnit): Duration = {
    if (unit.isDurationEstimated() && (unit ne DAYS))
      throw new UnsupportedTemporalTypeException("Unit must not have an estimated duration")
    val one = unit.getDuration()
    val whole = Math.addExact(Math.multiplyExact(amount, one.getSeconds()), amount / Temporals.Second * one.getNano())
    ofSeconds(whole, amount % Temporals.Second * one.getNano())
  }

  def from(amount: TemporalAmount): Duration = {
    var sum = ZERO
    Collections.each(amount.getUnits())(unit => sum = sum.plus(amount.get(unit), unit))
    sum
  }

  def between(start: Temporal, end: Temporal): Duration = {
    val seconds = start.until(end, SECONDS)
    ofSeconds(seconds, start.plus(seconds, SECONDS).until(end, NANOS))
  }

  def parse(text: CharSequence): Duration = AmountText.parse(text, "Duration") { in =>
    var sum = ofDays(in.number('D'))
    if (in.startsTime()) sum = sum.plusHours(in.number('H')).plusMinutes(in.number('M')).plus(in.seconds())
    if (in.negative) sum.negated() else sum
  }

  private def ofTotal(nanos: BigInteger): Duration = {
    val parts = nanos.divideAndRemainder(BigInteger.valueOf(Temporals.Second))
    if (parts(0).bitLength() > 63) throw new ArithmeticException("Exceeds capacity of Duration: " + nanos)
    ofSeconds(parts(0).longValue(), parts(1).longValue())
  }
}
